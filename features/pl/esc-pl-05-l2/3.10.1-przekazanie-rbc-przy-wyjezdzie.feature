# language: pl
@card:esc-pl-05-l2/3.10.1 @srs:3.15.1.2.6 @srs:3.15.1.2.7 @srs:3.15.1.3.1.b @srs:3.15.1.5.1 @srs:5.9.2.2 @srs:5.9.6.1.1
@srs:3.5.5.2.a
@finding:F03 @finding:F04 @finding:F34 @finding:F35 @finding:F36 @finding:F37
Funkcja: 3.10.1 Przekazanie RBC – RBC (handover) w przebiegu ze stacji na szlak
  Granica obszarów RBC A i RBC B leży tuż za stacją, więc przekazanie zaczyna się od nastawienia przebiegu wyjazdowego.

  Szablon scenariusza: Liczba terminali radiowych w pojeździe: <terminale>
    Zakładając, że próba odbywa się na linii "E65-RBC"
    Oraz pociąg jest typu "express"
    Oraz RBC skraca MA do czoła pociągu po raporcie o zatrzymaniu na stacji, z prędkością dojazdu 0 km/h
    Oraz [przejęcie: według LRBG] RBC przejmuje pociąg, gdy grupa graniczna staje się LRBG
    Oraz [przejęcie: według czoła] RBC przejmuje pociąg, gdy jego maksymalne bezpieczne czoło minie granicę
    Oraz liczba terminali radiowych ETCS w pojeździe wynosi <terminale>
    Oraz pociąg 5310 stoi 50 m przed semaforem "M", w poziomie 2, w trybie FS
    Oraz upływa 15 s

    * krok 1: pociąg stoi przed semaforem wyjazdowym
    Wtedy semafor "M" wskazuje sygnał S1 Stój
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną 0 km/h
    Oraz panel RBC "A" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 2: dyżurny ruchu nastawia przebieg
    Kiedy dyżurny ruchu nastawia przebieg od semafora "M"
    Wtedy pulpit nastawczy pokazuje przebieg od semafora "M"
    Oraz semafor "M" wskazuje sygnał zezwalający

    * krok 3: przekazujące RBC dowiaduje się o przebiegu
    * karta niczego tu nie wymaga

    * krok 4: przedzawiadomienie
    Wtedy RBC "A" wysyła do sąsiedniego RBC przedzawiadomienie
    Oraz RBC "B" potwierdza sąsiedniemu RBC przedzawiadomienie [F34]

    * krok 5: żądanie informacji o przebiegu
    Wtedy RBC "A" wysyła do sąsiedniego RBC żądanie informacji o przebiegu

    * krok 6: informacja o przebiegu
    Wtedy RBC "B" wysyła do sąsiedniego RBC informację o przebiegu

    * krok 7: potwierdzenie informacji o przebiegu
    Wtedy RBC "A" potwierdza sąsiedniemu RBC informację o przebiegu

    * krok 8: przekazujące RBC nadaje MA z profilem OS
    Wtedy RBC "A" wysyła do pociągu zezwolenie na jazdę (profil trybu; polecenie zmiany RBC)
    Oraz DMI pokazuje poziom 2 i tryb OS
    Oraz DMI żąda potwierdzenia trybu OS
    Oraz panel RBC "A" pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz panel RBC "A" pokazuje zezwolenie pociągu 5310 kończące się przy końcu ostatniego otrzymanego MA [F04]
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 40 km/h [F03]

    * krok 9: sesja z przyjmującym RBC
    Wtedy [terminale: 2] pociąg ma sesję z RBC "B"
    Oraz [terminale: 1] urządzenia pokładowe nie próbują połączyć się z RBC [F36]
    Oraz DMI pokazuje poziom 2 i tryb OS [F35]
    Oraz DMI pokazuje prędkość maksymalną 40 km/h [F35]
    Oraz ponadto DMI żąda potwierdzenia trybu OS [F35]

    * krok 10: maszynista potwierdza tryb OS
    Kiedy maszynista potwierdza tryb OS
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz DMI pokazuje prędkość maksymalną 40 km/h
    Oraz w ciągu 8 s pociąg wysyła do RBC "A" raport o pozycji (tryb OS)
    Oraz panel RBC "A" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 11: pociąg rusza w trybie OS
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg mija semafor "M"
    Wtedy DMI pokazuje poziom 2 i tryb OS
    Oraz DMI pokazuje prędkość maksymalną 40 km/h
    Oraz panel RBC "A" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 12: koniec obszaru OS
    Wtedy dopóki pociąg nie znajdzie się przy styku semafora "M", DMI pokazuje poziom 2 i tryb OS
    Oraz zanim pociąg znajdzie się 50 m za stykiem semafora "M", DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA
    Oraz panel RBC "A" pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz [terminale: 2] panel RBC "B" pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz [terminale: 1] panel RBC "B" nie pokazuje pociągu 5310 [F36]

    * krok 13: pociąg mija grupę graniczną
    Kiedy maszynista jedzie z prędkością do wartości według linii (najwyżej 80 km/h)
    Oraz pociąg mija grupę balis "AB"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC "A" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 14: raporty o pozycji na granicy
    Wtedy pociąg wysyła do RBC "A" raport o pozycji (maksymalne bezpieczne czoło za grupą balis "AB")
    Oraz [terminale: 2] pociąg wysyła do RBC "B" raport o pozycji (maksymalne bezpieczne czoło za grupą balis "AB")
    Oraz [terminale: 1] pociąg nie ma sesji z RBC "B" [F36]

    * krok 15: zawiadomienie
    Wtedy RBC "A" wysyła do sąsiedniego RBC zawiadomienie

    * krok 16: potwierdzenie zawiadomienia
    Wtedy RBC "B" potwierdza sąsiedniemu RBC zawiadomienie

    * krok 17: przekazanie odpowiedzialności
    # Z jednym terminalem pociąg łączy się z przyjmującym RBC dopiero po wiadomościach z kroku 19.
    Wtedy [terminale: 1] ponadto dopóki koniec pociągu nie znajdzie się przy grupie balis "AB", urządzenia pokładowe nie próbują połączyć się z RBC [F36]
    Oraz [terminale: 1] w ciągu 20 s pociąg ma sesję z RBC "B" [F36]
    Oraz w ciągu 10 s RBC "B" wysyła do sąsiedniego RBC przekazanie odpowiedzialności
    Oraz [terminale: 2; przejęcie: według LRBG] RBC "B" przejmuje pociąg na podstawie raportu, w którym LRBG jest grupa graniczna
    Oraz [terminale: 2; przejęcie: według czoła] RBC "B" przejmuje pociąg na podstawie raportu sprzed odczytu grupy granicznej

    * krok 18: przekazanie jest zakończone
    Wtedy RBC "A" potwierdza sąsiedniemu RBC przekazanie odpowiedzialności

    * krok 19: zakończenie sesji z przekazującym RBC
    Wtedy [terminale: 2] ponadto dopóki koniec pociągu nie znajdzie się przy grupie balis "AB", pociąg ma sesję z RBC "A"
    Oraz [terminale: 2] ponadto w ciągu 3 s pociąg wysyła do RBC "A" raport o pozycji (minimalny bezpieczny koniec za grupą balis "AB") [F37]
    Oraz [terminale: 1] ponadto pociąg wysyła do RBC "A" raport o pozycji (minimalny bezpieczny koniec za grupą balis "AB") [F37]
    Oraz RBC "A" wysyła do pociągu polecenie zakończenia sesji
    Oraz pociąg wysyła do RBC "A" zgłoszenie zakończenia sesji [F37]
    Oraz ponadto RBC "A" wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC "A"
    Oraz panel RBC "A" nie pokazuje pociągu 5310
    Oraz panel RBC "B" pokazuje pociąg 5310
    Oraz ponadto panel RBC "B" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * krok 20: jazda według MA
    Wtedy przez 25 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz panel RBC "B" pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz pociąg ma sesję z RBC "B"
    Oraz pociąg nie ma sesji z RBC "A"
    Oraz ponadto w całej próbie pociąg nie wysyła do RBC raportu o końcu misji
    # Przy wolnej łączności krok 9 trwa dłużej niż 5 s na potwierdzenie, więc stojący pociąg może być hamowany do kroku 10.
    Oraz [terminale: 2] ponadto żadne hamowanie nie zostaje wdrożone
    Oraz [terminale: 2] ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
    Oraz [terminale: 1] ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:two-radios @srs:3.15.1.3.2.a @srs:3.15.1.3.4 @srs:3.15.1.3.1.c @variant:takeover-on-border-group-as-lrbg
    Przykłady: Pojazd z dwoma terminalami radiowymi; przejęcie według LRBG
      | terminale | przejęcie   |
      | 2         | według LRBG |

    @variant:two-radios @srs:3.15.1.3.2.a @srs:3.15.1.3.4 @srs:3.15.1.3.1.c @variant:takeover-on-max-safe-front-end
    Przykłady: Pojazd z dwoma terminalami radiowymi; przejęcie według czoła pociągu
      | terminale | przejęcie    |
      | 2         | według czoła |

    @variant:one-radio @srs:3.15.1.3.2.b @variant:takeover-on-border-group-as-lrbg
    Przykłady: Pojazd z jednym terminalem radiowym; przejęcie według LRBG
      | terminale | przejęcie   |
      | 1         | według LRBG |

    @variant:one-radio @srs:3.15.1.3.2.b @variant:takeover-on-max-safe-front-end
    Przykłady: Pojazd z jednym terminalem radiowym; przejęcie według czoła pociągu
      | terminale | przejęcie    |
      | 1         | według czoła |
