# language: pl
@card:subset-076/5070300.4 @srs:4.6.2/FS-SH @srs:4.6.2/LS-SH @srs:4.6.2/OS-SH @srs:4.6.3/50 @srs:4.7.2/in-ack-shunting-mode
@srs:5.7.3.2 @srs:5.7.3.2.a
@srs:5.7.3.2.b @srs:5.5.4.1.2 @srs:5.7.3.5
@finding:F55 @finding:F59
Funkcja: 5070300.4 Potwierdzenie trybu SH bez sesji z RBC
  Pociąg przechodzi w tryb SH i nie próbuje nawiązać łączności tylko po to, by zgłosić koniec misji.

  Szablon scenariusza: Poziom <poziom>, tryb <tryb>
    Zakładając, że próba odbywa się na linii "S076"
    Oraz od km 0,2 do km 2,15 leży obszar trybu <tryb>
    Oraz od km 2,15 do km 3,0 leży obszar trybu SH z prędkością <prędkość SH>
    Oraz obszar trybu SH można potwierdzić 1200 m wcześniej
    Oraz pociąg 5310 jedzie z prędkością <prędkość> na km 0,85, w poziomie <poziom>, w trybie <tryb>
    Oraz dyżurny ruchu kończy sesję RBC z pociągiem 5310
    Oraz pociąg nie ma sesji z RBC

    * krok 1: prędkość poniżej ograniczenia trybu SH
    Wtedy DMI pokazuje prędkość pociągu <prędkość>

    * krok 2: żądanie potwierdzenia
    Wtedy dopóki pociąg nie znajdzie się na km 0,93, DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się na km 0,965, DMI żąda potwierdzenia trybu SH
    Oraz ponadto przez 2 s DMI żąda potwierdzenia trybu SH
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>

    * krok 3: maszynista potwierdza tryb SH
    Kiedy maszynista potwierdza tryb SH [F55]
    Wtedy ponadto DMI nie żąda żadnego potwierdzenia
    Oraz ponadto urządzenia pokładowe nadzorują prędkość maksymalną <ograniczenie>

    * krok 4: DMI stale pokazuje tryb SH
    Wtedy przez 20 s DMI pokazuje poziom <poziom> i tryb SH

    * krok 5: zapis zmiany trybu
    Wtedy JRU zapisuje stan ogólny (M_MODE = 3)

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb SH
    Oraz pociąg nie ma sesji z RBC
    Oraz w całej próbie urządzenia pokładowe nie próbują połączyć się z RBC [F59]
    Oraz w całej próbie JRU nie zapisuje wiadomości do RBC [F59]
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:national-sh-speed
    Przykłady: Prędkość SH ze zmiennej narodowej (25 km/h)
      | poziom | tryb | prędkość SH               | prędkość | ograniczenie |
      | 2      | FS   | według zmiennej narodowej | 20 km/h  | 25 km/h      |
      | 2      | OS   | według zmiennej narodowej | 20 km/h  | 25 km/h      |
      | 2      | LS   | według zmiennej narodowej | 20 km/h  | 25 km/h      |
      | 3      | FS   | według zmiennej narodowej | 20 km/h  | 25 km/h      |
      | 3      | OS   | według zmiennej narodowej | 20 km/h  | 25 km/h      |
      | 3      | LS   | według zmiennej narodowej | 20 km/h  | 25 km/h      |

    @variant:mode-profile-sh-speed
    Przykłady: Prędkość SH z profilu trybu
      | poziom | tryb | prędkość SH | prędkość | ograniczenie |
      | 2      | FS   | 35 km/h     | 30 km/h  | 35 km/h      |
      | 2      | OS   | 35 km/h     | 30 km/h  | 35 km/h      |
      | 2      | LS   | 35 km/h     | 30 km/h  | 35 km/h      |
      | 3      | FS   | 35 km/h     | 30 km/h  | 35 km/h      |
      | 3      | OS   | 35 km/h     | 30 km/h  | 35 km/h      |
      | 3      | LS   | 35 km/h     | 30 km/h  | 35 km/h      |
