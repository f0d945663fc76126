# language: pl
@card:srs/3.12.1.5
Funkcja: 3.12.1.5 Warunki na szlaku na interfejsie pojazdu
  Urządzenia pojazdu dostają każdy warunek z pozostałymi odległościami, a chwilę zadziałania wybierają same.
  Grupy są położone z dokładnością 30 m, więc bezpieczne czoła leżą od 30 do 45 m od rzeczywistego. Pociąg ma 200 m długości.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz położenie grupy balis "G12" jest podane z dokładnością 30 m
    Oraz położenie grupy balis "G14" jest podane z dokładnością 30 m

  @srs:3.12.1.5.b @srs:3.12.1.2.1
  Szablon scenariusza: Od km 1,3 do km 1,32: <funkcja>
    Zakładając, że grupa balis "G12" nadaje pakiet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m; M_TRACKCOND = <M_TRACKCOND>)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Oraz interfejs pojazdu pomija funkcję: <funkcja>
    Kiedy pociąg zostaje przetoczony na km 1,255
    Wtedy interfejs pojazdu zapowiada funkcję: <funkcja>
    Kiedy pociąg zostaje przetoczony na km 1,272
    Wtedy interfejs pojazdu nakazuje funkcję: <funkcja>
    Kiedy pociąg zostaje przetoczony na km <jeszcze>
    Wtedy interfejs pojazdu nakazuje funkcję: <funkcja>
    Kiedy pociąg zostaje przetoczony na km <już>
    Wtedy interfejs pojazdu pomija funkcję: <funkcja>

    @srs:3.12.1.2.1.3 @srs:3.12.1.3.a @srs:3.12.1.3.b
    Przykłady: Odcinek bez zasilania kończy się według minimalnego bezpiecznego czoła
      | M_TRACKCOND | funkcja                        | jeszcze | już   |
      | 3           | opuszczenie pantografu         | 1,347   | 1,368 |
      | 9           | wyłączenie wyłącznika głównego | 1,347   | 1,368 |

    @srs:3.12.1.3.c @srs:3.12.1.3.k @srs:3.12.1.3.l @srs:3.12.1.3.m @srs:3.12.1.3.n
    Przykłady: Pozostałe kończą się według minimalnego bezpiecznego końca pociągu
      | M_TRACKCOND | funkcja                                  | jeszcze | już   |
      | 5           | szczelność                               | 1,547   | 1,568 |
      | 6           | zakaz hamowania odzyskowego              | 1,547   | 1,568 |
      | 7           | zakaz służbowego hamowania wiroprądowego | 1,547   | 1,568 |
      | 10          | zakaz nagłego hamowania wiroprądowego    | 1,547   | 1,568 |
      | 8           | zakaz hamowania magnetycznego            | 1,547   | 1,568 |

  @srs:3.12.1.5.b
  Scenariusz: Odległość maleje w czasie jazdy, a brak zasięgu radiowego nie jest przekazywany
    Zakładając, że grupa balis "G12" nadaje pakiet 68:
      | D_TRACKCOND | L_TRACKCOND | M_TRACKCOND |
      | 100 m       | 50 m        | 4           |
      | 600 m       | 50 m        | 9           |
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy dopóki pociąg nie znajdzie się na km 1,7, interfejs pojazdu podaje, że na km 1,9 zaczyna się funkcja: wyłączenie wyłącznika głównego
    Oraz interfejs pojazdu pomija funkcję: opuszczenie pantografu

  @srs:3.12.1.2 @srs:3.12.1.2.1 @srs:3.12.1.3.g @srs:3.12.1.5.a @srs:3.12.1.5.b @srs:5.18.10.5
  Szablon scenariusza: Zmiana systemu zasilania na km 1,3: <system>
    Zakładając, że grupa balis "G12" nadaje pakiet 39 (D_TRACTION = 100 m; <dane>)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,255
    Wtedy interfejs pojazdu zapowiada funkcję: zmiana systemu zasilania (<dane>)
    Kiedy pociąg zostaje przetoczony na km 1,272
    Wtedy interfejs pojazdu nakazuje funkcję: zmiana systemu zasilania (<dane>)
    Oraz DMI pokazuje system zasilania: <system>

    Przykłady:
      | dane                             | system                      |
      | M_VOLTAGE = 0                    | brak sieci trakcyjnej       |
      | M_VOLTAGE = 1; NID_CTRACTION = 7 | 25 kV prądu przemiennego    |
      | M_VOLTAGE = 5; NID_CTRACTION = 9 | 600 lub 750 V prądu stałego |

  # Koniec pociągu na pewno minął km 1,5, gdy czoło jest około km 1,705. W 5 s pociąg przejeżdża 55 m.
  @srs:5.18.10.2 @srs:5.18.10.5 @srs:5.18.10.6
  Scenariusz: Nowy system zasilania jest zapowiadany i pokazywany do 5 s po przejeździe końca pociągu
    Zakładając, że grupa balis "G12" nadaje pakiet 39 (D_TRACTION = 300 m; M_VOLTAGE = 3; NID_CTRACTION = 999)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy zanim pociąg znajdzie się na km 1,43, DMI zapowiada system zasilania: 3 kV prądu stałego
    Oraz dopóki pociąg nie znajdzie się na km 1,455, DMI zapowiada system zasilania: 3 kV prądu stałego
    Oraz zanim pociąg znajdzie się na km 1,472, DMI pokazuje system zasilania: 3 kV prądu stałego
    Oraz dopóki pociąg nie znajdzie się na km 1,75, DMI pokazuje system zasilania: 3 kV prądu stałego
    Oraz zanim pociąg znajdzie się na km 1,78, DMI pomija system zasilania: 3 kV prądu stałego
    Oraz interfejs pojazdu pomija funkcję: zmiana systemu zasilania

  # Przy 40 km/h pociąg przejeżdża w 10 s 111 m. W rekordzie 21 symbole TC29 i TC30 mają wagi 128 i 256.
  @srs:5.18.10.3
  Scenariusz: Zapowiedź pojawia się 10 s wcześniej, trwa po zatrzymaniu i jest zapisywana
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G12" nadaje pakiet 39 (D_TRACTION = 300 m; M_VOLTAGE = 3; NID_CTRACTION = 999)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Wtedy dopóki pociąg nie znajdzie się na km 1,35, DMI pomija system zasilania: 3 kV prądu stałego
    Oraz w ciągu 0,8 s DMI zapowiada system zasilania: 3 kV prądu stałego
    Oraz JRU zapisuje rekord 21 (DMI_SYMB_STATUS_HIGH = 256)
    Kiedy maszynista zatrzymuje pociąg
    Oraz pociąg zatrzymuje się
    Wtedy przez 3 s DMI zapowiada system zasilania: 3 kV prądu stałego
    Kiedy pociąg zostaje przetoczony na km 1,48
    Wtedy JRU zapisuje rekord 21 (DMI_SYMB_STATUS_HIGH = 128)

  @srs:3.7.3.1.e @srs:3.12.1.3.h @srs:4.8.3/track-conditions.rbc
  Scenariusz: Nowa zmiana systemu zasilania zastępuje zapamiętaną, a zmianę prądu pozostawia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 39 (D_TRACTION = 50 m; M_VOLTAGE = 1; NID_CTRACTION = 7)
    Oraz RBC nadaje pakiet 40 (D_CURRENT = 700 m; M_CURRENT = 120)
    Wtedy DMI pokazuje system zasilania: 25 kV prądu przemiennego
    Oraz interfejs pojazdu podaje, że na km 1,7 zaczyna się funkcja: zmiana dozwolonego prądu
    Kiedy RBC nadaje pakiet 39 (D_TRACTION = 900 m; M_VOLTAGE = 2; NID_CTRACTION = 8)
    Wtedy interfejs pojazdu pomija funkcję: zmiana systemu zasilania (M_VOLTAGE = 1)
    Oraz interfejs pojazdu podaje, że na km 1,9 zaczyna się funkcja: zmiana systemu zasilania
    Oraz DMI pomija system zasilania: 25 kV prądu przemiennego
    Oraz DMI pomija system zasilania: 15 kV prądu przemiennego
    Oraz interfejs pojazdu zapowiada funkcję: zmiana dozwolonego prądu (M_CURRENT = 120)

  @srs:3.12.1.3.h @srs:3.12.1.2.1
  Scenariusz: Zmiana dozwolonego prądu na km 1,3
    Zakładając, że grupa balis "G12" nadaje pakiet 40 (D_CURRENT = 100 m; M_CURRENT = 250)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,255
    Wtedy interfejs pojazdu zapowiada funkcję: zmiana dozwolonego prądu (M_CURRENT = 250)
    Kiedy pociąg zostaje przetoczony na km 1,272
    Wtedy interfejs pojazdu nakazuje funkcję: zmiana dozwolonego prądu (M_CURRENT = 250)
    Oraz DMI pomija system zasilania: brak sieci trakcyjnej

  @srs:3.12.1.3.o @srs:3.12.1.2.1
  Scenariusz: Perony są podawane z wysokością i stroną
    Zakładając, że grupa balis "G12" nadaje pakiet 69:
      | D_TRACKCOND | L_TRACKCOND | M_PLATFORM | Q_PLATFORM |
      | 100 m       | 20 m        | 7          | 1          |
      | 600 m       | 200 m       | 2          | 0          |
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,255
    Wtedy interfejs pojazdu zapowiada funkcję: peron (M_PLATFORM = 7; Q_PLATFORM = 1)
    Kiedy pociąg zostaje przetoczony na km 1,547
    Wtedy interfejs pojazdu nakazuje funkcję: peron (M_PLATFORM = 7; Q_PLATFORM = 1)
    Kiedy pociąg zostaje przetoczony na km 1,568
    Wtedy interfejs pojazdu pomija funkcję: peron (M_PLATFORM = 7)
    Oraz interfejs pojazdu zapowiada funkcję: peron (M_PLATFORM = 2; Q_PLATFORM = 0)
    Oraz interfejs pojazdu podaje, że na km 1,9 zaczyna się funkcja: peron

  @srs:4.5.2/track-conditions
  Scenariusz: Warunki odebrane w trybie SR czekają na MA
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera funkcję Pomiń
    Kiedy RBC przygotowuje pakiet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 200 m; M_TRACKCOND = 3)
    Oraz RBC nadaje pakiet 39 (D_TRACTION = 50 m; M_VOLTAGE = 1; NID_CTRACTION = 7)
    Wtedy przez 3 s interfejs pojazdu pomija funkcję: opuszczenie pantografu
    Oraz DMI pomija system zasilania: 25 kV prądu przemiennego
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy interfejs pojazdu nakazuje funkcję: opuszczenie pantografu
    Oraz DMI pokazuje system zasilania: 25 kV prądu przemiennego

  Szablon scenariusza: Tryb SR i krótsze MA usuwają to, co leży dalej: <funkcja>
    Zakładając, że <czynność>
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet <pakiet>
    Oraz interfejs pojazdu zapowiada funkcję: <funkcja>
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy interfejs pojazdu zapowiada funkcję: <funkcja>
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 600 m)
    Wtedy interfejs pojazdu pomija funkcję: <funkcja>
    Kiedy RBC nadaje pakiet <pakiet>
    Wtedy interfejs pojazdu zapowiada funkcję: <funkcja>
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS
    Oraz interfejs pojazdu pomija funkcję: <funkcja>

    @srs:4.10/track-conditions @srs:A.3.4/track-conditions.a
    Przykłady:
      | funkcja                  | pakiet                                 | czynność               |
      | zmiana systemu zasilania | 39 (D_TRACTION = 800 m; M_VOLTAGE = 0) | pociąg jest typu "emu" |

    Przykłady: SRS nie zalicza peronu do zapamiętanych informacji
      | funkcja | pakiet                                                                       | czynność                                                                                  |
      | peron   | 69 (D_TRACKCOND = 800 m; L_TRACKCOND = 50 m; M_PLATFORM = 7; Q_PLATFORM = 1) | próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy |
