# language: pl
@card:esc-pl-l1ls/3.4 @srs:5.19.2.7 @srs:3.12.3.4.3.2.a @finding:F45
Funkcja: 3.4 Wyjazd na tor w kierunku przeciwnym do zasadniczego
  Przy semaforze wyjazdowym świeci wskaźnik W24, a maszynista dostaje go także jako komunikat do potwierdzenia.

  Szablon scenariusza: Pociąg <ruch> przed semaforem ze wskaźnikiem W24
    Zakładając, że próba odbywa się na linii "L1LS-2"
    Oraz pociąg 5310 <ruch> 220 m przed semaforem "M", w poziomie 1, w trybie LS
    Oraz dyżurny ruchu nastawia przebieg od semafora "M" ze wskaźnikiem W24
    Oraz semafor "M" wskazuje sygnał S13
    Oraz przy semaforze "M" świeci wskaźnik W24

    * krok 1: przejazd nad grupą balis przed semaforem wyjazdowym
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Oraz pociąg mija grupę balis "M"
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz DMI pokazuje komunikat "W24"
    Oraz DMI żąda potwierdzenia komunikatu

    * krok 2: maszynista potwierdza komunikat
    Kiedy maszynista potwierdza komunikat
    Wtedy DMI pokazuje poziom 1 i tryb LS
    Oraz ponadto DMI nie pokazuje komunikatu "W24"

    * warunki końcowe
    Kiedy maszynista doprowadza prędkość do wartości według linii (najwyżej 80 km/h)
    Wtedy DMI pokazuje poziom 1 i tryb LS [F45]
    Oraz cały pociąg jest na torze "2"
    Oraz ponadto w całej próbie DMI nie żąda potwierdzenia trybu LS
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @variant:standing
    Przykłady: Z postoju
      | ruch |
      | stoi |

    @variant:moving
    Przykłady: W ruchu
      | ruch                        |
      | jedzie z prędkością 40 km/h |
