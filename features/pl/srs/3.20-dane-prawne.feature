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
