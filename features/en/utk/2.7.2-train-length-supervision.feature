@card:utk/2.7.2 @srs:3.11.3.1.3 @finding:F65
Feature: 2.7.2 Train length supervision in level 2
  At km 19.5 the line speed rises from 60 to 120 km/h, but only for a train that has wholly left the restriction.

  Scenario: The permitted speed rises once the rear has left the restriction
    Given the test takes place on line "L2"
    And train 5310 runs at 60 km/h at km 19.3, in level 2, in mode FS

    * step 1: passing the place where the speed rises
    Then until the rear of the train is at km 19.5, the DMI shows the permitted speed 60 km/h [F65]
    And before the rear of the train is at km 19.57, the DMI shows the permitted speed 120 km/h [F65]

    * end conditions
    When the driver brings the speed to 120 km/h
    Then also the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
