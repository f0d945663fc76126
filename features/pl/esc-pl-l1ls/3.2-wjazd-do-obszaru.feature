# language: pl
@card:esc-pl-l1ls/3.2 @srs:5.10.1.3 @srs:5.19.2.3 @srs:5.19.4.1 @srs:4.6.3/71
@finding:F01 @finding:F39 @finding:F40 @finding:F41 @finding:F42
Funkcja: 3.2 Wjazd do obszaru ETCS poziomu 1 LS
  Pociąg wjeżdża z linii niewyposażonej i na granicy przechodzi w tryb LS (Ograniczony Nadzór).

  Szablon scenariusza: Wjazd z poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L1LS"
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością 80 km/h 200 m przed grupą balis "ZWE", w poziomie <poziom>, w trybie <tryb>

    * krok 1: przejazd nad grupą balis zapowiadającą
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz [poziom: NTC] ponadto SHP jest aktywne
    Oraz DMI zapowiada poziom 1 [F39]
    Oraz JRU zapisuje telegram balisy (grupa "ZWE"; zmienne narodowe) [F01]
    # Tryb UN nie pokazuje prędkości maksymalnej. Domyślna wynosi 100 km/h.
    Kiedy [poziom: 0] maszynista nie zważa na ograniczenia prędkości
    Oraz [poziom: 0] maszynista doprowadza prędkość do 102 km/h
    Wtedy [poziom: 0] DMI pokazuje stan normalny [F01]
    Kiedy [poziom: 0] maszynista znów przestrzega ograniczeń i sygnałów
    Oraz [poziom: 0] maszynista doprowadza prędkość do 80 km/h

    * krok 2: przejazd nad grupą balis na granicy
    Kiedy pociąg mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz [poziom: 0] DMI żąda potwierdzenia trybu LS [F40]
    Oraz [poziom: NTC] DMI żąda potwierdzenia przejścia do poziomu 1
    Kiedy [poziom: NTC] maszynista potwierdza przejście do poziomu 1
    # DMI robi sekundę przerwy między dwoma żądaniami (DMI 5.4.1.9).
    Wtedy [poziom: NTC] w ciągu 3 s DMI żąda potwierdzenia trybu LS [F40]
    Oraz ponadto DMI odtwarza dźwięk informacyjny [F42]
    Kiedy maszynista potwierdza tryb LS [F40]
    Wtedy ponadto DMI nie żąda żadnego potwierdzenia

    * krok 3: koniec pociągu mija grupę balis
    Kiedy koniec pociągu mija grupę balis "A"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F41]
    Oraz DMI nie odtwarza żadnego dźwięku [F41]

    * warunki końcowe
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz [poziom: 0] ponadto w całej próbie DMI nie żąda potwierdzenia przejścia do poziomu 1
    Oraz [poziom: 0] ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
    Oraz [poziom: NTC] ponadto SHP nie jest aktywne
    # Urządzenia mogą nie zdążyć przyjąć dwóch potwierdzeń w 5 s i wtedy słusznie hamują aż do drugiego.
    Oraz [poziom: NTC] ponadto żadne hamowanie nie zostaje wdrożone
    Oraz [poziom: NTC] ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone

    @srs:4.6.2/UN-LS @srs:5.10.4.4/from-L0
    Przykłady: Wjazd z poziomu 0
      | poziom | tryb | wyposażenie |
      | 0      | UN   | nie ma SHP  |

    @srs:4.6.2/SN-LS @srs:5.10.4.4/from-NTC
    Przykłady: Wjazd z poziomu NTC
      | poziom | tryb | wyposażenie |
      | NTC    | SN   | ma SHP      |
