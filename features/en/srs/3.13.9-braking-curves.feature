@card:srs/3.13.9
Feature: 3.13.9 Braking curves and their limits
  The indication marker of the planning area (3.15.10) shows where a train at the line speed meets the indication limit.
  That place follows from every deceleration and delay of the train. The figures are worked out from the formulas of 3.13.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.13.8.3.2 @srs:3.13.9.3.2.12 @srs:3.13.9.3.3.2 @srs:3.13.9.3.6.1 @srs:3.13.9.3.6.2 @srs:3.13.9.5.4 @srs:3.13.9.5.3.b
  @srs:3.13.6.2.1.4 @srs:3.13.6.2.2.3 @srs:3.13.3.3.2.1 @srs:3.13.3.4.2.1 @srs:3.13.3.4.3.1 @srs:3.13.9.3.2.3.a @srs:3.13.9.3.3.5
  @srs:4.7.2/out-indication-location-at-mrsp-speed
  Scenario Outline: The indication limit for an SvL at km 4.0: "<type>" at <speed> km/h
    Given the train is of type "<type>"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3100 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = <speed> km/h; Q_FRONT = 1; D_STATIC = 3100 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    Then the planning area shows the indication marker at km <marker>

    Examples:
      | type           | speed | marker |
      | emu            | 120   | 2.51   |
      | emu            | 160   | 1.567  |
      | freight        | 100   | 1.768  |
      | freight-g      | 100   | 1.674  |
      | special-brakes | 120   | 2.509  |
      | sluggish       | 60    | 2.792  |

  @srs:3.13.8.3.1 @srs:3.13.3.4.4.1.b @srs:A.3.8.5
  Scenario Outline: The indication limit for an LOA of 40 km/h at km 4.0: "<type>"
    Given the train is of type "<type>"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3500 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 3500 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (V_LOA = 40 km/h; L_ENDSECTION = 3000 m)
    Then the planning area shows the indication marker at km <marker>

    Examples:
      | type      | marker |
      | emu       | 2.883  |
      | freight   | 1.703  |
      | freight-g | 1.869  |

  @srs:3.13.8.4.1 @srs:3.13.6.3.1.3 @srs:3.13.9.3.3.1 @srs:3.13.9.5.8 @srs:A.3.7.1
  Scenario Outline: With a distant SvL, the service brake curve to the EOA at km 3.0 decides: <gradient> ‰
    Given from km 1.2 to km 3.4 the gradient is <gradient> ‰
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 2400 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 700 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3100 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m; D_DP = 1000 m; V_RELEASEDP = 0 km/h)
    Then the planning area shows the indication marker at km <marker>

    Examples:
      | gradient | marker |
      | -20      | 1.863  |
      | 0        | 1.972  |
      | 20       | 2.041  |

  # The max safe front end is at km 1.31. The indication limit lies 1490 m before the SvL, and the pre-indication 233 m before that.
  @srs:3.15.10.2 @srs:3.13.10.6.1/1
  Scenario: With a wide confidence interval, the limits of the SvL count for the max safe front end
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.25, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 1900 m)
    Then the DMI shows ceiling speed monitoring
    And the planning area shows the indication marker at km 1.55
    When the RBC transmits packet 15 (L_ENDSECTION = 1800 m)
    Then the DMI shows pre-indication monitoring
    And the planning area shows the indication marker at km 1.45
    When the RBC transmits packet 15 (L_ENDSECTION = 1560 m)
    Then the DMI shows target speed monitoring

  # At 120 km/h that location lies 2777 m before the SvL, and the max safe front end is at km 1.116.
  @srs:3.13.9.5.5 @srs:3.13.9.5.7 @srs:3.13.10.4.2
  Scenario: The target is shown from the pre-indication location on, however long the train's delays are
    Given the train is of type "sluggish"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2920 m)
    Then the DMI shows ceiling speed monitoring
    And the DMI shows no target speed
    When the RBC transmits packet 15 (L_ENDSECTION = 2870 m)
    Then the DMI shows pre-indication monitoring
    And the DMI shows the target speed 0 km/h
    And the DMI shows the distance to a target at km 3.87

  @srs:3.13.9.5.6
  Scenario: Where the line speed rises inside the braking distance, the indication limit lies at the rise
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3100 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 40 km/h; Q_FRONT = 1; D_STATIC = 2200 m; V_STATIC = 160 km/h; Q_FRONT = 1; D_STATIC = 900 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    Then the planning area shows the indication marker at km 3.2

  # Kv_int is 0.4 or 0.8 for a passenger train, whose 1.2 m/s² are held against the pivots in steps of 0.05 m/s², and 0.9 for freight.
  @srs:3.13.6.2.1.8 @srs:3.13.6.2.1.8.1 @srs:3.13.2.3.7.10 @srs:3.13.2.3.7.11.5 @srs:3.13.2.3.7.11.6 @srs:A.3.2/A_NVP12
  @srs:A.3.2/A_NVP23
  Scenario Outline: National correction factors: "<type>", A_NVP12 = <A_NVP12>
    Given the train is of type "<type>"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3100 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 100 km/h; Q_FRONT = 1; D_STATIC = 3100 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    And the RBC transmits packet 3 (D_VALIDNV = now; NID_C = 999; Q_NVKVINTSET = 1; A_NVP12 = <A_NVP12>; A_NVP23 = <A_NVP23>; V_NVKVINT = 0 km/h; M_NVKVINT = 20; M_NVKVINT = 40; Q_NVKVINTSET = 0; V_NVKVINT = 0 km/h; M_NVKVINT = 45; L_NVKRINT = 0; M_NVKRINT = 20; M_NVKTINT = 20)
    Then the planning area shows the indication marker at km <marker>

    Examples:
      | type    | A_NVP12 | A_NVP23 | marker |
      | emu     | 25      | 30      | 2.564  |
      | emu     | 22      | 30      | 2.738  |
      | emu     | 10      | 20      | 2.995  |
      | freight | 25      | 30      | 2.055  |

  @srs:3.13.2.3.7.6 @srs:3.13.6.2.1.2.g @srs:A.3.2/M_NVAVADH
  Scenario: The national value for available adhesion raises the safe deceleration of a gamma train
    Given national value M_NVAVADH is 0.5
    And the train is of type "special-brakes"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    Then the planning area shows the indication marker at km 2.756

  # 6 is the regenerative brake, and 10 the eddy current brake in emergency braking.
  @srs:3.13.5.1 @srs:3.13.6.2.1.5 @srs:3.13.2.3.4.1 @srs:3.13.2.2.3.1.7
  Scenario Outline: A special brake that is inhibited from km 3.0 does not count in emergency braking: M_TRACKCOND = <M_TRACKCOND>
    Given the train is of type "special-brakes"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 68 (D_TRACKCOND = 2000 m; L_TRACKCOND = 10 m; M_TRACKCOND = <M_TRACKCOND>)
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    Then the planning area shows the indication marker at km <marker>

    Examples:
      | M_TRACKCOND | marker |
      | 6           | 2.309  |
      | 10          | 2.109  |

  @srs:3.13.5.1 @srs:3.13.6.3.1.4
  Scenario Outline: A special brake that is inhibited from km 2.4 does not count in service braking: M_TRACKCOND = <M_TRACKCOND>
    Given the train is of type "special-brakes"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 68 (D_TRACKCOND = 1400 m; L_TRACKCOND = 10 m; M_TRACKCOND = <M_TRACKCOND>)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m; D_DP = 1000 m; V_RELEASEDP = 0 km/h)
    Then the planning area shows the indication marker at km <marker>

    Examples:
      | M_TRACKCOND | marker |
      | 6           | 1.756  |
      | 7           | 1.606  |

  @srs:3.13.8.5.2 @srs:3.13.9.3.5.6 @srs:3.13.9.3.5.8 @srs:3.13.6.4.3 @srs:3.13.2.2.9.2.4 @srs:3.13.2.2.9.2.5 @srs:3.13.2.3.7.3
  Scenario Outline: The guidance curve lowers the permitted speed: <gradient> ‰
    Given national value Q_NVGUIPERM is 1
    And the train is of type "special-brakes"
    And from km 1.0 to km 2.0 the gradient is <gradient> ‰
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    Then the DMI shows the permitted speed above <above> km/h
    And the DMI shows the permitted speed below <below> km/h

    Examples:
      | gradient | above | below |
      | -20      | 23    | 27    |
      | 0        | 59    | 63    |
      | 20       | 74    | 78    |

  # That is 82 m before the restriction, and 302 m ahead of the max safe front end: at 0.3 m/s² the curve gives 63 km/h.
  @srs:3.13.8.5.2 @srs:3.13.9.3.5.9
  Scenario: The guidance curve to a restriction ends where the target speed becomes the permitted speed
    Given national value Q_NVGUIPERM is 1
    And the train is of type "special-brakes"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 65 (NID_TSR = 1; D_TSR = 500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 40 km/h)
    Then the DMI shows the permitted speed above 60 km/h
    And the DMI shows the permitted speed below 65 km/h

  @srs:3.13.10.4.7 @srs:3.13.9.3.5.10
  Scenario Outline: The target distance counts to where the permitted speed comes down to 40 km/h: "<type>"
    Given the train is of type "<type>"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 65 (NID_TSR = 1; D_TSR = 1000 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 40 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    Then the DMI shows the target speed 40 km/h
    And the DMI shows the distance to a target at km <target>

    Examples:
      | type     | target |
      | emu      | 1.817  |
      | sluggish | 1.338  |

  # While the train is on the slope, for 210 m, the safe deceleration is -0.40 m/s² instead of 0.76 m/s².
  @srs:3.13.8.1.3 @srs:3.13.6.2.1.3
  Scenario: On a slope that is too steep for the brakes the train gains speed, and the curve allows for that
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 550 m; Q_GDIR = 0; G_A = 120; D_GRADIENT = 10 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 2000 m; Q_GDIR = 1; G_A = end)
    And the RBC transmits packet 15 (L_ENDSECTION = 900 m)
    Then the DMI shows the permitted speed above 92 km/h
    And the DMI shows the permitted speed below 98 km/h

  # 210 m at 0.3 m/s² and 374 m at 0.76 m/s² give 95 km/h.
  @srs:3.13.5.3 @srs:3.13.6.2.1.3
  Scenario: Reduced adhesion counts from the start of its stretch to a train's length beyond its end
    Given national value A_NVMAXREDADH2 is 0.3
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 71 (D_ADHESION = 300 m; L_ADHESION = 10 m; M_ADHESION = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    Then the DMI shows the permitted speed above 92 km/h
    And the DMI shows the permitted speed below 97 km/h

  # At 0.5 m/s² the train gains 10 m/s in T_traction, and 9.6 m/s in T_berem. It meets the limits after 226 m and 280 m.
  @srs:3.13.9.3.2.8 @srs:3.13.9.3.2.9 @srs:3.13.9.3.2.10 @srs:3.13.9.3.2.6
  Scenario: The speed that an accelerating train gains before its brakes act brings the limits closer
    Given the train is of type "sluggish"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 2115 m)
    And the driver pays no heed to speed limits
    And the driver pays no heed to signals
    And the driver drives at up to 100 km/h
    Then until the train is at km 1.315, the DMI shows the normal status
    And before the train is at km 1.365, the DMI shows the indication status
    And before the train is at km 1.43, the service brake is commanded

  # At 80 km/h, measured to 2 %, the indication limit lies 1541 m and the intervention limit 1203 m before the SvL at km 3.7.
  @srs:3.13.9.3.2.1 @srs:3.13.10.2.3 @srs:3.13.2.2.7.1
  Scenario: The limits allow for the inaccuracy of the speed, and with no service brake command the emergency brake acts
    Given the train is of type "freight-g"
    And the signaller sets the route from signal "B"
    And balise group "G20" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1700 m)
    And train 5310 runs at 40 km/h at km 1.45, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the driver pays no heed to signals
    And the driver brings the speed to 80 km/h
    Then until the train is at km 2.124, the DMI shows the normal status
    And before the train is at km 2.159, the DMI shows the indication status
    And until the train is at km 2.447, no brake is commanded
    And before the train is at km 2.497, the emergency brake is commanded
    And in the whole test the service brake is not commanded

  # The train is tripped 74 m beyond the EOA: twice 12 m for the group, 10 m, and 10 % of 400 m.
  @srs:3.13.9.4.8 @srs:3.13.9.4.8.2
  Scenario Outline: A release speed calculated on board stops a tripped train short of the SvL, <D_DP> m beyond the EOA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 400 m; D_DP = <D_DP> m; V_RELEASEDP = calculated)
    Then the DMI shows the release speed above <above> km/h
    And the DMI shows the release speed below <below> km/h

    Examples:
      | D_DP | above | below |
      | 134  | 18    | 22    |
      | 374  | 58    | 62    |

  # The restriction to 20 km/h begins 126 m beyond the trip location.
  @srs:3.13.9.4.8 @srs:3.13.9.4.6
  Scenario: A calculated release speed also allows for a restriction between the trip location and the SvL
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 65 (NID_TSR = 1; D_TSR = 600 m; L_TSR = 50 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 400 m; D_DP = 600 m; V_RELEASEDP = calculated)
    Then the DMI shows the release speed above 37 km/h
    And the DMI shows the release speed below 41 km/h

  # For 30 km/h the limits lie 155 m before the SvL and 85 m before the EOA. The front is at km 1.25, and the max safe front at km 1.31.
  @srs:3.13.9.4.6 @srs:3.13.9.4.7 @srs:3.13.10.6.1/2 @srs:3.13.10.4.8 @srs:3.13.10.5.2
  Scenario Outline: Release speed monitoring starts at the limit of the SvL or at that of the EOA, whichever comes first
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.25, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = <L_ENDSECTION> m; D_DP = <D_DP> m; V_RELEASEDP = 30 km/h)
    Then <result>
    And the DMI shows the distance to a target at km <target>

    Examples:
      | L_ENDSECTION | D_DP | result                                 | target |
      | 290          | 0    | the DMI shows target speed monitoring  | 1.43   |
      | 240          | 0    | the DMI shows release speed monitoring | 1.38   |
      | 150          | 300  | the DMI shows target speed monitoring  | 1.35   |
      | 120          | 300  | the DMI shows release speed monitoring | 1.32   |

  # For 40 km/h the area begins at km 1.273, by the limit of the SvL.
  @srs:3.13.9.4.9
  Scenario: A restriction anywhere in the area of release speed monitoring lowers the release speed
    Given train 5310 stands at km 1.31, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 65 (NID_TSR = 1; D_TSR = 90 m; L_TSR = 40 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 300 m; D_DP = 0 m; V_RELEASEDP = 40 km/h)
    Then the DMI shows the release speed 20 km/h

  @srs:3.15.10.1 @srs:3.15.10.3 @srs:4.7.2/out-mrsp @srs:4.7.2/out-gradient
  Scenario: The planning area shows the speeds and the gradients ahead
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 700 m; Q_GDIR = 0; G_A = 8; D_GRADIENT = 600 m; Q_GDIR = 1; G_A = 5; D_GRADIENT = 1500 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 900 m; V_STATIC = 80 km/h; Q_FRONT = 1; D_STATIC = 2000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the planning area shows the speed 80 km/h starting at km 1.9
    And the planning area shows the gradient -8 ‰ starting at km 1.7
    And the planning area shows the gradient 5 ‰ starting at km 2.3
    When the RBC transmits packet 65 (NID_TSR = 1; D_TSR = 1500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 50 km/h)
    Then the planning area shows the speed 50 km/h starting at km 2.5

  @srs:3.13.9.5.5 @srs:3.13.9.5.7 @srs:3.13.10.4.2
  Scenario: A distant restriction is shown from its pre-indication location on, however long the train's delays are
    Given the train is of type "sluggish"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 5000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 5000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 65 (NID_TSR = 1; D_TSR = 2940 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 4900 m)
    Then the DMI shows ceiling speed monitoring
    When the RBC transmits packet 65 (NID_TSR = 1; D_TSR = 2860 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    Then the DMI shows pre-indication monitoring
    And the DMI shows the target speed 10 km/h

  @srs:3.13.6.2.1.3 @srs:3.13.10.4.2
  Scenario: On slippery rail a restriction 2.3 km ahead is already the target
    Given national value A_NVMAXREDADH2 is 0.3
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 5000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 5000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 71 (D_ADHESION = 0 m; L_ADHESION = 3000 m; M_ADHESION = 0)
    And the RBC prepares packet 65 (NID_TSR = 1; D_TSR = 2400 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 4900 m)
    Then the DMI shows the target speed 10 km/h

  @srs:3.13.8.5.2 @srs:3.13.10.4.2
  Scenario: So it is at 2 km for a train with a flat guidance curve
    Given national value Q_NVGUIPERM is 1
    And the train is of type "special-brakes"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 5000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 5000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 65 (NID_TSR = 1; D_TSR = 2100 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 4900 m)
    Then the DMI shows the target speed 10 km/h

  @srs:3.11.12.5 @srs:3.13.4.1.3
  Scenario: A steep default gradient makes a restriction 2.2 km ahead lower the permitted speed
    Given balise group "G12" sends packet 141 (Q_GDIR = 0; G_TSR = 55)
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 2200 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And train 5310 stands at km 1.18, in level 1, in mode SR
    When the driver enters the SR speed 120 km/h and distance 5000 m
    Then the on-board supervises the permitted speed 120 km/h
    When the train is moved to km 1.22
    Then the on-board supervises the permitted speed below 115 km/h

  @srs:3.13.5.1
  Scenario Outline: A track condition that inhibits no brake leaves the curves as they are: M_TRACKCOND = <M_TRACKCOND>
    Given the train is of type "special-brakes"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 68 (D_TRACKCOND = 2000 m; L_TRACKCOND = 10 m; M_TRACKCOND = <M_TRACKCOND>)
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    Then the planning area shows the indication marker at km 2.509

    Examples:
      | M_TRACKCOND |
      | 2           |
      | 4           |

  # In level 2, 60 m between the trip location and the SvL give 20 km/h.
  @srs:3.13.9.4.8.2
  Scenario: In level 1 the train is tripped by its antenna, which lowers a calculated release speed
    Given balise group "A" sends no packet 5
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 300 m; D_DP = 124 m; V_RELEASEDP = calculated)
    And train 5310 stands at km 1.22, in level 1, in mode FS
    Then the DMI shows the release speed above 15 km/h
    And the DMI shows the release speed below 20 km/h

  @srs:3.15.10.4 @srs:4.7.2/out-first-target-at-zero-speed
  Scenario: The planning area ends at the first target at zero speed
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 1200 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 50 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    Then the planning area shows the speed 0 km/h starting at km 2.2
    When the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    Then the planning area shows the speed 0 km/h starting at km 3.0
    When the RBC transmits packet 88 (NID_LX = 1; D_LX = 2200 m; L_LX = 20 m; V_LX = 20 km/h)
    Then the planning area shows the speed 0 km/h starting at km 3.0
