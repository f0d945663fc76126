@card:utk/2.7.1 @srs:3.13.10.3.3/t2 @srs:3.13.10.3.3/t3 @srs:3.13.10.3.3/t4 @srs:3.13.10.3.3/r1 @finding:F64
Feature: 2.7.1 Speed supervision in level 2
  The margins grow with the speed. Under a limit of 100 km/h the system warns above 104 km/h, and brakes above 105.5 km/h.

  Scenario: The driver overspeeds and ignores the warning
    Given the test takes place on line "L2"
    And train 5310 runs at the line speed 400 m beyond signal "R", in level 2, in mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the DMI shows the normal status

    * step 1: exceeding the permitted speed
    When the driver pays no heed to speed limits
    And the driver brings the speed to the line speed + 3 km/h
    Then also the DMI shows the overspeed status
    When the driver brings the speed to the middle of the warning range
    Then the DMI shows the warning status [F64]
    And the DMI plays the warning sound
    And also for 5 s no brake is commanded

    * step 2: no reaction to the warning
    When the driver drives at up to the middle of the service brake range
    Then within 3 s the service brake is commanded [F64]
    And also the DMI shows the intervention status
    And also the DMI shows the brake symbol

    * end conditions
    When the driver heeds limits and signals again
    Then also within 10 s the service brake is released
    And also the speed of the train is below the line speed + 1 km/h
    And also the DMI shows level 2 and mode FS
    And also in the whole test the emergency brake is not commanded
