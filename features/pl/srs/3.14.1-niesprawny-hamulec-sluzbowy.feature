# language: pl
@card:srs/3.14.1
Funkcja: 3.14.1 Hamulec służbowy, który nie zadziałał
  Zastępuje go hamowanie nagłe. Hamowanie służbowe wdraża tu komunikat, którego nie potwierdzono na czas.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"
    Oraz pociąg 5310 jedzie z prędkością 80 km/h na km 2,05, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba

  @srs:3.14.1.2
  Scenariusz: Po nieskutecznym poleceniu hamowania służbowego następuje hamowanie nagłe
    Zakładając, że hamulec służbowy przestaje reagować na polecenia ETCS
    Oraz przez 6 s żadne hamowanie nie zostaje wdrożone
    Kiedy RBC nadaje pakiet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Wtedy w ciągu 5 s hamowanie służbowe jest wdrożone
    Oraz w ciągu 15 s hamowanie nagłe jest wdrożone
    Oraz dopóki pociąg się nie zatrzyma, hamowanie nagłe jest wdrożone

  @srs:3.14.1.2
  Scenariusz: Hamulec służbowy, który zadziałał, sam zatrzymuje pociąg
    Zakładając, że pojazd podaje ciśnienie w cylindrze hamulcowym
    Kiedy RBC nadaje pakiet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Wtedy w ciągu 5 s hamowanie służbowe jest wdrożone
    Oraz dopóki pociąg się nie zatrzyma, hamowanie służbowe jest wdrożone
    Oraz w całej próbie hamowanie nagłe nie zostaje wdrożone

  Scenariusz: Hamowanie nagłe następuje po 4 s i trwa na postoju, dopóki trwa polecenie
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz hamulec służbowy przestaje reagować na polecenia ETCS
    Kiedy RBC nadaje pakiet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Wtedy w ciągu 5 s hamowanie służbowe jest wdrożone
    Oraz przez 3,7 s hamowanie nagłe nie zostaje wdrożone
    Oraz w ciągu 0,5 s hamowanie nagłe jest wdrożone
    Kiedy pociąg zatrzymuje się
    Wtedy przez 10 s hamowanie nagłe jest wdrożone
    Kiedy maszynista potwierdza komunikat
    Wtedy hamowanie nagłe jest zwolnione

  Scenariusz: Hamowanie nagłe trwa do zatrzymania, choć polecenie już ustało
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz hamulec służbowy przestaje reagować na polecenia ETCS
    Oraz RBC nadaje pakiet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Oraz w ciągu 8 s hamowanie nagłe jest wdrożone
    Kiedy maszynista potwierdza komunikat
    Wtedy hamowanie służbowe jest zwolnione
    Oraz dopóki pociąg się nie zatrzyma, hamowanie nagłe jest wdrożone
    Oraz hamowanie nagłe jest zwolnione

  Scenariusz: Dwa krótkie polecenia nie sumują się w usterkę
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz hamulec służbowy przestaje reagować na polecenia ETCS
    Kiedy RBC nadaje pakiet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "1")
    Wtedy w ciągu 5 s hamowanie służbowe jest wdrożone
    Oraz przez 2,5 s hamowanie służbowe jest wdrożone
    Kiedy maszynista potwierdza komunikat
    Oraz RBC nadaje pakiet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "2")
    Wtedy w ciągu 5 s hamowanie służbowe jest wdrożone
    Oraz przez 2,5 s hamowanie służbowe jest wdrożone
    Kiedy maszynista potwierdza komunikat
    Wtedy w całej próbie hamowanie nagłe nie zostaje wdrożone
