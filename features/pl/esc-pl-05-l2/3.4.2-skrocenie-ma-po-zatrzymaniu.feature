# language: pl
@card:esc-pl-05-l2/3.4.2 @srs:3.8.5.1.a @srs:3.16.3.5.1 @finding:F05 @finding:F16 @finding:F17
Funkcja: 3.4.2 Skrócenie MA przy zatrzymaniu na stacji
  Po rozwiązaniu przebiegu wjazdowego RBC skraca zezwolenie stojącego pociągu do jego czoła.

  Szablon scenariusza: Pociąg <pociąg> po skróceniu MA
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz [skrócenie: po raporcie] RBC skraca MA do czoła pociągu po raporcie o zatrzymaniu na stacji, z prędkością dojazdu <prędkość dojazdu>
    Oraz [skrócenie: po 30 s] RBC skraca MA do czoła pociągu po 30 s postoju na stacji, z prędkością dojazdu <prędkość dojazdu>
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 2200 m przed semaforem "K", w poziomie 2, w trybie FS
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 1: jazda w obszarze poziomu 2
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: przebieg wyjazdowy nie jest nastawiony
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "M"
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 3: pociąg wjeżdża na stację
    Kiedy [pociąg: stoi] sieć GSM-R gubi najbliższe potwierdzenie wysłane przez pociąg
    Oraz pociąg mija semafor "K"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 0 km/h [F05]
    Oraz DMI pokazuje prędkość maksymalną powyżej 0 km/h [F05]
    Oraz ponadto DMI pokazuje odległość do celu, który leży przy semaforze "M"
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 4: pociąg zatrzymuje się 50 m przed semaforem
    Kiedy maszynista zatrzymuje pociąg 50 m przed semaforem "M"
    Wtedy pociąg wysyła do RBC raport o pozycji (postój)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 0 km/h [F05]
    Oraz DMI pokazuje prędkość maksymalną powyżej 0 km/h [F05]
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 5: RBC skraca MA do czoła pociągu
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "K"
    Oraz ponadto przez <bez zmian> DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"
    Oraz w ciągu 10 s RBC wysyła do pociągu zezwolenie na jazdę (z żądaniem potwierdzenia) [F16]
    Oraz pociąg wysyła do RBC potwierdzenie odbioru [F16]
    Oraz [pociąg: stoi] w ciągu 7 s RBC wysyła do pociągu zezwolenie na jazdę (z żądaniem potwierdzenia) [F16]
    Oraz [pociąg: stoi] pociąg wysyła do RBC potwierdzenie odbioru [F16]
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną 0 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 skrócone do jego czoła

    * krok 6: przebieg wyjazdowy nadal nie jest nastawiony
    Wtedy pulpit nastawczy nie pokazuje przebiegu od semafora "M"
    Oraz semafor "M" wskazuje sygnał S1 Stój

    * krok 7: pociąg pozostaje w miejscu albo rusza
    Wtedy [pociąg: stoi] przez 30 s DMI pokazuje poziom 2 i tryb FS [F17]
    Oraz [pociąg: stoi] DMI pokazuje prędkość maksymalną 0 km/h
    Oraz [pociąg: stoi] panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Kiedy [pociąg: rusza] maszynista nie zważa na ograniczenia prędkości
    Oraz [pociąg: rusza] maszynista nie zważa na sygnały
    Oraz [pociąg: rusza] maszynista jedzie z prędkością do 5 km/h
    Wtedy [pociąg: rusza] zanim pociąg znajdzie się 20 m przed semaforem "M", DMI pokazuje poziom 2 i tryb TR [F17]
    Oraz [pociąg: rusza] ponadto hamowanie awaryjne jest wdrożone
    Oraz [pociąg: rusza] ponadto DMI pokazuje komunikat systemowy: minięcie EoA lub LoA
    Oraz [pociąg: rusza] panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę [F17]

    * warunki końcowe
    Wtedy [pociąg: stoi] DMI pokazuje poziom 2 i tryb FS
    Oraz [pociąg: stoi] panel RBC pokazuje zezwolenie pociągu 5310 skrócone do jego czoła
    Oraz [pociąg: stoi] ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
    Kiedy [pociąg: rusza] pociąg zatrzymuje się
    Wtedy [pociąg: rusza] DMI pokazuje poziom 2 i tryb TR [F17]
    Oraz [pociąg: rusza] ponadto czoło pociągu jest przed semaforem "M"

    @variant:train-stays @variant:shortened-on-standstill-report
    Przykłady: Pociąg pozostaje w miejscu; po raporcie o postoju
      | pociąg | bez zmian | skrócenie   | prędkość dojazdu |
      | stoi   | 1 s       | po raporcie | 0 km/h           |

    @variant:train-stays @variant:shortened-after-30-s
    Przykłady: Pociąg pozostaje w miejscu; po 30 s postoju
      | pociąg | bez zmian | skrócenie | prędkość dojazdu |
      | stoi   | 25 s      | po 30 s   | 0 km/h           |

    @variant:train-moves @srs:3.13.10.2.6 @srs:4.6.2/FS-TR @srs:4.6.3/16 @variant:shortened-on-standstill-report
    Przykłady: Pociąg rusza mimo skróconego MA; po raporcie o postoju
      | pociąg | bez zmian | skrócenie   | prędkość dojazdu |
      | rusza  | 1 s       | po raporcie | 10 km/h          |

    @variant:train-moves @srs:3.13.10.2.6 @srs:4.6.2/FS-TR @srs:4.6.3/16 @variant:shortened-after-30-s
    Przykłady: Pociąg rusza mimo skróconego MA; po 30 s postoju
      | pociąg | bez zmian | skrócenie | prędkość dojazdu |
      | rusza  | 25 s      | po 30 s   | 10 km/h          |
