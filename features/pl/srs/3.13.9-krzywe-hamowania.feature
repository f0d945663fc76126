# language: pl
@card:srs/3.13.9
Funkcja: 3.13.9 Krzywe hamowania i ich granice
  Znacznik wskazania w obszarze planowania (3.15.10) pokazuje, gdzie pociąg jadący z prędkością drogową osiąga granicę wskazania.
  Miejsce to wynika ze wszystkich opóźnień i czasów zwłoki pociągu. Liczby obliczono ze wzorów rozdziału 3.13.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.13.8.3.2 @srs:3.13.9.3.2.12 @srs:3.13.9.3.3.2 @srs:3.13.9.3.6.1 @srs:3.13.9.3.6.2 @srs:3.13.9.5.4 @srs:3.13.9.5.3.b
  @srs:3.13.6.2.1.4 @srs:3.13.6.2.2.3 @srs:3.13.3.3.2.1 @srs:3.13.3.4.2.1 @srs:3.13.3.4.3.1 @srs:3.13.9.3.2.3.a @srs:3.13.9.3.3.5
  @srs:4.7.2/out-indication-location-at-mrsp-speed
  Szablon scenariusza: Granica wskazania dla SvL na km 4,0: „<typ>” przy <prędkość> km/h
    Zakładając, że pociąg jest typu "<typ>"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3100 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = <prędkość> km/h; Q_FRONT = 1; D_STATIC = 3100 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy obszar planowania pokazuje znacznik wskazania na km <znacznik>

    Przykłady:
      | typ            | prędkość | znacznik |
      | emu            | 120      | 2,51     |
      | emu            | 160      | 1,567    |
      | freight        | 100      | 1,768    |
      | freight-g      | 100      | 1,674    |
      | special-brakes | 120      | 2,509    |
      | sluggish       | 60       | 2,792    |

  @srs:3.13.8.3.1 @srs:3.13.3.4.4.1.b @srs:A.3.8.5
  Szablon scenariusza: Granica wskazania dla LoA z prędkością 40 km/h na km 4,0: „<typ>”
    Zakładając, że pociąg jest typu "<typ>"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3500 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 3500 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (V_LOA = 40 km/h; L_ENDSECTION = 3000 m)
    Wtedy obszar planowania pokazuje znacznik wskazania na km <znacznik>

    Przykłady:
      | typ       | znacznik |
      | emu       | 2,883    |
      | freight   | 1,703    |
      | freight-g | 1,869    |

  @srs:3.13.8.4.1 @srs:3.13.6.3.1.3 @srs:3.13.9.3.3.1 @srs:3.13.9.5.8 @srs:A.3.7.1
  Szablon scenariusza: Przy odległym SvL decyduje krzywa hamowania służbowego do EoA na km 3,0: <pochylenie> ‰
    Zakładając, że od km 1,2 do km 3,4 pochylenie wynosi <pochylenie> ‰
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 2400 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 700 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3100 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m; D_DP = 1000 m; V_RELEASEDP = 0 km/h)
    Wtedy obszar planowania pokazuje znacznik wskazania na km <znacznik>

    Przykłady:
      | pochylenie | znacznik |
      | -20        | 1,863    |
      | 0          | 1,972    |
      | 20         | 2,041    |

  # Maksymalne bezpieczne czoło jest na km 1,31. Granica wskazania leży 1490 m przed SvL, a wstępne wskazanie 233 m wcześniej.
  @srs:3.15.10.2 @srs:3.13.10.6.1/1
  Scenariusz: Przy szerokim przedziale ufności granice dla SvL liczą się dla maksymalnego bezpiecznego czoła
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1900 m)
    Wtedy DMI pokazuje nadzór prędkości maksymalnej
    Oraz obszar planowania pokazuje znacznik wskazania na km 1,55
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1800 m)
    Wtedy DMI pokazuje nadzór wstępnego wskazania
    Oraz obszar planowania pokazuje znacznik wskazania na km 1,45
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1560 m)
    Wtedy DMI pokazuje nadzór prędkości docelowej

  # Przy 120 km/h miejsce to leży 2777 m przed SvL, a maksymalne bezpieczne czoło jest na km 1,116.
  @srs:3.13.9.5.5 @srs:3.13.9.5.7 @srs:3.13.10.4.2
  Scenariusz: Cel jest pokazywany od miejsca wstępnego wskazania, nawet przy bardzo długich czasach zwłoki
    Zakładając, że pociąg jest typu "sluggish"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2920 m)
    Wtedy DMI pokazuje nadzór prędkości maksymalnej
    Oraz DMI nie pokazuje prędkości docelowej
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2870 m)
    Wtedy DMI pokazuje nadzór wstępnego wskazania
    Oraz DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje odległość do celu, który leży na km 3,87

  @srs:3.13.9.5.6
  Scenariusz: Gdy prędkość drogowa rośnie na drodze hamowania, granica wskazania leży w miejscu tego wzrostu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3100 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 40 km/h; Q_FRONT = 1; D_STATIC = 2200 m; V_STATIC = 160 km/h; Q_FRONT = 1; D_STATIC = 900 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy obszar planowania pokazuje znacznik wskazania na km 3,2

  # Kv_int wynosi 0,4 lub 0,8 dla pociągu pasażerskiego (1,2 m/s² wobec progów w krokach 0,05 m/s²), a 0,9 dla towarowego.
  @srs:3.13.6.2.1.8 @srs:3.13.6.2.1.8.1 @srs:3.13.2.3.7.10 @srs:3.13.2.3.7.11.5 @srs:3.13.2.3.7.11.6 @srs:A.3.2/A_NVP12
  @srs:A.3.2/A_NVP23
  Szablon scenariusza: Narodowe współczynniki korekcyjne: „<typ>”, A_NVP12 = <A_NVP12>
    Zakładając, że pociąg jest typu "<typ>"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3100 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 3100 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Oraz RBC nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; Q_NVKVINTSET = 1; A_NVP12 = <A_NVP12>; A_NVP23 = <A_NVP23>; V_NVKVINT = 0 km/h; M_NVKVINT = 20; M_NVKVINT = 40; Q_NVKVINTSET = 0; V_NVKVINT = 0 km/h; M_NVKVINT = 45; L_NVKRINT = 0; M_NVKRINT = 20; M_NVKTINT = 20)
    Wtedy obszar planowania pokazuje znacznik wskazania na km <znacznik>

    Przykłady:
      | typ     | A_NVP12 | A_NVP23 | znacznik |
      | emu     | 25      | 30      | 2,564    |
      | emu     | 22      | 30      | 2,738    |
      | emu     | 10      | 20      | 2,995    |
      | freight | 25      | 30      | 2,055    |

  @srs:3.13.2.3.7.6 @srs:3.13.6.2.1.2.g @srs:A.3.2/M_NVAVADH
  Scenariusz: Narodowa wartość dostępnej przyczepności podnosi bezpieczne opóźnienie pociągu gamma
    Zakładając, że zmienna narodowa M_NVAVADH wynosi 0,5
    Oraz pociąg jest typu "special-brakes"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy obszar planowania pokazuje znacznik wskazania na km 2,756

  # 6 to hamulec odzyskowy, a 10 to hamulec wiroprądowy w hamowaniu nagłym.
  @srs:3.13.5.1 @srs:3.13.6.2.1.5 @srs:3.13.2.3.4.1 @srs:3.13.2.2.3.1.7
  Szablon scenariusza: Hamulec specjalny zakazany od km 3,0 nie liczy się w hamowaniu nagłym: M_TRACKCOND = <M_TRACKCOND>
    Zakładając, że pociąg jest typu "special-brakes"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 68 (D_TRACKCOND = 2000 m; L_TRACKCOND = 10 m; M_TRACKCOND = <M_TRACKCOND>)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy obszar planowania pokazuje znacznik wskazania na km <znacznik>

    Przykłady:
      | M_TRACKCOND | znacznik |
      | 6           | 2,309    |
      | 10          | 2,109    |

  @srs:3.13.5.1 @srs:3.13.6.3.1.4
  Szablon scenariusza: Hamulec specjalny zakazany od km 2,4 nie liczy się w hamowaniu służbowym: M_TRACKCOND = <M_TRACKCOND>
    Zakładając, że pociąg jest typu "special-brakes"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 68 (D_TRACKCOND = 1400 m; L_TRACKCOND = 10 m; M_TRACKCOND = <M_TRACKCOND>)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m; D_DP = 1000 m; V_RELEASEDP = 0 km/h)
    Wtedy obszar planowania pokazuje znacznik wskazania na km <znacznik>

    Przykłady:
      | M_TRACKCOND | znacznik |
      | 6           | 1,756    |
      | 7           | 1,606    |

  @srs:3.13.8.5.2 @srs:3.13.9.3.5.6 @srs:3.13.9.3.5.8 @srs:3.13.6.4.3 @srs:3.13.2.2.9.2.4 @srs:3.13.2.2.9.2.5 @srs:3.13.2.3.7.3
  Szablon scenariusza: Krzywa prowadząca obniża prędkość dopuszczalną: <pochylenie> ‰
    Zakładając, że zmienna narodowa Q_NVGUIPERM wynosi 1
    Oraz pociąg jest typu "special-brakes"
    Oraz od km 1,0 do km 2,0 pochylenie wynosi <pochylenie> ‰
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje prędkość maksymalną powyżej <powyżej> km/h
    Oraz DMI pokazuje prędkość maksymalną poniżej <poniżej> km/h

    Przykłady:
      | pochylenie | powyżej | poniżej |
      | -20        | 23      | 27      |
      | 0          | 59      | 63      |
      | 20         | 74      | 78      |

  # To 82 m przed ograniczeniem i 302 m przed maksymalnym bezpiecznym czołem: przy 0,3 m/s² krzywa daje 63 km/h.
  @srs:3.13.8.5.2 @srs:3.13.9.3.5.9
  Scenariusz: Krzywa prowadząca do ograniczenia kończy się tam, gdzie prędkość docelowa staje się dopuszczalną
    Zakładając, że zmienna narodowa Q_NVGUIPERM wynosi 1
    Oraz pociąg jest typu "special-brakes"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 65 (NID_TSR = 1; D_TSR = 500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 40 km/h)
    Wtedy DMI pokazuje prędkość maksymalną powyżej 60 km/h
    Oraz DMI pokazuje prędkość maksymalną poniżej 65 km/h

  @srs:3.13.10.4.7 @srs:3.13.9.3.5.10
  Szablon scenariusza: Odległość do celu liczy się do miejsca, gdzie prędkość dopuszczalna spada do 40 km/h: „<typ>”
    Zakładając, że pociąg jest typu "<typ>"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 65 (NID_TSR = 1; D_TSR = 1000 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 40 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy DMI pokazuje prędkość docelową 40 km/h
    Oraz DMI pokazuje odległość do celu, który leży na km <cel>

    Przykłady:
      | typ      | cel   |
      | emu      | 1,817 |
      | sluggish | 1,338 |

  # Dopóki pociąg jest na spadku, przez 210 m, bezpieczne opóźnienie wynosi -0,40 m/s² zamiast 0,76 m/s².
  @srs:3.13.8.1.3 @srs:3.13.6.2.1.3
  Scenariusz: Na spadku zbyt stromym dla hamulców pociąg przyspiesza, a krzywa to uwzględnia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 550 m; Q_GDIR = 0; G_A = 120; D_GRADIENT = 10 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 2000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 900 m)
    Wtedy DMI pokazuje prędkość maksymalną powyżej 92 km/h
    Oraz DMI pokazuje prędkość maksymalną poniżej 98 km/h

  # 210 m przy 0,3 m/s² i 374 m przy 0,76 m/s² dają 95 km/h.
  @srs:3.13.5.3 @srs:3.13.6.2.1.3
  Scenariusz: Obniżona przyczepność liczy się od początku odcinka do długości pociągu za jego końcem
    Zakładając, że zmienna narodowa A_NVMAXREDADH2 wynosi 0,3
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 71 (D_ADHESION = 300 m; L_ADHESION = 10 m; M_ADHESION = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje prędkość maksymalną powyżej 92 km/h
    Oraz DMI pokazuje prędkość maksymalną poniżej 97 km/h

  # Przy 0,5 m/s² pociąg zyskuje 10 m/s w czasie T_traction i 9,6 m/s w T_berem. Granice osiąga po 226 m i 280 m.
  @srs:3.13.9.3.2.8 @srs:3.13.9.3.2.9 @srs:3.13.9.3.2.10 @srs:3.13.9.3.2.6
  Scenariusz: Prędkość, którą przyspieszający pociąg zyska przed zadziałaniem hamulców, przybliża granice
    Zakładając, że pociąg jest typu "sluggish"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2115 m)
    Oraz maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista nie zważa na sygnały
    Oraz maszynista jedzie z prędkością do 100 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,315, DMI pokazuje stan normalny
    Oraz zanim pociąg znajdzie się na km 1,365, DMI pokazuje stan wskazania
    Oraz zanim pociąg znajdzie się na km 1,43, hamowanie służbowe jest wdrożone

  # Przy 80 km/h, mierzonych z dokładnością 2 %, granica wskazania leży 1541 m, a interwencji 1203 m przed SvL na km 3,7.
  @srs:3.13.9.3.2.1 @srs:3.13.10.2.3 @srs:3.13.2.2.7.1
  Scenariusz: Granice uwzględniają niedokładność prędkości, a bez sterowania hamulcem służbowym działa hamulec nagły
    Zakładając, że pociąg jest typu "freight-g"
    Oraz dyżurny ruchu nastawia przebieg od semafora "B"
    Oraz grupa balis "G20" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1700 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,45, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista nie zważa na sygnały
    Oraz maszynista doprowadza prędkość do 80 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 2,124, DMI pokazuje stan normalny
    Oraz zanim pociąg znajdzie się na km 2,159, DMI pokazuje stan wskazania
    Oraz dopóki pociąg nie znajdzie się na km 2,447, żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się na km 2,497, hamowanie nagłe jest wdrożone
    Oraz w całej próbie hamowanie służbowe nie zostaje wdrożone

  # Tryb TR następuje 74 m za EoA: dwa razy 12 m dla grupy balis, 10 m oraz 10 % z 400 m.
  @srs:3.13.9.4.8 @srs:3.13.9.4.8.2
  Szablon scenariusza: Prędkość dojazdu obliczana na pokładzie zatrzymuje pociąg po przejściu w TR przed SvL, <D_DP> m za EoA
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 400 m; D_DP = <D_DP> m; V_RELEASEDP = obliczana)
    Wtedy DMI pokazuje prędkość dojazdu powyżej <powyżej> km/h
    Oraz DMI pokazuje prędkość dojazdu poniżej <poniżej> km/h

    Przykłady:
      | D_DP | powyżej | poniżej |
      | 134  | 18      | 22      |
      | 374  | 58      | 62      |

  # Ograniczenie do 20 km/h zaczyna się 126 m za miejscem przejścia w TR.
  @srs:3.13.9.4.8 @srs:3.13.9.4.6
  Scenariusz: Obliczana prędkość dojazdu uwzględnia też ograniczenie między miejscem przejścia w TR a SvL
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 65 (NID_TSR = 1; D_TSR = 600 m; L_TSR = 50 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 400 m; D_DP = 600 m; V_RELEASEDP = obliczana)
    Wtedy DMI pokazuje prędkość dojazdu powyżej 37 km/h
    Oraz DMI pokazuje prędkość dojazdu poniżej 41 km/h

  # Dla 30 km/h granice leżą 155 m przed SvL i 85 m przed EoA. Czoło jest na km 1,25, a maksymalne bezpieczne na km 1,31.
  @srs:3.13.9.4.6 @srs:3.13.9.4.7 @srs:3.13.10.6.1/2 @srs:3.13.10.4.8 @srs:3.13.10.5.2
  Szablon scenariusza: Nadzór prędkości dojazdu zaczyna się na granicy dla SvL albo dla EoA, zależnie od tego, która jest pierwsza
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = <L_ENDSECTION> m; D_DP = <D_DP> m; V_RELEASEDP = 30 km/h)
    Wtedy <wynik>
    Oraz DMI pokazuje odległość do celu, który leży na km <cel>

    Przykłady:
      | L_ENDSECTION | D_DP | wynik                                   | cel  |
      | 290          | 0    | DMI pokazuje nadzór prędkości docelowej | 1,43 |
      | 240          | 0    | DMI pokazuje nadzór prędkości dojazdu   | 1,38 |
      | 150          | 300  | DMI pokazuje nadzór prędkości docelowej | 1,35 |
      | 120          | 300  | DMI pokazuje nadzór prędkości dojazdu   | 1,32 |

  # Dla 40 km/h obszar zaczyna się na km 1,273, według granicy dla SvL.
  @srs:3.13.9.4.9
  Scenariusz: Ograniczenie w dowolnym miejscu obszaru nadzoru prędkości dojazdu obniża tę prędkość
    Zakładając, że pociąg 5310 stoi na km 1,31, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 65 (NID_TSR = 1; D_TSR = 90 m; L_TSR = 40 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 300 m; D_DP = 0 m; V_RELEASEDP = 40 km/h)
    Wtedy DMI pokazuje prędkość dojazdu 20 km/h

  @srs:3.15.10.1 @srs:3.15.10.3 @srs:4.7.2/out-mrsp @srs:4.7.2/out-gradient
  Scenariusz: Obszar planowania pokazuje prędkości i pochylenia przed pociągiem
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 700 m; Q_GDIR = 0; G_A = 8; D_GRADIENT = 600 m; Q_GDIR = 1; G_A = 5; D_GRADIENT = 1500 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 900 m; V_STATIC = 80 km/h; Q_FRONT = 1; D_STATIC = 2000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy obszar planowania pokazuje prędkość 80 km/h, która zaczyna się na km 1,9
    Oraz obszar planowania pokazuje pochylenie -8 ‰, które zaczyna się na km 1,7
    Oraz obszar planowania pokazuje pochylenie 5 ‰, które zaczyna się na km 2,3
    Kiedy RBC nadaje pakiet 65 (NID_TSR = 1; D_TSR = 1500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 50 km/h)
    Wtedy obszar planowania pokazuje prędkość 50 km/h, która zaczyna się na km 2,5

  @srs:3.13.9.5.5 @srs:3.13.9.5.7 @srs:3.13.10.4.2
  Scenariusz: Odległe ograniczenie jest pokazywane od miejsca wstępnego wskazania, nawet przy bardzo długich czasach zwłoki
    Zakładając, że pociąg jest typu "sluggish"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 5000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 5000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 65 (NID_TSR = 1; D_TSR = 2940 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 4900 m)
    Wtedy DMI pokazuje nadzór prędkości maksymalnej
    Kiedy RBC nadaje pakiet 65 (NID_TSR = 1; D_TSR = 2860 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Wtedy DMI pokazuje nadzór wstępnego wskazania
    Oraz DMI pokazuje prędkość docelową 10 km/h

  @srs:3.13.6.2.1.3 @srs:3.13.10.4.2
  Scenariusz: Na śliskiej szynie ograniczenie 2,3 km przed pociągiem jest już celem
    Zakładając, że zmienna narodowa A_NVMAXREDADH2 wynosi 0,3
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 5000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 5000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 71 (D_ADHESION = 0 m; L_ADHESION = 3000 m; M_ADHESION = 0)
    Oraz RBC przygotowuje pakiet 65 (NID_TSR = 1; D_TSR = 2400 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 4900 m)
    Wtedy DMI pokazuje prędkość docelową 10 km/h

  @srs:3.13.8.5.2 @srs:3.13.10.4.2
  Scenariusz: Podobnie w odległości 2 km dla pociągu o płaskiej krzywej prowadzącej
    Zakładając, że zmienna narodowa Q_NVGUIPERM wynosi 1
    Oraz pociąg jest typu "special-brakes"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 5000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 5000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 65 (NID_TSR = 1; D_TSR = 2100 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 4900 m)
    Wtedy DMI pokazuje prędkość docelową 10 km/h

  @srs:3.11.12.5 @srs:3.13.4.1.3
  Scenariusz: Strome pochylenie domyślne sprawia, że ograniczenie 2,2 km przed pociągiem obniża prędkość dopuszczalną
    Zakładając, że grupa balis "G12" nadaje pakiet 141 (Q_GDIR = 0; G_TSR = 55)
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 2200 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz pociąg 5310 stoi na km 1,18, w poziomie 1, w trybie SR
    Kiedy maszynista wprowadza dla trybu SR prędkość 120 km/h i odległość 5000 m
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 120 km/h
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną poniżej 115 km/h

  @srs:3.13.5.1
  Szablon scenariusza: Warunek na szlaku, który nie zakazuje żadnego hamulca, nie zmienia krzywych: M_TRACKCOND = <M_TRACKCOND>
    Zakładając, że pociąg jest typu "special-brakes"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 68 (D_TRACKCOND = 2000 m; L_TRACKCOND = 10 m; M_TRACKCOND = <M_TRACKCOND>)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy obszar planowania pokazuje znacznik wskazania na km 2,509

    Przykłady:
      | M_TRACKCOND |
      | 2           |
      | 4           |

  # W poziomie 2 odległość 60 m między miejscem przejścia w TR a SvL daje 20 km/h.
  @srs:3.13.9.4.8.2
  Scenariusz: W poziomie 1 o przejściu w TR decyduje antena, co obniża obliczaną prędkość dojazdu
    Zakładając, że grupa balis "A" nie nadaje pakietu 5
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 300 m; D_DP = 124 m; V_RELEASEDP = obliczana)
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Wtedy DMI pokazuje prędkość dojazdu powyżej 15 km/h
    Oraz DMI pokazuje prędkość dojazdu poniżej 20 km/h

  @srs:3.15.10.4 @srs:4.7.2/out-first-target-at-zero-speed
  Scenariusz: Obszar planowania kończy się na pierwszym celu o prędkości zerowej
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 1200 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 50 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Wtedy obszar planowania pokazuje prędkość 0 km/h, która zaczyna się na km 2,2
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Wtedy obszar planowania pokazuje prędkość 0 km/h, która zaczyna się na km 3,0
    Kiedy RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 2200 m; L_LX = 20 m; V_LX = 20 km/h)
    Wtedy obszar planowania pokazuje prędkość 0 km/h, która zaczyna się na km 3,0
