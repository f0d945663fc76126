# language: pl
@card:srs/3.4.2
Funkcja: 3.4.2 Orientacja pojedynczej balisy
  Pojedyncza balisa nie ma własnej orientacji. Nadaje ją powiązanie albo RBC; do tego czasu dane kierunkowe są odrzucane.
  NID_LRBG = 16367626 to grupa A na km 1,0.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.4.2.3.3.1 @srs:3.4.2.3.3.2 @srs:3.4.2.3.3.6 @srs:3.6.3.1.4 @srs:4.8.4/assignment-of-coordinate-system
  Szablon scenariusza: Pociąg raportuje względem dwóch grup, aż RBC nada orientację: Q_ORIENTATION = <Q_ORIENTATION>
    Zakładając, że liczba balis w grupie "G12" wynosi 1
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 1; LRBG "G12"; NID_PRVLRBG = 16367626; Q_DIRLRBG = 1)
    Kiedy RBC nadaje pakiet 72 (Q_DIR = <Q_ORIENTATION>; X_TEXT = "1")
    Wtedy DMI nie pokazuje komunikatu "1"
    Kiedy RBC nadaje wiadomość 45 (Q_ORIENTATION = <Q_ORIENTATION>)
    Oraz RBC nadaje pakiet 72 (Q_DIR = <Q_ORIENTATION>; X_TEXT = "2")
    Wtedy DMI pokazuje komunikat "2"
    Kiedy RBC nadaje pakiet 58 (Q_DIR = 2; T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 0)
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 0; Q_DIRLRBG = <Q_ORIENTATION>)

    Przykłady:
      | Q_ORIENTATION |
      | 0             |
      | 1             |

  @srs:3.4.2.3.3.7 @srs:3.4.2.3.3.8
  Scenariusz: Orientacja jest odrzucana dla balisy zgłoszonej z dwiema różnymi grupami poprzednimi
    Zakładając, że liczba balis w grupie "G12" wynosi 1
    Oraz grupa balis "G14" leży na km 1,25
    Oraz pociąg 5310 stoi na km 1,18, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Oraz maszynista wybiera funkcję Podrzędny
    Wtedy DMI pokazuje tryb NL
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 1)
    Oraz pociąg zostaje przetoczony na km 1,28
    Oraz pociąg zostaje przetoczony na km 1,19
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 1; LRBG "G12")
    Kiedy RBC nadaje wiadomość 45 (Q_ORIENTATION = 1)
    Wtedy przez 13 s pociąg nie wysyła do RBC raportu o pozycji (pakiet 0)
    Kiedy pojazd zgłasza brak sygnału pojazdu podrzędnego
    Wtedy pociąg wysyła do RBC raport o końcu misji (pakiet 1)

  # Powiązanie umieszcza balisę 240 m za grupą A, o 40 m dalej niż odometr.
  @srs:3.4.2.3.2.2 @srs:3.6.4.2.3 @srs:3.6.4.3.a @srs:4.8.1.6
  Scenariusz: Powiązanie odebrane po minięciu balisy nadaje jej orientację, dokładność i położenie
    Zakładając, że liczba balis w grupie "G12" wynosi 1
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 1)
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 5 (D_LINK = 240 m; NID_BG = 12; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz RBC nadaje wiadomość 3 (NID_LRBG = 16367626)
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb FS; pakiet 0; Q_DIRLRBG = 1)
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 1,96
    Kiedy RBC nadaje pakiet 65 (NID_TSR = 1; D_TSR = 70 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Wtedy DMI pokazuje prędkość maksymalną 30 km/h

  @srs:3.6.3.1.4 @srs:3.6.3.2.5
  Szablon scenariusza: Odniesienia nie można przesunąć względem balisy bez orientacji: D_REF = <D_REF> m
    Zakładając, że liczba balis w grupie "G12" wynosi 1
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 1)
    Kiedy RBC przygotowuje pakiet 21 (Q_DIR = 2; D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    Oraz RBC przygotowuje pakiet 27 (Q_DIR = 2; D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 15 (Q_DIR = 2; L_ENDSECTION = 1000 m)
    Oraz RBC nadaje wiadomość 33 (D_REF = <D_REF> m)
    Wtedy DMI pokazuje tryb <tryb>

    Przykłady:
      | D_REF | tryb |
      | 0     | FS   |
      | 10    | SR   |

  @srs:3.4.2.3.2.1 @srs:3.4.2.3.2.2
  Scenariusz: Powiązanie nadaje pojedynczej balisie orientację także w trybie SR
    Zakładając, że liczba balis w grupie "G14" wynosi 1
    Oraz grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz grupa balis "G14" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 300 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,42
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h
