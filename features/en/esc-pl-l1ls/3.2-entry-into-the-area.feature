@card:esc-pl-l1ls/3.2 @srs:5.10.1.3 @srs:5.19.2.3 @srs:5.19.4.1 @srs:4.6.3/71
@finding:F01 @finding:F39 @finding:F40 @finding:F41 @finding:F42
Feature: 3.2 Entry into the level 1 LS area
  The train comes off an unfitted line and changes to Limited Supervision at the border.

  Scenario Outline: Entry from level <level>
    Given the test takes place on line "L1LS"
    And the signaller sets the route from signal "A"
    And the signaller sets the route from signal "C"
    And the vehicle <fitted>
    And train 5310 runs at 80 km/h 200 m before balise group "ZWE", in level <level>, in mode <mode>

    * step 1: passing the announcement group
    When the train passes balise group "ZWE"
    Then the DMI shows level <level> and mode <mode>
    And [level: NTC] also SHP is active
    And the DMI announces level 1 [F39]
    And the JRU records a balise telegram (group "ZWE"; national values) [F01]
    # Mode UN shows no permitted speed. The default one is 100 km/h.
    When [level: 0] the driver pays no heed to speed limits
    And [level: 0] the driver brings the speed to 102 km/h
    Then [level: 0] the DMI shows the normal status [F01]
    When [level: 0] the driver heeds limits and signals again
    And [level: 0] the driver brings the speed to 80 km/h

    * step 2: passing the border group
    When the train passes balise group "A"
    Then the DMI shows level 1 and mode LS
    And [level: 0] the DMI asks to acknowledge mode LS [F40]
    And [level: NTC] the DMI asks to acknowledge the transition to level 1
    When [level: NTC] the driver acknowledges the transition to level 1
    # The DMI leaves a second between two requests (DMI 5.4.1.9).
    Then [level: NTC] within 3 s the DMI asks to acknowledge mode LS [F40]
    And also the DMI plays the information sound [F42]
    When the driver acknowledges mode LS [F40]
    Then also the DMI asks for no acknowledgement

    * step 3: the rear of the train passes the group
    When the rear of the train passes balise group "A"
    Then the DMI shows level 1 and mode LS
    And also the DMI asks for no acknowledgement [F41]
    And the DMI plays no sound [F41]

    * end conditions
    Then the DMI shows level 1 and mode LS
    And [level: 0] also in the whole test the DMI does not ask to acknowledge the transition to level 1
    And [level: 0] also in the whole test no brake is commanded
    And [level: NTC] also SHP is not active
    # An on-board may be too slow to take two acknowledgements within 5 s, and then rightly brakes until the second.
    And [level: NTC] also no brake is commanded
    And [level: NTC] also in the whole test the emergency brake is not commanded

    @srs:4.6.2/UN-LS @srs:5.10.4.4/from-L0
    Examples: Entry from level 0
      | level | mode | fitted     |
      | 0     | UN   | has no SHP |

    @srs:4.6.2/SN-LS @srs:5.10.4.4/from-NTC
    Examples: Entry from level NTC
      | level | mode | fitted  |
      | NTC   | SN   | has SHP |
