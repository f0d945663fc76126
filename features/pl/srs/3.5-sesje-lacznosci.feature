# language: pl
@card:srs/3.5
Funkcja: 3.5 Sesje łączności
  Rejestracja w sieci oraz ustanawianie, utrzymywanie i kończenie sesji z RBC, z powtórzeniami i czasami z dodatku A.3.1.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.5.6.1.c @srs:3.5.6.5 @srs:3.5.6.7 @srs:3.5.3.7.a @srs:3.5.3.8 @srs:3.5.3.4.1 @srs:3.5.7.5/none-up @srs:3.5.7.5/4
  @srs:4.7.2/out-safe-radio-connection-indication @srs:4.8.3/session-management.balise
  @srs:4.8.3/radio-network-registration.balise
  Scenariusz: Polecenie nawiązania sesji działa dopiero po rejestracji w sieci, i tylko raz
    Zakładając, że grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G14" poleca rejestrację w sieci
    Oraz grupa balis "G16" poleca nawiązać sesję z RBC
    Oraz grupa balis "G18" poleca nawiązać sesję z RBC
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,18, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy przez 3 s urządzenia pokładowe nie próbują połączyć się z RBC
    Kiedy pociąg mija grupę balis "G14"
    Wtedy urządzenia pokładowe żądają rejestracji w sieci GSM-R
    Oraz DMI nie pokazuje symbolu połączenia radiowego
    Kiedy pociąg mija grupę balis "G16"
    Wtedy urządzenia pokładowe próbują połączyć się z RBC
    Oraz w ciągu 3 s pociąg wysyła do RBC żądanie nawiązania sesji
    Oraz pociąg wysyła do RBC potwierdzenie nawiązania sesji
    Oraz DMI pokazuje symbol połączenia radiowego
    Kiedy pociąg mija grupę balis "G18"
    Wtedy przez 3 s urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:3.5.3.13 @srs:3.5.3.16/last-known-rbc @srs:3.5.5.2.a @srs:3.5.5.2.c @srs:3.5.7.5/up-none @srs:3.5.7.5/5
  Scenariusz: Polecenie może wskazać ostatnie znane RBC
    Zakładając, że grupa balis "G12" nadaje pakiet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 16383; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Kiedy dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC
    Oraz DMI nie pokazuje symbolu połączenia radiowego
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy w ciągu 5 s pociąg ma sesję z RBC

  Szablon scenariusza: Uśpiony pojazd a polecenie z numerem skróconym i Q_SLEEPSESSION = <status>
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" nadaje pakiet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 1; NID_RADIO = 18446744073709551615; Q_SLEEPSESSION = <status>)
    Oraz pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SL
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy <skutek>

    @srs:3.6.5.1.4.h @srs:3.5.3.5.d @srs:4.4.6.1.10.a @srs:3.5.3.15 @srs:3.5.3.16/short-number
    Przykłady:
      | status | skutek                                                      |
      | 0      | urządzenia pokładowe nie próbują połączyć się z RBC         |
      | 1      | w ciągu 5 s pociąg wysyła do RBC raport o pozycji (tryb SL) |

  @srs:4.4.8.1.5.1 @srs:4.8.4/note-3
  Scenariusz: W trybie SH dane RBC są tylko zapamiętywane
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie SH
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy przez 3 s urządzenia pokładowe nie próbują połączyć się z RBC
    Kiedy maszynista wybiera funkcję Koniec jazdy manewrowej
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz maszynista wybiera poziom 2
    Wtedy w ciągu 10 s pociąg ma sesję z RBC

  @srs:3.5.3.8.b @srs:3.5.5.1.b @srs:4.7.2/out-trackside-not-compatible
  Scenariusz: RBC podaje nieobsługiwaną wersję systemu
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz RBC milknie
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Oraz pociąg zostaje przetoczony na km 1,21
    Oraz w ciągu 5 s pociąg wysyła do RBC żądanie nawiązania sesji
    Oraz upływa 1 s
    Kiedy RBC nadaje wiadomość 32 (M_VERSION = 48)
    Wtedy pociąg wysyła do RBC wiadomość 154
    Oraz DMI pokazuje komunikat systemowy: niezgodne urządzenia przytorowe
    Oraz pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz pociąg nie wysyła do RBC wiadomości 159

  @srs:3.5.3.7.a.2 @srs:3.5.3.7.a.2.3 @srs:3.5.7.3.a @srs:3.5.7.5/none-lost @srs:3.5.7.5/lost-none @srs:3.5.7.5/2 @srs:3.5.7.5/3
  @srs:3.5.5.7
  Scenariusz: Poza rozpoczęciem misji próby połączenia trwają aż do odwołania
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G14" nadaje pakiet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Oraz RBC ulega awarii
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy 45 s po odczycie grupy balis DMI pokazuje symbol utraty połączenia radiowego
    Kiedy upływa 1 s
    Wtedy w ciągu 2 s urządzenia pokładowe próbują połączyć się z RBC
    Kiedy pociąg zostaje przetoczony na km 1,42
    Wtedy DMI nie pokazuje symbolu utraty połączenia radiowego
    Kiedy upływa 1 s
    Wtedy przez 10 s urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:3.5.4.1 @srs:3.5.4.3 @srs:3.5.4.3.a @srs:3.5.7.2 @srs:3.5.7.3.b @srs:3.5.7.5/lost-up @srs:3.5.7.5/up-lost
  @srs:A.3.1/connection-status-timer
  Scenariusz: Sesja trwa mimo przerwy w łączności krótszej niż 5 minut
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy sieć GSM-R ulega awarii
    Wtedy przez 44,5 s DMI pokazuje symbol połączenia radiowego
    Oraz w ciągu 2,5 s DMI pokazuje symbol utraty połączenia radiowego
    Kiedy upływa 250 s
    Oraz sieć GSM-R wznawia pracę
    Wtedy w ciągu 6 s DMI pokazuje symbol połączenia radiowego
    Oraz w ciągu 10 s pociąg wysyła do RBC raport o pozycji
    Oraz pociąg nie wysyła do RBC żądania nawiązania sesji

  @srs:3.5.4.2.1 @srs:3.5.3.4.f @srs:A.3.1/session-keeping-time
  Scenariusz: Po 5 minutach bez połączenia sesję ustanawia się od nowa
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy sieć GSM-R ulega awarii
    Oraz upływa 301 s
    Oraz sieć GSM-R wznawia pracę
    Wtedy w ciągu 10 s pociąg wysyła do RBC żądanie nawiązania sesji

  @srs:3.5.4.4 @srs:3.5.7.5/7 @srs:3.16.3.4.6
  Scenariusz: W zapowiedzianym braku zasięgu nie ma prób połączenia ani nadzoru T_NVCONTACT
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 15
    Oraz zmienna narodowa M_NVCONTACT wynosi 0
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC nadaje pakiet 68 (D_TRACKCOND = 120 m; L_TRACKCOND = 60 m; M_TRACKCOND = 4)
    Oraz pociąg zostaje przetoczony na km 1,14
    Kiedy sieć GSM-R ulega awarii
    Wtedy przez 25 s urządzenia pokładowe nie próbują połączyć się z RBC
    Oraz DMI pokazuje tryb FS
    Oraz DMI nie pokazuje symbolu połączenia radiowego
    Kiedy sieć GSM-R wznawia pracę
    Oraz pociąg zostaje przetoczony na km 1,195
    Wtedy urządzenia pokładowe próbują połączyć się z RBC
    Oraz w ciągu 3 s DMI pokazuje symbol połączenia radiowego

  @srs:3.5.5.3 @srs:3.5.5.3.1 @srs:3.5.5.3.2 @srs:3.5.5.6
  Scenariusz: Niepotwierdzone zakończenie sesji jest powtarzane trzy razy, a inne wiadomości już się nie liczą
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy RBC nadaje pakiet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Oraz RBC nadaje wiadomość 16 (NID_EM = 1)
    Wtedy pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz DMI pokazuje tryb FS
    Kiedy upływa 1 s
    Wtedy 15 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz 15 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz 15 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz 15 s po ostatniej wiadomości z pociągu DMI nie pokazuje symbolu połączenia radiowego
    Oraz pociąg nie wysyła do RBC zgłoszenia zakończenia sesji
    Oraz pociąg nie wysyła do RBC raportu o pozycji

  @srs:3.5.5.1.e @srs:3.6.5.1.4.f
  Scenariusz: RBC nie kończy sesji z pociągiem, który opuścił jego obszar
    Zakładając, że grupa balis "G14" leży na km 1,55
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg zostaje przetoczony na km 1,39
    Oraz DMI pokazuje poziom 1 i tryb FS
    Kiedy maszynista jedzie z prędkością do 5 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 1,4, pociąg nie wysyła do RBC raportu o pozycji
    Oraz zanim pociąg znajdzie się na km 1,43, pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za grupą balis "G12")
    Oraz 15 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC raport o pozycji
    Oraz 15 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC raport o pozycji
    Oraz 15 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC raport o pozycji
    Oraz 15 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC zgłoszenie zakończenia sesji

  # Sieci 1 nie ma w zasięgu, więc po zmianie nie da się wywołać żadnego RBC.
  @srs:3.5.6.6 @srs:3.5.6.5.b @srs:3.5.6.7
  Scenariusz: Zajęty radiotelefon przechodzi do nakazanej sieci po zakończeniu swojej sesji
    Zakładając, że liczba radiotelefonów ETCS w pojeździe wynosi 1
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 45 (NID_MN = 1)
    Wtedy przez 5 s pociąg ma sesję z RBC
    Kiedy dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz przez 10 s pociąg nie ma sesji z RBC

  @srs:3.5.4.1 @srs:A.3.1/session-keeping-time
  Scenariusz: Pięć minut liczy się od nowa od każdej utraty połączenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy sieć GSM-R ulega awarii
    Oraz upływa 170 s
    Oraz sieć GSM-R wznawia pracę
    Wtedy w ciągu 10 s DMI pokazuje symbol połączenia radiowego
    Kiedy sieć GSM-R ulega awarii
    Oraz upływa 170 s
    Oraz sieć GSM-R wznawia pracę
    Wtedy w ciągu 10 s DMI pokazuje symbol połączenia radiowego
    Oraz w całej próbie pociąg nie wysyła do RBC żądania nawiązania sesji

  @srs:3.18.3.4.2
  Scenariusz: Dane pociągu są wysyłane ponownie po utracie połączenia tylko wtedy, gdy nie zostały potwierdzone
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy sieć GSM-R ulega awarii
    Oraz upływa 2 s
    Oraz sieć GSM-R wznawia pracę
    Wtedy przez 10 s pociąg nie wysyła do RBC danych pociągu
    Kiedy RBC milknie
    Oraz maszynista wprowadza dane pociągu
    Wtedy pociąg wysyła do RBC dane pociągu
    Kiedy sieć GSM-R ulega awarii
    Oraz upływa 2 s
    Oraz sieć GSM-R wznawia pracę
    Wtedy w ciągu 10 s pociąg wysyła do RBC dane pociągu

  @srs:3.5.3.7.a.2.2 @srs:5.5.4.1.2
  Scenariusz: Koniec misji przerywa wywoływanie RBC, które nie odpowiada
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy RBC ulega awarii
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe próbują połączyć się z RBC
    Kiedy maszynista zamyka pulpit
    Wtedy DMI jest wygaszone
    Kiedy upływa 2 s
    Wtedy przez 6 s urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:3.5.3.7.a.2.4
  Scenariusz: Wyjazd z poziomu 2 przerywa wywoływanie RBC, które nie odpowiada
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,18, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy RBC ulega awarii
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe próbują połączyć się z RBC
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje poziom 1 i tryb SR
    Kiedy upływa 2 s
    Wtedy przez 6 s urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:3.5.3.4.c
  Szablon scenariusza: Bez sesji zmiana trybu nie otwiera jej poza poziomami 2 i 3 ani po izolacji
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera poziom <poziom>
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy <zdarzenie>
    Wtedy przez 5 s urządzenia pokładowe nie próbują połączyć się z RBC

    Przykłady:
      | poziom | zdarzenie                          |
      | 1      | maszynista wybiera funkcję Pomiń   |
      | 3      | maszynista izoluje urządzenia ETCS |

  @srs:4.4.6.1.10.b @srs:3.5.3.4.c
  Scenariusz: Koniec uśpienia w poziomie 2 jest zgłaszany w nowej sesji, a włączenie zasilania nie
    Zakładając, że pojazd ma detektor ruchu przy wyłączonym zasilaniu
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista włącza urządzenia ETCS, nie otwierając pulpitu
    Wtedy przez 8 s urządzenia pokładowe nie próbują połączyć się z RBC
    Kiedy RBC wysyła odtąd tylko to, co podaje próba
    Oraz pojazd zgłasza sygnał uśpienia
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji (tryb SL)
    Kiedy RBC nadaje pakiet 42 (Q_DIR = 2; Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 1)
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy pojazd zgłasza brak sygnału uśpienia
    Wtedy w ciągu 15 s pociąg wysyła do RBC raport o pozycji (tryb SB)

  @srs:3.5.5.1.e @srs:5.10.3.15.3
  Scenariusz: Gdy maszynista opuści poziom 2, pociąg raportuje jeszcze trzy razy, a potem kończy sesję
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz upływa 2 s
    Oraz maszynista wybiera poziom 1
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz pociąg wysyła do RBC raport o pozycji (poziom 1)
    Kiedy upływa 3 s
    Wtedy 15 s po zmianie poziomu pociąg wysyła do RBC raport o pozycji
    Oraz 30 s po zmianie poziomu pociąg wysyła do RBC raport o pozycji
    Oraz 45 s po zmianie poziomu pociąg wysyła do RBC raport o pozycji
    Oraz 60 s po zmianie poziomu pociąg wysyła do RBC zgłoszenie zakończenia sesji

  @srs:3.5.5.1
  Szablon scenariusza: Sesja trwa po zmianie poziomu na <pierwszy>, a potem na <drugi>
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera poziom <pierwszy>
    Oraz maszynista wybiera poziom <drugi>
    Wtedy przez 65 s pociąg nie wysyła do RBC zgłoszenia zakończenia sesji

    Przykłady:
      | pierwszy | drugi |
      | 1        | 2     |
      | 3        | 2     |

  @srs:3.5.5.1
  Scenariusz: Sesja otwarta w poziomie 1 trwa w poziomie 0
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Wtedy w ciągu 15 s pociąg ma sesję z RBC
    Kiedy maszynista wybiera poziom 0
    Wtedy przez 65 s pociąg nie wysyła do RBC zgłoszenia zakończenia sesji

  @srs:3.5.3.4.e @srs:3.5.4.4
  Scenariusz: Na końcu obszaru bez zasięgu pociąg bez sesji nawiązuje ją
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 68 (D_TRACKCOND = 130 m; L_TRACKCOND = 30 m; M_TRACKCOND = 4)
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy pociąg zostaje przetoczony na km 1,15
    Wtedy urządzenia pokładowe nie próbują połączyć się z RBC
    Kiedy pociąg zostaje przetoczony na km 1,19
    Wtedy w ciągu 15 s pociąg ma sesję z RBC

  # Maksymalne bezpieczne czoło jest około 60 m przed rzeczywistym.
  @srs:3.5.7.5/7 @srs:3.5.4.4 @srs:3.12.1.2.1
  Scenariusz: Wywołania ustają, gdy maksymalne bezpieczne czoło znajdzie się w obszarze bez zasięgu
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz położenie grupy balis "G12" jest podane z dokładnością 60 m
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 68 (D_TRACKCOND = 0 m; L_TRACKCOND = 20 m; M_TRACKCOND = 5; D_TRACKCOND = 120 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    Oraz upływa 2 s
    Oraz sieć GSM-R ulega awarii
    Wtedy urządzenia pokładowe próbują połączyć się z RBC
    Oraz DMI pokazuje symbol połączenia radiowego
    Kiedy pociąg zostaje przetoczony na km 1,28
    Wtedy DMI nie pokazuje symbolu połączenia radiowego
    Kiedy upływa 2 s
    Wtedy przez 6 s urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:3.18.4.5.4 @srs:3.18.4.5.3
  Scenariusz: Numer pociągu wprowadzony przez maszynistę w czasie misji jest wysyłany do RBC
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wprowadza numer pociągu
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 5)

  Scenariusz: Po wiadomości, która zawiera raport o pozycji, nie następuje jeszcze jeden
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz upływa 2 s
    Oraz maszynista zamyka pulpit
    Wtedy pociąg wysyła do RBC raport o końcu misji
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji przy starcie misji
    Oraz przez 1 s pociąg nie wysyła do RBC wiadomości 136

  @srs:3.18.4.5.4
  Scenariusz: Nowy numer pociągu jest wysyłany bez danych pociągu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Wtedy przez 2 s DMI pokazuje tryb FS
    Kiedy maszynista wprowadza numer pociągu
    Wtedy pociąg wysyła do RBC raport o pozycji (pakiet 5)
    Oraz pociąg nie wysyła do RBC danych pociągu

  @srs:3.5.3.4.c @srs:4.4.6.1.10.b
  Scenariusz: Uśpienie w poziomie 2 jest zgłaszane do RBC w nowej sesji
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy pojazd zgłasza sygnał uśpienia
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji (tryb SL)
