# language: pl
@card:utk/2.1.2 @srs:3.5.3.4.a @srs:3.5.3.7.b @srs:3.5.3.8.a @finding:F18
Funkcja: 2.1.2 Nawiązanie komunikacji z RBC w obszarze ETCS poziomu 2
  Stojący pociąg łączy się z RBC podczas startu misji i podaje swoją pozycję.

  Scenariusz: Łączność po otwarciu pulpitu
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "C", w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz pociąg nie ma sesji z RBC

    * krok 1: uruchomienie na postoju
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy pociąg wysyła do RBC żądanie nawiązania sesji
    Oraz RBC wysyła do pociągu wersję systemu
    Oraz pociąg wysyła do RBC potwierdzenie nawiązania sesji
    Oraz pociąg wysyła do RBC raport o pozycji przy starcie misji (pozycja ważna; LRBG "C")
    Oraz DMI pokazuje symbol połączenia radiowego
    Kiedy maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2 [F18]
    Wtedy ponadto RBC wysyła do pociągu potwierdzenie danych pociągu

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb SB
    Oraz ponadto pociąg ma sesję z RBC
