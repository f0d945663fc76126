@card:subset-076/5070300.1 @srs:4.6.2/FS-SH @srs:4.6.2/OS-SH @srs:4.6.3/51 @srs:4.7.2/in-ack-shunting-mode @srs:5.7.3.2
@srs:5.7.3.2.a @srs:5.7.3.2.b
@srs:5.7.3.4 @srs:5.7.3.6 @srs:5.7.3.7 @srs:A.3.1/TACK
@finding:F04 @finding:F52 @finding:F53 @finding:F54 @finding:F55
Feature: 5070300.1 The start of the SH area is the EOA; the driver acknowledges late
  The train is braked twice: first for the EOA, then because mode SH is not acknowledged.

  Scenario Outline: Level <level>, mode <mode>
    Given the test takes place on line "S076"
    And from km 0.2 to km 2.15 lies an area of mode <mode>
    And from km 2.15 to km 3.0 lies an area of mode SH with the speed <SH speed>
    And the area of mode SH can be acknowledged 120 m ahead
    And balise group "P" lies at km 1.9
    And balise group "R" lies at km 2.08
    And the place of balise group "R" is given to within 30 m
    And [level: 2, 3] the RBC orders the session terminated 12 s after End of Mission
    And train 5310 runs at 20 km/h at km 1.95, in level <level>, in mode <mode>
    And [level: 2, 3] the train has a session with the RBC
    And the driver pays no heed to speed limits

    * step 1: the distance to the EOA
    Then also the DMI <at first> [F04]
    When the driver calls up the limits on the DMI, if they are hidden [F04]
    Then the DMI shows the distance to a target at km 2.15 [F54]
    And the DMI shows no release speed

    * step 2: a speed below the SH limit
    Then the DMI shows the train speed 20 km/h

    * step 3: the request for acknowledgement
    Then until the train is at km 2.01, the DMI asks for no acknowledgement
    And before the train is at km 2.04, the DMI asks to acknowledge mode SH
    And the DMI shows level <level> and mode <mode>
    And also no brake is commanded

    * step 4: the service brake for the EOA
    Then also until the train is at km 2.07, no brake is commanded
    And before the train is at km 2.13, the service brake is commanded
    And the DMI shows level <level> and mode <mode>

    * step 5: the braking is recorded
    Then the JRU records the service brake command (M_BRAKE_COMMAND_STATE = 1)

    * step 6: the max safe front end reaches the SH area
    Then within 6 s the DMI shows level <level> and mode SH
    And also the front of the train is short of km 2.15 [F53]

    * step 7: the mode change is recorded
    Then the JRU records the general message (M_MODE = 3)

    * step 8: the brake is released
    Then the service brake is released

    * step 9: the release is recorded
    Then the JRU records the service brake command (M_BRAKE_COMMAND_STATE = 0)

    * step 10: the request is still shown
    Then the DMI asks to acknowledge mode SH

    * step 11: End of Mission
    Then [level: 1] also in the whole test the on-board does not try to call an RBC
    And [level: 2, 3] the train sends the RBC End of Mission (mode SH)
    And [level: 2, 3] the JRU records a message to the RBC (End of Mission)

    * step 12: the driver does not acknowledge
    Then for 2 s the DMI asks to acknowledge mode SH

    * step 13: the service brake for the missing acknowledgement
    Then 5 s after the mode change the service brake is commanded

    * step 14: the braking is recorded
    Then the JRU records the service brake command (M_BRAKE_COMMAND_STATE = 1)

    * step 15: the driver acknowledges mode SH
    When the driver acknowledges mode SH
    Then also the DMI asks for no acknowledgement

    * step 16: the driver's action is recorded
    Then the JRU records the driver's action (mode SH acknowledged)

    * step 17: the brake is released
    Then the service brake is released

    * step 18: the release is recorded
    Then the JRU records the service brake command (M_BRAKE_COMMAND_STATE = 0)

    * end conditions
    Then the DMI shows level <level> and mode SH
    And also in the whole test the emergency brake is not commanded
    And [level: 2, 3] the train has a session with the RBC [F52]
    And [level: 2, 3] within 10 s the JRU records a message to the RBC (termination of the session) [F52]
    And [level: 2, 3] also the train has no session with the RBC
    And also the on-board supervises the permitted speed <limit>

    @variant:national-sh-speed
    Examples: Level 1; the SH speed of the national value (25 km/h)
      | level | mode | SH speed                | limit   | at first                      |
      | 1     | FS   | from the national value | 25 km/h | shows the target speed 0 km/h |
      | 1     | OS   | from the national value | 25 km/h | shows no target distance      |

    @variant:mode-profile-sh-speed
    Examples: Level 1; the SH speed of the mode profile
      | level | mode | SH speed | limit   | at first                      |
      | 1     | FS   | 35 km/h  | 35 km/h | shows the target speed 0 km/h |
      | 1     | OS   | 35 km/h  | 35 km/h | shows no target distance      |

    @variant:national-sh-speed
    Examples: Levels 2 and 3; the SH speed of the national value (25 km/h)
      | level | mode | SH speed                | limit   | at first                      |
      | 2     | FS   | from the national value | 25 km/h | shows the target speed 0 km/h |
      | 2     | OS   | from the national value | 25 km/h | shows no target distance      |
      | 3     | FS   | from the national value | 25 km/h | shows the target speed 0 km/h |
      | 3     | OS   | from the national value | 25 km/h | shows no target distance      |

    @variant:mode-profile-sh-speed
    Examples: Levels 2 and 3; the SH speed of the mode profile
      | level | mode | SH speed | limit   | at first                      |
      | 2     | FS   | 35 km/h  | 35 km/h | shows the target speed 0 km/h |
      | 2     | OS   | 35 km/h  | 35 km/h | shows no target distance      |
      | 3     | FS   | 35 km/h  | 35 km/h | shows the target speed 0 km/h |
      | 3     | OS   | 35 km/h  | 35 km/h | shows no target distance      |
