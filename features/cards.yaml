# yaml-language-server: $schema=schemas/cards.schema.json
# The printed cards, and what a run has to cover of each.
#
#   functions        what an ETCS card is about, by its aim and results; it must catch a fault of each (docs/faults.md)
#   steps            the labels that the markers "* krok N:" and "* step N:" carry; every scenario reaches them all
#   start, end       the levels and modes that a scenario may start and end in; each must occur in some scenario
#   start-speed, end-speed   the speeds in its preconditions and end conditions, where it prints any
#   section          where it stands in its document, if that is not the section of its own number
#   alternatives     each row is a choice that the card leaves open, and each alternative must occur in some scenario.
#                    One in capitals is a level or mode, seen at the start or end; a scenario declares any other
#                    with a tag such as @variant:written-order
#   binding          the other documents by which the source says that the card must be carried out
#   recognised-from  the ESC types whose pass of this card may be recognised (ESC-PL-05-L2, section 4)
format: 1

esc-types: [ESC-PL-01-L1, ESC-PL-02-L1LS, ESC-PL-03-L2, ESC-PL-04-L2, ESC-PL-05-L2, ESC-PL-06-L2]

documents:
  - id: esc-pl-05-l2
    title:
      pl: Testy ESC dla ETCS poziomu 2 na linii E65, Warszawa Praga Tranzytowa – Prabuty
      en: ESC tests for ETCS level 2 on line E65, Warszawa Praga Tranzytowa – Prabuty
    publisher: PKP Polskie Linie Kolejowe S.A.
    version: 1.0 (2021-06)
    esc-type: ESC-PL-05-L2
    venue:
      pl: >-
        Na odcinku linii, którego dotyczy ten typ ESC. Laboratorium lub ośrodek testowy wystarczy,
        jeśli potrafi odtworzyć konfigurację ETCS tego typu (rozdział 5).
      en: >-
        On the stretch of line that this ESC type belongs to. A laboratory or a test centre will do
        if it can reproduce the ETCS configuration of that type (section 5).
    card-version: "1.0"
    baseline: "2"
    cards:
      - id: "3.1"
        title:
          pl: Wczytanie zmiennych narodowych
          en: Loading the national values
        functions: [national-values]
        steps: [1]
        start: [L0/UN, NTC/SN]
        start-speed: { pl: według rozkładu jazdy, en: as timetabled }
        end: [L0/UN, NTC/SN]
        alternatives:
          - [L0/UN, NTC/SN]
        recognised-from: [ESC-PL-03-L2, ESC-PL-04-L2]
      - id: "3.2.1"
        title:
          pl: Wjazd do obszaru ETCS poziomu 2
          en: Entry into the level 2 area
        functions: [level-transitions, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9]
        start: [L0/UN, NTC/SN]
        end: [L2/FS]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "3.2.2"
        title:
          pl: Wjazd do obszaru ETCS poziomu 2 bez potwierdzenia zmiany poziomu (pociąg z SHP)
          en: Entry into the level 2 area with the transition not acknowledged (train with SHP)
        functions: [level-transitions, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        start: [NTC/SN]
        end: [L2/FS]
        recognised-from: [ESC-PL-03-L2, ESC-PL-04-L2]
      - id: "3.3.1"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 2 z potwierdzeniem zmiany poziomu
          en: Exit from the level 2 area with the transition acknowledged
        functions: [level-transitions, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7]
        start: [L2/FS]
        end: [L0/UN, NTC/SN]
        alternatives:
          - [L0/UN, NTC/SN]
          - [eoa, loa]
          - [announced-by-balise, announced-by-rbc]
          - [switch-at-announced-location, switch-at-border-group]
      - id: "3.3.2"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 2 bez potwierdzenia zmiany poziomu
          en: Exit from the level 2 area with the transition not acknowledged
        functions: [level-transitions, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9]
        start: [L2/FS]
        end: [L0/UN, NTC/SN]
        alternatives:
          - [L0/UN, NTC/SN]
          - [eoa, loa]
          - [announced-by-balise, announced-by-rbc]
          - [switch-at-announced-location, switch-at-border-group]
        recognised-from: [ESC-PL-03-L2, ESC-PL-04-L2]
      - id: "3.4.1"
        title:
          pl: Rozszerzenie MA dla pociągu jadącego w trybie FS
          en: Extension of the MA for a train running in FS
        functions: [movement-authority, train-category]
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [ma-on-request, ma-unsolicited]
      - id: "3.4.2"
        title:
          pl: Skrócenie MA przy zatrzymaniu na stacji
          en: Shortening of the MA on a stop in a station
        functions: [movement-authority, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7]
        start: [L2/FS]
        end: [L2/FS, L2/TR]
        alternatives:
          - [shortened-on-standstill-report, shortened-after-30-s]
          - [train-stays, train-moves]
      - id: "3.4.3"
        title:
          pl: Rozszerzenie MA po zatrzymaniu na stacji
          en: Extension of the MA after a stop in a station
        functions: [movement-authority, mode-profiles, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7, 8]
        start: [L2/FS]
        end: [L2/FS]
      - id: "3.4.4"
        title:
          pl: Rozszerzenie MA przy przejeździe przez stację bez zatrzymania
          en: Extension of the MA for a non-stop run through a station
        functions: [movement-authority, train-category]
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS]
        end: [L2/FS]
      - id: "3.5.1"
        title:
          pl: Start misji przy znanej pozycji pociągu
          en: Start of mission with a known position
        functions: [start-of-mission]
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        start: [L2/SB]
        end: [L2/FS]
        end-speed: { pl: według zezwolenia na jazdę, en: as the MA allows }
      - id: "3.5.2"
        title:
          pl: Start misji przy nieznanej pozycji pociągu
          en: Start of mission with an unknown position
        functions: [start-of-mission]
        steps: [1, 2, 3, 4, 5, 6, 6b, 7, 8, 9, 10]
        start: [L2/SB]
        end: [L2/FS]
        end-speed: { pl: według zezwolenia na jazdę, en: as the MA allows }
        alternatives:
          - [single-balise-group, two-balise-group]
      - id: "3.6.1"
        title:
          pl: Komunikat tekstowy od dyżurnego ruchu do wybranego pociągu
          en: A text from the signaller to a chosen train
        functions: [texts]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [no-acknowledgement, acknowledgement]
        recognised-from: [ESC-PL-03-L2, ESC-PL-04-L2]
      - id: "3.6.2"
        title:
          pl: "Komunikat tekstowy z balis: wskaźnik W6a"
          en: "A text from balises: indicator W6a"
        functions: [texts]
        steps: [1, 2, 3]
        start: [L2/FS, L2/OS, L2/SR]
        end: [L2/FS, L2/OS, L2/SR]
        alternatives:
          - [FS, OS, SR]
      - id: "3.7.1"
        title:
          pl: Usterka pierwszego odstępu samoczynnej blokady liniowej
          en: Failure of the first section of the automatic block
        functions: [override, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 8b, 9, 10, 11]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [substitute-signal, written-order, verbal-order]
          - [ma-while-moving, ma-after-stopping]
        recognised-from: [ESC-PL-04-L2]
      - id: "3.8.1"
        title:
          pl: Awaryjne zatrzymanie (UES) pociągu w trybie FS przez dyżurnego ruchu
          en: Unconditional emergency stop of a train in FS by the signaller
        functions: [emergency-stops, train-category]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L2/PT]
        end-speed: { pl: 0 km/h, en: 0 km/h }
      - id: "3.9.1"
        title:
          pl: Jazda przez sprawny przejazd kategorii B z tarczami Top
          en: Running over a working category B level crossing with Top signals
        functions: [linking, train-category]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L2/FS]
      - id: "3.9.2"
        title:
          pl: Jazda przez niesprawny przejazd kategorii B z tarczami Top
          en: Running over a faulty category B level crossing with Top signals
        functions: [temporary-restrictions, texts, train-category]
        steps: [1, 2, 3, 4, 5, 6]
        start: [L2/FS]
        end: [L2/FS]
        end-speed: { pl: 20 km/h, en: 20 km/h }
        alternatives:
          - [osp1, dark-signal]
      - id: "3.9.3"
        title:
          pl: Jazda przez przejazd przy braku grupy balis przy tarczy Top
          en: Running over a level crossing with the balise group at the Top signal missing
        functions: [linking, train-category]
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS]
        end: [L2/FS]
        end-speed: { pl: 0 km/h, en: 0 km/h }
      - id: "3.10.1"
        title:
          pl: Przekazanie RBC – RBC (handover) w przebiegu ze stacji na szlak
          en: RBC handover on a route from a station onto the open line
        functions: [handover, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [two-radios, one-radio]
          - [takeover-on-border-group-as-lrbg, takeover-on-max-safe-front-end]
      - id: "3.10.2"
        title:
          pl: Przekazanie RBC – RBC (handover) w przebiegu ze szlaku na stację
          en: RBC handover on a route from the open line into a station
        functions: [handover, train-category]
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [takeover-on-border-group-as-lrbg, takeover-on-max-safe-front-end]

  - id: esc-pl-l1ls
    title:
      pl: Testy ESC dla ETCS poziomu 1 z ograniczonym nadzorem
      en: ESC tests for ETCS level 1 Limited Supervision
    publisher: PKP Polskie Linie Kolejowe S.A.
    esc-type: ESC-PL-02-L1LS
    venue:
      pl: Wyłącznie w terenie, na odcinku linii, którego dotyczy ten typ ESC (rozdział 4).
      en: In the field only, on the stretch of line that this ESC type belongs to (section 4).
    card-version: "1.0"
    baseline: 3 (SRS 3.3.0)
    cards:
      - id: "3.1"
        title:
          pl: Wczytanie zmiennych narodowych
          en: Loading the national values
        functions: [national-values]
        steps: [1]
        start: [L0/UN, NTC/SN]
        start-speed: { pl: 0 km/h, en: 0 km/h }
        end: [L0/UN, NTC/SN]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "3.2"
        title:
          pl: Wjazd do obszaru ETCS poziomu 1 LS
          en: Entry into the level 1 LS area
        functions: [level-transitions, mode-profiles]
        steps: [1, 2, 3]
        start: [L0/UN, NTC/SN]
        start-speed: { pl: według rozkładu jazdy, en: as timetabled }
        end: [L1/LS]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "3.3"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 1 LS
          en: Exit from the level 1 LS area
        functions: [level-transitions]
        steps: [1, 2, 3]
        start: [L1/LS]
        start-speed: { pl: według rozkładu jazdy, en: as timetabled }
        end: [L0/UN, NTC/SN]
        end-speed: { pl: według wskazań semafora, en: as the signal shows }
        alternatives:
          - [L0/UN, NTC/SN]
          - [request-before-border, request-at-border]
      - id: "3.4"
        title:
          pl: Wyjazd na tor w kierunku przeciwnym do zasadniczego
          en: Departure onto the track for the opposite direction
        functions: [texts]
        steps: [1, 2]
        start: [L1/LS]
        start-speed: { pl: 0 lub według wskazań semafora, en: "0, or as the signal shows" }
        end: [L1/LS]
        end-speed: { pl: według wskazań semafora, en: as the signal shows }
        alternatives:
          - [standing, moving]
      - id: "3.5"
        title:
          pl: Wyjazd ze stacji na sygnał zastępczy na szlak z blokadą półsamoczynną, w trybie OS
          en: Departure on a substitute signal onto a line with semi-automatic block, in mode OS
        functions: [mode-profiles]
        steps: [1, 2, 3]
        start: [L1/LS]
        start-speed: { pl: 0 lub według wskazań semafora, en: "0, or as the signal shows" }
        end: [L1/OS]
        end-speed: { pl: 40 km/h, en: 40 km/h }
        alternatives:
          - [standing, moving]
      - id: "3.6"
        title:
          pl: Wjazd na stację na sygnał zastępczy, w trybie OS
          en: Entry into a station on a substitute signal, in mode OS
        functions: [mode-profiles]
        steps: [1, 2, 3]
        start: [L1/LS]
        start-speed: { pl: 40 km/h, en: 40 km/h }
        end: [L1/OS]
        end-speed: { pl: 40 km/h, en: 40 km/h }
        alternatives:
          - [standing, moving]
      - id: "3.7"
        title:
          pl: Minięcie semafora wjazdowego z sygnałem S1 na rozkaz pisemny
          en: Passing an entry signal at S1 on a written order
        functions: [override]
        steps: [1, 2]
        start: [L1/LS]
        start-speed: { pl: 0 km/h, en: 0 km/h }
        end: [L1/SR]
        end-speed: { pl: 40 km/h, en: 40 km/h }
      - id: "3.8"
        title:
          pl: Przejechanie za semafor stacyjny z sygnałem S1 w trybie LS
          en: Passing a station signal at S1 in mode LS
        functions: [trip]
        steps: [1]
        start: [L1/LS]
        start-speed: { pl: 40 km/h, en: 40 km/h }
        end: [L1/TR]
        end-speed: { pl: 0 km/h, en: 0 km/h }
      - id: "3.9"
        title:
          pl: Jazda w trybie SH w obszarze ETCS poziomu 1
          en: Running in mode SH in the level 1 area
        functions: [shunting]
        steps: [2, 3]
        start: [L0/UN, NTC/SN, L1/SR, L1/FS, L1/LS]
        start-speed: { pl: 0 km/h, en: 0 km/h }
        end: [L1/SH]
        alternatives:
          - [L0/UN, NTC/SN, L1/SR, L1/FS, L1/LS]

  - id: subset-076
    title:
      pl: "Subset-076-5-2, funkcja 5070300: jazda manewrowa nakazana od dalszego miejsca"
      en: "Subset-076-5-2, feature 5070300: shunting ordered for a place ahead"
    publisher: European Union Agency for Railways
    version: 3.2.0 (2017-03-31)
    venue:
      pl: Dokument nie wskazuje miejsca. Bada same urządzenia pokładowe, na ich interfejsach.
      en: The document names no place. It tests the on-board equipment alone, at its interfaces.
    card-version: 3.2.0
    baseline: 3 (SRS 3.4.0)
    cards:
      - id: "5070300.1"
        title:
          pl: Początek obszaru SH jest EoA; maszynista potwierdza z opóźnieniem
          en: The start of the SH area is the EOA; the driver acknowledges late
        functions: [shunting]
        section: { pl: przypadek testowy 1, en: test case 1 }
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]
        start: [L1/FS, L1/OS, L2/FS, L2/OS, L3/FS, L3/OS]
        start-speed: { pl: poniżej prędkości trybu SH, en: below the speed of mode SH }
        end: [L1/SH, L2/SH, L3/SH]
        alternatives:
          - [L1, L2, L3]
          - [FS, OS]
          - [national-sh-speed, mode-profile-sh-speed]
        every-combination: true
      - id: "5070300.2"
        title:
          pl: Początek obszaru SH jest EoA i SvL; maszynista nie potwierdza
          en: The start of the SH area is the EOA and the SvL; the driver does not acknowledge
        functions: [shunting]
        section: { pl: przypadek testowy 2, en: test case 2 }
        steps: [1, 2, 3, 4, 5, 6, 7]
        start: [L1/FS, L1/OS, L2/FS, L2/OS, L3/FS, L3/OS]
        start-speed: { pl: poniżej prędkości trybu SH, en: below the speed of mode SH }
        end: [L1/FS, L1/OS, L2/FS, L2/OS, L3/FS, L3/OS]
        alternatives:
          - [L1, L2, L3]
          - [FS, OS]
          - [national-sh-speed, mode-profile-sh-speed]
        every-combination: true
      - id: "5070300.3"
        title:
          pl: Żądanie potwierdzenia trybu SH nie znika, gdy pociąg przyspiesza
          en: The request to acknowledge SH stays when the train speeds up
        functions: [shunting]
        section: { pl: przypadek testowy 3, en: test case 3 }
        steps: [1, 2, 3, 4, 5]
        start: [L1/FS, L1/OS, L1/LS, L2/FS, L2/OS, L2/LS, L3/FS, L3/OS, L3/LS]
        start-speed: { pl: poniżej prędkości trybu SH, en: below the speed of mode SH }
        end: [L1/FS, L1/OS, L1/LS, L2/FS, L2/OS, L2/LS, L3/FS, L3/OS, L3/LS]
        alternatives:
          - [L1, L2, L3]
          - [FS, OS, LS]
          - [national-sh-speed, mode-profile-sh-speed]
        every-combination: true
      - id: "5070300.4"
        title:
          pl: Potwierdzenie trybu SH bez sesji z RBC
          en: Mode SH is acknowledged with no session with the RBC
        functions: [shunting, sessions]
        section: { pl: przypadek testowy 4, en: test case 4 }
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS, L2/OS, L2/LS, L3/FS, L3/OS, L3/LS]
        start-speed: { pl: poniżej prędkości trybu SH, en: below the speed of mode SH }
        end: [L2/SH, L3/SH]
        alternatives:
          - [L2, L3]
          - [FS, OS, LS]
          - [national-sh-speed, mode-profile-sh-speed]
        every-combination: true

  - id: utk
    title:
      pl: Próby eksploatacyjne urządzeń przytorowych ETCS i GSM-R we współpracy z pokładowymi
      en: Operational trials of ETCS and GSM-R trackside working with on-board equipment
    publisher: Urząd Transportu Kolejowego
    venue:
      pl: Dokument nie ma rozdziału o miejscu prób. Opisuje próby eksploatacyjne pojazdu na sprawdzanej linii.
      en: The document has no section on the place. It describes operational trials of a vehicle on the line under test.
    cards:
      - id: "1.1"
        title:
          pl: Uruchomienie pojazdu w obszarze ETCS poziomu 1
          en: Starting a vehicle up in a level 1 area
        functions: [start-of-mission]
        steps: [1, 2, 3]
        start: [L1/SB]
        end: [L1/FS]
      - id: "1.2"
        title:
          pl: Wjazd do obszaru ETCS poziomu 1 z poziomu 0 lub STM SHP
          en: Entry into a level 1 area from level 0 or STM SHP
        functions: [level-transitions]
        steps: [1, 2]
        start: [L0/UN, NTC/SN]
        end: [L1/FS]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "1.3"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 1
          en: Exit from a level 1 area
        functions: [level-transitions]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L0/UN, NTC/SN]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "1.3.1"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 1 w trybie NL lub SL
          en: Exit from a level 1 area in mode NL or SL
        functions: [level-transitions]
        steps: [1]
        start: [L1/NL, L1/SL]
        end: [L0/NL, L0/SL, NTC/NL, NTC/SL]
        alternatives:
          - [NL, SL]
          - [L0, NTC]
      - id: "1.3.2"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 1 bez potwierdzenia przez maszynistę
          en: Exit from a level 1 area with no acknowledgement by the driver
        functions: [level-transitions]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L0/UN]
      - id: "1.4.1"
        title:
          pl: Kontrola prędkości w poziomie 1
          en: Speed supervision in level 1
        functions: [speed-supervision]
        steps: [1, 2]
        start: [L1/FS]
        end: [L1/FS]
      - id: "1.4.2"
        title:
          pl: Kontrola długości pojazdu w poziomie 1
          en: Train length supervision in level 1
        functions: [train-length]
        steps: [1]
        start: [L1/FS]
        end: [L1/FS]
      - id: "1.5"
        title:
          pl: Minięcie końca zezwolenia na jazdę
          en: Passing the end of the movement authority
        functions: [trip]
        steps: [1, 2, 3, 4]
        start: [L1/FS]
        end: [L1/SR]
      - id: "1.6"
        title:
          pl: Wyjazd z posterunku na sygnał zastępczy w poziomie 1
          en: Departure from a station on a substitute signal in level 1
        functions: [mode-profiles]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L1/FS]
        alternatives:
          - [next-block-signal, next-entry-signal]
      - id: "1.7"
        title:
          pl: Wjazd na posterunek na sygnał zastępczy w poziomie 1
          en: Entry into a station on a substitute signal in level 1
        functions: [mode-profiles]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L1/FS]
      - id: "1.8"
        title:
          pl: Wyjazd z posterunku na rozkaz pisemny w poziomie 1
          en: Departure from a station on a written order in level 1
        functions: [override]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L1/FS]
        alternatives:
          - [next-block-signal, next-entry-signal]
      - id: "1.9"
        title:
          pl: Wjazd na posterunek na rozkaz pisemny w poziomie 1
          en: Entry into a station on a written order in level 1
        functions: [override]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L1/FS]
      - id: "1.10"
        title:
          pl: Minięcie semafora blokady samoczynnej z sygnałem Stój
          en: Passing an automatic block signal at stop
        functions: [mode-profiles]
        steps: [1, 2]
        start: [L1/FS]
        end: [L1/FS]
        alternatives:
          - [next-block-signal, next-entry-signal]
      - id: "1.11.1"
        title:
          pl: Usterka eurobalisy na szlaku, jazda w kierunku nominalnym
          en: Balise fault on the open line, running in the nominal direction
        functions: [linking]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L1/SR]
      - id: "1.11.2"
        title:
          pl: Usterka eurobalisy na szlaku, jazda w kierunku przeciwnym do nominalnego
          en: Balise fault on the open line, running against the nominal direction
        functions: [linking]
        steps: [1]
        start: [L1/FS]
        end: [L1/FS]
      - id: "1.11.3"
        title:
          pl: Usterka eurobalisy na stacji
          en: Balise fault in a station
        functions: [linking]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L1/SR]
      - id: "1.12"
        title:
          pl: Telegram tekstowy z balisy
          en: Display of a text from a balise
        functions: [texts]
        steps: [1]
        start: [L1/FS]
        end: [L1/FS]
        alternatives:
          - [time-limit, distance-limit]
      - id: "1.12.1"
        title:
          pl: Telegram tekstowy wymagający potwierdzenia
          en: Display of a text that must be acknowledged
        functions: [texts]
        steps: [1]
        start: [L1/FS]
        end: [L1/FS]
        alternatives:
          - [time-limit, distance-limit]
          - [brake, no-brake]
      - id: "2.1.1"
        title:
          pl: Nawiązanie komunikacji z RBC poza obszarem ETCS poziomu 2
          en: Opening a session with the RBC outside the level 2 area
        functions: [sessions]
        steps: [1, 2]
        start: [L0/UN, NTC/SN]
        end: [L0/UN, NTC/SN]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "2.1.2"
        title:
          pl: Nawiązanie komunikacji z RBC w obszarze ETCS poziomu 2
          en: Opening a session with the RBC inside the level 2 area
        functions: [sessions]
        steps: [1]
        start: [L2/SB]
        end: [L2/SB]
      - id: "2.2"
        title:
          pl: Uruchomienie pojazdu w obszarze ETCS poziomu 2
          en: Starting a vehicle up in a level 2 area
        functions: [start-of-mission]
        steps: [1, 2, 3, 4]
        start: [L2/SB]
        end: [L2/FS]
        alternatives:
          - [wariant-1, wariant-2]
      - id: "2.3"
        title:
          pl: Wjazd do obszaru ETCS poziomu 2 z poziomu 0 lub STM SHP
          en: Entry into a level 2 area from level 0 or STM SHP
        functions: [level-transitions]
        steps: [1, 2, 3]
        start: [L0/UN, NTC/SN]
        end: [L2/FS]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "2.4"
        title:
          pl: Przejazd z obszaru ETCS poziomu 1 do obszaru poziomu 2
          en: From a level 1 area into a level 2 area
        functions: [level-transitions]
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L2/FS]
      - id: "2.5"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 2
          en: Exit from a level 2 area
        functions: [level-transitions]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L0/UN, NTC/SN]
        alternatives:
          - [L0/UN, NTC/SN]
      - id: "2.5.1"
        title:
          pl: Wyjazd z obszaru ETCS poziomu 2 w trybie NL lub SL
          en: Exit from a level 2 area in mode NL or SL
        functions: [level-transitions]
        steps: [1]
        start: [L2/NL, L2/SL]
        end: [L0/NL, L0/SL, NTC/NL, NTC/SL]
        alternatives:
          - [NL, SL]
          - [L0, NTC]
      - id: "2.6"
        title:
          pl: Przejazd z obszaru ETCS poziomu 2 do obszaru poziomu 1
          en: From a level 2 area into a level 1 area
        functions: [level-transitions]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L1/FS]
      - id: "2.7.1"
        title:
          pl: Kontrola prędkości w poziomie 2
          en: Speed supervision in level 2
        functions: [speed-supervision]
        steps: [1, 2]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.7.2"
        title:
          pl: Kontrola długości pojazdu w poziomie 2
          en: Train length supervision in level 2
        functions: [train-length]
        steps: [1]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.8"
        title:
          pl: Rozszerzenie zezwolenia na jazdę
          en: Extension of the movement authority
        functions: [movement-authority]
        steps: [1, 2]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.9.1"
        title:
          pl: Niemożliwe zatrzymanie przed końcem zezwolenia na jazdę
          en: Stopping before the end of authority is not possible
        functions: [emergency-stops, trip]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L2/SR]
      - id: "2.9.2"
        title:
          pl: Możliwe zatrzymanie przed końcem zezwolenia na jazdę
          en: Stopping before the end of authority is possible
        functions: [emergency-stops]
        steps: [1, 2, 3]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.10"
        title:
          pl: Skrócenie zezwolenia na jazdę
          en: Shortening of the movement authority
        functions: [movement-authority]
        steps: [1, 2]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [emergency-brake, no-emergency-brake]
      - id: "2.11"
        title:
          pl: Wyjazd z posterunku na sygnał zastępczy w poziomie 2
          en: Departure from a station on a substitute signal in level 2
        functions: [override]
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [wariant-1, wariant-2]
          - [next-block-signal, next-entry-signal]
      - id: "2.12"
        title:
          pl: Wjazd na posterunek na sygnał zastępczy w poziomie 2
          en: Entry into a station on a substitute signal in level 2
        functions: [override]
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.13"
        title:
          pl: Wyjazd z posterunku na rozkaz pisemny w poziomie 2
          en: Departure from a station on a written order in level 2
        functions: [override]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.14"
        title:
          pl: Wjazd na posterunek na rozkaz pisemny w poziomie 2
          en: Entry into a station on a written order in level 2
        functions: [override]
        steps: [1, 2, 3, 4]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.15"
        title:
          pl: Minięcie semafora blokady samoczynnej z sygnałem Stój przy uszkodzonych żarówkach
          en: Passing an automatic block signal at stop whose lamps have failed
        functions: [movement-authority]
        steps: [1]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.16"
        title:
          pl: Ręczny wybór trybu SH przez maszynistę
          en: Mode SH selected by the driver
        functions: [shunting]
        steps: [1, 2, 3]
        start: [L2/SB]
        end: [L2/SH]
      - id: "2.17"
        title:
          pl: Tymczasowe ograniczenia prędkości
          en: Temporary speed restrictions
        functions: [temporary-restrictions]
        steps: [1, 2, 3]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.18"
        title:
          pl: Usterka RBC
          en: Failure of the RBC
        functions: [radio-supervision]
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS]
        end: [L2/SR, NTC/SN, L0/UN]
        alternatives:
          - [override, NTC/SN, L0/UN]
      - id: "2.19"
        title:
          pl: Usterka transmisji radiowej GSM-R
          en: Failure of GSM-R transmission
        functions: [radio-supervision]
        steps: [1, 2, 3, 4, 5]
        start: [L2/FS]
        end: [NTC/SN, L0/UN]
        alternatives:
          - [NTC/SN, L0/UN]
      - id: "2.20"
        title:
          pl: Usterka eurobalisy w poziomie 2
          en: Balise fault in level 2
        functions: [linking]
        steps: [1, 2, 3]
        start: [L2/FS]
        end: [L2/FS]
      - id: "2.21.1"
        title:
          pl: Telegram tekstowy z balisy, bez potwierdzenia
          en: A text from a balise that needs no acknowledgement
        functions: [texts]
        steps: [1]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [time-limit, distance-limit]
      - id: "2.21.2"
        title:
          pl: Telegram tekstowy z RBC, bez potwierdzenia
          en: A text from the RBC that needs no acknowledgement
        functions: [texts]
        steps: [1]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [time-limit, distance-limit]
      - id: "2.22.1"
        title:
          pl: Telegram tekstowy z balisy wymagający potwierdzenia
          en: A text from a balise that must be acknowledged
        functions: [texts]
        steps: [1]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [time-limit, distance-limit]
          - [brake, no-brake]
      - id: "2.22.2"
        title:
          pl: Telegram tekstowy z RBC wymagający potwierdzenia
          en: A text from the RBC that must be acknowledged
        functions: [texts]
        steps: [1]
        start: [L2/FS]
        end: [L2/FS]
        alternatives:
          - [time-limit, distance-limit]
          - [brake, no-brake]
      - id: "3.1"
        title:
          pl: Poziom pokrycia sygnałem GSM-R
          en: GSM-R coverage level
        binding:
          pl: EIRENE SRS i EIRENE FRS
          en: EIRENE SRS and EIRENE FRS
        steps: [1, 2, 3, 4]
        alternatives:
          - [wariant-1, wariant-2, wariant-3, wariant-4]
      - id: "3.2"
        title:
          pl: Jakość pokrycia sygnałem GSM-R
          en: GSM-R coverage quality
        binding:
          pl: UIC, GSM-R Procurement & Implementation Guide, rozdział 10.2
          en: UIC, GSM-R Procurement & Implementation Guide, section 10.2
        steps: [1, 2, 3, 4, 5]
      - id: "3.3"
        title:
          pl: Jakość usług GSM-R
          en: GSM-R quality of service
        binding:
          pl: UIC O-2475 3.0, ERTMS/GSM-R Quality of Service Test Specification
          en: UIC O-2475 3.0, ERTMS/GSM-R Quality of Service Test Specification
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
      - id: "3.4"
        title:
          pl: Funkcje sieci GSM-R
          en: GSM-R network functions
        binding:
          pl: >-
            ERA, GSM-R Network Assessment Selected Test Cases, wersja 1.0 z 24.01.2013, punkt 1.1;
            DB Systel, IOT Test specifications for EIRENE networks, punkty 4.3 i 6.1.1
          en: >-
            ERA, GSM-R Network Assessment Selected Test Cases, version 1.0 of 2013-01-24, section 1.1;
            DB Systel, IOT Test specifications for EIRENE networks, sections 4.3 and 6.1.1
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9]
      - id: "3.5"
        title:
          pl: Funkcje radiotelefonu kabinowego
          en: Cab radio functions
        binding:
          pl: UIC O-3001 1.1.1, Cab Radio Functional Test Specification; zasady ergonomii CENELEC (wiersz 11)
          en: UIC O-3001 1.1.1, Cab Radio Functional Test Specification; the CENELEC ergonomic rules (row 11)
        steps: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
        alternatives:
          - [with-broadcast-calls, without-broadcast-calls]
      - id: "3.6"
        title:
          pl: Funkcje radiotelefonów przenośnych
          en: Handheld radio functions
        binding:
          pl: UIC O-2647, GPH/OPH Functional Tests & Validation
          en: UIC O-2647, GPH/OPH Functional Tests & Validation
        steps: [1, 2, 3, 4, 5, 6]
        alternatives:
          - [gph, oph, ops]
      - id: "3.7"
        title:
          pl: Funkcje terminali dyspozytorskich
          en: Dispatcher terminal functions
        binding:
          pl: >-
            Program prób eksploatacyjnych jednostki z art. 22g ustawy o transporcie kolejowym,
            w ramach dopuszczenia do eksploatacji według rozporządzenia 720
          en: >-
            The operational test programme of a body under article 22g of the Polish Rail Transport Act,
            as part of the approval for service under Regulation 720
        section: { pl: "ostatni punkt, z powtórzonym numerem 3.1", en: "the last section, which repeats the number 3.1" }
        steps: [1]

  - id: srs
    title:
      pl: Własne scenariusze do wymagań Subset-026
      en: Our own scenarios for requirements of Subset-026
    official: false
    baseline: 3 (SRS 3.4.0)

