@card:esc-pl-05-l2/3.8.1 @srs:3.10.2.3 @srs:4.4.13.1.2 @srs:4.4.13.1.3 @srs:4.4.13.1.4 @srs:4.4.14.1.2 @srs:4.6.2/FS-TR
@srs:4.6.2/TR-PT
@finding:F28 @finding:F29
Feature: 3.8.1 Unconditional emergency stop of a train in FS by the signaller
  The signaller sees a danger and stops the train unconditionally from the RBC panel.

  Scenario: A train in mode FS gets an unconditional order to stop
    Given the test takes place on line "E65"
    And the train is of type "express"
    And train 5310 runs at the line speed (at most 160 km/h) 5200 m before signal "K", in level 2, in mode FS
    And the train has a session with the RBC

    * step 1: running on a set route
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 2: the signaller stops the train
    When the signaller orders an emergency stop of train 5310

    * step 3: the order reaches the train
    Then the RBC sends the train an unconditional emergency stop
    And the DMI shows level 2 and mode TR
    And the emergency brake is commanded
    And the DMI shows the brake symbol
    And also the DMI shows the system message: emergency stop
    And the DMI shows no permitted speed [F29]
    And also the train sends the RBC an acknowledgement of the emergency stop
    And the panel of the RBC shows train 5310 with no MA

    * step 4: the train stops
    When the train comes to a stand
    Then the DMI shows level 2 and mode TR
    And the emergency brake is commanded
    And the DMI shows the brake symbol
    And also the DMI asks to acknowledge mode TR
    And the DMI shows no permitted speed [F29]
    And the panel of the RBC shows train 5310 with no MA

    * end conditions
    When the driver acknowledges mode TR [F28]
    Then the DMI shows level 2 and mode PT
    And also the emergency brake is released [F28]
    And the train is at a stand
