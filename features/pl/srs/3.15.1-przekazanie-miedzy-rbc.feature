# language: pl
@card:srs/3.15.1
Funkcja: 3.15.1 Przekazanie pociągu między RBC
  Pociąg od razu łączy się z RBC przejmującym, a słucha go, odkąd maksymalne bezpieczne czoło minie granicę.
  Na km 1,1 maksymalne bezpieczne czoło jest około 15 m przed rzeczywistym.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB-RBC"

  @srs:3.15.1.3.1.a @srs:3.15.1.3.1.b @srs:3.15.1.3.3 @srs:3.15.1.3.5 @srs:3.15.1.3.6 @srs:4.8.5.2 @srs:5.15.1.4 @srs:3.6.5.1.4.k
  @srs:5.15.2.2.4.1 @srs:5.15.2.2.5.1
  Scenariusz: Dane od RBC przejmującego czekają do granicy, a za nią poprzednie RBC może już tylko zakończyć sesję
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz RBC nadaje pakiet 131 (D_RBCTR = 150 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 15 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "B")
    Oraz RBC "B" nadaje wiadomość 24
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "A1")
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy DMI pokazuje komunikat "A1"
    Kiedy pociąg zostaje przetoczony na km 1,12
    Wtedy DMI nie pokazuje komunikatu "B"
    Kiedy maszynista jedzie z prędkością do 5 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,125, pociąg nie wysyła do RBC "A" raportu o pozycji
    Oraz zanim pociąg znajdzie się na km 1,14, pociąg wysyła do RBC "A" raport o pozycji
    Oraz pociąg wysyła do RBC "B" raport o pozycji
    Oraz DMI pokazuje komunikat "B"
    Kiedy maszynista zatrzymuje pociąg
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "A2")
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy DMI nie pokazuje komunikatu "A2"
    Kiedy RBC przygotowuje pakiet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 3; NID_RADIO = 1513209475870228479; Q_SLEEPSESSION = 0)
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy urządzenia pokładowe nie próbują połączyć się z RBC
    Kiedy RBC przygotowuje pakiet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy pociąg wysyła do RBC "A" zgłoszenie zakończenia sesji
    Oraz pociąg ma sesję z RBC "B"

  @srs:3.5.3.4.c @srs:3.15.1.3.5
  Scenariusz: Za granicą pociąg łączy się już z RBC przejmującym
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 15 s pociąg ma sesję z RBC "B"
    Kiedy pociąg zostaje przetoczony na km 1,14
    Oraz RBC przygotowuje pakiet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Oraz RBC "A" nadaje wiadomość 24
    Oraz RBC przygotowuje pakiet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 2; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Oraz RBC "B" nadaje wiadomość 24
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC "B"
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz w ciągu 15 s pociąg ma sesję z RBC "B"
    Oraz pociąg nie ma sesji z RBC "A"

  @srs:4.8.2.1.c.2
  Scenariusz: RBC przejmujące nie może przed granicą odwołać zatrzymania awaryjnego
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 15 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC "A" nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 900 m)
    Oraz RBC "B" nadaje wiadomość 18 (NID_EM = 1)
    Oraz pociąg zostaje przetoczony na km 1,14
    Wtedy DMI pokazuje komunikat systemowy: zatrzymanie awaryjne
    Kiedy RBC "B" nadaje wiadomość 18 (NID_EM = 1)
    Wtedy DMI nie pokazuje komunikatu systemowego: zatrzymanie awaryjne

  @srs:5.15.1.5 @srs:4.8.5.4.b
  Scenariusz: Polecenie dla innego RBC zastępuje poprzednie, a dane od pierwszego RBC są kasowane
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 15 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "B")
    Oraz RBC "B" nadaje wiadomość 24
    Oraz RBC przygotowuje pakiet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 3; NID_RADIO = 1513209475870228479; Q_SLEEPSESSION = 0)
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy pociąg wysyła do RBC "B" zgłoszenie zakończenia sesji
    Oraz w ciągu 20 s pociąg wysyła do RBC "C" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "C")
    Oraz RBC "C" nadaje wiadomość 24
    Oraz pociąg zostaje przetoczony na km 1,14
    Wtedy DMI pokazuje komunikat "C"
    Oraz DMI nie pokazuje komunikatu "B"

  @srs:5.15.1.5 @srs:4.8.5.4.b
  Scenariusz: Powtórzone polecenie przesuwa granicę i zachowuje dane od RBC przejmującego
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 15 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "B")
    Oraz RBC "B" nadaje wiadomość 24
    Oraz RBC przygotowuje pakiet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Oraz RBC "A" nadaje wiadomość 24
    Oraz pociąg zostaje przetoczony na km 1,14
    Wtedy DMI nie pokazuje komunikatu "B"
    Kiedy pociąg zostaje przetoczony na km 1,17
    Wtedy DMI pokazuje komunikat "B"
    Oraz w całej próbie pociąg nie wysyła do RBC "B" zgłoszenia zakończenia sesji

  @srs:A.3.4/rbc-transition-order.a @srs:4.8.5.4.b
  Szablon scenariusza: Krótsze zezwolenie, <L_ENDSECTION> m, kasuje polecenie tylko wtedy, gdy granica na 180 m leży za nim
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 15 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "B")
    Oraz RBC "B" nadaje wiadomość 24
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = <L_ENDSECTION> m)
    Oraz RBC "A" nadaje wiadomość 3
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 2000 m)
    Oraz RBC "A" nadaje wiadomość 3
    Oraz pociąg zostaje przetoczony na km 1,18
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "A")
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy <pierwszy>
    Oraz <drugi>

    Przykłady:
      | L_ENDSECTION | pierwszy                        | drugi                           |
      | 170          | DMI pokazuje komunikat "A"      | DMI nie pokazuje komunikatu "B" |
      | 180          | DMI nie pokazuje komunikatu "A" | DMI pokazuje komunikat "B"      |

  @srs:4.8.5.4.b
  Scenariusz: Dane od RBC przejmującego dla skasowanego polecenia nie są używane przy nowym
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 15 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "B1")
    Oraz RBC "B" nadaje wiadomość 24
    Oraz upływa 1 s
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 170 m)
    Oraz RBC "A" nadaje wiadomość 3
    Oraz upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "B2")
    Oraz RBC "B" nadaje wiadomość 24
    Oraz upływa 1 s
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 2000 m)
    Oraz RBC "A" nadaje wiadomość 3
    Oraz upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "B3")
    Oraz RBC "B" nadaje wiadomość 24
    Oraz pociąg zostaje przetoczony na km 1,18
    Wtedy DMI pokazuje komunikat "B3"
    Oraz DMI nie pokazuje komunikatu "B1"
    Oraz DMI nie pokazuje komunikatu "B2"

  Scenariusz: Wywołania RBC przejmującego, które nie odpowiada, kończą się po skasowaniu polecenia
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC "B" ulega awarii
    Oraz RBC nadaje pakiet 131 (D_RBCTR = 500 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy urządzenia pokładowe próbują połączyć się z RBC
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 400 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,4
    Kiedy upływa 2 s
    Wtedy przez 6 s urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:3.15.1.3.5 @srs:3.15.1.3.1.c @srs:3.6.5.1.4.e
  Scenariusz: Dopóki RBC przejmujące nie ma sesji, RBC przekazujące jest słuchane także za granicą
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz RBC "B" ulega awarii
    Oraz RBC nadaje pakiet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Oraz pociąg zostaje przetoczony na km 1,15
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "A1")
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy DMI pokazuje komunikat "A1"
    Kiedy upływa 1 s
    Wtedy przez 5 s pociąg nie wysyła do RBC "A" raportu o pozycji
    Kiedy RBC "B" wznawia pracę
    Wtedy w ciągu 20 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 72 (X_TEXT = "A2")
    Oraz RBC "A" nadaje wiadomość 24
    Wtedy DMI nie pokazuje komunikatu "A2"

  @srs:3.5.3.5.2 @srs:3.5.3.4.b
  Scenariusz: Polecenie nawiązania sesji z innym RBC kończy sesję z pierwszym i zostaje zapamiętane
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Wtedy pociąg wysyła do RBC "A" zgłoszenie zakończenia sesji
    Oraz w ciągu 15 s pociąg wysyła do RBC "B" dane pociągu
    Kiedy upływa 1 s
    Oraz RBC przygotowuje pakiet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 2; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Oraz RBC "B" nadaje wiadomość 24
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC "B"
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz w ciągu 15 s pociąg ma sesję z RBC "B"
    Oraz pociąg nie ma sesji z RBC "A"

  @srs:4.4.8.1.5.2 @srs:4.8.4/note-8 @srs:4.8.4/rbc-transition-order
  Szablon scenariusza: W trybie SH przyjmowane jest tylko polecenie dla samej granicy i jedynie zapamiętuje RBC: D_RBCTR = <D_RBCTR> m
    Zakładając, że grupa balis "G12" nadaje pakiet 131 (D_RBCTR = <D_RBCTR> m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy w ciągu 20 s pociąg nie ma sesji z RBC
    Kiedy pociąg zostaje przetoczony na km 1,25
    Wtedy urządzenia pokładowe nie próbują połączyć się z RBC
    Kiedy maszynista wybiera funkcję Koniec jazdy manewrowej
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy <wynik>

    Przykłady:
      | D_RBCTR | wynik                                  |
      | 0       | w ciągu 15 s pociąg ma sesję z RBC "B" |
      | 10      | w ciągu 15 s pociąg ma sesję z RBC "A" |

  @srs:3.5.3.5.3.c
  Szablon scenariusza: Pojazd uśpiony łączy się z RBC przejmującym tylko na wyraźne polecenie: Q_SLEEPSESSION = <Q_SLEEPSESSION>
    Zakładając, że grupa balis "G12" nadaje pakiet 131 (D_RBCTR = 300 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = <Q_SLEEPSESSION>)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Kiedy maszynista zamyka pulpit
    Wtedy w ciągu 20 s pociąg nie ma sesji z RBC
    Kiedy RBC wysyła odtąd tylko to, co podaje próba
    Oraz pojazd zgłasza sygnał uśpienia
    Wtedy w ciągu 15 s pociąg ma sesję z RBC "A"
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy <wynik>

    Przykłady:
      | Q_SLEEPSESSION | wynik                                    |
      | 0              | przez 10 s pociąg nie ma sesji z RBC "B" |
      | 1              | w ciągu 15 s pociąg ma sesję z RBC "B"   |
