# language: pl
@card:utk/2.21.2 @finding:F72 @finding:F87
Funkcja: 2.21.2 Wyświetlenie komunikatu tekstowego z RBC
  Komunikat nie wymaga potwierdzenia i znika po upływie czasu albo po przebyciu drogi podanej przez RBC.

  Założenia:
    Zakładając, że próba odbywa się na linii "L2"

  @variant:time-limit @srs:3.12.3.4.3.b
  Scenariusz: Komunikat znika po 20 s
    Zakładając, że pociąg 5310 jedzie z prędkością 60 km/h na km 9,6, w poziomie 2, w trybie FS

    * krok 1: komunikat z RBC podczas jazdy
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg jedzie, aż znajdzie się na km 9,75
    Oraz dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" bez potwierdzenia, na czas 20 s
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz 20 s po pojawieniu się komunikatu DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @variant:distance-limit @srs:3.12.3.4.3.a
  Scenariusz: Komunikat znika po 400 m
    Zakładając, że pociąg 5310 jedzie z prędkością 60 km/h na km 9,6, w poziomie 2, w trybie FS

    * krok 1: komunikat z RBC podczas jazdy
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg jedzie, aż znajdzie się na km 9,75
    Oraz dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" bez potwierdzenia, na drodze 400 m
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz dopóki pociąg nie znajdzie się na km 10,06, DMI pokazuje komunikat "Roboty torowe"
    Oraz zanim pociąg znajdzie się na km 10,18, DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
