# language: pl
@card:srs/5.4
Funkcja: 5.4 Rozpoczęcie i zakończenie misji
  Kolejność pytań do maszynisty i rozmowa z RBC przy pozycji ważnej, nieważnej i nieznanej (5.4, 5.5, 4.11).

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:5.4.3.2/S0 @srs:5.4.3.2/S1.1 @srs:5.4.3.2/S1.4 @srs:5.4.3.2/D2.2 @srs:5.4.3.2/S2.1 @srs:5.4.3.2/S2.4 @srs:5.4.3.2/S12
  @srs:5.4.3.2/D12.2 @srs:5.4.3.2/S13 @srs:5.4.3.2/D10.2 @srs:5.4.3.2/S20 @srs:3.18.4.2.1
  Szablon scenariusza: Pierwsza misja w poziomie <poziom>
    Zakładając, że pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Wtedy DMI czeka na wprowadzenie: Identyfikator maszynisty
    Kiedy maszynista wprowadza identyfikator maszynisty
    Wtedy DMI czeka na wprowadzenie: Poziom
    Kiedy maszynista wybiera poziom <poziom>
    Wtedy DMI czeka na wprowadzenie: Dane pociągu
    Kiedy maszynista wprowadza dane pociągu
    Wtedy DMI czeka na wprowadzenie: Numer pociągu
    Oraz DMI nie udostępnia funkcji Start
    Kiedy maszynista wprowadza numer pociągu
    Oraz maszynista wybiera funkcję Start
    Wtedy DMI żąda potwierdzenia trybu <tryb>
    Oraz DMI pokazuje tryb SB
    Kiedy maszynista potwierdza tryb <tryb>
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>

    @srs:4.6.2/SB-UN @srs:4.6.2/SB-SN @srs:4.6.3/58 @srs:4.6.3/60 @srs:4.7.2/in-ack-unfitted-mode @srs:4.7.2/in-ack-sn-mode
    @srs:5.4.3.2/S20.1
    @srs:5.4.3.2/S20.2 @srs:5.4.3.2/S22 @srs:5.4.3.2/S22.1 @srs:5.4.3.2/S23 @srs:5.4.3.2/S23.1
    Przykłady:
      | poziom | tryb |
      | 0      | UN   |
      | NTC    | SN   |

  @srs:5.4.3.2/S2.3 @srs:5.4.3.2/A31 @srs:5.4.3.2/A34.1 @srs:5.4.3.2/S11 @srs:5.4.3.2/S20.4 @srs:5.4.3.2/S21 @srs:5.4.3.2/S21.1
  @srs:5.4.3.2/S24.1 @srs:3.8.2.7 @srs:3.8.2.8.a @srs:3.5.6.1.b
  Scenariusz: Pierwsza misja w poziomie 2, z nieznaną pozycją
    Zakładając, że RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Kiedy maszynista wybiera poziom 2
    Wtedy DMI czeka na wprowadzenie: Dane RBC
    Kiedy maszynista wprowadza dane RBC
    Wtedy urządzenia pokładowe żądają rejestracji w sieci GSM-R
    Oraz w ciągu 10 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 2; LRBG nieznana)
    Kiedy maszynista wprowadza dane pociągu
    Oraz maszynista wprowadza numer pociągu
    Wtedy pociąg wysyła do RBC dane pociągu (L_TRAIN = 200)
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 1)
    Oraz DMI nie żąda żadnego potwierdzenia
    Kiedy RBC nadaje wiadomość 2 (D_SR = nieskończoność)
    Oraz maszynista potwierdza tryb SR
    Wtedy DMI pokazuje poziom 2 i tryb SR

  @srs:5.4.3.2/D3.1 @srs:5.4.3.2/D7.1 @srs:5.4.3.2/A33.1 @srs:5.4.3.2/S21.3 @srs:4.6.2/SB-FS @srs:4.6.3/10 @srs:5.5.2.1.1
  @srs:5.5.3.1.3.Step2 @srs:5.5.3.1.3.Step4 @srs:5.12.2.3
  Scenariusz: Koniec misji i następna, z ważną pozycją
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy maszynista zamyka pulpit
    Wtedy pociąg wysyła do RBC raport o końcu misji (tryb SB)
    Oraz w ciągu 3 s pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz w ciągu 6 s pociąg nie ma sesji z RBC
    Kiedy RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 1; LRBG "A")
    Kiedy maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2
    Oraz maszynista wybiera funkcję Start
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje poziom 2 i tryb FS

  @srs:5.4.3.2/S21.2 @srs:5.4.3.2/S25 @srs:5.4.3.2/S25.1 @srs:4.6.2/SB-LS @srs:5.19.5.1 @srs:5.19.5.2
  @srs:4.7.2/in-ack-limited-supervision-mode
  Scenariusz: Misja zaczyna się w trybie LS po potwierdzeniu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz upływa 5 s
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2
    Oraz maszynista wybiera funkcję Start
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI żąda potwierdzenia trybu LS
    Oraz DMI pokazuje tryb SB
    Kiedy maszynista potwierdza tryb LS
    Wtedy DMI pokazuje tryb LS

  @srs:5.12.2.5 @srs:3.6.5.1.1 @srs:3.6.5.1.2.d @srs:3.6.5.1.2.e
  Scenariusz: Po zmianie kabiny czoło jest na drugim końcu pociągu, przed grupą balis
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz upływa 5 s
    Kiedy maszynista otwiera pulpit w drugiej kabinie
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 1; LRBG "A"; Q_DIRLRBG = 0; Q_DLRBG = 0)

  @srs:3.6.3.2.5
  Scenariusz: Gdy ostatnia grupa balis leży przed czołem, zezwolenie ma przesunięty punkt odniesienia
    Zakładając, że grupa balis "G30" leży na km 3,2
    Oraz pociąg 5310 stoi na km 2,9, w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz upływa 5 s
    Oraz dyżurny ruchu nastawia przebieg od semafora "R"
    Kiedy maszynista otwiera pulpit w drugiej kabinie
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2
    Oraz maszynista wybiera funkcję Start
    Wtedy RBC wysyła do pociągu wiadomość 33
    Oraz DMI żąda potwierdzenia trybu OS
    Kiedy maszynista potwierdza tryb OS
    Oraz maszynista jedzie z prędkością do 30 km/h
    Wtedy zanim pociąg znajdzie się na km 2,4, DMI pokazuje tryb FS
    Oraz żadne hamowanie nie zostaje wdrożone

  @srs:5.4.3.2/S2.2 @srs:5.4.3.2/A34.1 @srs:4.10/train-position
  Szablon scenariusza: Po wyłączeniu zasilania pozycja jest nieważna, a RBC odpowiada wiadomością <odpowiedź>
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Kiedy maszynista wprowadza identyfikator maszynisty
    Wtedy DMI czeka na wprowadzenie: Poziom
    Kiedy maszynista wybiera poziom 2
    Wtedy DMI czeka na wprowadzenie: Dane RBC
    Kiedy maszynista wprowadza dane RBC
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 0; LRBG "A")
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość <odpowiedź>
    Oraz maszynista wprowadza dane pociągu
    Oraz maszynista wprowadza numer pociągu
    Wtedy pociąg wysyła do RBC dane pociągu
    Kiedy RBC nadaje wiadomość 8
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb SR; <raport>)

    @srs:5.4.3.2/A35 @srs:5.4.3.2/A24 @srs:5.4.3.3/A35 @srs:5.4.3.3/A24 @srs:4.8.4/train-accepted
    @srs:4.8.4/som-position-report-confirmed-by-rbc
    Przykłady:
      | odpowiedź | raport        |
      | 43        | LRBG "A"      |
      | 41        | LRBG nieznana |

  @srs:5.4.3.2/A39 @srs:5.4.3.2/A40 @srs:3.5.5.1.c @srs:4.7.2/out-train-is-rejected @srs:4.8.4/train-rejected
  Scenariusz: RBC odrzuca pociąg
    Zakładając, że RBC odrzuca pociągi o nieznanej pozycji
    Oraz pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Oraz maszynista otwiera pulpit
    Kiedy maszynista zgłasza się w poziomie 2
    Wtedy w ciągu 20 s DMI pokazuje komunikat systemowy: pociąg odrzucony
    Oraz pociąg wysyła do RBC zgłoszenie zakończenia sesji

  @srs:3.15.8.2 @srs:4.11.1.1 @srs:3.5.6.1.a @srs:3.5.6.2 @srs:4.10/rbc-id-phone-number @srs:4.10/radio-network-id
  Scenariusz: Detektor potwierdza, że pojazd stał: pozycja, poziom i dane RBC są ważne
    Zakładając, że pojazd ma detektor ruchu przy wyłączonym zasilaniu
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista wyłącza urządzenia ETCS
    Kiedy maszynista otwiera pulpit
    Wtedy urządzenia pokładowe żądają rejestracji w sieci GSM-R
    Kiedy upływa 2 s
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 1; LRBG "A")

  @srs:4.11.1.3
  Scenariusz: Pojazd przetoczony bez zasilania: ponowne wyłączenie tego nie ukrywa
    Zakładając, że pojazd ma detektor ruchu przy wyłączonym zasilaniu
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista wyłącza urządzenia ETCS
    Kiedy pociąg zostaje przetoczony o 10 m do przodu
    Oraz pociąg zostaje przetoczony o 10 m do tyłu
    Oraz maszynista otwiera pulpit
    Oraz maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy DMI czeka na wprowadzenie: Poziom
    Kiedy maszynista wybiera poziom 2
    Oraz maszynista wprowadza dane RBC
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 0)

  @srs:3.5.3.7.a.1 @srs:3.5.3.7.a.3 @srs:A.3.1/connection-attempts @srs:5.4.3.2/A32.1 @srs:5.4.3.2/A32.3 @srs:5.4.5.3.h
  @srs:3.5.7.5/1
  @srs:3.5.3.4.g
  Scenariusz: Po trzech nieudanych próbach połączenia misja zaczyna się w trybie SR
    Zakładając, że RBC ulega awarii
    Oraz pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Oraz maszynista otwiera pulpit
    Kiedy maszynista zgłasza się w poziomie 2
    Wtedy w ciągu 15 s urządzenia pokładowe próbują połączyć się z RBC
    Oraz w ciągu 4 s urządzenia pokładowe próbują połączyć się z RBC
    Oraz w ciągu 4 s urządzenia pokładowe próbują połączyć się z RBC
    Oraz przez 10 s urządzenia pokładowe nie próbują połączyć się z RBC
    Oraz DMI pokazuje symbol utraty połączenia radiowego
    Kiedy RBC wznawia pracę
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Wtedy DMI pokazuje poziom 2 i tryb SR
    Oraz w ciągu 10 s pociąg ma sesję z RBC

  @srs:5.4.3.2/D7.2 @srs:5.4.3.2/A29 @srs:4.7.2/out-radio-network-registration-failed
  Scenariusz: Bez sieci radiowej maszynista dowiaduje się o nieudanej rejestracji
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pojazd ma detektor ruchu przy wyłączonym zasilaniu
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista wyłącza urządzenia ETCS
    Oraz sieć GSM-R ulega awarii
    Kiedy maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy w ciągu 60 s DMI pokazuje komunikat systemowy: nieudana rejestracja w sieci radiowej
    Oraz urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:3.5.5.1.d
  Scenariusz: Zamknięcie pulpitu przed rozpoczęciem misji kończy sesję
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 2, w trybie SB
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista zamyka pulpit
    Wtedy pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz pociąg nie wysyła do RBC raportu o końcu misji

  @srs:5.4.3.2/S24.2 @srs:5.4.3.3/E10-E32 @srs:3.6.2.2.2.1
  Scenariusz: Pozycja, która przy rozpoczęciu misji jest nadal nieważna, zostaje skasowana
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz maszynista wybiera poziom 2
    Oraz maszynista wprowadza dane RBC
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji (LRBG nieznana)

  @srs:5.4.3.2/A24 @srs:5.4.3.2/A35
  Szablon scenariusza: Wiadomość <pierwszy> od RBC rozstrzyga o pozycji od razu i dla następnego rozpoczęcia misji
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Oraz maszynista wybiera poziom 2
    Oraz maszynista wprowadza dane RBC
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = 0)
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość <pierwszy>
    Oraz upływa 2 s
    Oraz maszynista wprowadza dane pociągu
    Oraz maszynista wprowadza numer pociągu
    Wtedy <wynik>
    Kiedy RBC znów nadaje prawidłowo
    Oraz upływa 2 s
    Oraz maszynista zamyka pulpit
    Wtedy w ciągu 15 s pociąg nie ma sesji z RBC
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji przy starcie misji (Q_STATUS = <Q_STATUS>)

    Przykłady:
      | pierwszy | wynik                                             | Q_STATUS |
      | 43       | pociąg wysyła do RBC dane pociągu (LRBG "A")      | 1        |
      | 41       | pociąg wysyła do RBC dane pociągu (LRBG nieznana) | 2        |

  @srs:3.6.2.2.2.c @srs:5.4.3.2/A24
  Scenariusz: Po skasowaniu pozycji dane odnoszące się do dawnej LRBG są odrzucane
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = koniec)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 15 (L_ENDSECTION = 1000 m)
    Oraz RBC nadaje wiadomość 3 (NID_LRBG = 16367626)
    Wtedy przez 3 s DMI pokazuje tryb SR

  @srs:4.11.1.1 @srs:5.4.3.2/D2.1
  Scenariusz: Po postoju bez zasilania nie trzeba ponownie wprowadzać poziomu
    Zakładając, że pojazd ma detektor ruchu przy wyłączonym zasilaniu
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy DMI pokazuje poziom 1 i tryb SB
    Oraz DMI udostępnia funkcję Dane pociągu

  @srs:5.4.5.1
  Scenariusz: Gdy sesja wygaśnie, zanim RBC oceni pozycję, procedura toczy się dalej bez niej
    Zakładając, że pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Oraz maszynista wybiera poziom 2
    Oraz maszynista wprowadza dane RBC
    Wtedy w ciągu 15 s pociąg wysyła do RBC potwierdzenie nawiązania sesji
    Kiedy sieć GSM-R ulega awarii
    Wtedy przez 200 s DMI nie udostępnia funkcji Dane pociągu
    Oraz w ciągu 110 s DMI udostępnia funkcję Dane pociągu

  @srs:3.5.7.5/3 @srs:3.5.7.5/lost-none
  Scenariusz: Symbol nieudanych wywołań znika, gdy misja zaczyna się w innym poziomie
    Zakładając, że RBC ulega awarii
    Oraz pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy w ciągu 30 s DMI pokazuje symbol utraty połączenia radiowego
    Kiedy maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Wtedy DMI nie pokazuje symbolu utraty połączenia radiowego

  @srs:3.5.7.5/4 @srs:3.5.7.5/5
  Scenariusz: Znika też na dobre, gdy późniejsze wywołanie się powiedzie
    Zakładając, że RBC ulega awarii
    Oraz pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy w ciągu 30 s DMI pokazuje symbol utraty połączenia radiowego
    Kiedy RBC wznawia pracę
    Oraz maszynista wybiera poziom 2
    Oraz maszynista wprowadza dane RBC
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji przy starcie misji
    Kiedy RBC nadaje pakiet 42 (Q_DIR = 2; Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Oraz DMI nie pokazuje symbolu utraty połączenia radiowego

  @srs:5.4.3.2/A29
  Scenariusz: Rejestracja zlecona przez maszynistę kończy się niepowodzeniem po 40 s, a procedura toczy się dalej
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz sieć GSM-R ulega awarii
    Oraz pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy przez 36 s DMI nie pokazuje komunikatu systemowego: nieudana rejestracja w sieci radiowej
    Oraz w ciągu 6 s DMI pokazuje komunikat systemowy: nieudana rejestracja w sieci radiowej
    Oraz DMI udostępnia funkcję Dane pociągu
    Kiedy sieć GSM-R wznawia pracę
    Wtedy przez 8 s urządzenia pokładowe nie próbują połączyć się z RBC

  Scenariusz: Sesja, której RBC nie zamyka, jest kończona 15 s po otwarciu pulpitu
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy maszynista zamyka pulpit
    Wtedy w ciągu 15 s pociąg nie ma sesji z RBC
    Kiedy RBC wysyła odtąd tylko to, co podaje próba
    Oraz pojazd zgłasza sygnał uśpienia
    Wtedy w ciągu 15 s pociąg ma sesję z RBC
    Kiedy maszynista otwiera pulpit
    Wtedy przez 13 s pociąg nie wysyła do RBC zgłoszenia zakończenia sesji
    Oraz w ciągu 4 s pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz w ciągu 5 s DMI czeka na wprowadzenie: Identyfikator maszynisty

  @srs:5.5.4.1.1 @srs:5.4.3.2/S0
  Scenariusz: Otwarcie pulpitu nie przerywa powtarzania raportu o końcu misji
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista zamyka pulpit
    Wtedy pociąg wysyła do RBC raport o końcu misji
    Kiedy maszynista otwiera pulpit
    Wtedy przez 40 s pociąg nie wysyła do RBC zgłoszenia zakończenia sesji
    Oraz DMI nie udostępnia funkcji Identyfikator maszynisty

  @srs:5.5.4.1.1 @srs:5.5.4.1.1.1 @srs:5.5.2.3.1
  Scenariusz: Zakończenie misji bez odpowiedzi jest powtarzane trzy razy
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy pociąg wysyła do RBC żądanie jazdy manewrowej
    Kiedy RBC nadaje wiadomość 28
    Wtedy pociąg wysyła do RBC raport o końcu misji (tryb SH)
    Oraz 15 s po zmianie trybu pociąg wysyła do RBC raport o końcu misji
    Oraz 30 s po zmianie trybu pociąg wysyła do RBC raport o końcu misji
    Oraz 45 s po zmianie trybu pociąg wysyła do RBC raport o końcu misji
    Oraz 60 s po zmianie trybu pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz pociąg nie wysyła do RBC raportu o końcu misji
