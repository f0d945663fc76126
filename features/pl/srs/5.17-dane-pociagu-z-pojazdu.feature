# language: pl
@card:srs/5.17
Funkcja: 5.17 Zmiana danych pociągu ze źródeł innych niż maszynista
  Zmiana działa od razu, chyba że ma ją zatwierdzić maszynista albo dotyczy kategorii, dla której wydano MA. Wtedy pociąg
  zostaje najpierw zatrzymany.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:5.17.2.2/S0 @srs:5.17.2.2/D0 @srs:5.17.2.2/D1 @srs:5.17.2.2/A1 @srs:5.17.2.2/A7 @srs:3.18.3.4
  @srs:4.7.2/out-train-data-change @srs:4.5.2/train-data-change
  Scenariusz: Nowa prędkość maksymalna działa w czasie jazdy
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 2, w trybie FS
    Oraz DMI nie pokazuje komunikatu systemowego: zmieniono dane pociągu
    Kiedy pojazd zgłasza zmianę danych pociągu: prędkość maksymalna 80 km/h
    Wtedy DMI pokazuje prędkość dopuszczalną 80 km/h
    Oraz DMI pokazuje komunikat systemowy: zmieniono dane pociągu
    Oraz pociąg wysyła do RBC dane pociągu (V_MAXTRAIN = 16)
    Oraz JRU zapisuje dane pociągu
    Oraz JRU nie zapisuje czynności maszynisty (M_DRIVER_ACTION = 21)
    Oraz DMI nie czeka na żadne dane
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Kiedy upływa 3 s
    Wtedy przez 5 s JRU nie zapisuje danych pociągu
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:5.17.2.2/D1 @srs:5.17.2.2/D3 @srs:5.17.2.2/D7 @srs:5.17.2.2/S2 @srs:5.17.2.2/S3 @srs:5.17.2.2/A5 @srs:5.17.2.2/A7
  @srs:3.14.1.7.2 @srs:3.18.3.7 @srs:4.7.2/in-ack-train-data-change
  Scenariusz: Nowa kategoria zatrzymuje pociąg, który ma MA, i działa po potwierdzeniu
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Kiedy pojazd zgłasza zmianę danych pociągu: niedobór przechyłki 100 mm
    Wtedy DMI pokazuje komunikat systemowy: zmieniono dane pociągu
    Oraz DMI nie żąda żadnego potwierdzenia
    Oraz dopóki pociąg się nie zatrzyma, hamowanie służbowe jest wdrożone
    Oraz DMI żąda potwierdzenia zwolnienia hamulca
    Oraz przez 35 s hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: zmieniono dane pociągu
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Oraz JRU nie zapisuje danych pociągu
    Kiedy maszynista zatrzymuje pociąg
    Oraz maszynista potwierdza zwolnienie hamulca
    Wtedy hamowanie służbowe jest zwolnione
    Oraz JRU zapisuje dane pociągu (NC_CDTRAIN = 1)
    Oraz DMI pokazuje prędkość dopuszczalną 0 km/h
    Oraz DMI nie czeka na żadne dane

  @srs:5.17.2.2/D7 @srs:5.17.2.2/A1 @srs:3.18.3.7
  Scenariusz: Na postoju nowa kategoria działa od razu i skraca MA
    Zakładając, że pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pojazd zgłasza zmianę danych pociągu: niedobór przechyłki 100 mm
    Wtedy DMI pokazuje prędkość dopuszczalną 0 km/h
    Oraz DMI pokazuje komunikat systemowy: zmieniono dane pociągu
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  # Gdyby pociąg stał, komunikat zostałby usunięty (3.18.3.7).
  @srs:5.17.2.2/D3 @srs:5.17.2.2/D5 @srs:3.18.3.7
  Scenariusz: Bez MA nowa kategoria działa w czasie jazdy i niczego nie usuwa
    Zakładając, że grupa balis "G12" nadaje pakiet 72 (D_TEXTDISPLAY = 150 m; X_TEXT = "Test")
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,25, w poziomie 0, w trybie UN
    Kiedy pojazd zgłasza zmianę danych pociągu: niedobór przechyłki 100 mm
    Wtedy JRU zapisuje dane pociągu (NC_CDTRAIN = 1)
    Oraz zanim pociąg znajdzie się na km 1,37, DMI pokazuje komunikat "Test"
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:5.17.2.2/D3 @srs:5.17.2.2/D5
  Szablon scenariusza: W trybie <tryb> pociąg jest zatrzymywany tylko wtedy, gdy na granicę czeka i MA, i opis toru
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 1000 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 jedzie z prędkością 30 km/h na km 1,25, w poziomie <poziom>, w trybie <tryb>
    Oraz w ciągu 10 s pociąg ma sesję z RBC
    Oraz upływa 3 s
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz <czynność>
    Oraz RBC nadaje pakiet <pakiet>
    Oraz upływa 2 s
    Kiedy pojazd zgłasza zmianę danych pociągu: niedobór przechyłki 100 mm
    Wtedy <wynik>

    Przykłady:
      | poziom | tryb | czynność                                                                                                                         | pakiet                     | wynik                                          |
      | 0      | UN   | RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1) | 15 (L_ENDSECTION = 2000 m) | hamowanie służbowe jest wdrożone               |
      | NTC    | SN   | RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1) | 15 (L_ENDSECTION = 2000 m) | hamowanie służbowe jest wdrożone               |
      | 0      | UN   | RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1) | 72 (X_TEXT = "Test")       | przez 3 s żadne hamowanie nie zostaje wdrożone |
      | 0      | UN   | RBC przygotowuje pakiet 72 (X_TEXT = "Test")                                                                                     | 15 (L_ENDSECTION = 2000 m) | przez 3 s żadne hamowanie nie zostaje wdrożone |

  @srs:5.17.2.2/A7 @srs:3.18.3.7
  Szablon scenariusza: Na postoju nowa kategoria usuwa MA, które czeka na granicę
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 1,25, w poziomie 0, w trybie UN
    Oraz w ciągu 10 s pociąg ma sesję z RBC
    Oraz upływa 5 s
    Oraz RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Oraz upływa 2 s
    Kiedy pojazd zgłasza zmianę danych pociągu: <zmiana>
    Oraz upływa 5 s
    Oraz pociąg zostaje przetoczony na km 1,31
    Wtedy DMI pokazuje poziom 2 i tryb <tryb>

    Przykłady:
      | zmiana                      | tryb |
      | niedobór przechyłki 100 mm  | TR   |
      | prędkość maksymalna 80 km/h | FS   |

  @srs:5.17.2.2/A7 @srs:3.18.3.8
  Scenariusz: Tor pod nowym końcem dłuższego pociągu jest nieznany
    Zakładając, że pociąg 5310 stoi na km 1,85, w poziomie 1, w trybie FS
    Oraz DMI nie pokazuje komunikatu systemowego: wejście w tryb FS
    Kiedy pojazd zgłasza zmianę danych pociągu: długość 400 m
    Wtedy DMI pokazuje komunikat systemowy: wejście w tryb FS

  @srs:5.17.2.2/D5
  Scenariusz: MA z grupy balis, które czeka na granicę, nie zatrzymuje pociągu
    Zakładając, że grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 1000 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G12" nadaje pakiet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    Oraz grupa balis "G12" nadaje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz grupa balis "G12" nadaje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz pociąg 5310 jedzie z prędkością 30 km/h na km 1,25, w poziomie 0, w trybie UN
    Kiedy pojazd zgłasza zmianę danych pociągu: niedobór przechyłki 100 mm
    Wtedy przez 3 s żadne hamowanie nie zostaje wdrożone
    Oraz JRU zapisuje dane pociągu (NC_CDTRAIN = 1)

  @srs:5.17.2.2/D0 @srs:5.17.2.2/D2 @srs:5.17.2.2/D9 @srs:5.17.2.2/S4 @srs:5.17.2.2/S5 @srs:5.17.2.2/A6 @srs:5.17.2.2/S6
  @srs:3.14.1.7.2 @srs:4.7.2/in-ack-train-data-change
  Szablon scenariusza: Zmiana do zatwierdzenia zatrzymuje pociąg w trybie <tryb>
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie <poziom>, w trybie <tryb>
    Kiedy pojazd zgłasza zmianę danych pociągu do zatwierdzenia przez maszynistę: prędkość maksymalna 80 km/h
    Wtedy DMI pokazuje komunikat systemowy: zmieniono dane pociągu
    Oraz dopóki pociąg się nie zatrzyma, hamowanie służbowe jest wdrożone
    Oraz przez 3 s DMI żąda potwierdzenia zwolnienia hamulca
    Oraz DMI nie czeka na żadne dane
    Kiedy maszynista zatrzymuje pociąg
    Oraz maszynista potwierdza zwolnienie hamulca
    Wtedy hamowanie służbowe jest zwolnione
    Oraz przez 3 s DMI czeka na wprowadzenie: Dane pociągu
    Oraz w całej próbie JRU nie zapisuje danych pociągu
    Kiedy maszynista wprowadza dane pociągu
    Wtedy DMI nie czeka na żadne dane
    Oraz JRU zapisuje dane pociągu (V_MAXTRAIN = 16)
    Oraz JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 20)
    Oraz JRU zapisuje czynność maszynisty (M_DRIVER_ACTION = 21)
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy przez 10 s żadne hamowanie nie zostaje wdrożone

    Przykłady:
      | poziom | tryb |
      | 1      | FS   |
      | 0      | UN   |
      | NTC    | SN   |

  @srs:5.17.2.2/D9 @srs:5.17.2.2/S6 @srs:3.18.3.3.1 @srs:3.14.1.7.3
  Scenariusz: Na postoju maszynista jest pytany od razu, a pociąg, który ruszy wcześniej, jest hamowany
    Zakładając, że pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Kiedy pojazd zgłasza zmianę danych pociągu do zatwierdzenia przez maszynistę: prędkość maksymalna 80 km/h
    Wtedy DMI czeka na wprowadzenie: Dane pociągu
    Oraz żadne hamowanie nie zostaje wdrożone
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Kiedy pociąg zostaje przetoczony o 10 m do przodu
    Wtedy hamowanie jest wdrożone
    Kiedy maszynista potwierdza zwolnienie hamulca
    Oraz maszynista wprowadza dane pociągu
    Wtedy DMI pokazuje prędkość dopuszczalną 80 km/h
    Oraz hamowanie jest zwolnione

  @srs:5.17.2.2/D2 @srs:5.17.2.2/S1 @srs:5.17.2.2/D4
  Scenariusz: Po zatrzymaniu w trybie TR zatwierdzenie czeka na koniec trybu PT
    Zakładając, że grupa balis "G12" nadaje pakiet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 0 m)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz w ciągu 10 s DMI pokazuje tryb TR
    Kiedy pojazd zgłasza zmianę danych pociągu do zatwierdzenia przez maszynistę: prędkość maksymalna 80 km/h
    Wtedy dopóki pociąg się nie zatrzyma, DMI nie czeka na żadne dane
    Kiedy maszynista zatrzymuje pociąg
    Oraz maszynista potwierdza tryb TR
    Wtedy DMI pokazuje tryb PT
    Kiedy upływa 1 s
    Wtedy przez 3 s DMI nie żąda żadnego potwierdzenia
    Oraz DMI nie czeka na żadne dane
    Oraz hamowanie jest zwolnione
    Kiedy maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Wtedy DMI czeka na wprowadzenie: Dane pociągu

  @srs:5.17.2.2/S0 @srs:4.5.2/train-data-change
  Szablon scenariusza: W trybie <tryb> zmiana nie ma skutku
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 1, w trybie <tryb>
    Kiedy pojazd zgłasza zmianę danych pociągu: prędkość maksymalna 80 km/h
    Wtedy przez 3 s JRU nie zapisuje danych pociągu
    Kiedy pojazd zgłasza zmianę danych pociągu do zatwierdzenia przez maszynistę: prędkość maksymalna 70 km/h
    Wtedy przez 3 s DMI nie czeka na żadne dane

    Przykłady:
      | tryb |
      | SH   |
      | NL   |

  @srs:5.17.1.3 @srs:4.5.2/train-data-change
  Scenariusz: W trybie RV zmiana nie ma skutku, choć dane pociągu są ważne
    Zakładając, że grupa balis "G12" nadaje pakiet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    Oraz grupa balis "G12" nadaje pakiet 139 (D_REVERSE = 250 m; V_REVERSE = 20 km/h)
    Oraz pociąg 5310 stoi na km 1,35, w poziomie 1, w trybie FS
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz maszynista potwierdza tryb RV
    Oraz DMI pokazuje tryb RV
    Kiedy pojazd zgłasza zmianę danych pociągu: prędkość maksymalna 10 km/h
    Wtedy przez 3 s DMI pokazuje prędkość dopuszczalną 20 km/h

  @srs:5.17.2.2/S0
  Scenariusz: W trybie SB zmiana nie czyni danych pociągu ważnymi, lecz działa na ważne
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz maszynista zamyka pulpit
    Oraz maszynista otwiera pulpit
    Oraz maszynista wprowadza identyfikator maszynisty
    Kiedy pojazd zgłasza zmianę danych pociągu: prędkość maksymalna 80 km/h
    Wtedy przez 3 s JRU nie zapisuje danych pociągu
    Oraz DMI nie pokazuje komunikatu systemowego: zmieniono dane pociągu
    Kiedy maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz pojazd zgłasza zmianę danych pociągu: prędkość maksymalna 70 km/h
    Wtedy JRU zapisuje dane pociągu (V_MAXTRAIN = 14)
    Oraz DMI pokazuje komunikat systemowy: zmieniono dane pociągu

  Szablon scenariusza: Maszynista musi zatwierdzić także to: <zmiana>
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie FS
    Oraz <czynność>
    Kiedy pojazd zgłasza zmianę danych pociągu: <zmiana>
    Wtedy przez 3 s DMI czeka na wprowadzenie: Dane pociągu
    Oraz JRU nie zapisuje danych pociągu

    Przykłady: Dane, które nie dają krzywych hamowania, i zmiana po innej, jeszcze niezatwierdzonej
      | czynność                                                                                            | zmiana                    |
      | upływa 1 s                                                                                          | procent masy hamującej 20 |
      | pojazd zgłasza zmianę danych pociągu do zatwierdzenia przez maszynistę: prędkość maksymalna 80 km/h | długość 300 m             |

  Scenariusz: Zamknięcie pulpitu kończy procedurę, lecz hamowanie trwa do zatrzymania
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz zmienna narodowa D_NVROLL wynosi 500
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,15, w poziomie 1, w trybie FS
    Oraz pojazd zgłasza zmianę danych pociągu do zatwierdzenia przez maszynistę: prędkość maksymalna 80 km/h
    Kiedy maszynista zamyka pulpit
    Wtedy dopóki pociąg się nie zatrzyma, hamowanie służbowe jest wdrożone
    Oraz hamowanie służbowe jest zwolnione
    Kiedy maszynista otwiera pulpit
    Wtedy DMI nie żąda żadnego potwierdzenia
    Oraz DMI czeka na wprowadzenie: Identyfikator maszynisty
