# language: pl
@card:srs/3.12.3
Funkcja: 3.12.3 Komunikaty tekstowe
  Komunikat pojawia się i znika według miejsca, czasu, trybu i poziomu, a jego potwierdzenie może trafić do RBC.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.12.3.4.1 @srs:3.12.3.4.2.a @srs:3.12.3.4.6
  Scenariusz: Komunikat widać od podanego miejsca na podanej drodze
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 72 (D_TEXTDISPLAY = 100 m; L_TEXTDISPLAY = 50 m; X_TEXT = "Roboty")
    Wtedy dopóki pociąg nie znajdzie się na km 1,297, DMI nie pokazuje komunikatu "Roboty"
    Oraz zanim pociąg znajdzie się na km 1,302, DMI pokazuje komunikat "Roboty"
    Oraz dopóki pociąg nie znajdzie się na km 1,347, DMI pokazuje komunikat "Roboty"
    Oraz zanim pociąg znajdzie się na km 1,352, DMI nie pokazuje komunikatu "Roboty"

  # M_MODETEXTDISPLAY 0 to tryb FS, a 1 to tryb OS.
  @srs:3.12.3.4.2.b @srs:3.12.3.4.3.c @srs:3.12.3.4.5
  Scenariusz: Komunikat związany z trybem pojawia się tylko raz
    Zakładając, że od km 1,27 do km 1,3 leży obszar trybu OS
    Oraz od km 1,37 do km 1,45 leży obszar trybu OS
    Oraz obszar trybu OS można potwierdzić 30 m wcześniej
    Oraz grupa balis "G12" nadaje pakiet 72 (M_MODETEXTDISPLAY = 1; T_TEXTDISPLAY = nieskończoność; M_MODETEXTDISPLAY = 1; X_TEXT = "Roboty")
    Oraz pociąg 5310 jedzie z prędkością 20 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,245
    Wtedy DMI nie pokazuje komunikatu "Roboty"
    Kiedy maszynista potwierdza tryb OS
    Wtedy DMI pokazuje komunikat "Roboty"
    Oraz zanim pociąg znajdzie się na km 1,32, DMI pokazuje tryb FS
    Oraz DMI nie pokazuje komunikatu "Roboty"
    Kiedy pociąg jedzie, aż znajdzie się na km 1,345
    Oraz maszynista potwierdza tryb OS
    Wtedy DMI pokazuje tryb OS
    Oraz DMI nie pokazuje komunikatu "Roboty"

  # M_LEVELTEXTDISPLAY 0 to poziom 0, a 2 to poziom 1.
  @srs:3.12.3.4.2.c @srs:3.12.3.4.3.d
  Scenariusz: Jeden komunikat kończy się z poziomem, a drugi z poziomem się zaczyna
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 72 (T_TEXTDISPLAY = nieskończoność; M_LEVELTEXTDISPLAY = 2; X_TEXT = "Poziom 1")
    Oraz grupa balis "G12" nadaje pakiet 72 (M_LEVELTEXTDISPLAY = 0; T_TEXTDISPLAY = 60 s; X_TEXT = "Poziom 0")
    Oraz grupa balis "G14" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje komunikat "Poziom 1"
    Oraz DMI nie pokazuje komunikatu "Poziom 0"
    Kiedy pociąg mija grupę balis "G14"
    Oraz maszynista potwierdza przejście do poziomu 0
    Wtedy DMI pokazuje komunikat "Poziom 0"
    Oraz DMI nie pokazuje komunikatu "Poziom 1"

  # Pociąg jest w trybie FS już przy grupie, a 5 s to około 55 m jazdy.
  @srs:3.12.3.4.3.1 @srs:3.12.3.4.6
  Szablon scenariusza: Wystarcza jedno zdarzenie albo potrzebne są wszystkie
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 72:
      | Q_TEXTDISPLAY   | D_TEXTDISPLAY | M_MODETEXTDISPLAY | L_TEXTDISPLAY | T_TEXTDISPLAY | X_TEXT   |
      | <Q_TEXTDISPLAY> | 50 m          | 0                 | 100 m         | 5 s           | "Roboty" |
    Wtedy dopóki pociąg nie znajdzie się na km <brak>, DMI nie pokazuje komunikatu "Roboty"
    Oraz zanim pociąg znajdzie się na km <początek>, DMI pokazuje komunikat "Roboty"
    Oraz dopóki pociąg nie znajdzie się na km <jeszcze>, DMI pokazuje komunikat "Roboty"
    Oraz zanim pociąg znajdzie się na km <już>, DMI nie pokazuje komunikatu "Roboty"

    Przykłady:
      | Q_TEXTDISPLAY | brak  | początek | jeszcze | już   |
      | 0             | 1,2   | 1,212    | 1,26    | 1,27  |
      | 1             | 1,247 | 1,252    | 1,347   | 1,352 |

  @srs:3.12.3.4.4
  Scenariusz: Komunikat, którego warunek końca jest od razu spełniony, nie pojawia się wcale
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 72 (D_TEXTDISPLAY = 0 m; L_TEXTDISPLAY = 95 m; X_TEXT = "Za nami")
    Oraz RBC nadaje pakiet 72 (D_TEXTDISPLAY = 0 m; L_TEXTDISPLAY = 105 m; X_TEXT = "Przy nas")
    Wtedy DMI pokazuje komunikat "Przy nas"
    Oraz w całej próbie JRU nie zapisuje początku wyświetlania komunikatu (tekst "Za nami")

  @srs:3.12.3.4.3.2 @srs:3.12.3.4.3.2.b @srs:3.12.3.4.7.2
  Scenariusz: Potwierdzony komunikat zostaje do warunku końca, jeśli tak go nadano
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 72 (T_TEXTDISPLAY = 10 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 1; X_TEXT = "Roboty")
    Oraz maszynista potwierdza komunikat
    Wtedy DMI pokazuje komunikat "Roboty"
    Oraz 10 s po pojawieniu się komunikatu DMI nie pokazuje komunikatu "Roboty"
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:3.12.3.1.4
  Scenariusz: Komunikat stały jest wybierany numerem
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 76 (T_TEXTDISPLAY = 10 s; Q_TEXT = 0)
    Wtedy DMI pokazuje komunikat systemowy: przejazd niezabezpieczony

  @srs:3.12.3.4.3.1 @srs:3.12.3.4.3.c @srs:3.12.3.4.3.d
  Szablon scenariusza: Gdy potrzebne są wszystkie zdarzenia, komunikat znika dopiero po czasie oraz zmianie trybu i poziomu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (Q_TEXTDISPLAY = 1; D_TEXTDISPLAY = 0 m; M_MODETEXTDISPLAY = 0; M_LEVELTEXTDISPLAY = 3; T_TEXTDISPLAY = 2 s; M_MODETEXTDISPLAY = 0; M_LEVELTEXTDISPLAY = 3; X_TEXT = "Roboty")
    Wtedy przez 4 s DMI pokazuje komunikat "Roboty"
    Kiedy <pierwszy>
    Wtedy DMI pokazuje komunikat "Roboty"
    Kiedy <drugi>
    Wtedy DMI nie pokazuje komunikatu "Roboty"

    Przykłady:
      | pierwszy                         | drugi                            |
      | maszynista wybiera funkcję Pomiń | maszynista wybiera poziom 3      |
      | maszynista wybiera poziom 3      | maszynista wybiera funkcję Pomiń |

  @srs:3.12.3.5.3
  Scenariusz: Komunikat o innym numerze jest przyjmowany obok jeszcze niepotwierdzonego
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "7")
    Oraz RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 8; NID_C = 999; NID_RBC = 1; X_TEXT = "8")
    Oraz maszynista potwierdza komunikat
    Wtedy pociąg wysyła do RBC wiadomość 158 (NID_TEXTMESSAGE = 7)
    Oraz w ciągu 4 s DMI pokazuje komunikat "8"
    Kiedy maszynista potwierdza komunikat
    Wtedy pociąg wysyła do RBC wiadomość 158 (NID_TEXTMESSAGE = 8)

  @srs:3.12.3.4.3.2.a
  Scenariusz: Potwierdzenie kończy komunikat przed warunkiem końca, jeśli tak go wysłano
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (T_TEXTDISPLAY = 100 s; Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Wtedy DMI pokazuje komunikat "Roboty"
    Kiedy maszynista potwierdza komunikat
    Wtedy DMI nie pokazuje komunikatu "Roboty"

  @srs:4.10/plain-text
  Scenariusz: Skasowany komunikat nie wymaga już potwierdzenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Wtedy DMI żąda potwierdzenia komunikatu
    Kiedy maszynista zamyka pulpit
    Wtedy DMI jest wygaszone
    Kiedy maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
    Oraz DMI nie żąda żadnego potwierdzenia

  @srs:3.12.3.5.2 @srs:3.12.3.5.3
  Scenariusz: Potwierdzenie trafia do RBC, a do tej chwili numer komunikatu jest zajęty
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "Pierwszy")
    Oraz RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "Drugi")
    Wtedy DMI pokazuje komunikat "Pierwszy"
    Oraz pociąg nie wysyła do RBC wiadomości 158
    Kiedy maszynista potwierdza komunikat
    Wtedy pociąg wysyła do RBC wiadomość 158 (NID_TEXTMESSAGE = 7)
    Oraz przez 3 s DMI nie pokazuje komunikatu "Drugi"
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "Trzeci")
    Wtedy DMI pokazuje komunikat "Trzeci"
