@card:srs/5.11
Feature: 5.11 Train trip and Post Trip
  After a trip the train may only move backwards, and goes on only with the consent of the RBC.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.14.1.3 @srs:4.4.14.1.1 @srs:4.7.2/in-ack-train-trip @srs:5.11.2.2/S050.2 @srs:5.11.2.2/S060.1 @srs:5.11.2.2/A030.1
  @srs:5.11.2.2/A105 @srs:5.11.2.2/A115.1 @srs:5.11.2.2/D130.1 @srs:5.11.2.2/S130 @srs:4.6.3/20
  Scenario: The acknowledgement waits for standstill, and Start for the revocation
    Given train 5310 runs at 40 km/h at km 1.25, in level 2, in mode FS
    When the signaller orders an emergency stop of train 5310
    Then the train sends the RBC message 136 (mode TR)
    And for 4 s the DMI asks for no acknowledgement
    When the train comes to a stand
    Then the DMI asks to acknowledge mode TR
    And for 3 s the emergency brake is commanded
    When the driver acknowledges mode TR
    Then the DMI shows mode PT
    And the emergency brake is released
    And the train sends the RBC a position report (mode PT)
    And for 5 s the DMI does not offer Start
    When the signaller revokes the emergency stop of train 5310
    Then the DMI offers Start

  @srs:4.4.14.1.3 @srs:4.4.14.1.3.2 @srs:3.14.1.7.4 @srs:A.3.2/D_NVPOTRP @srs:4.7.2/in-ack-post-trip-distance-exceeded
  Scenario: In mode PT the train may move 200 m backwards
    Given balise group "A" sends no packet 3
    And train 5310 stands at km 0.975, in level 1, in mode SR
    And the train is moved to km 1.02
    And the driver acknowledges mode TR
    And the DMI shows mode PT
    When the driver puts the direction controller to reverse
    And the train is moved 198 m backwards
    Then the DMI shows mode PT
    And no brake is commanded
    When the train is moved 2 m backwards
    Then the service brake is commanded
    When the driver acknowledges the brake release
    Then the service brake is released
    When the train is moved 0.5 m backwards
    Then the service brake is commanded

  @srs:4.4.14.1.3.1 @srs:4.4.14.1.6 @srs:4.6.3/8 @srs:4.7.2/in-ack-staff-resp-mode @srs:5.11.2.2/S140.2 @srs:5.11.2.2/S160.1
  @srs:5.11.2.2/S160.2
  Scenario: In level 1 the train goes forwards again only in mode SR
    Given train 5310 stands at km 0.975, in level 1, in mode SR
    And the train is moved to km 1.02
    And the driver acknowledges mode TR
    When the train is moved 2.2 m forwards
    Then the brake is commanded
    When the driver acknowledges the brake release
    And the driver selects Start
    Then the DMI asks to acknowledge mode SR
    And the DMI shows mode PT
    When the driver acknowledges mode SR
    And the train is moved 10 m forwards
    Then the DMI shows mode SR
    And no brake is commanded

  @srs:4.6.2/PT-FS @srs:4.8.4/note-1 @srs:4.8.4/recognition-of-exit-from-trip-mode @srs:5.11.2.2/S120.1 @srs:5.11.2.2/S140.3
  @srs:5.11.2.2/S150.1
  @srs:5.11.2.2/S150.4
  Scenario: An MA counts only after the exit from TR has been recognised
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 15 (L_ENDSECTION = 110 m)
    And the train is moved to km 1.15
    And the driver acknowledges mode TR
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode PT
    And the DMI does not offer Start
    When the RBC transmits message 6
    And the driver selects Start
    Then the train sends the RBC an MA request
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI shows mode FS

  Scenario Outline: From mode PT to mode <mode> on acknowledgement
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the signaller orders an emergency stop of train 5310
    And the driver acknowledges mode TR
    And 2 s go by
    And the RBC from now on sends only what the test gives it
    And the signaller revokes the emergency stop of train 5310
    And the driver selects Start
    When the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC prepares packet 80 (D_MAMODE = 0 m; M_MAMODE = <status>; V_MAMODE = 30 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    Then the DMI asks to acknowledge mode <mode>
    And the DMI shows mode PT
    When the driver acknowledges mode <mode>
    Then the DMI shows mode <mode>

    @srs:4.6.2/PT-LS @srs:4.6.2/PT-OS @srs:4.6.3/15 @srs:5.11.2.2/S150.3 @srs:5.11.2.2/S170.1 @srs:5.11.2.2/S170.2
    Examples:
      | mode | status |
      | OS   | 0      |
      | LS   | 2      |

  @srs:5.11.4.1.1 @srs:5.11.2.2/S120.1
  Scenario: The recognition of the exit from TR ends the repeated reports
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    Then the train sends the RBC a position report (mode PT)
    When the RBC transmits message 6
    Then for 20 s the train does not send the RBC a position report

  Scenario: So does leaving mode PT
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    And the driver selects Override
    Then the DMI shows the Override active symbol
    And the train sends the RBC a position report (mode SR)
    When 3 s go by
    Then for 20 s the train does not send the RBC a position report

  @srs:5.11.2.2/S120.1 @srs:4.8.4/note-1
  Scenario: A second trip needs a recognition of its own
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    And the RBC transmits message 6
    And the RBC transmits message 18 (NID_EM = 1)
    And 2 s go by
    And the driver selects Start
    And the RBC transmits message 2 (D_SR = 3 m)
    And the driver acknowledges mode SR
    And the train is moved 5 m forwards
    And the driver acknowledges mode TR
    Then the DMI shows mode PT
    And the DMI does not offer Start
    When the RBC transmits message 6
    Then the DMI offers Start

  @srs:5.11.4.1.1 @srs:5.11.4.1.2 @srs:5.11.4.2
  Scenario: The RBC does not recognise the exit from TR
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the RBC transmits packet 58 (T_CYCLOC = infinite; D_CYCLOC = infinite; M_LOC = 2)
    And the RBC transmits message 16 (NID_EM = 1)
    When the driver acknowledges mode TR
    Then the train sends the RBC a position report (mode PT)
    And 15 s after the mode change the train sends the RBC a position report (mode PT)
    And 30 s after the mode change the train sends the RBC a position report (mode PT)
    And 45 s after the mode change the train sends the RBC a position report (mode PT)
    And 60 s after the mode change the train sends the RBC the termination of the session
    When the driver selects Override
    Then the DMI shows mode SR
