# language: pl
@card:srs/3.15.5
Funkcja: 3.15.5 Pytanie o wolny tor
  RBC pyta maszynistę, czy tor przed pociągiem jest wolny; pytanie jest widoczne tylko na zadanym odcinku.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.15.5.2.a @srs:3.15.5.2.b @srs:3.15.5.5 @srs:4.4.12.1.5 @srs:4.7.2/out-track-ahead-free-request
  Scenariusz: Pytanie bez odpowiedzi znika bez następstw
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu OS
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie OS
    Kiedy RBC nadaje wiadomość 34 (D_TAFDISPLAY = 120 m; L_TAFDISPLAY = 40 m)
    Oraz pociąg zostaje przetoczony na km 1,117
    Wtedy DMI nie pokazuje symbolu pytania o wolny tor
    Kiedy pociąg zostaje przetoczony na km 1,122
    Wtedy DMI pokazuje symbol pytania o wolny tor
    Kiedy pociąg zostaje przetoczony na km 1,157
    Wtedy DMI pokazuje symbol pytania o wolny tor
    Kiedy pociąg zostaje przetoczony na km 1,162
    Wtedy DMI nie pokazuje symbolu pytania o wolny tor
    Oraz DMI pokazuje tryb OS
    Oraz w całej próbie żadne hamowanie nie zostaje wdrożone
    Oraz w całej próbie pociąg nie wysyła do RBC wiadomości 149

  @srs:3.15.5.1 @srs:3.15.5.3 @srs:3.15.5.4 @srs:3.15.5.6 @srs:4.4.19.1.5 @srs:4.7.2/in-track-ahead-free
  Scenariusz: Nowe pytanie zastępuje poprzednie, a odpowiedź trafia do RBC
    Zakładając, że od km 1,0 do km 3,0 leży obszar trybu LS
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie LS
    Oraz RBC nadaje wiadomość 34 (D_TAFDISPLAY = 50 m; L_TAFDISPLAY = 200 m)
    Oraz DMI pokazuje symbol pytania o wolny tor
    Kiedy RBC nadaje wiadomość 34 (D_TAFDISPLAY = 120 m; L_TAFDISPLAY = 40 m)
    Wtedy DMI nie pokazuje symbolu pytania o wolny tor
    Kiedy pociąg zostaje przetoczony na km 1,13
    Oraz maszynista wybiera funkcję Tor wolny
    Wtedy pociąg wysyła do RBC wiadomość 149
    Oraz DMI nie pokazuje symbolu pytania o wolny tor

  @srs:4.8.4/track-ahead-free-request @srs:4.4.11.1.9
  Scenariusz: Pytanie jest odrzucane w trybie FS, a przyjmowane w trybie SR
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC nadaje wiadomość 34 (D_TAFDISPLAY = 50 m; L_TAFDISPLAY = 200 m)
    Oraz upływa 1 s
    Oraz maszynista wybiera funkcję Pomiń
    Wtedy DMI nie pokazuje symbolu pytania o wolny tor
    Kiedy RBC nadaje wiadomość 34 (D_TAFDISPLAY = 50 m; L_TAFDISPLAY = 200 m)
    Wtedy DMI pokazuje symbol pytania o wolny tor
