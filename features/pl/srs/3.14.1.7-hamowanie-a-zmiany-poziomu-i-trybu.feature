# language: pl
@card:srs/3.14.1.7
Funkcja: 3.14.1.7 Hamowanie a zmiany poziomu i trybu
  Hamowanie kończy się po spełnieniu warunku właściwego dla jego przyczyny, a nie wskutek zmiany poziomu lub trybu.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  Szablon scenariusza: Hamowanie z powodu milczenia RBC trwa po przejściu do poziomu <poziom>
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 1
    Oraz grupa balis "G20" nadaje pakiet 41 (D_LEVELTR = teraz; <polecenie>; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 1,62, w poziomie 2, w trybie FS
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość 24
    Wtedy w ciągu 24 s hamowanie służbowe jest wdrożone
    Kiedy pociąg mija grupę balis "G20"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz prędkość pociągu wynosi powyżej 10 km/h
    Oraz hamowanie służbowe jest wdrożone

    @srs:3.14.1.7
    Przykłady:
      | poziom | tryb | polecenie     |
      | 1      | FS   | M_LEVELTR = 2 |
      | 0      | UN   | M_LEVELTR = 0 |

  @srs:3.14.1.7
  Scenariusz: Hamowanie z powodu milczenia RBC trwa po wybraniu funkcji Pomiń i kończy się na postoju
    Zakładając, że zmienna narodowa T_NVCONTACT wynosi 20
    Oraz zmienna narodowa M_NVCONTACT wynosi 1
    Oraz zmienna narodowa V_NVALLOWOVTRP wynosi 40
    Oraz zmienna narodowa V_NVSUPOVTRP wynosi 40
    Oraz pociąg 5310 jedzie z prędkością 38 km/h na km 1,2, w poziomie 2, w trybie FS
    Kiedy RBC milknie
    Oraz RBC nadaje wiadomość 24
    Wtedy w ciągu 24 s hamowanie służbowe jest wdrożone
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje tryb SR
    Oraz dopóki pociąg się nie zatrzyma, hamowanie służbowe jest wdrożone
    Oraz w ciągu 2 s hamowanie służbowe jest zwolnione

  @srs:3.13.10.2.2
  Scenariusz: Hamowanie nagłe z powodu przekroczenia prędkości trwa w poziomie NTC do zatrzymania
    Zakładając, że grupa balis "G18" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Oraz grupa balis "G18" nadaje pakiet 41 (D_LEVELTR = 60 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 70 km/h na km 1,75, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G18"
    Wtedy hamowanie nagłe jest wdrożone
    Kiedy pociąg jedzie, aż znajdzie się na km 1,865
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz prędkość pociągu wynosi powyżej 30 km/h
    Oraz dopóki pociąg się nie zatrzyma, hamowanie nagłe jest wdrożone
    Oraz w ciągu 2 s hamowanie nagłe jest zwolnione

  @srs:3.13.10.2.2
  Scenariusz: Przy dozwolonym wcześniejszym zwolnieniu trwa ono w poziomie NTC do ostatniej prędkości dopuszczalnej
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz zmienna narodowa Q_NVEMRRLS wynosi 1
    Oraz grupa balis "G18" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Oraz grupa balis "G18" nadaje pakiet 41 (D_LEVELTR = 60 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 70 km/h na km 1,75, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,865
    Oraz maszynista potwierdza przejście do poziomu NTC
    Wtedy hamowanie nagłe jest wdrożone
    Oraz w ciągu 20 s hamowanie nagłe jest zwolnione
    Oraz prędkość pociągu wynosi poniżej 30 km/h
    Oraz prędkość pociągu wynosi powyżej 10 km/h

  Szablon scenariusza: Hamowanie z powodu niepotwierdzenia trybu <tryb> czeka na maszynistę także za obszarem
    Zakładając, że grupa balis "G18" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1400 m)
    Oraz grupa balis "G18" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = <M_MAMODE>; V_MAMODE = 60 km/h; L_MAMODE = <długość> m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 jedzie z prędkością 50 km/h na km 1,75, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G18"
    Wtedy DMI pokazuje tryb <tryb>
    Oraz w ciągu 6 s hamowanie służbowe jest wdrożone
    Oraz w ciągu 6 s DMI pokazuje tryb FS
    Oraz przez 2 s hamowanie służbowe jest wdrożone
    Kiedy maszynista potwierdza tryb <tryb>
    Wtedy hamowanie służbowe jest zwolnione
    Oraz DMI pokazuje tryb FS

    @srs:5.9.2.4
    Przykłady: Jazda na widoczność
      | tryb | M_MAMODE | długość |
      | OS   | 0        | 90      |
      | OS   | 0        | 40      |

    @srs:5.19.2.4
    Przykłady: Ograniczony nadzór
      | tryb | M_MAMODE | długość |
      | LS   | 2        | 90      |

  @srs:5.9.2.4
  Scenariusz: Drugi obszar nie zwalnia hamowania wdrożonego z powodu pierwszego
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G18" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1400 m)
    Oraz grupa balis "G18" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 0; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz grupa balis "G20" leży na km 1,9
    Oraz grupa balis "G20" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    Oraz grupa balis "G20" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 jedzie z prędkością 50 km/h na km 1,75, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G20"
    Wtedy DMI pokazuje tryb LS
    Oraz hamowanie służbowe jest wdrożone
    Kiedy maszynista potwierdza tryb LS
    Wtedy hamowanie służbowe jest zwolnione

  @srs:5.9.2.4
  Scenariusz: W trybie UN, w którym nie potwierdza się trybu OS, to hamowanie trwa do zatrzymania
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G18" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1400 m)
    Oraz grupa balis "G18" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 0; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz grupa balis "G18" nadaje pakiet 41 (D_LEVELTR = 100 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 50 km/h na km 1,75, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,905
    Oraz maszynista potwierdza przejście do poziomu 0
    Wtedy DMI pokazuje tryb UN
    Oraz prędkość pociągu wynosi powyżej 10 km/h
    Oraz dopóki pociąg się nie zatrzyma, hamowanie służbowe jest wdrożone
    Oraz w ciągu 2 s hamowanie służbowe jest zwolnione

  Szablon scenariusza: Hamowanie z powodu niepotwierdzonego komunikatu trwa do zatrzymania, gdy tryb SN usuwa komunikat
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G18" nadaje pakiet 72 (L_TEXTDISPLAY = 40 m; Q_TEXTCONFIRM = <Q_TEXTCONFIRM>; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Oraz grupa balis "G18" nadaje pakiet 41 (D_LEVELTR = 80 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 1,75, w poziomie 1, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,885
    Oraz maszynista potwierdza przejście do poziomu NTC
    Wtedy DMI pokazuje tryb SN
    Oraz prędkość pociągu wynosi powyżej 10 km/h
    Oraz dopóki pociąg się nie zatrzyma, <hamowanie> jest wdrożone
    Oraz w ciągu 2 s hamowanie jest zwolnione

    @srs:3.14.1.7.5
    Przykłady:
      | Q_TEXTCONFIRM | hamowanie          |
      | 2             | hamowanie służbowe |
      | 3             | hamowanie nagłe    |

  @srs:5.10.4.3
  Scenariusz: Hamowanie z powodu niepotwierdzenia poziomu trwa w trybie SH do zatrzymania
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G18" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G20" leży na km 1,9
    Oraz grupa balis "G20" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G20" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz grupa balis "G20" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz grupa balis "G20" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 500 m)
    Oraz grupa balis "G20" nadaje pakiet 80 (D_MAMODE = 0 m; M_MAMODE = 1; V_MAMODE = 60 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    Oraz pociąg 5310 jedzie z prędkością 50 km/h na km 1,75, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G20"
    Oraz maszynista potwierdza tryb SH
    Wtedy DMI pokazuje tryb SH
    Oraz prędkość pociągu wynosi powyżej 10 km/h
    Oraz dopóki pociąg się nie zatrzyma, hamowanie służbowe jest wdrożone
    Oraz w ciągu 2 s hamowanie służbowe jest zwolnione

  @srs:3.14.1.5
  Scenariusz: Hamowanie z powodu zbiegnięcia trwa w trybie SN do zatrzymania
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G18" nadaje pakiet 41 (D_LEVELTR = 60 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 1,81, w poziomie 1, w trybie FS
    Kiedy maszynista ustawia nastawnik kierunku na zero
    Oraz pociąg jedzie, aż znajdzie się na km 1,865
    Oraz maszynista potwierdza przejście do poziomu NTC
    Wtedy DMI pokazuje tryb SN
    Oraz dopóki pociąg się nie zatrzyma, hamowanie jest wdrożone
    Oraz w ciągu 2 s hamowanie jest zwolnione

  @srs:3.14.1.7.4
  Scenariusz: Hamowanie z powodu przekroczenia odległości w trybie PT wymaga potwierdzenia także w trybie FS
    Zakładając, że zmienna narodowa D_NVPOTRP wynosi 10
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje wiadomość 16 (NID_EM = 1)
    Oraz maszynista potwierdza tryb TR
    Oraz DMI pokazuje tryb PT
    Oraz RBC nadaje wiadomość 6
    Oraz RBC nadaje wiadomość 18 (NID_EM = 1)
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz upływa 2 s
    Kiedy pociąg zostaje przetoczony o 12 m do tyłu
    Wtedy hamowanie jest wdrożone
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Wtedy DMI pokazuje tryb FS
    Oraz przez 3 s hamowanie jest wdrożone
    Kiedy maszynista potwierdza zwolnienie hamulca
    Wtedy żadne hamowanie nie zostaje wdrożone

  Scenariusz: Hamowanie służbowe przerwane zanikiem zasilania zostaje zapisane jako zwolnione
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz pociąg zostaje przetoczony o 5 m do tyłu
    Oraz hamowanie służbowe jest wdrożone
    Oraz maszynista wyłącza urządzenia ETCS
    Kiedy maszynista otwiera pulpit
    Wtedy JRU zapisuje stan hamowania służbowego (M_BRAKE_COMMAND_STATE = 0)

  @srs:3.14.2.3 @srs:3.14.2.4
  Scenariusz: Przestawienie nastawnika kierunku nie odnawia drogi dozwolonego toczenia
    Zakładając, że zmienna narodowa D_NVROLL wynosi 10
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 0, w trybie UN
    Oraz maszynista ustawia nastawnik kierunku na zero
    Kiedy pociąg zostaje przetoczony o 7 m do tyłu
    Oraz maszynista ustawia nastawnik kierunku naprzód
    Wtedy żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony o 5 m do tyłu
    Wtedy hamowanie jest wdrożone
