# language: pl
@card:srs/4.4.8
Funkcja: 4.4.8 Jazda manewrowa i manewry pasywne
  Granice rejonu manewrowego, żądanie trybu SH w poziomie 2 i zmiana kabiny bez kończenia manewrów.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:4.4.8.1.2 @srs:4.4.8.1.7.1 @srs:4.4.8.1.1.a @srs:A.3.2/V_NVSHUNT @srs:4.6.2/SH-SB @srs:4.6.3/19 @srs:5.4.3.2/S10.1
  Scenariusz: Manewry bez danych pociągu; kończy się je na postoju
    Zakładając, że pociąg 5310 stoi na km 0,5 z wyłączonymi urządzeniami ETCS
    Oraz maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 1
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy DMI pokazuje tryb SH
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 30 km/h
    Kiedy maszynista doprowadza prędkość do 10 km/h
    Oraz maszynista naciska nieaktywny przycisk Koniec jazdy manewrowej
    Wtedy DMI pokazuje tryb SH
    Kiedy maszynista zatrzymuje pociąg
    Oraz maszynista wybiera funkcję Koniec jazdy manewrowej
    Wtedy DMI pokazuje tryb SB

  Szablon scenariusza: Informacja dla manewrów Q_ASPECT = <status> w poziomie <poziom>, w trybie <tryb>
    Zakładając, że grupa balis "G12" nadaje pakiet 132 (Q_ASPECT = <status>)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie <poziom>, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb <nowy tryb>

    @srs:4.4.8.1.1.c @srs:4.6.2/SH-TR @srs:4.6.3/49 @srs:4.8.3/danger-for-sh.balise @srs:4.8.3/note-13 @srs:4.8.4/danger-for-sh
    Przykłady:
      | poziom | tryb | status | nowy tryb |
      | 1      | SH   | 0      | TR        |
      | 1      | SH   | 1      | SH        |
      | 0      | SH   | 0      | SH        |
      | 1      | SR   | 0      | SR        |

  @srs:5.8.3.1.b @srs:5.8.4.1.d
  Scenariusz: Funkcja Pomiń pozwala minąć jedną grupę zakazującą manewrów
    Zakładając, że grupa balis "G12" nadaje pakiet 132 (Q_ASPECT = 0)
    Oraz grupa balis "G14" leży na km 1,25
    Oraz grupa balis "G14" nadaje pakiet 132 (Q_ASPECT = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie SH
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje tryb SH
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb SH
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,27
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: rozkaz zatrzymania w trybie SH

  @srs:4.4.8.1.1.b @srs:4.6.3/6 @srs:4.6.3/52 @srs:5.6.2.2/A045 @srs:5.6.2.2/S050.1 @srs:4.8.4/sh-authorised
  Scenariusz: RBC zezwala na manewry z listą grup balis
    Zakładając, że pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy pociąg wysyła do RBC żądanie jazdy manewrowej (LRBG "A")
    Oraz DMI pokazuje tryb FS
    Kiedy RBC przygotowuje pakiet 49 (NID_BG = 12)
    Oraz RBC nadaje wiadomość 28
    Wtedy DMI pokazuje tryb SH
    Kiedy pociąg zostaje przetoczony na km 1,39
    Wtedy DMI pokazuje tryb SH
    Kiedy pociąg zostaje przetoczony na km 1,42
    Wtedy DMI pokazuje tryb TR

  @srs:5.6.2.2/S050.2 @srs:5.6.2.2/A220 @srs:4.7.2/out-shunting-refused-by-rbc @srs:4.8.4/sh-refused
  Scenariusz: RBC odmawia trybu SH
    Zakładając, że RBC odmawia jazdy manewrowej
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy DMI pokazuje komunikat systemowy: odmowa trybu SH
    Oraz DMI pokazuje tryb FS

  @srs:5.6.4.1.1 @srs:5.6.4.1.2 @srs:4.7.2/out-shunting-request-not-answered-by-rbc @srs:A.3.1/message-repetitions
  @srs:A.3.1/repetition-wait
  Scenariusz: Żądanie bez odpowiedzi jest powtarzane trzy razy co 15 s
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy pociąg wysyła do RBC żądanie jazdy manewrowej
    Oraz przez 13 s pociąg nie wysyła do RBC żądania jazdy manewrowej
    Oraz w ciągu 2,5 s pociąg wysyła do RBC żądanie jazdy manewrowej
    Oraz przez 14,5 s pociąg nie wysyła do RBC żądania jazdy manewrowej
    Oraz w ciągu 2 s pociąg wysyła do RBC żądanie jazdy manewrowej
    Oraz w ciągu 16,5 s pociąg wysyła do RBC żądanie jazdy manewrowej
    Oraz przez 13 s DMI nie pokazuje komunikatu systemowego: nieudane żądanie trybu SH
    Oraz w ciągu 3,5 s DMI pokazuje komunikat systemowy: nieudane żądanie trybu SH
    Oraz pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz pociąg nie wysyła do RBC żądania jazdy manewrowej

  @srs:4.4.8.1.5 @srs:4.8.4/note-7 @srs:4.8.4/level-transition-order
  Scenariusz: Zmiana poziomu czeka na koniec manewrów
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie SH
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje poziom 1 i tryb SH
    Kiedy maszynista wybiera funkcję Koniec jazdy manewrowej
    Wtedy według JRU urządzenia pokładowe są w poziomie 0, w trybie SB

  @srs:4.6.2/PS-SH @srs:4.6.3/23 @srs:4.6.3/27 @srs:4.4.20.1.5 @srs:4.4.20.1.6 @srs:4.4.20.1.7 @srs:4.4.20.1.8 @srs:4.4.20.3.1
  @srs:5.12.4.2.1 @srs:5.12.4.2.2
  Scenariusz: Utrzymanie jazdy manewrowej wystarcza na jedną zmianę kabiny
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie SH
    Oraz pojazd zgłasza sygnał manewrów pasywnych
    Kiedy maszynista wybiera funkcję Utrzymanie jazdy manewrowej
    Oraz maszynista zamyka pulpit
    Oraz pociąg zostaje przetoczony o 10 m do przodu
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie PS
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy maszynista otwiera pulpit w drugiej kabinie
    Wtedy DMI pokazuje tryb SH
    Kiedy maszynista zamyka pulpit
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie SB

  @srs:4.6.3/30
  Scenariusz: Bez sygnału manewrów pasywnych zamknięcie pulpitu kończy manewry
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SH
    Oraz pojazd zgłasza sygnał manewrów pasywnych
    Oraz maszynista wybiera funkcję Utrzymanie jazdy manewrowej
    Kiedy pojazd zgłasza brak sygnału manewrów pasywnych
    Oraz maszynista zamyka pulpit
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie SB

  @srs:5.6.2.2/S050 @srs:4.6.3/6
  Scenariusz: Zgoda na manewry liczy się tylko wtedy, gdy żądanie czeka na odpowiedź
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje wiadomość 28
    Wtedy DMI pokazuje tryb FS
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy pociąg wysyła do RBC żądanie jazdy manewrowej
    Oraz DMI nie udostępnia funkcji Poziom
    Kiedy RBC nadaje wiadomość 27
    Wtedy DMI pokazuje komunikat systemowy: odmowa trybu SH
    Oraz DMI udostępnia funkcję Jazda manewrowa
    Kiedy RBC nadaje wiadomość 28
    Wtedy DMI pokazuje tryb FS
    Oraz przez 17 s pociąg nie wysyła do RBC żądania jazdy manewrowej

  Scenariusz: Tryb TR kończy żądanie manewrów, a następny wybór maszynisty kończy komunikat o odmowie
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Oraz RBC nadaje wiadomość 27
    Wtedy DMI pokazuje komunikat systemowy: odmowa trybu SH
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy DMI nie pokazuje komunikatu systemowego: odmowa trybu SH
    Kiedy RBC nadaje wiadomość 16 (NID_EM = 1)
    Wtedy przez 17 s pociąg nie wysyła do RBC żądania jazdy manewrowej

  @srs:5.6.4.2 @srs:5.6.4.3 @srs:5.6.2.2/A095
  Scenariusz: Manewry bez wcześniejszej misji są zgłaszane jeszcze trzy razy, a potem sesja jest kończona
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 2, w trybie SB
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy pociąg wysyła do RBC żądanie jazdy manewrowej
    Kiedy RBC nadaje wiadomość 28
    Wtedy DMI pokazuje tryb SH
    Oraz pociąg wysyła do RBC raport o pozycji (tryb SH)
    Oraz przez 7 s DMI pokazuje tryb SH
    Oraz 15 s po zmianie trybu pociąg wysyła do RBC raport o pozycji
    Oraz 30 s po zmianie trybu pociąg wysyła do RBC raport o pozycji
    Oraz 45 s po zmianie trybu pociąg wysyła do RBC raport o pozycji
    Oraz 60 s po zmianie trybu pociąg wysyła do RBC zgłoszenie zakończenia sesji

  @srs:4.4.20.1.6 @srs:4.6.3/26 @srs:4.6.3/27
  Scenariusz: Manewry pasywne wymagają łącznie zamkniętego pulpitu, wyboru maszynisty i sygnału pojazdu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie SH
    Kiedy pojazd zgłasza sygnał manewrów pasywnych
    Wtedy DMI pokazuje tryb SH
    Kiedy maszynista zamyka pulpit
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie SB
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 1
    Oraz maszynista wybiera funkcję Jazda manewrowa
    Oraz maszynista wybiera funkcję Utrzymanie jazdy manewrowej
    Wtedy przez 3 s DMI pokazuje tryb SH
    Kiedy maszynista zamyka pulpit
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie PS

  @srs:4.4.8.1.6 @srs:4.4.8.1.7.2
  Scenariusz: W czasie jazdy nieaktywny przycisk nie wysyła żądania manewrów
    Zakładając, że pociąg 5310 jedzie z prędkością 20 km/h na km 1,1, w poziomie 2, w trybie FS
    Kiedy maszynista naciska nieaktywny przycisk Jazda manewrowa
    Wtedy przez 3 s pociąg nie wysyła do RBC żądania jazdy manewrowej

  @srs:4.6.2/PS-SB @srs:4.6.3/22 @srs:4.4.20.1.9 @srs:4.8.4/stop-shunting-on-desk-opening
  Scenariusz: Balisa nakazuje zakończyć manewry przy otwarciu pulpitu
    Zakładając, że grupa balis "G12" nadaje pakiet 135
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie SH
    Oraz pojazd zgłasza sygnał manewrów pasywnych
    Oraz maszynista wybiera funkcję Utrzymanie jazdy manewrowej
    Oraz maszynista zamyka pulpit
    Oraz według JRU urządzenia pokładowe są w poziomie 1, w trybie PS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Oraz maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
