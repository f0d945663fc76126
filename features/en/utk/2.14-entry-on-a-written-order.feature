@card:utk/2.14 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:5.9.2.2
@srs:5.9.2.3
@srs:4.6.2/OS-FS
@finding:F03 @finding:F06 @finding:F66 @finding:F68 @finding:F81 @finding:F83
Feature: 2.14 Entry into a station on a written order in level 2
  The driver passes the entry signal at stop with Override.

  Scenario: Entry on an order and exit on a proceed aspect
    Given the test takes place on line "L2"
    And train 5310 stands 60 m before signal "A", in level 2, in mode FS
    And signal "A" shows S1 Stop

    * step 1: the written order; the driver selects Override
    When the signaller issues a written order to pass signal "A"
    And the driver selects Override
    Then the DMI shows level 2 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]
    And also the train sends the RBC a position report (mode SR)
    And also the on-board supervises the permitted speed 40 km/h

    * step 2: passing the signal and running to the destination
    When the driver drives at up to 40 km/h
    And the train runs until it is 100 m beyond signal "A"
    Then the DMI shows level 2 and mode SR
    And also the DMI shows no Override active symbol
    And the on-board supervises the permitted speed 40 km/h [F68]
    When the driver stops the train 60 m before signal "C"
    Then the DMI shows level 2 and mode SR
    And also the panel of the RBC shows train 5310 with no MA

    * step 3: the signal clears; the train asks for an MA
    When the signaller sets the route from signal "C"
    Then signal "C" shows a proceed aspect
    When the driver selects Start [F83]
    Then the train sends the RBC an MA request
    And the RBC sends the train an MA (mode profile)
    And the DMI shows level 2 and mode OS [F06]
    And the DMI asks to acknowledge mode OS
    When the driver acknowledges mode OS
    Then the on-board supervises the permitted speed 20 km/h

    * step 4: passing the signal
    When the driver drives at up to 20 km/h
    Then until the train is at signal "C", the DMI shows level 2 and mode OS [F03]
    And before the train is 30 m beyond signal "C", the DMI shows level 2 and mode FS [F83]
    And the DMI shows the permitted speed equal to the line speed

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
