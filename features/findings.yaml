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
