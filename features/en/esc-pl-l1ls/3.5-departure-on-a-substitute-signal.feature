@card:esc-pl-l1ls/3.5 @srs:4.6.2/LS-OS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.11.7.1.1 @srs:4.4.12.1.4
@finding:F03 @finding:F04 @finding:F06 @finding:F42 @finding:F46 @finding:F50
Feature: 3.5 Departure on a substitute signal onto a line with semi-automatic block, in mode OS
  The line has semi-automatic block. The group of a signal that shows Sz orders running on sight at up to 40 km/h.

  Scenario Outline: The train <moves> in front of the exit signal
    Given the test takes place on line "L1LS"
    And train 5310 <moves> 220 m before signal "M", in level 1, in mode LS
    And signal "M" shows S1 Stop

    * step 1: the signaller gives the substitute signal
    When the signaller gives the substitute signal at signal "M"
    Then signal "M" shows the substitute signal Sz

    * step 2: passing the group in front of the signal
    When the driver drives at up to 40 km/h
    And the train passes balise group "M"
    Then the DMI shows level 1 and mode OS [F06]
    And the DMI asks to acknowledge mode OS
    And the DMI plays the information sound [F42]
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 40 km/h [F03]

    * step 3: the driver acknowledges mode OS
    When the driver acknowledges mode OS
    Then the DMI shows level 1 and mode OS
    And the DMI shows the permitted speed 40 km/h
    And also the DMI asks for no acknowledgement

    * end conditions
    Then for 10 s the DMI shows level 1 and mode OS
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
