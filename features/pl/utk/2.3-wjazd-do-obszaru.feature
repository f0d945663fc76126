# language: pl
@card:utk/2.3 @srs:3.5.3.4.b @srs:5.10.1.3 @srs:5.10.1.7 @srs:3.5.6.5 @finding:F60 @finding:F73 @finding:F75
Funkcja: 2.3 Wjazd do obszaru ETCS poziomu 2 z poziomu 0 lub STM SHP
  Pociąg łączy się z RBC i dostaje zezwolenie jeszcze przed granicą, bo bez niego zostałby na niej zatrzymany.

  Szablon scenariusza: Wjazd z poziomu <poziom>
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
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"

    * krok 1: przejazd nad grupą balis obszaru GSM-R
    Kiedy pociąg mija grupę balis "NR"
    Wtedy urządzenia pokładowe żądają rejestracji w sieci GSM-R [F73]
    Oraz ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "RE", pociąg nie ma sesji z RBC

    * krok 2: przejazd nad grupą balis ustanawiającą łączność
    Kiedy pociąg mija grupę balis "RE"
    Wtedy JRU zapisuje telegram balisy (grupa "RE"; zmienne narodowe) [F73]
    Oraz pociąg ma sesję z RBC
    Oraz pociąg wysyła do RBC dane pociągu
    Oraz ponadto RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz RBC wysyła do pociągu parametry raportów o pozycji (z żądaniem potwierdzenia)
    Oraz pociąg wysyła do RBC potwierdzenie odbioru [F73]
    Kiedy [poziom: 0] maszynista doprowadza prędkość do 102 km/h
    Wtedy [poziom: 0] DMI pokazuje stan normalny [F73]
    Kiedy [poziom: 0] maszynista znów przestrzega ograniczeń i sygnałów
    Oraz [poziom: 0] maszynista doprowadza prędkość do 100 km/h
    Wtedy ponadto DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz [poziom: NTC] ponadto SHP jest aktywne
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 3: przejazd nad grupą balis wjazdową
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy ponadto DMI zapowiada poziom 2 [F75]
    Oraz zanim pociąg znajdzie się 20 m przed grupą balis "WE", RBC wysyła do pociągu zezwolenie na jazdę [F75]
    Oraz semafor "40" wskazuje sygnał zezwalający
    Oraz ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "WE", DMI pokazuje poziom <poziom> i tryb <tryb>
    Kiedy pociąg mija grupę balis "WE"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz pociąg wysyła do RBC raport o pozycji (poziom 2; tryb FS)
    Oraz pociąg nie wysyła do RBC danych pociągu [F75]
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz [poziom: 0] ponadto w całej próbie DMI nie żąda żadnego potwierdzenia [F60]
    Oraz [poziom: NTC] ponadto DMI żąda potwierdzenia przejścia do poziomu 2 [F60]
    Kiedy [poziom: NTC] maszynista potwierdza przejście do poziomu 2 [F60]

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz [poziom: NTC] ponadto SHP nie jest aktywne
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/UN-FS @srs:5.10.3.2.2 @srs:5.10.3.2.5 @srs:5.10.4.4/from-L0
    Przykłady: Wjazd z poziomu 0
      | poziom | tryb | wyposażenie |
      | 0      | UN   | nie ma SHP  |

    @srs:4.6.2/SN-FS @srs:5.10.3.7.2 @srs:5.10.3.7.5 @srs:5.10.4.4/from-NTC
    Przykłady: Wjazd z poziomu NTC
      | poziom | tryb | wyposażenie |
      | NTC    | SN   | ma SHP      |
