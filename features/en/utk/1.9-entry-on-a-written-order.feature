@card:utk/1.9 @srs:4.6.2/FS-SR @srs:4.6.2/SR-FS @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @finding:F66 @finding:F68
Feature: 1.9 Entry into a station on a written order in level 1
  The driver passes the entry signal at stop with Override, and runs on under Staff Responsible.

  Scenario: Entry on an order and exit on a proceed aspect
    Given the test takes place on line "L1"
    And the signaller sets the route from signal "C"
    And train 5310 stands 80 m before signal "A", in level 1, in mode FS
    And signal "A" shows S1 Stop

    * step 1: the written order; the driver selects Override
    When the signaller issues a written order to pass signal "A"
    And the driver selects Override
    Then the DMI shows level 1 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]

    * step 2: the train starts and passes the signal at stop
    When the driver drives at up to 40 km/h
    And the train passes balise group "A"
    Then also the JRU records a balise telegram (group "A"; stop aspect)
    And the DMI shows level 1 and mode SR
    And the on-board supervises the permitted speed 40 km/h [F68]
    And also before the train is 50 m beyond signal "A", the DMI shows no Override active symbol
    And until the train is 10 m before balise group "C", the DMI shows level 1 and mode SR
    And also the speed of the train is 40 km/h

    * step 3: passing a signal at proceed
    Then signal "C" shows a proceed aspect
    When the train passes balise group "C"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the DMI shows an MA that ends at the end of the last MA received

    * end conditions
    Then also for 10 s the DMI shows level 1 and mode FS
    And also in the whole test no brake is commanded
