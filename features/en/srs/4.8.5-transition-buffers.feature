@card:srs/4.8.5
Feature: 4.8.5 Transition buffers and replaced orders
  What waits for a border is used when the transition is made, and never after something newer.

  Background:
    Given the test takes place on line "LAB"

  Scenario Outline: The driver selects level <level> before the announced border to level 2
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G14" sends packet 41 (D_LEVELTR = 300 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC from now on sends only what the test gives it
    And train 5310 stands at km 1.45, in level 1, in mode FS
    And the train has a session with the RBC
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    And 2 s go by
    And the driver selects level <level>
    Then the DMI shows level <level> and mode FS
    And the DMI shows an MA that ends at km 3.4
    When the RBC transmits packet 15 (L_ENDSECTION = 700 m)
    Then the DMI shows an MA that ends at km 2.1
    When the train is moved to km 1.75
    Then the DMI shows level 2 and mode FS
    And the DMI shows an MA that ends at km 2.1

    @srs:4.8.5.5
    Examples:
      | level |
      | 2     |
      | 3     |

  Scenario: A train that rolls over the border in mode PT stays in level 1
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G12" sends packet 41 (D_LEVELTR = 212 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And balise group "G14" sends packet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 0 m)
    And national value D_NVROLL is 10
    And train 5310 stands at km 1.35, in level 1, in mode FS
    And the train is moved to km 1.408
    And the driver acknowledges the transition to level 0
    And the driver acknowledges mode TR
    When the train is moved to km 1.416
    Then the DMI shows level 1 and mode PT

  Scenario Outline: A handover to RBC 9 at km 1.5 is replaced by an order that names RBC <RBC>
    Given balise group "G12" sends packet 131 (D_RBCTR = 300 m; NID_C = 999; NID_RBC = 9; NID_RADIO = 1; Q_SLEEPSESSION = 0)
    And balise group "G14" sends packet 131 (D_RBCTR = 1500 m; NID_C = 999; NID_RBC = <RBC>; NID_RADIO = 1; Q_SLEEPSESSION = 0)
    And train 5310 runs at 40 km/h at km 1.18, in level 2, in mode FS
    When the train runs until it is at km 1.8
    Then for 70 s the train has a session with the RBC

    @srs:5.15.1.5
    Examples: The supervising RBC, and the same one further on
      | RBC |
      | 1   |
      | 9   |
