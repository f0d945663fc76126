# language: pl
@card:esc-pl-l1ls/3.9 @srs:5.7.2.3 @srs:4.4.8.1.9 @srs:4.4.8.1.10 @finding:F04 @finding:F06 @finding:F22 @finding:F42 @finding:F51
Funkcja: 3.9 Jazda w trybie SH w obszarze ETCS poziomu 1
  Grupa balis semafora z sygnałem Ms2 nakazuje jazdę manewrową, niezależnie od poziomu i trybu pojazdu.
  W poziomie NTC maszynista potwierdził przejście do poziomu 1 już w drodze pod semafor.

  Szablon scenariusza: Przejście w tryb SH z poziomu <poziom> i trybu <tryb>
    Zakładając, że próba odbywa się na linii "L1SH"
    Oraz od 50 m przed semaforem "A" do semafora "Z" leży obszar trybu <obszar>
    Oraz pociąg 5310 stoi 100 m przed semaforem "H", w poziomie <poziom>, w trybie <tryb>
    Oraz dyżurny ruchu nastawia przebieg manewrowy od semafora "H"
    Oraz semafor "H" wskazuje sygnał Ms2

    * krok 2: przejazd nad grupą balis
    Kiedy maszynista jedzie z prędkością do 25 km/h
    Oraz pociąg mija grupę balis "H"
    Wtedy DMI pokazuje poziom 1 i tryb SH [F06]
    Oraz DMI żąda potwierdzenia trybu SH
    Oraz DMI odtwarza dźwięk informacyjny [F42]
    Oraz ponadto DMI nie pokazuje prędkości maksymalnej [F04]
    Kiedy maszynista wybiera funkcję Pokaż lub ukryj ograniczenia [F04]
    Wtedy DMI pokazuje prędkość maksymalną 25 km/h
    Oraz DMI nie pokazuje odległości do celu

    * krok 3: maszynista potwierdza tryb SH
    Kiedy maszynista potwierdza tryb SH
    Wtedy DMI pokazuje poziom 1 i tryb SH
    Oraz DMI pokazuje prędkość maksymalną 25 km/h
    Oraz DMI nie pokazuje odległości do celu
    Oraz ponadto DMI nie żąda żadnego potwierdzenia

    * warunki końcowe
    Wtedy przez 10 s DMI pokazuje poziom 1 i tryb SH
    Oraz ponadto w całej próbie żadne hamowanie nie zostaje wdrożone

    @srs:4.6.2/UN-SH @srs:4.6.3/61
    Przykłady: Z trybu UN
      | poziom | tryb | obszar |
      | 0      | UN   | LS     |

    @srs:4.6.2/SN-SH @srs:4.6.3/61
    Przykłady: Z trybu SN
      | poziom | tryb | obszar |
      | NTC    | SN   | LS     |

    @srs:4.6.2/SR-SH
    Przykłady: Z trybu SR
      | poziom | tryb | obszar |
      | 1      | SR   | LS     |

    @srs:4.6.2/LS-SH
    Przykłady: Z trybu LS
      | poziom | tryb | obszar |
      | 1      | LS   | LS     |

    @srs:4.6.2/FS-SH
    Przykłady: Z trybu FS
      | poziom | tryb | obszar |
      | 1      | FS   | FS     |
