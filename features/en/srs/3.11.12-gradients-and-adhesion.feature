@card:srs/3.11.12
Feature: 3.11.12 Gradients and adhesion
  A falling gradient and slippery rail lengthen the braking distance, so in front of the same target the permitted speed is lower.
  For a train that stands 584 m from the SvL it follows from v² = 2·a·s: at 0.76 m/s² on flat, dry track that is 107 km/h.

  Background:
    Given the test takes place on line "LAB"

  # A fall of 30 ‰ takes off 0.29 m/s². A rise adds 0.26 m/s², but only once the whole train is on it.
  @srs:3.13.4.3.1 @srs:3.13.4.3.2 @srs:3.11.12.3 @srs:3.13.4.1.1
  Scenario Outline: The permitted speed depends on the gradient in front of the target
    Given from km 1.12 to km 2.0 the gradient is <gradient> ‰
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    Then the DMI shows the permitted speed above <above>
    And the DMI shows the permitted speed below <below>

    Examples:
      | gradient | above    | below    |
      | -30      | 80 km/h  | 86 km/h  |
      | 0        | 103 km/h | 109 km/h |
      | 30       | 115 km/h | 119 km/h |

  @srs:3.13.4.2.1
  Scenario: A short falling gradient counts for as long as any part of the train is on it
    Given from km 1.45 to km 1.46 the gradient is -60 ‰
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    Then the DMI shows the permitted speed below 93 km/h

  @srs:3.11.12.5 @srs:3.11.12.6 @srs:3.13.4.1.3
  Scenario Outline: With no gradient profile, the default gradient counts in front of a temporary restriction
    Given train 5310 stands at km 1.15, in level 1, in mode SR
    And the driver enters the SR speed 100 km/h and distance 3000 m
    And the driver drives at up to 40 km/h
    And balise group "G12" sends packet 141 (Q_GDIR = 0; G_TSR = <G_TSR>)
    And balise group "G14" sends packet 65 (NID_TSR = 1; D_TSR = 600 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    When the train passes balise group "G14"
    Then the on-board supervises the permitted speed <speed>

    Examples:
      | G_TSR | speed         |
      | 0     | above 70 km/h |
      | 40    | below 70 km/h |

  @srs:3.7.3.1.l @srs:3.13.5.5 @srs:3.18.4.6.1 @srs:3.18.4.6.4
  Scenario: Trackside reports slippery rail, and then withdraws it
    Given national value A_NVMAXREDADH2 is 0.3
    And national value Q_NVDRIVER_ADHES is 1
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    Then the DMI shows the permitted speed above 105 km/h
    When the RBC transmits packet 71 (D_ADHESION = 0 m; L_ADHESION = 900 m; M_ADHESION = 0)
    And the driver sets the adhesion: non-slippery rail
    Then the DMI shows the permitted speed below 70 km/h
    When the RBC transmits packet 71 (D_ADHESION = 0 m; L_ADHESION = 10 m; M_ADHESION = 1)
    Then the DMI shows the permitted speed above 105 km/h

  @srs:3.13.5.3
  Scenario: A slippery stretch counts until the rear of the train has left it
    Given national value A_NVMAXREDADH2 is 0.3
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 71 (D_ADHESION = 450 m; L_ADHESION = 10 m; M_ADHESION = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    Then the DMI shows the permitted speed below 97 km/h

  @srs:3.18.4.6.2.3 @srs:3.13.5.3 @srs:4.7.2/out-adhesion-factor-slippery-rail
  Scenario: The symbol of slippery rail shows from the max safe front end's entry until the min safe rear end has left
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 200 m; NID_BG = 18; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m)
    And balise group "G12" sends packet 71 (D_ADHESION = 300 m; L_ADHESION = 50 m; M_ADHESION = 0)
    And train 5310 stands at km 1.41, in level 1, in mode FS
    Then the DMI shows no slippery rail symbol
    When the train is moved to km 1.45
    Then the DMI shows the slippery rail symbol
    When the train is moved to km 1.79
    Then the DMI shows the slippery rail symbol
    When the train is moved to km 1.83
    Then the DMI shows no slippery rail symbol

  @srs:4.10/default-gradient-for-tsr
  Scenario: Mode SH deletes the default gradient
    Given balise group "G12" sends packet 141 (Q_GDIR = 0; G_TSR = 40)
    And balise group "G14" sends packet 65 (NID_TSR = 1; D_TSR = 500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And train 5310 stands at km 1.38, in level 1, in mode FS
    When the driver selects Shunting
    And the driver selects Exit Shunting
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    And the driver enters the SR speed 120 km/h and distance 5000 m
    Then the on-board supervises the permitted speed 120 km/h
    When the train is moved to km 1.42
    Then the on-board supervises the permitted speed above 90 km/h

  @srs:3.13.5.4 @srs:3.18.4.6.2.1 @srs:3.18.4.6.2.3
  Scenario: The driver selects slippery rail for as long as the national value allows
    Given national value A_NVMAXREDADH2 is 0.3
    And national value Q_NVDRIVER_ADHES is 1
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    And the driver sets the adhesion: slippery rail
    Then the DMI shows the slippery rail symbol
    And the DMI shows the permitted speed below 70 km/h
    When the RBC transmits packet 3 (D_VALIDNV = now; NID_C = 999; Q_NVDRIVER_ADHES = 0)
    Then the DMI shows no slippery rail symbol
    And the DMI shows the permitted speed above 105 km/h
    And the DMI does not offer Adhesion
