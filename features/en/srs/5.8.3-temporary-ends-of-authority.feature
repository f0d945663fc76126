@card:srs/5.8.3
Feature: 5.8.3 Temporary ends of authority, Override and adjacent areas
  A crossing, an unsuitable route or an area of another mode stands in for the EOA. Each test has one at km 1.3.

  Background:
    Given the test takes place on line "LAB"

  Scenario Outline: Override covers a temporary EOA only while it is active
    Given national value D_NVOVTRP is <D_NVOVTRP>
    And national value T_NVOVTRP is 250
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    And balise group "G12" sends packet <packet> (<content>)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    And the train is moved to km 1.24
    When the driver selects Override
    Then the DMI shows mode SR
    When the train is moved to km 1.33
    Then the DMI shows mode <mode>
    And the DMI shows no Override active symbol

    @srs:5.8.3.1.1 @srs:5.8.4.1.c
    Examples:
      | D_NVOVTRP | mode | packet | content                                                                                               |
      | 20        | TR   | 88     | NID_LX = 1; D_LX = 100 m; L_LX = 10 m; V_LX = 20 km/h; L_STOPLX = 30 m                                |
      | 200       | SR   | 88     | NID_LX = 1; D_LX = 100 m; L_LX = 10 m; V_LX = 20 km/h; L_STOPLX = 30 m                                |
      | 20        | TR   | 70     | D_SUITABILITY = 100 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0                                           |
      | 20        | TR   | 80     | D_MAMODE = 100 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0 |
      | 20        | TR   | 80     | D_MAMODE = 100 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0   |

  Scenario Outline: A crossing entered in mode SR is no EOA when the MA comes at km 1.4
    Given balise group "G12" sends packet 88 (NID_LX = 1; D_LX = 100 m; L_LX = <length> m; V_LX = 25 km/h; L_STOPLX = 30 m)
    And balise group "G14" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And balise group "G14" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2500 m)
    And train 5310 stands at km 1.1, in level 1, in mode FS
    And the driver selects Override
    And the DMI shows mode SR
    When the driver drives at up to 20 km/h
    And the train passes balise group "G14"
    Then for 3 s the DMI shows mode FS
    And the DMI shows the permitted speed <speed> km/h

    @srs:5.16.1.1 @srs:5.16.1.3
    Examples:
      | length | speed |
      | 10     | 120   |
      | 200    | 25    |

  @srs:5.16.1.1
  Scenario: A crossing still ahead becomes the EOA when the MA comes
    Given balise group "G12" sends packet 88 (NID_LX = 1; D_LX = 100 m; L_LX = 10 m; V_LX = 25 km/h; L_STOPLX = 30 m)
    And balise group "G12" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2500 m)
    And train 5310 stands at km 1.1, in level 1, in mode FS
    And the driver selects Override
    And the DMI shows mode SR
    When the train is moved to km 1.22
    Then the DMI shows mode FS
    And the DMI shows the distance to a target at km 1.3

  Scenario Outline: Between two areas of mode OS, the lower speed holds while the train may be in either
    Given the place of balise group "G12" is given to within 30 m
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 0; V_MAMODE = <first> km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0; D_MAMODE = 100 m; M_MAMODE = 0; V_MAMODE = <second> km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    And the train is moved to km 1.22
    And the driver acknowledges mode OS
    And the driver calls up the limits on the DMI, if they are hidden
    And the DMI shows the permitted speed <first> km/h
    When the train is moved to km 1.28
    Then the DMI shows the permitted speed 20 km/h
    When the train is moved to km 1.32
    Then the DMI shows the permitted speed 20 km/h
    When the train is moved to km 1.38
    Then the DMI shows the permitted speed <second> km/h

    @srs:3.12.4.5 @srs:3.12.4.6
    Examples:
      | first | second |
      | 20    | 60     |
      | 60    | 20     |
