# language: pl
@card:srs/4.6
Funkcja: 4.6 Przejścia między trybami
  Wiersze tabeli 4.6.2 wywołuje się z zewnątrz: przez maszynistę, pojazd, balisy lub RBC.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:4.6.3/1 @srs:4.6.3/13 @srs:4.6.3/28 @srs:4.6.3/29 @srs:4.4.4.1.1 @srs:4.4.4.1.2 @srs:4.4.5.1.1
  @srs:4.4.5.1.2
  Szablon scenariusza: Z trybu <tryb>, z zezwoleniem na jazdę, do trybu <nowy tryb>
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu <tryb>
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie <tryb>
    Kiedy <zdarzenie>
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie <nowy tryb>
    Oraz <skutek>

    @srs:4.6.2/FS-NP @srs:4.6.2/FS-SB @srs:4.6.2/FS-SF @srs:4.6.2/FS-IS @srs:4.6.2/LS-NP @srs:4.6.2/LS-SB @srs:4.6.2/LS-SF
    @srs:4.6.2/LS-IS
    @srs:4.6.2/OS-NP @srs:4.6.2/OS-SB @srs:4.6.2/OS-SF @srs:4.6.2/OS-IS
    Przykłady:
      | tryb | zdarzenie                                  | nowy tryb | skutek                                  |
      | FS   | maszynista wyłącza urządzenia ETCS         | NP        | przez 5 s hamowanie nagłe jest wdrożone |
      | FS   | maszynista zamyka pulpit                   | SB        | DMI jest wygaszone                      |
      | FS   | pojazd zgłasza niemożliwy pomiar prędkości | SF        | przez 5 s hamowanie nagłe jest wdrożone |
      | FS   | maszynista izoluje urządzenia ETCS         | IS        | żadne hamowanie nie zostaje wdrożone    |
      | LS   | maszynista wyłącza urządzenia ETCS         | NP        | hamowanie nagłe jest wdrożone           |
      | LS   | maszynista zamyka pulpit                   | SB        | DMI jest wygaszone                      |
      | LS   | pojazd zgłasza niemożliwy pomiar prędkości | SF        | hamowanie nagłe jest wdrożone           |
      | LS   | maszynista izoluje urządzenia ETCS         | IS        | żadne hamowanie nie zostaje wdrożone    |
      | OS   | maszynista wyłącza urządzenia ETCS         | NP        | hamowanie nagłe jest wdrożone           |
      | OS   | maszynista zamyka pulpit                   | SB        | DMI jest wygaszone                      |
      | OS   | pojazd zgłasza niemożliwy pomiar prędkości | SF        | hamowanie nagłe jest wdrożone           |
      | OS   | maszynista izoluje urządzenia ETCS         | IS        | żadne hamowanie nie zostaje wdrożone    |

  Szablon scenariusza: Z trybu <tryb> do trybu NP, który poznaje się po hamowaniu nagłym
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie <poziom>, w trybie <tryb>
    Oraz hamowanie nagłe jest zwolnione
    Kiedy maszynista wyłącza urządzenia ETCS
    Wtedy przez 3 s hamowanie nagłe jest wdrożone

    @srs:4.6.2/SB-NP @srs:4.6.2/SH-NP @srs:4.6.2/SR-NP @srs:4.6.2/SL-NP @srs:4.6.2/NL-NP @srs:4.6.2/UN-NP @srs:4.6.2/SN-NP
    Przykłady:
      | poziom | tryb |
      | 1      | SB   |
      | 1      | SH   |
      | 1      | SR   |
      | 1      | SL   |
      | 1      | NL   |
      | 0      | UN   |
      | NTC    | SN   |

  Szablon scenariusza: Z trybu <tryb>, bez zezwolenia na jazdę, do trybu <nowy tryb>
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie <poziom>, w trybie <tryb>
    Kiedy <zdarzenie>
    Wtedy według JRU urządzenia pokładowe są w poziomie <poziom>, w trybie <nowy tryb>

    @srs:4.6.2/SB-IS @srs:4.6.2/SH-IS @srs:4.6.2/SR-IS @srs:4.6.2/SL-IS @srs:4.6.2/NL-IS @srs:4.6.2/UN-IS @srs:4.6.2/SN-IS
    Przykłady: Izolacja
      | poziom | tryb | zdarzenie                          | nowy tryb |
      | 1      | SB   | maszynista izoluje urządzenia ETCS | IS        |
      | 1      | SH   | maszynista izoluje urządzenia ETCS | IS        |
      | 1      | SR   | maszynista izoluje urządzenia ETCS | IS        |
      | 1      | SL   | maszynista izoluje urządzenia ETCS | IS        |
      | 1      | NL   | maszynista izoluje urządzenia ETCS | IS        |
      | 0      | UN   | maszynista izoluje urządzenia ETCS | IS        |
      | NTC    | SN   | maszynista izoluje urządzenia ETCS | IS        |

    @srs:4.6.2/SH-SF @srs:4.6.2/SR-SF @srs:4.6.2/UN-SF @srs:4.6.2/SN-SF
    Przykłady: Usterka zagrażająca bezpieczeństwu
      | poziom | tryb | zdarzenie                                  | nowy tryb |
      | 1      | SH   | pojazd zgłasza niemożliwy pomiar prędkości | SF        |
      | 1      | SR   | pojazd zgłasza niemożliwy pomiar prędkości | SF        |
      | 0      | UN   | pojazd zgłasza niemożliwy pomiar prędkości | SF        |
      | NTC    | SN   | pojazd zgłasza niemożliwy pomiar prędkości | SF        |

    @srs:4.6.2/SR-SB @srs:4.6.2/NL-SB @srs:4.6.2/UN-SB @srs:4.6.2/SN-SB
    Przykłady: Zamknięcie pulpitu
      | poziom | tryb | zdarzenie                | nowy tryb |
      | 1      | SR   | maszynista zamyka pulpit | SB        |
      | 1      | NL   | maszynista zamyka pulpit | SB        |
      | 0      | UN   | maszynista zamyka pulpit | SB        |
      | NTC    | SN   | maszynista zamyka pulpit | SB        |

  Szablon scenariusza: Z trybu TR do trybu <nowy tryb>
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Oraz pociąg zostaje przetoczony na km 1,02
    Oraz DMI pokazuje tryb TR
    Kiedy <zdarzenie>
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie <nowy tryb>
    Oraz <skutek>

    @srs:4.6.2/TR-SF @srs:4.6.2/TR-IS @srs:4.4.13.1.6
    Przykłady:
      | zdarzenie                                  | nowy tryb | skutek                         |
      | pojazd zgłasza niemożliwy pomiar prędkości | SF        | hamowanie nagłe jest wdrożone  |
      | maszynista izoluje urządzenia ETCS         | IS        | hamowanie nagłe jest zwolnione |
      | maszynista zamyka pulpit                   | TR        | DMI jest wygaszone             |

  @srs:4.6.2/TR-NP
  Scenariusz: Wyłączenie zasilania kończy tryb TR
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Oraz pociąg zostaje przetoczony na km 1,02
    Oraz DMI pokazuje tryb TR
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
    Oraz hamowanie nagłe jest zwolnione

  Szablon scenariusza: Z trybu PT do trybu <nowy tryb>
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Oraz pociąg zostaje przetoczony na km 1,02
    Oraz maszynista potwierdza tryb TR
    Oraz DMI pokazuje tryb PT
    Kiedy <zdarzenie>
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie <nowy tryb>
    Oraz <skutek>

    @srs:4.6.2/PT-NP @srs:4.6.2/PT-SB @srs:4.6.2/PT-SH @srs:4.6.2/PT-SF @srs:4.6.2/PT-IS @srs:4.6.3/5 @srs:4.6.3/7
    Przykłady:
      | zdarzenie                                  | nowy tryb | skutek                         |
      | maszynista wyłącza urządzenia ETCS         | NP        | hamowanie nagłe jest wdrożone  |
      | pojazd zgłasza niemożliwy pomiar prędkości | SF        | hamowanie nagłe jest wdrożone  |
      | maszynista izoluje urządzenia ETCS         | IS        | hamowanie nagłe jest zwolnione |
      | maszynista zamyka pulpit                   | SB        | hamowanie nagłe jest zwolnione |
      | maszynista wybiera funkcję Jazda manewrowa | SH        | hamowanie nagłe jest zwolnione |

  Szablon scenariusza: Z trybu PS do trybu <nowy tryb>
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SH
    Oraz pojazd zgłasza sygnał manewrów pasywnych
    Oraz maszynista wybiera funkcję Utrzymanie jazdy manewrowej
    Oraz maszynista zamyka pulpit
    Oraz według JRU urządzenia pokładowe są w poziomie 1, w trybie PS
    Kiedy <zdarzenie>
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie <nowy tryb>
    Oraz <skutek>

    @srs:4.6.2/PS-NP @srs:4.6.2/PS-SL @srs:4.6.2/PS-SF @srs:4.6.2/PS-IS @srs:4.6.2/SH-PS @srs:4.6.3/26
    Przykłady:
      | zdarzenie                                  | nowy tryb | skutek                         |
      | maszynista wyłącza urządzenia ETCS         | NP        | hamowanie nagłe jest wdrożone  |
      | maszynista izoluje urządzenia ETCS         | IS        | hamowanie nagłe jest zwolnione |
      | pojazd zgłasza niemożliwy pomiar prędkości | SF        | hamowanie nagłe jest wdrożone  |
      | pojazd zgłasza sygnał uśpienia             | SL        | hamowanie nagłe jest zwolnione |

  Szablon scenariusza: Z trybu <tryb> przez tryb RV do trybu <nowy tryb>
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu <tryb>
    Oraz grupa balis "A" nadaje pakiet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 100 m)
    Oraz grupa balis "A" nadaje pakiet 139 (D_REVERSE = 300 m; V_REVERSE = 30 km/h)
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie <tryb>
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Oraz maszynista potwierdza tryb RV
    Wtedy DMI pokazuje tryb RV
    Kiedy <zdarzenie>
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie <nowy tryb>
    Oraz <skutek>

    @srs:4.6.2/FS-RV @srs:4.6.2/LS-RV @srs:4.6.2/OS-RV @srs:4.6.2/RV-NP @srs:4.6.2/RV-SB @srs:4.6.2/RV-SF @srs:4.6.2/RV-IS
    @srs:4.6.3/59
    @srs:4.7.2/in-ack-reversing-mode
    Przykłady:
      | tryb | zdarzenie                                  | nowy tryb | skutek                         |
      | FS   | maszynista wyłącza urządzenia ETCS         | NP        | hamowanie nagłe jest wdrożone  |
      | LS   | pojazd zgłasza niemożliwy pomiar prędkości | SF        | hamowanie nagłe jest wdrożone  |
      | OS   | maszynista izoluje urządzenia ETCS         | IS        | hamowanie nagłe jest zwolnione |
      | FS   | maszynista zamyka pulpit                   | SB        | hamowanie nagłe jest zwolnione |

  @srs:4.6.2/NP-SB @srs:4.6.2/NP-IS @srs:4.6.2/SB-SF @srs:4.6.3/4 @srs:4.4.7.1.2 @srs:4.4.7.1.4 @srs:4.4.3.1.3
  Scenariusz: Włączenie, awaria, wyłączenie i izolacja, z której nie ma wyjścia
    Zakładając, że pociąg 5310 stoi na km 0,975 z wyłączonymi urządzeniami ETCS
    Kiedy maszynista włącza urządzenia ETCS, nie otwierając pulpitu
    Wtedy JRU zapisuje stan ogólny (tryb SB)
    Oraz DMI jest wygaszone
    Oraz hamowanie nagłe jest zwolnione
    Kiedy pojazd zgłasza niemożliwy pomiar prędkości
    Wtedy JRU zapisuje stan ogólny (tryb SF)
    Kiedy maszynista wyłącza urządzenia ETCS
    Wtedy hamowanie nagłe jest wdrożone
    Kiedy maszynista izoluje urządzenia ETCS
    Wtedy hamowanie nagłe jest zwolnione
    Kiedy maszynista cofa wyłącznik izolujący
    Oraz maszynista otwiera pulpit
    Wtedy przez 5 s DMI pokazuje tryb IS

  @srs:4.6.2/SF-NP
  Scenariusz: Wyłączenie zasilania kończy tryb SF
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SB
    Oraz pojazd zgłasza niemożliwy pomiar prędkości
    Oraz DMI pokazuje tryb SF
    Kiedy maszynista wyłącza urządzenia ETCS
    Oraz maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB
    Oraz hamowanie nagłe jest zwolnione

  @srs:4.6.2/SF-IS @srs:4.4.3.1.1 @srs:4.4.3.1.2
  Scenariusz: Izolacja ma pierwszeństwo przed awarią i zwalnia hamulec
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SB
    Oraz pojazd zgłasza niemożliwy pomiar prędkości
    Oraz DMI pokazuje tryb SF
    Kiedy maszynista izoluje urządzenia ETCS
    Wtedy przez 5 s DMI pokazuje tryb IS
    Oraz hamowanie nagłe jest zwolnione

  @srs:4.4.15.1.5
  Scenariusz: Usterka w trybie NL jest zgłaszana i czeka, aż pojazd opuści ten tryb
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pojazd zgłasza sygnał pojazdu podrzędnego
    Oraz maszynista wybiera funkcję Podrzędny
    Kiedy pojazd zgłasza niemożliwy pomiar prędkości
    Wtedy JRU zapisuje rekord 27
    Oraz pociąg wysyła do RBC raport o błędzie (M_ERROR = 6)
    Oraz przez 5 s DMI pokazuje tryb NL
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy pojazd zgłasza brak sygnału pojazdu podrzędnego
    Wtedy DMI pokazuje tryb SF

  @srs:4.4.6.1.6 @srs:4.4.6.1.10.c
  Scenariusz: Usterka w trybie SL jest zgłaszana w nowej sesji i czeka, aż pojazd opuści ten tryb
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz upływa 5 s
    Oraz pojazd zgłasza sygnał uśpienia
    Oraz upływa 5 s
    Oraz RBC nadaje pakiet 42 (Q_DIR = 2; Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 1)
    Oraz pociąg nie ma sesji z RBC
    Kiedy pojazd zgłasza niemożliwy pomiar prędkości
    Wtedy w ciągu 5 s pociąg wysyła do RBC raport o błędzie (tryb SL; M_ERROR = 6)
    Oraz przez 5 s według JRU urządzenia pokładowe są w poziomie 2, w trybie SL
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy pojazd zgłasza brak sygnału uśpienia
    Wtedy według JRU urządzenia pokładowe są w poziomie 2, w trybie SF

  @srs:4.6.3/46 @srs:4.4.15.1.1.2
  Szablon scenariusza: Z trybu <tryb> do trybu NL tylko z sygnałem pojazdu podrzędnego
    Zakładając, że <warunek>
    Oraz pociąg 5310 stoi na km <miejsce>, w poziomie 1, w trybie <tryb>
    Kiedy maszynista naciska nieaktywny przycisk Podrzędny
    Wtedy DMI pokazuje tryb <tryb>
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Oraz maszynista wybiera funkcję Podrzędny
    Wtedy DMI pokazuje tryb NL

    @srs:4.6.2/SB-NL @srs:4.6.2/SH-NL @srs:4.6.2/FS-NL @srs:4.6.2/LS-NL @srs:4.6.2/SR-NL @srs:4.6.2/OS-NL
    Przykłady:
      | tryb | miejsce | warunek                                                      |
      | SB   | 0,975   | dyżurny ruchu przestawia semafor "A" na Stój                 |
      | SH   | 0,975   | dyżurny ruchu przestawia semafor "A" na Stój                 |
      | SR   | 0,975   | dyżurny ruchu przestawia semafor "A" na Stój                 |
      | FS   | 1,1     | od km 1,0 do km 3,0 leży obszar trybu FS |
      | LS   | 1,1     | od km 1,0 do km 3,0 leży obszar trybu LS |
      | OS   | 1,1     | od km 1,0 do km 3,0 leży obszar trybu OS |

  Szablon scenariusza: Tryb <tryb> kończy się po zaniku sygnału dopiero na postoju
    Zakładając, że pociąg 5310 jedzie z prędkością 20 km/h na km 1,1, w poziomie 1, w trybie <tryb>
    Kiedy <zdarzenie>
    Wtedy przez 5 s według JRU urządzenia pokładowe są w poziomie 1, w trybie <tryb>
    Kiedy maszynista zatrzymuje pociąg
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie SB

    @srs:4.6.2/SL-SB @srs:4.6.3/3 @srs:4.6.3/47 @srs:4.4.6.1.8 @srs:4.4.15.1.1.3
    Przykłady:
      | tryb | zdarzenie                                       |
      | SL   | pojazd zgłasza brak sygnału uśpienia            |
      | NL   | pojazd zgłasza brak sygnału pojazdu podrzędnego |

  @srs:4.6.2/SB-SL @srs:4.6.3/2 @srs:4.6.3/14 @srs:4.4.6.1.3 @srs:4.4.6.1.5 @srs:4.4.6.1.7
  Scenariusz: Uśpienie wymaga zamkniętych pulpitów, a otwarcie pulpitu kończy je także w ruchu
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SB
    Kiedy pojazd zgłasza sygnał uśpienia
    Wtedy DMI pokazuje tryb SB
    Kiedy maszynista zamyka pulpit
    Wtedy według JRU urządzenia pokładowe są w poziomie 1, w trybie SL
    Kiedy maszynista nie zważa na sygnały
    Oraz maszynista doprowadza prędkość do 50 km/h
    Wtedy czoło pociągu jest za semaforem "A"
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy maszynista otwiera pulpit
    Wtedy DMI pokazuje tryb SB

  Szablon scenariusza: Zmiana poziomu na postoju prowadzi z trybu <tryb> do trybu <nowy tryb>
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu OS
    Oraz pociąg 5310 stoi na km <miejsce>, w poziomie <poziom>, w trybie <tryb>
    Kiedy maszynista wybiera poziom <nowy poziom>
    Wtedy DMI pokazuje poziom <nowy poziom> i tryb <nowy tryb>

    @srs:4.6.2/SR-UN @srs:4.6.2/SR-SN @srs:4.6.2/OS-UN @srs:4.6.2/OS-SN @srs:4.6.2/UN-SN @srs:4.6.2/SN-UN @srs:4.6.3/21
    @srs:4.6.3/56
    @srs:5.10.3.15.1 @srs:3.18.4.2.4
    Przykłady: Do poziomu 0 lub NTC
      | miejsce | poziom | tryb | nowy poziom | nowy tryb |
      | 0,975   | 1      | SR   | 0           | UN        |
      | 0,975   | 1      | SR   | NTC         | SN        |
      | 1,1     | 1      | OS   | 0           | UN        |
      | 1,1     | 1      | OS   | NTC         | SN        |
      | 0,975   | 0      | UN   | NTC         | SN        |
      | 0,975   | NTC    | SN   | 0           | UN        |

    @srs:4.6.2/UN-TR @srs:4.6.2/SN-TR @srs:4.6.3/39
    Przykłady: Do poziomu 1, bez zezwolenia na jazdę
      | miejsce | poziom | tryb | nowy poziom | nowy tryb |
      | 0,975   | 0      | UN   | 1           | TR        |
      | 0,975   | NTC    | SN   | 1           | TR        |

  Szablon scenariusza: Funkcja Pomiń ma pierwszeństwo przed trybem TR przy przejściu z trybu <tryb> do poziomu <nowy poziom>
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie <poziom>, w trybie <tryb>
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje tryb <tryb>
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Kiedy maszynista wybiera poziom <nowy poziom>
    Wtedy DMI pokazuje poziom <nowy poziom> i tryb SR
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

    @srs:4.6.2/UN-SR @srs:4.6.2/SN-SR @srs:4.6.3/44 @srs:4.6.3/45 @srs:5.8.3.1.c
    Przykłady:
      | poziom | tryb | nowy poziom |
      | 0      | UN   | 1           |
      | NTC    | SN   | 2           |

  Szablon scenariusza: Z trybu <tryb> przez granicę poziomu 1 do trybu <nowy tryb>
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu <nowy tryb>
    Oraz grupa balis "A" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 0,975, w poziomie <poziom>, w trybie <tryb>
    Kiedy dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz pociąg zostaje przetoczony na km 1,02
    Wtedy DMI pokazuje poziom 1 i tryb <nowy tryb>

    @srs:4.6.2/UN-OS @srs:4.6.2/SN-OS @srs:4.6.3/25 @srs:4.6.3/34 @srs:4.6.3/61 @srs:4.6.3/71 @srs:4.8.1.3.1
    Przykłady:
      | poziom | tryb | nowy tryb |
      | 0      | UN   | OS        |
      | NTC    | SN   | OS        |
      | 0      | UN   | FS        |
      | 0      | UN   | LS        |
      | 0      | UN   | SH        |

  @srs:4.6.3/67 @srs:4.8.3/note-1
  Szablon scenariusza: Na granicy poziomu 1, z zezwoleniem w buforze, grupa balis podaje V_MAIN = <prędkość>
    Zakładając, że grupa balis "A" nadaje pakiet 41 (D_LEVELTR = 230 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = <prędkość>; L_ENDSECTION = 500 m)
    Oraz pociąg 5310 stoi na km 0,975, w poziomie 0, w trybie UN
    Kiedy dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje poziom 1 i tryb <tryb>

    Przykłady:
      | prędkość | tryb |
      | 40 km/h  | FS   |
      | 0 km/h   | TR   |

  @srs:4.6.3/45 @srs:4.8.3/unconditional-emergency-stop.rbc
  Scenariusz: Zatrzymanie awaryjne z bufora odbiera pierwszeństwo funkcji Pomiń
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 0, w trybie UN
    Oraz w ciągu 10 s pociąg ma sesję z RBC
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz RBC nadaje wiadomość 16 (NID_EM = 1)
    Wtedy DMI pokazuje tryb UN
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony na km 1,31
    Wtedy DMI pokazuje poziom 2 i tryb TR

  Szablon scenariusza: Tryb TR ma pierwszeństwo przed zmianą poziomu, a po nim następuje tryb <nowy tryb>
    Zakładając, że <warunek>
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 0 m)
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje poziom <poziom> i tryb TR
    Kiedy maszynista potwierdza przejście do poziomu <poziom>
    Oraz maszynista potwierdza tryb TR
    Wtedy DMI pokazuje poziom <poziom> i tryb <nowy tryb>
    Oraz hamowanie nagłe jest zwolnione

    @srs:4.6.2/TR-UN @srs:4.6.2/TR-SN @srs:4.6.3/18 @srs:4.6.3/62 @srs:4.6.3/63 @srs:5.11.2.2/A145 @srs:5.11.2.2/A150
    Przykłady:
      | poziom | nowy tryb | warunek                                                                                                 |
      | 0      | UN        | grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)               |
      | NTC    | SN        | grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m) |

  @srs:4.6.2/TR-SH @srs:4.6.3/68 @srs:5.11.2.2/A140
  Scenariusz: Bez danych pociągu po trybie TR w poziomie 0 następuje tryb SH
    Zakładając, że grupa balis "A" nadaje pakiet 132 (Q_ASPECT = 0)
    Oraz grupa balis "A" nadaje pakiet 41 (D_LEVELTR = teraz; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SH
    Kiedy pociąg zostaje przetoczony na km 1,02
    Wtedy DMI pokazuje poziom 0 i tryb TR
    Kiedy maszynista potwierdza przejście do poziomu 0
    Oraz maszynista potwierdza tryb TR
    Wtedy DMI pokazuje poziom 0 i tryb SH

  Szablon scenariusza: Wjazd z trybu <tryb> w obszar trybu LS po potwierdzeniu i wyjazd z niego
    Zakładając, że od km 1,0 do km 1,3 leży obszar trybu <tryb>
    Oraz od km 1,3 do km 1,35 leży obszar trybu LS
    Oraz obszar trybu LS można potwierdzić 100 m wcześniej
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,195
    Wtedy DMI nie żąda żadnego potwierdzenia
    Kiedy pociąg zostaje przetoczony na km 1,21
    Wtedy DMI pokazuje tryb <tryb>
    Kiedy maszynista potwierdza tryb LS
    Wtedy DMI pokazuje tryb LS
    Kiedy pociąg zostaje przetoczony na km 1,35
    Wtedy DMI pokazuje tryb LS
    Kiedy pociąg zostaje przetoczony na km 1,365
    Wtedy DMI pokazuje tryb FS

    @srs:4.6.2/FS-LS @srs:4.6.2/LS-FS @srs:4.6.2/OS-LS @srs:4.6.3/32 @srs:4.6.3/70 @srs:5.19.3.2 @srs:5.19.3.2.a @srs:5.19.3.6
    @srs:5.19.6.1.1 @srs:5.19.6.3.2
    Przykłady:
      | tryb |
      | FS   |
      | OS   |

  Szablon scenariusza: Niepotwierdzony wjazd z trybu <tryb> w obszar trybu LS
    Zakładając, że od km 1,0 do km 1,15 leży obszar trybu <tryb>
    Oraz od km 1,15 do km 3,0 leży obszar trybu LS
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,115
    Wtedy DMI pokazuje tryb <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,142
    Wtedy DMI pokazuje tryb LS
    Oraz DMI żąda potwierdzenia trybu LS

    @srs:4.6.3/72 @srs:4.6.3/74 @srs:5.19.3.7
    Przykłady:
      | tryb |
      | FS   |
      | OS   |

  @srs:4.6.3/73
  Scenariusz: Obszar trybu OS nie odbiera wcześnie potwierdzonego trybu LS
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz od km 1,0 do km 1,2 leży obszar trybu OS
    Oraz od km 1,2 do km 1,25 leży obszar trybu LS
    Oraz od km 1,25 do km 3,0 leży obszar trybu OS
    Oraz obszar trybu LS można potwierdzić 90 m wcześniej
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie OS
    Kiedy pociąg zostaje przetoczony na km 1,12
    Oraz maszynista potwierdza tryb LS
    Wtedy przez 3 s DMI pokazuje tryb LS
    Kiedy pociąg zostaje przetoczony na km 1,24
    Wtedy DMI pokazuje tryb LS
    Kiedy pociąg zostaje przetoczony na km 1,255
    Wtedy DMI pokazuje tryb OS

  Szablon scenariusza: Z trybu SR do trybu <tryb> przy semaforze; brak potwierdzenia wywołuje hamowanie
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu <tryb>
    Oraz pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie SR
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Oraz pociąg mija grupę balis "A"
    Wtedy DMI pokazuje tryb <tryb>
    Oraz 5 s po zmianie trybu hamowanie służbowe jest wdrożone
    Kiedy maszynista potwierdza tryb <tryb>
    Wtedy hamowanie służbowe jest zwolnione

    @srs:4.6.2/SR-LS @srs:4.6.3/40 @srs:5.19.2.1 @srs:5.19.2.4
    Przykłady:
      | tryb |
      | LS   |
      | OS   |

  Szablon scenariusza: Minięcie EoA w trybie OS w poziomie <poziom>
    # W poziomie 1 liczy się antena, 5 m za czołem. Przedział ufności sięga tu około 3,5 m wstecz.
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wyznaczają przedział ufności
    Oraz od km 1,0 do km 3,6 leży obszar trybu OS
    Oraz grupa balis "B" nie nadaje pakietu 12
    Oraz pociąg 5310 stoi na km 1,1, w poziomie <poziom>, w trybie OS
    Kiedy pociąg zostaje przetoczony na km <przed>
    Wtedy DMI pokazuje tryb OS
    Kiedy pociąg zostaje przetoczony na km <za>
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: minięcie EoA lub LoA

    @srs:4.6.2/OS-TR @srs:4.6.3/12 @srs:4.6.3/16 @srs:4.7.2/out-trip-reason
    Przykłady:
      | poziom | przed | za    |
      | 1      | 3,507 | 3,510 |
      | 2      | 3,502 | 3,505 |

  Szablon scenariusza: Tryb TR, gdy <przyczyna>
    Zakładając, że grupa balis "G12" ma reakcję powiązania: tryb TR
    Oraz <przyczyna>
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,19
    Wtedy DMI pokazuje tryb FS
    Kiedy pociąg zostaje przetoczony na km 1,25
    Wtedy DMI pokazuje tryb TR

    @srs:4.6.3/17 @srs:4.6.3/65
    Przykłady:
      | przyczyna                               |
      | grupy balis "G12" nie ma w torze        |
      | grupa balis "G12" ma wersję systemu 3.0 |

  @srs:4.6.3/66
  Scenariusz: Grupa balis minięta w nieoczekiwanym kierunku wywołuje tryb TR
    Zakładając, że grupa balis "A" nadaje pakiet 5 (D_LINK = 200 m; NID_BG = 12; Q_LINKORIENTATION = 0; Q_LINKREACTION = 2; Q_LOCACC = 5)
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb TR

  @srs:4.4.15.1.5
  Scenariusz: Usterka w trybie NL jest zapisywana i zgłaszana raz
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy pojazd zgłasza sygnał pojazdu podrzędnego
    Oraz maszynista wybiera funkcję Podrzędny
    Oraz pojazd zgłasza niemożliwy pomiar prędkości
    Wtedy JRU zapisuje rekord 27
    Oraz pociąg wysyła do RBC raport o błędzie (M_ERROR = 6)
    Oraz przez 4 s JRU nie zapisuje rekordu 27
    Oraz przez 4 s pociąg nie wysyła do RBC raportu o błędzie

  @srs:4.4.6.1.10.c
  Scenariusz: W poziomie 1 usterka w trybie SL nie otwiera sesji
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera poziom 1
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Wtedy w ciągu 10 s pociąg nie ma sesji z RBC
    Kiedy maszynista zamyka pulpit
    Oraz pojazd zgłasza sygnał uśpienia
    Oraz pojazd zgłasza niemożliwy pomiar prędkości
    Wtedy JRU zapisuje rekord 27
    Oraz przez 4 s urządzenia pokładowe nie próbują połączyć się z RBC

  @srs:4.6.3/69
  Scenariusz: Cofnięcie przed początek opisu toru wywołuje tryb TR
    Zakładając, że zmienna narodowa D_NVROLL wynosi infinite
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,003
    Wtedy DMI pokazuje tryb FS
    Kiedy pociąg zostaje przetoczony na km 0,997
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: brak opisu toru
