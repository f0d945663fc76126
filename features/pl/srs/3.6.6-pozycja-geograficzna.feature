# language: pl
@card:srs/3.6.6
Funkcja: 3.6.6 Pozycja geograficzna
  Na żądanie DMI pokazuje kilometr linii, na którym jest czoło pociągu. Pakiet 79 wiąże go z grupami balis, a jego wartości nie muszą
  się zgadzać z własnym kilometrażem laboratorium.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.6.6.1 @srs:3.6.6.5 @srs:4.7.2/out-geographical-position @srs:4.8.3/geographical-position.balise
  Scenariusz: Pozycja jest pokazywana i ukrywana na żądanie maszynisty
    Zakładając, że grupa balis "G12" nadaje pakiet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Oraz DMI nie udostępnia funkcji Pokaż lub ukryj pozycję geograficzną
    Kiedy pociąg zostaje przetoczony na km 1,234
    Wtedy DMI udostępnia funkcję Pokaż lub ukryj pozycję geograficzną
    Oraz DMI nie pokazuje pozycji geograficznej
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Wtedy DMI pokazuje pozycję geograficzną 45,034 km
    Oraz JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 30)
    Kiedy pociąg zostaje przetoczony na km 1,456
    Wtedy DMI pokazuje pozycję geograficzną 45,256 km
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Wtedy DMI nie pokazuje pozycji geograficznej
    Oraz JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 33)

  # W rekordzie 21 symbol DR03 ma wagę 262144.
  Scenariusz: Symbol pozycji znanej, lecz ukrytej, jest zapisywany
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz grupa balis "G12" nadaje pakiet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy JRU zapisuje rekord 21 (DMI_SYMB_STATUS_HIGH = 262144)
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Wtedy JRU zapisuje rekord 21 (DMI_SYMB_STATUS_HIGH = 0)

  @srs:3.6.6.4.2 @srs:3.6.6.5
  Szablon scenariusza: Q_MPOSITION = <Q_MPOSITION>, a grupa <cecha>
    Zakładając, że grupa balis "G14" <cecha>
    Oraz grupa balis "G12" nadaje pakiet 79 (NID_BG = 14; D_POSOFF = 50 m; Q_MPOSITION = <Q_MPOSITION>; M_POSITION = 45000)
    Oraz pociąg 5310 stoi na km 1,44, w poziomie 1, w trybie FS
    Oraz DMI nie udostępnia funkcji Pokaż lub ukryj pozycję geograficzną
    Kiedy pociąg zostaje przetoczony na km 1,47
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Wtedy DMI pokazuje pozycję geograficzną <pozycja>

    Przykłady:
      | cecha                            | Q_MPOSITION | pozycja   |
      | ma reakcję powiązania: brak      | 0           | 44,980 km |
      | jest zwrócona w przeciwną stronę | 1           | 44,980 km |
      | jest zwrócona w przeciwną stronę | 0           | 45,020 km |
      | jest niepowiązana                | 1           | 45,020 km |

  @srs:3.6.6.9 @srs:3.6.6.9.a @srs:3.6.6.9.b @srs:3.6.6.4.2
  Scenariusz: Każde odniesienie przejmuje obliczanie w swoim miejscu, a ostatnie je kończy
    Zakładając, że grupa balis "G12" nadaje pakiet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 250 m    | 1           | 70000      |
      | 12     | 0 m      | 1           | 45000      |
      | 14     | 20 m     | 0           | 60000      |
      | 14     | 100 m    | 1           | koniec     |
      | 16     | 0 m      | 1           | 80000      |
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Kiedy pociąg zostaje przetoczony na km 1,416
    Wtedy DMI pokazuje pozycję geograficzną 45,216 km
    Kiedy pociąg zostaje przetoczony na km 1,424
    Wtedy DMI pokazuje pozycję geograficzną 59,996 km
    Kiedy pociąg zostaje przetoczony na km 1,46
    Wtedy DMI pokazuje pozycję geograficzną 70,010 km
    Kiedy pociąg zostaje przetoczony na km 1,51
    Wtedy DMI nie pokazuje pozycji geograficznej
    Oraz DMI nie udostępnia funkcji Pokaż lub ukryj pozycję geograficzną
    Kiedy pociąg zostaje przetoczony na km 1,63
    Wtedy DMI pokazuje pozycję geograficzną 80,030 km

  @srs:3.6.6.3
  Scenariusz: Nowa informacja zastępuje zapowiedziane odniesienia, a obliczanie trwa
    Zakładając, że grupa balis "G12" nadaje pakiet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 0 m      | 1           | 45000      |
      | 12     | 300 m    | 1           | 50000      |
      | 16     | 0 m      | 1           | 60000      |
    Oraz grupa balis "G14" nadaje pakiet 79 (NID_BG = 18; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 70000)
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Kiedy pociąg zostaje przetoczony na km 1,65
    Wtedy DMI pokazuje pozycję geograficzną 45,450 km
    Kiedy pociąg zostaje przetoczony na km 1,83
    Wtedy DMI pokazuje pozycję geograficzną 70,030 km

  @srs:3.6.6.9.c @srs:3.6.6.9.1
  Scenariusz: Pozycja, która staje się ujemna, zostaje trwale usunięta
    Zakładając, że zmienna narodowa D_NVROLL wynosi 50
    Oraz grupa balis "G12" nadaje pakiet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 0; M_POSITION = 100)
    Oraz pociąg 5310 stoi na km 1,295, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Oraz DMI pokazuje pozycję geograficzną 5 m
    Kiedy pociąg zostaje przetoczony na km 1,305
    Wtedy DMI nie pokazuje pozycji geograficznej
    Kiedy pociąg zostaje przetoczony na km 1,28
    Wtedy DMI nie pokazuje pozycji geograficznej

  @srs:3.6.6.9.1
  Scenariusz: Zużyte odniesienie nie działa po ponownym minięciu swojej grupy
    Zakładając, że grupa balis "G12" nadaje pakiet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 0; M_POSITION = 40)
    Oraz pociąg 5310 stoi na km 1,42, w poziomie 0, w trybie UN
    Oraz DMI udostępnia funkcję Pokaż lub ukryj pozycję geograficzną
    Kiedy pociąg zostaje przetoczony na km 1,46
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz pociąg zostaje przetoczony na km 1,38
    Oraz maszynista ustawia nastawnik kierunku naprzód
    Oraz pociąg zostaje przetoczony na km 1,42
    Wtedy DMI nie udostępnia funkcji Pokaż lub ukryj pozycję geograficzną

  @srs:3.6.6.4.2
  Szablon scenariusza: Odniesienie, które nigdy nie zadziała: <grupa>
    Zakładając, że grupa balis "G16" ma reakcję powiązania: brak
    Oraz grupy balis "G16" nie ma w torze
    Oraz grupa balis "G12" nadaje pakiet 79 (<grupa>; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,65
    Wtedy DMI nie udostępnia funkcji Pokaż lub ukryj pozycję geograficzną

    Przykłady: Grupa, której brak, i grupa z innego kraju
      | grupa                  |
      | NID_BG = 16            |
      | NID_C = 5; NID_BG = 14 |

  @srs:3.6.6.7
  Szablon scenariusza: Pojedyncza balisa służy tylko wtedy, gdy powiązanie podaje jej kierunek
    Zakładając, że liczba balis w grupie "G14" wynosi 1
    Oraz grupa balis "G14" <cecha>
    Oraz grupa balis "G12" nadaje pakiet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,45
    Wtedy <wynik> Pokaż lub ukryj pozycję geograficzną

    Przykłady:
      | cecha                       | wynik                      |
      | jest niepowiązana           | DMI nie udostępnia funkcji |
      | ma reakcję powiązania: brak | DMI udostępnia funkcję     |

  @srs:3.6.6.4.1 @srs:4.8.3/geographical-position.rbc
  Scenariusz: Spośród grup wskazanych przez RBC liczy się zgłoszona ostatnio
    Zakładając, że pociąg 5310 stoi na km 1,65, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 14     | 30 m     | 1           | 45000      |
      | 14     | 10 m     | 1           | 20000      |
      | 12     | 300 m    | 1           | 30000      |
      | 18     | 0 m      | 0           | 60000      |
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Wtedy DMI pokazuje pozycję geograficzną 45,220 km
    Kiedy pociąg zostaje przetoczony na km 1,83
    Wtedy DMI pokazuje pozycję geograficzną 59,970 km

  # Pociąg ma 200 m długości, więc czoło przy kabinie B jest na km 1,1.
  @srs:3.6.6.4.3 @srs:3.6.6.1 @srs:4.10/geographical-position @srs:4.5.2/geographical-position
  Scenariusz: Zmiana kabiny zachowuje obliczanie, a usuwa zapowiedziane odniesienia
    Zakładając, że grupa balis "G12" nadaje pakiet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 0 m      | 1           | 45000      |
      | 10     | 0 m      | 1           | 60000      |
    Oraz pociąg 5310 stoi na km 1,3, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Kiedy maszynista zamyka pulpit
    Oraz maszynista otwiera pulpit w drugiej kabinie
    Wtedy DMI pokazuje pozycję geograficzną 44,900 km
    Kiedy maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 0
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb UN
    Oraz pociąg zostaje przetoczony na km 0,95
    Wtedy DMI pokazuje pozycję geograficzną 44,750 km

  @srs:3.6.6.4.2 @srs:3.6.6.5
  Scenariusz: Z kabiny B przesunięcie liczy się w kierunku tej kabiny
    Zakładając, że grupa balis "G12" nadaje pakiet 79 (Q_DIR = 0; NID_BG = 12; D_POSOFF = 50 m; Q_MPOSITION = 1; M_POSITION = 45000)
    Oraz pociąg 5310 stoi na km 1,45, w poziomie 0, w trybie UN
    Oraz maszynista zamyka pulpit
    Oraz maszynista otwiera pulpit w drugiej kabinie
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 0
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb UN
    Kiedy pociąg zostaje przetoczony na km 1,16
    Wtedy DMI nie udostępnia funkcji Pokaż lub ukryj pozycję geograficzną
    Kiedy pociąg zostaje przetoczony na km 1,12
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Wtedy DMI pokazuje pozycję geograficzną 44,970 km

  @srs:4.10/geographical-position @srs:3.6.6.9.d
  Scenariusz: Tryb SR zachowuje pozycję, a tryb SH usuwa ją wraz z zapowiedzianymi odniesieniami
    Zakładając, że grupa balis "G12" nadaje pakiet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 0 m      | 1           | 45000      |
      | 12     | 50 m     | 1           | 60000      |
      | 14     | 0 m      | 1           | 70000      |
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje pozycję geograficzną 45,020 km
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy DMI pokazuje tryb SH
    Kiedy pociąg zostaje przetoczony na km 1,42
    Oraz maszynista wybiera funkcję Koniec jazdy manewrowej
    Wtedy DMI pokazuje tryb SB
    Oraz DMI nie pokazuje pozycji geograficznej

  @srs:4.5.2/geographical-position @srs:4.7.2/out-geographical-position
  Scenariusz: W trybie SN pozycja nie jest pokazywana
    Zakładając, że grupa balis "G12" nadaje pakiet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    Oraz grupa balis "G14" nadaje pakiet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 60000)
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Oraz DMI pokazuje pozycję geograficzną 45,020 km
    Kiedy maszynista wybiera poziom NTC
    Wtedy DMI pokazuje tryb SN
    Kiedy pociąg zostaje przetoczony na km 1,42
    Wtedy DMI nie pokazuje pozycji geograficznej

  Scenariusz: Wyłączenie urządzeń kończy żądanie maszynisty
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G12" nadaje pakiet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    Oraz grupa balis "G14" nadaje pakiet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 60000)
    Oraz pociąg 5310 stoi na km 1,35, w poziomie 0, w trybie UN
    Oraz maszynista wybiera funkcję Pokaż lub ukryj pozycję geograficzną
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 0
    Wtedy DMI nie udostępnia funkcji Pokaż lub ukryj pozycję geograficzną
    Kiedy maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb UN
    Oraz pociąg zostaje przetoczony na km 1,42
    Wtedy DMI udostępnia funkcję Pokaż lub ukryj pozycję geograficzną
    Oraz DMI nie pokazuje pozycji geograficznej
