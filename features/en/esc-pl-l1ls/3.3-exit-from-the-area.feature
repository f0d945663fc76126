@card:esc-pl-l1ls/3.3 @srs:5.10.1.3 @srs:5.10.4.4/from-L1 @finding:F42 @finding:F43 @finding:F44
Feature: 3.3 Exit from the level 1 LS area
  A level transition is acknowledged once: before the border, as at step 2 of the card, or at it, as at step 3.

  Scenario Outline: Exit to level <level>, with the request <request>
    Given the test takes place on line "L1LS"
    And [request: before the border] the transition at border "WY" can be acknowledged 900 m ahead
    And [request: at the border] balise group "ZWY" sends the text "Koniec ETCS" to be acknowledged
    And the vehicle <fitted>
    And train 5310 runs at the line speed (at most 100 km/h) 300 m before balise group "ZWY", in level 1, in mode LS

    * step 1: passing the group that announces the exit
    When the train passes balise group "ZWY"
    Then the DMI shows level 1 and mode LS
    And the DMI announces level <level>
    And [request: at the border] the DMI shows the text "Koniec ETCS" [F43]
    And [request: at the border] the DMI asks to acknowledge the text [F43]

    * step 2: the driver acknowledges the transition, or the notice of it
    Then [request: before the border] before the train is 850 m before border "WY", the DMI asks to acknowledge the transition to level <level>
    And [request: before the border] also the DMI plays the information sound
    When [request: before the border] the driver acknowledges the transition to level <level>
    And [request: at the border] the driver acknowledges the text [F43]
    Then [request: at the border] also the DMI does not show the text "Koniec ETCS"
    And until the train is 50 m before balise group "WY", the DMI shows level 1 and mode LS
    And also the DMI asks for no acknowledgement

    * step 3: passing the border group
    When the train passes balise group "WY"
    Then the DMI shows level <level> and mode <mode>
    And [request: before the border] the DMI asks for no acknowledgement [F43]
    And [request: at the border] the DMI asks to acknowledge the transition to level <level>
    And [request: at the border] the DMI plays the information sound [F42]
    When [request: at the border] the driver acknowledges the transition to level <level> [F43]

    * end conditions
    Then also for 6 s the DMI asks for no acknowledgement
    And also SHP <shp>
    And the DMI shows level <level> and mode <mode> [F44]
    And also the speed of the train is the line speed (at most 100 km/h)
    And also in the whole test no brake is commanded

    @variant:request-at-border @srs:4.6.2/LS-UN
    Examples: To level 0; the request at the border
      | request       | fitted     | level | mode | shp           |
      | at the border | has no SHP | 0     | UN   | is not active |

    @variant:request-at-border @srs:4.6.2/LS-SN
    Examples: To level NTC; the request at the border
      | request       | fitted  | level | mode | shp       |
      | at the border | has SHP | NTC   | SN   | is active |

    @variant:request-before-border @srs:4.6.2/LS-UN
    Examples: To level 0; the request before the border
      | request           | fitted     | level | mode | shp           |
      | before the border | has no SHP | 0     | UN   | is not active |

    @variant:request-before-border @srs:4.6.2/LS-SN
    Examples: To level NTC; the request before the border
      | request           | fitted  | level | mode | shp       |
      | before the border | has SHP | NTC   | SN   | is active |
