@card:srs/3.6.5
Feature: 3.6.5 Position reports and train integrity
  The train reports as the RBC's parameters say and on certain events; in level 3 its integrity counts too.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.6.5.1.5.a @srs:3.6.5.1.5.e @srs:3.6.5.1.7
  Scenario: A report at once and at a given interval, until new parameters come
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And the DMI shows mode FS
    When 1 s go by
    Then for 10 s the train does not send the RBC a position report
    When the RBC transmits packet 58 (T_CYCLOC = 10 s; D_CYCLOC = infinite; M_LOC = 0)
    Then the train sends the RBC a position report
    And 10 s after the last message from the train the train sends the RBC a position report
    And 10 s after the last message from the train the train sends the RBC a position report

  @srs:3.6.5.1.5.b @srs:3.6.5.1.2.c @srs:3.6.5.1.2.f @srs:3.6.5.1.2.h
  Scenario: A report at a given spacing
    Given train 5310 stands at km 1.07, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = 100 m; M_LOC = 2)
    And the DMI shows mode FS
    When the driver drives at up to 30 km/h
    Then until the train is at km 1.166, the train does not send the RBC a position report
    And before the train is at km 1.174, the train sends the RBC a position report (LRBG "A"; V_TRAIN = 6; Q_DIRTRAIN = 1)
    And until the train is at km 1.266, the train does not send the RBC a position report
    And before the train is at km 1.276, the train sends the RBC a position report (LRBG "G12")

  Scenario Outline: A report at a given place: Q_LGTLOC = <status>
    Given train 5310 stands at km 1.22, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2; D_LOC = 50 m; Q_LGTLOC = <status>)
    And the DMI shows mode FS
    When the driver drives at up to 30 km/h
    Then until the train is at km <short>, the train does not send the RBC a position report
    And before the train is at km <over>, the train sends the RBC a position report

    @srs:3.6.5.1.5.c
    Examples: The max safe front end and the min safe rear end at km 1.25
      | status | short | over  |
      | 1      | 1.235 | 1.249 |
      | 0      | 1.451 | 1.48  |

  @srs:3.6.5.1.5.d @srs:3.6.5.1.4.a @srs:3.6.5.1.4.b
  Scenario: A report at a balise group, at standstill and on a change of mode
    Given train 5310 runs at 30 km/h at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 1)
    And the DMI shows mode FS
    When the train passes balise group "G12"
    Then the train sends the RBC a position report (LRBG "G12")
    When the driver stops the train
    Then the train sends the RBC a position report (V_TRAIN = 0)
    When the driver selects Override
    Then the train sends the RBC a position report (mode SR)

  @srs:3.6.5.1.4.j
  Scenario: With no parameters the train reports at every balise group
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects level 1
    And the driver selects level 2
    And the DMI shows level 2 and mode FS
    When the driver drives at up to 30 km/h
    Then until the train is at km 1.2, the train does not send the RBC a position report
    And before the train is at km 1.215, the train sends the RBC a position report (LRBG "G12")

  @srs:3.6.5.1.2.g @srs:3.6.5.1.4.c @srs:3.6.5.1.4.d @srs:3.6.5.2.1 @srs:3.6.5.2.3.a
  Scenario: Integrity is confirmed by a device or by the driver, and its loss is reported at once
    Given train 5310 stands at km 1.1, in level 3, in mode FS
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 0)
    Then the train sends the RBC a position report (level 3; Q_LENGTH = 1)
    When the vehicle signals the loss of train integrity
    Then the train sends the RBC a position report (Q_LENGTH = 3)
    When the vehicle signals nothing about train integrity
    And the driver selects Train integrity
    Then the train sends the RBC a position report (Q_LENGTH = 2)

  # The odometer gives 115.55 m, with a doubt of 15.2 m: 12 m for the group, 1 m for reading it and 2 % of 110 m.
  @srs:3.6.5.1.2.a @srs:3.6.5.1.2.b @srs:3.6.4.2.a @srs:3.6.4.2.b
  Scenario: A report gives the distance from the LRBG, and doubts that take up its rounding
    Given the test relies on how the reference on-board sets its confidence interval
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the train is moved to km 1.115
    And the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 0)
    Then the train sends the RBC a position report (D_LRBG = 116; L_DOUBTOVER = 16; L_DOUBTUNDER = 15)

  @srs:4.10/train-position @srs:5.4.3.2/A34.1
  Scenario: A vehicle that was moved without power reports the position that it had at power-off
    Given the test relies on how the reference on-board sets its confidence interval
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the train is moved to km 1.115
    And the driver switches ETCS off
    And the train is moved 70 m forwards
    And the driver opens the desk
    And the driver signs on in level 2
    Then within 15 s the train sends the RBC a Start of Mission position report (Q_STATUS = 0; D_LRBG = 116; L_DOUBTOVER = 16)

  @srs:3.6.5.1.7
  Scenario: New parameters delete the places of the old ones
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2; D_LOC = 150 m; Q_LGTLOC = 1)
    And the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    Then for 3 s the DMI shows mode FS
    When the driver brings the speed to 20 km/h
    Then until the train is at km 1.19, the train does not send the RBC a position report

  @srs:4.9.1.3
  Scenario: Level 1 deletes the places at which the train was to report
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2; D_LOC = 160 m; Q_LGTLOC = 1)
    And 2 s go by
    And the driver selects level 1
    Then for 3 s the DMI shows level 1 and mode FS
    When the driver selects level 2
    Then the train sends the RBC a position report (level 2)
    When the driver brings the speed to 20 km/h
    Then until the train is at km 1.19, the train does not send the RBC a position report

  @srs:3.6.5.1.5.c
  Scenario: A place is reported when the max safe front end passes it
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.22, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2; D_LOC = 130 m; Q_LGTLOC = 1)
    Then for 3 s the DMI shows mode FS
    When the driver brings the speed to 20 km/h
    Then until the train is at km 1.255, the train does not send the RBC a position report
    And before the train is at km 1.272, the train sends the RBC a position report

  @srs:3.6.5.1.4.d
  Scenario: A loss of integrity is reported once each time
    Given train 5310 stands at km 1.1, in level 3, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And 2 s go by
    And the vehicle signals the loss of train integrity
    Then the train sends the RBC a position report (Q_LENGTH = 3)
    And for 5 s the train does not send the RBC a position report
    When the vehicle signals train integrity
    And the vehicle signals the loss of train integrity
    Then the train sends the RBC a position report (Q_LENGTH = 3)

  Scenario Outline: A confirmation of integrity ends with the Train Data for which it was given
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 3, in mode FS
    When the vehicle signals nothing about train integrity
    And the driver selects Train integrity
    Then the train sends the RBC a position report (Q_LENGTH = 2)
    When <event>
    Then <result>

    Examples:
      | event                            | result                                                |
      | the driver enters the Train Data | the train sends the RBC its Train Data (Q_LENGTH = 0) |
      | the driver closes the desk       | the train sends the RBC End of Mission (Q_LENGTH = 0) |

  @srs:3.6.2.2.2.c
  Scenario: Many reports of one group do not push the group before it out of memory
    Given train 5310 stands at km 1.22, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = 1 s; D_CYCLOC = infinite; M_LOC = 2)
    And 12 s go by
    And the RBC prepares packet 15 (L_ENDSECTION = 1500 m)
    And the RBC transmits message 3 (NID_LRBG = 16367626)
    Then the DMI shows an MA that ends at km 2.5

  @srs:3.6.5.2.3.b @srs:3.6.5.2.4 @srs:3.6.5.2.5
  Scenario: The safe train length grows from the last confirmation of integrity
    # 200 m of train and 15.5 m of doubt: 12 m for the group, 1 m for reading it and 2% of 125 m. The odometer over-reads by 0.5%.
    Given the test relies on how the reference on-board sets its confidence interval
    And train 5310 stands at km 1.1, in level 3, in mode FS
    And the train is moved to km 1.13
    And the DMI shows mode FS
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 0)
    Then the train sends the RBC a position report (L_TRAININT = 216)
    When the vehicle signals nothing about train integrity
    And the train is moved 50 m forwards
    Then the train sends the RBC a position report (L_TRAININT = 266)
