@card:utk/1.10 @srs:4.6.2/FS-OS @srs:4.6.2/OS-FS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.12.4.3
@finding:F03 @finding:F50 @finding:F60 @finding:F69
Feature: 1.10 Passing an automatic block signal at stop
  A block signal may be passed after stopping. Its balise group then orders running on sight at up to 20 km/h.

  Scenario Outline: Running from signal <signal> to signal <next>
    Given the test takes place on line "L1"
    And the section beyond signal "<signal>" shows occupied
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And train 5310 stands 80 m before signal "<signal>", in level 1, in mode FS
    And signal "<signal>" shows S1 Stop

    * step 1: the horn; the train passes the signal's group
    When the driver sounds the horn in front of block signal "<signal>"
    And the driver drives at up to 20 km/h
    And the train passes balise group "<signal>"
    Then the DMI shows level 1 and mode OS [F69]
    And also the DMI asks to acknowledge mode OS [F60]
    When the driver acknowledges mode OS [F60]
    Then the on-board supervises the permitted speed 20 km/h [F03]
    And until the train is 10 m before balise group "<next>", the DMI shows level 1 and mode OS
    And also the speed of the train is 20 km/h

    * step 2: passing a signal at proceed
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
      | signal | next |
      | 82     | 96   |

    @variant:next-entry-signal
    Examples: An entry signal comes next
      | signal | next |
      | 96     | K    |
