# language: pl
@card:esc-pl-05-l2/3.2.2 @srs:5.10.4.2 @srs:5.10.4.3 @srs:4.6.2/SN-FS @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-NTC
@finding:F10 @finding:F11
Funkcja: 3.2.2 Wjazd do obszaru ETCS poziomu 2 bez potwierdzenia zmiany poziomu (pociąg z SHP)
  Pociąg z SHP jest hamowany, dopóki maszynista nie potwierdzi zmiany poziomu.

  Scenariusz: Maszynista potwierdza dopiero po zatrzymaniu
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz pojazd ma SHP
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 200 m przed grupą balis "NR", w poziomie NTC, w trybie SN
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"

    * krok 1: pociąg przed grupą balis NR
    Wtedy semafor "50" wskazuje sygnał zezwalający
    Oraz DMI pokazuje poziom NTC i tryb SN
    Oraz ponadto SHP jest aktywne
    Oraz ponadto pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 2: pociąg mija grupę balis NR
    Kiedy pociąg mija grupę balis "NR"
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz panel RBC nie pokazuje pociągu 5310
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "RE", DMI nie pokazuje symbolu połączenia radiowego

    * krok 3: pociąg mija grupę balis RE
    Kiedy pociąg mija grupę balis "RE"
    Wtedy DMI pokazuje symbol połączenia radiowego
    Oraz DMI pokazuje poziom NTC i tryb SN
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: pociąg mija grupę balis LTA
    Kiedy pociąg mija grupę balis "LTA"
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz ponadto DMI zapowiada poziom 2 [F10]
    Oraz DMI pokazuje symbol połączenia radiowego
    Oraz panel RBC pokazuje pociąg 5310

    * krok 5: pociąg zbliża się do semafora granicznego
    Kiedy pociąg jedzie, aż znajdzie się 200 m za grupą balis "LTA"
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz ponadto DMI nie żąda żadnego potwierdzenia
    Oraz DMI pokazuje symbol połączenia radiowego
    Oraz panel RBC pokazuje pociąg 5310

    * krok 6: RBC wysyła MA przed granicą
    Wtedy zanim pociąg znajdzie się 20 m przed granicą "WE", RBC wysyła do pociągu zezwolenie na jazdę
    Oraz zanim pociąg znajdzie się 50 m za obszarem potwierdzenia granicy "WE", DMI żąda potwierdzenia przejścia do poziomu 2 [F10]
    Oraz dopóki pociąg nie znajdzie się 20 m przed granicą "WE", DMI pokazuje poziom NTC i tryb SN
    Oraz panel RBC pokazuje pociąg 5310

    * krok 7: pociąg mija miejsce zmiany poziomu
    Kiedy pociąg mija granicę "WE"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI żąda potwierdzenia przejścia do poziomu 2
    Oraz panel RBC pokazuje pociąg 5310

    * krok 8: brak potwierdzenia w ciągu 5 s
    Wtedy 5 s po zmianie poziomu hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje symbol hamowania
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 9: pociąg stoi
    Kiedy pociąg zatrzymuje się
    Wtedy ponadto przez 5 s hamowanie służbowe jest wdrożone

    * krok 10: maszynista potwierdza zmianę poziomu
    Kiedy maszynista potwierdza przejście do poziomu 2
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje symbolu hamowania
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 11: urządzenia pokładowe nadzorują jazdę według MA
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 160 km/h)
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto SHP nie jest aktywne
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
