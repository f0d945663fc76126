# language: pl
@card:srs/3.11.12
Funkcja: 3.11.12 Pochylenia i przyczepność
  Spadek i śliska szyna wydłużają drogę hamowania, więc przed tym samym celem prędkość dopuszczalna jest niższa.
  Dla pociągu stojącego 584 m od SvL wynika ona z v² = 2·a·s: przy opóźnieniu 0,76 m/s² na płaskim i suchym torze jest to 107 km/h.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  # Spadek 30 ‰ odejmuje 0,29 m/s². Wzniesienie dodaje 0,26 m/s², lecz dopiero pod całym pociągiem.
  @srs:3.13.4.3.1 @srs:3.13.4.3.2 @srs:3.11.12.3 @srs:3.13.4.1.1
  Szablon scenariusza: Prędkość dopuszczalna zależy od pochylenia przed celem
    Zakładając, że od km 1,12 do km 2,0 pochylenie wynosi <pochylenie> ‰
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje prędkość dopuszczalną powyżej <powyżej>
    Oraz DMI pokazuje prędkość dopuszczalną poniżej <poniżej>

    Przykłady:
      | pochylenie | powyżej  | poniżej  |
      | -30        | 80 km/h  | 86 km/h  |
      | 0          | 103 km/h | 109 km/h |
      | 30         | 115 km/h | 119 km/h |

  @srs:3.13.4.2.1
  Scenariusz: Krótki spadek liczy się, dopóki jest pod jakąkolwiek częścią pociągu
    Zakładając, że od km 1,45 do km 1,46 pochylenie wynosi -60 ‰
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje prędkość dopuszczalną poniżej 93 km/h

  @srs:3.11.12.5 @srs:3.11.12.6 @srs:3.13.4.1.3
  Szablon scenariusza: Bez profilu pochyleń przed ograniczeniem tymczasowym liczy się pochylenie domyślne
    Zakładając, że pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie SR
    Oraz maszynista wprowadza dla trybu SR prędkość 100 km/h i odległość 3000 m
    Oraz maszynista jedzie z prędkością do 40 km/h
    Oraz grupa balis "G12" nadaje pakiet 141 (Q_GDIR = 0; G_TSR = <G_TSR>)
    Oraz grupa balis "G14" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 600 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Kiedy pociąg mija grupę balis "G14"
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną <prędkość>

    Przykłady:
      | G_TSR | prędkość        |
      | 0     | powyżej 70 km/h |
      | 40    | poniżej 70 km/h |

  @srs:3.7.3.1.l @srs:3.13.5.5 @srs:3.18.4.6.1 @srs:3.18.4.6.4
  Scenariusz: Urządzenia przytorowe zgłaszają śliską szynę, a potem ją odwołują
    Zakładając, że zmienna narodowa A_NVMAXREDADH2 wynosi 0,3
    Oraz zmienna narodowa Q_NVDRIVER_ADHES wynosi 1
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje prędkość dopuszczalną powyżej 105 km/h
    Kiedy RBC nadaje pakiet 71 (D_ADHESION = 0 m; L_ADHESION = 900 m; M_ADHESION = 0)
    Oraz maszynista ustawia przyczepność: szyna nieśliska
    Wtedy DMI pokazuje prędkość dopuszczalną poniżej 70 km/h
    Kiedy RBC nadaje pakiet 71 (D_ADHESION = 0 m; L_ADHESION = 10 m; M_ADHESION = 1)
    Wtedy DMI pokazuje prędkość dopuszczalną powyżej 105 km/h

  @srs:3.13.5.3
  Scenariusz: Śliski odcinek liczy się, dopóki nie opuści go koniec pociągu
    Zakładając, że zmienna narodowa A_NVMAXREDADH2 wynosi 0,3
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 71 (D_ADHESION = 450 m; L_ADHESION = 10 m; M_ADHESION = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje prędkość dopuszczalną poniżej 97 km/h

  @srs:3.18.4.6.2.3 @srs:3.13.5.3 @srs:4.7.2/out-adhesion-factor-slippery-rail
  Scenariusz: Symbol śliskiej szyny świeci od wjazdu maksymalnego czoła do zjazdu minimalnego końca pociągu
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 18; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    Oraz grupa balis "G12" nadaje pakiet 71 (D_ADHESION = 300 m; L_ADHESION = 50 m; M_ADHESION = 0)
    Oraz pociąg 5310 stoi na km 1,41, w poziomie 1, w trybie FS
    Wtedy DMI nie pokazuje symbolu śliskiej szyny
    Kiedy pociąg zostaje przetoczony na km 1,45
    Wtedy DMI pokazuje symbol śliskiej szyny
    Kiedy pociąg zostaje przetoczony na km 1,79
    Wtedy DMI pokazuje symbol śliskiej szyny
    Kiedy pociąg zostaje przetoczony na km 1,83
    Wtedy DMI nie pokazuje symbolu śliskiej szyny

  @srs:4.10/default-gradient-for-tsr
  Scenariusz: Tryb SH kasuje pochylenie domyślne
    Zakładając, że grupa balis "G12" nadaje pakiet 141 (Q_GDIR = 0; G_TSR = 40)
    Oraz grupa balis "G14" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz pociąg 5310 stoi na km 1,38, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Oraz maszynista wybiera funkcję Koniec jazdy manewrowej
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz maszynista wprowadza dla trybu SR prędkość 120 km/h i odległość 5000 m
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 120 km/h
    Kiedy pociąg zostaje przetoczony na km 1,42
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną powyżej 90 km/h

  @srs:3.13.5.4 @srs:3.18.4.6.2.1 @srs:3.18.4.6.2.3
  Scenariusz: Maszynista zgłasza śliską szynę, dopóki pozwala na to zmienna narodowa
    Zakładając, że zmienna narodowa A_NVMAXREDADH2 wynosi 0,3
    Oraz zmienna narodowa Q_NVDRIVER_ADHES wynosi 1
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Oraz maszynista ustawia przyczepność: śliska szyna
    Wtedy DMI pokazuje symbol śliskiej szyny
    Oraz DMI pokazuje prędkość dopuszczalną poniżej 70 km/h
    Kiedy RBC nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; Q_NVDRIVER_ADHES = 0)
    Wtedy DMI nie pokazuje symbolu śliskiej szyny
    Oraz DMI pokazuje prędkość dopuszczalną powyżej 105 km/h
    Oraz DMI nie udostępnia funkcji Przyczepność
