# language: pl
@card:utk/1.4.1 @srs:3.13.10.3.3/t2 @srs:3.13.10.3.3/t3 @srs:3.13.10.3.3/t4 @srs:3.13.10.3.3/r1 @finding:F64 @finding:F87
Funkcja: 1.4.1 Kontrola prędkości w poziomie 1
  Zapasy rosną z prędkością. Przy ograniczeniu do 100 km/h system ostrzega powyżej 104 km/h, a hamuje powyżej 105,5 km/h.

  Scenariusz: Maszynista przekracza prędkość i nie reaguje na ostrzeżenie
    Zakładając, że próba odbywa się na linii "L1"
    Oraz pociąg 5310 jedzie z prędkością według linii 400 m za semaforem "R", w poziomie 1, w trybie FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz DMI pokazuje stan normalny

    * krok 1: przekroczenie prędkości maksymalnej
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista doprowadza prędkość do wartości według linii + 3 km/h
    Wtedy ponadto DMI pokazuje stan przekroczenia prędkości
    Kiedy maszynista doprowadza prędkość do wartości ze środka zakresu ostrzeżenia
    Wtedy DMI pokazuje stan ostrzeżenia [F64]
    Oraz DMI odtwarza dźwięk ostrzegawczy
    Oraz ponadto przez 5 s żadne hamowanie nie zostaje wdrożone

    * krok 2: brak reakcji na ostrzeżenie
    Kiedy maszynista jedzie z prędkością do wartości ze środka zakresu hamowania służbowego
    Wtedy w ciągu 3 s hamowanie służbowe jest wdrożone [F64]
    Oraz ponadto DMI pokazuje stan interwencji
    Oraz ponadto DMI pokazuje symbol hamowania

    * warunki końcowe
    Kiedy maszynista znów przestrzega ograniczeń i sygnałów
    Wtedy ponadto w ciągu 10 s hamowanie służbowe jest zwolnione
    Oraz ponadto prędkość pociągu wynosi poniżej wartości według linii + 1 km/h
    Oraz ponadto DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
