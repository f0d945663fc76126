@card:esc-pl-l1ls/3.6 @srs:4.6.2/LS-OS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.11.7.1.1 @srs:4.4.12.1.4
@finding:F03 @finding:F04 @finding:F06 @finding:F42 @finding:F46 @finding:F47 @finding:F50
Feature: 3.6 Entry into a station on a substitute signal, in mode OS
  The group of a signal that shows Sz orders running on sight at up to 40 km/h, as far as the exit signal.

  Scenario Outline: The train <moves> in front of the entry signal
    Given the test takes place on line "L1LS"
    And train 5310 <moves> 300 m before signal "K", in level 1, in mode LS
    And signal "K" shows S1 Stop

    * step 1: the signaller gives the substitute signal
    When the signaller gives the substitute signal at signal "K"
    Then signal "K" shows the substitute signal Sz

    * step 2: passing the group in front of the signal
    When the driver drives at up to 40 km/h
    And the train passes balise group "K"
    Then the DMI shows level 1 and mode OS [F06]
    And the DMI asks to acknowledge mode OS
    And the DMI plays the information sound [F42]
    And also the DMI shows no permitted speed [F04]
    And also the DMI shows no target distance [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 40 km/h [F03]
    And the DMI shows the distance to a target at signal "M" [F46]

    * step 3: the driver acknowledges mode OS
    When the driver acknowledges mode OS
    Then the DMI shows level 1 and mode OS
    And the DMI shows the permitted speed 40 km/h
    And the DMI shows the distance to a target at signal "M"
    And also the DMI asks for no acknowledgement

    * end conditions
    Then for 2 s the DMI shows level 1 and mode OS
    And the speed of the train is 40 km/h
    And also in the whole test no brake is commanded

    @variant:standing
    Examples: From a stand
      | moves  |
      | stands |

    @variant:moving
    Examples: On the move
      | moves           |
      | runs at 40 km/h |
