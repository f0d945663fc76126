@card:utk/2.13 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.4.11.1.5 @srs:3.11.7.1.3
@srs:4.6.2/FS-SR @srs:5.9.2.2 @srs:5.9.2.3 @srs:4.6.2/OS-FS @srs:4.4.11.1.3.b
@finding:F03 @finding:F06 @finding:F81 @finding:F82 @finding:F83
Feature: 2.13 Departure from a station on a written order in level 2
  The driver enters the speed and distance of the order, and passes the signal at stop with Override.

  Scenario: Running at the speed that the order gives
    Given the test takes place on line "L2"
    And train 5310 stands 60 m before signal "C", in level 2, in mode FS
    And signal "C" shows S1 Stop
    And the signaller puts signal "92" to stop

    * step 1: the written order; the driver selects Override
    When the signaller issues a written order to pass signal "C"
    And the driver selects Override
    Then the DMI shows level 2 and mode SR
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement
    And the train sends the RBC a position report (mode SR)
    And also the panel of the RBC shows train 5310 with no MA
    When the driver enters the SR speed 30 km/h and the distance to a place 100 m beyond signal "92" [F82]
    Then the on-board supervises the permitted speed 30 km/h

    * step 2: passing the signal and running to the destination
    When the driver drives at up to 30 km/h
    And the train runs until it is 100 m beyond signal "C"
    Then the DMI shows level 2 and mode SR
    And also the DMI shows no Override active symbol
    And the on-board supervises the permitted speed 30 km/h
    When the driver stops the train 60 m before signal "92"
    # The distance reaches 100 m beyond the signal, but counts from the max safe front end.
    Then the on-board supervises a target 80 m beyond signal "92" [F82]
    And the DMI shows level 2 and mode SR
    And also the panel of the RBC shows train 5310 with no MA

    * step 3: the signal clears; the train asks for an MA
    When the signaller sets the route from signal "92"
    Then signal "92" shows a proceed aspect
    When the driver selects Start [F83]
    Then the train sends the RBC an MA request
    And the RBC sends the train an MA (mode profile)
    And the DMI shows level 2 and mode OS [F06]
    And the DMI asks to acknowledge mode OS
    When the driver acknowledges mode OS
    Then the on-board supervises the permitted speed 20 km/h

    * step 4: passing the signal
    When the driver drives at up to 20 km/h
    Then until the train is at signal "92", the DMI shows level 2 and mode OS [F03]
    And before the train is 30 m beyond signal "92", the DMI shows level 2 and mode FS [F83]
    And the DMI shows the permitted speed equal to the line speed

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
