@card:esc-pl-05-l2/3.9.2 @srs:3.11.5.3 @finding:F30 @finding:F31
Feature: 3.9.2 Running over a faulty category B level crossing with Top signals
  The group at the Top signal limits the front of the train to 20 km/h over the crossing.

  Scenario Outline: The crossing does not start
    Given the test takes place on line "E65"
    And the train is of type "express"
    And level crossing "P1" <fault>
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
    Then level crossing "P1" is not activated

    * step 3: the train gets the restriction at the Top signal
    When the train passes balise group "Top"
    Then [Top signal: Osp1] the Top signal of crossing "P1" shows Osp1
    And [Top signal: dark] the Top signal of crossing "P1" is dark
    And the DMI shows level 2 and mode FS
    And the DMI shows the target speed 20 km/h [F30]
    And the DMI shows the fault text of level crossing "P1"
    And the panel of the RBC shows train 5310 with an MA

    * step 4: running to the restriction
    When the train runs until it is at level crossing "P1"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed 20 km/h [F30]
    And also the speed of the train is 20 km/h
    And the DMI shows the fault text of level crossing "P1"
    And the panel of the RBC shows train 5310 with an MA

    * step 5: the front of the train clears the crossing
    Then until the train is at the end of level crossing "P1", the DMI shows the permitted speed 20 km/h [F30]
    And before the train is 35 m beyond the end of level crossing "P1", the DMI shows the permitted speed equal to the line speed
    And also the rear of the train is short of level crossing "P1"
    And the DMI shows level 2 and mode FS
    And the DMI shows the fault text of level crossing "P1"
    And the panel of the RBC shows train 5310 with an MA

    * step 6: running under the MA
    When the train runs until it is 185 m beyond the end of level crossing "P1"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA
    And also the DMI does not show the fault text of level crossing "P1"

    * end conditions
    When the driver brings the speed to the line speed (at most 100 km/h) [F31]
    Then the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded

    @variant:osp1
    Examples: The Top signal shows Osp1
      | fault                      | Top signal |
      | is faulty, with Osp1 shown | Osp1       |

    @variant:dark-signal
    Examples: The Top signal is dark
      | fault                               | Top signal |
      | is faulty, with its Top signal dark | dark       |
