# language: pl
@card:srs/4.8.5
Funkcja: 4.8.5 Bufory przejścia i zastępowanie poleceń
  To, co czeka na granicę, zostaje użyte w chwili przejścia, a nigdy po nowszej informacji.

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  Szablon scenariusza: Maszynista wybiera poziom <poziom> przed zapowiedzianą granicą poziomu 2
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G14" nadaje pakiet 41 (D_LEVELTR = 300 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 stoi na km 1,45, w poziomie 1, w trybie FS
    Oraz pociąg ma sesję z RBC
    Kiedy RBC przygotowuje pakiet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    Oraz RBC przygotowuje pakiet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = koniec; Q_FRONT = 1)
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 2000 m)
    Oraz upływa 2 s
    Oraz maszynista wybiera poziom <poziom>
    Wtedy DMI pokazuje poziom <poziom> i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,4
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 700 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 2,1
    Kiedy pociąg zostaje przetoczony na km 1,75
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 2,1

    @srs:4.8.5.5
    Przykłady:
      | poziom |
      | 2      |
      | 3      |

  Scenariusz: Pociąg, który stoczy się za granicę w trybie PT, pozostaje w poziomie 1
    Zakładając, że próba polega na tym, jak wzorcowe urządzenia pokładowe rozstrzygają to, o czym SRS milczy
    Oraz grupa balis "G12" nadaje pakiet 41 (D_LEVELTR = 212 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G14" nadaje pakiet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 0 m)
    Oraz zmienna narodowa D_NVROLL wynosi 10
    Oraz pociąg 5310 stoi na km 1,35, w poziomie 1, w trybie FS
    Oraz pociąg zostaje przetoczony na km 1,408
    Oraz maszynista potwierdza przejście do poziomu 0
    Oraz maszynista potwierdza tryb TR
    Kiedy pociąg zostaje przetoczony na km 1,416
    Wtedy DMI pokazuje poziom 1 i tryb PT

  Szablon scenariusza: Polecenie przekazania do RBC 9 na km 1,5 zastępuje polecenie wskazujące RBC <RBC>
    Zakładając, że grupa balis "G12" nadaje pakiet 131 (D_RBCTR = 300 m; NID_C = 999; NID_RBC = 9; NID_RADIO = 1; Q_SLEEPSESSION = 0)
    Oraz grupa balis "G14" nadaje pakiet 131 (D_RBCTR = 1500 m; NID_C = 999; NID_RBC = <RBC>; NID_RADIO = 1; Q_SLEEPSESSION = 0)
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,18, w poziomie 2, w trybie FS
    Kiedy pociąg jedzie, aż znajdzie się na km 1,8
    Wtedy przez 70 s pociąg ma sesję z RBC

    @srs:5.15.1.5
    Przykłady: RBC nadzorujące oraz to samo RBC w dalszym miejscu
      | RBC |
      | 1   |
      | 9   |
