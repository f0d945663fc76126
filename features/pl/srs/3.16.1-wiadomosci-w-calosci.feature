# language: pl
@card:srs/3.16.1
Funkcja: 3.16.1 Zezwolenie obowiązuje wraz z ograniczeniami albo wcale
  Części wiadomości nie da się użyć, gdy nie jest znana jej LRBG lub kierunek. Nie używa się wtedy także tego, co ta część ogranicza.
  NID_LRBG 16367626 to grupa A, którą pociąg zgłosił; 16367646 to G30, której nie zgłosił.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  Szablon scenariusza: Zezwolenie na tryb SR z listą, wskazujące LRBG <LRBG>
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera funkcję Pomiń
    Oraz upływa 70 s
    Oraz RBC nadaje wiadomość 2 (D_SR = 50 m)
    Oraz upływa 2 s
    Kiedy RBC przygotowuje pakiet 63 (Q_DIR = 2; NID_BG = 99)
    Oraz RBC nadaje wiadomość 2 (NID_LRBG = <LRBG>; D_SR = nieskończoność)
    Oraz pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: <przyczyna>

    @srs:4.4.11.1.3.c
    Przykłady:
      | LRBG     | przyczyna                      |
      | 16367626 | rozkaz zatrzymania w trybie SR |
      | 16367646 | przekroczono odległość SR      |

  Szablon scenariusza: Zezwolenie na manewry z listą, wskazujące LRBG <LRBG>
    Zakładając, że pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera funkcję Jazda manewrowa
    Oraz pociąg wysyła do RBC żądanie jazdy manewrowej
    Kiedy RBC przygotowuje pakiet 49 (NID_BG = 12)
    Oraz RBC nadaje wiadomość 28 (NID_LRBG = <LRBG>)
    Wtedy DMI pokazuje tryb <tryb>

    @srs:4.4.8.1.1.b
    Przykłady:
      | LRBG     | tryb |
      | 16367626 | SH   |
      | 16367646 | FS   |

  Szablon scenariusza: Zapytanie o wolny tor, wskazujące LRBG <LRBG>
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu OS
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie OS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje wiadomość 34 (NID_LRBG = <LRBG>; Q_DIR = 2; D_TAFDISPLAY = 0 m; L_TAFDISPLAY = 200 m)
    Wtedy DMI <wskazanie> pytania o wolny tor

    @srs:3.6.2.2.1
    Przykłady:
      | LRBG     | wskazanie            |
      | 16367626 | pokazuje symbol      |
      | 16367646 | nie pokazuje symbolu |

  Szablon scenariusza: Pojedyncza balisa daje zezwolenie dla obu kierunków oraz pakiet <pakiet> z Q_DIR = <Q_DIR>
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "A" nie nadaje pakietu 5
    Oraz liczba balis w grupie "G12" wynosi 1
    Oraz grupa balis "G12" nadaje pakiet <pakiet> (Q_DIR = <Q_DIR>; <treść>)
    Oraz grupa balis "G12" nadaje pakiet 12 (Q_DIR = 2; V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <koniec>

    Przykłady:
      | pakiet | Q_DIR | treść                                                                                                 | koniec |
      | 49     | 2     | NID_BG = 14                                                                                           | 2,2    |
      | 49     | 1     | NID_BG = 14                                                                                           | 3,5    |
      | 80     | 1     | D_MAMODE = 500 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0 | 3,5    |
      | 136    | 1     | NID_BG = 20                                                                                           | 3,5    |
      | 72     | 1     | X_TEXT = "Test"                                                                                       | 2,2    |

  Szablon scenariusza: Przy nieznanej pozycji grupa niepowiązana nadaje ograniczenie z Q_DIR = <Q_DIR>
    Zakładając, że grupa balis "U" leży na km 0,6
    Oraz grupa balis "U" jest niepowiązana
    Oraz grupa balis "U" nadaje pakiet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz pociąg 5310 stoi na km 0,55, w poziomie 1, w trybie SR
    Kiedy pociąg zostaje przetoczony na km 0,62
    Oraz maszynista wywołuje ograniczenia na DMI, jeśli są ukryte
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość> km/h

    @srs:3.6.3.1.3.1
    Przykłady:
      | Q_DIR | prędkość |
      | 1     | 40       |
      | 2     | 20       |

  @srs:3.5.6.5
  Scenariusz: Identyfikator sieci bez cyfr nie kończy rejestracji
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" nadaje pakiet 45 (NID_MN = 16777215)
    Oraz grupa balis "G14" poleca nawiązać sesję z RBC
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy w ciągu 45 s pociąg ma sesję z RBC
