# language: pl
@card:utk/1.4.1 @srs:3.13.10.3.3/t2 @srs:3.13.10.3.3/t3 @srs:3.13.10.3.3/t4 @srs:3.13.10.3.3/r1 @finding:F64 @finding:F87
Funkcja: 1.4.1 Kontrola prędkości
  Przy ograniczeniu do 100 km/h system ostrzega powyżej 104 km/h, a hamuje powyżej 105,5 km/h.

  Scenariusz: Maszynista przekracza prędkość i nie reaguje na ostrzeżenie
    Zakładając, że próba odbywa się na linii "L1"
    Oraz pociąg 5310 jedzie z prędkością 100 km/h na km 15,4, w poziomie 1, w trybie FS
    Oraz DMI pokazuje prędkość dopuszczalną 100 km/h
    Oraz DMI pokazuje stan normalny

    * krok 1: przekroczenie prędkości dopuszczalnej
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista doprowadza prędkość do 103 km/h
    Wtedy DMI pokazuje stan przekroczenia prędkości
    Kiedy maszynista doprowadza prędkość do 105 km/h
    Wtedy DMI pokazuje stan ostrzeżenia
    Oraz DMI odtwarza dźwięk ostrzegawczy
    Oraz przez 5 s żadne hamowanie nie zostaje wdrożone

    * krok 2: brak reakcji na ostrzeżenie
    Kiedy maszynista jedzie z prędkością do 107 km/h
    Wtedy w ciągu 3 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje stan interwencji
    Oraz DMI pokazuje symbol hamowania

    * warunki końcowe
    Kiedy maszynista znów przestrzega ograniczeń i sygnałów
    Wtedy w ciągu 10 s hamowanie służbowe jest zwolnione
    Oraz prędkość pociągu wynosi poniżej 101 km/h
    Oraz DMI pokazuje poziom 1 i tryb FS
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone
