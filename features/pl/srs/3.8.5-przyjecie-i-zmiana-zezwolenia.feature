# language: pl
@card:srs/3.8.5
Funkcja: 3.8.5 Przyjęcie i zmiana zezwolenia na jazdę
  Zezwolenie jest przyjmowane tylko z opisem toru aż do SvL, a zmieniają je nowe zezwolenia, repozycjonowanie i uaktualnienie (infill).
  Na początku każdej próby pociąg ma zezwolenie do semafora B na km 3,5.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.7.2.3 @srs:3.8.4.5.1
  Szablon scenariusza: Profil prędkości musi sięgać do SvL
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 0 m      | 120 km/h | 0       |
      | 1000 m   | koniec   | 0       |
    Oraz RBC nadaje pakiet 15:
      | L_ENDSECTION   | D_DP   | V_RELEASEDP   | D_STARTOL   | T_OL   | D_OL   | V_RELEASEOL   |
      | <L_ENDSECTION> | <D_DP> | <V_RELEASEDP> | <D_STARTOL> | <T_OL> | <D_OL> | <V_RELEASEOL> |
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <koniec>

    @srs:3.8.4.5.1.a
    Przykłady: SvL to koniec drogi ochronnej
      | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL | koniec |
      | 800 m        | 50 m | narodowa    | 100 m     | 60 s | 200 m | narodowa    | 1,8    |
      | 800 m        | 50 m | narodowa    | 100 m     | 60 s | 201 m | narodowa    | 3,5    |

    @srs:3.8.4.5.1.b
    Przykłady: SvL to punkt niebezpieczny
      | L_ENDSECTION | D_DP  | V_RELEASEDP | D_STARTOL | T_OL | D_OL | V_RELEASEOL | koniec |
      | 800 m        | 200 m | narodowa    |           |      |      |             | 1,8    |
      | 800 m        | 201 m | narodowa    |           |      |      |             | 3,5    |

    @srs:3.8.4.5.1.c
    Przykłady: SvL to EoA
      | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL | V_RELEASEOL | koniec |
      | 1000 m       |      |             |           |      |      |             | 2,0    |
      | 1001 m       |      |             |           |      |      |             | 3,5    |

  @srs:3.7.2.3 @srs:3.7.3.1.b @srs:3.8.4.5.2
  Szablon scenariusza: Profil pochyleń musi sięgać do LoA, za którą nie ma SvL
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21:
      | D_GRADIENT | Q_GDIR | G_A    |
      | 0 m        | 1      | 0      |
      | 1000 m     | 1      | koniec |
    Oraz RBC nadaje pakiet 15 (V_LOA = 60 km/h; L_ENDSECTION = <L_ENDSECTION>; D_DP = 200 m; V_RELEASEDP = narodowa)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <koniec>

    Przykłady:
      | L_ENDSECTION | koniec |
      | 1000 m       | 2,0    |
      | 1001 m       | 3,5    |

  Szablon scenariusza: Skrócenie zezwolenia kasuje opis toru, więc samo dłuższe zezwolenie już nie wystarcza
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (V_LOA = <V_LOA>; L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,7
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <drugie>
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <drugie>

    @srs:3.8.5.1 @srs:3.8.5.1.3
    Przykłady: Bliższe EoA jest skróceniem
      | V_LOA  | drugie |
      | 0 km/h | 1,7    |

    @srs:3.8.5.1.4 @srs:3.8.5.2.4
    Przykłady: Bliższe LoA nim nie jest, lecz jest nim każde EoA po LoA
      | V_LOA   | drugie |
      | 60 km/h | 2,0    |

  @srs:3.4.4.2.2 @srs:3.4.4.4.4 @srs:3.8.5.2 @srs:3.16.2.3.2.1
  Scenariusz: Repozycjonowanie zmienia długość bieżącego odcinka
    Zakładając, że grupa balis "A" nadaje pakiet 12 (V_MAIN = 120 km/h; L_SECTION = 500 m; L_ENDSECTION = 300 m)
    Oraz grupa balis "A" nadaje pakiet 5 (D_LINK = 450 m; NID_BG = nieznana; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz grupa balis "G12" jest zwrócona w przeciwną stronę
    Oraz grupa balis "G12" nadaje pakiet 16 (Q_DIR = 0; L_SECTION = 900 m)
    Oraz grupa balis "G14" nadaje pakiet 16 (L_SECTION = 500 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,8
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,2
    Oraz dopóki pociąg nie znajdzie się na km 1,5, żadne hamowanie nie zostaje wdrożone

  @srs:3.4.4.4.2.1
  Szablon scenariusza: Grupa, która nie spełnia warunków repozycjonowania, jest pomijana
    Zakładając, że grupa balis "A" nadaje pakiet 5 (D_LINK = 300 m; NID_BG = nieznana; Q_LINKORIENTATION = <Q_LINKORIENTATION>; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz liczba balis w grupie "G12" wynosi <balisy>
    Oraz grupa balis "G12" nadaje pakiet 16 (Q_DIR = <Q_DIR>; L_SECTION = 900 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,31, DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "B"
    Oraz zanim pociąg znajdzie się na km 1,33, DMI pokazuje tryb TR

    @srs:3.4.4.4.2.1.a
    Przykłady: Pojedyncza balisa
      | balisy | Q_DIR | Q_LINKORIENTATION |
      | 1      | 2     | 1                 |

    @srs:3.4.4.4.2.1.b
    Przykłady: Informacja dla przeciwnego kierunku
      | balisy | Q_DIR | Q_LINKORIENTATION |
      | 2      | 0     | 1                 |

    @srs:3.4.4.4.2.1.c
    Przykłady: Grupa minięta w innym kierunku niż zapowiedziany
      | balisy | Q_DIR | Q_LINKORIENTATION |
      | 2      | 1     | 0                 |

  @srs:3.8.5.2.2
  Scenariusz: Repozycjonowanie bez zapowiedzi nie zmienia zezwolenia
    Zakładając, że grupa balis "G12" nadaje pakiet 16 (L_SECTION = 900 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "B"

  Szablon scenariusza: Druga grupa repozycjonująca w tym samym oknie wywołuje hamowanie
    Zakładając, że grupa balis "A" nadaje pakiet 5 (D_LINK = <D_LINK>; NID_BG = nieznana; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz grupa balis "G12" nadaje pakiet 16 (L_SECTION = 900 m)
    Oraz grupa balis "G14" nadaje pakiet 16 (L_SECTION = 700 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy hamowanie służbowe jest <stan>

    @srs:3.16.2.7.2.1 @srs:3.16.2.7.2.2
    Przykłady: G14 jeszcze w oknie
      | D_LINK | stan     |
      | 400 m  | wdrożone |

    @srs:3.16.2.7.2.1.a
    Przykłady: G14 już za oknem
      | D_LINK | stan      |
      | 370 m  | zwolnione |

  @srs:3.6.2.3.1 @srs:3.8.5.1.b @srs:3.9.1.1.a @srs:3.11.6.2
  Scenariusz: Uaktualnienie obowiązuje od grupy przy następnym semaforze
    Zakładając, że grupa balis "G12" nadaje pakiet 136 (NID_BG = 16)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 50 km/h; L_ENDSECTION = 1000 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,6
    Oraz DMI pokazuje prędkość docelową 50 km/h
    Oraz DMI pokazuje prędkość dopuszczalną powyżej 55 km/h
    Kiedy pociąg mija grupę balis "G16"
    Wtedy DMI pokazuje prędkość dopuszczalną 50 km/h

  @srs:3.8.4.6.5 @srs:3.8.4.6.5.a @srs:3.8.5.1.2 @srs:3.11.6.5
  Scenariusz: Uaktualnienie zaczyna nowy odcinek z własnym czasem, a jego zerowa prędkość nie zatrzymuje pociągu
    Zakładając, że grupa balis "G12" nadaje pakiet 136 (NID_BG = 18)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 500 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 2,3
    Oraz 9,7 s po odczycie grupy balis DMI pokazuje zezwolenie na jazdę kończące się na km 1,8

  @srs:3.7.3.1.n
  Scenariusz: Powiązanie z uaktualnienia zastępuje dotychczasowe dopiero od grupy przy semaforze
    Zakładając, że grupa balis "G12" nadaje pakiet 136 (NID_BG = 16)
    Oraz grupa balis "G12" nadaje pakiet 5 (D_LINK = 50 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz grupa balis "G14" nadaje pakiet 72 (T_TEXTDISPLAY = 60 s; X_TEXT = "G14")
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje komunikat "G14"
    Oraz dopóki pociąg nie znajdzie się na km 1,66, DMI pokazuje tryb FS
    Oraz zanim pociąg znajdzie się na km 1,675, DMI pokazuje tryb TR

  @srs:3.8.4.6.4
  Scenariusz: Uaktualnienie dla niezapowiedzianej grupy jest odrzucane
    Zakładając, że grupa balis "A" nie nadaje pakietu 5
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 16)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "B"

  @srs:3.8.5.1.3
  Scenariusz: Zezwolenie z tym samym SvL nie jest skróceniem
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,5

  @srs:3.7.2.3
  Szablon scenariusza: Zezwolenie jest odrzucane, jeśli profil zaczyna się dopiero przed pociągiem
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = <D_GRADIENT> m; Q_GDIR = 1; G_A = 0)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = <D_STATIC> m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb <tryb>

    Przykłady:
      | D_GRADIENT | D_STATIC | tryb |
      | 150        | 0        | SR   |
      | 0          | 150      | SR   |
      | 60         | 60       | FS   |

  @srs:4.6.3/69
  Scenariusz: Cofnięcie przed początek któregokolwiek profilu powoduje przejście w tryb TR
    Zakładając, że zmienna narodowa D_NVROLL wynosi infinite
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 70 m; Q_GDIR = 1; G_A = 0)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS
    Kiedy pociąg zostaje przetoczony na km 1,08
    Wtedy DMI pokazuje tryb FS
    Kiedy pociąg zostaje przetoczony na km 1,06
    Wtedy DMI pokazuje tryb TR

  @srs:3.7.3.1.a
  Scenariusz: Nowy profil, który zaczyna się dokładnie tam, gdzie stare ograniczenie, zastępuje je
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 300 m; V_STATIC = 20 km/h; Q_FRONT = 1)
    Wtedy DMI pokazuje prędkość docelową 20 km/h
    Kiedy RBC nadaje pakiet 27 (D_STATIC = 300 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Wtedy DMI pokazuje prędkość maksymalną 120 km/h

  # Druga sekcja przesuwa się z km 1,3 na km 1,4, a miejsce zatrzymania czasu z km 1,35 na km 1,45.
  @srs:3.8.5.2 @srs:3.8.4.2.2.a @srs:3.8.4.2.3
  Scenariusz: Repozycjonowanie przesuwa następną sekcję wraz z miejscem zatrzymania jej czasu
    Zakładając, że grupa balis "A" nadaje pakiet 12 (V_MAIN = 120 km/h; L_SECTION = 300 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 120 s; D_SECTIONTIMERSTOPLOC = 50 m)
    Oraz grupa balis "A" nadaje pakiet 5 (D_LINK = 220 m; NID_BG = nieznana; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz grupa balis "G12" nadaje pakiet 16 (L_SECTION = 200 m)
    Oraz pociąg 5310 stoi na km 1,3, w poziomie 1, w trybie FS
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,9
    Oraz w ciągu 120 s DMI pokazuje zezwolenie na jazdę kończące się na km 1,4

  @srs:3.16.2.7.2.1.b
  Scenariusz: Grupa zapowiedziana kończy szukanie drugiej grupy repozycjonującej
    Zakładając, że grupa balis "A" nadaje pakiet 5 (D_LINK = 700 m; NID_BG = nieznana; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz grupa balis "G12" nadaje pakiet 16 (L_SECTION = 900 m)
    Oraz grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz grupa balis "G14" nadaje pakiet 16 (L_SECTION = 700 m)
    Oraz grupa balis "G16" nadaje pakiet 16 (L_SECTION = 500 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,66, żadne hamowanie nie zostaje wdrożone
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 2,1

  @srs:3.7.3.1.n
  Scenariusz: Po powiązaniu z informacji uzupełniającej grupa przy semaforze jest nadal oczekiwana
    Zakładając, że grupa balis "G12" nadaje pakiet 136 (NID_BG = 14)
    Oraz grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz grupa balis "G14" nadaje pakiet 72 (X_TEXT = "G14")
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje komunikat "G14"

  @srs:3.11.6.3.1
  Scenariusz: Prędkość wynikająca z sygnalizacji obowiązuje w poziomie 2, aż RBC da zezwolenie
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 50 km/h; L_ENDSECTION = 2000 m)
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Wtedy w ciągu 15 s pociąg ma sesję z RBC
    Kiedy maszynista wybiera poziom 2
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną 50 km/h
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Wtedy DMI pokazuje prędkość maksymalną 120 km/h

  @srs:4.6.3/32 @srs:4.6.3/18
  Scenariusz: Zezwolenie odebrane z rozkazem zatrzymania przy funkcji Pomiń nie prowadzi do trybu FS
    Zakładając, że grupa balis "G12" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 500 m)
    Oraz pociąg 5310 stoi na km 1,18, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy przez 4 s DMI pokazuje tryb SR

  @srs:4.8.5.6
  Scenariusz: Z dwóch zezwoleń w buforze przejścia liczy się późniejsze, choć wcześniejsze było rozkazem zatrzymania
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 250 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 300 m)
    Oraz grupa balis "G14" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    Oraz grupa balis "G14" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 0, w trybie UN
    Kiedy pociąg jedzie, aż znajdzie się na km 1,47
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 2,4

  @srs:3.8.4.6.2
  Scenariusz: W trybie OS uaktualnienie jest odrzucane
    Zakładając, że od km 1,0 do km 1,25 leży obszar trybu OS
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 16)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz pociąg 5310 jedzie z prędkością 25 km/h na km 1,15, w poziomie 1, w trybie OS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,28
    Wtedy DMI pokazuje tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "B"
