@card:esc-pl-l1ls/3.1 @srs:3.18.2.3 @srs:5.10.1.3 @finding:F01 @finding:F39
Feature: 3.1 Loading the national values
  The balise group that announces the level 1 area also gives the national values.
  The DMI does not show them, so the proof is their effect: in mode UN, overspeed begins at their speed, not at 100 km/h.

  Scenario Outline: A train in level <level> loads the national values
    Given the test takes place on line "L1LS"
    And the vehicle <fitted>
    And [level: 0] the signaller sets the route from signal "A"
    And [level: 0] train 5310 stands 1200 m before balise group "ZWE", in level <level>, in mode <mode>
    And [level: NTC] train 5310 stands 100 m before balise group "ZWE", in level <level>, in mode <mode>

    * step 1: passing the announcement group
    When [level: 0] the driver pays no heed to speed limits
    And [level: 0] the driver brings the speed to 102 km/h
    Then [level: 0] the DMI shows the overspeed status [F01]
    When [level: 0] the driver brings the speed to 100 km/h
    And [level: NTC] the driver drives at up to 40 km/h
    And the train passes balise group "ZWE"
    Then the DMI shows level <level> and mode <mode>
    And the DMI announces level 1 [F39]
    And the JRU records a balise telegram (group "ZWE"; national values) [F01]
    When [level: 0] the driver brings the speed to 102 km/h
    Then [level: 0] the DMI shows the normal status [F01]
    When [level: 0] the driver brings the speed to the national value for mode UN + 2 km/h
    Then [level: 0] the DMI shows the overspeed status [F01]
    When [level: 0] the driver brings the speed to the national value for mode UN - 1 km/h
    And [level: 0] the driver heeds limits and signals again
    Then [level: 0] the DMI shows the normal status [F01]
    # In mode SN ETCS supervises no speed, so the proof is the shunting speed, which is 30 km/h by default.
    When [level: NTC] the driver stops the train
    And [level: NTC] the driver selects Shunting
    Then [level: NTC] also the DMI shows mode SH
    And [level: NTC] the on-board supervises the permitted speed equal to the national value for mode SH [F01]
    When [level: NTC] the driver selects Exit Shunting
    And [level: NTC] the driver enters all the data for a mission in level NTC
    And [level: NTC] the driver selects Start
    And [level: NTC] the driver acknowledges mode SN

    * end conditions
    Then the DMI shows level <level> and mode <mode>
    And also in the whole test no brake is commanded

    Examples: A train in level 0 loads the national values
      | level | mode | fitted     |
      | 0     | UN   | has no SHP |

    Examples: A train in level NTC loads the national values
      | level | mode | fitted  |
      | NTC   | SN   | has SHP |
