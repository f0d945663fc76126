@card:esc-pl-05-l2/3.2.1 @srs:5.10.1.3 @srs:5.10.1.7 @srs:3.5.3.4.b @finding:F09 @finding:F10
Feature: 3.2.1 Entry into the level 2 area
  The train registers with the network, calls the RBC, gets its MA before the border, and changes to Full Supervision there.

  Scenario Outline: Entry from level <level>
    Given the test takes place on line "E65"
    And the train is of type "express"
    And the vehicle <fitted>
    And train 5310 runs at the line speed (at most 100 km/h) 200 m before balise group "NR", in level <level>, in mode <mode>
    And the signaller sets the route from signal "A"
    And the signaller sets the route from signal "C"

    * step 1: the train is in front of balise group NR
    Then signal "50" shows a proceed aspect
    And the DMI shows level <level> and mode <mode>
    And [level: NTC] also SHP is active
    And the train has no session with the RBC
    And the panel of the RBC does not show train 5310

    * step 2: the train passes balise group NR
    When the train passes balise group "NR"
    Then the DMI shows level <level> and mode <mode>
    And the panel of the RBC does not show train 5310
    And until the train is 10 m before balise group "RE", the DMI shows no radio connection symbol

    * step 3: the train passes balise group RE
    When the train passes balise group "RE"
    Then the DMI shows the radio connection symbol
    And the DMI shows level <level> and mode <mode>
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with no MA

    * step 4: the train passes balise group LTA
    When the train passes balise group "LTA"
    Then the DMI shows level <level> and mode <mode>
    And also the DMI announces level 2 [F10]
    And the DMI shows the radio connection symbol
    And the panel of the RBC shows train 5310

    * step 5: the train approaches the border signal
    When the train runs until it is 200 m beyond balise group "LTA"
    Then the DMI shows level <level> and mode <mode>
    And also the DMI asks for no acknowledgement
    And the DMI shows the radio connection symbol
    And the panel of the RBC shows train 5310

    * step 6: the RBC sends the MA before the border
    Then before the train is 20 m before border "WE", the RBC sends the train an MA
    And [level: NTC] before the train is 50 m beyond the acknowledgement area of border "WE", the DMI asks to acknowledge the transition to level 2 [F10]
    And until the train is 20 m before border "WE", the DMI shows level <level> and mode <mode>
    And the panel of the RBC shows train 5310

    * step 7: the train passes the transition location
    When the train passes border "WE"
    Then the DMI shows level 2 and mode FS
    And [level: 0] the DMI asks for no acknowledgement [F09]
    And [level: NTC] the DMI asks to acknowledge the transition to level 2 [F09]
    And the panel of the RBC shows train 5310

    * step 8: the driver acknowledges within 5 s; from level 0 there is no need
    When [level: NTC] the driver acknowledges the transition to level 2 [F09]
    Then for 6 s the DMI asks for no acknowledgement [F09]
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310

    * step 9: the on-board supervises the run under the MA
    When the driver brings the speed to the line speed (at most 160 km/h)
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * end conditions
    Then the DMI shows level 2 and mode FS
    And [level: 0] also in the whole test the DMI asks for no acknowledgement [F09]
    And [level: NTC] also SHP is not active
    And also in the whole test no brake is commanded

    @srs:4.6.2/UN-FS @srs:5.10.4.4/from-L0
    Examples: Entry from level 0
      | level | mode | fitted     |
      | 0     | UN   | has no SHP |

    @srs:4.6.2/SN-FS @srs:5.10.4.4/from-NTC @srs:5.10.4.1.a
    Examples: Entry from level NTC
      | level | mode | fitted  |
      | NTC   | SN   | has SHP |
