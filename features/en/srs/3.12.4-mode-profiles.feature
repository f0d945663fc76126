@card:srs/3.12.4
Feature: 3.12.4 Mode profiles
  An MA may bring areas of the modes OS, LS and SH, and for SH a list of the balise groups that may be passed.
  M_MAMODE is 0 for OS, 1 for SH and 2 for LS.

  Background:
    Given the test takes place on line "LAB"

  @srs:4.4.8.1.8 @srs:4.4.8.1.1.b @srs:4.6.3/52
  Scenario: The list of balise groups that comes with the MA limits the shunting area
    Given balise group "G14" lies at km 1.25
    And train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 190 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    And the RBC prepares packet 49 (NID_BG = 12)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    And the driver acknowledges mode SH
    And the train is moved to km 1.23
    Then the DMI shows mode SH
    When the train is moved to km 1.27
    Then the DMI shows mode TR
    And the DMI shows the system message: SH stop order

  @srs:3.12.4.4
  Scenario: A new shunting profile with no list deletes the list of the one before
    Given train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 400 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 50 m; Q_MAMODE = 0)
    And the RBC prepares packet 49 (NID_BG = 16)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    And the RBC prepares packet 80 (D_MAMODE = 190 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 1000 m)
    And the driver acknowledges mode SH
    And the train is moved to km 1.23
    Then the DMI shows mode SH

  @srs:5.6.2.2/A050
  Scenario: Shunting that the driver selects is not limited by the list of an area further on
    Given balise group "G14" lies at km 1.25
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 400 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 50 m; Q_MAMODE = 0)
    And balise group "G12" sends packet 49 (NID_BG = 18)
    And train 5310 stands at km 1.22, in level 1, in mode FS
    When the driver selects Shunting
    Then the DMI shows mode SH
    When the train is moved to km 1.27
    Then the DMI shows mode SH

  @srs:A.3.4/note-9 @srs:A.3.4/sh-balises.e
  Scenario: In mode SH the list outlasts the brake for a faulty group
    Given balise group "G14" lies at km 1.25
    And balise group "G16" lies at km 1.3
    And balise 2 of group "G14" sends an unreadable telegram
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 30 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 30 m; Q_MAMODE = 0)
    And balise group "G12" sends packet 49 (NID_BG = 14)
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.21
    And the driver acknowledges mode SH
    And the train is moved to km 1.28
    Then the DMI shows the system message: balise read error
    And the DMI shows mode SH
    When the train is moved to km 1.32
    Then the DMI shows mode TR

  @srs:3.12.4.3
  Scenario: A new MA with no profile deletes the area ahead, and the request for it
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI asks to acknowledge mode OS
    And the DMI shows the distance to a target at km 1.3
    When the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI shows the permitted speed 120 km/h
    When 1 s go by
    Then the DMI asks for no acknowledgement

  @srs:3.12.4.3 @srs:5.19.3.2
  Scenario: The request for an area of another mode replaces the one before
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI asks to acknowledge mode OS
    When the RBC prepares packet 80 (D_MAMODE = 300 m; M_MAMODE = 2; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI asks to acknowledge mode LS
    When the driver acknowledges mode LS
    Then the DMI shows mode LS
    When 1 s go by
    Then for 3 s the DMI asks for no acknowledgement

  @srs:3.12.4.3 @srs:4.6.3/31
  Scenario: A new MA with no profile ends the mode of the area that the train is in
    Given from km 1.0 to km 3.0 lies an area of mode OS
    And train 5310 stands at km 1.1, in level 2, in mode OS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    Then the DMI shows mode FS

  @srs:5.9.3.4
  Scenario: A repeated profile does not take back the request, though the train has gained speed
    Given balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 2000 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 700 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 700 m; Q_MAMODE = 0)
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1800 m)
    And balise group "G14" sends packet 80 (D_MAMODE = 500 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 700 m; Q_MAMODE = 0)
    And train 5310 runs at 25 km/h at km 1.18, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI asks to acknowledge mode OS
    When the driver brings the speed to 35 km/h
    And the train passes balise group "G14"
    Then for 3 s the DMI asks to acknowledge mode OS

  @srs:3.12.4.3.1
  Scenario: Infill with no profile ends the current area at the group of the signal
    Given from km 1.0 to km 3.0 lies an area of mode LS
    And balise group "G12" sends packet 136 (NID_BG = 14)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode LS
    Then until the train is at km 1.395, the DMI shows mode LS
    And before the train is at km 1.42, the DMI shows mode FS

  @srs:4.10/mode-profile
  Scenario: A trip deletes the profile, and the request for it
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI asks to acknowledge mode OS
    When the RBC transmits message 16 (NID_EM = 1)
    And the driver acknowledges mode TR
    Then the DMI shows mode PT
    When 1 s go by
    Then for 3 s the DMI asks for no acknowledgement

  @srs:A.3.4/mode-profile.a @srs:A.3.4/note-7
  Scenario Outline: A conditional stop deletes an area that begins beyond it, but not one that begins at it: <D_EMERGENCYSTOP> m
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC prepares packet 80 (D_MAMODE = 300 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 300 m; Q_MAMODE = 0)
    And the RBC transmits packet 15 (L_ENDSECTION = 2500 m)
    Then the DMI asks to acknowledge mode OS
    When the RBC transmits message 15 (NID_EM = 1; D_EMERGENCYSTOP = <D_EMERGENCYSTOP> m)
    Then the DMI shows the system message: emergency stop
    When 1 s go by
    Then <result>

    Examples:
      | D_EMERGENCYSTOP | result                              |
      | 290             | the DMI asks for no acknowledgement |
      | 300             | the DMI asks to acknowledge mode OS |
