@card:srs/3.15.7
Feature: 3.15.7 Big metal masses
  Metal under the antenna raises the alarm of the balise transmission. The on-board ignores it where packet 67 says so, and for
  300 m in levels 0 and NTC. Otherwise the reference on-board takes it for a fault, and enters mode SF.

  Background:
    Given the test takes place on line "LAB"
    And the place of balise group "G12" is given to within 30 m

  @srs:3.12.1.3.i @srs:3.12.1.2.1.2 @srs:4.8.3/big-metal-masses.balise
  Scenario: The alarm is ignored while the antenna may be over an announced mass
    Given balise group "G12" sends packet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m; D_TRACKCOND = 200 m; L_TRACKCOND = 20 m)
    And from km 1.272 to km 1.347 a big metal mass lies in the track
    And from km 1.5 to km 1.52 a big metal mass lies in the track
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.55
    Then the DMI shows mode FS
    And in the whole test no brake is commanded

  @srs:3.12.1.3.i @srs:3.12.1.2.1.2
  Scenario Outline: A mass from km <start> to km <finish> lies outside the announced area
    Given the test relies on how the reference on-board detects its own faults
    And balise group "G12" sends packet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m)
    And from km <start> to km <finish> a big metal mass lies in the track
    And train 5310 stands at km 1.25, in level 1, in mode FS
    When the train is moved to km 1.38
    Then the DMI shows mode SF
    And the emergency brake is commanded

    Examples:
      | start | finish |
      | 1.264 | 1.266  |
      | 1.356 | 1.358  |

  @srs:3.7.3.1.f
  Scenario Outline: New masses replace the stored ones from the first of them on
    Given the test relies on how the reference on-board detects its own faults
    And balise group "G12" sends packet 67 (D_TRACKCOND = 300 m; L_TRACKCOND = 50 m)
    And balise group "G14" sends packet 67 (D_TRACKCOND = <distance>; L_TRACKCOND = 10 m)
    And from km 1.51 to km 1.52 a big metal mass lies in the track
    And train 5310 stands at km 1.45, in level 1, in mode FS
    When the train is moved to km 1.55
    Then the DMI shows mode <mode>

    Examples:
      | distance | mode |
      | 50 m     | SF   |
      | 170 m    | FS   |

  @srs:3.15.7.2 @srs:A.3.1/D_Metal
  Scenario Outline: In level <level> two alarms of 295 m each are ignored
    Given from km 2.05 to km 2.345 a big metal mass lies in the track
    And from km 2.6 to km 2.895 a big metal mass lies in the track
    And train 5310 runs at 40 km/h at km 2.0, in level <level>, in mode <mode>
    Then until the train is at km 2.95, the DMI shows mode <mode>
    And in the whole test no brake is commanded

    Examples:
      | level | mode |
      | 0     | UN   |
      | NTC   | SN   |

  # The antenna is 5 m behind the front.
  @srs:3.15.7.2 @srs:A.3.1/D_Metal
  Scenario: In level 0 an alarm that lasts more than 300 m brings the safety reaction
    Given the test relies on how the reference on-board detects its own faults
    And from km 2.05 to km 2.45 a big metal mass lies in the track
    And train 5310 stands at km 2.0, in level 0, in mode UN
    When the train is moved to km 2.35
    Then the DMI shows mode UN
    When the train is moved to km 2.357
    Then the DMI shows mode SF

  @srs:3.15.7.2
  Scenario: The 300 m count from cab B too
    Given the test relies on how the reference on-board detects its own faults
    And from km 0.3 to km 0.7 a big metal mass lies in the track
    And train 5310 stands at km 0.975, in level 0, in mode UN
    And the driver closes the desk
    And the driver opens the desk in the other cab
    And the driver enters all the data for a mission in level 0
    And the driver selects Start
    And the driver acknowledges mode UN
    When the train is moved to km 0.41
    Then the DMI shows mode UN
    When the train is moved to km 0.38
    Then the DMI shows mode SF

  @srs:4.8.4/big-metal-masses @srs:4.5.2/big-metal-masses @srs:3.6.3.1.3
  Scenario Outline: In mode SH the masses count in the direction in which their group was crossed
    Given the test relies on how the reference on-board detects its own faults
    And balise group "G12" sends packet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m)
    And balise group "G14" sends packet 67 (Q_DIR = 0; D_TRACKCOND = <distance>; L_TRACKCOND = 20 m)
    And train 5310 stands at km 1.43, in level 1, in mode SH
    And from km 1.305 to km 1.315 a big metal mass lies in the track
    When the driver puts the direction controller to reverse
    And the train is moved to km 1.29
    Then the DMI shows mode <mode>

    Examples:
      | distance | mode |
      | 80 m     | SH   |
      | 150 m    | SF   |

  Scenario: Masses announced for one direction excuse nothing elsewhere after a change of direction
    Given the test relies on how the reference on-board detects its own faults
    And balise group "A" sends packet 67 (D_TRACKCOND = 0 m; L_TRACKCOND = 40 m)
    And balise group "G12" sends packet 67 (Q_DIR = 0; D_TRACKCOND = 400 m; L_TRACKCOND = 20 m)
    And from km 0.92 to km 0.925 a big metal mass lies in the track
    And train 5310 stands at km 1.23, in level 1, in mode SH
    When the driver puts the direction controller to reverse
    And the train is moved to km 0.91
    Then the DMI shows mode SF

  @srs:4.10/big-metal-masses
  Scenario: Mode SR deletes the announced masses
    Given the test relies on how the reference on-board detects its own faults
    And balise group "G12" sends packet 67 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m)
    And from km 1.305 to km 1.315 a big metal mass lies in the track
    And train 5310 stands at km 1.22, in level 1, in mode FS
    When the driver selects Override
    And the train is moved to km 1.33
    Then the DMI shows mode SF

  @srs:A.3.4/big-metal-masses.a
  Scenario Outline: An MA shortened to <distance> deletes the masses beyond its end
    Given the test relies on how the reference on-board detects its own faults
    And balise group "G12" sends packet 67 (D_TRACKCOND = 500 m; L_TRACKCOND = 20 m)
    And from km 1.705 to km 1.715 a big metal mass lies in the track
    And train 5310 stands at km 1.22, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = <distance>)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    And the train is moved to km 1.73
    Then the DMI shows mode <mode>

    Examples:
      | distance | mode |
      | 400 m    | SF   |
      | 600 m    | FS   |
