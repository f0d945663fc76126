# language: pl
@card:esc-pl-05-l2/3.3.2 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.2 @srs:5.10.4.3 @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a
@srs:3.5.5.2.a
@finding:F07 @finding:F13
Funkcja: 3.3.2 Wyjazd z obszaru ETCS poziomu 2 bez potwierdzenia zmiany poziomu
  Poziom zmienia się na granicy mimo braku potwierdzenia, a 5 s później pociąg jest hamowany.

  Szablon scenariusza: Wyjazd do poziomu <poziom>, MA z <koniec MA>
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz [koniec MA: EoA] RBC wyprowadza z obszaru z EoA za granicą
    Oraz [koniec MA: EoA] grupa balis "LTO2" podaje tylko swoje położenie
    Oraz [koniec MA: LoA] RBC wyprowadza z obszaru z LoA na granicy
    Oraz [koniec MA: LoA] RBC samo zapowiada wyjazd z obszaru
    Oraz [koniec MA: LoA] grupa balis "LTA2" podaje tylko swoje położenie
    Oraz pojazd <wyposażenie>
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 160 km/h) 300 m przed zasięgiem RBC do semafora "M", w poziomie 2, w trybie FS
    Oraz pociąg ma sesję z RBC

    * krok 1: pociąg zbliża się do semafora wyprowadzającego z obszaru
    Wtedy semafor "M" wskazuje sygnał zezwalający
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"

    * krok 2: RBC nadaje nowe MA
    Wtedy [koniec MA: EoA] w ciągu 20 s RBC wysyła do pociągu zezwolenie na jazdę (prędkość docelowa 0 km/h)
    Oraz [koniec MA: EoA] DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "X"
    Oraz [koniec MA: LoA] w ciągu 20 s RBC wysyła do pociągu zezwolenie na jazdę (prędkość docelowa powyżej 0 km/h)
    Oraz [koniec MA: LoA] DMI pokazuje zezwolenie na jazdę kończące się przy granicy "WY"
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 3: zapowiedź zmiany poziomu
    Wtedy [koniec MA: EoA] ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "LTA2", DMI nie zapowiada zmiany poziomu
    Oraz [koniec MA: LoA] RBC wysyła do pociągu zapowiedź zmiany poziomu
    Oraz [koniec MA: LoA] DMI zapowiada poziom <poziom>
    Kiedy pociąg mija grupę balis "LTA2"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI zapowiada poziom <poziom>
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310

    * krok 4: maszynista nie potwierdza zmiany poziomu
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Wtedy ponadto dopóki pociąg nie znajdzie się 100 m przed obszarem potwierdzenia granicy "WY", DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się 20 m za obszarem potwierdzenia granicy "WY", DMI żąda potwierdzenia przejścia do poziomu <poziom>
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310

    * krok 5: pociąg mija zapowiedziane miejsce zmiany poziomu lub grupę balis LTO
    Wtedy [koniec MA: EoA] ponadto dopóki pociąg nie znajdzie się 10 m przed granicą "WY", DMI pokazuje poziom 2 i tryb FS
    Oraz [koniec MA: EoA] zanim pociąg znajdzie się 25 m za granicą "WY", DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz [koniec MA: LoA] ponadto dopóki pociąg nie znajdzie się 5 m przed grupą balis "LTO2", DMI pokazuje poziom 2 i tryb FS
    Oraz [koniec MA: LoA] zanim pociąg znajdzie się 15 m przed granicą "WY", DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310
    Oraz 5 s po zmianie poziomu hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje symbol hamowania
    Oraz DMI żąda potwierdzenia przejścia do poziomu <poziom>

    * krok 6: pociąg zatrzymuje się i raportuje pozycję
    Kiedy pociąg zatrzymuje się
    Wtedy w ciągu 8 s pociąg wysyła do RBC raport o pozycji (postój) [F13]
    Oraz ponadto hamowanie służbowe jest wdrożone
    Oraz [koniec MA: EoA] ponadto koniec pociągu jest przed granicą "WY" [F13]
    Oraz [koniec MA: LoA] ponadto koniec pociągu jest przed grupą balis "LTO2" [F13]

    * krok 7: maszynista potwierdza zmianę poziomu
    Kiedy maszynista potwierdza przejście do poziomu <poziom>
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje symbolu hamowania
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310

    * krok 8: koniec pociągu mija granicę
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Wtedy [koniec MA: EoA] ponadto dopóki koniec pociągu nie znajdzie się przy granicy "WY", pociąg ma sesję z RBC [F07]
    Oraz [koniec MA: EoA] ponadto w ciągu 4 s pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za granicą "WY") [F07]
    Oraz [koniec MA: LoA] ponadto dopóki koniec pociągu nie znajdzie się przy grupie balis "LTO2", pociąg ma sesję z RBC [F07]
    Oraz [koniec MA: LoA] ponadto w ciągu 4 s pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za grupą balis "LTO2") [F07]
    Oraz ponadto RBC wysyła do pociągu polecenie zakończenia sesji
    Oraz ponadto pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz ponadto RBC wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz ponadto pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310 [F07]
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>

    * krok 9: dalsza jazda według przepisów krajowych
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 100 km/h)
    Wtedy ponadto DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto SHP <shp>
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone

    @variant:eoa @variant:announced-by-balise @variant:switch-at-announced-location @srs:5.10.1.5 @srs:4.6.2/FS-UN
    @srs:5.10.3.6.2
    Przykłady: EoA za granicą, zapowiedź z balis, zmiana w zapowiedzianym miejscu; do poziomu 0
      | koniec MA | wyposażenie | poziom | tryb | shp              |
      | EoA       | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @variant:eoa @variant:announced-by-balise @variant:switch-at-announced-location @srs:5.10.1.5 @srs:4.6.2/FS-SN
    @srs:5.10.3.10.3
    Przykłady: EoA za granicą, zapowiedź z balis, zmiana w zapowiedzianym miejscu; do poziomu NTC
      | koniec MA | wyposażenie | poziom | tryb | shp          |
      | EoA       | ma SHP      | NTC    | SN   | jest aktywne |

    @variant:loa @variant:announced-by-rbc @variant:switch-at-border-group @srs:4.6.2/FS-UN @srs:5.10.3.6.2
    Przykłady: LoA na granicy, zapowiedź z RBC, zmiana na grupie granicznej; do poziomu 0
      | koniec MA | wyposażenie | poziom | tryb | shp              |
      | LoA       | nie ma SHP  | 0      | UN   | nie jest aktywne |

    @variant:loa @variant:announced-by-rbc @variant:switch-at-border-group @srs:4.6.2/FS-SN @srs:5.10.3.10.3
    Przykłady: LoA na granicy, zapowiedź z RBC, zmiana na grupie granicznej; do poziomu NTC
      | koniec MA | wyposażenie | poziom | tryb | shp          |
      | LoA       | ma SHP      | NTC    | SN   | jest aktywne |
