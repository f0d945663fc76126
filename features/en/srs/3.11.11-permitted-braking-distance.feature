@card:srs/3.11.11
Feature: 3.11.11 Permitted braking distance
  The on-board works out the speed from which the train stops within D_PBD, and rounds it down to 5 km/h.
  On level track, with v the intervention speed and w the same with its inaccuracy, both in m/s, the distance needed is:
  for the emu, 5 + 6.52 w + w² / 1.513 with the emergency brake, and 6.4 v more with the service brake;
  for the railbus, 3 + 7 w + w² / 2.4 with the emergency brake; with the service brake 3 v more, but at least 3 + 4 v + v².

  Background:
    Given the test takes place on line "LAB"

  # Each distance gives 2.5 km/h more than the result, so the 1 km/h that the SRS allows does not matter.
  @srs:3.11.11.1 @srs:3.11.11.2.2 @srs:3.11.2.2.k @srs:4.8.3/permitted-braking-distance.rbc
  Scenario Outline: <train>, <D_PBD>, Q_PBDSR = <Q_PBDSR>: <speed>
    Given the train is of type "<train>"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 52 (D_PBD = <D_PBD>; Q_GDIR = <Q_GDIR>; G_PBDSR = <G_PBDSR>; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Then the DMI shows the permitted speed <speed>

    @srs:3.11.11.4.d @srs:3.11.11.6 @srs:3.11.11.6.1 @srs:3.11.11.6.3 @srs:3.11.11.6.5 @srs:3.11.11.6.7 @srs:3.11.11.6.8
    Examples: The emergency brake
      | train | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | speed   |
      | emu   | 408 m | 1      | 0       | 0       | 60 km/h |
      | emu   | 172 m | 1      | 0       | 0       | 30 km/h |

    @srs:3.11.11.2.4
    Examples: A gradient
      | train | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | speed   |
      | emu   | 399 m | 1      | 20      | 0       | 65 km/h |
      | emu   | 387 m | 0      | 20      | 0       | 50 km/h |

    @srs:3.11.11.2.3 @srs:3.11.11.7 @srs:3.11.11.8 @srs:3.11.11.8.1 @srs:3.11.11.8.5 @srs:3.11.11.8.7 @srs:3.11.11.8.8
    @srs:3.11.11.8.9
    Examples: The service brake, where the EBD decides
      | train | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | speed   |
      | emu   | 405 m | 1      | 0       | 1       | 50 km/h |

    @srs:3.11.11.4.e @srs:3.11.11.7 @srs:3.11.11.9 @srs:3.11.11.9.1 @srs:3.11.11.9.3 @srs:3.11.11.9.4 @srs:3.11.11.9.5
    @srs:3.11.11.9.6
    Examples: The service brake, where the SBD decides
      | train   | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | speed   |
      | railbus | 435 m | 1      | 0       | 1       | 60 km/h |
      | railbus | 414 m | 0      | 20      | 1       | 45 km/h |

    @srs:3.11.11.4.j @srs:3.11.11.6.6
    Examples: Traction counts in full, although the on-board can cut it off early
      | train   | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | speed   |
      | railbus | 315 m | 1      | 0       | 0       | 60 km/h |

    @srs:3.11.11.6.10 @srs:3.11.11.8.11
    Examples: No speed is low enough
      | train | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | speed  |
      | emu   | 10 m  | 1      | 0       | 0       | 0 km/h |
      | emu   | 12 m  | 1      | 0       | 1       | 0 km/h |

  # The reference on-board solves the inequalities exactly, so one metre shows a term that is missing.
  Scenario Outline: <train>, Q_PBDSR = <Q_PBDSR>: <speed> needs <D_PBD>
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And the train is of type "<train>"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 52 (D_PBD = <D_PBD>; Q_GDIR = <Q_GDIR>; G_PBDSR = <G_PBDSR>; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Then the DMI shows the permitted speed <speed>
    When the RBC transmits packet 52 (D_PBD = <distance>; Q_GDIR = <Q_GDIR>; G_PBDSR = <G_PBDSR>; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Then the DMI shows the permitted speed below <speed>

    @srs:3.11.11.4.a @srs:3.11.11.4.g @srs:3.11.11.4.h @srs:3.11.11.6.4 @srs:3.11.11.6.9 @srs:3.11.11.8.3 @srs:3.11.11.8.4
    @srs:3.11.11.8.10 @srs:3.11.11.9.7
    Examples:
      | train   | Q_GDIR | G_PBDSR | Q_PBDSR | speed   | D_PBD | distance |
      | emu     | 1      | 0       | 0       | 60 km/h | 385 m | 384 m    |
      | emu     | 1      | 0       | 0       | 5 km/h  | 43 m  | 41 m     |
      | emu     | 1      | 20      | 0       | 65 km/h | 379 m | 378 m    |
      | emu     | 1      | 0       | 1       | 60 km/h | 483 m | 482 m    |
      | railbus | 1      | 0       | 0       | 60 km/h | 299 m | 298 m    |
      | railbus | 1      | 0       | 1       | 60 km/h | 407 m | 406 m    |

  Scenario Outline: National value <name> is <value>
    Given national value <name> is <value>
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 52 (D_PBD = <D_PBD>; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = <Q_PBDSR>; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Then the DMI shows the permitted speed <speed>

    @srs:3.11.11.4.g @srs:3.11.11.6.4
    Examples: The inaccuracy is not compensated; otherwise 60 km/h would need 384 m
      | name            | value | D_PBD | Q_PBDSR | speed   |
      | Q_NVINHSMICPERM | 1     | 373 m | 0       | 60 km/h |

    @srs:3.11.11.8.7
    Examples: With no service brake to wait for, T_bs2 is zero
      | name          | value | D_PBD | Q_PBDSR | speed   |
      | Q_NVSBTSMPERM | 0     | 389 m | 1       | 60 km/h |

  @srs:3.11.11.4.b
  Scenario: The gradient profile and the slippery rail of trackside do not count
    Given national value A_NVMAXREDADH2 is 0.3
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 30; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 71 (D_ADHESION = 0 m; L_ADHESION = 600 m; M_ADHESION = 0)
    And the RBC transmits packet 52 (D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Then the DMI shows the permitted speed 60 km/h

  # With 0.3 m/s², 35 km/h needs 344 m and 40 km/h 415 m.
  @srs:3.11.11.3
  Scenario: The speed is worked out again when the driver selects slippery rail
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And national value A_NVMAXREDADH2 is 0.3
    And national value Q_NVDRIVER_ADHES is 1
    And balise group "G12" sends packet 52 (D_PBD = 400 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    And train 5310 stands at km 1.25, in level 1, in mode FS
    And the DMI shows the permitted speed 60 km/h
    When the driver sets the adhesion: slippery rail
    Then the DMI shows the permitted speed 35 km/h

  # With 100 %, the deceleration is 0.52 m/s², and 52.5 km/h needs 409 m.
  @srs:3.11.11.3
  Scenario: The speed is worked out again when the Train Data change
    Given balise group "G12" sends packet 52 (D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    And train 5310 stands at km 1.25, in level 1, in mode FS
    And the DMI shows the permitted speed 60 km/h
    When the vehicle reports a change of Train Data: brake percentage 100
    Then the DMI shows the permitted speed 50 km/h

  @srs:3.11.11.2 @srs:3.11.11.2.1 @srs:3.11.11.11 @srs:4.8.3/permitted-braking-distance.balise
  @srs:4.5.2/permitted-braking-distance
  Scenario: Two restrictions, from km 1.3 to km 1.35 and from km 2.3
    Given balise group "G12" sends packet 52:
      | D_PBD | Q_GDIR | G_PBDSR | Q_PBDSR | D_PBDSR | L_PBDSR |
      | 408 m | 1      | 0       | 0       | 100 m   | 50 m    |
      | 172 m | 1      | 0       | 0       | 1000 m  | 50 m    |
    And train 5310 stands at km 1.15, in level 1, in mode FS
    And the DMI shows the permitted speed 120 km/h
    When the train is moved to km 1.3
    Then the DMI shows the permitted speed 60 km/h
    When the train is moved to km 1.35
    Then the DMI shows the permitted speed 60 km/h
    When the train is moved to km 1.38
    Then the DMI shows the permitted speed above 60 km/h
    When the train is moved to km 2.3
    Then the DMI shows the permitted speed 30 km/h

  Scenario Outline: A stored restriction from km 1.0 and this packet: <data>
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 52 (D_PBD = 172 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    And the DMI shows the permitted speed 30 km/h
    When the RBC transmits packet 52 (<data>)
    Then the DMI shows the permitted speed <speed>

    @srs:3.7.3.1.d
    Examples: A new one replaces it from its own start
      | data                                                                                  | speed   |
      | D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 50 m; L_PBDSR = 500 m  | 60 km/h |
      | D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 150 m; L_PBDSR = 500 m | 30 km/h |

    @srs:3.7.3.2.a @srs:3.11.11.11
    Examples: Return to the initial state
      | data               | speed    |
      | D_TRACKINIT = 50 m | 120 km/h |

  @srs:4.10/permitted-braking-distance @srs:4.5.2/permitted-braking-distance
  Scenario: Mode SR deletes a restriction, and one that comes in mode SR waits for an MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 52 (D_PBD = 10 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    And the DMI shows the permitted speed 0 km/h
    When the driver selects Override
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI shows the permitted speed 120 km/h
    When the driver selects Override
    And the RBC transmits packet 52 (D_PBD = 10 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 500 m)
    Then the on-board supervises the permitted speed 30 km/h
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI shows the permitted speed 0 km/h

  @srs:A.3.4/permitted-braking-distance.a
  Scenario: A shorter MA deletes the part beyond its end
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 52 (D_PBD = 408 m; Q_GDIR = 1; G_PBDSR = 0; Q_PBDSR = 0; D_PBDSR = 0 m; L_PBDSR = 1000 m)
    When the RBC transmits packet 15 (L_ENDSECTION = 300 m)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI shows the permitted speed 60 km/h
    When the train is moved to km 1.35
    Then the DMI shows the permitted speed 120 km/h
