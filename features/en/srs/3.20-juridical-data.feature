@card:srs/3.20
Feature: 3.20 Juridical data
  The header of the records, and the Train Data, coded as in Subset-027.

  Background:
    Given the test takes place on line "LAB"
    And the test relies on how the reference on-board keeps its own JRU records

  Scenario: The header names the engine, and the driver once entered
    Given train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    Then the JRU records the general message (NID_ENGINE = 1)
    And in the whole test the JRU does not record record 1 (DRIVER_ID = 1234)
    When the driver enters the driver ID
    Then the JRU records record 24 (DRIVER_ID = 1234)

  Scenario: The header gives the orientation of the train to the LRBG
    Given train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver closes the desk
    Then the JRU records record 38 (M_CAB_A_STATUS = 0; Q_DIRLRBG = 1)
    When the driver opens the desk in the other cab
    Then the JRU records record 38 (M_CAB_B_STATUS = 1; Q_DIRLRBG = 0)

  Scenario: The orientation to an unannounced single balise is unknown
    Given the number of balises in group "G12" is 1
    And balise group "A" sends no packet 5
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then within 10 s the JRU records the general message (Q_DIRLRBG = 2)

  # T_BRAKE_SERVICE is that of A.3.9, in steps of 0.05 s: 6.4 s and 19.6 s.
  Scenario Outline: The Train Data of type <type>, with a brake percentage
    Given the train is of type "<type>"
    And train 5310 stands at km 0.8 with its ETCS switched off
    When the driver opens the desk
    And the driver enters the driver ID
    And the driver selects level 1
    And the driver enters the Train Data
    Then the JRU records the Train Data (V_MAXTRAIN = <V_MAXTRAIN>; NC_CDTRAIN = <NC_CDTRAIN>; NC_TRAIN = <NC_TRAIN>; L_TRAIN = <L_TRAIN>; M_BRAKE_POSITION = <M_BRAKE_POSITION>; Q_BRAKE_CAPT_TYPE = 0; M_BRAKE_PERCENTAGE = <M_BRAKE_PERCENTAGE>; N_BRAKE_CONF = 0; M_BRAKE_LAMBDA_CONF = 0; T_BRAKE_SERVICE = <T_BRAKE_SERVICE>)

    Examples:
      | type    | V_MAXTRAIN | NC_CDTRAIN | NC_TRAIN | L_TRAIN | M_BRAKE_POSITION | M_BRAKE_PERCENTAGE | T_BRAKE_SERVICE |
      | emu     | 32         | 3          | 4        | 200     | 0                | 150                | 128             |
      | freight | 20         | 0          | 1        | 600     | 2                | 90                 | 392             |

  @srs:3.20.1.2
  Scenario: The general message comes every 5 s, and at once on a change of level or mode
    Given train 5310 stands at km 1.1, in level 0, in mode UN
    Then within 7 s the JRU records the general message
    And within 7 s the JRU records the general message
    When the driver selects level NTC
    Then the JRU records the general message (level NTC; mode SN)
    And the JRU records record 26 (NID_NTC = 26)
    And the JRU records the driver's action (M_DRIVER_ACTION = 38)
    When the driver selects Shunting
    Then the JRU records the general message (mode SH)

  @srs:3.20.1.2
  Scenario: A change of level alone gives the general message
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    Then within 7 s the JRU records the general message
    When the driver selects level 3
    Then the JRU records the general message (level 3; mode FS)

  @srs:3.20.1.2
  Scenario: A change of the system version gives the general message
    Given balise group "G12" sends packet 2 (M_VERSION = 16)
    And balise group "G14" sends packet 2 (M_VERSION = 32)
    And balise group "G16" sends packet 2 (M_VERSION = 16)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the JRU records the general message (system version 1)
    When the train passes balise group "G14"
    Then the JRU records the general message (system version 2)
    When the train passes balise group "G16"
    Then the JRU records the general message (system version 1)

  Scenario: While nothing changes, only the general message is recorded
    Given the test relies on how the reference on-board keeps its own JRU records
    And balise group "G12" sends packet 72 (X_TEXT = "Roboty")
    And train 5310 stands at km 1.22, in level 1, in mode FS
    When 3 s go by
    Then within 6 s the JRU records the general message
    When the driver brings the speed to 10 km/h
    And 6 s go by
    Then the JRU does not record record 18
    And the JRU does not record record 21
    And the JRU does not record record 22
    And the JRU does not record record 23
    And the JRU does not record record 26
    And the JRU does not record record 38
    And the JRU does not record record 39
    And the JRU does not record record 44
    And the JRU does not record the driver's action

  @srs:3.20.1.2
  Scenario: At start-up the inputs of the train interface are recorded, each time
    Given train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver switches ETCS off
    And the driver opens the desk
    Then the JRU records record 15 (M_COLD_MVT = 2)
    And the JRU records record 30 (M_SLEEPING = 0)
    And the JRU records record 31 (M_PASSIVE_SHUNTING = 0)
    And the JRU records record 32 (M_NON_LEADING = 0)
    And the JRU records record 38 (M_CAB_A_STATUS = 1; M_CAB_B_STATUS = 0)
    And the JRU records record 39 (M_DIRECTION_CONTROLLER = 2)

  @srs:3.20.1.2 @srs:3.15.8.1
  Scenario: The record of the cold movement detector tells whether the vehicle was moved
    Given the vehicle has a cold movement detector
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver switches ETCS off
    And the driver opens the desk
    Then the JRU records record 15 (M_COLD_MVT = 0)
    When the driver switches ETCS off
    And the train is moved 10 m forwards
    And the driver opens the desk
    Then the JRU records record 15 (M_COLD_MVT = 1)

  @srs:3.20.1.2
  Scenario: Each change of an input gives the record of that input
    Given train 5310 stands at km 1.1, in level 1, in mode FS
    When the vehicle signals sleeping
    Then the JRU records record 30 (M_SLEEPING = 1)
    When the vehicle signals passive shunting
    Then the JRU records record 31 (M_PASSIVE_SHUNTING = 1)
    When the vehicle signals non-leading
    Then the JRU records record 32 (M_NON_LEADING = 1)
    When the vehicle signals no sleeping
    Then the JRU records record 30 (M_SLEEPING = 0)
    When the driver puts the direction controller to reverse
    Then the JRU records record 39 (M_DIRECTION_CONTROLLER = 1)
    When the driver closes the desk
    Then the JRU records record 38 (M_CAB_A_STATUS = 0; M_CAB_B_STATUS = 0)
    When the driver opens the desk in the other cab
    Then the JRU records record 38 (M_CAB_A_STATUS = 0; M_CAB_B_STATUS = 1)
    And the JRU records record 39 (M_DIRECTION_CONTROLLER = 2)

  Scenario: A change of one input repeats the record of no other
    Given the test relies on how the reference on-board keeps its own JRU records
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the vehicle signals sleeping
    Then the JRU records record 30
    And the JRU does not record record 32
    And the JRU does not record record 38
    And the JRU does not record record 39
    When the driver switches ETCS off
    And 6 s go by
    Then the JRU does not record record 3
    And the JRU does not record record 30

  # NID_OPERATIONAL = 1393623039 is the digits 5310, filled up with F.
  @srs:3.20.1.2
  Scenario: The driver's entries at Start of Mission are recorded
    Given train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    And the driver enters the driver ID
    Then the JRU records record 24
    When the driver selects level 2
    And the driver enters the RBC data
    Then the JRU records record 24 (Q_RBCENTRY = 2; NID_C = 999; NID_RBC = 1)
    When the driver enters the Train Data
    Then the JRU records the driver's action (M_DRIVER_ACTION = 20)
    And the JRU records the driver's action (M_DRIVER_ACTION = 21)
    And the JRU records the Train Data (L_TRAIN = 200; V_MAXTRAIN = 32; M_VOLTAGE = 3; NID_CTRACTION = 999)
    When the driver enters the train running number
    Then the JRU records record 24 (NID_OPERATIONAL = 1393623039)
    And the train sends the RBC its Train Data (M_VOLTAGE = 3; NID_CTRACTION = 999)
    When the driver selects Start
    Then the JRU records the driver's action (M_DRIVER_ACTION = 19)

  @srs:3.20.1.2
  Scenario: The driver's selections and entries during a mission are recorded
    Given national value Q_NVDRIVER_ADHES is 1
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver sets the adhesion: slippery rail
    Then the JRU records record 24 (M_ADHESION = 0)
    When the driver selects Override
    Then the DMI shows the Override active symbol
    And the JRU records the driver's action (M_DRIVER_ACTION = 14)
    When the driver enters the SR speed 25 km/h and distance 300 m
    Then the JRU records record 25 (V_SR = 25; D_SR = 300)
    When the driver isolates ETCS
    Then the JRU records the driver's action (M_DRIVER_ACTION = 18)

  @srs:3.20.1.2
  Scenario: The acknowledgement of a level is recorded
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.21
    And the driver acknowledges the transition to level NTC
    Then the JRU records the driver's action (M_DRIVER_ACTION = 10)

  @srs:3.20.1.2
  Scenario: The start and the end of a plain text and of a fixed text are recorded
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (T_TEXTDISPLAY = 5 s; X_TEXT = "Roboty")
    Then the JRU records the start of a plain text (text "Roboty")
    And within 7 s the JRU records the end of a plain text (text "Roboty")
    When the RBC transmits packet 76 (T_TEXTDISPLAY = 5 s; Q_TEXT = 1)
    Then the DMI shows the system message: acknowledgement
    And the JRU records record 16 (Q_TEXT = 1)
    And within 7 s the JRU records record 17 (Q_TEXT = 1)

  @srs:3.20.1.2
  Scenario: A trip is recorded with its message, its brake, its reason and the sound of its request
    Given train 5310 stands at km 1.3, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits message 16 (NID_EM = 1)
    Then the JRU records a message from the RBC (NID_MESSAGE = 16)
    And the JRU records the emergency brake command (M_BRAKE_COMMAND_STATE = 1)
    And the JRU records record 23
    And the JRU records record 22
    And the JRU records record 21
    When the driver acknowledges mode TR
    Then the JRU records the emergency brake command (M_BRAKE_COMMAND_STATE = 0)

  @srs:3.20.1.2
  Scenario: A radio message that is not consistent is recorded as a radio error
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = 10 s; D_CYCLOC = infinite; M_LOC = spare 5)
    Then the JRU records a radio error (NID_C = 999; NID_RBC = 1; M_ERROR = 3)
    When the RBC transmits message 24
    And 2 s go by
    And the RBC repeats its last time stamp
    And the RBC transmits message 24
    Then within 5 s the JRU records a radio error (M_ERROR = 4)

  @srs:3.20.1.2
  Scenario: The LSSMA is recorded when it appears and when it goes
    Given from km 1.0 to km 3.0 lies an area of mode LS
    And balise group "A" sends packet 181
    And balise group "G12" sends packet 180 (Q_LSSMA = 1; T_LSSMA = 0 s)
    And balise group "G14" sends packet 180 (Q_LSSMA = 0)
    And train 5310 runs at 40 km/h at km 1.18, in level 1, in mode LS
    When the train passes balise group "G12"
    Then the JRU records record 44 (V_LSSMA = 0)
    When the train passes balise group "G14"
    Then the JRU records record 44 (V_LSSMA = 1023)

  # Bit 3 is level 1, and bit 26 mode FS: together 33554436. Each row adds the bit of one symbol.
  Scenario Outline: Each symbol has its bit in record 21
    Given the test relies on how the reference on-board keeps its own JRU records
    And national value Q_NVDRIVER_ADHES is 1
    And <setting>
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.21
    Then the JRU records record 21 (DMI_SYMB_STATUS = <code>)

    Examples:
      | setting                                                                                     | code              |
      | balise group "G12" sends packet 41 (D_LEVELTR = 300 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)   | 33554468          |
      | balise group "G12" sends packet 41 (D_LEVELTR = 300 m; M_LEVELTR = 0; L_ACKLEVELTR = 300 m) | 33554500          |
      | balise group "G12" sends packet 71 (D_ADHESION = 0 m; L_ADHESION = 50 m; M_ADHESION = 0)    | 274911461380      |
      | balise group "G12" sends packet 68 (D_TRACKCOND = 0 m; L_TRACKCOND = 50 m; M_TRACKCOND = 4) | 18014398543036420 |

  # Bits 3, 23 and 26: level 1, the request for mode OS, and mode FS.
  Scenario: The request for a mode has the bit that follows that of the mode
    Given the test relies on how the reference on-board keeps its own JRU records
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 900 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 200 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 200 m; Q_MAMODE = 0)
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.21
    Then the JRU records record 21 (DMI_SYMB_STATUS = 37748740)

  # Bits 3, 8 and 26: level 1, the announcement of level NTC, and mode FS.
  Scenario: The symbol of an announced level is recorded
    Given the test relies on how the reference on-board keeps its own JRU records
    And balise group "G12" sends packet 41 (D_LEVELTR = 300 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 250 m)
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.21
    Then the JRU records record 21 (DMI_SYMB_STATUS = 33554564)
    When the train is moved to km 1.26
    Then the JRU records record 21 (DMI_SYMB_STATUS = 33554692)

  Scenario: The general message is not repeated before 5 s have gone by
    Given the test relies on how the reference on-board keeps its own JRU records
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver selects Shunting
    Then the JRU records the general message (mode SH)
    When the driver puts the direction controller to neutral
    Then for 1 s the JRU does not record the general message

  @srs:3.20.1.2
  Scenario: The national system is recorded when it is selected, and not again
    Given the test relies on how the reference on-board keeps its own JRU records
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver selects level NTC
    Then the JRU records record 26 (NID_NTC = 26)
    And the DMI shows level NTC and mode SN
    When the driver puts the direction controller to neutral
    Then for 7 s the JRU does not record record 26

  Scenario: Closing the desk does not record a direction controller that has not moved
    Given the test relies on how the reference on-board keeps its own JRU records
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver puts the direction controller to neutral
    Then the JRU records record 39
    And for 2 s the DMI shows mode FS
    When the driver closes the desk
    Then the JRU does not record record 39

  Scenario Outline: The Train Data of a train with decelerations
    Given the train is of type "gamma"
    And train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    And the driver enters the driver ID
    And the driver selects level 1
    And the driver enters the Train Data
    Then the JRU records the Train Data (<variables>)

    Examples:
      | variables                                                                                                          |
      | Q_BRAKE_CAPT_TYPE = 1; N_BRAKE_CONF = 0; M_BRAKE_GAMMA_CONF = 0; T_BRAKE_EMERGENCY = 60; T_BRAKE_SERVICE = 80      |
      | N_BRAKE_SECTIONS = 2; V_BRAKE_EMERGENCY_COMP = 100; A_BRAKE_EMERGENCY_COMP = 110; M_KDRY_RST = 17; M_KWET_RST = 15 |
      | N_BRAKE_SECTIONS = 3; V_BRAKE_SERVICE_COMP = 120; A_BRAKE_SERVICE_COMP = 90                                        |
      | T_TRACTION_CUT_OFF = 150; M_NOM_ROT_MASS = 8; M_LOADINGGAUGE = 3; N_AXLE = 24; M_AXLELOADCAT = 4; M_AIRTIGHT = 1   |
      | M_REGENERATIVEBRAKE = 0; M_EDDYCURRENTBRAKE = 0; M_MAGNETICSHOEBRAKE = 0; M_ELECTROPNEUMATICBRAKE = 0              |
      | Q_TRACTIONCUTOFFINTERFACE = 1; Q_SERVICEBRAKEINTERFACE = 1; Q_SERVICEBRAKEFEEDBACK = 0; N_ITER = 0                 |
