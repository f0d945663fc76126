# language: pl
@card:srs/3.15.9
Funkcja: 3.15.9 Wirtualne przykrycie balis
  Dopóki przykrycie jest zapisane, urządzenia pomijają telegramy z jego znacznikiem.
  Grupa G12 nakazuje przykrycie nr 5 na jeden dzień, a pojedyncza balisa G16 nadaje tekst.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz grupa balis "A" nie nadaje pakietu 5
    Oraz liczba balis w grupie "G16" wynosi 1
    Oraz grupa balis "G12" nadaje pakiet 6 (Q_VBCO = 1; NID_VBCMK = 5; NID_C = 999; T_VBC = 1)
    Oraz grupa balis "G16" nadaje pakiet 72 (Q_DIR = 2; T_TEXTDISPLAY = 60 s; X_TEXT = "G16")

  @srs:3.15.9.1 @srs:3.15.9.1.a @srs:3.15.9.3 @srs:3.15.9.3.a
  Szablon scenariusza: Pomijany jest tylko telegram z tym samym znacznikiem i krajem
    Zakładając, że grupa balis "G16" nadaje pakiet 0 (NID_VBCMK = <NID_VBCMK>)
    Oraz grupa balis "G16" należy do kraju <NID_C>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G16"
    Wtedy DMI <pokazuje> "G16"

    Przykłady:
      | NID_VBCMK | NID_C | pokazuje                |
      | 5         | 999   | nie pokazuje komunikatu |
      | 6         | 999   | pokazuje komunikat      |
      | 5         | 998   | pokazuje komunikat      |

  @srs:3.15.9.3.b
  Scenariusz: Błąd w przykrytym telegramie nie wywołuje reakcji
    Zakładając, że grupa balis "G16" nadaje pakiet 0 (NID_VBCMK = 5)
    Oraz grupa balis "G16" nadaje pakiet 66 (Q_DIR = rezerwowa 3; NID_TSR = 1)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,65, żadne hamowanie nie zostaje wdrożone

  Szablon scenariusza: Kolejne polecenie usuwa przykrycie
    Zakładając, że grupa balis "G14" nadaje pakiet 6 (<polecenie>)
    Oraz grupa balis "G16" nadaje pakiet 0 (NID_VBCMK = 5)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G16"
    Wtedy DMI pokazuje komunikat "G16"

    @srs:3.15.9.5.a
    Przykłady: Polecenie usunięcia
      | polecenie                              |
      | Q_VBCO = 0; NID_VBCMK = 5; NID_C = 999 |

    @srs:3.15.9.1.b @srs:3.15.9.4 @srs:3.15.9.5.b
    Przykłady: To samo przykrycie z okresem, który od razu upływa
      | polecenie                                         |
      | Q_VBCO = 1; NID_VBCMK = 5; NID_C = 999; T_VBC = 0 |

  @srs:3.15.9.5.d
  Scenariusz: Grupa z innego kraju usuwa przykrycie
    Zakładając, że grupa balis "G14" należy do kraju 998
    Oraz grupa balis "G16" nadaje pakiet 0 (NID_VBCMK = 5)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G16"
    Wtedy DMI pokazuje komunikat "G16"

  @srs:3.15.9.1.a @srs:3.15.9.5.a
  Szablon scenariusza: Polecenie usunięcia innego przykrycia nie usuwa tego
    Zakładając, że grupa balis "G14" nadaje pakiet 6 (Q_VBCO = 0; NID_VBCMK = <NID_VBCMK>; NID_C = <NID_C>)
    Oraz grupa balis "G16" nadaje pakiet 0 (NID_VBCMK = 5)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G16"
    Wtedy DMI nie pokazuje komunikatu "G16"

    Przykłady:
      | NID_VBCMK | NID_C |
      | 6         | 999   |
      | 5         | 998   |

  @srs:3.15.9.5
  Scenariusz: Przykrycie przetrwa wyłączenie urządzeń
    Zakładając, że grupa balis "G16" nadaje pakiet 0 (NID_VBCMK = 5)
    Oraz pociąg 5310 stoi na km 1,5, w poziomie 1, w trybie FS
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz maszynista jedzie z prędkością do 35 km/h
    Oraz pociąg mija grupę balis "G16"
    Wtedy DMI pokazuje tryb SR
    Oraz DMI nie pokazuje komunikatu "G16"
