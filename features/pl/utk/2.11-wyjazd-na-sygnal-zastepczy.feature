# language: pl
@card:utk/2.11 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:5.9.2.2
@srs:5.9.2.3
@srs:4.6.2/OS-FS
@finding:F03 @finding:F06 @finding:F66 @finding:F68 @finding:F81 @finding:F82 @finding:F83
Funkcja: 2.11 Wyjazd z posterunku na sygnał zastępczy
  Na sygnał Sz RBC nie daje zezwolenia. Pociąg jedzie w trybie SR do następnego semafora.

  @variant:wariant-1
  Szablon scenariusza: Wariant 1: prędkość według zmiennych narodowych
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "<semafor>", w poziomie 2, w trybie FS
    Oraz semafor "<semafor>" wskazuje sygnał S1 Stój
    Oraz dyżurny ruchu przestawia semafor "<następny>" na Stój
    Oraz dyżurny ruchu nastawia przebieg od semafora "<dalszy>"

    * krok 1: dyżurny ruchu podaje sygnał zastępczy
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "<semafor>"
    Wtedy semafor "<semafor>" wskazuje sygnał zastępczy Sz
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "<semafor>"

    * krok 2: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI nie żąda żadnego potwierdzenia
    Oraz pociąg wysyła do RBC raport o pozycji (tryb SR)
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 40 km/h

    * krok 3: dojazd do następnego semafora
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg jedzie, aż znajdzie się 100 m za semaforem "<semafor>"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 40 km/h
    Kiedy maszynista zatrzymuje pociąg 60 m przed semaforem "<następny>"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: semafor zezwala na jazdę; pociąg żąda MA
    Kiedy dyżurny ruchu nastawia przebieg od semafora "<następny>"
    Wtedy semafor "<następny>" wskazuje sygnał zezwalający
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (pakiet 80)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h

    * krok 5: minięcie semafora
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się przy semaforze "<następny>", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 30 m za semaforem "<następny>", DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:next-block-signal
    Przykłady: Następny jest semafor odstępowy
      | semafor | następny | dalszy |
      | C       | 92       | K      |

    @variant:next-entry-signal
    Przykłady: Następny jest semafor wjazdowy
      | semafor | następny | dalszy |
      | M       | P        | R      |

  @variant:wariant-2 @srs:4.4.11.1.5 @srs:3.11.7.1.3 @srs:4.4.11.1.3.b
  Szablon scenariusza: Wariant 2: prędkość i odległość podaje maszynista
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "<semafor>", w poziomie 2, w trybie FS
    Oraz semafor "<semafor>" wskazuje sygnał S1 Stój
    Oraz dyżurny ruchu przestawia semafor "<następny>" na Stój
    Oraz dyżurny ruchu nastawia przebieg od semafora "<dalszy>"

    * krok 1: dyżurny ruchu podaje sygnał zastępczy
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "<semafor>"
    Wtedy semafor "<semafor>" wskazuje sygnał zastępczy Sz
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "<semafor>"

    * krok 2: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI nie żąda żadnego potwierdzenia
    Oraz pociąg wysyła do RBC raport o pozycji (tryb SR)
    Kiedy maszynista wprowadza dla trybu SR prędkość 30 km/h i odległość 1560 m
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 30 km/h

    * krok 3: dojazd do następnego semafora
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Oraz pociąg jedzie, aż znajdzie się 100 m za semaforem "<semafor>"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 30 km/h
    Kiedy maszynista zatrzymuje pociąg 60 m przed semaforem "<następny>"
    # Odległość sięga 100 m za semafor, ale liczy się od maksymalnego bezpiecznego czoła.
    Wtedy urządzenia pokładowe nadzorują cel, który leży 80 m za semaforem "<następny>"
    Oraz DMI pokazuje poziom 2 i tryb SR
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: semafor zezwala na jazdę; pociąg żąda MA
    Kiedy dyżurny ruchu nastawia przebieg od semafora "<następny>"
    Wtedy semafor "<następny>" wskazuje sygnał zezwalający
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (pakiet 80)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h

    * krok 5: minięcie semafora
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się przy semaforze "<następny>", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 30 m za semaforem "<następny>", DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:next-block-signal
    Przykłady: Następny jest semafor odstępowy
      | semafor | następny | dalszy |
      | C       | 92       | K      |

    @variant:next-entry-signal
    Przykłady: Następny jest semafor wjazdowy
      | semafor | następny | dalszy |
      | M       | P        | R      |
