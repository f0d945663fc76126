# language: pl
@card:utk/1.6 @srs:4.6.2/FS-OS @srs:4.6.2/OS-FS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.12.4.3
@finding:F03 @finding:F50 @finding:F60 @finding:F87
Funkcja: 1.6 Wyjazd z posterunku na sygnał zastępczy w poziomie 1
  Pociąg jedzie na widoczność z prędkością do 20 km/h, aż minie semafor wskazujący sygnał zezwalający.

  Szablon scenariusza: Wyjazd spod semafora <semafor> w stronę semafora <następny>
    Zakładając, że próba odbywa się na linii "L1"
    Oraz dyżurny ruchu nastawia przebieg od semafora "<przebieg od>"
    Oraz pociąg 5310 stoi 80 m przed semaforem "<semafor>", w poziomie 1, w trybie FS
    Oraz semafor "<semafor>" wskazuje sygnał S1 Stój

    * krok 1: sygnał zastępczy; pociąg rusza
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "<semafor>"
    Wtedy semafor "<semafor>" wskazuje sygnał zastępczy Sz
    Kiedy maszynista doprowadza prędkość do 20 km/h
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto DMI pokazuje prędkość dojazdu według danych semafora
    Oraz ponadto czoło pociągu jest przed grupą balis "<semafor>"

    * krok 2: minięcie grupy balis semafora z prędkością nie większą od prędkości dojazdu
    Kiedy pociąg mija grupę balis "<semafor>"
    Wtedy DMI pokazuje poziom 1 i tryb OS
    Oraz ponadto DMI żąda potwierdzenia trybu OS [F60]
    Kiedy maszynista potwierdza tryb OS [F60]
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 20 km/h [F03]
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "<następny>", DMI pokazuje poziom 1 i tryb OS
    Oraz ponadto prędkość pociągu wynosi 20 km/h

    * krok 3: minięcie semafora wskazującego sygnał zezwalający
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
      | semafor | następny | przebieg od |
      | C       | 82       | K           |

    @variant:next-entry-signal
    Przykłady: Następny jest semafor wjazdowy
      | semafor | następny | przebieg od |
      | M       | P        | P           |
