# language: pl
@card:esc-pl-05-l2/3.2.1 @srs:5.10.1.3 @srs:5.10.1.7 @srs:3.5.3.4.b @finding:F09 @finding:F10
Funkcja: 3.2.1 Wjazd do obszaru ETCS poziomu 2
  Pociąg rejestruje się w sieci, łączy się z RBC, dostaje MA przed granicą i na niej przechodzi w tryb FS.

  Szablon scenariusza: Wjazd z poziomu <poziom>
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 200 m przed grupą balis "NR", w poziomie <poziom>, w trybie <tryb>
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"

    * krok 1: pociąg przed grupą balis NR
    Wtedy semafor "50" wskazuje sygnał zezwalający
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz [poziom: NTC] ponadto SHP jest aktywne
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 2: pociąg mija grupę balis NR
    Kiedy pociąg mija grupę balis "NR"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC nie pokazuje pociągu 5310
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "RE", DMI nie pokazuje symbolu połączenia radiowego

    * krok 3: pociąg mija grupę balis RE
    Kiedy pociąg mija grupę balis "RE"
    Wtedy DMI pokazuje symbol połączenia radiowego
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: pociąg mija grupę balis LTA
    Kiedy pociąg mija grupę balis "LTA"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto DMI zapowiada poziom 2 [F10]
    Oraz DMI pokazuje symbol połączenia radiowego
    Oraz panel RBC pokazuje pociąg 5310

    * krok 5: pociąg zbliża się do semafora granicznego
    Kiedy pociąg jedzie, aż znajdzie się 200 m za grupą balis "LTA"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto DMI nie żąda żadnego potwierdzenia
    Oraz DMI pokazuje symbol połączenia radiowego
    Oraz panel RBC pokazuje pociąg 5310

    * krok 6: RBC wysyła MA przed granicą
    Wtedy zanim pociąg znajdzie się 20 m przed granicą "WE", RBC wysyła do pociągu zezwolenie na jazdę
    Oraz [poziom: NTC] zanim pociąg znajdzie się 50 m za obszarem potwierdzenia granicy "WE", DMI żąda potwierdzenia przejścia do poziomu 2 [F10]
    Oraz dopóki pociąg nie znajdzie się 20 m przed granicą "WE", DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz panel RBC pokazuje pociąg 5310

    * krok 7: pociąg mija miejsce zmiany poziomu
    Kiedy pociąg mija granicę "WE"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz [poziom: 0] DMI nie żąda żadnego potwierdzenia [F09]
    Oraz [poziom: NTC] DMI żąda potwierdzenia przejścia do poziomu 2 [F09]
    Oraz panel RBC pokazuje pociąg 5310

    * krok 8: maszynista potwierdza w ciągu 5 s; z poziomu 0 nie ma takiej potrzeby
    Kiedy [poziom: NTC] maszynista potwierdza przejście do poziomu 2 [F09]
    Wtedy przez 6 s DMI nie żąda żadnego potwierdzenia [F09]
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310

    * krok 9: urządzenia pokładowe nadzorują jazdę według MA
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 160 km/h)
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz [poziom: 0] ponadto w całej próbie DMI nie żąda żadnego potwierdzenia [F09]
    Oraz [poziom: NTC] ponadto SHP nie jest aktywne
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/UN-FS @srs:5.10.4.4/from-L0
    Przykłady: Wjazd z poziomu 0
      | poziom | tryb | wyposażenie |
      | 0      | UN   | nie ma SHP  |

    @srs:4.6.2/SN-FS @srs:5.10.4.4/from-NTC @srs:5.10.4.1.a
    Przykłady: Wjazd z poziomu NTC
      | poziom | tryb | wyposażenie |
      | NTC    | SN   | ma SHP      |
