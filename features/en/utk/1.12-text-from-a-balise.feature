@card:utk/1.12 @finding:F72
Feature: 1.12 Display of a text from a balise
  The text needs no acknowledgement, and goes after the time or the distance that the telegram gives.

  Scenario Outline: A text shown <limit>
    Given the test takes place on line "L1"
    And balise group "T" sends the text "Roboty torowe" with no acknowledgement, <limit>
    And train 5310 runs at 60 km/h 200 m before balise group "T", in level 1, in mode FS

    * step 1: passing the group with the text
    Then also the DMI does not show the text "Roboty torowe"
    When the train passes balise group "T"
    Then the DMI shows the text "Roboty torowe"
    And [limit: for 20 s] 20 s after the text appeared the DMI does not show the text "Roboty torowe" [F72]
    And [limit: over 400 m] until the train is 380 m beyond balise group "T", the DMI shows the text "Roboty torowe" [F72]
    And [limit: over 400 m] before the train is 430 m beyond balise group "T", the DMI does not show the text "Roboty torowe" [F72]

    * end conditions
    Then also the DMI shows level 1 and mode FS
    And also in the whole test the DMI asks for no acknowledgement
    And also in the whole test no brake is commanded

    @variant:time-limit @srs:3.12.3.4.3.b
    Examples: The text goes after 20 s
      | limit    |
      | for 20 s |

    @variant:distance-limit @srs:3.12.3.4.3.a
    Examples: The text goes after 400 m
      | limit      |
      | over 400 m |
