@card:own/1
Feature: 1 Stopping at a signal and going on
  In level 1 a train learns that a signal has cleared only from the balise group at that signal.

  Scenario: The entry signal clears while the train waits in front of it
    Given the test takes place on line "DEMO"
    And the train is of type "railcar"
    And train 5310 runs at 60 km/h at km 1.6, in level 1, in mode FS

    * step 1: approaching the signal at stop
    Then signal "A" shows S1 Stop
    And the DMI shows an MA that ends at signal "A"
    When the driver stops the train 60 m before signal "A"
    Then the DMI shows the release speed 20 km/h
    And no brake is commanded

    * step 2: the signaller sets the route
    When the signaller sets the route from signal "A"
    Then signal "A" shows a proceed aspect
    And for 10 s the DMI shows an MA that ends at signal "A"

    * step 3: passing the balise group
    When the driver drives at up to 15 km/h
    And the train passes balise group "A"
    Then the DMI shows an MA that ends at signal "C"
    And the DMI shows level 1 and mode FS
    And in the whole test no brake is commanded
