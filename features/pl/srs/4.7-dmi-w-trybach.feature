# language: pl
@card:srs/4.7
Funkcja: 4.7 DMI w poszczególnych trybach
  Co maszynista może wybrać i co widzi w każdym trybie; warunki dostępności podają tabele 33–35 specyfikacji DMI.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz zmienna narodowa Q_NVDRIVER_ADHES wynosi 1

  @srs:3.18.4.3.3 @srs:4.7.2/in-train-running-number @srs:4.7.2/in-level @srs:4.7.2/in-track-adhesion-factor
  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  @srs:4.7.2/in-non-leading-request @srs:4.7.2/out-train-speed @srs:4.7.2/out-permitted-speed @srs:4.4.2.1
  Szablon scenariusza: Postój w trybie <tryb> w poziomie 2
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu <tryb>
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie <tryb>
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Wtedy DMI pokazuje poziom 2 i tryb <tryb>
    Oraz DMI pokazuje prędkość pociągu 0 km/h
    Oraz <wskazanie>
    Oraz DMI udostępnia wyłącznie: Identyfikator maszynisty, Dane pociągu, Poziom, Numer pociągu, Przyczepność, Integralność pociągu, Pomiń, Jazda manewrowa, Podrzędny

    Przykłady:
      | tryb | wskazanie                                   |
      | FS   | DMI pokazuje prędkość dopuszczalną 120 km/h |
      | LS   | DMI nie pokazuje prędkości dopuszczalnej    |
      | OS   | DMI nie pokazuje prędkości dopuszczalnej    |

  @srs:4.7.2/in-train-running-number @srs:4.7.2/in-level @srs:4.7.2/in-track-adhesion-factor
  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  @srs:4.7.2/in-continue-shunting-on-desk-closure-request
  @srs:4.7.2/in-exit-of-shunting-request @srs:4.7.2/in-non-leading-request @srs:4.7.2/in-sr-mode-speed-limit-and-distance
  @srs:4.7.2/out-train-speed @srs:4.7.2/out-permitted-speed @srs:4.4.10.1.4 @srs:4.4.15.1.6 @srs:5.8.2.1.b
  Szablon scenariusza: Postój w trybie <tryb> w poziomie <poziom>
    Zakładając, że grupa balis "A" nie nadaje pakietu 12
    Oraz pociąg 5310 stoi na km <miejsce>, w poziomie <poziom>, w trybie <tryb>
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Oraz pojazd zgłasza sygnał manewrów pasywnych
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz DMI pokazuje prędkość pociągu 0 km/h
    Oraz DMI nie pokazuje prędkości dopuszczalnej
    Oraz DMI udostępnia wyłącznie: <funkcje>

    Przykłady:
      | miejsce | poziom | tryb | funkcje                                                                                                                         |
      | 0,975   | 1      | SB   | Start, Identyfikator maszynisty, Dane pociągu, Poziom, Numer pociągu, Integralność pociągu, Jazda manewrowa, Podrzędny          |
      | 1,1     | 1      | SH   | Identyfikator maszynisty, Pomiń, Koniec jazdy manewrowej, Utrzymanie jazdy manewrowej, Podrzędny                                |
      | 0,975   | 1      | SR   | Identyfikator maszynisty, Dane pociągu, Poziom, Numer pociągu, Integralność pociągu, Pomiń, Jazda manewrowa, Podrzędny, Dane SR |
      | 1,1     | 1      | NL   | Identyfikator maszynisty, Poziom, Numer pociągu                                                                                 |
      | 1,1     | 0      | UN   | Identyfikator maszynisty, Dane pociągu, Poziom, Numer pociągu, Przyczepność, Pomiń, Jazda manewrowa                             |
      | 1,1     | NTC    | SN   | Identyfikator maszynisty, Dane pociągu, Poziom, Numer pociągu, Przyczepność, Pomiń, Jazda manewrowa                             |

  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  Scenariusz: Postój w trybie PT
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Oraz pociąg zostaje przetoczony na km 1,02
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Oraz maszynista potwierdza tryb TR
    Wtedy DMI udostępnia wyłącznie: Start, Integralność pociągu, Pomiń, Jazda manewrowa

  Szablon scenariusza: W ruchu, gdy M_NVDERUN = <status>
    Zakładając, że zmienna narodowa M_NVDERUN wynosi <status>
    Oraz pociąg 5310 jedzie z prędkością 20 km/h na km 1,1, w poziomie 1, w trybie FS
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Wtedy DMI udostępnia wyłącznie: <funkcje>

    @srs:3.18.4.1.2 @srs:3.6.5.2.2 @srs:4.4.8.1.6
    Przykłady:
      | status | funkcje                                               |
      | 1      | Identyfikator maszynisty, Numer pociągu, Przyczepność |
      | 0      | Numer pociągu, Przyczepność                           |

  @srs:4.7.2/in-override-request
  Scenariusz: Dopóki wymagane jest potwierdzenie, niczego nie można wybrać (DMI 11.2.1.4)
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Wtedy DMI nie udostępnia funkcji Pomiń
    Oraz DMI nie udostępnia funkcji Poziom
    Kiedy maszynista potwierdza komunikat
    Wtedy DMI udostępnia funkcję Poziom

  @srs:5.4.3.2/S21
  Scenariusz: Dopóki rozpoczęcie misji czeka na RBC, niczego nie można wybrać (DMI 11.2.1.6)
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 2, w trybie SB
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Wtedy DMI udostępnia funkcję Poziom
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz DMI nie udostępnia funkcji Poziom

  Scenariusz: Żądanie potwierdzenia daje jeden dźwięk (DMI 5.4.1.5)
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Wtedy DMI odtwarza dźwięk informacyjny
    Kiedy upływa 2 s
    Wtedy przez 3 s DMI nie odtwarza żadnego dźwięku
    Kiedy maszynista potwierdza komunikat
    Wtedy przez 3 s DMI nie odtwarza żadnego dźwięku

  Scenariusz: Wstępne wskazanie daje jeden dźwięk (DMI 7.3.1.2)
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Wtedy DMI pokazuje nadzór prędkości maksymalnej
    Kiedy upływa 2 s
    Wtedy przez 3 s DMI nie odtwarza żadnego dźwięku
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1700 m)
    Wtedy DMI pokazuje nadzór wstępnego wskazania
    Oraz DMI odtwarza dźwięk informacyjny
    Kiedy upływa 2 s
    Wtedy przez 3 s DMI nie odtwarza żadnego dźwięku

  Scenariusz: Komunikat ważny daje jeden dźwięk, a pomocniczy żadnego (DMI 8.2.3.4.7)
    Zakładając, że pociąg 5310 stoi na km 1,3, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCLASS = 0; X_TEXT = "1")
    Wtedy DMI pokazuje komunikat "1"
    Oraz DMI nie odtwarza żadnego dźwięku
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCLASS = 1; X_TEXT = "2")
    Wtedy DMI odtwarza dźwięk informacyjny
    Kiedy upływa 2 s
    Oraz RBC nadaje pakiet 72 (Q_TEXTCLASS = 0; X_TEXT = "3")
    Wtedy DMI pokazuje komunikat "3"
    Oraz DMI pokazuje tryb FS
    Kiedy upływa 0,1 s
    Oraz RBC nadaje pakiet 72 (Q_TEXTCLASS = 0; X_TEXT = "4")
    Wtedy DMI pokazuje komunikat "4"
    Oraz DMI nie odtwarza żadnego dźwięku

  Scenariusz: Zwolnienie hamulca bez potwierdzenia daje dźwięk (DMI 8.2.2.3.6)
    Zakładając, że grupa balis "G12" nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G12"
    Wtedy hamowanie nagłe jest wdrożone
    Kiedy pociąg zatrzymuje się
    Wtedy DMI nie pokazuje symbolu hamowania
    Oraz DMI odtwarza dźwięk informacyjny

  Scenariusz: Zwolnienie hamulca po potwierdzeniu nie daje dźwięku (DMI 8.2.2.3.6)
    Zakładając, że pociąg 5310 stoi na km 1,3, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony o 3 m do tyłu
    Wtedy DMI żąda potwierdzenia zwolnienia hamulca
    Kiedy upływa 2 s
    Wtedy DMI pokazuje symbol hamowania
    Kiedy maszynista potwierdza zwolnienie hamulca
    Wtedy DMI nie pokazuje symbolu hamowania
    Oraz DMI nie odtwarza żadnego dźwięku

  Scenariusz: Dźwięk informuje o wstępnym wskazaniu
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Wtedy przez 3 s DMI pokazuje nadzór prędkości maksymalnej
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1750 m)
    Wtedy DMI pokazuje nadzór wstępnego wskazania
    Oraz DMI odtwarza dźwięk informacyjny

  Scenariusz: Dźwięk informuje o hamowaniu, które kończy się samo
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 2400 m)
    Oraz maszynista doprowadza prędkość do 37 km/h
    Oraz maszynista nie zważa na ograniczenia prędkości
    Oraz RBC nadaje pakiet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Wtedy w ciągu 3 s JRU zapisuje stan hamowania służbowego (M_BRAKE_COMMAND_STATE = 1)
    Oraz w ciągu 15 s DMI odtwarza dźwięk informacyjny
    Oraz hamowanie służbowe jest zwolnione

  Scenariusz: Po hamowaniu zwolnionym przez maszynistę nie ma dźwięku
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony o 5 m do tyłu
    Wtedy przez 3 s DMI żąda potwierdzenia zwolnienia hamulca
    Kiedy maszynista potwierdza zwolnienie hamulca
    Wtedy DMI nie odtwarza żadnego dźwięku
    Oraz hamowanie jest zwolnione

  Scenariusz: Przy zamkniętym pulpicie DMI jest wygaszone także w trybie IS
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista izoluje urządzenia ETCS
    Wtedy DMI pokazuje tryb IS
    Kiedy maszynista zamyka pulpit
    Wtedy DMI jest wygaszone

  Scenariusz: Dźwięk informuje o ważnym komunikacie i o żadnym innym
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Wtedy przez 3 s DMI pokazuje tryb FS
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCLASS = 0; X_TEXT = "A")
    Wtedy DMI pokazuje komunikat "A"
    Oraz DMI nie odtwarza żadnego dźwięku
    Kiedy RBC nadaje pakiet 72 (Q_TEXTCLASS = 1; X_TEXT = "B")
    Wtedy DMI odtwarza dźwięk informacyjny

  @srs:4.4.9.1.3 @srs:4.4.9.1.4 @srs:4.4.12.1.6 @srs:4.4.12.1.7 @srs:4.7.2/out-entry-in-fs-os
  Szablon scenariusza: Komunikat o wejściu w tryb <tryb> trwa, aż opis toru obejmie cały pociąg
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu <tryb>
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,195
    Wtedy DMI pokazuje komunikat systemowy: <wiadomość>
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI nie pokazuje komunikatu systemowego: <wiadomość>

    Przykłady:
      | tryb | wiadomość         |
      | FS   | wejście w tryb FS |
      | OS   | wejście w tryb OS |
