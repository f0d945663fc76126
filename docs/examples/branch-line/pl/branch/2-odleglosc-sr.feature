# language: pl
@card:branch/2 @srs:4.4.11.1.3.b @srs:4.4.11.1.5
Funkcja: 2 Odległość podana dla trybu SR
  Maszynista ogranicza jazdę w trybie SR do 150 m, a urządzenia pokładowe zatrzymują pociąg przed ich końcem.

  Scenariusz: Maszynista zapomina o podanej odległości
    Zakładając, że próba odbywa się na linii "BRANCH"
    Oraz pociąg jest typu "railcar"
    Oraz pociąg 5310 stoi na km 0,6, w poziomie 1, w trybie SR

    * krok 1: maszynista wprowadza ograniczenia
    Kiedy maszynista wprowadza dla trybu SR prędkość 20 km/h i odległość 150 m
    Wtedy urządzenia pokładowe nadzorują prędkość maksymalną 20 km/h

    * krok 2: maszynista nie hamuje
    Kiedy maszynista nie zważa na ograniczenia prędkości
    Oraz maszynista doprowadza prędkość do 15 km/h
    Wtedy dopóki pociąg nie znajdzie się na km 0,67, żadne hamowanie nie zostaje wdrożone
    Oraz zanim pociąg znajdzie się na km 0,75, hamowanie służbowe jest wdrożone
    Oraz w ciągu 300 s pociąg stoi
    Oraz czoło pociągu jest przed km 0,75
    Oraz DMI pokazuje poziom 1 i tryb SR
