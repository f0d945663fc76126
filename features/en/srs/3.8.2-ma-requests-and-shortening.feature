@card:srs/3.8.2
Feature: 3.8.2 MA requests and co-operative shortening
  When and for what reason the train asks for an MA (3.8.2), and when it agrees to shorten one (3.8.6).

  Background:
    Given the test takes place on line "LAB"

  @srs:3.8.2.2 @srs:3.8.2.3.b @srs:3.8.2.4 @srs:3.8.2.8.c
  Scenario: A request before a section times out, repeated until a new MA comes
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    And the RBC transmits packet 57 (T_MAR = 255; T_TIMEOUTRQST = 30 s; T_CYCRQST = 8 s)
    When the RBC transmits packet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 40 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Then for 9 s the train does not send the RBC an MA request
    And within 1.5 s the train sends the RBC an MA request (Q_MARQSTREASON = 4)
    And for 7.5 s the train does not send the RBC an MA request
    And within 1 s the train sends the RBC an MA request
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then for 20 s the train does not send the RBC an MA request

  @srs:3.8.2.8.d @srs:A.3.4.1.2.c
  Scenario: A request once the track description has been deleted
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC falls silent
    When the RBC transmits packet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Then for 9 s the train does not send the RBC an MA request
    And within 1.5 s the train sends the RBC an MA request (Q_MARQSTREASON = 8)

  @srs:3.8.2.6 @srs:A.3.1/TCYCRQSTD
  Scenario: With no parameters a request is repeated every 60 s
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects level 1
    And the driver selects level 2
    And the driver selects Override
    When the driver selects Start
    Then the train sends the RBC an MA request
    And 60 s after the last message from the train the train sends the RBC an MA request

  @srs:3.8.2.7.1 @srs:3.8.2.7.2 @srs:3.8.2.8.e @srs:4.8.3/note-9 @srs:4.8.3/taf-up-to-level-2-3.balise
  Scenario: A balise reports the track free up to the level 2 border
    # NID_LTRBG = 16367636 is group 20 of country 999.
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G14" sends packet 90 (NID_BG = 20)
    And balise group "G16" sends packet 41 (D_LEVELTR = 400 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And balise group "G18" sends packet 90 (NID_BG = 20)
    And the RBC from now on sends only what the test gives it
    And train 5310 runs at 40 km/h at km 1.18, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the train has a session with the RBC
    And until the train is at km 1.79, the train does not send the RBC an MA request
    When the train passes balise group "G18"
    Then the train sends the RBC an MA request (Q_MARQSTREASON = 16; packet 9; NID_LTRBG = 16367636)

  Scenario Outline: A proposal to shorten the MA to <distance> from the group at km 1.4
    Given train 5310 runs at 40 km/h at km 1.45, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 15 (L_ENDSECTION = <distance>)
    And the RBC transmits message 9
    Then the train sends the RBC <answer>
    And the DMI shows an MA that ends at km <place>

    @srs:3.8.6.1 @srs:3.8.6.1.b @srs:3.8.6.1.c @srs:4.8.4/ma-shortening
    Examples:
      | distance | answer                        | place |
      | 500 m    | its consent to shorten the MA | 1.9   |
      | 250 m    | its refusal to shorten the MA | 3.5   |

  @srs:3.8.2.3.b @srs:3.8.2.8.c
  Scenario: Each MA whose LOA speed is about to time out brings a request of its own
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 57 (T_MAR = 255; T_TIMEOUTRQST = 30 s; T_CYCRQST = 255)
    And the RBC transmits packet 15 (V_LOA = 60 km/h; T_LOA = 38 s; L_ENDSECTION = 2000 m)
    Then for 5 s the train does not send the RBC an MA request
    And within 5 s the train sends the RBC an MA request (Q_MARQSTREASON = 4)
    When the RBC transmits packet 15 (V_LOA = 60 km/h; T_LOA = 38 s; L_ENDSECTION = 2000 m)
    Then for 5 s the train does not send the RBC an MA request
    And within 5 s the train sends the RBC an MA request (Q_MARQSTREASON = 4)

  @srs:3.8.2.3.a @srs:3.8.2.8.b @srs:3.8.2.4
  Scenario: Near the pre-indication location the train asks once for each new end of its MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 57 (T_MAR = 10 s; T_TIMEOUTRQST = 1023; T_CYCRQST = 255)
    And the RBC transmits packet 15 (L_ENDSECTION = 1500 m)
    Then the train sends the RBC an MA request (Q_MARQSTREASON = 2)
    And for 5 s the train does not send the RBC an MA request
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1700 m)
    Then the train sends the RBC an MA request (Q_MARQSTREASON = 2)
    And for 5 s the train does not send the RBC an MA request

  @srs:3.8.2.4 @srs:3.8.2.7.3 @srs:A.3.4.1.2.c @srs:A.3.4/ssp.a
  Scenario: The request for a deleted track description is repeated until an MA comes with a new one
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    And the RBC transmits packet 15 (L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 5 s; D_SECTIONTIMERSTOPLOC = 100 m)
    Then within 8 s the train sends the RBC an MA request (Q_MARQSTREASON = 8)
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km 1.5
    And within 10 s the train sends the RBC an MA request (Q_MARQSTREASON = 8)
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows an MA that ends at km 2.0
    When 1 s go by
    Then for 12 s the train does not send the RBC an MA request

  @srs:3.8.2.7.3
  Scenario Outline: No request follows a time-out that deletes no track description
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.25, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = <distance> m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = <distance> m; V_STATIC = end; Q_FRONT = 1)
    And <order>
    Then within 8 s the DMI shows the target speed 0 km/h
    And for 8 s the train does not send the RBC an MA request

    Examples:
      | distance | order                                                                                            |
      | 500      | the RBC transmits packet 15 (V_LOA = 60 km/h; T_LOA = 4 s; L_ENDSECTION = 500 m)                 |
      | 80       | the RBC transmits packet 15 (L_ENDSECTION = 80 m; T_ENDTIMER = 100 s; D_ENDTIMERSTARTLOC = 80 m) |

  @srs:3.8.2.7.3
  Scenario: In level 1 a deleted track description brings no request, though there is a session
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And the RBC from now on sends only what the test gives it
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_SECTION = 500 m; L_ENDSECTION = 500 m; T_SECTIONTIMER = 10 s; D_SECTIONTIMERSTOPLOC = 100 m)
    And train 5310 stands at km 1.39, in level 1, in mode FS
    Then within 15 s the train has a session with the RBC
    When the train is moved to km 1.42
    Then within 15 s the DMI shows an MA that ends at km 1.9
    And for 4 s the train does not send the RBC an MA request

  @srs:3.8.2.4 @srs:4.4.11.1.6
  Scenario: An SR authorisation ends the requests that follow Start
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    And 2 s go by
    And the driver selects Override
    Then the DMI shows the Override active symbol
    When the driver selects Start
    Then the train sends the RBC an MA request (Q_MARQSTREASON = 1)
    And within 10 s the train sends the RBC an MA request (Q_MARQSTREASON = 1)
    When the RBC transmits message 2 (D_SR = 500 m)
    Then the DMI shows mode SR
    When 1 s go by
    Then for 12 s the train does not send the RBC an MA request

  Scenario Outline: The requests that follow Start also end with a change of mode or level
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    And 2 s go by
    And the driver selects Override
    Then the DMI shows the Override active symbol
    When the driver selects Start
    Then the train sends the RBC an MA request
    When <event>
    Then for 12 s the train does not send the RBC an MA request

    Examples:
      | event                                     |
      | the driver selects level 3                |
      | the RBC transmits message 16 (NID_EM = 1) |

  @srs:3.8.2.4 @srs:3.8.2.7.1
  Scenario: An MA that has to wait for the border ends the requests for a free track
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And the RBC from now on sends only what the test gives it
    And balise group "G14" sends packet 41 (D_LEVELTR = 500 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And balise group "G16" sends packet 90 (NID_BG = 20)
    And train 5310 stands at km 1.58, in level 1, in mode FS
    Then within 15 s the train has a session with the RBC
    When the RBC transmits packet 57 (T_MAR = 255; T_TIMEOUTRQST = 1023; T_CYCRQST = 8 s)
    And the train is moved to km 1.62
    Then the train sends the RBC an MA request (Q_MARQSTREASON = 16)
    And within 10 s the train sends the RBC an MA request (Q_MARQSTREASON = 16)
    When the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows level 1 and mode FS
    When 1 s go by
    Then for 12 s the train does not send the RBC an MA request

  @srs:3.8.6.1.b @srs:5.9.3.5
  Scenario Outline: The start of an OS area in a proposed MA counts as its EOA: <D_MAMODE> m beyond km 1.4
    Given train 5310 runs at 40 km/h at km 1.45, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = <D_MAMODE> m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And the RBC prepares packet 15 (L_ENDSECTION = 1500 m)
    And the RBC transmits message 9
    Then <result>

    Examples:
      | D_MAMODE | result                                                |
      | 230      | the train sends the RBC its refusal to shorten the MA |
      | 600      | the train sends the RBC its consent to shorten the MA |

  @srs:3.8.6.1.b @srs:3.12.4.5
  Scenario: An OS area that the max safe front end has entered is no EOA in a proposed MA
    Given the place of balise group "G12" is given to within 60 m
    And train 5310 stands at km 1.25, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 20 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 300 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And the RBC prepares packet 15 (L_ENDSECTION = 1500 m)
    And the RBC transmits message 9
    Then the train sends the RBC its consent to shorten the MA
    And the DMI shows mode OS

  @srs:3.8.6.2 @srs:A.3.4.1.2.f
  Scenario: Once the train has agreed, the signal shows stop and the description beyond it is deleted
    Given the signaller sets the route from signal "B"
    And train 5310 stands at km 1.1, in level 2, in mode FS
    When the signaller asks train 5310 to give up its MA beyond signal "B"
    Then the train sends the RBC its consent to shorten the MA
    And the DMI shows an MA that ends at km 3.5
    And signal "B" shows S1 Stop
    When the RBC from now on sends only what the test gives it
    And the RBC transmits packet 15 (L_ENDSECTION = 3000 m)
    Then the DMI shows an MA that ends at km 3.5
