# language: pl
@card:utk/2.5 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a @srs:3.5.5.2.a
@finding:F07 @finding:F44 @finding:F61 @finding:F76
Funkcja: 2.5 Wyjazd z obszaru ETCS poziomu 2
  Poziom zmienia się na granicy, a sesja kończy się, gdy cały pociąg opuści obszar.

  Szablon scenariusza: Wyjazd do poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 200 m przed grupą balis "ZWY", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis zapowiadającą wyjazd
    Wtedy ponadto DMI nie zapowiada zmiany poziomu
    Kiedy pociąg mija grupę balis "ZWY"
    Wtedy DMI zapowiada poziom <poziom> [F76]

    * krok 2: dojazd do granicy
    Wtedy ponadto dopóki pociąg nie znajdzie się 100 m przed obszarem potwierdzenia granicy "WY", DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się 50 m za obszarem potwierdzenia granicy "WY", DMI żąda potwierdzenia przejścia do poziomu <poziom> [F61]
    Oraz ponadto przez 2 s DMI żąda potwierdzenia przejścia do poziomu <poziom>

    * krok 3: maszynista potwierdza w wymaganym czasie
    Kiedy maszynista potwierdza przejście do poziomu <poziom>
    Wtedy ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "WY", DMI pokazuje poziom 2 i tryb FS [F61]
    Kiedy pociąg mija granicę "WY"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb> [F61]

    * krok 4: koniec pociągu mija granicę
    Wtedy ponadto dopóki koniec pociągu nie znajdzie się przy grupie balis "WY", pociąg ma sesję z RBC [F07]
    Oraz w ciągu 3 s pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za grupą balis "WY") [F07]
    Oraz RBC wysyła do pociągu polecenie zakończenia sesji
    Oraz ponadto pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz ponadto RBC wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto SHP <shp>
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/FS-UN @srs:5.10.3.6.2
    Przykłady: Do poziomu 0
      | wyposażenie | poziom | tryb | shp              |
      | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @srs:4.6.2/FS-SN @srs:5.10.3.10.3
    Przykłady: Do poziomu NTC
      | wyposażenie | poziom | tryb | shp          |
      | ma SHP      | NTC    | SN   | jest aktywne |
