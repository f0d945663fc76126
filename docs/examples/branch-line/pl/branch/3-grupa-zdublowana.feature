# language: pl
@card:branch/3 @srs:3.16.2.4.2 @finding:B1
Funkcja: 3 Milcząca balisa w grupie zdublowanej
  Każdy telegram grupy nadają dwie balisy, więc utrata jednej nie ma dla pociągu skutków.

  Szablon scenariusza: Balisa <balisa> nie odpowiada
    Zakładając, że próba odbywa się na linii "BRANCH"
    Oraz pociąg jest typu "railcar"
    Oraz balisa <balisa> grupy "58" nie odpowiada
    Oraz pociąg 5310 jedzie z prędkością 15 km/h 100 m przed grupą balis "58", w poziomie 1, w trybie FS

    * krok 1: dojazd do semafora odstępowego
    Wtedy semafor "58" wskazuje sygnał zezwalający
    Oraz DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "58"

    * krok 2: przejazd nad jego grupą balis
    Kiedy pociąg mija grupę balis "58"
    # Gdy milczy ostatnia balisa, grupa kończy się dopiero wtedy, gdy pociąg pojedzie dalej i żadnej nie znajdzie.
    Wtedy zanim pociąg znajdzie się przy semaforze "58", DMI pokazuje zezwolenie na jazdę kończące się przy semaforze "K"
    Oraz dopóki pociąg nie znajdzie się 200 m za semaforem "58", DMI pokazuje poziom 1 i tryb FS
    Oraz DMI nie pokazuje komunikatu systemowego: błąd odczytu balisy
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone

    Przykłady:
      | balisa |
      | 1      |
      | 2      |
      | 3      |
      | 4      |
