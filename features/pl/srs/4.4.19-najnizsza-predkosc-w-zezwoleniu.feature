# language: pl
@card:srs/4.4.19
Funkcja: 4.4.19 Najniższa prędkość w zezwoleniu (LSSMA)
  W trybie LS urządzenia przytorowe włączają i wyłączają to wskazanie albo pozostawiają decyzję urządzeniom pokładowym.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz od km 1,0 do km 3,0 leży obszar trybu LS

  @srs:4.4.19.1.4.2 @srs:4.4.19.1.4.2.b @srs:4.4.19.1.4.3 @srs:4.4.19.1.4.5.b @srs:4.4.19.1.4.6 @srs:4.7.2/out-lssma
  @srs:4.8.4/lssma-display-toggle-off-order
  Scenariusz: Wskazanie pojawia się po zadanym czasie i znika na polecenie
    Zakładając, że grupa balis "A" nadaje pakiet 181
    Oraz grupa balis "G12" nadaje pakiet 180 (Q_LSSMA = 1; T_LSSMA = 8 s)
    Oraz grupa balis "G14" nadaje pakiet 180 (Q_LSSMA = 0)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,18, w poziomie 1, w trybie LS
    Oraz DMI nie pokazuje najniższej prędkości w zezwoleniu
    Kiedy pociąg mija grupę balis "G12"
    Wtedy 8 s po odczycie grupy balis DMI pokazuje najniższą prędkość w zezwoleniu 0 km/h
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI nie pokazuje najniższej prędkości w zezwoleniu

  @srs:4.4.19.1.4.4 @srs:4.4.19.1.4.5.a
  Scenariusz: Nowe polecenie gasi wskazanie i kasuje poprzednie polecenie
    Zakładając, że grupa balis "A" nadaje pakiet 181
    Oraz grupa balis "A" nadaje pakiet 180 (Q_LSSMA = 1; T_LSSMA = 0 s)
    Oraz grupa balis "G12" nadaje pakiet 180 (Q_LSSMA = 1; T_LSSMA = 25 s)
    Oraz grupa balis "G14" nadaje pakiet 180 (Q_LSSMA = 0)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,18, w poziomie 1, w trybie LS
    Oraz DMI pokazuje najniższą prędkość w zezwoleniu 0 km/h
    Kiedy pociąg mija grupę balis "G12"
    Wtedy przez 30 s DMI nie pokazuje najniższej prędkości w zezwoleniu

  @srs:4.4.19.1.4.7.b
  Szablon scenariusza: Bez znacznika najniższa prędkość nie jest pokazywana, jeśli nie jest niższa od maksymalnej prędkości pociągu
    Zakładając, że pociąg jest typu "freight"
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 160 km/h; V_LOA = <V_LOA> km/h; L_ENDSECTION = 800 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 120 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie LS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy <wynik>

    Przykłady:
      | V_LOA | wynik                                                |
      | 95    | DMI pokazuje najniższą prędkość w zezwoleniu 95 km/h |
      | 110   | DMI nie pokazuje najniższej prędkości w zezwoleniu   |

  @srs:4.4.19.1.4.8
  Scenariusz: Zezwolenie bez profilu LS nie kasuje znacznika
    Zakładając, że grupa balis "A" nadaje pakiet 181
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    Oraz grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie LS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb FS
    Oraz w ciągu 15 s pociąg ma sesję z RBC
    Kiedy maszynista wybiera poziom 2
    Oraz RBC przygotowuje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 800 m)
    Oraz maszynista potwierdza tryb LS
    Wtedy DMI pokazuje tryb LS
    Oraz DMI nie pokazuje najniższej prędkości w zezwoleniu

  @srs:4.8.4/note-9 @srs:4.8.4/lssma-display-toggle-on-order
  Szablon scenariusza: Poza trybem LS polecenie pokazania najniższej prędkości jest odrzucane, chyba że pociąg jest już w obszarze LS
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1800 m)
    Oraz grupa balis "G14" nadaje pakiet 181
    Oraz grupa balis "G14" nadaje pakiet 80 (D_MAMODE = <D_MAMODE> m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz grupa balis "G14" nadaje pakiet 180 (Q_LSSMA = 1; T_LSSMA = 0 s)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie LS
    Kiedy pociąg zostaje przetoczony na km 1,39
    Wtedy DMI pokazuje tryb FS
    Kiedy pociąg zostaje przetoczony na km 1,44
    Oraz maszynista potwierdza tryb LS
    Wtedy <wynik>

    Przykłady:
      | D_MAMODE | wynik                                               |
      | 0        | DMI pokazuje najniższą prędkość w zezwoleniu 0 km/h |
      | 35       | DMI nie pokazuje najniższej prędkości w zezwoleniu  |

  @srs:4.4.19.1.4.a
  Scenariusz: Najniższa prędkość liczy się od minimalnego bezpiecznego czoła
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 160 km/h; V_LOA = 90 km/h; L_ENDSECTION = 800 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 50 km/h; Q_FRONT = 1; D_STATIC = 30 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie LS
    Kiedy pociąg zostaje przetoczony na km 1,25
    Wtedy DMI pokazuje najniższą prędkość w zezwoleniu 50 km/h
    Kiedy pociąg zostaje przetoczony na km 1,31
    Wtedy DMI pokazuje najniższą prędkość w zezwoleniu 90 km/h

  Szablon scenariusza: Bez znacznika funkcji LS, z prędkością <prędkość> w LoA
    Zakładając, że od km 1,5 do km 1,6 prędkość drogowa wynosi 80 km/h
    Oraz grupa balis "A" nadaje pakiet 181
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 160 km/h; V_LOA = <prędkość>; L_ENDSECTION = 800 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie LS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy <wskazanie>

    @srs:4.4.19.1.4.a @srs:4.4.19.1.4.b @srs:4.4.19.1.4.7 @srs:4.4.19.1.4.7.a @srs:4.4.19.1.4.8
    Przykłady:
      | prędkość | wskazanie                                            |
      | 60 km/h  | DMI pokazuje najniższą prędkość w zezwoleniu 60 km/h |
      | 95 km/h  | DMI pokazuje najniższą prędkość w zezwoleniu 80 km/h |
      | 100 km/h | DMI nie pokazuje najniższej prędkości w zezwoleniu   |
