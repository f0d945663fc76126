# language: pl
@card:esc-pl-05-l2/3.5.2 @srs:4.6.2/SB-SR @srs:3.5.3.4.a @srs:5.4.3.2/S21.1 @srs:5.4.3.2/S24 @srs:5.4.3.2/D2.2
@finding:F08 @finding:F18 @finding:F19 @finding:F20 @finding:F21 @finding:F22
Funkcja: 3.5.2 Start misji przy nieznanej pozycji pociągu
  Dyżurny ruchu przypisuje pociągowi przybliżoną pozycję, a RBC pozwala mu dojechać w trybie SR do grup balis.

  Szablon scenariusza: Liczba balis w grupie przed semaforem: <balisy>
    Zakładając, że próba odbywa się na linii "E65-M"
    Oraz liczba balis w grupie "M" wynosi <balisy>
    # Poziom 2 pozostał z poprzedniego uruchomienia, w którym pociąg nie minął żadnej balisy.
    Oraz pociąg 5310 stoi 150 m przed semaforem "M" z wyłączonymi urządzeniami ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Oraz maszynista zamyka pulpit
    Oraz pociąg nie ma sesji z RBC
    Oraz pulpit nastawczy nie pokazuje przebiegu od semafora "M"

    * krok 1: maszynista zaczyna procedurę
    Kiedy maszynista otwiera pulpit
    Wtedy DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 2: maszynista podaje identyfikator, numer pociągu i poziom
    Kiedy maszynista wprowadza numer pociągu
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy ponadto JRU zapisuje czynność maszynisty (wybór poziomu 2) [F18]
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 3: łączność z RBC
    Wtedy DMI pokazuje symbol połączenia radiowego
    Oraz ponadto pociąg wysyła do RBC raport o pozycji przy starcie misji (pozycja nieznana; LRBG nieznana)
    Oraz ponadto RBC wysyła do pociągu potwierdzenie przyjęcia pociągu

    * krok 4: maszynista zatwierdza dane pociągu
    Kiedy maszynista wprowadza dane pociągu [F18]
    Wtedy ponadto RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 5: maszynista wybiera Start
    Kiedy maszynista wybiera funkcję Start
    Wtedy ponadto RBC wysyła do pociągu autoryzację do jazdy w trybie SR (zerowa odległość) [F19]
    Oraz ponadto DMI żąda potwierdzenia trybu SR
    Kiedy maszynista potwierdza tryb SR [F19]
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje komunikat "Pozycja pociagu nieznana" [F20]
    Oraz panel RBC pokazuje pociąg 5310 bez pozycji

    * krok 6: przypisanie przybliżonej pozycji
    Kiedy dyżurny ruchu przypisuje pociągowi 5310 przybliżoną pozycję przed semaforem "M" [F21]
    Wtedy panel RBC umieszcza pociąg 5310 przy semaforze "M"
    Oraz ponadto w ciągu 8 s pociąg wysyła do RBC raport o pozycji (LRBG nieznana; tryb SR) [F21]

    * krok 6b: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "M"
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "M"
    Oraz semafor "M" wskazuje sygnał zezwalający
    Oraz ponadto zwrotnica "2" jest ułożona na kierunek zwrotny
    Oraz ponadto pulpit nastawczy nie pokazuje zajętości zwrotnicy "2"

    * krok 7: RBC zezwala na jazdę w trybie SR
    Wtedy RBC wysyła do pociągu autoryzację do jazdy w trybie SR (lista balis; LRBG nieznana)
    Oraz DMI pokazuje poziom 2 i tryb SR

    * krok 8: pociąg mija grupę balis przed semaforem
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Oraz pociąg mija grupę balis "M"
    Wtedy [balisy: 1] pociąg wysyła do RBC raport o pozycji (według dwóch grup balis; LRBG "M"; kierunek nieznany; tryb SR) [F20]
    Oraz [balisy: 1] dopóki pociąg nie znajdzie się 5 m przed grupą balis "Mz", DMI pokazuje poziom 2 i tryb SR
    Oraz [balisy: 2] pociąg wysyła do RBC raport o pozycji (według jednej grupy balis; LRBG "M"; tryb SR)
    Oraz [balisy: 2] RBC wysyła do pociągu zezwolenie na jazdę (profil trybu) [F20]
    Oraz [balisy: 2] DMI pokazuje poziom 2 i tryb OS [F20]
    Oraz [balisy: 2] ponadto DMI żąda potwierdzenia trybu OS
    Kiedy [balisy: 2] maszynista potwierdza tryb OS

    * krok 9: pociąg mija grupę balis przed zwrotnicami
    Kiedy pociąg mija grupę balis "Mz"
    Wtedy [balisy: 1] pociąg wysyła do RBC raport o pozycji (LRBG "Mz"; tryb SR)
    Oraz [balisy: 2] pociąg wysyła do RBC raport o pozycji (LRBG "Mz")
    Oraz pulpit nastawczy pokazuje zajętość zwrotnicy "2"

    * krok 10: zezwolenie na jazdę w trybie FS
    Wtedy [balisy: 1] RBC wysyła do pociągu zezwolenie na jazdę (bez profilu trybu) [F08]
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA
    Oraz ponadto DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Kiedy maszynista jedzie z prędkością do 100 km/h
    Wtedy dopóki koniec pociągu nie znajdzie się 150 m za grupą balis "Mz", DMI pokazuje poziom 2 i tryb FS
    Oraz pociąg ma sesję z RBC
    Oraz ponadto cały pociąg jest na torze "1"
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:single-balise-group @srs:3.4.2.3.3.1 @srs:3.4.2.3.3.3 @srs:4.6.2/SR-FS
    Przykłady: Przed semaforem leży pojedyncza balisa
      | balisy |
      | 1      |

    @variant:two-balise-group @srs:4.6.2/SR-OS
    Przykłady: Przed semaforem leży grupa dwóch balis
      | balisy |
      | 2      |
