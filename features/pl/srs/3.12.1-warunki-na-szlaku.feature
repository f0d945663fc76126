# language: pl
@card:srs/3.12.1
Funkcja: 3.12.1 Warunki na szlaku
  DMI zapowiada warunek, pokazuje go od jego początku i usuwa, gdy właściwy koniec pociągu opuści odcinek (5.18).
  Pociąg ma 200 m długości, a jego przedział ufności wynosi około 5 m.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS

  # Odwołanie widać jeszcze 5 s, czyli 55 m, po opuszczeniu odcinka przez koniec pociągu.
  @srs:3.12.1.2.1 @srs:3.12.1.5.a @srs:A.3.1/indication-delay
  Szablon scenariusza: Warunek od km 1,45 do km 1,5, po którym następuje odwołanie
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 250 m; L_TRACKCOND = 50 m; M_TRACKCOND = <M_TRACKCOND>)
    Wtedy zanim pociąg znajdzie się na km 1,42, DMI zapowiada warunek na szlaku: <warunek>
    Oraz dopóki pociąg nie znajdzie się na km 1,43, DMI zapowiada warunek na szlaku: <warunek>
    Oraz zanim pociąg znajdzie się na km 1,449, DMI pokazuje warunek na szlaku: <warunek>
    Oraz dopóki pociąg nie znajdzie się na km <jeszcze>, DMI pokazuje warunek na szlaku: <warunek>
    Oraz zanim pociąg znajdzie się na km <już>, DMI odwołuje warunek na szlaku: <warunek>
    Oraz dopóki pociąg nie znajdzie się na km 1,757, DMI odwołuje warunek na szlaku: <warunek>
    Oraz zanim pociąg znajdzie się na km 1,767, DMI pomija warunek na szlaku: <warunek>

    @srs:3.12.1.2.1.3 @srs:3.12.1.3.a @srs:5.18.2.2 @srs:5.18.2.3 @srs:5.18.2.5 @srs:5.18.2.6
    Przykłady: Pantograf podnosi się, gdy odcinek opuści czoło pociągu
      | M_TRACKCOND | warunek                | jeszcze | już  |
      | 3           | opuszczenie pantografu | 1,502   | 1,51 |

    @srs:3.12.1.2.1.3 @srs:3.12.1.3.b @srs:5.18.3.2 @srs:5.18.3.3 @srs:5.18.3.4 @srs:5.18.3.5
    Przykłady: Wyłącznik główny załącza się, gdy odcinek opuści czoło pociągu
      | M_TRACKCOND | warunek                        | jeszcze | już  |
      | 9           | wyłączenie wyłącznika głównego | 1,502   | 1,51 |

    @srs:3.12.1.3.c @srs:5.18.6.2 @srs:5.18.6.3 @srs:5.18.6.4 @srs:5.18.6.5
    Przykłady: Wloty powietrza otwiera się, gdy odcinek opuści koniec pociągu
      | M_TRACKCOND | warunek    | jeszcze | już  |
      | 5           | szczelność | 1,702   | 1,71 |

  Szablon scenariusza: Zakaz użycia hamulca od km 1,45 do km 1,5
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 250 m; L_TRACKCOND = 50 m; M_TRACKCOND = <M_TRACKCOND>)
    Wtedy zanim pociąg znajdzie się na km 1,42, DMI zapowiada warunek na szlaku: <warunek>
    Oraz dopóki pociąg nie znajdzie się na km 1,43, DMI zapowiada warunek na szlaku: <warunek>
    Oraz zanim pociąg znajdzie się na km 1,449, DMI pokazuje warunek na szlaku: <warunek>
    Oraz dopóki pociąg nie znajdzie się na km 1,702, DMI pokazuje warunek na szlaku: <warunek>
    Oraz zanim pociąg znajdzie się na km 1,71, DMI pomija warunek na szlaku: <warunek>

    @srs:3.12.1.3.k @srs:5.18.7.3 @srs:5.18.7.4 @srs:5.18.7.5
    Przykłady: Hamulec odzyskowy
      | M_TRACKCOND | warunek                     |
      | 6           | zakaz hamowania odzyskowego |

    @srs:3.12.1.3.l @srs:3.12.1.3.m
    Przykłady: Hamulec wiroprądowy
      | M_TRACKCOND | warunek                                  |
      | 7           | zakaz służbowego hamowania wiroprądowego |
      | 10          | zakaz nagłego hamowania wiroprądowego    |

    @srs:3.12.1.3.n
    Przykłady: Hamulec magnetyczny
      | M_TRACKCOND | warunek                       |
      | 8           | zakaz hamowania magnetycznego |

  @srs:5.18.5.2 @srs:5.18.5.3
  Scenariusz: Brak zasięgu radiowego nie jest zapowiadany
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 10 m; M_TRACKCOND = 4)
    Wtedy dopóki pociąg nie znajdzie się na km 1,28, DMI pomija warunek na szlaku: brak zasięgu radiowego
    Oraz zanim pociąg znajdzie się na km 1,298, DMI pokazuje warunek na szlaku: brak zasięgu radiowego
    Oraz dopóki pociąg nie znajdzie się na km 1,512, DMI pokazuje warunek na szlaku: brak zasięgu radiowego
    Oraz zanim pociąg znajdzie się na km 1,52, DMI pomija warunek na szlaku: brak zasięgu radiowego

  # W 4 s pociąg przejeżdża 44 m.
  @srs:3.12.1.2.1.4 @srs:3.12.1.3.d @srs:A.3.1/horn-reaction-time @srs:5.18.9.2 @srs:5.18.9.2.1 @srs:5.18.9.3
  Scenariusz: Sygnał dźwiękowy jest nakazywany 4 s wcześniej, według szacowanego czoła
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 150 m; L_TRACKCOND = 30 m; M_TRACKCOND = 2)
    Wtedy dopóki pociąg nie znajdzie się na km 1,303, DMI pomija warunek na szlaku: sygnał dźwiękowy
    Oraz zanim pociąg znajdzie się na km 1,309, DMI pokazuje warunek na szlaku: sygnał dźwiękowy
    Oraz dopóki pociąg nie znajdzie się na km 1,377, DMI pokazuje warunek na szlaku: sygnał dźwiękowy
    Oraz zanim pociąg znajdzie się na km 1,382, DMI pomija warunek na szlaku: sygnał dźwiękowy

  # Z 40 km/h pełne hamowanie służbowe zatrzymuje pociąg po około 120 m.
  @srs:3.12.1.3.e @srs:5.18.4.2 @srs:5.18.4.2.a @srs:5.18.4.2.b @srs:5.18.4.2.c @srs:5.18.4.3 @srs:5.18.4.4
  Scenariusz: Zakaz zatrzymania widać wtedy, gdy hamowanie zatrzymałoby pociąg w jego obszarze
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 250 m; L_TRACKCOND = 50 m; M_TRACKCOND = 0)
    Wtedy dopóki pociąg nie znajdzie się na km 1,29, DMI pomija warunek na szlaku: zakaz zatrzymania
    Oraz zanim pociąg znajdzie się na km 1,36, DMI zapowiada warunek na szlaku: zakaz zatrzymania
    Oraz dopóki pociąg nie znajdzie się na km 1,43, DMI zapowiada warunek na szlaku: zakaz zatrzymania
    Oraz zanim pociąg znajdzie się na km 1,449, DMI pokazuje warunek na szlaku: zakaz zatrzymania
    Oraz dopóki pociąg nie znajdzie się na km 1,55, DMI pokazuje warunek na szlaku: zakaz zatrzymania
    Oraz zanim pociąg znajdzie się na km 1,62, DMI pomija warunek na szlaku: zakaz zatrzymania

  @srs:3.12.1.3.f @srs:5.18.8.3 @srs:5.18.8.3.a @srs:5.18.8.3.b @srs:5.18.8.5
  Scenariusz: Miejsce zatrzymania w tunelu widać na żądanie i dopóki można się w nim zatrzymać
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 300 m; M_TRACKCOND = 1)
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pomija warunek na szlaku: miejsce zatrzymania w tunelu
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj miejsce zatrzymania w tunelu
    Wtedy dopóki pociąg nie znajdzie się na km 1,297, DMI zapowiada warunek na szlaku: miejsce zatrzymania w tunelu
    Oraz zanim pociąg znajdzie się na km 1,302, DMI pokazuje warunek na szlaku: miejsce zatrzymania w tunelu
    Oraz dopóki pociąg nie znajdzie się na km 1,4, DMI pokazuje warunek na szlaku: miejsce zatrzymania w tunelu
    Oraz zanim pociąg znajdzie się na km 1,47, DMI pomija warunek na szlaku: miejsce zatrzymania w tunelu

  Szablon scenariusza: Nowe dane usuwają wcześniejszy warunek innego rodzaju
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 300 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    Oraz grupa balis "G14" nadaje pakiet 68 (<dane>)
    Kiedy pociąg jedzie, aż znajdzie się na km 1,52
    Wtedy DMI <wynik> warunek na szlaku: brak zasięgu radiowego

    @srs:3.7.3.1.g
    Przykłady: Zastąpienie od pierwszego nowego elementu
      | dane                                                     | wynik    |
      | D_TRACKCOND = 90 m; L_TRACKCOND = 10 m; M_TRACKCOND = 2  | pomija   |
      | D_TRACKCOND = 210 m; L_TRACKCOND = 10 m; M_TRACKCOND = 2 | pokazuje |

    @srs:3.7.3.2.c
    Przykłady: Powrót do stanu początkowego
      | dane               | wynik  |
      | D_TRACKINIT = 90 m | pomija |

  # Odcinek leży od km 1,5 do km 1,55, a od G14 przedział sięga około 63 m w obie strony.
  @srs:3.12.1.2.1 @srs:3.12.1.2.1.3 @srs:5.18.2.3 @srs:5.18.2.5
  Scenariusz: Przy szerokim przedziale ufności odcinek bez zasilania trwa od maksymalnego do minimalnego bezpiecznego czoła
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    Oraz grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 300 m; L_TRACKCOND = 50 m; M_TRACKCOND = 3)
    Kiedy maszynista zatrzymuje pociąg na km 1,41
    Oraz pociąg zostaje przetoczony na km 1,45
    Wtedy DMI pokazuje warunek na szlaku: opuszczenie pantografu
    Kiedy pociąg zostaje przetoczony na km 1,59
    Wtedy DMI pokazuje warunek na szlaku: opuszczenie pantografu
    Kiedy pociąg zostaje przetoczony na km 1,63
    Wtedy DMI odwołuje warunek na szlaku: opuszczenie pantografu
    Oraz DMI pomija warunek na szlaku: wyłączenie wyłącznika głównego

  @srs:5.18.4.2.b @srs:5.18.4.2.c @srs:5.18.4.4
  Scenariusz: Przy szerokim przedziale ufności zakaz zatrzymania trwa od maksymalnego czoła do minimalnego końca pociągu
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 18; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    Oraz grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 300 m; L_TRACKCOND = 50 m; M_TRACKCOND = 0)
    Kiedy maszynista zatrzymuje pociąg na km 1,41
    Wtedy DMI pomija warunek na szlaku: zakaz zatrzymania
    Kiedy pociąg zostaje przetoczony na km 1,45
    Wtedy DMI pokazuje warunek na szlaku: zakaz zatrzymania
    Kiedy pociąg zostaje przetoczony na km 1,79
    Wtedy DMI pokazuje warunek na szlaku: zakaz zatrzymania
    Kiedy pociąg zostaje przetoczony na km 1,83
    Wtedy DMI pomija warunek na szlaku: zakaz zatrzymania

  @srs:5.18.6.4
  Scenariusz: Koniec jednego warunku nie odwołuje żadnego innego
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 20 m; L_TRACKCOND = 20 m; M_TRACKCOND = 6)
    Kiedy pociąg jedzie, aż znajdzie się na km 1,27
    Wtedy DMI pokazuje warunek na szlaku: zakaz hamowania odzyskowego
    Oraz DMI pomija warunek na szlaku: opuszczenie pantografu
    Oraz DMI pomija warunek na szlaku: szczelność

  # Pakiet 134 zapowiada europętlę, której model nie ma. Rekord 255 jest własnym zapisem tych urządzeń pokładowych.
  Scenariusz: Pakiet przyjęty, lecz niewykonany, zostawia ślad w JRU
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe prowadzą własne zapisy JRU
    Oraz grupa balis "G12" nadaje pakiet 134 (NID_LOOP = 1; D_LOOP = 100 m; L_LOOP = 100 m; Q_LOOPDIR = 1; Q_SSCODE = 1)
    Oraz grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 0 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    Kiedy pociąg mija grupę balis "G12"
    Wtedy JRU zapisuje rekord 255 (NID_PACKET = 134)
    Oraz w całej próbie JRU nie zapisuje rekordu 255 (NID_PACKET = 68)
    Oraz DMI pokazuje warunek na szlaku: brak zasięgu radiowego
