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

  @srs:3.5.3.4.c @srs:4.4.6.1.10.b
  Scenariusz: Uśpienie w poziomie 2 jest zgłaszane do RBC w nowej sesji
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy pojazd zgłasza sygnał uśpienia
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o pozycji (tryb SL)
