# language: pl
@card:esc-pl-l1ls/3.2 @srs:5.10.1.3 @srs:5.19.2.3 @srs:5.19.4.1 @srs:4.6.3/71
@finding:F01 @finding:F39 @finding:F40 @finding:F41 @finding:F42
Funkcja: 3.2 Wjazd do obszaru ETCS poziomu 1 LS
  Pociąg wjeżdża z linii niewyposażonej i na granicy przechodzi w tryb LS (Ograniczony Nadzór).

  Założenia:
    Zakładając, że próba odbywa się na linii "L1LS"
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"

  @srs:4.6.2/UN-LS @srs:5.10.4.4/from-L0
  Scenariusz: Wjazd z poziomu 0
    Zakładając, że pojazd nie ma SHP
    Oraz pociąg 5310 jedzie z prędkością 80 km/h 200 m przed grupą balis "ZWE", w poziomie 0, w trybie UN

    * krok 1: przejazd nad grupą balis zapowiadającą
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI pokazuje poziom 0 i tryb UN
    Oraz DMI zapowiada poziom 1
    Oraz JRU zapisuje telegram balisy (grupa "ZWE"; pakiet 3)
    # Tryb UN nie pokazuje prędkości dopuszczalnej. Domyślna wynosi 100 km/h.
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista doprowadza prędkość do 102 km/h
    Wtedy DMI pokazuje stan normalny
    Kiedy maszynista znów przestrzega ograniczeń i sygnałów
    Oraz maszynista doprowadza prędkość do 80 km/h

    * krok 2: przejazd nad grupą balis na granicy
    Kiedy pociąg mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz DMI żąda potwierdzenia trybu LS
    Oraz DMI odtwarza dźwięk informacyjny
    Kiedy maszynista potwierdza tryb LS
    Wtedy DMI nie żąda żadnego potwierdzenia

    * krok 3: koniec pociągu mija grupę balis
    Kiedy koniec pociągu mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz DMI nie żąda żadnego potwierdzenia
    Oraz DMI nie odtwarza żadnego dźwięku

    * warunki końcowe
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz w całej próbie DMI nie żąda potwierdzenia przejścia do poziomu 1
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:4.6.2/SN-LS @srs:5.10.4.4/from-NTC
  Scenariusz: Wjazd z poziomu NTC
    Zakładając, że pojazd ma SHP
    Oraz pociąg 5310 jedzie z prędkością 80 km/h 200 m przed grupą balis "ZWE", w poziomie NTC, w trybie SN

    * krok 1: przejazd nad grupą balis zapowiadającą
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz SHP jest aktywne
    Oraz DMI zapowiada poziom 1
    Oraz JRU zapisuje telegram balisy (grupa "ZWE"; pakiet 3)

    * krok 2: przejazd nad grupą balis na granicy
    Kiedy pociąg mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz DMI żąda potwierdzenia przejścia do poziomu 1
    Kiedy maszynista potwierdza przejście do poziomu 1
    # DMI robi sekundę przerwy między dwoma żądaniami (DMI 5.4.1.9).
    Wtedy w ciągu 3 s DMI żąda potwierdzenia trybu LS
    Oraz DMI odtwarza dźwięk informacyjny
    Kiedy maszynista potwierdza tryb LS
    Wtedy DMI nie żąda żadnego potwierdzenia

    * krok 3: koniec pociągu mija grupę balis
    Kiedy koniec pociągu mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz DMI nie żąda żadnego potwierdzenia
    Oraz DMI nie odtwarza żadnego dźwięku

    * warunki końcowe
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz SHP nie jest aktywne
    # Urządzenia mogą nie zdążyć przyjąć dwóch potwierdzeń w 5 s i wtedy słusznie hamują aż do drugiego.
    Oraz żadne hamowanie nie zostaje wdrożone
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone
