@card:srs/4.8
Feature: 4.8 Acceptance of received information
  The same information is accepted, rejected or kept for later, depending on the level, the mode and its source.

  Background:
    Given the test takes place on line "LAB"

  Scenario Outline: A text from a balise in level <level>, in mode <mode>
    Given balise group "G12" sends packet 72 (X_TEXT = "Test")
    And train 5310 stands at km 1.15, in level <level>, in mode <mode>
    When the train is moved to km 1.22
    Then <result>

    @srs:4.8.3/plain-text.balise @srs:4.8.4/plain-text @srs:4.7.2/out-plain-text
    Examples:
      | level | mode | result                                |
      | 0     | UN   | the DMI shows the text "Test"         |
      | 1     | NL   | the DMI shows the text "Test"         |
      | 2     | FS   | the DMI shows the text "Test"         |
      | 1     | SH   | the DMI does not show the text "Test" |

  Scenario Outline: A restriction from a balise in level <level>, in mode <mode>
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And train 5310 stands at km 1.15, in level <level>, in mode <mode>
    When the train is moved to km 1.22
    Then the on-board supervises the permitted speed <speed>

    @srs:4.8.3/tsr.balise @srs:4.8.4/tsr
    Examples:
      | level | mode | speed   |
      | 1     | SR   | 20 km/h |
      | 1     | SH   | 30 km/h |

  @srs:4.8.3/tsr.balise @srs:4.8.4/tsr @srs:4.4.10.1.3
  Scenario: A restriction from a balise in level 0, in mode UN
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And train 5310 runs at 20 km/h at km 1.15, in level 0, in mode UN
    When the driver pays no heed to speed limits
    And the train passes balise group "G12"
    Then the DMI shows the normal status
    When the driver brings the speed to 22 km/h
    Then the DMI shows the overspeed status

  Scenario Outline: An MA from a balise in level <level>
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 800 m)
    And train 5310 stands at km 1.15, in level <level>, in mode FS
    When the train is moved to km 1.22
    Then the DMI shows an MA that ends at km <place>

    @srs:4.8.3/ma.balise
    Examples:
      | level | place |
      | 1     | 2.0   |
      | 2     | 3.5   |

  @srs:4.8.3/note-4 @srs:4.8.3/ma.rbc
  Scenario: An MA that is longer than the track description is rejected
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2600 m)
    When the RBC transmits packet 15 (L_ENDSECTION = 3001 m)
    Then the DMI shows an MA that ends at km 3.6
    When the RBC transmits packet 15 (L_ENDSECTION = 2999 m)
    Then the DMI shows an MA that ends at km 4.0

  @srs:4.8.3/note-3 @srs:4.8.4/ack-train-data
  Scenario: An MA is rejected until the RBC has acknowledged the Train Data
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    When the driver enters the Train Data
    Then the train sends the RBC its Train Data
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km 3.5
    When the RBC transmits message 8
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km 2.0

  @srs:4.8.4/unconditional-emergency-stop @srs:4.6.2/SB-TR
  Scenario: An unconditional stop acts even in mode SB
    Given train 5310 stands at km 0.975, in level 2, in mode SB
    When the RBC transmits message 16 (NID_EM = 1)
    Then the DMI shows mode TR

  @srs:3.18.4.5.4 @srs:3.18.4.5.4.1 @srs:4.8.3/train-running-number.rbc @srs:4.8.4/train-running-number
  Scenario: A train running number from the RBC replaces the driver's
    # 305419896 is the digits 12345678 in binary-coded decimal.
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 140 (NID_OPERATIONAL = 305419896)
    Then the train does not send the RBC a position report (packet 5)
    When the signaller ends the RBC's session with train 5310
    And 6 s go by
    And the driver selects Override
    Then within 10 s the train sends the RBC a position report (packet 5; NID_OPERATIONAL = 305419896)

  @srs:4.8.5.1 @srs:4.8.5.3 @srs:4.8.5.5 @srs:4.8.3/note-2 @srs:4.8.3/plain-text.rbc @srs:5.10.3.1.4
  Scenario: The transition buffer keeps the last three messages until the border
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G12" sends packet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC from now on sends only what the test gives it
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And within 10 s the train has a session with the RBC
    When the RBC transmits packet 72 (X_TEXT = "1")
    And the RBC transmits packet 72 (X_TEXT = "2")
    And the RBC transmits packet 72 (X_TEXT = "3")
    And the RBC transmits packet 72 (X_TEXT = "4")
    And the train is moved to km 1.297
    Then the DMI shows level 1 and mode FS
    And the DMI does not show the text "4"
    When the train is moved to km 1.303
    Then the DMI shows level 2 and mode FS
    And the DMI shows an MA that ends at km 3.5
    And the DMI shows the text "2"
    And the DMI shows the text "3"
    And the DMI shows the text "4"
    And the DMI does not show the text "1"

  @srs:4.8.3/note-11
  Scenario: A conditional level order is rejected beside a level order in the same message
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And balise group "G12" sends packet 46 (M_LEVELTR = 0)
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.22
    Then the DMI shows level 1 and mode FS

  @srs:4.8.4/note-5 @srs:4.8.4/note-1 @srs:4.8.4/level-transition-order
  Scenario: In mode PT only an announcement of a level is accepted, and only once the exit from TR is recognised
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    And the RBC transmits packet 41 (D_LEVELTR = 900 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Then the DMI announces no level
    When the RBC transmits message 6
    And the RBC transmits packet 41 (D_LEVELTR = now; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Then the DMI shows level 2 and mode PT
    When the RBC transmits packet 41 (D_LEVELTR = 900 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Then the DMI announces level 1

  @srs:4.8.4/note-4 @srs:4.8.4/tsr
  Scenario: In mode SB a restriction is rejected until the Train Data are valid
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the driver closes the desk
    Then within 15 s the train has no session with the RBC
    When the RBC from now on sends only what the test gives it
    And the driver opens the desk
    And the driver enters the driver ID
    Then within 15 s the train sends the RBC a Start of Mission position report
    When the RBC transmits packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And 2 s go by
    And the driver enters all the data for a mission in level 2
    And the RBC transmits packet 65 (NID_TSR = 2; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And 2 s go by
    And the driver selects Override
    Then the DMI shows the Override active symbol
    And the on-board supervises the permitted speed 20 km/h

  @srs:4.8.5.5
  Scenario: What the transition buffer has released is not released again
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And the RBC from now on sends only what the test gives it
    And balise group "G12" sends packet 41 (D_LEVELTR = 60 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.22, in level 1, in mode FS
    Then within 15 s the train has a session with the RBC
    When the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    And the train is moved to km 1.27
    And the driver acknowledges the text
    Then the DMI does not show the text "Test"
    When the RBC transmits packet 41 (D_LEVELTR = now; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    Then for 3 s the DMI does not show the text "Test"

  @srs:4.8.5.5
  Scenario: What has waited for one level transition is not used again at the next
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And the RBC from now on sends only what the test gives it
    Then within 15 s the train has a session with the RBC
    When the RBC transmits packet 41 (D_LEVELTR = 60 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    Then the DMI announces level 2
    When the train is moved to km 1.27
    Then the DMI shows level 2 and mode FS
    And the DMI shows an MA that ends at km 2.7
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km 2.2
    When the RBC transmits packet 41 (D_LEVELTR = now; M_LEVELTR = 4; L_ACKLEVELTR = 0 m)
    Then the DMI shows level 3 and mode FS
    And the DMI shows an MA that ends at km 2.2

  Scenario Outline: The transition buffer is deleted before the border to level <level>
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G12" sends packet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC from now on sends only what the test gives it
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And within 10 s the train has a session with the RBC
    When the RBC transmits packet 72 (X_TEXT = "Test")
    And <event>
    And the train is moved to km 1.31
    Then the DMI shows level <level> and mode FS
    And the DMI does not show the text "Test"

    @srs:4.8.5.4.a @srs:4.8.5.4.c @srs:5.10.1.6
    Examples:
      | event                                                                              | level |
      | the RBC transmits packet 41 (D_LEVELTR = 100 m; M_LEVELTR = 4; L_ACKLEVELTR = 0 m) | 3     |
      | the signaller ends the RBC's session with train 5310                               | 2     |
