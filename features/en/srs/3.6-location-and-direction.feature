@card:srs/3.6
Feature: 3.6 Location and validity direction of information
  Distances count from the first balise of a group, in the given scale and with the confidence interval, and information holds only in its direction.
  A restriction to 60 km/h on a line of 120 km/h makes this visible.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.4.2.2.2 @srs:3.6.3.1.1.b @srs:3.6.3.1.3
  Scenario Outline: A train passes a group in its nominal direction
    Given balise group "G12" sends packet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the permitted speed <speed>

    Examples:
      | Q_DIR | speed    |
      | 0     | 120 km/h |
      | 1     | 60 km/h  |
      | 2     | 60 km/h  |

  @srs:3.4.2.2.2 @srs:3.6.3.1.1.b @srs:3.6.3.1.3
  Scenario Outline: A train passes a group in its reverse direction
    Given balise group "G48" sends packet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And the train faces falling kilometrage
    And train 5310 runs at 40 km/h at km 4.85, in level 1, in mode FS
    When the train passes balise group "G48"
    Then the DMI shows the permitted speed <speed>

    Examples:
      | Q_DIR | speed    |
      | 0     | 60 km/h  |
      | 1     | 120 km/h |
      | 2     | 60 km/h  |

  @srs:3.4.2.2.1 @srs:3.6.2.1.1
  Scenario: Distances count from balise 1 even when the train passes it last of eight
    Given the number of balises in group "G48" is 8
    And balise group "G48" sends packet 65 (Q_DIR = 0; NID_TSR = 1; D_TSR = 0 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And the train faces falling kilometrage
    And train 5310 runs at 40 km/h at km 4.85, in level 1, in mode FS
    When the train passes balise group "G48"
    Then until the train is at km 4.7, the DMI shows the permitted speed 60 km/h
    And before the train is at km 4.69, the DMI shows the permitted speed 120 km/h

  # The restriction ends at km 1.35. The min safe front end passes that place some 5 m later than the real one.
  @srs:7.5.1.129 @srs:3.6.4.1 @srs:3.6.4.2.a @srs:3.6.4.4.c @srs:3.13.10.2.8
  Scenario Outline: The same distance in each of the three scales
    Given balise group "G12" sends packet 65 (Q_SCALE = <Q_SCALE>; NID_TSR = 1; D_TSR = 0; L_TSR = <L_TSR>; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.353, the DMI shows the permitted speed 60 km/h
    And before the train is at km 1.359, the DMI shows the permitted speed 120 km/h

    Examples:
      | Q_SCALE | L_TSR |
      | 0       | 1500  |
      | 1       | 150   |
      | 2       | 15    |

  @srs:7.5.1.129 @srs:3.6.2.1.1
  Scenario: In the reverse direction, each packet of one message has its own scale
    Given balise group "G48" sends packet 12 (Q_DIR = 0; Q_SCALE = 2; V_MAIN = 120 km/h; L_SECTION = 100; L_ENDSECTION = 90)
    And balise group "G48" sends packet 72 (Q_DIR = 0; Q_SCALE = 0; D_TEXTDISPLAY = 1000; T_TEXTDISPLAY = 60 s; X_TEXT = "Roboty")
    And balise group "G48" sends packet 5 (Q_DIR = 0; Q_SCALE = 2; D_LINK = 15; NID_BG = 77; Q_LINKORIENTATION = 0; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And the train faces falling kilometrage
    And train 5310 runs at 40 km/h at km 4.85, in level 1, in mode FS
    When the train passes balise group "G48"
    Then the DMI shows an MA that ends at km 2.9
    And until the train is at km 4.703, the DMI does not show the text "Roboty"
    And before the train is at km 4.698, the DMI shows the text "Roboty"
    And until the train is at km 4.638, the DMI shows mode FS
    And before the train is at km 4.63, the DMI shows mode TR

  # The restriction ends 300 m beyond G12, and beyond G14 the confidence interval is some 43 m.
  @srs:3.6.4.2 @srs:3.6.4.2.b @srs:3.6.4.2.3 @srs:3.6.4.3 @srs:3.6.4.3.a
  Scenario Outline: At a new LRBG, distances are relocated by the linking and not by the odometer
    Given balise group "G12" sends packet 5 (D_LINK = <D_LINK>; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 40 m)
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 300 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then until the train is at km <still>, the DMI shows the permitted speed 60 km/h
    And before the train is at km <over>, the DMI shows the permitted speed 120 km/h

    Examples:
      | D_LINK | still | over  |
      | 200 m  | 1.538 | 1.548 |
      | 230 m  | 1.508 | 1.518 |

  @srs:3.6.4.2.3 @srs:3.6.4.3.b
  Scenario: Without linking, the odometer's distance and the national location accuracy count
    Given national value Q_NVLOCACC is 30
    And balise group "A" sends no packet 5
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 300 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then until the train is at km 1.527, the DMI shows the permitted speed 60 km/h
    And before the train is at km 1.537, the DMI shows the permitted speed 120 km/h

  @srs:3.6.4.7.1
  Scenario: Information from an unlinked group has its own confidence interval
    Given national value Q_NVLOCACC is 30
    And balise group "G12" is unlinked
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.328, the DMI shows the permitted speed 60 km/h
    And before the train is at km 1.338, the DMI shows the permitted speed 120 km/h

  # The restriction ends at km 1.7. The confidence interval there is 15 m from G16, and would be 23 m from G12.
  @srs:3.6.4.7.2.a @srs:3.6.4.7.2.b
  Scenario: A further unlinked group resets that confidence interval
    Given balise group "G12" is unlinked
    And balise group "G14" is unlinked
    And balise group "G16" is unlinked
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G16"
    Then until the train is at km 1.709, the DMI shows the permitted speed 60 km/h
    And before the train is at km 1.717, the DMI shows the permitted speed 120 km/h

  @srs:3.6.1.4 @srs:3.6.2.2.2.a
  Scenario: An unlinked group does not become the LRBG
    Given balise group "G12" is unlinked
    And train 5310 runs at 40 km/h at km 1.15, in level 2, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.39, the train does not send the RBC a position report (LRBG "G12")
    And before the train is at km 1.5, the train sends the RBC a position report (LRBG "G14")

  @srs:3.4.2.3.2.1 @srs:3.4.2.3.2.2
  Scenario Outline: A single balise takes its orientation from the linking
    Given the number of balises in group "G14" is 1
    And balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = <Q_LINKORIENTATION>; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise group "G14" sends packet 65 (Q_DIR = 0; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows the permitted speed <speed>

    Examples:
      | Q_LINKORIENTATION | speed    |
      | 0                 | 60 km/h  |
      | 1                 | 120 km/h |

  @srs:3.6.3.1.4
  Scenario Outline: An unannounced single balise gives only data for both directions
    Given the number of balises in group "G12" is 1
    And balise group "A" sends no packet 5
    And balise group "G12" sends packet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the permitted speed <speed>

    Examples:
      | Q_DIR | speed    |
      | 1     | 120 km/h |
      | 2     | 60 km/h  |

  @srs:3.6.2.2.1 @srs:3.8.3.9
  Scenario: Distances from the RBC count from the group that the message names
    Given train 5310 runs at 40 km/h at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the train runs until it is at km 1.5
    And the RBC prepares packet 15 (L_ENDSECTION = 1500 m)
    And the RBC transmits message 3 (NID_LRBG = "A")
    Then the DMI shows an MA that ends at km 2.5

  @srs:3.6.3.2.5
  Scenario Outline: The RBC shifts the location reference
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 15 (L_ENDSECTION = 1000 m)
    And the RBC transmits message 33 (D_REF = <D_REF>)
    Then the DMI shows an MA that ends at km <end>

    Examples:
      | D_REF  | end  |
      | 80 m   | 2.08 |
      | -300 m | 1.7  |

  @srs:3.6.3.2.5
  Scenario: The shift of the location reference counts in the nominal direction of the LRBG
    Given the train faces falling kilometrage
    And train 5310 stands at km 4.7, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 15 (Q_DIR = 0; L_ENDSECTION = 1000 m)
    And the RBC transmits message 33 (D_REF = 80 m)
    Then the DMI shows an MA that ends at km 3.88

  @srs:3.6.4.7.1
  Scenario: A restriction from an unlinked group begins by that group's own confidence interval
    Given national value Q_NVLOCACC is 60
    And balise group "G12" is unlinked
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 150 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.26
    Then the DMI shows the permitted speed above 20 km/h
    When the train is moved to km 1.295
    Then the DMI shows the permitted speed 20 km/h
    When the train is moved to km 1.39
    Then the DMI shows the permitted speed 20 km/h

  # The restriction lies from km 1.55 to km 1.6. The linking puts G14 40 m too far, with an accuracy of 60 m.
  @srs:3.6.4.7.1 @srs:3.6.4.3.b
  Scenario: At the next LRBG such a restriction keeps its distance from the train
    Given balise group "G12" is unlinked
    And balise group "A" sends packet 5 (D_LINK = 440 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 900 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 350 m; L_TSR = 50 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And train 5310 stands at km 1.42, in level 1, in mode FS
    When the train is moved to km 1.47
    Then the DMI shows the permitted speed above 20 km/h
    When the train is moved to km 1.495
    Then the DMI shows the permitted speed 20 km/h
    When the train is moved to km 1.65
    Then the DMI shows the permitted speed 20 km/h
    When the train is moved to km 1.69
    Then the DMI shows the permitted speed 120 km/h

  # The restriction ends at km 1.45. From G14 on, the national location accuracy is 60 m instead of 12 m.
  @srs:3.6.4.7.2.a
  Scenario: A further unlinked group makes that confidence interval as wide as its own
    Given balise group "G12" is unlinked
    And balise group "G14" is unlinked
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 250 m; Q_FRONT = 1; V_TSR = 50 km/h)
    And balise group "G12" sends packet 3 (D_VALIDNV = now; NID_C = 999; Q_NVLOCACC = 60 m)
    And train 5310 stands at km 1.42, in level 1, in mode FS
    When the train is moved to km 1.495
    Then the DMI shows the permitted speed 50 km/h
    When the train is moved to km 1.53
    Then the DMI shows the permitted speed 120 km/h

  @srs:4.8.4/location-identity @srs:4.8.4/note-2
  Scenario Outline: In mode SB a group becomes the LRBG only while a desk is open
    Given national value D_NVROLL is infinite
    And train 5310 stands at km 1.19, in level 2, in mode FS
    When the driver closes the desk
    Then within 15 s the train has no session with the RBC
    When <first>
    And the train is moved to km 1.22
    And <second>
    And the driver enters the driver ID
    Then within 15 s the train sends the RBC a Start of Mission position report (LRBG "<group>")

    Examples:
      | first                     | second                    | group |
      | the driver opens the desk | 1 s go by                 | G12   |
      | 1 s go by                 | the driver opens the desk | A     |

  @srs:3.13.10.2.7 @srs:3.6.1.5
  Scenario: From the other cab, the antenna of that cab counts for passing the EOA
    Given balise group "G46" sends packet 21 (Q_DIR = 0; D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0)
    And balise group "G46" sends packet 27 (Q_DIR = 0; D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And balise group "G46" sends packet 12 (Q_DIR = 0; V_MAIN = 120 km/h; L_ENDSECTION = 100 m)
    And train 5310 stands at km 4.825 with its ETCS switched off
    When the driver opens the desk in the other cab
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    And the train is moved to km 4.5
    Then the DMI shows mode FS
    When the train is moved to km 4.465
    Then the DMI shows mode TR

  # At the last group, km 1.8, the rear of the train is at km 1.61.
  @srs:A.3.6.2.1 @srs:A.3.1/rear-keeping-distance
  Scenario: The track description is kept for 300 m in rear of the train
    Given national value D_NVROLL is infinite
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 50 m; V_STATIC = 90 km/h; Q_FRONT = 1; D_STATIC = 150 m; V_STATIC = 80 km/h; Q_FRONT = 1)
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 160 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 40 km/h)
    And train 5310 stands at km 1.82, in level 1, in mode FS
    When the train is moved to km 1.365
    Then the DMI shows the permitted speed 40 km/h
    When the train is moved to km 1.33
    Then the DMI shows mode FS
    And the planning area shows the speed 80 km/h starting at km 1.4
    And the DMI shows the permitted speed above 40 km/h
    And the DMI shows the permitted speed below 91 km/h

  @srs:4.6.3/69
  Scenario Outline: Further back it is deleted
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And national value D_NVROLL is infinite
    And <setting>
    And train 5310 stands at km 1.82, in level 1, in mode FS
    When the train is moved to km 1.32
    Then the DMI shows mode FS
    When the train is moved to km 1.28
    Then the DMI shows mode TR
    And the DMI shows the system message: no track description

    Examples:
      | setting                                                                                                                                                                                    |
      | balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1)                                                                                                      |
      | balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 50 m; V_STATIC = 90 km/h; Q_FRONT = 1; D_STATIC = 150 m; V_STATIC = 80 km/h; Q_FRONT = 1) |

  @srs:A.3.6.2.1
  Scenario: A temporary restriction far behind the train is deleted
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And national value D_NVROLL is infinite
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 80 m; L_TSR = 40 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And train 5310 stands at km 1.9, in level 1, in mode SR
    When the train is moved to km 1.3
    Then the on-board supervises the permitted speed 40 km/h

  @srs:3.6.3.1.1.a
  Scenario: The direction of data from the RBC refers to the LRBG
    Given the train faces falling kilometrage
    And train 5310 stands at km 4.7, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (Q_DIR = 1; L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at signal "R"
    When the RBC transmits packet 15 (Q_DIR = 0; L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km 3.8
