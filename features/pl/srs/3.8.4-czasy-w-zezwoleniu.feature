# language: pl
@card:srs/3.8.4
Funkcja: 3.8.4 Czasy ważności w zezwoleniu na jazdę
  Odcinek, odcinek końcowy, droga ochronna i prędkość w LoA mogą mieć czas ważności, po którym urządzenia same ograniczają zezwolenie.
  Pociąg jedzie 40 km/h, czyli około 11 m/s.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  # Pociąg mija osiem balis w 1,9 s, a czas biegnie od pierwszej.
  @srs:3.8.1.1.f.1 @srs:3.8.3.1 @srs:3.8.3.6 @srs:3.8.4.2.1 @srs:3.8.4.2.1.b @srs:3.8.4.2.2 @srs:3.8.4.2.2.a @srs:3.8.4.2.2.b @srs:3.8.4.2.2.c
  Scenariusz: Po czasie odcinka zezwolenie kończy się na jego początku
    Zakładając, że zmienna narodowa V_NVREL wynosi 25
    Oraz liczba balis w grupie "G12" wynosi 8
    Oraz grupa balis "G12" nadaje pakiet 12:
      | zmienna               | wartość  |
      | V_MAIN                | 120 km/h |
      | V_LOA                 | 80 km/h  |
      | L_SECTION             | 400 m    |
      | L_ENDSECTION          | 400 m    |
      | T_SECTIONTIMER        | 10 s     |
      | D_SECTIONTIMERSTOPLOC | 100 m    |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Oraz 8,1 s po odczycie grupy balis DMI pokazuje zezwolenie na jazdę kończące się na km 1,6
    Oraz DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje prędkość dojazdu 25 km/h

  # Zegar RBC spóźnia się o 0,3 s drogi radiowej, więc czas upływa po 9,7 s; liczony od odbioru upłynąłby po 10,3 s.
  @srs:3.8.4.2.1.a
  Scenariusz: W poziomie 2 czas odcinka biegnie od znacznika czasu wiadomości
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_SECTION = 600 m; L_ENDSECTION = 400 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Wtedy przez 9,3 s DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Oraz w ciągu 0,8 s DMI pokazuje zezwolenie na jazdę kończące się na km 1,6

  # Minimalne bezpieczne czoło mija km 1,35 po 13,6 s od pierwszej balisy.
  @srs:3.8.4.2.3
  Szablon scenariusza: Czas odcinka przestaje biec w miejscu jego zatrzymania
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_SECTION = 50 m; L_ENDSECTION = 750 m; T_SECTIONTIMER = <czas>; D_SECTIONTIMERSTOPLOC = 100 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,385
    Wtedy DMI pokazuje tryb <tryb>

    Przykłady:
      | czas | tryb |
      | 13 s | TR   |
      | 16 s | FS   |

  # Maksymalne bezpieczne czoło mija km 1,3, gdy rzeczywiste jest na km 1,295; po 5 s pociąg jest na km 1,35.
  @srs:3.6.4.4.b @srs:3.8.1.1.f.2 @srs:3.8.4.1.1 @srs:3.8.4.1.2 @srs:3.8.4.1.2.a @srs:3.8.4.1.2.b
  Scenariusz: Po czasie odcinka końcowego zezwolenie kończy się przy czole pociągu
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; V_LOA = 80 km/h; L_ENDSECTION = 800 m; T_ENDTIMER = 5 s; D_ENDTIMERSTARTLOC = 700 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,335, DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Oraz zanim pociąg znajdzie się na km 1,353, DMI pokazuje prędkość dopuszczalną 0 km/h
    Oraz przez 0,2 s DMI pokazuje prędkość docelową 0 km/h

  # Maksymalne bezpieczne czoło stoi 116 m za LRBG.
  @srs:3.8.4.1.3
  Szablon scenariusza: Czas odcinka końcowego, którego miejsce startu pociąg już minął, uznaje się za przekroczony
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = <D_ENDTIMERSTARTLOC>)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <koniec>

    Przykłady:
      | D_ENDTIMERSTARTLOC | koniec |
      | 860 m              | 2,0    |
      | 888 m              | 1,1    |

  @srs:3.8.4.1.4
  Scenariusz: Nowe zezwolenie zmienia czas odcinka końcowego, lecz nie liczy go od nowa
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 800 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = 700 m)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 600 m; T_ENDTIMER = 15 s; D_ENDTIMERSTARTLOC = 700 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy dopóki pociąg nie znajdzie się na km 1,44, DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Oraz zanim pociąg znajdzie się na km 1,465, DMI pokazuje prędkość dopuszczalną 0 km/h

  @srs:3.8.1.1.b @srs:3.8.4.3.1 @srs:3.8.4.3.1.b @srs:3.8.4.3.2 @srs:3.13.8.2.1.b @srs:3.13.9.4.4
  Scenariusz: Po swoim czasie LoA staje się EoA i dopiero wtedy ma prędkość dojazdu
    Zakładając, że liczba balis w grupie "G12" wynosi 8
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; V_LOA = 60 km/h; T_LOA = 10 s; L_ENDSECTION = 500 m; D_DP = 50 m; V_RELEASEDP = 20 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość docelową 60 km/h
    Oraz DMI nie pokazuje prędkości dojazdu
    Oraz 8,1 s po odczycie grupy balis DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje prędkość dojazdu 20 km/h

  @srs:3.8.4.3.1.a
  Scenariusz: W poziomie 2 czas LoA biegnie od znacznika czasu wiadomości
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (V_LOA = 60 km/h; T_LOA = 10 s; L_ENDSECTION = 500 m)
    Wtedy przez 9,3 s DMI pokazuje prędkość docelową 60 km/h
    Oraz w ciągu 0,8 s DMI pokazuje prędkość docelową 0 km/h

  @srs:3.8.1.1.d @srs:3.8.1.1.e @srs:3.8.4.4.1 @srs:3.8.4.4.2 @srs:3.8.4.4.2.b @srs:3.13.10.4.6
  Scenariusz: Po czasie drogi ochronnej obowiązuje prędkość dojazdu punktu niebezpiecznego
    Zakładając, że grupa balis "G12" nadaje pakiet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 400 m     | 5 s  | 200 m | 35 km/h     |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,335, DMI pokazuje prędkość dojazdu 35 km/h
    Oraz zanim pociąg znajdzie się na km 1,353, DMI pokazuje prędkość dojazdu 15 km/h

  # Prędkość dojazdu obliczona na pokładzie zależy od tego, jak daleko za EoA leży SvL.
  @srs:3.8.4.4.2.a @srs:3.13.9.4.8
  Scenariusz: Po czasie drogi ochronnej SvL cofa się do punktu niebezpiecznego
    Zakładając, że grupa balis "G12" nadaje pakiet 12:
      | V_MAIN   | L_ENDSECTION | D_DP  | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 100 m | obliczana   | 400 m     | 5 s  | 250 m | obliczana   |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,34, DMI pokazuje prędkość dojazdu powyżej 35 km/h
    Oraz zanim pociąg znajdzie się na km 1,36, DMI pokazuje prędkość dojazdu poniżej 20 km/h

  @srs:3.8.4.4.2.c
  Scenariusz: Po czasie drogi ochronnej LoA staje się EoA
    Zakładając, że grupa balis "G12" nadaje pakiet 12:
      | V_MAIN   | V_LOA   | L_ENDSECTION | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 60 km/h | 500 m        | 400 m     | 5 s  | 200 m | 35 km/h     |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,335, DMI pokazuje prędkość docelową 60 km/h
    Oraz zanim pociąg znajdzie się na km 1,353, DMI pokazuje prędkość docelową 0 km/h

  @srs:3.8.4.4.1 @srs:3.8.4.4.3
  Szablon scenariusza: Postój za miejscem startu czasu kasuje drogę ochronną, nawet bezterminową
    Zakładając, że grupa balis "G12" nadaje pakiet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL           | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 340 m     | nieskończoność | 200 m | 35 km/h     |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista zatrzymuje pociąg na km <postój>
    Wtedy DMI pokazuje prędkość dojazdu <dojazd>

    Przykłady:
      | postój | dojazd  |
      | 1,34   | 35 km/h |
      | 1,357  | 15 km/h |

  @srs:3.8.4.4.4
  Scenariusz: Czas drogi ochronnej, którego miejsce startu pociąg już minął, uznaje się za przekroczony
    Zakładając, że grupa balis "G12" nadaje pakiet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL  | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 495 m     | 100 s | 200 m | 35 km/h     |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dojazdu 15 km/h

  # Jest ono na km 1,31. Zezwolenie do km 1,28 jest więc skróceniem, po którym opis kończy się w tym miejscu.
  @srs:A.3.4.1.2.e @srs:A.3.4/note-10 @srs:A.3.4/note-11 @srs:A.3.4/ssp.e @srs:A.3.4/gradient-profile.e
  Szablon scenariusza: Gdy zezwolenie zostaje skrócone do pociągu, SvL i opis toru kończą się na maksymalnym bezpiecznym czole
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (V_LOA = <V_LOA> km/h; L_ENDSECTION = 1000 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,25
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 200 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,25
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 80 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,28
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 105 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,28

    Przykłady:
      | V_LOA |
      | 0     |
      | 40    |

  @srs:3.8.4.1.3 @srs:4.10/ma
  Scenariusz: Czas ostatniej sekcji nie biegnie po skasowaniu swojego zezwolenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m; T_ENDTIMER = 200 s; D_ENDTIMERSTARTLOC = 870 m)
    Oraz pociąg zostaje przetoczony na km 1,14
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m; T_ENDTIMER = 200 s; D_ENDTIMERSTARTLOC = 870 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,14

  @srs:3.8.4.4.5
  Scenariusz: Nowe zezwolenie zmienia czas drogi ochronnej, lecz nie liczy go od nowa
    Zakładając, że grupa balis "G12" nadaje pakiet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL  | D_OL  | V_RELEASEOL |
      | 120 km/h | 700 m        | 50 m | 15 km/h     | 600 m     | 100 s | 200 m | 35 km/h     |
    Oraz grupa balis "G14" nadaje pakiet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 600 m     | 15 s | 200 m | 35 km/h     |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy dopóki pociąg nie znajdzie się na km 1,44, DMI pokazuje prędkość dojazdu 35 km/h
    Oraz zanim pociąg znajdzie się na km 1,465, DMI pokazuje prędkość dojazdu 15 km/h
