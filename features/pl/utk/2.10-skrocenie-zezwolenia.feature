# language: pl
@card:utk/2.10 @srs:3.8.5.1.a @finding:F80 @finding:F87
Funkcja: 2.10 Skrócenie zezwolenia na jazdę
  Dyżurny ruchu przestawia na Stój semafor, za który sięga już zezwolenie pociągu.

  @variant:no-emergency-brake
  Scenariusz: Semafor jest daleko
    Zakładając, że próba odbywa się na linii "L2"
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz dyżurny ruchu nastawia przebieg od semafora "P"
    Oraz pociąg 5310 jedzie z prędkością 120 km/h 2500 m przed semaforem "K", w poziomie 2, w trybie FS

    * krok 1: jazda z prędkością dopuszczalną
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje stan normalny
    Oraz żadne hamowanie nie zostaje wdrożone
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "M"

    * krok 2: dyżurny ruchu przestawia semafor
    Kiedy dyżurny ruchu przestawia semafor "K" na Stój
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "K"
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy maszynista zatrzymuje pociąg 50 m przed semaforem "K"
    Wtedy czoło pociągu jest przed semaforem "K"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @variant:emergency-brake
  Scenariusz: Semafor jest za blisko, by wystarczyło hamowanie służbowe
    Zakładając, że próba odbywa się na linii "L2"
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz dyżurny ruchu nastawia przebieg od semafora "P"
    Oraz pociąg 5310 jedzie z prędkością 120 km/h 900 m przed semaforem "K", w poziomie 2, w trybie FS

    * krok 1: jazda z prędkością dopuszczalną
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje stan normalny
    Oraz żadne hamowanie nie zostaje wdrożone
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "P"

    * krok 2: dyżurny ruchu przestawia semafor
    Kiedy dyżurny ruchu przestawia semafor "K" na Stój
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "K"
    Oraz hamowanie nagłe jest wdrożone
    Kiedy pociąg zatrzymuje się
    Wtedy czoło pociągu jest przed semaforem "K"

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb FS
