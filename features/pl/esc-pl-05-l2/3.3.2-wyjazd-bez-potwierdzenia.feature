# language: pl
@card:esc-pl-05-l2/3.3.2 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.2 @srs:5.10.4.3 @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a
@srs:3.5.5.2.a
@finding:F07 @finding:F13
Funkcja: 3.3.2 Wyjazd z obszaru ETCS poziomu 2 bez potwierdzenia zmiany poziomu
  Poziom zmienia się na granicy mimo braku potwierdzenia, a 5 s później pociąg jest hamowany.

  @variant:eoa @variant:announced-by-balise @variant:switch-at-announced-location @srs:5.10.1.5
  Szablon scenariusza: EoA za granicą, zapowiedź z balis, zmiana w zapowiedzianym miejscu
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz od km 4,5 do km 21,2 prędkość drogowa wynosi 140 km/h, a według kategorii pociągu 160 km/h (150 mm), 180 km/h (165 mm)
    Oraz od km 21,2 do km 23 prędkość drogowa wynosi 100 km/h, a według kategorii pociągu 120 km/h (150 mm), 140 km/h (165 mm)
    Oraz RBC wyprowadza z obszaru z EoA za granicą
    Oraz grupa balis "LTO2" podaje tylko swoje położenie
    Oraz pojazd <wyposażenie>
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 jedzie z prędkością 160 km/h na km 15,6, w poziomie 2, w trybie FS
    Oraz pociąg ma sesję z RBC

    * krok 1: pociąg zbliża się do semafora wyprowadzającego z obszaru
    Wtedy semafor "M" wskazuje sygnał zezwalający
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"

    * krok 2: RBC nadaje nowe MA
    Wtedy w ciągu 20 s RBC wysyła do pociągu zezwolenie na jazdę (V_LOA = 0)
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "X"
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 3: zapowiedź zmiany poziomu
    Wtedy dopóki pociąg nie znajdzie się 10 m przed grupą balis "LTA2", DMI nie zapowiada zmiany poziomu
    Kiedy pociąg mija grupę balis "LTA2"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI zapowiada poziom <poziom>
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Oraz panel RBC pokazuje pociąg 5310

    * krok 4: maszynista nie potwierdza zmiany poziomu
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Wtedy dopóki pociąg nie znajdzie się 600 m przed granicą "WY", DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się 480 m przed granicą "WY", DMI żąda potwierdzenia przejścia do poziomu <poziom>
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310

    * krok 5: pociąg mija zapowiedziane miejsce
    Wtedy dopóki pociąg nie znajdzie się 10 m przed granicą "WY", DMI pokazuje poziom 2 i tryb FS
    Oraz zanim pociąg znajdzie się 25 m za granicą "WY", DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310
    Oraz 5 s po zmianie poziomu hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje symbol hamowania
    Oraz DMI żąda potwierdzenia przejścia do poziomu <poziom>

    * krok 6: pociąg zatrzymuje się i raportuje pozycję
    Kiedy pociąg zatrzymuje się
    Wtedy w ciągu 8 s pociąg wysyła do RBC raport o pozycji (V_TRAIN = 0)
    Oraz hamowanie służbowe jest wdrożone
    Oraz koniec pociągu jest przed granicą "WY"

    * krok 7: maszynista potwierdza zmianę poziomu
    Kiedy maszynista potwierdza przejście do poziomu <poziom>
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje symbolu hamowania
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310

    * krok 8: koniec pociągu mija granicę
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Wtedy dopóki koniec pociągu nie znajdzie się przy granicy "WY", pociąg ma sesję z RBC
    Oraz w ciągu 4 s pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za granicą "WY")
    Oraz RBC wysyła do pociągu polecenie zakończenia sesji
    Oraz pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz RBC wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>

    * krok 9: dalsza jazda według przepisów krajowych
    Kiedy maszynista doprowadza prędkość do 100 km/h
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz SHP <shp>
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

    @srs:4.6.2/FS-UN @srs:5.10.3.6.2
    Przykłady: Do poziomu 0
      | wyposażenie | poziom | tryb | shp              |
      | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @srs:4.6.2/FS-SN @srs:5.10.3.10.3
    Przykłady: Do poziomu NTC
      | wyposażenie | poziom | tryb | shp              |
      | ma SHP      | NTC    | SN   | jest aktywne     |

  @variant:loa @variant:announced-by-rbc @variant:switch-at-border-group
  Szablon scenariusza: LoA na granicy, zapowiedź z RBC, zmiana na grupie granicznej
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz od km 4,5 do km 21,2 prędkość drogowa wynosi 140 km/h, a według kategorii pociągu 160 km/h (150 mm), 180 km/h (165 mm)
    Oraz od km 21,2 do km 23 prędkość drogowa wynosi 100 km/h, a według kategorii pociągu 120 km/h (150 mm), 140 km/h (165 mm)
    Oraz RBC wyprowadza z obszaru z LoA na granicy
    Oraz RBC samo zapowiada wyjazd z obszaru
    Oraz grupa balis "LTA2" podaje tylko swoje położenie
    Oraz pojazd <wyposażenie>
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 jedzie z prędkością 160 km/h na km 15,6, w poziomie 2, w trybie FS
    Oraz pociąg ma sesję z RBC

    * krok 1: pociąg zbliża się do semafora wyprowadzającego z obszaru
    Wtedy semafor "M" wskazuje sygnał zezwalający
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"

    * krok 2: RBC nadaje nowe MA
    Wtedy w ciągu 20 s RBC wysyła do pociągu zezwolenie na jazdę (V_LOA = 24)
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy granicy "WY"
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 3: zapowiedź zmiany poziomu
    Wtedy RBC wysyła do pociągu zapowiedź zmiany poziomu
    Oraz DMI zapowiada poziom <poziom>
    Kiedy pociąg mija grupę balis "LTA2"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI zapowiada poziom <poziom>
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Oraz panel RBC pokazuje pociąg 5310

    * krok 4: maszynista nie potwierdza zmiany poziomu
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Wtedy dopóki pociąg nie znajdzie się 600 m przed granicą "WY", DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się 480 m przed granicą "WY", DMI żąda potwierdzenia przejścia do poziomu <poziom>
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310

    * krok 5: pociąg mija grupę balis LTO
    Wtedy dopóki pociąg nie znajdzie się 5 m przed grupą balis "LTO2", DMI pokazuje poziom 2 i tryb FS
    Oraz zanim pociąg znajdzie się 15 m przed granicą "WY", DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310
    Oraz 5 s po zmianie poziomu hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje symbol hamowania
    Oraz DMI żąda potwierdzenia przejścia do poziomu <poziom>

    * krok 6: pociąg zatrzymuje się i raportuje pozycję
    Kiedy pociąg zatrzymuje się
    Wtedy w ciągu 8 s pociąg wysyła do RBC raport o pozycji (V_TRAIN = 0)
    Oraz hamowanie służbowe jest wdrożone
    Oraz koniec pociągu jest przed grupą balis "LTO2"

    * krok 7: maszynista potwierdza zmianę poziomu
    Kiedy maszynista potwierdza przejście do poziomu <poziom>
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje symbolu hamowania
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310

    * krok 8: koniec pociągu mija granicę
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Wtedy dopóki koniec pociągu nie znajdzie się przy grupie balis "LTO2", pociąg ma sesję z RBC
    Oraz w ciągu 4 s pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za grupą balis "LTO2")
    Oraz RBC wysyła do pociągu polecenie zakończenia sesji
    Oraz pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz RBC wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>

    * krok 9: dalsza jazda według przepisów krajowych
    Kiedy maszynista doprowadza prędkość do 100 km/h
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz SHP <shp>
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

    @srs:4.6.2/FS-UN @srs:5.10.3.6.2
    Przykłady: Do poziomu 0
      | wyposażenie | poziom | tryb | shp              |
      | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @srs:4.6.2/FS-SN @srs:5.10.3.10.3
    Przykłady: Do poziomu NTC
      | wyposażenie | poziom | tryb | shp              |
      | ma SHP      | NTC    | SN   | jest aktywne     |
