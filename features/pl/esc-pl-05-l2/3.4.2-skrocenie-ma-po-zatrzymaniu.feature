# language: pl
@card:esc-pl-05-l2/3.4.2 @srs:3.8.5.1.a @srs:3.16.3.5.1 @finding:F05 @finding:F16 @finding:F17
Funkcja: 3.4.2 Skrócenie MA po zatrzymaniu pociągu na stacji
  Po rozwiązaniu przebiegu wjazdowego RBC skraca zezwolenie stojącego pociągu do jego czoła.

  @variant:train-stays
  Szablon scenariusza: Pociąg pozostaje w miejscu
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz od km 4,5 do km 21,2 prędkość drogowa wynosi 140 km/h, a według kategorii pociągu 160 km/h (150 mm), 180 km/h (165 mm)
    Oraz RBC skraca MA do czoła pociągu po <postój> postoju na stacji, z prędkością dojazdu 0 km/h
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz pociąg 5310 jedzie z prędkością 100 km/h na km 17,5, w poziomie 2, w trybie FS
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 1: jazda w obszarze poziomu 2
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: przebieg wyjazdowy nie jest nastawiony
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "M"
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 3: pociąg wjeżdża na stację
    Kiedy sieć GSM-R gubi najbliższe potwierdzenie wysłane przez pociąg
    Oraz pociąg mija semafor "K"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje prędkość dopuszczalną powyżej 0 km/h
    Oraz DMI pokazuje odległość do celu, który leży przy semaforze "M"
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 4: pociąg zatrzymuje się 50 m przed semaforem
    Kiedy maszynista zatrzymuje pociąg 50 m przed semaforem "M"
    Wtedy pociąg wysyła do RBC raport o pozycji (V_TRAIN = 0)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje prędkość dopuszczalną powyżej 0 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 5: RBC skraca MA do czoła pociągu
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "K"
    Oraz przez <bez zmian> DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"
    Oraz w ciągu 10 s RBC wysyła do pociągu zezwolenie na jazdę (M_ACK = 1)
    Oraz pociąg wysyła do RBC potwierdzenie odbioru
    Oraz w ciągu 7 s RBC wysyła do pociągu zezwolenie na jazdę (M_ACK = 1)
    Oraz pociąg wysyła do RBC potwierdzenie odbioru
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 0 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 skrócone do jego czoła

    * krok 6: przebieg wyjazdowy nadal nie jest nastawiony
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "M"
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 7: pociąg nie rusza
    Wtedy przez 30 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 0 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 skrócone do jego czoła
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:shortened-on-standstill-report
    Przykłady: Po raporcie o postoju
      | postój | bez zmian |
      | 0 s    | 1 s       |

    @variant:shortened-after-30-s
    Przykłady: Po 30 s postoju
      | postój | bez zmian |
      | 30 s   | 25 s      |

  @variant:train-moves @srs:3.13.10.2.6 @srs:4.6.2/FS-TR @srs:4.6.3/16
  Szablon scenariusza: Pociąg rusza mimo skróconego MA
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz od km 4,5 do km 21,2 prędkość drogowa wynosi 140 km/h, a według kategorii pociągu 160 km/h (150 mm), 180 km/h (165 mm)
    Oraz RBC skraca MA do czoła pociągu po <postój> postoju na stacji, z prędkością dojazdu 10 km/h
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz pociąg 5310 jedzie z prędkością 100 km/h na km 17,5, w poziomie 2, w trybie FS
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 1: jazda w obszarze poziomu 2
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 160 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: przebieg wyjazdowy nie jest nastawiony
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "M"
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 3: pociąg wjeżdża na stację
    Kiedy pociąg mija semafor "K"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje prędkość dopuszczalną powyżej 0 km/h
    Oraz DMI pokazuje odległość do celu, który leży przy semaforze "M"
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 4: pociąg zatrzymuje się 50 m przed semaforem
    Kiedy maszynista zatrzymuje pociąg 50 m przed semaforem "M"
    Wtedy pociąg wysyła do RBC raport o pozycji (V_TRAIN = 0)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje prędkość dopuszczalną powyżej 0 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 5: RBC skraca MA do czoła pociągu
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "K"
    Oraz przez <bez zmian> DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"
    Oraz w ciągu 10 s RBC wysyła do pociągu zezwolenie na jazdę (M_ACK = 1)
    Oraz pociąg wysyła do RBC potwierdzenie odbioru
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 0 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 skrócone do jego czoła

    * krok 6: przebieg wyjazdowy nadal nie jest nastawiony
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "M"
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 7: pociąg rusza
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista nie zważa na sygnały
    Oraz maszynista jedzie z prędkością do 5 km/h
    Wtedy zanim pociąg znajdzie się 20 m przed semaforem "M", DMI pokazuje poziom 2 i tryb TR
    Oraz hamowanie nagłe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: minięcie EoA lub LoA
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * warunki końcowe
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje poziom 2 i tryb TR
    Oraz czoło pociągu jest przed semaforem "M"

    @variant:shortened-on-standstill-report
    Przykłady: Po raporcie o postoju
      | postój | bez zmian |
      | 0 s    | 1 s       |

    @variant:shortened-after-30-s
    Przykłady: Po 30 s postoju
      | postój | bez zmian |
      | 30 s   | 25 s      |
