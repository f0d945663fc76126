@card:srs/5.10
Feature: 5.10 Conditional level transitions and a change by the driver
  The choice of a level from the table of priority. M_LEVELTR codes levels 0, NTC, 1, 2 and 3 as 0 to 4.

  Background:
    Given the test takes place on line "LAB"

  Scenario Outline: A conditional order in level 1 leads to level <level>
    Given the number of ETCS radios in the vehicle is 0
    And <setting>
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.22
    Then the DMI shows level <level> and mode <mode>

    @srs:5.10.3.14.1 @srs:5.10.3.14.2 @srs:5.10.3.14.3 @srs:4.8.3/conditional-level-transition-order.balise
    Examples: The current level is in the list, or is not
      | setting                                                                         | level | mode |
      | balise group "G12" sends packet 46 (M_LEVELTR = 0; M_LEVELTR = 2)               | 1     | FS   |
      | balise group "G12" sends packet 46 (M_LEVELTR = 0; M_LEVELTR = 1; NID_NTC = 26) | 0     | UN   |

    @srs:5.10.2.4.1 @srs:5.10.2.7
    Examples: The vehicle has no radio, and no national system 9
      | setting                                                                                       | level | mode |
      | balise group "G12" sends packet 46 (M_LEVELTR = 3; M_LEVELTR = 1; NID_NTC = 9; M_LEVELTR = 0) | 0     | UN   |
      | balise group "G12" sends packet 46 (M_LEVELTR = 1; NID_NTC = 9; M_LEVELTR = 4; M_LEVELTR = 3) | 2     | FS   |

  @srs:4.8.3/note-11 @srs:4.7.2/out-level-transition-announcement
  Scenario: A conditional order is rejected while a transition is announced
    Given balise group "A" sends packet 41 (D_LEVELTR = 1000 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    And balise group "G12" sends packet 46 (M_LEVELTR = 0)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.22
    Then the DMI shows level 1 and mode FS
    And the DMI announces level NTC

  @srs:5.10.2.8 @srs:5.10.3.14.4 @srs:3.18.4.2.5
  Scenario: The driver can select only the levels in the table of priority
    Given balise group "G12" sends packet 46 (M_LEVELTR = 2; M_LEVELTR = 0)
    And train 5310 stands at km 1.22, in level 1, in mode FS
    When the driver selects level NTC
    Then the DMI shows level 1 and mode FS
    When the driver selects level 0
    Then the DMI shows level 0 and mode UN

  @srs:4.7.2/in-rbc-contact @srs:5.10.3.15.2 @srs:5.10.3.15.2.a @srs:5.10.3.15.2.b @srs:5.10.3.15.3 @srs:3.5.3.4.d
  @srs:3.6.5.1.4.g
  Scenario: A change of level by the driver opens a session, and is reported to the RBC
    Given the RBC from now on sends only what the test gives it
    And train 5310 stands at km 0.5, in level 1, in mode SR
    When the driver selects level 2
    Then the DMI waits for the entry of: RBC data
    And the on-board does not try to call an RBC
    When the driver enters the RBC data
    Then within 10 s the train has a session with the RBC
    When 3 s go by
    And the driver selects level 1
    Then the train sends the RBC a position report (level 1)
    When the signaller ends the RBC's session with train 5310
    Then within 6 s the train has no session with the RBC
    When 2 s go by
    And the driver selects level 2
    Then within 10 s the train has a session with the RBC

  @srs:5.10.4.1.a
  Scenario: The acknowledgement is asked for when the max safe front end passes its place
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.22, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 41 (D_LEVELTR = 220 m; M_LEVELTR = 0; L_ACKLEVELTR = 100 m)
    Then the DMI announces level 0
    And the DMI asks for no acknowledgement
    When the train is moved to km 1.27
    Then the DMI asks to acknowledge the transition to level 0

  @srs:5.10.4.1 @srs:5.10.4.4/from-L1 @srs:5.10.4.4/from-L0
  Scenario: Each of two transitions is acknowledged by itself
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And balise group "G14" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    And the driver acknowledges the transition to level 0
    And the train passes balise group "G14"
    Then the DMI asks to acknowledge the transition to level NTC

  @srs:5.10.1.6 @srs:5.10.4.1.a
  Scenario: A new order takes back the request for the old one, and brings its own
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 41 (D_LEVELTR = 300 m; M_LEVELTR = 0; L_ACKLEVELTR = 300 m)
    Then the DMI asks to acknowledge the transition to level 0
    When the RBC transmits packet 41 (D_LEVELTR = 300 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    Then the DMI announces level 1
    When 1 s go by
    Then the DMI asks for no acknowledgement
    When the RBC transmits packet 41 (D_LEVELTR = 300 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 300 m)
    Then the DMI asks to acknowledge the transition to level NTC

  Scenario: A request that is still open ends when the desk is closed
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Then the DMI asks to acknowledge the transition to level 0
    When the driver closes the desk
    Then the DMI is blank
    When the driver opens the desk
    Then the DMI shows mode SB
    And for 6 s the DMI asks for no acknowledgement
    And no brake is commanded

  Scenario: The request for a second transition replaces one that is still open
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    Then the DMI asks to acknowledge the transition to level 0
    When the RBC transmits packet 41 (D_LEVELTR = now; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    Then the DMI asks to acknowledge the transition to level NTC
    When the driver acknowledges the transition to level NTC
    And 1 s go by
    Then for 3 s the DMI asks for no acknowledgement

  @srs:3.18.4.3.3 @srs:4.7.2/in-rbc-contact
  Scenario Outline: The RBC data are offered only until they are entered, or no longer needed
    Given the RBC from now on sends only what the test gives it
    And train 5310 stands at km 0.5, in level 1, in mode SR
    When the driver selects level 2
    Then the DMI offers RBC data
    When <action>
    Then the DMI does not offer RBC data

    Examples:
      | action                         |
      | the driver enters the RBC data |
      | the driver selects level 1     |

  @srs:5.4.3.3/S10-S20 @srs:5.10.3.15.2.b
  Scenario: Entering the level again at Start of Mission makes the RBC data invalid
    Given train 5310 stands at km 0.975, in level 2, in mode SB
    And the RBC from now on sends only what the test gives it
    When the driver selects level 1
    And the signaller ends the RBC's session with train 5310
    Then within 10 s the train has no session with the RBC
    When the driver selects Start
    And the driver acknowledges mode SR
    And the driver selects level 2
    Then the DMI waits for the entry of: RBC data
    And the on-board does not try to call an RBC

  @srs:5.10.4.1.b @srs:5.10.4.4/from-L3 @srs:4.7.2/in-ack-level-transition
  Scenario Outline: Leaving level 3 for level <level>
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = <status>; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.19, in level 3, in mode FS
    When the train is moved to km 1.21
    Then the DMI shows level <level> and mode <mode>
    And <result>

    Examples:
      | status | level | mode | result                                                |
      | 0      | 0     | UN   | the DMI asks to acknowledge the transition to level 0 |
      | 3      | 2     | FS   | the DMI asks for no acknowledgement                   |
