@card:utk/2.22.1 @srs:3.12.3.4.7.1 @finding:F72 @finding:F87
Feature: 2.22.1 Display of a text from a balise that must be acknowledged
  An unacknowledged text stays on the DMI beyond the time or distance in the telegram.
  The telegram decides whether the train is then braked.

  Background:
    Given the test takes place on line "L2"

  @variant:time-limit @variant:brake @srs:3.12.3.4.3.b @srs:3.12.3.4.7 @srs:3.14.1.7.5
  Scenario: With no acknowledgement the brake comes on after 20 s
    Given balise group "T" sends the text "Roboty torowe" to be acknowledged on pain of the service brake, for 20 s
    And train 5310 runs at 60 km/h 200 m before balise group "T", in level 2, in mode FS

    * step 1: passing the group with the text
    Then the DMI does not show the text "Roboty torowe"
    When the train passes balise group "T"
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
    Given balise group "T" sends the text "Roboty torowe" to be acknowledged on pain of the service brake, over 400 m
    And train 5310 runs at 60 km/h 200 m before balise group "T", in level 2, in mode FS

    * step 1: passing the group with the text
    Then the DMI does not show the text "Roboty torowe"
    When the train passes balise group "T"
    Then the DMI shows the text "Roboty torowe"
    And the DMI asks to acknowledge the text
    And until the train is 380 m beyond balise group "T", no brake is commanded
    And before the train is 430 m beyond balise group "T", the service brake is commanded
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
    Given balise group "T" sends the text "Roboty torowe" to be acknowledged, <limit>
    And train 5310 runs at 60 km/h 200 m before balise group "T", in level 2, in mode FS

    * step 1: passing the group with the text
    Then the DMI does not show the text "Roboty torowe"
    When the train passes balise group "T"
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
