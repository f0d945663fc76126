# language: pl
@card:utk/1.11.3 @srs:3.16.2.4.1.a @srs:3.16.2.6.1 @srs:4.6.2/FS-TR @srs:4.6.2/TR-PT @srs:4.6.2/PT-SR @srs:4.4.13.1.2
@srs:4.4.13.1.3
@srs:4.4.14.1.2 @srs:5.8.3.1.a @srs:4.4.13.1.4
@finding:F66 @finding:F67 @finding:F70
Funkcja: 1.11.3 Usterka eurobalisy na stacji
  Bez pełnego telegramu pociąg nie zna wskazania semafora stacyjnego, więc zostaje zatrzymany przez system.

  Scenariusz: Jedna z balis przy semaforze wyjazdowym nie odpowiada
    Zakładając, że próba odbywa się na linii "L1"
    Oraz balisa 2 grupy "C" nie odpowiada
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 300 m przed semaforem "C", w poziomie 1, w trybie FS
    Oraz semafor "C" wskazuje sygnał zezwalający

    * krok 1: przejazd nad uszkodzoną grupą balis
    Kiedy pociąg mija grupę balis "C"
    Wtedy DMI pokazuje poziom 1 i tryb TR [F70]
    Oraz hamowanie awaryjne jest wdrożone
    Oraz ponadto DMI pokazuje komunikat systemowy: błąd odczytu balisy
    Oraz ponadto JRU zapisuje błąd grupy balis

    * krok 2: maszynista potwierdza zatrzymanie przez system
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje poziom 1 i tryb TR
    Oraz ponadto hamowanie awaryjne jest wdrożone
    Oraz ponadto DMI żąda potwierdzenia trybu TR
    Kiedy maszynista potwierdza tryb TR
    Wtedy DMI pokazuje poziom 1 i tryb PT
    Oraz ponadto hamowanie awaryjne jest zwolnione

    * krok 3: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 1 i tryb SR [F66]
    Oraz ponadto DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F66]
    Kiedy maszynista doprowadza prędkość do 40 km/h
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h [F67]
    Oraz ponadto DMI nie pokazuje symbolu aktywnej funkcji Pomiń [F67]

    * warunki końcowe
    Wtedy dopóki pociąg nie znajdzie się 50 m przed grupą balis "82", DMI pokazuje poziom 1 i tryb SR
    Oraz ponadto żadne hamowanie nie zostaje wdrożone
