# language: pl
@card:esc-pl-05-l2/3.10.2 @srs:3.15.1.2.2 @srs:3.15.1.2.6 @srs:3.15.1.2.7 @srs:3.15.1.3.1.a @srs:3.15.1.3.4 @srs:3.15.1.3.1.b
@srs:3.15.1.3.1.c @srs:3.15.1.5.1 @srs:3.5.5.2.a
@finding:F05 @finding:F34 @finding:F36 @finding:F37 @finding:F38
Funkcja: 3.10.2 Przekazanie RBC – RBC (handover) w przebiegu ze szlaku na stację
  Zezwolenie kończy się na granicy obszarów RBC B i RBC C, dopóki przyjmujące RBC nie opisze dalszej drogi.

  Szablon scenariusza: Przekazanie podczas jazdy
    Zakładając, że próba odbywa się na linii "E65-RBC"
    Oraz pociąg jest typu "express"
    Oraz [przejęcie: według LRBG] RBC przejmuje pociąg, gdy grupa graniczna staje się LRBG
    Oraz [przejęcie: według czoła] RBC przejmuje pociąg, gdy jego maksymalne bezpieczne czoło minie granicę
    Oraz RBC zaczyna przekazywać pociąg 1900 m przed granicą swojego obszaru
    Oraz dyżurny ruchu nastawia przebieg od semafora "P"
    Oraz dyżurny ruchu nastawia przebieg od semafora "R"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 120 km/h) 2300 m przed grupą balis "BC", w poziomie 2, w trybie FS

    * krok 1: jazda pod nadzorem przekazującego RBC
    Wtedy semafor "P" wskazuje sygnał zezwalający
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz panel RBC "B" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: przedzawiadomienie
    Wtedy w ciągu 30 s RBC "B" wysyła do sąsiedniego RBC przedzawiadomienie
    Oraz RBC "C" potwierdza sąsiedniemu RBC przedzawiadomienie [F34]
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz przez 0,2 s DMI pokazuje prędkość docelową 0 km/h [F05]
    Oraz DMI pokazuje prędkość maksymalną powyżej 0 km/h [F05]
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy grupie balis "BC"
    Oraz panel RBC "B" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 3: żądanie informacji o przebiegu
    Wtedy RBC "B" wysyła do sąsiedniego RBC żądanie informacji o przebiegu

    * krok 4: informacja o przebiegu
    Wtedy RBC "C" wysyła do sąsiedniego RBC informację o przebiegu

    * krok 5: potwierdzenie informacji o przebiegu
    Wtedy RBC "B" potwierdza sąsiedniemu RBC informację o przebiegu

    * krok 6: pociąg dostaje MA sięgające za granicę RBC
    Wtedy RBC "B" wysyła do pociągu zezwolenie na jazdę (polecenie zmiany RBC)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC "B" pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz ponadto pociąg ma sesję z RBC "C" [F36]

    * krok 7: pociąg mija grupę graniczną
    Kiedy pociąg mija grupę balis "BC" [F38]
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC "B" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 8: raporty o pozycji na granicy
    Wtedy pociąg wysyła do RBC "B" raport o pozycji (maksymalne bezpieczne czoło za grupą balis "BC")
    Oraz pociąg wysyła do RBC "C" raport o pozycji (maksymalne bezpieczne czoło za grupą balis "BC")

    * krok 9: zawiadomienie
    Wtedy RBC "B" wysyła do sąsiedniego RBC zawiadomienie

    * krok 10: potwierdzenie zawiadomienia
    Wtedy RBC "C" potwierdza sąsiedniemu RBC zawiadomienie

    * krok 11: przekazanie odpowiedzialności
    Wtedy w ciągu 10 s RBC "C" wysyła do sąsiedniego RBC przekazanie odpowiedzialności
    Oraz [przejęcie: według LRBG] RBC "C" przejmuje pociąg na podstawie raportu, w którym LRBG jest grupa graniczna
    Oraz [przejęcie: według czoła] RBC "C" przejmuje pociąg na podstawie raportu sprzed odczytu grupy granicznej

    * krok 12: przekazanie jest zakończone
    Wtedy RBC "B" potwierdza sąsiedniemu RBC przekazanie odpowiedzialności

    * krok 13: zakończenie sesji z przekazującym RBC
    Wtedy ponadto dopóki koniec pociągu nie znajdzie się przy grupie balis "BC", pociąg ma sesję z RBC "B"
    Oraz ponadto w ciągu 3 s pociąg wysyła do RBC "B" raport o pozycji (minimalny bezpieczny koniec za grupą balis "BC") [F37]
    Oraz RBC "B" wysyła do pociągu polecenie zakończenia sesji
    Oraz pociąg wysyła do RBC "B" zgłoszenie zakończenia sesji [F37]
    Oraz ponadto RBC "B" wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC "B"
    Oraz panel RBC "B" nie pokazuje pociągu 5310
    Oraz ponadto panel RBC "C" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 14: jazda według MA
    Wtedy przez 25 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC "C" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz pociąg ma sesję z RBC "C"
    Oraz pociąg nie ma sesji z RBC "B"
    Oraz ponadto w całej próbie pociąg nie wysyła do RBC raportu o końcu misji
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:takeover-on-border-group-as-lrbg
    Przykłady: Przejęcie według LRBG
      | przejęcie   |
      | według LRBG |

    @variant:takeover-on-max-safe-front-end
    Przykłady: Przejęcie według czoła pociągu
      | przejęcie    |
      | według czoła |
