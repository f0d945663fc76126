@card:esc-pl-05-l2/3.3.1 @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a @srs:3.5.5.2.a @finding:F07
@finding:F12
Feature: 3.3.1 Exit from the level 2 area with the transition acknowledged
  The driver acknowledges before the border. The RBC ends the session once the whole train has left the area.

  Scenario Outline: Exit to level <level>, with an MA that ends in an <MA end>
    Given the test takes place on line "E65"
    And the train is of type "express"
    And [MA end: EOA] the RBC leads out of its area with an EOA beyond the border
    And [MA end: EOA] balise group "LTO2" gives nothing but its location
    And [MA end: LOA] the RBC leads out of its area with an LOA at the border
    And [MA end: LOA] the RBC announces the exit itself
    And [MA end: LOA] balise group "LTA2" gives nothing but its location
    And the vehicle <fitted>
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And train 5310 runs at the line speed (at most 160 km/h) 300 m before the RBC's reach to signal "M", in level 2, in mode FS
    And the train has a session with the RBC

    * step 1: the train approaches the signal that leads out of the area
    Then signal "M" shows a proceed aspect
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA
    And also the DMI shows an MA that ends at signal "M"

    * step 2: the RBC sends a new MA
    Then [MA end: EOA] within 20 s the RBC sends the train an MA (target speed 0 km/h)
    And [MA end: EOA] the DMI shows an MA that ends at signal "X"
    And [MA end: LOA] within 20 s the RBC sends the train an MA (target speed above 0 km/h)
    And [MA end: LOA] the DMI shows an MA that ends at border "WY"
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * step 3: the transition is announced
    Then [MA end: EOA] also until the train is 10 m before balise group "LTA2", the DMI announces no level
    And [MA end: LOA] the RBC sends the train a level transition announcement
    And [MA end: LOA] the DMI announces level <level>
    When the train passes balise group "LTA2"
    Then the DMI shows level 2 and mode FS
    And the DMI announces level <level>
    And also the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310

    * step 4: the driver acknowledges the transition
    When the driver drives at up to 40 km/h
    Then also until the train is 100 m before the acknowledgement area of border "WY", the DMI asks for no acknowledgement
    And before the train is 20 m beyond the acknowledgement area of border "WY", the DMI asks to acknowledge the transition to level <level> [F12]
    And also for 2 s the DMI asks to acknowledge the transition to level <level>
    When the driver acknowledges the transition to level <level>
    Then the DMI shows level 2 and mode FS
    And the panel of the RBC shows train 5310

    * step 5: the train passes the announced location or balise group LTO
    Then [MA end: EOA] also until the train is 10 m before border "WY", the DMI shows level 2 and mode FS
    And [MA end: EOA] before the train is 25 m beyond border "WY", the DMI shows level <level> and mode <mode>
    And [MA end: LOA] also until the train is 5 m before balise group "LTO2", the DMI shows level 2 and mode FS
    And [MA end: LOA] before the train is 15 m before border "WY", the DMI shows level <level> and mode <mode>
    And also the DMI asks for no acknowledgement [F12]
    And the panel of the RBC shows train 5310

    * step 6: the rear of the train passes the border
    Then [MA end: EOA] also until the rear of the train is at border "WY", the train has a session with the RBC [F07]
    And [MA end: EOA] also within 4 s the train sends the RBC a position report (min safe rear end past border "WY") [F07]
    And [MA end: LOA] also until the rear of the train is at balise group "LTO2", the train has a session with the RBC [F07]
    And [MA end: LOA] also within 4 s the train sends the RBC a position report (min safe rear end past balise group "LTO2") [F07]
    And also the RBC sends the train an order to terminate the session
    And also the train sends the RBC the termination of the session
    And also the RBC sends the train an acknowledgement of the termination
    And also the train has no session with the RBC
    And the panel of the RBC does not show train 5310 [F07]
    And the DMI shows level <level> and mode <mode>

    * step 7: running on under national rules
    When the driver brings the speed to the line speed (at most 100 km/h)
    Then the DMI shows level <level> and mode <mode>
    And also the DMI asks for no acknowledgement

    * end conditions
    Then the DMI shows level <level> and mode <mode>
    And also SHP <shp>
    And the train has no session with the RBC
    And the panel of the RBC does not show train 5310
    And also in the whole test no brake is commanded

    @variant:eoa @variant:announced-by-balise @variant:switch-at-announced-location @srs:5.10.1.5 @srs:4.6.2/FS-UN
    @srs:5.10.3.6.2
    Examples: An EOA beyond the border, announced by balise, switched at the announced location; to level 0
      | MA end | fitted     | level | mode | shp           |
      | EOA    | has no SHP | 0     | UN   | is not active |

    @variant:eoa @variant:announced-by-balise @variant:switch-at-announced-location @srs:5.10.1.5 @srs:4.6.2/FS-SN
    @srs:5.10.3.10.3
    Examples: An EOA beyond the border, announced by balise, switched at the announced location; to level NTC
      | MA end | fitted  | level | mode | shp       |
      | EOA    | has SHP | NTC   | SN   | is active |

    @variant:loa @variant:announced-by-rbc @variant:switch-at-border-group @srs:4.6.2/FS-UN @srs:5.10.3.6.2
    Examples: An LOA at the border, announced by the RBC, switched at the border group; to level 0
      | MA end | fitted     | level | mode | shp           |
      | LOA    | has no SHP | 0     | UN   | is not active |

    @variant:loa @variant:announced-by-rbc @variant:switch-at-border-group @srs:4.6.2/FS-SN @srs:5.10.3.10.3
    Examples: An LOA at the border, announced by the RBC, switched at the border group; to level NTC
      | MA end | fitted  | level | mode | shp       |
      | LOA    | has SHP | NTC   | SN   | is active |
