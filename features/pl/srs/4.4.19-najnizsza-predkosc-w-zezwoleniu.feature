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
