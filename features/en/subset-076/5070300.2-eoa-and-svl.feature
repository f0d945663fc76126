@card:subset-076/5070300.2 @srs:5.7.3.2 @srs:5.7.3.2.a @srs:5.7.3.2.b @srs:5.7.3.4 @finding:F54 @finding:F56 @finding:F57
Feature: 5070300.2 The start of the SH area is the EOA and the SvL; the driver does not acknowledge
  Until the driver acknowledges mode SH, the train is braked so that it stops short of the area.

  Scenario Outline: Level <level>, mode <mode>
    Given the test takes place on line "S076"
    And from km 0.2 to km 2.15 lies an area of mode <mode>
    And from km 2.15 to km 3.0 lies an area of mode SH with the speed <SH speed>
    And the area of mode SH can be acknowledged 260 m ahead
    And the start of the area of mode SH is both the EOA and the SvL
    And train 5310 runs at <speed> at km 1.76, in level <level>, in mode <mode>
    And the driver pays no heed to speed limits

    * step 1: the driver asks for the target distance
    When the driver calls up the limits on the DMI, if they are hidden
    Then also the DMI shows the target speed 0 km/h

    * step 2: the distance to the start of the SH area
    Then the DMI shows the distance to a target at km 2.15
    And the DMI shows no release speed

    * step 3: a speed below the SH limit
    Then the DMI shows the train speed <speed>

    * step 4: the request for acknowledgement
    Then until the train is at km 1.87, the DMI asks for no acknowledgement
    And before the train is at km 1.9, the DMI asks to acknowledge mode SH

    * step 5: the driver does not acknowledge
    Then for 3 s the DMI asks to acknowledge mode SH
    And also no brake is commanded

    * step 6: the service brake
    # Were the start of the area only an EOA, the braking would begin further on.
    Then before the train is at km 2.05, the service brake is commanded [F54]

    * step 7: the braking is recorded
    Then the JRU records the service brake command (M_BRAKE_COMMAND_STATE = 1)

    * end conditions
    Then the DMI shows level <level> and mode <mode> [F56]
    And the service brake is commanded
    And also the speed of the train is above 0 km/h [F57]
    And also the front of the train is short of km 2.15
    And also in the whole test the emergency brake is not commanded

    @variant:national-sh-speed
    Examples: The SH speed of the national value (25 km/h)
      | level | mode | SH speed                | speed   |
      | 1     | FS   | from the national value | 20 km/h |
      | 1     | OS   | from the national value | 20 km/h |
      | 2     | FS   | from the national value | 20 km/h |
      | 2     | OS   | from the national value | 20 km/h |
      | 3     | FS   | from the national value | 20 km/h |
      | 3     | OS   | from the national value | 20 km/h |

    @variant:mode-profile-sh-speed
    Examples: The SH speed of the mode profile
      | level | mode | SH speed | speed   |
      | 1     | FS   | 35 km/h  | 30 km/h |
      | 1     | OS   | 35 km/h  | 30 km/h |
      | 2     | FS   | 35 km/h  | 30 km/h |
      | 2     | OS   | 35 km/h  | 30 km/h |
      | 3     | FS   | 35 km/h  | 30 km/h |
      | 3     | OS   | 35 km/h  | 30 km/h |
