@card:srs/3.12.1
Feature: 3.12.1 Track conditions
  The DMI announces a condition, shows it from its start, and removes it when the proper end of the train has left the stretch (5.18).
  The train is 200 m long, and its confidence interval is some 5 m.

  Background:
    Given the test takes place on line "LAB"
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS

  # The calling off shows for a further 5 s, or 55 m, after the rear of the train has left the stretch.
  @srs:3.12.1.2.1 @srs:3.12.1.5.a @srs:A.3.1/indication-delay
  Scenario Outline: A condition from km 1.45 to km 1.5 that is then called off
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 250 m; L_TRACKCOND = 50 m; M_TRACKCOND = <M_TRACKCOND>)
    Then before the train is at km 1.42, the DMI announces the track condition: <condition>
    And until the train is at km 1.43, the DMI announces the track condition: <condition>
    And before the train is at km 1.449, the DMI shows the track condition: <condition>
    And until the train is at km <still>, the DMI shows the track condition: <condition>
    And before the train is at km <over>, the DMI calls off the track condition: <condition>
    And until the train is at km 1.757, the DMI calls off the track condition: <condition>
    And before the train is at km 1.767, the DMI leaves out the track condition: <condition>

    @srs:3.12.1.2.1.3 @srs:3.12.1.3.a @srs:5.18.2.2 @srs:5.18.2.3 @srs:5.18.2.5 @srs:5.18.2.6
    Examples: The pantograph is raised once the front of the train has left
      | M_TRACKCOND | condition        | still | over |
      | 3           | lower pantograph | 1.502 | 1.51 |

    @srs:3.12.1.2.1.3 @srs:3.12.1.3.b @srs:5.18.3.2 @srs:5.18.3.3 @srs:5.18.3.4 @srs:5.18.3.5
    Examples: The main switch is closed once the front of the train has left
      | M_TRACKCOND | condition             | still | over |
      | 9           | main power switch off | 1.502 | 1.51 |

    @srs:3.12.1.3.c @srs:5.18.6.2 @srs:5.18.6.3 @srs:5.18.6.4 @srs:5.18.6.5
    Examples: The air intakes are opened once the rear of the train has left
      | M_TRACKCOND | condition     | still | over |
      | 5           | air tightness | 1.702 | 1.71 |

  Scenario Outline: A brake is inhibited from km 1.45 to km 1.5
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 250 m; L_TRACKCOND = 50 m; M_TRACKCOND = <M_TRACKCOND>)
    Then before the train is at km 1.42, the DMI announces the track condition: <condition>
    And until the train is at km 1.43, the DMI announces the track condition: <condition>
    And before the train is at km 1.449, the DMI shows the track condition: <condition>
    And until the train is at km 1.702, the DMI shows the track condition: <condition>
    And before the train is at km 1.71, the DMI leaves out the track condition: <condition>

    @srs:3.12.1.3.k @srs:5.18.7.3 @srs:5.18.7.4 @srs:5.18.7.5
    Examples: The regenerative brake
      | M_TRACKCOND | condition             |
      | 6           | no regenerative brake |

    @srs:3.12.1.3.l @srs:3.12.1.3.m
    Examples: The eddy current brake
      | M_TRACKCOND | condition                       |
      | 7           | no eddy current service brake   |
      | 10          | no eddy current emergency brake |

    @srs:3.12.1.3.n
    Examples: The magnetic shoe brake
      | M_TRACKCOND | condition              |
      | 8           | no magnetic shoe brake |

  @srs:5.18.5.2 @srs:5.18.5.3
  Scenario: A radio hole is not announced
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 10 m; M_TRACKCOND = 4)
    Then until the train is at km 1.28, the DMI leaves out the track condition: radio hole
    And before the train is at km 1.298, the DMI shows the track condition: radio hole
    And until the train is at km 1.512, the DMI shows the track condition: radio hole
    And before the train is at km 1.52, the DMI leaves out the track condition: radio hole

  # In 4 s the train runs 44 m.
  @srs:3.12.1.2.1.4 @srs:3.12.1.3.d @srs:A.3.1/horn-reaction-time @srs:5.18.9.2 @srs:5.18.9.2.1 @srs:5.18.9.3
  Scenario: The horn is ordered 4 s ahead, by the estimated front end
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 150 m; L_TRACKCOND = 30 m; M_TRACKCOND = 2)
    Then until the train is at km 1.303, the DMI leaves out the track condition: sound horn
    And before the train is at km 1.309, the DMI shows the track condition: sound horn
    And until the train is at km 1.377, the DMI shows the track condition: sound horn
    And before the train is at km 1.382, the DMI leaves out the track condition: sound horn

  # From 40 km/h the full service brake stops the train in some 120 m.
  @srs:3.12.1.3.e @srs:5.18.4.2 @srs:5.18.4.2.a @srs:5.18.4.2.b @srs:5.18.4.2.c @srs:5.18.4.3 @srs:5.18.4.4
  Scenario: A non-stopping area shows while braking would stop the train inside it
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 250 m; L_TRACKCOND = 50 m; M_TRACKCOND = 0)
    Then until the train is at km 1.29, the DMI leaves out the track condition: non-stopping area
    And before the train is at km 1.36, the DMI announces the track condition: non-stopping area
    And until the train is at km 1.43, the DMI announces the track condition: non-stopping area
    And before the train is at km 1.449, the DMI shows the track condition: non-stopping area
    And until the train is at km 1.55, the DMI shows the track condition: non-stopping area
    And before the train is at km 1.62, the DMI leaves out the track condition: non-stopping area

  @srs:3.12.1.3.f @srs:5.18.8.3 @srs:5.18.8.3.a @srs:5.18.8.3.b @srs:5.18.8.5
  Scenario: A tunnel stopping area shows on request, and for as long as the train can stop in it
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 300 m; M_TRACKCOND = 1)
    When the train passes balise group "G12"
    Then the DMI leaves out the track condition: tunnel stopping area
    When the driver selects Show or hide the tunnel stopping area
    Then until the train is at km 1.297, the DMI announces the track condition: tunnel stopping area
    And before the train is at km 1.302, the DMI shows the track condition: tunnel stopping area
    And until the train is at km 1.4, the DMI shows the track condition: tunnel stopping area
    And before the train is at km 1.47, the DMI leaves out the track condition: tunnel stopping area

  Scenario Outline: New data remove an earlier condition of another type
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 300 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    And balise group "G14" sends packet 68 (<data>)
    When the train runs until it is at km 1.52
    Then the DMI <presents> the track condition: radio hole

    @srs:3.7.3.1.g
    Examples: Replacement from the first new element
      | data                                                     | presents   |
      | D_TRACKCOND = 90 m; L_TRACKCOND = 10 m; M_TRACKCOND = 2  | leaves out |
      | D_TRACKCOND = 210 m; L_TRACKCOND = 10 m; M_TRACKCOND = 2 | shows      |

    @srs:3.7.3.2.c
    Examples: Return to the initial state
      | data               | presents   |
      | D_TRACKINIT = 90 m | leaves out |

  # The section lies from km 1.5 to km 1.55, and from G14 on the interval reaches some 63 m either way.
  @srs:3.12.1.2.1 @srs:3.12.1.2.1.3 @srs:5.18.2.3 @srs:5.18.2.5
  Scenario: With a wide confidence interval, a powerless section runs from the max safe to the min safe front end
    Given balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    And balise group "G12" sends packet 68 (D_TRACKCOND = 300 m; L_TRACKCOND = 50 m; M_TRACKCOND = 3)
    When the driver stops the train at km 1.41
    And the train is moved to km 1.45
    Then the DMI shows the track condition: lower pantograph
    When the train is moved to km 1.59
    Then the DMI shows the track condition: lower pantograph
    When the train is moved to km 1.63
    Then the DMI calls off the track condition: lower pantograph
    And the DMI leaves out the track condition: main power switch off

  @srs:5.18.4.2.b @srs:5.18.4.2.c @srs:5.18.4.4
  Scenario: With a wide confidence interval, a non-stopping area runs from the max safe front to the min safe rear end
    Given balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 18; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    And balise group "G12" sends packet 68 (D_TRACKCOND = 300 m; L_TRACKCOND = 50 m; M_TRACKCOND = 0)
    When the driver stops the train at km 1.41
    Then the DMI leaves out the track condition: non-stopping area
    When the train is moved to km 1.45
    Then the DMI shows the track condition: non-stopping area
    When the train is moved to km 1.79
    Then the DMI shows the track condition: non-stopping area
    When the train is moved to km 1.83
    Then the DMI leaves out the track condition: non-stopping area

  @srs:5.18.6.4
  Scenario: The end of one condition calls off no other
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 20 m; L_TRACKCOND = 20 m; M_TRACKCOND = 6)
    When the train runs until it is at km 1.27
    Then the DMI shows the track condition: no regenerative brake
    And the DMI leaves out the track condition: lower pantograph
    And the DMI leaves out the track condition: air tightness

  # Packet 134 announces a Euroloop, which the model lacks. Record 255 is this on-board's own.
  Scenario: A packet that is accepted but not acted on leaves a trace in the JRU
    Given the test relies on how the reference on-board keeps its own JRU records
    And balise group "G12" sends packet 134 (NID_LOOP = 1; D_LOOP = 100 m; L_LOOP = 100 m; Q_LOOPDIR = 1; Q_SSCODE = 1)
    And balise group "G12" sends packet 68 (D_TRACKCOND = 0 m; L_TRACKCOND = 100 m; M_TRACKCOND = 4)
    When the train passes balise group "G12"
    Then the JRU records record 255 (NID_PACKET = 134)
    And in the whole test the JRU does not record record 255 (NID_PACKET = 68)
    And the DMI shows the track condition: radio hole
