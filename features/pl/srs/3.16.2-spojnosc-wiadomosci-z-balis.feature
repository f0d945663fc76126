# language: pl
@card:srs/3.16.2
Funkcja: 3.16.2 Spójność wiadomości z grupy balis
  Niepełna lub błędna wiadomość jest odrzucana w całości, a reakcja zależy od tego, czy grupa była zapowiedziana.
  Grupa G12 nadaje tekst, więc DMI pokazuje, czy jej wiadomość została przyjęta.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz grupa balis "G12" nadaje pakiet 72 (Q_DIR = 2; T_TEXTDISPLAY = 60 s; X_TEXT = "G12")

  @srs:3.16.1.1 @srs:3.16.2.4.1
  Szablon scenariusza: Błąd w zapowiedzianej grupie wywołuje jej reakcję powiązania
    Zakładając, że grupa balis "G12" ma reakcję powiązania: tryb TR
    Oraz liczba balis w grupie "G12" wynosi 3
    Oraz grupa balis "G12" nadaje pakiet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    Oraz balisa <balisa> grupy "G12" <stan>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,23
    Wtedy DMI pokazuje tryb TR
    Oraz DMI nie pokazuje komunikatu "G12"

    @srs:3.16.2.1.3 @srs:3.16.2.1.3.a
    Przykłady: Brak ostatniej balisy
      | balisa | stan          | Q_DIR |
      | 3      | nie odpowiada | 1     |

    Przykłady: Brak środkowej balisy
      | balisa | stan          | Q_DIR |
      | 2      | nie odpowiada | 1     |

    @srs:3.16.2.4.1.b
    Przykłady: Nieczytelny telegram
      | balisa | stan                        | Q_DIR |
      | 2      | nadaje nieczytelny telegram | 1     |

    @srs:3.16.1.1.a @srs:3.16.2.4.1.c
    Przykłady: Wartość rezerwowa
      | balisa | stan         | Q_DIR       |
      | 2      | jest sprawna | rezerwowa 3 |

    @srs:3.16.2.4.1.d @srs:3.16.2.4.7
    Przykłady: Różne liczniki wiadomości
      | balisa | stan                               | Q_DIR |
      | 2      | nadaje telegram z innym licznikiem | 1     |

  @srs:3.16.2.4.4 @srs:3.16.2.4.4.2 @srs:3.16.2.4.4.3
  Szablon scenariusza: Bez zapowiedzi błąd w grupie powiązanej wywołuje hamowanie służbowe
    Zakładając, że grupa balis "A" nie nadaje pakietu 5
    Oraz grupa balis "G12" nadaje pakiet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    Oraz balisa 2 grupy "G12" <stan>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: błąd odczytu balisy
    Oraz DMI nie pokazuje komunikatu "G12"
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje prędkość dopuszczalną 0 km/h

    @srs:3.16.2.4.4.a
    Przykłady: Brak balisy
      | stan          | Q_DIR |
      | nie odpowiada | 1     |

    @srs:3.16.2.4.4.b
    Przykłady: Nieczytelny telegram
      | stan                        | Q_DIR |
      | nadaje nieczytelny telegram | 1     |

    @srs:3.16.2.4.4.c
    Przykłady: Wartość rezerwowa
      | stan         | Q_DIR       |
      | jest sprawna | rezerwowa 3 |

    @srs:3.16.2.4.4.d
    Przykłady: Różne liczniki wiadomości
      | stan                               | Q_DIR |
      | nadaje telegram z innym licznikiem | 1     |

  @srs:3.16.2.5.1 @srs:3.16.2.5.2 @srs:3.16.2.5.3
  Szablon scenariusza: Błąd w grupie niepowiązanej wywołuje hamowanie służbowe
    Zakładając, że grupa balis "G12" jest niepowiązana
    Oraz grupa balis "G12" nadaje pakiet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    Oraz balisa 2 grupy "G12" <stan>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: błąd odczytu balisy
    Oraz DMI nie pokazuje komunikatu "G12"
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje prędkość dopuszczalną 0 km/h

    @srs:3.16.2.5.1.a
    Przykłady: Brak balisy
      | stan          | Q_DIR |
      | nie odpowiada | 1     |

    @srs:3.16.2.5.1.b
    Przykłady: Nieczytelny telegram
      | stan                        | Q_DIR |
      | nadaje nieczytelny telegram | 1     |

    @srs:3.16.2.5.1.c
    Przykłady: Wartość rezerwowa
      | stan         | Q_DIR       |
      | jest sprawna | rezerwowa 3 |

    @srs:3.16.2.5.1.d
    Przykłady: Różne liczniki wiadomości
      | stan                               | Q_DIR |
      | nadaje telegram z innym licznikiem | 1     |

  @srs:3.16.2.2.1
  Scenariusz: Grupę bez jednego czytelnego telegramu uznaje się za niepowiązaną
    Zakładając, że grupa balis "G12" ma reakcję powiązania: brak
    Oraz balisa 1 grupy "G12" nadaje nieczytelny telegram
    Oraz balisa 2 grupy "G12" nadaje nieczytelny telegram
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,23
    Wtedy hamowanie służbowe jest wdrożone

  @srs:3.16.2.4.6
  Scenariusz: Telegram pasujący do każdej wiadomości nie jest błędem
    Zakładając, że balisa 2 grupy "G12" nadaje telegram pasujący do każdej wiadomości
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje komunikat "G12"
    Oraz żadne hamowanie nie zostaje wdrożone

  @srs:3.16.2.4.6.1 @srs:3.16.2.4.7.1
  Scenariusz: Telegram niepasujący do żadnej wiadomości jest błędem nawet w pojedynczej balisie
    Zakładając, że liczba balis w grupie "G12" wynosi 1
    Oraz balisa 1 grupy "G12" nadaje telegram niepasujący do żadnej wiadomości
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy hamowanie służbowe jest wdrożone
    Oraz DMI nie pokazuje komunikatu "G12"

  @srs:3.16.2.4.2
  Szablon scenariusza: W zapowiedzianej grupie zdublowana balisa zastępuje uszkodzoną
    Zakładając, że grupa balis "G12" ma zdublowane balisy
    Oraz balisa <balisa> grupy "G12" <stan>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje komunikat "G12"
    Oraz dopóki pociąg nie znajdzie się na km 1,25, żadne hamowanie nie zostaje wdrożone

    @srs:3.16.2.3.3 @srs:3.16.2.3.4
    Przykłady: Balisa odniesienia
      | balisa | stan          |
      | 1      | nie odpowiada |

    Przykłady: Druga balisa
      | balisa | stan                        |
      | 2      | nadaje nieczytelny telegram |

  Szablon scenariusza: Bez zapowiedzi jedna balisa z pary wystarcza, gdy nie ma danych kierunkowych
    Zakładając, że grupa balis "G12" ma zdublowane balisy
    Oraz grupa balis <grupa> <cecha>
    Oraz grupa balis "G12" nadaje pakiet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    Oraz balisa 1 grupy "G12" nie odpowiada
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,23
    Wtedy hamowanie służbowe jest <stan>
    Oraz DMI <pokazuje> "G12"

    @srs:3.4.2.4.1 @srs:3.16.2.4.4.1 @srs:3.16.2.4.4.1.a
    Przykłady: Grupa powiązana
      | grupa | cecha                | Q_DIR | stan      | pokazuje                |
      | "A"   | nie nadaje pakietu 5 | 2     | zwolnione | pokazuje komunikat      |
      | "A"   | nie nadaje pakietu 5 | 1     | wdrożone  | nie pokazuje komunikatu |

    @srs:3.16.2.5.1.1 @srs:3.16.2.5.1.1.a
    Przykłady: Grupa niepowiązana
      | grupa | cecha             | Q_DIR | stan      | pokazuje           |
      | "G12" | jest niepowiązana | 2     | zwolnione | pokazuje komunikat |

  Szablon scenariusza: Pakiet 145 wstrzymuje hamowanie, lecz wiadomość nadal jest odrzucana
    Zakładając, że grupa balis <grupa> <cecha>
    Oraz grupa balis "G12" nadaje pakiet 145 (Q_DIR = 2)
    Oraz balisa 2 grupy "G12" nie odpowiada
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,25, żadne hamowanie nie zostaje wdrożone
    Oraz DMI nie pokazuje komunikatu "G12"

    @srs:3.16.2.4.4.1.b
    Przykłady: Grupa powiązana
      | grupa | cecha                |
      | "A"   | nie nadaje pakietu 5 |

    @srs:3.16.2.5.1.1.b
    Przykłady: Grupa niepowiązana
      | grupa | cecha             |
      | "G12" | jest niepowiązana |

  @srs:3.16.2.4.9
  Scenariusz: Telegram domyślny jest zgłaszany maszyniście
    Zakładając, że balisa 2 grupy "G12" nadaje telegram domyślny
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje komunikat systemowy: usterka urządzeń przytorowych

  @srs:3.16.2.1.3.b
  Szablon scenariusza: Brak balisy jest znany, gdy tylko pociąg minie ostatnią balisę grupy
    Zakładając, że grupa balis "G12" ma reakcję powiązania: tryb TR
    Oraz liczba balis w grupie "G12" wynosi 4
    Oraz balisa <balisa> grupy "G12" nie odpowiada
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,216
    Wtedy DMI pokazuje tryb TR

    Przykłady:
      | balisa |
      | 1      |
      | 2      |

  @srs:3.16.2.1.3.b
  Scenariusz: To samo dotyczy kierunku odwrotnego grupy
    Zakładając, że grupa balis "G48" ma reakcję powiązania: tryb TR
    Oraz liczba balis w grupie "G48" wynosi 4
    Oraz balisa 4 grupy "G48" nie odpowiada
    Oraz pociąg jest zwrócony ku malejącemu kilometrażowi
    Oraz pociąg 5310 stoi na km 4,83, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 4,793
    Wtedy DMI pokazuje tryb TR

  @srs:3.16.2.1.2
  Scenariusz: Grupa leżąca tuż za grupą niepełną stanowi osobną wiadomość
    Zakładając, że grupa balis "A" nie nadaje pakietu 5
    Oraz grupa balis "G12" nadaje pakiet 145 (Q_DIR = 2)
    Oraz liczba balis w grupie "G12" wynosi 4
    Oraz grupa balis "G14" leży na km 1,222
    Oraz grupa balis "G14" nadaje pakiet 72 (X_TEXT = "G14")
    Oraz balisa 3 grupy "G12" nie odpowiada
    Oraz balisa 4 grupy "G12" nie odpowiada
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje komunikat "G14"
    Oraz DMI nie pokazuje komunikatu "G12"
    Oraz żadne hamowanie nie zostaje wdrożone

  @srs:3.16.2.4.8.2
  Scenariusz: Z dwóch zdublowanych telegramów używany jest tylko jeden
    Zakładając, że grupa balis "G14" ma zdublowane balisy
    Oraz grupa balis "G14" nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "G14")
    Oraz pociąg 5310 stoi na km 1,39, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,42
    Oraz maszynista potwierdza komunikat
    Wtedy przez 4 s DMI nie pokazuje komunikatu "G14"
    Oraz DMI nie pokazuje komunikatu systemowego: usterka urządzeń przytorowych

  @srs:3.16.2.4.8.1 @srs:3.16.2.4.9
  Scenariusz: Telegram domyślny z jednej balisy zdublowanej pary jest mimo to pokazywany maszyniście
    Zakładając, że grupa balis "G12" ma zdublowane balisy
    Oraz balisa 1 grupy "G12" nadaje telegram domyślny
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje komunikat systemowy: usterka urządzeń przytorowych
    Oraz DMI pokazuje komunikat "G12"

  @srs:3.16.2.4.4.1.a
  Scenariusz: Jedna balisa pary wystarcza, jeśli jej jedyne dane kierunkowe są dla aplikacji spoza ETCS
    Zakładając, że grupa balis "A" nie nadaje pakietu 5
    Oraz grupa balis "G12" ma zdublowane balisy
    Oraz grupa balis "G12" nadaje pakiet 44 (NID_XUSER = 5; OTHER_DATA = 1)
    Oraz balisa 1 grupy "G12" nie odpowiada
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,25, żadne hamowanie nie zostaje wdrożone
    Oraz DMI pokazuje komunikat "G12"

  Scenariusz: Wyłączenie urządzeń kończy reakcję na błąd i jej komunikat
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz balisa 2 grupy "G12" nadaje nieczytelny telegram
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje komunikat systemowy: błąd odczytu balisy
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz pociąg zatrzymuje się
    Oraz maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
    Oraz DMI nie pokazuje komunikatu systemowego: błąd odczytu balisy

  Scenariusz: Komunikat o usterce urządzeń przytorowych trwa 30 s, także po zmianie trybu
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz balisa 2 grupy "G12" nadaje telegram domyślny
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI pokazuje komunikat systemowy: usterka urządzeń przytorowych
    Oraz 30 s po odczycie grupy balis DMI nie pokazuje komunikatu systemowego: usterka urządzeń przytorowych

  @srs:3.16.2.4.8.1
  Scenariusz: Telegram domyślny z jednej balisy zdublowanej pary jest pomijany
    Zakładając, że grupa balis "G12" ma zdublowane balisy
    Oraz balisa 2 grupy "G12" nadaje telegram domyślny
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje komunikat "G12"
