# language: pl
@card:srs/3.18.3
Funkcja: 3.18.3 Dane pociągu zmieniane przez maszynistę
  Opis toru dobrano do pociągu w dotychczasowym składzie, więc niektóre zmiany danych pociągu go usuwają.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.18.3.7 @srs:3.18.3.4
  Szablon scenariusza: Zmiana na postoju skraca zezwolenie do położenia pociągu: <zmiana>
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy <zmiana>
    Wtedy pociąg wysyła do RBC dane pociągu
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 1,1

    Przykłady:
      | zmiana                                                      |
      | maszynista zmienia dane pociągu: niedobór przechyłki 100 mm |
      | maszynista zmienia dane pociągu: M_AXLELOADCAT = 6          |
      | maszynista zmienia dane pociągu: M_LOADINGGAUGE = 1         |

  @srs:3.18.3.7
  Scenariusz: Zmiana prędkości maksymalnej zachowuje zezwolenie
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista zmienia dane pociągu: prędkość maksymalna 80 km/h
    Wtedy DMI pokazuje prędkość maksymalną 80 km/h
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5

  @srs:3.18.3.7
  Scenariusz: Zmiana kategorii usuwa to, co RBC nadało dla granicy poziomów przed pociągiem
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = 60 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC nadaje pakiet 72 (X_TEXT = "A")
    Oraz upływa 2 s
    Oraz maszynista zmienia dane pociągu: niedobór przechyłki 100 mm
    Oraz RBC nadaje pakiet 72 (X_TEXT = "B")
    Oraz pociąg zostaje przetoczony na km 1,27
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz DMI pokazuje komunikat "B"
    Oraz DMI nie pokazuje komunikatu "A"

  @srs:3.18.3.8
  Scenariusz: Dłuższy pociąg nie ma opisu toru za swoim dotychczasowym końcem
    Zakładając, że pociąg 5310 stoi na km 1,4, w poziomie 1, w trybie FS
    Wtedy DMI nie pokazuje komunikatu systemowego: wejście w tryb FS
    Kiedy maszynista zmienia dane pociągu: długość 300 m
    Wtedy DMI pokazuje komunikat systemowy: wejście w tryb FS

  # Maksymalne bezpieczne czoło jest około 60 m przed rzeczywistym. Po cofnięciu na km 1,23 obie granice są 90 m przed pociągiem.
  @srs:3.18.3.7
  Szablon scenariusza: Skrócone zezwolenie ma EoA na szacowanym czole, a SvL na maksymalnym bezpiecznym czole: <polecenie>
    Zakładając, że zmienna narodowa D_NVROLL wynosi infinite
    Oraz położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,32, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy <polecenie>
    Oraz maszynista zmienia dane pociągu: niedobór przechyłki 100 mm
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,32
    Kiedy pociąg zostaje przetoczony na km 1,23
    Wtedy DMI pokazuje odległość do celu, który leży na km 1,32
    Oraz DMI pokazuje prędkość maksymalną powyżej 38 km/h
    Oraz DMI pokazuje prędkość maksymalną poniżej 44 km/h

    Przykłady:
      | polecenie                                                     |
      | RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)                  |
      | RBC nadaje pakiet 15 (V_LOA = 40 km/h; L_ENDSECTION = 1000 m) |

  @srs:3.18.3.8
  Szablon scenariusza: Ograniczenie za dotychczasowym końcem nie dotyczy dłuższego pociągu: <ustawienie>
    Zakładając, że <ustawienie>
    Oraz pociąg 5310 stoi na km 1,48, w poziomie 1, w trybie FS
    Wtedy DMI pokazuje prędkość maksymalną 120 km/h
    Kiedy maszynista zmienia dane pociągu: długość 400 m
    Wtedy przez 3 s DMI pokazuje prędkość maksymalną 120 km/h

    Przykłady:
      | ustawienie                                                                                                                              |
      | grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 40 km/h; Q_FRONT = 0; D_STATIC = 20 m; V_STATIC = 120 km/h; Q_FRONT = 0) |
      | grupa balis "G12" nadaje pakiet 51 (D_AXLELOAD = 0 m; L_AXLELOAD = 20 m; Q_FRONT = 0; M_AXLELOADCAT = 0; V_AXLELOAD = 40 km/h)          |

  @srs:3.8.2.7.3
  Scenariusz: Nie ma żądania zezwolenia, gdy opis i tak kończył się przed maksymalnym bezpiecznym czołem
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,3, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 130 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 130 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 130 m)
    Wtedy przez 3 s DMI pokazuje tryb FS
    Kiedy maszynista zmienia dane pociągu: niedobór przechyłki 100 mm
    Wtedy przez 3 s pociąg nie wysyła do RBC żądania MA (Q_MARQSTREASON = 8)

  @srs:3.13.3.2.1
  Scenariusz: Dane pociągu, dla których nie ma krzywych hamowania, nie są przyjmowane
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista zmienia dane pociągu: procent masy hamującej 20
    Wtedy przez 3 s pociąg nie wysyła do RBC danych pociągu
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
