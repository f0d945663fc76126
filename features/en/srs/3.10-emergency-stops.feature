@card:srs/3.10
Feature: 3.10 Emergency stops
  The train stands at km 1.3, 100 m beyond the last balise group, with an MA to km 3.5.

  Background:
    Given the test takes place on line "LAB"
    And train 5310 stands at km 1.3, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it

  @srs:3.10.1.4 @srs:3.10.2.1
  Scenario Outline: A conditional stop <distance> beyond the balise group
    When the RBC transmits message 15 (NID_EM = 5; D_EMERGENCYSTOP = <distance>)
    Then the train sends the RBC an acknowledgement of the emergency stop (NID_EM = 5; Q_EMERGENCYSTOP = <answer>)
    And the DMI shows an MA that ends at km <place>

    Examples: In rear of the min safe front end, beyond it, and beyond the EOA
      | distance | answer | place |
      | 80 m     | 3      | 3.5   |
      | 98 m     | 0      | 1.3   |
      | 2400 m   | 1      | 3.5   |

  @srs:3.10.2.4 @srs:3.10.2.6 @srs:3.10.3.1 @srs:3.10.3.3 @srs:4.8.3/note-5 @srs:4.7.2/out-accepted-emergency-stop
  @srs:4.8.4/emergency-stop-revocation
  Scenario: A new MA is rejected until every stop has been revoked
    Given the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    And the RBC transmits message 15 (NID_EM = 2; D_EMERGENCYSTOP = 900 m)
    When the RBC transmits message 18 (NID_EM = 1)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1800 m)
    Then the DMI shows an MA that ends at km 2.0
    And the DMI shows the system message: emergency stop
    When the RBC transmits message 18 (NID_EM = 2)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1800 m)
    Then the DMI shows an MA that ends at km 3.0
    And the DMI does not show the system message: emergency stop

  @srs:3.10.1.3.1 @srs:3.10.3.2 @srs:A.3.4.1.2.a
  Scenario: A stop with the same number replaces the one before
    Given the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 900 m)
    And the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    And the DMI shows the system message: emergency stop
    When the RBC transmits message 18 (M_ACK = 1; NID_EM = 1)
    Then the train sends the RBC an acknowledgement
    And the DMI does not show the system message: emergency stop
    When the RBC transmits packet 15 (L_ENDSECTION = 1800 m)
    Then the DMI shows an MA that ends at km 2.0

  @srs:3.10.2.2
  Scenario: A conditional stop at the very end of the MA is accepted as its new EOA, and ends an LOA
    When the RBC transmits packet 15 (V_LOA = 40 km/h; L_ENDSECTION = 600 m)
    Then the DMI shows the target speed 40 km/h
    When the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 600 m)
    Then the train sends the RBC an acknowledgement of the emergency stop (Q_EMERGENCYSTOP = 0)
    And the DMI shows the target speed 0 km/h

  @srs:A.3.4/ma.a @srs:A.3.4/note-1
  Scenario: A conditional stop between the EOA and the SvL draws the SvL back
    When the RBC transmits packet 15 (L_ENDSECTION = 400 m; D_DP = 400 m; V_RELEASEDP = calculated)
    Then the DMI shows the release speed above 50 km/h
    When the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 550 m)
    Then the train sends the RBC an acknowledgement of the emergency stop (Q_EMERGENCYSTOP = 1)
    And the DMI shows an MA that ends at km 1.6
    And the DMI shows the release speed above 20 km/h
    And the DMI shows the release speed below 40 km/h

  @srs:3.10.1.4
  Scenario: A stop that is rejected because of the mode is acknowledged all the same
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC transmits message 15 (NID_EM = 7; D_EMERGENCYSTOP = 800 m)
    Then the train sends the RBC an acknowledgement of the emergency stop (NID_EM = 7)

  @srs:4.10/conditional-emergency-stop
  Scenario: Mode SR deletes a conditional stop
    When the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    Then the DMI shows the system message: emergency stop
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1800 m)
    Then the DMI shows an MA that ends at km 3.0
    And the DMI does not show the system message: emergency stop

  @srs:3.10.2.2
  Scenario: A conditional stop at the very place of an LOA makes it an EOA
    When the RBC transmits packet 15 (V_LOA = 40 km/h; L_ENDSECTION = 600 m)
    Then the DMI shows the target speed 40 km/h
    When the RBC transmits message 15 (NID_EM = 1; D_REF = 0 m; D_EMERGENCYSTOP = 600 m)
    Then the DMI shows the target speed 0 km/h

  @srs:4.8.4/conditional-emergency-stop
  Scenario: In mode SR a conditional stop is rejected
    Given the driver selects Override
    When the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 800 m)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1800 m)
    Then the DMI shows an MA that ends at km 3.0
