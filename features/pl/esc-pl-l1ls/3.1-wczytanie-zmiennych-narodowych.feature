# language: pl
@card:esc-pl-l1ls/3.1 @srs:3.18.2.3 @srs:5.10.1.3 @finding:F01 @finding:F39
Funkcja: 3.1 Wczytanie zmiennych narodowych
  Grupa balis, która zapowiada obszar poziomu 1, przekazuje też zmienne narodowe.
  DMI ich nie pokazuje, więc dowodem jest ich skutek: w trybie UN nadzorowana prędkość rośnie ze 100 do 120 km/h.

  Założenia:
    Zakładając, że próba odbywa się na linii "L1LS"

  Scenariusz: Pociąg w poziomie 0 wczytuje zmienne narodowe
    Zakładając, że pojazd nie ma SHP
    Oraz pociąg 5310 stoi 100 m przed grupą balis "ZWE", w poziomie 0, w trybie UN
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 100 km/h

    * krok 1: przejazd nad grupą balis zapowiadającą
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg mija grupę balis "ZWE"
    Wtedy DMI pokazuje poziom 0 i tryb UN
    Oraz DMI zapowiada poziom 1
    Oraz JRU zapisuje telegram balisy (grupa "ZWE"; pakiet 3)
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 120 km/h

    * warunki końcowe
    Wtedy DMI pokazuje poziom 0 i tryb UN
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  Scenariusz: Pociąg w poziomie NTC wczytuje zmienne narodowe
    Zakładając, że pojazd ma SHP
    Oraz pociąg 5310 stoi 100 m przed grupą balis "ZWE", w poziomie NTC, w trybie SN

    * krok 1: przejazd nad grupą balis zapowiadającą
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg mija grupę balis "ZWE"
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz DMI zapowiada poziom 1
    Oraz JRU zapisuje telegram balisy (grupa "ZWE"; pakiet 3)

    # W trybie SN ETCS nie nadzoruje prędkości, więc skutek widać dopiero po chwilowym przejściu do poziomu 0.
    Kiedy maszynista zatrzymuje pociąg
    Oraz maszynista wybiera poziom 0
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 120 km/h
    Kiedy maszynista wybiera poziom NTC

    * warunki końcowe
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
