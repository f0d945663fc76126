# language: pl
@card:esc-pl-l1ls/3.7 @srs:4.6.2/LS-SR @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @srs:3.11.10.1 @srs:4.4.11.1.7
@finding:F04 @finding:F48 @finding:F49
Funkcja: 3.7 Minięcie semafora wjazdowego z sygnałem S1 na rozkaz pisemny
  Maszynista używa funkcji Pomiń, aby system nie zatrzymał pociągu za semaforem wskazującym Stój.

  Scenariusz: Pociąg mija semafor z aktywną funkcją Pomiń
    Zakładając, że próba odbywa się na linii "L1LS"
    Oraz pociąg 5310 stoi 60 m przed semaforem "K", w poziomie 1, w trybie LS
    Oraz semafor "K" wskazuje sygnał S1 Stój
    Oraz dyżurny ruchu nastawia przebieg od semafora "M"
    Oraz dyżurny ruchu wydaje rozkaz pisemny na minięcie semafora "K"

    * krok 1: maszynista wybiera Pomiń
    Kiedy maszynista wybiera funkcję Pomiń
    Wtedy DMI pokazuje poziom 1 i tryb SR
    Oraz DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz DMI pokazuje prędkość pociągu 0 km/h [F48]
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 20 km/h [F48]

    * krok 2: pociąg mija semafor
    Kiedy maszynista jedzie z prędkością do 40 km/h
    Wtedy dopóki pociąg nie znajdzie się przy semaforze "K", DMI pokazuje symbol aktywnej funkcji Pomiń
    Oraz ponadto JRU zapisuje telegram balisy (grupa "K"; sygnał Stój)
    Oraz DMI pokazuje poziom 1 i tryb SR
    Oraz DMI pokazuje prędkość maksymalną 20 km/h

    * warunki końcowe
    Wtedy ponadto zanim pociąg znajdzie się 40 m za semaforem "K", DMI nie pokazuje symbolu aktywnej funkcji Pomiń [F49]
    Oraz DMI pokazuje prędkość maksymalną 40 km/h [F49]
    Kiedy maszynista doprowadza prędkość do 40 km/h
    Wtedy DMI pokazuje poziom 1 i tryb SR
    Oraz prędkość pociągu wynosi 40 km/h
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone
