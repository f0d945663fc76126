# language: pl
@card:utk/2.4 @srs:5.10.3.1.3 @srs:5.10.3.1.5 @srs:5.10.4.4/from-L1 @srs:3.5.6.5 @srs:3.5.3.4.b @srs:5.10.1.3
@finding:F73 @finding:F75
Funkcja: 2.4 Przejazd z obszaru ETCS poziomu 1 do obszaru poziomu 2
  Pociąg pozostaje w pełnym nadzorze, a maszynista niczego nie potwierdza.

  Scenariusz: Zmiana poziomu w pełnym nadzorze
    Zakładając, że próba odbywa się na linii "L1-L2"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 150 m przed grupą balis "NR", w poziomie 1, w trybie FS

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
    Oraz ponadto DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto panel RBC pokazuje pociąg 5310 bez zezwolenia na jazdę

    * krok 3: przejazd nad grupą balis wjazdową
    Kiedy pociąg mija grupę balis "Z2"
    Wtedy ponadto DMI zapowiada poziom 2 [F75]
    Oraz zanim pociąg znajdzie się 20 m przed grupą balis "DO2", RBC wysyła do pociągu zezwolenie na jazdę [F75]
    Oraz ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "DO2", DMI pokazuje poziom 1 i tryb FS
    Oraz semafor "46" wskazuje sygnał zezwalający
    Kiedy pociąg mija grupę balis "DO2"
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz pociąg wysyła do RBC raport o pozycji (poziom 2; tryb FS)
    Oraz pociąg nie wysyła do RBC danych pociągu [F75]
    Oraz ponadto panel RBC pokazuje pociąg 5310 z zezwoleniem na jazdę

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie DMI nie żąda żadnego potwierdzenia
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
