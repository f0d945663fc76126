# language: pl
@card:subset-076/5070300.1 @srs:4.6.2/FS-SH @srs:4.6.2/OS-SH @srs:4.6.3/51 @srs:4.7.2/in-ack-shunting-mode @srs:5.7.3.2
@srs:5.7.3.2.a @srs:5.7.3.2.b
@srs:5.7.3.4 @srs:5.7.3.6 @srs:5.7.3.7 @srs:A.3.1/TACK
@finding:F04 @finding:F52 @finding:F53 @finding:F54 @finding:F55
Funkcja: 5070300.1 Początek obszaru SH jest EoA; maszynista potwierdza z opóźnieniem
  Pociąg jest hamowany dwa razy: najpierw przed EoA, potem z powodu braku potwierdzenia trybu SH.

  Szablon scenariusza: Poziom <poziom>, tryb <tryb>
    Zakładając, że próba odbywa się na linii "S076"
    Oraz od km 0,2 do km 2,15 leży obszar trybu <tryb>
    Oraz od km 2,15 do km 3,0 leży obszar trybu SH z prędkością <prędkość SH>
    Oraz obszar trybu SH można potwierdzić 120 m wcześniej
    Oraz grupa balis "P" leży na km 1,9
    Oraz grupa balis "R" leży na km 2,08
    Oraz położenie grupy balis "R" jest podane z dokładnością 30 m
    Oraz [poziom: 2, 3] RBC poleca zakończyć sesję 12 s po zakończeniu misji
    Oraz pociąg 5310 jedzie z prędkością 20 km/h na km 1,95, w poziomie <poziom>, w trybie <tryb>
    Oraz [poziom: 2, 3] pociąg ma sesję z RBC
    Oraz maszynista nie zważa na ograniczenia prędkości

    * krok 1: odległość do EoA
    Wtedy ponadto DMI <na początku> [F04]
    Kiedy maszynista wywołuje ograniczenia na DMI, jeśli są ukryte [F04]
    Wtedy DMI pokazuje odległość do celu, który leży na km 2,15 [F54]
    Oraz DMI nie pokazuje prędkości dojazdu

    * krok 2: prędkość poniżej ograniczenia trybu SH
    Wtedy DMI pokazuje prędkość pociągu 20 km/h

    * krok 3: żądanie potwierdzenia
    Wtedy dopóki pociąg nie znajdzie się na km 2,01, DMI nie żąda żadnego potwierdzenia
    Oraz zanim pociąg znajdzie się na km 2,04, DMI żąda potwierdzenia trybu SH
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto żadne hamowanie nie zostaje wdrożone

    * krok 4: hamowanie służbowe przed EoA
    Wtedy ponadto dopóki pociąg nie znajdzie się na km 2,07, żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się na km 2,13, hamowanie służbowe jest wdrożone
    Oraz DMI pokazuje poziom <poziom> i tryb <tryb>

    * krok 5: zapis hamowania
    Wtedy JRU zapisuje stan hamowania służbowego (M_BRAKE_COMMAND_STATE = 1)

    * krok 6: maksymalne bezpieczne czoło pociągu sięga obszaru SH
    Wtedy w ciągu 6 s DMI pokazuje poziom <poziom> i tryb SH
    Oraz ponadto czoło pociągu jest przed km 2,15 [F53]

    * krok 7: zapis zmiany trybu
    Wtedy JRU zapisuje stan ogólny (M_MODE = 3)

    * krok 8: zwolnienie hamulca
    Wtedy hamowanie służbowe jest zwolnione

    * krok 9: zapis zwolnienia
    Wtedy JRU zapisuje stan hamowania służbowego (M_BRAKE_COMMAND_STATE = 0)

    * krok 10: żądanie potwierdzenia trwa
    Wtedy DMI żąda potwierdzenia trybu SH

    * krok 11: zakończenie misji
    Wtedy [poziom: 1] ponadto w całej próbie urządzenia pokładowe nie próbują połączyć się z RBC
    Oraz [poziom: 2, 3] pociąg wysyła do RBC raport o końcu misji (tryb SH)
    Oraz [poziom: 2, 3] JRU zapisuje wiadomość do RBC (koniec misji)

    * krok 12: maszynista nie potwierdza
    Wtedy przez 2 s DMI żąda potwierdzenia trybu SH

    * krok 13: hamowanie służbowe z powodu braku potwierdzenia
    Wtedy 5 s po zmianie trybu hamowanie służbowe jest wdrożone

    * krok 14: zapis hamowania
    Wtedy JRU zapisuje stan hamowania służbowego (M_BRAKE_COMMAND_STATE = 1)

    * krok 15: maszynista potwierdza tryb SH
    Kiedy maszynista potwierdza tryb SH
    Wtedy ponadto DMI nie żąda żadnego potwierdzenia

    * krok 16: zapis czynności maszynisty
    Wtedy JRU zapisuje czynność maszynisty (potwierdzenie trybu SH)

    * krok 17: zwolnienie hamulca
    Wtedy hamowanie służbowe jest zwolnione

    * krok 18: zapis zwolnienia
    Wtedy JRU zapisuje stan hamowania służbowego (M_BRAKE_COMMAND_STATE = 0)

    * warunki końcowe
    Wtedy DMI pokazuje poziom <poziom> i tryb SH
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone
    Oraz [poziom: 2, 3] pociąg ma sesję z RBC [F52]
    Oraz [poziom: 2, 3] w ciągu 10 s JRU zapisuje wiadomość do RBC (zakończenie sesji) [F52]
    Oraz [poziom: 2, 3] ponadto pociąg nie ma sesji z RBC
    Oraz ponadto urządzenia pokładowe nadzorują prędkość maksymalną <ograniczenie>

    @variant:national-sh-speed
    Przykłady: Poziom 1; prędkość SH ze zmiennej narodowej (25 km/h)
      | poziom | tryb | prędkość SH               | ograniczenie | na początku                       |
      | 1      | FS   | według zmiennej narodowej | 25 km/h      | pokazuje prędkość docelową 0 km/h |
      | 1      | OS   | według zmiennej narodowej | 25 km/h      | nie pokazuje odległości do celu   |

    @variant:mode-profile-sh-speed
    Przykłady: Poziom 1; prędkość SH z profilu trybu
      | poziom | tryb | prędkość SH | ograniczenie | na początku                       |
      | 1      | FS   | 35 km/h     | 35 km/h      | pokazuje prędkość docelową 0 km/h |
      | 1      | OS   | 35 km/h     | 35 km/h      | nie pokazuje odległości do celu   |

    @variant:national-sh-speed
    Przykłady: Poziomy 2 i 3; prędkość SH ze zmiennej narodowej (25 km/h)
      | poziom | tryb | prędkość SH               | ograniczenie | na początku                       |
      | 2      | FS   | według zmiennej narodowej | 25 km/h      | pokazuje prędkość docelową 0 km/h |
      | 2      | OS   | według zmiennej narodowej | 25 km/h      | nie pokazuje odległości do celu   |
      | 3      | FS   | według zmiennej narodowej | 25 km/h      | pokazuje prędkość docelową 0 km/h |
      | 3      | OS   | według zmiennej narodowej | 25 km/h      | nie pokazuje odległości do celu   |

    @variant:mode-profile-sh-speed
    Przykłady: Poziomy 2 i 3; prędkość SH z profilu trybu
      | poziom | tryb | prędkość SH | ograniczenie | na początku                       |
      | 2      | FS   | 35 km/h     | 35 km/h      | pokazuje prędkość docelową 0 km/h |
      | 2      | OS   | 35 km/h     | 35 km/h      | nie pokazuje odległości do celu   |
      | 3      | FS   | 35 km/h     | 35 km/h      | pokazuje prędkość docelową 0 km/h |
      | 3      | OS   | 35 km/h     | 35 km/h      | nie pokazuje odległości do celu   |
