@card:utk/2.21.1 @finding:F72 @finding:F87
Feature: 2.21.1 Display of a text from a balise
  The text needs no acknowledgement, and goes after the time or the distance that the telegram gives.

  Background:
    Given the test takes place on line "L2"

  @variant:time-limit @srs:3.12.3.4.3.b
  Scenario: The text goes after 20 s
    Given balise group "T" sends the text "Roboty torowe" with no acknowledgement, for 20 s
    And train 5310 runs at 60 km/h 200 m before balise group "T", in level 2, in mode FS

    * step 1: passing the group with the text
    Then the DMI does not show the text "Roboty torowe"
    When the train passes balise group "T"
    Then the DMI shows the text "Roboty torowe"
    And 20 s after the text appeared the DMI does not show the text "Roboty torowe"

    * end conditions
    Then the DMI shows level 2 and mode FS
    And in the whole test the DMI asks for no acknowledgement
    And in the whole test no brake is commanded

  @variant:distance-limit @srs:3.12.3.4.3.a
  Scenario: The text goes after 400 m
    Given balise group "T" sends the text "Roboty torowe" with no acknowledgement, over 400 m
    And train 5310 runs at 60 km/h 200 m before balise group "T", in level 2, in mode FS

    * step 1: passing the group with the text
    Then the DMI does not show the text "Roboty torowe"
    When the train passes balise group "T"
    Then the DMI shows the text "Roboty torowe"
    And until the train is 380 m beyond balise group "T", the DMI shows the text "Roboty torowe"
    And before the train is 430 m beyond balise group "T", the DMI does not show the text "Roboty torowe"

    * end conditions
    Then the DMI shows level 2 and mode FS
    And in the whole test the DMI asks for no acknowledgement
    And in the whole test no brake is commanded
