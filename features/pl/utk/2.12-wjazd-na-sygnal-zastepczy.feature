# language: pl
@card:utk/2.12 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:5.9.2.2
@srs:5.9.2.3
@srs:4.6.2/OS-FS
@finding:F03 @finding:F06 @finding:F66 @finding:F68 @finding:F81 @finding:F83 @finding:F87
Funkcja: 2.12 Wjazd na posterunek na sygnał zastępczy w poziomie 2
  Na sygnał Sz RBC nie daje zezwolenia. Pociąg jedzie w trybie SR pod semafor wyjazdowy.

  Scenariusz: Wjazd na sygnał Sz i wyjazd na sygnał zezwalający
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "A", w poziomie 2, w trybie FS
    Oraz semafor "A" wskazuje sygnał S1 Stój

    * krok 1: dyżurny ruchu podaje sygnał zastępczy
    Kiedy dyżurny ruchu podaje sygnał zastępczy na semaforze "A"
    Wtedy semafor "A" wskazuje sygnał zastępczy Sz
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "A"

    * krok 2: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 2 i tryb SR [F66]
    Oraz ponadto DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F66]
    Oraz ponadto pociąg wysyła do RBC raport o pozycji (tryb SR)
    Oraz urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h [F68]

    * krok 3: dojazd do miejsca zatrzymania
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg jedzie, aż znajdzie się 100 m za semaforem "A"
    Wtedy DMI pokazuje poziom 2 i tryb SR [F81]
    Oraz ponadto DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h
    Kiedy maszynista zatrzymuje pociąg 60 m przed semaforem "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: semafor zezwala na jazdę; pociąg żąda MA
    Kiedy dyżurny ruchu nastawia przebieg od semafora "C"
    Wtedy semafor "C" wskazuje sygnał zezwalający
    Kiedy maszynista wybiera funkcję Start [F83]
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (profil trybu)
    Oraz DMI pokazuje poziom 2 i tryb OS [F06]
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 20 km/h

    * krok 5: minięcie semafora
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się przy semaforze "C", DMI pokazuje poziom 2 i tryb OS [F03]
    Oraz zanim pociąg znajdzie się 30 m za semaforem "C", DMI pokazuje poziom 2 i tryb FS [F83]
    Oraz DMI pokazuje prędkość maksymalną według linii

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
