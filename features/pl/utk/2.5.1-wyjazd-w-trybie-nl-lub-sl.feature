# language: pl
@card:utk/2.5.1 @srs:5.10.2.4 @finding:F62
Funkcja: 2.5.1 Wyjazd z obszaru ETCS poziomu 2 w trybie NL lub SL
  Pojazd, który nie prowadzi pociągu, zmienia na granicy poziom, ale nie tryb, i nie żąda potwierdzenia.

  Szablon scenariusza: Pojazd w trybie <tryb> wyjeżdża do poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 200 m przed grupą balis "ZWY", w poziomie 2, w trybie <tryb>

    * krok 1: przejazd nad grupą balis wyjazdową
    Wtedy [tryb: NL] dopóki pociąg nie znajdzie się 10 m przed grupą balis "WY", DMI pokazuje poziom 2 i tryb NL
    Oraz [tryb: SL] dopóki pociąg nie znajdzie się 10 m przed grupą balis "WY", według JRU urządzenia pokładowe są w poziomie 2, w trybie <tryb>
    Kiedy pociąg mija grupę balis "WY"
    Wtedy [tryb: NL] DMI pokazuje poziom <poziom> i tryb NL [F62]
    Oraz [tryb: SL] według JRU urządzenia pokładowe są w poziomie <poziom>, w trybie <tryb> [F62]
    Oraz [tryb: SL] ponadto DMI jest wygaszone

    * warunki końcowe
    Wtedy ponadto przez 10 s według JRU urządzenia pokładowe są w poziomie <poziom>, w trybie <tryb>
    Oraz ponadto w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:5.10.4.1.1
    Przykłady: Pojazd podrzędny
      | tryb | wyposażenie | poziom |
      | NL   | nie ma SHP  | 0      |
      | NL   | ma SHP      | NTC    |

    @srs:4.4.6.1.2
    Przykłady: Pojazd uśpiony
      | tryb | wyposażenie | poziom |
      | SL   | nie ma SHP  | 0      |
      | SL   | ma SHP      | NTC    |
