# language: pl
@card:esc-pl-05-l2/3.6.1 @srs:3.12.3.1.1 @finding:F72
Funkcja: 3.6.1 Komunikat tekstowy dyżurnego ruchu do wybranego pociągu
  RBC prowadzi dwa pociągi. Komunikat trafia tylko do tego, który wybrał dyżurny ruchu.

  @variant:no-acknowledgement
  Scenariusz: Komunikat bez potwierdzenia
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg 5312 stoi 300 m przed semaforem "K", w poziomie 2, w trybie FS
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 13,0, w poziomie 2, w trybie FS

    * krok 1: dyżurny ruchu wybiera pociąg ze spisu
    Wtedy panel RBC pokazuje pociąg 5310
    Oraz panel RBC pokazuje pociąg 5312

    * krok 2: dyżurny ruchu wpisuje komunikat
    Wtedy DMI nie pokazuje komunikatu "Postoj na stacji"

    * krok 3: dyżurny ruchu wysyła komunikat
    Kiedy dyżurny ruchu wysyła do pociągu 5310 komunikat "Postoj na stacji" bez potwierdzenia, na czas 60 s
    Wtedy RBC wysyła do pociągu komunikat tekstowy (tekst "Postoj na stacji")

    * krok 4: komunikat dociera do pociągu
    Wtedy DMI pokazuje komunikat "Postoj na stacji"
    Oraz DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Kiedy odtąd mowa o pociągu 5312
    Wtedy w całej próbie RBC nie wysyła do pociągu komunikatu tekstowego (tekst "Postoj na stacji")
    Oraz DMI nie pokazuje komunikatu "Postoj na stacji"
    Kiedy odtąd mowa o pociągu 5310
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @variant:acknowledgement
  Scenariusz: Komunikat do potwierdzenia
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg 5312 stoi 300 m przed semaforem "K", w poziomie 2, w trybie FS
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 13,0, w poziomie 2, w trybie FS

    * krok 1: dyżurny ruchu wybiera pociąg ze spisu
    Wtedy panel RBC pokazuje pociąg 5310
    Oraz panel RBC pokazuje pociąg 5312

    * krok 2: dyżurny ruchu wpisuje komunikat
    Wtedy DMI nie pokazuje komunikatu "Postoj na stacji"

    * krok 3: dyżurny ruchu wysyła komunikat
    Kiedy dyżurny ruchu wysyła do pociągu 5310 komunikat "Postoj na stacji" do potwierdzenia
    Wtedy RBC wysyła do pociągu komunikat tekstowy (tekst "Postoj na stacji")

    * krok 4: komunikat dociera do pociągu
    Wtedy DMI pokazuje komunikat "Postoj na stacji"
    Oraz DMI żąda potwierdzenia komunikatu
    Kiedy maszynista potwierdza komunikat
    Wtedy DMI nie pokazuje komunikatu "Postoj na stacji"
    Oraz pociąg nie wysyła do RBC wiadomości 158

    * warunki końcowe
    Kiedy odtąd mowa o pociągu 5312
    Wtedy w całej próbie RBC nie wysyła do pociągu komunikatu tekstowego (tekst "Postoj na stacji")
    Oraz DMI nie pokazuje komunikatu "Postoj na stacji"
    Kiedy odtąd mowa o pociągu 5310
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
