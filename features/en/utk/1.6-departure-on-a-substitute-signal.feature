@card:utk/1.6 @srs:4.6.2/FS-OS @srs:4.6.2/OS-FS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.12.4.3
@finding:F03 @finding:F50 @finding:F60 @finding:F87
Feature: 1.6 Departure from a station on a substitute signal in level 1
  The train runs on sight at up to 20 km/h until it passes a signal at proceed.

  Scenario Outline: Departure from signal <signal> toward signal <next>
    Given the test takes place on line "L1"
    And the signaller sets the route from signal "<route from>"
    And train 5310 stands 80 m before signal "<signal>", in level 1, in mode FS
    And signal "<signal>" shows S1 Stop

    * step 1: the substitute signal; the train starts
    When the signaller gives the substitute signal at signal "<signal>"
    Then signal "<signal>" shows the substitute signal Sz
    When the driver brings the speed to 20 km/h
    Then the DMI shows level 1 and mode FS
    And also the DMI shows the release speed equal to the value for the signal
    And also the front of the train is short of balise group "<signal>"

    * step 2: passing the signal's group within the release speed
    When the train passes balise group "<signal>"
    Then the DMI shows level 1 and mode OS
    And also the DMI asks to acknowledge mode OS [F60]
    When the driver acknowledges mode OS [F60]
    Then the on-board supervises the permitted speed 20 km/h [F03]
    And until the train is 10 m before balise group "<next>", the DMI shows level 1 and mode OS
    And also the speed of the train is 20 km/h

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
