@card:utk/2.5 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a @srs:3.5.5.2.a
@finding:F07 @finding:F44 @finding:F61 @finding:F76
Feature: 2.5 Exit from a level 2 area
  The level changes at the border, and the session ends once the whole train has left the area.

  Scenario Outline: Exit to level <level>
    Given the test takes place on line "L2"
    And the vehicle <fitted>
    And train 5310 runs at the line speed (at most 100 km/h) 200 m before balise group "ZWY", in level 2, in mode FS

    * step 1: passing the group that announces the exit
    Then also the DMI announces no level
    When the train passes balise group "ZWY"
    Then the DMI announces level <level> [F76]

    * step 2: approaching the border
    Then also until the train is 100 m before the acknowledgement area of border "WY", the DMI asks for no acknowledgement
    And before the train is 50 m beyond the acknowledgement area of border "WY", the DMI asks to acknowledge the transition to level <level> [F61]
    And also for 2 s the DMI asks to acknowledge the transition to level <level>

    * step 3: the driver acknowledges in time
    When the driver acknowledges the transition to level <level>
    Then also until the train is 10 m before balise group "WY", the DMI shows level 2 and mode FS [F61]
    When the train passes border "WY"
    Then the DMI shows level <level> and mode <mode> [F61]

    * step 4: the rear of the train passes the border
    Then also until the rear of the train is at balise group "WY", the train has a session with the RBC [F07]
    And within 3 s the train sends the RBC a position report (min safe rear end past balise group "WY") [F07]
    And the RBC sends the train an order to terminate the session
    And also the train sends the RBC the termination of the session
    And also the RBC sends the train an acknowledgement of the termination
    And the train has no session with the RBC
    And the panel of the RBC does not show train 5310

    * end conditions
    Then also the DMI shows level <level> and mode <mode>
    And also SHP <shp>
    And also in the whole test no brake is commanded

    @srs:4.6.2/FS-UN @srs:5.10.3.6.2
    Examples: To level 0
      | fitted     | level | mode | shp           |
      | has no SHP | 0     | UN   | is not active |

    @srs:4.6.2/FS-SN @srs:5.10.3.10.3
    Examples: To level NTC
      | fitted  | level | mode | shp       |
      | has SHP | NTC   | SN   | is active |
