# language: pl
@card:utk/2.9.2 @srs:3.10.2.2 @finding:F79
Funkcja: 2.9.2 Możliwe zatrzymanie przed końcem zezwolenia na jazdę
  Warunkowe polecenie zatrzymania skraca zezwolenie do wskazanego miejsca i nie wdraża hamowania.

  Scenariusz: Warunkowe zatrzymanie awaryjne i jego odwołanie
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 500 m przed semaforem "92", w poziomie 2, w trybie FS

    * krok 1: jazda z prędkością maksymalną
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje stan normalny
    Oraz żadne hamowanie nie zostaje wdrożone

    * krok 2: sytuacja ruchowa wymusza zatrzymanie
    Kiedy dyżurny ruchu zatrzymuje warunkowo pociąg 5310 1000 m za semaforem "92"
    Wtedy RBC wysyła do pociągu polecenie warunkowego zatrzymania awaryjnego
    Oraz pociąg wysyła do RBC potwierdzenie zatrzymania awaryjnego (zatrzymanie przyjęte) [F79]
    Oraz DMI pokazuje zezwolenie na jazdę kończące się 1000 m za semaforem "92" [F79]
    Oraz ponadto panel RBC pokazuje zezwolenie pociągu 5310 kończące się 1000 m za semaforem "92"
    Kiedy maszynista zatrzymuje pociąg 880 m za semaforem "92"
    Wtedy pociąg wysyła do RBC raport o pozycji (postój)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zatrzymaniem awaryjnym

    * krok 3: RBC odwołuje zatrzymanie
    Wtedy przez 10 s RBC nie wysyła do pociągu zezwolenia na jazdę [F79]
    Kiedy dyżurny ruchu odwołuje zatrzymanie awaryjne pociągu 5310
    Wtedy RBC wysyła do pociągu odwołanie zatrzymania awaryjnego
    Oraz ponadto RBC wysyła do pociągu zezwolenie na jazdę [F79]
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
