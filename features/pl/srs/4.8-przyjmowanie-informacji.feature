# language: pl
@card:srs/4.8
Funkcja: 4.8 Przyjmowanie odebranych informacji
  Ta sama informacja jest przyjmowana, odrzucana lub odkładana zależnie od poziomu, trybu i źródła.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  Szablon scenariusza: Komunikat z balisy w poziomie <poziom>, w trybie <tryb>
    Zakładając, że grupa balis "G12" nadaje pakiet 72 (X_TEXT = "Test")
    Oraz pociąg 5310 stoi na km 1,15, w poziomie <poziom>, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy <skutek>

    @srs:4.8.3/plain-text.balise @srs:4.8.4/plain-text @srs:4.7.2/out-plain-text
    Przykłady:
      | poziom | tryb | skutek                             |
      | 0      | UN   | DMI pokazuje komunikat "Test"      |
      | 1      | NL   | DMI pokazuje komunikat "Test"      |
      | 2      | FS   | DMI pokazuje komunikat "Test"      |
      | 1      | SH   | DMI nie pokazuje komunikatu "Test" |

  Szablon scenariusza: Ograniczenie z balisy w poziomie <poziom>, w trybie <tryb>
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie <poziom>, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną <prędkość>

    @srs:4.8.3/tsr.balise @srs:4.8.4/tsr
    Przykłady:
      | poziom | tryb | prędkość |
      | 1      | SR   | 20 km/h  |
      | 1      | SH   | 30 km/h  |

  @srs:4.8.3/tsr.balise @srs:4.8.4/tsr @srs:4.4.10.1.3
  Scenariusz: Ograniczenie z balisy w poziomie 0, w trybie UN
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz pociąg 5310 jedzie z prędkością 20 km/h na km 1,15, w poziomie 0, w trybie UN
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje stan normalny
    Kiedy maszynista doprowadza prędkość do 22 km/h
    Wtedy DMI pokazuje stan przekroczenia prędkości

  Szablon scenariusza: Zezwolenie z balisy w poziomie <poziom>
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 800 m)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie <poziom>, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km <miejsce>

    @srs:4.8.3/ma.balise
    Przykłady:
      | poziom | miejsce |
      | 1      | 2,0     |
      | 2      | 3,5     |

  @srs:4.8.3/note-4 @srs:4.8.3/ma.rbc
  Scenariusz: Zezwolenie dłuższe niż opis toru jest odrzucane
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2600 m)
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 3001 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,6
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2999 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 4,0

  @srs:4.8.3/note-3 @srs:4.8.4/ack-train-data
  Scenariusz: Zezwolenie jest odrzucane, dopóki RBC nie potwierdzi danych pociągu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy maszynista wprowadza dane pociągu
    Wtedy pociąg wysyła do RBC dane pociągu
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Kiedy RBC nadaje wiadomość 8
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0

  @srs:4.8.4/unconditional-emergency-stop @srs:4.6.2/SB-TR
  Scenariusz: Zatrzymanie bezwarunkowe działa już w trybie SB
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 2, w trybie SB
    Kiedy RBC nadaje wiadomość 16 (NID_EM = 1)
    Wtedy DMI pokazuje tryb TR

  @srs:3.18.4.5.4 @srs:3.18.4.5.4.1 @srs:4.8.3/train-running-number.rbc @srs:4.8.4/train-running-number
  Scenariusz: Numer pociągu z RBC zastępuje numer maszynisty
    # 305419896 to cyfry 12345678 w kodzie BCD.
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 140 (NID_OPERATIONAL = 305419896)
    Wtedy pociąg nie wysyła do RBC raportu o pozycji (pakiet 5)
    Kiedy dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Oraz upływa 6 s
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji (pakiet 5; NID_OPERATIONAL = 305419896)

  @srs:4.8.5.1 @srs:4.8.5.3 @srs:4.8.5.5 @srs:4.8.3/note-2 @srs:4.8.3/plain-text.rbc @srs:5.10.3.1.4
  Scenariusz: Bufor przejściowy przechowuje trzy ostatnie wiadomości do granicy
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz w ciągu 10 s pociąg ma sesję z RBC
    Kiedy RBC nadaje pakiet 72 (X_TEXT = "1")
    Oraz RBC nadaje pakiet 72 (X_TEXT = "2")
    Oraz RBC nadaje pakiet 72 (X_TEXT = "3")
    Oraz RBC nadaje pakiet 72 (X_TEXT = "4")
    Oraz pociąg zostaje przetoczony na km 1,297
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI nie pokazuje komunikatu "4"
    Kiedy pociąg zostaje przetoczony na km 1,303
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Oraz DMI pokazuje komunikat "2"
    Oraz DMI pokazuje komunikat "3"
    Oraz DMI pokazuje komunikat "4"
    Oraz DMI nie pokazuje komunikatu "1"

  @srs:4.8.3/note-11
  Scenariusz: Warunkowe polecenie zmiany poziomu jest odrzucane obok polecenia zmiany poziomu w tej samej wiadomości
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G12" nadaje pakiet 46 (M_LEVELTR = 0)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje poziom 1 i tryb FS

  @srs:4.8.4/note-5 @srs:4.8.4/note-1 @srs:4.8.4/level-transition-order
  Scenariusz: W trybie PT przyjmowana jest tylko zapowiedź poziomu i dopiero po potwierdzeniu wyjścia z TR
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Oraz RBC nadaje pakiet 41 (D_LEVELTR = 900 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Wtedy DMI nie zapowiada zmiany poziomu
    Kiedy RBC nadaje wiadomość 6
    Oraz RBC nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Wtedy DMI pokazuje poziom 2 i tryb PT
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = 900 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Wtedy DMI zapowiada poziom 1

  @srs:4.8.4/note-4 @srs:4.8.4/tsr
  Scenariusz: W trybie SB ograniczenie jest odrzucane, dopóki dane pociągu nie są ważne
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy maszynista zamyka pulpit
    Wtedy w ciągu 15 s pociąg nie ma sesji z RBC
    Kiedy RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji przy starcie misji
    Kiedy RBC nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz upływa 2 s
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2
    Oraz RBC nadaje pakiet 65 (NID_TSR = 2; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz upływa 2 s
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h

  @srs:4.8.5.5
  Scenariusz: Dane zwolnione z bufora przejścia nie są zwalniane ponownie
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 60 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Wtedy w ciągu 15 s pociąg ma sesję z RBC
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Oraz pociąg zostaje przetoczony na km 1,27
    Oraz maszynista potwierdza komunikat
    Wtedy DMI nie pokazuje komunikatu "Test"
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Wtedy przez 3 s DMI nie pokazuje komunikatu "Test"

  @srs:4.8.5.5
  Scenariusz: To, co czekało na jedną zmianę poziomu, nie jest używane ponownie przy następnej
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Wtedy w ciągu 15 s pociąg ma sesję z RBC
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = 60 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Wtedy DMI zapowiada poziom 2
    Kiedy pociąg zostaje przetoczony na km 1,27
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 2,7
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,2
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 4; L_ACKLEVELTR = 0 m)
    Wtedy DMI pokazuje poziom 3 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 2,2

  Szablon scenariusza: Bufor przejściowy jest kasowany przed granicą poziomu <poziom>
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz w ciągu 10 s pociąg ma sesję z RBC
    Kiedy RBC nadaje pakiet 72 (X_TEXT = "Test")
    Oraz <zdarzenie>
    Oraz pociąg zostaje przetoczony na km 1,31
    Wtedy DMI pokazuje poziom <poziom> i tryb FS
    Oraz DMI nie pokazuje komunikatu "Test"

    @srs:4.8.5.4.a @srs:4.8.5.4.c @srs:5.10.1.6
    Przykłady:
      | zdarzenie                                                                   | poziom |
      | RBC nadaje pakiet 41 (D_LEVELTR = 100 m; M_LEVELTR = 4; L_ACKLEVELTR = 0 m) | 3      |
      | dyżurny ruchu kończy sesję RBC z pociągiem 5310                             | 2      |
