@card:esc-pl-05-l2/3.6.1 @srs:3.12.3.1.1 @finding:F72
Feature: 3.6.1 A text from the signaller to a chosen train
  The RBC has two trains. The text goes only to the one that the signaller has chosen.

  Scenario Outline: A text from the signaller; acknowledgement: <acknowledgement>
    Given the test takes place on line "E65"
    And train 5312 stands 300 m before signal "K", in level 2, in mode FS
    And train 5310 runs at 60 km/h 800 m beyond signal "C", in level 2, in mode FS

    * step 1: the signaller picks the train from the list
    Then also the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5312
    When the signaller picks train 5310 on the RBC panel

    * step 2: the signaller types the text
    When [acknowledgement: no] the signaller types the text "Postoj na stacji" with no acknowledgement, for 60 s
    And [acknowledgement: yes] the signaller types the text "Postoj na stacji" to be acknowledged
    Then also the DMI does not show the text "Postoj na stacji"

    * step 3: the signaller sends the text
    When the signaller sends the typed text to the train picked
    Then the RBC sends the train a text message (text "Postoj na stacji")

    * step 4: the text reaches the train
    Then the DMI shows the text "Postoj na stacji"
    And [acknowledgement: no] also the DMI asks for no acknowledgement
    And [acknowledgement: yes] the DMI asks to acknowledge the text [F72]
    When [acknowledgement: yes] the driver acknowledges the text
    Then [acknowledgement: yes] also the DMI does not show the text "Postoj na stacji"
    And [acknowledgement: yes] also the train does not send the RBC a report of the text acknowledged

    * end conditions
    When from here on the train is 5312
    Then also in the whole test the RBC does not send the train a text message (text "Postoj na stacji")
    And also the DMI does not show the text "Postoj na stacji"
    When from here on the train is 5310
    Then the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded

    @variant:no-acknowledgement
    Examples: A text that needs no acknowledgement
      | acknowledgement |
      | no              |

    @variant:acknowledgement
    Examples: A text to acknowledge
      | acknowledgement |
      | yes             |
