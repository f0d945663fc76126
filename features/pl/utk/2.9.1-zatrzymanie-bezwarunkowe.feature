# language: pl
@card:utk/2.9.1 @srs:3.10.2.3 @srs:4.4.13.1.2 @srs:4.4.14.1.2 @srs:4.6.2/FS-TR @srs:4.6.2/TR-PT @srs:4.6.2/PT-SR @srs:4.4.13.1.4
@srs:3.10.1.4 @srs:4.4.13.1.3 @srs:3.10.3.2 @srs:5.8.3.1.a
@finding:F66 @finding:F67 @finding:F78
Funkcja: 2.9.1 Niemożliwe zatrzymanie przed końcem zezwolenia na jazdę
  RBC zatrzymuje pociąg bezwarunkowo. Po odwołaniu polecenia maszynista rusza w trybie SR.

  Scenariusz: Bezwarunkowe zatrzymanie awaryjne i dalsza jazda
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 500 m przed semaforem "92", w poziomie 2, w trybie FS

    * krok 1: jazda z prędkością maksymalną
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje stan normalny
    Oraz żadne hamowanie nie zostaje wdrożone

    * krok 2: sytuacja ruchowa wymusza zatrzymanie
    Kiedy dyżurny ruchu awaryjnie zatrzymuje pociąg 5310
    Wtedy RBC wysyła do pociągu polecenie bezwarunkowego zatrzymania awaryjnego
    Oraz DMI pokazuje poziom 2 i tryb TR
    Oraz hamowanie awaryjne jest wdrożone
    Oraz ponadto DMI pokazuje komunikat systemowy: zatrzymanie awaryjne
    Oraz ponadto pociąg wysyła do RBC potwierdzenie zatrzymania awaryjnego
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę
    Kiedy dyżurny ruchu nastawia przebieg od semafora "K"
    Wtedy przez 5 s RBC nie wysyła do pociągu zezwolenia na jazdę [F78]

    * krok 3: maszynista potwierdza zatrzymanie przez system
    Kiedy pociąg zatrzymuje się
    Wtedy ponadto DMI żąda potwierdzenia trybu TR
    Oraz ponadto hamowanie awaryjne jest wdrożone
    Kiedy maszynista potwierdza tryb TR
    Wtedy DMI pokazuje poziom 2 i tryb PT
    Oraz ponadto hamowanie awaryjne jest zwolnione
    Oraz ponadto pociąg wysyła do RBC raport o pozycji (tryb PT) [F78]
    Oraz ponadto RBC wysyła do pociągu potwierdzenie wyjścia z trybu TR [F78]
    Oraz ponadto DMI nie udostępnia funkcji Start
    Kiedy dyżurny ruchu odwołuje zatrzymanie awaryjne pociągu 5310
    Wtedy RBC wysyła do pociągu odwołanie zatrzymania awaryjnego [F78]
    Oraz ponadto pociąg wysyła do RBC potwierdzenie odbioru
    Oraz ponadto DMI udostępnia funkcję Start
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zatrzymania awaryjnego

    * krok 4: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 2 i tryb SR [F66]
    Oraz ponadto DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F66]
    Kiedy maszynista doprowadza prędkość do 40 km/h
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 40 km/h [F67]
    Oraz ponadto DMI nie pokazuje symbolu aktywnej funkcji Pomiń [F67]

    * warunki końcowe
    Wtedy przez 20 s DMI pokazuje poziom 2 i tryb SR
    Oraz ponadto żadne hamowanie nie zostaje wdrożone
