# language: pl
@card:srs/3.8.2
Funkcja: 3.8.2 Żądania zezwolenia i jego uzgodnione skrócenie
  Kiedy i z jakiego powodu pociąg żąda zezwolenia na jazdę (3.8.2) oraz kiedy zgadza się je skrócić (3.8.6).

  Założenia:
    Zakładając, że próba odbywa się na linii "LAB"

  @srs:3.8.2.2 @srs:3.8.2.3.b @srs:3.8.2.4 @srs:3.8.2.8.c
  Scenariusz: Żądanie przed upływem czasu sekcji, powtarzane aż do nowego zezwolenia
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Oraz RBC nadaje pakiet 57 (T_MAR = 255; T_TIMEOUTRQST = 30 s; T_CYCRQST = 8 s)
    Kiedy RBC nadaje pakiet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 40 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Wtedy przez 9 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 1,5 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 4)
    Oraz przez 7,5 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 1 s pociąg wysyła do RBC żądanie MA
    Kiedy RBC nadaje pakiet 15 (L_ENDSECTION = 1000 m)
    Wtedy przez 20 s pociąg nie wysyła do RBC żądania MA

  @srs:3.8.2.8.d @srs:A.3.4.1.2.c
  Scenariusz: Żądanie po usunięciu opisu toru
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC milknie
    Kiedy RBC nadaje pakiet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Wtedy przez 9 s pociąg nie wysyła do RBC żądania MA
    Oraz w ciągu 1,5 s pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 8)

  @srs:3.8.2.6 @srs:A.3.1/TCYCRQSTD
  Scenariusz: Bez parametrów żądanie jest powtarzane co 60 s
    Zakładając, że pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz maszynista wybiera poziom 1
    Oraz maszynista wybiera poziom 2
    Oraz maszynista wybiera funkcję Pomiń
    Kiedy maszynista wybiera funkcję Start
    Wtedy pociąg wysyła do RBC żądanie MA
    Oraz 60 s po ostatniej wiadomości z pociągu pociąg wysyła do RBC żądanie MA

  @srs:3.8.2.7.1 @srs:3.8.2.7.2 @srs:3.8.2.8.e @srs:4.8.3/note-9 @srs:4.8.3/taf-up-to-level-2-3.balise
  Scenariusz: Balisa zgłasza wolny tor do granicy poziomu 2
    # NID_LTRBG = 16367636 to grupa 20 w kraju 999.
    Zakładając, że grupa balis "A" poleca rejestrację w sieci
    Oraz grupa balis "G12" poleca nawiązać sesję z RBC
    Oraz grupa balis "G14" nadaje pakiet 90 (NID_BG = 20)
    Oraz grupa balis "G16" nadaje pakiet 41 (D_LEVELTR = 400 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Oraz grupa balis "G18" nadaje pakiet 90 (NID_BG = 20)
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Oraz pociąg 5310 jedzie z prędkością 40 km/h na km 1,18, w poziomie 1, w trybie FS
    Kiedy pociąg mija grupę balis "G14"
    Wtedy pociąg ma sesję z RBC
    Oraz dopóki pociąg nie znajdzie się na km 1,79, pociąg nie wysyła do RBC żądania MA
    Kiedy pociąg mija grupę balis "G18"
    Wtedy pociąg wysyła do RBC żądanie MA (Q_MARQSTREASON = 16; pakiet 9; NID_LTRBG = 16367636)

  Szablon scenariusza: Propozycja skrócenia zezwolenia do <droga> od grupy na km 1,4
    Zakładając, że pociąg 5310 jedzie z prędkością 40 km/h na km 1,45, w poziomie 2, w trybie FS
    Oraz RBC wysyła odtąd tylko to, co podaje próba
    Kiedy RBC przygotowuje pakiet 15 (L_ENDSECTION = <droga>)
    Oraz RBC nadaje wiadomość 9
    Wtedy pociąg wysyła do RBC <odpowiedź>
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km <miejsce>

    @srs:3.8.6.1 @srs:3.8.6.1.b @srs:3.8.6.1.c @srs:4.8.4/ma-shortening
    Przykłady:
      | droga | odpowiedź             | miejsce |
      | 500 m | zgodę na skrócenie MA | 1,9     |
      | 250 m | odmowę skrócenia MA   | 3,5     |

  @srs:3.8.6.2 @srs:A.3.4.1.2.f
  Scenariusz: Po zgodzie pociągu semafor wskazuje Stój, a opis toru za nim jest usunięty
    Zakładając, że dyżurny ruchu nastawia przebieg od semafora "B"
    Oraz pociąg 5310 stoi na km 1,1, w poziomie 2, w trybie FS
    Kiedy dyżurny ruchu prosi pociąg 5310 o zgodę na skrócenie MA do semafora "B"
    Wtedy pociąg wysyła do RBC zgodę na skrócenie MA
    Oraz DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
    Oraz semafor "B" wskazuje sygnał S1 Stój
    Kiedy RBC wysyła odtąd tylko to, co podaje próba
    Oraz RBC nadaje pakiet 15 (L_ENDSECTION = 3000 m)
    Wtedy DMI pokazuje zezwolenie na jazdę kończące się na km 3,5
