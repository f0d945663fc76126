# language: pl
@card:srs/5.10
Funkcja: 5.10 Warunkowa zmiana poziomu i zmiana przez maszynistę
  Wybór poziomu z tabeli priorytetów. M_LEVELTR koduje poziomy 0, NTC, 1, 2 i 3 liczbami od 0 do 4.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  Szablon scenariusza: Polecenie warunkowe w poziomie 1 prowadzi do poziomu <poziom>
    Zakładając, że liczba radiotelefonów ETCS w pojeździe wynosi 0
    Oraz <warunek>
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>

    @srs:5.10.3.14.1 @srs:5.10.3.14.2 @srs:5.10.3.14.3 @srs:4.8.3/conditional-level-transition-order.balise
    Przykłady: Bieżący poziom jest na liście albo go nie ma
      | warunek                                                                         | poziom | tryb |
      | grupa balis "G12" nadaje pakiet 46 (M_LEVELTR = 0; M_LEVELTR = 2)               | 1      | FS   |
      | grupa balis "G12" nadaje pakiet 46 (M_LEVELTR = 0; M_LEVELTR = 1; NID_NTC = 26) | 0      | UN   |

    @srs:5.10.2.4.1 @srs:5.10.2.7
    Przykłady: Pojazd nie ma radia ani systemu narodowego 9
      | warunek                                                                                       | poziom | tryb |
      | grupa balis "G12" nadaje pakiet 46 (M_LEVELTR = 3; M_LEVELTR = 1; NID_NTC = 9; M_LEVELTR = 0) | 0      | UN   |
      | grupa balis "G12" nadaje pakiet 46 (M_LEVELTR = 1; NID_NTC = 9; M_LEVELTR = 4; M_LEVELTR = 3) | 2      | FS   |

  @srs:4.8.3/note-11 @srs:4.7.2/out-level-transition-announcement
  Scenariusz: Polecenie warunkowe jest odrzucane, gdy zapowiedziano zmianę poziomu
    Zakładając, że grupa balis "A" nadaje pakiet 41 (D_LEVELTR = 1000 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G12" nadaje pakiet 46 (M_LEVELTR = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI zapowiada poziom NTC

  @srs:5.10.2.8 @srs:5.10.3.14.4 @srs:3.18.4.2.5
  Scenariusz: Maszynista wybiera tylko poziomy z tabeli priorytetów
    Zakładając, że grupa balis "G12" nadaje pakiet 46 (M_LEVELTR = 2; M_LEVELTR = 0)
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera poziom NTC
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Kiedy maszynista wybiera poziom 0
    Wtedy DMI pokazuje poziom 0 i tryb UN

  @srs:4.7.2/in-rbc-contact @srs:5.10.3.15.2 @srs:5.10.3.15.2.a @srs:5.10.3.15.2.b @srs:5.10.3.15.3 @srs:3.5.3.4.d
  @srs:3.6.5.1.4.g
  Scenariusz: Zmiana poziomu przez maszynistę otwiera sesję i jest zgłaszana do RBC
    Zakładając, że RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 0,5, w poziomie 1, w trybie SR
    Kiedy maszynista wybiera poziom 2
    Wtedy DMI czeka na wprowadzenie: Dane RBC
    Oraz urządzenia pokładowe nie próbują połączyć się z RBC
    Kiedy maszynista wprowadza dane RBC
    Wtedy w ciągu 10 s pociąg ma sesję z RBC
    Kiedy upływa 3 s
    Oraz maszynista wybiera poziom 1
    Wtedy pociąg wysyła do RBC raport o pozycji (poziom 1)
    Kiedy dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 6 s pociąg nie ma sesji z RBC
    Kiedy upływa 2 s
    Oraz maszynista wybiera poziom 2
    Wtedy w ciągu 10 s pociąg ma sesję z RBC

  @srs:5.10.4.1.a
  Scenariusz: Żądanie potwierdzenia pojawia się, gdy jego miejsce mija maksymalne bezpieczne czoło
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = 220 m; M_LEVELTR = 0; L_ACKLEVELTR = 100 m)
    Wtedy DMI zapowiada poziom 0
    Oraz DMI nie żąda żadnego potwierdzenia
    Kiedy pociąg zostaje przetoczony na km 1,27
    Wtedy DMI żąda potwierdzenia przejścia do poziomu 0

  @srs:5.10.4.1 @srs:5.10.4.4/from-L1 @srs:5.10.4.4/from-L0
  Scenariusz: Każda z dwóch zmian poziomu jest potwierdzana osobno
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G14" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Oraz maszynista potwierdza przejście do poziomu 0
    Oraz pociąg mija grupę balis "G14"
    Wtedy DMI żąda potwierdzenia przejścia do poziomu NTC

  @srs:5.10.1.6 @srs:5.10.4.1.a
  Scenariusz: Nowe polecenie wycofuje żądanie dla poprzedniego i przynosi własne
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = 300 m; M_LEVELTR = 0; L_ACKLEVELTR = 300 m)
    Wtedy DMI żąda potwierdzenia przejścia do poziomu 0
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = 300 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Wtedy DMI zapowiada poziom 1
    Kiedy upływa 1 s
    Wtedy DMI nie żąda żadnego potwierdzenia
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = 300 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 300 m)
    Wtedy DMI żąda potwierdzenia przejścia do poziomu NTC

  Scenariusz: Otwarte jeszcze żądanie kończy się z zamknięciem pulpitu
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Wtedy DMI żąda potwierdzenia przejścia do poziomu 0
    Kiedy maszynista zamyka pulpit
    Wtedy DMI jest wygaszone
    Kiedy maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
    Oraz przez 6 s DMI nie żąda żadnego potwierdzenia
    Oraz żadne hamowanie nie zostaje wdrożone

  Scenariusz: Żądanie dla drugiej zmiany poziomu zastępuje jeszcze otwarte
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Wtedy DMI żąda potwierdzenia przejścia do poziomu 0
    Kiedy RBC nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Wtedy DMI żąda potwierdzenia przejścia do poziomu NTC
    Kiedy maszynista potwierdza przejście do poziomu NTC
    Oraz upływa 1 s
    Wtedy przez 3 s DMI nie żąda żadnego potwierdzenia

  @srs:3.18.4.3.3 @srs:4.7.2/in-rbc-contact
  Szablon scenariusza: Dane RBC są dostępne tylko do chwili ich wprowadzenia albo dopóki są potrzebne
    Zakładając, że RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 0,5, w poziomie 1, w trybie SR
    Kiedy maszynista wybiera poziom 2
    Wtedy DMI udostępnia funkcję Dane RBC
    Kiedy <czynność>
    Wtedy DMI nie udostępnia funkcji Dane RBC

    Przykłady:
      | czynność                      |
      | maszynista wprowadza dane RBC |
      | maszynista wybiera poziom 1   |

  @srs:5.4.3.3/S10-S20 @srs:5.10.3.15.2.b
  Scenariusz: Ponowne wprowadzenie poziomu przy rozpoczęciu misji unieważnia dane RBC
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 2, w trybie SB
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera poziom 1
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz maszynista wybiera poziom 2
    Wtedy DMI czeka na wprowadzenie: Dane RBC
    Oraz urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:5.10.4.1.b @srs:5.10.4.4/from-L3 @srs:4.7.2/in-ack-level-transition
  Szablon scenariusza: Wyjazd z poziomu 3 do poziomu <poziom>
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = <status>; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 3, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz <skutek>

    Przykłady:
      | status | poziom | tryb | skutek                                        |
      | 0      | 0      | UN   | DMI żąda potwierdzenia przejścia do poziomu 0 |
      | 3      | 2      | FS   | DMI nie żąda żadnego potwierdzenia            |
