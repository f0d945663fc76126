# language: pl
@card:esc-pl-05-l2/3.9.2 @srs:3.11.5.3 @finding:F30 @finding:F31
Funkcja: 3.9.2 Jazda przez niesprawny przejazd kategorii B z tarczami Top
  Grupa balis przy tarczy ostrzegawczej ogranicza prędkość czoła pociągu na przejeździe do 20 km/h.

  Szablon scenariusza: Przejazd nie załącza się
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz przejazd "P1" <usterka>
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
    Wtedy przejazd "P1" nie jest załączony

    * krok 3: pociąg odbiera ograniczenie przy tarczy
    Kiedy pociąg mija grupę balis "Top"
    Wtedy [tarcza: Osp1] tarcza przejazdu "P1" wskazuje sygnał Osp1
    Oraz [tarcza: ciemna] tarcza przejazdu "P1" jest ciemna
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość docelową 20 km/h [F30]
    Oraz DMI pokazuje komunikat o usterce przejazdu "P1"
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 4: jazda według ograniczenia
    Kiedy pociąg jedzie, aż znajdzie się przy przejeździe "P1"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną 20 km/h [F30]
    Oraz ponadto prędkość pociągu wynosi 20 km/h
    Oraz DMI pokazuje komunikat o usterce przejazdu "P1"
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 5: czoło pociągu mija przejazd
    Wtedy dopóki pociąg nie znajdzie się przy końcu przejazdu "P1", DMI pokazuje prędkość maksymalną 20 km/h [F30]
    Oraz zanim pociąg znajdzie się 35 m za końcem przejazdu "P1", DMI pokazuje prędkość maksymalną według linii
    Oraz ponadto koniec pociągu jest przed przejazdem "P1"
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje komunikat o usterce przejazdu "P1"
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 6: jazda według MA
    Kiedy pociąg jedzie, aż znajdzie się 185 m za końcem przejazdu "P1"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto DMI nie pokazuje komunikatu o usterce przejazdu "P1"

    * warunki końcowe
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 100 km/h) [F31]
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:osp1
    Przykłady: Tarcza wskazuje Osp1
      | usterka                          | tarcza |
      | jest niesprawny, z sygnałem Osp1 | Osp1   |

    @variant:dark-signal
    Przykłady: Tarcza jest ciemna
      | usterka                          | tarcza |
      | jest niesprawny, z ciemną tarczą | ciemna |
