@card:srs/3.14
Feature: 3.14 Protection against undesirable movement
  A train that rolls away, moves backwards or moves in mode SB is braked after the distance D_NVROLL (2 m by default).

  Background:
    Given the test takes place on line "LAB"

  @srs:3.14.1.5 @srs:3.14.1.8
  Scenario Outline: A forbidden movement in mode <mode> when <controller>
    Given train 5310 stands at km <place>, in level 1, in mode <mode>
    And <controller>
    When the train is moved <short>
    Then no brake is commanded
    When the train is moved <over>
    Then for 3 s the brake is commanded
    And the DMI shows the brake symbol
    And the DMI shows the system message: runaway movement
    When the driver acknowledges the brake release
    Then the brake is released
    When the train is moved <short>
    Then no brake is commanded
    When the train is moved <over>
    Then the brake is commanded

    @srs:3.14.2.2 @srs:3.14.2.3 @srs:3.14.2.4 @srs:3.14.2.6 @srs:3.14.2.7 @srs:4.7.2/in-ack-roll-away-protection
    @srs:4.7.2/out-brake-indication @srs:A.3.2/D_NVROLL
    Examples: Roll away protection
      | place | mode | controller                                          | short           | over            |
      | 1.1   | FS   | the driver puts the direction controller to neutral | 1.8 m forwards  | 0.4 m forwards  |
      | 0.975 | SH   | the driver puts the direction controller to forward | 1.8 m backwards | 0.4 m backwards |
      | 0.975 | SH   | the driver puts the direction controller to reverse | 1.8 m forwards  | 0.4 m forwards  |

    @srs:3.14.3.1 @srs:3.14.3.2 @srs:3.14.3.4 @srs:3.14.3.5 @srs:4.4.11.1.3.e @srs:4.7.2/in-ack-reverse-movement-protection
    Examples: Reverse movement protection
      | place | mode | controller                                          | short           | over            |
      | 1.1   | FS   | the driver puts the direction controller to reverse | 1.8 m backwards | 0.4 m backwards |
      | 0.975 | SR   | the driver puts the direction controller to reverse | 1.8 m backwards | 0.4 m backwards |

    @srs:3.14.4.1 @srs:3.14.4.2 @srs:3.14.4.4 @srs:3.14.4.5 @srs:4.4.7.1.5 @srs:4.7.2/in-ack-standstill-supervision
    Examples: Standstill supervision
      | place | mode | controller                                          | short          | over           |
      | 0.975 | SB   | the driver puts the direction controller to forward | 1.8 m forwards | 0.4 m forwards |

  @srs:3.14.2.4
  Scenario: A train rolls back down a gradient and is stopped
    Given from km 0.8 to km 1.5 the gradient is 15 ‰
    And national value D_NVROLL is 10
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver releases the brakes and lets the train roll
    Then for 10 s no brake is commanded
    And within 8 s the brake is commanded
    And within 5 s the train is at a stand
    And the front of the train is short of km 1.092
    And the front of the train is past km 1.08

  @srs:3.14.3.6 @srs:4.8.2.1.e
  Scenario: Balises passed while moving backwards are ignored
    Given national value D_NVROLL is 50
    And train 5310 stands at km 1.1, in level 1, in mode FS
    And the driver selects Override
    And the train is moved to km 1.22
    And balise group "G12" sends packet 72 (Q_DIR = 2; X_TEXT = "Test")
    When the driver puts the direction controller to reverse
    And the train is moved to km 1.19
    Then the DMI does not show the text "Test"
    When the driver puts the direction controller to forward
    And the train is moved to km 1.22
    Then the DMI shows the text "Test"

  @srs:3.14.4.1
  Scenario: The brake of the standstill supervision and its request end with mode SL
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 0.975 with its ETCS switched off
    When the driver opens the desk
    And the driver enters all the data for a mission in level 1
    And the train is moved 5 m forwards
    Then the DMI asks to acknowledge the brake release
    When the driver closes the desk
    And the vehicle signals sleeping
    Then by the JRU the on-board is in level 1, in mode SL
    And the brake is released
    When the vehicle signals no sleeping
    And the driver opens the desk
    Then the DMI shows mode SB
    And for 3 s the DMI asks for no acknowledgement

  @srs:3.14.2.4 @srs:3.14.3.2
  Scenario: What the train has moved in mode SB does not count against it in mode SR
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 0.975 with its ETCS switched off
    When the driver opens the desk
    And the driver enters all the data for a mission in level 1
    And the train is moved 1.5 m backwards
    And the driver selects Start
    And the driver acknowledges mode SR
    Then the DMI shows mode SR
    When the train is moved 1.5 m backwards
    Then for 2 s no brake is commanded
    When the train is moved 1.5 m backwards
    Then the brake is commanded

  @srs:4.4.15.1.2
  Scenario: A non-leading engine is not supervised
    Given train 5310 stands at km 0.975, in level 1, in mode NL
    When the driver puts the direction controller to neutral
    And the train is moved to km 1.05
    And the train is moved 10 m backwards
    Then the DMI shows mode NL
    And in the whole test no brake is commanded
