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
