# language: pl
@card:srs/3.4.4
Funkcja: 3.4.4 Powiązanie grup balis
  Urządzenia pokładowe oczekują zapowiedzianych grup balis po kolei, każdej w jej oknie, i reagują, gdy grupy tam nie ma.
  Grupa G14 nadaje tekst, więc DMI pokazuje, czy jej wiadomość została przyjęta.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz grupa balis "G14" nadaje pakiet 72 (Q_DIR = 2; T_TEXTDISPLAY = 60 s; X_TEXT = "G14")

  # G14 leży 200 m za G12. Okno sięga tam około 12 m w obie strony: 5 m z Q_LOCACC i 7 m z przedziału ufności.
  @srs:3.4.4.4.3 @srs:3.4.4.4.3.1 @srs:3.4.4.4.6.a @srs:3.6.3.2.6.a @srs:3.6.3.2.6.b
  Szablon scenariusza: Grupa tuż przy krańcu okna zostaje przyjęta
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wyznaczają przedział ufności
    Oraz grupa balis "G12" nadaje pakiet 5:
      | D_LINK   | NID_BG | Q_LINKORIENTATION | Q_LINKREACTION | Q_LOCACC |
      | <D_LINK> | 14     | 1                 | 0              | 5 m      |
      | 200 m    | 16     | 1                 | 0              | 5 m      |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje komunikat "G14"
    Oraz dopóki pociąg nie znajdzie się na km 1,65, żadne hamowanie nie zostaje wdrożone

    Przykłady:
      | D_LINK |
      | 191 m  |
      | 211 m  |

  @srs:3.16.1.1.c @srs:3.16.2.3.1 @srs:3.16.2.3.1.1
  Szablon scenariusza: Grupa tuż poza oknem zostaje odrzucona i wywołuje reakcję powiązania
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wyznaczają przedział ufności
    Oraz grupa balis "G12" nadaje pakiet 5:
      | D_LINK   | NID_BG | Q_LINKORIENTATION | Q_LINKREACTION   | Q_LOCACC |
      | <D_LINK> | 14     | 1                 | <Q_LINKREACTION> | 5 m      |
      | 200 m    | 16     | 1                 | 2                | 50 m     |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje tryb <tryb>
    Oraz hamowanie służbowe jest <stan>
    Oraz DMI nie pokazuje komunikatu "G14"

    @srs:3.16.2.3.1.a
    Przykłady: Grupa przed oknem
      | D_LINK | Q_LINKREACTION | tryb | stan      |
      | 217 m  | 0              | TR   | zwolnione |
      | 217 m  | 1              | FS   | wdrożone  |
      | 217 m  | 2              | FS   | zwolnione |

    Przykłady: Grupa za oknem
      | D_LINK | Q_LINKREACTION | tryb | stan     |
      | 185 m  | 1              | FS   | wdrożone |

  @srs:3.4.4.4.5 @srs:3.4.4.4.6 @srs:3.4.4.4.6.b @srs:3.4.4.4.6.1 @srs:3.16.2.3.1.c
  Scenariusz: W oknie oczekiwanej grupy leży grupa zapowiedziana jako następna
    Zakładając, że grupa balis "G12" nadaje pakiet 5:
      | D_LINK | NID_BG | Q_LINKORIENTATION | Q_LINKREACTION | Q_LOCACC |
      | 195 m  | 77     | 1                 | 1              | 60 m     |
      | 5 m    | 14     | 1                 | 0              | 5 m      |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje tryb FS
    Oraz DMI pokazuje komunikat "G14"

  @srs:3.16.2.3.2
  Scenariusz: Grupa minięta w innym kierunku niż zapowiedziany powoduje tryb TR mimo braku reakcji powiązania
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 0; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje tryb TR
    Oraz DMI nie pokazuje komunikatu "G14"

  @srs:3.4.4.4.2 @srs:3.7.3.1.m @srs:3.16.2.4.3
  Szablon scenariusza: Grupa oznaczona jako powiązana, której nowa zapowiedź nie wymienia, jest pomijana
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = 400 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz balisa 2 grupy "G14" <stan>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI nie pokazuje komunikatu "G14"
    Oraz dopóki pociąg nie znajdzie się na km 1,45, żadne hamowanie nie zostaje wdrożone

    Przykłady:
      | stan                        |
      | jest sprawna                |
      | nadaje nieczytelny telegram |

  @srs:3.4.4.4.2
  Scenariusz: Grupa niepowiązana jest przyjmowana bez zapowiedzi
    Zakładając, że grupa balis "G14" jest niepowiązana
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje komunikat "G14"

  @srs:3.4.4.2.1.1 @srs:3.4.4.4.1
  Scenariusz: Za oknem ostatniej zapowiedzianej grupy przyjmowana jest każda grupa
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = 150 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje komunikat "G14"

  @srs:3.16.2.7.1.1
  Scenariusz: Brak dwóch kolejnych grup wywołuje hamowanie, choć żadna nie ma reakcji powiązania
    Zakładając, że grupa balis "G12" ma reakcję powiązania: brak
    Oraz grupa balis "G14" ma reakcję powiązania: brak
    Oraz grupy balis "G12" nie ma w torze
    Oraz grupy balis "G14" nie ma w torze
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,42, żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się na km 1,435, hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: błąd odczytu balisy
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje prędkość dopuszczalną 0 km/h

  @srs:3.4.4.2.1.a
  Scenariusz: Grupa powiązana leży w kraju poprzedniej grupy, chyba że podaje własny
    Zakładając, że grupa balis "G14" należy do kraju 998
    Oraz grupa balis "G16" należy do kraju 998
    Oraz grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_C = 998; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,66, DMI pokazuje tryb FS
    Oraz DMI pokazuje komunikat "G14"

  @srs:3.4.4.4.6.1
  Scenariusz: Po grupie, która przyszła za wcześnie, oczekiwana jest grupa następna po niej
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = 195 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 5 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,66, DMI pokazuje tryb FS
    Oraz DMI pokazuje komunikat "G14"

  @srs:3.16.2.3.2 @srs:3.16.4.1 @srs:3.20.1.2
  Scenariusz: Grupa minięta w nieoczekiwanym kierunku jest zapisywana i zgłaszana jako błąd powiązania
    Zakładając, że pociąg 5310 stoi na km 1,19, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 12; Q_LINKORIENTATION = 0; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz pociąg zostaje przetoczony na km 1,22
    Wtedy JRU zapisuje błąd grupy balis (NID_ERRORBG = 12; M_ERROR = 0)
    Oraz pociąg wysyła do RBC raport o błędzie (M_ERROR = 0)

  @srs:3.4.4.4.2
  Scenariusz: Informacja o repozycjonowaniu nie pozwala grupie zająć miejsca grupy zapowiedzianej z numeru
    Zakładając, że grupa balis "G12" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m; D_LINK = 900 m; NID_BG = 78; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    Oraz grupa balis "G14" nadaje pakiet 16 (L_SECTION = 700 m)
    Oraz grupa balis "G14" nadaje pakiet 72 (X_TEXT = "G14")
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI nie pokazuje komunikatu "G14"

  @srs:3.16.2.7.1.1
  Scenariusz: Brak dwóch grup, między którymi znaleziono trzecią, nie wywołuje hamowania
    Zakładając, że grupa balis "G12" ma reakcję powiązania: brak
    Oraz grupa balis "G16" ma reakcję powiązania: brak
    Oraz grupy balis "G12" nie ma w torze
    Oraz grupy balis "G16" nie ma w torze
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,65, żadne hamowanie nie zostaje wdrożone
