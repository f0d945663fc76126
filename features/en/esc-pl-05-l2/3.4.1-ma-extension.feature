@card:esc-pl-05-l2/3.4.1 @srs:3.8.5.1.a @finding:F14 @finding:F15 @finding:F93
Feature: 3.4.1 Extension of the MA for a train running in FS
  Once the next route is set, the RBC extends the MA before the train would have to slow down.

  Scenario Outline: The RBC extends the MA <extension>
    Given the test takes place on line "E65"
    And the train is of type "express"
    And [extension: on request] the RBC has trains request an MA 20 s before the pre-indication location
    And [extension: unasked] the RBC extends an MA unasked
    And train 5310 runs at the line speed (at most 160 km/h) 100 m beyond the RBC's reach to signal "K", in level 2, in mode FS
    And [extension: on request] the RBC extends an MA on request only

    * step 1: running in the level 2 area
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA
    And also the DMI shows an MA that ends at signal "K"

    * step 2: running on
    When the train runs until it is 600 m beyond the RBC's reach to signal "K"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 3: the signaller sets the next route
    When the signaller sets the route from signal "K" [F93]
    Then the interlocking desk shows a route from signal "K"
    And signal "K" shows a proceed aspect

    * step 4: the RBC sends a new MA
    Then [extension: on request] also for 5 s the train does not send the RBC an MA request
    And [extension: on request] before the train is at signal "K", the train sends the RBC an MA request [F15]
    And [extension: on request] also the DMI shows ceiling speed monitoring
    And the RBC sends the train an MA
    And the DMI shows an MA that ends at signal "M"
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA
    And the panel of the RBC shows the MA of train 5310 ending at signal "M"

    * step 5: running under the new MA
    Then for 20 s the DMI shows the permitted speed equal to the line speed
    And the DMI shows level 2 and mode FS
    And the panel of the RBC shows train 5310 with an MA

    * end conditions
    Then the DMI shows level 2 and mode FS
    And also the speed of the train is the line speed (at most 160 km/h)
    And [extension: unasked] also in the whole test the train does not send the RBC an MA request [F15]
    And also in the whole test no brake is commanded

    @variant:ma-on-request @srs:3.8.2.3.a
    Examples: The RBC extends the MA when the train asks
      | extension  |
      | on request |

    @variant:ma-unsolicited
    Examples: The RBC extends the MA unasked
      | extension |
      | unasked   |
