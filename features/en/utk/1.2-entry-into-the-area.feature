@card:utk/1.2 @srs:5.10.1.3 @finding:F60
Feature: 1.2 Entry into a level 1 area
  A train in level 0, or under SHP, changes to Full Supervision at the border.

  Background:
    Given the test takes place on line "L1"

  @srs:4.6.2/UN-FS @srs:5.10.4.4/from-L0
  Scenario: Entry from level 0
    Given the vehicle has no SHP
    And train 5310 runs at 100 km/h 200 m before balise group "ZWE", in level 0, in mode UN

    * step 1: passing the announcement group
    Then the DMI announces no level
    When the train passes balise group "ZWE"
    Then the DMI announces level 1
    And until the train is 10 m before balise group "30", the DMI shows level 0 and mode UN

    * step 2: passing the border group
    Then signal "30" shows a proceed aspect
    When the train passes balise group "30"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed 120 km/h
    And the DMI shows an MA that ends at signal "A"
    And in the whole test the DMI asks for no acknowledgement

    * end conditions
    Then for 10 s the DMI shows level 1 and mode FS
    And in the whole test no brake is commanded

  @srs:4.6.2/SN-FS @srs:5.10.4.4/from-NTC
  Scenario: Entry from level NTC
    Given the vehicle has SHP
    And train 5310 runs at 100 km/h 200 m before balise group "ZWE", in level NTC, in mode SN

    * step 1: passing the announcement group
    Then the DMI announces no level
    When the train passes balise group "ZWE"
    Then the DMI announces level 1
    And SHP is active
    And until the train is 10 m before balise group "30", the DMI shows level NTC and mode SN

    * step 2: passing the border group
    Then signal "30" shows a proceed aspect
    When the train passes balise group "30"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed 120 km/h
    And the DMI shows an MA that ends at signal "A"
    And the DMI asks to acknowledge the transition to level 1
    When the driver acknowledges the transition to level 1

    * end conditions
    Then for 10 s the DMI shows level 1 and mode FS
    And SHP is not active
    And in the whole test no brake is commanded
