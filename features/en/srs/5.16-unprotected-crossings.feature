@card:srs/5.16
Feature: 5.16 Passing crossings that are not protected
  The nearest such crossing is the EOA until its speed takes its place, and the driver is told of it while it matters.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.12.5.2 @srs:5.16.1.1
  Scenario Outline: Of two crossings the nearer one is the EOA, whichever was given first
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 88 (NID_LX = 1; D_LX = <first> m; L_LX = 20 m; V_LX = 20 km/h)
    And the RBC transmits packet 88 (NID_LX = 2; D_LX = <second> m; L_LX = 20 m; V_LX = 20 km/h)
    Then the DMI shows the distance to a target at km 1.5

    Examples:
      | first | second |
      | 500   | 700    |
      | 700   | 500    |

  @srs:3.12.5.3
  Scenario Outline: A crossing that is given again needs a second stop only if its data have changed
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 88 (NID_LX = 2; D_LX = 900 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m)
    And the RBC transmits packet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m)
    Then the DMI shows the permitted speed 10 km/h
    When the driver brings the speed to 5 km/h
    And <order>
    Then <result>

    Examples:
      | order                                                                                                 | result                                            |
      | the RBC transmits packet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m) | the DMI shows the distance to a target at km 1.9  |
      | the RBC transmits packet 88 (NID_LX = 1; D_LX = 190 m; L_LX = 20 m; V_LX = 10 km/h; L_STOPLX = 100 m) | the DMI shows the distance to a target at km 1.19 |
      | the RBC transmits packet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 15 km/h; L_STOPLX = 100 m) | the DMI shows the distance to a target at km 1.15 |
      | the RBC transmits packet 88 (NID_LX = 1; D_LX = 150 m; L_LX = 20 m; V_LX = 10 km/h)                   | the DMI shows the permitted speed 10 km/h         |

  @srs:5.16.1.4.a
  Scenario Outline: The driver is not told of a crossing while another target is shown
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When <order>
    And the RBC transmits packet 88 (NID_LX = 1; D_LX = <D_LX> m; L_LX = 20 m; V_LX = 20 km/h)
    Then the DMI shows the target speed <speed> km/h
    And the DMI shows no level crossing not protected symbol

    Examples:
      | order                                                                                                | D_LX | speed |
      | the RBC transmits packet 15 (L_ENDSECTION = 400 m)                                                   | 600  | 0     |
      | the RBC transmits packet 65 (NID_TSR = 1; D_TSR = 200 m; L_TSR = 20 m; Q_FRONT = 1; V_TSR = 30 km/h) | 900  | 30    |

  @srs:5.16.1.4.a @srs:5.9.3.5
  Scenario: Nor is the driver told of a crossing that lies beyond the start of an OS area
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 400 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And the RBC prepares packet 88 (NID_LX = 1; D_LX = 600 m; L_LX = 20 m; V_LX = 20 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    Then the DMI shows the distance to a target at km 1.4
    And the DMI shows no level crossing not protected symbol

  # The crossing lies from km 1.5 to km 1.52, its limit for 20 km/h at km 1.384, and the interval reaches some 63 m either way.
  @srs:5.16.3.2 @srs:3.13.9.3.5.11 @srs:3.13.9.3.5.12 @srs:5.16.1.5.b
  Scenario: With a wide confidence interval, the speed begins at the max safe and ends at the min safe front end
    Given the place of balise group "G12" is given to within 60 m
    And the place of balise group "G14" is given to within 60 m
    And train 5310 stands at km 1.25, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 88 (NID_LX = 1; D_LX = 300 m; L_LX = 20 m; V_LX = 20 km/h)
    And the train is moved to km 1.3
    Then the DMI shows the permitted speed above 20 km/h
    When the train is moved to km 1.335
    Then the DMI shows the permitted speed 20 km/h
    When the train is moved to km 1.565
    Then the DMI shows the level crossing not protected symbol
    When the train is moved to km 1.598
    Then the DMI shows no level crossing not protected symbol

  @srs:5.16.1.5.b @srs:5.16.1.1
  Scenario: A crossing that the min safe front end has left is not supervised
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 88 (NID_LX = 1; D_LX = 30 m; L_LX = 20 m; V_LX = 20 km/h)
    Then the DMI shows mode FS
    And the DMI shows the permitted speed 120 km/h
    And the DMI shows no level crossing not protected symbol
