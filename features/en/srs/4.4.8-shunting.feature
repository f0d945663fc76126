@card:srs/4.4.8
Feature: 4.4.8 Shunting and passive shunting
  The limits of a shunting area, the request for mode SH in level 2, and a change of cab that does not end the shunting.

  Background:
    Given the test takes place on line "LAB"

  @srs:4.4.8.1.2 @srs:4.4.8.1.7.1 @srs:4.4.8.1.1.a @srs:A.3.2/V_NVSHUNT @srs:4.6.2/SH-SB @srs:4.6.3/19 @srs:5.4.3.2/S10.1
  Scenario: Shunting without Train Data, which is ended at standstill
    Given train 5310 stands at km 0.5 with its ETCS switched off
    And the driver opens the desk
    And the driver signs on in level 1
    When the driver selects Shunting
    Then the DMI shows mode SH
    And the on-board supervises the permitted speed 30 km/h
    When the driver brings the speed to 10 km/h
    And the driver presses the disabled button Exit Shunting
    Then the DMI shows mode SH
    When the driver stops the train
    And the driver selects Exit Shunting
    Then the DMI shows mode SB

  Scenario Outline: Danger for shunting with Q_ASPECT = <status> in level <level>, in mode <mode>
    Given balise group "G12" sends packet 132 (Q_ASPECT = <status>)
    And train 5310 stands at km 1.15, in level <level>, in mode <mode>
    When the train is moved to km 1.22
    Then the DMI shows mode <new mode>

    @srs:4.4.8.1.1.c @srs:4.6.2/SH-TR @srs:4.6.3/49 @srs:4.8.3/danger-for-sh.balise @srs:4.8.3/note-13 @srs:4.8.4/danger-for-sh
    Examples:
      | level | mode | status | new mode |
      | 1     | SH   | 0      | TR       |
      | 1     | SH   | 1      | SH       |
      | 0     | SH   | 0      | SH       |
      | 1     | SR   | 0      | SR       |

  @srs:5.8.3.1.b @srs:5.8.4.1.d
  Scenario: Override lets the train pass one group that forbids shunting
    Given balise group "G12" sends packet 132 (Q_ASPECT = 0)
    And balise group "G14" lies at km 1.25
    And balise group "G14" sends packet 132 (Q_ASPECT = 0)
    And train 5310 stands at km 1.15, in level 1, in mode SH
    When the driver selects Override
    Then the DMI shows mode SH
    And the DMI shows the Override active symbol
    When the train is moved to km 1.22
    Then the DMI shows mode SH
    And the DMI shows no Override active symbol
    When the train is moved to km 1.27
    Then the DMI shows mode TR
    And the DMI shows the system message: SH stop order

  @srs:4.4.8.1.1.b @srs:4.6.3/6 @srs:4.6.3/52 @srs:5.6.2.2/A045 @srs:5.6.2.2/S050.1 @srs:4.8.4/sh-authorised
  Scenario: The RBC allows shunting with a list of balise groups
    Given train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Shunting
    Then the train sends the RBC a request for shunting (LRBG "A")
    And the DMI shows mode FS
    When the RBC prepares packet 49 (NID_BG = 12)
    And the RBC transmits message 28
    Then the DMI shows mode SH
    When the train is moved to km 1.39
    Then the DMI shows mode SH
    When the train is moved to km 1.42
    Then the DMI shows mode TR

  @srs:5.6.2.2/S050.2 @srs:5.6.2.2/A220 @srs:4.7.2/out-shunting-refused-by-rbc @srs:4.8.4/sh-refused
  Scenario: The RBC refuses shunting
    Given the RBC refuses shunting
    And train 5310 stands at km 1.1, in level 2, in mode FS
    When the driver selects Shunting
    Then the DMI shows the system message: SH refused
    And the DMI shows mode FS

  @srs:5.6.4.1.1 @srs:5.6.4.1.2 @srs:4.7.2/out-shunting-request-not-answered-by-rbc @srs:A.3.1/message-repetitions
  @srs:A.3.1/repetition-wait
  Scenario: An unanswered request is repeated three times, 15 s apart
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Shunting
    Then the train sends the RBC a request for shunting
    And for 13 s the train does not send the RBC a request for shunting
    And within 2.5 s the train sends the RBC a request for shunting
    And for 14.5 s the train does not send the RBC a request for shunting
    And within 2 s the train sends the RBC a request for shunting
    And within 16.5 s the train sends the RBC a request for shunting
    And for 13 s the DMI does not show the system message: SH request failed
    And within 3.5 s the DMI shows the system message: SH request failed
    And the train sends the RBC the termination of the session
    And the train does not send the RBC a request for shunting

  @srs:4.4.8.1.5 @srs:4.8.4/note-7 @srs:4.8.4/level-transition-order
  Scenario: A level transition waits for the end of shunting
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.15, in level 1, in mode SH
    When the train is moved to km 1.22
    Then the DMI shows level 1 and mode SH
    When the driver selects Exit Shunting
    Then by the JRU the on-board is in level 0, in mode SB

  @srs:4.6.2/PS-SH @srs:4.6.3/23 @srs:4.6.3/27 @srs:4.4.20.1.5 @srs:4.4.20.1.6 @srs:4.4.20.1.7 @srs:4.4.20.1.8 @srs:4.4.20.3.1
  @srs:5.12.4.2.1 @srs:5.12.4.2.2
  Scenario: Maintain Shunting serves for one change of cab
    Given train 5310 stands at km 1.1, in level 1, in mode SH
    And the vehicle signals passive shunting
    When the driver selects Maintain Shunting
    And the driver closes the desk
    And the train is moved 10 m forwards
    Then by the JRU the on-board is in level 1, in mode PS
    And no brake is commanded
    When the driver opens the desk in the other cab
    Then the DMI shows mode SH
    When the driver closes the desk
    Then by the JRU the on-board is in level 1, in mode SB

  @srs:4.6.3/30
  Scenario: Without the passive shunting signal, closing the desk ends the shunting
    Given train 5310 stands at km 0.975, in level 1, in mode SH
    And the vehicle signals passive shunting
    And the driver selects Maintain Shunting
    When the vehicle signals no passive shunting
    And the driver closes the desk
    Then by the JRU the on-board is in level 1, in mode SB

  @srs:5.6.2.2/S050 @srs:4.6.3/6
  Scenario: Consent to shunting counts only while the request awaits its answer
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits message 28
    Then the DMI shows mode FS
    When the driver selects Shunting
    Then the train sends the RBC a request for shunting
    And the DMI does not offer Level
    When the RBC transmits message 27
    Then the DMI shows the system message: SH refused
    And the DMI offers Shunting
    When the RBC transmits message 28
    Then the DMI shows mode FS
    And for 17 s the train does not send the RBC a request for shunting

  Scenario: A trip ends the request for shunting, and the next selection ends the message of a refusal
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Shunting
    And the RBC transmits message 27
    Then the DMI shows the system message: SH refused
    When the driver selects Shunting
    Then the DMI does not show the system message: SH refused
    When the RBC transmits message 16 (NID_EM = 1)
    Then for 17 s the train does not send the RBC a request for shunting

  @srs:5.6.4.2 @srs:5.6.4.3 @srs:5.6.2.2/A095
  Scenario: Shunting with no mission before it is reported three more times, and then the session is ended
    Given train 5310 stands at km 0.975, in level 2, in mode SB
    And the RBC from now on sends only what the test gives it
    When the driver selects Shunting
    Then the train sends the RBC a request for shunting
    When the RBC transmits message 28
    Then the DMI shows mode SH
    And the train sends the RBC a position report (mode SH)
    And for 7 s the DMI shows mode SH
    And 15 s after the mode change the train sends the RBC a position report
    And 30 s after the mode change the train sends the RBC a position report
    And 45 s after the mode change the train sends the RBC a position report
    And 60 s after the mode change the train sends the RBC the termination of the session

  @srs:4.4.20.1.6 @srs:4.6.3/26 @srs:4.6.3/27
  Scenario: Passive shunting needs the closed desk, the driver's selection and the signal, all three
    Given train 5310 stands at km 1.1, in level 1, in mode SH
    When the vehicle signals passive shunting
    Then the DMI shows mode SH
    When the driver closes the desk
    Then by the JRU the on-board is in level 1, in mode SB
    When the driver opens the desk
    And the driver signs on in level 1
    And the driver selects Shunting
    And the driver selects Maintain Shunting
    Then for 3 s the DMI shows mode SH
    When the driver closes the desk
    Then by the JRU the on-board is in level 1, in mode PS

  @srs:4.4.8.1.6 @srs:4.4.8.1.7.2
  Scenario: On the move, the disabled button sends no request for shunting
    Given train 5310 runs at 20 km/h at km 1.1, in level 2, in mode FS
    When the driver presses the disabled button Shunting
    Then for 3 s the train does not send the RBC a request for shunting

  @srs:4.6.2/PS-SB @srs:4.6.3/22 @srs:4.4.20.1.9 @srs:4.8.4/stop-shunting-on-desk-opening
  Scenario: A balise orders shunting to stop when a desk is opened
    Given balise group "G12" sends packet 135
    And train 5310 stands at km 1.15, in level 1, in mode SH
    And the vehicle signals passive shunting
    And the driver selects Maintain Shunting
    And the driver closes the desk
    And by the JRU the on-board is in level 1, in mode PS
    When the train is moved to km 1.22
    And the driver opens the desk
    Then the DMI shows mode SB
