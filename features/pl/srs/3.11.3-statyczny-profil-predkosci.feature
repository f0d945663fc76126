# language: pl
@card:srs/3.11.3
Funkcja: 3.11.3 Stałe ograniczenia prędkości
  Prędkość dopuszczalna jest najniższą z tych, które wynikają z profilu prędkości, kategorii pociągu, nacisku osi, sygnalizacji i samego pociągu.
  Pociąg pasażerski ma 200 m długości, niedomiar przechyłki 150 mm (NC_CDDIFF 3) i nacisk osi C2 (M_AXLELOADCAT 4).

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.6.3.2.2.a @srs:3.6.3.2.2.b @srs:3.6.3.2.2.c @srs:3.6.3.2.2.d @srs:3.7.3.1 @srs:3.7.3.1.a @srs:3.11.2.2.a
  Scenariusz: Nowy profil zastępuje stary dopiero od swojego początku
    Zakładając, że od km 1,0 do km 2,0 prędkość drogowa wynosi 45 km/h
    Oraz grupa balis "G12" nadaje pakiet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 0 m      | 50 km/h  | 1       |
    Oraz grupa balis "G14" nadaje pakiet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 50 m     | 60 km/h  | 1       |
      | 100 m    | 70 km/h  | 1       |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy dopóki pociąg nie znajdzie się na km 1,45, DMI pokazuje prędkość dopuszczalną 50 km/h
    Oraz zanim pociąg znajdzie się na km 1,46, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz dopóki pociąg nie znajdzie się na km 1,55, DMI pokazuje prędkość dopuszczalną 60 km/h
    Oraz zanim pociąg znajdzie się na km 1,56, DMI pokazuje prędkość dopuszczalną 70 km/h
    Oraz dopóki pociąg nie znajdzie się na km 1,7, DMI pokazuje prędkość dopuszczalną 70 km/h

  @srs:3.6.3.2.2.e @srs:3.11.2.4
  Scenariusz: Ograniczenie o zerowej długości obowiązuje, aż minie je koniec pociągu
    Zakładając, że grupa balis "G12" nadaje pakiet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 50 m     | 50 km/h  | 0       |
      | 0 m      | 120 km/h | 0       |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,26
    Wtedy dopóki pociąg nie znajdzie się na km 1,45, DMI pokazuje prędkość dopuszczalną 50 km/h
    Oraz zanim pociąg znajdzie się na km 1,46, DMI pokazuje prędkość dopuszczalną 120 km/h

  @srs:3.11.3.2.1 @srs:3.11.3.2.1.1.a @srs:3.11.3.2.3
  Szablon scenariusza: Pociąg bierze prędkość swojej kategorii przechyłki, najbliższej niższej albo podstawową
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 27:
      | D_STATIC | V_STATIC | Q_FRONT | Q_DIFF | NC_CDDIFF  | V_DIFF  |
      | 0 m      | 60 km/h  | 1       | 0      | <pierwsza> | 70 km/h |
      |          |          |         | 0      | <druga>    | 80 km/h |
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    Przykłady:
      | pierwsza | druga | prędkość |
      | 3        | 4     | 70 km/h  |
      | 1        | 2     | 80 km/h  |
      | 4        | 5     | 60 km/h  |

  # NC_DIFF 2 to pociąg pasażerski, a 0 towarowy. Q_DIFF 1 zastępuje prędkość dla przechyłki, a 2 nie.
  Szablon scenariusza: Pozostałe kategorie pociągów
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 60 km/h; Q_FRONT = 1; Q_DIFF = <Q_DIFF>; NC_DIFF = <NC_DIFF>; V_DIFF = <V_DIFF>)
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    @srs:3.11.3.2.1.1.b @srs:3.11.3.2.6
    Przykłady: Kategoria tego pociągu
      | Q_DIFF | NC_DIFF | V_DIFF  | prędkość |
      | 1      | 2       | 80 km/h | 80 km/h  |
      | 2      | 2       | 80 km/h | 60 km/h  |
      | 2      | 2       | 50 km/h | 50 km/h  |

    @srs:3.11.3.2.5
    Przykłady: Kategoria innego pociągu
      | Q_DIFF | NC_DIFF | V_DIFF  | prędkość |
      | 1      | 0       | 50 km/h | 60 km/h  |

  Szablon scenariusza: Ograniczenie ze względu na nacisk osi
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 51:
      | D_AXLELOAD | L_AXLELOAD | Q_FRONT | M_AXLELOADCAT | V_AXLELOAD |
      | 0 m        | 200 m      | 1       | <pierwsza>    | 70 km/h    |
      |            |            |         | <druga>       | 50 km/h    |
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dopuszczalną <prędkość>

    @srs:3.11.2.2.b @srs:3.11.4.3
    Przykłady: Najniższa prędkość z kategorii nie wyższych niż pociągu
      | pierwsza | druga | prędkość |
      | 3        | 4     | 50 km/h  |
      | 3        | 5     | 70 km/h  |

    @srs:3.11.4.4
    Przykłady: Pociąg lżejszy od każdej kategorii
      | pierwsza | druga | prędkość |
      | 5        | 6     | 120 km/h |

  @srs:3.6.3.2.4.a @srs:3.11.4.1 @srs:3.11.4.6
  Scenariusz: Każde ograniczenie nacisku osi ma własny początek i własną zasadę końca
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 51:
      | D_AXLELOAD | L_AXLELOAD | Q_FRONT | M_AXLELOADCAT | V_AXLELOAD |
      | 20 m       | 80 m       | 1       | 0             | 50 km/h    |
      | 30 m       | 20 m       | 0       | 0             | 70 km/h    |
    Kiedy pociąg jedzie, aż znajdzie się na km 1,25
    Wtedy dopóki pociąg nie znajdzie się na km 1,3, DMI pokazuje prędkość dopuszczalną 50 km/h
    Oraz zanim pociąg znajdzie się na km 1,31, DMI pokazuje prędkość dopuszczalną 70 km/h
    Oraz dopóki pociąg nie znajdzie się na km 1,47, DMI pokazuje prędkość dopuszczalną 70 km/h
    Oraz zanim pociąg znajdzie się na km 1,48, DMI pokazuje prędkość dopuszczalną 120 km/h

  Szablon scenariusza: Nowe dane o nacisku osi kończą stare ograniczenie
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 51 (D_AXLELOAD = 0 m; L_AXLELOAD = 900 m; Q_FRONT = 1; M_AXLELOADCAT = 0; V_AXLELOAD = 50 km/h)
    Oraz grupa balis "G14" nadaje pakiet 51 (<dane>)
    Kiedy pociąg mija grupę balis "G14"
    Wtedy dopóki pociąg nie znajdzie się na km 1,45, DMI pokazuje prędkość dopuszczalną 50 km/h
    Oraz zanim pociąg znajdzie się na km 1,46, DMI pokazuje prędkość dopuszczalną <prędkość>

    @srs:3.6.3.2.4.b @srs:3.7.3.1.c
    Przykłady: Zastąpienie
      | dane                                                                                        | prędkość |
      | D_AXLELOAD = 50 m; L_AXLELOAD = 100 m; Q_FRONT = 1; M_AXLELOADCAT = 0; V_AXLELOAD = 70 km/h | 70 km/h  |

    @srs:3.7.3.2 @srs:3.7.3.2.b @srs:3.11.4.5
    Przykłady: Powrót do stanu początkowego
      | dane               | prędkość |
      | D_TRACKINIT = 50 m | 120 km/h |

  @srs:3.11.2.2.e @srs:3.11.6.1 @srs:3.11.6.2 @srs:3.11.6.3 @srs:3.8.5.1.1
  Scenariusz: Prędkość wynikająca z sygnału obowiązuje od razu i aż do następnej
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 50 km/h; L_ENDSECTION = 2300 m)
    Oraz grupa balis "G16" nadaje pakiet 12 (V_MAIN = 100 km/h; L_ENDSECTION = 1900 m)
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,6, DMI pokazuje prędkość dopuszczalną 50 km/h
    Oraz zanim pociąg znajdzie się na km 1,615, DMI pokazuje prędkość dopuszczalną 100 km/h

  @srs:3.11.2.2.d @srs:3.11.8.1
  Scenariusz: Na szybszej linii obowiązuje prędkość maksymalna pociągu
    Zakładając, że od km 0 do km 6 prędkość drogowa wynosi 200 km/h
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy DMI pokazuje prędkość dopuszczalną 160 km/h
