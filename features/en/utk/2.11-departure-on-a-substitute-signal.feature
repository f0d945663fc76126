@card:utk/2.11 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:5.9.2.2
@srs:5.9.2.3
@srs:4.6.2/OS-FS
@finding:F03 @finding:F06 @finding:F66 @finding:F68 @finding:F81 @finding:F82 @finding:F83
Feature: 2.11 Departure from a station on a substitute signal in level 2
  The RBC gives no MA on Sz. The train runs in mode SR to the next signal.

  Scenario Outline: Variant <variant>: departure from signal <signal>
    Given the test takes place on line "L2"
    And train 5310 stands 60 m before signal "<signal>", in level 2, in mode FS
    And signal "<signal>" shows S1 Stop
    And the signaller puts signal "<next>" to stop
    And the signaller sets the route from signal "<beyond>"

    * step 1: the signaller gives the substitute signal
    When the signaller gives the substitute signal at signal "<signal>"
    Then signal "<signal>" shows the substitute signal Sz
    And also the DMI shows an MA that ends at signal "<signal>"

    * step 2: the driver selects Override
    When the driver selects Override
    Then the DMI shows level 2 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]
    And also the train sends the RBC a position report (mode SR)
    When [variant: 2] the driver enters the SR speed 30 km/h and the distance to a place 100 m beyond signal "<next>" [F82]
    Then the on-board supervises the permitted speed <SR speed> [F68]

    * step 3: running to the next signal
    When the driver drives at up to <SR speed>
    And the train runs until it is 100 m beyond signal "<signal>"
    Then the DMI shows level 2 and mode SR
    And also the DMI shows no Override active symbol
    And the on-board supervises the permitted speed <SR speed>
    When the driver stops the train 60 m before signal "<next>"
    # The distance reaches 100 m beyond the signal, but counts from the max safe front end.
    Then [variant: 2] the on-board supervises a target 80 m beyond signal "<next>" [F82]
    And the DMI shows level 2 and mode SR
    And also the panel of the RBC shows train 5310 with no MA

    * step 4: the signal clears; the train asks for an MA
    When the signaller sets the route from signal "<next>"
    Then signal "<next>" shows a proceed aspect
    When the driver selects Start [F83]
    Then the train sends the RBC an MA request
    And the RBC sends the train an MA (mode profile)
    And the DMI shows level 2 and mode OS [F06]
    And the DMI asks to acknowledge mode OS
    When the driver acknowledges mode OS
    Then the on-board supervises the permitted speed 20 km/h

    * step 5: passing the signal
    When the driver drives at up to 20 km/h
    Then until the train is at signal "<next>", the DMI shows level 2 and mode OS [F03]
    And before the train is 30 m beyond signal "<next>", the DMI shows level 2 and mode FS [F83]
    And the DMI shows the permitted speed equal to the line speed

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded

    @variant:wariant-1 @variant:next-block-signal
    Examples: The speed of the national values; a block signal comes next
      | variant | SR speed | signal | next | beyond |
      | 1       | 40 km/h  | C      | 92   | K      |

    @variant:wariant-1 @variant:next-entry-signal
    Examples: The speed of the national values; an entry signal comes next
      | variant | SR speed | signal | next | beyond |
      | 1       | 40 km/h  | M      | P    | R      |

    @variant:wariant-2 @srs:4.4.11.1.5 @srs:3.11.7.1.3 @srs:4.4.11.1.3.b @variant:next-block-signal
    Examples: A speed and a distance from the driver; a block signal comes next
      | variant | SR speed | signal | next | beyond |
      | 2       | 30 km/h  | C      | 92   | K      |

    @variant:wariant-2 @srs:4.4.11.1.5 @srs:3.11.7.1.3 @srs:4.4.11.1.3.b @variant:next-entry-signal
    Examples: A speed and a distance from the driver; an entry signal comes next
      | variant | SR speed | signal | next | beyond |
      | 2       | 30 km/h  | M      | P    | R      |
