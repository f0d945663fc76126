# language: pl
@card:srs/3.12.2
Funkcja: 3.12.2 Przydatność drogi
  Miejsce, do którego pociąg nie pasuje, staje się końcem jego zezwolenia.
  Pociąg ma skrajnię GB (4 w M_LINEGAUGE), nacisk osi C2 (M_AXLELOADCAT 4) i zasilanie 3 kV (M_VOLTAGE 3).

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.12.2.3 @srs:3.12.2.4
  Szablon scenariusza: Droga nieodpowiednia, a potem odpowiednia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 70 (D_SUITABILITY = 500 m; <nieodpowiednia>)
    Wtedy DMI pokazuje komunikat systemowy: droga nieodpowiednia: <powód>
    Oraz DMI pokazuje odległość do celu, który leży na km 1,5
    Oraz DMI nie pokazuje prędkości dojazdu
    Kiedy RBC nadaje pakiet 70 (D_SUITABILITY = 900 m; <odpowiednia>)
    Wtedy DMI pokazuje prędkość dopuszczalną 120 km/h
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "B"

    @srs:3.7.3.1.h @srs:3.12.2.3.a
    Przykłady: Skrajnia
      | nieodpowiednia                     | odpowiednia                        | powód    |
      | Q_SUITABILITY = 0; M_LINEGAUGE = 3 | Q_SUITABILITY = 0; M_LINEGAUGE = 7 | skrajnia |

    @srs:3.7.3.1.j @srs:3.12.2.3.c
    Przykłady: Nacisk osi
      | nieodpowiednia                       | odpowiednia                          | powód      |
      | Q_SUITABILITY = 1; M_AXLELOADCAT = 3 | Q_SUITABILITY = 1; M_AXLELOADCAT = 4 | nacisk osi |

    @srs:3.7.3.1.i @srs:3.12.2.3.b
    Przykłady: Zasilanie
      | nieodpowiednia                                        | odpowiednia                                           | powód     |
      | Q_SUITABILITY = 2; M_VOLTAGE = 1; NID_CTRACTION = 999 | Q_SUITABILITY = 2; M_VOLTAGE = 3; NID_CTRACTION = 999 | zasilanie |

  @srs:3.7.3.2.d @srs:3.12.2.4 @srs:3.12.2.10
  Scenariusz: Liczy się najbliższe z miejsc, a maszynista dowiaduje się o wszystkich
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 70:
      | D_SUITABILITY | Q_SUITABILITY | M_LINEGAUGE | M_AXLELOADCAT |
      | 500 m         | 0             | 1           |               |
      | 200 m         | 1             |             | 0             |
    Wtedy DMI pokazuje odległość do celu, który leży na km 1,5
    Oraz DMI pokazuje komunikat systemowy: droga nieodpowiednia: skrajnia
    Oraz DMI pokazuje komunikat systemowy: droga nieodpowiednia: nacisk osi
    Kiedy RBC nadaje pakiet 70 (D_TRACKINIT = 400 m)
    Wtedy DMI pokazuje prędkość dopuszczalną 120 km/h

  @srs:3.7.3.2.d
  Szablon scenariusza: Stan początkowy wraca dopiero od podanego miejsca: <D_TRACKINIT> m, przy przeszkodzie na 500 m
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 70 (D_SUITABILITY = 500 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)
    Oraz RBC nadaje pakiet 70 (D_TRACKINIT = <D_TRACKINIT> m)
    Wtedy <wynik>

    Przykłady:
      | D_TRACKINIT | wynik                                                |
      | 500         | DMI pokazuje prędkość maksymalną 120 km/h            |
      | 501         | DMI pokazuje odległość do celu, który leży na km 1,5 |

  @srs:3.12.2.8
  Scenariusz: Minięcie takiego miejsca powoduje tryb TR
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 70 (D_SUITABILITY = 25 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)
    Wtedy dopóki pociąg nie znajdzie się na km 1,23, DMI pokazuje tryb FS
    Oraz zanim pociąg znajdzie się na km 1,24, DMI pokazuje tryb TR
