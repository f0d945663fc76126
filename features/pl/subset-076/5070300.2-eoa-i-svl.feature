# language: pl
@card:subset-076/5070300.2 @srs:5.7.3.2 @srs:5.7.3.2.a @srs:5.7.3.2.b @srs:5.7.3.4 @finding:F54 @finding:F56 @finding:F57
Funkcja: 5070300.2 Początek obszaru SH jest EoA i SvL; maszynista nie potwierdza
  Dopóki maszynista nie potwierdzi trybu SH, pociąg jest hamowany tak, by stanął przed obszarem.

  Szablon scenariusza: Poziom <poziom>, tryb <tryb>
    Zakładając, że próba odbywa się na linii "S076"
    Oraz od km 0,2 do km 2,15 leży obszar trybu <tryb>
    Oraz od km 2,15 do km 3,0 leży obszar trybu SH z prędkością <prędkość SH>
    Oraz obszar trybu SH można potwierdzić 260 m wcześniej
    Oraz początek obszaru trybu SH jest zarówno EoA, jak i SvL
    Oraz pociąg 5310 jedzie z prędkością <prędkość> na km 1,76, w poziomie <poziom>, w trybie <tryb>
    Oraz maszynista nie zważa na ograniczenia prędkości

    * krok 1: maszynista wywołuje odległość do celu
    Kiedy maszynista wywołuje ograniczenia na DMI, jeśli są ukryte
    Wtedy ponadto DMI pokazuje prędkość docelową 0 km/h

    * krok 2: odległość do początku obszaru SH
    Wtedy DMI pokazuje odległość do celu, który leży na km 2,15
    Oraz DMI nie pokazuje prędkości dojazdu

    * krok 3: prędkość poniżej ograniczenia trybu SH
    Wtedy DMI pokazuje prędkość pociągu <prędkość>

    * krok 4: żądanie potwierdzenia
    Wtedy dopóki pociąg nie znajdzie się na km 1,87, DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się na km 1,9, DMI żąda potwierdzenia trybu SH

    * krok 5: maszynista nie potwierdza
    Wtedy przez 3 s DMI żąda potwierdzenia trybu SH
    Oraz ponadto żadne hamowanie nie zostaje wdrożone

    * krok 6: hamowanie służbowe
    # Gdyby początek obszaru był tylko EoA, hamowanie zaczęłoby się dalej.
    Wtedy zanim pociąg znajdzie się na km 2,05, hamowanie służbowe jest wdrożone [F54]

    * krok 7: zapis hamowania
    Wtedy JRU zapisuje stan hamowania służbowego (M_BRAKE_COMMAND_STATE = 1)

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb> [F56]
    Oraz hamowanie służbowe jest wdrożone
    Oraz ponadto prędkość pociągu wynosi powyżej 0 km/h [F57]
    Oraz ponadto czoło pociągu jest przed km 2,15
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone

    @variant:national-sh-speed
    Przykłady: Prędkość SH ze zmiennej narodowej (25 km/h)
      | poziom | tryb | prędkość SH               | prędkość |
      | 1      | FS   | według zmiennej narodowej | 20 km/h  |
      | 1      | OS   | według zmiennej narodowej | 20 km/h  |
      | 2      | FS   | według zmiennej narodowej | 20 km/h  |
      | 2      | OS   | według zmiennej narodowej | 20 km/h  |
      | 3      | FS   | według zmiennej narodowej | 20 km/h  |
      | 3      | OS   | według zmiennej narodowej | 20 km/h  |

    @variant:mode-profile-sh-speed
    Przykłady: Prędkość SH z profilu trybu
      | poziom | tryb | prędkość SH | prędkość |
      | 1      | FS   | 35 km/h     | 30 km/h  |
      | 1      | OS   | 35 km/h     | 30 km/h  |
      | 2      | FS   | 35 km/h     | 30 km/h  |
      | 2      | OS   | 35 km/h     | 30 km/h  |
      | 3      | FS   | 35 km/h     | 30 km/h  |
      | 3      | OS   | 35 km/h     | 30 km/h  |
