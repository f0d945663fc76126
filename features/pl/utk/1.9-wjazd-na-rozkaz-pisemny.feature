# language: pl
@card:utk/1.9 @srs:4.6.2/FS-SR @srs:4.6.2/SR-FS @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @finding:F66 @finding:F68
Funkcja: 1.9 Wjazd na posterunek na rozkaz pisemny w poziomie 1
  Maszynista wybiera funkcję Pomiń, mija semafor wjazdowy wskazujący Stój i jedzie dalej w trybie SR.

  Scenariusz: Wjazd na rozkaz i wyjazd na sygnał zezwalający
    Zakładając, że próba odbywa się na linii "L1"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"
    Oraz pociąg 5310 stoi 80 m przed semaforem "A", w poziomie 1, w trybie FS
    Oraz semafor "A" wskazuje sygnał S1 Stój

    * krok 1: rozkaz pisemny; maszynista wybiera Pomiń
    Kiedy dyżurny ruchu wydaje rozkaz pisemny na minięcie semafora "A"
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 1 i tryb SR [F66]
    Oraz ponadto DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F66]

    * krok 2: pociąg rusza i mija semafor wskazujący Stój
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg mija grupę balis "A"
    Wtedy ponadto JRU zapisuje telegram balisy (grupa "A"; sygnał Stój)
    Oraz DMI pokazuje poziom 1 i tryb SR
    Oraz urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h [F68]
    Oraz ponadto zanim pociąg znajdzie się 50 m za semaforem "A", DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "C", DMI pokazuje poziom 1 i tryb SR
    Oraz ponadto prędkość pociągu wynosi 40 km/h

    * krok 3: minięcie semafora wskazującego sygnał zezwalający
    Wtedy semafor "C" wskazuje sygnał zezwalający
    Kiedy pociąg mija grupę balis "C"
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
