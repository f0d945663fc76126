# language: pl
@card:esc-pl-05-l2/3.7.1 @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @srs:3.11.10.1 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS
@srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:4.4.11.1.7 @srs:5.9.2.3 @srs:4.6.2/OS-FS
@finding:F03 @finding:F04 @finding:F22 @finding:F25 @finding:F26 @finding:F27
Funkcja: 3.7.1 Usterka pierwszego odstępu samoczynnej blokady liniowej
  Pociąg wyjeżdża z funkcją Pomiń i jedzie w trybie SR. Zezwolenie odzyskuje przed następnym semaforem odstępowym.
  Formy zezwolenia dyżurnego ruchu ETCS nie zna: dla pociągu wszystkie trzy wyglądają tak samo.

  @variant:ma-while-moving
  Szablon scenariusza: MA przychodzi podczas jazdy
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz od km 4,5 do km 21,2 prędkość drogowa wynosi 140 km/h, a według kategorii pociągu 160 km/h (150 mm), 180 km/h (165 mm)
    Oraz pociąg 5310 stoi 60 m przed semaforem "C", w poziomie 2, w trybie FS
    Oraz RBC daje MA pociągowi w trybie SR także w ruchu
    Oraz odstęp za semaforem "C" wykazuje zajętość

    * krok 1: pociąg stoi przed semaforem wyjazdowym
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: przebieg jest nastawiony, ale semafor nie podaje sygnału zezwalającego
    Kiedy dyżurny ruchu nastawia przebieg od semafora "C"
    Wtedy semafor "C" wskazuje sygnał S1 Stój
    Kiedy dyżurny ruchu <zezwolenie> "C"
    Wtedy semafor "C" wskazuje <sygnał>
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy semaforze "C"
    Oraz panel RBC pokazuje pociąg 5310

    * krok 3: maszynista przyjmuje zezwolenie dyżurnego ruchu
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie RBC nie wysyła do pociągu zezwolenia na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy semaforze "C"
    Oraz panel RBC pokazuje pociąg 5310

    * krok 4: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb SR)
    Oraz DMI pokazuje poziom 2 i tryb SR
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę
    Oraz DMI nie pokazuje prędkości dopuszczalnej
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia
    Wtedy DMI pokazuje prędkość dopuszczalną 20 km/h

    * krok 5: pociąg mija semafor z aktywną funkcją Pomiń
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg jedzie, aż znajdzie się przy semaforze "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI pokazuje prędkość dopuszczalną 20 km/h
    Oraz panel RBC pokazuje pociąg 5310

    * krok 6: jazda przez uszkodzony odstęp
    Wtedy zanim pociąg znajdzie się 50 m za semaforem "C", DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Kiedy pociąg jedzie, aż znajdzie się 500 m za semaforem "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje prędkość dopuszczalną 40 km/h
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 7: 150 m przed semaforem odstępowym maszynista wybiera Start
    Kiedy pociąg jedzie, aż znajdzie się 300 m przed semaforem "137"
    Oraz maszynista jedzie z prędkością do 20 km/h
    Oraz pociąg jedzie, aż znajdzie się 150 m przed semaforem "137"
    Oraz maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA

    * krok 8: maszynista czeka na zezwolenie
    Wtedy prędkość pociągu wynosi 20 km/h

    * krok 8b: RBC wysyła MA z profilem OS
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę (pakiet 80)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz DMI nie pokazuje prędkości dopuszczalnej
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia
    Wtedy DMI pokazuje prędkość dopuszczalną 20 km/h

    * krok 9: maszynista potwierdza tryb OS i jedzie dalej
    Kiedy maszynista potwierdza tryb OS
    Oraz maszynista doprowadza prędkość do 20 km/h
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz DMI pokazuje prędkość dopuszczalną 20 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 10: koniec obszaru OS
    Wtedy dopóki pociąg nie znajdzie się 50 m za semaforem "137", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 100 m za semaforem "137", DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 11: jazda według MA
    Kiedy maszynista doprowadza prędkość do 100 km/h
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:substitute-signal
    Przykłady: Sygnał zastępczy
      | zezwolenie                           | sygnał              |
      | podaje sygnał zastępczy na semaforze | sygnał zastępczy Sz |

    @variant:written-order
    Przykłady: Rozkaz pisemny
      | zezwolenie                                 | sygnał         |
      | wydaje rozkaz pisemny na minięcie semafora | sygnał S1 Stój |

    @variant:verbal-order
    Przykłady: Polecenie ustne
      | zezwolenie                                  | sygnał         |
      | wydaje polecenie ustne na minięcie semafora | sygnał S1 Stój |

  @variant:ma-after-stopping
  Szablon scenariusza: MA przychodzi dopiero po zatrzymaniu
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz od km 4,5 do km 21,2 prędkość drogowa wynosi 140 km/h, a według kategorii pociągu 160 km/h (150 mm), 180 km/h (165 mm)
    Oraz pociąg 5310 stoi 60 m przed semaforem "C", w poziomie 2, w trybie FS
    Oraz RBC daje MA pociągowi w trybie SR dopiero na postoju
    Oraz odstęp za semaforem "C" wykazuje zajętość

    * krok 1: pociąg stoi przed semaforem wyjazdowym
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: przebieg jest nastawiony, ale semafor nie podaje sygnału zezwalającego
    Kiedy dyżurny ruchu nastawia przebieg od semafora "C"
    Wtedy semafor "C" wskazuje sygnał S1 Stój
    Kiedy dyżurny ruchu <zezwolenie> "C"
    Wtedy semafor "C" wskazuje <sygnał>
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy semaforze "C"
    Oraz panel RBC pokazuje pociąg 5310

    * krok 3: maszynista przyjmuje zezwolenie dyżurnego ruchu
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie RBC nie wysyła do pociągu zezwolenia na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy semaforze "C"
    Oraz panel RBC pokazuje pociąg 5310

    * krok 4: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb SR)
    Oraz DMI pokazuje poziom 2 i tryb SR
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę
    Oraz DMI nie pokazuje prędkości dopuszczalnej
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia
    Wtedy DMI pokazuje prędkość dopuszczalną 20 km/h

    * krok 5: pociąg mija semafor z aktywną funkcją Pomiń
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg jedzie, aż znajdzie się przy semaforze "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI pokazuje prędkość dopuszczalną 20 km/h
    Oraz panel RBC pokazuje pociąg 5310

    * krok 6: jazda przez uszkodzony odstęp
    Wtedy zanim pociąg znajdzie się 50 m za semaforem "C", DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Kiedy pociąg jedzie, aż znajdzie się 500 m za semaforem "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje prędkość dopuszczalną 40 km/h
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 7: 150 m przed semaforem odstępowym maszynista wybiera Start
    Kiedy pociąg jedzie, aż znajdzie się 300 m przed semaforem "137"
    Oraz maszynista jedzie z prędkością do 20 km/h
    Oraz pociąg jedzie, aż znajdzie się 150 m przed semaforem "137"
    Oraz maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA

    * krok 8: maszynista czeka na zezwolenie
    Kiedy maszynista zatrzymuje pociąg 25 m przed semaforem "137"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz RBC nie wysyła do pociągu zezwolenia na jazdę

    * krok 8b: RBC wysyła MA z profilem OS
    Wtedy w ciągu 60 s RBC wysyła do pociągu zezwolenie na jazdę (pakiet 80)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz DMI nie pokazuje prędkości dopuszczalnej
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia
    Wtedy DMI pokazuje prędkość dopuszczalną 20 km/h

    * krok 9: maszynista potwierdza tryb OS i jedzie dalej
    Kiedy maszynista potwierdza tryb OS
    Oraz maszynista doprowadza prędkość do 20 km/h
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz DMI pokazuje prędkość dopuszczalną 20 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 10: koniec obszaru OS
    Wtedy dopóki pociąg nie znajdzie się 50 m za semaforem "137", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 100 m za semaforem "137", DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 11: jazda według MA
    Kiedy maszynista doprowadza prędkość do 100 km/h
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:substitute-signal
    Przykłady: Sygnał zastępczy
      | zezwolenie                           | sygnał              |
      | podaje sygnał zastępczy na semaforze | sygnał zastępczy Sz |

    @variant:written-order
    Przykłady: Rozkaz pisemny
      | zezwolenie                                 | sygnał         |
      | wydaje rozkaz pisemny na minięcie semafora | sygnał S1 Stój |

    @variant:verbal-order
    Przykłady: Polecenie ustne
      | zezwolenie                                  | sygnał         |
      | wydaje polecenie ustne na minięcie semafora | sygnał S1 Stój |
