# language: pl
@card:utk/2.3 @srs:3.5.3.4.b @srs:5.10.1.3 @srs:5.10.1.7 @srs:3.5.6.5 @finding:F60 @finding:F73 @finding:F75
Funkcja: 2.3 Wjazd do obszaru poziomu 2 z poziomu 0 lub NTC
  Pociąg łączy się z RBC i dostaje zezwolenie jeszcze przed granicą, bo bez niego zostałby na niej zatrzymany.

  @srs:4.6.2/UN-FS @srs:5.10.3.2.2 @srs:5.10.3.2.5 @srs:5.10.4.4/from-L0
  Scenariusz: Wjazd z poziomu 0
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd nie ma SHP
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 250 m przed grupą balis "NR", w poziomie 0, w trybie UN
    # Tryb UN nie pokazuje prędkości dopuszczalnej. Domyślna wynosi 100 km/h.
    Oraz maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista doprowadza prędkość do 102 km/h
    Oraz DMI pokazuje stan przekroczenia prędkości
    Oraz maszynista doprowadza prędkość do 99 km/h
    Oraz DMI pokazuje stan normalny
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"

    * krok 1: przejazd nad grupą balis obszaru GSM-R
    Kiedy pociąg mija grupę balis "NR"
    Wtedy urządzenia pokładowe żądają rejestracji w sieci GSM-R
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "RE", pociąg nie ma sesji z RBC

    * krok 2: przejazd nad grupą balis ustanawiającą łączność
    Kiedy pociąg mija grupę balis "RE"
    Wtedy JRU zapisuje telegram balisy (grupa "RE"; pakiet 3)
    Oraz pociąg ma sesję z RBC
    Oraz pociąg wysyła do RBC dane pociągu
    Oraz RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz RBC wysyła do pociągu parametry raportów o pozycji (M_ACK = 1)
    Oraz pociąg wysyła do RBC potwierdzenie odbioru
    Kiedy maszynista doprowadza prędkość do 102 km/h
    Wtedy DMI pokazuje stan normalny
    Kiedy maszynista znów przestrzega ograniczeń i sygnałów
    Oraz maszynista doprowadza prędkość do 100 km/h
    Wtedy DMI pokazuje poziom 0 i tryb UN
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 3: przejazd nad grupą balis wjazdową
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI zapowiada poziom 2
    Oraz zanim pociąg znajdzie się 500 m przed granicą "WE", RBC wysyła do pociągu zezwolenie na jazdę
    Oraz semafor "40" wskazuje sygnał zezwalający
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "WE", DMI pokazuje poziom 0 i tryb UN
    Kiedy pociąg mija grupę balis "WE"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Oraz pociąg wysyła do RBC raport o pozycji (poziom 2; tryb FS)
    Oraz pociąg nie wysyła do RBC danych pociągu
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:4.6.2/SN-FS @srs:5.10.3.7.2 @srs:5.10.3.7.5 @srs:5.10.4.4/from-NTC
  Scenariusz: Wjazd z poziomu NTC
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pojazd ma SHP
    Oraz pociąg 5310 jedzie z prędkością 80 km/h 200 m przed grupą balis "NR", w poziomie NTC, w trybie SN
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"

    * krok 1: przejazd nad grupą balis obszaru GSM-R
    Kiedy pociąg mija grupę balis "NR"
    Wtedy urządzenia pokładowe żądają rejestracji w sieci GSM-R
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "RE", pociąg nie ma sesji z RBC

    * krok 2: przejazd nad grupą balis ustanawiającą łączność
    Kiedy pociąg mija grupę balis "RE"
    Wtedy JRU zapisuje telegram balisy (grupa "RE"; pakiet 3)
    Oraz pociąg ma sesję z RBC
    Oraz pociąg wysyła do RBC dane pociągu
    Oraz RBC wysyła do pociągu potwierdzenie danych pociągu
    Oraz RBC wysyła do pociągu parametry raportów o pozycji (M_ACK = 1)
    Oraz pociąg wysyła do RBC potwierdzenie odbioru
    Oraz DMI pokazuje poziom NTC i tryb SN
    Oraz SHP jest aktywne
    Oraz panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 3: przejazd nad grupą balis wjazdową
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI zapowiada poziom 2
    Oraz zanim pociąg znajdzie się 500 m przed granicą "WE", RBC wysyła do pociągu zezwolenie na jazdę
    Oraz semafor "40" wskazuje sygnał zezwalający
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "WE", DMI pokazuje poziom NTC i tryb SN
    Kiedy pociąg mija grupę balis "WE"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Oraz pociąg wysyła do RBC raport o pozycji (poziom 2; tryb FS)
    Oraz pociąg nie wysyła do RBC danych pociągu
    Oraz panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę
    Oraz DMI żąda potwierdzenia przejścia do poziomu 2
    Kiedy maszynista potwierdza przejście do poziomu 2

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz SHP nie jest aktywne
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
