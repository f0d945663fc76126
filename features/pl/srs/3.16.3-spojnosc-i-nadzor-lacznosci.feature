# language: pl
@card:srs/3.16.3
Funkcja: 3.16.3 Spójność wiadomości i nadzór łączności
  Znaczniki czasu, potwierdzenia odbioru i trzy reakcje na upływ czasu T_NVCONTACT.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.16.3.5.1
  Scenariusz: Pociąg potwierdza odbiór tylko na żądanie
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz DMI pokazuje tryb FS
    Kiedy RBC nadaje wiadomość 24 (M_ACK = 0)
    Wtedy pociąg nie wysyła do RBC potwierdzenia odbioru
    Kiedy RBC nadaje wiadomość 24 (M_ACK = 1)
    Wtedy w ciągu 3 s pociąg wysyła do RBC potwierdzenie odbioru

  @srs:3.16.3.1.1.b @srs:3.16.3.3.3 @srs:3.16.3.1.1.1 @srs:3.16.3.1.1.2 @srs:3.16.4.1 @srs:3.6.5.1.4.1
  Scenariusz: Wiadomość z powtórzonym znacznikiem czasu jest odrzucana
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC powtarza swój ostatni znacznik czasu
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy pociąg wysyła do RBC raport o błędzie (M_ERROR = 4)
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Kiedy RBC znów nadaje prawidłowo
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,0

  @srs:3.16.3.1.1.c @srs:3.16.3.1.1.1 @srs:3.16.3.1.1.2
  Scenariusz: Wiadomość z wartością rezerwową jest odrzucana w całości
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz DMI pokazuje tryb FS
    Kiedy RBC przygotowuje pakiet 72 (X_TEXT = "Test")
    Oraz RBC przygotowuje pakiet 58 (T_CYCLOC = 10 s; D_CYCLOC = nieskończoność; M_LOC = rezerwowa 5)
    Oraz RBC nadaje wiadomość 24 (M_ACK = 1)
    Wtedy pociąg wysyła do RBC raport o błędzie (M_ERROR = 3)
    Oraz DMI nie pokazuje komunikatu "Test"
    Oraz pociąg nie wysyła do RBC potwierdzenia odbioru

  @srs:3.16.3.4.2.a @srs:3.16.3.4.4 @srs:4.6.3/41
  Scenariusz: Reakcja: tryb TR
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 0
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,25, w poziomie 2, w trybie FS
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość 24
    Wtedy przez 19 s DMI pokazuje tryb FS
    Oraz w ciągu 1,5 s DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: błąd komunikacji

  @srs:3.16.3.4.2.b @srs:3.16.3.4.4 @srs:3.16.3.4.5.a
  Scenariusz: Reakcja: hamowanie służbowe, które kończy nowa wiadomość
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 1
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,25, w poziomie 2, w trybie FS
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość 24
    Wtedy przez 19 s żadne hamowanie nie zostaje wdrożone
    Oraz w ciągu 1,5 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: błąd komunikacji
    Kiedy RBC nadaje wiadomość 24
    Wtedy w ciągu 3 s hamowanie służbowe jest zwolnione
    Oraz prędkość pociągu wynosi powyżej 20 km/h
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5

  @srs:A.3.4.1.2.i @srs:A.3.4/ma.e @srs:A.3.4/note-11
  Scenariusz: Po zahamowaniu do postoju zezwolenie kończy się na czole pociągu
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 1
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,25, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Oraz w ciągu 21 s hamowanie służbowe jest wdrożone
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 0 km/h
    Oraz DMI nie pokazuje prędkości dojazdu
    Kiedy pociąg zostaje przetoczony o 15 m do przodu
    Wtedy DMI pokazuje tryb TR

  @srs:3.16.3.4.2.c
  Scenariusz: Przy braku reakcji pociąg jedzie dalej
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 2
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,25, w poziomie 2, w trybie FS
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość 24
    Wtedy przez 25 s żadne hamowanie nie zostaje wdrożone
    Oraz DMI pokazuje tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5

  @srs:3.16.3.4.3 @srs:A.3.1/disconnection-delay
  Scenariusz: Po dalszych 60 s połączenie jest zestawiane od nowa
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 2
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość 24
    Wtedy przez 79 s urządzenia pokładowe nie próbują połączyć się z RBC
    Oraz w ciągu 1,5 s urządzenia pokładowe próbują połączyć się z RBC
    Oraz DMI pokazuje tryb FS
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy RBC znów nadaje prawidłowo
    Wtedy w ciągu 10 s pociąg wysyła do RBC raport o błędzie (M_ERROR = 5)
    Oraz pociąg nie wysyła do RBC żądania nawiązania sesji

  @srs:3.16.3.4.1 @srs:3.16.4.1 @srs:3.20.1.2
  Scenariusz: Upływ czasu jest zapisywany, a zgłaszany, gdy RBC znów się odezwie
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy RBC nadaje wiadomość 24
    Wtedy przez 17 s JRU nie zapisuje błędu radiowego
    Oraz w ciągu 6 s JRU zapisuje błąd radiowy (M_ERROR = 5)
    Kiedy RBC nadaje wiadomość 24
    Wtedy w ciągu 25 s pociąg wysyła do RBC raport o błędzie (M_ERROR = 5)

  @srs:3.16.3.4.1 @srs:3.16.3.4.1.1
  Scenariusz: Zmiana poziomu przy otwartej sesji nie rozpoczyna odliczania od nowa
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 0
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy RBC nadaje wiadomość 24
    Oraz upływa 6 s
    Oraz maszynista wybiera poziom 3
    Wtedy 20 s po znaczniku czasu ostatniej wiadomości z RBC DMI pokazuje tryb TR

  @srs:3.16.3.4.1.3 @srs:3.16.3.4.6
  Scenariusz: Za obszarem bez zasięgu czas liczy się od chwili, gdy czoło go opuściło
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 0
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy RBC nadaje pakiet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 30 m; M_TRACKCOND = 4)
    Wtedy przez 30 s DMI pokazuje tryb FS
    Kiedy maszynista doprowadza prędkość do 20 km/h
    Oraz pociąg jedzie, aż znajdzie się na km 1,13
    Wtedy przez 17 s DMI pokazuje tryb FS
    Oraz w ciągu 10 s DMI pokazuje tryb TR

  @srs:3.16.3.4.6
  Scenariusz: Obszar bez zasięgu przed pociągiem ani inny warunek nie wstrzymują nadzoru
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 0
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy RBC nadaje pakiet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 100 m; M_TRACKCOND = 5; D_TRACKCOND = 100 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    Wtedy w ciągu 24 s DMI pokazuje tryb TR

  @srs:3.16.3.4.1.1
  Scenariusz: Bez sesji czas liczy się od zmiany poziomu
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 0
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz 20 s po zmianie poziomu DMI pokazuje tryb TR
