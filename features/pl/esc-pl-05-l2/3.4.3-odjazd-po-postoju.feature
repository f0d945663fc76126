# language: pl
@card:esc-pl-05-l2/3.4.3 @srs:5.9.2.2 @srs:5.9.2.3 @srs:5.9.6.1.1 @srs:4.4.12.1.4 @srs:3.11.7.1.1 @srs:4.6.2/FS-OS
@srs:4.6.2/OS-FS
@finding:F03 @finding:F04 @finding:F06
Funkcja: 3.4.3 Rozszerzenie MA po zatrzymaniu na stacji
  Nowe zezwolenie zaczyna się jazdą na widoczność, aż do złącza za semaforem wyjazdowym.

  Scenariusz: Odjazd w trybie OS i przejście w tryb FS
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz za semafor "C" jedzie się w trybie OS z prędkością 40 km/h
    Oraz RBC skraca MA do czoła pociągu po raporcie o zatrzymaniu na stacji, z prędkością dojazdu 0 km/h
    Oraz pociąg 5310 stoi 50 m przed semaforem "C", w poziomie 2, w trybie FS
    Oraz upływa 15 s

    * krok 1: pociąg stoi ze skróconym MA
    Wtedy semafor "C" wskazuje sygnał S1 Stój
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną 0 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 skrócone do jego czoła

    * krok 2: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "C"
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "C"
    Oraz semafor "C" wskazuje sygnał zezwalający

    * krok 3: RBC nadaje MA z profilem OS
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę (profil trybu)
    Oraz DMI pokazuje poziom 2 i tryb OS [F06]
    Oraz DMI żąda potwierdzenia trybu OS
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz panel RBC pokazuje zezwolenie pociągu 5310 kończące się przy końcu ostatniego otrzymanego MA [F04]
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 40 km/h [F03]

    * krok 4: maszynista potwierdza tryb OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz DMI pokazuje prędkość maksymalną 40 km/h
    Oraz ponadto DMI nie żąda żadnego potwierdzenia
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 5: pociąg rusza w trybie OS
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg mija semafor "C"
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz DMI pokazuje prędkość maksymalną 40 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 6: koniec obszaru OS
    Wtedy dopóki pociąg nie znajdzie się przy styku semafora "C", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 50 m za stykiem semafora "C", DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 7: jazda według MA
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 100 km/h)
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 8: dalsza jazda
    Wtedy ponadto przez 5 s DMI pokazuje poziom 2 i tryb FS

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
