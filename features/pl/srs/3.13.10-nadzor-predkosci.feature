# language: pl
@card:srs/3.13.10
Funkcja: 3.13.10 Nadzór prędkości i odległości
  Kolejne granice nadzoru dają ostrzeżenie, hamowanie służbowe i hamowanie nagłe: przy stałej prędkości, przed celem i przy dojeździe do końca zezwolenia.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  # Do 110 km/h ostrzeżenie leży 4 km/h, hamowanie służbowe 5,5 km/h, a nagłe 7,5 km/h ponad ograniczeniem. Maszynista jedzie 0,2 km/h wolniej, niż podano.
  @srs:3.13.9.2.2 @srs:3.13.10.3.1 @srs:3.13.10.3.3
  Szablon scenariusza: Ograniczenie do 30 km/h zastaje pociąg tuż pod granicą lub tuż nad nią
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Oraz pociąg 5310 jedzie z prędkością <prędkość> na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dopuszczalną 30 km/h
    Oraz DMI pokazuje stan <stan>
    Oraz hamowanie nagłe jest <nagłe>

    @srs:3.13.10.3.3/t1
    Przykłady: Prędkość dopuszczalna
      | prędkość  | stan                    | nagłe     |
      | 30 km/h   | normalny                | zwolnione |
      | 30,4 km/h | przekroczenia prędkości | zwolnione |

    @srs:3.13.9.2.6 @srs:A.3.1/dV_warning_min
    Przykłady: Granica ostrzeżenia
      | prędkość  | stan                    | nagłe     |
      | 34 km/h   | przekroczenia prędkości | zwolnione |
      | 34,4 km/h | ostrzeżenia             | zwolnione |

    @srs:3.13.9.2.5 @srs:A.3.1/dV_sbi_min
    Przykłady: Granica hamowania służbowego
      | prędkość  | stan        | nagłe     |
      | 35,5 km/h | ostrzeżenia | zwolnione |
      | 35,9 km/h | interwencji | zwolnione |

    @srs:3.13.9.2.3 @srs:3.13.10.3.3/t5 @srs:A.3.1/dV_ebi_min
    Przykłady: Granica hamowania nagłego
      | prędkość  | stan        | nagłe     |
      | 37,5 km/h | interwencji | zwolnione |
      | 37,9 km/h | interwencji | wdrożone  |

  # Dla 140 km/h: ostrzeżenie 5 km/h, hamowanie służbowe 6,85 km/h, a nagłe 9,75 km/h ponad ograniczeniem.
  @srs:3.13.9.2.4
  Szablon scenariusza: Przy ograniczeniu do 140 km/h granice leżą szerzej
    Zakładając, że od km 0 do km 6 prędkość drogowa wynosi 160 km/h
    Oraz grupa balis "A" nadaje pakiet 12 (V_MAIN = 160 km/h; V_LOA = 160 km/h; L_ENDSECTION = 2550 m)
    Oraz grupa balis "G30" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 140 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista nie zważa na sygnały
    Oraz maszynista jedzie z prędkością do <prędkość>
    Oraz pociąg mija grupę balis "G30"
    Wtedy DMI pokazuje stan <stan>
    Oraz hamowanie nagłe jest <nagłe>

    @srs:A.3.1/dV_warning_max
    Przykłady: Granica ostrzeżenia
      | prędkość   | stan                    | nagłe     |
      | 145 km/h   | przekroczenia prędkości | zwolnione |
      | 145,4 km/h | ostrzeżenia             | zwolnione |

    @srs:A.3.1/dV_sbi_max @srs:A.3.1/V_sbi_min @srs:A.3.1/V_sbi_max
    Przykłady: Granica hamowania służbowego
      | prędkość   | stan        | nagłe     |
      | 147 km/h   | ostrzeżenia | zwolnione |
      | 147,1 km/h | interwencji | zwolnione |

    @srs:A.3.1/dV_ebi_max @srs:A.3.1/V_ebi_min @srs:A.3.1/V_ebi_max
    Przykłady: Granica hamowania nagłego
      | prędkość   | stan        | nagłe     |
      | 149,9 km/h | interwencji | zwolnione |
      | 150 km/h   | interwencji | wdrożone  |

  @srs:3.13.10.2.2 @srs:3.13.10.2.5 @srs:3.13.10.3.2 @srs:3.13.10.3.3/r0
  Scenariusz: Hamowanie nagłe trwa do zatrzymania
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość interwencji powyżej 34 km/h
    Oraz DMI pokazuje prędkość interwencji poniżej 37 km/h
    Oraz w ciągu 15 s prędkość pociągu wynosi poniżej 10 km/h
    Oraz hamowanie nagłe jest wdrożone
    Oraz DMI pokazuje stan interwencji
    Kiedy pociąg zatrzymuje się
    Wtedy hamowanie nagłe jest zwolnione
    Oraz DMI pokazuje stan normalny

  @srs:3.13.10.3.3/r1
  Scenariusz: Zmienna narodowa pozwala odwołać hamowanie nagłe przy prędkości dopuszczalnej
    Zakładając, że zmienna narodowa Q_NVEMRRLS wynosi 1
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy hamowanie nagłe jest wdrożone
    Oraz w ciągu 10 s hamowanie nagłe jest zwolnione
    Oraz prędkość pociągu wynosi powyżej 20 km/h

  @srs:3.13.9.5.3 @srs:3.13.10.1.1 @srs:3.13.10.4.3 @srs:3.13.10.4.10 @srs:3.13.10.4.15 @srs:3.13.10.6.1 @srs:3.13.10.6.1/1
  Szablon scenariusza: Maszynista nie hamuje przed celem na km 1,9
    Zakładając, że od km 1,0 do km 3,0 prędkość drogowa wynosi 50 km/h
    Oraz grupa balis "G12" nadaje pakiet <pakiet>
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje nadzór prędkości maksymalnej
    Oraz zanim pociąg znajdzie się na km 1,6, DMI pokazuje nadzór wstępnego wskazania
    Oraz DMI pokazuje prędkość docelową <cel>
    Oraz DMI pokazuje prędkość dopuszczalną 50 km/h
    Oraz DMI pokazuje stan normalny
    Oraz zanim pociąg znajdzie się na km 1,75, DMI pokazuje stan wskazania
    Oraz zanim pociąg znajdzie się na km 1,8, DMI pokazuje stan przekroczenia prędkości
    Oraz odcięcie trakcji jest zwolnione
    Oraz upływa 2 s
    Oraz w ciągu 0,5 s DMI pokazuje stan ostrzeżenia
    Oraz odcięcie trakcji jest wdrożone
    Oraz hamowanie służbowe jest zwolnione
    Oraz upływa 1,5 s
    Oraz w ciągu 2 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje stan interwencji
    Oraz hamowanie nagłe jest zwolnione

    @srs:3.13.8.2.1.a @srs:3.13.10.4.10/mrsp-t2 @srs:3.13.10.4.10/mrsp-t3 @srs:3.13.10.4.10/mrsp-t4 @srs:3.13.10.4.10/mrsp-t7
    @srs:3.13.10.4.10/mrsp-t10
    Przykłady: Ograniczenie prędkości
      | pakiet                                                                       | cel     |
      | 65 (NID_TSR = 1; D_TSR = 700 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h) | 10 km/h |

    @srs:3.13.8.2.1.c @srs:3.13.10.4.10/eoa-t2 @srs:3.13.10.4.10/eoa-t3 @srs:3.13.10.4.10/eoa-t4 @srs:3.13.10.4.10/eoa-t7
    @srs:3.13.10.4.10/eoa-t10 @srs:3.13.10.4.13
    Przykłady: Koniec zezwolenia bez prędkości dojazdu
      | pakiet                                       | cel    |
      | 12 (V_MAIN = 120 km/h; L_ENDSECTION = 700 m) | 0 km/h |

  Szablon scenariusza: Cel pojawia się tak blisko, że potrzebne jest hamowanie nagłe
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet <pakiet>
    Kiedy pociąg mija grupę balis "G12"
    Wtedy hamowanie nagłe jest wdrożone
    Oraz DMI pokazuje nadzór prędkości docelowej
    Oraz DMI pokazuje tryb FS
    Kiedy pociąg zatrzymuje się
    Wtedy hamowanie nagłe jest zwolnione

    @srs:3.13.8.2.2 @srs:3.13.10.4.10/mrsp-t13 @srs:3.13.10.4.12/mrsp-r0 @srs:3.13.10.6.1/4
    Przykłady: Ograniczenie prędkości
      | pakiet                                                                      |
      | 65 (NID_TSR = 1; D_TSR = 110 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 5 km/h) |

    @srs:3.13.10.4.10/eoa-t13 @srs:3.13.10.4.12/eoa-r0
    Przykłady: Koniec zezwolenia
      | pakiet                                       |
      | 12 (V_MAIN = 120 km/h; L_ENDSECTION = 110 m) |

  @srs:3.13.10.2.3 @srs:3.13.10.2.4 @srs:3.13.10.4.9
  Scenariusz: Gdy zmienna narodowa zabrania hamowania służbowego, zastępuje je hamowanie nagłe
    Zakładając, że zmienna narodowa Q_NVSBTSMPERM wynosi 0
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 30 km/h; L_ENDSECTION = 180 m)
    Oraz pociąg 5310 jedzie z prędkością 36,5 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy hamowanie nagłe jest wdrożone
    Oraz w ciągu 10 s hamowanie nagłe jest zwolnione
    Oraz prędkość pociągu wynosi powyżej 20 km/h
    Oraz w całej próbie hamowanie służbowe nie zostaje wdrożone

  @srs:3.13.8.2.3 @srs:3.13.10.4.2 @srs:3.13.10.4.8 @srs:3.13.10.4.10/mrsp-t1
  Scenariusz: DMI pokazuje zawsze ten cel, który najbardziej ogranicza prędkość
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 60 km/h; L_ENDSECTION = 600 m)
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 150 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 45 km/h)
    Kiedy pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje prędkość dopuszczalną 45 km/h
    Oraz dopóki pociąg nie znajdzie się na km 1,325, DMI pokazuje prędkość docelową 45 km/h
    Oraz DMI pokazuje stan normalny
    Kiedy pociąg jedzie, aż znajdzie się na km 1,38
    Wtedy DMI pokazuje prędkość docelową 0 km/h
    Oraz DMI pokazuje odległość do celu, który leży na km 1,8

  @srs:3.13.9.4.1 @srs:3.13.10.5.1 @srs:3.13.10.5.4 @srs:3.13.10.6.1/5
  Szablon scenariusza: Przy końcu zezwolenia granicą hamowania nagłego jest sama prędkość dojazdu
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 70 m; D_DP = 100 m; V_RELEASEDP = 30 km/h)
    Oraz pociąg 5310 jedzie z prędkością <prędkość> na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje nadzór prędkości dojazdu
    Oraz DMI pokazuje prędkość dojazdu 30 km/h
    Oraz DMI pokazuje stan <stan>
    Oraz hamowanie nagłe jest <nagłe>

    @srs:3.13.10.5.4/t1 @srs:3.13.10.5.7
    Przykłady: Tuż pod prędkością dojazdu
      | prędkość | stan      | nagłe     |
      | 30 km/h  | wskazania | zwolnione |

    @srs:3.13.10.5.4/t2
    Przykłady: Tuż nad nią
      | prędkość  | stan        | nagłe    |
      | 30,4 km/h | interwencji | wdrożone |

  # Antena leży 5 m za czołem, a przedział ufności wynosi tu około 6 m.
  @srs:3.13.9.4.3 @srs:3.13.10.2.7 @srs:3.13.10.5.2 @srs:3.13.10.5.3 @srs:3.13.10.6.1/2
  Scenariusz: Z narodową prędkością dojazdu pociąg dojeżdża do EoA, a tryb TR następuje, gdy minie je antena
    Zakładając, że zmienna narodowa V_NVREL wynosi 45
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 180 m; D_DP = 200 m; V_RELEASEDP = narodowa)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz pociąg jedzie, aż znajdzie się na km 1,215
    Wtedy DMI pokazuje prędkość dojazdu 45 km/h
    Oraz przez 0,2 s DMI pokazuje nadzór prędkości docelowej
    Oraz zanim pociąg znajdzie się na km 1,3, DMI pokazuje nadzór prędkości dojazdu
    Oraz DMI pokazuje odległość do celu, który leży na km 1,38
    Oraz DMI pokazuje prędkość dopuszczalną poniżej 40 km/h
    Oraz dopóki pociąg nie znajdzie się na km 1,388, żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się na km 1,394, DMI pokazuje tryb TR

  @srs:3.13.10.4.12/mrsp-r1 @srs:3.13.10.4.12/mrsp-r2 @srs:3.13.10.4.12/mrsp-r3 @srs:3.13.10.4.4 @srs:3.13.9.3.3.8
  Scenariusz: Hamowanie do celu kończy stan przekroczenia, a stan wskazania trwa aż do prędkości docelowej
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Wtedy zanim pociąg znajdzie się na km 1,445, DMI pokazuje stan przekroczenia prędkości
    Oraz DMI pokazuje prędkość interwencji powyżej 35 km/h
    Oraz DMI pokazuje prędkość interwencji poniżej 60 km/h
    Kiedy maszynista doprowadza prędkość do 15 km/h
    Wtedy DMI pokazuje stan wskazania
    Kiedy maszynista doprowadza prędkość do 9 km/h
    Wtedy DMI pokazuje stan normalny

  @srs:3.13.10.4.12/mrsp-r2
  Szablon scenariusza: Stan wskazania kończy się, gdy pokazywany cel ustępuje dalszemu, o prędkości <prędkość> km/h
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 520 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 2; D_TSR = <odległość> m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = <prędkość> km/h)
    Oraz grupa balis "G14" nadaje pakiet 66 (NID_TSR = 1)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Wtedy zanim pociąg znajdzie się na km 1,375, DMI pokazuje stan wskazania
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje stan normalny
    Oraz DMI pokazuje prędkość docelową <prędkość> km/h

    Przykłady:
      | prędkość | odległość |
      | 10       | 900       |
      | 5        | 880       |

  @srs:3.13.10.6.3 @srs:3.13.10.4.10/mrsp-t8 @srs:3.13.10.6.1/3
  Scenariusz: Odcięcie trakcji kończy się wraz z nadzorem prędkości docelowej, choć ostrzeżenie trwa
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 35 km/h)
    Oraz grupa balis "G12" nadaje pakiet 65 (NID_TSR = 2; D_TSR = 520 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Oraz grupa balis "G14" nadaje pakiet 66 (NID_TSR = 2)
    Oraz pociąg 5310 jedzie z prędkością 39,8 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje stan ostrzeżenia
    Oraz zanim pociąg znajdzie się na km 1,36, odcięcie trakcji jest wdrożone
    Oraz JRU zapisuje rekord 43 (M_TCO_COMMAND_STATE = 1)
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje nadzór prędkości maksymalnej
    Oraz odcięcie trakcji jest zwolnione
    Oraz DMI pokazuje stan ostrzeżenia
    Oraz JRU zapisuje rekord 43 (M_TCO_COMMAND_STATE = 0)

  @srs:3.13.10.4.1 @srs:3.13.10.4.10/eoa-t11 @srs:3.13.10.4.12/eoa-r2
  Scenariusz: W obszarze wstępnego wskazania hamowanie służbowe trwa, aż pociąg zwolni do prędkości drogowej
    Zakładając, że grupa balis "G18" nadaje pakiet 12 (V_MAIN = 60 km/h; L_ENDSECTION = 600 m)
    Oraz grupa balis "G18" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 60 km/h)
    Oraz pociąg 5310 jedzie z prędkością 66,5 km/h na km 1,77, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz pociąg mija grupę balis "G18"
    Wtedy hamowanie służbowe jest wdrożone
    Oraz w ciągu 15 s hamowanie służbowe jest zwolnione
    Oraz prędkość pociągu wynosi poniżej 61 km/h
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

  @srs:3.13.10.5.4/r1 @srs:3.13.10.5.7
  Scenariusz: Stan przekroczenia kończy się, gdy nadzór prędkości dojazdu zaczyna się poniżej tej prędkości
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Oraz grupa balis "G14" nadaje pakiet 66 (NID_TSR = 1)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 100 m; D_DP = 200 m; V_RELEASEDP = 40 km/h)
    Oraz pociąg 5310 jedzie z prędkością 32 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista nie zważa na sygnały
    Oraz pociąg mija grupę balis "G12"
    Wtedy DMI pokazuje stan przekroczenia prędkości
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje nadzór prędkości dojazdu
    Oraz DMI pokazuje stan wskazania

  @srs:3.13.10.3.5 @srs:3.13.10.4.16
  Scenariusz: Nadzór, który zaczyna się od nowa, wychodzi od stanu normalnego
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 150 m; D_DP = 100 m; V_RELEASEDP = 30 km/h)
    Wtedy DMI pokazuje stan wskazania
    Kiedy RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Oraz RBC nadaje wiadomość 6
    Oraz RBC nadaje wiadomość 18 (NID_EM = 1)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 600 m)
    Wtedy DMI pokazuje tryb FS
    Oraz DMI pokazuje nadzór prędkości docelowej
    Oraz DMI pokazuje stan normalny

  @srs:3.13.9.4.9
  Scenariusz: Prędkość dojazdu nie przekracza ograniczenia przed końcem zezwolenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 25 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 200 m; D_DP = 100 m; V_RELEASEDP = 40 km/h)
    Wtedy DMI pokazuje prędkość dojazdu 25 km/h
