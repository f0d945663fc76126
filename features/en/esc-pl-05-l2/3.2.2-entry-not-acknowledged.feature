@card:esc-pl-05-l2/3.2.2 @srs:5.10.4.2 @srs:5.10.4.3 @srs:4.6.2/SN-FS @srs:5.10.1.3 @srs:5.10.4.1.a @srs:5.10.4.4/from-NTC
@finding:F10 @finding:F11
Feature: 3.2.2 Entry into the level 2 area with the transition not acknowledged (train with SHP)
  A train with SHP is braked until the driver acknowledges the transition.

  Scenario: The driver acknowledges only after the train has stopped
    Given the test takes place on line "E65"
    And the train is of type "express"
    And the vehicle has SHP
    And train 5310 runs at the line speed (at most 100 km/h) 200 m before balise group "NR", in level NTC, in mode SN
    And the signaller sets the route from signal "A"
    And the signaller sets the route from signal "C"

    * step 1: the train is in front of balise group NR
    Then signal "50" shows a proceed aspect
    And the DMI shows level NTC and mode SN
    And also SHP is active
    And also the train has no session with the RBC
    And the panel of the RBC does not show train 5310

    * step 2: the train passes balise group NR
    When the train passes balise group "NR"
    Then the DMI shows level NTC and mode SN
    And the panel of the RBC does not show train 5310
    And until the train is 10 m before balise group "RE", the DMI shows no radio connection symbol

    * step 3: the train passes balise group RE
    When the train passes balise group "RE"
    Then the DMI shows the radio connection symbol
    And the DMI shows level NTC and mode SN
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with no MA

    * step 4: the train passes balise group LTA
    When the train passes balise group "LTA"
    Then the DMI shows level NTC and mode SN
    And also the DMI announces level 2 [F10]
    And the DMI shows the radio connection symbol
    And the panel of the RBC shows train 5310

    * step 5: the train approaches the border signal
    When the train runs until it is 200 m beyond balise group "LTA"
    Then the DMI shows level NTC and mode SN
    And also the DMI asks for no acknowledgement
    And the DMI shows the radio connection symbol
    And the panel of the RBC shows train 5310

    * step 6: the RBC sends the MA before the border
    Then before the train is 20 m before border "WE", the RBC sends the train an MA
    And before the train is 50 m beyond the acknowledgement area of border "WE", the DMI asks to acknowledge the transition to level 2 [F10]
    And until the train is 20 m before border "WE", the DMI shows level NTC and mode SN
    And the panel of the RBC shows train 5310

    * step 7: the train passes the transition location
    When the train passes border "WE"
    Then the DMI shows level 2 and mode FS
    And the DMI asks to acknowledge the transition to level 2
    And the panel of the RBC shows train 5310

    * step 8: no acknowledgement within 5 s
    Then 5 s after the level change the service brake is commanded
    And the DMI shows level 2 and mode FS
    And the DMI shows the brake symbol
    And the panel of the RBC shows train 5310 with an MA

    * step 9: the train is at a stand
    When the train comes to a stand
    Then also for 5 s the service brake is commanded

    * step 10: the driver acknowledges the transition
    When the driver acknowledges the transition to level 2
    Then the service brake is released
    And the DMI shows no brake symbol
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 11: the on-board supervises the run under the MA
    When the driver brings the speed to the line speed (at most 160 km/h)
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * end conditions
    Then the DMI shows level 2 and mode FS
    And also SHP is not active
    And also in the whole test the emergency brake is not commanded
