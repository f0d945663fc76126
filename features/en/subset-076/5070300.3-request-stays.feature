@card:subset-076/5070300.3 @srs:5.7.3.2 @srs:5.7.3.2.a @srs:5.7.3.2.b @srs:5.7.3.3 @finding:F58
Feature: 5070300.3 The request to acknowledge SH stays when the train speeds up
  Once shown, the request stays on the DMI although its conditions no longer hold.

  Scenario Outline: Level <level>, mode <mode>
    Given the test takes place on line "S076"
    And from km 0.2 to km 2.15 lies an area of mode <mode>
    And from km 2.15 to km 3.0 lies an area of mode SH with the speed <SH speed>
    And the area of mode SH can be acknowledged 1200 m ahead
    And train 5310 runs at <speed> at km 0.85, in level <level>, in mode <mode>

    * step 1: a speed below the SH limit
    Then the DMI shows the train speed <speed>

    * step 2: the request for acknowledgement
    Then until the train is at km 0.93, the DMI asks for no acknowledgement
    And before the train is at km 0.965, the DMI asks to acknowledge mode SH

    * step 3: the train speeds up beyond the SH limit
    When the driver drives at up to 45 km/h [F58]
    Then for 15 s the DMI asks to acknowledge mode SH
    And the DMI shows the train speed 45 km/h

    * step 4: the request is not taken back
    Then for 5 s the DMI asks to acknowledge mode SH

    * step 5: the train slows to below the SH limit
    When the driver drives at up to 20 km/h
    Then for 15 s the DMI asks to acknowledge mode SH
    And the DMI shows the train speed 20 km/h

    * end conditions
    Then the DMI shows level <level> and mode <mode>
    And also in the whole test no brake is commanded

    @variant:national-sh-speed
    Examples: The SH speed of the national value (25 km/h)
      | level | mode | SH speed                | speed   |
      | 1     | FS   | from the national value | 20 km/h |
      | 1     | OS   | from the national value | 20 km/h |
      | 1     | LS   | from the national value | 20 km/h |
      | 2     | FS   | from the national value | 20 km/h |
      | 2     | OS   | from the national value | 20 km/h |
      | 2     | LS   | from the national value | 20 km/h |
      | 3     | FS   | from the national value | 20 km/h |
      | 3     | OS   | from the national value | 20 km/h |
      | 3     | LS   | from the national value | 20 km/h |

    @variant:mode-profile-sh-speed
    Examples: The SH speed of the mode profile
      | level | mode | SH speed | speed   |
      | 1     | FS   | 35 km/h  | 30 km/h |
      | 1     | OS   | 35 km/h  | 30 km/h |
      | 1     | LS   | 35 km/h  | 30 km/h |
      | 2     | FS   | 35 km/h  | 30 km/h |
      | 2     | OS   | 35 km/h  | 30 km/h |
      | 2     | LS   | 35 km/h  | 30 km/h |
      | 3     | FS   | 35 km/h  | 30 km/h |
      | 3     | OS   | 35 km/h  | 30 km/h |
      | 3     | LS   | 35 km/h  | 30 km/h |
