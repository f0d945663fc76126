@card:utk/2.3 @srs:3.5.3.4.b @srs:5.10.1.3 @srs:5.10.1.7 @srs:3.5.6.5 @finding:F60 @finding:F73 @finding:F75
Feature: 2.3 Entry into a level 2 area from level 0 or STM SHP
  The train calls the RBC and gets its MA before the border, since without one it would be tripped there.

  Scenario Outline: Entry from level <level>
    Given the test takes place on line "L2"
    And the vehicle <fitted>
    And [level: 0] train 5310 runs at 100 km/h 250 m before balise group "NR", in level <level>, in mode <mode>
    # Mode UN shows no permitted speed. The default one is 100 km/h.
    And [level: 0] the driver pays no heed to speed limits
    And [level: 0] the driver brings the speed to 102 km/h
    And [level: 0] the DMI shows the overspeed status
    And [level: 0] the driver brings the speed to 99 km/h
    And [level: 0] the DMI shows the normal status
    And [level: NTC] train 5310 runs at 80 km/h 200 m before balise group "NR", in level <level>, in mode <mode>
    And the signaller sets the route from signal "A"

    * step 1: passing the group of the GSM-R area
    When the train passes balise group "NR"
    Then the on-board asks to register with the GSM-R network [F73]
    And also until the train is 10 m before balise group "RE", the train has no session with the RBC

    * step 2: passing the group that orders a session
    When the train passes balise group "RE"
    Then the JRU records a balise telegram (group "RE"; national values) [F73]
    And the train has a session with the RBC
    And the train sends the RBC its Train Data
    And also the RBC sends the train an acknowledgement of the Train Data
    And the RBC sends the train position report parameters (to be acknowledged)
    And the train sends the RBC an acknowledgement [F73]
    When [level: 0] the driver brings the speed to 102 km/h
    Then [level: 0] the DMI shows the normal status [F73]
    When [level: 0] the driver heeds limits and signals again
    And [level: 0] the driver brings the speed to 100 km/h
    Then also the DMI shows level <level> and mode <mode>
    And [level: NTC] also SHP is active
    And also the panel of the RBC shows train 5310 with no MA

    * step 3: passing the entry group
    When the train passes balise group "ZWE"
    Then also the DMI announces level 2 [F75]
    And before the train is 20 m before balise group "WE", the RBC sends the train an MA [F75]
    And signal "40" shows a proceed aspect
    And also until the train is 10 m before balise group "WE", the DMI shows level <level> and mode <mode>
    When the train passes balise group "WE"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the train sends the RBC a position report (level 2; mode FS)
    And the train does not send the RBC its Train Data [F75]
    And also the panel of the RBC shows train 5310 with an MA
    And [level: 0] also in the whole test the DMI asks for no acknowledgement [F60]
    And [level: NTC] also the DMI asks to acknowledge the transition to level 2 [F60]
    When [level: NTC] the driver acknowledges the transition to level 2 [F60]

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And [level: NTC] also SHP is not active
    And also in the whole test no brake is commanded

    @srs:4.6.2/UN-FS @srs:5.10.3.2.2 @srs:5.10.3.2.5 @srs:5.10.4.4/from-L0
    Examples: Entry from level 0
      | level | mode | fitted     |
      | 0     | UN   | has no SHP |

    @srs:4.6.2/SN-FS @srs:5.10.3.7.2 @srs:5.10.3.7.5 @srs:5.10.4.4/from-NTC
    Examples: Entry from level NTC
      | level | mode | fitted  |
      | NTC   | SN   | has SHP |
