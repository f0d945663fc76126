# language: pl
@card:esc-pl-05-l2/3.9.3 @srs:3.16.2.3.1.b @srs:3.16.2.6.1 @srs:3.16.2.6.2 @srs:3.14.1.6 @srs:3.8.2.7.3 @srs:3.16.4.1
@finding:F29 @finding:F32 @finding:F33
Funkcja: 3.9.3 Jazda przez przejazd przy braku grupy balis przy tarczy Top
  Pociąg nie znajduje zapowiedzianej grupy balis, więc jest hamowany do zatrzymania i traci resztę zezwolenia.

  Scenariusz: Reakcja na brak grupy balis
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz grupy balis "Top" nie ma w torze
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

    * krok 3: pociąg mija miejsce grupy balis
    Wtedy ponadto dopóki pociąg nie znajdzie się przy grupie balis "Top", żadne hamowanie nie zostaje wdrożone
    Oraz tarcza przejazdu "P1" wskazuje sygnał Osp2
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 4: hamowanie służbowe do zatrzymania
    Wtedy zanim pociąg znajdzie się 100 m za grupą balis "Top", hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje symbol hamowania
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje komunikat systemowy: błąd odczytu balisy [F32]
    Oraz ponadto pociąg wysyła do RBC raport o błędzie (błąd linkingu) [F32]
    Oraz ponadto panel RBC pokazuje alarm błędu balis
    Oraz DMI pokazuje prędkość maksymalną powyżej 0 km/h [F29]
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA [F29]
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 5: pociąg stoi
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną 0 km/h
    Oraz ponadto hamowanie służbowe jest zwolnione [F33]
    Oraz ponadto pociąg wysyła do RBC żądanie MA [F33]
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    # Dalsza jazda wymaga nowego MA. Prędkość 20 km/h na przejeździe wynika z przepisów; tu dyżurny ruchu wprowadza ją do RBC.
    Wtedy pociąg stoi
    Kiedy dyżurny ruchu wprowadza tymczasowe ograniczenie do 20 km/h od przejazdu "P1" do końca przejazdu "P1" [F33]
    Oraz dyżurny ruchu zatwierdza tymczasowe ograniczenie
    Oraz dyżurny ruchu zezwala pociągowi 5310 na dalszą jazdę
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę (tymczasowe ograniczenie) [F33]
    Kiedy maszynista jedzie z prędkością do 60 km/h
    Oraz pociąg jedzie, aż znajdzie się przy przejeździe "P1"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną 20 km/h [F33]
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
