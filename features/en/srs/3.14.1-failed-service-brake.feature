@card:srs/3.14.1
Feature: 3.14.1 A service brake that fails to apply
  The emergency brake stands in for it. Here a text that is not acknowledged in time commands the service brake.

  Background:
    Given the test takes place on line "LAB"
    And train 5310 runs at 80 km/h at km 2.05, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it

  @srs:3.14.1.2
  Scenario: The emergency brake follows a service brake command that has no effect
    Given the service brake stops responding to ETCS
    And for 6 s no brake is commanded
    When the RBC transmits packet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Then within 5 s the service brake is commanded
    And within 15 s the emergency brake is commanded
    And until the train stands, the emergency brake is commanded

  @srs:3.14.1.2
  Scenario: A service brake that applies is left to stop the train
    Given the vehicle reports its brake pressure
    When the RBC transmits packet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Then within 5 s the service brake is commanded
    And until the train stands, the service brake is commanded
    And in the whole test the emergency brake is not commanded

  Scenario: The emergency brake comes after 4 s, and stays at a stand until the command ends
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And the service brake stops responding to ETCS
    When the RBC transmits packet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    Then within 5 s the service brake is commanded
    And for 3.7 s the emergency brake is not commanded
    And within 0.5 s the emergency brake is commanded
    When the train comes to a stand
    Then for 10 s the emergency brake is commanded
    When the driver acknowledges the text
    Then the emergency brake is released

  Scenario: The emergency brake outlasts the command until the train stands
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And the service brake stops responding to ETCS
    And the RBC transmits packet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "Test")
    And within 8 s the emergency brake is commanded
    When the driver acknowledges the text
    Then the service brake is released
    And until the train stands, the emergency brake is commanded
    And the emergency brake is released

  Scenario: Two short commands do not add up to a failure
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And the service brake stops responding to ETCS
    When the RBC transmits packet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "1")
    Then within 5 s the service brake is commanded
    And for 2.5 s the service brake is commanded
    When the driver acknowledges the text
    And the RBC transmits packet 72 (T_TEXTDISPLAY = 1 s; Q_TEXTCONFIRM = 2; Q_CONFTEXTDISPLAY = 0; X_TEXT = "2")
    Then within 5 s the service brake is commanded
    And for 2.5 s the service brake is commanded
    When the driver acknowledges the text
    Then in the whole test the emergency brake is not commanded
