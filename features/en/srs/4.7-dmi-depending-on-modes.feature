@card:srs/4.7
Feature: 4.7 The DMI depending on modes
  What the driver can select and what is shown in each mode; tables 33 to 35 of the DMI specification give the conditions.

  Background:
    Given the test takes place on line "LAB"
    And national value Q_NVDRIVER_ADHES is 1

  @srs:3.18.4.3.3 @srs:4.7.2/in-train-running-number @srs:4.7.2/in-level @srs:4.7.2/in-track-adhesion-factor
  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  @srs:4.7.2/in-non-leading-request @srs:4.7.2/out-train-speed @srs:4.7.2/out-permitted-speed @srs:4.4.2.1
  Scenario Outline: At standstill in mode <mode> in level 2
    Given from km 1.0 to km 3.0 lies an area of mode <mode>
    And train 5310 stands at km 1.1, in level 2, in mode <mode>
    When the vehicle signals non-leading
    Then the DMI shows level 2 and mode <mode>
    And the DMI shows the train speed 0 km/h
    And <display>
    And the DMI offers only: Driver ID, Train Data, Level, Train running number, Adhesion, Train integrity, Override, Shunting, Non-Leading

    Examples:
      | mode | display                                    |
      | FS   | the DMI shows the permitted speed 120 km/h |
      | LS   | the DMI shows no permitted speed           |
      | OS   | the DMI shows no permitted speed           |

  @srs:4.7.2/in-train-running-number @srs:4.7.2/in-level @srs:4.7.2/in-track-adhesion-factor
  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  @srs:4.7.2/in-continue-shunting-on-desk-closure-request
  @srs:4.7.2/in-exit-of-shunting-request @srs:4.7.2/in-non-leading-request @srs:4.7.2/in-sr-mode-speed-limit-and-distance
  @srs:4.7.2/out-train-speed @srs:4.7.2/out-permitted-speed @srs:4.4.10.1.4 @srs:4.4.15.1.6 @srs:5.8.2.1.b
  Scenario Outline: At standstill in mode <mode> in level <level>
    Given balise group "A" sends no packet 12
    And train 5310 stands at km <place>, in level <level>, in mode <mode>
    When the vehicle signals non-leading
    And the vehicle signals passive shunting
    Then the DMI shows level <level> and mode <mode>
    And the DMI shows the train speed 0 km/h
    And the DMI shows no permitted speed
    And the DMI offers only: <offered>

    Examples:
      | place | level | mode | offered                                                                                                       |
      | 0.975 | 1     | SB   | Start, Driver ID, Train Data, Level, Train running number, Train integrity, Shunting, Non-Leading             |
      | 1.1   | 1     | SH   | Driver ID, Override, Exit Shunting, Maintain Shunting, Non-Leading                                            |
      | 0.975 | 1     | SR   | Driver ID, Train Data, Level, Train running number, Train integrity, Override, Shunting, Non-Leading, SR data |
      | 1.1   | 1     | NL   | Driver ID, Level, Train running number                                                                        |
      | 1.1   | 0     | UN   | Driver ID, Train Data, Level, Train running number, Adhesion, Override, Shunting                              |
      | 1.1   | NTC   | SN   | Driver ID, Train Data, Level, Train running number, Adhesion, Override, Shunting                              |

  @srs:4.7.2/in-train-integrity-confirmation @srs:4.7.2/in-start @srs:4.7.2/in-override-request @srs:4.7.2/in-shunting-request
  Scenario: At standstill in mode PT
    Given train 5310 stands at km 0.975, in level 1, in mode SR
    And the train is moved to km 1.02
    When the vehicle signals non-leading
    And the driver acknowledges mode TR
    Then the DMI offers only: Start, Train integrity, Override, Shunting

  Scenario Outline: On the move, with M_NVDERUN = <status>
    Given national value M_NVDERUN is <status>
    And train 5310 runs at 20 km/h at km 1.1, in level 1, in mode FS
    When the vehicle signals non-leading
    Then the DMI offers only: <offered>

    @srs:3.18.4.1.2 @srs:3.6.5.2.2 @srs:4.4.8.1.6
    Examples:
      | status | offered                                   |
      | 1      | Driver ID, Train running number, Adhesion |
      | 0      | Train running number, Adhesion            |

  @srs:4.4.9.1.3 @srs:4.4.9.1.4 @srs:4.4.12.1.6 @srs:4.4.12.1.7 @srs:4.7.2/out-entry-in-fs-os
  Scenario Outline: The message of entering mode <mode> stays until the whole train is on described track
    Given from km 1.0 to km 3.0 lies an area of mode <mode>
    And train 5310 stands at km 1.1, in level 1, in mode <mode>
    When the train is moved to km 1.195
    Then the DMI shows the system message: <message>
    When the train is moved to km 1.22
    Then the DMI does not show the system message: <message>

    Examples:
      | mode | message     |
      | FS   | entering FS |
      | OS   | entering OS |
