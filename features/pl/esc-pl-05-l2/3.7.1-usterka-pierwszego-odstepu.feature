# language: pl
@card:esc-pl-05-l2/3.7.1 @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @srs:3.11.10.1 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS
@srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:4.4.11.1.7 @srs:5.9.2.3 @srs:4.6.2/OS-FS
@finding:F03 @finding:F04 @finding:F22 @finding:F25 @finding:F26 @finding:F27
Funkcja: 3.7.1 Usterka pierwszego odstępu samoczynnej blokady liniowej
  Pociąg wyjeżdża z funkcją Pomiń i jedzie w trybie SR. Zezwolenie odzyskuje przed następnym semaforem odstępowym.
  Formy zezwolenia dyżurnego ruchu ETCS nie zna: dla pociągu wszystkie trzy wyglądają tak samo.

  Szablon scenariusza: MA przychodzi <MA>
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz pociąg 5310 stoi 60 m przed semaforem "C", w poziomie 2, w trybie FS
    Oraz [MA: w ruchu] RBC daje MA pociągowi w trybie SR także w ruchu
    Oraz [MA: na postoju] RBC daje MA pociągowi w trybie SR dopiero na postoju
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
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy semaforze "C" [F25]
    Oraz panel RBC pokazuje pociąg 5310

    * krok 3: maszynista przyjmuje zezwolenie dyżurnego ruchu
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie RBC nie wysyła do pociągu zezwolenia na jazdę [F25]
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy semaforze "C" [F25]
    Oraz panel RBC pokazuje pociąg 5310

    * krok 4: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb SR)
    Oraz DMI pokazuje poziom 2 i tryb SR
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h

    * krok 5: pociąg mija semafor z aktywną funkcją Pomiń
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg jedzie, aż znajdzie się przy semaforze "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI pokazuje prędkość maksymalną 20 km/h
    Oraz panel RBC pokazuje pociąg 5310

    * krok 6: jazda przez uszkodzony odstęp
    Wtedy ponadto zanim pociąg znajdzie się 50 m za semaforem "C", DMI nie pokazuje symbolu aktywnej funkcji Pomiń [F25]
    Kiedy pociąg jedzie, aż znajdzie się 500 m za semaforem "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto DMI pokazuje prędkość maksymalną według zmiennej narodowej trybu SR [F25]
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 7: 150 m przed semaforem odstępowym maszynista wybiera Start
    Kiedy pociąg jedzie, aż znajdzie się 300 m przed semaforem "137"
    Oraz maszynista jedzie z prędkością do 20 km/h
    Oraz pociąg jedzie, aż znajdzie się 150 m przed semaforem "137"
    Oraz maszynista wybiera funkcję Start
    Wtedy ponadto pociąg wysyła do RBC żądanie MA

    * krok 8: maszynista czeka na zezwolenie
    Wtedy [MA: w ruchu] ponadto prędkość pociągu wynosi 20 km/h [F26]
    Kiedy [MA: na postoju] maszynista zatrzymuje pociąg 25 m przed semaforem "137" [F26]
    Wtedy [MA: na postoju] ponadto DMI pokazuje poziom 2 i tryb SR
    Oraz [MA: na postoju] ponadto RBC nie wysyła do pociągu zezwolenia na jazdę

    * krok 8b: RBC wysyła MA z profilem OS
    Wtedy [MA: w ruchu] RBC wysyła do pociągu zezwolenie na jazdę (profil trybu)
    Oraz [MA: na postoju] w ciągu 60 s RBC wysyła do pociągu zezwolenie na jazdę (profil trybu)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h [F03]

    * krok 9: maszynista potwierdza tryb OS i jedzie dalej
    Kiedy maszynista potwierdza tryb OS
    Oraz maszynista doprowadza prędkość do 20 km/h
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz DMI pokazuje prędkość maksymalną 20 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 10: koniec obszaru OS
    Wtedy dopóki pociąg nie znajdzie się przy styku semafora "137", DMI pokazuje poziom 2 i tryb OS [F27]
    Oraz zanim pociąg znajdzie się 50 m za stykiem semafora "137", DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 11: jazda według MA
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 100 km/h)
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:ma-while-moving @variant:substitute-signal
    Przykłady: MA przychodzi podczas jazdy; sygnał zastępczy
      | MA      | zezwolenie                           | sygnał              |
      | w ruchu | podaje sygnał zastępczy na semaforze | sygnał zastępczy Sz |

    @variant:ma-while-moving @variant:written-order
    Przykłady: MA przychodzi podczas jazdy; rozkaz pisemny
      | MA      | zezwolenie                                 | sygnał         |
      | w ruchu | wydaje rozkaz pisemny na minięcie semafora | sygnał S1 Stój |

    @variant:ma-while-moving @variant:verbal-order
    Przykłady: MA przychodzi podczas jazdy; polecenie ustne
      | MA      | zezwolenie                                  | sygnał         |
      | w ruchu | wydaje polecenie ustne na minięcie semafora | sygnał S1 Stój |

    @variant:ma-after-stopping @variant:substitute-signal
    Przykłady: MA przychodzi dopiero po zatrzymaniu; sygnał zastępczy
      | MA         | zezwolenie                           | sygnał              |
      | na postoju | podaje sygnał zastępczy na semaforze | sygnał zastępczy Sz |

    @variant:ma-after-stopping @variant:written-order
    Przykłady: MA przychodzi dopiero po zatrzymaniu; rozkaz pisemny
      | MA         | zezwolenie                                 | sygnał         |
      | na postoju | wydaje rozkaz pisemny na minięcie semafora | sygnał S1 Stój |

    @variant:ma-after-stopping @variant:verbal-order
    Przykłady: MA przychodzi dopiero po zatrzymaniu; polecenie ustne
      | MA         | zezwolenie                                  | sygnał         |
      | na postoju | wydaje polecenie ustne na minięcie semafora | sygnał S1 Stój |
