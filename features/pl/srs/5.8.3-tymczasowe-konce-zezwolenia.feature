# language: pl
@card:srs/5.8.3
Funkcja: 5.8.3 Tymczasowe końce zezwolenia, funkcja Pomiń i sąsiadujące obszary
  Przejazd, nieprzydatna droga lub obszar innego trybu zastępuje EoA. W każdej próbie takie miejsce leży na km 1,3.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  Szablon scenariusza: Funkcja Pomiń pozwala minąć tymczasowy EoA tylko wtedy, gdy działa
    Zakładając, że zmienna narodowa D_NVOVTRP wynosi <D_NVOVTRP>
    Oraz zmienna narodowa T_NVOVTRP wynosi 250
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    Oraz grupa balis "G12" nadaje pakiet <pakiet> (<treść>)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Oraz pociąg zostaje przetoczony na km 1,24
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony na km 1,33
    Wtedy DMI pokazuje tryb <tryb>
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń

    @srs:5.8.3.1.1 @srs:5.8.4.1.c
    Przykłady:
      | D_NVOVTRP | tryb | pakiet | treść                                                                                                 |
      | 20        | TR   | 88     | NID_LX = 1; D_LX = 100 m; L_LX = 10 m; V_LX = 20 km/h; L_STOPLX = 30 m                                |
      | 200       | SR   | 88     | NID_LX = 1; D_LX = 100 m; L_LX = 10 m; V_LX = 20 km/h; L_STOPLX = 30 m                                |
      | 20        | TR   | 70     | D_SUITABILITY = 100 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0                                           |
      | 20        | TR   | 80     | D_MAMODE = 100 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0 |
      | 20        | TR   | 80     | D_MAMODE = 100 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0   |

  Szablon scenariusza: Przejazd, na który wjechano w trybie SR, nie jest EoA, gdy na km 1,4 nadchodzi zezwolenie
    Zakładając, że grupa balis "G12" nadaje pakiet 88 (NID_LX = 1; D_LX = 100 m; L_LX = <długość> m; V_LX = 25 km/h; L_STOPLX = 30 m)
    Oraz grupa balis "G14" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz grupa balis "G14" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2500 m)
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pomiń
    Oraz DMI pokazuje tryb SR
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Oraz pociąg mija grupę balis "G14"
    Wtedy przez 3 s DMI pokazuje tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną <prędkość> km/h

    @srs:5.16.1.1 @srs:5.16.1.3
    Przykłady:
      | długość | prędkość |
      | 10      | 120      |
      | 200     | 25       |

  @srs:5.16.1.1
  Scenariusz: Przejazd leżący jeszcze przed pociągiem staje się EoA, gdy nadchodzi zezwolenie
    Zakładając, że grupa balis "G12" nadaje pakiet 88 (NID_LX = 1; D_LX = 100 m; L_LX = 10 m; V_LX = 25 km/h; L_STOPLX = 30 m)
    Oraz grupa balis "G12" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2500 m)
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pomiń
    Oraz DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb FS
    Oraz DMI pokazuje odległość do celu, który leży na km 1,3

  Szablon scenariusza: Na styku dwóch obszarów trybu OS obowiązuje niższa prędkość, dopóki pociąg może być w którymkolwiek
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 30 m
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 0; V_MAMODE = <pierwszy> km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0; D_MAMODE = 100 m; M_MAMODE = 0; V_MAMODE = <drugi> km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Oraz pociąg zostaje przetoczony na km 1,22
    Oraz maszynista potwierdza tryb OS
    Oraz maszynista wywołuje ograniczenia na DMI, jeśli są ukryte
    Oraz DMI pokazuje prędkość dopuszczalną <pierwszy> km/h
    Kiedy pociąg zostaje przetoczony na km 1,28
    Wtedy DMI pokazuje prędkość dopuszczalną 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,32
    Wtedy DMI pokazuje prędkość dopuszczalną 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,38
    Wtedy DMI pokazuje prędkość dopuszczalną <drugi> km/h

    @srs:3.12.4.5 @srs:3.12.4.6
    Przykłady:
      | pierwszy | drugi |
      | 20       | 60    |
      | 60       | 20    |
