# language: pl
@card:esc-pl-05-l2/3.5.2 @srs:4.6.2/SB-SR @srs:3.5.3.4.a @srs:5.4.3.2/S21.1 @srs:5.4.3.2/S24 @srs:5.4.3.2/D2.2
@finding:F08 @finding:F18 @finding:F19 @finding:F20 @finding:F21 @finding:F22
Funkcja: 3.5.2 Start misji z nieznaną pozycją pociągu
  Dyżurny ruchu przypisuje pociągowi przybliżoną pozycję, a RBC pozwala mu dojechać w trybie SR do grup balis.

  @variant:single-balise-group @srs:3.4.2.3.3.1 @srs:3.4.2.3.3.3 @srs:4.6.2/SR-FS
  Scenariusz: Przed semaforem leży pojedyncza balisa
    Zakładając, że próba odbywa się na linii "E65-M"
    Oraz liczba balis w grupie "M" wynosi 1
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
    # Czynność 36 to wybór poziomu 2.
    Wtedy JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 36)
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 3: łączność z RBC
    Wtedy DMI pokazuje symbol połączenia radiowego
    Oraz pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 2; LRBG nieznana)
    Oraz RBC wysyła do pociągu potwierdzenie przyjęcia pociągu

    * krok 4: maszynista zatwierdza dane pociągu
    Kiedy maszynista wprowadza dane pociągu
    Wtedy RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 5: maszynista wybiera Start
    Kiedy maszynista wybiera funkcję Start
    Wtedy RBC wysyła do pociągu autoryzację do jazdy w trybie SR (D_SR = 0)
    Oraz DMI żąda potwierdzenia trybu SR
    Kiedy maszynista potwierdza tryb SR
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje komunikat "Pozycja pociagu nieznana"
    Oraz panel RBC pokazuje pociąg 5310 bez pozycji

    * krok 6: przypisanie przybliżonej pozycji
    Kiedy dyżurny ruchu przypisuje pociągowi 5310 przybliżoną pozycję przed semaforem "M"
    Wtedy panel RBC umieszcza pociąg 5310 przy semaforze "M"
    Oraz w ciągu 8 s pociąg wysyła do RBC raport o pozycji (LRBG nieznana; tryb SR)

    * krok 6b: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "M"
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "M"
    Oraz semafor "M" wskazuje sygnał zezwalający
    Oraz zwrotnica "2" jest ułożona na kierunek zwrotny
    Oraz pulpit nastawczy nie pokazuje zajętości zwrotnicy "2"

    * krok 7: RBC zezwala na jazdę w trybie SR
    Wtedy RBC wysyła do pociągu autoryzację do jazdy w trybie SR (pakiet 63; LRBG nieznana)
    Oraz DMI pokazuje poziom 2 i tryb SR

    * krok 8: pociąg mija grupę balis przed semaforem
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Oraz pociąg mija grupę balis "M"
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 1; LRBG "M"; Q_DIRLRBG = 2; tryb SR)
    Oraz dopóki pociąg nie znajdzie się 5 m przed grupą balis "Mz", DMI pokazuje poziom 2 i tryb SR

    * krok 9: pociąg mija grupę balis przed zwrotnicami
    Kiedy pociąg mija grupę balis "Mz"
    Wtedy pociąg wysyła do RBC raport o pozycji (LRBG "Mz"; tryb SR)
    Oraz pulpit nastawczy pokazuje zajętość zwrotnicy "2"

    * krok 10: zezwolenie na jazdę w trybie FS
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę (bez pakietu 80)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "X"
    Oraz DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Kiedy maszynista doprowadza prędkość do 100 km/h
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz pociąg ma sesję z RBC
    Oraz cały pociąg jest na torze "1"
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @variant:two-balise-group @srs:4.6.2/SR-OS
  Scenariusz: Przed semaforem leży grupa dwóch balis
    Zakładając, że próba odbywa się na linii "E65-M"
    Oraz liczba balis w grupie "M" wynosi 2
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
    # Czynność 36 to wybór poziomu 2.
    Wtedy JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 36)
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 3: łączność z RBC
    Wtedy DMI pokazuje symbol połączenia radiowego
    Oraz pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 2; LRBG nieznana)
    Oraz RBC wysyła do pociągu potwierdzenie przyjęcia pociągu

    * krok 4: maszynista zatwierdza dane pociągu
    Kiedy maszynista wprowadza dane pociągu
    Wtedy RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz DMI pokazuje poziom 2 i tryb SB
    Oraz panel RBC nie pokazuje pociągu 5310

    * krok 5: maszynista wybiera Start
    Kiedy maszynista wybiera funkcję Start
    Wtedy RBC wysyła do pociągu autoryzację do jazdy w trybie SR (D_SR = 0)
    Oraz DMI żąda potwierdzenia trybu SR
    Kiedy maszynista potwierdza tryb SR
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje komunikat "Pozycja pociagu nieznana"
    Oraz panel RBC pokazuje pociąg 5310 bez pozycji

    * krok 6: przypisanie przybliżonej pozycji
    Kiedy dyżurny ruchu przypisuje pociągowi 5310 przybliżoną pozycję przed semaforem "M"
    Wtedy panel RBC umieszcza pociąg 5310 przy semaforze "M"
    Oraz w ciągu 8 s pociąg wysyła do RBC raport o pozycji (LRBG nieznana; tryb SR)

    * krok 6b: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "M"
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "M"
    Oraz semafor "M" wskazuje sygnał zezwalający
    Oraz zwrotnica "2" jest ułożona na kierunek zwrotny
    Oraz pulpit nastawczy nie pokazuje zajętości zwrotnicy "2"

    * krok 7: RBC zezwala na jazdę w trybie SR
    Wtedy RBC wysyła do pociągu autoryzację do jazdy w trybie SR (pakiet 63; LRBG nieznana)
    Oraz DMI pokazuje poziom 2 i tryb SR

    * krok 8: pociąg mija grupę balis przed semaforem
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Oraz pociąg mija grupę balis "M"
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 0; LRBG "M"; tryb SR)
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (pakiet 80)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS

    * krok 9: pociąg mija grupę balis przed zwrotnicami
    Kiedy pociąg mija grupę balis "Mz"
    Wtedy pociąg wysyła do RBC raport o pozycji (LRBG "Mz")
    Oraz pulpit nastawczy pokazuje zajętość zwrotnicy "2"

    * krok 10: zezwolenie na jazdę w trybie FS
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "X"
    Oraz DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Kiedy maszynista doprowadza prędkość do 100 km/h
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz pociąg ma sesję z RBC
    Oraz cały pociąg jest na torze "1"
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
