@card:srs/4.7
Feature: 4.7 The DMI depending on modes
  What the driver can select and what is shown in each mode; tables 33 to 35 of the DMI specification give the conditions.

  Background:
    Given the test takes place on line "LAB"
    And national value Q_NVDRIVER_ADHES is 1

  @srs:3.18.4.3.3 @srs:4.7.2/in-train-running-number @srs:4.7.2/in-level @srs:4.7.2/in-track-adhesion-factor
  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  @srs:4.7.2/in-non-leading-request @srs:4.7.2/out-train-speed @srs:4.7.2/out-permitted-speed @srs:4.4.2.1
  Scenario Outline: At standstill in mode <mode> in level 2
    Given from km 1.0 to km 3.0 lies an area of mode <mode>
    And train 5310 stands at km 1.1, in level 2, in mode <mode>
    When the vehicle signals non-leading
    Then the DMI shows level 2 and mode <mode>
    And the DMI shows the train speed 0 km/h
    And <display>
    And the DMI offers only: Driver ID, Train Data, Level, Train running number, Adhesion, Train integrity, Override, Shunting, Non-Leading

    Examples:
      | mode | display                                    |
      | FS   | the DMI shows the permitted speed 120 km/h |
      | LS   | the DMI shows no permitted speed           |
      | OS   | the DMI shows no permitted speed           |

  @srs:4.7.2/in-train-running-number @srs:4.7.2/in-level @srs:4.7.2/in-track-adhesion-factor
  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  @srs:4.7.2/in-continue-shunting-on-desk-closure-request
  @srs:4.7.2/in-exit-of-shunting-request @srs:4.7.2/in-non-leading-request @srs:4.7.2/in-sr-mode-speed-limit-and-distance
  @srs:4.7.2/out-train-speed @srs:4.7.2/out-permitted-speed @srs:4.4.10.1.4 @srs:4.4.15.1.6 @srs:5.8.2.1.b
  Scenario Outline: At standstill in mode <mode> in level <level>
    Given balise group "A" sends no packet 12
    And train 5310 stands at km <place>, in level <level>, in mode <mode>
    When the vehicle signals non-leading
    And the vehicle signals passive shunting
    Then the DMI shows level <level> and mode <mode>
    And the DMI shows the train speed 0 km/h
    And the DMI shows no permitted speed
    And the DMI offers only: <offered>

    Examples:
      | place | level | mode | offered                                                                                                       |
      | 0.975 | 1     | SB   | Start, Driver ID, Train Data, Level, Train running number, Train integrity, Shunting, Non-Leading             |
      | 1.1   | 1     | SH   | Driver ID, Override, Exit Shunting, Maintain Shunting, Non-Leading                                            |
      | 0.975 | 1     | SR   | Driver ID, Train Data, Level, Train running number, Train integrity, Override, Shunting, Non-Leading, SR data |
      | 1.1   | 1     | NL   | Driver ID, Level, Train running number                                                                        |
      | 1.1   | 0     | UN   | Driver ID, Train Data, Level, Train running number, Adhesion, Override, Shunting                              |
      | 1.1   | NTC   | SN   | Driver ID, Train Data, Level, Train running number, Adhesion, Override, Shunting                              |

  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  Scenario: At standstill in mode PT
    Given train 5310 stands at km 0.975, in level 1, in mode SR
    And the train is moved to km 1.02
    When the vehicle signals non-leading
    And the driver acknowledges mode TR
    Then the DMI offers only: Start, Train integrity, Override, Shunting

  Scenario Outline: On the move, with M_NVDERUN = <status>
    Given national value M_NVDERUN is <status>
    And train 5310 runs at 20 km/h at km 1.1, in level 1, in mode FS
    When the vehicle signals non-leading
    Then the DMI offers only: <offered>

    @srs:3.18.4.1.2 @srs:3.6.5.2.2 @srs:4.4.8.1.6
    Examples:
      | status | offered                                   |
      | 1      | Driver ID, Train running number, Adhesion |
      | 0      | Train running number, Adhesion            |

  @srs:4.7.2/in-override-request
  Scenario: While an acknowledgement is required, nothing can be selected (DMI 11.2.1.4)
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Then the DMI does not offer Override
    And the DMI does not offer Level
    When the driver acknowledges the text
    Then the DMI offers Level

  @srs:5.4.3.2/S21
  Scenario: While Start of Mission waits for the RBC, nothing can be selected (DMI 11.2.1.6)
    Given train 5310 stands at km 0.975, in level 2, in mode SB
    And the RBC from now on sends only what the test gives it
    Then the DMI offers Level
    When the driver selects Start
    Then the train sends the RBC an MA request
    And the DMI does not offer Level

  Scenario: A request for acknowledgement sounds once (DMI 5.4.1.5)
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Then the DMI plays the information sound
    When 2 s go by
    Then for 3 s the DMI plays no sound
    When the driver acknowledges the text
    Then for 3 s the DMI plays no sound

  Scenario: The pre-indication sounds once (DMI 7.3.1.2)
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    Then the DMI shows ceiling speed monitoring
    When 2 s go by
    Then for 3 s the DMI plays no sound
    When the RBC transmits packet 15 (L_ENDSECTION = 1700 m)
    Then the DMI shows pre-indication monitoring
    And the DMI plays the information sound
    When 2 s go by
    Then for 3 s the DMI plays no sound

  Scenario: An important text sounds once, and an auxiliary one does not (DMI 8.2.3.4.7)
    Given train 5310 stands at km 1.3, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (Q_TEXTCLASS = 0; X_TEXT = "1")
    Then the DMI shows the text "1"
    And the DMI plays no sound
    When the RBC transmits packet 72 (Q_TEXTCLASS = 1; X_TEXT = "2")
    Then the DMI plays the information sound
    When 2 s go by
    And the RBC transmits packet 72 (Q_TEXTCLASS = 0; X_TEXT = "3")
    Then the DMI shows the text "3"
    And the DMI shows mode FS
    When 0.1 s go by
    And the RBC transmits packet 72 (Q_TEXTCLASS = 0; X_TEXT = "4")
    Then the DMI shows the text "4"
    And the DMI plays no sound

  Scenario: A brake that is released with no acknowledgement sounds (DMI 8.2.2.3.6)
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the emergency brake is commanded
    When the train comes to a stand
    Then the DMI shows no brake symbol
    And the DMI plays the information sound

  Scenario: A brake that the driver's acknowledgement releases does not sound (DMI 8.2.2.3.6)
    Given train 5310 stands at km 1.3, in level 1, in mode FS
    When the train is moved 3 m backwards
    Then the DMI asks to acknowledge the brake release
    When 2 s go by
    Then the DMI shows the brake symbol
    When the driver acknowledges the brake release
    Then the DMI shows no brake symbol
    And the DMI plays no sound

  Scenario: A sound tells of the pre-indication
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    Then for 3 s the DMI shows ceiling speed monitoring
    When the RBC transmits packet 15 (L_ENDSECTION = 1750 m)
    Then the DMI shows pre-indication monitoring
    And the DMI plays the information sound

  Scenario: A sound tells of a brake that ends by itself
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 2400 m)
    And the driver brings the speed to 37 km/h
    And the driver pays no heed to speed limits
    And the RBC transmits packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 30 km/h)
    Then within 3 s the JRU records the service brake command (M_BRAKE_COMMAND_STATE = 1)
    And within 15 s the DMI plays the information sound
    And the service brake is released

  Scenario: No sound follows a brake that the driver has released
    Given train 5310 stands at km 1.1, in level 1, in mode FS
    When the train is moved 5 m backwards
    Then for 3 s the DMI asks to acknowledge the brake release
    When the driver acknowledges the brake release
    Then the DMI plays no sound
    And the brake is released

  Scenario: With the desk closed the DMI is blank in mode IS too
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver isolates ETCS
    Then the DMI shows mode IS
    When the driver closes the desk
    Then the DMI is blank

  Scenario: A sound tells of an important text, and of no other
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    Then for 3 s the DMI shows mode FS
    When the RBC transmits packet 72 (Q_TEXTCLASS = 0; X_TEXT = "A")
    Then the DMI shows the text "A"
    And the DMI plays no sound
    When the RBC transmits packet 72 (Q_TEXTCLASS = 1; X_TEXT = "B")
    Then the DMI plays the information sound

  @srs:4.4.9.1.3 @srs:4.4.9.1.4 @srs:4.4.12.1.6 @srs:4.4.12.1.7 @srs:4.7.2/out-entry-in-fs-os
  Scenario Outline: The message of entering mode <mode> stays until the whole train is on described track
    Given from km 1.0 to km 3.0 lies an area of mode <mode>
    And train 5310 stands at km 1.1, in level 1, in mode <mode>
    When the train is moved to km 1.195
    Then the DMI shows the system message: <message>
    When the train is moved to km 1.22
    Then the DMI does not show the system message: <message>

    Examples:
      | mode | message     |
      | FS   | entering FS |
      | OS   | entering OS |
