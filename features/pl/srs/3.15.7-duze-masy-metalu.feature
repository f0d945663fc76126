# language: pl
@card:srs/3.15.7
Funkcja: 3.15.7 Duże masy metalu
  Metal pod anteną wywołuje alarm transmisji balis. Urządzenia pokładowe pomijają go tam, gdzie każe pakiet 67, a w poziomach 0 i NTC
  przez 300 m. Poza tym wzorcowe urządzenia pokładowe uznają go za usterkę i przechodzą w tryb SF.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz położenie grupy balis "G12" jest podane z dokładnością 30 m

  @srs:3.12.1.3.i @srs:3.12.1.2.1.2 @srs:4.8.3/big-metal-masses.balise
  Scenariusz: Alarm jest pomijany, dopóki antena może być nad zapowiedzianą masą
    Zakładając, że grupa balis "G12" nadaje pakiet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m; D_TRACKCOND = 200 m; L_TRACKCOND = 20 m)
    Oraz od km 1,272 do km 1,347 w torze leży duża masa metalu
    Oraz od km 1,5 do km 1,52 w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,55
    Wtedy DMI pokazuje tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:3.12.1.3.i @srs:3.12.1.2.1.2
  Szablon scenariusza: Masa od km <początek> do km <koniec> leży poza zapowiedzianym obszarem
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz grupa balis "G12" nadaje pakiet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m)
    Oraz od km <początek> do km <koniec> w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,38
    Wtedy DMI pokazuje tryb SF
    Oraz hamowanie nagłe jest wdrożone

    Przykłady:
      | początek | koniec |
      | 1,264    | 1,266  |
      | 1,356    | 1,358  |

  @srs:3.7.3.1.f
  Szablon scenariusza: Nowe masy zastępują zapamiętane, począwszy od pierwszej z nich
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz grupa balis "G12" nadaje pakiet 67 (D_TRACKCOND = 300 m; L_TRACKCOND = 50 m)
    Oraz grupa balis "G14" nadaje pakiet 67 (D_TRACKCOND = <odległość>; L_TRACKCOND = 10 m)
    Oraz od km 1,51 do km 1,52 w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 1,45, w poziomie 1, w trybie FS
    Kiedy pociąg zostaje przetoczony na km 1,55
    Wtedy DMI pokazuje tryb <tryb>

    Przykłady:
      | odległość | tryb |
      | 50 m      | SF   |
      | 170 m     | FS   |

  @srs:3.15.7.2 @srs:A.3.1/D_Metal
  Szablon scenariusza: W poziomie <poziom> dwa alarmy po 295 m są pomijane
    Zakładając, że od km 2,05 do km 2,345 w torze leży duża masa metalu
    Oraz od km 2,6 do km 2,895 w torze leży duża masa metalu
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 2,0, w poziomie <poziom>, w trybie <tryb>
    Wtedy dopóki pociąg nie znajdzie się na km 2,95, DMI pokazuje tryb <tryb>
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady:
      | poziom | tryb |
      | 0      | UN   |
      | NTC    | SN   |

  # Antena jest 5 m za czołem.
  @srs:3.15.7.2 @srs:A.3.1/D_Metal
  Scenariusz: W poziomie 0 alarm trwający ponad 300 m wywołuje reakcję bezpieczeństwa
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz od km 2,05 do km 2,45 w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 2,0, w poziomie 0, w trybie UN
    Kiedy pociąg zostaje przetoczony na km 2,35
    Wtedy DMI pokazuje tryb UN
    Kiedy pociąg zostaje przetoczony na km 2,357
    Wtedy DMI pokazuje tryb SF

  @srs:3.15.7.2
  Scenariusz: Te 300 m liczy się także z kabiny B
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz od km 0,3 do km 0,7 w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 0,975, w poziomie 0, w trybie UN
    Oraz maszynista zamyka pulpit
    Oraz maszynista otwiera pulpit w drugiej kabinie
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 0
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb UN
    Kiedy pociąg zostaje przetoczony na km 0,41
    Wtedy DMI pokazuje tryb UN
    Kiedy pociąg zostaje przetoczony na km 0,38
    Wtedy DMI pokazuje tryb SF

  @srs:4.8.4/big-metal-masses @srs:4.5.2/big-metal-masses @srs:3.6.3.1.3
  Szablon scenariusza: W trybie SH masy liczą się w kierunku, w którym minięto ich grupę
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz grupa balis "G12" nadaje pakiet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m)
    Oraz grupa balis "G14" nadaje pakiet 67 (Q_DIR = 0; D_TRACKCOND = <odległość>; L_TRACKCOND = 20 m)
    Oraz pociąg 5310 stoi na km 1,43, w poziomie 1, w trybie SH
    Oraz od km 1,305 do km 1,315 w torze leży duża masa metalu
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Oraz pociąg zostaje przetoczony na km 1,29
    Wtedy DMI pokazuje tryb <tryb>

    Przykłady:
      | odległość | tryb |
      | 80 m      | SH   |
      | 150 m     | SF   |

  Scenariusz: Masy zapowiedziane dla jednego kierunku po jego zmianie nie usprawiedliwiają alarmu gdzie indziej
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz grupa balis "A" nadaje pakiet 67 (D_TRACKCOND = 0 m; L_TRACKCOND = 40 m)
    Oraz grupa balis "G12" nadaje pakiet 67 (Q_DIR = 0; D_TRACKCOND = 400 m; L_TRACKCOND = 20 m)
    Oraz od km 0,92 do km 0,925 w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 1,23, w poziomie 1, w trybie SH
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Oraz pociąg zostaje przetoczony na km 0,91
    Wtedy DMI pokazuje tryb SF

  @srs:4.10/big-metal-masses
  Scenariusz: Tryb SR usuwa zapowiedziane masy
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz grupa balis "G12" nadaje pakiet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m)
    Oraz od km 1,305 do km 1,315 w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 1, w trybie FS
    Kiedy maszynista wybiera funkcję Pomiń
    Oraz pociąg zostaje przetoczony na km 1,33
    Wtedy DMI pokazuje tryb SF

  @srs:A.3.4/big-metal-masses.a
  Szablon scenariusza: MA skrócone do <odległość> usuwa masy leżące za jego końcem
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe wykrywają własne usterki
    Oraz grupa balis "G12" nadaje pakiet 67 (D_TRACKCOND = 500 m; L_TRACKCOND = 20 m)
    Oraz od km 1,705 do km 1,715 w torze leży duża masa metalu
    Oraz pociąg 5310 stoi na km 1,22, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = <odległość>)
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 1500 m)
    Oraz pociąg zostaje przetoczony na km 1,73
    Wtedy DMI pokazuje tryb <tryb>

    Przykłady:
      | odległość | tryb |
      | 400 m     | SF   |
      | 600 m     | FS   |
