# language: pl
@card:utk/2.21.1 @finding:F72 @finding:F87
Funkcja: 2.21.1 Wyświetlenie komunikatu tekstowego z balisy
  Komunikat nie wymaga potwierdzenia i znika po upływie czasu albo po przebyciu drogi podanej w telegramie.

  Założenia:
    Zakładając, że próba odbywa się na linii "L2"

  @variant:time-limit @srs:3.12.3.4.3.b
  Scenariusz: Komunikat znika po 20 s
    Zakładając, że grupa balis "T" nadaje komunikat "Roboty torowe" bez potwierdzenia, na czas 20 s
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 200 m przed grupą balis "T", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis z komunikatem
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg mija grupę balis "T"
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz 20 s po pojawieniu się komunikatu DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @variant:distance-limit @srs:3.12.3.4.3.a
  Scenariusz: Komunikat znika po 400 m
    Zakładając, że grupa balis "T" nadaje komunikat "Roboty torowe" bez potwierdzenia, na drodze 400 m
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 200 m przed grupą balis "T", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis z komunikatem
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg mija grupę balis "T"
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz dopóki pociąg nie znajdzie się 380 m za grupą balis "T", DMI pokazuje komunikat "Roboty torowe"
    Oraz zanim pociąg znajdzie się 430 m za grupą balis "T", DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
