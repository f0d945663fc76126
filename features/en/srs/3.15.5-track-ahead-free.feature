@card:srs/3.15.5
Feature: 3.15.5 Track ahead free
  The RBC asks the driver whether the track ahead is free; the question is shown only over a given stretch.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.15.5.2.a @srs:3.15.5.2.b @srs:3.15.5.5 @srs:4.4.12.1.5 @srs:4.7.2/out-track-ahead-free-request
  Scenario: An unanswered question goes with no consequence
    Given from km 1.0 to km 3.0 lies an area of mode OS
    And train 5310 stands at km 1.1, in level 2, in mode OS
    When the RBC transmits message 34 (D_TAFDISPLAY = 120 m; L_TAFDISPLAY = 40 m)
    And the train is moved to km 1.117
    Then the DMI shows no track ahead free symbol
    When the train is moved to km 1.122
    Then the DMI shows the track ahead free symbol
    When the train is moved to km 1.157
    Then the DMI shows the track ahead free symbol
    When the train is moved to km 1.162
    Then the DMI shows no track ahead free symbol
    And the DMI shows mode OS
    And in the whole test no brake is commanded
    And in the whole test the train does not send the RBC message 149

  @srs:3.15.5.1 @srs:3.15.5.3 @srs:3.15.5.4 @srs:3.15.5.6 @srs:4.4.19.1.5 @srs:4.7.2/in-track-ahead-free
  Scenario: A new question replaces the one before, and the answer goes to the RBC
    Given from km 1.0 to km 3.0 lies an area of mode LS
    And train 5310 stands at km 1.1, in level 2, in mode LS
    And the RBC transmits message 34 (D_TAFDISPLAY = 50 m; L_TAFDISPLAY = 200 m)
    And the DMI shows the track ahead free symbol
    When the RBC transmits message 34 (D_TAFDISPLAY = 120 m; L_TAFDISPLAY = 40 m)
    Then the DMI shows no track ahead free symbol
    When the train is moved to km 1.13
    And the driver selects Track ahead free
    Then the train sends the RBC message 149
    And the DMI shows no track ahead free symbol

  @srs:4.8.4/track-ahead-free-request @srs:4.4.11.1.9
  Scenario: The question is rejected in mode FS and accepted in mode SR
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits message 34 (D_TAFDISPLAY = 50 m; L_TAFDISPLAY = 200 m)
    And 1 s go by
    And the driver selects Override
    Then the DMI shows no track ahead free symbol
    When the RBC transmits message 34 (D_TAFDISPLAY = 50 m; L_TAFDISPLAY = 200 m)
    Then the DMI shows the track ahead free symbol
