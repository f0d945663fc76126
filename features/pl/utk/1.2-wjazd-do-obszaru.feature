# language: pl
@card:utk/1.2 @srs:5.10.1.3 @finding:F60
Funkcja: 1.2 Wjazd do obszaru ETCS poziomu 1
  Pociąg w poziomie 0 albo pod nadzorem SHP przechodzi na granicy w pełny nadzór.

  Założenia:
    Zakładając, że próba odbywa się na linii "L1"

  @srs:4.6.2/UN-FS @srs:5.10.4.4/from-L0
  Scenariusz: Wjazd z poziomu 0
    Zakładając, że pojazd nie ma SHP
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "ZWE", w poziomie 0, w trybie UN

    * krok 1: przejazd nad grupą balis zapowiadającą
    Wtedy DMI nie zapowiada zmiany poziomu
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI zapowiada poziom 1
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "30", DMI pokazuje poziom 0 i tryb UN

    * krok 2: przejazd nad grupą balis na granicy
    Wtedy semafor "30" wskazuje sygnał zezwalający
    Kiedy pociąg mija grupę balis "30"
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "A"
    Oraz w całej próbie DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 1 i tryb FS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:4.6.2/SN-FS @srs:5.10.4.4/from-NTC
  Scenariusz: Wjazd z poziomu NTC
    Zakładając, że pojazd ma SHP
    Oraz pociąg 5310 jedzie z prędkością 100 km/h 200 m przed grupą balis "ZWE", w poziomie NTC, w trybie SN

    * krok 1: przejazd nad grupą balis zapowiadającą
    Wtedy DMI nie zapowiada zmiany poziomu
    Kiedy pociąg mija grupę balis "ZWE"
    Wtedy DMI zapowiada poziom 1
    Oraz SHP jest aktywne
    Oraz dopóki pociąg nie znajdzie się 10 m przed grupą balis "30", DMI pokazuje poziom NTC i tryb SN

    * krok 2: przejazd nad grupą balis na granicy
    Wtedy semafor "30" wskazuje sygnał zezwalający
    Kiedy pociąg mija grupę balis "30"
    Wtedy DMI pokazuje poziom 1 i tryb FS
    Oraz DMI pokazuje prędkość dopuszczalną 120 km/h
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "A"
    Oraz DMI żąda potwierdzenia przejścia do poziomu 1
    Kiedy maszynista potwierdza przejście do poziomu 1

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 1 i tryb FS
    Oraz SHP nie jest aktywne
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
