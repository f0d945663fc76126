# language: pl
@card:esc-pl-l1ls/3.3 @srs:5.10.1.3 @srs:5.10.4.4/from-L1 @finding:F42 @finding:F43 @finding:F44
Funkcja: 3.3 Wyjazd z obszaru ETCS poziomu 1 LS
  Maszynista potwierdza komunikat o zbliżającej się granicy, a na niej samą zmianę poziomu.

  Szablon scenariusza: Wyjazd do poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L1LS"
    Oraz grupa balis "ZWY" nadaje komunikat "Koniec ETCS" do potwierdzenia
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 300 m przed grupą balis "ZWY", w poziomie 1, w trybie LS

    * krok 1: przejazd nad grupą balis zapowiadającą wyjazd
    Kiedy pociąg mija grupę balis "ZWY"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz DMI zapowiada poziom <poziom>
    Oraz DMI pokazuje komunikat "Koniec ETCS"
    Oraz DMI żąda potwierdzenia komunikatu

    * krok 2: maszynista potwierdza zapowiedź
    Kiedy maszynista potwierdza komunikat
    Wtedy DMI nie pokazuje komunikatu "Koniec ETCS"
    Oraz dopóki pociąg nie znajdzie się 50 m przed grupą balis "WY", DMI pokazuje poziom 1 i tryb LS
    Oraz DMI nie żąda żadnego potwierdzenia

    * krok 3: przejazd nad grupą balis na granicy
    Kiedy pociąg mija grupę balis "WY"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz DMI żąda potwierdzenia przejścia do poziomu <poziom>
    Oraz DMI odtwarza dźwięk informacyjny
    Kiedy maszynista potwierdza przejście do poziomu <poziom>

    * warunki końcowe
    Wtedy przez 6 s DMI nie żąda żadnego potwierdzenia
    Oraz SHP <shp>
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz prędkość pociągu wynosi 100 km/h
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/LS-UN
    Przykłady: Do poziomu 0
      | wyposażenie | poziom | tryb | shp              |
      | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @srs:4.6.2/LS-SN
    Przykłady: Do poziomu NTC
      | wyposażenie | poziom | tryb | shp              |
      | ma SHP      | NTC    | SN   | jest aktywne     |
