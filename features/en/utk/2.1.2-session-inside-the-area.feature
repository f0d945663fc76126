@card:utk/2.1.2 @srs:3.5.3.4.a @srs:3.5.3.7.b @srs:3.5.3.8.a @finding:F18
Feature: 2.1.2 Opening a session with the RBC inside the level 2 area
  A standing train calls the RBC during Start of Mission, and gives its position.

  Scenario: A session after the desk is opened
    Given the test takes place on line "L2"
    And train 5310 stands 60 m before signal "C", in level 2, in mode FS
    And the driver closes the desk
    And the train has no session with the RBC

    * step 1: starting up at a stand
    When the driver opens the desk
    And the driver signs on in level 2
    Then the train sends the RBC the initiation of a session
    And the RBC sends the train its system version
    And the train sends the RBC the session established report
    And the train sends the RBC a Start of Mission position report (position valid; LRBG "C")
    And the DMI shows the radio connection symbol
    When the driver enters all the data for a mission in level 2 [F18]
    Then also the RBC sends the train an acknowledgement of the Train Data

    * end conditions
    Then also the DMI shows level 2 and mode SB
    And also the train has a session with the RBC
