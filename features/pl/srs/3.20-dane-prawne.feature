# language: pl
@card:srs/3.20
Funkcja: 3.20 Dane prawne
  Nagłówek rekordów i dane pociągu, zakodowane jak w Subset-027.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU

  Scenariusz: Nagłówek podaje pojazd, a po wprowadzeniu także maszynistę
    Zakładając, że pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Wtedy JRU zapisuje stan ogólny (NID_ENGINE = 1)
    Oraz w całej próbie JRU nie zapisuje rekordu 1 (DRIVER_ID = 1234)
    Kiedy maszynista wprowadza identyfikator maszynisty
    Wtedy JRU zapisuje rekord 24 (DRIVER_ID = 1234)

  Scenariusz: Nagłówek podaje, jak pociąg jest zwrócony względem LRBG
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista zamyka pulpit
    Wtedy JRU zapisuje rekord 38 (M_CAB_A_STATUS = 0; Q_DIRLRBG = 1)
    Kiedy maszynista otwiera pulpit w drugiej kabinie
    Wtedy JRU zapisuje rekord 38 (M_CAB_B_STATUS = 1; Q_DIRLRBG = 0)

  Scenariusz: Względem pojedynczej balisy bez zapowiedzi zwrot jest nieznany
    Zakładając, że liczba balis w grupie "G12" wynosi 1
    Oraz grupa balis "A" nie nadaje pakietu 5
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy w ciągu 10 s JRU zapisuje stan ogólny (Q_DIRLRBG = 2)

  # T_BRAKE_SERVICE według A.3.9, w krokach po 0,05 s: 6,4 s i 19,6 s.
  Szablon scenariusza: Dane pociągu typu <typ>, z procentem masy hamującej
    Zakładając, że pociąg jest typu "<typ>"
    Oraz pociąg 5310 stoi na km 0,8 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Oraz maszynista wybiera poziom 1
    Oraz maszynista wprowadza dane pociągu
    Wtedy JRU zapisuje dane pociągu (V_MAXTRAIN = <V_MAXTRAIN>; NC_CDTRAIN = <NC_CDTRAIN>; NC_TRAIN = <NC_TRAIN>; L_TRAIN = <L_TRAIN>; M_BRAKE_POSITION = <M_BRAKE_POSITION>; Q_BRAKE_CAPT_TYPE = 0; M_BRAKE_PERCENTAGE = <M_BRAKE_PERCENTAGE>; N_BRAKE_CONF = 0; M_BRAKE_LAMBDA_CONF = 0; T_BRAKE_SERVICE = <T_BRAKE_SERVICE>)

    Przykłady:
      | typ     | V_MAXTRAIN | NC_CDTRAIN | NC_TRAIN | L_TRAIN | M_BRAKE_POSITION | M_BRAKE_PERCENTAGE | T_BRAKE_SERVICE |
      | emu     | 32         | 3          | 4        | 200     | 0                | 150                | 128             |
      | freight | 20         | 0          | 1        | 600     | 2                | 90                 | 392             |

  @srs:3.20.1.2
  Scenariusz: Stan ogólny jest zapisywany co 5 s oraz od razu po zmianie poziomu lub trybu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 0, w trybie UN
    Wtedy w ciągu 7 s JRU zapisuje stan ogólny
    Oraz w ciągu 7 s JRU zapisuje stan ogólny
    Kiedy maszynista wybiera poziom NTC
    Wtedy JRU zapisuje stan ogólny (poziom NTC; tryb SN)
    Oraz JRU zapisuje rekord 26 (NID_NTC = 26)
    Oraz JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 38)
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy JRU zapisuje stan ogólny (tryb SH)

  @srs:3.20.1.2
  Scenariusz: Sama zmiana poziomu daje zapis stanu ogólnego
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Wtedy w ciągu 7 s JRU zapisuje stan ogólny
    Kiedy maszynista wybiera poziom 3
    Wtedy JRU zapisuje stan ogólny (poziom 3; tryb FS)

  @srs:3.20.1.2
  Scenariusz: Zmiana wersji systemu daje zapis stanu ogólnego
    Zakładając, że grupa balis "G12" nadaje pakiet 2 (M_VERSION = 16)
    Oraz grupa balis "G14" nadaje pakiet 2 (M_VERSION = 32)
    Oraz grupa balis "G16" nadaje pakiet 2 (M_VERSION = 16)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy JRU zapisuje stan ogólny (wersja systemu 1)
    Kiedy pociąg mija grupę balis "G14"
    Wtedy JRU zapisuje stan ogólny (wersja systemu 2)
    Kiedy pociąg mija grupę balis "G16"
    Wtedy JRU zapisuje stan ogólny (wersja systemu 1)

  Scenariusz: Dopóki nic się nie zmienia, zapisywany jest tylko stan ogólny
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz grupa balis "G12" nadaje pakiet 72 (X_TEXT = "Roboty")
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Kiedy upływa 3 s
    Wtedy w ciągu 6 s JRU zapisuje stan ogólny
    Kiedy maszynista doprowadza prędkość do 10 km/h
    Oraz upływa 6 s
    Wtedy JRU nie zapisuje rekordu 18
    Oraz JRU nie zapisuje rekordu 21
    Oraz JRU nie zapisuje rekordu 22
    Oraz JRU nie zapisuje rekordu 23
    Oraz JRU nie zapisuje rekordu 26
    Oraz JRU nie zapisuje rekordu 38
    Oraz JRU nie zapisuje rekordu 39
    Oraz JRU nie zapisuje rekordu 44
    Oraz JRU nie zapisuje czynności maszynisty

  @srs:3.20.1.2
  Scenariusz: Przy każdym uruchomieniu zapisywane są wejścia interfejsu pojazdu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Wtedy JRU zapisuje rekord 15 (M_COLD_MVT = 2)
    Oraz JRU zapisuje rekord 30 (M_SLEEPING = 0)
    Oraz JRU zapisuje rekord 31 (M_PASSIVE_SHUNTING = 0)
    Oraz JRU zapisuje rekord 32 (M_NON_LEADING = 0)
    Oraz JRU zapisuje rekord 38 (M_CAB_A_STATUS = 1; M_CAB_B_STATUS = 0)
    Oraz JRU zapisuje rekord 39 (M_DIRECTION_CONTROLLER = 2)

  @srs:3.20.1.2 @srs:3.15.8.1
  Scenariusz: Rekord detektora ruchu mówi, czy pojazd został przetoczony
    Zakładając, że pojazd ma detektor ruchu przy wyłączonym zasilaniu
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Wtedy JRU zapisuje rekord 15 (M_COLD_MVT = 0)
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz pociąg zostaje przetoczony o 10 m do przodu
    Oraz maszynista otwiera pulpit
    Wtedy JRU zapisuje rekord 15 (M_COLD_MVT = 1)

  @srs:3.20.1.2
  Scenariusz: Każda zmiana wejścia daje rekord tego wejścia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy pojazd zgłasza sygnał uśpienia
    Wtedy JRU zapisuje rekord 30 (M_SLEEPING = 1)
    Kiedy pojazd zgłasza sygnał manewrów pasywnych
    Wtedy JRU zapisuje rekord 31 (M_PASSIVE_SHUNTING = 1)
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Wtedy JRU zapisuje rekord 32 (M_NON_LEADING = 1)
    Kiedy pojazd zgłasza brak sygnału uśpienia
    Wtedy JRU zapisuje rekord 30 (M_SLEEPING = 0)
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Wtedy JRU zapisuje rekord 39 (M_DIRECTION_CONTROLLER = 1)
    Kiedy maszynista zamyka pulpit
    Wtedy JRU zapisuje rekord 38 (M_CAB_A_STATUS = 0; M_CAB_B_STATUS = 0)
    Kiedy maszynista otwiera pulpit w drugiej kabinie
    Wtedy JRU zapisuje rekord 38 (M_CAB_A_STATUS = 0; M_CAB_B_STATUS = 1)
    Oraz JRU zapisuje rekord 39 (M_DIRECTION_CONTROLLER = 2)

  Scenariusz: Zmiana jednego wejścia nie powtarza rekordu żadnego innego
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy pojazd zgłasza sygnał uśpienia
    Wtedy JRU zapisuje rekord 30
    Oraz JRU nie zapisuje rekordu 32
    Oraz JRU nie zapisuje rekordu 38
    Oraz JRU nie zapisuje rekordu 39
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz upływa 6 s
    Wtedy JRU nie zapisuje rekordu 3
    Oraz JRU nie zapisuje rekordu 30

  # NID_OPERATIONAL = 1393623039 to cyfry 5310, dopełnione znakami F.
  @srs:3.20.1.2
  Scenariusz: Dane wprowadzone przez maszynistę przy rozpoczęciu misji są zapisywane
    Zakładając, że pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy JRU zapisuje rekord 24
    Kiedy maszynista wybiera poziom 2
    Oraz maszynista wprowadza dane RBC
    Wtedy JRU zapisuje rekord 24 (Q_RBCENTRY = 2; NID_C = 999; NID_RBC = 1)
    Kiedy maszynista wprowadza dane pociągu
    Wtedy JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 20)
    Oraz JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 21)
    Oraz JRU zapisuje dane pociągu (L_TRAIN = 200; V_MAXTRAIN = 32; M_VOLTAGE = 3; NID_CTRACTION = 999)
    Kiedy maszynista wprowadza numer pociągu
    Wtedy JRU zapisuje rekord 24 (NID_OPERATIONAL = 1393623039)
    Oraz pociąg wysyła do RBC dane pociągu (M_VOLTAGE = 3; NID_CTRACTION = 999)
    Kiedy maszynista wybiera funkcję Start
    Wtedy JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 19)

  @srs:3.20.1.2
  Scenariusz: Wybory i dane wprowadzone przez maszynistę w czasie misji są zapisywane
    Zakładając, że zmienna narodowa Q_NVDRIVER_ADHES wynosi 1
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista ustawia przyczepność: śliska szyna
    Wtedy JRU zapisuje rekord 24 (M_ADHESION = 0)
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 14)
    Kiedy maszynista wprowadza dla trybu SR prędkość 25 km/h i odległość 300 m
    Wtedy JRU zapisuje rekord 25 (V_SR = 25; D_SR = 300)
    Kiedy maszynista izoluje urządzenia ETCS
    Wtedy JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 18)

  @srs:3.20.1.2
  Scenariusz: Potwierdzenie poziomu jest zapisywane
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Oraz maszynista potwierdza przejście do poziomu NTC
    Wtedy JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 10)

  @srs:3.20.1.2
  Scenariusz: Początek i koniec wyświetlania komunikatu tekstowego i stałego są zapisywane
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (T_TEXTDISPLAY = 5 s; X_TEXT = "Roboty")
    Wtedy JRU zapisuje początek wyświetlania komunikatu (tekst "Roboty")
    Oraz w ciągu 7 s JRU zapisuje koniec wyświetlania komunikatu (tekst "Roboty")
    Kiedy RBC nadaje pakiet 76 (T_TEXTDISPLAY = 5 s; Q_TEXT = 1)
    Wtedy DMI pokazuje komunikat systemowy: potwierdzenie
    Oraz JRU zapisuje rekord 16 (Q_TEXT = 1)
    Oraz w ciągu 7 s JRU zapisuje rekord 17 (Q_TEXT = 1)

  @srs:3.20.1.2
  Scenariusz: Przejście w tryb TR jest zapisywane z wiadomością, hamowaniem, przyczyną i dźwiękiem żądania
    Zakładając, że pociąg 5310 stoi na km 1,3, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje wiadomość 16 (NID_EM = 1)
    Wtedy JRU zapisuje wiadomość od RBC (NID_MESSAGE = 16)
    Oraz JRU zapisuje stan hamowania awaryjnego (M_BRAKE_COMMAND_STATE = 1)
    Oraz JRU zapisuje rekord 23
    Oraz JRU zapisuje rekord 22
    Oraz JRU zapisuje rekord 21
    Kiedy maszynista potwierdza tryb TR
    Wtedy JRU zapisuje stan hamowania awaryjnego (M_BRAKE_COMMAND_STATE = 0)

  @srs:3.20.1.2
  Scenariusz: Niespójna wiadomość radiowa jest zapisywana jako błąd radiowy
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = 10 s; D_CYCLOC = nieskończoność; M_LOC = rezerwowa 5)
    Wtedy JRU zapisuje błąd radiowy (NID_C = 999; NID_RBC = 1; M_ERROR = 3)
    Kiedy RBC nadaje wiadomość 24
    Oraz upływa 2 s
    Oraz RBC powtarza swój ostatni znacznik czasu
    Oraz RBC nadaje wiadomość 24
    Wtedy w ciągu 5 s JRU zapisuje błąd radiowy (M_ERROR = 4)

  @srs:3.20.1.2
  Scenariusz: Najniższa prędkość w zezwoleniu jest zapisywana, gdy się pojawia i gdy znika
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu LS
    Oraz grupa balis "A" nadaje pakiet 181
    Oraz grupa balis "G12" nadaje pakiet 180 (Q_LSSMA = 1; T_LSSMA = 0 s)
    Oraz grupa balis "G14" nadaje pakiet 180 (Q_LSSMA = 0)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,18, w poziomie 1, w trybie LS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy JRU zapisuje rekord 44 (V_LSSMA = 0)
    Kiedy pociąg mija grupę balis "G14"
    Wtedy JRU zapisuje rekord 44 (V_LSSMA = 1023)

  # Bit 3 to poziom 1, a bit 26 to tryb FS: razem 33554436. Każdy wiersz dodaje bit jednego symbolu.
  Szablon scenariusza: Każdy symbol ma swój bit w rekordzie 21
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz zmienna narodowa Q_NVDRIVER_ADHES wynosi 1
    Oraz <ustawienie>
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy JRU zapisuje rekord 21 (DMI_SYMB_STATUS = <kod>)

    Przykłady:
      | ustawienie                                                                                  | kod               |
      | grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 300 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)   | 33554468          |
      | grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 300 m; M_LEVELTR = 0; L_ACKLEVELTR = 300 m) | 33554500          |
      | grupa balis "G12" nadaje pakiet 71 (D_ADHESION = 0 m; L_ADHESION = 50 m; M_ADHESION = 0)    | 274911461380      |
      | grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 0 m; L_TRACKCOND = 50 m; M_TRACKCOND = 4) | 18014398543036420 |

  # Bity 3, 23 i 26: poziom 1, żądanie trybu OS i tryb FS.
  Scenariusz: Żądanie potwierdzenia trybu ma bit następny po bicie tego trybu
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 900 m)
    Oraz grupa balis "G12" nadaje pakiet 80 (D_MAMODE = 200 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 200 m; Q_MAMODE = 0)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy JRU zapisuje rekord 21 (DMI_SYMB_STATUS = 37748740)

  # Bity 3, 8 i 26: poziom 1, zapowiedź poziomu NTC i tryb FS.
  Scenariusz: Symbol zapowiedzianego poziomu jest zapisywany
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 300 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 250 m)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy JRU zapisuje rekord 21 (DMI_SYMB_STATUS = 33554564)
    Kiedy pociąg zostaje przetoczony na km 1,26
    Wtedy JRU zapisuje rekord 21 (DMI_SYMB_STATUS = 33554692)

  Scenariusz: Stan ogólny nie jest powtarzany przed upływem 5 s
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy JRU zapisuje stan ogólny (tryb SH)
    Kiedy maszynista ustawia nastawnik kierunku na zero
    Wtedy przez 1 s JRU nie zapisuje stanu ogólnego

  @srs:3.20.1.2
  Scenariusz: System krajowy jest zapisywany przy jego wyborze i nie ponownie
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera poziom NTC
    Wtedy JRU zapisuje rekord 26 (NID_NTC = 26)
    Oraz DMI pokazuje poziom NTC i tryb SN
    Kiedy maszynista ustawia nastawnik kierunku na zero
    Wtedy przez 7 s JRU nie zapisuje rekordu 26

  Scenariusz: Zamknięcie pulpitu nie zapisuje nastawnika kierunku, który się nie poruszył
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista ustawia nastawnik kierunku na zero
    Wtedy JRU zapisuje rekord 39
    Oraz przez 2 s DMI pokazuje tryb FS
    Kiedy maszynista zamyka pulpit
    Wtedy JRU nie zapisuje rekordu 39

  Szablon scenariusza: Dane pociągu z opóźnieniami hamowania
    Zakładając, że pociąg jest typu "gamma"
    Oraz pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Oraz maszynista wybiera poziom 1
    Oraz maszynista wprowadza dane pociągu
    Wtedy JRU zapisuje dane pociągu (<zmienne>)

    Przykłady:
      | zmienne                                                                                                            |
      | Q_BRAKE_CAPT_TYPE = 1; N_BRAKE_CONF = 0; M_BRAKE_GAMMA_CONF = 0; T_BRAKE_EMERGENCY = 60; T_BRAKE_SERVICE = 80      |
      | N_BRAKE_SECTIONS = 2; V_BRAKE_EMERGENCY_COMP = 100; A_BRAKE_EMERGENCY_COMP = 110; M_KDRY_RST = 17; M_KWET_RST = 15 |
      | N_BRAKE_SECTIONS = 3; V_BRAKE_SERVICE_COMP = 120; A_BRAKE_SERVICE_COMP = 90                                        |
      | T_TRACTION_CUT_OFF = 150; M_NOM_ROT_MASS = 8; M_LOADINGGAUGE = 3; N_AXLE = 24; M_AXLELOADCAT = 4; M_AIRTIGHT = 1   |
      | M_REGENERATIVEBRAKE = 0; M_EDDYCURRENTBRAKE = 0; M_MAGNETICSHOEBRAKE = 0; M_ELECTROPNEUMATICBRAKE = 0              |
      | Q_TRACTIONCUTOFFINTERFACE = 1; Q_SERVICEBRAKEINTERFACE = 1; Q_SERVICEBRAKEFEEDBACK = 0; N_ITER = 0                 |
