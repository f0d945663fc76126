# yaml-language-server: $schema=schemas/findings.schema.json
# Places where a card is vague, or contradicts itself or the SRS. A scenario that follows one carries its @finding: tag.
# These readings are model-labelled. They are no ruling of UTK, PKP PLK or ERA.
#
#   - id: F12
#     kind: typo                       # srs, inconsistent, open, typo or baseline
#     cards:                           # a card with its steps (labels, start, end; [] for all), or a whole document
#       esc-pl-05-l2/3.3.1: [4]
#     clauses: [5.10.1.4, 5.10.1.5]    # written as in @srs: tags
#     card-says: { pl: …, en: … }
#     against: { pl: …, en: … }
#     we-run: { pl: …, en: … }
#     overturns: { pl: …, en: … }      # only where this replaces an earlier reading: what that was, and why it fell
format: 1

findings:
  - id: F01
    kind: open
    cards:
      esc-pl-05-l2/3.1: [1]
      esc-pl-l1ls/3.1: [1]
      esc-pl-l1ls/3.2: [1]
    clauses: [4.7.2.2, 3.18.2.3, 3.18.2.5, A.3.2.1]
    card-says:
      pl: >-
        Na DMI sprawdza się, że wczytano zmienne narodowe, a w poziomie 2 także rejestrację w sieci. Karty nie podają
        wartości zmiennych.
      en: >-
        The DMI is to show that the national values are loaded and, in level 2, that the network is registered with. No
        values are listed.
    against:
      pl: DMI nie pokazuje ani zmiennych, ani udanej rejestracji. Wartości domyślne nie zgadzają się z prędkościami z kart.
      en: The DMI shows neither the values nor a successful registration. The default values do not fit the speeds on the cards.
    we-run:
      pl: >-
        Sprawdzamy telegram z pakietem 3 w JRU, żądanie rejestracji i skutek. Tryb UN nie pokazuje prędkości maksymalnej,
        więc pociąg jedzie 102 km/h: przed grupą balis jest to przekroczenie, a za nią już nie. W trybie SN ETCS nie nadzoruje
        prędkości, więc w kartach 3.1 maszynista przechodzi na chwilę do trybu SH i odczytuje jego prędkość, a w karcie 3.2
        dowodem jest sam telegram. Wartości, których karty nie podają, są wymyślone.
      en: >-
        We check the telegram with packet 3 in the JRU, the request to register, and an effect. UN shows no permitted speed,
        so the train runs at 102 km/h: that is overspeed before the group, and no longer beyond it. ETCS supervises no speed
        in SN, so in the two cards 3.1 the driver changes briefly to SH and reads its speed, and in card 3.2 the telegram is
        the only proof. Values that no card gives are invented.

  - id: F02
    kind: baseline
    cards:
      esc-pl-05-l2: []
      esc-pl-l1ls: []
      subset-076: []
      utk: []
    clauses: [6.5.1.2.15, 6.5.1.5.16, 6.5.1.5.19, 6.5.1.5.35, 6.6.3.2.3.9]
    card-says:
      pl: >-
        Karty ESC poziomu 2 dotyczą Baseline 2, karty LS specyfikacji SRS 3.3.0, a Subset-076 SRS 3.4.0. UTK nie podaje
        wersji. „STM” oznacza poziom NTC.
      en: >-
        The level 2 ESC cards are for Baseline 2, the LS cards for SRS 3.3.0 and Subset-076 for SRS 3.4.0. UTK names no
        version. "STM" means level NTC.
    against:
      pl: >-
        Urządzenia przytorowe w wersji systemu 1 nie znają profilu LS, pakietów 76 i 88 ani komunikatu pod rygorem hamowania
        awaryjnego.
      en: Trackside of system version 1 has no LS profile, no packet 76 or 88, and no text that commands the emergency brake.
    we-run:
      pl: >-
        Urządzenia pokładowe oceniamy według SRS 3.4.0. Linie dla ESC-PL-05-L2 pracują w wersji systemu 1, a pozostałe w
        wersji 2.
      en: The on-board is judged by SRS 3.4.0. The lines for ESC-PL-05-L2 speak system version 1, and all others version 2.

  - id: F03
    kind: open
    cards:
      esc-pl-05-l2/3.4.3: [3, 4, 5]
      esc-pl-05-l2/3.5.1: [10]
      esc-pl-05-l2/3.7.1: [8b, 9]
      esc-pl-05-l2/3.10.1: [8, 10, 11]
      esc-pl-l1ls/3.5: [2, 3]
      esc-pl-l1ls/3.6: [2, 3]
      utk/1.6: [2]
      utk/1.7: [2]
      utk/1.10: [1]
      utk/2.2: [3]
      utk/2.11: [5]
      utk/2.12: [5]
      utk/2.13: [4]
      utk/2.14: [4]
    clauses: [3.11.7.1.1]
    card-says:
      pl: Prędkość w trybie OS wynosi w jednych kartach 40 km/h, a w innych 20 km/h, nawet w tym samym dokumencie.
      en: The speed in OS is 40 km/h on some cards and 20 km/h on others, even within one document.
    against:
      pl: Zmienna narodowa ma jedną wartość, ale prędkość podana w profilu trybu ma przed nią pierwszeństwo.
      en: A national value is one figure, but a speed given in the mode profile prevails over it.
    we-run:
      pl: Zmienna narodowa wynosi 20 km/h, a 40 km/h podaje profil trybu. Każda karta sprawdza własną wartość.
      en: The national value is 20 km/h, and 40 km/h comes in the mode profile. Each card checks its own figure.

  - id: F04
    kind: srs
    cards:
      esc-pl-05-l2/3.4.3: [3, 4, 5]
      esc-pl-05-l2/3.5.1: [10]
      esc-pl-05-l2/3.6.2: [2, 3]
      esc-pl-05-l2/3.7.1: [4, 5, 8b, 9]
      esc-pl-05-l2/3.10.1: [8, 10, 11]
      esc-pl-l1ls/3.5: [2, 3]
      esc-pl-l1ls/3.6: [2, 3]
      esc-pl-l1ls/3.7: [1, 2]
      esc-pl-l1ls/3.9: [2, 3]
      subset-076/5070300.1: [1]
    clauses: [4.4.12.1.4, 4.4.11.1.7, 4.4.8.1.10, 4.7.2/out-permitted-speed, 4.7.2/out-target-distance]
    card-says:
      pl: W trybach OS, SR i SH prędkość maksymalną, odległość do celu lub nowe MA odczytuje się z DMI bez udziału maszynisty.
      en: >-
        In OS, SR and SH the permitted speed, the target distance or a new MA is read from the DMI with no action by the
        driver.
    against:
      pl: >-
        W tych trybach DMI pokazuje prędkość i odległość tylko na żądanie maszynisty, a w trybie SH odległości nie pokazuje
        wcale. Nowe MA widać na DMI tylko w trybie FS.
      en: >-
        In these modes the DMI shows the speed and the distance only at the driver's request, and in SH it shows no distance
        at all. A new MA can be seen on the DMI only in FS.
    we-run:
      pl: >-
        Maszynista wywołuje ograniczenia na DMI i dopiero wtedy sprawdzamy wartość. Poza kartą 3.6.2 sprawdzamy też, że
        wcześniej były ukryte. Nowe MA sprawdzamy w trybie OS na panelu RBC, a na DMI po przejściu w tryb FS.
      en: >-
        The driver calls the limits up, and only then is the value checked. Except in card 3.6.2, we also check that they
        were hidden before. In OS a new MA is checked on the RBC panel, and on the DMI once in FS.

  - id: F05
    kind: srs
    cards:
      esc-pl-05-l2/3.4.2: [3, 4]
      esc-pl-05-l2/3.4.4: [1]
      esc-pl-05-l2/3.10.2: [2]
    clauses: [3.13.10.4.3, 3.13.9.3.5.5]
    card-says:
      pl: Prędkość maksymalna wynosi 0 km/h, choć pociąg jedzie albo stoi 50 m przed semaforem.
      en: The maximum speed is 0 km/h while the train is running, or stands 50 m short of the signal.
    against:
      pl: Prędkość maksymalna maleje wzdłuż krzywej hamowania i spada do zera dopiero na końcu zezwolenia.
      en: The permitted speed follows the braking curve, and reaches zero only at the end of the authority.
    we-run:
      pl: >-
        Sprawdzamy prędkość docelową 0 km/h, prędkość maksymalną większą od zera i brak hamowania. Tam, gdzie MA kończy
        się na czole pociągu, sprawdzamy prędkość maksymalną 0 km/h.
      en: >-
        We check a target speed of 0 km/h, a permitted speed above zero and no braking. Where the MA ends at the train's
        front, we check a permitted speed of 0 km/h.

  - id: F06
    kind: srs
    cards:
      esc-pl-05-l2/3.4.3: [3, 4]
      esc-pl-l1ls/3.5: [2]
      esc-pl-l1ls/3.6: [2]
      esc-pl-l1ls/3.9: [2]
      utk/2.11: [4]
      utk/2.12: [4]
      utk/2.13: [3]
      utk/2.14: [3]
    clauses: [5.9.2.1, 5.9.2.2, 5.7.2.3, 5.9.5.1]
    card-says:
      pl: Tryb OS lub SH czeka na potwierdzenie, a według UTK zaczyna się dopiero po nim.
      en: Mode OS or SH awaits its acknowledgement; for UTK it begins only afterwards.
    against:
      pl: Profil trybu, który obejmuje czoło pociągu, zmienia tryb od razu. Na maszynistę czeka się tylko w trybach SB i PT.
      en: >-
        A mode profile that covers the train's front changes the mode at once. Only in SB and PT does the on-board wait for
        the driver.
    we-run:
      pl: Sprawdzamy nowy tryb razem z żądaniem potwierdzenia. Maszynista potwierdza w ciągu 5 s i hamowanie nie następuje.
      en: We check the new mode together with the request. The driver acknowledges within 5 s, and no brake is commanded.

  - id: F07
    kind: srs
    cards:
      esc-pl-05-l2/3.3.1: [6]
      esc-pl-05-l2/3.3.2: [8]
      utk/2.5: [4]
      utk/2.6: [4]
    clauses: [5.10.3.3.3, 5.10.3.6.2, 5.10.3.6.3, 5.10.3.10.3]
    card-says:
      pl: >-
        RBC wyrejestrowuje pociąg, gdy granicę minie jego szacowany koniec (według UTK: koniec wynikający z długości
        pociągu).
      en: >-
        The RBC drops the train when its estimated rear (for UTK: its rear by the declared length) passes the border.
    against:
      pl: >-
        Raport o pozycji wysyła się, gdy granicę minie minimalny bezpieczny koniec pociągu. Dopiero potem RBC poleca
        zakończyć sesję.
      en: >-
        The position report is sent when the min safe rear end passes the border. Only then does the RBC order the session
        terminated.
    we-run:
      pl: >-
        Sesja trwa, dopóki rzeczywisty koniec pociągu nie minie granicy. Potem sprawdzamy kolejno raport, polecenie,
        zakończenie sesji, jego potwierdzenie i brak pociągu na panelu RBC.
      en: >-
        The session lasts until the true rear has passed the border. We then check, in order, the report, the order, the
        termination, its acknowledgement, and that the train has left the RBC panel.

  - id: F08
    kind: typo
    cards:
      esc-pl-05-l2/3.4.4: [3]
      esc-pl-05-l2/3.5.2: [10]
      utk/2.15: [1]
    clauses: [3.12.4.1]
    card-says:
      pl: Zezwolenie na jazdę ma profil FS lub tryb FS.
      en: The MA carries an FS profile or mode FS.
    against:
      pl: Profile trybu istnieją tylko dla trybów OS, LS i SH.
      en: Mode profiles exist for OS, LS and SH only.
    we-run:
      pl: RBC wysyła MA bez profilu trybu (bez pakietu 80) i sprawdzamy tryb FS.
      en: The RBC sends an MA with no mode profile (no packet 80), and we check for FS.

  - id: F09
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.2.1: [6, 7, 8, end]
    clauses: [5.10.4.4/from-L0, 5.10.4.4/from-NTC]
    card-says:
      pl: Kroki 6 i 7 oczekują żądania potwierdzenia zarówno z poziomu 0, jak i z NTC. Krok 8 ogranicza je do NTC.
      en: Steps 6 and 7 expect a request for acknowledgement from both level 0 and NTC. Step 8 limits it to NTC.
    against:
      pl: Przejście z poziomu 0 do 2 nie wymaga potwierdzenia, a z NTC wymaga.
      en: The transition from level 0 to 2 needs no acknowledgement; the one from NTC does.
    we-run:
      pl: >-
        Z poziomu 0 sprawdzamy brak żądania i hamowania. Z NTC żądanie pojawia się w kroku 6, a maszynista potwierdza w
        ciągu 5 s od granicy.
      en: >-
        From level 0 we check that there is no request and no braking. From NTC the request comes at step 6, and the driver
        acknowledges within 5 s of the border.

  - id: F10
    kind: srs
    cards:
      esc-pl-05-l2/3.2.1: [4, 5, 6]
      esc-pl-05-l2/3.2.2: [4, 5, 6]
    clauses: [5.10.1.3, 5.10.1.7, 5.10.4.1.a]
    card-says:
      pl: Po grupie balis LTA na DMI nie pojawia się nic nowego. Żądanie potwierdzenia przysyła RBC razem z MA.
      en: Nothing new appears on the DMI after group LTA. The RBC sends the request for acknowledgement with the MA.
    against:
      pl: Zapowiedź pokazuje się od razu. O potwierdzenie proszą same urządzenia pokładowe, w miejscu podanym w zapowiedzi.
      en: >-
        The announcement is shown at once. The on-board itself asks for the acknowledgement, at the place that the
        announcement gives.
    we-run:
      pl: >-
        Zapowiedź sprawdzamy w kroku 4. Obszar potwierdzenia zaczyna się 600 m przed granicą, w kroku 6. Mimo otrzymanego MA
        tryb nie zmienia się aż do granicy.
      en: >-
        We check the announcement at step 4. The acknowledgement window opens 600 m before the border, in step 6. Although
        the MA has come, the mode stays until the border.

  - id: F11
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.2.2: [start]
    card-says:
      pl: Komunikacja z RBC jest nawiązana już w warunkach wstępnych.
      en: The preconditions have the train in communication with the RBC already.
    against:
      pl: W krokach 1 i 2 jej nie ma, a nawiązuje ją krok 3.
      en: Steps 1 and 2 show none, and step 3 opens it.
    we-run:
      pl: Pociąg zaczyna bez sesji z RBC.
      en: The train begins with no session.

  - id: F12
    kind: typo
    cards:
      esc-pl-05-l2/3.3.1: [4, 5]
    clauses: [5.10.1.4, 5.10.1.5]
    card-says:
      pl: DMI pokazuje zmianę poziomu, choć poziomem nadal jest 2.
      en: The DMI shows a level change while the level is still 2.
    against:
      pl: Potwierdzenie niczego nie zmienia; poziom zmienia się na granicy. Karta 3.3.2 ma w tym miejscu żądanie potwierdzenia.
      en: Acknowledging changes nothing; the level changes at the border. Card 3.3.2 has a request for acknowledgement here.
    we-run:
      pl: Sprawdzamy żądanie, a po potwierdzeniu poziom 2 i tryb FS aż do granicy, bez drugiego żądania.
      en: We check the request and, once it is acknowledged, level 2 and FS up to the border, with no second request.

  - id: F13
    kind: open
    cards:
      esc-pl-05-l2/3.3.2: [5, 6, 7, 8]
    clauses: [5.10.4.2, 4.5.2/report-standstill, 4.5.2/report-as-requested]
    card-says:
      pl: >-
        Zahamowany pociąg staje za granicą, raportuje pozycję i jest nadal znany RBC. Jego koniec mija granicę dopiero w
        kroku 8.
      en: >-
        The braked train stops beyond the border, reports its position and is still known to the RBC. Its rear crosses only
        at step 8.
    against:
      pl: >-
        Przy prędkości drogowej koniec pociągu minąłby granicę podczas hamowania. W trybach UN i SN samo zatrzymanie nie
        wywołuje raportu.
      en: At line speed the rear would cross while the train brakes. In UN and SN, stopping does not itself cause a report.
    we-run:
      pl: >-
        Pociąg o długości 200 m mija granicę z prędkością 40 km/h, więc staje na niej. Raport z postoju jest raportem
        cyklicznym, zamówionym przez RBC.
      en: >-
        A train of 200 m crosses at 40 km/h, so it stops astride the border. The report at standstill is a periodic one that
        the RBC has asked for.

  - id: F14
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.4.1: [start]
      esc-pl-05-l2/3.4.4: [start]
    card-says:
      pl: Następny przebieg jest nastawiony już w warunkach wstępnych.
      en: The preconditions have the next route set already.
    against:
      pl: Dyżurny ruchu nastawia go dopiero w kroku 3 karty 3.4.1 i w kroku 2 karty 3.4.4.
      en: The signaller sets it only at step 3 of card 3.4.1 and step 2 of card 3.4.4.
    we-run:
      pl: Na początku MA kończy się przy tym semaforze, a przebieg nastawia się w podanym kroku.
      en: At first the MA ends at that signal, and the route is set at the step that says so.

  - id: F15
    kind: open
    cards:
      esc-pl-05-l2/3.4.1: [4, end]
      utk/2.8: [2]
    clauses: [3.8.2.2, 3.8.2.3.a]
    card-says:
      pl: >-
        Według warunków końcowych karty ESC pociąg zażądał MA, choć uwaga dopuszcza MA bez żądania. Według UTK żądanie
        wychodzi tam, gdzie zaczyna się nadzór krzywej hamowania.
      en: >-
        The ESC card ends with an MA having been requested, though its note allows one unasked. For UTK the request goes out
        where supervision of the braking curve begins.
    against:
      pl: Pociąg żąda MA tylko według parametrów z RBC, na zadany czas przed miejscem wstępnego wskazania.
      en: A train requests an MA only by parameters from the RBC, a given time before the pre-indication location.
    we-run:
      pl: Kartę ESC wykonujemy raz z żądaniem 20 s przed tym miejscem, a raz bez żądania. W karcie UTK czas ten wynosi 0 s.
      en: The ESC card runs once with a request 20 s before that location, and once with none. For the UTK card the time is 0 s.

  - id: F16
    kind: open
    cards:
      esc-pl-05-l2/3.4.2: [5, 7]
    clauses: [3.8.5.1.a, 3.8.6.1.b, 3.13.9.3.5.7, 3.13.10.2.6]
    card-says:
      pl: >-
        RBC skraca MA do bezpiecznej pozycji czoła pociągu i powtarza to aż do potwierdzenia. Karta nie podaje ani
        procedury, ani tej pozycji.
      en: >-
        The RBC cuts the MA to the safe position of the front, and repeats that until it is confirmed. The card gives
        neither the procedure nor the position.
    against:
      pl: Prośbę o skrócenie MA pociąg może odrzucić, a EoA przed minimalnym bezpiecznym czołem oznacza tryb TR.
      en: A train may refuse a request to shorten its MA, and an EOA in rear of the min safe front end trips it.
    we-run:
      pl: >-
        Gdy drugi raport potwierdzi postój, RBC wysyła zwykłe MA z żądaniem potwierdzenia odbioru. Kończy się ono do 2 m
        przed zgłoszonym maksymalnym bezpiecznym czołem. Sprawdzamy potwierdzenie, tryb FS i prędkość maksymalną 0 km/h.
        Gdy pociąg zostaje na miejscu, sieć gubi pierwsze potwierdzenie, więc sprawdzamy też powtórzenie.
      en: >-
        Once a second report proves the standstill, the RBC sends a plain MA that must be acknowledged. It ends up to 2 m
        short of the reported max safe front end. We check the acknowledgement, FS and a permitted speed of 0 km/h. Where
        the train stays, the network loses its first acknowledgement, so we check the repetition too.
    overturns:
      pl: >-
        MA miało się kończyć dokładnie na zgłoszonym maksymalnym bezpiecznym czole. Raport jest jednak zaokrąglany, a
        prędkość maksymalna spada do zera dopiero wtedy, gdy czoło to sięga SvL (3.13.9.3.5.7).
      en: >-
        The MA was to end exactly at the reported max safe front end. But a report is rounded, and the permitted speed is
        zero only once that front end has reached the SvL (3.13.9.3.5.7).

  - id: F17
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.4.2: [7, end]
    clauses: [4.6.3/16, 3.13.10.2.6, 3.13.10.4.13]
    card-says:
      pl: Pociąg, który ruszy, zostaje zatrzymany przez system, a mimo to ten sam krok i warunki końcowe podają tryb FS.
      en: A train that moves is tripped, yet the same step and the end conditions give mode FS.
    against:
      pl: >-
        Zatrzymanie przez system to tryb TR, bez MA. Bez prędkości dojazdu pociąg zostałby zahamowany wcześniej i mógłby
        pozostać w trybie FS.
      en: A trip means mode TR, with no MA. With no release speed the train would be braked sooner, and might stay in FS.
    we-run:
      pl: >-
        Pociąg, który stoi, kończy w trybie FS. Pociąg, który rusza, ma prędkość dojazdu 10 km/h, mija EoA i kończy w trybie
        TR z hamowaniem awaryjnym.
      en: >-
        A train that stays ends in FS. A train that moves has a release speed of 10 km/h, passes the EOA and ends in TR
        under the emergency brake.

  - id: F18
    kind: srs
    cards:
      esc-pl-05-l2/3.5.1: [2, 3, 4, 5]
      esc-pl-05-l2/3.5.2: [2, 3, 4, 5]
      utk/2.1.2: [1]
      utk/2.2: [1]
      utk/2.16: [1]
    clauses: [5.4.3.2/D2.1, 5.4.3.2/D2.2, 5.4.3.2/A31, 5.4.3.2/S12, 5.4.3.2/S11.1, 4.10.1.3]
    card-says:
      pl: >-
        W kartach ESC nie wprowadza się danych pociągu, a maszynista zawsze wybiera poziom. Według UTK dane pociągu są
        gotowe przed nawiązaniem sesji.
      en: >-
        The ESC cards enter no Train Data, and the driver always selects the level. For UTK the Train Data is complete
        before the session opens.
    against:
      pl: >-
        Najpierw jest sesja, potem dane pociągu i ich potwierdzenie przez RBC, a na końcu Start. Przy ważnej pozycji i
        ważnym poziomie urządzenia o poziom nie pytają.
      en: >-
        The session comes first, then the Train Data and the RBC's acknowledgement of it, and Start last. With a valid
        position and level, the on-board does not ask for the level.
    we-run:
      pl: >-
        Zachowujemy kolejność z SRS i dodajemy dane pociągu. Poziom 2 pozostaje z poprzedniej misji; maszynista wybiera go
        tylko przy nieznanej pozycji, w karcie 3.5.2.
      en: >-
        We keep the order of the SRS and add the Train Data. Level 2 is left from the last mission; the driver selects it
        only where the position is unknown, in card 3.5.2.
    overturns:
      pl: >-
        Karta 3.5.1 miała się zaczynać z ważną pozycją i nieważnym poziomem. Obie dane tracą jednak ważność razem, po
        wyłączeniu zasilania (4.10.1.3), a krok 1 pokazuje już poziom 2. Obowiązuje więc 5.4.3.2.D2.1.
      en: >-
        Card 3.5.1 was to begin with a valid position and an invalid level. But the two become invalid together, when the
        power goes (4.10.1.3), and step 1 already shows level 2. So 5.4.3.2.D2.1 applies.

  - id: F19
    kind: srs
    cards:
      esc-pl-05-l2/3.5.2: [5, 7]
    clauses: [5.4.3.2/S21, 5.4.3.2/S21.1, 5.4.3.2/S24]
    card-says:
      pl: Tryb SR następuje zaraz po wybraniu funkcji Start, choć autoryzację RBC wysyła dopiero w kroku 7.
      en: Mode SR follows straight from Start, although the RBC sends its authorisation only at step 7.
    against:
      pl: Start wysyła żądanie MA i czeka. Tryb SR wymaga autoryzacji z RBC i potwierdzenia maszynisty.
      en: Start sends an MA request and waits. SR needs an authorisation from the RBC and the driver's acknowledgement.
    we-run:
      pl: >-
        Na Start RBC odpowiada autoryzacją na drogę 0 m, a maszynista potwierdza tryb SR. W kroku 7 przychodzi druga
        autoryzacja, z drogą i listą balis.
      en: >-
        The RBC answers Start with an authorisation for 0 m, and the driver acknowledges SR. At step 7 a second one comes,
        with a distance and a list of balises.

  - id: F20
    kind: open
    cards:
      esc-pl-05-l2/3.5.2: [5, 7, 8, 9, 10]
    clauses: [3.6.3.1.3.1, 3.6.3.1.4, 3.4.2.3.3.3, 4.6.3/36]
    card-says:
      pl: >-
        DMI pokazuje komunikat o nieznanej pozycji. Po pojedynczej balisie MA nie przychodzi, a po grupie podwójnej od razu
        przychodzi MA z profilem OS.
      en: >-
        The DMI shows a text about the unknown position. No MA follows a single balise; a double group brings an MA with an
        OS profile at once.
    against:
      pl: >-
        Urządzenia pokładowe nie mają takiego komunikatu. Dopóki nie znają kierunku, odrzucają dane ważne tylko dla jednego
        kierunku.
      en: >-
        The on-board has no such text of its own. Until it knows its direction, it rejects data that is valid for one
        direction only.
    we-run:
      pl: >-
        Komunikat i listę balis RBC wysyła dla obu kierunków. Po pojedynczej balisie sprawdzamy raport z nieznanym
        kierunkiem i tryb SR, a po grupie podwójnej tryb OS. W obu przypadkach tryb FS zaczyna się przy następnej grupie.
      en: >-
        The RBC sends the text and the list of balises for both directions. After a single balise we check a report with an
        unknown direction and SR; after a double group, OS. In both cases FS begins at the next group.

  - id: F21
    kind: typo
    cards:
      esc-pl-05-l2/3.5.2: [6]
    clauses: [4.7.2.1]
    card-says:
      pl: Pozycję pociągu ustawia maszynista.
      en: The driver sets the position of the train.
    against:
      pl: Według celu testu robi to dyżurny ruchu, a maszynista nie ma takiej funkcji.
      en: The card's own aim gives this to the signaller, and the driver has no such input.
    we-run:
      pl: Przybliżoną pozycję przypisuje dyżurny ruchu na panelu RBC. Pociąg nadal raportuje pozycję nieznaną.
      en: The signaller assigns the approximate position at the RBC panel. The train still reports an unknown position.

  - id: F22
    kind: typo
    cards:
      esc-pl-05-l2/3.5.2: [6, 6b]
      esc-pl-05-l2/3.7.1: [8, 8b]
      esc-pl-l1ls/3.9: [start]
    card-says:
      pl: Numery kroków 6 i 8 występują po dwa razy, a karta 3.9 zaczyna się od kroku 2.
      en: Step numbers 6 and 8 each occur twice, and card 3.9 begins at step 2.
    against:
      pl: W karcie 3.9 nastawienie przebiegu, czyli krok 1 kart podobnych, trafiło do warunków wstępnych.
      en: In card 3.9 the setting of the route, step 1 of similar cards, has moved into the preconditions.
    we-run:
      pl: Powtórzone kroki to 6b i 8b. Karta 3.9 zachowuje numery 2 i 3.
      en: The repeated steps are 6b and 8b. Card 3.9 keeps its numbers 2 and 3.

  - id: F23
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.6.2: [start, 1, 2, 3, end]
    clauses: [4.4.17.2.1, 4.7.2/out-plain-text]
    card-says:
      pl: Pociąg jedzie w poziomie 2, w trybie SN, FS, OS lub SR, ale wyniki zawsze podają tryb FS i MA.
      en: The train runs in level 2, in SN, FS, OS or SR, but the results always give FS and an MA.
    against:
      pl: >-
        Tryb SN istnieje tylko w poziomie NTC i nie pokazuje komunikatów ETCS. Komunikat nie zmienia trybu, a w trybie SR
        nie ma MA.
      en: SN exists only in level NTC, and shows no ETCS texts. A text changes no mode, and in SR there is no MA.
    we-run:
      pl: Kartę wykonujemy w trybach FS, OS i SR, bez SN. Tryb się nie zmienia, a MA sprawdzamy tylko w FS i OS.
      en: The card runs in FS, OS and SR, not in SN. The mode stays as it was, and the MA is checked only in FS and OS.

  - id: F24
    kind: typo
    cards:
      esc-pl-05-l2/3.6.2: [3]
    clauses: [3.12.3.4.3.a]
    card-says:
      pl: Zbędne „lub” nie pozwala stwierdzić, czy komunikat W6a jest nadal wyświetlany.
      en: A stray "or" leaves it unclear whether the text W6a is still shown.
    against:
      pl: Krok 2 wyświetla komunikat, a krok 3 jest jego zaprzeczeniem.
      en: Step 2 shows the text, and step 3 is its negation.
    we-run:
      pl: Komunikat nie wymaga potwierdzenia i znika na przejeździe.
      en: The text needs no acknowledgement, and goes at the crossing.

  - id: F25
    kind: open
    cards:
      esc-pl-05-l2/3.7.1: [1, 2, 3, 4, 5, 6]
    clauses: [4.4.9.1.1, 5.8.4.1.a, 5.8.4.1.b, 5.8.4.1.c]
    card-says:
      pl: Od kroku 2 panel RBC nie pokazuje MA, choć pociąg jest w trybie FS. Przy semaforze funkcja Pomiń jest nadal aktywna.
      en: From step 2 the RBC panel shows no MA, although the train is in FS. Override is still active at the signal.
    against:
      pl: Tryb FS wymaga MA. Funkcja Pomiń kończy się za dawnym EoA albo po zadanym czasie lub drodze.
      en: FS needs an MA. Override ends beyond the former EOA, or after a set time or distance.
    we-run:
      pl: >-
        „Brak MA” czytamy jako brak nowego MA: dotychczasowe kończy się przy semaforze. Sprawdzamy 20 km/h przy semaforze, a
        za nim koniec funkcji i 40 km/h.
      en: >-
        We read "no MA" as no new MA: the old one ends at the signal. We check 20 km/h at the signal, and beyond it the end
        of Override and 40 km/h.

  - id: F26
    kind: open
    cards:
      esc-pl-05-l2/3.7.1: [7, 8, 8b]
    clauses: [4.4.11.1.6, 4.7.2/in-start, 5.9.2.5]
    card-says:
      pl: Maszynista wybiera Start podczas jazdy, około 150 m przed semaforem, po czym następuje tryb OS z prędkością 20 km/h.
      en: The driver selects Start on the move, some 150 m before the signal, and OS at 20 km/h follows.
    against:
      pl: SRS na to pozwala, ale wjazd w tryb OS z prędkością trybu SR wdrożyłby hamowanie.
      en: The SRS allows this, but entering OS at the SR speed would brake the train.
    we-run:
      pl: >-
        Pociąg zwalnia wcześniej do 20 km/h. MA przychodzi raz podczas jazdy, a raz w ciągu 60 s od zatrzymania 25 m przed
        semaforem.
      en: >-
        The train slows to 20 km/h first. The MA comes once on the move, and once within 60 s of stopping 25 m before the
        signal.

  - id: F27
    kind: typo
    cards:
      esc-pl-05-l2/3.7.1: [10]
    clauses: [5.9.6.1.1]
    card-says:
      pl: Karta podaje tryb FS przed opuszczeniem obszaru OS i nie mówi, o które bezpieczne czoło chodzi.
      en: The card names FS before the OS area is left, and does not say which safe front end it means.
    against:
      pl: Tryb OS kończy się, gdy koniec obszaru minie minimalne bezpieczne czoło pociągu.
      en: OS ends when the min safe front end passes the end of the area.
    we-run:
      pl: Sprawdzamy tryb OS do złącza, a tryb FS za nim.
      en: We check OS up to the track joint, and FS beyond it.

  - id: F28
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.8.1: [4, end]
    clauses: [4.6.3/7, 4.4.13.1.4]
    card-says:
      pl: Ostatni krok podaje tryb TR, a warunki końcowe PT. Między nimi nie ma potwierdzenia.
      en: The last step gives TR and the end conditions PT, with no acknowledgement between.
    against:
      pl: Tryb PT wymaga, by maszynista potwierdził na postoju zatrzymanie przez system.
      en: PT needs the driver to acknowledge the trip at standstill.
    we-run:
      pl: Dodajemy to potwierdzenie, po czym sprawdzamy tryb PT i zwolnienie hamowania awaryjnego.
      en: We add that acknowledgement, and then check PT and the release of the emergency brake.

  - id: F29
    kind: srs
    cards:
      esc-pl-05-l2/3.8.1: [3, 4]
      esc-pl-05-l2/3.9.3: [4]
    clauses: [4.7.2/out-permitted-speed, 3.16.2.6.2]
    card-says:
      pl: DMI pokazuje prędkość maksymalną 0 km/h w trybie TR oraz podczas hamowania po błędzie linkingu.
      en: The DMI shows a maximum speed of 0 km/h in TR, and while the train brakes for a linking error.
    against:
      pl: W trybie TR DMI nie pokazuje prędkości maksymalnej. Po błędzie linkingu MA skraca się dopiero na postoju.
      en: In TR the DMI shows no permitted speed. After a linking error the MA is cut only at standstill.
    we-run:
      pl: >-
        W trybie TR sprawdzamy hamowanie awaryjne, brak prędkości maksymalnej i brak MA. Po błędzie linkingu sprawdzamy
        hamowanie służbowe przy niezmienionym MA.
      en: >-
        In TR we check the emergency brake, no permitted speed and no MA. After the linking error we check the service
        brake, with the MA unchanged.

  - id: F30
    kind: open
    cards:
      esc-pl-05-l2/3.9.2: [3, 4, 5]
    clauses: [3.13.10.4.2, 3.11.5.3, 5.16.1.1]
    card-says:
      pl: >-
        Od tarczy ostrzegawczej DMI pokazuje 20 km/h. Prędkość drogowa wraca, gdy przejazd minie czoło pociągu, a komunikat
        trwa dłużej.
      en: >-
        From the Top signal on, the DMI shows 20 km/h. Line speed returns once the front has cleared the crossing, and the
        text lasts longer.
    against:
      pl: >-
        Przed ograniczeniem 20 km/h jest tylko prędkością docelową. O tym, czy ograniczenie dotyczy całego pociągu, decydują
        urządzenia przytorowe.
      en: Ahead of the restriction 20 km/h is only a target speed. The trackside decides whether it holds for the whole train.
    we-run:
      pl: >-
        Grupa balis nadaje TSR dla czoła pociągu. Sprawdzamy prędkość docelową 20 km/h na dojeździe, maksymalną 20 km/h na
        przejeździe i drogową tuż za nim. Komunikat znika między krokami 5 i 6.
      en: >-
        The group sends a TSR for the train's front. We check a target speed of 20 km/h on the approach, a permitted speed
        of 20 km/h on the crossing, and line speed just beyond. The text goes between steps 5 and 6.

  - id: F31
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.9.2: [end]
    card-says:
      pl: Prędkość końcowa wynosi 20 km/h.
      en: The end speed is 20 km/h.
    against:
      pl: Kroki 5 i 6 oraz dodatkowe warunki końcowe przywracają prędkość drogową.
      en: Steps 5 and 6 and the further end conditions all restore line speed.
    we-run:
      pl: 20 km/h sprawdzamy na przejeździe. Na końcu pociąg przyspiesza bez hamowania.
      en: We check 20 km/h on the crossing. At the end the train speeds up with no braking.

  - id: F32
    kind: open
    cards:
      esc-pl-05-l2/3.9.3: [3, 4]
      utk/2.20: [2, 3]
    clauses: [3.4.4.2.3, 3.16.2.3.1.b, 3.16.2.6.1]
    card-says:
      pl: >-
        Brak grupy balis wywołuje hamowanie służbowe i komunikat. Według UTK RBC potwierdza ponadto raporty o błędzie i o
        pozycji.
      en: >-
        A missing group causes the service brake and a text. For UTK the RBC also confirms the error report and the position
        report.
    against:
      pl: >-
        Reakcję wybierają urządzenia przytorowe, a następuje ona na końcu okna oczekiwania. SRS nie zna potwierdzeń tych
        raportów.
      en: >-
        The trackside chooses the reaction, and it comes at the end of the expectation window. The SRS has no confirmation
        of either report.
    we-run:
      pl: >-
        Reakcją jest hamowanie służbowe. Sprawdzamy je, komunikat o błędzie odczytu balisy i raport o błędzie. Zamiast
        potwierdzeń z RBC sprawdzamy alarm na jego panelu.
      en: >-
        The reaction is the service brake. We check it, the message about a balise read error, and the error report. In
        place of the RBC's confirmations we check the alarm on its panel.

  - id: F33
    kind: srs
    cards:
      esc-pl-05-l2/3.9.3: [5, end]
    clauses: [3.16.2.6.2, 3.14.1.6, 3.8.2.7.3]
    card-says:
      pl: Pociąg zachowuje MA, jedzie według niego dalej i mija przejazd z prędkością 20 km/h.
      en: The train keeps its MA, goes on under it, and takes the crossing at 20 km/h.
    against:
      pl: Na postoju MA skraca się do czoła pociągu, hamowanie zostaje zwolnione, a pociąg żąda nowego MA.
      en: At standstill the MA is cut to the train's front, the brake is released, and the train requests a new MA.
    we-run:
      pl: >-
        Sprawdzamy te trzy skutki. Prędkość 20 km/h wynika z przepisów ruchu, więc dyżurny ruchu wprowadza ją jako TSR, a
        pociąg dostaje ją z nowym MA.
      en: >-
        We check those three effects. The 20 km/h is an operating rule, so the signaller enters it as a TSR, and the train
        gets it with the new MA.

  - id: F34
    kind: typo
    cards:
      esc-pl-05-l2/3.10.1: [4]
      esc-pl-05-l2/3.10.2: [2]
    clauses: [3.15.1.5.1]
    card-says:
      pl: Przekazujące RBC samo potwierdza swoje przedzawiadomienie.
      en: The handing-over RBC confirms its own pre-announcement.
    against:
      pl: Wiadomość potwierdza jej odbiorca, co zakłada też następny krok.
      en: A message is acknowledged by its receiver, as the next step assumes.
    we-run:
      pl: Potwierdza przyjmujące RBC. Sprawdzamy obie wiadomości.
      en: The accepting RBC acknowledges. We check both messages.

  - id: F35
    kind: typo
    cards:
      esc-pl-05-l2/3.10.1: [9]
    clauses: [5.9.6.1.1, 5.9.2.4]
    card-says:
      pl: Między dwoma krokami w trybie OS karta podaje tryb FS i prędkość drogową.
      en: Between two steps in OS the card gives FS and line speed.
    against:
      pl: Pociąg nie ruszył, więc tryb OS nie mógł się skończyć. Nawiązanie sesji nie zmienia trybu.
      en: The train has not moved, so OS cannot have ended. Opening a session changes no mode.
    we-run:
      pl: Sprawdzamy tryb OS, 40 km/h i trwające żądanie potwierdzenia.
      en: We check OS, 40 km/h and the request still pending.

  - id: F36
    kind: inconsistent
    cards:
      esc-pl-05-l2/3.10.1: [8, 9, 12, 14, 17, 18, 19]
      esc-pl-05-l2/3.10.2: [6, 7, 8]
    clauses: [3.15.1.3.1.a, 3.15.1.3.2.a, 3.15.1.3.2.b]
    card-says:
      pl: >-
        Karta 3.10.1 dopuszcza jeden terminal radiowy, ale pociąg zawsze raportuje do obu RBC. W karcie 3.10.2 robi to bez
        nawiązania drugiej sesji.
      en: >-
        Card 3.10.1 allows a single radio, yet the train always reports to both RBCs. In card 3.10.2 it does so without
        opening a second session.
    against:
      pl: Druga sesja wymaga polecenia zmiany RBC. Z jednym terminalem zaczyna się dopiero po zakończeniu pierwszej.
      en: The second session needs an RBC transition order. With one radio it opens only once the first has ended.
    we-run:
      pl: >-
        Polecenie przychodzi razem z MA. Z dwoma terminalami sesja zaczyna się od razu. Z jednym przyjmujące RBC widzi
        pociąg dopiero po wiadomościach z kroku 19, które poprzedzają wtedy kroki 17 i 18.
      en: >-
        The order comes with the MA. With two radios the session opens at once. With one, the accepting RBC sees the train
        only after the messages of step 19, which then come before steps 17 and 18.

  - id: F37
    kind: srs
    cards:
      esc-pl-05-l2/3.10.1: [19]
      esc-pl-05-l2/3.10.2: [13]
    clauses: [5.5.2.1.1, 5.5.2.2.1, 5.5.2.3.1, 3.15.1.2.7]
    card-says:
      pl: Pociąg wysyła do przekazującego RBC raport o końcu misji (EoM).
      en: The train sends End of Mission to the handing-over RBC.
    against:
      pl: >-
        Misję kończy tylko przejście w tryb SB, SL lub SH. Sesję kończy się na polecenie RBC, gdy granicę minie minimalny
        bezpieczny koniec pociągu.
      en: >-
        Only a change to SB, SL or SH ends a mission. The session ends on the RBC's order, once the min safe rear end has
        crossed the border.
    we-run:
      pl: Sprawdzamy raport o pozycji, polecenie i zakończenie sesji, a także to, że raportu EoM nie ma.
      en: We check the position report, the order and the termination, and that End of Mission is not sent.

  - id: F38
    kind: typo
    cards:
      esc-pl-05-l2/3.10.2: [7, 11]
    clauses: [5.15.1.3]
    card-says:
      pl: Graniczna grupa balis nazywa się raz BBGN, a raz BBGX. Dokument nie objaśnia żadnej z tych nazw.
      en: The border group is called BBGN, then BBGX. The document explains neither name.
    against:
      pl: Karta 3.10.1 używa tylko nazwy BBGX.
      en: Card 3.10.1 uses BBGX throughout.
    we-run:
      pl: Na granicy leży jedna grupa balis, z poleceniem natychmiastowej zmiany RBC.
      en: One group lies at the border, and orders the change of RBC at once.

  - id: F39
    kind: srs
    cards:
      esc-pl-l1ls/3.1: [1]
      esc-pl-l1ls/3.2: [1]
    clauses: [5.10.1.3, 5.19.4.1]
    card-says:
      pl: Zapowiedź wymienia tryb Ograniczony Nadzór.
      en: The announcement names Limited Supervision.
    against:
      pl: Zapowiada się tylko poziom. Profil LS działa dopiero w poziomie 1.
      en: Only a level is announced. The LS profile takes effect once in level 1.
    we-run:
      pl: Sprawdzamy zapowiedź poziomu 1 przy niezmienionym trybie. Profil LS nadaje grupa balis na granicy.
      en: We check the announcement of level 1, with the mode unchanged. The border group sends the LS profile.

  - id: F40
    kind: srs
    cards:
      esc-pl-l1ls/3.2: [2]
    clauses: [5.19.2.3, 5.19.2.4, 5.19.4.2, 5.10.4.1.a]
    card-says:
      pl: O trybie LS maszynista jest tylko informowany. Potwierdza jedynie zmianę poziomu z trybu SN.
      en: The driver is only told of mode LS, and acknowledges nothing but the level change from SN.
    against:
      pl: Tryb LS trzeba potwierdzić, bo po 5 s następuje hamowanie służbowe.
      en: LS must be acknowledged, or the service brake comes on after 5 s.
    we-run:
      pl: >-
        Dodajemy potwierdzenie trybu LS. Z poziomu NTC maszynista potwierdza najpierw zmianę poziomu, której obszar
        potwierdzenia zaczyna się 40 m przed granicą.
      en: >-
        We add the acknowledgement of LS. From NTC the driver first acknowledges the level, whose window opens 40 m before
        the border.
    overturns:
      pl: >-
        Obszar potwierdzenia miał mieć długość 0 m. Oba żądania powstają wtedy jednocześnie, a SRS nie ustala ich
        kolejności. Przy 40 m żądanie dla poziomu jest zawsze pierwsze (5.10.4.1.a).
      en: >-
        The window was to be 0 m long. Both requests then arise together, and the SRS does not fix their order. With 40 m
        the one for the level always comes first (5.10.4.1.a).

  - id: F41
    kind: srs
    cards:
      esc-pl-l1ls/3.2: [3]
    clauses: [4.6.3/71, 4.7.2/out-entry-in-fs-os]
    card-says:
      pl: Gdy koniec pociągu mija grupę balis, następuje ponowne przejście w tryb LS, z dźwiękiem.
      en: As the rear passes the group, LS is entered again, with a sound.
    against:
      pl: Tryb LS zaczął się w kroku 2. Wskazanie wjazdu, które trwa przez długość pociągu, istnieje tylko w trybach FS i OS.
      en: LS began at step 2. The entry indication that lasts a train's length exists only in FS and OS.
    we-run:
      pl: Sprawdzamy niezmieniony tryb LS oraz brak żądania, dźwięku i hamowania.
      en: We check LS unchanged, with no request, no sound and no braking.

  - id: F42
    kind: open
    cards:
      esc-pl-l1ls/3.2: [2, 3]
      esc-pl-l1ls/3.3: [3]
      esc-pl-l1ls/3.5: [2]
      esc-pl-l1ls/3.6: [2]
      esc-pl-l1ls/3.9: [2]
    card-says:
      pl: Karta oczekuje dźwięku, zwykle „S info”.
      en: The card expects a sound, mostly Sinfo.
    against:
      pl: >-
        Subset-026 nie opisuje dźwięków. Według specyfikacji DMI (ERA_ERTMS_015560, 5.4.1.5) Sinfo towarzyszy każdemu
        żądaniu potwierdzenia.
      en: >-
        Subset-026 describes no sounds. By the DMI specification (ERA_ERTMS_015560, 5.4.1.5), Sinfo goes with every request
        for acknowledgement.
    we-run:
      pl: Sprawdzamy żądanie i dźwięk Sinfo. W karcie 3.2 rozlega się on w kroku 2, a nie w kroku 3.
      en: We check both the request and Sinfo. In card 3.2 it sounds at step 2, not at step 3.
    overturns:
      pl: >-
        Sprawdzane miało być samo żądanie, bez dźwięku. Punkt 5.4.1.5 specyfikacji DMI wymaga jednak dźwięku, więc
        oczekiwanie karty zostaje.
      en: >-
        Only the request was to be checked, not the sound. But 5.4.1.5 of the DMI specification requires the sound, so the
        card's expectation stands.

  - id: F43
    kind: inconsistent
    cards:
      esc-pl-l1ls/3.3: [1, 2, 3]
    clauses: [5.10.4.1, 5.10.4.2]
    card-says:
      pl: >-
        Maszynista potwierdza zmianę poziomu przed granicą, a na granicy żądanie pojawia się ponownie i zostaje bez
        odpowiedzi.
      en: The driver acknowledges the transition before the border, is asked again at it, and never answers.
    against:
      pl: Jedna zmiana poziomu wymaga jednego potwierdzenia, a jego brak wdraża hamowanie po 5 s.
      en: One transition needs one acknowledgement, and without it the brake comes on after 5 s.
    we-run:
      pl: >-
        Kartę wykonujemy na dwa sposoby. W jednym żądanie pojawia się przed granicą, maszynista potwierdza je w kroku 2, a na
        granicy nie ma już żądania ani dźwięku do sprawdzenia. W drugim żądanie i dźwięk pojawiają się na granicy i dodajemy
        potwierdzenie; w kroku 2 maszynista potwierdza wtedy komunikat tekstowy z grupy zapowiadającej.
      en: >-
        The card runs in two ways. In one the request comes before the border and is acknowledged at step 2, which leaves no
        request or sound to check at the border. In the other the request and the sound come at the border, and we add the
        acknowledgement; at step 2 the driver then acknowledges a text from the announcement group.

  - id: F44
    kind: typo
    cards:
      esc-pl-l1ls/3.3: [end]
      utk/2.5: [4]
    clauses: [4.4.17.2.1]
    card-says:
      pl: STM występuje jako tryb.
      en: STM is given as a mode.
    against:
      pl: STM (NTC) to poziom, a trybem jest w nim SN.
      en: STM (NTC) is the level; its mode is SN.
    we-run:
      pl: Sprawdzamy poziom NTC i tryb SN.
      en: We check level NTC and mode SN.

  - id: F45
    kind: typo
    cards:
      esc-pl-l1ls/3.4: [end]
      esc-pl-l1ls/3.8: []
    clauses: [5.19.6.1.1, 5.19.2.7]
    card-says:
      pl: Warunki końcowe karty 3.4 i tytuł karty 3.8 podają tryb FS.
      en: The end conditions of card 3.4 and the title of card 3.8 give mode FS.
    against:
      pl: Warunki wstępne i wszystkie kroki podają tryb LS, a obszar LS nigdzie się nie kończy.
      en: The preconditions and all the steps give LS, and nothing ends the LS area.
    we-run:
      pl: >-
        Przyjmujemy tryb LS. W karcie 3.4 grupa balis odnawia profil LS bez nowego żądania, a W24 nadaje jako komunikat do
        potwierdzenia.
      en: >-
        We read LS. In card 3.4 the group renews the LS profile with no new request, and sends W24 as a text to acknowledge.

  - id: F46
    kind: open
    cards:
      esc-pl-l1ls/3.5: [2, 3]
      esc-pl-l1ls/3.6: [2, 3]
    clauses: [3.13.10.4.2, 3.13.10.5.2]
    card-says:
      pl: Karta 3.6 oczekuje w trybie OS odległości do końca MA, a bliźniacza karta 3.5 nie.
      en: Card 3.6 expects the distance to the end of the MA in OS; its twin, card 3.5, does not.
    against:
      pl: DMI pokazuje odległość dopiero wtedy, gdy pociąg zbliża się do celu.
      en: The DMI shows a distance only once the train is approaching a target.
    we-run:
      pl: >-
        W karcie 3.6 MA kończy się 300 m dalej, przy semaforze wyjazdowym, i sprawdzamy odległość do niego. W karcie 3.5 MA
        jest długie i odległości nie sprawdzamy.
      en: >-
        In card 3.6 the MA ends 300 m on, at the exit signal, and we check the distance to it. In card 3.5 the MA is long,
        and no distance is checked.

  - id: F47
    kind: typo
    cards:
      esc-pl-l1ls/3.6: [start]
    card-says:
      pl: Prędkość początkowa wynosi 40 km/h, ale pociąg może też stać.
      en: The starting speed is 40 km/h, yet the train may be standing.
    against:
      pl: Bliźniacza karta 3.5 dopuszcza postój i jazdę.
      en: Its twin, card 3.5, allows both.
    we-run:
      pl: Kartę wykonujemy z postoju i przy 40 km/h.
      en: The card runs from a stand and at 40 km/h.

  - id: F48
    kind: typo
    cards:
      esc-pl-l1ls/3.7: [1]
    clauses: [3.11.10.1, 5.8.3.6]
    card-says:
      pl: Po wybraniu funkcji Pomiń prędkość dopuszczalna (Vp) wynosi 0 km/h.
      en: Just after Override the permitted speed (Vp) is 0 km/h.
    against:
      pl: Ograniczenie tej funkcji obowiązuje od jej wybrania, a krok 2 podaje 20 km/h.
      en: The limit for Override applies from its selection, and step 2 gives 20 km/h.
    we-run:
      pl: Zero czytamy jako prędkość aktualną. Sprawdzamy ją oraz prędkość maksymalną 20 km/h.
      en: We read the zero as the actual speed. We check it, and a permitted speed of 20 km/h.

  - id: F49
    kind: open
    cards:
      esc-pl-l1ls/3.7: [2, end]
    clauses: [5.8.4.1.c, 5.8.4.1.d]
    card-says:
      pl: >-
        Pociąg mija semafor z aktywną funkcją Pomiń i prędkością 20 km/h, a kończy z prędkością 40 km/h. Tryb LS ma wrócić
        przy semaforze z sygnałem zezwalającym.
      en: >-
        The train passes the signal with Override active at 20 km/h, and ends at 40 km/h. LS is to return at a signal that
        shows proceed.
    against:
      pl: Funkcja Pomiń kończy się tuż za dawnym EoA, czego żaden krok nie podaje.
      en: Override ends just beyond the former EOA, which no step says.
    we-run:
      pl: >-
        Symbol i 20 km/h sprawdzamy, gdy czoło pociągu jest przy semaforze, a koniec funkcji i 40 km/h za nim. Karta kończy
        się w trybie SR, więc powrotu do LS nie sprawdzamy.
      en: >-
        We check the symbol and 20 km/h with the front at the signal, and the end of Override and 40 km/h beyond it. The
        card ends in SR, so the return to LS is not checked.

  - id: F50
    kind: open
    cards:
      esc-pl-l1ls/3.5: [2]
      esc-pl-l1ls/3.6: [2]
      esc-pl-l1ls/3.8: [1]
      utk/1.6: [2]
      utk/1.7: [2]
      utk/1.10: [1]
    clauses: [3.13.10.5.4/t2, 4.6.3/12, 4.6.3/18]
    card-says:
      pl: >-
        Pociąg dojeżdża do grupy balis semafora, przy którym kończy się jego MA. W karcie 3.8 tryb TR następuje, gdy semafor
        mija czoło pociągu.
      en: >-
        The train reaches the group of the signal at which its MA ends. In card 3.8 it is tripped as its front passes the
        signal.
    against:
      pl: Wymaga to prędkości dojazdu. W poziomie 1 o trybie TR decyduje antena, a nie czoło pociągu.
      en: This needs a release speed. In level 1 the trip depends on the antenna, not on the front.
    we-run:
      pl: >-
        Prędkość dojazdu wynosi 40 km/h i pociąg jej nie przekracza. W karcie 3.8 grupa balis leży tuż przy semaforze, więc
        czoło mija go w trybie LS, a tryb TR następuje po odczycie telegramu „Stój”.
      en: >-
        The release speed is 40 km/h, and the train keeps within it. In card 3.8 the group lies right at the signal, so the
        front passes it in LS, and the trip comes on reading the stop telegram.

  - id: F51
    kind: inconsistent
    cards:
      esc-pl-l1ls/3.9: [start, 2]
    clauses: [4.6.3/61, 4.7.2/in-ack-level-transition]
    card-says:
      pl: >-
        Pojazd zaczyna w poziomie 0, 1 lub STM, w trybie UN, SR, SN lub FS, a kończy zawsze w poziomie 1. Trybu LS karta nie
        wymienia.
      en: The vehicle begins in level 0, 1 or STM, in UN, SR, SN or FS, and always ends in level 1. The card leaves out LS.
    against:
      pl: >-
        Z trybów UN i SN profil SH działa tylko razem ze zmianą poziomu. Zmianę z NTC trzeba potwierdzić, a w trybie SH nie
        można tego zrobić.
      en: >-
        From UN and SN an SH profile acts only together with a level change. The change from NTC must be acknowledged, which
        SH does not offer.
    we-run:
      pl: >-
        Wykonujemy cztery możliwe pary oraz poziom 1 w trybie LS. Grupa balis semafora jest też granicą poziomu 1, a pojazd
        w poziomie NTC potwierdza zmianę wcześniej.
      en: >-
        We run the four possible pairs, and level 1 in LS. The signal's group is also the border of level 1, and a vehicle
        in NTC acknowledges the change beforehand.

  - id: F52
    kind: inconsistent
    cards:
      subset-076/5070300.1: [11, end]
    clauses: [5.7.1.5, 5.5.3.1.3.Step3, 5.5.4.1.1, A.3.1/repetition-wait]
    card-says:
      pl: Na końcu sesja nadal trwa, choć metoda badania wymaga zapisu jej zakończenia.
      en: The session is still up at the end, although the method requires its termination to be recorded.
    against:
      pl: Tryb SH kończy misję, po czym RBC poleca zakończyć sesję. Urządzenia pokładowe czekają na to 15 s.
      en: SH ends the mission, and the RBC then orders the session terminated. The on-board waits 15 s for that.
    we-run:
      pl: >-
        W poziomach 2 i 3 RBC zwleka z poleceniem 12 s. Po kroku 18 sprawdzamy więc najpierw trwającą sesję, a potem zapis
        jej zakończenia.
      en: >-
        In levels 2 and 3 the RBC holds its order back for 12 s. So after step 18 we check first that the session is up, and
        then that its termination is recorded.

  - id: F53
    kind: inconsistent
    cards:
      subset-076/5070300.1: [start, 4, 5, 6, 7, 8, 9]
    clauses: [3.13.10.6.2, 3.13.10.3.3/r1, 5.7.3.7]
    card-says:
      pl: >-
        Hamowanie może wynikać tylko z braku potwierdzenia, a jednak krok 4 hamuje przed EoA, a krok 8 zwalnia hamulec bez
        potwierdzenia.
      en: >-
        Only the missing acknowledgement may cause braking, yet step 4 brakes for the EOA, and step 8 releases with no
        acknowledgement.
    against:
      pl: >-
        Oba kroki są poprawne: w trybie SH cel znika, więc hamowanie ustaje. Kroki 13 i 17 to osobne hamowanie.
      en: >-
        Both steps are right: in SH the target is gone, so the braking ends. Steps 13 and 17 are a separate command.
    we-run:
      pl: >-
        Ograniczenie stosujemy od kroku 8. Grupa balis o dokładności położenia 30 m poszerza przedział ufności tak, że
        maksymalne bezpieczne czoło sięga obszaru SH podczas hamowania. Sprawdzamy oba wdrożenia i oba zwolnienia.
      en: >-
        We apply the constraint from step 8. A balise group with a location accuracy of 30 m widens the confidence interval so
        that the max safe front end reaches the SH area during the braking. We check both commands and both releases.

  - id: F54
    kind: open
    cards:
      subset-076/5070300.1: [1, 2, 3, 4]
      subset-076/5070300.2: [2, 3, 4, 5, 6]
    clauses: [5.7.3.2.a, 3.13.10.4.8]
    card-says:
      pl: >-
        DMI pokazuje kolejno odległość do celu i żądanie, a potem następuje hamowanie. W przypadku 2 jest to odległość do
        obszaru SH.
      en: >-
        The DMI shows the target distance, then the request, and then the brake comes on. In case 2 the distance is that to
        the SH area.
    against:
      pl: Kolejność zależy od długości obszaru potwierdzenia. Odległość do SvL liczy się od maksymalnego bezpiecznego czoła.
      en: >-
        The order depends on the length of the acknowledgement window. The distance to an SvL counts from the max safe front
        end.
    we-run:
      pl: >-
        Obszar potwierdzenia zaczyna się między miejscem wstępnego wskazania a początkiem hamowania. Odległość sprawdzamy z
        dokładnością odometrii.
      en: >-
        The window opens between the pre-indication location and the start of braking. The distance is checked to the
        accuracy of the odometry.

  - id: F55
    kind: typo
    cards:
      subset-076/5070300.1: [12]
      subset-076/5070300.4: [start, 3]
    clauses: [4.7.2/in-ack-shunting-mode, 5.7.3.2.b]
    card-says:
      pl: >-
        Brak potwierdzenia oznaczono jako wyjście, żądanie trybu SH nazwano komunikatem tekstowym, a prędkość uznano za
        nieistotną.
      en: >-
        A withheld acknowledgement is marked as an output, the request for SH is called a text, and the speed is marked as
        not relevant.
    against:
      pl: Potwierdzenie jest wejściem i dotyczy trybu, a żądanie zależy od prędkości.
      en: The acknowledgement is an input and is that of a mode, and the request depends on the speed.
    we-run:
      pl: W przypadku 1 maszynista nic nie robi. W przypadku 4 jedzie wolniej, niż pozwala tryb SH, i potwierdza tryb.
      en: In case 1 the driver does nothing. In case 4 the driver runs below the SH limit and acknowledges the mode.

  - id: F56
    kind: typo
    cards:
      subset-076/5070300.2: [end]
    clauses: [4.7.2/out-target-distance]
    card-says:
      pl: Wśród niezmienionych trybów końcowych jest LS.
      en: LS is among the unchanged end modes.
    against:
      pl: Przypadek zaczyna się tylko w trybach FS i OS, a w trybie LS DMI nie pokazuje odległości z kroku 2.
      en: The case begins only in FS and OS, and in LS the DMI cannot show the distance of step 2.
    we-run:
      pl: Wykonujemy tryby FS i OS. Tryb końcowy jest taki sam jak początkowy.
      en: We run FS and OS. The end mode is the starting mode.

  - id: F57
    kind: open
    cards:
      subset-076/5070300.2: [6, 7, end]
    clauses: [3.13.10.4.12/eoa-r1, 3.13.10.4.12/eoa-r3, 3.13.10.2.3]
    card-says:
      pl: Pociąg hamuje do zatrzymania przed obszarem SH, a na końcu hamowanie służbowe nadal trwa.
      en: The train brakes to a stop at the SH area, and at the end the service brake is still commanded.
    against:
      pl: >-
        Hamowanie ustaje na postoju albo po zejściu pod krzywą prędkości maksymalnej. Na hamowanie służbowe musi też
        pozwalać zmienna narodowa.
      en: >-
        The command ends at standstill, or once the train is back under the permitted curve. A national value must also
        allow the service brake.
    we-run:
      pl: >-
        Zmienna na nie pozwala. Warunki końcowe sprawdzamy zaraz po kroku 7, gdy pociąg jeszcze jedzie, więc samego
        zatrzymania nie sprawdzamy.
      en: >-
        The value allows it. We check the end conditions straight after step 7, with the train still moving, so the stop
        itself is not checked.

  - id: F58
    kind: open
    cards:
      subset-076/5070300.3: [3, 4, 5]
    clauses: [A.3.2/V_NVSHUNT, A.3.2/V_NVONSIGHT, 3.11.7.1.1, 5.7.3.4]
    card-says:
      pl: Pociąg przekracza prędkość trybu SH w obszarze potwierdzenia, także w trybie OS.
      en: The train exceeds the SH limit within the window, in OS too.
    against:
      pl: Domyślne prędkości trybów OS i SH są równe, a początek obszaru SH jest EoA.
      en: The default OS and SH limits are equal, and the start of the SH area is an EOA.
    we-run:
      pl: >-
        Zmienne narodowe dla trybów OS i LS wynoszą 60 km/h, a obszar potwierdzenia ma 1200 m. Pociąg przyspiesza do 45 km/h
        bez hamowania.
      en: >-
        The national values for OS and LS are 60 km/h, and the window is 1200 m long. The train speeds up to 45 km/h with no
        braking.
    overturns:
      pl: >-
        Wyższe prędkości trybów OS i LS miał podawać profil trybu. Oba sposoby są równoważne (3.11.7.1.1), a przy zmiennych
        narodowych jedyną prędkością w profilu jest badana prędkość trybu SH.
      en: >-
        The higher OS and LS speeds were to come in the mode profile. Either way is valid (3.11.7.1.1), and with national
        values the only speed in a profile is the SH speed under test.

  - id: F59
    kind: open
    cards:
      subset-076/5070300.4: [start, end]
    clauses: [3.5.3.4.f, 3.16.3.4.1, 5.5.4.1.2]
    card-says:
      pl: Pociąg w poziomie 2 lub 3 ma MA, ale nie ma sesji. Żaden krok nie sprawdza, że nie próbuje jej nawiązać.
      en: The train is in level 2 or 3 with an MA but no session. No step checks that it attempts none.
    against:
      pl: Sesję utraconą przez usterkę radia nawiązuje się ponownie, a czas T_NVCONTACT biegnie dalej.
      en: A session lost through a radio failure is opened again, and T_NVCONTACT runs on.
    we-run:
      pl: >-
        Sesję kończy wcześniej RBC, a T_NVCONTACT jest nieskończony. Na końcu sprawdzamy, że nie było próby połączenia ani
        zapisu wiadomości do RBC.
      en: >-
        The RBC ends the session beforehand, and T_NVCONTACT is infinite. At the end we check that no call was attempted and
        no message to the RBC recorded.

  - id: F60
    kind: srs
    cards:
      utk/1.1: [1]
      utk/1.2: [2]
      utk/1.6: [2]
      utk/1.7: [2]
      utk/1.10: [1]
      utk/2.3: [3]
    clauses: [5.4.3.2/S24, 5.10.4.4/from-NTC, 5.9.2.3, 5.10.4.2, 5.9.2.4]
    card-says:
      pl: Tryb SR po starcie misji, zmiana poziomu z NTC i tryb OS następują bez potwierdzenia.
      en: SR after Start, the level change from NTC, and OS all come with no acknowledgement.
    against:
      pl: Każde z nich wymaga potwierdzenia, a dwa ostatnie bez niego wdrażają hamowanie po 5 s.
      en: Each needs one, and without it the last two brake the train after 5 s.
    we-run:
      pl: Sprawdzamy żądanie i dodajemy potwierdzenie. Z poziomu 0 sprawdzamy, że żądania nie ma.
      en: We check the request and add the acknowledgement. From level 0 we check that there is no request.

  - id: F61
    kind: srs
    cards:
      utk/1.3: [2, 3]
      utk/2.5: [2, 3]
    clauses: [5.10.1.5, 5.10.4.1.a, 5.10.4.2]
    card-says:
      pl: Żądanie pojawia się na wyjeździe z obszaru, a poziom zmienia się dopiero po potwierdzeniu.
      en: The request appears at the exit, and the level changes only after the acknowledgement.
    against:
      pl: Poziom zmienia się na granicy, niezależnie od potwierdzenia.
      en: The level changes at the border, acknowledged or not.
    we-run:
      pl: >-
        Krok 2 to początek obszaru potwierdzenia, 300 m przed granicą. Po potwierdzeniu sprawdzamy dawny poziom aż do
        granicy, a nowy za nią.
      en: >-
        Step 2 is the start of the window, 300 m before the border. After the acknowledgement we check the old level up to
        the border, and the new one beyond.

  - id: F62
    kind: open
    cards:
      utk/1.3.1: [1]
      utk/2.5.1: [1]
    clauses: [5.10.1.4.1, 4.4.6.1.2, 4.4.6.1.5, 5.10.4.1.1]
    card-says:
      pl: Tryb NL lub SL jest wybrany i nie zmienia się na wyjeździe. O poziomie karta nie mówi.
      en: NL or SL is selected, and does not change at the exit. The card says nothing of the level.
    against:
      pl: >-
        Poziom się zmienia. Tryb SL wynika z sygnału pojazdu i niczego nie wyświetla. Żaden z tych trybów nie wymaga
        potwierdzenia.
      en: The level does change. SL comes from the train interface and shows nothing. Neither mode asks for an acknowledgement.
    we-run:
      pl: Sprawdzamy nowy poziom, ten sam tryb oraz brak żądania i hamowania. W trybie SL poziom i tryb odczytujemy z JRU.
      en: We check the new level, the same mode, no request and no braking. In SL the level and mode are read from the JRU.

  - id: F63
    kind: srs
    cards:
      utk/1.3.2: [3]
    clauses: [5.10.4.2, 3.12.3.4.7, 4.10/plain-text]
    card-says:
      pl: Brak potwierdzenia na wyjeździe wdraża hamowanie awaryjne.
      en: A missing acknowledgement at the exit commands the emergency brake.
    against:
      pl: >-
        Niepotwierdzona zmiana poziomu wdraża tylko hamowanie służbowe. Awaryjne może wdrożyć komunikat tekstowy, ale tryb SN
        takie komunikaty usuwa.
      en: >-
        An unacknowledged transition commands only the service brake. A text can command the emergency brake, but SN deletes
        texts.
    we-run:
      pl: >-
        Pociąg wyjeżdża do poziomu 0, a grupa wyjazdowa nadaje dodatkowo taki komunikat. Sprawdzamy hamowanie służbowe 5 s
        po zmianie poziomu, a awaryjne dopiero po upływie czasu komunikatu.
      en: >-
        The train leaves for level 0, and the exit group adds such a text. We check the service brake 5 s after the
        transition, and the emergency brake only when the text's time is up.

  - id: F64
    kind: open
    cards:
      utk/1.4.1: [1, 2]
      utk/2.7.1: [1, 2]
    clauses: [3.13.10.3.3/t3, 3.13.10.3.3/t4]
    card-says:
      pl: Przekroczenie prędkości wywołuje ostrzeżenie, a brak reakcji hamowanie służbowe.
      en: Overspeed gives a warning, and ignoring it gives the service brake.
    against:
      pl: Jedno i drugie zależy od wielkości przekroczenia, a nie od czasu.
      en: Both depend on the size of the excess, not on time.
    we-run:
      pl: >-
        Przy ograniczeniu do 100 km/h sprawdzamy ostrzeżenie bez hamowania przy 105 km/h, a hamowanie służbowe w drodze do
        107 km/h. Hamowania awaryjnego nie ma.
      en: >-
        Under a limit of 100 km/h we check a warning with no braking at 105 km/h, and the service brake on the way to
        107 km/h. There is no emergency brake.

  - id: F65
    kind: open
    cards:
      utk/1.4.2: [1]
      utk/2.7.2: [1]
      utk/2.17: [3]
    clauses: [3.11.3.1.3, 3.11.5.3, 3.13.10.2.8]
    card-says:
      pl: Prędkość rośnie, gdy ograniczenie opuści koniec pociągu. Karta 2.17 oczekuje wtedy także nowego MA.
      en: The limit rises when the rear has left the restriction. Card 2.17 also expects a new MA then.
    against:
      pl: O tym opóźnieniu decydują urządzenia przytorowe, a obejmuje ono niepewność pozycji. Nowe MA nie jest potrzebne.
      en: The trackside chooses this delay, and it includes the uncertainty of the position. No new MA is needed.
    we-run:
      pl: >-
        Ograniczenie dotyczy całego pociągu. Sprawdzamy niższą prędkość, dopóki nie opuści go rzeczywisty koniec, a wyższą
        najdalej 70 m później, na dotychczasowym MA.
      en: >-
        The restriction holds for the whole train. We check the lower limit until the true rear has left it, and the higher
        one at most 70 m later, on the MA already held.

  - id: F66
    kind: srs
    cards:
      utk/1.5: [4]
      utk/1.8: [1, 2]
      utk/1.9: [1, 2]
      utk/1.11.1: [3]
      utk/1.11.3: [3]
      utk/2.9.1: [4]
      utk/2.11: [2]
      utk/2.12: [2]
      utk/2.14: [1]
      utk/2.18: [4]
    clauses: [5.8.3.1.a, 4.6.3/37, 4.4.14.1.6]
    card-says:
      pl: Po wybraniu funkcji Pomiń urządzenia proponują tryb SR, a maszynista go wybiera.
      en: After Override the on-board proposes SR, and the driver selects it.
    against:
      pl: Funkcja Pomiń od razu włącza tryb SR. Propozycja pojawia się tylko po wybraniu funkcji Start.
      en: Override changes to SR at once. Only Start leads to a proposal.
    we-run:
      pl: Sprawdzamy tryb SR zaraz po wybraniu funkcji i brak żądania potwierdzenia. Osobnego wyboru trybu nie ma.
      en: We check SR straight after Override, with no request. There is no separate selection of the mode.

  - id: F67
    kind: open
    cards:
      utk/1.5: [4]
      utk/1.11.1: [3]
      utk/1.11.3: [3]
      utk/2.9.1: [4]
    clauses: [5.8.2.1.b, 4.6.2/PT-SR, 5.8.3.1.1, 5.8.4.1.c]
    card-says:
      pl: Funkcja Pomiń wybrana w trybie PT pozwala jechać 40 km/h do następnej grupy balis.
      en: Override from PT allows 40 km/h as far as the next balise group.
    against:
      pl: Dawnym EoA jest wtedy czoło pociągu, więc funkcja kończy się po kilku metrach. Sama grupa balis nie kończy trybu SR.
      en: The former EOA is then the train's front, so Override ends within metres. A balise group does not by itself end SR.
    we-run:
      pl: Sprawdzamy tryb SR, a po ruszeniu 40 km/h, koniec funkcji i brak hamowania. Próba kończy się przed następną grupą.
      en: We check SR and, once moving, 40 km/h, the end of Override and no braking. The test ends before the next group.

  - id: F68
    kind: inconsistent
    cards:
      utk/1.8: [2]
      utk/1.9: [2]
      utk/2.11: [2]
      utk/2.12: [2]
      utk/2.14: [2]
    clauses: [3.11.10.1]
    card-says:
      pl: Z funkcją Pomiń mija się semafor z prędkością do 40 km/h.
      en: With Override the signal is passed at up to 40 km/h.
    against:
      pl: Karty ESC podają 20 km/h. Jest to osobna zmienna narodowa, która obowiązuje obok prędkości trybu SR.
      en: The ESC cards give 20 km/h. This is a national value of its own, which applies on top of the SR limit.
    we-run:
      pl: Scenariusze UTK mają własny zestaw zmiennych narodowych, z wartością 40 km/h.
      en: The UTK scenarios have their own set of national values, with 40 km/h.

  - id: F69
    kind: open
    cards:
      utk/1.10: [1]
      utk/2.15: [1]
    clauses: [3.11.6.4, 4.8.3/signalling-speed.balise]
    card-says:
      pl: >-
        Semafor odstępowy wskazujący „Stój” mija się bez funkcji Pomiń: w poziomie 1 w trybie OS, a w poziomie 2 w trybie
        FS.
      en: >-
        A block signal at stop is passed without Override: into OS in level 1, and staying in FS in level 2.
    against:
      pl: W poziomie 1 telegram „Stój” wywołuje tryb TR. W poziomie 2 liczy się tylko MA z RBC.
      en: In level 1 a stop telegram trips the train. In level 2 only the MA from the RBC counts.
    we-run:
      pl: >-
        W poziomie 1 grupa balis takiego semafora nadaje MA z profilem OS. W poziomie 2 RBC rozszerza MA za semafor. W obu
        kartach sprawdzamy brak hamowania.
      en: >-
        In level 1 the group of such a signal sends an MA with an OS profile. In level 2 the RBC extends the MA past the
        signal. In both we check that there is no braking.

  - id: F70
    kind: open
    cards:
      utk/1.11.1: [1]
      utk/1.11.3: [1]
    clauses: [3.16.2.4.1.a, 3.16.2.4.2, 3.16.2.4.4]
    card-says:
      pl: Jedna milcząca balisa wywołuje tryb TR.
      en: One silent balise trips the train.
    against:
      pl: Dzieje się tak tylko przy takiej reakcji linkingu i tylko wtedy, gdy balisa nie jest zdublowana.
      en: That happens only with such a linking reaction, and only if the balise is not duplicated.
    we-run:
      pl: Grupa ma dwie niezdublowane balisy i tę właśnie reakcję. Sprawdzamy tryb TR, hamowanie awaryjne i podaną przyczynę.
      en: The group has two balises, not duplicated, and that reaction. We check TR, the emergency brake and the reason shown.

  - id: F71
    kind: srs
    cards:
      utk/1.11.2: [1]
    clauses: [3.16.2.6.1, 3.16.2.4.3, 3.16.2.4.4.3]
    card-says:
      pl: Milcząca balisa w grupie dla przeciwnego kierunku wywołuje tylko komunikat o usterce.
      en: A silent balise in a group for the other direction gives only a fault message.
    against:
      pl: Maszynista dowiaduje się o takim błędzie tylko razem z hamowaniem. Grupa pominięta w linkingu nie wywołuje niczego.
      en: The driver is told of such an error only together with braking. A group left out of the linking causes nothing.
    we-run:
      pl: Reakcją linkingu jest hamowanie służbowe. Sprawdzamy komunikat, tryb FS oraz to hamowanie, o którym karta nie mówi.
      en: >-
        The linking reaction is the service brake. We check the message, FS, and that braking, which the card does not
        mention.

  - id: F72
    kind: open
    cards:
      esc-pl-05-l2/3.6.1: [4]
      utk/1.12: [1]
      utk/1.12.1: [1]
      utk/2.21.1: [1]
      utk/2.21.2: [1]
      utk/2.22.1: [1]
      utk/2.22.2: [1]
    clauses: [3.12.3.4.3, 3.12.3.4.7, 3.12.3.4.7.1, 3.14.1.7.5]
    card-says:
      pl: >-
        Czas, droga i hamowanie mają być takie, jak zaprogramowano, a potwierdzenie bywa opcjonalne. Karty nie podają
        wartości.
      en: The time, distance and braking are to be as programmed, or the acknowledgement is optional. No values are given.
    against:
      pl: Wszystko to wybierają urządzenia przytorowe. Niepotwierdzony komunikat pozostaje na DMI.
      en: The trackside chooses all of these. An unacknowledged text stays on the DMI.
    we-run:
      pl: >-
        Karty UTK wykonujemy dla 20 s i dla 400 m, a te z potwierdzeniem z hamowaniem służbowym i bez niego. Kartę ESC
        wykonujemy z potwierdzeniem i bez niego.
      en: >-
        The UTK cards run for 20 s and for 400 m, and those with an acknowledgement both with and without the service brake.
        The ESC card runs with and without an acknowledgement.

  - id: F73
    kind: srs
    cards:
      utk/2.1.1: [1, 2]
      utk/2.3: [1, 2]
      utk/2.4: [1, 2]
    clauses: [4.8.3/national-values.rbc, 4.8.3/note-2, 3.16.3.5.1]
    card-says:
      pl: W kroku 1 pociąg łączy się z siecią. W kroku 2, jeszcze poza poziomem 2, odbiera zmienne narodowe i je potwierdza.
      en: >-
        At step 1 the train connects to the network. At step 2, still outside level 2, it receives the national values and
        confirms them.
    against:
      pl: W poziomach 0, NTC i 1 zmienne narodowe z RBC są odrzucane albo czekają na zmianę poziomu.
      en: In levels 0, NTC and 1, national values from the RBC are rejected, or wait for the level change.
    we-run:
      pl: >-
        Krok 1 to żądanie rejestracji. Zmienne nadaje grupa balis z kroku 2; sprawdzamy jej telegram, a w trybie UN także
        ich skutek. Pociąg potwierdza wiadomość RBC z parametrami raportów.
      en: >-
        Step 1 is the request to register. The values come from the group of step 2; we check its telegram and, in UN, their
        effect. What the train confirms is the RBC's message with the report parameters.

  - id: F74
    kind: srs
    cards:
      utk/2.2: [2, 3, 4]
    clauses: [4.4.7.1.5, 5.4.3.2/S21.1, 5.4.3.2/S21.2]
    card-says:
      pl: >-
        Pojazd rusza w trybie SB i dostaje zezwolenie, które prowadzi do trybu OS lub SR. Kierunek ustala się dopiero w
        kroku 4.
      en: The vehicle starts in SB and gets an MA, which leads to OS or SR. Its direction is found only at step 4.
    against:
      pl: W trybie SB ruch jest zabroniony. Najpierw jest Start i potwierdzenie, a tryb SR wynika z autoryzacji, nie z MA.
      en: SB allows no movement. Start and an acknowledgement come first, and SR follows an authorisation, not an MA.
    we-run:
      pl: >-
        Pozycja jest ważna od początku. Po wybraniu funkcji Start RBC daje MA z profilem OS (wariant 1) albo autoryzację SR
        (wariant 2). Raport z następnej grupy balis przynosi MA dla trybu FS.
      en: >-
        The position is valid from the outset. The RBC answers Start with an MA with an OS profile (variant 1) or an SR
        authorisation (variant 2). The report from the next group brings an MA for FS.

  - id: F75
    kind: srs
    cards:
      utk/2.3: [3]
      utk/2.4: [3]
    clauses: [5.10.3.2.3, 5.10.3.7.3, 4.6.3/39, 5.10.3.2.5, 5.10.3.1.5]
    card-says:
      pl: >-
        MA przychodzi po raporcie z grupy granicznej, a pociąg zgłasza zmianę swoich parametrów. Zapowiedzi nie ma w żadnym
        kroku.
      en: >-
        The MA comes after the report from the border group, and the train reports changed parameters. No step has the
        announcement.
    against:
      pl: Pociąg, który mija granicę bez MA, przechodzi w tryb TR. Zgłasza się nowy poziom, a nie dane pociągu.
      en: A train that crosses the border with no MA is tripped. What it reports is the new level, not its Train Data.
    we-run:
      pl: >-
        Dodajemy zapowiedź, a MA przychodzi przed granicą. Za nią sprawdzamy raport z poziomem 2 i trybem FS oraz brak
        nowych danych pociągu.
      en: >-
        We add the announcement, and the MA comes before the border. Beyond it we check a report of level 2 and FS, and that
        no new Train Data is sent.

  - id: F76
    kind: typo
    cards:
      utk/2.5: [1, 2]
      utk/2.6: [1]
    clauses: [5.10.1.3]
    card-says:
      pl: Pociąg ma polecenie wyjazdu jeszcze przed grupą zapowiadającą. W kroku 2 karty 2.5 grupa ta zapowiada wjazd.
      en: >-
        The train holds the exit order before it reaches the announcement group. At step 2 of card 2.5 that group announces
        an entry.
    against:
      pl: Zapamiętane polecenie byłoby już widoczne na DMI. Karta 2.6 mówi w tym miejscu o wyjeździe.
      en: A stored order would already be on the DMI. Card 2.6 says exit here.
    we-run:
      pl: Przyjmujemy wyjazd. Zapowiedź przychodzi po raz pierwszy z grupy balis w kroku 1.
      en: We read exit. The announcement first comes from the group of step 1.

  - id: F77
    kind: srs
    cards:
      utk/2.6: [2, 3]
    clauses: [5.10.4.4/from-L2]
    card-says:
      pl: Przejście z poziomu 2 do 1 wymaga potwierdzenia i następuje po nim.
      en: The transition from level 2 to 1 needs an acknowledgement, and follows it.
    against:
      pl: Tego przejścia się nie potwierdza.
      en: This transition has no acknowledgement.
    we-run:
      pl: >-
        Maszynista potwierdza komunikat tekstowy z grupy balis przed granicą. Poziom zmienia się na granicy, a żądania dla
        poziomu nie ma.
      en: >-
        The driver acknowledges a text from a group before the border. The level changes at the border, and there is no
        request for it.

  - id: F78
    kind: srs
    cards:
      utk/2.9.1: [2, 3]
    clauses: [4.8.4/emergency-stop-revocation, 4.8.4/note-1, 3.10.2.4]
    card-says:
      pl: Zatrzymanie awaryjne odwołuje się przed przejściem w tryb PT. Wcześniej pociąg nie może przyjąć nowego MA.
      en: The emergency stop is revoked before the change to PT. Until then the train can accept no new MA.
    against:
      pl: W trybie TR odwołanie jest odrzucane, a w trybie PT przyjmowane dopiero wtedy, gdy RBC potwierdzi wyjście z TR.
      en: A revocation is rejected in TR, and accepted in PT only once the RBC has recognised the exit from TR.
    we-run:
      pl: >-
        Kolejność to tryb PT, raport, potwierdzenie z RBC i odwołanie, po którym DMI udostępnia Start. Do tego czasu RBC nie
        wysyła MA mimo nastawionego przebiegu, więc odrzucenia MA przez pociąg karta nie sprawdza.
      en: >-
        The order is PT, the report, the RBC's recognition and the revocation, after which the DMI offers Start. Until then
        the RBC sends no MA although a route is set, so the card does not check that the train would reject one.

  - id: F79
    kind: srs
    cards:
      utk/2.9.2: [2, 3]
    clauses: [3.10.2.2, 3.10.2.4]
    card-says:
      pl: Po warunkowym zatrzymaniu awaryjnym, a przed jego odwołaniem, pociąg dostaje i potwierdza nowe MA.
      en: After the conditional stop, and before its revocation, the train gets and confirms a new MA.
    against:
      pl: Do odwołania każde MA jest odrzucane. Nowy EoA wyznacza samo polecenie zatrzymania.
      en: Until the revocation any MA is rejected. The stop message itself sets the new EOA.
    we-run:
      pl: >-
        Nowym MA jest MA skrócone tym poleceniem. Sprawdzamy jego przyjęcie, zatrzymanie w trybie FS i dalsze MA dopiero po
        odwołaniu.
      en: >-
        The new MA is the one that this message has cut. We check its acceptance, a stop in FS, and a further MA only after
        the revocation.

  - id: F80
    kind: open
    cards:
      utk/2.10: [2]
    clauses: [3.8.5.1.a, 3.8.6.1.b]
    card-says:
      pl: Krótsze MA zastępuje dotychczasowe, w razie potrzeby z hamowaniem awaryjnym.
      en: A shorter MA replaces the old one, with the emergency brake if need be.
    against:
      pl: Prośbę o skrócenie MA pociąg odrzuciłby właśnie wtedy. Zwykłe MA zawsze zastępuje poprzednie.
      en: That is just when a train would refuse a request to shorten its MA. A plain MA always replaces the old one.
    we-run:
      pl: >-
        RBC wysyła zwykłe MA. Przy dalekim semaforze system nie hamuje, a przy bliskim wdraża hamowanie awaryjne i pociąg staje
        przed nim w trybie FS.
      en: >-
        The RBC sends a plain MA. With the signal far off the system does not brake; with it near, the emergency brake stops
        the train short of it, in FS.

  - id: F81
    kind: typo
    cards:
      utk/2.11: [1]
      utk/2.12: [3]
      utk/2.13: [2]
      utk/2.14: [2]
    card-says:
      pl: >-
        W obszarze poziomu 2 wybrany jest poziom 1. Karta 2.12 wraca w kroku 3 do trybu FS, a karta 2.14 mówi o semaforze
        wyjazdowym.
      en: >-
        Level 1 is selected within the level 2 area. Card 2.12 is back in FS at step 3, and card 2.14 speaks of the exit
        signal.
    against:
      pl: Pozostałe kroki dotyczą poziomu 2, trybu SR i semafora wjazdowego.
      en: The other steps are about level 2, mode SR and the entry signal.
    we-run:
      pl: Przyjmujemy poziom 2, tryb SR i semafor wjazdowy.
      en: We read level 2, SR and the entry signal.

  - id: F82
    kind: srs
    cards:
      utk/2.11: [2, 3]
      utk/2.13: [1, 2]
    clauses: [4.4.11.1.5, 4.4.11.1.6.5, 3.11.7.1.3]
    card-says:
      pl: Odległość i prędkość podaje się przed przejściem w tryb SR.
      en: A distance and a speed are given before the change to SR.
    against:
      pl: Można je wprowadzić tylko w trybie SR, na postoju, a funkcja Pomiń kasuje wcześniejsze wartości.
      en: They can be entered only in SR, at standstill, and Override erases earlier ones.
    we-run:
      pl: >-
        Maszynista wybiera Pomiń, wprowadza 30 km/h i odległość sięgającą tuż za następny semafor, po czym rusza. Sprawdzamy
        nadzór obu wartości.
      en: >-
        The driver selects Override, enters 30 km/h and a distance that reaches just beyond the next signal, and then
        starts. We check that both are supervised.

  - id: F83
    kind: open
    cards:
      utk/2.11: [4, 5]
      utk/2.12: [4, 5]
      utk/2.13: [3, 4]
      utk/2.14: [3, 4]
    clauses: [4.4.11.1.6, 5.9.6.1.1, 5.9.6.3.1]
    card-says:
      pl: Żądanie MA następuje po nienazwanej czynności maszynisty. Przy semaforze kolejne MA daje tryb FS.
      en: An MA request follows an unnamed action of the driver. At the signal a further MA gives FS.
    against:
      pl: W trybie SR żądanie wysyła funkcja Start. Tryb FS nie wymaga nowego MA, jeśli obszar OS kończy się przed EoA.
      en: In SR the request comes from Start. FS needs no new MA if the OS area ends before the EOA.
    we-run:
      pl: Maszynista wybiera Start. Jedno MA ma obszar OS do semafora, a za nim sprawdzamy tryb FS.
      en: The driver selects Start. One MA has an OS area up to the signal, and beyond it we check for FS.

  - id: F84
    kind: srs
    cards:
      utk/2.16: [1, 2]
    clauses: [4.4.8.1.7.2, 4.6.3/6, 5.6.2.2/D040.2]
    card-says:
      pl: Tryb SH włącza się i tylko zgłasza do RBC.
      en: SH is activated, and merely reported to the RBC.
    against:
      pl: W poziomie 2 trzeba o niego poprosić i dostać zgodę RBC. Z trybu SB nie kończy się żadnej misji.
      en: In level 2 it must be requested, and granted by the RBC. From SB no mission ends.
    we-run:
      pl: Sprawdzamy kolejno żądanie w trybie SB, zgodę, tryb SH, raport i zakończenie sesji, bez raportu o końcu misji.
      en: >-
        We check, in order, the request in SB, the consent, SH, the report and the termination of the session, with no End
        of Mission.

  - id: F85
    kind: inconsistent
    cards:
      utk/2.18: [2, 3]
      utk/2.19: [2, 3]
    clauses: [3.16.3.4.1, 3.14.1.7, 3.16.3.4.5.b, A.3.2/M_NVCONTACT, 3.5.7.2]
    card-says:
      pl: >-
        Hamowanie służbowe następuje po czasie T_NVCONTACT, a mimo to pociągi stają dopiero po wykorzystaniu zezwoleń. Potem
        maszynista uzgadnia dalszą jazdę z dyżurnym ruchu.
      en: >-
        The service brake comes on after T_NVCONTACT, yet trains stop only once their MAs are used up. The driver then
        agrees with the signaller how to go on.
    against:
      pl: Hamowanie trwa do zatrzymania, po którym MA skraca się do czoła pociągu. Domyślnie reakcji nie ma wcale.
      en: The braking lasts until standstill, where the MA is cut to the train's front. By default there is no reaction at all.
    we-run:
      pl: >-
        T_NVCONTACT wynosi 20 s i liczy się od znacznika czasu wiadomości, więc hamowania oczekujemy 20 s po tym znaczniku.
        Na postoju sprawdzamy zwolnienie hamulca, skrócone MA, próby połączenia i symbol jego utraty, który ma własny czas
        45 s. Rozmowy z dyżurnym ruchu nie symulujemy.
      en: >-
        T_NVCONTACT is 20 s and counts from a message's time stamp, so we expect the brake 20 s after that stamp. At
        standstill we check the release, the shortened MA, the attempts to call, and the lost-connection symbol, which has
        its own timer of 45 s. The talk with the signaller is not simulated.

  - id: F86
    kind: open
    cards:
      utk/2.18: [4, 5]
      utk/2.19: [4, 5]
    clauses: [5.10.3.15.1, 3.18.4.2.5, 5.10.4.1]
    card-says:
      pl: Maszynista przechodzi do poziomu STM SHP lub 0.
      en: The driver changes to level STM SHP or 0.
    against:
      pl: Może to zrobić tylko na postoju i tylko do poziomu, który dopuszczają urządzenia przytorowe.
      en: That is possible only at standstill, and only to a level that the trackside allows.
    we-run:
      pl: >-
        Pociąg wjeżdża przez granicę, która dopuszcza poziomy 2, NTC i 0. Po wyborze poziomu sprawdzamy tryb SN lub UN, bez
        żądania potwierdzenia.
      en: >-
        The train comes in over a border that allows levels 2, NTC and 0. Once the level is selected we check SN or UN, with
        no request for acknowledgement.

  - id: F87
    kind: typo
    cards:
      utk/1.4.1: []
      utk/1.6: []
      utk/2.10: []
      utk/2.12: []
      utk/2.18: []
      utk/2.19: []
      utk/2.20: []
      utk/2.21.1: []
      utk/2.21.2: []
      utk/2.22.1: []
      utk/3.1: []
      utk/3.6: []
      utk/3.7: []
    card-says:
      pl: Na skanie niektóre numery wierszy 2 wyglądają jak 5, a innych brak. Ostatni podrozdział powtarza numer 3.1.
      en: On the scan some row labels 2 read as 5, and others are lost. The last section repeats the number 3.1.
    against:
      pl: Kolejność wierszy i podrozdziałów.
      en: The order of the rows and of the sections.
    we-run:
      pl: Wiersze numerujemy według ich miejsca w tabeli. Ostatni podrozdział to karta 3.7.
      en: Rows are numbered by their place in the table. The last section is card 3.7.

  - id: F88
    kind: open
    cards:
      utk/3.1: [2, 3, 4]
      utk/3.2: [1, 2, 3]
    card-says:
      pl: >-
        Prędkości równe 220 i 280 km/h nie należą do żadnego przedziału, a wariant 4 podaje zakres poziomów.
        Przed 99,5 % udanych handoverów nie ma znaku, a przy czasach nie ma prawdopodobieństwa.
      en: >-
        Speeds of exactly 220 and 280 km/h belong to no band, and variant 4 gives a range of levels.
        The 99.5 % of successful handovers has no sign, and the two times have no probability.
    against:
      pl: Subset-026 tego nie reguluje. Skan zdaje się gubić znaki „lub równe” (niepotwierdzone).
      en: Subset-026 does not cover this. The scan seems to lose "or equal" signs (unconfirmed).
    we-run:
      pl: >-
        Do 220 km/h włącznie obowiązuje -95 dBm, a powyżej 280 km/h -92 dBm. Pomiędzy nimi obowiązuje wartość projektowa
        z tego zakresu; gdy jej nie podano, zalicza dopiero -92 dBm. Udanych handoverów ma być co najmniej 99,5 %.
        Pozostałe wymagania stosujemy tak, jak je wydrukowano, a czasy musi spełnić każdy pomiar.
      en: >-
        Up to and including 220 km/h the limit is -95 dBm, and above 280 km/h -92 dBm. Between them it is the project's
        value in that range; where none is stated, only -92 dBm passes. At least 99.5 % of handovers must succeed.
        The other limits apply as printed, and every measurement must meet the times.

  - id: F89
    kind: typo
    cards:
      utk/3.3: [3, 4, 9]
    card-says:
      pl: Dwa wykładniki są nieczytelne, a okres bez błędów dla 99 % wygląda jak 75.
      en: Two exponents are illegible, and the error-free period for 99 % reads 75.
    against:
      pl: Dolna granica dla 99 % pomiarów nie może przekraczać 20 s wymaganych dla 95 %.
      en: A lower limit for 99 % of the measurements cannot exceed the 20 s required of 95 %.
    we-run:
      pl: >-
        Przyjmujemy więcej niż 7 s, mniej niż 0,01 połączeń nieudanych i mniej niż 0,01 utraconych na godzinę; wszystkie
        trzy są niepotwierdzone. Znaki nierówności czytamy jako ostre, jak na skanie, więc wynik równy granicy nie zalicza.
      en: >-
        We take more than 7 s, less than 0.01 for failed connections and less than 0.01 per hour for lost ones; all three
        are unconfirmed. Every sign is strict, as on the scan, so a value equal to its limit does not meet it.

  - id: F90
    kind: open
    cards:
      esc-pl-05-l2: []
      esc-pl-l1ls: []
      utk/3.4: []
      utk/3.5: []
      utk/3.6: []
      utk/3.7: []
    card-says:
      pl: >-
        Wyniki ocenia się na innych urządzeniach niż pokładowe ETCS (panel RBC, pulpit nastawczy, radiotelefony) albo
        według zewnętrznych dokumentów. Karta 3.7 nie ma kryterium.
      en: >-
        Results are judged on equipment other than the ETCS on-board (the RBC panel, the interlocking desk, radios) or by
        outside documents. Card 3.7 has no criterion.
    against:
      pl: Subset-026 nie opisuje żadnego z tych pulpitów ani funkcji radiowych.
      en: Subset-026 specifies none of these displays or radio functions.
    we-run:
      pl: >-
        Sprawdzamy symulowany panel RBC i pulpit, które pokazują tylko to, co te systemy odebrały lub zrobiły. Karty GSM-R
        oceniają dostarczone pomiary i nie mówią nic o urządzeniach pokładowych ETCS. Co widać w rejestrze, musi się udać
        w każdej próbie; resztę potwierdza badający. Wiersz 9 karty 3.4 stosuje próg handoverów z karty 3.2, wiersz 6
        karty 3.6 dotyczy też radiotelefonów OPS, a karta 3.7 wymaga zapisu programu prób i jego wyniku.
      en: >-
        We check the simulated RBC panel and desk, which show only what those systems have received or done. The GSM-R
        cards judge supplied measurements and say nothing about an ETCS on-board. What a log can show must succeed at every
        attempt; the tester confirms the rest. Row 9 of card 3.4 takes the handover threshold of card 3.2, row 6 of
        card 3.6 applies to OPS radios too, and card 3.7 needs a record of the test programme and its result.

  - id: F91
    kind: open
    cards:
      utk/3.1: []
      utk/3.2: [4, 5]
    card-says:
      pl: >-
        Wymaga prawdopodobieństwa 95 %, ale nie podaje, na jakiej długości ani jak pobierać próbki: słów „każde 100 m” na
        karcie nie ma. Wiersz 1 karty 3.1 wymienia tylko linie ETCS poziomu 1, a poziomu 0 nie wymienia żaden.
      en: >-
        It asks for a probability of 95 %, but not over what length, nor how to sample: "each 100 m" is not on the card.
        Row 1 of card 3.1 names only lines with ETCS level 1, and no row names level 0.
    against:
      pl: >-
        EIRENE SRS 3.2, na którą karta się powołuje, odnosi 95 % do każdego odcinka 100 m, a -98 dBm do głosu i danych
        niezwiązanych z bezpieczeństwem na każdej linii.
      en: >-
        EIRENE SRS 3.2, which the card invokes, applies the 95 % to each interval of 100 m, and -98 dBm to voice and
        non-safety data on any line.
    we-run:
      pl: >-
        Kartę 3.1 oceniamy na każdych 100 m, a linię poziomu 0 według wiersza 1. Prawdopodobieństwo to część długości toru,
        osobno dla każdego toru i kierunku. Odcinek wymaga próbek w 20 miejscach, domyślnie co najwyżej co 10 m. RXQual
        i RXLev oceniamy na całej linii, domyślnie z raportem co najwyżej co 100 m; raportów bez położenia musi być tyle,
        ile daje jeden przejazd z prędkością linii.
      en: >-
        We judge card 3.1 in each 100 m, and a line at level 0 by row 1. The probability is a share of the track's length,
        for each track and direction by itself. An interval needs samples at 20 places, by default at most 10 m apart. RXQual
        and RXLev are judged over the whole line, by default with a report at least every 100 m; reports without places must
        be as many as one run at the line's speed gives.

  - id: F92
    kind: open
    cards:
      utk/3.2: []
      utk/3.3: []
      utk/3.4: [1, 6]
      utk/3.5: [3, 5, 8]
      utk/3.6: [1, 2, 3]
    card-says:
      pl: >-
        Nie podaje liczby próbek ani czasu pomiaru, terminu potwierdzenia połączenia alarmowego, ani wiersza dla każdego
        rodzaju połączenia.
      en: >-
        It gives no number of samples or time of measuring, no deadline for the confirmation of an emergency call, and no row
        for some kinds of call.
    against:
      pl: Metody określają O-2475, O-3001 i O-2647, do których nie mieliśmy dostępu.
      en: The methods are in O-2475, O-3001 and O-2647, which were not available to us.
    we-run:
      pl: >-
        Do zaliczenia potrzeba tylu próbek, by jedna mogła być zła. Mniejsza liczba daje wynik negatywny, gdy nie pomogłyby
        nawet same dobre próbki do tego minimum. Okresy zakłóceń zalicza też 100 h pomiaru bez żadnego przekroczenia.
        Potwierdzenie musi nadejść w ciągu 30 min od początku połączenia. Nieudana próba, której karta nie wymienia, obciąża
        najbliższy jej wiersz.
      en: >-
        A pass needs as many samples as allow one to be bad. Fewer fail where not even good ones up to that minimum could
        save the row. The periods of interference also pass on 100 measured hours in which none misses its limit. A
        confirmation must come within 30 minutes of the start of its call. A failed attempt of a kind that the card does not
        name counts against the row nearest to it.

  - id: F93
    kind: open
    cards:
      esc-pl-05-l2/3.4.1: [3]
    clauses: [3.13.9.3.5.1]
    card-says:
      pl: Dyżurny ruchu nastawia przebieg od następnego semafora, a pociąg do tej chwili może jechać z prędkością swojej kategorii.
      en: The signaller sets the route from the next signal, and until then the train may run at the speed of its category.
    against:
      pl: >-
        Od semaforów blokady samoczynnej nie nastawia się przebiegów. Gdyby MA kończyło się przy najbliższym z nich, pociąg
        jadący 160 km/h byłby już na krzywej hamowania.
      en: >-
        No route is set from a signal of the automatic block. If the MA ended at the nearest of them, a train at 160 km/h would
        already be on its braking curve.
    we-run:
      pl: Następny semafor to najbliższy semafor obsługiwany, przy którym kończy się MA. Przed nim stoją dwa semafory odstępowe.
      en: The next signal is the nearest one that the signaller controls, where the MA ends. Two block signals stand before it.

  - id: F94
    kind: srs
    cards:
      esc-pl-05-l2/3.5.1: [6]
    clauses: [7.5.1.174]
    card-says:
      pl: RBC wysyła komunikat, w którym słowo „jazdę” ma polską literę.
      en: The RBC sends a text in which the word „jazdę” has a Polish letter.
    against:
      pl: Komunikaty ETCS zapisuje się w ISO 8859-1, gdzie nie ma litery ę.
      en: ETCS texts are coded in ISO 8859-1, which has no letter ę.
    we-run:
      pl: RBC wysyła ten sam tekst ze słowem „jazde” i taki sprawdzamy na DMI.
      en: The RBC sends the same text with „jazde”, and that is what we check on the DMI.