variants:
  acknowledgement: { pl: z potwierdzeniem, en: acknowledgement }
  announced-by-balise: { pl: zapowiedź z balisy, en: announced by balise }
  announced-by-rbc: { pl: zapowiedź z RBC, en: announced by RBC }
  brake: { pl: z hamowaniem, en: brake }
  dark-signal: { pl: ciemna tarcza, en: dark signal }
  distance-limit: { pl: ograniczenie drogi, en: distance limit }
  emergency-brake: { pl: z hamowaniem awaryjnym, en: emergency brake }
  eoa: { pl: koniec zezwolenia (EoA), en: end of authority (EoA) }
  gph: { pl: radiotelefon ogólnego przeznaczenia (GPH), en: general purpose handheld (GPH) }
  loa: { pl: granica zezwolenia (LoA), en: limit of authority (LoA) }
  ma-after-stopping: { pl: zezwolenie po zatrzymaniu, en: MA after stopping }
  ma-on-request: { pl: zezwolenie na żądanie, en: MA on request }
  ma-unsolicited: { pl: zezwolenie bez żądania, en: MA unsolicited }
  ma-while-moving: { pl: zezwolenie w czasie jazdy, en: MA while moving }
  mode-profile-sh-speed: { pl: prędkość SH z profilu trybu, en: mode profile SH speed }
  moving: { pl: w czasie jazdy, en: on the move }
  national-sh-speed: { pl: prędkość SH ze zmiennych narodowych, en: national SH speed }
  next-block-signal: { pl: następny jest semafor odstępowy, en: next block signal }
  next-entry-signal: { pl: następny jest semafor wjazdowy, en: next entry signal }
  no-acknowledgement: { pl: bez potwierdzenia, en: no acknowledgement }
  no-brake: { pl: bez hamowania, en: no brake }
  no-emergency-brake: { pl: bez hamowania awaryjnego, en: no emergency brake }
  one-radio: { pl: jeden terminal radiowy, en: one radio }
  oph: { pl: radiotelefon operacyjny (OPH), en: operational handheld (OPH) }
  ops: { pl: radiotelefon manewrowy (OPS), en: shunting handheld (OPS) }
  osp1: { pl: sygnał Osp1, en: aspect Osp1 }
  override: { pl: funkcja Pomiń, en: Override }
  request-at-border: { pl: żądanie potwierdzenia na granicy, en: request at the border }
  request-before-border: { pl: żądanie potwierdzenia przed granicą, en: request before the border }
  shortened-after-30-s: { pl: skrócenie po 30 s, en: shortened after 30 s }
  shortened-on-standstill-report: { pl: skrócenie po raporcie o postoju, en: shortened on standstill report }
  single-balise-group: { pl: grupa z jedną balisą, en: single-balise group }
  standing: { pl: z postoju, en: from standstill }
  substitute-signal: { pl: sygnał zastępczy, en: substitute signal }
  switch-at-announced-location: { pl: zmiana w zapowiedzianym miejscu, en: switch at announced location }
  switch-at-border-group: { pl: zmiana na granicznej grupie balis, en: switch at border group }
  takeover-on-border-group-as-lrbg: { pl: "przejęcie, gdy grupa graniczna jest LRBG", en: takeover on border group as LRBG }
  takeover-on-max-safe-front-end: { pl: przejęcie według maksymalnego bezpiecznego czoła, en: takeover on max safe front end }
  time-limit: { pl: ograniczenie czasu, en: time limit }
  train-moves: { pl: pociąg rusza, en: train moves }
  train-stays: { pl: pociąg stoi, en: train stays }
  two-balise-group: { pl: grupa z dwiema balisami, en: two-balise group }
  two-radios: { pl: dwa terminale radiowe, en: two radios }
  verbal-order: { pl: polecenie ustne, en: verbal order }
  wariant-1: { pl: wariant 1, en: variant 1 }
  wariant-2: { pl: wariant 2, en: variant 2 }
  wariant-3: { pl: wariant 3, en: variant 3 }
  wariant-4: { pl: wariant 4, en: variant 4 }
  with-broadcast-calls: { pl: z połączeniami rozsiewczymi, en: with broadcast calls }
  without-broadcast-calls: { pl: bez połączeń rozsiewczych, en: without broadcast calls }
  written-order: { pl: rozkaz pisemny, en: written order }
