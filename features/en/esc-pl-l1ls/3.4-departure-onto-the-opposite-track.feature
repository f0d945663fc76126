@card:esc-pl-l1ls/3.4 @srs:5.19.2.7 @srs:3.12.3.4.3.2.a @finding:F45
Feature: 3.4 Departure onto the track for the opposite direction
  Indicator W24 is lit at the exit signal, and the driver also gets it as a text to acknowledge.

  Scenario Outline: The train <moves> in front of a signal with indicator W24
    Given the test takes place on line "L1LS-2"
    And train 5310 <moves> 220 m before signal "M", in level 1, in mode LS
    And the signaller sets the route from signal "M" with indicator W24
    And signal "M" shows S13
    And at signal "M" indicator W24 is lit

    * step 1: passing the group in front of the exit signal
    When the driver drives at up to 40 km/h
    And the train passes balise group "M"
    Then the DMI shows level 1 and mode LS
    And the DMI shows the text "W24"
    And the DMI asks to acknowledge the text

    * step 2: the driver acknowledges the text
    When the driver acknowledges the text
    Then the DMI shows level 1 and mode LS
    And also the DMI does not show the text "W24"

    * end conditions
    When the driver brings the speed to the line speed (at most 80 km/h)
    Then the DMI shows level 1 and mode LS [F45]
    And the whole train is on track "2"
    And also in the whole test the DMI does not ask to acknowledge mode LS
    And also in the whole test no brake is commanded

    @variant:standing
    Examples: From a stand
      | moves  |
      | stands |

    @variant:moving
    Examples: On the move
      | moves           |
      | runs at 40 km/h |
