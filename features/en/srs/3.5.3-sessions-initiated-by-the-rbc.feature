@card:srs/3.5.3
Feature: 3.5.3 Sessions that the RBC initiates
  An RBC calls a train that it already knows, and sends message 38. No system version is exchanged.

  @srs:3.5.3.1 @srs:3.5.3.10 @srs:3.5.3.10.c @srs:4.8.3/initiation-of-session.rbc @srs:4.8.4/initiation-of-session
  Scenario Outline: The session is established in level <level>, in mode <mode>
    Given the test takes place on line "LAB"
    And train 5310 stands at km 1.1, in level <level>, in mode FS
    And <action>
    And the signaller ends the RBC's session with train 5310
    And within 10 s the train has no session with the RBC
    And the DMI shows no radio connection symbol
    When the RBC calls the train
    Then the train sends the RBC the session established report
    And the JRU records a message from the RBC
    And the train sends the RBC a position report (mode <mode>)
    And the train sends the RBC its Train Data
    And the DMI shows the radio connection symbol
    And for 20 s the train has a session with the RBC
    And the on-board does not try to call an RBC

    Examples:
      | level | action                      | mode |
      | 2     | 1 s go by                   | FS   |
      | 3     | 1 s go by                   | FS   |
      | 2     | the driver selects Override | SR   |

  @srs:3.5.3.10.c @srs:3.5.4.2
  Scenario: The session carries information, and the on-board restores its connection
    Given the test takes place on line "LAB"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the signaller ends the RBC's session with train 5310
    And within 10 s the train has no session with the RBC
    And the RBC calls the train
    And within 5 s the train has a session with the RBC
    When the RBC transmits packet 72 (X_TEXT = "1")
    Then the DMI shows the text "1"
    When the GSM-R network fails
    And 3 s go by
    And the GSM-R network is back in service
    Then within 5 s the on-board tries to call an RBC
    When 10 s go by
    And the RBC transmits packet 72 (X_TEXT = "2")
    Then the DMI shows the text "2"

  @srs:4.8.3/initiation-of-session.rbc
  Scenario Outline: The initiation is rejected in level <level>
    Given the test takes place on line "LAB"
    And balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And train 5310 stands at km 1.22, in level <level>, in mode <mode>
    And within 10 s the train has a session with the RBC
    And the signaller ends the RBC's session with train 5310
    And within 10 s the train has no session with the RBC
    When the RBC calls the train
    Then the JRU records a message from the RBC
    And for 5 s the train does not send the RBC message 159

    Examples:
      | level | mode |
      | 0     | UN   |
      | NTC   | SN   |
      | 1     | FS   |

  @srs:4.8.4/initiation-of-session
  Scenario: The initiation is rejected in mode SH
    Given the test takes place on line "LAB"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver selects Shunting
    And within 30 s the train has no session with the RBC
    And the DMI shows mode SH
    When the RBC calls the train
    Then for 5 s the train does not send the RBC message 159

  Scenario: A call that is rejected is ended, which frees the only radio for the next
    Given the test takes place on line "LAB"
    And the test relies on how the reference on-board settles what the SRS leaves open
    And the number of ETCS radios in the vehicle is 1
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver selects level 1
    And the signaller ends the RBC's session with train 5310
    And within 10 s the train has no session with the RBC
    When the RBC calls the train
    Then for 3 s the DMI shows no radio connection symbol
    When the RBC calls the train
    Then for 3 s the train does not send the RBC message 159

  Scenario: A second call from the RBC of the session is refused
    Given the test takes place on line "LAB"
    And the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC calls the train
    Then for 5 s the train does not send the RBC message 159
    And the train has a session with the RBC

  # Packet 2 has the on-board operate version 2, while this RBC has version 1.
  Scenario: The session has the version that the RBC gave last time
    Given the test takes place on line "E65-RBC"
    And the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "M" sends packet 2 (M_VERSION = 32)
    And the signaller sets the route from signal "K"
    And train 5310 stands at km 4.08, in level 2, in mode FS
    And the signaller ends the RBC's session with train 5310
    And within 10 s the train has no session with RBC "A"
    And the train is moved to km 4.12
    When RBC "A" calls the train
    Then the train sends RBC "A" its Train Data (NID_OPERATIONAL = 1393623039)
    And the JRU records the general message (system version 1)

  @srs:3.5.3.5.2
  Scenario: A call from another RBC ends the session with the first
    Given the test takes place on line "E65-RBC"
    And the test relies on how the reference on-board settles what the SRS leaves open
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And train 5310 stands at km 5.2, in level 2, in mode FS
    And within 20 s the train has no session with RBC "A"
    When RBC "A" calls the train
    Then the train sends RBC "A" the session established report
    And the train sends RBC "B" the termination of the session
