# language: pl
@card:utk/2.1.1 @srs:3.5.3.4.b @srs:3.5.3.7.b @srs:3.5.3.8.a @srs:3.5.6.5 @srs:3.16.3.5.1 @finding:F73
Funkcja: 2.1.1 Nawiązanie komunikacji z RBC poza obszarem ETCS poziomu 2
  Jedna grupa balis nakazuje rejestrację w sieci, a następna nawiązanie łączności z RBC.

  Szablon scenariusza: Pociąg w poziomie <poziom>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd <wyposażenie>
    Oraz [poziom: 0] pociąg 5310 jedzie z prędkością 100 km/h 250 m przed grupą balis "NR", w poziomie <poziom>, w trybie <tryb>
    # Tryb UN nie pokazuje prędkości maksymalnej. Domyślna wynosi 100 km/h.
    Oraz [poziom: 0] maszynista nie zważa na ograniczenia prędkości
    Oraz [poziom: 0] maszynista doprowadza prędkość do 102 km/h
    Oraz [poziom: 0] DMI pokazuje stan przekroczenia prędkości
    Oraz [poziom: 0] maszynista doprowadza prędkość do 99 km/h
    Oraz [poziom: 0] DMI pokazuje stan normalny
    Oraz [poziom: NTC] pociąg 5310 jedzie z prędkością 80 km/h 200 m przed grupą balis "NR", w poziomie <poziom>, w trybie <tryb>

    * krok 1: przejazd nad grupą balis obszaru GSM-R
    Kiedy pociąg mija grupę balis "NR"
    Wtedy urządzenia pokładowe żądają rejestracji w sieci GSM-R [F73]
    Oraz ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "RE", pociąg nie ma sesji z RBC

    * krok 2: przejazd nad grupą balis ustanawiającą łączność
    Kiedy pociąg mija grupę balis "RE"
    Wtedy JRU zapisuje telegram balisy (grupa "RE"; zmienne narodowe) [F73]
    Oraz pociąg wysyła do RBC żądanie nawiązania sesji
    Oraz RBC wysyła do pociągu wersję systemu
    Oraz pociąg wysyła do RBC potwierdzenie nawiązania sesji
    Oraz pociąg wysyła do RBC dane pociągu
    Oraz ponadto RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz RBC wysyła do pociągu parametry raportów o pozycji (z żądaniem potwierdzenia)
    Oraz pociąg wysyła do RBC potwierdzenie odbioru [F73]
    Kiedy [poziom: 0] maszynista doprowadza prędkość do 102 km/h
    Wtedy [poziom: 0] DMI pokazuje stan normalny [F73]
    Kiedy [poziom: 0] maszynista znów przestrzega ograniczeń i sygnałów
    Oraz [poziom: 0] maszynista doprowadza prędkość do 100 km/h
    Wtedy ponadto DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * warunki końcowe
    Kiedy pociąg jedzie, aż znajdzie się 100 m przed grupą balis "ZWE"
    Wtedy ponadto DMI pokazuje symbol połączenia radiowego
    Oraz ponadto w ciągu 10 s pociąg wysyła do RBC raport o pozycji
    Oraz ponadto pociąg ma sesję z RBC
    Oraz ponadto DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady: Pociąg w poziomie 0
      | poziom | tryb | wyposażenie |
      | 0      | UN   | nie ma SHP  |

    Przykłady: Pociąg w poziomie NTC
      | poziom | tryb | wyposażenie |
      | NTC    | SN   | ma SHP      |
