# language: pl
@card:srs/3.18.2
Funkcja: 3.18.2 Zmienne narodowe
  Zmienne narodowe obowiązują od podanego miejsca i w podanych krajach; poza nimi wracają wartości domyślne.
  Widać to po prędkości trybu UN, która domyślnie wynosi 100 km/h: pociąg jadący 37 km/h przekracza ograniczenie do 35 km/h.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.11.2.2.f @srs:3.11.7.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.8.1
  Scenariusz: Nowe wartości zaczynają obowiązywać w podanym miejscu
    Zakładając, że pociąg 5310 jedzie z prędkością 37 km/h na km 1,15, w poziomie 0, w trybie UN
    Oraz maszynista nie zważa na ograniczenia prędkości
    Oraz grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = 100 m; NID_C = 999; V_NVUNFIT = 35 km/h)
    Wtedy dopóki pociąg nie znajdzie się na km 1,29, DMI pokazuje stan normalny
    Oraz zanim pociąg znajdzie się na km 1,325, DMI pokazuje stan przekroczenia prędkości

  @srs:3.18.2.9
  Scenariusz: Nowy zestaw usuwa ten, który jeszcze nie zaczął obowiązywać
    Zakładając, że pociąg 5310 jedzie z prędkością 37 km/h na km 1,15, w poziomie 0, w trybie UN
    Oraz maszynista nie zważa na ograniczenia prędkości
    Oraz grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = 250 m; NID_C = 999; V_NVUNFIT = 25 km/h)
    Oraz grupa balis "G14" nadaje pakiet 3 (D_VALIDNV = 100 m; NID_C = 999; V_NVUNFIT = 35 km/h)
    Wtedy dopóki pociąg nie znajdzie się na km 1,49, DMI pokazuje stan normalny
    Oraz zanim pociąg znajdzie się na km 1,525, DMI pokazuje stan przekroczenia prędkości

  @srs:3.18.2.4 @srs:3.18.2.5 @srs:3.18.2.10
  Scenariusz: Grupa z kraju spoza listy przywraca wartości domyślne na stałe
    Zakładając, że grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; NID_C = 998; V_NVUNFIT = 35 km/h)
    Oraz grupa balis "G14" należy do kraju 998
    Oraz grupa balis "G16" należy do kraju 997
    Oraz pociąg 5310 jedzie z prędkością 37 km/h na km 1,15, w poziomie 0, w trybie UN
    Oraz maszynista nie zważa na ograniczenia prędkości
    Kiedy pociąg mija grupę balis "G14"
    Wtedy DMI pokazuje stan przekroczenia prędkości
    Kiedy pociąg mija grupę balis "G16"
    Wtedy dopóki pociąg nie znajdzie się na km 1,83, DMI pokazuje stan normalny

  @srs:3.18.2.7 @srs:3.18.2.9
  Scenariusz: Wyłączenie urządzeń zachowuje wartości obowiązujące, a usuwa oczekujące
    Zakładając, że grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; V_NVUNFIT = 35 km/h)
    Oraz grupa balis "G14" nadaje pakiet 3 (D_VALIDNV = 70 m; NID_C = 999; V_NVUNFIT = 80 km/h)
    Oraz pociąg 5310 stoi na km 1,45, w poziomie 0, w trybie UN
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 0
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb UN
    Oraz maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista doprowadza prędkość do 35 km/h
    Wtedy DMI pokazuje stan normalny
    Kiedy maszynista doprowadza prędkość do 37 km/h
    Wtedy DMI pokazuje stan przekroczenia prędkości

  @srs:3.18.2.9
  Scenariusz: Zestaw obowiązujący od razu kasuje zestaw, który jeszcze nie wszedł w życie
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC nadaje pakiet 3 (D_VALIDNV = 130 m; NID_C = 999; V_NVSUPOVTRP = 10 km/h)
    Oraz RBC nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; V_NVSUPOVTRP = 20 km/h)
    Oraz pociąg zostaje przetoczony na km 1,15
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h

  @srs:A.3.4/not-yet-applicable-national-values.a
  Szablon scenariusza: Krótsze zezwolenie, <L_ENDSECTION> m, kasuje zmienne ważne od 150 m tylko wtedy, gdy leżą za nim
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 3 (D_VALIDNV = 150 m; NID_C = 999; V_NVSUPOVTRP = 10 km/h)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = <L_ENDSECTION> m)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Oraz pociąg zostaje przetoczony na km 1,16
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną <prędkość> km/h

    Przykłady:
      | L_ENDSECTION | prędkość |
      | 140          | 30       |
      | 160          | 10       |

  @srs:3.18.2.10 @srs:A.3.5.1
  Scenariusz: Zmienne, które weszły w życie w danym miejscu, nie wracają, gdy zakończył je inny kraj
    Zakładając, że grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = 50 m; NID_C = 999; V_NVSUPOVTRP = 10 km/h)
    Oraz grupa balis "G14" należy do kraju 998
    Oraz pociąg 5310 stoi na km 1,42, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 30 km/h

  @srs:3.17.2.4 @srs:3.17.2.6
  Scenariusz: Gdy zmienne narodowe nie są już używane, grupa innego kraju nie obniża wersji
    Zakładając, że grupa balis "G12" należy do kraju 998
    Oraz grupa balis "G14" należy do kraju 998
    Oraz grupa balis "G14" ma wersję systemu 1.0
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy przez 7 s JRU nie zapisuje stanu ogólnego (wersja systemu 1)

  @srs:3.18.2.11
  Scenariusz: Trwający nadzór czasu przejmuje nową wartość, lecz nie zaczyna się od nowa
    Zakładając, że pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Oraz grupa balis "G12" nadaje pakiet 3 (D_VALIDNV = teraz; NID_C = 999; T_NVOVTRP = 20 s)
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz maszynista jedzie z prędkością do 15 km/h
    Oraz pociąg mija grupę balis "G12"
    Wtedy 20 s po zmianie trybu DMI nie pokazuje symbolu aktywnej funkcji Pomiń
