@card:esc-pl-05-l2/3.9.1
Feature: 3.9.1 Running over a working category B level crossing with Top signals
  The Top signal shows Osp2, so its balise group restricts nothing.

  Scenario: The crossing starts, and the train does not slow down
    Given the test takes place on line "E65"
    And the train is of type "express"
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And train 5310 runs at the line speed (at most 120 km/h) 300 m before the sensor of crossing "P1", in level 2, in mode FS

    * step 1: the MA leads over the crossing
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA
    And the train has a session with the RBC
    And the DMI shows an MA that ends at the end of the last MA received

    * step 2: the train passes the sensor of the crossing
    Then also level crossing "P1" is not activated
    When the train passes the sensor of crossing "P1"
    Then level crossing "P1" is activated

    * step 3: the train passes the group at the Top signal
    When the train passes balise group "Top"
    Then the Top signal of crossing "P1" shows Osp2
    And also the train sends the RBC a position report (LRBG "Top")
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA
    And also the DMI does not show the fault text of level crossing "P1"

    * step 4: running under the MA
    Then until the train is 50 m beyond level crossing "P1", the DMI shows the permitted speed equal to the line speed
    And the DMI shows level 2 and mode FS
    And the panel of the RBC shows train 5310 with an MA

    * end conditions
    Then the DMI shows level 2 and mode FS
    And also the speed of the train is the line speed (at most 120 km/h)
    And also in the whole test no brake is commanded
