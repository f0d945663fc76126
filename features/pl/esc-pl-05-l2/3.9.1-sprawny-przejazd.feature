# language: pl
@card:esc-pl-05-l2/3.9.1
Funkcja: 3.9.1 Jazda przez sprawny przejazd kategorii B z tarczami Top
  Tarcza ostrzegawcza wskazuje Osp2, więc jej grupa balis niczego nie ogranicza.

  Scenariusz: Przejazd załącza się i pociąg nie zwalnia
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 120 km/h) 300 m przed czujnikiem przejazdu "P1", w poziomie 2, w trybie FS

    * krok 1: MA prowadzi przez przejazd
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz pociąg ma sesję z RBC
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * krok 2: pociąg mija czujnik przejazdu
    Wtedy ponadto przejazd "P1" nie jest załączony
    Kiedy pociąg mija czujnik przejazdu "P1"
    Wtedy przejazd "P1" jest załączony

    * krok 3: pociąg mija grupę balis przy tarczy
    Kiedy pociąg mija grupę balis "Top"
    Wtedy tarcza przejazdu "P1" wskazuje sygnał Osp2
    Oraz ponadto pociąg wysyła do RBC raport o pozycji (LRBG "Top")
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto DMI nie pokazuje komunikatu o usterce przejazdu "P1"

    * krok 4: jazda według MA
    Wtedy dopóki pociąg nie znajdzie się 50 m za przejazdem "P1", DMI pokazuje prędkość maksymalną według linii
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto prędkość pociągu wynosi wartość według linii (najwyżej 120 km/h)
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
