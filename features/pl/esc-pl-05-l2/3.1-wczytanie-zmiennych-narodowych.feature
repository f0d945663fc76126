# language: pl
@card:esc-pl-05-l2/3.1 @srs:3.18.2.3 @srs:3.5.6.5 @finding:F01
Funkcja: 3.1 Wczytanie zmiennych narodowych
  Grupa balis NR poleca rejestrację w sieci GSM-R i przekazuje zmienne narodowe.
  DMI ich nie pokazuje, więc dowodem jest ich skutek: w trybie UN przekroczenie zaczyna się od ich wartości, a nie od 100 km/h.

  Szablon scenariusza: Pociąg w poziomie <poziom> wczytuje zmienne narodowe
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pojazd <wyposażenie>
    Oraz [poziom: 0] pociąg 5310 jedzie z prędkością 100 km/h 400 m przed grupą balis "NR", w poziomie <poziom>, w trybie <tryb>
    Oraz [poziom: 0] maszynista nie zważa na ograniczenia prędkości
    Oraz [poziom: 0] maszynista doprowadza prędkość do 102 km/h
    Oraz [poziom: 0] DMI pokazuje stan przekroczenia prędkości
    Oraz [poziom: 0] maszynista doprowadza prędkość do 99 km/h
    Oraz [poziom: 0] DMI pokazuje stan normalny
    Oraz [poziom: NTC] pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "NR", w poziomie <poziom>, w trybie <tryb>

    * krok 1: przejazd nad grupą balis NR
    Kiedy pociąg mija grupę balis "NR"
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz urządzenia pokładowe żądają rejestracji w sieci GSM-R [F01]
    Oraz JRU zapisuje telegram balisy (grupa "NR"; zmienne narodowe) [F01]
    Kiedy [poziom: 0] maszynista doprowadza prędkość do 102 km/h
    Wtedy [poziom: 0] DMI pokazuje stan normalny [F01]
    Kiedy [poziom: 0] maszynista doprowadza prędkość do wartości według zmiennej narodowej trybu UN + 2 km/h
    Wtedy [poziom: 0] DMI pokazuje stan przekroczenia prędkości [F01]
    Kiedy [poziom: 0] maszynista doprowadza prędkość do wartości według zmiennej narodowej trybu UN - 1 km/h
    Oraz [poziom: 0] maszynista znów przestrzega ograniczeń i sygnałów
    Wtedy [poziom: 0] DMI pokazuje stan normalny [F01]
    # W trybie SN ETCS nie nadzoruje prędkości, więc dowodem jest prędkość manewrowa, domyślnie równa 30 km/h.
    Kiedy [poziom: NTC] maszynista zatrzymuje pociąg
    Oraz [poziom: NTC] maszynista wybiera funkcję Jazda manewrowa
    Wtedy [poziom: NTC] ponadto DMI pokazuje tryb SH
    Oraz [poziom: NTC] urządzenia pokładowe nadzorują prędkość maksymalną według zmiennej narodowej trybu SH [F01]
    Kiedy [poziom: NTC] maszynista wybiera funkcję Koniec jazdy manewrowej
    Oraz [poziom: NTC] maszynista podaje wszystkie dane do rozpoczęcia misji w poziomie NTC
    Oraz [poziom: NTC] maszynista wybiera funkcję Start
    Oraz [poziom: NTC] maszynista potwierdza tryb SN

    * warunki końcowe
    Kiedy maszynista jedzie z prędkością do wartości według linii (najwyżej 100 km/h)
    Oraz pociąg mija grupę balis "RE"
    Wtedy pociąg ma sesję z RBC
    Kiedy pociąg mija grupę balis "LTA"
    Wtedy DMI zapowiada poziom 2
    Oraz prędkość pociągu wynosi wartość według linii (najwyżej 100 km/h)
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady: Pociąg w poziomie 0 wczytuje zmienne narodowe
      | poziom | tryb | wyposażenie |
      | 0      | UN   | nie ma SHP  |

    Przykłady: Pociąg w poziomie NTC wczytuje zmienne narodowe
      | poziom | tryb | wyposażenie |
      | NTC    | SN   | ma SHP      |
