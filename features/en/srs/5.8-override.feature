@card:srs/5.8
Feature: 5.8 Override
  When the driver may select Override, and what ends it.

  Background:
    Given the test takes place on line "LAB"

  @srs:5.8.2.1 @srs:5.8.2.1.a @srs:5.8.2.3 @srs:4.6.3/37 @srs:4.6.2/OS-SR @srs:4.7.2/out-override-status
  Scenario: Override is offered up to the speed V_NVALLOWOVTRP
    Given national value V_NVALLOWOVTRP is 15
    And from km 1.0 to km 3.0 lies an area of mode OS
    And train 5310 runs at 16 km/h at km 1.1, in level 1, in mode OS
    When the driver presses the disabled button Override
    Then the DMI shows mode OS
    When the driver brings the speed to 14 km/h
    And the driver selects Override
    Then the DMI shows mode SR
    And the DMI shows the Override active symbol

  @srs:5.8.3.9 @srs:5.8.4.1.a @srs:A.3.2/T_NVOVTRP @srs:A.3.2/V_NVSUPOVTRP
  Scenario: Override lasts 60 s from its last selection
    Given train 5310 stands at km 0.5, in level 1, in mode SR
    And the driver selects Override
    And the on-board supervises the permitted speed 30 km/h
    And 10 s go by
    When the driver selects Override
    Then for 59 s the DMI shows the Override active symbol
    And within 2.5 s the DMI shows no Override active symbol
    And the on-board supervises the permitted speed 40 km/h

  @srs:5.8.4.1.b @srs:A.3.2/D_NVOVTRP
  Scenario: Override ends after 200 m
    Given train 5310 stands at km 0.5, in level 1, in mode SR
    When the driver selects Override
    And the train is moved 197 m forwards
    Then the DMI shows the Override active symbol
    When the train is moved 4 m forwards
    Then the DMI shows no Override active symbol

  Scenario Outline: Override ends at a balise group when <cause>
    Given <cause>
    And train 5310 stands at km 0.975, in level 1, in mode SR
    When the driver selects Override
    And the train is moved to km 1.0
    Then the DMI shows the Override active symbol
    When the train is moved to km 1.02
    Then the DMI shows no Override active symbol
    And the DMI shows mode <mode>
    And the on-board supervises the permitted speed <speed>

    @srs:5.8.4.1.d @srs:5.8.4.1.e
    Examples:
      | cause                                            | mode | speed    |
      | balise group "A" sends packet 137 (Q_SRSTOP = 0) | SR   | 40 km/h  |
      | the signaller sets the route from signal "A"     | FS   | 120 km/h |

  @srs:5.8.4.1.f @srs:4.6.3/31
  Scenario: Override ends when the RBC gives an MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects Override
    And the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI shows mode FS
    And the DMI shows no Override active symbol
    And the on-board supervises the permitted speed 120 km/h

  @srs:5.8.4.1.g
  Scenario: Override ends at a group that is not in the list, with no trip
    Given train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects Override
    When the RBC prepares packet 63 (NID_BG = 14)
    And the RBC transmits message 2 (D_SR = infinite)
    Then the DMI shows the Override active symbol
    When the train is moved to km 1.22
    Then the DMI shows mode SR
    And the DMI shows no Override active symbol

  @srs:5.8.4.1.h
  Scenario: Override ends where the SR distance ended that was supervised before
    Given train 5310 stands at km 0.5, in level 1, in mode SR
    And the driver enters the SR speed 40 km/h and distance 50 m
    When the driver selects Override
    And the train is moved 48 m forwards
    Then the DMI shows the Override active symbol
    When the train is moved 4 m forwards
    Then the DMI shows no Override active symbol
    And the DMI shows mode SR

  @srs:5.8.4.1.i
  Scenario: Override ends with the change to mode SH
    Given train 5310 stands at km 0.5, in level 1, in mode SR
    And the driver selects Override
    And the DMI shows the Override active symbol
    When the driver selects Shunting
    Then the DMI shows mode SH
    And the DMI shows no Override active symbol

  @srs:5.8.4.1.e
  Scenario: An MA from a balise ends Override even where the same group leads into level 0
    Given balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And balise group "G12" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 500 m)
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the driver selects Override
    Then the DMI shows the Override active symbol
    And the DMI shows the Override active symbol
    When the train is moved to km 1.21
    Then the DMI shows level 0 and mode UN
    And the DMI shows no Override active symbol

  @srs:5.8.3.1.3.b
  Scenario: The former EOA is deleted when mode SR is left
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 60 m)
    And train 5310 stands at km 1.21, in level 1, in mode FS
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the driver closes the desk
    And the driver opens the desk
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    And the train is moved to km 1.3
    Then the DMI shows mode SR

  Scenario Outline: The former EOA at km 1.45 once Override has ended, with Q_SRSTOP = <status> on the way
    Given national value D_NVOVTRP is 30
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 250 m; D_DP = 50 m; V_RELEASEDP = 30 km/h)
    And balise group "G14" sends packet 137 (Q_SRSTOP = <status>)
    And train 5310 stands at km 1.1, in level 1, in mode FS
    And the train is moved to km 1.39
    When the driver selects Override
    And the train is moved to km 1.45
    Then the DMI shows mode SR
    And the DMI shows no Override active symbol
    When the train is moved to km 1.48
    Then the DMI shows mode <mode>

    @srs:5.8.3.1.1 @srs:5.8.3.1.3.a @srs:4.6.3/43
    Examples:
      | status | mode |
      | 1      | TR   |
      | 0      | SR   |
