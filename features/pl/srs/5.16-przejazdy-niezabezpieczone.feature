# language: pl
@card:srs/5.16
Funkcja: 5.16 Jazda przez przejazdy niezabezpieczone
  Najbliższy taki przejazd jest EoA, aż zastąpi go jego prędkość, a maszynista wie o nim, dopóki ma to znaczenie.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.12.5.2 @srs:5.16.1.1
  Szablon scenariusza: Z dwóch przejazdów EoA stanowi bliższy, bez względu na kolejność ich podania
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 88 (NID_LX = 1; D_LX = <pierwszy> m; L_LX = 20 m; V_LX = 20 km/h)
    Oraz RBC nadaje pakiet 88 (NID_LX = 2; D_LX = <drugi> m; L_LX = 20 m; V_LX = 20 km/h)
    Wtedy DMI pokazuje odległość do celu, który leży na km 1,5

    Przykłady:
      | pierwszy | drugi |
      | 500      | 700   |
      | 700      | 500   |

  @srs:3.12.5.3
  Szablon scenariusza: Przejazd podany ponownie wymaga drugiego zatrzymania tylko wtedy, gdy jego dane się zmieniły
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 88 (NID_LX = 2; D_LX = 900 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m)
    Oraz RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m)
    Wtedy DMI pokazuje prędkość maksymalną 10 km/h
    Kiedy maszynista doprowadza prędkość do 5 km/h
    Oraz <polecenie>
    Wtedy <wynik>

    Przykłady:
      | polecenie                                                                                      | wynik                                                 |
      | RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m) | DMI pokazuje odległość do celu, który leży na km 1,9  |
      | RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 190 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m) | DMI pokazuje odległość do celu, który leży na km 1,19 |
      | RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 15 km/h; L_STOPLX = 100 m) | DMI pokazuje odległość do celu, który leży na km 1,15 |
      | RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 10 km/h)                   | DMI pokazuje prędkość maksymalną 10 km/h              |

  @srs:5.16.1.4.a
  Szablon scenariusza: Maszynista nie jest informowany o przejeździe, dopóki pokazywany jest inny cel
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy <polecenie>
    Oraz RBC nadaje pakiet 88 (NID_LX = 1; D_LX = <D_LX> m; L_LX = 20 m; V_LX = 20 km/h)
    Wtedy DMI pokazuje prędkość docelową <prędkość> km/h
    Oraz DMI nie pokazuje symbolu niezabezpieczonego przejazdu

    Przykłady:
      | polecenie                                                                                     | D_LX | prędkość |
      | RBC nadaje pakiet 15 (L_ENDSECTION = 400 m)                                                   | 600  | 0        |
      | RBC nadaje pakiet 65 (NID_TSR = 1; D_TSR = 200 m; L_TSR = 20 m; Q_FRONT = 1; V_TSR = 30 km/h) | 900  | 30       |

  @srs:5.16.1.4.a @srs:5.9.3.5
  Scenariusz: Nie jest też informowany o przejeździe leżącym za początkiem obszaru OS
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 80 (D_MAMODE = 400 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz RBC przygotowuje pakiet 88 (NID_LX = 1; D_LX = 600 m; L_LX = 20 m; V_LX = 20 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Wtedy DMI pokazuje odległość do celu, który leży na km 1,4
    Oraz DMI nie pokazuje symbolu niezabezpieczonego przejazdu

  # Przejazd leży od km 1,5 do km 1,52, granica dla 20 km/h na km 1,384, a przedział sięga około 63 m w obie strony.
  @srs:5.16.3.2 @srs:3.13.9.3.5.11 @srs:3.13.9.3.5.12 @srs:5.16.1.5.b
  Scenariusz: Przy szerokim przedziale ufności prędkość zaczyna się dla maksymalnego, a kończy dla minimalnego czoła
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz położenie grupy balis "G14" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 300 m; L_LX = 20 m; V_LX = 20 km/h)
    Oraz pociąg zostaje przetoczony na km 1,3
    Wtedy DMI pokazuje prędkość maksymalną powyżej 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,335
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h
    Kiedy pociąg zostaje przetoczony na km 1,565
    Wtedy DMI pokazuje symbol niezabezpieczonego przejazdu
    Kiedy pociąg zostaje przetoczony na km 1,598
    Wtedy DMI nie pokazuje symbolu niezabezpieczonego przejazdu

  @srs:5.16.1.5.b @srs:5.16.1.1
  Scenariusz: Przejazd, który minimalne bezpieczne czoło już opuściło, nie jest nadzorowany
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 88 (NID_LX = 1; D_LX = 30 m; L_LX = 20 m; V_LX = 20 km/h)
    Wtedy DMI pokazuje tryb FS
    Oraz DMI pokazuje prędkość maksymalną 120 km/h
    Oraz DMI nie pokazuje symbolu niezabezpieczonego przejazdu
