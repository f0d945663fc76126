@card:utk/2.7.2 @srs:3.11.3.1.3 @finding:F65
Feature: 2.7.2 Train length supervision in level 2
  Where the line speed rises, it does so only for a train that has wholly left the restriction.

  Scenario: The permitted speed rises once the rear has left the restriction
    Given the test takes place on line "L2"
    And train 5310 runs at the line speed (at most 60 km/h) 200 m before the speed rise after signal "188", in level 2, in mode FS

    * step 1: passing the place where the speed rises
    Then until the rear of the train is at the speed rise after signal "188", the DMI shows the permitted speed equal to the line speed [F65]
    And before the rear of the train is 70 m beyond the speed rise after signal "188", the DMI shows the permitted speed equal to the line speed [F65]

    * end conditions
    When the driver brings the speed to the line speed (at most 120 km/h)
    Then also the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
