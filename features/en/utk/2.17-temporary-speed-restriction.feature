@card:utk/2.17 @srs:3.11.5.3 @finding:F65
Feature: 2.17 Temporary speed restrictions
  The signaller enters a restriction at the RBC, and the train gets it with its next MA.

  Scenario: The restriction holds for the whole train
    Given the test takes place on line "L2"
    And the RBC has trains request an MA 20 s before the pre-indication location
    And train 5310 runs at the line speed (at most 80 km/h) 3000 m before signal "K", in level 2, in mode FS
    And the RBC extends an MA on request only

    * step 1: entering the restriction
    When the signaller enters a temporary restriction to 40 km/h from 300 m beyond signal "K" to 500 m beyond signal "K"
    Then also the panel of the RBC shows no restriction
    When the signaller confirms the temporary restriction
    Then the panel of the RBC shows a restriction to 40 km/h from 300 m beyond signal "K" to 500 m beyond signal "K"

    * step 2: an MA with the restriction
    When the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And the signaller sets the route from signal "P"
    And the signaller sets the route from signal "R"
    Then before the train is at signal "K", the train sends the RBC an MA request
    And the RBC sends the train an MA (temporary restriction; restriction to 40 km/h)
    And the DMI shows level 2 and mode FS
    When the train runs until it is 300 m beyond signal "K"
    Then also the DMI shows the permitted speed 40 km/h

    * step 3: the whole train leaves the restriction
    Then until the rear of the train is 500 m beyond signal "K", the DMI shows the permitted speed 40 km/h [F65]
    And before the rear of the train is 560 m beyond signal "K", the DMI shows the permitted speed equal to the line speed [F65]
    And the panel of the RBC shows train 5310 with an MA [F65]

    * end conditions
    Then also the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
