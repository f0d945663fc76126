# language: pl
@card:srs/3.14
Funkcja: 3.14 Ochrona przed niepożądanym ruchem
  Pociąg, który zbiega, cofa się lub rusza w trybie SB, jest hamowany po drodze D_NVROLL (domyślnie 2 m).

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.14.1.5 @srs:3.14.1.8
  Szablon scenariusza: Niedozwolony ruch w trybie <tryb>, gdy <nastawnik>
    Zakładając, że pociąg 5310 stoi na km <miejsce>, w poziomie 1, w trybie <tryb>
    Oraz <nastawnik>
    Kiedy pociąg zostaje przetoczony <przed>
    Wtedy żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony <za>
    Wtedy przez 3 s hamowanie jest wdrożone
    Oraz DMI pokazuje symbol hamowania
    Oraz DMI pokazuje komunikat systemowy: zbiegnięcie taboru
    Kiedy maszynista potwierdza zwolnienie hamulca
    Wtedy hamowanie jest zwolnione
    Kiedy pociąg zostaje przetoczony <przed>
    Wtedy żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony <za>
    Wtedy hamowanie jest wdrożone

    @srs:3.14.2.2 @srs:3.14.2.3 @srs:3.14.2.4 @srs:3.14.2.6 @srs:3.14.2.7 @srs:4.7.2/in-ack-roll-away-protection
    @srs:4.7.2/out-brake-indication @srs:A.3.2/D_NVROLL
    Przykłady: Ochrona przed zbiegnięciem
      | miejsce | tryb | nastawnik                                     | przed             | za                |
      | 1,1     | FS   | maszynista ustawia nastawnik kierunku na zero | o 1,8 m do przodu | o 0,4 m do przodu |
      | 0,975   | SH   | maszynista ustawia nastawnik kierunku naprzód | o 1,8 m do tyłu   | o 0,4 m do tyłu   |
      | 0,975   | SH   | maszynista ustawia nastawnik kierunku wstecz  | o 1,8 m do przodu | o 0,4 m do przodu |

    @srs:3.14.3.1 @srs:3.14.3.2 @srs:3.14.3.4 @srs:3.14.3.5 @srs:4.4.11.1.3.e @srs:4.7.2/in-ack-reverse-movement-protection
    Przykłady: Ochrona przed jazdą wstecz
      | miejsce | tryb | nastawnik                                    | przed           | za              |
      | 1,1     | FS   | maszynista ustawia nastawnik kierunku wstecz | o 1,8 m do tyłu | o 0,4 m do tyłu |
      | 0,975   | SR   | maszynista ustawia nastawnik kierunku wstecz | o 1,8 m do tyłu | o 0,4 m do tyłu |

    @srs:3.14.4.1 @srs:3.14.4.2 @srs:3.14.4.4 @srs:3.14.4.5 @srs:4.4.7.1.5 @srs:4.7.2/in-ack-standstill-supervision
    Przykłady: Nadzór postoju
      | miejsce | tryb | nastawnik                                     | przed             | za                |
      | 0,975   | SB   | maszynista ustawia nastawnik kierunku naprzód | o 1,8 m do przodu | o 0,4 m do przodu |

  @srs:3.14.2.4
  Scenariusz: Pociąg stacza się ze wzniesienia i zostaje zatrzymany
    Zakładając, że od km 0,8 do km 1,5 pochylenie wynosi 15 ‰
    Oraz zmienna narodowa D_NVROLL wynosi 10
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista luzuje hamulce i pozwala pociągowi się toczyć
    Wtedy przez 10 s żadne hamowanie nie zostaje wdrożone
    Oraz w ciągu 8 s hamowanie jest wdrożone
    Oraz w ciągu 5 s pociąg stoi
    Oraz czoło pociągu jest przed km 1,092
    Oraz czoło pociągu jest za km 1,08

  @srs:3.14.3.6 @srs:4.8.2.1.e
  Scenariusz: Balisy mijane podczas cofania są pomijane
    Zakładając, że zmienna narodowa D_NVROLL wynosi 50
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pomiń
    Oraz pociąg zostaje przetoczony na km 1,22
    Oraz grupa balis "G12" nadaje pakiet 72 (Q_DIR = 2; X_TEXT = "Test")
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Oraz pociąg zostaje przetoczony na km 1,19
    Wtedy DMI nie pokazuje komunikatu "Test"
    Kiedy maszynista ustawia nastawnik kierunku naprzód
    Oraz pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje komunikat "Test"

  @srs:3.14.4.1
  Scenariusz: Hamowanie nadzoru postoju i jego żądanie kończą się w trybie SL
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 0,975 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz pociąg zostaje przetoczony o 5 m do przodu
    Wtedy DMI żąda potwierdzenia zwolnienia hamulca
    Kiedy maszynista zamyka pulpit
    Oraz pojazd zgłasza sygnał uśpienia
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie SL
    Oraz hamowanie jest zwolnione
    Kiedy pojazd zgłasza brak sygnału uśpienia
    Oraz maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
    Oraz przez 3 s DMI nie żąda żadnego potwierdzenia

  @srs:3.14.2.4 @srs:3.14.3.2
  Scenariusz: Droga przebyta w trybie SB nie liczy się w trybie SR
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 0,975 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz pociąg zostaje przetoczony o 1,5 m do tyłu
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony o 1,5 m do tyłu
    Wtedy przez 2 s żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony o 1,5 m do tyłu
    Wtedy hamowanie jest wdrożone

  @srs:4.4.15.1.2
  Scenariusz: Pojazd podrzędny nie jest nadzorowany
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie NL
    Kiedy maszynista ustawia nastawnik kierunku na zero
    Oraz pociąg zostaje przetoczony na km 1,05
    Oraz pociąg zostaje przetoczony o 10 m do tyłu
    Wtedy DMI pokazuje tryb NL
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
