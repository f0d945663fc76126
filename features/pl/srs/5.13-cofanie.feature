# language: pl
@card:srs/5.13
Funkcja: 5.13 Cofanie pociągu
  Obszar cofania leży od km 1,3 do km 1,5; od jego końca wolno cofnąć się o 250 m, z prędkością do 20 km/h.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz grupa balis "G12" nadaje pakiet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    Oraz grupa balis "G12" nadaje pakiet 139 (D_REVERSE = 250 m; V_REVERSE = 20 km/h)

  @srs:3.15.4.1 @srs:3.15.4.4 @srs:3.15.4.7 @srs:5.13.1.3 @srs:4.7.2/out-reversing-allowed
  Scenariusz: Cofanie jest dozwolone tylko na postoju w obszarze
    Zakładając, że pociąg 5310 stoi na km 1,295, w poziomie 1, w trybie FS
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Wtedy DMI nie pokazuje symbolu zezwolenia na cofanie
    Oraz DMI nie żąda żadnego potwierdzenia
    Kiedy maszynista ustawia nastawnik kierunku naprzód
    Oraz pociąg zostaje przetoczony na km 1,303
    Wtedy DMI pokazuje symbol zezwolenia na cofanie
    Kiedy maszynista doprowadza prędkość do 10 km/h
    Wtedy DMI nie pokazuje symbolu zezwolenia na cofanie
    Kiedy maszynista zatrzymuje pociąg
    Oraz pociąg zostaje przetoczony na km 1,497
    Wtedy DMI pokazuje symbol zezwolenia na cofanie
    Kiedy pociąg zostaje przetoczony na km 1,503
    Wtedy DMI nie pokazuje symbolu zezwolenia na cofanie

  @srs:5.13.1.4 @srs:5.13.1.5 @srs:3.15.4.2.a @srs:3.15.4.5 @srs:3.15.4.8 @srs:4.4.18.1.3.b @srs:4.4.18.1.4 @srs:3.14.1.7.1
  @srs:4.7.2/in-ack-reversing-distance-exceeded
  Scenariusz: Przekroczenie odległości cofania
    Zakładając, że pociąg 5310 stoi na km 1,35, w poziomie 1, w trybie FS
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Wtedy DMI żąda potwierdzenia trybu RV
    Oraz DMI pokazuje tryb FS
    Kiedy maszynista potwierdza tryb RV
    Oraz maszynista jedzie z prędkością do 15 km/h
    Oraz maszynista zatrzymuje pociąg na km 1,255
    Wtedy DMI pokazuje tryb RV
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony na km 1,248
    Wtedy hamowanie nagłe jest wdrożone
    Oraz DMI pokazuje komunikat systemowy: przekroczono odległość RV
    Kiedy maszynista potwierdza zwolnienie hamulca
    Wtedy hamowanie nagłe jest zwolnione
    Kiedy pociąg zostaje przetoczony o 0,5 m do tyłu
    Wtedy hamowanie nagłe jest wdrożone

  @srs:3.15.4.2.b @srs:4.4.18.1.3.a @srs:4.4.18.1.5 @srs:4.4.18.1.6
  Scenariusz: Przekroczenie prędkości cofania wywołuje od razu hamowanie nagłe
    Zakładając, że pociąg 5310 stoi na km 1,48, w poziomie 1, w trybie FS
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz maszynista potwierdza tryb RV
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista doprowadza prędkość do 25 km/h
    Wtedy DMI pokazuje prędkość dopuszczalną 20 km/h
    Oraz DMI pokazuje prędkość pociągu 25 km/h
    Oraz żadne hamowanie nie zostaje wdrożone
    Kiedy maszynista jedzie z prędkością do 26,5 km/h
    Wtedy w ciągu 5 s hamowanie nagłe jest wdrożone
    Oraz hamowanie służbowe nie zostaje wdrożone

  @srs:4.4.18.1.8
  Scenariusz: W trybie RV nie wolno jechać naprzód
    Zakładając, że pociąg 5310 stoi na km 1,35, w poziomie 1, w trybie FS
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz maszynista potwierdza tryb RV
    Kiedy maszynista ustawia nastawnik kierunku naprzód
    Oraz pociąg zostaje przetoczony o 1,8 m do przodu
    Wtedy żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony o 0,4 m do przodu
    Wtedy hamowanie jest wdrożone

  @srs:5.13.1.6 @srs:3.15.4.3 @srs:3.15.4.3.1 @srs:3.14.1.7.1 @srs:4.8.3/reversing-area.rbc @srs:4.8.3/reversing-supervision.rbc
  @srs:4.8.4/reversing-supervision
  Scenariusz: RBC wydłuża odległość cofania i zwalnia tym hamulec
    Zakładając, że pociąg 5310 stoi na km 1,35, w poziomie 2, w trybie FS
    Oraz RBC przygotowuje pakiet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    Oraz RBC nadaje pakiet 139 (D_REVERSE = 170 m; V_REVERSE = 20 km/h)
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz maszynista potwierdza tryb RV
    Oraz pociąg zostaje przetoczony na km 1,325
    Oraz hamowanie nagłe jest wdrożone
    Kiedy RBC nadaje pakiet 139 (D_REVERSE = 220 m; V_REVERSE = 30 km/h)
    Wtedy hamowanie nagłe jest zwolnione
    Oraz DMI pokazuje prędkość dopuszczalną 30 km/h
    Kiedy pociąg zostaje przetoczony na km 1,283
    Wtedy hamowanie nagłe jest zwolnione
    Kiedy pociąg zostaje przetoczony na km 1,277
    Wtedy hamowanie nagłe jest wdrożone

  @srs:4.4.18.1.10
  Scenariusz: Błąd grupy balis nie zatrzymuje cofającego się pociągu
    Zakładając, że pociąg 5310 stoi na km 1,45, w poziomie 1, w trybie FS
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz maszynista potwierdza tryb RV
    Oraz balisa 1 grupy "G14" nadaje nieczytelny telegram
    Kiedy pociąg zostaje przetoczony na km 1,37
    Wtedy JRU zapisuje błąd grupy balis
    Oraz DMI pokazuje tryb RV
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

  @srs:5.13.1.4
  Scenariusz: Żądanie trybu RV znika, gdy nastawnik nie jest już ustawiony wstecz
    Zakładając, że pociąg 5310 stoi na km 1,35, w poziomie 1, w trybie FS
    Kiedy maszynista ustawia nastawnik kierunku wstecz
    Wtedy DMI żąda potwierdzenia trybu RV
    Kiedy maszynista ustawia nastawnik kierunku naprzód
    Wtedy DMI pokazuje symbol zezwolenia na cofanie
    Kiedy upływa 1 s
    Wtedy DMI nie żąda żadnego potwierdzenia

  @srs:5.13.1.7 @srs:3.15.4.1.1 @srs:4.8.4/reversing-area
  Scenariusz: Nowy obszar cofania przenosi punkt odniesienia odległości
    Zakładając, że pociąg 5310 stoi na km 1,35, w poziomie 2, w trybie FS
    Oraz RBC przygotowuje pakiet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    Oraz RBC nadaje pakiet 139 (D_REVERSE = 170 m; V_REVERSE = 20 km/h)
    Oraz maszynista ustawia nastawnik kierunku wstecz
    Oraz maszynista potwierdza tryb RV
    Kiedy RBC przygotowuje pakiet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 50 m)
    Oraz RBC nadaje pakiet 139 (D_REVERSE = 70 m; V_REVERSE = 20 km/h)
    Oraz pociąg zostaje przetoczony na km 1,283
    Wtedy żadne hamowanie nie zostaje wdrożone
    Kiedy pociąg zostaje przetoczony na km 1,277
    Wtedy hamowanie nagłe jest wdrożone
