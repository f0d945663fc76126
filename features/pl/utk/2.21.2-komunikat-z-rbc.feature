# language: pl
@card:utk/2.21.2 @finding:F72 @finding:F87
Funkcja: 2.21.2 Telegram tekstowy z RBC, bez potwierdzenia
  Komunikat nie wymaga potwierdzenia i znika po upływie czasu albo po przebyciu drogi podanej przez RBC.

  Szablon scenariusza: Komunikat wyświetlany <ograniczenie>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 100 m przed grupą balis "T", w poziomie 2, w trybie FS

    * krok 1: komunikat z RBC podczas jazdy
    Wtedy ponadto DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg jedzie, aż znajdzie się 50 m za grupą balis "T"
    Oraz dyżurny ruchu wysyła do pociągu 5310 komunikat "Roboty torowe" bez potwierdzenia, <ograniczenie>
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz [ograniczenie: na czas 20 s] 20 s po pojawieniu się komunikatu DMI nie pokazuje komunikatu "Roboty torowe" [F72]
    Oraz [ograniczenie: na drodze 400 m] dopóki pociąg nie znajdzie się 360 m za grupą balis "T", DMI pokazuje komunikat "Roboty torowe" [F72]
    Oraz [ograniczenie: na drodze 400 m] zanim pociąg znajdzie się 480 m za grupą balis "T", DMI nie pokazuje komunikatu "Roboty torowe" [F72]

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:time-limit @srs:3.12.3.4.3.b
    Przykłady: Komunikat znika po 20 s
      | ograniczenie |
      | na czas 20 s |

    @variant:distance-limit @srs:3.12.3.4.3.a
    Przykłady: Komunikat znika po 400 m
      | ograniczenie    |
      | na drodze 400 m |
