# language: pl
@card:srs/3.6
Funkcja: 3.6 Położenie i kierunek ważności informacji
  Odległości liczy się od pierwszej balisy grupy, w podanej skali i z przedziałem ufności, a informacja obowiązuje tylko w swoim kierunku.
  Widać to po ograniczeniu do 60 km/h na linii o prędkości 120 km/h.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.4.2.2.2 @srs:3.6.3.1.1.b @srs:3.6.3.1.3
  Szablon scenariusza: Pociąg mija grupę w jej kierunku zasadniczym
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    Przykłady:
      | Q_DIR | prędkość |
      | 0     | 120 km/h |
      | 1     | 60 km/h  |
      | 2     | 60 km/h  |

  @srs:3.4.2.2.2 @srs:3.6.3.1.1.b @srs:3.6.3.1.3
  Szablon scenariusza: Pociąg mija grupę w jej kierunku przeciwnym
    Zakładając, że grupa balis "G48" nadaje pakiet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg jest zwrócony ku malejącemu kilometrażowi
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 4,85, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G48"
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    Przykłady:
      | Q_DIR | prędkość |
      | 0     | 60 km/h  |
      | 1     | 120 km/h |
      | 2     | 60 km/h  |

  @srs:3.4.2.2.1 @srs:3.6.2.1.1
  Scenariusz: Odległość liczy się od balisy nr 1 także wtedy, gdy pociąg mija ją jako ostatnią z ośmiu
    Zakładając, że liczba balis w grupie "G48" wynosi 8
    Oraz grupa balis "G48" nadaje pakiet 65 (Q_DIR = 0; NID_TSR = 1; D_TSR = 0 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg jest zwrócony ku malejącemu kilometrażowi
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 4,85, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G48"
    Wtedy dopóki pociąg nie znajdzie się na km 4,7, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz zanim pociąg znajdzie się na km 4,69, DMI pokazuje prędkość dopuszczalną 120 km/h

  # Ograniczenie kończy się na km 1,35. Minimalne bezpieczne czoło mija to miejsce około 5 m później niż rzeczywiste.
  @srs:7.5.1.129 @srs:3.6.4.1 @srs:3.6.4.2.a @srs:3.6.4.4.c @srs:3.13.10.2.8
  Szablon scenariusza: Ta sama odległość w każdej z trzech skal
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (Q_SCALE = <Q_SCALE>; NID_TSR = 1; D_TSR = 0; L_TSR = <L_TSR>; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,353, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz zanim pociąg znajdzie się na km 1,359, DMI pokazuje prędkość dopuszczalną 120 km/h

    Przykłady:
      | Q_SCALE | L_TSR |
      | 0       | 1500  |
      | 1       | 150   |
      | 2       | 15    |

  @srs:7.5.1.129 @srs:3.6.2.1.1
  Scenariusz: W kierunku przeciwnym każdy pakiet jednej wiadomości ma własną skalę
    Zakładając, że grupa balis "G48" nadaje pakiet 12 (Q_DIR = 0; Q_SCALE = 2; V_MAIN = 120 km/h; L_SECTION = 100; L_ENDSECTION = 90)
    Oraz grupa balis "G48" nadaje pakiet 72 (Q_DIR = 0; Q_SCALE = 0; D_TEXTDISPLAY = 1000; T_TEXTDISPLAY = 60 s; X_TEXT = "Roboty")
    Oraz grupa balis "G48" nadaje pakiet 5 (Q_DIR = 0; Q_SCALE = 2; D_LINK = 15; NID_BG = 77; Q_LINKORIENTATION = 0; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz pociąg jest zwrócony ku malejącemu kilometrażowi
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 4,85, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G48"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,9
    Oraz dopóki pociąg nie znajdzie się na km 4,703, DMI nie pokazuje komunikatu "Roboty"
    Oraz zanim pociąg znajdzie się na km 4,698, DMI pokazuje komunikat "Roboty"
    Oraz dopóki pociąg nie znajdzie się na km 4,638, DMI pokazuje tryb FS
    Oraz zanim pociąg znajdzie się na km 4,63, DMI pokazuje tryb TR

  # Ograniczenie kończy się 300 m za G12, a przedział ufności za G14 wynosi około 43 m.
  @srs:3.6.4.2 @srs:3.6.4.2.b @srs:3.6.4.2.3 @srs:3.6.4.3 @srs:3.6.4.3.a
  Szablon scenariusza: Przy nowej LRBG odległości przelicza się według zapowiedzi, a nie według odometru
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = <D_LINK>; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 40 m)
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 300 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy dopóki pociąg nie znajdzie się na km <jeszcze>, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz zanim pociąg znajdzie się na km <już>, DMI pokazuje prędkość dopuszczalną 120 km/h

    Przykłady:
      | D_LINK | jeszcze | już   |
      | 200 m  | 1,538   | 1,548 |
      | 230 m  | 1,508   | 1,518 |

  @srs:3.6.4.2.3 @srs:3.6.4.3.b
  Scenariusz: Bez powiązania liczy się droga z odometru i dokładność położenia ze zmiennej narodowej
    Zakładając, że zmienna narodowa Q_NVLOCACC wynosi 30
    Oraz grupa balis "A" nie nadaje pakietu 5
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 300 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy dopóki pociąg nie znajdzie się na km 1,527, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz zanim pociąg znajdzie się na km 1,537, DMI pokazuje prędkość dopuszczalną 120 km/h

  @srs:3.6.4.7.1
  Scenariusz: Informacja z grupy niepowiązanej ma własny przedział ufności
    Zakładając, że zmienna narodowa Q_NVLOCACC wynosi 30
    Oraz grupa balis "G12" jest niepowiązana
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,328, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz zanim pociąg znajdzie się na km 1,338, DMI pokazuje prędkość dopuszczalną 120 km/h

  # Ograniczenie kończy się na km 1,7. Przedział ufności liczony od G16 wynosi tam 15 m, a liczony od G12 wynosiłby 23 m.
  @srs:3.6.4.7.2.a @srs:3.6.4.7.2.b
  Scenariusz: Kolejna grupa niepowiązana odnawia ten przedział ufności
    Zakładając, że grupa balis "G12" jest niepowiązana
    Oraz grupa balis "G14" jest niepowiązana
    Oraz grupa balis "G16" jest niepowiązana
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G16"
    Wtedy dopóki pociąg nie znajdzie się na km 1,709, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz zanim pociąg znajdzie się na km 1,717, DMI pokazuje prędkość dopuszczalną 120 km/h

  @srs:3.6.1.4 @srs:3.6.2.2.2.a
  Scenariusz: Grupa niepowiązana nie zostaje LRBG
    Zakładając, że grupa balis "G12" jest niepowiązana
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 2, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,39, pociąg nie wysyła do RBC raportu o pozycji (LRBG "G12")
    Oraz zanim pociąg znajdzie się na km 1,5, pociąg wysyła do RBC raport o pozycji (LRBG "G14")

  @srs:3.4.2.3.2.1 @srs:3.4.2.3.2.2
  Szablon scenariusza: Pojedyncza balisa dostaje kierunek z zapowiedzi
    Zakładając, że liczba balis w grupie "G14" wynosi 1
    Oraz grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = <Q_LINKORIENTATION>; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz grupa balis "G14" nadaje pakiet 65 (Q_DIR = 0; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    Przykłady:
      | Q_LINKORIENTATION | prędkość |
      | 0                 | 60 km/h  |
      | 1                 | 120 km/h |

  @srs:3.6.3.1.4
  Szablon scenariusza: Pojedyncza balisa bez zapowiedzi przekazuje tylko dane dla obu kierunków
    Zakładając, że liczba balis w grupie "G12" wynosi 1
    Oraz grupa balis "A" nie nadaje pakietu 5
    Oraz grupa balis "G12" nadaje pakiet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    Przykłady:
      | Q_DIR | prędkość |
      | 1     | 120 km/h |
      | 2     | 60 km/h  |

  @srs:3.6.2.2.1 @srs:3.8.3.9
  Scenariusz: Odległości z RBC liczy się od grupy podanej w wiadomości
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy pociąg jedzie, aż znajdzie się na km 1,5
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 1500 m)
    Oraz RBC nadaje wiadomość 3 (NID_LRBG = "A")
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,5

  @srs:3.6.3.2.5
  Szablon scenariusza: RBC przesuwa punkt odniesienia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz RBC nadaje wiadomość 33 (D_REF = <D_REF>)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <koniec>

    Przykłady:
      | D_REF  | koniec |
      | 80 m   | 2,08   |
      | -300 m | 1,7    |

  @srs:3.6.3.2.5
  Scenariusz: Przesunięcie odniesienia liczy się w kierunku nominalnym LRBG
    Zakładając, że pociąg jest zwrócony ku malejącemu kilometrażowi
    Oraz pociąg 5310 stoi na km 4,7, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 15 (Q_DIR = 0; L_ENDSECTION = 1000 m)
    Oraz RBC nadaje wiadomość 33 (D_REF = 80 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,88

  @srs:3.6.4.7.1
  Scenariusz: Ograniczenie z grupy niepowiązanej zaczyna się według przedziału ufności tej grupy
    Zakładając, że zmienna narodowa Q_NVLOCACC wynosi 60
    Oraz grupa balis "G12" jest niepowiązana
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 150 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,26
    Wtedy DMI pokazuje prędkość maksymalną powyżej 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,295
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,39
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h

  # Ograniczenie leży od km 1,55 do km 1,6. Powiązanie umieszcza G14 o 40 m za daleko, z dokładnością 60 m.
  @srs:3.6.4.7.1 @srs:3.6.4.3.b
  Scenariusz: Przy następnej LRBG takie ograniczenie zachowuje swoją odległość od pociągu
    Zakładając, że grupa balis "G12" jest niepowiązana
    Oraz grupa balis "A" nadaje pakiet 5 (D_LINK = 440 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 900 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 350 m; L_TSR = 50 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz pociąg 5310 stoi na km 1,42, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,47
    Wtedy DMI pokazuje prędkość maksymalną powyżej 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,495
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,65
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,69
    Wtedy DMI pokazuje prędkość maksymalną 120 km/h

  # Ograniczenie kończy się na km 1,45. Od G14 narodowa dokładność położenia wynosi 60 m zamiast 12 m.
  @srs:3.6.4.7.2.a
  Scenariusz: Kolejna grupa niepowiązana nadaje temu przedziałowi ufności własną szerokość
    Zakładając, że grupa balis "G12" jest niepowiązana
    Oraz grupa balis "G14" jest niepowiązana
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 250 m; Q_FRONT = 1; V_TSR = 50 km/h)
    Oraz grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; Q_NVLOCACC = 60 m)
    Oraz pociąg 5310 stoi na km 1,42, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,495
    Wtedy DMI pokazuje prędkość maksymalną 50 km/h
    Kiedy pociąg zostaje przetoczony na km 1,53
    Wtedy DMI pokazuje prędkość maksymalną 120 km/h

  @srs:4.8.4/location-identity @srs:4.8.4/note-2
  Szablon scenariusza: W trybie SB grupa staje się LRBG tylko przy otwartym pulpicie
    Zakładając, że zmienna narodowa D_NVROLL wynosi infinite
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 2, w trybie FS
    Kiedy maszynista zamyka pulpit
    Wtedy w ciągu 15 s pociąg nie ma sesji z RBC
    Kiedy <pierwszy>
    Oraz pociąg zostaje przetoczony na km 1,22
    Oraz <drugi>
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji przy starcie misji (LRBG "<grupa>")

    Przykłady:
      | pierwszy                  | drugi                     | grupa |
      | maszynista otwiera pulpit | upływa 1 s                | G12   |
      | upływa 1 s                | maszynista otwiera pulpit | A     |

  @srs:3.13.10.2.7 @srs:3.6.1.5
  Scenariusz: Przy jeździe z drugiej kabiny o minięciu EoA decyduje antena tej kabiny
    Zakładając, że grupa balis "G46" nadaje pakiet 21 (Q_DIR = 0; D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    Oraz grupa balis "G46" nadaje pakiet 27 (Q_DIR = 0; D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz grupa balis "G46" nadaje pakiet 12 (Q_DIR = 0; V_MAIN = 120 km/h; L_ENDSECTION = 100 m)
    Oraz pociąg 5310 stoi na km 4,825 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit w drugiej kabinie
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz pociąg zostaje przetoczony na km 4,5
    Wtedy DMI pokazuje tryb FS
    Kiedy pociąg zostaje przetoczony na km 4,465
    Wtedy DMI pokazuje tryb TR

  # Przy ostatniej grupie, na km 1,8, koniec pociągu jest na km 1,61.
  @srs:A.3.6.2.1 @srs:A.3.1/rear-keeping-distance
  Scenariusz: Opis toru jest przechowywany 300 m za końcem pociągu
    Zakładając, że zmienna narodowa D_NVROLL wynosi infinite
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 50 m; V_STATIC = 90 km/h; Q_FRONT = 1; D_STATIC = 150 m; V_STATIC = 80 km/h; Q_FRONT = 1)
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 160 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 40 km/h)
    Oraz pociąg 5310 stoi na km 1,82, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,365
    Wtedy DMI pokazuje prędkość maksymalną 40 km/h
    Kiedy pociąg zostaje przetoczony na km 1,33
    Wtedy DMI pokazuje tryb FS
    Oraz obszar planowania pokazuje prędkość 80 km/h, która zaczyna się na km 1,4
    Oraz DMI pokazuje prędkość maksymalną powyżej 40 km/h
    Oraz DMI pokazuje prędkość maksymalną poniżej 91 km/h

  @srs:4.6.3/69
  Szablon scenariusza: Dalej z tyłu jest kasowany
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz zmienna narodowa D_NVROLL wynosi infinite
    Oraz <ustawienie>
    Oraz pociąg 5310 stoi na km 1,82, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,32
    Wtedy DMI pokazuje tryb FS
    Kiedy pociąg zostaje przetoczony na km 1,28
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: brak opisu toru

    Przykłady:
      | ustawienie                                                                                                                                                                                 |
      | grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1)                                                                                                      |
      | grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 50 m; V_STATIC = 90 km/h; Q_FRONT = 1; D_STATIC = 150 m; V_STATIC = 80 km/h; Q_FRONT = 1) |

  @srs:A.3.6.2.1
  Scenariusz: Ograniczenie tymczasowe daleko za pociągiem zostaje usunięte
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz zmienna narodowa D_NVROLL wynosi infinite
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 80 m; L_TSR = 40 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz pociąg 5310 stoi na km 1,9, w poziomie 1, w trybie SR
    Kiedy pociąg zostaje przetoczony na km 1,3
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 40 km/h

  @srs:3.6.3.1.1.a
  Scenariusz: Kierunek danych z RBC odnosi się do LRBG
    Zakładając, że pociąg jest zwrócony ku malejącemu kilometrażowi
    Oraz pociąg 5310 stoi na km 4,7, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (Q_DIR = 1; L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "R"
    Kiedy RBC nadaje pakiet 15 (Q_DIR = 0; L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,8
