# language: pl
@card:utk/1.5 @srs:3.11.6.4 @srs:4.6.2/FS-TR @srs:4.6.2/TR-PT @srs:4.6.2/PT-SR @srs:4.4.13.1.2 @srs:4.4.13.1.3 @srs:4.4.14.1.2
@srs:5.8.3.1.a @srs:4.4.13.1.4
@finding:F66 @finding:F67
Funkcja: 1.5 Minięcie końca zezwolenia na jazdę
  W poziomie 1 pociąg dowiaduje się o zmianie sygnału dopiero z grupy balis przy semaforze.

  Scenariusz: Semafor wjazdowy zmienia sygnał na Stój przed nadjeżdżającym pociągiem
    Zakładając, że próba odbywa się na linii "L1"
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 500 m przed semaforem "A", w poziomie 1, w trybie FS
    Oraz semafor "A" wskazuje sygnał zezwalający

    * krok 1: zmiana sygnału na zabraniający
    Kiedy maszynista nie zważa na sygnały
    Oraz dyżurny ruchu przestawia semafor "A" na Stój
    Wtedy semafor "A" wskazuje sygnał S1 Stój
    Oraz DMI pokazuje poziom 1 i tryb FS
    Oraz dopóki pociąg nie znajdzie się 100 m przed grupą balis "A", żadne hamowanie nie zostaje wdrożone
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "A", DMI pokazuje prędkość maksymalną według linii

    * krok 2: przejazd nad grupą balis semafora
    Kiedy pociąg mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb TR
    Oraz hamowanie awaryjne jest wdrożone
    Oraz ponadto DMI pokazuje komunikat systemowy: minięcie EoA lub LoA

    * krok 3: maszynista potwierdza zatrzymanie przez system
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje poziom 1 i tryb TR
    Oraz ponadto hamowanie awaryjne jest wdrożone
    Oraz ponadto DMI żąda potwierdzenia trybu TR
    Kiedy maszynista potwierdza tryb TR
    Wtedy DMI pokazuje poziom 1 i tryb PT
    Oraz ponadto hamowanie awaryjne jest zwolnione

    * krok 4: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 1 i tryb SR [F66]
    Oraz ponadto DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F66]
    Kiedy maszynista doprowadza prędkość do 40 km/h
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h [F67]
    Oraz ponadto DMI nie pokazuje symbolu aktywnej funkcji Pomiń [F67]

    * warunki końcowe
    Wtedy dopóki pociąg nie znajdzie się 50 m przed grupą balis "C", DMI pokazuje poziom 1 i tryb SR
    Oraz ponadto żadne hamowanie nie zostaje wdrożone
