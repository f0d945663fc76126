# language: pl
@card:srs/4.10
Funkcja: 4.10 Co dzieje się z zapisanymi informacjami
  Zmiana trybu, zmiana poziomu (4.9) i skrócenie zezwolenia (A.3.4) usuwają jedne dane, a inne pozostawiają.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:4.10/gradient-profile @srs:4.10/ssp
  Szablon scenariusza: Tryb SR usuwa opis toru, więc jeden z dwóch profili nie wystarcza
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz <czynność>
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb SR
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS

    Przykłady:
      | czynność                                                                                                                         |
      | RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)                   |
      | RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1) |

  @srs:4.10/ma
  Scenariusz: Tryb SR usuwa zezwolenie, więc sam opis toru nie wystarcza
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje wiadomość 24
    Wtedy przez 3 s DMI pokazuje tryb SR
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS

  @srs:4.10/linking @srs:4.10/level-transition-order
  Scenariusz: Tryb SR usuwa powiązanie balis i zapowiedź zmiany poziomu
    Zakładając, że grupy balis "G12" nie ma w torze
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 41 (D_LEVELTR = 220 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz DMI zapowiada poziom 1
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz pociąg zostaje przetoczony na km 1,25
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI nie zapowiada zmiany poziomu
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:4.10/tsr @srs:4.10/plain-text @srs:4.10/adhesion-factor-from-driver @srs:4.10/national-values
  @srs:4.7.2/out-adhesion-factor-slippery-rail
  Scenariusz: Ograniczenie, komunikat i przyczepność przetrwają tryb SR, a tryb SH tylko zmienne narodowe
    Zakładając, że zmienna narodowa Q_NVDRIVER_ADHES wynosi 1
    Oraz zmienna narodowa V_NVSTFF wynosi 25
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz grupa balis "G12" nadaje pakiet 72 (X_TEXT = "Test")
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz pociąg zostaje przetoczony na km 1,22
    Oraz maszynista ustawia przyczepność: śliska szyna
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h
    Oraz DMI pokazuje komunikat "Test"
    Oraz DMI pokazuje symbol śliskiej szyny
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Oraz maszynista wybiera funkcję Koniec jazdy manewrowej
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 25 km/h
    Oraz DMI nie pokazuje komunikatu "Test"
    Oraz DMI nie pokazuje symbolu śliskiej szyny

  @srs:4.10/train-data @srs:4.10/level @srs:4.10/driver-id @srs:4.10/train-running-number @srs:5.4.3.2/D2.1 @srs:5.4.3.2/D3.2
  @srs:5.12.2.4
  Scenariusz: Po trybie SB trzeba ponownie zatwierdzić maszynistę, dane i numer pociągu, a poziomu nie
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista zamyka pulpit
    Oraz maszynista otwiera pulpit
    Wtedy DMI czeka na wprowadzenie: Identyfikator maszynisty
    Kiedy maszynista wprowadza identyfikator maszynisty
    Wtedy DMI czeka na wprowadzenie: Dane pociągu
    Oraz DMI nie udostępnia funkcji Start
    Kiedy maszynista wprowadza dane pociągu
    Wtedy DMI czeka na wprowadzenie: Numer pociągu
    Kiedy maszynista wprowadza numer pociągu
    Wtedy DMI udostępnia funkcję Start

  @srs:4.10/unconditional-emergency-stop @srs:5.8.3.4
  Scenariusz: Funkcja Pomiń usuwa nieodwołane zatrzymanie awaryjne
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS

  @srs:4.10/reversing-area
  Scenariusz: Tryb SR usuwa obszar cofania
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC przygotowuje pakiet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 200 m)
    Oraz RBC nadaje pakiet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    Oraz DMI pokazuje symbol zezwolenia na cofanie
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS
    Oraz DMI nie pokazuje symbolu zezwolenia na cofanie

  @srs:4.9.1.3 @srs:4.9.1.4
  Scenariusz: Poziom 1 usuwa parametry raportów, a zezwolenie pozostawia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz w ciągu 7 s pociąg wysyła do RBC raport o pozycji
    Kiedy maszynista wybiera poziom 1
    Oraz maszynista wybiera poziom 2
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Kiedy upływa 1 s
    Wtedy przez 13 s pociąg nie wysyła do RBC raportu o pozycji
    Oraz pociąg ma sesję z RBC

  @srs:A.3.4.1.2.b @srs:A.3.4/note-1 @srs:A.3.4/gradient-profile.a @srs:A.3.4/ssp.a @srs:A.3.4/level-transition-order.a
  Szablon scenariusza: Krótsze zezwolenie usuwa opis toru za nowym SvL, a zapowiedź poziomu pozostawia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 41 (D_LEVELTR = 2000 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz <czynność>
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0
    Oraz DMI zapowiada poziom 1
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,5

    Przykłady:
      | czynność                                                                                                                         |
      | RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)                   |
      | RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1) |

  @srs:4.10/axle-load-speed-profile @srs:4.10/route-suitability-data @srs:4.10/level-crossing @srs:4.10/track-conditions
  @srs:4.10/horn-and-stopping-areas
  Szablon scenariusza: Tryb SR kasuje także pozostały opis toru
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy <polecenie>
    Wtedy <pierwszy>
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI pokazuje tryb FS
    Oraz <drugi>

    Przykłady:
      | polecenie                                                                                                         | pierwszy                                             | drugi                                          |
      | RBC nadaje pakiet 51 (D_AXLELOAD = 0 m; L_AXLELOAD = 500 m; Q_FRONT = 1; M_AXLELOADCAT = 0; V_AXLELOAD = 50 km/h) | DMI pokazuje prędkość maksymalną 50 km/h             | DMI pokazuje prędkość maksymalną 120 km/h      |
      | RBC nadaje pakiet 70 (D_SUITABILITY = 500 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)                                | DMI pokazuje odległość do celu, który leży na km 1,5 | DMI pokazuje prędkość maksymalną 120 km/h      |
      | RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 500 m; L_LX = 20 m; V_LX = 20 km/h)                                      | DMI pokazuje odległość do celu, który leży na km 1,5 | DMI pokazuje prędkość maksymalną 120 km/h      |
      | RBC nadaje pakiet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 200 m; M_TRACKCOND = 5)                                   | DMI pokazuje warunek na szlaku: szczelność           | DMI pomija warunek na szlaku: szczelność       |
      | RBC nadaje pakiet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 200 m; M_TRACKCOND = 2)                                   | DMI pokazuje warunek na szlaku: sygnał dźwiękowy     | DMI pomija warunek na szlaku: sygnał dźwiękowy |

  @srs:4.10/reversing-supervision
  Scenariusz: Tryb SR kasuje drogę i prędkość cofania, więc sam nowy obszar nie wystarcza
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 200 m)
    Oraz RBC nadaje pakiet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    Wtedy DMI pokazuje symbol zezwolenia na cofanie
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 200 m)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS
    Oraz DMI nie pokazuje symbolu zezwolenia na cofanie

  @srs:A.3.4/reversing-area.a
  Scenariusz: Krótsze zezwolenie obcina obszar cofania w nowym SvL
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 300 m)
    Oraz RBC nadaje pakiet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 150 m)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje symbol zezwolenia na cofanie
    Kiedy pociąg zostaje przetoczony na km 1,17
    Wtedy DMI nie pokazuje symbolu zezwolenia na cofanie

  @srs:A.3.4.1.2.k @srs:A.3.4/train-data.k @srs:5.4.3.2.1
  Scenariusz: Zamknięcie pulpitu w czasie rozpoczynania misji kończy żądanie, a dane pociągu trzeba zatwierdzić ponownie
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SB
    Kiedy maszynista wybiera funkcję Start
    Wtedy DMI żąda potwierdzenia trybu SR
    Kiedy maszynista zamyka pulpit
    Wtedy DMI jest wygaszone
    Kiedy maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
    Oraz DMI nie żąda żadnego potwierdzenia
    Kiedy maszynista zgłasza się w poziomie 1
    Wtedy DMI udostępnia funkcję Dane pociągu
    Oraz DMI nie udostępnia funkcji Start

  @srs:4.10/level-transition-order @srs:4.10/note-2 @srs:4.4.20.1.11
  Scenariusz: Polecenie zmiany poziomu z manewrów pasywnych jest wykonywane po zakończeniu manewrów
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie SH
    Kiedy pojazd zgłasza sygnał manewrów pasywnych
    Oraz maszynista wybiera funkcję Utrzymanie jazdy manewrowej
    Oraz upływa 2 s
    Oraz maszynista zamyka pulpit
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie PS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Oraz maszynista otwiera pulpit
    Wtedy DMI pokazuje poziom 1 i tryb SH
    Kiedy maszynista wybiera funkcję Koniec jazdy manewrowej
    Wtedy według JRU urządzenia pokładowe są w poziomie 0, w trybie SB

  @srs:4.10/level-transition-order @srs:4.10/note-1
  Szablon scenariusza: Polecenie zmiany poziomu z manewrów jest wykonywane w trybie NL, a zapowiedź z trybu FS nie
    Zakładając, że <polecenie>
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,22
    Oraz pojazd zgłasza sygnał pojazdu podrzędnego
    Oraz maszynista wybiera funkcję Podrzędny
    Wtedy DMI pokazuje tryb NL
    Kiedy pociąg zostaje przetoczony na km 1,27
    Wtedy DMI pokazuje poziom <poziom> i tryb NL

    Przykłady:
      | polecenie                                                                                 | tryb | poziom |
      | grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m) | SH   | 0      |
      | grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 50 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)  | FS   | 1      |

  @srs:A.3.4/tsr.a @srs:A.3.4/plain-text-location-based.a @srs:A.3.4/reversing-area.a @srs:A.3.4/note-8
  Scenariusz: Za nowym SvL zostaje ograniczenie tymczasowe, a komunikat i obszar cofania znikają
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC przygotowuje pakiet 65 (NID_TSR = 130; D_TSR = 150 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    Oraz RBC przygotowuje pakiet 138 (D_STARTREVERSE = 150 m; L_REVERSEAREA = 200 m)
    Oraz RBC przygotowuje pakiet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    Oraz RBC nadaje pakiet 72 (D_TEXTDISPLAY = 120 m; X_TEXT = "120 m")
    Oraz RBC nadaje pakiet 72 (D_TEXTDISPLAY = 150 m; X_TEXT = "150 m")
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 140 m)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Oraz pociąg zostaje przetoczony na km 1,18
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h
    Oraz DMI pokazuje komunikat "120 m"
    Oraz DMI nie pokazuje komunikatu "150 m"
    Oraz DMI nie pokazuje symbolu zezwolenia na cofanie
