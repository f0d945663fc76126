@card:utk/1.11.2 @srs:3.16.2.4.1.a @srs:3.16.2.6.1 @srs:3.16.2.6.2 @srs:3.14.1.6 @finding:F71
Feature: 1.11.2 Balise fault on the open line, running against the nominal direction
  A group for the opposite direction does not trip the train.
  The message about its fault, however, comes only together with the service brake.

  Scenario: One balise at a signal for the opposite direction is silent
    Given the test takes place on line "L1"
    And balise 2 of group "89N" is silent
    And train 5310 runs at 60 km/h 300 m before balise group "89N", in level 1, in mode FS

    * step 1: passing the faulty balise group
    Then also the DMI does not show the system message: balise read error
    When the train passes balise group "89N"
    Then the DMI shows the system message: balise read error
    And also the JRU records a balise group error
    And also the service brake is commanded [F71]
    And also the DMI shows level 1 and mode FS

    * end conditions
    When the train comes to a stand
    Then also the DMI shows level 1 and mode FS
    And also the service brake is released
    And also the DMI shows the permitted speed 0 km/h
    And also in the whole test the emergency brake is not commanded
