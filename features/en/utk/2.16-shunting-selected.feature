@card:utk/2.16 @srs:4.4.8.1.7.2 @srs:4.6.2/SB-SH @srs:4.6.3/6 @srs:3.5.5.1.a @srs:3.5.5.2.a @srs:4.4.8.1.1.a @finding:F18
@finding:F84
Feature: 2.16 Mode SH selected by the driver
  In level 2 shunting needs the consent of the RBC. After that the session is no longer needed.

  Scenario: Shunting with the consent of the RBC
    Given the test takes place on line "L2"
    And train 5310 stands 20 m beyond balise group "C", in level 2, in mode FS
    And the driver closes the desk
    And the train has no session with the RBC

    * step 1: communication with the RBC, and selecting SH
    When the driver opens the desk
    And the driver signs on in level 2
    Then the train sends the RBC the initiation of a session
    And the RBC sends the train its system version
    And the train sends the RBC the session established report
    And the train sends the RBC a Start of Mission position report (position valid; LRBG "C")
    And the DMI shows the radio connection symbol
    When the driver enters all the data for a mission in level 2 [F18]
    Then also the RBC sends the train an acknowledgement of the Train Data
    When the driver selects Shunting
    Then also the train sends the RBC a request for shunting (mode SB) [F84]
    And also the RBC sends the train its consent to shunting [F84]
    And the DMI shows level 2 and mode SH
    And the train sends the RBC a position report (mode SH)

    * step 2: the session ends
    Then the RBC sends the train an order to terminate the session
    And the train sends the RBC the termination of the session
    And the RBC sends the train an acknowledgement of the termination
    And the train has no session with the RBC
    And the DMI shows level 2 and mode SH

    * step 3: the train starts
    When the driver brings the speed to 10 km/h
    Then the DMI shows level 2 and mode SH
    And also the on-board supervises the permitted speed equal to the national value for mode SH
    And also the train has no session with the RBC

    * end conditions
    Then also the DMI shows level 2 and mode SH
    And also in the whole test the train does not send the RBC End of Mission
    And also in the whole test no brake is commanded
