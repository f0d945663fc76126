@card:utk/2.21.2 @finding:F72 @finding:F87
Feature: 2.21.2 A text from the RBC that needs no acknowledgement
  The text needs no acknowledgement, and goes after the time or the distance that the RBC gives.

  Scenario Outline: A text shown <limit>
    Given the test takes place on line "L2"
    And train 5310 runs at 60 km/h 100 m before balise group "T", in level 2, in mode FS

    * step 1: a text from the RBC on the move
    Then also the DMI does not show the text "Roboty torowe"
    When the train runs until it is 50 m beyond balise group "T"
    And the signaller sends train 5310 the text "Roboty torowe" with no acknowledgement, <limit>
    Then the DMI shows the text "Roboty torowe"
    And [limit: for 20 s] 20 s after the text appeared the DMI does not show the text "Roboty torowe" [F72]
    And [limit: over 400 m] until the train is 360 m beyond balise group "T", the DMI shows the text "Roboty torowe" [F72]
    And [limit: over 400 m] before the train is 480 m beyond balise group "T", the DMI does not show the text "Roboty torowe" [F72]

    * end conditions
    Then also the DMI shows level 2 and mode FS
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
