@card:esc-pl-l1ls/3.9 @srs:5.7.2.3 @srs:4.4.8.1.9 @srs:4.4.8.1.10 @finding:F04 @finding:F06 @finding:F22 @finding:F42 @finding:F51
Feature: 3.9 Running in mode SH in the level 1 area
  The group of a signal that shows Ms2 orders shunting, whatever level and mode the vehicle comes in.
  In level NTC the driver has acknowledged the transition to level 1 on the way to the signal.

  Scenario Outline: Change to mode SH from level <level> and mode <mode>
    Given the test takes place on line "L1SH"
    And from 50 m before signal "A" to signal "Z" lies an area of mode <area>
    And train 5310 stands 100 m before signal "H", in level <level>, in mode <mode>
    And the signaller sets the shunting route from signal "H"
    And signal "H" shows Ms2

    * step 2: passing the balise group
    When the driver drives at up to 25 km/h
    And the train passes balise group "H"
    Then the DMI shows level 1 and mode SH [F06]
    And the DMI asks to acknowledge mode SH
    And the DMI plays the information sound [F42]
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 25 km/h
    And the DMI shows no target distance

    * step 3: the driver acknowledges mode SH
    When the driver acknowledges mode SH
    Then the DMI shows level 1 and mode SH
    And the DMI shows the permitted speed 25 km/h
    And the DMI shows no target distance
    And also the DMI asks for no acknowledgement

    * end conditions
    Then for 10 s the DMI shows level 1 and mode SH
    And also in the whole test no brake is commanded

    @srs:4.6.2/UN-SH @srs:4.6.3/61
    Examples: From mode UN
      | level | mode | area |
      | 0     | UN   | LS   |

    @srs:4.6.2/SN-SH @srs:4.6.3/61
    Examples: From mode SN
      | level | mode | area |
      | NTC   | SN   | LS   |

    @srs:4.6.2/SR-SH
    Examples: From mode SR
      | level | mode | area |
      | 1     | SR   | LS   |

    @srs:4.6.2/LS-SH
    Examples: From mode LS
      | level | mode | area |
      | 1     | LS   | LS   |

    @srs:4.6.2/FS-SH
    Examples: From mode FS
      | level | mode | area |
      | 1     | FS   | FS   |
