# language: pl
@card:esc-pl-05-l2/3.6.1 @srs:3.12.3.1.1 @finding:F72
Funkcja: 3.6.1 Komunikat tekstowy od dyżurnego ruchu do wybranego pociągu
  RBC prowadzi dwa pociągi. Komunikat trafia tylko do tego, który wybrał dyżurny ruchu.

  Szablon scenariusza: Komunikat od dyżurnego ruchu; potwierdzenie: <potwierdzenie>
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pociąg 5312 stoi 300 m przed semaforem "K", w poziomie 2, w trybie FS
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 800 m za semaforem "C", w poziomie 2, w trybie FS

    * krok 1: dyżurny ruchu wybiera pociąg ze spisu
    Wtedy ponadto panel RBC pokazuje pociąg 5310
    Oraz ponadto panel RBC pokazuje pociąg 5312
    Kiedy dyżurny ruchu wybiera na panelu RBC pociąg 5310

    * krok 2: dyżurny ruchu wpisuje komunikat
    Kiedy [potwierdzenie: nie] dyżurny ruchu wpisuje komunikat "Postoj na stacji" bez potwierdzenia, na czas 60 s
    Oraz [potwierdzenie: tak] dyżurny ruchu wpisuje komunikat "Postoj na stacji" do potwierdzenia
    Wtedy ponadto DMI nie pokazuje komunikatu "Postoj na stacji"

    * krok 3: dyżurny ruchu wysyła komunikat
    Kiedy dyżurny ruchu wysyła wpisany komunikat do wybranego pociągu
    Wtedy RBC wysyła do pociągu komunikat tekstowy (tekst "Postoj na stacji")

    * krok 4: komunikat dociera do pociągu
    Wtedy DMI pokazuje komunikat "Postoj na stacji"
    Oraz [potwierdzenie: nie] ponadto DMI nie żąda żadnego potwierdzenia
    Oraz [potwierdzenie: tak] DMI żąda potwierdzenia komunikatu [F72]
    Kiedy [potwierdzenie: tak] maszynista potwierdza komunikat
    Wtedy [potwierdzenie: tak] ponadto DMI nie pokazuje komunikatu "Postoj na stacji"
    Oraz [potwierdzenie: tak] ponadto pociąg nie wysyła do RBC raportu o potwierdzeniu komunikatu

    * warunki końcowe
    Kiedy dalsze kroki dotyczą pociągu 5312
    Wtedy ponadto w całej próbie RBC nie wysyła do pociągu komunikatu tekstowego (tekst "Postoj na stacji")
    Oraz ponadto DMI nie pokazuje komunikatu "Postoj na stacji"
    Kiedy dalsze kroki dotyczą pociągu 5310
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:no-acknowledgement
    Przykłady: Komunikat bez potwierdzenia
      | potwierdzenie |
      | nie           |

    @variant:acknowledgement
    Przykłady: Komunikat do potwierdzenia
      | potwierdzenie |
      | tak           |
