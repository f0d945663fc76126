# language: pl
@card:utk/2.13 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.4.11.1.5 @srs:3.11.7.1.3
@srs:4.6.2/FS-SR @srs:5.9.2.2 @srs:5.9.2.3 @srs:4.6.2/OS-FS @srs:4.4.11.1.3.b
@finding:F03 @finding:F06 @finding:F81 @finding:F82 @finding:F83
Funkcja: 2.13 Wyjazd z posterunku na rozkaz pisemny w poziomie 2
  Maszynista wybiera funkcję Pomiń, wprowadza prędkość i odległość z rozkazu i mija semafor wskazujący Stój.

  Scenariusz: Jazda z prędkością podaną w rozkazie
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "C", w poziomie 2, w trybie FS
    Oraz semafor "C" wskazuje sygnał S1 Stój
    Oraz dyżurny ruchu przestawia semafor "92" na Stój

    * krok 1: rozkaz pisemny; maszynista wybiera Pomiń
    Kiedy dyżurny ruchu wydaje rozkaz pisemny na minięcie semafora "C"
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto DMI nie żąda żadnego potwierdzenia
    Oraz pociąg wysyła do RBC raport o pozycji (tryb SR)
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę
    Kiedy maszynista wprowadza dla trybu SR prędkość 30 km/h i odległość do miejsca 100 m za semaforem "92" [F82]
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 30 km/h

    * krok 2: minięcie semafora i dojazd do miejsca docelowego
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Oraz pociąg jedzie, aż znajdzie się 100 m za semaforem "C"
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość maksymalną 30 km/h
    Kiedy maszynista zatrzymuje pociąg 60 m przed semaforem "92"
    # Odległość sięga 100 m za semafor, ale liczy się od maksymalnego bezpiecznego czoła.
    Wtedy urządzenia pokładowe nadzorują cel, który leży 80 m za semaforem "92" [F82]
    Oraz DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 3: semafor zezwala na jazdę; pociąg żąda MA
    Kiedy dyżurny ruchu nastawia przebieg od semafora "92"
    Wtedy semafor "92" wskazuje sygnał zezwalający
    Kiedy maszynista wybiera funkcję Start [F83]
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (profil trybu)
    Oraz DMI pokazuje poziom 2 i tryb OS [F06]
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 20 km/h

    * krok 4: minięcie semafora
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się przy semaforze "92", DMI pokazuje poziom 2 i tryb OS [F03]
    Oraz zanim pociąg znajdzie się 30 m za semaforem "92", DMI pokazuje poziom 2 i tryb FS [F83]
    Oraz DMI pokazuje prędkość maksymalną według linii

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
