@card:esc-pl-05-l2/3.6.1 @srs:3.12.3.1.1 @finding:F72
Feature: 3.6.1 A text from the signaller to one train
  The RBC has two trains. The text goes only to the one that the signaller has chosen.

  @variant:no-acknowledgement
  Scenario: A text that needs no acknowledgement
    Given the test takes place on line "E65"
    And train 5312 stands 300 m before signal "K", in level 2, in mode FS
    And train 5310 runs at 60 km/h at km 13.0, in level 2, in mode FS

    * step 1: the signaller picks the train from the list
    Then the panel of the RBC shows train 5310
    And the panel of the RBC shows train 5312

    * step 2: the signaller types the text
    Then the DMI does not show the text "Postoj na stacji"

    * step 3: the signaller sends the text
    When the signaller sends train 5310 the text "Postoj na stacji" with no acknowledgement, for 60 s
    Then the RBC sends the train a text message (text "Postoj na stacji")

    * step 4: the text reaches the train
    Then the DMI shows the text "Postoj na stacji"
    And the DMI asks for no acknowledgement

    * end conditions
    When from here on the train is 5312
    Then in the whole test the RBC does not send the train a text message (text "Postoj na stacji")
    And the DMI does not show the text "Postoj na stacji"
    When from here on the train is 5310
    Then the DMI shows level 2 and mode FS
    And in the whole test no brake is commanded

  @variant:acknowledgement
  Scenario: A text to acknowledge
    Given the test takes place on line "E65"
    And train 5312 stands 300 m before signal "K", in level 2, in mode FS
    And train 5310 runs at 60 km/h at km 13.0, in level 2, in mode FS

    * step 1: the signaller picks the train from the list
    Then the panel of the RBC shows train 5310
    And the panel of the RBC shows train 5312

    * step 2: the signaller types the text
    Then the DMI does not show the text "Postoj na stacji"

    * step 3: the signaller sends the text
    When the signaller sends train 5310 the text "Postoj na stacji" to be acknowledged
    Then the RBC sends the train a text message (text "Postoj na stacji")

    * step 4: the text reaches the train
    Then the DMI shows the text "Postoj na stacji"
    And the DMI asks to acknowledge the text
    When the driver acknowledges the text
    Then the DMI does not show the text "Postoj na stacji"
    And the train does not send the RBC message 158

    * end conditions
    When from here on the train is 5312
    Then in the whole test the RBC does not send the train a text message (text "Postoj na stacji")
    And the DMI does not show the text "Postoj na stacji"
    When from here on the train is 5310
    Then the DMI shows level 2 and mode FS
    And in the whole test no brake is commanded
