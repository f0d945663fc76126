# language: pl
@card:utk/1.3 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-L1 @srs:5.10.2.4 @finding:F61
Funkcja: 1.3 Wyjazd z obszaru ETCS poziomu 1
  Maszynista potwierdza zmianę poziomu na czas. Pojazd z SHP przechodzi do poziomu NTC, inny do poziomu 0.

  Szablon scenariusza: Wyjazd do poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L1"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 200 m przed grupą balis "ZWY", w poziomie 1, w trybie FS

    * krok 1: przejazd nad grupą balis zapowiadającą wyjazd
    Kiedy pociąg mija grupę balis "ZWY"
    Wtedy DMI zapowiada poziom <poziom>
    Oraz ponadto dopóki pociąg nie znajdzie się 100 m przed obszarem potwierdzenia granicy "WY", DMI nie żąda żadnego potwierdzenia
    Oraz DMI pokazuje poziom 1 i tryb FS

    * krok 2: przejazd nad grupą balis wyjazdową
    Kiedy pociąg mija grupę balis "PWY"
    Wtedy zanim pociąg znajdzie się 50 m przed grupą balis "WY", DMI żąda potwierdzenia przejścia do poziomu <poziom> [F61]

    * krok 3: maszynista potwierdza w wymaganym czasie
    Kiedy maszynista potwierdza przejście do poziomu <poziom>
    Wtedy ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "WY", DMI pokazuje poziom 1 i tryb FS [F61]
    Kiedy pociąg mija granicę "WY"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb> [F61]

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI nie żąda żadnego potwierdzenia
    Oraz ponadto SHP <shp>
    Oraz ponadto DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/FS-UN
    Przykłady: Do poziomu 0
      | wyposażenie | poziom | tryb | shp              |
      | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @srs:4.6.2/FS-SN
    Przykłady: Do poziomu NTC
      | wyposażenie | poziom | tryb | shp          |
      | ma SHP      | NTC    | SN   | jest aktywne |
