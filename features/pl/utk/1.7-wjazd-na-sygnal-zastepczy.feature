# language: pl
@card:utk/1.7 @srs:4.6.2/FS-OS @srs:4.6.2/OS-FS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.12.4.3 @srs:3.11.7.1.1
@finding:F03 @finding:F50 @finding:F60
Funkcja: 1.7 Wjazd na posterunek na sygnał zastępczy w poziomie 1
  Pociąg jedzie na widoczność z prędkością do 40 km/h, aż minie semafor wyjazdowy wskazujący sygnał zezwalający.

  Scenariusz: Wjazd na sygnał Sz i wyjazd na sygnał zezwalający
    Zakładając, że próba odbywa się na linii "L1"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"
    Oraz pociąg 5310 stoi 200 m przed semaforem "A", w poziomie 1, w trybie FS
    Oraz semafor "A" wskazuje sygnał S1 Stój

    * krok 1: sygnał zastępczy; pociąg rusza
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "A"
    Wtedy semafor "A" wskazuje sygnał zastępczy Sz
    Kiedy maszynista doprowadza prędkość do 40 km/h
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto DMI pokazuje prędkość dojazdu według danych semafora
    Oraz ponadto czoło pociągu jest przed grupą balis "A"

    * krok 2: minięcie grupy balis semafora z prędkością nie większą od prędkości dojazdu
    Kiedy pociąg mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb OS
    Oraz ponadto DMI żąda potwierdzenia trybu OS [F60]
    Kiedy maszynista potwierdza tryb OS [F60]
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h [F03]
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "C", DMI pokazuje poziom 1 i tryb OS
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
