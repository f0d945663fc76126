# language: pl
@card:utk/1.2 @srs:5.10.1.3 @finding:F60
Funkcja: 1.2 Wjazd do obszaru ETCS poziomu 1 z poziomu 0 lub STM SHP
  Pociąg w poziomie 0 albo pod nadzorem SHP przechodzi na granicy w pełny nadzór.

  Szablon scenariusza: Wjazd z poziomu <poziom>
    Zakładając, że próba odbywa się na linii "L1"
    Oraz pojazd <wyposażenie>
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 100 km/h) 200 m przed grupą balis "ZWE", w poziomie <poziom>, w trybie <tryb>

    * krok 1: przejazd nad grupą balis zapowiadającą
    Wtedy ponadto DMI nie zapowiada zmiany poziomu
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI zapowiada poziom 1
    Oraz [poziom: NTC] ponadto SHP jest aktywne
    Oraz ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "30", DMI pokazuje poziom <poziom> i tryb <tryb>

    * krok 2: przejazd nad grupą balis na granicy
    Wtedy semafor "30" wskazuje sygnał zezwalający
    Kiedy pociąg mija grupę balis "30"
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI pokazuje prędkość maksymalną według linii
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy końcu ostatniego otrzymanego MA
    Oraz [poziom: 0] ponadto w całej próbie DMI nie żąda żadnego potwierdzenia [F60]
    Oraz [poziom: NTC] ponadto DMI żąda potwierdzenia przejścia do poziomu 1 [F60]
    Kiedy [poziom: NTC] maszynista potwierdza przejście do poziomu 1 [F60]

    * warunki końcowe
    Wtedy ponadto przez 10 s DMI pokazuje poziom 1 i tryb FS
    Oraz [poziom: NTC] ponadto SHP nie jest aktywne
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/UN-FS @srs:5.10.4.4/from-L0
    Przykłady: Wjazd z poziomu 0
      | poziom | tryb | wyposażenie |
      | 0      | UN   | nie ma SHP  |

    @srs:4.6.2/SN-FS @srs:5.10.4.4/from-NTC
    Przykłady: Wjazd z poziomu NTC
      | poziom | tryb | wyposażenie |
      | NTC    | SN   | ma SHP      |
