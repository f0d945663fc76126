@card:subset-076/5070300.4 @srs:4.6.2/FS-SH @srs:4.6.2/LS-SH @srs:4.6.2/OS-SH @srs:4.6.3/50 @srs:4.7.2/in-ack-shunting-mode
@srs:5.7.3.2 @srs:5.7.3.2.a
@srs:5.7.3.2.b @srs:5.5.4.1.2 @srs:5.7.3.5
@finding:F55 @finding:F59
Feature: 5070300.4 Mode SH is acknowledged with no session with the RBC
  The train changes to mode SH, and does not try to open a session only to report the end of its mission.

  Scenario Outline: Level <level>, mode <mode>
    Given the test takes place on line "S076"
    And from km 0.2 to km 2.15 lies an area of mode <mode>
    And from km 2.15 to km 3.0 lies an area of mode SH with the speed <SH speed>
    And the area of mode SH can be acknowledged 1200 m ahead
    And train 5310 runs at <speed> at km 0.85, in level <level>, in mode <mode>
    And the signaller ends the RBC's session with train 5310
    And the train has no session with the RBC

    * step 1: a speed below the SH limit
    Then the DMI shows the train speed <speed>

    * step 2: the request for acknowledgement
    Then until the train is at km 0.93, the DMI asks for no acknowledgement
    And before the train is at km 0.965, the DMI asks to acknowledge mode SH
    And also for 2 s the DMI asks to acknowledge mode SH
    And the DMI shows level <level> and mode <mode>

    * step 3: the driver acknowledges mode SH
    When the driver acknowledges mode SH [F55]
    Then also the DMI asks for no acknowledgement
    And also the on-board supervises the permitted speed <limit>

    * step 4: the DMI keeps showing mode SH
    Then for 20 s the DMI shows level <level> and mode SH

    * step 5: the mode change is recorded
    Then the JRU records the general message (M_MODE = 3)

    * end conditions
    Then the DMI shows level <level> and mode SH
    And the train has no session with the RBC
    And in the whole test the on-board does not try to call an RBC [F59]
    And in the whole test the JRU does not record a message to the RBC [F59]
    And also in the whole test no brake is commanded

    @variant:national-sh-speed
    Examples: The SH speed of the national value (25 km/h)
      | level | mode | SH speed                | speed   | limit   |
      | 2     | FS   | from the national value | 20 km/h | 25 km/h |
      | 2     | OS   | from the national value | 20 km/h | 25 km/h |
      | 2     | LS   | from the national value | 20 km/h | 25 km/h |
      | 3     | FS   | from the national value | 20 km/h | 25 km/h |
      | 3     | OS   | from the national value | 20 km/h | 25 km/h |
      | 3     | LS   | from the national value | 20 km/h | 25 km/h |

    @variant:mode-profile-sh-speed
    Examples: The SH speed of the mode profile
      | level | mode | SH speed | speed   | limit   |
      | 2     | FS   | 35 km/h  | 30 km/h | 35 km/h |
      | 2     | OS   | 35 km/h  | 30 km/h | 35 km/h |
      | 2     | LS   | 35 km/h  | 30 km/h | 35 km/h |
      | 3     | FS   | 35 km/h  | 30 km/h | 35 km/h |
      | 3     | OS   | 35 km/h  | 30 km/h | 35 km/h |
      | 3     | LS   | 35 km/h  | 30 km/h | 35 km/h |
