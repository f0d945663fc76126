# language: pl
@card:branch/4 @srs:3.11.3.1.3
Funkcja: 4 Krzyżowanie pociągów na mijance
  Jeden pociąg wjeżdża na tor dodatkowy z prędkością 40 km/h, a pociąg z przeciwka przejeżdża po torze zasadniczym.

  Scenariusz: Pociąg 5310 wjeżdża na tor dodatkowy
    Zakładając, że próba odbywa się na linii "LOOP"
    Oraz pociąg jest zwrócony ku malejącemu kilometrażowi
    Oraz pociąg 5311 stoi 500 m przed semaforem "B", w poziomie 2, w trybie FS
    Oraz pociąg jest zwrócony ku rosnącemu kilometrażowi
    Oraz pociąg 5310 jedzie z prędkością 80 km/h na km 2,3, w poziomie 2, w trybie FS

    * krok 1: dyżurny ruchu nastawia przebieg na kierunek zwrotny
    Kiedy dyżurny ruchu nastawia przebieg od semafora "A" na tor "2"
    Wtedy zwrotnica "1" jest ułożona na kierunek zwrotny
    Oraz semafor "A" wskazuje sygnał S13
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "D"
    Oraz urządzenia srk nie pozwalają nastawić przebiegu od semafora "B" na tor "2"

    * krok 2: pociąg przejeżdża przez zwrotnicę
    Kiedy pociąg jedzie, aż znajdzie się na km 4,17
    Wtedy dopóki koniec pociągu nie znajdzie się na km 4,19, DMI pokazuje prędkość maksymalną 40 km/h

    * krok 3: pociąg z przeciwka dostaje przebieg bez zatrzymania
    Kiedy maszynista zatrzymuje pociąg 50 m przed semaforem "D"
    Wtedy cały pociąg jest na torze "2"
    Oraz urządzenia srk nie pozwalają nastawić przebiegu od semafora "D" do semafora "Y"
    Kiedy odtąd mowa o pociągu 5311
    Oraz dyżurny ruchu nastawia przebieg od semafora "B" na tor "1"
    Oraz dyżurny ruchu nastawia przebieg od semafora "E" do semafora "V"
    Wtedy semafor "B" wskazuje sygnał S2
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "V"

    * krok 4: pierwszy pociąg odjeżdża, gdy szlak jest wolny
    Kiedy maszynista jedzie z prędkością do 100 km/h
    Oraz pociąg mija semafor "E"
    Oraz odtąd mowa o pociągu 5310
    Oraz dyżurny ruchu nastawia przebieg od semafora "D" do semafora "Y"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "Y"
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
