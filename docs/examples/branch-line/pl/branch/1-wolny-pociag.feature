# language: pl
@card:branch/1 @srs:3.11.8.1
Funkcja: 1 Pociąg wolniejszy od linii
  Linia pozwala na 130 km/h, a urządzenia pokładowe pilnują prędkości maksymalnej pociągu.

  Szablon scenariusza: Pociąg na <prędkość> km/h
    Zakładając, że próba odbywa się na linii "BRANCH"
    Oraz pociąg jest typu "<typ>"
    Oraz pociąg 5310 jedzie z prędkością 60 km/h na km 2,0, w poziomie 1, w trybie FS

    * krok 1: jazda poniżej prędkości maksymalnej
    Wtedy przez 5 s DMI pokazuje prędkość maksymalną <prędkość> km/h

    * krok 2: maszynista przyspiesza
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista jedzie z prędkością do 130 km/h
    Wtedy zanim pociąg znajdzie się na km 4,5, hamowanie służbowe jest wdrożone
    Oraz prędkość pociągu wynosi powyżej <prędkość> km/h
    Oraz prędkość pociągu wynosi poniżej 130 km/h
    Oraz DMI pokazuje stan interwencji

    @variant:railcar
    Przykłady:
      | typ     | prędkość |
      | railcar | 120      |

    @variant:freight
    Przykłady:
      | typ     | prędkość |
      | freight | 100      |
