@card:srs/3.4.4
Feature: 3.4.4 Linking
  The on-board expects the announced balise groups one by one, each in its window, and reacts when a group is not there.
  Group G14 sends a text, so the DMI shows whether its message was accepted.

  Background:
    Given the test takes place on line "LAB"
    And balise group "G14" sends packet 72 (Q_DIR = 2; T_TEXTDISPLAY = 60 s; X_TEXT = "G14")

  # G14 lies 200 m beyond G12. The window there reaches some 12 m either way: 5 m of Q_LOCACC and 7 m of confidence interval.
  @srs:3.4.4.4.3 @srs:3.4.4.4.3.1 @srs:3.4.4.4.6.a @srs:3.6.3.2.6.a @srs:3.6.3.2.6.b
  Scenario Outline: A group just inside its window is accepted
    Given the test relies on how the reference on-board sets its confidence interval
    And balise group "G12" sends packet 5:
      | D_LINK   | NID_BG | Q_LINKORIENTATION | Q_LINKREACTION | Q_LOCACC |
      | <D_LINK> | 14     | 1                 | 0              | 5 m      |
      | 200 m    | 16     | 1                 | 0              | 5 m      |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows the text "G14"
    And until the train is at km 1.65, no brake is commanded

    Examples:
      | D_LINK |
      | 191 m  |
      | 211 m  |

  @srs:3.16.1.1.c @srs:3.16.2.3.1 @srs:3.16.2.3.1.1
  Scenario Outline: A group just outside its window is rejected and brings the linking reaction
    Given the test relies on how the reference on-board sets its confidence interval
    And balise group "G12" sends packet 5:
      | D_LINK   | NID_BG | Q_LINKORIENTATION | Q_LINKREACTION   | Q_LOCACC |
      | <D_LINK> | 14     | 1                 | <Q_LINKREACTION> | 5 m      |
      | 200 m    | 16     | 1                 | 2                | 50 m     |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows mode <mode>
    And the service brake is <state>
    And the DMI does not show the text "G14"

    @srs:3.16.2.3.1.a
    Examples: The group lies in rear of the window
      | D_LINK | Q_LINKREACTION | mode | state     |
      | 217 m  | 0              | TR   | released  |
      | 217 m  | 1              | FS   | commanded |
      | 217 m  | 2              | FS   | released  |

    Examples: The group lies beyond the window
      | D_LINK | Q_LINKREACTION | mode | state     |
      | 185 m  | 1              | FS   | commanded |

  @srs:3.4.4.4.5 @srs:3.4.4.4.6 @srs:3.4.4.4.6.b @srs:3.4.4.4.6.1 @srs:3.16.2.3.1.c
  Scenario: The group announced next is found in the window of the expected one
    Given balise group "G12" sends packet 5:
      | D_LINK | NID_BG | Q_LINKORIENTATION | Q_LINKREACTION | Q_LOCACC |
      | 195 m  | 77     | 1                 | 1              | 60 m     |
      | 5 m    | 14     | 1                 | 0              | 5 m      |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the service brake is commanded
    And the DMI shows mode FS
    And the DMI shows the text "G14"

  @srs:3.16.2.3.2
  Scenario: A group passed in the unexpected direction trips the train, though it has no linking reaction
    Given balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 14; Q_LINKORIENTATION = 0; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows mode TR
    And the DMI does not show the text "G14"

  @srs:3.4.4.4.2 @srs:3.7.3.1.m @srs:3.16.2.4.3
  Scenario Outline: A group marked as linked that the new linking leaves out is ignored
    Given balise group "G12" sends packet 5 (D_LINK = 400 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise 2 of group "G14" <state>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI does not show the text "G14"
    And until the train is at km 1.45, no brake is commanded

    Examples:
      | state                        |
      | is in order                  |
      | sends an unreadable telegram |

  @srs:3.4.4.4.2
  Scenario: An unlinked group is accepted unannounced
    Given balise group "G14" is unlinked
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows the text "G14"

  @srs:3.4.4.2.1.1 @srs:3.4.4.4.1
  Scenario: Beyond the window of the last announced group, every group is accepted
    Given balise group "G12" sends packet 5 (D_LINK = 150 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows the text "G14"

  @srs:3.16.2.7.1.1
  Scenario: Two groups missed in a row bring the brake, though neither has a linking reaction
    Given balise group "G12" has the linking reaction: none
    And balise group "G14" has the linking reaction: none
    And balise group "G12" is missing from the track
    And balise group "G14" is missing from the track
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.42, no brake is commanded
    And before the train is at km 1.435, the service brake is commanded
    And the DMI shows the system message: balise read error
    When the train comes to a stand
    Then the DMI shows the permitted speed 0 km/h

  @srs:3.4.4.2.1.a
  Scenario: A linked group lies in the country of the group before it, unless it names its own
    Given balise group "G14" belongs to country 998
    And balise group "G16" belongs to country 998
    And balise group "G12" sends packet 5 (D_LINK = 200 m; NID_C = 998; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.66, the DMI shows mode FS
    And the DMI shows the text "G14"

  @srs:3.4.4.4.6.1
  Scenario: After a group that came early, the one after it is expected
    Given balise group "G12" sends packet 5 (D_LINK = 195 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 60 m; D_LINK = 5 m; NID_BG = 14; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m; D_LINK = 200 m; NID_BG = 16; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.66, the DMI shows mode FS
    And the DMI shows the text "G14"

  @srs:3.16.2.3.2 @srs:3.16.4.1 @srs:3.20.1.2
  Scenario: A group passed in the unexpected direction is recorded and reported as a linking error
    Given train 5310 stands at km 1.19, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 5 (D_LINK = 200 m; NID_BG = 12; Q_LINKORIENTATION = 0; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And the train is moved to km 1.22
    Then the JRU records a balise group error (NID_ERRORBG = 12; M_ERROR = 0)
    And the train sends the RBC an error report (M_ERROR = 0)

  @srs:3.4.4.4.2
  Scenario: Repositioning information does not let a group take the place of one that is announced by name
    Given balise group "G12" sends packet 5 (D_LINK = 200 m; NID_BG = 77; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m; D_LINK = 900 m; NID_BG = 78; Q_LINKORIENTATION = 1; Q_LINKREACTION = 2; Q_LOCACC = 5 m)
    And balise group "G14" sends packet 16 (L_SECTION = 700 m)
    And balise group "G14" sends packet 72 (X_TEXT = "G14")
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI does not show the text "G14"

  @srs:3.16.2.7.1.1
  Scenario: Two missed groups with one found between them bring no brake
    Given balise group "G12" has the linking reaction: none
    And balise group "G16" has the linking reaction: none
    And balise group "G12" is missing from the track
    And balise group "G16" is missing from the track
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.65, no brake is commanded
