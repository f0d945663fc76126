@card:utk/2.5.1 @srs:5.10.2.4 @finding:F62
Feature: 2.5.1 Exit from a level 2 area in mode NL or SL
  A vehicle that does not lead the train changes its level at the border but not its mode, and asks for nothing.

  @srs:5.10.4.1.1
  Scenario Outline: A non-leading vehicle leaves for level <level>
    Given the test takes place on line "L2"
    And the vehicle <fitted>
    And train 5310 runs at 100 km/h 200 m before balise group "ZWY", in level 2, in mode NL

    * step 1: passing the exit group
    Then until the train is 10 m before balise group "WY", the DMI shows level 2 and mode NL
    When the train passes balise group "WY"
    Then the DMI shows level <level> and mode NL

    * end conditions
    Then for 10 s by the JRU the on-board is in level <level>, in mode NL
    And in the whole test the DMI asks for no acknowledgement
    And in the whole test no brake is commanded

    Examples: With and without SHP
      | fitted     | level |
      | has no SHP | 0     |
      | has SHP    | NTC   |

  @srs:4.4.6.1.2
  Scenario Outline: A sleeping vehicle leaves for level <level>
    Given the test takes place on line "L2"
    And the vehicle <fitted>
    And train 5310 runs at 100 km/h 200 m before balise group "ZWY", in level 2, in mode SL

    * step 1: passing the exit group
    Then until the train is 10 m before balise group "WY", by the JRU the on-board is in level 2, in mode SL
    When the train passes balise group "WY"
    Then by the JRU the on-board is in level <level>, in mode SL
    And the DMI is blank

    * end conditions
    Then for 10 s by the JRU the on-board is in level <level>, in mode SL
    And in the whole test the DMI asks for no acknowledgement
    And in the whole test no brake is commanded

    Examples: With and without SHP
      | fitted     | level |
      | has no SHP | 0     |
      | has SHP    | NTC   |
