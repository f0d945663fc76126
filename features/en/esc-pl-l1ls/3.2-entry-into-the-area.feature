@card:esc-pl-l1ls/3.2 @srs:5.10.1.3 @srs:5.19.2.3 @srs:5.19.4.1 @srs:4.6.3/71
@finding:F01 @finding:F39 @finding:F40 @finding:F41 @finding:F42
Feature: 3.2 Entry into the level 1 LS area
  The train comes off an unfitted line and changes to Limited Supervision at the border.

  Background:
    Given the test takes place on line "L1LS"
    And the signaller sets the route from signal "A"
    And the signaller sets the route from signal "C"

  @srs:4.6.2/UN-LS @srs:5.10.4.4/from-L0
  Scenario: Entry from level 0
    Given the vehicle has no SHP
    And train 5310 runs at 80 km/h 200 m before balise group "ZWE", in level 0, in mode UN

    * step 1: passing the announcement group
    When the train passes balise group "ZWE"
    Then the DMI shows level 0 and mode UN
    And the DMI announces level 1
    And the JRU records a balise telegram (group "ZWE"; packet 3)
    # Mode UN shows no permitted speed. The default one is 100 km/h.
    When the driver pays no heed to speed limits
    And the driver brings the speed to 102 km/h
    Then the DMI shows the normal status
    When the driver heeds limits and signals again
    And the driver brings the speed to 80 km/h

    * step 2: passing the border group
    When the train passes balise group "A"
    Then the DMI shows level 1 and mode LS
    And the DMI asks to acknowledge mode LS
    And the DMI plays the information sound
    When the driver acknowledges mode LS
    Then the DMI asks for no acknowledgement

    * step 3: the rear of the train passes the group
    When the rear of the train passes balise group "A"
    Then the DMI shows level 1 and mode LS
    And the DMI asks for no acknowledgement
    And the DMI plays no sound

    * end conditions
    Then the DMI shows level 1 and mode LS
    And in the whole test the DMI does not ask to acknowledge the transition to level 1
    And in the whole test no brake is commanded

  @srs:4.6.2/SN-LS @srs:5.10.4.4/from-NTC
  Scenario: Entry from level NTC
    Given the vehicle has SHP
    And train 5310 runs at 80 km/h 200 m before balise group "ZWE", in level NTC, in mode SN

    * step 1: passing the announcement group
    When the train passes balise group "ZWE"
    Then the DMI shows level NTC and mode SN
    And SHP is active
    And the DMI announces level 1
    And the JRU records a balise telegram (group "ZWE"; packet 3)

    * step 2: passing the border group
    When the train passes balise group "A"
    Then the DMI shows level 1 and mode LS
    And the DMI asks to acknowledge the transition to level 1
    When the driver acknowledges the transition to level 1
    # The DMI leaves a second between two requests (DMI 5.4.1.9).
    Then within 3 s the DMI asks to acknowledge mode LS
    And the DMI plays the information sound
    When the driver acknowledges mode LS
    Then the DMI asks for no acknowledgement

    * step 3: the rear of the train passes the group
    When the rear of the train passes balise group "A"
    Then the DMI shows level 1 and mode LS
    And the DMI asks for no acknowledgement
    And the DMI plays no sound

    * end conditions
    Then the DMI shows level 1 and mode LS
    And SHP is not active
    # An on-board may be too slow to take two acknowledgements within 5 s, and then rightly brakes until the second.
    And no brake is commanded
    And in the whole test the emergency brake is not commanded
