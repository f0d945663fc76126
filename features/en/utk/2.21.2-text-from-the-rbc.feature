@card:utk/2.21.2 @finding:F72 @finding:F87
Feature: 2.21.2 Display of a text from the RBC
  The text needs no acknowledgement, and goes after the time or the distance that the RBC gives.

  Background:
    Given the test takes place on line "L2"

  @variant:time-limit @srs:3.12.3.4.3.b
  Scenario: The text goes after 20 s
    Given train 5310 runs at 60 km/h at km 9.6, in level 2, in mode FS

    * step 1: a text from the RBC on the move
    Then the DMI does not show the text "Roboty torowe"
    When the train runs until it is at km 9.75
    And the signaller sends train 5310 the text "Roboty torowe" with no acknowledgement, for 20 s
    Then the DMI shows the text "Roboty torowe"
    And 20 s after the text appeared the DMI does not show the text "Roboty torowe"

    * end conditions
    Then the DMI shows level 2 and mode FS
    And in the whole test the DMI asks for no acknowledgement
    And in the whole test no brake is commanded

  @variant:distance-limit @srs:3.12.3.4.3.a
  Scenario: The text goes after 400 m
    Given train 5310 runs at 60 km/h at km 9.6, in level 2, in mode FS

    * step 1: a text from the RBC on the move
    Then the DMI does not show the text "Roboty torowe"
    When the train runs until it is at km 9.75
    And the signaller sends train 5310 the text "Roboty torowe" with no acknowledgement, over 400 m
    Then the DMI shows the text "Roboty torowe"
    And until the train is at km 10.06, the DMI shows the text "Roboty torowe"
    And before the train is at km 10.18, the DMI does not show the text "Roboty torowe"

    * end conditions
    Then the DMI shows level 2 and mode FS
    And in the whole test the DMI asks for no acknowledgement
    And in the whole test no brake is commanded
