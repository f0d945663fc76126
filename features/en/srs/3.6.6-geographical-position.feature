@card:srs/3.6.6
Feature: 3.6.6 Geographical position
  On request the DMI shows the track kilometre of the front end. Packet 79 ties it to balise groups, with values that need not
  be those of the laboratory's own kilometrage.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.6.6.1 @srs:3.6.6.5 @srs:4.7.2/out-geographical-position @srs:4.8.3/geographical-position.balise
  Scenario: The position is shown and hidden at the driver's request
    Given balise group "G12" sends packet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    And the DMI does not offer Show or hide the geographical position
    When the train is moved to km 1.234
    Then the DMI offers Show or hide the geographical position
    And the DMI shows no geographical position
    When the driver selects Show or hide the geographical position
    Then the DMI shows the geographical position 45.034 km
    And the JRU records the driver's action (M_DRIVER_ACTION = 30)
    When the train is moved to km 1.456
    Then the DMI shows the geographical position 45.256 km
    When the driver selects Show or hide the geographical position
    Then the DMI shows no geographical position
    And the JRU records the driver's action (M_DRIVER_ACTION = 33)

  # In record 21, symbol DR03 has the weight 262144.
  Scenario: The symbol of a position that is known but hidden is recorded
    Given the test relies on how the reference on-board keeps its own JRU records
    And balise group "G12" sends packet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.22
    Then the JRU records record 21 (DMI_SYMB_STATUS_HIGH = 262144)
    When the driver selects Show or hide the geographical position
    Then the JRU records record 21 (DMI_SYMB_STATUS_HIGH = 0)

  @srs:3.6.6.4.2 @srs:3.6.6.5
  Scenario Outline: With Q_MPOSITION = <Q_MPOSITION> and a group that <trait>
    Given balise group "G14" <trait>
    And balise group "G12" sends packet 79 (NID_BG = 14; D_POSOFF = 50 m; Q_MPOSITION = <Q_MPOSITION>; M_POSITION = 45000)
    And train 5310 stands at km 1.44, in level 1, in mode FS
    And the DMI does not offer Show or hide the geographical position
    When the train is moved to km 1.47
    And the driver selects Show or hide the geographical position
    Then the DMI shows the geographical position <position>

    Examples:
      | trait                          | Q_MPOSITION | position  |
      | has the linking reaction: none | 0           | 44.980 km |
      | faces the other way            | 1           | 44.980 km |
      | faces the other way            | 0           | 45.020 km |
      | is unlinked                    | 1           | 45.020 km |

  @srs:3.6.6.9 @srs:3.6.6.9.a @srs:3.6.6.9.b @srs:3.6.6.4.2
  Scenario: Each reference takes over at its own place, and the last ends the calculation
    Given balise group "G12" sends packet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 250 m    | 1           | 70000      |
      | 12     | 0 m      | 1           | 45000      |
      | 14     | 20 m     | 0           | 60000      |
      | 14     | 100 m    | 1           | end        |
      | 16     | 0 m      | 1           | 80000      |
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And the driver selects Show or hide the geographical position
    When the train is moved to km 1.416
    Then the DMI shows the geographical position 45.216 km
    When the train is moved to km 1.424
    Then the DMI shows the geographical position 59.996 km
    When the train is moved to km 1.46
    Then the DMI shows the geographical position 70.010 km
    When the train is moved to km 1.51
    Then the DMI shows no geographical position
    And the DMI does not offer Show or hide the geographical position
    When the train is moved to km 1.63
    Then the DMI shows the geographical position 80.030 km

  @srs:3.6.6.3
  Scenario: New information replaces what was announced, and the calculation goes on
    Given balise group "G12" sends packet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 0 m      | 1           | 45000      |
      | 12     | 300 m    | 1           | 50000      |
      | 16     | 0 m      | 1           | 60000      |
    And balise group "G14" sends packet 79 (NID_BG = 18; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 70000)
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And the driver selects Show or hide the geographical position
    When the train is moved to km 1.65
    Then the DMI shows the geographical position 45.450 km
    When the train is moved to km 1.83
    Then the DMI shows the geographical position 70.030 km

  @srs:3.6.6.9.c @srs:3.6.6.9.1
  Scenario: A position that becomes negative is deleted for good
    Given national value D_NVROLL is 50
    And balise group "G12" sends packet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 0; M_POSITION = 100)
    And train 5310 stands at km 1.295, in level 1, in mode FS
    And the driver selects Show or hide the geographical position
    And the DMI shows the geographical position 5 m
    When the train is moved to km 1.305
    Then the DMI shows no geographical position
    When the train is moved to km 1.28
    Then the DMI shows no geographical position

  @srs:3.6.6.9.1
  Scenario: A reference that has been used up does not apply when its group is passed again
    Given balise group "G12" sends packet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 0; M_POSITION = 40)
    And train 5310 stands at km 1.42, in level 0, in mode UN
    And the DMI offers Show or hide the geographical position
    When the train is moved to km 1.46
    And the driver puts the direction controller to reverse
    And the train is moved to km 1.38
    And the driver puts the direction controller to forward
    And the train is moved to km 1.42
    Then the DMI does not offer Show or hide the geographical position

  @srs:3.6.6.4.2
  Scenario Outline: A reference to <group> never applies
    Given balise group "G16" has the linking reaction: none
    And balise group "G16" is missing from the track
    And balise group "G12" sends packet 79 (<group>; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.65
    Then the DMI does not offer Show or hide the geographical position

    Examples: A group that is missing, and one of another country
      | group                  |
      | NID_BG = 16            |
      | NID_C = 5; NID_BG = 14 |

  @srs:3.6.6.7
  Scenario Outline: A single balise serves only if linking gives its direction
    Given the number of balises in group "G14" is 1
    And balise group "G14" <trait>
    And balise group "G12" sends packet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.45
    Then <result> Show or hide the geographical position

    Examples:
      | trait                          | result                 |
      | is unlinked                    | the DMI does not offer |
      | has the linking reaction: none | the DMI offers         |

  @srs:3.6.6.4.1 @srs:4.8.3/geographical-position.rbc
  Scenario: Of the groups that the RBC names, the one last reported counts
    Given train 5310 stands at km 1.65, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 14     | 30 m     | 1           | 45000      |
      | 14     | 10 m     | 1           | 20000      |
      | 12     | 300 m    | 1           | 30000      |
      | 18     | 0 m      | 0           | 60000      |
    And the driver selects Show or hide the geographical position
    Then the DMI shows the geographical position 45.220 km
    When the train is moved to km 1.83
    Then the DMI shows the geographical position 59.970 km

  # The train is 200 m long, so the front end in cab B is at km 1.1.
  @srs:3.6.6.4.3 @srs:3.6.6.1 @srs:4.10/geographical-position @srs:4.5.2/geographical-position
  Scenario: A change of cab keeps the calculation, and deletes what was announced
    Given balise group "G12" sends packet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 0 m      | 1           | 45000      |
      | 10     | 0 m      | 1           | 60000      |
    And train 5310 stands at km 1.3, in level 1, in mode FS
    And the driver selects Show or hide the geographical position
    When the driver closes the desk
    And the driver opens the desk in the other cab
    Then the DMI shows the geographical position 44.900 km
    When the driver enters all the data for a mission in level 0
    And the driver selects Start
    And the driver acknowledges mode UN
    And the train is moved to km 0.95
    Then the DMI shows the geographical position 44.750 km

  @srs:3.6.6.4.2 @srs:3.6.6.5
  Scenario: From cab B the offset counts in the direction of that cab
    Given balise group "G12" sends packet 79 (Q_DIR = 0; NID_BG = 12; D_POSOFF = 50 m; Q_MPOSITION = 1; M_POSITION = 45000)
    And train 5310 stands at km 1.45, in level 0, in mode UN
    And the driver closes the desk
    And the driver opens the desk in the other cab
    And the driver enters all the data for a mission in level 0
    And the driver selects Start
    And the driver acknowledges mode UN
    When the train is moved to km 1.16
    Then the DMI does not offer Show or hide the geographical position
    When the train is moved to km 1.12
    And the driver selects Show or hide the geographical position
    Then the DMI shows the geographical position 44.970 km

  @srs:4.10/geographical-position @srs:3.6.6.9.d
  Scenario: Mode SR keeps the position, and mode SH deletes it with what was announced
    Given balise group "G12" sends packet 79:
      | NID_BG | D_POSOFF | Q_MPOSITION | M_POSITION |
      | 12     | 0 m      | 1           | 45000      |
      | 12     | 50 m     | 1           | 60000      |
      | 14     | 0 m      | 1           | 70000      |
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And the driver selects Show or hide the geographical position
    When the driver selects Override
    Then the DMI shows the geographical position 45.020 km
    When the driver selects Shunting
    Then the DMI shows mode SH
    When the train is moved to km 1.42
    And the driver selects Exit Shunting
    Then the DMI shows mode SB
    And the DMI shows no geographical position

  @srs:4.5.2/geographical-position @srs:4.7.2/out-geographical-position
  Scenario: In mode SN no position is shown
    Given balise group "G12" sends packet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    And balise group "G14" sends packet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 60000)
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And the driver selects Show or hide the geographical position
    And the DMI shows the geographical position 45.020 km
    When the driver selects level NTC
    Then the DMI shows mode SN
    When the train is moved to km 1.42
    Then the DMI shows no geographical position

  Scenario: Switching off ends the driver's request
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G12" sends packet 79 (NID_BG = 12; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 45000)
    And balise group "G14" sends packet 79 (NID_BG = 14; D_POSOFF = 0 m; Q_MPOSITION = 1; M_POSITION = 60000)
    And train 5310 stands at km 1.35, in level 0, in mode UN
    And the driver selects Show or hide the geographical position
    When the driver switches ETCS off
    And the driver opens the desk
    And the driver enters all the data for a mission in level 0
    Then the DMI does not offer Show or hide the geographical position
    When the driver selects Start
    And the driver acknowledges mode UN
    And the train is moved to km 1.42
    Then the DMI offers Show or hide the geographical position
    And the DMI shows no geographical position
