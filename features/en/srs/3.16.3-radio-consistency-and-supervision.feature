@card:srs/3.16.3
Feature: 3.16.3 Consistency of messages and supervision of the radio link
  Time stamps, acknowledgements, and the three reactions when T_NVCONTACT has passed.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.16.3.5.1
  Scenario: The train acknowledges a message only when asked to
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the DMI shows mode FS
    When the RBC transmits message 24 (M_ACK = 0)
    Then the train does not send the RBC an acknowledgement
    When the RBC transmits message 24 (M_ACK = 1)
    Then within 3 s the train sends the RBC an acknowledgement

  @srs:3.16.3.1.1.b @srs:3.16.3.3.3 @srs:3.16.3.1.1.1 @srs:3.16.3.1.1.2 @srs:3.16.4.1 @srs:3.6.5.1.4.1
  Scenario: A message with a repeated time stamp is rejected
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC repeats its last time stamp
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the train sends the RBC an error report (M_ERROR = 4)
    And the DMI shows an MA that ends at km 3.5
    When the RBC transmits properly again
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km 2.0

  @srs:3.16.3.1.1.c @srs:3.16.3.1.1.1 @srs:3.16.3.1.1.2
  Scenario: A message with a spare value is rejected whole
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the DMI shows mode FS
    When the RBC prepares packet 72 (X_TEXT = "Test")
    And the RBC prepares packet 58 (T_CYCLOC = 10 s; D_CYCLOC = infinite; M_LOC = spare 5)
    And the RBC transmits message 24 (M_ACK = 1)
    Then the train sends the RBC an error report (M_ERROR = 3)
    And the DMI does not show the text "Test"
    And the train does not send the RBC an acknowledgement

  @srs:3.16.3.4.2.a @srs:3.16.3.4.4 @srs:4.6.3/41
  Scenario: The reaction is a train trip
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 0
    And train 5310 runs at 40 km/h at km 1.25, in level 2, in mode FS
    When the RBC falls silent
    And the RBC transmits message 24
    Then for 19 s the DMI shows mode FS
    And within 1.5 s the DMI shows mode TR
    And the DMI shows the system message: communication error

  @srs:3.16.3.4.2.b @srs:3.16.3.4.4 @srs:3.16.3.4.5.a
  Scenario: The reaction is the service brake, which a new message ends
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 1
    And train 5310 runs at 40 km/h at km 1.25, in level 2, in mode FS
    When the RBC falls silent
    And the RBC transmits message 24
    Then for 19 s no brake is commanded
    And within 1.5 s the service brake is commanded
    And the DMI shows the system message: communication error
    When the RBC transmits message 24
    Then within 3 s the service brake is released
    And the speed of the train is above 20 km/h
    And the DMI shows an MA that ends at km 3.5

  @srs:A.3.4.1.2.i @srs:A.3.4/ma.e @srs:A.3.4/note-11
  Scenario: Once braked to a stand, the train has an MA that ends at its front
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 1
    And train 5310 runs at 40 km/h at km 1.25, in level 2, in mode FS
    And the RBC falls silent
    And within 21 s the service brake is commanded
    When the train comes to a stand
    Then the DMI shows mode FS
    And the DMI shows the permitted speed 0 km/h
    And the DMI shows no release speed
    When the train is moved 15 m forwards
    Then the DMI shows mode TR

  @srs:3.16.3.4.2.c
  Scenario: With no reaction the train runs on
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 2
    And train 5310 runs at 40 km/h at km 1.25, in level 2, in mode FS
    When the RBC falls silent
    And the RBC transmits message 24
    Then for 25 s no brake is commanded
    And the DMI shows mode FS
    And the DMI shows an MA that ends at km 3.5

  @srs:3.16.3.4.3 @srs:A.3.1/disconnection-delay
  Scenario: After a further 60 s the connection is set up anew
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 2
    And train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC falls silent
    And the RBC transmits message 24
    Then for 79 s the on-board does not try to call an RBC
    And within 1.5 s the on-board tries to call an RBC
    And the DMI shows mode FS
    And no brake is commanded
    When the RBC transmits properly again
    Then within 10 s the train sends the RBC an error report (M_ERROR = 5)
    And the train does not send the RBC the initiation of a session

  @srs:3.16.3.4.1 @srs:3.16.4.1 @srs:3.20.1.2
  Scenario: The time-out is recorded, and reported when the RBC is heard again
    Given national value T_NVCONTACT is 20
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    When the RBC transmits message 24
    Then for 17 s the JRU does not record a radio error
    And within 6 s the JRU records a radio error (M_ERROR = 5)
    When the RBC transmits message 24
    Then within 25 s the train sends the RBC an error report (M_ERROR = 5)

  @srs:3.16.3.4.1 @srs:3.16.3.4.1.1
  Scenario: A change of level with a session does not start the time again
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 0
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    When the RBC transmits message 24
    And 6 s go by
    And the driver selects level 3
    Then 20 s after the time stamp of the last message from the RBC the DMI shows mode TR

  @srs:3.16.3.4.1.3 @srs:3.16.3.4.6
  Scenario: After a radio hole the time counts from when the front has left it
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 0
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    When the RBC transmits packet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 30 m; M_TRACKCOND = 4)
    Then for 30 s the DMI shows mode FS
    When the driver brings the speed to 20 km/h
    And the train runs until it is at km 1.13
    Then for 17 s the DMI shows mode FS
    And within 10 s the DMI shows mode TR

  @srs:3.16.3.4.6
  Scenario: A radio hole ahead, or another condition, does not stop the supervision
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 0
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    When the RBC transmits packet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 100 m; M_TRACKCOND = 5; D_TRACKCOND = 100 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    Then within 24 s the DMI shows mode TR

  @srs:3.16.3.4.1.1
  Scenario: With no session the time counts from the level transition
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 0
    And balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.21
    Then the DMI shows level 2 and mode FS
    And 20 s after the level change the DMI shows mode TR
