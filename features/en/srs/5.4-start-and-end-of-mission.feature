@card:srs/5.4
Feature: 5.4 Start and End of Mission
  The questions to the driver, and the dialogue with the RBC for a valid, invalid and unknown position (5.4, 5.5, 4.11).

  Background:
    Given the test takes place on line "LAB"

  @srs:5.4.3.2/S0 @srs:5.4.3.2/S1.1 @srs:5.4.3.2/S1.4 @srs:5.4.3.2/D2.2 @srs:5.4.3.2/S2.1 @srs:5.4.3.2/S2.4 @srs:5.4.3.2/S12
  @srs:5.4.3.2/D12.2 @srs:5.4.3.2/S13 @srs:5.4.3.2/D10.2 @srs:5.4.3.2/S20 @srs:3.18.4.2.1
  Scenario Outline: A first mission in level <level>
    Given train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    Then the DMI waits for the entry of: Driver ID
    When the driver enters the driver ID
    Then the DMI waits for the entry of: Level
    When the driver selects level <level>
    Then the DMI waits for the entry of: Train Data
    When the driver enters the Train Data
    Then the DMI waits for the entry of: Train running number
    And the DMI does not offer Start
    When the driver enters the train running number
    And the driver selects Start
    Then the DMI asks to acknowledge mode <mode>
    And the DMI shows mode SB
    When the driver acknowledges mode <mode>
    Then the DMI shows level <level> and mode <mode>

    @srs:4.6.2/SB-UN @srs:4.6.2/SB-SN @srs:4.6.3/58 @srs:4.6.3/60 @srs:4.7.2/in-ack-unfitted-mode @srs:4.7.2/in-ack-sn-mode
    @srs:5.4.3.2/S20.1
    @srs:5.4.3.2/S20.2 @srs:5.4.3.2/S22 @srs:5.4.3.2/S22.1 @srs:5.4.3.2/S23 @srs:5.4.3.2/S23.1
    Examples:
      | level | mode |
      | 0     | UN   |
      | NTC   | SN   |

  @srs:5.4.3.2/S2.3 @srs:5.4.3.2/A31 @srs:5.4.3.2/A34.1 @srs:5.4.3.2/S11 @srs:5.4.3.2/S20.4 @srs:5.4.3.2/S21 @srs:5.4.3.2/S21.1
  @srs:5.4.3.2/S24.1 @srs:3.8.2.7 @srs:3.8.2.8.a @srs:3.5.6.1.b
  Scenario: A first mission in level 2, with an unknown position
    Given the RBC from now on sends only what the test gives it
    And train 5310 stands at km 0.5 with its ETCS switched off
    And the driver opens the desk
    And the driver enters the driver ID
    When the driver selects level 2
    Then the DMI waits for the entry of: RBC data
    When the driver enters the RBC data
    Then the on-board asks to register with the GSM-R network
    And within 10 s the train sends the RBC a Start of Mission position report (Q_STATUS = 2; LRBG unknown)
    When the driver enters the Train Data
    And the driver enters the train running number
    Then the train sends the RBC its Train Data (L_TRAIN = 200)
    When the driver selects Start
    Then the train sends the RBC an MA request (Q_MARQSTREASON = 1)
    And the DMI asks for no acknowledgement
    When the RBC transmits message 2 (D_SR = infinite)
    And the driver acknowledges mode SR
    Then the DMI shows level 2 and mode SR

  @srs:5.4.3.2/D3.1 @srs:5.4.3.2/D7.1 @srs:5.4.3.2/A33.1 @srs:5.4.3.2/S21.3 @srs:4.6.2/SB-FS @srs:4.6.3/10 @srs:5.5.2.1.1
  @srs:5.5.3.1.3.Step2 @srs:5.5.3.1.3.Step4 @srs:5.12.2.3
  Scenario: The end of one mission and the next, with a valid position
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the driver closes the desk
    Then the train sends the RBC End of Mission (mode SB)
    And within 3 s the train sends the RBC the termination of the session
    And within 6 s the train has no session with the RBC
    When the RBC from now on sends only what the test gives it
    And the driver opens the desk
    And the driver enters the driver ID
    Then within 10 s the train sends the RBC a Start of Mission position report (Q_STATUS = 1; LRBG "A")
    When the driver enters all the data for a mission in level 2
    And the driver selects Start
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows level 2 and mode FS

  @srs:5.4.3.2/S21.2 @srs:5.4.3.2/S25 @srs:5.4.3.2/S25.1 @srs:4.6.2/SB-LS @srs:5.19.5.1 @srs:5.19.5.2
  @srs:4.7.2/in-ack-limited-supervision-mode
  Scenario: A mission begins in mode LS on acknowledgement
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver closes the desk
    And 5 s go by
    And the RBC from now on sends only what the test gives it
    And the driver opens the desk
    And the driver enters all the data for a mission in level 2
    And the driver selects Start
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI asks to acknowledge mode LS
    And the DMI shows mode SB
    When the driver acknowledges mode LS
    Then the DMI shows mode LS

  @srs:5.12.2.5 @srs:3.6.5.1.1 @srs:3.6.5.1.2.d @srs:3.6.5.1.2.e
  Scenario: After a change of cab the front is at the other end of the train, in rear of the group
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver closes the desk
    And 5 s go by
    When the driver opens the desk in the other cab
    And the driver enters the driver ID
    Then within 10 s the train sends the RBC a Start of Mission position report (Q_STATUS = 1; LRBG "A"; Q_DIRLRBG = 0; Q_DLRBG = 0)

  @srs:3.6.3.2.5
  Scenario: With the last balise group ahead of the front, the MA has a shifted location reference
    Given balise group "G30" lies at km 3.2
    And train 5310 stands at km 2.9, in level 2, in mode FS
    And the driver closes the desk
    And 5 s go by
    And the signaller sets the route from signal "R"
    When the driver opens the desk in the other cab
    And the driver enters all the data for a mission in level 2
    And the driver selects Start
    Then the RBC sends the train message 33
    And the DMI asks to acknowledge mode OS
    When the driver acknowledges mode OS
    And the driver drives at up to 30 km/h
    Then before the train is at km 2.4, the DMI shows mode FS
    And no brake is commanded

  @srs:5.4.3.2/S2.2 @srs:5.4.3.2/A34.1 @srs:4.10/train-position
  Scenario Outline: After power-off the position is invalid, and the RBC answers with message <answer>
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver switches ETCS off
    And the driver opens the desk
    When the driver enters the driver ID
    Then the DMI waits for the entry of: Level
    When the driver selects level 2
    Then the DMI waits for the entry of: RBC data
    When the driver enters the RBC data
    Then within 10 s the train sends the RBC a Start of Mission position report (Q_STATUS = 0; LRBG "A")
    When the RBC falls silent
    And the RBC transmits message <answer>
    And the driver enters the Train Data
    And the driver enters the train running number
    Then the train sends the RBC its Train Data
    When the RBC transmits message 8
    And the driver selects Override
    Then the train sends the RBC a position report (mode SR; <report>)

    @srs:5.4.3.2/A35 @srs:5.4.3.2/A24 @srs:5.4.3.3/A35 @srs:5.4.3.3/A24 @srs:4.8.4/train-accepted
    @srs:4.8.4/som-position-report-confirmed-by-rbc
    Examples:
      | answer | report       |
      | 43     | LRBG "A"     |
      | 41     | LRBG unknown |

  @srs:5.4.3.2/A39 @srs:5.4.3.2/A40 @srs:3.5.5.1.c @srs:4.7.2/out-train-is-rejected @srs:4.8.4/train-rejected
  Scenario: The RBC rejects the train
    Given the RBC rejects trains whose position is unknown
    And train 5310 stands at km 0.5 with its ETCS switched off
    And the driver opens the desk
    When the driver signs on in level 2
    Then within 20 s the DMI shows the system message: train is rejected
    And the train sends the RBC the termination of the session

  @srs:3.15.8.2 @srs:4.11.1.1 @srs:3.5.6.1.a @srs:3.5.6.2 @srs:4.10/rbc-id-phone-number @srs:4.10/radio-network-id
  Scenario: The detector confirms that the vehicle stood: the position, the level and the RBC data are valid
    Given the vehicle has a cold movement detector
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver switches ETCS off
    When the driver opens the desk
    Then the on-board asks to register with the GSM-R network
    When 2 s go by
    And the driver enters the driver ID
    Then within 10 s the train sends the RBC a Start of Mission position report (Q_STATUS = 1; LRBG "A")

  @srs:4.11.1.3
  Scenario: A vehicle moved without power: a second power cycle does not hide that
    Given the vehicle has a cold movement detector
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver switches ETCS off
    When the train is moved 10 m forwards
    And the train is moved 10 m backwards
    And the driver opens the desk
    And the driver switches ETCS off
    And the driver opens the desk
    And the driver enters the driver ID
    Then the DMI waits for the entry of: Level
    When the driver selects level 2
    And the driver enters the RBC data
    Then within 10 s the train sends the RBC a Start of Mission position report (Q_STATUS = 0)

  @srs:3.5.3.7.a.1 @srs:3.5.3.7.a.3 @srs:A.3.1/connection-attempts @srs:5.4.3.2/A32.1 @srs:5.4.3.2/A32.3 @srs:5.4.5.3.h
  @srs:3.5.7.5/1
  @srs:3.5.3.4.g
  Scenario: After three failed calls the mission begins in mode SR
    Given the RBC fails
    And train 5310 stands at km 0.5 with its ETCS switched off
    And the driver opens the desk
    When the driver signs on in level 2
    Then within 15 s the on-board tries to call an RBC
    And within 4 s the on-board tries to call an RBC
    And within 4 s the on-board tries to call an RBC
    And for 10 s the on-board does not try to call an RBC
    And the DMI shows the radio connection lost symbol
    When the RBC is back in service
    And the driver enters all the data for a mission in level 2
    And the driver selects Start
    And the driver acknowledges mode SR
    Then the DMI shows level 2 and mode SR
    And within 10 s the train has a session with the RBC

  @srs:5.4.3.2/D7.2 @srs:5.4.3.2/A29 @srs:4.7.2/out-radio-network-registration-failed
  Scenario: With no radio network the driver is told that the registration failed
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And the vehicle has a cold movement detector
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver switches ETCS off
    And the GSM-R network fails
    When the driver opens the desk
    And the driver enters the driver ID
    Then within 60 s the DMI shows the system message: radio network registration failed
    And the on-board does not try to call an RBC

  @srs:3.5.5.1.d
  Scenario: Closing the desk before the mission has begun ends the session
    Given train 5310 stands at km 0.975, in level 2, in mode SB
    And the RBC from now on sends only what the test gives it
    When the driver closes the desk
    Then the train sends the RBC the termination of the session
    And the train does not send the RBC End of Mission

  @srs:5.4.3.2/S24.2 @srs:5.4.3.3/E10-E32 @srs:3.6.2.2.2.1
  Scenario: A position that is still invalid when the mission begins is deleted
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver switches ETCS off
    And the driver opens the desk
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    And the driver selects level 2
    And the driver enters the RBC data
    Then within 15 s the train sends the RBC a position report (LRBG unknown)

  @srs:5.4.3.2/A24 @srs:5.4.3.2/A35
  Scenario Outline: The RBC's message <first> decides the position at once, and for the next Start of Mission
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the driver switches ETCS off
    And the driver opens the desk
    And the driver enters the driver ID
    And the driver selects level 2
    And the driver enters the RBC data
    Then within 15 s the train sends the RBC a Start of Mission position report (Q_STATUS = 0)
    When the RBC falls silent
    And the RBC transmits message <first>
    And 2 s go by
    And the driver enters the Train Data
    And the driver enters the train running number
    Then <result>
    When the RBC transmits properly again
    And 2 s go by
    And the driver closes the desk
    Then within 15 s the train has no session with the RBC
    When the driver opens the desk
    And the driver signs on in level 2
    Then within 15 s the train sends the RBC a Start of Mission position report (Q_STATUS = <Q_STATUS>)

    Examples:
      | first | result                                                | Q_STATUS |
      | 43    | the train sends the RBC its Train Data (LRBG "A")     | 1        |
      | 41    | the train sends the RBC its Train Data (LRBG unknown) | 2        |

  @srs:3.6.2.2.2.c @srs:5.4.3.2/A24
  Scenario: Once the position is deleted, data that refer to the former LRBG are rejected
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver switches ETCS off
    And the driver opens the desk
    And the driver enters all the data for a mission in level 2
    And the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 15 (L_ENDSECTION = 1000 m)
    And the RBC transmits message 3 (NID_LRBG = 16367626)
    Then for 3 s the DMI shows mode SR

  @srs:4.11.1.1 @srs:5.4.3.2/D2.1
  Scenario: After a stand without power, the level need not be entered again
    Given the vehicle has a cold movement detector
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver switches ETCS off
    And the driver opens the desk
    And the driver enters the driver ID
    Then the DMI shows level 1 and mode SB
    And the DMI offers Train Data

  @srs:5.4.5.1
  Scenario: If the session is lost while the RBC weighs the position, the procedure goes on without it
    Given train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    And the driver enters the driver ID
    And the driver selects level 2
    And the driver enters the RBC data
    Then within 15 s the train sends the RBC the session established report
    When the GSM-R network fails
    Then for 200 s the DMI does not offer Train Data
    And within 110 s the DMI offers Train Data

  @srs:3.5.7.5/3 @srs:3.5.7.5/lost-none
  Scenario: The symbol of the failed calls goes when the mission begins in another level
    Given the RBC fails
    And train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    And the driver signs on in level 2
    Then within 30 s the DMI shows the radio connection lost symbol
    When the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    Then the DMI shows no radio connection lost symbol

  @srs:3.5.7.5/4 @srs:3.5.7.5/5
  Scenario: It also goes for good when a later call succeeds
    Given the RBC fails
    And train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    And the driver signs on in level 2
    Then within 30 s the DMI shows the radio connection lost symbol
    When the RBC is back in service
    And the driver selects level 2
    And the driver enters the RBC data
    Then within 15 s the train sends the RBC a Start of Mission position report
    When the RBC transmits packet 42 (Q_DIR = 2; Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    Then within 10 s the train has no session with the RBC
    And the DMI shows no radio connection lost symbol

  @srs:5.4.3.2/A29
  Scenario: A registration that the driver has ordered fails after 40 s, and the procedure goes on
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And the GSM-R network fails
    And train 5310 stands at km 0.5 with its ETCS switched off
    When the driver opens the desk
    And the driver signs on in level 2
    Then for 36 s the DMI does not show the system message: radio network registration failed
    And within 6 s the DMI shows the system message: radio network registration failed
    And the DMI offers Train Data
    When the GSM-R network is back in service
    Then for 8 s the on-board does not try to call an RBC

  Scenario: A session that the RBC leaves open is ended 15 s after the desk is opened
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    When the driver closes the desk
    Then within 15 s the train has no session with the RBC
    When the RBC from now on sends only what the test gives it
    And the vehicle signals sleeping
    Then within 15 s the train has a session with the RBC
    When the driver opens the desk
    Then for 13 s the train does not send the RBC the termination of the session
    And within 4 s the train sends the RBC the termination of the session
    And within 5 s the DMI waits for the entry of: Driver ID

  @srs:5.5.4.1.1 @srs:5.4.3.2/S0
  Scenario: Opening the desk does not cut short the repetitions of End of Mission
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver closes the desk
    Then the train sends the RBC End of Mission
    When the driver opens the desk
    Then for 40 s the train does not send the RBC the termination of the session
    And the DMI does not offer Driver ID

  @srs:5.5.4.1.1 @srs:5.5.4.1.1.1 @srs:5.5.2.3.1
  Scenario: An unanswered End of Mission is repeated three times
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Shunting
    Then the train sends the RBC a request for shunting
    When the RBC transmits message 28
    Then the train sends the RBC End of Mission (mode SH)
    And 15 s after the mode change the train sends the RBC End of Mission
    And 30 s after the mode change the train sends the RBC End of Mission
    And 45 s after the mode change the train sends the RBC End of Mission
    And 60 s after the mode change the train sends the RBC the termination of the session
    And the train does not send the RBC End of Mission
