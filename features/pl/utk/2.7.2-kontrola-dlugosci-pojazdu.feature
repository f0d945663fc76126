# language: pl
@card:utk/2.7.2 @srs:3.11.3.1.3 @finding:F65
Funkcja: 2.7.2 Kontrola długości pojazdu w poziomie 2
  Na km 19,5 prędkość drogowa rośnie z 60 do 120 km/h, ale dopiero dla pociągu, który w całości opuścił ograniczenie.

  Scenariusz: Prędkość dopuszczalna rośnie, gdy koniec pociągu opuści ograniczenie
    Zakładając, że próba odbywa się na linii "L2"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 19,3, w poziomie 2, w trybie FS

    * krok 1: przejazd przez miejsce zwiększenia prędkości
    Wtedy dopóki koniec pociągu nie znajdzie się na km 19,5, DMI pokazuje prędkość maksymalną 60 km/h [F65]
    Oraz zanim koniec pociągu znajdzie się na km 19,57, DMI pokazuje prędkość maksymalną 120 km/h [F65]

    * warunki końcowe
    Kiedy maszynista doprowadza prędkość do 120 km/h
    Wtedy ponadto DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
