# language: pl
@card:utk/2.6 @srs:5.10.1.3 @srs:5.10.3.3.3 @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a @srs:3.5.5.2.a @finding:F07 @finding:F76
@finding:F77
Funkcja: 2.6 Przejazd z obszaru ETCS poziomu 2 do obszaru poziomu 1
  Ta zmiana poziomu nie wymaga potwierdzenia, więc maszynista potwierdza komunikat, który ją zapowiada.

  Scenariusz: Zmiana poziomu w pełnym nadzorze
    Zakładając, że próba odbywa się na linii "L1-L2"
    Oraz grupa balis "P1" nadaje komunikat "Koniec ETCS L2" do potwierdzenia
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 200 m przed grupą balis "Z1", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis zapowiadającą wyjazd
    Wtedy ponadto DMI nie zapowiada zmiany poziomu
    Kiedy pociąg mija grupę balis "Z1"
    Wtedy DMI zapowiada poziom 1 [F76]

    * krok 2: dojazd do granicy
    Kiedy pociąg mija grupę balis "P1"
    Wtedy DMI pokazuje komunikat "Koniec ETCS L2" [F77]
    Oraz DMI żąda potwierdzenia komunikatu [F77]

    * krok 3: maszynista potwierdza w wymaganym czasie
    Kiedy maszynista potwierdza komunikat [F77]
    Wtedy ponadto DMI nie pokazuje komunikatu "Koniec ETCS L2"
    Oraz ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "DO1", DMI pokazuje poziom 2 i tryb FS [F77]
    Kiedy pociąg mija grupę balis "DO1"
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * krok 4: koniec pociągu mija granicę
    Wtedy ponadto dopóki koniec pociągu nie znajdzie się przy grupie balis "DO1", pociąg ma sesję z RBC [F07]
    Oraz w ciągu 3 s pociąg wysyła do RBC raport o pozycji (minimalny bezpieczny koniec za grupą balis "DO1") [F07]
    Oraz RBC wysyła do pociągu polecenie zakończenia sesji
    Oraz ponadto pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Oraz ponadto RBC wysyła do pociągu potwierdzenie zakończenia sesji
    Oraz pociąg nie ma sesji z RBC
    Oraz panel RBC nie pokazuje pociągu 5310

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto w całej próbie DMI nie żąda potwierdzenia przejścia do poziomu 1
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
