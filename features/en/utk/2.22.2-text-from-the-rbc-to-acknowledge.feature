@card:utk/2.22.2 @srs:3.12.3.4.7.1 @finding:F72
Feature: 2.22.2 A text from the RBC that must be acknowledged
  An unacknowledged text stays on the DMI beyond the time or distance that the RBC gives.
  The RBC decides whether the train is then braked.

  Scenario Outline: A text shown <limit>; reaction: <reaction>
    Given the test takes place on line "L2"
    And train 5310 runs at 60 km/h 100 m before balise group "T", in level 2, in mode FS

    * step 1: a text from the RBC on the move
    Then also the DMI does not show the text "Roboty torowe"
    When the train runs until it is 50 m beyond balise group "T"
    And [reaction: brake] the signaller sends train 5310 the text "Roboty torowe" to be acknowledged on pain of the service brake, <limit>
    And [reaction: none] the signaller sends train 5310 the text "Roboty torowe" to be acknowledged, <limit>
    Then also the RBC sends the train a text message (<limit>)
    And the DMI shows the text "Roboty torowe"
    And [reaction: brake] the DMI asks to acknowledge the text
    And [reaction: brake; limit: for 20 s] 20 s after the text appeared the service brake is commanded [F72]
    And [reaction: brake; limit: over 400 m] until the train is 360 m beyond balise group "T", no brake is commanded [F72]
    And [reaction: brake; limit: over 400 m] before the train is 480 m beyond balise group "T", the service brake is commanded [F72]
    And [reaction: brake] also for 3 s the service brake is commanded
    And [reaction: none; limit: for 20 s] for 25 s the DMI asks to acknowledge the text [F72]
    And [reaction: none; limit: over 400 m] until the train is 500 m beyond balise group "T", the DMI asks to acknowledge the text [F72]
    And also the DMI shows the text "Roboty torowe"
    When the driver acknowledges the text
    Then [reaction: brake] also the service brake is released
    And also the DMI does not show the text "Roboty torowe"

    * end conditions
    Then also the DMI shows level 2 and mode FS
    And [reaction: brake] also in the whole test the emergency brake is not commanded
    And [reaction: none] in the whole test no brake is commanded

    @variant:time-limit @variant:brake @srs:3.12.3.4.3.b @srs:3.12.3.4.7 @srs:3.14.1.7.5
    Examples: With no acknowledgement the brake comes on after 20 s
      | reaction | limit    |
      | brake    | for 20 s |

    @variant:distance-limit @variant:brake @srs:3.12.3.4.3.a @srs:3.12.3.4.7 @srs:3.14.1.7.5
    Examples: With no acknowledgement the brake comes on after 400 m
      | reaction | limit      |
      | brake    | over 400 m |

    @variant:no-brake @variant:time-limit
    Examples: With no acknowledgement no brake comes on; a time limit
      | reaction | limit    |
      | none     | for 20 s |

    @variant:no-brake @variant:distance-limit
    Examples: With no acknowledgement no brake comes on; a distance limit
      | reaction | limit      |
      | none     | over 400 m |
