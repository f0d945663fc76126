@card:srs/3.15.1
Feature: 3.15.1 Handover from one RBC to another
  The train calls the Accepting RBC at once, and obeys it from when its max safe front end has passed the border.
  At km 1.1 the max safe front end is some 15 m ahead of the real one.

  Background:
    Given the test takes place on line "LAB-RBC"

  @srs:3.15.1.3.1.a @srs:3.15.1.3.1.b @srs:3.15.1.3.3 @srs:3.15.1.3.5 @srs:3.15.1.3.6 @srs:4.8.5.2 @srs:5.15.1.4 @srs:3.6.5.1.4.k
  @srs:5.15.2.2.4.1 @srs:5.15.2.2.5.1
  Scenario: What the Accepting RBC sends waits for the border, and beyond it the other RBC can only end its session
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And the RBC transmits packet 131 (D_RBCTR = 150 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then within 15 s the train sends RBC "B" its Train Data
    When 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "B")
    And RBC "B" transmits message 24
    And the RBC prepares packet 72 (X_TEXT = "A1")
    And RBC "A" transmits message 24
    Then the DMI shows the text "A1"
    When the train is moved to km 1.12
    Then the DMI does not show the text "B"
    When the driver drives at up to 5 km/h
    Then until the train is at km 1.125, the train does not send RBC "A" a position report
    And before the train is at km 1.14, the train sends RBC "A" a position report
    And the train sends RBC "B" a position report
    And the DMI shows the text "B"
    When the driver stops the train
    And the RBC prepares packet 72 (X_TEXT = "A2")
    And RBC "A" transmits message 24
    Then the DMI does not show the text "A2"
    When the RBC prepares packet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 3; NID_RADIO = 1513209475870228479; Q_SLEEPSESSION = 0)
    And RBC "A" transmits message 24
    Then the on-board does not try to call an RBC
    When the RBC prepares packet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    And RBC "A" transmits message 24
    Then the train sends RBC "A" the termination of the session
    And the train has a session with RBC "B"

  @srs:3.5.3.4.c @srs:3.15.1.3.5
  Scenario: Beyond the border the Accepting RBC is the one that the train calls
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then within 15 s the train has a session with RBC "B"
    When the train is moved to km 1.14
    And the RBC prepares packet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    And RBC "A" transmits message 24
    And the RBC prepares packet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 2; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    And RBC "B" transmits message 24
    Then within 10 s the train has no session with RBC "B"
    When the driver selects Override
    Then the DMI shows the Override active symbol
    And within 15 s the train has a session with RBC "B"
    And the train has no session with RBC "A"

  @srs:4.8.2.1.c.2
  Scenario: The Accepting RBC cannot revoke an emergency stop from before the border
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then within 15 s the train sends RBC "B" its Train Data
    When 1 s go by
    And RBC "A" transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = 900 m)
    And RBC "B" transmits message 18 (NID_EM = 1)
    And the train is moved to km 1.14
    Then the DMI shows the system message: emergency stop
    When RBC "B" transmits message 18 (NID_EM = 1)
    Then the DMI does not show the system message: emergency stop

  @srs:5.15.1.5 @srs:4.8.5.4.b
  Scenario: An order for another RBC replaces the first, and what that RBC has sent is deleted
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then within 15 s the train sends RBC "B" its Train Data
    When 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "B")
    And RBC "B" transmits message 24
    And the RBC prepares packet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 3; NID_RADIO = 1513209475870228479; Q_SLEEPSESSION = 0)
    And RBC "A" transmits message 24
    Then the train sends RBC "B" the termination of the session
    And within 20 s the train sends RBC "C" its Train Data
    When 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "C")
    And RBC "C" transmits message 24
    And the train is moved to km 1.14
    Then the DMI shows the text "C"
    And the DMI does not show the text "B"

  @srs:5.15.1.5 @srs:4.8.5.4.b
  Scenario: A repeated order moves the border, and keeps what the Accepting RBC has sent
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then within 15 s the train sends RBC "B" its Train Data
    When 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "B")
    And RBC "B" transmits message 24
    And the RBC prepares packet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    And RBC "A" transmits message 24
    And the train is moved to km 1.14
    Then the DMI does not show the text "B"
    When the train is moved to km 1.17
    Then the DMI shows the text "B"
    And in the whole test the train does not send RBC "B" the termination of the session

  @srs:A.3.4/rbc-transition-order.a @srs:4.8.5.4.b
  Scenario Outline: A shorter MA, of <L_ENDSECTION> m, deletes the order only if the border at 180 m lies beyond it
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then within 15 s the train sends RBC "B" its Train Data
    When 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "B")
    And RBC "B" transmits message 24
    And the RBC prepares packet 15 (L_ENDSECTION = <L_ENDSECTION> m)
    And RBC "A" transmits message 3
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 15 (L_ENDSECTION = 2000 m)
    And RBC "A" transmits message 3
    And the train is moved to km 1.18
    And the RBC prepares packet 72 (X_TEXT = "A")
    And RBC "A" transmits message 24
    Then <first>
    And <second>

    Examples:
      | L_ENDSECTION | first                              | second                             |
      | 170          | the DMI shows the text "A"         | the DMI does not show the text "B" |
      | 180          | the DMI does not show the text "A" | the DMI shows the text "B"         |

  @srs:4.8.5.4.b
  Scenario: What the Accepting RBC sent for a deleted order is not used with a new one
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then within 15 s the train sends RBC "B" its Train Data
    When 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "B1")
    And RBC "B" transmits message 24
    And 1 s go by
    And the RBC prepares packet 15 (L_ENDSECTION = 170 m)
    And RBC "A" transmits message 3
    And 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "B2")
    And RBC "B" transmits message 24
    And 1 s go by
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 131 (D_RBCTR = 180 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    And the RBC prepares packet 15 (L_ENDSECTION = 2000 m)
    And RBC "A" transmits message 3
    And 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "B3")
    And RBC "B" transmits message 24
    And the train is moved to km 1.18
    Then the DMI shows the text "B3"
    And the DMI does not show the text "B1"
    And the DMI does not show the text "B2"

  Scenario: The calls to an Accepting RBC that does not answer end when the order is deleted
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When RBC "B" fails
    And the RBC transmits packet 131 (D_RBCTR = 500 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then the on-board tries to call an RBC
    When the RBC transmits packet 15 (L_ENDSECTION = 400 m)
    Then the DMI shows an MA that ends at km 1.4
    When 2 s go by
    Then for 6 s the on-board does not try to call an RBC

  @srs:3.15.1.3.5 @srs:3.15.1.3.1.c @srs:3.6.5.1.4.e
  Scenario: Until the Accepting RBC has a session, the Handing Over RBC is obeyed beyond the border too
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And RBC "B" fails
    And the RBC transmits packet 131 (D_RBCTR = 130 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    And the train is moved to km 1.15
    And the RBC prepares packet 72 (X_TEXT = "A1")
    And RBC "A" transmits message 24
    Then the DMI shows the text "A1"
    When 1 s go by
    Then for 5 s the train does not send RBC "A" a position report
    When RBC "B" is back in service
    Then within 20 s the train sends RBC "B" its Train Data
    When 1 s go by
    And the RBC prepares packet 72 (X_TEXT = "A2")
    And RBC "A" transmits message 24
    Then the DMI does not show the text "A2"

  @srs:3.5.3.5.2 @srs:3.5.3.4.b
  Scenario: An order to contact another RBC ends the session with the first, and is remembered
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 42 (Q_RBC = 1; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    Then the train sends RBC "A" the termination of the session
    And within 15 s the train sends RBC "B" its Train Data
    When 1 s go by
    And the RBC prepares packet 42 (Q_RBC = 0; NID_C = 999; NID_RBC = 2; NID_RADIO = 0; Q_SLEEPSESSION = 0)
    And RBC "B" transmits message 24
    Then within 10 s the train has no session with RBC "B"
    When the driver selects Override
    Then the DMI shows the Override active symbol
    And within 15 s the train has a session with RBC "B"
    And the train has no session with RBC "A"

  @srs:4.4.8.1.5.2 @srs:4.8.4/note-8 @srs:4.8.4/rbc-transition-order
  Scenario Outline: In mode SH only an order for the border itself is accepted, and it only stores the RBC: D_RBCTR = <D_RBCTR> m
    Given balise group "G12" sends packet 131 (D_RBCTR = <D_RBCTR> m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = 0)
    And train 5310 stands at km 1.15, in level 2, in mode FS
    When the driver selects Shunting
    Then within 20 s the train has no session with the RBC
    When the train is moved to km 1.25
    Then the on-board does not try to call an RBC
    When the driver selects Exit Shunting
    And the driver enters the driver ID
    Then <result>

    Examples:
      | D_RBCTR | result                                           |
      | 0       | within 15 s the train has a session with RBC "B" |
      | 10      | within 15 s the train has a session with RBC "A" |

  @srs:3.5.3.5.3.c
  Scenario Outline: A sleeping engine calls the Accepting RBC only if the order says so: Q_SLEEPSESSION = <Q_SLEEPSESSION>
    Given balise group "G12" sends packet 131 (D_RBCTR = 300 m; NID_C = 999; NID_RBC = 2; NID_RADIO = 1513209475601793023; Q_SLEEPSESSION = <Q_SLEEPSESSION>)
    And train 5310 stands at km 1.15, in level 2, in mode FS
    When the driver closes the desk
    Then within 20 s the train has no session with the RBC
    When the RBC from now on sends only what the test gives it
    And the vehicle signals sleeping
    Then within 15 s the train has a session with RBC "A"
    When the train is moved to km 1.22
    Then <result>

    Examples:
      | Q_SLEEPSESSION | result                                           |
      | 0              | for 10 s the train has no session with RBC "B"   |
      | 1              | within 15 s the train has a session with RBC "B" |
