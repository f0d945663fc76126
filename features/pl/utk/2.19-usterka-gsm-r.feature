# language: pl
@card:utk/2.19 @srs:3.16.3.4.1 @srs:3.14.1.7 @srs:3.16.3.4.5.b @srs:3.5.4.2 @finding:F85 @finding:F86 @finding:F87
Funkcja: 2.19 Usterka transmisji radiowej GSM-R
  Bez łączności pociąg jest hamowany. Dalej pojedzie w niższym poziomie.

  Szablon scenariusza: Dalsza jazda w poziomie <poziom>
    Zakładając, że próba odbywa się na linii "L2"
    Oraz dyżurny ruchu nastawia przebieg od semafora "A"
    Oraz dyżurny ruchu nastawia przebieg od semafora "C"
    # Pociąg wjeżdża przez granicę, która dopuszcza poziomy 2, NTC i 0.
    Oraz pociąg 5310 jedzie z prędkością według linii (najwyżej 80 km/h) 100 m przed granicą "WE", w poziomie 0, w trybie UN
    Oraz pociąg jedzie, aż znajdzie się 300 m za granicą "WE"
    Oraz DMI pokazuje poziom 2 i tryb FS

    * krok 1: usterka sieci
    Wtedy ponadto panel RBC nie pokazuje żadnego alarmu
    Kiedy sieć GSM-R ulega awarii
    Wtedy panel RBC pokazuje alarm utraty łączności
    Oraz panel RBC pokazuje pociąg 5310 jako niedostępny
    Oraz ponadto urządzenia pokładowe próbują połączyć się z RBC

    * krok 2: jazda do upływu T_NVCONTACT
    Wtedy T_NVCONTACT po znaczniku czasu ostatniej wiadomości z RBC hamowanie służbowe jest wdrożone [F85]
    Oraz ponadto DMI pokazuje symbol hamowania
    Oraz ponadto DMI pokazuje komunikat systemowy: błąd komunikacji
    Oraz DMI pokazuje poziom 2 i tryb FS

    * krok 3: pociąg stoi i próbuje połączyć się z RBC
    Kiedy pociąg zatrzymuje się
    Wtedy DMI pokazuje poziom 2 i tryb FS
    Oraz ponadto hamowanie służbowe jest zwolnione [F85]
    Oraz DMI pokazuje prędkość maksymalną 0 km/h [F85]
    Oraz urządzenia pokładowe próbują połączyć się z RBC
    Oraz ponadto w ciągu 45 s DMI pokazuje symbol utraty połączenia radiowego [F85]

    * krok 4: maszynista wybiera sposób dalszej jazdy
    Kiedy maszynista wybiera poziom <poziom>
    Wtedy DMI pokazuje poziom <poziom> i tryb <tryb> [F86]
    Oraz ponadto DMI nie żąda żadnego potwierdzenia [F86]

    * krok 5: dalsza jazda
    Kiedy maszynista doprowadza prędkość do 60 km/h
    Wtedy przez 10 s DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto żadne hamowanie nie zostaje wdrożone

    * warunki końcowe
    Wtedy ponadto DMI pokazuje poziom <poziom> i tryb <tryb>
    Oraz ponadto SHP <shp>
    Oraz ponadto w całej próbie hamowanie awaryjne nie zostaje wdrożone

    @srs:4.6.2/FS-SN
    Przykłady: Do poziomu NTC
      | poziom | tryb | shp          |
      | NTC    | SN   | jest aktywne |

    @srs:4.6.2/FS-UN
    Przykłady: Do poziomu 0
      | poziom | tryb | shp              |
      | 0      | UN   | nie jest aktywne |
