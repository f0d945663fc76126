# language: pl
@card:utk/2.22.2 @srs:3.12.3.4.7.1 @finding:F72
Funkcja: 2.22.2 Wyświetlenie komunikatu tekstowego z RBC wymagającego potwierdzenia
  Niepotwierdzony komunikat pozostaje na DMI także po upływie czasu lub przebyciu drogi podanej przez RBC.
  RBC rozstrzyga, czy pociąg jest wtedy hamowany.

  Założenia:
    Zakładając, że próba odbywa się na linii "L2"

  @variant:time-limit @variant:brake @srs:3.12.3.4.3.b @srs:3.12.3.4.7 @srs:3.14.1.7.5
  Scenariusz: Brak potwierdzenia wdraża hamowanie po 20 s
    Zakładając, że pociąg 5310 jedzie z prędkością 60 km/h na km 9,6, w poziomie 2, w trybie FS

    * krok 1: komunikat z RBC podczas jazdy
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg jedzie, aż znajdzie się na km 9,75
    Oraz dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" do potwierdzenia pod rygorem hamowania służbowego, na czas 20 s
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz DMI żąda potwierdzenia komunikatu
    Oraz 20 s po pojawieniu się komunikatu hamowanie służbowe jest wdrożone
    Oraz przez 3 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat "Roboty torowe"
    Kiedy maszynista potwierdza komunikat
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

  @variant:distance-limit @variant:brake @srs:3.12.3.4.3.a @srs:3.12.3.4.7 @srs:3.14.1.7.5
  Scenariusz: Brak potwierdzenia wdraża hamowanie po 400 m
    Zakładając, że pociąg 5310 jedzie z prędkością 60 km/h na km 9,6, w poziomie 2, w trybie FS

    * krok 1: komunikat z RBC podczas jazdy
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg jedzie, aż znajdzie się na km 9,75
    Oraz dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" do potwierdzenia pod rygorem hamowania służbowego, na drodze 400 m
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz DMI żąda potwierdzenia komunikatu
    Oraz dopóki pociąg nie znajdzie się na km 10,06, żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się na km 10,18, hamowanie służbowe jest wdrożone
    Oraz przez 3 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat "Roboty torowe"
    Kiedy maszynista potwierdza komunikat
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

  @variant:no-brake
  Szablon scenariusza: Brak potwierdzenia nie wdraża hamowania
    Zakładając, że pociąg 5310 jedzie z prędkością 60 km/h na km 9,6, w poziomie 2, w trybie FS

    * krok 1: komunikat z RBC podczas jazdy
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg jedzie, aż znajdzie się na km 9,75
    Oraz dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" do potwierdzenia, <ograniczenie>
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz przez 30 s DMI żąda potwierdzenia komunikatu
    Oraz czoło pociągu jest za km 10,2
    Oraz DMI pokazuje komunikat "Roboty torowe"
    Kiedy maszynista potwierdza komunikat
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:time-limit
    Przykłady: Ograniczenie czasu
      | ograniczenie |
      | na czas 20 s |

    @variant:distance-limit
    Przykłady: Ograniczenie drogi
      | ograniczenie    |
      | na drodze 400 m |
