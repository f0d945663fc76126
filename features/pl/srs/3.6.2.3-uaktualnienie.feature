# language: pl
@card:srs/3.6.2.3
Funkcja: 3.6.2.3 Informacja uaktualniająca (infill)
  Informacja uaktualniająca dotyczy toru za grupą balis następnego semafora, tutaj G20 na km 2,0, i niczego przed nią nie zmienia.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  Szablon scenariusza: Zezwolenie z uaktualnienia przedłuża tylko zezwolenie, które sięga jego punktu odniesienia
    Zakładając, że grupa balis "G12" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = <długość> m; D_DP = 400 m; V_RELEASEDP = 20 km/h)
    Oraz grupa balis "G14" nadaje pakiet 136 (NID_BG = 20)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz pociąg 5310 jedzie z prędkością 30 km/h na km 1,35, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <koniec>

    @srs:3.8.5.1.b
    Przykłady:
      | długość | koniec |
      | 500     | 1,7    |
      | 800     | 3,0    |

  @srs:3.6.2.3.1
  Scenariusz: Polecenie zmiany poziomu po 0 m, nadane w uaktualnieniu, wykonuje się w punkcie odniesienia
    Zakładając, że grupa balis "G12" nadaje pakiet 136 (NID_BG = 20)
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 0 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,99, DMI pokazuje poziom 1 i tryb FS
    Oraz zanim pociąg znajdzie się na km 2,04, DMI pokazuje poziom 0 i tryb UN

  Szablon scenariusza: Polecenie z uaktualnienia, które nie podaje odległości, także czeka na punkt odniesienia
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 20)
    Oraz grupa balis "G12" nadaje <pakiet>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,99, DMI pokazuje poziom 1 i tryb FS
    Oraz zanim pociąg znajdzie się na km 2,04, DMI pokazuje poziom 0 i tryb UN

    Przykłady:
      | pakiet                                                           |
      | pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m) |
      | pakiet 46 (M_LEVELTR = 0)                                        |

  Scenariusz: Zmienne narodowe ważne „od teraz” obowiązują od punktu odniesienia
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 20)
    Oraz grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; V_NVALLOWOVTRP = 80 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,99, DMI nie udostępnia funkcji Pomiń
    Oraz zanim pociąg znajdzie się na km 2,04, DMI udostępnia funkcję Pomiń

  Szablon scenariusza: Dane o przydatności drogi zastępują miejsce nieprzydatne na km <miejsce> tylko za punktem odniesienia
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "A" nadaje pakiet 70 (D_SUITABILITY = <odległość> m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 20)
    Oraz grupa balis "G12" nadaje pakiet 70 (D_SUITABILITY = 100 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 12)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI <wskazanie>: droga nieodpowiednia: nacisk osi

    Przykłady:
      | miejsce | odległość | wskazanie                           |
      | 1,9     | 900       | pokazuje komunikat systemowy        |
      | 2,1     | 1100      | nie pokazuje komunikatu systemowego |

  @srs:3.12.4.3.1
  Scenariusz: Obszar manewrowy przed punktem odniesienia zachowuje swoją listę balis
    Zakładając, że grupa balis "A" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1100 m)
    Oraz grupa balis "A" nadaje pakiet 80 (D_MAMODE = 300 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    Oraz grupa balis "A" nadaje pakiet 49 (NID_BG = 99)
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 20)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 500 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 100 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,25
    Oraz maszynista potwierdza tryb SH
    Oraz pociąg zostaje przetoczony na km 1,42
    Wtedy DMI pokazuje tryb TR

  @srs:3.12.4.4
  Scenariusz: Obszar manewrowy zastąpiony przez uaktualnienie traci swoją listę balis
    Zakładając, że grupa balis "A" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz grupa balis "A" nadaje pakiet 80 (D_MAMODE = 500 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    Oraz grupa balis "A" nadaje pakiet 49 (NID_BG = 99)
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 14)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 700 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 100 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 60 m; Q_MAMODE = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,46
    Oraz maszynista potwierdza tryb SH
    Oraz pociąg zostaje przetoczony na km 1,62
    Wtedy DMI pokazuje tryb SH

  @srs:4.4.19.1.4.8
  Scenariusz: Znacznik funkcji LS z grupy balis dotyczy także jej uaktualnienia
    Zakładając, że grupa balis "A" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1100 m)
    Oraz grupa balis "A" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 1100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz grupa balis "G12" nadaje pakiet 181
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 20)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; V_LOA = 60 km/h; L_ENDSECTION = 500 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie LS
    Oraz DMI pokazuje najniższą prędkość w zezwoleniu 0 km/h
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI nie pokazuje najniższej prędkości w zezwoleniu

  Szablon scenariusza: Repozycjonowanie nie wydłuża zezwolenia poza profil prędkości
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "A" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 800 m)
    Oraz grupa balis "A" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 1000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz grupa balis "A" nadaje pakiet 5 (D_LINK = 250 m; NID_BG = nieznana; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz grupa balis "G12" nadaje pakiet 16 (L_SECTION = <długość> m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <koniec>

    Przykłady:
      | długość | koniec |
      | 750     | 1,95   |
      | 900     | 1,8    |
