# language: pl
@card:esc-pl-l1ls/3.8 @srs:4.6.2/LS-TR @srs:3.11.6.4 @srs:4.4.13.1.2 @srs:4.4.13.1.3 @srs:4.4.13.1.4 @finding:F45 @finding:F50
Funkcja: 3.8 Przejechanie za semafor stacyjny z sygnałem S1 w trybie LS
  Maszynista nie zatrzymuje się przed semaforem wskazującym Stój, więc pociąg zostaje zatrzymany przez system.

  Scenariusz: Pociąg zostaje zatrzymany przez system
    Zakładając, że próba odbywa się na linii "L1LS"
    Oraz grupa balis "K" leży 3 m przed semaforem "K"
    Oraz pociąg 5310 jedzie z prędkością 40 km/h 300 m przed semaforem "K", w poziomie 1, w trybie LS
    Oraz semafor "K" wskazuje sygnał S1 Stój

    * krok 1: czoło pociągu mija semafor
    Kiedy maszynista nie zważa na sygnały
    Wtedy ponadto dopóki pociąg nie znajdzie się 30 m przed semaforem "K", żadne hamowanie nie zostaje wdrożone
    Oraz dopóki pociąg nie znajdzie się przy semaforze "K", DMI pokazuje poziom 1 i tryb LS
    Kiedy pociąg mija grupę balis "K"
    Wtedy czoło pociągu jest za semaforem "K"
    Oraz DMI pokazuje poziom 1 i tryb TR [F50]
    Oraz ponadto hamowanie awaryjne jest wdrożone
    Oraz ponadto DMI pokazuje komunikat systemowy: minięcie EoA lub LoA

    * warunki końcowe
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje poziom 1 i tryb TR
    Oraz DMI pokazuje prędkość pociągu 0 km/h
    Oraz ponadto DMI żąda potwierdzenia trybu TR
    Oraz ponadto przez 10 s hamowanie awaryjne jest wdrożone
