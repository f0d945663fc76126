@card:srs/3.8.4
Feature: 3.8.4 The timers of an MA
  A section, the end section, the overlap and the speed at an LOA may each have a time-out, after which the on-board restricts the MA itself.
  The train runs at 40 km/h, which is some 11 m/s.

  Background:
    Given the test takes place on line "LAB"

  # The train passes the eight balises in 1.9 s, and the time runs from the first.
  @srs:3.8.1.1.f.1 @srs:3.8.3.1 @srs:3.8.3.6 @srs:3.8.4.2.1 @srs:3.8.4.2.1.b @srs:3.8.4.2.2 @srs:3.8.4.2.2.a @srs:3.8.4.2.2.b @srs:3.8.4.2.2.c
  Scenario: When a section times out, the MA ends at its entry
    Given national value V_NVREL is 25
    And the number of balises in group "G12" is 8
    And balise group "G12" sends packet 12:
      | variable              | value    |
      | V_MAIN                | 120 km/h |
      | V_LOA                 | 80 km/h  |
      | L_SECTION             | 400 m    |
      | L_ENDSECTION          | 400 m    |
      | T_SECTIONTIMER        | 10 s     |
      | D_SECTIONTIMERSTOPLOC | 100 m    |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows an MA that ends at km 2.0
    And 8.1 s after the balise group was read the DMI shows an MA that ends at km 1.6
    And the DMI shows the target speed 0 km/h
    And the DMI shows the release speed 25 km/h

  # The RBC's clock lags by the radio delay of 0.3 s, so the time runs out after 9.7 s; counted from reception it would take 10.3 s.
  @srs:3.8.4.2.1.a
  Scenario: In level 2 a section timer runs from the time stamp of the message
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_SECTION = 600 m; L_ENDSECTION = 400 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Then for 9.3 s the DMI shows an MA that ends at km 2.0
    And within 0.8 s the DMI shows an MA that ends at km 1.6

  # The min safe front end passes km 1.35 13.6 s after the first balise.
  @srs:3.8.4.2.3
  Scenario Outline: A section timer stops at its stop location
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_SECTION = 50 m; L_ENDSECTION = 750 m; T_SECTIONTIMER = <time>; D_SECTIONTIMERSTOPLOC = 100 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train runs until it is at km 1.385
    Then the DMI shows mode <mode>

    Examples:
      | time | mode |
      | 13 s | TR   |
      | 16 s | FS   |

  # The max safe front end passes km 1.3 with the real one at km 1.295; 5 s later the train is at km 1.35.
  @srs:3.6.4.4.b @srs:3.8.1.1.f.2 @srs:3.8.4.1.1 @srs:3.8.4.1.2 @srs:3.8.4.1.2.a @srs:3.8.4.1.2.b
  Scenario: When the end section times out, the MA ends at the train
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; V_LOA = 80 km/h; L_ENDSECTION = 800 m; T_ENDTIMER = 5 s; D_ENDTIMERSTARTLOC = 700 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.335, the DMI shows an MA that ends at km 2.0
    And before the train is at km 1.353, the DMI shows the permitted speed 0 km/h
    And for 0.2 s the DMI shows the target speed 0 km/h

  # The max safe front end stands 116 m beyond the LRBG.
  @srs:3.8.4.1.3
  Scenario Outline: An end section timer whose start the train has already passed counts as run out
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = <D_ENDTIMERSTARTLOC>)
    Then the DMI shows an MA that ends at km <end>

    Examples:
      | D_ENDTIMERSTARTLOC | end |
      | 860 m              | 2.0 |
      | 888 m              | 1.1 |

  @srs:3.8.4.1.4
  Scenario: A new MA changes the end section time-out, but does not restart the timer
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 800 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = 700 m)
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 600 m; T_ENDTIMER = 15 s; D_ENDTIMERSTARTLOC = 700 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then until the train is at km 1.44, the DMI shows an MA that ends at km 2.0
    And before the train is at km 1.465, the DMI shows the permitted speed 0 km/h

  @srs:3.8.1.1.b @srs:3.8.4.3.1 @srs:3.8.4.3.1.b @srs:3.8.4.3.2 @srs:3.13.8.2.1.b @srs:3.13.9.4.4
  Scenario: When its time is up an LOA becomes an EOA, and only then has a release speed
    Given the number of balises in group "G12" is 8
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; V_LOA = 60 km/h; T_LOA = 10 s; L_ENDSECTION = 500 m; D_DP = 50 m; V_RELEASEDP = 20 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the target speed 60 km/h
    And the DMI shows no release speed
    And 8.1 s after the balise group was read the DMI shows the target speed 0 km/h
    And the DMI shows the release speed 20 km/h

  @srs:3.8.4.3.1.a
  Scenario: In level 2 the LOA timer runs from the time stamp of the message
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (V_LOA = 60 km/h; T_LOA = 10 s; L_ENDSECTION = 500 m)
    Then for 9.3 s the DMI shows the target speed 60 km/h
    And within 0.8 s the DMI shows the target speed 0 km/h

  @srs:3.8.1.1.d @srs:3.8.1.1.e @srs:3.8.4.4.1 @srs:3.8.4.4.2 @srs:3.8.4.4.2.b @srs:3.13.10.4.6
  Scenario: When the overlap times out, the release speed of the danger point applies
    Given balise group "G12" sends packet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 400 m     | 5 s  | 200 m | 35 km/h     |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.335, the DMI shows the release speed 35 km/h
    And before the train is at km 1.353, the DMI shows the release speed 15 km/h

  # A release speed calculated on board depends on how far beyond the EOA the SvL lies.
  @srs:3.8.4.4.2.a @srs:3.13.9.4.8
  Scenario: When the overlap times out, the SvL falls back to the danger point
    Given balise group "G12" sends packet 12:
      | V_MAIN   | L_ENDSECTION | D_DP  | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 100 m | calculated  | 400 m     | 5 s  | 250 m | calculated  |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.34, the DMI shows the release speed above 35 km/h
    And before the train is at km 1.36, the DMI shows the release speed below 20 km/h

  @srs:3.8.4.4.2.c
  Scenario: When the overlap times out, an LOA becomes an EOA
    Given balise group "G12" sends packet 12:
      | V_MAIN   | V_LOA   | L_ENDSECTION | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 60 km/h | 500 m        | 400 m     | 5 s  | 200 m | 35 km/h     |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.335, the DMI shows the target speed 60 km/h
    And before the train is at km 1.353, the DMI shows the target speed 0 km/h

  @srs:3.8.4.4.1 @srs:3.8.4.4.3
  Scenario Outline: A stop beyond the timer's start deletes the overlap, even one with no time-out
    Given balise group "G12" sends packet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL     | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 340 m     | infinite | 200 m | 35 km/h     |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the driver stops the train at km <stop>
    Then the DMI shows the release speed <release>

    Examples:
      | stop  | release |
      | 1.34  | 35 km/h |
      | 1.357 | 15 km/h |

  @srs:3.8.4.4.4
  Scenario: An overlap timer whose start the train has already passed counts as run out
    Given balise group "G12" sends packet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL  | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 495 m     | 100 s | 200 m | 35 km/h     |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the release speed 15 km/h

  # That is at km 1.31. An MA to km 1.28 is therefore a shortening, after which the description ends there.
  @srs:A.3.4.1.2.e @srs:A.3.4/note-10 @srs:A.3.4/note-11 @srs:A.3.4/ssp.e @srs:A.3.4/gradient-profile.e
  Scenario Outline: When the MA is cut to the train, the SvL and the track description end at the max safe front end
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.25, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (V_LOA = <V_LOA> km/h; L_ENDSECTION = 1000 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = 1000 m)
    Then the DMI shows an MA that ends at km 1.25
    When the RBC transmits packet 15 (L_ENDSECTION = 200 m)
    Then the DMI shows an MA that ends at km 1.25
    When the RBC transmits packet 15 (L_ENDSECTION = 80 m)
    Then the DMI shows an MA that ends at km 1.28
    When the RBC transmits packet 15 (L_ENDSECTION = 105 m)
    Then the DMI shows an MA that ends at km 1.28

    Examples:
      | V_LOA |
      | 0     |
      | 40    |

  @srs:3.8.4.1.3 @srs:4.10/ma
  Scenario: An end section timer does not outlast its MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m; T_ENDTIMER = 200 s; D_ENDTIMERSTARTLOC = 870 m)
    And the train is moved to km 1.14
    Then the DMI shows an MA that ends at km 2.0
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m; T_ENDTIMER = 200 s; D_ENDTIMERSTARTLOC = 870 m)
    Then the DMI shows an MA that ends at km 1.14

  @srs:3.8.4.4.5
  Scenario: A new MA changes the overlap time-out, but does not restart the timer
    Given balise group "G12" sends packet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL  | D_OL  | V_RELEASEOL |
      | 120 km/h | 700 m        | 50 m | 15 km/h     | 600 m     | 100 s | 200 m | 35 km/h     |
    And balise group "G14" sends packet 12:
      | V_MAIN   | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL |
      | 120 km/h | 500 m        | 50 m | 15 km/h     | 600 m     | 15 s | 200 m | 35 km/h     |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then until the train is at km 1.44, the DMI shows the release speed 35 km/h
    And before the train is at km 1.465, the DMI shows the release speed 15 km/h
