# language: pl
@card:esc-pl-05-l2/3.6.2 @srs:3.12.3.4.3.a @finding:F04 @finding:F23 @finding:F24
Funkcja: 3.6.2 Komunikat tekstowy z balis: wskaźnik W6a
  Przed przejazdem DMI przypomina o sygnale Baczność. Komunikat znika na przejeździe i nie zmienia trybu.

  Szablon scenariusza: Dojazd do przejazdu w trybie <tryb>
    Zakładając, że próba odbywa się na linii "E65"
    Oraz grupa balis "W6a" nadaje komunikat "W6a" bez potwierdzenia, do miejsca 5 m przed przejazdem "P1"
    Oraz od 1900 m przed grupą balis "W6a" do 1100 m za grupą balis "W6a" leży obszar trybu <obszar>
    Oraz [obszar: OS] obszar trybu OS można potwierdzić 300 m wcześniej
    Oraz dyżurny ruchu nastawia przebieg od semafora "K"
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz pociąg 5310 jedzie z prędkością 20 km/h 200 m przed grupą balis "W6a", w poziomie 2, w trybie <tryb>
    Oraz pociąg ma sesję z RBC

    * krok 1: jazda w stronę przejazdu
    Wtedy ponadto dopóki pociąg nie znajdzie się 10 m przed grupą balis "W6a", DMI nie pokazuje komunikatu "W6a"
    Oraz DMI pokazuje poziom 2 i tryb <tryb>

    * krok 2: wskaźnik W6a
    Kiedy pociąg mija grupę balis "W6a"
    Wtedy DMI pokazuje komunikat "W6a"
    Oraz DMI pokazuje poziom 2 i tryb <tryb> [F23]
    Kiedy maszynista wywołuje ograniczenia na DMI, jeśli są ukryte [F04]
    Wtedy DMI pokazuje prędkość maksymalną <ograniczenie>
    Oraz panel RBC pokazuje pociąg 5310 <MA> [F23]

    * krok 3: czoło pociągu wjeżdża na przejazd
    Wtedy ponadto dopóki pociąg nie znajdzie się 30 m przed przejazdem "P1", DMI pokazuje komunikat "W6a"
    Kiedy pociąg mija przejazd "P1"
    Wtedy DMI nie pokazuje komunikatu "W6a" [F24]
    Oraz DMI pokazuje poziom 2 i tryb <tryb> [F23]
    Oraz DMI pokazuje prędkość maksymalną <ograniczenie>

    * warunki końcowe
    Wtedy DMI pokazuje poziom 2 i tryb <tryb>
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady: Tryby poziomu 2
      | tryb | obszar | ograniczenie                       | MA                      |
      | FS   | FS     | według linii                       | z zezwoleniem na jazdę  |
      | OS   | OS     | według zmiennej narodowej trybu OS | z zezwoleniem na jazdę  |
      | SR   | FS     | według zmiennej narodowej trybu SR | bez zezwolenia na jazdę |
