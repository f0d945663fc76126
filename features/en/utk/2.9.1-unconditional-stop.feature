@card:utk/2.9.1 @srs:3.10.2.3 @srs:4.4.13.1.2 @srs:4.4.14.1.2 @srs:4.6.2/FS-TR @srs:4.6.2/TR-PT @srs:4.6.2/PT-SR @srs:4.4.13.1.4
@srs:3.10.1.4 @srs:4.4.13.1.3 @srs:3.10.3.2 @srs:5.8.3.1.a
@finding:F66 @finding:F67 @finding:F78
Feature: 2.9.1 Stopping before the end of authority is not possible
  The RBC stops the train unconditionally. Once that is revoked, the driver goes on under Staff Responsible.

  Scenario: An unconditional emergency stop, and going on
    Given the test takes place on line "L2"
    And train 5310 runs at the line speed (at most 80 km/h) 500 m before signal "92", in level 2, in mode FS

    * step 1: running within the permitted speed
    Then for 5 s the DMI shows level 2 and mode FS
    And the DMI shows the normal status
    And no brake is commanded

    * step 2: the traffic situation forces a stop
    When the signaller orders an emergency stop of train 5310
    Then the RBC sends the train an unconditional emergency stop
    And the DMI shows level 2 and mode TR
    And the emergency brake is commanded
    And also the DMI shows the system message: emergency stop
    And also the train sends the RBC an acknowledgement of the emergency stop
    And the panel of the RBC shows train 5310 with no MA
    When the signaller sets the route from signal "K"
    Then for 5 s the RBC does not send the train an MA [F78]

    * step 3: the driver acknowledges the trip
    When the train comes to a stand
    Then also the DMI asks to acknowledge mode TR
    And also the emergency brake is commanded
    When the driver acknowledges mode TR
    Then the DMI shows level 2 and mode PT
    And also the emergency brake is released
    And also the train sends the RBC a position report (mode PT) [F78]
    And also the RBC sends the train its recognition of the exit from TR [F78]
    And also the DMI does not offer Start
    When the signaller revokes the emergency stop of train 5310
    Then the RBC sends the train the revocation of the emergency stop [F78]
    And also the train sends the RBC an acknowledgement
    And also the DMI offers Start
    And also the panel of the RBC shows train 5310 with no emergency stop

    * step 4: the driver selects Override
    When the driver selects Override
    Then the DMI shows level 2 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]
    When the driver brings the speed to 40 km/h
    Then the on-board supervises the permitted speed 40 km/h [F67]
    And also the DMI shows no Override active symbol [F67]

    * end conditions
    Then for 20 s the DMI shows level 2 and mode SR
    And also no brake is commanded
