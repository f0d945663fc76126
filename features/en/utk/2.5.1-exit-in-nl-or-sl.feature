@card:utk/2.5.1 @srs:5.10.2.4 @finding:F62
Feature: 2.5.1 Exit from a level 2 area in mode NL or SL
  A vehicle that does not lead the train changes its level at the border but not its mode, and asks for nothing.

  Scenario Outline: A vehicle in mode <mode> leaves for level <level>
    Given the test takes place on line "L2"
    And the vehicle <fitted>
    And train 5310 runs at the line speed (at most 100 km/h) 200 m before balise group "ZWY", in level 2, in mode <mode>

    * step 1: passing the exit group
    Then [mode: NL] until the train is 10 m before balise group "WY", the DMI shows level 2 and mode NL
    And [mode: SL] until the train is 10 m before balise group "WY", by the JRU the on-board is in level 2, in mode <mode>
    When the train passes balise group "WY"
    Then [mode: NL] the DMI shows level <level> and mode NL [F62]
    And [mode: SL] by the JRU the on-board is in level <level>, in mode <mode> [F62]
    And [mode: SL] also the DMI is blank

    * end conditions
    Then also for 10 s by the JRU the on-board is in level <level>, in mode <mode>
    And also in the whole test the DMI asks for no acknowledgement
    And also in the whole test no brake is commanded

    @srs:5.10.4.1.1
    Examples: A non-leading vehicle
      | mode | fitted     | level |
      | NL   | has no SHP | 0     |
      | NL   | has SHP    | NTC   |

    @srs:4.4.6.1.2
    Examples: A sleeping vehicle
      | mode | fitted     | level |
      | SL   | has no SHP | 0     |
      | SL   | has SHP    | NTC   |
