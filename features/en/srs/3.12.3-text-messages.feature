@card:srs/3.12.3
Feature: 3.12.3 Text messages
  A text appears and ends by location, time, mode and level, and its acknowledgement may be reported to the RBC.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.12.3.4.1 @srs:3.12.3.4.2.a @srs:3.12.3.4.6
  Scenario: A text shows from a given place over a given length
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 72 (D_TEXTDISPLAY = 100 m; L_TEXTDISPLAY = 50 m; X_TEXT = "Roboty")
    Then until the train is at km 1.297, the DMI does not show the text "Roboty"
    And before the train is at km 1.302, the DMI shows the text "Roboty"
    And until the train is at km 1.347, the DMI shows the text "Roboty"
    And before the train is at km 1.352, the DMI does not show the text "Roboty"

  # M_MODETEXTDISPLAY 0 is mode FS, and 1 is mode OS.
  @srs:3.12.3.4.2.b @srs:3.12.3.4.3.c @srs:3.12.3.4.5
  Scenario: A text tied to a mode appears only once
    Given from km 1.27 to km 1.3 lies an area of mode OS
    And from km 1.37 to km 1.45 lies an area of mode OS
    And the area of mode OS can be acknowledged 30 m ahead
    And balise group "G12" sends packet 72 (M_MODETEXTDISPLAY = 1; T_TEXTDISPLAY = infinite; M_MODETEXTDISPLAY = 1; X_TEXT = "Roboty")
    And train 5310 runs at 20 km/h at km 1.15, in level 1, in mode FS
    When the train runs until it is at km 1.245
    Then the DMI does not show the text "Roboty"
    When the driver acknowledges mode OS
    Then the DMI shows the text "Roboty"
    And before the train is at km 1.32, the DMI shows mode FS
    And the DMI does not show the text "Roboty"
    When the train runs until it is at km 1.345
    And the driver acknowledges mode OS
    Then the DMI shows mode OS
    And the DMI does not show the text "Roboty"

  # M_LEVELTEXTDISPLAY 0 is level 0, and 2 is level 1.
  @srs:3.12.3.4.2.c @srs:3.12.3.4.3.d
  Scenario: One text ends with a level, and another begins with one
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 72 (T_TEXTDISPLAY = infinite; M_LEVELTEXTDISPLAY = 2; X_TEXT = "Poziom 1")
    And balise group "G12" sends packet 72 (M_LEVELTEXTDISPLAY = 0; T_TEXTDISPLAY = 60 s; X_TEXT = "Poziom 0")
    And balise group "G14" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    When the train passes balise group "G12"
    Then the DMI shows the text "Poziom 1"
    And the DMI does not show the text "Poziom 0"
    When the train passes balise group "G14"
    And the driver acknowledges the transition to level 0
    Then the DMI shows the text "Poziom 0"
    And the DMI does not show the text "Poziom 1"

  # The train is in mode FS at the group already, and 5 s are some 55 m of running.
  @srs:3.12.3.4.3.1 @srs:3.12.3.4.6
  Scenario Outline: One event is enough, or all are needed
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 72:
      | Q_TEXTDISPLAY   | D_TEXTDISPLAY | M_MODETEXTDISPLAY | L_TEXTDISPLAY | T_TEXTDISPLAY | X_TEXT   |
      | <Q_TEXTDISPLAY> | 50 m          | 0                 | 100 m         | 5 s           | "Roboty" |
    Then until the train is at km <absent>, the DMI does not show the text "Roboty"
    And before the train is at km <begun>, the DMI shows the text "Roboty"
    And until the train is at km <still>, the DMI shows the text "Roboty"
    And before the train is at km <over>, the DMI does not show the text "Roboty"

    Examples:
      | Q_TEXTDISPLAY | absent | begun | still | over  |
      | 0             | 1.2    | 1.212 | 1.26  | 1.27  |
      | 1             | 1.247  | 1.252 | 1.347 | 1.352 |

  @srs:3.12.3.4.4
  Scenario: A text whose end condition is met at once never appears
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 72 (D_TEXTDISPLAY = 0 m; L_TEXTDISPLAY = 95 m; X_TEXT = "Za nami")
    And the RBC transmits packet 72 (D_TEXTDISPLAY = 0 m; L_TEXTDISPLAY = 105 m; X_TEXT = "Przy nas")
    Then the DMI shows the text "Przy nas"
    And in the whole test the JRU does not record the start of a plain text (text "Za nami")

  @srs:3.12.3.4.3.2 @srs:3.12.3.4.3.2.b @srs:3.12.3.4.7.2
  Scenario: An acknowledged text stays until its end condition, if it was sent so
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 72 (T_TEXTDISPLAY = 10 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 1; X_TEXT = "Roboty")
    And the driver acknowledges the text
    Then the DMI shows the text "Roboty"
    And 10 s after the text appeared the DMI does not show the text "Roboty"
    And in the whole test no brake is commanded

  @srs:3.12.3.1.4
  Scenario: A fixed text is chosen by its number
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 76 (T_TEXTDISPLAY = 10 s; Q_TEXT = 0)
    Then the DMI shows the system message: level crossing not protected

  @srs:3.12.3.4.3.1 @srs:3.12.3.4.3.c @srs:3.12.3.4.3.d
  Scenario Outline: With all events needed, a text ends only once its time is up and both its mode and its level are left
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (Q_TEXTDISPLAY = 1; D_TEXTDISPLAY = 0 m; M_MODETEXTDISPLAY = 0; M_LEVELTEXTDISPLAY = 3; T_TEXTDISPLAY = 2 s; M_MODETEXTDISPLAY = 0; M_LEVELTEXTDISPLAY = 3; X_TEXT = "Roboty")
    Then for 4 s the DMI shows the text "Roboty"
    When <first>
    Then the DMI shows the text "Roboty"
    When <second>
    Then the DMI does not show the text "Roboty"

    Examples:
      | first                       | second                      |
      | the driver selects Override | the driver selects level 3  |
      | the driver selects level 3  | the driver selects Override |

  @srs:3.12.3.5.3
  Scenario: A text with another number is accepted beside one that is not yet acknowledged
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "7")
    And the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 8; NID_C = 999; NID_RBC = 1; X_TEXT = "8")
    And the driver acknowledges the text
    Then the train sends the RBC message 158 (NID_TEXTMESSAGE = 7)
    And within 4 s the DMI shows the text "8"
    When the driver acknowledges the text
    Then the train sends the RBC message 158 (NID_TEXTMESSAGE = 8)

  @srs:3.12.3.4.3.2.a
  Scenario: An acknowledgement ends a text before its end condition, if it was sent so
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (T_TEXTDISPLAY = 100 s; Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Then the DMI shows the text "Roboty"
    When the driver acknowledges the text
    Then the DMI does not show the text "Roboty"

  @srs:4.10/plain-text
  Scenario: A text that is deleted no longer asks for an acknowledgement
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Roboty")
    Then the DMI asks to acknowledge the text
    When the driver closes the desk
    Then the DMI is blank
    When the driver opens the desk
    Then the DMI shows mode SB
    And the DMI asks for no acknowledgement

  @srs:3.12.3.5.2 @srs:3.12.3.5.3
  Scenario: The acknowledgement goes to the RBC, and until then the text's number is taken
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "Pierwszy")
    And the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "Drugi")
    Then the DMI shows the text "Pierwszy"
    And the train does not send the RBC message 158
    When the driver acknowledges the text
    Then the train sends the RBC message 158 (NID_TEXTMESSAGE = 7)
    And for 3 s the DMI does not show the text "Drugi"
    When the RBC transmits packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; NID_TEXTMESSAGE = 7; NID_C = 999; NID_RBC = 1; X_TEXT = "Trzeci")
    Then the DMI shows the text "Trzeci"
