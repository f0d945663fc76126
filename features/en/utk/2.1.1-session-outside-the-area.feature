@card:utk/2.1.1 @srs:3.5.3.4.b @srs:3.5.3.7.b @srs:3.5.3.8.a @srs:3.5.6.5 @srs:3.16.3.5.1 @finding:F73
Feature: 2.1.1 Opening a session with the RBC outside the level 2 area
  One balise group orders registration with the network, and the next a session with the RBC.

  Scenario Outline: A train in level <level>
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

    * step 1: passing the group of the GSM-R area
    When the train passes balise group "NR"
    Then the on-board asks to register with the GSM-R network [F73]
    And also until the train is 10 m before balise group "RE", the train has no session with the RBC

    * step 2: passing the group that orders a session
    When the train passes balise group "RE"
    Then the JRU records a balise telegram (group "RE"; national values) [F73]
    And the train sends the RBC the initiation of a session
    And the RBC sends the train its system version
    And the train sends the RBC the session established report
    And the train sends the RBC its Train Data
    And also the RBC sends the train an acknowledgement of the Train Data
    And the RBC sends the train position report parameters (to be acknowledged)
    And the train sends the RBC an acknowledgement [F73]
    When [level: 0] the driver brings the speed to 102 km/h
    Then [level: 0] the DMI shows the normal status [F73]
    When [level: 0] the driver heeds limits and signals again
    And [level: 0] the driver brings the speed to 100 km/h
    Then also the DMI shows level <level> and mode <mode>
    And also the panel of the RBC shows train 5310 with no MA

    * end conditions
    When the train runs until it is 100 m before balise group "ZWE"
    Then also the DMI shows the radio connection symbol
    And also within 10 s the train sends the RBC a position report
    And also the train has a session with the RBC
    And also the DMI shows level <level> and mode <mode>
    And also in the whole test no brake is commanded

    Examples: A train in level 0
      | level | mode | fitted     |
      | 0     | UN   | has no SHP |

    Examples: A train in level NTC
      | level | mode | fitted  |
      | NTC   | SN   | has SHP |
