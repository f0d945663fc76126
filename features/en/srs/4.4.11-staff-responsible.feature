@card:srs/4.4.11
Feature: 4.4.11 Staff Responsible
  The speed, the distance and the balise groups that limit a movement under staff responsibility.

  Background:
    Given the test takes place on line "LAB"

  @srs:4.4.11.1.3.a @srs:4.4.11.1.3.b @srs:4.4.11.1.3.1.b @srs:4.4.11.1.6.3 @srs:4.4.11.1.6.4.a @srs:4.6.2/SR-TR @srs:4.6.3/42
  @srs:A.3.2/V_NVSTFF @srs:4.7.2/in-sr-mode-speed-limit-and-distance
  Scenario: The driver enters the speed and the distance
    Given train 5310 stands at km 0.5, in level 1, in mode SR
    And the on-board supervises the permitted speed 40 km/h
    And the train is moved 20 m forwards
    When the driver enters the SR speed 20 km/h and distance 300 m
    Then the on-board supervises the permitted speed 20 km/h
    When the train is moved 297 m forwards
    Then the DMI shows mode SR
    When the train is moved 3 m forwards
    Then the DMI shows mode TR
    And the DMI shows the system message: SR distance exceeded

  @srs:4.4.11.1.3.1.a @srs:4.4.11.1.6.5
  Scenario: Override restores the national values and counts the distance afresh
    Given national value D_NVSTFF is 400
    And national value D_NVOVTRP is 10
    And train 5310 stands at km 1.1, in level 1, in mode FS
    And the driver selects Override
    And the train is moved 30 m forwards
    When the driver enters the SR speed 20 km/h and distance 1000 m
    And the driver selects Override
    Then the on-board supervises the permitted speed 30 km/h
    When the train is moved 396 m forwards
    Then the DMI shows mode SR
    When the train is moved 5 m forwards
    Then the DMI shows mode TR
    And the DMI shows the system message: SR distance exceeded

  @srs:4.4.11.1.6.4 @srs:4.4.11.1.6.4.b @srs:4.8.4/sr-authorisation
  Scenario: A distance from the RBC replaces the driver's
    Given national value D_NVOVTRP is 10
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects Override
    And the driver enters the SR speed 40 km/h and distance 20 m
    When the RBC transmits message 2 (D_SR = 60 m)
    And 1 s go by
    And the train is moved 58 m forwards
    Then the DMI shows mode SR
    When the train is moved 3 m forwards
    Then the DMI shows mode TR

  Scenario Outline: Stop if in SR with Q_SRSTOP = <status> in mode <mode>
    Given balise group "G12" sends packet 137 (Q_SRSTOP = <status>)
    And train 5310 stands at km 1.15, in level 1, in mode <mode>
    When the train is moved to km 1.22
    Then the DMI shows mode <new mode>

    @srs:4.4.11.1.3.d @srs:4.6.3/54 @srs:4.8.4/stop-if-in-sr-mode
    Examples:
      | mode | status | new mode |
      | SR   | 0      | TR       |
      | SR   | 1      | SR       |
      | FS   | 0      | FS       |

  @srs:4.4.11.1.3.1.a @srs:4.4.11.1.6.2
  Scenario: The national SR distance counts from where mode SR is entered
    Given national value D_NVSTFF is 60
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the driver closes the desk
    And the driver opens the desk
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    And the train is moved 57 m forwards
    Then the DMI shows mode SR
    When the train is moved 5 m forwards
    Then the DMI shows mode TR

  @srs:4.4.11.1.6.2 @srs:4.4.11.1.3.1.b
  Scenario: A distance that the RBC gives before mode SR is entered holds in it
    Given train 5310 stands at km 0.975, in level 2, in mode SB
    And the RBC from now on sends only what the test gives it
    When the driver selects Start
    Then the train sends the RBC an MA request
    When the RBC transmits message 2 (D_SR = 15 m)
    And the driver acknowledges mode SR
    And the train is moved 13 m forwards
    Then the DMI shows mode SR
    When the train is moved 4 m forwards
    Then the DMI shows mode TR
    And the DMI shows the system message: SR distance exceeded

  @srs:4.4.11.1.3.c @srs:4.4.11.1.3.d @srs:4.6.3/36
  Scenario: The RBC's list lets the train pass one group despite its stop order, and no other group
    Given national value D_NVOVTRP is 10
    And balise group "G12" sends packet 137 (Q_SRSTOP = 0)
    And train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects Override
    When the RBC prepares packet 63 (NID_BG = 12)
    And the RBC transmits message 2 (D_SR = infinite)
    And the train is moved to km 1.39
    Then the DMI shows mode SR
    When the train is moved to km 1.42
    Then the DMI shows mode TR
