# language: pl
@card:utk/2.17 @srs:3.11.5.3 @finding:F65
Funkcja: 2.17 Tymczasowe ograniczenia prędkości
  Dyżurny ruchu wprowadza ograniczenie do RBC, a pociąg dostaje je razem z następnym zezwoleniem.

  Scenariusz: Ograniczenie dotyczy całego pociągu
    Zakładając, że próba odbywa się na linii "L2"
    Oraz RBC nakazuje żądać MA 20 s przed miejscem wstępnego wskazania
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 3000 m przed semaforem "K", w poziomie 2, w trybie FS
    Oraz RBC rozszerza MA tylko na żądanie

    * krok 1: wprowadzenie ograniczenia
    Kiedy dyżurny ruchu wprowadza tymczasowe ograniczenie do 40 km/h od 300 m za semaforem "K" do 500 m za semaforem "K"
    Wtedy ponadto panel RBC nie pokazuje żadnego ograniczenia
    Kiedy dyżurny ruchu zatwierdza tymczasowe ograniczenie
    Wtedy panel RBC pokazuje ograniczenie do 40 km/h od 300 m za semaforem "K" do 500 m za semaforem "K"

    * krok 2: zezwolenie z ograniczeniem
    Kiedy dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz dyżurny ruchu nastawia przebieg od semafora "P"
    Oraz dyżurny ruchu nastawia przebieg od semafora "R"
    Wtedy zanim pociąg znajdzie się przy semaforze "K", pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (tymczasowe ograniczenie; ograniczenie do 40 km/h)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Kiedy pociąg jedzie, aż znajdzie się 300 m za semaforem "K"
    Wtedy ponadto DMI pokazuje prędkość maksymalną 40 km/h

    * krok 3: cały pociąg opuszcza ograniczenie
    Wtedy dopóki koniec pociągu nie znajdzie się 500 m za semaforem "K", DMI pokazuje prędkość maksymalną 40 km/h [F65]
    Oraz zanim koniec pociągu znajdzie się 560 m za semaforem "K", DMI pokazuje prędkość maksymalną według linii [F65]
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę [F65]

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
