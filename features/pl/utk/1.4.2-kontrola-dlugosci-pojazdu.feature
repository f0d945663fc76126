# language: pl
@card:utk/1.4.2 @srs:3.11.3.1.3 @finding:F65
Funkcja: 1.4.2 Kontrola długości pojazdu w poziomie 1
  Tam, gdzie prędkość drogowa rośnie, rośnie ona dopiero dla pociągu, który w całości opuścił ograniczenie.

  Scenariusz: Prędkość dopuszczalna rośnie, gdy koniec pociągu opuści ograniczenie
    Zakładając, że próba odbywa się na linii "L1"
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 60 km/h) 200 m przed wzrostem prędkości po semaforze "178", w poziomie 1, w trybie FS

    * krok 1: przejazd przez miejsce zwiększenia prędkości
    Wtedy dopóki koniec pociągu nie znajdzie się przy wzroście prędkości po semaforze "178", DMI pokazuje prędkość maksymalną według linii [F65]
    Oraz zanim koniec pociągu znajdzie się 70 m za wzrostem prędkości po semaforze "178", DMI pokazuje prędkość maksymalną według linii [F65]

    * warunki końcowe
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 120 km/h)
    Wtedy ponadto DMI pokazuje poziom 1 i tryb FS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
