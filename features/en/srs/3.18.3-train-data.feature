@card:srs/3.18.3
Feature: 3.18.3 Train Data that the driver changes
  The track description was chosen for the train as it was, so some changes of Train Data delete it.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.18.3.7 @srs:3.18.3.4
  Scenario Outline: A change at a stand shortens the MA to the train: <change>
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When <change>
    Then the train sends the RBC its Train Data
    And the DMI shows an MA that ends at km 1.1

    Examples:
      | change                                                    |
      | the driver changes the Train Data: cant deficiency 100 mm |
      | the driver changes the Train Data: M_AXLELOADCAT = 6      |
      | the driver changes the Train Data: M_LOADINGGAUGE = 1     |

  @srs:3.18.3.7
  Scenario: A change of the maximum speed keeps the MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver changes the Train Data: maximum speed 80 km/h
    Then the DMI shows the permitted speed 80 km/h
    And the DMI shows an MA that ends at km 3.5

  @srs:3.18.3.7
  Scenario: A change of category deletes what the RBC has sent for a level border ahead
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC transmits packet 41 (D_LEVELTR = 60 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC transmits packet 72 (X_TEXT = "A")
    And 2 s go by
    And the driver changes the Train Data: cant deficiency 100 mm
    And the RBC transmits packet 72 (X_TEXT = "B")
    And the train is moved to km 1.27
    Then the DMI shows level 2 and mode SR
    And the DMI shows the text "B"
    And the DMI does not show the text "A"

  @srs:3.18.3.8
  Scenario: A longer train has no track description behind its former rear end
    Given train 5310 stands at km 1.4, in level 1, in mode FS
    Then the DMI does not show the system message: entering FS
    When the driver changes the Train Data: length 300 m
    Then the DMI shows the system message: entering FS

  # The max safe front end is some 60 m ahead of the real one. Both limits are 90 m ahead once the train is back at km 1.23.
  @srs:3.18.3.7
  Scenario Outline: The shortened MA has its EOA at the estimated front end and its SvL at the max safe front end: <order>
    Given national value D_NVROLL is infinite
    And the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.32, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When <order>
    And the driver changes the Train Data: cant deficiency 100 mm
    Then the DMI shows an MA that ends at km 1.32
    When the train is moved to km 1.23
    Then the DMI shows the distance to a target at km 1.32
    And the DMI shows the permitted speed above 38 km/h
    And the DMI shows the permitted speed below 44 km/h

    Examples:
      | order                                                                |
      | the RBC transmits packet 15 (L_ENDSECTION = 1000 m)                  |
      | the RBC transmits packet 15 (V_LOA = 40 km/h; L_ENDSECTION = 1000 m) |

  @srs:3.18.3.8
  Scenario Outline: A restriction behind the former rear end does not hold a longer train: <setting>
    Given <setting>
    And train 5310 stands at km 1.48, in level 1, in mode FS
    Then the DMI shows the permitted speed 120 km/h
    When the driver changes the Train Data: length 400 m
    Then for 3 s the DMI shows the permitted speed 120 km/h

    Examples:
      | setting                                                                                                                                 |
      | balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 40 km/h; Q_FRONT = 0; D_STATIC = 20 m; V_STATIC = 120 km/h; Q_FRONT = 0) |
      | balise group "G12" sends packet 51 (D_AXLELOAD = 0 m; L_AXLELOAD = 20 m; Q_FRONT = 0; M_AXLELOADCAT = 0; V_AXLELOAD = 40 km/h)          |

  @srs:3.8.2.7.3
  Scenario: No MA is requested for a description that ended in rear of the max safe front end anyway
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.3, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 130 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 130 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 130 m)
    Then for 3 s the DMI shows mode FS
    When the driver changes the Train Data: cant deficiency 100 mm
    Then for 3 s the train does not send the RBC an MA request (Q_MARQSTREASON = 8)

  @srs:3.13.3.2.1
  Scenario: Train Data for which there are no braking curves are not accepted
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver changes the Train Data: brake percentage 20
    Then for 3 s the train does not send the RBC its Train Data
    And the DMI shows an MA that ends at km 3.5
