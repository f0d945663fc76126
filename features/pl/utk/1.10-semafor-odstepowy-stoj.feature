# language: pl
@card:utk/1.10 @srs:4.6.2/FS-OS @srs:4.6.2/OS-FS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.12.4.3
@finding:F03 @finding:F50 @finding:F60 @finding:F69
Funkcja: 1.10 Minięcie semafora blokady samoczynnej z sygnałem Stój
  Semafor odstępowy wolno minąć po zatrzymaniu. Jego grupa balis nakazuje wtedy jazdę na widoczność do 20 km/h.

  Szablon scenariusza: Jazda od semafora <semafor> do semafora <następny>
    Zakładając, że próba odbywa się na linii "L1"
    Oraz odstęp za semaforem "<semafor>" wykazuje zajętość
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 stoi 80 m przed semaforem "<semafor>", w poziomie 1, w trybie FS
    Oraz semafor "<semafor>" wskazuje sygnał S1 Stój

    * krok 1: sygnał Baczność; pociąg mija grupę balis semafora
    Kiedy maszynista podaje sygnał Baczność przed semaforem odstępowym "<semafor>"
    Oraz maszynista jedzie z prędkością do 20 km/h
    Oraz pociąg mija grupę balis "<semafor>"
    Wtedy DMI pokazuje poziom 1 i tryb OS [F69]
    Oraz ponadto DMI żąda potwierdzenia trybu OS [F60]
    Kiedy maszynista potwierdza tryb OS [F60]
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 20 km/h [F03]
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "<następny>", DMI pokazuje poziom 1 i tryb OS
    Oraz ponadto prędkość pociągu wynosi 20 km/h

    * krok 2: minięcie semafora wskazującego sygnał zezwalający
    Wtedy semafor "<następny>" wskazuje sygnał zezwalający
    Kiedy pociąg mija grupę balis "<następny>"
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:next-block-signal
    Przykłady: Następny jest semafor odstępowy
      | semafor | następny |
      | 82      | 96       |

    @variant:next-entry-signal
    Przykłady: Następny jest semafor wjazdowy
      | semafor | następny |
      | 96      | K        |
