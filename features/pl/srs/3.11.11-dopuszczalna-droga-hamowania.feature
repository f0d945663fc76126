# language: pl
@card:srs/3.11.11
Funkcja: 3.11.11 Dopuszczalna droga hamowania
  Urządzenia pokładowe obliczają prędkość, z której pociąg zatrzyma się na drodze D_PBD, i zaokrąglają ją w dół do 5 km/h.
  Na torze poziomym, gdy v to prędkość interwencji, a w to ta sama prędkość z niedokładnością pomiaru, obie w m/s, potrzeba drogi:
  dla pociągu emu 5 + 6,52 w + w² / 1,513 przy hamowaniu nagłym i o 6,4 v więcej przy służbowym;
  dla pociągu railbus 3 + 7 w + w² / 2,4 przy hamowaniu nagłym; przy służbowym o 3 v więcej, lecz co najmniej 3 + 4 v + v².

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  # Każda droga daje o 2,5 km/h więcej niż wynik, więc 1 km/h, na który pozwala SRS, nie ma znaczenia.
  @srs:3.11.11.1 @srs:3.11.11.2.2 @srs:3.11.2.2.k @srs:4.8.3/permitted-braking-distance.rbc
  Szablon scenariusza: <pociąg>, <D_PBD>, Q_PBDSR = <Q_PBDSR>: <prędkość>
    Zakładając, że pociąg jest typu "<pociąg>"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 52 (D_PBD = <D_PBD>; Q_GDIR = <Q_GDIR>; G_PBDSR = <G_PBDSR>; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    @srs:3.11.11.4.d @srs:3.11.11.6 @srs:3.11.11.6.1 @srs:3.11.11.6.3 @srs:3.11.11.6.5 @srs:3.11.11.6.7 @srs:3.11.11.6.8
    Przykłady: Hamowanie nagłe
      | pociąg | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | prędkość |
      | emu    | 408 m | 1      | 0       | 0       | 60 km/h  |
      | emu    | 172 m | 1      | 0       | 0       | 30 km/h  |

    @srs:3.11.11.2.4
    Przykłady: Pochylenie
      | pociąg | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | prędkość |
      | emu    | 399 m | 1      | 20      | 0       | 65 km/h  |
      | emu    | 387 m | 0      | 20      | 0       | 50 km/h  |

    @srs:3.11.11.2.3 @srs:3.11.11.7 @srs:3.11.11.8 @srs:3.11.11.8.1 @srs:3.11.11.8.5 @srs:3.11.11.8.7 @srs:3.11.11.8.8
    @srs:3.11.11.8.9
    Przykłady: Hamowanie służbowe, gdy rozstrzyga EBD
      | pociąg | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | prędkość |
      | emu    | 405 m | 1      | 0       | 1       | 50 km/h  |

    @srs:3.11.11.4.e @srs:3.11.11.7 @srs:3.11.11.9 @srs:3.11.11.9.1 @srs:3.11.11.9.3 @srs:3.11.11.9.4 @srs:3.11.11.9.5
    @srs:3.11.11.9.6
    Przykłady: Hamowanie służbowe, gdy rozstrzyga SBD
      | pociąg  | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | prędkość |
      | railbus | 435 m | 1      | 0       | 1       | 60 km/h  |
      | railbus | 414 m | 0      | 20      | 1       | 45 km/h  |

    @srs:3.11.11.4.j @srs:3.11.11.6.6
    Przykłady: Trakcja liczy się w całości, choć urządzenia pokładowe mogą ją wcześniej odciąć
      | pociąg  | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | prędkość |
      | railbus | 315 m | 1      | 0       | 0       | 60 km/h  |

    @srs:3.11.11.6.10 @srs:3.11.11.8.11
    Przykłady: Żadna prędkość nie jest dość mała
      | pociąg | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | prędkość |
      | emu    | 10 m  | 1      | 0       | 0       | 0 km/h   |
      | emu    | 12 m  | 1      | 0       | 1       | 0 km/h   |

  # Wzorcowe urządzenia pokładowe rozwiązują nierówności dokładnie, więc jeden metr ujawnia brakujący składnik.
  Szablon scenariusza: <pociąg>, Q_PBDSR = <Q_PBDSR>: <prędkość> wymaga <D_PBD>
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg jest typu "<pociąg>"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 52 (D_PBD = <D_PBD>; Q_GDIR = <Q_GDIR>; G_PBDSR = <G_PBDSR>; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>
    Kiedy RBC nadaje pakiet 52 (D_PBD = <odległość>; Q_GDIR = <Q_GDIR>; G_PBDSR = <G_PBDSR>; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną poniżej <prędkość>

    @srs:3.11.11.4.a @srs:3.11.11.4.g @srs:3.11.11.4.h @srs:3.11.11.6.4 @srs:3.11.11.6.9 @srs:3.11.11.8.3 @srs:3.11.11.8.4
    @srs:3.11.11.8.10 @srs:3.11.11.9.7
    Przykłady:
      | pociąg  | Q_GDIR | G_PBDSR | Q_PBDSR | prędkość | D_PBD | odległość |
      | emu     | 1      | 0       | 0       | 60 km/h  | 385 m | 384 m     |
      | emu     | 1      | 0       | 0       | 5 km/h   | 43 m  | 41 m      |
      | emu     | 1      | 20      | 0       | 65 km/h  | 379 m | 378 m     |
      | emu     | 1      | 0       | 1       | 60 km/h  | 483 m | 482 m     |
      | railbus | 1      | 0       | 0       | 60 km/h  | 299 m | 298 m     |
      | railbus | 1      | 0       | 1       | 60 km/h  | 407 m | 406 m     |

  Szablon scenariusza: Zmienna narodowa <nazwa> wynosi <wartość>
    Zakładając, że zmienna narodowa <nazwa> wynosi <wartość>
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 52 (D_PBD = <D_PBD>; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    @srs:3.11.11.4.g @srs:3.11.11.6.4
    Przykłady: Niedokładność nie jest kompensowana; inaczej 60 km/h wymagałoby 384 m
      | nazwa           | wartość | D_PBD | Q_PBDSR | prędkość |
      | Q_NVINHSMICPERM | 1       | 373 m | 0       | 60 km/h  |

    @srs:3.11.11.8.7
    Przykłady: Gdy nie czeka się na hamulec służbowy, T_bs2 wynosi zero
      | nazwa         | wartość | D_PBD | Q_PBDSR | prędkość |
      | Q_NVSBTSMPERM | 0       | 389 m | 1       | 60 km/h  |

  @srs:3.11.11.4.b
  Scenariusz: Profil pochyleń ani śliska szyna podana z toru się nie liczą
    Zakładając, że zmienna narodowa A_NVMAXREDADH2 wynosi 0,3
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 30; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 71 (D_ADHESION = 0 m; L_ADHESION = 600 m; M_ADHESION = 0)
    Oraz RBC nadaje pakiet 52 (D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną 60 km/h

  # Przy 0,3 m/s² prędkość 35 km/h wymaga 344 m, a 40 km/h 415 m.
  @srs:3.11.11.3
  Scenariusz: Prędkość jest obliczana na nowo, gdy maszynista wybierze śliską szynę
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz zmienna narodowa A_NVMAXREDADH2 wynosi 0,3
    Oraz zmienna narodowa Q_NVDRIVER_ADHES wynosi 1
    Oraz grupa balis "G12" nadaje pakiet 52 (D_PBD = 400 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 1, w trybie FS
    Oraz DMI pokazuje prędkość dopuszczalną 60 km/h
    Kiedy maszynista ustawia przyczepność: śliska szyna
    Wtedy DMI pokazuje prędkość dopuszczalną 35 km/h

  # Przy 100 % opóźnienie wynosi 0,52 m/s², a 52,5 km/h wymaga 409 m.
  @srs:3.11.11.3
  Scenariusz: Prędkość jest obliczana na nowo po zmianie danych pociągu
    Zakładając, że grupa balis "G12" nadaje pakiet 52 (D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 1, w trybie FS
    Oraz DMI pokazuje prędkość dopuszczalną 60 km/h
    Kiedy pojazd zgłasza zmianę danych pociągu: procent masy hamującej 100
    Wtedy DMI pokazuje prędkość dopuszczalną 50 km/h

  @srs:3.11.11.2 @srs:3.11.11.2.1 @srs:3.11.11.11 @srs:4.8.3/permitted-braking-distance.balise
  @srs:4.5.2/permitted-braking-distance
  Scenariusz: Dwa ograniczenia: od km 1,3 do km 1,35 i od km 2,3
    Zakładając, że grupa balis "G12" nadaje pakiet 52:
      | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | D_PBDSR | L_PBDSR |
      | 408 m | 1      | 0       | 0       | 100 m   | 50 m    |
      | 172 m | 1      | 0       | 0       | 1000 m  | 50 m    |
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Kiedy pociąg zostaje przetoczony na km 1,3
    Wtedy DMI pokazuje prędkość dopuszczalną 60 km/h
    Kiedy pociąg zostaje przetoczony na km 1,35
    Wtedy DMI pokazuje prędkość dopuszczalną 60 km/h
    Kiedy pociąg zostaje przetoczony na km 1,38
    Wtedy DMI pokazuje prędkość dopuszczalną above 60 km/h
    Kiedy pociąg zostaje przetoczony na km 2,3
    Wtedy DMI pokazuje prędkość dopuszczalną 30 km/h

  Szablon scenariusza: Zapamiętane ograniczenie od km 1,0 i taki pakiet: <dane>
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 52 (D_PBD = 172 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Oraz DMI pokazuje prędkość dopuszczalną 30 km/h
    Kiedy RBC nadaje pakiet 52 (<dane>)
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    @srs:3.7.3.1.d
    Przykłady: Nowe zastępuje je od swojego początku
      | dane                                                                                  | prędkość |
      | D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 50 m; L_PBDSR = 500 m  | 60 km/h  |
      | D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 150 m; L_PBDSR = 500 m | 30 km/h  |

    @srs:3.7.3.2.a @srs:3.11.11.11
    Przykłady: Powrót do stanu początkowego
      | dane               | prędkość |
      | D_TRACKINIT = 50 m | 120 km/h |

  @srs:4.10/permitted-braking-distance @srs:4.5.2/permitted-braking-distance
  Scenariusz: Tryb SR usuwa ograniczenie, a odebrane w trybie SR czeka na MA
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 52 (D_PBD = 10 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Oraz DMI pokazuje prędkość dopuszczalną 0 km/h
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną 120 km/h
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC nadaje pakiet 52 (D_PBD = 10 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 30 km/h
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną 0 km/h

  @srs:A.3.4/permitted-braking-distance.a
  Scenariusz: Krótsze MA usuwa część leżącą za jego końcem
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 52 (D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 1000 m)
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 300 m)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI pokazuje prędkość dopuszczalną 60 km/h
    Kiedy pociąg zostaje przetoczony na km 1,35
    Wtedy DMI pokazuje prędkość dopuszczalną 120 km/h
