@card:esc-pl-05-l2/3.9.3 @srs:3.16.2.3.1.b @srs:3.16.2.6.1 @srs:3.16.2.6.2 @srs:3.14.1.6 @srs:3.8.2.7.3 @srs:3.16.4.1
@finding:F29 @finding:F32 @finding:F33
Feature: 3.9.3 Running over a level crossing with the balise group at the Top signal missing
  The train does not find an announced group, so it is braked to a stand and loses the rest of its MA.

  Scenario: The reaction to the missing group
    Given the test takes place on line "E65"
    And the train is of type "express"
    And balise group "Top" is missing from the track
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

    * step 3: the train passes the place of the group
    Then also until the train is at balise group "Top", no brake is commanded
    And the Top signal of crossing "P1" shows Osp2
    And the DMI shows level 2 and mode FS
    And the panel of the RBC shows train 5310 with an MA

    * step 4: service braking to a stand
    Then before the train is 100 m beyond balise group "Top", the service brake is commanded
    And the DMI shows the brake symbol
    And the DMI shows level 2 and mode FS
    And the DMI shows the system message: balise read error [F32]
    And also the train sends the RBC an error report (linking error) [F32]
    And also the panel of the RBC shows an alarm for a balise error
    And the DMI shows the permitted speed above 0 km/h [F29]
    And also the DMI shows an MA that ends at the end of the last MA received [F29]
    And the panel of the RBC shows train 5310 with an MA

    * step 5: the train is at a stand
    When the train comes to a stand
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed 0 km/h
    And also the service brake is released [F33]
    And also the train sends the RBC an MA request [F33]
    And the panel of the RBC shows train 5310 with an MA

    * end conditions
    # Going on needs a new MA. The 20 km/h over the crossing is an operating rule; here the signaller enters it at the RBC.
    Then the train is at a stand
    When the signaller enters a temporary restriction to 20 km/h from level crossing "P1" to the end of level crossing "P1" [F33]
    And the signaller confirms the temporary restriction
    And the signaller allows train 5310 to go on
    Then the RBC sends the train an MA (temporary restriction) [F33]
    When the driver drives at up to 60 km/h
    And the train runs until it is at level crossing "P1"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed 20 km/h [F33]
    And also in the whole test the emergency brake is not commanded
