@card:branch/2 @srs:4.4.11.1.3.b @srs:4.4.11.1.5
Feature: 2 The distance entered for SR
  The driver limits a move in Staff Responsible to 150 m, and the on-board stops the train within them.

  Scenario: The driver forgets the distance
    Given the test takes place on line "BRANCH"
    And the train is of type "railcar"
    And train 5310 stands at km 0.6, in level 1, in mode SR

    * step 1: the driver enters the limits
    When the driver enters the SR speed 20 km/h and distance 150 m
    Then the on-board supervises the permitted speed 20 km/h

    * step 2: the driver does not brake
    When the driver pays no heed to speed limits
    And the driver brings the speed to 15 km/h
    Then until the train is at km 0.67, no brake is commanded
    And before the train is at km 0.75, the service brake is commanded
    And within 300 s the train is at a stand
    And the front of the train is short of km 0.75
    And the DMI shows level 1 and mode SR
