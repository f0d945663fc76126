@card:srs/4.4.19
Feature: 4.4.19 The lowest supervised speed within the MA (LSSMA)
  In mode LS the trackside toggles this display on and off, or leaves the decision to the on-board.

  Background:
    Given the test takes place on line "LAB"
    And from km 1.0 to km 3.0 lies an area of mode LS

  @srs:4.4.19.1.4.2 @srs:4.4.19.1.4.2.b @srs:4.4.19.1.4.3 @srs:4.4.19.1.4.5.b @srs:4.4.19.1.4.6 @srs:4.7.2/out-lssma
  @srs:4.8.4/lssma-display-toggle-off-order
  Scenario: The display appears after the given time, and goes on an order
    Given balise group "A" sends packet 181
    And balise group "G12" sends packet 180 (Q_LSSMA = 1; T_LSSMA = 8 s)
    And balise group "G14" sends packet 180 (Q_LSSMA = 0)
    And train 5310 runs at 40 km/h at km 1.18, in level 1, in mode LS
    And the DMI shows no LSSMA
    When the train passes balise group "G12"
    Then 8 s after the balise group was read the DMI shows the LSSMA 0 km/h
    When the train passes balise group "G14"
    Then the DMI shows no LSSMA

  @srs:4.4.19.1.4.4 @srs:4.4.19.1.4.5.a
  Scenario: A new order clears the display and deletes the order before
    Given balise group "A" sends packet 181
    And balise group "A" sends packet 180 (Q_LSSMA = 1; T_LSSMA = 0 s)
    And balise group "G12" sends packet 180 (Q_LSSMA = 1; T_LSSMA = 25 s)
    And balise group "G14" sends packet 180 (Q_LSSMA = 0)
    And train 5310 runs at 40 km/h at km 1.18, in level 1, in mode LS
    And the DMI shows the LSSMA 0 km/h
    When the train passes balise group "G12"
    Then for 30 s the DMI shows no LSSMA

  @srs:4.4.19.1.4.7.b
  Scenario Outline: Without the marker, the LSSMA is not shown if it is no lower than the train's maximum speed
    Given the train is of type "freight"
    And balise group "G12" sends packet 12 (V_MAIN = 160 km/h; V_LOA = <V_LOA> km/h; L_ENDSECTION = 800 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 120 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 stands at km 1.19, in level 1, in mode LS
    When the train is moved to km 1.22
    Then <result>

    Examples:
      | V_LOA | result                          |
      | 95    | the DMI shows the LSSMA 95 km/h |
      | 110   | the DMI shows no LSSMA          |

  @srs:4.4.19.1.4.8
  Scenario: An MA with no LS profile leaves the marker stored
    Given balise group "A" sends packet 181
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    And balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And the RBC from now on sends only what the test gives it
    And train 5310 stands at km 1.19, in level 1, in mode LS
    When the train is moved to km 1.22
    Then the DMI shows mode FS
    And within 15 s the train has a session with the RBC
    When the driver selects level 2
    And the RBC prepares packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 800 m)
    And the driver acknowledges mode LS
    Then the DMI shows mode LS
    And the DMI shows no LSSMA

  @srs:4.8.4/note-9 @srs:4.8.4/lssma-display-toggle-on-order
  Scenario Outline: Outside mode LS an order to show the LSSMA is rejected, unless the LS area has been reached
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1800 m)
    And balise group "G14" sends packet 181
    And balise group "G14" sends packet 80 (D_MAMODE = <D_MAMODE> m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And balise group "G14" sends packet 180 (Q_LSSMA = 1; T_LSSMA = 0 s)
    And train 5310 stands at km 1.19, in level 1, in mode LS
    When the train is moved to km 1.39
    Then the DMI shows mode FS
    When the train is moved to km 1.44
    And the driver acknowledges mode LS
    Then <result>

    Examples:
      | D_MAMODE | result                         |
      | 0        | the DMI shows the LSSMA 0 km/h |
      | 35       | the DMI shows no LSSMA         |

  @srs:4.4.19.1.4.a
  Scenario: The LSSMA counts from the min safe front end
    Given the place of balise group "G12" is given to within 60 m
    And balise group "G12" sends packet 12 (V_MAIN = 160 km/h; V_LOA = 90 km/h; L_ENDSECTION = 800 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 50 km/h; Q_FRONT = 1; D_STATIC = 30 m; V_STATIC = 120 km/h; Q_FRONT = 1)
    And train 5310 stands at km 1.19, in level 1, in mode LS
    When the train is moved to km 1.25
    Then the DMI shows the LSSMA 50 km/h
    When the train is moved to km 1.31
    Then the DMI shows the LSSMA 90 km/h

  Scenario Outline: Without the LS function marker, with <speed> at the LOA
    Given from km 1.5 to km 1.6 the line speed is 80 km/h
    And balise group "A" sends packet 181
    And balise group "G12" sends packet 12 (V_MAIN = 160 km/h; V_LOA = <speed>; L_ENDSECTION = 800 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 800 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 stands at km 1.15, in level 1, in mode LS
    When the train is moved to km 1.22
    Then <display>

    @srs:4.4.19.1.4.a @srs:4.4.19.1.4.b @srs:4.4.19.1.4.7 @srs:4.4.19.1.4.7.a @srs:4.4.19.1.4.8
    Examples:
      | speed    | display                         |
      | 60 km/h  | the DMI shows the LSSMA 60 km/h |
      | 95 km/h  | the DMI shows the LSSMA 80 km/h |
      | 100 km/h | the DMI shows no LSSMA          |
