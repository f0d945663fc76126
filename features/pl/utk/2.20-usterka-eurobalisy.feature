# language: pl
@card:utk/2.20 @srs:3.16.2.3.1.b @srs:3.16.2.6.1 @srs:3.16.2.6.2 @srs:3.14.1.6 @srs:3.8.2.7.3 @srs:3.16.4.1
@finding:F32 @finding:F87
Funkcja: 2.20 Usterka eurobalisy w poziomie 2
  Pociąg nie znajduje zapowiedzianej grupy balis. Zatrzymuje się, zgłasza błąd i żąda nowego zezwolenia.

  Scenariusz: Brak spodziewanej grupy balis
    Zakładając, że próba odbywa się na linii "L2"
    Oraz grupy balis "T" nie ma w torze
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 200 m przed grupą balis "92", w poziomie 2, w trybie FS

    * krok 1: przejazd nad grupą balis
    Kiedy pociąg mija grupę balis "92"
    Wtedy JRU zapisuje telegram balisy (grupa "92")
    Oraz pociąg wysyła do RBC raport o pozycji (LRBG "92")

    * krok 2: następnej grupy nie ma
    Wtedy ponadto dopóki pociąg nie znajdzie się przy grupie balis "T", żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się 100 m za grupą balis "T", hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: błąd odczytu balisy [F32]
    Oraz pociąg wysyła do RBC raport o błędzie (błąd linkingu)
    Oraz panel RBC pokazuje alarm błędu balis [F32]
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA
    Oraz DMI pokazuje poziom 2 i tryb FS

    * krok 3: pociąg zatrzymuje się
    Kiedy pociąg zatrzymuje się
    Wtedy ponadto hamowanie służbowe jest zwolnione
    Oraz JRU zapisuje nadzór prędkości (prędkość maksymalna 0 km/h)
    Oraz pociąg wysyła do RBC raport o pozycji (postój)
    Oraz pociąg wysyła do RBC żądanie MA (postój)
    Oraz RBC wysyła do pociągu zezwolenie na jazdę (linking; profil pochylenia; profil prędkości)
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
