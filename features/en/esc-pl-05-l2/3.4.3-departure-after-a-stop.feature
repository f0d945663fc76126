@card:esc-pl-05-l2/3.4.3 @srs:5.9.2.2 @srs:5.9.2.3 @srs:5.9.6.1.1 @srs:4.4.12.1.4 @srs:3.11.7.1.1 @srs:4.6.2/FS-OS
@srs:4.6.2/OS-FS
@finding:F03 @finding:F04 @finding:F06
Feature: 3.4.3 Extension of the MA after a stop in a station
  The new MA begins with running on sight, as far as the track joint beyond the exit signal.

  Scenario: Departure in mode OS and the change to FS
    Given the test takes place on line "E65"
    And the train is of type "express"
    And signal "C" is passed in mode OS with the speed 40 km/h
    And the RBC cuts the MA to the train's front on a report of standstill in a station, with the release speed 0 km/h
    And train 5310 stands 50 m before signal "C", in level 2, in mode FS
    And 15 s go by

    * step 1: the train stands with its MA cut back
    Then signal "C" shows S1 Stop
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed 0 km/h
    And the panel of the RBC shows train 5310 with an MA
    And the panel of the RBC shows the MA of train 5310 cut to its front

    * step 2: the signaller sets the route
    When the signaller sets the route from signal "C"
    Then the interlocking desk shows a route from signal "C"
    And signal "C" shows a proceed aspect

    * step 3: the RBC sends an MA with an OS profile
    Then the RBC sends the train an MA (mode profile)
    And the DMI shows level 2 and mode OS [F06]
    And the DMI asks to acknowledge mode OS
    And the panel of the RBC shows train 5310 with an MA
    And the panel of the RBC shows the MA of train 5310 ending at the end of the last MA received [F04]
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 40 km/h [F03]

    * step 4: the driver acknowledges mode OS
    When the driver acknowledges mode OS
    Then the DMI shows level 2 and mode OS
    And the DMI shows the permitted speed 40 km/h
    And also the DMI asks for no acknowledgement
    And the panel of the RBC shows train 5310 with an MA

    * step 5: the train starts in mode OS
    When the driver drives at up to 40 km/h
    And the train passes signal "C"
    Then the DMI shows level 2 and mode OS
    And the DMI shows the permitted speed 40 km/h
    And the panel of the RBC shows train 5310 with an MA

    * step 6: the end of the OS area
    Then until the train is at the joint of signal "C", the DMI shows level 2 and mode OS
    And before the train is 50 m beyond the joint of signal "C", the DMI shows level 2 and mode FS
    And also the DMI shows an MA that ends at the end of the last MA received
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 7: running under the MA
    When the driver brings the speed to the line speed (at most 100 km/h)
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 8: running on
    Then also for 5 s the DMI shows level 2 and mode FS

    * end conditions
    Then the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
