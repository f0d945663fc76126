# language: pl
@card:utk/2.11 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:5.9.2.2
@srs:5.9.2.3
@srs:4.6.2/OS-FS
@finding:F03 @finding:F06 @finding:F66 @finding:F68 @finding:F81 @finding:F82 @finding:F83
Funkcja: 2.11 Wyjazd z posterunku na sygnał zastępczy w poziomie 2
  Na sygnał Sz RBC nie daje zezwolenia. Pociąg jedzie w trybie SR do następnego semafora.

  Szablon scenariusza: Wariant <wariant>: wyjazd od semafora <semafor>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "<semafor>", w poziomie 2, w trybie FS
    Oraz semafor "<semafor>" wskazuje sygnał S1 Stój
    Oraz dyżurny ruchu przestawia semafor "<następny>" na Stój
    Oraz dyżurny ruchu nastawia przebieg od semafora "<dalszy>"

    * krok 1: dyżurny ruchu podaje sygnał zastępczy
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "<semafor>"
    Wtedy semafor "<semafor>" wskazuje sygnał zastępczy Sz
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "<semafor>"

    * krok 2: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 2 i tryb SR [F66]
    Oraz ponadto DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F66]
    Oraz ponadto pociąg wysyła do RBC raport o pozycji (tryb SR)
    Kiedy [wariant: 2] maszynista wprowadza dla trybu SR prędkość 30 km/h i odległość do miejsca 100 m za semaforem "<następny>" [F82]
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną <prędkość SR> [F68]

    * krok 3: dojazd do następnego semafora
    Kiedy maszynista jedzie z prędkością do <prędkość SR>
    Oraz pociąg jedzie, aż znajdzie się 100 m za semaforem "<semafor>"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość maksymalną <prędkość SR>
    Kiedy maszynista zatrzymuje pociąg 60 m przed semaforem "<następny>"
    # Odległość sięga 100 m za semafor, ale liczy się od maksymalnego bezpiecznego czoła.
    Wtedy [wariant: 2] urządzenia pokładowe nadzorują cel, który leży 80 m za semaforem "<następny>" [F82]
    Oraz DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: semafor zezwala na jazdę; pociąg żąda MA
    Kiedy dyżurny ruchu nastawia przebieg od semafora "<następny>"
    Wtedy semafor "<następny>" wskazuje sygnał zezwalający
    Kiedy maszynista wybiera funkcję Start [F83]
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (profil trybu)
    Oraz DMI pokazuje poziom 2 i tryb OS [F06]
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 20 km/h

    * krok 5: minięcie semafora
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się przy semaforze "<następny>", DMI pokazuje poziom 2 i tryb OS [F03]
    Oraz zanim pociąg znajdzie się 30 m za semaforem "<następny>", DMI pokazuje poziom 2 i tryb FS [F83]
    Oraz DMI pokazuje prędkość maksymalną według linii

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:wariant-1 @variant:next-block-signal
    Przykłady: Prędkość ze zmiennych narodowych; następny jest semafor odstępowy
      | wariant | prędkość SR | semafor | następny | dalszy |
      | 1       | 40 km/h     | C       | 92       | K      |

    @variant:wariant-1 @variant:next-entry-signal
    Przykłady: Prędkość ze zmiennych narodowych; następny jest semafor wjazdowy
      | wariant | prędkość SR | semafor | następny | dalszy |
      | 1       | 40 km/h     | M       | P        | R      |

    @variant:wariant-2 @srs:4.4.11.1.5 @srs:3.11.7.1.3 @srs:4.4.11.1.3.b @variant:next-block-signal
    Przykłady: Prędkość i odległość od maszynisty; następny jest semafor odstępowy
      | wariant | prędkość SR | semafor | następny | dalszy |
      | 2       | 30 km/h     | C       | 92       | K      |

    @variant:wariant-2 @srs:4.4.11.1.5 @srs:3.11.7.1.3 @srs:4.4.11.1.3.b @variant:next-entry-signal
    Przykłady: Prędkość i odległość od maszynisty; następny jest semafor wjazdowy
      | wariant | prędkość SR | semafor | następny | dalszy |
      | 2       | 30 km/h     | M       | P        | R      |
