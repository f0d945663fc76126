@card:esc-pl-l1ls/3.3 @srs:5.10.1.3 @srs:5.10.4.4/from-L1 @finding:F42 @finding:F43 @finding:F44
Feature: 3.3 Exit from the level 1 LS area
  The driver acknowledges a notice of the coming border, and at the border the level transition itself.

  Scenario Outline: Exit to level <level>
    Given the test takes place on line "L1LS"
    And balise group "ZWY" sends the text "Koniec ETCS" to be acknowledged
    And the vehicle <fitted>
    And train 5310 runs at 100 km/h 300 m before balise group "ZWY", in level 1, in mode LS

    * step 1: passing the group that announces the exit
    When the train passes balise group "ZWY"
    Then the DMI shows level 1 and mode LS
    And the DMI announces level <level>
    And the DMI shows the text "Koniec ETCS"
    And the DMI asks to acknowledge the text

    * step 2: the driver acknowledges the notice
    When the driver acknowledges the text
    Then the DMI does not show the text "Koniec ETCS"
    And until the train is 50 m before balise group "WY", the DMI shows level 1 and mode LS
    And the DMI asks for no acknowledgement

    * step 3: passing the border group
    When the train passes balise group "WY"
    Then the DMI shows level <level> and mode <mode>
    And the DMI asks to acknowledge the transition to level <level>
    And the DMI plays the information sound
    When the driver acknowledges the transition to level <level>

    * end conditions
    Then for 6 s the DMI asks for no acknowledgement
    And SHP <shp>
    And the DMI shows level <level> and mode <mode>
    And the speed of the train is 100 km/h
    And in the whole test no brake is commanded

    @srs:4.6.2/LS-UN
    Examples: To level 0
      | fitted     | level | mode | shp           |
      | has no SHP | 0     | UN   | is not active |

    @srs:4.6.2/LS-SN
    Examples: To level NTC
      | fitted     | level | mode | shp           |
      | has SHP    | NTC   | SN   | is active     |
