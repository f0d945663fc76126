# language: pl
@card:esc-pl-05-l2/3.4.1 @srs:3.8.5.1.a @finding:F14 @finding:F15 @finding:F93
Funkcja: 3.4.1 Rozszerzenie MA dla pociągu jadącego w trybie FS
  Po nastawieniu następnego przebiegu RBC rozszerza zezwolenie, zanim pociąg musiałby zwolnić.

  Szablon scenariusza: RBC rozszerza MA <rozszerzenie>
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz [rozszerzenie: na żądanie] RBC nakazuje żądać MA 20 s przed miejscem wstępnego wskazania
    Oraz [rozszerzenie: bez żądania] RBC rozszerza MA bez żądania
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 160 km/h) 100 m za zasięgiem RBC do semafora "K", w poziomie 2, w trybie FS
    Oraz [rozszerzenie: na żądanie] RBC rozszerza MA tylko na żądanie

    * krok 1: jazda w obszarze poziomu 2
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "K"

    * krok 2: dalsza jazda
    Kiedy pociąg jedzie, aż znajdzie się 600 m za zasięgiem RBC do semafora "K"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 3: dyżurny ruchu nastawia następny przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "K" [F93]
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "K"
    Oraz semafor "K" wskazuje sygnał zezwalający

    * krok 4: RBC przesyła nowe MA
    Wtedy [rozszerzenie: na żądanie] ponadto przez 5 s pociąg nie wysyła do RBC żądania MA
    Oraz [rozszerzenie: na żądanie] zanim pociąg znajdzie się przy semaforze "K", pociąg wysyła do RBC żądanie MA [F15]
    Oraz [rozszerzenie: na żądanie] ponadto DMI pokazuje nadzór prędkości maksymalnej
    Oraz RBC wysyła do pociągu zezwolenie na jazdę
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy semaforze "M"

    * krok 5: jazda według nowego MA
    Wtedy przez 20 s DMI pokazuje prędkość maksymalną według linii
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto prędkość pociągu wynosi wartość według linii (najwyżej 160 km/h)
    Oraz [rozszerzenie: bez żądania] ponadto w całej próbie pociąg nie wysyła do RBC żądania MA [F15]
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:ma-on-request @srs:3.8.2.3.a
    Przykłady: RBC rozszerza MA na żądanie pociągu
      | rozszerzenie |
      | na żądanie   |

    @variant:ma-unsolicited
    Przykłady: RBC rozszerza MA bez żądania
      | rozszerzenie |
      | bez żądania  |
