# language: pl
@card:esc-pl-05-l2/3.8.1 @srs:3.10.2.3 @srs:4.4.13.1.2 @srs:4.4.13.1.3 @srs:4.4.13.1.4 @srs:4.4.14.1.2 @srs:4.6.2/FS-TR
@srs:4.6.2/TR-PT
@finding:F28 @finding:F29
Funkcja: 3.8.1 Awaryjne zatrzymanie (UES) pociągu w trybie FS przez dyżurnego ruchu
  Dyżurny ruchu dostrzega niebezpieczeństwo i z panelu RBC zatrzymuje pociąg bezwarunkowo.

  Scenariusz: Pociąg w trybie FS dostaje bezwarunkowe polecenie zatrzymania
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg jest typu "express"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 160 km/h) 5200 m przed semaforem "K", w poziomie 2, w trybie FS
    Oraz pociąg ma sesję z RBC

    * krok 1: jazda w nastawionym przebiegu
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: dyżurny ruchu zatrzymuje pociąg
    Kiedy dyżurny ruchu awaryjnie zatrzymuje pociąg 5310

    * krok 3: polecenie dociera do pociągu
    Wtedy RBC wysyła do pociągu polecenie bezwarunkowego zatrzymania awaryjnego
    Oraz DMI pokazuje poziom 2 i tryb TR
    Oraz hamowanie awaryjne jest wdrożone
    Oraz DMI pokazuje symbol hamowania
    Oraz ponadto DMI pokazuje komunikat systemowy: zatrzymanie awaryjne
    Oraz DMI nie pokazuje prędkości maksymalnej [F29]
    Oraz ponadto pociąg wysyła do RBC potwierdzenie zatrzymania awaryjnego
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 4: pociąg zatrzymuje się
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje poziom 2 i tryb TR
    Oraz hamowanie awaryjne jest wdrożone
    Oraz DMI pokazuje symbol hamowania
    Oraz ponadto DMI żąda potwierdzenia trybu TR
    Oraz DMI nie pokazuje prędkości maksymalnej [F29]
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * warunki końcowe
    Kiedy maszynista potwierdza tryb TR [F28]
    Wtedy DMI pokazuje poziom 2 i tryb PT
    Oraz ponadto hamowanie awaryjne jest zwolnione [F28]
    Oraz pociąg stoi
