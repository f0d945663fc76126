@card:srs/3.8.5
Feature: 3.8.5 Accepting and updating an MA
  An MA is accepted only with a track description up to its SvL, and is changed by new MAs, repositioning and infill.
  Each test begins with an MA to signal B at km 3.5.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.7.2.3 @srs:3.8.4.5.1
  Scenario Outline: The speed profile must reach the SvL
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 0 m      | 120 km/h | 0       |
      | 1000 m   | end      | 0       |
    And the RBC transmits packet 15:
      | L_ENDSECTION   | D_DP   | V_RELEASEDP   | D_STARTOL   | T_OL   | D_OL   | V_RELEASEOL   |
      | <L_ENDSECTION> | <D_DP> | <V_RELEASEDP> | <D_STARTOL> | <T_OL> | <D_OL> | <V_RELEASEOL> |
    Then the DMI shows an MA that ends at km <end>

    @srs:3.8.4.5.1.a
    Examples: The SvL is the end of the overlap
      | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL  | V_RELEASEOL | end |
      | 800 m        | 50 m | national    | 100 m     | 60 s | 200 m | national    | 1.8 |
      | 800 m        | 50 m | national    | 100 m     | 60 s | 201 m | national    | 3.5 |

    @srs:3.8.4.5.1.b
    Examples: The SvL is the danger point
      | L_ENDSECTION | D_DP  | V_RELEASEDP | D_STARTOL | T_OL | D_OL | V_RELEASEOL | end |
      | 800 m        | 200 m | national    |           |      |      |             | 1.8 |
      | 800 m        | 201 m | national    |           |      |      |             | 3.5 |

    @srs:3.8.4.5.1.c
    Examples: The SvL is the EOA
      | L_ENDSECTION | D_DP | V_RELEASEDP | D_STARTOL | T_OL | D_OL | V_RELEASEOL | end |
      | 1000 m       |      |             |           |      |      |             | 2.0 |
      | 1001 m       |      |             |           |      |      |             | 3.5 |

  @srs:3.7.2.3 @srs:3.7.3.1.b @srs:3.8.4.5.2
  Scenario Outline: The gradient profile must reach an LOA, beyond which there is no SvL
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21:
      | D_GRADIENT | Q_GDIR | G_A |
      | 0 m        | 1      | 0   |
      | 1000 m     | 1      | end |
    And the RBC transmits packet 15 (V_LOA = 60 km/h; L_ENDSECTION = <L_ENDSECTION>; D_DP = 200 m; V_RELEASEDP = national)
    Then the DMI shows an MA that ends at km <end>

    Examples:
      | L_ENDSECTION | end |
      | 1000 m       | 2.0 |
      | 1001 m       | 3.5 |

  Scenario Outline: Shortening an MA deletes the track description, so a longer MA alone is no longer enough
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (V_LOA = <V_LOA>; L_ENDSECTION = 700 m)
    Then the DMI shows an MA that ends at km 1.7
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km <second>
    When the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    Then the DMI shows an MA that ends at km <second>

    @srs:3.8.5.1 @srs:3.8.5.1.3
    Examples: A closer EOA is a shortening
      | V_LOA  | second |
      | 0 km/h | 1.7    |

    @srs:3.8.5.1.4 @srs:3.8.5.2.4
    Examples: A closer LOA is none, but any EOA after an LOA is one
      | V_LOA   | second |
      | 60 km/h | 2.0    |

  @srs:3.4.4.2.2 @srs:3.4.4.4.4 @srs:3.8.5.2 @srs:3.16.2.3.2.1
  Scenario: Repositioning changes the length of the current section
    Given balise group "A" sends packet 12 (V_MAIN = 120 km/h; L_SECTION = 500 m; L_ENDSECTION = 300 m)
    And balise group "A" sends packet 5 (D_LINK = 450 m; NID_BG = unknown; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise group "G12" faces the other way
    And balise group "G12" sends packet 16 (Q_DIR = 0; L_SECTION = 900 m)
    And balise group "G14" sends packet 16 (L_SECTION = 500 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows an MA that ends at km 1.8
    When the train passes balise group "G14"
    Then the DMI shows an MA that ends at km 2.2
    And until the train is at km 1.5, no brake is commanded

  @srs:3.4.4.4.2.1
  Scenario Outline: A group that does not qualify for repositioning is ignored
    Given balise group "A" sends packet 5 (D_LINK = 300 m; NID_BG = unknown; Q_LINKORIENTATION = <Q_LINKORIENTATION>; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And the number of balises in group "G12" is <balises>
    And balise group "G12" sends packet 16 (Q_DIR = <Q_DIR>; L_SECTION = 900 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.31, the DMI shows an MA that ends at signal "B"
    And before the train is at km 1.33, the DMI shows mode TR

    @srs:3.4.4.4.2.1.a
    Examples: A single balise
      | balises | Q_DIR | Q_LINKORIENTATION |
      | 1       | 2     | 1                 |

    @srs:3.4.4.4.2.1.b
    Examples: Information for the other direction
      | balises | Q_DIR | Q_LINKORIENTATION |
      | 2       | 0     | 1                 |

    @srs:3.4.4.4.2.1.c
    Examples: A group passed in another direction than announced
      | balises | Q_DIR | Q_LINKORIENTATION |
      | 2       | 1     | 0                 |

  @srs:3.8.5.2.2
  Scenario: Unannounced repositioning leaves the MA alone
    Given balise group "G12" sends packet 16 (L_SECTION = 900 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows an MA that ends at signal "B"

  Scenario Outline: A second repositioning group in the same window brings the brake
    Given balise group "A" sends packet 5 (D_LINK = <D_LINK>; NID_BG = unknown; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And balise group "G12" sends packet 16 (L_SECTION = 900 m)
    And balise group "G14" sends packet 16 (L_SECTION = 700 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the service brake is <state>

    @srs:3.16.2.7.2.1 @srs:3.16.2.7.2.2
    Examples: G14 is still in the window
      | D_LINK | state     |
      | 400 m  | commanded |

    @srs:3.16.2.7.2.1.a
    Examples: G14 is beyond the window
      | D_LINK | state    |
      | 370 m  | released |

  @srs:3.6.2.3.1 @srs:3.8.5.1.b @srs:3.9.1.1.a @srs:3.11.6.2
  Scenario: Infill holds from the group at the next signal
    Given balise group "G12" sends packet 136 (NID_BG = 16)
    And balise group "G12" sends packet 12 (V_MAIN = 50 km/h; L_ENDSECTION = 1000 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows an MA that ends at km 2.6
    And the DMI shows the target speed 50 km/h
    And the DMI shows the permitted speed above 55 km/h
    When the train passes balise group "G16"
    Then the DMI shows the permitted speed 50 km/h

  @srs:3.8.4.6.5 @srs:3.8.4.6.5.a @srs:3.8.5.1.2 @srs:3.11.6.5
  Scenario: Infill begins a new section with its own timer, and its zero speed does not trip the train
    Given balise group "G12" sends packet 136 (NID_BG = 18)
    And balise group "G12" sends packet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 500 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows mode FS
    And the DMI shows an MA that ends at km 2.3
    And 9.7 s after the balise group was read the DMI shows an MA that ends at km 1.8

  @srs:3.7.3.1.n
  Scenario: Linking from infill replaces the stored linking only from the group at the signal
    Given balise group "G12" sends packet 136 (NID_BG = 16)
    And balise group "G12" sends packet 5 (D_LINK = 50 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise group "G14" sends packet 72 (T_TEXTDISPLAY = 60 s; X_TEXT = "G14")
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows the text "G14"
    And until the train is at km 1.66, the DMI shows mode FS
    And before the train is at km 1.675, the DMI shows mode TR

  @srs:3.8.4.6.4
  Scenario: Infill for an unannounced group is rejected
    Given balise group "A" sends no packet 5
    And balise group "G12" sends packet 136 (NID_BG = 16)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows an MA that ends at signal "B"

  @srs:3.8.5.1.3
  Scenario: An MA with the same SvL is no shortening
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    And the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    Then the DMI shows an MA that ends at km 2.5

  @srs:3.7.2.3
  Scenario Outline: An MA is rejected if a profile begins only ahead of the train
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = <D_GRADIENT> m; Q_GDIR = 1; G_A = 0)
    And the RBC prepares packet 27 (D_STATIC = <D_STATIC> m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode <mode>

    Examples:
      | D_GRADIENT | D_STATIC | mode |
      | 150        | 0        | SR   |
      | 0          | 150      | SR   |
      | 60         | 60       | FS   |

  @srs:4.6.3/69
  Scenario: Moving back before the start of either profile trips the train
    Given national value D_NVROLL is infinite
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = 70 m; Q_GDIR = 1; G_A = 0)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS
    When the train is moved to km 1.08
    Then the DMI shows mode FS
    When the train is moved to km 1.06
    Then the DMI shows mode TR

  @srs:3.7.3.1.a
  Scenario: A new profile that begins just where an old restriction does replaces it
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 300 m; V_STATIC = 20 km/h; Q_FRONT = 1)
    Then the DMI shows the target speed 20 km/h
    When the RBC transmits packet 27 (D_STATIC = 300 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    Then the DMI shows the permitted speed 120 km/h

  # The second section moves from km 1.3 to km 1.4, and the timer's stop location from km 1.35 to km 1.45.
  @srs:3.8.5.2 @srs:3.8.4.2.2.a @srs:3.8.4.2.3
  Scenario: Repositioning moves the next section, with the place where its timer stops
    Given balise group "A" sends packet 12 (V_MAIN = 120 km/h; L_SECTION = 300 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 120 s; D_SECTIONTIMERSTOPLOC = 50 m)
    And balise group "A" sends packet 5 (D_LINK = 220 m; NID_BG = unknown; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise group "G12" sends packet 16 (L_SECTION = 200 m)
    And train 5310 stands at km 1.3, in level 1, in mode FS
    Then the DMI shows an MA that ends at km 1.9
    And within 120 s the DMI shows an MA that ends at km 1.4

  @srs:3.16.2.7.2.1.b
  Scenario: An announced group ends the search for a second repositioning group
    Given balise group "A" sends packet 5 (D_LINK = 700 m; NID_BG = unknown; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And balise group "G12" sends packet 16 (L_SECTION = 900 m)
    And balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And balise group "G14" sends packet 16 (L_SECTION = 700 m)
    And balise group "G16" sends packet 16 (L_SECTION = 500 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.66, no brake is commanded
    And the DMI shows an MA that ends at km 2.1

  @srs:3.7.3.1.n
  Scenario: Linking from infill leaves the group at the signal itself expected
    Given balise group "G12" sends packet 136 (NID_BG = 14)
    And balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise group "G14" sends packet 72 (X_TEXT = "G14")
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows the text "G14"

  @srs:3.11.6.3.1
  Scenario: The signalling related speed holds in level 2 until the RBC gives an MA
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And the RBC from now on sends only what the test gives it
    And balise group "G12" sends packet 12 (V_MAIN = 50 km/h; L_ENDSECTION = 2000 m)
    And train 5310 stands at km 1.22, in level 1, in mode FS
    Then within 15 s the train has a session with the RBC
    When the driver selects level 2
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed 50 km/h
    When the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    Then the DMI shows the permitted speed 120 km/h

  @srs:4.6.3/32 @srs:4.6.3/18
  Scenario: An MA that comes with a trip order under Override does not lead to mode FS
    Given balise group "G12" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And balise group "G12" sends packet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 500 m)
    And train 5310 stands at km 1.18, in level 1, in mode FS
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the train is moved to km 1.22
    Then for 4 s the DMI shows mode SR

  @srs:4.8.5.6
  Scenario: Of two MAs in the transition buffer the later one counts, though the earlier was a trip order
    Given balise group "G12" sends packet 41 (D_LEVELTR = 250 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And balise group "G12" sends packet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 300 m)
    And balise group "G14" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    And balise group "G14" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 0, in mode UN
    When the train runs until it is at km 1.47
    Then the DMI shows level 1 and mode FS
    And the DMI shows an MA that ends at km 2.4

  @srs:3.8.4.6.2
  Scenario: Infill is rejected in mode OS
    Given from km 1.0 to km 1.25 lies an area of mode OS
    And balise group "G12" sends packet 136 (NID_BG = 16)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And train 5310 runs at 25 km/h at km 1.15, in level 1, in mode OS
    When the train runs until it is at km 1.28
    Then the DMI shows mode FS
    And the DMI shows an MA that ends at signal "B"
