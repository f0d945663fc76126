@card:srs/3.5
Feature: 3.5 Communication sessions
  Registration, and establishing, maintaining and terminating a session with the RBC, with the repetitions and times of A.3.1.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.5.6.1.c @srs:3.5.6.5 @srs:3.5.6.7 @srs:3.5.3.7.a @srs:3.5.3.8 @srs:3.5.3.4.1 @srs:3.5.7.5/none-up @srs:3.5.7.5/4
  @srs:4.7.2/out-safe-radio-connection-indication @srs:4.8.3/session-management.balise
  @srs:4.8.3/radio-network-registration.balise
  Scenario: An order to establish a session acts only after registration, and only once
    Given balise group "G12" orders a session with the RBC
    And balise group "G14" orders registration with the network
    And balise group "G16" orders a session with the RBC
    And balise group "G18" orders a session with the RBC
    And train 5310 runs at 40 km/h at km 1.18, in level 1, in mode FS
    When the train passes balise group "G12"
    Then for 3 s the on-board does not try to call an RBC
    When the train passes balise group "G14"
    Then the on-board asks to register with the GSM-R network
    And the DMI shows no radio connection symbol
    When the train passes balise group "G16"
    Then the on-board tries to call an RBC
    And within 3 s the train sends the RBC the initiation of a session
    And the train sends the RBC the session established report
    And the DMI shows the radio connection symbol
    When the train passes balise group "G18"
    Then for 3 s the on-board does not try to call an RBC

  @srs:3.5.3.13 @srs:3.5.3.16/last-known-rbc @srs:3.5.5.2.a @srs:3.5.5.2.c @srs:3.5.7.5/up-none @srs:3.5.7.5/5
  Scenario: An order may name the last known RBC
    Given balise group "G12" sends packet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 16383; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    And train 5310 stands at km 1.15, in level 2, in mode FS
    When the signaller ends the RBC's session with train 5310
    Then the train sends the RBC the termination of the session
    And the train has no session with the RBC
    And the DMI shows no radio connection symbol
    When the train is moved to km 1.21
    Then within 5 s the train has a session with the RBC

  Scenario Outline: A sleeping engine and an order with the short number and Q_SLEEPSESSION = <status>
    Given balise group "A" orders registration with the network
    And balise group "G12" sends packet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 1; NID_RADIO = 18446744073709551615; Q_SLEEPSESSION = <status>)
    And train 5310 stands at km 0.975, in level 1, in mode SL
    When the train is moved to km 1.22
    Then <result>

    @srs:3.6.5.1.4.h @srs:3.5.3.5.d @srs:4.4.6.1.10.a @srs:3.5.3.15 @srs:3.5.3.16/short-number
    Examples:
      | status | result                                                         |
      | 0      | the on-board does not try to call an RBC                       |
      | 1      | within 5 s the train sends the RBC a position report (mode SL) |

  @srs:4.4.8.1.5.1 @srs:4.8.4/note-3
  Scenario: In mode SH the RBC data is only stored
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And train 5310 stands at km 1.15, in level 1, in mode SH
    When the train is moved to km 1.22
    Then for 3 s the on-board does not try to call an RBC
    When the driver selects Exit Shunting
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    And the driver selects level 2
    Then within 10 s the train has a session with the RBC

  @srs:3.5.3.8.b @srs:3.5.5.1.b @srs:4.7.2/out-trackside-not-compatible
  Scenario: The RBC gives a system version that is not supported
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And the RBC falls silent
    And train 5310 stands at km 1.15, in level 1, in mode FS
    And the train is moved to km 1.21
    And within 5 s the train sends the RBC the initiation of a session
    And 1 s go by
    When the RBC transmits message 32 (M_VERSION = 48)
    Then the train sends the RBC message 154
    And the DMI shows the system message: trackside not compatible
    And the train sends the RBC the termination of the session
    And the train does not send the RBC message 159

  @srs:3.5.3.7.a.2 @srs:3.5.3.7.a.2.3 @srs:3.5.7.3.a @srs:3.5.7.5/none-lost @srs:3.5.7.5/lost-none @srs:3.5.7.5/2 @srs:3.5.7.5/3
  @srs:3.5.5.7
  Scenario: Outside Start of Mission the calls go on until they are called off
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G14" sends packet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    And the RBC fails
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.21
    Then 45 s after the balise group was read the DMI shows the radio connection lost symbol
    When 1 s go by
    Then within 2 s the on-board tries to call an RBC
    When the train is moved to km 1.42
    Then the DMI shows no radio connection lost symbol
    When 1 s go by
    Then for 10 s the on-board does not try to call an RBC

  @srs:3.5.4.1 @srs:3.5.4.3 @srs:3.5.4.3.a @srs:3.5.7.2 @srs:3.5.7.3.b @srs:3.5.7.5/lost-up @srs:3.5.7.5/up-lost
  @srs:A.3.1/connection-status-timer
  Scenario: The session outlasts a loss of the connection of less than 5 minutes
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the GSM-R network fails
    Then for 44.5 s the DMI shows the radio connection symbol
    And within 2.5 s the DMI shows the radio connection lost symbol
    When 250 s go by
    And the GSM-R network is back in service
    Then within 6 s the DMI shows the radio connection symbol
    And within 10 s the train sends the RBC a position report
    And the train does not send the RBC the initiation of a session

  @srs:3.5.4.2.1 @srs:3.5.3.4.f @srs:A.3.1/session-keeping-time
  Scenario: After 5 minutes without a connection the session is established anew
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the GSM-R network fails
    And 301 s go by
    And the GSM-R network is back in service
    Then within 10 s the train sends the RBC the initiation of a session

  @srs:3.5.4.4 @srs:3.5.7.5/7 @srs:3.16.3.4.6
  Scenario: In an announced radio hole there are no calls, and T_NVCONTACT is not supervised
    Given national value T_NVCONTACT is 15
    And national value M_NVCONTACT is 0
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC transmits packet 68 (D_TRACKCOND = 120 m; L_TRACKCOND = 60 m; M_TRACKCOND = 4)
    And the train is moved to km 1.14
    When the GSM-R network fails
    Then for 25 s the on-board does not try to call an RBC
    And the DMI shows mode FS
    And the DMI shows no radio connection symbol
    When the GSM-R network is back in service
    And the train is moved to km 1.195
    Then the on-board tries to call an RBC
    And within 3 s the DMI shows the radio connection symbol

  @srs:3.5.5.3 @srs:3.5.5.3.1 @srs:3.5.5.3.2 @srs:3.5.5.6
  Scenario: An unacknowledged termination is repeated three times, and no other message counts any more
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    When the RBC transmits packet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    And the RBC transmits message 16 (NID_EM = 1)
    Then the train sends the RBC the termination of the session
    And the DMI shows mode FS
    When 1 s go by
    Then 15 s after the last message from the train the train sends the RBC the termination of the session
    And 15 s after the last message from the train the train sends the RBC the termination of the session
    And 15 s after the last message from the train the train sends the RBC the termination of the session
    And 15 s after the last message from the train the DMI shows no radio connection symbol
    And the train does not send the RBC the termination of the session
    And the train does not send the RBC a position report

  @srs:3.5.5.1.e @srs:3.6.5.1.4.f
  Scenario: The RBC does not end the session of a train that has left its area
    Given balise group "G14" lies at km 1.55
    And balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the train is moved to km 1.39
    And the DMI shows level 1 and mode FS
    When the driver drives at up to 5 km/h
    Then until the train is at km 1.4, the train does not send the RBC a position report
    And before the train is at km 1.43, the train sends the RBC a position report (min safe rear end past balise group "G12")
    And 15 s after the last message from the train the train sends the RBC a position report
    And 15 s after the last message from the train the train sends the RBC a position report
    And 15 s after the last message from the train the train sends the RBC a position report
    And 15 s after the last message from the train the train sends the RBC the termination of the session

  # No network 1 is within reach, so after the change no RBC can be called.
  @srs:3.5.6.6 @srs:3.5.6.5.b @srs:3.5.6.7
  Scenario: A radio in use changes to the ordered network once its session has ended
    Given the number of ETCS radios in the vehicle is 1
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 45 (NID_MN = 1)
    Then for 5 s the train has a session with the RBC
    When the signaller ends the RBC's session with train 5310
    Then within 10 s the train has no session with the RBC
    When the driver selects Override
    Then the DMI shows the Override active symbol
    And for 10 s the train has no session with the RBC

  @srs:3.5.4.1 @srs:A.3.1/session-keeping-time
  Scenario: The 5 minutes count afresh from each loss of the connection
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the GSM-R network fails
    And 170 s go by
    And the GSM-R network is back in service
    Then within 10 s the DMI shows the radio connection symbol
    When the GSM-R network fails
    And 170 s go by
    And the GSM-R network is back in service
    Then within 10 s the DMI shows the radio connection symbol
    And in the whole test the train does not send the RBC the initiation of a session

  @srs:3.18.3.4.2
  Scenario: Train Data are sent again after a loss of the connection only if they were not acknowledged
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the GSM-R network fails
    And 2 s go by
    And the GSM-R network is back in service
    Then for 10 s the train does not send the RBC its Train Data
    When the RBC falls silent
    And the driver enters the Train Data
    Then the train sends the RBC its Train Data
    When the GSM-R network fails
    And 2 s go by
    And the GSM-R network is back in service
    Then within 10 s the train sends the RBC its Train Data

  @srs:3.5.3.7.a.2.2 @srs:5.5.4.1.2
  Scenario: End of Mission stops the calls to an RBC that does not answer
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the signaller ends the RBC's session with train 5310
    Then within 10 s the train has no session with the RBC
    When the RBC fails
    And the driver selects Override
    Then the DMI shows the Override active symbol
    And the on-board tries to call an RBC
    When the driver closes the desk
    Then the DMI is blank
    When 2 s go by
    Then for 6 s the on-board does not try to call an RBC

  @srs:3.5.3.7.a.2.4
  Scenario: Leaving level 2 stops the calls to an RBC that does not answer
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 1.18, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the signaller ends the RBC's session with train 5310
    Then within 10 s the train has no session with the RBC
    When the RBC fails
    And the driver selects Override
    Then the DMI shows the Override active symbol
    And the on-board tries to call an RBC
    When the train is moved to km 1.22
    Then the DMI shows level 1 and mode SR
    When 2 s go by
    Then for 6 s the on-board does not try to call an RBC

  @srs:3.5.3.4.c
  Scenario Outline: With no session, a change of mode opens none outside levels 2 and 3, nor on isolation
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects level <level>
    And the signaller ends the RBC's session with train 5310
    Then within 10 s the train has no session with the RBC
    When <event>
    Then for 5 s the on-board does not try to call an RBC

    Examples:
      | level | event                       |
      | 1     | the driver selects Override |
      | 3     | the driver isolates ETCS    |

  @srs:4.4.6.1.10.b @srs:3.5.3.4.c
  Scenario: Waking up in level 2 is reported in a new session, and power-up is not
    Given the vehicle has a cold movement detector
    And train 5310 stands at km 1.1, in level 2, in mode FS
    When the driver switches ETCS off
    And the driver switches ETCS on with the desk closed
    Then for 8 s the on-board does not try to call an RBC
    When the RBC from now on sends only what the test gives it
    And the vehicle signals sleeping
    Then within 15 s the train sends the RBC a position report (mode SL)
    When the RBC transmits packet 42 (Q_DIR = 2; Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 1)
    Then within 10 s the train has no session with the RBC
    When the vehicle signals no sleeping
    Then within 15 s the train sends the RBC a position report (mode SB)

  @srs:3.5.5.1.e @srs:5.10.3.15.3
  Scenario: After the driver has left level 2, the train reports three more times and then ends the session
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And 2 s go by
    And the driver selects level 1
    Then the DMI shows level 1 and mode FS
    And the train sends the RBC a position report (level 1)
    When 3 s go by
    Then 15 s after the level change the train sends the RBC a position report
    And 30 s after the level change the train sends the RBC a position report
    And 45 s after the level change the train sends the RBC a position report
    And 60 s after the level change the train sends the RBC the termination of the session

  @srs:3.5.5.1
  Scenario Outline: The session goes on after a change to level <first> and then to level <second>
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects level <first>
    And the driver selects level <second>
    Then for 65 s the train does not send the RBC the termination of the session

    Examples:
      | first | second |
      | 1     | 2      |
      | 3     | 2      |

  @srs:3.5.5.1
  Scenario: A session that was opened in level 1 goes on in level 0
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And the RBC from now on sends only what the test gives it
    And train 5310 stands at km 1.22, in level 1, in mode FS
    Then within 15 s the train has a session with the RBC
    When the driver selects level 0
    Then for 65 s the train does not send the RBC the termination of the session

  @srs:3.5.3.4.e @srs:3.5.4.4
  Scenario: At the end of a radio hole a train with no session opens one
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 68 (D_TRACKCOND = 130 m; L_TRACKCOND = 30 m; M_TRACKCOND = 4)
    And the signaller ends the RBC's session with train 5310
    Then within 10 s the train has no session with the RBC
    When the train is moved to km 1.15
    Then the on-board does not try to call an RBC
    When the train is moved to km 1.19
    Then within 15 s the train has a session with the RBC

  # The max safe front end is some 60 m ahead of the real one.
  @srs:3.5.7.5/7 @srs:3.5.4.4 @srs:3.12.1.2.1
  Scenario: The calls stop once the max safe front end is in a radio hole
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.22, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 68 (D_TRACKCOND = 0 m; L_TRACKCOND = 20 m; M_TRACKCOND = 5; D_TRACKCOND = 120 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    And 2 s go by
    And the GSM-R network fails
    Then the on-board tries to call an RBC
    And the DMI shows the radio connection symbol
    When the train is moved to km 1.28
    Then the DMI shows no radio connection symbol
    When 2 s go by
    Then for 6 s the on-board does not try to call an RBC

  @srs:3.18.4.5.4 @srs:3.18.4.5.3
  Scenario: A train running number that the driver enters during the mission is sent to the RBC
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver enters the train running number
    Then the train sends the RBC a position report (packet 5)

  Scenario: A message that holds a position report is not followed by one more
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And 2 s go by
    And the driver closes the desk
    Then the train sends the RBC End of Mission
    And within 10 s the train has no session with the RBC
    When the driver opens the desk
    And the driver enters the driver ID
    Then within 10 s the train sends the RBC a Start of Mission position report
    And for 1 s the train does not send the RBC message 136

  @srs:3.18.4.5.4
  Scenario: A new train running number is sent without the Train Data
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    Then for 2 s the DMI shows mode FS
    When the driver enters the train running number
    Then the train sends the RBC a position report (packet 5)
    And the train does not send the RBC its Train Data

  @srs:3.5.3.4.c @srs:4.4.6.1.10.b
  Scenario: Going to sleep in level 2 is reported to the RBC in a new session
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver closes the desk
    And within 10 s the train has no session with the RBC
    When the vehicle signals sleeping
    Then within 10 s the train sends the RBC a position report (mode SL)
