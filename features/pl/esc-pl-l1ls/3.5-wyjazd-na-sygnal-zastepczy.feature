# language: pl
@card:esc-pl-l1ls/3.5 @srs:4.6.2/LS-OS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.11.7.1.1 @srs:4.4.12.1.4
@finding:F03 @finding:F04 @finding:F06 @finding:F42 @finding:F46 @finding:F50
Funkcja: 3.5 Wyjazd ze stacji na sygnał zastępczy na szlak z blokadą półsamoczynną, w trybie OS
  Szlak ma blokadę półsamoczynną. Grupa balis semafora z sygnałem Sz nakazuje jazdę na widoczność do 40 km/h.

  Szablon scenariusza: Pociąg <ruch> przed semaforem wyjazdowym
    Zakładając, że próba odbywa się na linii "L1LS"
    Oraz pociąg 5310 <ruch> 220 m przed semaforem "M", w poziomie 1, w trybie LS
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 1: dyżurny ruchu podaje sygnał zastępczy
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "M"
    Wtedy semafor "M" wskazuje sygnał zastępczy Sz

    * krok 2: przejazd nad grupą balis przed semaforem
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg mija grupę balis "M"
    Wtedy DMI pokazuje poziom 1 i tryb OS [F06]
    Oraz DMI żąda potwierdzenia trybu OS
    Oraz DMI odtwarza dźwięk informacyjny [F42]
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 40 km/h [F03]

    * krok 3: maszynista potwierdza tryb OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy DMI pokazuje poziom 1 i tryb OS
    Oraz DMI pokazuje prędkość maksymalną 40 km/h
    Oraz ponadto DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 1 i tryb OS
    Oraz prędkość pociągu wynosi 40 km/h
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:standing
    Przykłady: Z postoju
      | ruch |
      | stoi |

    @variant:moving
    Przykłady: W ruchu
      | ruch                        |
      | jedzie z prędkością 40 km/h |
