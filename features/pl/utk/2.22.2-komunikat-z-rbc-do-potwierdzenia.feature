# language: pl
@card:utk/2.22.2 @srs:3.12.3.4.7.1 @finding:F72
Funkcja: 2.22.2 Telegram tekstowy z RBC wymagający potwierdzenia
  Niepotwierdzony komunikat pozostaje na DMI także po upływie czasu lub przebyciu drogi podanej przez RBC.
  RBC rozstrzyga, czy pociąg jest wtedy hamowany.

  Szablon scenariusza: Komunikat wyświetlany <ograniczenie>; reakcja: <reakcja>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 100 m przed grupą balis "T", w poziomie 2, w trybie FS

    * krok 1: komunikat z RBC podczas jazdy
    Wtedy ponadto DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg jedzie, aż znajdzie się 50 m za grupą balis "T"
    Oraz [reakcja: hamowanie] dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" do potwierdzenia pod rygorem hamowania służbowego, <ograniczenie>
    Oraz [reakcja: brak] dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" do potwierdzenia, <ograniczenie>
    Wtedy ponadto RBC wysyła do pociągu komunikat tekstowy (<ograniczenie>)
    Oraz DMI pokazuje komunikat "Roboty torowe"
    Oraz [reakcja: hamowanie] DMI żąda potwierdzenia komunikatu
    Oraz [reakcja: hamowanie; ograniczenie: na czas 20 s] 20 s po pojawieniu się komunikatu hamowanie służbowe jest wdrożone [F72]
    Oraz [reakcja: hamowanie; ograniczenie: na drodze 400 m] dopóki pociąg nie znajdzie się 360 m za grupą balis "T", żadne hamowanie nie zostaje wdrożone [F72]
    Oraz [reakcja: hamowanie; ograniczenie: na drodze 400 m] zanim pociąg znajdzie się 480 m za grupą balis "T", hamowanie służbowe jest wdrożone [F72]
    Oraz [reakcja: hamowanie] ponadto przez 3 s hamowanie służbowe jest wdrożone
    Oraz [reakcja: brak; ograniczenie: na czas 20 s] przez 25 s DMI żąda potwierdzenia komunikatu [F72]
    Oraz [reakcja: brak; ograniczenie: na drodze 400 m] dopóki pociąg nie znajdzie się 500 m za grupą balis "T", DMI żąda potwierdzenia komunikatu [F72]
    Oraz ponadto DMI pokazuje komunikat "Roboty torowe"
    Kiedy maszynista potwierdza komunikat
    Wtedy [reakcja: hamowanie] ponadto hamowanie służbowe jest zwolnione
    Oraz ponadto DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz [reakcja: hamowanie] ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
    Oraz [reakcja: brak] w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:time-limit @variant:brake @srs:3.12.3.4.3.b @srs:3.12.3.4.7 @srs:3.14.1.7.5
    Przykłady: Brak potwierdzenia wdraża hamowanie po 20 s
      | reakcja   | ograniczenie |
      | hamowanie | na czas 20 s |

    @variant:distance-limit @variant:brake @srs:3.12.3.4.3.a @srs:3.12.3.4.7 @srs:3.14.1.7.5
    Przykłady: Brak potwierdzenia wdraża hamowanie po 400 m
      | reakcja   | ograniczenie    |
      | hamowanie | na drodze 400 m |

    @variant:no-brake @variant:time-limit
    Przykłady: Brak potwierdzenia nie wdraża hamowania; ograniczenie czasu
      | reakcja | ograniczenie |
      | brak    | na czas 20 s |

    @variant:no-brake @variant:distance-limit
    Przykłady: Brak potwierdzenia nie wdraża hamowania; ograniczenie drogi
      | reakcja | ograniczenie    |
      | brak    | na drodze 400 m |
