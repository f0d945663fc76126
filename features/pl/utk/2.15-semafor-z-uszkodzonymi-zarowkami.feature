# language: pl
@card:utk/2.15 @finding:F08 @finding:F69
Funkcja: 2.15 Minięcie semafora blokady samoczynnej z sygnałem Stój przy uszkodzonych żarówkach
  Semafor wskazuje Stój, choć odstęp jest wolny. RBC kieruje się stanem blokady, a nie światłami semafora.

  Scenariusz: Pociąg mija semafor w pełnym nadzorze
    Zakładając, że próba odbywa się na linii "L2"
    Oraz semafor "106" ma przepalone żarówki sygnałów zezwalających
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 150 m przed zasięgiem RBC do semafora "106", w poziomie 2, w trybie FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "106"

    * krok 1: jazda obok semafora
    Wtedy w ciągu 30 s RBC wysyła do pociągu zezwolenie na jazdę (bez profilu trybu) [F08]
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA
    Kiedy pociąg jedzie, aż znajdzie się 10 m przed semaforem "106"
    Wtedy semafor "106" wskazuje sygnał S1 Stój
    Oraz dopóki pociąg nie znajdzie się 300 m za semaforem "106", DMI pokazuje poziom 2 i tryb FS [F69]

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto prędkość pociągu wynosi 60 km/h
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
