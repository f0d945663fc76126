# language: pl
@card:utk/2.10 @srs:3.8.5.1.a @finding:F80 @finding:F87
Funkcja: 2.10 Skrócenie zezwolenia na jazdę
  Dyżurny ruchu przestawia na Stój semafor, za który sięga już zezwolenie pociągu.

  Szablon scenariusza: Semafor jest <semafor>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz dyżurny ruchu nastawia przebieg od semafora "P"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 120 km/h) 2500 m przed semaforem "K", w poziomie 2, w trybie FS

    * krok 1: jazda z prędkością maksymalną
    Wtedy przez 5 s DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje stan normalny
    Oraz żadne hamowanie nie zostaje wdrożone
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * krok 2: dyżurny ruchu przestawia semafor
    Kiedy [semafor: blisko] pociąg jedzie, aż znajdzie się przy drodze hamowania awaryjnego do semafora "K"
    Kiedy dyżurny ruchu przestawia semafor "K" na Stój
    Wtedy RBC wysyła do pociągu zezwolenie na jazdę [F80]
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "K"
    Oraz [semafor: daleko] żadne hamowanie nie zostaje wdrożone [F80]
    Kiedy [semafor: daleko] maszynista zatrzymuje pociąg 50 m przed semaforem "K"
    Wtedy [semafor: blisko] hamowanie awaryjne jest wdrożone [F80]
    Kiedy [semafor: blisko] pociąg zatrzymuje się
    Wtedy czoło pociągu jest przed semaforem "K"

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz [semafor: daleko] ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:no-emergency-brake
    Przykłady: Semafor jest daleko
      | semafor |
      | daleko  |

    @variant:emergency-brake
    Przykłady: Semafor jest za blisko, by wystarczyło hamowanie służbowe
      | semafor |
      | blisko  |
