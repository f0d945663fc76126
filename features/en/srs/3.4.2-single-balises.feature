@card:srs/3.4.2
Feature: 3.4.2 The orientation of a single balise
  A single balise has no orientation of its own. Linking or the RBC gives it one; until then directional data are rejected.
  NID_LRBG = 16367626 is group A at km 1.0.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.4.2.3.3.1 @srs:3.4.2.3.3.2 @srs:3.4.2.3.3.6 @srs:3.6.3.1.4 @srs:4.8.4/assignment-of-coordinate-system
  Scenario Outline: The train reports with two groups until the RBC assigns an orientation: Q_ORIENTATION = <Q_ORIENTATION>
    Given the number of balises in group "G12" is 1
    And train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the train is moved to km 1.22
    Then the train sends the RBC a position report (packet 1; LRBG "G12"; NID_PRVLRBG = 16367626; Q_DIRLRBG = 1)
    When the RBC transmits packet 72 (Q_DIR = <Q_ORIENTATION>; X_TEXT = "1")
    Then the DMI does not show the text "1"
    When the RBC transmits message 45 (Q_ORIENTATION = <Q_ORIENTATION>)
    And the RBC transmits packet 72 (Q_DIR = <Q_ORIENTATION>; X_TEXT = "2")
    Then the DMI shows the text "2"
    When the RBC transmits packet 58 (Q_DIR = 2; T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 0)
    Then the train sends the RBC a position report (packet 0; Q_DIRLRBG = <Q_ORIENTATION>)

    Examples:
      | Q_ORIENTATION |
      | 0             |
      | 1             |

  @srs:3.4.2.3.3.7 @srs:3.4.2.3.3.8
  Scenario: An orientation is rejected for a balise that was reported with two different groups before it
    Given the number of balises in group "G12" is 1
    And balise group "G14" lies at km 1.25
    And train 5310 stands at km 1.18, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the vehicle signals non-leading
    And the driver selects Non-Leading
    Then the DMI shows mode NL
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 1)
    And the train is moved to km 1.28
    And the train is moved to km 1.19
    Then the train sends the RBC a position report (packet 1; LRBG "G12")
    When the RBC transmits message 45 (Q_ORIENTATION = 1)
    Then for 13 s the train does not send the RBC a position report (packet 0)
    When the vehicle signals no non-leading
    Then the train sends the RBC End of Mission (packet 1)

  # The linking puts the balise 240 m beyond group A, 40 m more than the odometer does.
  @srs:3.4.2.3.2.2 @srs:3.6.4.2.3 @srs:3.6.4.3.a @srs:4.8.1.6
  Scenario: Linking that comes after the balise was passed gives it an orientation, an accuracy and a place
    Given the number of balises in group "G12" is 1
    And train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the train is moved to km 1.22
    Then the train sends the RBC a position report (packet 1)
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 5 (D_LINK = 240 m; NID_BG = 12; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    And the RBC prepares packet 15 (L_ENDSECTION = 1000 m)
    And the RBC transmits message 3 (NID_LRBG = 16367626)
    Then the train sends the RBC a position report (mode FS; packet 0; Q_DIRLRBG = 1)
    And the DMI shows an MA that ends at km 1.96
    When the RBC transmits packet 65 (NID_TSR = 1; D_TSR = 70 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Then the DMI shows the permitted speed 30 km/h

  @srs:3.6.3.1.4 @srs:3.6.3.2.5
  Scenario Outline: A location reference cannot be shifted from a balise with no orientation: D_REF = <D_REF> m
    Given the number of balises in group "G12" is 1
    And train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the train is moved to km 1.22
    Then the train sends the RBC a position report (packet 1)
    When the RBC prepares packet 21 (Q_DIR = 2; D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    And the RBC prepares packet 27 (Q_DIR = 2; D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And the RBC prepares packet 15 (Q_DIR = 2; L_ENDSECTION = 1000 m)
    And the RBC transmits message 33 (D_REF = <D_REF> m)
    Then the DMI shows mode <mode>

    Examples:
      | D_REF | mode |
      | 0     | FS   |
      | 10    | SR   |

  @srs:3.4.2.3.2.1 @srs:3.4.2.3.2.2
  Scenario: Linking gives a single balise its orientation in mode SR too
    Given the number of balises in group "G14" is 1
    And balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise group "G14" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 300 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the train is moved to km 1.42
    Then the on-board supervises the permitted speed 20 km/h
