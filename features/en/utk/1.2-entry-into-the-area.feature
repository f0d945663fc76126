@card:utk/1.2 @srs:5.10.1.3 @finding:F60
Feature: 1.2 Entry into a level 1 area from level 0 or STM SHP
  A train in level 0, or under SHP, changes to Full Supervision at the border.

  Scenario Outline: Entry from level <level>
    Given the test takes place on line "L1"
    And the vehicle <fitted>
    And train 5310 runs at the line speed (at most 100 km/h) 200 m before balise group "ZWE", in level <level>, in mode <mode>

    * step 1: passing the announcement group
    Then also the DMI announces no level
    When the train passes balise group "ZWE"
    Then the DMI announces level 1
    And [level: NTC] also SHP is active
    And also until the train is 10 m before balise group "30", the DMI shows level <level> and mode <mode>

    * step 2: passing the border group
    Then signal "30" shows a proceed aspect
    When the train passes balise group "30"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the DMI shows an MA that ends at the end of the last MA received
    And [level: 0] also in the whole test the DMI asks for no acknowledgement [F60]
    And [level: NTC] also the DMI asks to acknowledge the transition to level 1 [F60]
    When [level: NTC] the driver acknowledges the transition to level 1 [F60]

    * end conditions
    Then also for 10 s the DMI shows level 1 and mode FS
    And [level: NTC] also SHP is not active
    And also in the whole test no brake is commanded

    @srs:4.6.2/UN-FS @srs:5.10.4.4/from-L0
    Examples: Entry from level 0
      | level | mode | fitted     |
      | 0     | UN   | has no SHP |

    @srs:4.6.2/SN-FS @srs:5.10.4.4/from-NTC
    Examples: Entry from level NTC
      | level | mode | fitted  |
      | NTC   | SN   | has SHP |
