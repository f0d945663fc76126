@card:utk/2.18 @srs:3.16.3.4.1 @srs:3.14.1.7 @srs:3.16.3.4.5.b @srs:3.5.4.2 @finding:F66 @finding:F85 @finding:F86 @finding:F87
Feature: 2.18 Failure of the RBC
  With no messages from the RBC the train is braked. It goes on in mode SR or in a lower level.

  Scenario Outline: Going on in level <level>, in mode <mode>
    Given the test takes place on line "L2"
    And the signaller sets the route from signal "A"
    And the signaller sets the route from signal "C"
    # The train comes in over a border that allows levels 2, NTC and 0.
    And train 5310 runs at the line speed (at most 80 km/h) 100 m before border "WE", in level 0, in mode UN
    And the train runs until it is 300 m beyond border "WE"
    And the DMI shows level 2 and mode FS

    * step 1: the RBC fails
    Then also the panel of the RBC shows no alarm
    When the RBC fails
    Then the panel of the RBC shows an alarm for RBC failure
    And the panel of the RBC shows train 5310 as out of contact
    And also the on-board tries to call an RBC

    * step 2: running until T_NVCONTACT has passed
    Then T_NVCONTACT after the time stamp of the last message from the RBC the service brake is commanded [F85]
    And also the DMI shows the brake symbol
    And also the DMI shows the system message: communication error
    And the DMI shows level 2 and mode FS

    * step 3: the train stands and tries to call the RBC
    When the train comes to a stand
    Then the DMI shows level 2 and mode FS
    And also the service brake is released [F85]
    And the DMI shows the permitted speed 0 km/h [F85]
    And the on-board tries to call an RBC
    And also within 45 s the DMI shows the radio connection lost symbol [F85]

    * step 4: the driver chooses how to go on
    When [level: 2] the driver selects Override [F66]
    And [level: NTC, 0] the driver selects level <level> [F86]
    Then the DMI shows level <level> and mode <mode>
    And also the DMI asks for no acknowledgement

    * step 5: going on
    When [level: 2] the driver brings the speed to 40 km/h
    And [level: NTC, 0] the driver brings the speed to 60 km/h
    Then for 10 s the DMI shows level <level> and mode <mode>
    And also no brake is commanded

    * end conditions
    Then also the DMI shows level <level> and mode <mode>
    And [level: NTC, 0] also SHP <shp>
    And also in the whole test the emergency brake is not commanded

    @variant:override @srs:4.6.2/FS-SR
    Examples: Going on with Override
      | level | mode | shp           |
      | 2     | SR   | is not active |

    @srs:4.6.2/FS-SN
    Examples: To level NTC
      | level | mode | shp       |
      | NTC   | SN   | is active |

    @srs:4.6.2/FS-UN
    Examples: To level 0
      | level | mode | shp           |
      | 0     | UN   | is not active |
