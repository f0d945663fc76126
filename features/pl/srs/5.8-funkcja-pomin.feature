# language: pl
@card:srs/5.8
Funkcja: 5.8 Funkcja Pomiń (Override)
  Kiedy maszynista może wybrać funkcję Pomiń i co kończy jej działanie.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:5.8.2.1 @srs:5.8.2.1.a @srs:5.8.2.3 @srs:4.6.3/37 @srs:4.6.2/OS-SR @srs:4.7.2/out-override-status
  Scenariusz: Funkcja Pomiń jest dostępna do prędkości V_NVALLOWOVTRP
    Zakładając, że zmienna narodowa V_NVALLOWOVTRP wynosi 15
    Oraz od km 1,0 do km 3,0 leży obszar trybu OS
    Oraz pociąg 5310 jedzie z prędkością 16 km/h na km 1,1, w poziomie 1, w trybie OS
    Kiedy maszynista naciska nieaktywny przycisk Pomiń
    Wtedy DMI pokazuje tryb OS
    Kiedy maszynista doprowadza prędkość do 14 km/h
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń

  @srs:5.8.3.9 @srs:5.8.4.1.a @srs:A.3.2/T_NVOVTRP @srs:A.3.2/V_NVSUPOVTRP
  Scenariusz: Funkcja Pomiń działa 60 s od ostatniego wybrania
    Zakładając, że pociąg 5310 stoi na km 0,5, w poziomie 1, w trybie SR
    Oraz maszynista wybiera funkcję Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 30 km/h
    Oraz upływa 10 s
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy przez 59 s DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz w ciągu 2,5 s DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 40 km/h

  @srs:5.8.4.1.b @srs:A.3.2/D_NVOVTRP
  Scenariusz: Działanie funkcji Pomiń kończy się po 200 m
    Zakładając, że pociąg 5310 stoi na km 0,5, w poziomie 1, w trybie SR
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz pociąg zostaje przetoczony o 197 m do przodu
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony o 4 m do przodu
    Wtedy DMI nie pokazuje symbolu aktywnej funkcji Pomiń

  Szablon scenariusza: Działanie funkcji Pomiń kończy się przy grupie balis, gdy <przyczyna>
    Zakładając, że <przyczyna>
    Oraz pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz pociąg zostaje przetoczony na km 1,0
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,02
    Wtedy DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz DMI pokazuje tryb <tryb>
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną <prędkość>

    @srs:5.8.4.1.d @srs:5.8.4.1.e
    Przykłady:
      | przyczyna                                        | tryb | prędkość |
      | grupa balis "A" nadaje pakiet 137 (Q_SRSTOP = 0) | SR   | 40 km/h  |
      | dyżurny ruchu nastawia przebieg od semafora "A"  | FS   | 120 km/h |

  @srs:5.8.4.1.f @srs:4.6.3/31
  Scenariusz: Działanie funkcji Pomiń kończy się, gdy RBC daje zezwolenie na jazdę
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera funkcję Pomiń
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2500 m)
    Wtedy DMI pokazuje tryb FS
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 120 km/h

  @srs:5.8.4.1.g
  Scenariusz: Działanie funkcji Pomiń kończy się przy grupie spoza listy, nie wywołując trybu TR
    Zakładając, że pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera funkcję Pomiń
    Kiedy RBC przygotowuje pakiet 63 (NID_BG = 14)
    Oraz RBC nadaje wiadomość 2 (D_SR = nieskończoność)
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb SR
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń

  @srs:5.8.4.1.h
  Scenariusz: Działanie funkcji Pomiń kończy się na końcu wcześniej nadzorowanej odległości SR
    Zakładając, że pociąg 5310 stoi na km 0,5, w poziomie 1, w trybie SR
    Oraz maszynista wprowadza dla trybu SR prędkość 40 km/h i odległość 50 m
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz pociąg zostaje przetoczony o 48 m do przodu
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony o 4 m do przodu
    Wtedy DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Oraz DMI pokazuje tryb SR

  @srs:5.8.4.1.i
  Scenariusz: Działanie funkcji Pomiń kończy się z przejściem do trybu SH
    Zakładając, że pociąg 5310 stoi na km 0,5, w poziomie 1, w trybie SR
    Oraz maszynista wybiera funkcję Pomiń
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy maszynista wybiera funkcję Jazda manewrowa
    Wtedy DMI pokazuje tryb SH
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń

  @srs:5.8.4.1.e
  Scenariusz: Zezwolenie z balisy kończy funkcję Pomiń nawet wtedy, gdy ta sama grupa wprowadza do poziomu 0
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G12" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 500 m)
    Oraz pociąg 5310 stoi na km 1,19, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy DMI pokazuje poziom 0 i tryb UN
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń

  @srs:5.8.3.1.3.b
  Scenariusz: Dawne EoA jest kasowane po opuszczeniu trybu SR
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 60 m)
    Oraz pociąg 5310 stoi na km 1,21, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy maszynista zamyka pulpit
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz pociąg zostaje przetoczony na km 1,3
    Wtedy DMI pokazuje tryb SR

  Szablon scenariusza: Poprzedni EoA na km 1,45 po wygaśnięciu funkcji Pomiń, gdy po drodze Q_SRSTOP = <status>
    Zakładając, że zmienna narodowa D_NVOVTRP wynosi 30
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 250 m; D_DP = 50 m; V_RELEASEDP = 30 km/h)
    Oraz grupa balis "G14" nadaje pakiet 137 (Q_SRSTOP = <status>)
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz pociąg zostaje przetoczony na km 1,39
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz pociąg zostaje przetoczony na km 1,45
    Wtedy DMI pokazuje tryb SR
    Oraz DMI nie pokazuje symbolu aktywnej funkcji Pomiń
    Kiedy pociąg zostaje przetoczony na km 1,48
    Wtedy DMI pokazuje tryb <tryb>

    @srs:5.8.3.1.1 @srs:5.8.3.1.3.a @srs:4.6.3/43
    Przykłady:
      | status | tryb |
      | 1      | TR   |
      | 0      | SR   |
