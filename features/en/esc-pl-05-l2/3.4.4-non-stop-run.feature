@card:esc-pl-05-l2/3.4.4 @srs:3.8.5.1.a @finding:F05 @finding:F08 @finding:F14
Feature: 3.4.4 Extension of the MA for a non-stop run through a station
  A train that has not stopped gets its further MA with no running on sight.

  Scenario: The exit route is set before the train stops
    Given the test takes place on line "E65"
    And the train is of type "express"
    And the RBC cuts the MA to the train's front on a report of standstill in a station, with the release speed 0 km/h
    And the signaller sets the route from signal "A"
    And train 5310 runs at 60 km/h 100 m before signal "A", in level 2, in mode FS

    * step 1: the train enters the station
    When the train passes signal "A"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the target speed 0 km/h [F05]
    And the DMI shows the permitted speed above 0 km/h [F05]
    And also the DMI shows the distance to a target at signal "C"
    And the panel of the RBC shows train 5310 with an MA

    * step 2: the signaller sets the route
    When the signaller sets the route from signal "C"
    Then the interlocking desk shows a route from signal "C"
    And signal "C" shows a proceed aspect

    * step 3: the RBC sends a new MA
    Then the RBC sends the train an MA (no mode profile) [F08]
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA
    And also the DMI shows an MA that ends at the end of the last MA received

    * step 4: running under the MA
    When the train passes signal "C"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 5: running on
    Then also for 10 s the DMI shows level 2 and mode FS

    * end conditions
    Then the DMI shows level 2 and mode FS
    And also the speed of the train is 60 km/h
    And also in the whole test the DMI asks for no acknowledgement
    And also in the whole test no brake is commanded
