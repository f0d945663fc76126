@card:srs/5.17
Feature: 5.17 Changing Train Data from sources different from the driver
  A change applies at once, unless the driver must validate it, or it is of a category for which an MA was given. Then the train
  is first brought to a stand.

  Background:
    Given the test takes place on line "LAB"

  @srs:5.17.2.2/S0 @srs:5.17.2.2/D0 @srs:5.17.2.2/D1 @srs:5.17.2.2/A1 @srs:5.17.2.2/A7 @srs:3.18.3.4
  @srs:4.7.2/out-train-data-change @srs:4.5.2/train-data-change
  Scenario: A new maximum speed applies on the move
    Given train 5310 runs at 40 km/h at km 1.15, in level 2, in mode FS
    And the DMI does not show the system message: Train Data changed
    When the vehicle reports a change of Train Data: maximum speed 80 km/h
    Then the DMI shows the permitted speed 80 km/h
    And the DMI shows the system message: Train Data changed
    And the train sends the RBC its Train Data (V_MAXTRAIN = 16)
    And the JRU records the Train Data
    And the JRU does not record the driver's action (M_DRIVER_ACTION = 21)
    And the DMI waits for no entry
    And the DMI shows an MA that ends at km 3.5
    When 3 s go by
    Then for 5 s the JRU does not record the Train Data
    And in the whole test no brake is commanded

  @srs:5.17.2.2/D1 @srs:5.17.2.2/D3 @srs:5.17.2.2/D7 @srs:5.17.2.2/S2 @srs:5.17.2.2/S3 @srs:5.17.2.2/A5 @srs:5.17.2.2/A7
  @srs:3.14.1.7.2 @srs:3.18.3.7 @srs:4.7.2/in-ack-train-data-change
  Scenario: A new category stops a train that has an MA, and applies after the acknowledgement
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the vehicle reports a change of Train Data: cant deficiency 100 mm
    Then the DMI shows the system message: Train Data changed
    And the DMI asks for no acknowledgement
    And until the train stands, the service brake is commanded
    And the DMI asks to acknowledge the brake release
    And for 35 s the service brake is commanded
    And the DMI shows the system message: Train Data changed
    And the DMI shows an MA that ends at km 3.5
    And the JRU does not record the Train Data
    When the driver stops the train
    And the driver acknowledges the brake release
    Then the service brake is released
    And the JRU records the Train Data (NC_CDTRAIN = 1)
    And the DMI shows the permitted speed 0 km/h
    And the DMI waits for no entry

  @srs:5.17.2.2/D7 @srs:5.17.2.2/A1 @srs:3.18.3.7
  Scenario: At a stand a new category applies at once, and shortens the MA
    Given train 5310 stands at km 1.15, in level 1, in mode FS
    When the vehicle reports a change of Train Data: cant deficiency 100 mm
    Then the DMI shows the permitted speed 0 km/h
    And the DMI shows the system message: Train Data changed
    And in the whole test no brake is commanded

  # The text would be deleted if the train stood (3.18.3.7).
  @srs:5.17.2.2/D3 @srs:5.17.2.2/D5 @srs:3.18.3.7
  Scenario: With no MA a new category applies on the move, and deletes nothing
    Given balise group "G12" sends packet 72 (D_TEXTDISPLAY = 150 m; X_TEXT = "Test")
    And train 5310 runs at 40 km/h at km 1.25, in level 0, in mode UN
    When the vehicle reports a change of Train Data: cant deficiency 100 mm
    Then the JRU records the Train Data (NC_CDTRAIN = 1)
    And before the train is at km 1.37, the DMI shows the text "Test"
    And in the whole test no brake is commanded

  @srs:5.17.2.2/D3 @srs:5.17.2.2/D5
  Scenario Outline: In mode <mode> the train is stopped only if both an MA and its description wait for the border
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G12" sends packet 41 (D_LEVELTR = 1000 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC from now on sends only what the test gives it
    And train 5310 runs at 30 km/h at km 1.25, in level <level>, in mode <mode>
    And within 10 s the train has a session with the RBC
    And 3 s go by
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And <action>
    And the RBC transmits packet <packet>
    And 2 s go by
    When the vehicle reports a change of Train Data: cant deficiency 100 mm
    Then <result>

    Examples:
      | level | mode | action                                                                                                                        | packet                     | result                         |
      | 0     | UN   | the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1) | 15 (L_ENDSECTION = 2000 m) | the service brake is commanded |
      | NTC   | SN   | the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1) | 15 (L_ENDSECTION = 2000 m) | the service brake is commanded |
      | 0     | UN   | the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1) | 72 (X_TEXT = "Test")       | for 3 s no brake is commanded  |
      | 0     | UN   | the RBC prepares packet 72 (X_TEXT = "Test")                                                                                  | 15 (L_ENDSECTION = 2000 m) | for 3 s no brake is commanded  |

  @srs:5.17.2.2/A7 @srs:3.18.3.7
  Scenario Outline: At a stand a new category deletes the MA that waits for the border
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G12" sends packet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC from now on sends only what the test gives it
    And train 5310 stands at km 1.25, in level 0, in mode UN
    And within 10 s the train has a session with the RBC
    And 5 s go by
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    And 2 s go by
    When the vehicle reports a change of Train Data: <change>
    And 5 s go by
    And the train is moved to km 1.31
    Then the DMI shows level 2 and mode <mode>

    Examples:
      | change                 | mode |
      | cant deficiency 100 mm | TR   |
      | maximum speed 80 km/h  | FS   |

  @srs:5.17.2.2/A7 @srs:3.18.3.8
  Scenario: The track under the new rear of a longer train is unknown
    Given train 5310 stands at km 1.85, in level 1, in mode FS
    And the DMI does not show the system message: entering FS
    When the vehicle reports a change of Train Data: length 400 m
    Then the DMI shows the system message: entering FS

  @srs:5.17.2.2/D5
  Scenario: An MA from a balise group that waits for the border does not stop the train
    Given balise group "G12" sends packet 41 (D_LEVELTR = 1000 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    And balise group "G12" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And train 5310 runs at 30 km/h at km 1.25, in level 0, in mode UN
    When the vehicle reports a change of Train Data: cant deficiency 100 mm
    Then for 3 s no brake is commanded
    And the JRU records the Train Data (NC_CDTRAIN = 1)

  @srs:5.17.2.2/D0 @srs:5.17.2.2/D2 @srs:5.17.2.2/D9 @srs:5.17.2.2/S4 @srs:5.17.2.2/S5 @srs:5.17.2.2/A6 @srs:5.17.2.2/S6
  @srs:3.14.1.7.2 @srs:4.7.2/in-ack-train-data-change
  Scenario Outline: A change to validate stops the train in mode <mode>
    Given train 5310 runs at 40 km/h at km 1.15, in level <level>, in mode <mode>
    When the vehicle reports a change of Train Data for the driver to validate: maximum speed 80 km/h
    Then the DMI shows the system message: Train Data changed
    And until the train stands, the service brake is commanded
    And for 3 s the DMI asks to acknowledge the brake release
    And the DMI waits for no entry
    When the driver stops the train
    And the driver acknowledges the brake release
    Then the service brake is released
    And for 3 s the DMI waits for the entry of: Train Data
    And in the whole test the JRU does not record the Train Data
    When the driver enters the Train Data
    Then the DMI waits for no entry
    And the JRU records the Train Data (V_MAXTRAIN = 16)
    And the JRU records the driver's action (M_DRIVER_ACTION = 20)
    And the JRU records the driver's action (M_DRIVER_ACTION = 21)
    When the driver drives at up to 20 km/h
    Then for 10 s no brake is commanded

    Examples:
      | level | mode |
      | 1     | FS   |
      | 0     | UN   |
      | NTC   | SN   |

  @srs:5.17.2.2/D9 @srs:5.17.2.2/S6 @srs:3.18.3.3.1 @srs:3.14.1.7.3
  Scenario: At a stand the driver is asked at once, and a train that moves off first is braked
    Given train 5310 stands at km 1.15, in level 1, in mode FS
    When the vehicle reports a change of Train Data for the driver to validate: maximum speed 80 km/h
    Then the DMI waits for the entry of: Train Data
    And no brake is commanded
    And the DMI shows the permitted speed 120 km/h
    When the train is moved 10 m forwards
    Then the brake is commanded
    When the driver acknowledges the brake release
    And the driver enters the Train Data
    Then the DMI shows the permitted speed 80 km/h
    And the brake is released

  @srs:5.17.2.2/D2 @srs:5.17.2.2/S1 @srs:5.17.2.2/D4
  Scenario: After a trip the validation waits for the end of mode PT
    Given balise group "G12" sends packet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 0 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And within 10 s the DMI shows mode TR
    When the vehicle reports a change of Train Data for the driver to validate: maximum speed 80 km/h
    Then until the train stands, the DMI waits for no entry
    When the driver stops the train
    And the driver acknowledges mode TR
    Then the DMI shows mode PT
    When 1 s go by
    Then for 3 s the DMI asks for no acknowledgement
    And the DMI waits for no entry
    And the brake is released
    When the driver selects Start
    And the driver acknowledges mode SR
    Then the DMI waits for the entry of: Train Data

  @srs:5.17.2.2/S0 @srs:4.5.2/train-data-change
  Scenario Outline: In mode <mode> a change has no effect
    Given train 5310 stands at km 0.975, in level 1, in mode <mode>
    When the vehicle reports a change of Train Data: maximum speed 80 km/h
    Then for 3 s the JRU does not record the Train Data
    When the vehicle reports a change of Train Data for the driver to validate: maximum speed 70 km/h
    Then for 3 s the DMI waits for no entry

    Examples:
      | mode |
      | SH   |
      | NL   |

  @srs:5.17.1.3 @srs:4.5.2/train-data-change
  Scenario: In mode RV a change has no effect, although the Train Data are valid
    Given balise group "G12" sends packet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    And balise group "G12" sends packet 139 (D_REVERSE = 250 m; V_REVERSE = 20 km/h)
    And train 5310 stands at km 1.35, in level 1, in mode FS
    And the driver puts the direction controller to reverse
    And the driver acknowledges mode RV
    And the DMI shows mode RV
    When the vehicle reports a change of Train Data: maximum speed 10 km/h
    Then for 3 s the DMI shows the permitted speed 20 km/h

  @srs:5.17.2.2/S0
  Scenario: In mode SB a change does not make Train Data valid, but applies to those that are
    Given train 5310 stands at km 1.1, in level 1, in mode FS
    And the driver closes the desk
    And the driver opens the desk
    And the driver enters the driver ID
    When the vehicle reports a change of Train Data: maximum speed 80 km/h
    Then for 3 s the JRU does not record the Train Data
    And the DMI does not show the system message: Train Data changed
    When the driver enters all the data for a mission in level 1
    And the vehicle reports a change of Train Data: maximum speed 70 km/h
    Then the JRU records the Train Data (V_MAXTRAIN = 14)
    And the DMI shows the system message: Train Data changed

  Scenario Outline: The driver must also validate this: <change>
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.15, in level 1, in mode FS
    And <action>
    When the vehicle reports a change of Train Data: <change>
    Then for 3 s the DMI waits for the entry of: Train Data
    And the JRU does not record the Train Data

    Examples: Data that give no braking curves, and a change on top of one that is not yet validated
      | action                                                                                       | change              |
      | 1 s go by                                                                                    | brake percentage 20 |
      | the vehicle reports a change of Train Data for the driver to validate: maximum speed 80 km/h | length 300 m        |

  Scenario: Closing the desk ends the procedure, but the brake holds until the train stands
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And national value D_NVROLL is 500
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And the vehicle reports a change of Train Data for the driver to validate: maximum speed 80 km/h
    When the driver closes the desk
    Then until the train stands, the service brake is commanded
    And the service brake is released
    When the driver opens the desk
    Then the DMI asks for no acknowledgement
    And the DMI waits for the entry of: Driver ID
