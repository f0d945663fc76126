# language: pl
@card:esc-pl-05-l2/3.4.4 @srs:3.8.5.1.a @finding:F05 @finding:F08 @finding:F14
Funkcja: 3.4.4 Rozszerzenie MA przy przejeździe przez stację bez zatrzymania
  Pociąg, który się nie zatrzymał, dostaje dalsze zezwolenie bez jazdy na widoczność.

  Scenariusz: Przebieg wyjazdowy jest nastawiony, zanim pociąg stanie
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz RBC skraca MA do czoła pociągu po raporcie o zatrzymaniu na stacji, z prędkością dojazdu 0 km/h
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 100 m przed semaforem "A", w poziomie 2, w trybie FS

    * krok 1: pociąg wjeżdża na stację
    Kiedy pociąg mija semafor "A"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 0 km/h [F05]
    Oraz DMI pokazuje prędkość maksymalną powyżej 0 km/h [F05]
    Oraz ponadto DMI pokazuje odległość do celu, który leży przy semaforze "C"
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "C"
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "C"
    Oraz semafor "C" wskazuje sygnał zezwalający

    * krok 3: RBC nadaje nowe MA
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę (bez profilu trybu) [F08]
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * krok 4: jazda według MA
    Kiedy pociąg mija semafor "C"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 5: dalsza jazda
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto prędkość pociągu wynosi 60 km/h
    Oraz ponadto w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
