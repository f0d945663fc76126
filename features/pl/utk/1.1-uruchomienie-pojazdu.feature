# language: pl
@card:utk/1.1 @srs:4.6.2/SB-SR @srs:4.6.2/SR-FS @srs:5.4.3.2/S24 @finding:F60
Funkcja: 1.1 Uruchomienie pojazdu w obszarze ETCS poziomu 1
  Pociąg rusza w trybie SR (Odpowiedzialność Personelu), a zezwolenie na jazdę dostaje przy pierwszym semaforze.

  Scenariusz: Od gotowości do pełnego nadzoru
    Zakładając, że próba odbywa się na linii "L1"
    Oraz pociąg 5310 stoi 400 m przed semaforem "C", w poziomie 1, w trybie SB

    * krok 1: rozpoczęcie misji
    Kiedy maszynista wybiera funkcję Start
    Wtedy ponadto DMI żąda potwierdzenia trybu SR [F60]
    Oraz ponadto DMI pokazuje poziom 1 i tryb SB
    Kiedy maszynista potwierdza tryb SR [F60]
    Wtedy DMI pokazuje poziom 1 i tryb SR

    * krok 2: pociąg rusza
    Kiedy dyżurny ruchu nastawia przebieg od semafora "C"
    Oraz maszynista doprowadza prędkość do 40 km/h
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "C", DMI pokazuje poziom 1 i tryb SR

    * krok 3: minięcie semafora wskazującego sygnał zezwalający
    Wtedy semafor "C" wskazuje sygnał zezwalający
    Kiedy pociąg mija grupę balis "C"
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
