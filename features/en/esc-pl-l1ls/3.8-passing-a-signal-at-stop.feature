@card:esc-pl-l1ls/3.8 @srs:4.6.2/LS-TR @srs:3.11.6.4 @srs:4.4.13.1.2 @srs:4.4.13.1.3 @srs:4.4.13.1.4 @finding:F45 @finding:F50
Feature: 3.8 Passing a station signal at S1 in mode LS
  The driver fails to stop at a signal at stop, so the system does it instead.

  Scenario: The train is tripped
    Given the test takes place on line "L1LS"
    And balise group "K" lies 3 m before signal "K"
    And train 5310 runs at 40 km/h 300 m before signal "K", in level 1, in mode LS
    And signal "K" shows S1 Stop

    * step 1: the front of the train passes the signal
    When the driver pays no heed to signals
    Then also until the train is 30 m before signal "K", no brake is commanded
    And until the train is at signal "K", the DMI shows level 1 and mode LS
    When the train passes balise group "K"
    Then the front of the train is past signal "K"
    And the DMI shows level 1 and mode TR [F50]
    And also the emergency brake is commanded
    And also the DMI shows the system message: unauthorised passing of EOA or LOA

    * end conditions
    When the train comes to a stand
    Then the DMI shows level 1 and mode TR
    And the DMI shows the train speed 0 km/h
    And also the DMI asks to acknowledge mode TR
    And also for 10 s the emergency brake is commanded
