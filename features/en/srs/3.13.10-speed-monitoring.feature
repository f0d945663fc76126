@card:srs/3.13.10
Feature: 3.13.10 Speed and distance monitoring
  The supervision limits give a warning, the service brake and the emergency brake in turn: at a constant speed, in front of a target and on the approach to the end of the MA.

  Background:
    Given the test takes place on line "LAB"

  # Up to 110 km/h the warning lies 4 km/h, the service brake 5.5 km/h and the emergency brake 7.5 km/h above the limit. The driver runs 0.2 km/h under the figure.
  @srs:3.13.9.2.2 @srs:3.13.10.3.1 @srs:3.13.10.3.3
  Scenario Outline: A restriction to 30 km/h finds the train just under or just over a limit
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    And train 5310 runs at <speed> at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the train passes balise group "G12"
    Then the DMI shows the permitted speed 30 km/h
    And the DMI shows the <status> status
    And the emergency brake is <emergency>

    @srs:3.13.10.3.3/t1
    Examples: The permitted speed
      | speed     | status    | emergency |
      | 30 km/h   | normal    | released  |
      | 30.4 km/h | overspeed | released  |

    @srs:3.13.9.2.6 @srs:A.3.1/dV_warning_min
    Examples: The warning limit
      | speed     | status    | emergency |
      | 34 km/h   | overspeed | released  |
      | 34.4 km/h | warning   | released  |

    @srs:3.13.9.2.5 @srs:A.3.1/dV_sbi_min
    Examples: The service brake limit
      | speed     | status       | emergency |
      | 35.5 km/h | warning      | released  |
      | 35.9 km/h | intervention | released  |

    @srs:3.13.9.2.3 @srs:3.13.10.3.3/t5 @srs:A.3.1/dV_ebi_min
    Examples: The emergency brake limit
      | speed     | status       | emergency |
      | 37.5 km/h | intervention | released  |
      | 37.9 km/h | intervention | commanded |

  # For 140 km/h: the warning is 5 km/h, the service brake 6.85 km/h and the emergency brake 9.75 km/h above the limit.
  @srs:3.13.9.2.4
  Scenario Outline: At a restriction to 140 km/h the limits lie wider
    Given from km 0 to km 6 the line speed is 160 km/h
    And balise group "A" sends packet 12 (V_MAIN = 160 km/h; V_LOA = 160 km/h; L_ENDSECTION = 2550 m)
    And balise group "G30" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 140 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the driver pays no heed to signals
    And the driver drives at up to <speed>
    And the train passes balise group "G30"
    Then the DMI shows the <status> status
    And the emergency brake is <emergency>

    @srs:A.3.1/dV_warning_max
    Examples: The warning limit
      | speed      | status    | emergency |
      | 145 km/h   | overspeed | released  |
      | 145.4 km/h | warning   | released  |

    @srs:A.3.1/dV_sbi_max @srs:A.3.1/V_sbi_min @srs:A.3.1/V_sbi_max
    Examples: The service brake limit
      | speed      | status       | emergency |
      | 147 km/h   | warning      | released  |
      | 147.1 km/h | intervention | released  |

    @srs:A.3.1/dV_ebi_max @srs:A.3.1/V_ebi_min @srs:A.3.1/V_ebi_max
    Examples: The emergency brake limit
      | speed      | status       | emergency |
      | 149.9 km/h | intervention | released  |
      | 150 km/h   | intervention | commanded |

  @srs:3.13.10.2.2 @srs:3.13.10.2.5 @srs:3.13.10.3.2 @srs:3.13.10.3.3/r0
  Scenario: The emergency brake lasts until standstill
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    When the train passes balise group "G12"
    Then the DMI shows the intervention speed above 34 km/h
    And the DMI shows the intervention speed below 37 km/h
    And within 15 s the speed of the train is below 10 km/h
    And the emergency brake is commanded
    And the DMI shows the intervention status
    When the train comes to a stand
    Then the emergency brake is released
    And the DMI shows the normal status

  @srs:3.13.10.3.3/r1
  Scenario: A national value lets the emergency brake end at the permitted speed
    Given national value Q_NVEMRRLS is 1
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 30 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the emergency brake is commanded
    And within 10 s the emergency brake is released
    And the speed of the train is above 20 km/h

  @srs:3.13.9.5.3 @srs:3.13.10.1.1 @srs:3.13.10.4.3 @srs:3.13.10.4.10 @srs:3.13.10.4.15 @srs:3.13.10.6.1 @srs:3.13.10.6.1/1
  Scenario Outline: The driver does not brake for a target at km 1.9
    Given from km 1.0 to km 3.0 the line speed is 50 km/h
    And balise group "G12" sends packet <packet>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the train passes balise group "G12"
    Then the DMI shows ceiling speed monitoring
    And before the train is at km 1.6, the DMI shows pre-indication monitoring
    And the DMI shows the target speed <target>
    And the DMI shows the permitted speed 50 km/h
    And the DMI shows the normal status
    And before the train is at km 1.75, the DMI shows the indication status
    And before the train is at km 1.8, the DMI shows the overspeed status
    And the traction cut-off is released
    And 2 s go by
    And within 0.5 s the DMI shows the warning status
    And the traction cut-off is commanded
    And the service brake is released
    And 1.5 s go by
    And within 2 s the service brake is commanded
    And the DMI shows the intervention status
    And the emergency brake is released

    @srs:3.13.8.2.1.a @srs:3.13.10.4.10/mrsp-t2 @srs:3.13.10.4.10/mrsp-t3 @srs:3.13.10.4.10/mrsp-t4 @srs:3.13.10.4.10/mrsp-t7
    @srs:3.13.10.4.10/mrsp-t10
    Examples: A speed restriction
      | packet                                                                       | target  |
      | 65 (NID_TSR = 1; D_TSR = 700 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h) | 10 km/h |

    @srs:3.13.8.2.1.c @srs:3.13.10.4.10/eoa-t2 @srs:3.13.10.4.10/eoa-t3 @srs:3.13.10.4.10/eoa-t4 @srs:3.13.10.4.10/eoa-t7
    @srs:3.13.10.4.10/eoa-t10 @srs:3.13.10.4.13
    Examples: The end of the MA, with no release speed
      | packet                                       | target |
      | 12 (V_MAIN = 120 km/h; L_ENDSECTION = 700 m) | 0 km/h |

  Scenario Outline: A target appears so close that the emergency brake is needed
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet <packet>
    When the train passes balise group "G12"
    Then the emergency brake is commanded
    And the DMI shows target speed monitoring
    And the DMI shows mode FS
    When the train comes to a stand
    Then the emergency brake is released

    @srs:3.13.8.2.2 @srs:3.13.10.4.10/mrsp-t13 @srs:3.13.10.4.12/mrsp-r0 @srs:3.13.10.6.1/4
    Examples: A speed restriction
      | packet                                                                      |
      | 65 (NID_TSR = 1; D_TSR = 110 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 5 km/h) |

    @srs:3.13.10.4.10/eoa-t13 @srs:3.13.10.4.12/eoa-r0
    Examples: The end of the MA
      | packet                                       |
      | 12 (V_MAIN = 120 km/h; L_ENDSECTION = 110 m) |

  @srs:3.13.10.2.3 @srs:3.13.10.2.4 @srs:3.13.10.4.9
  Scenario: Where a national value forbids the service brake, the emergency brake stands in for it
    Given national value Q_NVSBTSMPERM is 0
    And balise group "G12" sends packet 12 (V_MAIN = 30 km/h; L_ENDSECTION = 180 m)
    And train 5310 runs at 36.5 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the emergency brake is commanded
    And within 10 s the emergency brake is released
    And the speed of the train is above 20 km/h
    And in the whole test the service brake is not commanded

  @srs:3.13.8.2.3 @srs:3.13.10.4.2 @srs:3.13.10.4.8 @srs:3.13.10.4.10/mrsp-t1
  Scenario: The DMI always shows the target that restricts the speed most
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 12 (V_MAIN = 60 km/h; L_ENDSECTION = 600 m)
    And balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 150 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 45 km/h)
    When the train passes balise group "G12"
    Then the DMI shows the permitted speed 45 km/h
    And until the train is at km 1.325, the DMI shows the target speed 45 km/h
    And the DMI shows the normal status
    When the train runs until it is at km 1.38
    Then the DMI shows the target speed 0 km/h
    And the DMI shows the distance to a target at km 1.8

  @srs:3.13.9.4.1 @srs:3.13.10.5.1 @srs:3.13.10.5.4 @srs:3.13.10.6.1/5
  Scenario Outline: Near the end of the MA the release speed itself is the emergency brake limit
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 70 m; D_DP = 100 m; V_RELEASEDP = 30 km/h)
    And train 5310 runs at <speed> at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the train passes balise group "G12"
    Then the DMI shows release speed monitoring
    And the DMI shows the release speed 30 km/h
    And the DMI shows the <status> status
    And the emergency brake is <emergency>

    @srs:3.13.10.5.4/t1 @srs:3.13.10.5.7
    Examples: Just under the release speed
      | speed   | status     | emergency |
      | 30 km/h | indication | released  |

    @srs:3.13.10.5.4/t2
    Examples: Just over it
      | speed     | status       | emergency |
      | 30.4 km/h | intervention | commanded |

  # The antenna lies 5 m behind the front, and the confidence interval here is some 6 m.
  @srs:3.13.9.4.3 @srs:3.13.10.2.7 @srs:3.13.10.5.2 @srs:3.13.10.5.3 @srs:3.13.10.6.1/2
  Scenario: At the national release speed the train reaches the EOA, and is tripped when its antenna passes it
    Given national value V_NVREL is 45
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 180 m; D_DP = 200 m; V_RELEASEDP = national)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the train runs until it is at km 1.215
    Then the DMI shows the release speed 45 km/h
    And for 0.2 s the DMI shows target speed monitoring
    And before the train is at km 1.3, the DMI shows release speed monitoring
    And the DMI shows the distance to a target at km 1.38
    And the DMI shows the permitted speed below 40 km/h
    And until the train is at km 1.388, no brake is commanded
    And before the train is at km 1.394, the DMI shows mode TR

  @srs:3.13.10.4.12/mrsp-r1 @srs:3.13.10.4.12/mrsp-r2 @srs:3.13.10.4.12/mrsp-r3 @srs:3.13.10.4.4 @srs:3.13.9.3.3.8
  Scenario: Braking for a target ends the overspeed status, and the indication lasts down to the target speed
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 500 m; L_TSR = 100 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    Then before the train is at km 1.445, the DMI shows the overspeed status
    And the DMI shows the intervention speed above 35 km/h
    And the DMI shows the intervention speed below 60 km/h
    When the driver brings the speed to 15 km/h
    Then the DMI shows the indication status
    When the driver brings the speed to 9 km/h
    Then the DMI shows the normal status

  @srs:3.13.10.4.12/mrsp-r2
  Scenario Outline: The indication ends when the displayed target gives way to a more distant one, of <speed> km/h
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 520 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And balise group "G12" sends packet 65 (NID_TSR = 2; D_TSR = <distance> m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = <speed> km/h)
    And balise group "G14" sends packet 66 (NID_TSR = 1)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    Then before the train is at km 1.375, the DMI shows the indication status
    When the train passes balise group "G14"
    Then the DMI shows the normal status
    And the DMI shows the target speed <speed> km/h

    Examples:
      | speed | distance |
      | 10    | 900      |
      | 5     | 880      |

  @srs:3.13.10.6.3 @srs:3.13.10.4.10/mrsp-t8 @srs:3.13.10.6.1/3
  Scenario: The traction cut-off ends with target speed monitoring, though the warning goes on
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 35 km/h)
    And balise group "G12" sends packet 65 (NID_TSR = 2; D_TSR = 520 m; L_TSR = 10 m; Q_FRONT = 1; V_TSR = 10 km/h)
    And balise group "G14" sends packet 66 (NID_TSR = 2)
    And train 5310 runs at 39.8 km/h at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the train passes balise group "G12"
    Then the DMI shows the warning status
    And before the train is at km 1.36, the traction cut-off is commanded
    And the JRU records record 43 (M_TCO_COMMAND_STATE = 1)
    When the train passes balise group "G14"
    Then the DMI shows ceiling speed monitoring
    And the traction cut-off is released
    And the DMI shows the warning status
    And the JRU records record 43 (M_TCO_COMMAND_STATE = 0)

  @srs:3.13.10.4.1 @srs:3.13.10.4.10/eoa-t11 @srs:3.13.10.4.12/eoa-r2
  Scenario: In the pre-indication area the service brake holds until the train is down to the line speed
    Given balise group "G18" sends packet 12 (V_MAIN = 60 km/h; L_ENDSECTION = 600 m)
    And balise group "G18" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 60 km/h)
    And train 5310 runs at 66.5 km/h at km 1.77, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the train passes balise group "G18"
    Then the service brake is commanded
    And within 15 s the service brake is released
    And the speed of the train is below 61 km/h
    And in the whole test the emergency brake is not commanded

  @srs:3.13.10.5.4/r1 @srs:3.13.10.5.7
  Scenario: The overspeed status ends when release speed monitoring begins below the release speed
    Given balise group "G12" sends packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 900 m; Q_FRONT = 1; V_TSR = 30 km/h)
    And balise group "G14" sends packet 66 (NID_TSR = 1)
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 100 m; D_DP = 200 m; V_RELEASEDP = 40 km/h)
    And train 5310 runs at 32 km/h at km 1.15, in level 1, in mode FS
    When the driver pays no heed to speed limits
    And the driver pays no heed to signals
    And the train passes balise group "G12"
    Then the DMI shows the overspeed status
    When the train passes balise group "G14"
    Then the DMI shows release speed monitoring
    And the DMI shows the indication status

  @srs:3.13.10.3.5 @srs:3.13.10.4.16
  Scenario: Monitoring that begins again starts from the normal status
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 150 m; D_DP = 100 m; V_RELEASEDP = 30 km/h)
    Then the DMI shows the indication status
    When the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    And the RBC transmits message 6
    And the RBC transmits message 18 (NID_EM = 1)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 600 m)
    Then the DMI shows mode FS
    And the DMI shows target speed monitoring
    And the DMI shows the normal status

  @srs:3.13.9.4.9
  Scenario: The release speed does not exceed a restriction in front of the end of the MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 65 (NID_TSR = 1; D_TSR = 0 m; L_TSR = 500 m; Q_FRONT = 1; V_TSR = 25 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 200 m; D_DP = 100 m; V_RELEASEDP = 40 km/h)
    Then the DMI shows the release speed 25 km/h
