@card:utk/2.22.2 @srs:3.12.3.4.7.1 @finding:F72
Feature: 2.22.2 Display of a text from the RBC that must be acknowledged
  An unacknowledged text stays on the DMI beyond the time or distance that the RBC gives.
  The RBC decides whether the train is then braked.

  Background:
    Given the test takes place on line "L2"

  @variant:time-limit @variant:brake @srs:3.12.3.4.3.b @srs:3.12.3.4.7 @srs:3.14.1.7.5
  Scenario: With no acknowledgement the brake comes on after 20 s
    Given train 5310 runs at 60 km/h at km 9.6, in level 2, in mode FS

    * step 1: a text from the RBC on the move
    Then the DMI does not show the text "Roboty torowe"
    When the train runs until it is at km 9.75
    And the signaller sends train 5310 the text "Roboty torowe" to be acknowledged on pain of the service brake, for 20 s
    Then the DMI shows the text "Roboty torowe"
    And the DMI asks to acknowledge the text
    And 20 s after the text appeared the service brake is commanded
    And for 3 s the service brake is commanded
    And the DMI shows the text "Roboty torowe"
    When the driver acknowledges the text
    Then the service brake is released
    And the DMI does not show the text "Roboty torowe"

    * end conditions
    Then the DMI shows level 2 and mode FS
    And in the whole test the emergency brake is not commanded

  @variant:distance-limit @variant:brake @srs:3.12.3.4.3.a @srs:3.12.3.4.7 @srs:3.14.1.7.5
  Scenario: With no acknowledgement the brake comes on after 400 m
    Given train 5310 runs at 60 km/h at km 9.6, in level 2, in mode FS

    * step 1: a text from the RBC on the move
    Then the DMI does not show the text "Roboty torowe"
    When the train runs until it is at km 9.75
    And the signaller sends train 5310 the text "Roboty torowe" to be acknowledged on pain of the service brake, over 400 m
    Then the DMI shows the text "Roboty torowe"
    And the DMI asks to acknowledge the text
    And until the train is at km 10.06, no brake is commanded
    And before the train is at km 10.18, the service brake is commanded
    And for 3 s the service brake is commanded
    And the DMI shows the text "Roboty torowe"
    When the driver acknowledges the text
    Then the service brake is released
    And the DMI does not show the text "Roboty torowe"

    * end conditions
    Then the DMI shows level 2 and mode FS
    And in the whole test the emergency brake is not commanded

  @variant:no-brake
  Scenario Outline: With no acknowledgement no brake comes on
    Given train 5310 runs at 60 km/h at km 9.6, in level 2, in mode FS

    * step 1: a text from the RBC on the move
    Then the DMI does not show the text "Roboty torowe"
    When the train runs until it is at km 9.75
    And the signaller sends train 5310 the text "Roboty torowe" to be acknowledged, <limit>
    Then the DMI shows the text "Roboty torowe"
    And for 30 s the DMI asks to acknowledge the text
    And the front of the train is past km 10.2
    And the DMI shows the text "Roboty torowe"
    When the driver acknowledges the text
    Then the DMI does not show the text "Roboty torowe"

    * end conditions
    Then the DMI shows level 2 and mode FS
    And in the whole test no brake is commanded

    @variant:time-limit
    Examples: A time limit
      | limit    |
      | for 20 s |

    @variant:distance-limit
    Examples: A distance limit
      | limit      |
      | over 400 m |
