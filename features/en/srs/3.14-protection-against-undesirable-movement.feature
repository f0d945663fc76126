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

  @srs:4.4.15.1.2
  Scenario: A non-leading engine is not supervised
    Given train 5310 stands at km 0.975, in level 1, in mode NL
    When the driver puts the direction controller to neutral
    And the train is moved to km 1.05
    And the train is moved 10 m backwards
    Then the DMI shows mode NL
    And in the whole test no brake is commanded
