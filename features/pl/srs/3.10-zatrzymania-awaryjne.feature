# language: pl
@card:srs/3.10
Funkcja: 3.10 Zatrzymania awaryjne
  Pociąg stoi na km 1,3, 100 m za ostatnią grupą balis, z zezwoleniem do km 3,5.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz pociąg 5310 stoi na km 1,3, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba

  @srs:3.10.1.4 @srs:3.10.2.1
  Szablon scenariusza: Zatrzymanie warunkowe <droga> za grupą balis
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 5; D_EMERGENCYSTOP = <droga>)
    Wtedy pociąg wysyła do RBC potwierdzenie zatrzymania awaryjnego (NID_EM = 5; Q_EMERGENCYSTOP = <odpowiedź>)
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km <miejsce>

    Przykłady: Przed minimalnym bezpiecznym czołem, za nim i za EoA
      | droga  | odpowiedź | miejsce |
      | 80 m   | 3         | 3,5     |
      | 98 m   | 0         | 1,3     |
      | 2400 m | 1         | 3,5     |

  @srs:3.10.2.4 @srs:3.10.2.6 @srs:3.10.3.1 @srs:3.10.3.3 @srs:4.8.3/note-5 @srs:4.7.2/out-accepted-emergency-stop
  @srs:4.8.4/emergency-stop-revocation
  Scenariusz: Nowe zezwolenie jest odrzucane aż do odwołania każdego zatrzymania
    Zakładając, że RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    Oraz RBC nadaje wiadomość 15 (NID_EM = 2; D_EMERGENCYSTOP = 900 m)
    Kiedy RBC nadaje wiadomość 18 (NID_EM = 1)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1800 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Oraz DMI pokazuje komunikat systemowy: zatrzymanie awaryjne
    Kiedy RBC nadaje wiadomość 18 (NID_EM = 2)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1800 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,0
    Oraz DMI nie pokazuje komunikatu systemowego: zatrzymanie awaryjne

  @srs:3.10.1.3.1 @srs:3.10.3.2 @srs:A.3.4.1.2.a
  Scenariusz: Zatrzymanie o tym samym numerze zastępuje poprzednie
    Zakładając, że RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 900 m)
    Oraz RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    Oraz DMI pokazuje komunikat systemowy: zatrzymanie awaryjne
    Kiedy RBC nadaje wiadomość 18 (M_ACK = 1; NID_EM = 1)
    Wtedy pociąg wysyła do RBC potwierdzenie odbioru
    Oraz DMI nie pokazuje komunikatu systemowego: zatrzymanie awaryjne
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1800 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0

  @srs:3.10.2.2
  Scenariusz: Zatrzymanie warunkowe na samym końcu zezwolenia staje się nowym EoA i kończy LoA
    Kiedy RBC nadaje pakiet 15 (V_LOA = 40 km/h; L_ENDSECTION = 600 m)
    Wtedy DMI pokazuje prędkość docelową 40 km/h
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 600 m)
    Wtedy pociąg wysyła do RBC potwierdzenie zatrzymania awaryjnego (Q_EMERGENCYSTOP = 0)
    Oraz DMI pokazuje prędkość docelową 0 km/h

  @srs:A.3.4/ma.a @srs:A.3.4/note-1
  Scenariusz: Zatrzymanie warunkowe między EoA a SvL cofa SvL
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 400 m; D_DP = 400 m; V_RELEASEDP = obliczana)
    Wtedy DMI pokazuje prędkość dojazdu powyżej 50 km/h
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 550 m)
    Wtedy pociąg wysyła do RBC potwierdzenie zatrzymania awaryjnego (Q_EMERGENCYSTOP = 1)
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 1,6
    Oraz DMI pokazuje prędkość dojazdu powyżej 20 km/h
    Oraz DMI pokazuje prędkość dojazdu poniżej 40 km/h

  @srs:3.10.1.4
  Scenariusz: Zatrzymanie odrzucone z powodu trybu jest mimo to potwierdzane
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 7; D_EMERGENCYSTOP = 800 m)
    Wtedy pociąg wysyła do RBC potwierdzenie zatrzymania awaryjnego (NID_EM = 7)

  @srs:4.10/conditional-emergency-stop
  Scenariusz: Tryb SR kasuje zatrzymanie warunkowe
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    Wtedy DMI pokazuje komunikat systemowy: zatrzymanie awaryjne
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1800 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,0
    Oraz DMI nie pokazuje komunikatu systemowego: zatrzymanie awaryjne

  @srs:3.10.2.2
  Scenariusz: Warunkowe zatrzymanie dokładnie w miejscu LoA zmienia je w EoA
    Kiedy RBC nadaje pakiet 15 (V_LOA = 40 km/h; L_ENDSECTION = 600 m)
    Wtedy DMI pokazuje prędkość docelową 40 km/h
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 1; D_REF = 0 m; D_EMERGENCYSTOP = 600 m)
    Wtedy DMI pokazuje prędkość docelową 0 km/h

  @srs:4.8.4/conditional-emergency-stop
  Scenariusz: W trybie SR zatrzymanie warunkowe jest odrzucane
    Zakładając, że maszynista wybiera funkcję Pomiń
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1800 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,0
