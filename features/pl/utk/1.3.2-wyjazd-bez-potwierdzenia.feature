# language: pl
@card:utk/1.3.2 @srs:5.10.1.3 @srs:5.10.4.2 @srs:3.12.3.4.7 @srs:4.6.2/FS-UN @finding:F63
Funkcja: 1.3.2 Wyjazd z obszaru ETCS poziomu 1 bez potwierdzenia przez maszynistę
  Niepotwierdzona zmiana poziomu wdraża tylko hamowanie służbowe.
  Hamowanie awaryjne, którego oczekuje karta, wynika z niepotwierdzonego komunikatu grupy wyjazdowej.

  Scenariusz: Maszynista niczego nie potwierdza
    Zakładając, że próba odbywa się na linii "L1"
    Oraz grupa balis "PWY" nadaje komunikat "Koniec ETCS" do potwierdzenia pod rygorem hamowania awaryjnego, na czas 25 s
    Oraz pojazd nie ma SHP
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 200 m przed grupą balis "ZWY", w poziomie 1, w trybie FS

    * krok 1: przejazd nad grupą balis zapowiadającą wyjazd
    Kiedy pociąg mija grupę balis "ZWY"
    Wtedy DMI zapowiada poziom 0
    Oraz ponadto dopóki pociąg nie znajdzie się 100 m przed obszarem potwierdzenia granicy "WY", DMI nie żąda żadnego potwierdzenia
    Oraz DMI pokazuje poziom 1 i tryb FS

    * krok 2: przejazd nad grupą balis wyjazdową
    Kiedy pociąg mija grupę balis "PWY"
    Wtedy zanim pociąg znajdzie się 50 m przed grupą balis "WY", DMI żąda potwierdzenia przejścia do poziomu 0
    Oraz ponadto JRU zapisuje telegram balisy (grupa "PWY"; tekst "Koniec ETCS")

    * krok 3: brak potwierdzenia w wymaganym czasie
    Kiedy pociąg mija grupę balis "WY"
    Wtedy ponadto DMI pokazuje poziom 0 i tryb UN
    Oraz ponadto 5 s po zmianie poziomu hamowanie służbowe jest wdrożone [F63]
    Oraz ponadto DMI żąda potwierdzenia przejścia do poziomu 0
    Oraz 25 s po pojawieniu się komunikatu hamowanie awaryjne jest wdrożone [F63]

    * warunki końcowe
    Kiedy pociąg zatrzymuje się
    Wtedy ponadto DMI pokazuje poziom 0 i tryb UN
    Oraz ponadto hamowanie awaryjne jest wdrożone
