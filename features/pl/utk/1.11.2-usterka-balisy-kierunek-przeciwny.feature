# language: pl
@card:utk/1.11.2 @srs:3.16.2.4.1.a @srs:3.16.2.6.1 @srs:3.16.2.6.2 @srs:3.14.1.6 @finding:F71
Funkcja: 1.11.2 Usterka eurobalisy na szlaku, jazda w kierunku przeciwnym do nominalnego
  Usterka grupy balis dla przeciwnego kierunku nie wywołuje trybu TR.
  Komunikat o niej pojawia się jednak tylko razem z hamowaniem służbowym.

  Scenariusz: Jedna z balis przy semaforze dla przeciwnego kierunku nie odpowiada
    Zakładając, że próba odbywa się na linii "L1"
    Oraz balisa 2 grupy "89N" nie odpowiada
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 300 m przed grupą balis "89N", w poziomie 1, w trybie FS

    * krok 1: przejazd nad uszkodzoną grupą balis
    Wtedy ponadto DMI nie pokazuje komunikatu systemowego: błąd odczytu balisy
    Kiedy pociąg mija grupę balis "89N"
    Wtedy DMI pokazuje komunikat systemowy: błąd odczytu balisy
    Oraz ponadto JRU zapisuje błąd grupy balis
    Oraz ponadto hamowanie służbowe jest wdrożone [F71]
    Oraz ponadto DMI pokazuje poziom 1 i tryb FS

    * warunki końcowe
    Kiedy pociąg zatrzymuje się
    Wtedy ponadto DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto hamowanie służbowe jest zwolnione
    Oraz ponadto DMI pokazuje prędkość maksymalną 0 km/h
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
