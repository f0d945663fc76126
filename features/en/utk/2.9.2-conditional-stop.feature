@card:utk/2.9.2 @srs:3.10.2.2 @finding:F79
Feature: 2.9.2 Stopping before the end of authority is possible
  A conditional emergency stop cuts the MA back to the place that it gives, and commands no brake.

  Scenario: A conditional emergency stop and its revocation
    Given the test takes place on line "L2"
    And train 5310 runs at the line speed (at most 80 km/h) 500 m before signal "92", in level 2, in mode FS

    * step 1: running within the permitted speed
    Then for 5 s the DMI shows level 2 and mode FS
    And the DMI shows the normal status
    And no brake is commanded

    * step 2: the traffic situation forces a stop
    When the signaller orders a conditional stop of train 5310 1000 m beyond signal "92"
    Then the RBC sends the train a conditional emergency stop
    And the train sends the RBC an acknowledgement of the emergency stop (stop accepted) [F79]
    And the DMI shows an MA that ends 1000 m beyond signal "92" [F79]
    And also the panel of the RBC shows the MA of train 5310 ending 1000 m beyond signal "92"
    When the driver stops the train 880 m beyond signal "92"
    Then the train sends the RBC a position report (standstill)
    And the DMI shows level 2 and mode FS
    And also the panel of the RBC shows train 5310 with an emergency stop

    * step 3: the RBC revokes the stop
    Then for 10 s the RBC does not send the train an MA [F79]
    When the signaller revokes the emergency stop of train 5310
    Then the RBC sends the train the revocation of the emergency stop
    And also the RBC sends the train an MA [F79]
    And also the DMI shows an MA that ends at the end of the last MA received

    * end conditions
    Then also the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
