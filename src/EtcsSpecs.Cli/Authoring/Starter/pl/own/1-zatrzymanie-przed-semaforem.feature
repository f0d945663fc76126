# language: pl
@card:own/1
Funkcja: 1 Zatrzymanie przed semaforem i dalsza jazda
  W poziomie 1 pociąg dowiaduje się o sygnale zezwalającym dopiero z grupy balis przy semaforze.

  Scenariusz: Semafor wjazdowy podaje sygnał zezwalający, gdy pociąg przed nim stoi
    Zakładając, że próba odbywa się na linii "DEMO"
    Oraz pociąg jest typu "railcar"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 1,6, w poziomie 1, w trybie FS

    * krok 1: dojazd do semafora wskazującego Stój
    Wtedy semafor "A" wskazuje sygnał S1 Stój
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "A"
    Kiedy maszynista zatrzymuje pociąg 60 m przed semaforem "A"
    Wtedy DMI pokazuje prędkość dojazdu 20 km/h
    Oraz żadne hamowanie nie zostaje wdrożone

    * krok 2: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "A"
    Wtedy semafor "A" wskazuje sygnał zezwalający
    Oraz przez 10 s DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "A"

    * krok 3: przejazd nad grupą balis
    Kiedy maszynista jedzie z prędkością do 15 km/h
    Oraz pociąg mija grupę balis "A"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "C"
    Oraz DMI pokazuje poziom 1 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
