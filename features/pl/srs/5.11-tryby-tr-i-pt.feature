# language: pl
@card:srs/5.11
Funkcja: 5.11 Tryby TR i PT
  Po zatrzymaniu pociąg może się tylko cofnąć, a dalej jedzie dopiero za zgodą RBC.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.14.1.3 @srs:4.4.14.1.1 @srs:4.7.2/in-ack-train-trip @srs:5.11.2.2/S050.2 @srs:5.11.2.2/S060.1 @srs:5.11.2.2/A030.1
  @srs:5.11.2.2/A105 @srs:5.11.2.2/A115.1 @srs:5.11.2.2/D130.1 @srs:5.11.2.2/S130 @srs:4.6.3/20
  Scenariusz: Potwierdzenie dopiero na postoju, a Start po odwołaniu zatrzymania
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,25, w poziomie 2, w trybie FS
    Kiedy dyżurny ruchu awaryjnie zatrzymuje pociąg 5310
    Wtedy pociąg wysyła do RBC wiadomość 136 (tryb TR)
    Oraz przez 4 s DMI nie żąda żadnego potwierdzenia
    Kiedy pociąg zatrzymuje się
    Wtedy DMI żąda potwierdzenia trybu TR
    Oraz przez 3 s hamowanie nagłe jest wdrożone
    Kiedy maszynista potwierdza tryb TR
    Wtedy DMI pokazuje tryb PT
    Oraz hamowanie nagłe jest zwolnione
    Oraz pociąg wysyła do RBC raport o pozycji (tryb PT)
    Oraz przez 5 s DMI nie udostępnia funkcji Start
    Kiedy dyżurny ruchu odwołuje zatrzymanie awaryjne pociągu 5310
    Wtedy DMI udostępnia funkcję Start

  @srs:4.4.14.1.3 @srs:4.4.14.1.3.2 @srs:3.14.1.7.4 @srs:A.3.2/D_NVPOTRP @srs:4.7.2/in-ack-post-trip-distance-exceeded
  Scenariusz: W trybie PT można cofnąć się o 200 m
    Zakładając, że grupa balis "A" nie nadaje pakietu 3
    Oraz pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Oraz pociąg zostaje przetoczony na km 1,02
    Oraz maszynista potwierdza tryb TR
    Oraz DMI pokazuje tryb PT
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Oraz pociąg zostaje przetoczony o 198 m do tyłu
    Wtedy DMI pokazuje tryb PT
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony o 2 m do tyłu
    Wtedy hamowanie służbowe jest wdrożone
    Kiedy maszynista potwierdza zwolnienie hamulca
    Wtedy hamowanie służbowe jest zwolnione
    Kiedy pociąg zostaje przetoczony o 0,5 m do tyłu
    Wtedy hamowanie służbowe jest wdrożone

  @srs:4.4.14.1.3.1 @srs:4.4.14.1.6 @srs:4.6.3/8 @srs:4.7.2/in-ack-staff-resp-mode @srs:5.11.2.2/S140.2 @srs:5.11.2.2/S160.1
  @srs:5.11.2.2/S160.2
  Scenariusz: W poziomie 1 pociąg rusza naprzód dopiero w trybie SR
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Oraz pociąg zostaje przetoczony na km 1,02
    Oraz maszynista potwierdza tryb TR
    Kiedy pociąg zostaje przetoczony o 2,2 m do przodu
    Wtedy hamowanie jest wdrożone
    Kiedy maszynista potwierdza zwolnienie hamulca
    Oraz maszynista wybiera funkcję Start
    Wtedy DMI żąda potwierdzenia trybu SR
    Oraz DMI pokazuje tryb PT
    Kiedy maszynista potwierdza tryb SR
    Oraz pociąg zostaje przetoczony o 10 m do przodu
    Wtedy DMI pokazuje tryb SR
    Oraz żadne hamowanie nie zostaje wdrożone

  @srs:4.6.2/PT-FS @srs:4.8.4/note-1 @srs:4.8.4/recognition-of-exit-from-trip-mode @srs:5.11.2.2/S120.1 @srs:5.11.2.2/S140.3
  @srs:5.11.2.2/S150.1
  @srs:5.11.2.2/S150.4
  Scenariusz: Zezwolenie na jazdę liczy się dopiero po potwierdzeniu wyjścia z trybu TR
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 110 m)
    Oraz pociąg zostaje przetoczony na km 1,15
    Oraz maszynista potwierdza tryb TR
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb PT
    Oraz DMI nie udostępnia funkcji Start
    Kiedy RBC nadaje wiadomość 6
    Oraz maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI pokazuje tryb FS

  Szablon scenariusza: Z trybu PT do trybu <tryb> po potwierdzeniu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz dyżurny ruchu awaryjnie zatrzymuje pociąg 5310
    Oraz maszynista potwierdza tryb TR
    Oraz upływa 2 s
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz dyżurny ruchu odwołuje zatrzymanie awaryjne pociągu 5310
    Oraz maszynista wybiera funkcję Start
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC przygotowuje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = <status>; V_MAMODE = 30 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy DMI żąda potwierdzenia trybu <tryb>
    Oraz DMI pokazuje tryb PT
    Kiedy maszynista potwierdza tryb <tryb>
    Wtedy DMI pokazuje tryb <tryb>

    @srs:4.6.2/PT-LS @srs:4.6.2/PT-OS @srs:4.6.3/15 @srs:5.11.2.2/S150.3 @srs:5.11.2.2/S170.1 @srs:5.11.2.2/S170.2
    Przykłady:
      | tryb | status |
      | OS   | 0      |
      | LS   | 2      |

  @srs:5.11.4.1.1 @srs:5.11.2.2/S120.1
  Scenariusz: Potwierdzenie wyjścia z trybu TR kończy powtarzanie raportów
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb PT)
    Kiedy RBC nadaje wiadomość 6
    Wtedy przez 20 s pociąg nie wysyła do RBC raportu o pozycji

  Scenariusz: Kończy je także opuszczenie trybu PT
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz pociąg wysyła do RBC raport o pozycji (tryb SR)
    Kiedy upływa 3 s
    Wtedy przez 20 s pociąg nie wysyła do RBC raportu o pozycji

  @srs:5.11.2.2/S120.1 @srs:4.8.4/note-1
  Scenariusz: Drugie przejście w tryb TR wymaga własnego potwierdzenia wyjścia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Oraz RBC nadaje wiadomość 6
    Oraz RBC nadaje wiadomość 18 (NID_EM = 1)
    Oraz upływa 2 s
    Oraz maszynista wybiera funkcję Start
    Oraz RBC nadaje wiadomość 2 (D_SR = 3 m)
    Oraz maszynista potwierdza tryb SR
    Oraz pociąg zostaje przetoczony o 5 m do przodu
    Oraz maszynista potwierdza tryb TR
    Wtedy DMI pokazuje tryb PT
    Oraz DMI nie udostępnia funkcji Start
    Kiedy RBC nadaje wiadomość 6
    Wtedy DMI udostępnia funkcję Start

  @srs:5.11.4.1.1 @srs:5.11.4.1.2 @srs:5.11.4.2
  Scenariusz: RBC nie potwierdza wyjścia z trybu TR
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 58 (T_CYCLOC = nieskończoność; D_CYCLOC = nieskończoność; M_LOC = 2)
    Oraz RBC nadaje wiadomość 16 (NID_EM = 1)
    Kiedy maszynista potwierdza tryb TR
    Wtedy pociąg wysyła do RBC raport o pozycji (tryb PT)
    Oraz 15 s po zmianie trybu pociąg wysyła do RBC raport o pozycji (tryb PT)
    Oraz 30 s po zmianie trybu pociąg wysyła do RBC raport o pozycji (tryb PT)
    Oraz 45 s po zmianie trybu pociąg wysyła do RBC raport o pozycji (tryb PT)
    Oraz 60 s po zmianie trybu pociąg wysyła do RBC zgłoszenie zakończenia sesji
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje tryb SR
