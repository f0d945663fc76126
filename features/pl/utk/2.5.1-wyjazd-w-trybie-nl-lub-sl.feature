# language: pl
@card:utk/2.5.1 @srs:5.10.2.4 @finding:F62
Funkcja: 2.5.1 Wyjazd z obszaru poziomu 2 w trybie NL lub SL
  Pojazd, który nie prowadzi pociągu, zmienia na granicy poziom, ale nie tryb, i nie żąda potwierdzenia.

  @srs:5.10.4.1.1
  Szablon scenariusza: Pojazd podrzędny wyjeżdża do poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "ZWY", w poziomie 2, w trybie NL

    * krok 1: przejazd nad grupą balis wyjazdową
    Wtedy dopóki pociąg nie znajdzie się 10 m przed grupą balis "WY", DMI pokazuje poziom 2 i tryb NL
    Kiedy pociąg mija grupę balis "WY"
    Wtedy DMI pokazuje poziom <poziom> i tryb NL

    * warunki końcowe
    Wtedy przez 10 s według JRU urządzenia pokładowe są w poziomie <poziom>, w trybie NL
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady: Z SHP i bez SHP
      | wyposażenie | poziom |
      | nie ma SHP  | 0      |
      | ma SHP      | NTC    |

  @srs:4.4.6.1.2
  Szablon scenariusza: Pojazd uśpiony wyjeżdża do poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "ZWY", w poziomie 2, w trybie SL

    * krok 1: przejazd nad grupą balis wyjazdową
    Wtedy dopóki pociąg nie znajdzie się 10 m przed grupą balis "WY", według JRU urządzenia pokładowe są w poziomie 2, w trybie SL
    Kiedy pociąg mija grupę balis "WY"
    Wtedy według JRU urządzenia pokładowe są w poziomie <poziom>, w trybie SL
    Oraz DMI jest wygaszone

    * warunki końcowe
    Wtedy przez 10 s według JRU urządzenia pokładowe są w poziomie <poziom>, w trybie SL
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady: Z SHP i bez SHP
      | wyposażenie | poziom |
      | nie ma SHP  | 0      |
      | ma SHP      | NTC    |
