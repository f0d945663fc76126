# language: pl
@card:utk/2.22.1 @srs:3.12.3.4.7.1 @finding:F72 @finding:F87
Funkcja: 2.22.1 Wyświetlenie komunikatu tekstowego z balisy wymagającego potwierdzenia
  Niepotwierdzony komunikat pozostaje na DMI także po upływie czasu lub przebyciu drogi podanej w telegramie.
  Telegram rozstrzyga, czy pociąg jest wtedy hamowany.

  Założenia:
    Zakładając, że próba odbywa się na linii "L2"

  @variant:time-limit @variant:brake @srs:3.12.3.4.3.b @srs:3.12.3.4.7 @srs:3.14.1.7.5
  Scenariusz: Brak potwierdzenia wdraża hamowanie po 20 s
    Zakładając, że grupa balis "T" nadaje komunikat "Roboty torowe" do potwierdzenia pod rygorem hamowania służbowego, na czas 20 s
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 200 m przed grupą balis "T", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis z komunikatem
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg mija grupę balis "T"
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz DMI żąda potwierdzenia komunikatu
    Oraz 20 s po pojawieniu się komunikatu hamowanie służbowe jest wdrożone
    Oraz przez 3 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat "Roboty torowe"
    Kiedy maszynista potwierdza komunikat
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

  @variant:distance-limit @variant:brake @srs:3.12.3.4.3.a @srs:3.12.3.4.7 @srs:3.14.1.7.5
  Scenariusz: Brak potwierdzenia wdraża hamowanie po 400 m
    Zakładając, że grupa balis "T" nadaje komunikat "Roboty torowe" do potwierdzenia pod rygorem hamowania służbowego, na drodze 400 m
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 200 m przed grupą balis "T", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis z komunikatem
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg mija grupę balis "T"
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz DMI żąda potwierdzenia komunikatu
    Oraz dopóki pociąg nie znajdzie się 380 m za grupą balis "T", żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się 430 m za grupą balis "T", hamowanie służbowe jest wdrożone
    Oraz przez 3 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat "Roboty torowe"
    Kiedy maszynista potwierdza komunikat
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

  @variant:no-brake
  Szablon scenariusza: Brak potwierdzenia nie wdraża hamowania
    Zakładając, że grupa balis "T" nadaje komunikat "Roboty torowe" do potwierdzenia, <ograniczenie>
    Oraz pociąg 5310 jedzie z prędkością 60 km/h 200 m przed grupą balis "T", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis z komunikatem
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"
    Kiedy pociąg mija grupę balis "T"
    Wtedy DMI pokazuje komunikat "Roboty torowe"
    Oraz przez 30 s DMI żąda potwierdzenia komunikatu
    Oraz czoło pociągu jest za km 10,2
    Oraz DMI pokazuje komunikat "Roboty torowe"
    Kiedy maszynista potwierdza komunikat
    Wtedy DMI nie pokazuje komunikatu "Roboty torowe"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:time-limit
    Przykłady: Ograniczenie czasu
      | ograniczenie |
      | na czas 20 s |

    @variant:distance-limit
    Przykłady: Ograniczenie drogi
      | ograniczenie    |
      | na drodze 400 m |
