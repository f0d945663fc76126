@card:esc-pl-05-l2/3.1 @srs:3.18.2.3 @srs:3.5.6.5 @finding:F01
Feature: 3.1 Loading the national values
  Balise group NR orders registration with the GSM-R network and gives the national values.
  The DMI does not show them, so the proof is their effect: in mode UN, overspeed begins at their speed, not at 100 km/h.

  Scenario Outline: A train in level <level> loads the national values
    Given the test takes place on line "E65"
    And the vehicle <fitted>
    And [level: 0] train 5310 runs at 100 km/h 400 m before balise group "NR", in level <level>, in mode <mode>
    And [level: 0] the driver pays no heed to speed limits
    And [level: 0] the driver brings the speed to 102 km/h
    And [level: 0] the DMI shows the overspeed status
    And [level: 0] the driver brings the speed to 99 km/h
    And [level: 0] the DMI shows the normal status
    And [level: NTC] train 5310 runs at 100 km/h 200 m before balise group "NR", in level <level>, in mode <mode>

    * step 1: passing balise group NR
    When the train passes balise group "NR"
    Then the DMI shows level <level> and mode <mode>
    And the on-board asks to register with the GSM-R network [F01]
    And the JRU records a balise telegram (group "NR"; national values) [F01]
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
    When the driver drives at up to the line speed (at most 100 km/h)
    And the train passes balise group "RE"
    Then the train has a session with the RBC
    When the train passes balise group "LTA"
    Then the DMI announces level 2
    And the speed of the train is the line speed (at most 100 km/h)
    And the DMI shows level <level> and mode <mode>
    And also in the whole test no brake is commanded

    Examples: A train in level 0 loads the national values
      | level | mode | fitted     |
      | 0     | UN   | has no SHP |

    Examples: A train in level NTC loads the national values
      | level | mode | fitted  |
      | NTC   | SN   | has SHP |
