# language: pl
@card:esc-pl-l1ls/3.3 @srs:5.10.1.3 @srs:5.10.4.4/from-L1 @finding:F42 @finding:F43 @finding:F44
Funkcja: 3.3 Wyjazd z obszaru ETCS poziomu 1 LS
  Zmianę poziomu potwierdza się raz: przed granicą, jak w kroku 2 karty, albo na niej, jak w kroku 3.

  Szablon scenariusza: Wyjazd do poziomu <poziom>, z żądaniem potwierdzenia <żądanie>
    Zakładając, że próba odbywa się na linii "L1LS"
    Oraz [żądanie: przed granicą] zmianę poziomu na granicy "WY" można potwierdzić 900 m wcześniej
    Oraz [żądanie: na granicy] grupa balis "ZWY" nadaje komunikat "Koniec ETCS" do potwierdzenia
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 300 m przed grupą balis "ZWY", w poziomie 1, w trybie LS

    * krok 1: przejazd nad grupą balis zapowiadającą wyjazd
    Kiedy pociąg mija grupę balis "ZWY"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz DMI zapowiada poziom <poziom>
    Oraz [żądanie: na granicy] DMI pokazuje komunikat "Koniec ETCS" [F43]
    Oraz [żądanie: na granicy] DMI żąda potwierdzenia komunikatu [F43]

    * krok 2: maszynista potwierdza zmianę poziomu albo jej zapowiedź
    Wtedy [żądanie: przed granicą] zanim pociąg znajdzie się 850 m przed granicą "WY", DMI żąda potwierdzenia przejścia do poziomu <poziom>
    Oraz [żądanie: przed granicą] ponadto DMI odtwarza dźwięk informacyjny
    Kiedy [żądanie: przed granicą] maszynista potwierdza przejście do poziomu <poziom>
    Oraz [żądanie: na granicy] maszynista potwierdza komunikat [F43]
    Wtedy [żądanie: na granicy] ponadto DMI nie pokazuje komunikatu "Koniec ETCS"
    Oraz dopóki pociąg nie znajdzie się 50 m przed grupą balis "WY", DMI pokazuje poziom 1 i tryb LS
    Oraz ponadto DMI nie żąda żadnego potwierdzenia

    * krok 3: przejazd nad grupą balis na granicy
    Kiedy pociąg mija grupę balis "WY"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz [żądanie: przed granicą] DMI nie żąda żadnego potwierdzenia [F43]
    Oraz [żądanie: na granicy] DMI żąda potwierdzenia przejścia do poziomu <poziom>
    Oraz [żądanie: na granicy] DMI odtwarza dźwięk informacyjny [F42]
    Kiedy [żądanie: na granicy] maszynista potwierdza przejście do poziomu <poziom> [F43]

    * warunki końcowe
    Wtedy ponadto przez 6 s DMI nie żąda żadnego potwierdzenia
    Oraz ponadto SHP <shp>
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb> [F44]
    Oraz ponadto prędkość pociągu wynosi wartość według linii (najwyżej 100 km/h)
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:request-at-border @srs:4.6.2/LS-UN
    Przykłady: Do poziomu 0; żądanie na granicy
      | żądanie    | wyposażenie | poziom | tryb | shp              |
      | na granicy | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @variant:request-at-border @srs:4.6.2/LS-SN
    Przykłady: Do poziomu NTC; żądanie na granicy
      | żądanie    | wyposażenie | poziom | tryb | shp          |
      | na granicy | ma SHP      | NTC    | SN   | jest aktywne |

    @variant:request-before-border @srs:4.6.2/LS-UN
    Przykłady: Do poziomu 0; żądanie przed granicą
      | żądanie       | wyposażenie | poziom | tryb | shp              |
      | przed granicą | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @variant:request-before-border @srs:4.6.2/LS-SN
    Przykłady: Do poziomu NTC; żądanie przed granicą
      | żądanie       | wyposażenie | poziom | tryb | shp          |
      | przed granicą | ma SHP      | NTC    | SN   | jest aktywne |
