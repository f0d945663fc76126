# language: pl
@card:srs/3.5.3
Funkcja: 3.5.3 Sesje nawiązywane przez RBC
  RBC wywołuje pociąg, który już zna, i wysyła wiadomość 38. Wersji systemu się nie wymienia.

  @srs:3.5.3.1 @srs:3.5.3.10 @srs:3.5.3.10.c @srs:4.8.3/initiation-of-session.rbc @srs:4.8.4/initiation-of-session
  Szablon scenariusza: Sesja zostaje ustanowiona w poziomie <poziom>, w trybie <tryb>
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie <poziom>, w trybie FS
    Oraz <czynność>
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC
    Oraz DMI nie pokazuje symbolu połączenia radiowego
    Kiedy RBC wywołuje pociąg
    Wtedy pociąg wysyła do RBC potwierdzenie nawiązania sesji
    Oraz JRU zapisuje wiadomość od RBC
    Oraz pociąg wysyła do RBC raport o pozycji (tryb <tryb>)
    Oraz pociąg wysyła do RBC dane pociągu
    Oraz DMI pokazuje symbol połączenia radiowego
    Oraz przez 20 s pociąg ma sesję z RBC
    Oraz urządzenia pokładowe nie próbują połączyć się z RBC

    Przykłady:
      | poziom | czynność                         | tryb |
      | 2      | upływa 1 s                       | FS   |
      | 3      | upływa 1 s                       | FS   |
      | 2      | maszynista wybiera funkcję Pomiń | SR   |

  @srs:3.5.3.10.c @srs:3.5.4.2
  Scenariusz: Sesja przenosi informacje, a urządzenia pokładowe odtwarzają jej połączenie
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC
    Oraz RBC wywołuje pociąg
    Oraz w ciągu 5 s pociąg ma sesję z RBC
    Kiedy RBC nadaje pakiet 72 (X_TEXT = "1")
    Wtedy DMI pokazuje komunikat "1"
    Kiedy sieć GSM-R ulega awarii
    Oraz upływa 3 s
    Oraz sieć GSM-R wznawia pracę
    Wtedy w ciągu 5 s urządzenia pokładowe próbują połączyć się z RBC
    Kiedy upływa 10 s
    Oraz RBC nadaje pakiet 72 (X_TEXT = "2")
    Wtedy DMI pokazuje komunikat "2"

  @srs:4.8.3/initiation-of-session.rbc
  Szablon scenariusza: W poziomie <poziom> nawiązanie sesji jest odrzucane
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz pociąg 5310 stoi na km 1,22, w poziomie <poziom>, w trybie <tryb>
    Oraz w ciągu 10 s pociąg ma sesję z RBC
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy RBC wywołuje pociąg
    Wtedy JRU zapisuje wiadomość od RBC
    Oraz przez 5 s pociąg nie wysyła do RBC wiadomości 159

    Przykłady:
      | poziom | tryb |
      | 0      | UN   |
      | NTC    | SN   |
      | 1      | FS   |

  @srs:4.8.4/initiation-of-session
  Scenariusz: W trybie SH nawiązanie sesji jest odrzucane
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista wybiera funkcję Jazda manewrowa
    Oraz w ciągu 30 s pociąg nie ma sesji z RBC
    Oraz DMI pokazuje tryb SH
    Kiedy RBC wywołuje pociąg
    Wtedy przez 5 s pociąg nie wysyła do RBC wiadomości 159

  Scenariusz: Odrzucone wywołanie zostaje zakończone, co zwalnia jedyny radiotelefon dla następnego
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz liczba radiotelefonów ETCS w pojeździe wynosi 1
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista wybiera poziom 1
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy RBC wywołuje pociąg
    Wtedy przez 3 s DMI nie pokazuje symbolu połączenia radiowego
    Kiedy RBC wywołuje pociąg
    Wtedy przez 3 s pociąg nie wysyła do RBC wiadomości 159

  Scenariusz: Drugie wywołanie od RBC, z którym trwa sesja, spotyka się z odmową
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC wywołuje pociąg
    Wtedy przez 5 s pociąg nie wysyła do RBC wiadomości 159
    Oraz pociąg ma sesję z RBC

  # Pakiet 2 nakazuje urządzeniom pokładowym wersję 2, a to RBC ma wersję 1.
  Scenariusz: Sesja ma tę wersję, którą RBC podało poprzednio
    Zakładając, że próba odbywa się na linii "E65-RBC"
    Oraz próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "M" nadaje pakiet 2 (M_VERSION = 32)
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz pociąg 5310 stoi na km 4,08, w poziomie 2, w trybie FS
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Oraz w ciągu 10 s pociąg nie ma sesji z RBC "A"
    Oraz pociąg zostaje przetoczony na km 4,12
    Kiedy RBC "A" wywołuje pociąg
    Wtedy pociąg wysyła do RBC "A" dane pociągu (NID_OPERATIONAL = 1393623039)
    Oraz JRU zapisuje stan ogólny (wersja systemu 1)

  @srs:3.5.3.5.2
  Scenariusz: Wywołanie od innego RBC kończy sesję z dotychczasowym
    Zakładając, że próba odbywa się na linii "E65-RBC"
    Oraz próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 stoi na km 5,2, w poziomie 2, w trybie FS
    Oraz w ciągu 20 s pociąg nie ma sesji z RBC "A"
    Kiedy RBC "A" wywołuje pociąg
    Wtedy pociąg wysyła do RBC "A" potwierdzenie nawiązania sesji
    Oraz pociąg wysyła do RBC "B" zgłoszenie zakończenia sesji
