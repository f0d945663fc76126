@card:srs/4.10
Feature: 4.10 What happens to stored information
  A change of mode, a change of level (4.9) and a shorter MA (A.3.4) delete some data and leave other data.

  Background:
    Given the test takes place on line "LAB"

  @srs:4.10/gradient-profile @srs:4.10/ssp
  Scenario Outline: Mode SR deletes the track description, so one of the two profiles is not enough
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    And <action>
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode SR
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS

    Examples:
      | action                                                                                                                        |
      | the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)                |
      | the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1) |

  @srs:4.10/ma
  Scenario: Mode SR deletes the MA, so a track description alone is not enough
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits message 24
    Then for 3 s the DMI shows mode SR
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS

  @srs:4.10/linking @srs:4.10/level-transition-order
  Scenario: Mode SR deletes the linking and the announced level transition
    Given balise group "G12" is missing from the track
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 41 (D_LEVELTR = 220 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And the DMI announces level 1
    When the driver selects Override
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    And the train is moved to km 1.25
    Then the DMI shows level 2 and mode FS
    And the DMI announces no level
    And in the whole test no brake is commanded

  @srs:4.10/tsr @srs:4.10/plain-text @srs:4.10/adhesion-factor-from-driver @srs:4.10/national-values
  @srs:4.7.2/out-adhesion-factor-slippery-rail
  Scenario: A restriction, a text and the adhesion outlast mode SR; only the national values outlast mode SH
    Given national value Q_NVDRIVER_ADHES is 1
    And national value V_NVSTFF is 25
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And balise group "G12" sends packet 72 (X_TEXT = "Test")
    And train 5310 stands at km 1.1, in level 1, in mode FS
    And the train is moved to km 1.22
    And the driver sets the adhesion: slippery rail
    When the driver selects Override
    Then the on-board supervises the permitted speed 20 km/h
    And the DMI shows the text "Test"
    And the DMI shows the slippery rail symbol
    When the driver selects Shunting
    And the driver selects Exit Shunting
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    Then the on-board supervises the permitted speed 25 km/h
    And the DMI does not show the text "Test"
    And the DMI shows no slippery rail symbol

  @srs:4.10/train-data @srs:4.10/level @srs:4.10/driver-id @srs:4.10/train-running-number @srs:5.4.3.2/D2.1 @srs:5.4.3.2/D3.2
  @srs:5.12.2.4
  Scenario: After mode SB the driver ID, the Train Data and the number must be revalidated, but not the level
    Given train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver closes the desk
    And the driver opens the desk
    Then the DMI waits for the entry of: Driver ID
    When the driver enters the driver ID
    Then the DMI waits for the entry of: Train Data
    And the DMI does not offer Start
    When the driver enters the Train Data
    Then the DMI waits for the entry of: Train running number
    When the driver enters the train running number
    Then the DMI offers Start

  @srs:4.10/unconditional-emergency-stop @srs:5.8.3.4
  Scenario: Override deletes an emergency stop that was not revoked
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    When the driver selects Override
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS

  @srs:4.10/reversing-area
  Scenario: Mode SR deletes the reversing area
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC prepares packet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 200 m)
    And the RBC transmits packet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    And the DMI shows the reversing permitted symbol
    When the driver selects Override
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS
    And the DMI shows no reversing permitted symbol

  @srs:4.9.1.3 @srs:4.9.1.4
  Scenario: Level 1 deletes the position report parameters, and leaves the MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And within 7 s the train sends the RBC a position report
    When the driver selects level 1
    And the driver selects level 2
    Then the DMI shows level 2 and mode FS
    And the DMI shows an MA that ends at km 3.5
    When 1 s go by
    Then for 13 s the train does not send the RBC a position report
    And the train has a session with the RBC

  @srs:A.3.4.1.2.b @srs:A.3.4/note-1 @srs:A.3.4/gradient-profile.a @srs:A.3.4/ssp.a @srs:A.3.4/level-transition-order.a
  Scenario Outline: A shorter MA deletes the track description beyond the new SvL, and leaves the level announcement
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 41 (D_LEVELTR = 2000 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    And <action>
    And the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    Then the DMI shows an MA that ends at km 2.0
    And the DMI announces level 1
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    Then the DMI shows an MA that ends at km 2.5

    Examples:
      | action                                                                                                                        |
      | the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)                |
      | the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1) |

  @srs:4.10/axle-load-speed-profile @srs:4.10/route-suitability-data @srs:4.10/level-crossing @srs:4.10/track-conditions
  @srs:4.10/horn-and-stopping-areas
  Scenario Outline: Mode SR deletes the rest of the track description too
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When <order>
    Then <first>
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI shows mode FS
    And <second>

    Examples:
      | order                                                                                                                    | first                                            | second                                                |
      | the RBC transmits packet 51 (D_AXLELOAD = 0 m; L_AXLELOAD = 500 m; Q_FRONT = 1; M_AXLELOADCAT = 0; V_AXLELOAD = 50 km/h) | the DMI shows the permitted speed 50 km/h        | the DMI shows the permitted speed 120 km/h            |
      | the RBC transmits packet 70 (D_SUITABILITY = 500 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)                                | the DMI shows the distance to a target at km 1.5 | the DMI shows the permitted speed 120 km/h            |
      | the RBC transmits packet 88 (NID_LX = 1; D_LX = 500 m; L_LX = 20 m; V_LX = 20 km/h)                                      | the DMI shows the distance to a target at km 1.5 | the DMI shows the permitted speed 120 km/h            |
      | the RBC transmits packet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 200 m; M_TRACKCOND = 5)                                   | the DMI shows the track condition: air tightness | the DMI leaves out the track condition: air tightness |
      | the RBC transmits packet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 200 m; M_TRACKCOND = 2)                                   | the DMI shows the track condition: sound horn    | the DMI leaves out the track condition: sound horn    |

  @srs:4.10/reversing-supervision
  Scenario: Mode SR deletes the reversing distance and speed, so a new area alone is not enough
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 200 m)
    And the RBC transmits packet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    Then the DMI shows the reversing permitted symbol
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 200 m)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS
    And the DMI shows no reversing permitted symbol

  @srs:A.3.4/reversing-area.a
  Scenario: A shorter MA cuts a reversing area at the new SvL
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 300 m)
    And the RBC transmits packet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 150 m)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows the reversing permitted symbol
    When the train is moved to km 1.17
    Then the DMI shows no reversing permitted symbol

  @srs:A.3.4.1.2.k @srs:A.3.4/train-data.k @srs:5.4.3.2.1
  Scenario: Closing the desk during Start of Mission ends its request, and the Train Data must be revalidated
    Given train 5310 stands at km 0.975, in level 1, in mode SB
    When the driver selects Start
    Then the DMI asks to acknowledge mode SR
    When the driver closes the desk
    Then the DMI is blank
    When the driver opens the desk
    Then the DMI shows mode SB
    And the DMI asks for no acknowledgement
    When the driver signs on in level 1
    Then the DMI offers Train Data
    And the DMI does not offer Start

  @srs:4.10/level-transition-order @srs:4.10/note-2 @srs:4.4.20.1.11
  Scenario: A level order from passive shunting is carried out when shunting has ended
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.15, in level 1, in mode SH
    When the vehicle signals passive shunting
    And the driver selects Maintain Shunting
    And 2 s go by
    And the driver closes the desk
    Then by the JRU the on-board is in level 1, in mode PS
    When the train is moved to km 1.22
    And the driver opens the desk
    Then the DMI shows level 1 and mode SH
    When the driver selects Exit Shunting
    Then by the JRU the on-board is in level 0, in mode SB

  @srs:4.10/level-transition-order @srs:4.10/note-1
  Scenario Outline: A level order from shunting is carried out in mode NL, and an announcement from mode FS is not
    Given <order>
    And train 5310 stands at km 1.19, in level 1, in mode <mode>
    When the train is moved to km 1.22
    And the vehicle signals non-leading
    And the driver selects Non-Leading
    Then the DMI shows mode NL
    When the train is moved to km 1.27
    Then the DMI shows level <level> and mode NL

    Examples:
      | order                                                                                    | mode | level |
      | balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)  | SH   | 0     |
      | balise group "G12" sends packet 41 (D_LEVELTR = 50 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m) | FS   | 1     |

  @srs:A.3.4/tsr.a @srs:A.3.4/plain-text-location-based.a @srs:A.3.4/reversing-area.a @srs:A.3.4/note-8
  Scenario: Beyond the new SvL a temporary restriction stays, while a text and a reversing area go
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC prepares packet 65 (NID_TSR = 130; D_TSR = 150 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And the RBC prepares packet 138 (D_STARTREVERSE = 150 m; L_REVERSEAREA = 200 m)
    And the RBC prepares packet 139 (D_REVERSE = 300 m; V_REVERSE = 20 km/h)
    And the RBC transmits packet 72 (D_TEXTDISPLAY = 120 m; X_TEXT = "120 m")
    And the RBC transmits packet 72 (D_TEXTDISPLAY = 150 m; X_TEXT = "150 m")
    When the RBC transmits packet 15 (L_ENDSECTION = 140 m)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    And the train is moved to km 1.18
    Then the on-board supervises the permitted speed 20 km/h
    And the DMI shows the text "120 m"
    And the DMI does not show the text "150 m"
    And the DMI shows no reversing permitted symbol
