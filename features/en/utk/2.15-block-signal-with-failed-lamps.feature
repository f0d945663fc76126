@card:utk/2.15 @finding:F08 @finding:F69
Feature: 2.15 Passing an automatic block signal at stop whose lamps have failed
  The signal shows stop although the section is clear. The RBC relies on the block, not on the lamps.

  Scenario: The train passes the signal in Full Supervision
    Given the test takes place on line "L2"
    And the proceed lamps of signal "106" have failed
    And the signaller sets the route from signal "C"
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And train 5310 runs at 60 km/h 150 m before the RBC's reach to signal "106", in level 2, in mode FS
    And the DMI shows an MA that ends at signal "106"

    * step 1: running past the signal
    Then within 30 s the RBC sends the train an MA (no mode profile) [F08]
    And also the DMI shows an MA that ends at the end of the last MA received
    When the train runs until it is 10 m before signal "106"
    Then signal "106" shows S1 Stop
    And until the train is 300 m beyond signal "106", the DMI shows level 2 and mode FS [F69]

    * end conditions
    Then also the DMI shows level 2 and mode FS
    And also the speed of the train is 60 km/h
    And also in the whole test no brake is commanded
