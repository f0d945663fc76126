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
