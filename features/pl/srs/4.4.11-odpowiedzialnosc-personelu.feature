# language: pl
@card:srs/4.4.11
Funkcja: 4.4.11 Tryb SR
  Prędkość, odległość i grupy balis, które ograniczają jazdę na odpowiedzialność personelu.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:4.4.11.1.3.a @srs:4.4.11.1.3.b @srs:4.4.11.1.3.1.b @srs:4.4.11.1.6.3 @srs:4.4.11.1.6.4.a @srs:4.6.2/SR-TR @srs:4.6.3/42
  @srs:A.3.2/V_NVSTFF @srs:4.7.2/in-sr-mode-speed-limit-and-distance
  Scenariusz: Maszynista wprowadza prędkość i odległość
    Zakładając, że pociąg 5310 stoi na km 0,5, w poziomie 1, w trybie SR
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 40 km/h
    Oraz pociąg zostaje przetoczony o 20 m do przodu
    Kiedy maszynista wprowadza dla trybu SR prędkość 20 km/h i odległość 300 m
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 20 km/h
    Kiedy pociąg zostaje przetoczony o 297 m do przodu
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony o 3 m do przodu
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: przekroczono odległość SR

  @srs:4.4.11.1.3.1.a @srs:4.4.11.1.6.5
  Scenariusz: Funkcja Pomiń przywraca wartości narodowe i liczy odległość od nowa
    Zakładając, że zmienna narodowa D_NVSTFF wynosi 400
    Oraz zmienna narodowa D_NVOVTRP wynosi 10
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Oraz maszynista wybiera funkcję Pomiń
    Oraz pociąg zostaje przetoczony o 30 m do przodu
    Kiedy maszynista wprowadza dla trybu SR prędkość 20 km/h i odległość 1000 m
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 30 km/h
    Kiedy pociąg zostaje przetoczony o 396 m do przodu
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony o 5 m do przodu
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: przekroczono odległość SR

  @srs:4.4.11.1.6.4 @srs:4.4.11.1.6.4.b @srs:4.8.4/sr-authorisation
  Scenariusz: Odległość z RBC zastępuje odległość maszynisty
    Zakładając, że zmienna narodowa D_NVOVTRP wynosi 10
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera funkcję Pomiń
    Oraz maszynista wprowadza dla trybu SR prędkość 40 km/h i odległość 20 m
    Kiedy RBC nadaje wiadomość 2 (D_SR = 60 m)
    Oraz upływa 1 s
    Oraz pociąg zostaje przetoczony o 58 m do przodu
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony o 3 m do przodu
    Wtedy DMI pokazuje tryb TR

  Szablon scenariusza: Informacja Q_SRSTOP = <status> w trybie <tryb>
    Zakładając, że grupa balis "G12" nadaje pakiet 137 (Q_SRSTOP = <status>)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 1, w trybie <tryb>
    Kiedy pociąg zostaje przetoczony na km 1,22
    Wtedy DMI pokazuje tryb <nowy tryb>

    @srs:4.4.11.1.3.d @srs:4.6.3/54 @srs:4.8.4/stop-if-in-sr-mode
    Przykłady:
      | tryb | status | nowy tryb |
      | SR   | 0      | TR        |
      | SR   | 1      | SR        |
      | FS   | 0      | FS        |

  @srs:4.4.11.1.3.1.a @srs:4.4.11.1.6.2
  Scenariusz: Narodowa odległość SR liczy się od miejsca wejścia w tryb SR
    Zakładając, że zmienna narodowa D_NVSTFF wynosi 60
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 1, w trybie FS
    Kiedy maszynista zamyka pulpit
    Oraz maszynista otwiera pulpit
    Oraz maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie 1
    Oraz maszynista wybiera funkcję Start
    Oraz maszynista potwierdza tryb SR
    Oraz pociąg zostaje przetoczony o 57 m do przodu
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony o 5 m do przodu
    Wtedy DMI pokazuje tryb TR

  @srs:4.4.11.1.6.2 @srs:4.4.11.1.3.1.b
  Scenariusz: Odległość podana przez RBC przed wejściem w tryb SR obowiązuje w tym trybie
    Zakładając, że pociąg 5310 stoi na km 0,975, w poziomie 2, w trybie SB
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Kiedy RBC nadaje wiadomość 2 (D_SR = 15 m)
    Oraz maszynista potwierdza tryb SR
    Oraz pociąg zostaje przetoczony o 13 m do przodu
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony o 4 m do przodu
    Wtedy DMI pokazuje tryb TR
    Oraz DMI pokazuje komunikat systemowy: przekroczono odległość SR

  @srs:4.4.11.1.3.c @srs:4.4.11.1.3.d @srs:4.6.3/36
  Scenariusz: Lista z RBC pozwala minąć grupę mimo rozkazu zatrzymania, a innej grupy już nie
    Zakładając, że zmienna narodowa D_NVOVTRP wynosi 10
    Oraz grupa balis "G12" nadaje pakiet 137 (Q_SRSTOP = 0)
    Oraz pociąg 5310 stoi na km 1,15, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera funkcję Pomiń
    Kiedy RBC przygotowuje pakiet 63 (NID_BG = 12)
    Oraz RBC nadaje wiadomość 2 (D_SR = nieskończoność)
    Oraz pociąg zostaje przetoczony na km 1,39
    Wtedy DMI pokazuje tryb SR
    Kiedy pociąg zostaje przetoczony na km 1,42
    Wtedy DMI pokazuje tryb TR
