# language: pl
@card:subset-076/5070300.3 @srs:5.7.3.2 @srs:5.7.3.2.a @srs:5.7.3.2.b @srs:5.7.3.3 @finding:F58
Funkcja: 5070300.3 Żądanie potwierdzenia trybu SH nie znika, gdy pociąg przyspiesza
  Raz wyświetlone żądanie pozostaje na DMI, choć jego warunki nie są już spełnione.

  Szablon scenariusza: Poziom <poziom>, tryb <tryb>
    Zakładając, że próba odbywa się na linii "S076"
    Oraz od km 0,2 do km 2,15 leży obszar trybu <tryb>
    Oraz od km 2,15 do km 3,0 leży obszar trybu SH z prędkością <prędkość SH>
    Oraz obszar trybu SH można potwierdzić 1200 m wcześniej
    Oraz pociąg 5310 jedzie z prędkością <prędkość> na km 0,85, w poziomie <poziom>, w trybie <tryb>

    * krok 1: prędkość poniżej ograniczenia trybu SH
    Wtedy DMI pokazuje prędkość pociągu <prędkość>

    * krok 2: żądanie potwierdzenia
    Wtedy dopóki pociąg nie znajdzie się na km 0,93, DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się na km 0,965, DMI żąda potwierdzenia trybu SH

    * krok 3: pociąg przyspiesza ponad ograniczenie trybu SH
    Kiedy maszynista jedzie z prędkością do 45 km/h [F58]
    Wtedy przez 15 s DMI żąda potwierdzenia trybu SH
    Oraz DMI pokazuje prędkość pociągu 45 km/h

    * krok 4: żądanie nie znika
    Wtedy przez 5 s DMI żąda potwierdzenia trybu SH

    * krok 5: pociąg zwalnia poniżej ograniczenia trybu SH
    Kiedy maszynista jedzie z prędkością do 20 km/h
    Wtedy przez 15 s DMI żąda potwierdzenia trybu SH
    Oraz DMI pokazuje prędkość pociągu 20 km/h

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:national-sh-speed
    Przykłady: Prędkość SH ze zmiennej narodowej (25 km/h)
      | poziom | tryb | prędkość SH               | prędkość |
      | 1      | FS   | według zmiennej narodowej | 20 km/h  |
      | 1      | OS   | według zmiennej narodowej | 20 km/h  |
      | 1      | LS   | według zmiennej narodowej | 20 km/h  |
      | 2      | FS   | według zmiennej narodowej | 20 km/h  |
      | 2      | OS   | według zmiennej narodowej | 20 km/h  |
      | 2      | LS   | według zmiennej narodowej | 20 km/h  |
      | 3      | FS   | według zmiennej narodowej | 20 km/h  |
      | 3      | OS   | według zmiennej narodowej | 20 km/h  |
      | 3      | LS   | według zmiennej narodowej | 20 km/h  |

    @variant:mode-profile-sh-speed
    Przykłady: Prędkość SH z profilu trybu
      | poziom | tryb | prędkość SH | prędkość |
      | 1      | FS   | 35 km/h     | 30 km/h  |
      | 1      | OS   | 35 km/h     | 30 km/h  |
      | 1      | LS   | 35 km/h     | 30 km/h  |
      | 2      | FS   | 35 km/h     | 30 km/h  |
      | 2      | OS   | 35 km/h     | 30 km/h  |
      | 2      | LS   | 35 km/h     | 30 km/h  |
      | 3      | FS   | 35 km/h     | 30 km/h  |
      | 3      | OS   | 35 km/h     | 30 km/h  |
      | 3      | LS   | 35 km/h     | 30 km/h  |
