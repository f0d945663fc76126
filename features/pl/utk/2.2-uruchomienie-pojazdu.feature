# language: pl
@card:utk/2.2 @srs:3.5.3.4.a @srs:3.5.3.7.b @srs:3.5.3.8.a @finding:F03 @finding:F18 @finding:F74
Funkcja: 2.2 Uruchomienie pojazdu w obszarze ETCS poziomu 2
  Pociąg o znanej pozycji rusza w trybie OS albo SR, a za grupą balis przechodzi w pełny nadzór.

  Szablon scenariusza: Odjazd w trybie <tryb>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 stoi 60 m przed semaforem "C", w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz pociąg nie ma sesji z RBC
    Oraz RBC odpowiada na Start trybem <tryb>
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"

    * krok 1: łączność z RBC
    Kiedy maszynista otwiera pulpit
    Oraz maszynista zgłasza się w poziomie 2 [F18]
    Wtedy pociąg wysyła do RBC żądanie nawiązania sesji
    Oraz RBC wysyła do pociągu wersję systemu
    Oraz pociąg wysyła do RBC potwierdzenie nawiązania sesji
    Oraz pociąg wysyła do RBC raport o pozycji przy starcie misji (pozycja ważna; LRBG "C")
    Oraz DMI pokazuje symbol połączenia radiowego

    * krok 2: dane są wprowadzone
    Kiedy maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 2
    Wtedy ponadto RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz DMI pokazuje poziom 2 i tryb SB
    Oraz pociąg ma sesję z RBC

    * krok 3: pociąg rusza
    Kiedy maszynista wybiera funkcję Start
    Wtedy RBC wysyła do pociągu <odpowiedź> [F74]
    Oraz ponadto DMI żąda potwierdzenia trybu <tryb>
    Oraz ponadto DMI pokazuje poziom 2 i tryb SB
    Kiedy maszynista potwierdza tryb <tryb>
    Oraz maszynista jedzie z prędkością do <ograniczenie>
    Wtedy DMI pokazuje poziom 2 i tryb <tryb>
    Oraz urządzenia pokładowe nadzorują prędkość maksymalną <ograniczenie> [F03]
    Oraz dopóki pociąg nie znajdzie się przy semaforze "C", DMI pokazuje poziom 2 i tryb <tryb>

    * krok 4: przejazd nad grupą balis
    Kiedy pociąg mija grupę balis "Cz"
    Wtedy pociąg wysyła do RBC raport o pozycji (LRBG "Cz") [F74]
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (bez profilu trybu)
    Oraz DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:wariant-1 @srs:4.6.2/SB-OS @srs:5.9.5.1
    Przykłady: Wariant 1
      | tryb | odpowiedź                          | ograniczenie |
      | OS   | zezwolenie na jazdę (profil trybu) | 20 km/h      |

    @variant:wariant-2 @srs:4.6.2/SB-SR
    Przykłady: Wariant 2
      | tryb | odpowiedź                        | ograniczenie |
      | SR   | autoryzację do jazdy w trybie SR | 40 km/h      |
