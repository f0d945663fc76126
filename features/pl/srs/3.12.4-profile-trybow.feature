# language: pl
@card:srs/3.12.4
Funkcja: 3.12.4 Profile trybów
  Zezwolenie może zawierać obszary trybów OS, LS i SH, a dla SH listę grup balis, które wolno minąć.
  M_MAMODE wynosi 0 dla OS, 1 dla SH i 2 dla LS.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:4.4.8.1.8 @srs:4.4.8.1.1.b @srs:4.6.3/52
  Scenariusz: Lista grup balis przekazana z zezwoleniem ogranicza rejon manewrów
    Zakładając, że grupa balis "G14" leży na km 1,25
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 190 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    Oraz RBC przygotowuje pakiet 49 (NID_BG = 12)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz maszynista potwierdza tryb SH
    Oraz pociąg zostaje przetoczony na km 1,23
    Wtedy DMI pokazuje tryb SH
    Kiedy pociąg zostaje przetoczony na km 1,27
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: rozkaz zatrzymania w trybie SH

  @srs:3.12.4.4
  Scenariusz: Nowy profil manewrów bez listy kasuje listę poprzedniego
    Zakładając, że pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 400 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 50 m; Q_MAMODE = 0)
    Oraz RBC przygotowuje pakiet 49 (NID_BG = 16)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz RBC przygotowuje pakiet 80 (D_MAMODE = 190 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz maszynista potwierdza tryb SH
    Oraz pociąg zostaje przetoczony na km 1,23
    Wtedy DMI pokazuje tryb SH

  @srs:5.6.2.2/A050
  Scenariusz: Manewrów wybranych przez maszynistę nie ogranicza lista obszaru leżącego dalej
    Zakładając, że grupa balis "G14" leży na km 1,25
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 400 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 50 m; Q_MAMODE = 0)
    Oraz grupa balis "G12" nadaje pakiet 49 (NID_BG = 18)
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy DMI pokazuje tryb SH
    Kiedy pociąg zostaje przetoczony na km 1,27
    Wtedy DMI pokazuje tryb SH

  @srs:A.3.4/note-9 @srs:A.3.4/sh-balises.e
  Scenariusz: W trybie SH lista pozostaje po hamowaniu z powodu uszkodzonej grupy
    Zakładając, że grupa balis "G14" leży na km 1,25
    Oraz grupa balis "G16" leży na km 1,3
    Oraz balisa 2 grupy "G14" nadaje nieczytelny telegram
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 30 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 30 m; Q_MAMODE = 0)
    Oraz grupa balis "G12" nadaje pakiet 49 (NID_BG = 14)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Oraz maszynista potwierdza tryb SH
    Oraz pociąg zostaje przetoczony na km 1,28
    Wtedy DMI pokazuje komunikat systemowy: błąd odczytu balisy
    Oraz DMI pokazuje tryb SH
    Kiedy pociąg zostaje przetoczony na km 1,32
    Wtedy DMI pokazuje tryb TR

  @srs:3.12.4.3
  Scenariusz: Nowe zezwolenie bez profilu kasuje obszar przed pociągiem i żądanie jego potwierdzenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI żąda potwierdzenia trybu OS
    Oraz DMI pokazuje odległość do celu, który leży na km 1,3
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI pokazuje prędkość maksymalną 120 km/h
    Kiedy upływa 1 s
    Wtedy DMI nie żąda żadnego potwierdzenia

  @srs:3.12.4.3 @srs:5.19.3.2
  Scenariusz: Żądanie dla obszaru innego trybu zastępuje poprzednie
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI żąda potwierdzenia trybu OS
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 300 m; M_MAMODE = 2; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI żąda potwierdzenia trybu LS
    Kiedy maszynista potwierdza tryb LS
    Wtedy DMI pokazuje tryb LS
    Kiedy upływa 1 s
    Wtedy przez 3 s DMI nie żąda żadnego potwierdzenia

  @srs:3.12.4.3 @srs:4.6.3/31
  Scenariusz: Nowe zezwolenie bez profilu kończy tryb obszaru, w którym jest pociąg
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu OS
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie OS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Wtedy DMI pokazuje tryb FS

  @srs:5.9.3.4
  Scenariusz: Powtórzony profil nie wycofuje żądania, choć pociąg przyspieszył
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 700 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 700 m; Q_MAMODE = 0)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1800 m)
    Oraz grupa balis "G14" nadaje pakiet 80 (D_MAMODE = 500 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 700 m; Q_MAMODE = 0)
    Oraz pociąg 5310 jedzie z prędkością 25 km/h na km 1,18, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI żąda potwierdzenia trybu OS
    Kiedy maszynista doprowadza prędkość do 35 km/h
    Oraz pociąg mija grupę balis "G14"
    Wtedy przez 3 s DMI żąda potwierdzenia trybu OS

  @srs:3.12.4.3.1
  Scenariusz: Informacja uzupełniająca bez profilu kończy bieżący obszar przy grupie semafora
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu LS
    Oraz grupa balis "G12" nadaje pakiet 136 (NID_BG = 14)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie LS
    Wtedy dopóki pociąg nie znajdzie się na km 1,395, DMI pokazuje tryb LS
    Oraz zanim pociąg znajdzie się na km 1,42, DMI pokazuje tryb FS

  @srs:4.10/mode-profile
  Scenariusz: Tryb TR kasuje profil i żądanie jego potwierdzenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI żąda potwierdzenia trybu OS
    Kiedy RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Wtedy DMI pokazuje tryb PT
    Kiedy upływa 1 s
    Wtedy przez 3 s DMI nie żąda żadnego potwierdzenia

  @srs:A.3.4/mode-profile.a @srs:A.3.4/note-7
  Szablon scenariusza: Zatrzymanie warunkowe kasuje obszar zaczynający się za nim, ale nie w jego miejscu: <D_EMERGENCYSTOP> m
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI żąda potwierdzenia trybu OS
    Kiedy RBC nadaje wiadomość 15 (NID_EM = 1; D_EMERGENCYSTOP = <D_EMERGENCYSTOP> m)
    Wtedy DMI pokazuje komunikat systemowy: zatrzymanie awaryjne
    Kiedy upływa 1 s
    Wtedy <wynik>

    Przykłady:
      | D_EMERGENCYSTOP | wynik                              |
      | 290             | DMI nie żąda żadnego potwierdzenia |
      | 300             | DMI żąda potwierdzenia trybu OS    |
