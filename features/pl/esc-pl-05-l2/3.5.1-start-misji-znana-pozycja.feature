# language: pl
@card:esc-pl-05-l2/3.5.1 @srs:4.6.2/SB-OS @srs:5.9.5.1 @srs:5.9.5.2 @srs:5.9.6.1.1 @srs:3.5.3.4.a @srs:4.4.12.1.4 @srs:3.11.7.1.1
@srs:4.6.2/OS-FS @srs:5.4.3.2/D2.1
@finding:F03 @finding:F04 @finding:F18 @finding:F94
Funkcja: 3.5.1 Start misji przy znanej pozycji pociągu
  Pociąg zachował pozycję i poziom z poprzedniej misji. Rusza w trybie OS, gdy tylko przebieg zostanie nastawiony.

  Scenariusz: Od gotowości do pełnego nadzoru
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg 5310 stoi 60 m przed semaforem "M", w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz pociąg nie ma sesji z RBC
    Oraz pulpit nastawczy nie pokazuje przebiegu od semafora "M"

    * krok 1: maszynista zaczyna procedurę
    Kiedy maszynista otwiera pulpit
    Wtedy DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 2: maszynista podaje identyfikator i numer pociągu; poziom 2 jest zachowany
    Kiedy maszynista wprowadza numer pociągu
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy panel RBC nie pokazuje pociągu 5310
    Oraz ponadto JRU nie zapisuje czynności maszynisty (wybór poziomu 2) [F18]

    * krok 3: dane są zatwierdzone
    Wtedy DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 4: łączność z RBC
    Wtedy DMI pokazuje symbol połączenia radiowego
    Oraz ponadto pociąg wysyła do RBC raport o pozycji przy starcie misji (pozycja ważna; LRBG "M")
    Kiedy maszynista wprowadza dane pociągu [F18]
    Wtedy ponadto pociąg wysyła do RBC dane pociągu
    Oraz ponadto RBC wysyła do pociągu potwierdzenie danych pociągu

    * krok 5: maszynista wybiera Start
    Kiedy maszynista wybiera funkcję Start
    Wtedy ponadto pociąg wysyła do RBC żądanie MA

    * krok 6: RBC potwierdza żądanie komunikatem
    Wtedy DMI pokazuje komunikat "wezwanie o zezwolenie na jazde odebrane" [F94]
    Oraz DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 7: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "M"
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "M"
    Oraz semafor "M" wskazuje sygnał zezwalający

    * krok 8: RBC nadaje MA z profilem OS
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę (profil trybu)
    Oraz DMI żąda potwierdzenia trybu OS
    Oraz przez 6 s DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 9: maszynista potwierdza tryb OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 10: nadzór prędkości w trybie OS
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 40 km/h [F03]
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 11: koniec obszaru OS
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Wtedy dopóki pociąg nie znajdzie się przy styku semafora "M", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 50 m za stykiem semafora "M", DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 100 km/h)
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz pociąg ma sesję z RBC
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
