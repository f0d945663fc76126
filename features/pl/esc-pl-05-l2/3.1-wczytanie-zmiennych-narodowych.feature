# language: pl
@card:esc-pl-05-l2/3.1 @srs:3.18.2.3 @srs:3.5.6.5 @finding:F01
Funkcja: 3.1 Wczytanie zmiennych narodowych
  Grupa balis NR poleca rejestrację w sieci GSM-R i przekazuje zmienne narodowe.
  DMI ich nie pokazuje, więc dowodem jest ich skutek: w trybie UN nadzorowana prędkość rośnie ze 100 do 120 km/h.

  Scenariusz: Pociąg w poziomie 0 wczytuje zmienne narodowe
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pojazd nie ma SHP
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "NR", w poziomie 0, w trybie UN
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 100 km/h

    * krok 1: przejazd nad grupą balis NR
    Kiedy pociąg mija grupę balis "NR"
    Wtedy DMI pokazuje poziom 0 i tryb UN
    Oraz urządzenia pokładowe żądają rejestracji w sieci GSM-R
    Oraz JRU zapisuje telegram balisy (grupa "NR"; pakiet 3)
    Oraz urządzenia pokładowe nadzorują prędkość dopuszczalną 120 km/h

    * warunki końcowe
    Kiedy maszynista jedzie z prędkością do 120 km/h
    Oraz pociąg mija grupę balis "RE"
    Wtedy w ciągu 5 s pociąg ma sesję z RBC
    Kiedy pociąg mija grupę balis "LTA"
    Wtedy DMI zapowiada poziom 2
    Oraz prędkość pociągu wynosi 120 km/h
    Oraz DMI pokazuje poziom 0 i tryb UN
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  Scenariusz: Pociąg w poziomie NTC wczytuje zmienne narodowe
    Zakładając, że próba odbywa się na linii "E65"
    Oraz pojazd ma SHP
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "NR", w poziomie NTC, w trybie SN

    * krok 1: przejazd nad grupą balis NR
    Kiedy pociąg mija grupę balis "NR"
    Wtedy DMI pokazuje poziom NTC i tryb SN
    Oraz urządzenia pokładowe żądają rejestracji w sieci GSM-R
    Oraz JRU zapisuje telegram balisy (grupa "NR"; pakiet 3)

    # W trybie SN ETCS nie nadzoruje prędkości, więc skutek widać dopiero po chwilowym przejściu do poziomu 0.
    Kiedy maszynista zatrzymuje pociąg
    Oraz maszynista wybiera poziom 0
    Wtedy urządzenia pokładowe nadzorują prędkość dopuszczalną 120 km/h
    Kiedy maszynista wybiera poziom NTC

    * warunki końcowe
    Kiedy maszynista jedzie z prędkością do 100 km/h
    Oraz pociąg mija grupę balis "RE"
    Wtedy w ciągu 5 s pociąg ma sesję z RBC
    Kiedy pociąg mija grupę balis "LTA"
    Wtedy DMI zapowiada poziom 2
    Oraz prędkość pociągu wynosi 100 km/h
    Oraz DMI pokazuje poziom NTC i tryb SN
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
