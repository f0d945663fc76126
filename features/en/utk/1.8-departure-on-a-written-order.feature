@card:utk/1.8 @srs:4.6.2/FS-SR @srs:4.6.2/SR-FS @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @finding:F66 @finding:F68
Feature: 1.8 Departure from a station on a written order in level 1
  The driver passes the exit signal at stop with Override, and runs on under Staff Responsible.

  Scenario Outline: Departure from signal <signal> toward signal <next>
    Given the test takes place on line "L1"
    And the signaller sets the route from signal "<route from>"
    And train 5310 stands 80 m before signal "<signal>", in level 1, in mode FS
    And signal "<signal>" shows S1 Stop

    * step 1: the written order; the driver selects Override
    When the signaller issues a written order to pass signal "<signal>"
    And the driver selects Override
    Then the DMI shows level 1 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]

    * step 2: the train starts and passes the signal at stop
    When the driver drives at up to 40 km/h
    And the train passes balise group "<signal>"
    Then also the JRU records a balise telegram (group "<signal>"; stop aspect)
    And the DMI shows level 1 and mode SR
    And the on-board supervises the permitted speed 40 km/h [F68]
    And also before the train is 50 m beyond signal "<signal>", the DMI shows no Override active symbol
    And until the train is 10 m before balise group "<next>", the DMI shows level 1 and mode SR
    And also the speed of the train is 40 km/h

    * step 3: passing a signal at proceed
    Then signal "<next>" shows a proceed aspect
    When the train passes balise group "<next>"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the DMI shows an MA that ends at the end of the last MA received

    * end conditions
    Then also for 10 s the DMI shows level 1 and mode FS
    And also in the whole test no brake is commanded

    @variant:next-block-signal
    Examples: A block signal comes next
      | signal | next | route from |
      | C      | 82   | K          |

    @variant:next-entry-signal
    Examples: An entry signal comes next
      | signal | next | route from |
      | M      | P    | P          |
