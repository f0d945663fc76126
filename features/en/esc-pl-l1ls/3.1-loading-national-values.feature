@card:esc-pl-l1ls/3.1 @srs:3.18.2.3 @srs:5.10.1.3 @finding:F01 @finding:F39
Feature: 3.1 Loading the national values
  The balise group that announces the level 1 area also gives the national values.
  The DMI does not show them, so the proof is their effect: the speed supervised in mode UN rises from 100 to 120 km/h.

  Background:
    Given the test takes place on line "L1LS"

  Scenario: A train in level 0 loads the national values
    Given the vehicle has no SHP
    And train 5310 stands 100 m before balise group "ZWE", in level 0, in mode UN
    And the on-board supervises the permitted speed 100 km/h

    * step 1: passing the announcement group
    When the driver drives at up to 40 km/h
    And the train passes balise group "ZWE"
    Then the DMI shows level 0 and mode UN
    And the DMI announces level 1
    And the JRU records a balise telegram (group "ZWE"; packet 3)
    And the on-board supervises the permitted speed 120 km/h

    * end conditions
    Then the DMI shows level 0 and mode UN
    And in the whole test no brake is commanded

  Scenario: A train in level NTC loads the national values
    Given the vehicle has SHP
    And train 5310 stands 100 m before balise group "ZWE", in level NTC, in mode SN

    * step 1: passing the announcement group
    When the driver drives at up to 40 km/h
    And the train passes balise group "ZWE"
    Then the DMI shows level NTC and mode SN
    And the DMI announces level 1
    And the JRU records a balise telegram (group "ZWE"; packet 3)

    # In mode SN ETCS supervises no speed, so the effect shows only after a brief change to level 0.
    When the driver stops the train
    And the driver selects level 0
    Then the on-board supervises the permitted speed 120 km/h
    When the driver selects level NTC

    * end conditions
    Then the DMI shows level NTC and mode SN
    And in the whole test no brake is commanded
