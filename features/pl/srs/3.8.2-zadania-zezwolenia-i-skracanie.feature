# language: pl
@card:srs/3.8.2
Funkcja: 3.8.2 Żądania zezwolenia i jego uzgodnione skrócenie
  Kiedy i z jakiego powodu pociąg żąda zezwolenia na jazdę (3.8.2) oraz kiedy zgadza się je skrócić (3.8.6).

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.8.2.2 @srs:3.8.2.3.b @srs:3.8.2.4 @srs:3.8.2.8.c
  Scenariusz: Żądanie przed upływem czasu sekcji, powtarzane aż do nowego zezwolenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Oraz RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 30 s; T_CYCRQST = 8 s)
    Kiedy RBC nadaje pakiet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 40 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Wtedy przez 9 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 1,5 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 4)
    Oraz przez 7,5 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 1 s pociąg wysyła do RBC żądanie MA
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy przez 20 s pociąg nie wysyła do RBC żądania MA

  @srs:3.8.2.8.d @srs:A.3.4.1.2.c
  Scenariusz: Żądanie po usunięciu opisu toru
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy RBC nadaje pakiet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Wtedy przez 9 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 1,5 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 8)

  @srs:3.8.2.6 @srs:A.3.1/TCYCRQSTD
  Scenariusz: Bez parametrów żądanie jest powtarzane co 60 s
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera poziom 1
    Oraz maszynista wybiera poziom 2
    Oraz maszynista wybiera funkcję Pomiń
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz 60 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC żądanie MA

  @srs:3.8.2.7.1 @srs:3.8.2.7.2 @srs:3.8.2.8.e @srs:4.8.3/note-9 @srs:4.8.3/taf-up-to-level-2-3.balise
  Scenariusz: Balisa zgłasza wolny tor do granicy poziomu 2
    # NID_LTRBG = 16367636 to grupa 20 w kraju 999.
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G14" nadaje pakiet 90 (NID_BG = 20)
    Oraz grupa balis "G16" nadaje pakiet 41 (D_LEVELTR = 400 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G18" nadaje pakiet 90 (NID_BG = 20)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,18, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy pociąg ma sesję z RBC
    Oraz dopóki pociąg nie znajdzie się na km 1,79, pociąg nie wysyła do RBC żądania MA
    Kiedy pociąg mija grupę balis "G18"
    Wtedy pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 16; pakiet 9; NID_LTRBG = 16367636)

  Szablon scenariusza: Propozycja skrócenia zezwolenia do <droga> od grupy na km 1,4
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,45, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 15 (L_ENDSECTION = <droga>)
    Oraz RBC nadaje wiadomość 9
    Wtedy pociąg wysyła do RBC <odpowiedź>
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km <miejsce>

    @srs:3.8.6.1 @srs:3.8.6.1.b @srs:3.8.6.1.c @srs:4.8.4/ma-shortening
    Przykłady:
      | droga | odpowiedź             | miejsce |
      | 500 m | zgodę na skrócenie MA | 1,9     |
      | 250 m | odmowę skrócenia MA   | 3,5     |

  @srs:3.8.2.3.b @srs:3.8.2.8.c
  Scenariusz: Każde zezwolenie, w którym kończy się czas prędkości w LoA, wywołuje własne żądanie
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 30 s; T_CYCRQST = 255)
    Oraz RBC nadaje pakiet 15 (V_LOA = 60 km/h; T_LOA = 38 s; L_ENDSECTION = 2000 m)
    Wtedy przez 5 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 5 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 4)
    Kiedy RBC nadaje pakiet 15 (V_LOA = 60 km/h; T_LOA = 38 s; L_ENDSECTION = 2000 m)
    Wtedy przez 5 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 5 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 4)

  @srs:3.8.2.3.a @srs:3.8.2.8.b @srs:3.8.2.4
  Scenariusz: W pobliżu miejsca wstępnego wskazania pociąg żąda zezwolenia raz dla każdego nowego końca
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 57 (T_MAR = 10 s; T_TIMEOUTRQST = 1023; T_CYCRQST = 255)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Wtedy pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 2)
    Oraz przez 5 s pociąg nie wysyła do RBC żądania MA
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1700 m)
    Wtedy pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 2)
    Oraz przez 5 s pociąg nie wysyła do RBC żądania MA

  @srs:3.8.2.4 @srs:3.8.2.7.3 @srs:A.3.4.1.2.c @srs:A.3.4/ssp.a
  Scenariusz: Żądanie po skasowaniu opisu toru jest powtarzane, aż przyjdzie zezwolenie z nowym opisem
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    Oraz RBC nadaje pakiet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 5 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Wtedy w ciągu 8 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 8)
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 1,5
    Oraz w ciągu 10 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 8)
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Kiedy upływa 1 s
    Wtedy przez 12 s pociąg nie wysyła do RBC żądania MA

  @srs:3.8.2.7.3
  Szablon scenariusza: Po upływie czasu, który nie kasuje opisu toru, nie ma żądania
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = <odległość> m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = <odległość> m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz <polecenie>
    Wtedy w ciągu 8 s DMI pokazuje prędkość docelową 0 km/h
    Oraz przez 8 s pociąg nie wysyła do RBC żądania MA

    Przykłady:
      | odległość | polecenie                                                                                 |
      | 500       | RBC nadaje pakiet 15 (V_LOA = 60 km/h; T_LOA = 4 s; L_ENDSECTION = 500 m)                 |
      | 80        | RBC nadaje pakiet 15 (L_ENDSECTION = 80 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = 80 m) |

  @srs:3.8.2.7.3
  Scenariusz: W poziomie 1 skasowany opis toru nie wywołuje żądania, mimo otwartej sesji
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Oraz pociąg 5310 stoi na km 1,39, w poziomie 1, w trybie FS
    Wtedy w ciągu 15 s pociąg ma sesję z RBC
    Kiedy pociąg zostaje przetoczony na km 1,42
    Wtedy w ciągu 15 s DMI pokazuje zezwolenie na jazdę kończące się na km 1,9
    Oraz przez 4 s pociąg nie wysyła do RBC żądania MA

  @srs:3.8.2.4 @srs:4.4.11.1.6
  Scenariusz: Autoryzacja jazdy w trybie SR kończy żądania wywołane funkcją Start
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    Oraz upływa 2 s
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 1)
    Oraz w ciągu 10 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 1)
    Kiedy RBC nadaje wiadomość 2 (D_SR = 500 m)
    Wtedy DMI pokazuje tryb SR
    Kiedy upływa 1 s
    Wtedy przez 12 s pociąg nie wysyła do RBC żądania MA

  Szablon scenariusza: Żądania wywołane funkcją Start kończą się też ze zmianą trybu lub poziomu
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    Oraz upływa 2 s
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Kiedy <zdarzenie>
    Wtedy przez 12 s pociąg nie wysyła do RBC żądania MA

    Przykłady:
      | zdarzenie                            |
      | maszynista wybiera poziom 3          |
      | RBC nadaje wiadomość 16 (NID_EM = 1) |

  @srs:3.8.2.4 @srs:3.8.2.7.1
  Scenariusz: Zezwolenie, które musi czekać do granicy, kończy żądania wywołane wolnym torem
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz grupa balis "G14" nadaje pakiet 41 (D_LEVELTR = 500 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G16" nadaje pakiet 90 (NID_BG = 20)
    Oraz pociąg 5310 stoi na km 1,58, w poziomie 1, w trybie FS
    Wtedy w ciągu 15 s pociąg ma sesję z RBC
    Kiedy RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    Oraz pociąg zostaje przetoczony na km 1,62
    Wtedy pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 16)
    Oraz w ciągu 10 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 16)
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Kiedy upływa 1 s
    Wtedy przez 12 s pociąg nie wysyła do RBC żądania MA

  @srs:3.8.6.1.b @srs:5.9.3.5
  Szablon scenariusza: Początek obszaru OS w proponowanym zezwoleniu liczy się jako jego EoA: <D_MAMODE> m za km 1,4
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,45, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = <D_MAMODE> m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 1500 m)
    Oraz RBC nadaje wiadomość 9
    Wtedy <wynik>

    Przykłady:
      | D_MAMODE | wynik                                      |
      | 230      | pociąg wysyła do RBC odmowę skrócenia MA   |
      | 600      | pociąg wysyła do RBC zgodę na skrócenie MA |

  @srs:3.8.6.1.b @srs:3.12.4.5
  Scenariusz: Obszar OS, w którym jest już maksymalne bezpieczne czoło, nie jest EoA proponowanego zezwolenia
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 20 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 300 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 1500 m)
    Oraz RBC nadaje wiadomość 9
    Wtedy pociąg wysyła do RBC zgodę na skrócenie MA
    Oraz DMI pokazuje tryb OS

  @srs:3.8.6.2 @srs:A.3.4.1.2.f
  Scenariusz: Po zgodzie pociągu semafor wskazuje Stój, a opis toru za nim jest usunięty
    Zakładając, że dyżurny ruchu nastawia przebieg od semafora "B"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy dyżurny ruchu prosi pociąg 5310 o zgodę na skrócenie MA do semafora "B"
    Wtedy pociąg wysyła do RBC zgodę na skrócenie MA
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Oraz semafor "B" wskazuje sygnał S1 Stój
    Kiedy RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
