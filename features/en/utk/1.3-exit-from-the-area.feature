@card:utk/1.3 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-L1 @srs:5.10.2.4 @finding:F61
Feature: 1.3 Exit from a level 1 area
  The driver acknowledges the transition in time. A vehicle with SHP changes to level NTC, any other to level 0.

  Scenario Outline: Exit to level <level>
    Given the test takes place on line "L1"
    And the vehicle <fitted>
    And train 5310 runs at the line speed (at most 100 km/h) 200 m before balise group "ZWY", in level 1, in mode FS

    * step 1: passing the group that announces the exit
    When the train passes balise group "ZWY"
    Then the DMI announces level <level>
    And also until the train is 100 m before the acknowledgement area of border "WY", the DMI asks for no acknowledgement
    And the DMI shows level 1 and mode FS

    * step 2: passing the exit group
    When the train passes balise group "PWY"
    Then before the train is 50 m before balise group "WY", the DMI asks to acknowledge the transition to level <level> [F61]

    * step 3: the driver acknowledges in time
    When the driver acknowledges the transition to level <level>
    Then also until the train is 10 m before balise group "WY", the DMI shows level 1 and mode FS [F61]
    When the train passes border "WY"
    Then the DMI shows level <level> and mode <mode> [F61]

    * end conditions
    Then also for 10 s the DMI asks for no acknowledgement
    And also SHP <shp>
    And also the DMI shows level <level> and mode <mode>
    And also in the whole test no brake is commanded

    @srs:4.6.2/FS-UN
    Examples: To level 0
      | fitted     | level | mode | shp           |
      | has no SHP | 0     | UN   | is not active |

    @srs:4.6.2/FS-SN
    Examples: To level NTC
      | fitted  | level | mode | shp       |
      | has SHP | NTC   | SN   | is active |
