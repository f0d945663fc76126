@card:utk/1.4.2 @srs:3.11.3.1.3 @finding:F65
Feature: 1.4.2 Train length supervision in level 1
  At km 18.5 the line speed rises from 60 to 120 km/h, but only for a train that has wholly left the restriction.

  Scenario: The permitted speed rises once the rear has left the restriction
    Given the test takes place on line "L1"
    And train 5310 runs at 60 km/h at km 18.3, in level 1, in mode FS

    * step 1: passing the place where the speed rises
    Then until the rear of the train is at km 18.5, the DMI shows the permitted speed 60 km/h [F65]
    And before the rear of the train is at km 18.57, the DMI shows the permitted speed 120 km/h [F65]

    * end conditions
    When the driver brings the speed to 120 km/h
    Then also the DMI shows level 1 and mode FS
    And also in the whole test no brake is commanded
