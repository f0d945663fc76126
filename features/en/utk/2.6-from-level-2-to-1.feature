@card:utk/2.6 @srs:5.10.1.3 @srs:5.10.3.3.3 @srs:5.10.4.4/from-L2 @srs:3.5.5.1.a @srs:3.5.5.2.a @finding:F07 @finding:F76
@finding:F77
Feature: 2.6 From a level 2 area into a level 1 area
  This transition needs no acknowledgement, so the driver acknowledges a text that gives notice of it.

  Scenario: A level transition in Full Supervision
    Given the test takes place on line "L1-L2"
    And balise group "P1" sends the text "Koniec ETCS L2" to be acknowledged
    And train 5310 runs at the line speed (at most 80 km/h) 200 m before balise group "Z1", in level 2, in mode FS

    * step 1: passing the group that announces the exit
    Then also the DMI announces no level
    When the train passes balise group "Z1"
    Then the DMI announces level 1 [F76]

    * step 2: approaching the border
    When the train passes balise group "P1"
    Then the DMI shows the text "Koniec ETCS L2" [F77]
    And the DMI asks to acknowledge the text [F77]

    * step 3: the driver acknowledges in time
    When the driver acknowledges the text [F77]
    Then also the DMI does not show the text "Koniec ETCS L2"
    And also until the train is 10 m before balise group "DO1", the DMI shows level 2 and mode FS [F77]
    When the train passes balise group "DO1"
    Then the DMI shows level 1 and mode FS
    And also the DMI shows an MA that ends at the end of the last MA received

    * step 4: the rear of the train passes the border
    Then also until the rear of the train is at balise group "DO1", the train has a session with the RBC [F07]
    And within 3 s the train sends the RBC a position report (min safe rear end past balise group "DO1") [F07]
    And the RBC sends the train an order to terminate the session
    And also the train sends the RBC the termination of the session
    And also the RBC sends the train an acknowledgement of the termination
    And the train has no session with the RBC
    And the panel of the RBC does not show train 5310

    * end conditions
    Then also the DMI shows level 1 and mode FS
    And also in the whole test the DMI does not ask to acknowledge the transition to level 1
    And also in the whole test no brake is commanded
