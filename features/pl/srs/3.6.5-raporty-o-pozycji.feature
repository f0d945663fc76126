# language: pl
@card:srs/3.6.5
Funkcja: 3.6.5 Raporty o pozycji i integralność pociągu
  Pociąg raportuje według parametrów z RBC oraz przy określonych zdarzeniach; w poziomie 3 ważna jest też jego integralność.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.6.5.1.5.a @srs:3.6.5.1.5.e @srs:3.6.5.1.7
  Scenariusz: Raport natychmiast i co zadany czas, aż do nowych parametrów
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz DMI pokazuje tryb FS
    Kiedy upływa 1 s
    Wtedy przez 10 s pociąg nie wysyła do RBC raportu o pozycji
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = 10 s; D_CYCLOC = nieskończoność; M_LOC = 0)
    Wtedy pociąg wysyła do RBC raport o pozycji
    Oraz 10 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC raport o pozycji
    Oraz 10 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC raport o pozycji

  @srs:3.6.5.1.5.b @srs:3.6.5.1.2.c @srs:3.6.5.1.2.f @srs:3.6.5.1.2.h
  Scenariusz: Raport co zadaną drogę
    Zakładając, że pociąg 5310 stoi na km 1,07, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = 100 m; M_LOC = 2)
    Oraz DMI pokazuje tryb FS
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,166, pociąg nie wysyła do RBC raportu o pozycji
    Oraz zanim pociąg znajdzie się na km 1,174, pociąg wysyła do RBC raport o pozycji (LRBG "A"; V_TRAIN = 6; Q_DIRTRAIN = 1)
    Oraz dopóki pociąg nie znajdzie się na km 1,266, pociąg nie wysyła do RBC raportu o pozycji
    Oraz zanim pociąg znajdzie się na km 1,276, pociąg wysyła do RBC raport o pozycji (LRBG "G12")

  Szablon scenariusza: Raport w zadanym miejscu: Q_LGTLOC = <status>
    Zakładając, że pociąg 5310 stoi na km 1,22, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2; D_LOC = 50 m; Q_LGTLOC = <status>)
    Oraz DMI pokazuje tryb FS
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Wtedy dopóki pociąg nie znajdzie się na km <przed>, pociąg nie wysyła do RBC raportu o pozycji
    Oraz zanim pociąg znajdzie się na km <za>, pociąg wysyła do RBC raport o pozycji

    @srs:3.6.5.1.5.c
    Przykłady: Maksymalne bezpieczne czoło i minimalny bezpieczny koniec pociągu na km 1,25
      | status | przed | za    |
      | 1      | 1,235 | 1,249 |
      | 0      | 1,451 | 1,48  |

  @srs:3.6.5.1.5.d @srs:3.6.5.1.4.a @srs:3.6.5.1.4.b
  Scenariusz: Raport przy grupie balis, przy zatrzymaniu i przy zmianie trybu
    Zakładając, że pociąg 5310 jedzie z prędkością 30 km/h na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 1)
    Oraz DMI pokazuje tryb FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy pociąg wysyła do RBC raport o pozycji (LRBG "G12")
    Kiedy maszynista zatrzymuje pociąg
    Wtedy pociąg wysyła do RBC raport o pozycji (V_TRAIN = 0)
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb SR)

  @srs:3.6.5.1.4.j
  Scenariusz: Bez parametrów pociąg raportuje przy każdej grupie balis
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera poziom 1
    Oraz maszynista wybiera poziom 2
    Oraz DMI pokazuje poziom 2 i tryb FS
    Kiedy maszynista jedzie z prędkością do 30 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,2, pociąg nie wysyła do RBC raportu o pozycji
    Oraz zanim pociąg znajdzie się na km 1,215, pociąg wysyła do RBC raport o pozycji (LRBG "G12")

  @srs:3.6.5.1.2.g @srs:3.6.5.1.4.c @srs:3.6.5.1.4.d @srs:3.6.5.2.1 @srs:3.6.5.2.3.a
  Scenariusz: Integralność potwierdza urządzenie albo maszynista, a jej utrata jest zgłaszana od razu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 3, w trybie FS
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 0)
    Wtedy pociąg wysyła do RBC raport o pozycji (poziom 3; Q_LENGTH = 1)
    Kiedy pojazd zgłasza utratę integralności pociągu
    Wtedy pociąg wysyła do RBC raport o pozycji (Q_LENGTH = 3)
    Kiedy pojazd zgłasza brak informacji o integralności pociągu
    Oraz maszynista wybiera funkcję Integralność pociągu
    Wtedy pociąg wysyła do RBC raport o pozycji (Q_LENGTH = 2)

  # Odometr podaje 115,55 m z niepewnością 15,2 m: 12 m dla grupy, 1 m dla jej odczytu i 2 % ze 110 m.
  @srs:3.6.5.1.2.a @srs:3.6.5.1.2.b @srs:3.6.4.2.a @srs:3.6.4.2.b
  Scenariusz: Raport podaje odległość od LRBG i niepewności, które obejmują jej zaokrąglenie
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wyznaczają przedział ufności
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy pociąg zostaje przetoczony na km 1,115
    Oraz RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 0)
    Wtedy pociąg wysyła do RBC raport o pozycji (D_LRBG = 116; L_DOUBTOVER = 16; L_DOUBTUNDER = 15)

  @srs:4.10/train-position @srs:5.4.3.2/A34.1
  Scenariusz: Pojazd przetoczony bez zasilania zgłasza pozycję z chwili wyłączenia
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wyznaczają przedział ufności
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy pociąg zostaje przetoczony na km 1,115
    Oraz maszynista wyłącza urządzenia ETCS
    Oraz pociąg zostaje przetoczony o 70 m do przodu
    Oraz maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 0; D_LRBG = 116; L_DOUBTOVER = 16)

  @srs:3.6.5.1.7
  Scenariusz: Nowe parametry kasują miejsca podane w poprzednich
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2; D_LOC = 150 m; Q_LGTLOC = 1)
    Oraz RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Wtedy przez 3 s DMI pokazuje tryb FS
    Kiedy maszynista doprowadza prędkość do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,19, pociąg nie wysyła do RBC raportu o pozycji

  @srs:4.9.1.3
  Scenariusz: Poziom 1 kasuje miejsca, w których pociąg miał wysłać raport
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2; D_LOC = 160 m; Q_LGTLOC = 1)
    Oraz upływa 2 s
    Oraz maszynista wybiera poziom 1
    Wtedy przez 3 s DMI pokazuje poziom 1 i tryb FS
    Kiedy maszynista wybiera poziom 2
    Wtedy pociąg wysyła do RBC raport o pozycji (poziom 2)
    Kiedy maszynista doprowadza prędkość do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,19, pociąg nie wysyła do RBC raportu o pozycji

  @srs:3.6.5.1.5.c
  Scenariusz: Miejsce jest zgłaszane, gdy mija je maksymalne bezpieczne czoło
    Zakładając, że położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2; D_LOC = 130 m; Q_LGTLOC = 1)
    Wtedy przez 3 s DMI pokazuje tryb FS
    Kiedy maszynista doprowadza prędkość do 20 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,255, pociąg nie wysyła do RBC raportu o pozycji
    Oraz zanim pociąg znajdzie się na km 1,272, pociąg wysyła do RBC raport o pozycji

  @srs:3.6.5.1.4.d
  Scenariusz: Utrata integralności jest zgłaszana raz za każdym razem
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 3, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz upływa 2 s
    Oraz pojazd zgłasza utratę integralności pociągu
    Wtedy pociąg wysyła do RBC raport o pozycji (Q_LENGTH = 3)
    Oraz przez 5 s pociąg nie wysyła do RBC raportu o pozycji
    Kiedy pojazd zgłasza integralność pociągu
    Oraz pojazd zgłasza utratę integralności pociągu
    Wtedy pociąg wysyła do RBC raport o pozycji (Q_LENGTH = 3)

  Szablon scenariusza: Potwierdzenie integralności wygasa wraz z danymi pociągu, dla których je podano
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 3, w trybie FS
    Kiedy pojazd zgłasza brak informacji o integralności pociągu
    Oraz maszynista wybiera funkcję Integralność pociągu
    Wtedy pociąg wysyła do RBC raport o pozycji (Q_LENGTH = 2)
    Kiedy <zdarzenie>
    Wtedy <wynik>

    Przykłady:
      | zdarzenie                         | wynik                                                    |
      | maszynista wprowadza dane pociągu | pociąg wysyła do RBC dane pociągu (Q_LENGTH = 0)         |
      | maszynista zamyka pulpit          | pociąg wysyła do RBC raport o końcu misji (Q_LENGTH = 0) |

  @srs:3.6.2.2.2.c
  Scenariusz: Wiele raportów o jednej grupie nie wypiera z pamięci grupy poprzedniej
    Zakładając, że pociąg 5310 stoi na km 1,22, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = 1 s; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz upływa 12 s
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 1500 m)
    Oraz RBC nadaje wiadomość 3 (NID_LRBG = 16367626)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,5

  @srs:3.6.5.2.3.b @srs:3.6.5.2.4 @srs:3.6.5.2.5
  Scenariusz: Bezpieczna długość pociągu rośnie od ostatniego potwierdzenia integralności
    # 200 m pociągu i 15,5 m niepewności: 12 m grupy balis, 1 m odczytu i 2% ze 125 m. Odometr zawyża drogę o 0,5%.
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wyznaczają przedział ufności
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 3, w trybie FS
    Oraz pociąg zostaje przetoczony na km 1,13
    Oraz DMI pokazuje tryb FS
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 0)
    Wtedy pociąg wysyła do RBC raport o pozycji (L_TRAININT = 216)
    Kiedy pojazd zgłasza brak informacji o integralności pociągu
    Oraz pociąg zostaje przetoczony o 50 m do przodu
    Wtedy pociąg wysyła do RBC raport o pozycji (L_TRAININT = 266)
