@card:srs/3.12.1.5
Feature: 3.12.1.5 Track conditions on the train interface
  The train's own equipment is given each condition with the distances that remain. It acts on them in its own time.
  The groups are located to within 30 m, so the safe front ends lie 30 to 45 m from the true one. The train is 200 m long.

  Background:
    Given the test takes place on line "LAB"
    And the place of balise group "G12" is given to within 30 m
    And the place of balise group "G14" is given to within 30 m

  @srs:3.12.1.5.b @srs:3.12.1.2.1
  Scenario Outline: From km 1.3 to km 1.32: <function>
    Given balise group "G12" sends packet 68 (D_TRACKCOND = 100 m; L_TRACKCOND = 20 m; M_TRACKCOND = <M_TRACKCOND>)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    And the train interface leaves out the function: <function>
    When the train is moved to km 1.255
    Then the train interface announces the function: <function>
    When the train is moved to km 1.272
    Then the train interface orders the function: <function>
    When the train is moved to km <still>
    Then the train interface orders the function: <function>
    When the train is moved to km <over>
    Then the train interface leaves out the function: <function>

    @srs:3.12.1.2.1.3 @srs:3.12.1.3.a @srs:3.12.1.3.b
    Examples: A powerless section ends with the min safe front end
      | M_TRACKCOND | function              | still | over  |
      | 3           | lower pantograph      | 1.347 | 1.368 |
      | 9           | main power switch off | 1.347 | 1.368 |

    @srs:3.12.1.3.c @srs:3.12.1.3.k @srs:3.12.1.3.l @srs:3.12.1.3.m @srs:3.12.1.3.n
    Examples: The others end with the min safe rear end
      | M_TRACKCOND | function                        | still | over  |
      | 5           | air tightness                   | 1.547 | 1.568 |
      | 6           | no regenerative brake           | 1.547 | 1.568 |
      | 7           | no eddy current service brake   | 1.547 | 1.568 |
      | 10          | no eddy current emergency brake | 1.547 | 1.568 |
      | 8           | no magnetic shoe brake          | 1.547 | 1.568 |

  @srs:3.12.1.5.b
  Scenario: The distance counts down as the train runs, and a radio hole is not passed on
    Given balise group "G12" sends packet 68:
      | D_TRACKCOND | L_TRACKCOND | M_TRACKCOND |
      | 100 m       | 50 m        | 4           |
      | 600 m       | 50 m        | 9           |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.7, the train interface gives a start at km 1.9 for the function: main power switch off
    And the train interface leaves out the function: lower pantograph

  @srs:3.12.1.2 @srs:3.12.1.2.1 @srs:3.12.1.3.g @srs:3.12.1.5.a @srs:3.12.1.5.b @srs:5.18.10.5
  Scenario Outline: A change of traction system at km 1.3: <system>
    Given balise group "G12" sends packet 39 (D_TRACTION = 100 m; <data>)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.255
    Then the train interface announces the function: change of traction system (<data>)
    When the train is moved to km 1.272
    Then the train interface orders the function: change of traction system (<data>)
    And the DMI shows the traction system: <system>

    Examples:
      | data                             | system          |
      | M_VOLTAGE = 0                    | not electrified |
      | M_VOLTAGE = 1; NID_CTRACTION = 7 | AC 25 kV        |
      | M_VOLTAGE = 5; NID_CTRACTION = 9 | DC 600 or 750 V |

  # The rear of the train has surely passed km 1.5 when the front is at about km 1.705. In 5 s it runs 55 m.
  @srs:5.18.10.2 @srs:5.18.10.5 @srs:5.18.10.6
  Scenario: The new traction system is announced, and shown until 5 s after the rear has passed
    Given balise group "G12" sends packet 39 (D_TRACTION = 300 m; M_VOLTAGE = 3; NID_CTRACTION = 999)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then before the train is at km 1.43, the DMI announces the traction system: DC 3 kV
    And until the train is at km 1.455, the DMI announces the traction system: DC 3 kV
    And before the train is at km 1.472, the DMI shows the traction system: DC 3 kV
    And until the train is at km 1.75, the DMI shows the traction system: DC 3 kV
    And before the train is at km 1.78, the DMI leaves out the traction system: DC 3 kV
    And the train interface leaves out the function: change of traction system

  # At 40 km/h the train runs 111 m in 10 s. In record 21, symbols TC29 and TC30 have the weights 128 and 256.
  @srs:5.18.10.3
  Scenario: The announcement comes 10 s ahead, stays when the train stops, and is recorded
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G12" sends packet 39 (D_TRACTION = 300 m; M_VOLTAGE = 3; NID_CTRACTION = 999)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.35, the DMI leaves out the traction system: DC 3 kV
    And within 0.8 s the DMI announces the traction system: DC 3 kV
    And the JRU records record 21 (DMI_SYMB_STATUS_HIGH = 256)
    When the driver stops the train
    And the train comes to a stand
    Then for 3 s the DMI announces the traction system: DC 3 kV
    When the train is moved to km 1.48
    Then the JRU records record 21 (DMI_SYMB_STATUS_HIGH = 128)

  @srs:3.7.3.1.e @srs:3.12.1.3.h @srs:4.8.3/track-conditions.rbc
  Scenario: A new change of traction system replaces the stored one, and leaves that of the current
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 39 (D_TRACTION = 50 m; M_VOLTAGE = 1; NID_CTRACTION = 7)
    And the RBC transmits packet 40 (D_CURRENT = 700 m; M_CURRENT = 120)
    Then the DMI shows the traction system: AC 25 kV
    And the train interface gives a start at km 1.7 for the function: change of allowed current
    When the RBC transmits packet 39 (D_TRACTION = 900 m; M_VOLTAGE = 2; NID_CTRACTION = 8)
    Then the train interface leaves out the function: change of traction system (M_VOLTAGE = 1)
    And the train interface gives a start at km 1.9 for the function: change of traction system
    And the DMI leaves out the traction system: AC 25 kV
    And the DMI leaves out the traction system: AC 15 kV
    And the train interface announces the function: change of allowed current (M_CURRENT = 120)

  @srs:3.12.1.3.h @srs:3.12.1.2.1
  Scenario: A change of allowed current at km 1.3
    Given balise group "G12" sends packet 40 (D_CURRENT = 100 m; M_CURRENT = 250)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.255
    Then the train interface announces the function: change of allowed current (M_CURRENT = 250)
    When the train is moved to km 1.272
    Then the train interface orders the function: change of allowed current (M_CURRENT = 250)
    And the DMI leaves out the traction system: not electrified

  @srs:3.12.1.3.o @srs:3.12.1.2.1
  Scenario: Station platforms are given with their height and side
    Given balise group "G12" sends packet 69:
      | D_TRACKCOND | L_TRACKCOND | M_PLATFORM | Q_PLATFORM |
      | 100 m       | 20 m        | 7          | 1          |
      | 600 m       | 200 m       | 2          | 0          |
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.255
    Then the train interface announces the function: station platform (M_PLATFORM = 7; Q_PLATFORM = 1)
    When the train is moved to km 1.547
    Then the train interface orders the function: station platform (M_PLATFORM = 7; Q_PLATFORM = 1)
    When the train is moved to km 1.568
    Then the train interface leaves out the function: station platform (M_PLATFORM = 7)
    And the train interface announces the function: station platform (M_PLATFORM = 2; Q_PLATFORM = 0)
    And the train interface gives a start at km 1.9 for the function: station platform

  @srs:4.5.2/track-conditions
  Scenario: Conditions that come in mode SR wait for an MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects Override
    When the RBC prepares packet 68 (D_TRACKCOND = 50 m; L_TRACKCOND = 200 m; M_TRACKCOND = 3)
    And the RBC transmits packet 39 (D_TRACTION = 50 m; M_VOLTAGE = 1; NID_CTRACTION = 7)
    Then for 3 s the train interface leaves out the function: lower pantograph
    And the DMI leaves out the traction system: AC 25 kV
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the train interface orders the function: lower pantograph
    And the DMI shows the traction system: AC 25 kV

  Scenario Outline: Mode SR and a shorter MA delete what lies beyond: <function>
    Given <action>
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet <packet>
    And the train interface announces the function: <function>
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the train interface announces the function: <function>
    When the RBC transmits packet 15 (L_ENDSECTION = 600 m)
    Then the train interface leaves out the function: <function>
    When the RBC transmits packet <packet>
    Then the train interface announces the function: <function>
    When the driver selects Override
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS
    And the train interface leaves out the function: <function>

    @srs:4.10/track-conditions @srs:A.3.4/track-conditions.a
    Examples:
      | function                  | packet                                 | action                     |
      | change of traction system | 39 (D_TRACTION = 800 m; M_VOLTAGE = 0) | the train is of type "emu" |

    Examples: The SRS does not count a platform as stored information
      | function         | packet                                                                       | action                                                                         |
      | station platform | 69 (D_TRACKCOND = 800 m; L_TRACKCOND = 50 m; M_PLATFORM = 7; Q_PLATFORM = 1) | the test relies on how the reference on-board settles what the SRS leaves open |
