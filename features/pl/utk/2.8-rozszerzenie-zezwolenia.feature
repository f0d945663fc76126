# language: pl
@card:utk/2.8 @srs:3.8.2.3.a @finding:F15
Funkcja: 2.8 Rozszerzenie zezwolenia na jazdę
  Pociąg sam żąda dalszego zezwolenia tam, gdzie zaczyna się nadzór krzywej hamowania.

  Szablon scenariusza: RBC odpowiada na żądanie pociągu; odstęp za stacją: <odstęp>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz RBC nakazuje żądać MA w miejscu wstępnego wskazania
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 120 km/h) 2600 m przed semaforem "K", w poziomie 2, w trybie FS
    Oraz RBC rozszerza MA tylko na żądanie
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz [odstęp: zajęty] odstęp za semaforem "M" wykazuje zajętość

    * krok 1: jazda z prędkością maksymalną
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje stan normalny
    Oraz żadne hamowanie nie zostaje wdrożone
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "K"
    Oraz pociąg nie wysyła do RBC żądania MA

    * krok 2: początek nadzoru krzywej hamowania
    Wtedy zanim pociąg znajdzie się przy semaforze "K", DMI pokazuje nadzór wstępnego wskazania [F15]
    Oraz pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę
    Oraz [odstęp: wolny] DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA
    Oraz [odstęp: zajęty] DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"
    Oraz ponadto DMI pokazuje nadzór prędkości maksymalnej

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto prędkość pociągu wynosi wartość według linii (najwyżej 120 km/h)
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady: RBC odpowiada na żądanie pociągu
      | odstęp |
      | wolny  |

    Przykłady: RBC wydłuża zezwolenie tylko do zajętego odcinka
      | odstęp |
      | zajęty |
