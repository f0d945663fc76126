@card:srs/3.14.1.7
Feature: 3.14.1.7 Brake commands across changes of level and mode
  A brake command ends by the release condition of its reason, and not because the level or the mode has changed.

  Background:
    Given the test takes place on line "LAB"

  Scenario Outline: The brake for a silent RBC outlasts a transition to level <level>
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 1
    And balise group "G20" sends packet 41 (D_LEVELTR = now; <order>; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 60 km/h at km 1.62, in level 2, in mode FS
    When the RBC falls silent
    And the RBC transmits message 24
    Then within 24 s the service brake is commanded
    When the train passes balise group "G20"
    Then the DMI shows level <level> and mode <mode>
    And the speed of the train is above 10 km/h
    And the service brake is commanded

    @srs:3.14.1.7
    Examples:
      | level | mode | order         |
      | 1     | FS   | M_LEVELTR = 2 |
      | 0     | UN   | M_LEVELTR = 0 |

  @srs:3.14.1.7
  Scenario: The brake for a silent RBC outlasts Override, and is released at a stand
    Given national value T_NVCONTACT is 20
    And national value M_NVCONTACT is 1
    And national value V_NVALLOWOVTRP is 40
    And national value V_NVSUPOVTRP is 40
    And train 5310 runs at 38 km/h at km 1.2, in level 2, in mode FS
    When the RBC falls silent
    And the RBC transmits message 24
    Then within 24 s the service brake is commanded
    When the driver selects Override
    Then the DMI shows mode SR
    And until the train stands, the service brake is commanded
    And within 2 s the service brake is released

  @srs:3.13.10.2.2
  Scenario: The emergency brake for overspeed holds to a stand in level NTC
    Given balise group "G18" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    And balise group "G18" sends packet 41 (D_LEVELTR = 60 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 70 km/h at km 1.75, in level 1, in mode FS
    When the train passes balise group "G18"
    Then the emergency brake is commanded
    When the train runs until it is at km 1.865
    Then the DMI shows level NTC and mode SN
    And the speed of the train is above 30 km/h
    And until the train stands, the emergency brake is commanded
    And within 2 s the emergency brake is released

  @srs:3.13.10.2.2
  Scenario: With early release, it holds in level NTC down to the last permitted speed
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And national value Q_NVEMRRLS is 1
    And balise group "G18" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    And balise group "G18" sends packet 41 (D_LEVELTR = 60 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 70 km/h at km 1.75, in level 1, in mode FS
    When the train runs until it is at km 1.865
    And the driver acknowledges the transition to level NTC
    Then the emergency brake is commanded
    And within 20 s the emergency brake is released
    And the speed of the train is below 30 km/h
    And the speed of the train is above 10 km/h

  Scenario Outline: The brake for an unacknowledged mode <mode> waits for the driver beyond the area
    Given balise group "G18" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1400 m)
    And balise group "G18" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = <M_MAMODE>; V_MAMODE = 60 km/h; L_MAMODE = <length> m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 runs at 50 km/h at km 1.75, in level 1, in mode FS
    When the train passes balise group "G18"
    Then the DMI shows mode <mode>
    And within 6 s the service brake is commanded
    And within 6 s the DMI shows mode FS
    And for 2 s the service brake is commanded
    When the driver acknowledges mode <mode>
    Then the service brake is released
    And the DMI shows mode FS

    @srs:5.9.2.4
    Examples: On Sight
      | mode | M_MAMODE | length |
      | OS   | 0        | 90     |
      | OS   | 0        | 40     |

    @srs:5.19.2.4
    Examples: Limited Supervision
      | mode | M_MAMODE | length |
      | LS   | 2        | 90     |

  @srs:5.9.2.4
  Scenario: A second area does not release the brake for the first
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G18" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1400 m)
    And balise group "G18" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 0; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And balise group "G20" lies at km 1.9
    And balise group "G20" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And balise group "G20" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 runs at 50 km/h at km 1.75, in level 1, in mode FS
    When the train passes balise group "G20"
    Then the DMI shows mode LS
    And the service brake is commanded
    When the driver acknowledges mode LS
    Then the service brake is released

  @srs:5.9.2.4
  Scenario: In mode UN, which cannot ask for mode OS, that brake holds to a stand
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G18" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1400 m)
    And balise group "G18" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 0; V_MAMODE = 60 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And balise group "G18" sends packet 41 (D_LEVELTR = 100 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 50 km/h at km 1.75, in level 1, in mode FS
    When the train runs until it is at km 1.905
    And the driver acknowledges the transition to level 0
    Then the DMI shows mode UN
    And the speed of the train is above 10 km/h
    And until the train stands, the service brake is commanded
    And within 2 s the service brake is released

  Scenario Outline: The brake for an unacknowledged text holds to a stand when mode SN deletes the text
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G18" sends packet 72 (L_TEXTDISPLAY = 40 m; Q_TEXTCONFIRM = <Q_TEXTCONFIRM>; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    And balise group "G18" sends packet 41 (D_LEVELTR = 80 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 60 km/h at km 1.75, in level 1, in mode FS
    When the train runs until it is at km 1.885
    And the driver acknowledges the transition to level NTC
    Then the DMI shows mode SN
    And the speed of the train is above 10 km/h
    And until the train stands, <brake> is commanded
    And within 2 s the brake is released

    @srs:3.14.1.7.5
    Examples:
      | Q_TEXTCONFIRM | brake               |
      | 2             | the service brake   |
      | 3             | the emergency brake |

  @srs:5.10.4.3
  Scenario: The brake for an unacknowledged level holds to a stand in mode SH
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G18" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And balise group "G20" lies at km 1.9
    And balise group "G20" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And balise group "G20" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And balise group "G20" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And balise group "G20" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 500 m)
    And balise group "G20" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 1; V_MAMODE = 60 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 runs at 50 km/h at km 1.75, in level 1, in mode FS
    When the train passes balise group "G20"
    And the driver acknowledges mode SH
    Then the DMI shows mode SH
    And the speed of the train is above 10 km/h
    And until the train stands, the service brake is commanded
    And within 2 s the service brake is released

  @srs:3.14.1.5
  Scenario: The brake for rolling away holds to a stand in mode SN
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G18" sends packet 41 (D_LEVELTR = 60 m; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 60 km/h at km 1.81, in level 1, in mode FS
    When the driver puts the direction controller to neutral
    And the train runs until it is at km 1.865
    And the driver acknowledges the transition to level NTC
    Then the DMI shows mode SN
    And until the train stands, the brake is commanded
    And within 2 s the brake is released

  @srs:3.14.1.7.4
  Scenario: The brake for the distance of mode PT needs its acknowledgement in mode FS too
    Given national value D_NVPOTRP is 10
    And train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    And the DMI shows mode PT
    And the RBC transmits message 6
    And the RBC transmits message 18 (NID_EM = 1)
    And the driver puts the direction controller to reverse
    And 2 s go by
    When the train is moved 12 m backwards
    Then the brake is commanded
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    Then the DMI shows mode FS
    And for 3 s the brake is commanded
    When the driver acknowledges the brake release
    Then no brake is commanded

  Scenario: A service brake that a loss of power has ended is recorded as released
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 1, in mode FS
    And the train is moved 5 m backwards
    And the service brake is commanded
    And the driver switches ETCS off
    When the driver opens the desk
    Then the JRU records the service brake command (M_BRAKE_COMMAND_STATE = 0)

  @srs:3.14.2.3 @srs:3.14.2.4
  Scenario: Moving the direction controller gives no new distance to roll
    Given national value D_NVROLL is 10
    And train 5310 stands at km 1.1, in level 0, in mode UN
    And the driver puts the direction controller to neutral
    When the train is moved 7 m backwards
    And the driver puts the direction controller to forward
    Then no brake is commanded
    When the train is moved 5 m backwards
    Then the brake is commanded
