# language: pl
@card:utk/2.16 @srs:4.4.8.1.7.2 @srs:4.6.2/SB-SH @srs:4.6.3/6 @srs:3.5.5.1.a @srs:3.5.5.2.a @srs:4.4.8.1.1.a @finding:F18
@finding:F84
Funkcja: 2.16 Ręczny wybór trybu SH przez maszynistę
  W poziomie 2 jazda manewrowa wymaga zgody RBC. Potem sesja nie jest już potrzebna.

  Scenariusz: Jazda manewrowa za zgodą RBC
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 20 m za grupą balis "C", w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz pociąg nie ma sesji z RBC

    * krok 1: łączność z RBC i wybór trybu SH
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2
    Wtedy pociąg wysyła do RBC żądanie nawiązania sesji
    Oraz RBC wysyła do pociągu wersję systemu
    Oraz pociąg wysyła do RBC potwierdzenie nawiązania sesji
    Oraz pociąg wysyła do RBC raport o pozycji przy starcie misji (pozycja ważna; LRBG "C")
    Oraz DMI pokazuje symbol połączenia radiowego
    Kiedy maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2 [F18]
    Wtedy ponadto RBC wysyła do pociągu potwierdzenie danych pociągu
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy ponadto pociąg wysyła do RBC żądanie jazdy manewrowej (tryb SB) [F84]
    Oraz ponadto RBC wysyła do pociągu zgodę na jazdę manewrową [F84]
    Oraz DMI pokazuje poziom 2 i tryb SH
    Oraz pociąg wysyła do RBC raport o pozycji (tryb SH)

    * krok 2: zakończenie sesji
    Wtedy RBC wysyła do pociągu polecenie zakończenia sesji
    Oraz pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz RBC wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC
    Oraz DMI pokazuje poziom 2 i tryb SH

    * krok 3: pociąg rusza
    Kiedy maszynista doprowadza prędkość do 10 km/h
    Wtedy DMI pokazuje poziom 2 i tryb SH
    Oraz ponadto urządzenia pokładowe nadzorują prędkość maksymalną według zmiennej narodowej trybu SH
    Oraz ponadto pociąg nie ma sesji z RBC

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb SH
    Oraz ponadto w całej próbie pociąg nie wysyła do RBC raportu o końcu misji
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
