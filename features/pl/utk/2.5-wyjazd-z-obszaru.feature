# language: pl
@card:utk/2.5 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a @srs:3.5.5.2.a
@finding:F07 @finding:F44 @finding:F61 @finding:F76
Funkcja: 2.5 Wyjazd z obszaru poziomu 2
  Poziom zmienia się na granicy, a sesja kończy się, gdy cały pociąg opuści obszar.

  Szablon scenariusza: Wyjazd do poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "ZWY", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis zapowiadającą wyjazd
    Wtedy DMI nie zapowiada zmiany poziomu
    Kiedy pociąg mija grupę balis "ZWY"
    Wtedy DMI zapowiada poziom <poziom>

    * krok 2: dojazd do granicy
    Wtedy dopóki pociąg nie znajdzie się 400 m przed granicą "WY", DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się 250 m przed granicą "WY", DMI żąda potwierdzenia przejścia do poziomu <poziom>
    Oraz przez 2 s DMI żąda potwierdzenia przejścia do poziomu <poziom>

    * krok 3: maszynista potwierdza w wymaganym czasie
    Kiedy maszynista potwierdza przejście do poziomu <poziom>
    Wtedy dopóki pociąg nie znajdzie się 10 m przed grupą balis "WY", DMI pokazuje poziom 2 i tryb FS
    Kiedy pociąg mija granicę "WY"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>

    * krok 4: koniec pociągu mija granicę
    Wtedy dopóki koniec pociągu nie znajdzie się przy grupie balis "WY", pociąg ma sesję z RBC
    Oraz w ciągu 3 s pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za grupą balis "WY")
    Oraz RBC wysyła do pociągu polecenie zakończenia sesji
    Oraz pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz RBC wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz SHP <shp>
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/FS-UN @srs:5.10.3.6.2
    Przykłady: Do poziomu 0
      | wyposażenie | poziom | tryb | shp              |
      | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @srs:4.6.2/FS-SN @srs:5.10.3.10.3
    Przykłady: Do poziomu NTC
      | wyposażenie | poziom | tryb | shp              |
      | ma SHP      | NTC    | SN   | jest aktywne     |
