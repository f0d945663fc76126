# language: pl
@card:utk/2.12 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:5.9.2.2
@srs:5.9.2.3
@srs:4.6.2/OS-FS
@finding:F03 @finding:F06 @finding:F66 @finding:F68 @finding:F81 @finding:F83 @finding:F87
Funkcja: 2.12 Wjazd na posterunek na sygnał zastępczy
  Na sygnał Sz RBC nie daje zezwolenia. Pociąg jedzie w trybie SR pod semafor wyjazdowy.

  Scenariusz: Wjazd na sygnał Sz i wyjazd na sygnał zezwalający
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "A", w poziomie 2, w trybie FS
    Oraz semafor "A" wskazuje sygnał S1 Stój

    * krok 1: dyżurny ruchu podaje sygnał zastępczy
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "A"
    Wtedy semafor "A" wskazuje sygnał zastępczy Sz
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "A"

    * krok 2: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI nie żąda żadnego potwierdzenia
    Oraz pociąg wysyła do RBC raport o pozycji (tryb SR)
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 40 km/h

    * krok 3: dojazd do miejsca zatrzymania
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg jedzie, aż znajdzie się 100 m za semaforem "A"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 40 km/h
    Kiedy maszynista zatrzymuje pociąg 60 m przed semaforem "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: semafor zezwala na jazdę; pociąg żąda MA
    Kiedy dyżurny ruchu nastawia przebieg od semafora "C"
    Wtedy semafor "C" wskazuje sygnał zezwalający
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (pakiet 80)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h

    * krok 5: minięcie semafora
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się przy semaforze "C", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 30 m za semaforem "C", DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
