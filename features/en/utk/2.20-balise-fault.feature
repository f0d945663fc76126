@card:utk/2.20 @srs:3.16.2.3.1.b @srs:3.16.2.6.1 @srs:3.16.2.6.2 @srs:3.14.1.6 @srs:3.8.2.7.3 @srs:3.16.4.1
@finding:F32 @finding:F87
Feature: 2.20 Balise fault in level 2
  The train does not find an announced group. It stops, reports the error, and asks for a new MA.

  Scenario: An expected group is missing
    Given the test takes place on line "L2"
    And balise group "T" is missing from the track
    And train 5310 runs at the line speed (at most 80 km/h) 200 m before balise group "92", in level 2, in mode FS

    * step 1: passing a balise group
    When the train passes balise group "92"
    Then the JRU records a balise telegram (group "92")
    And the train sends the RBC a position report (LRBG "92")

    * step 2: the next group is not there
    Then also until the train is at balise group "T", no brake is commanded
    And before the train is 100 m beyond balise group "T", the service brake is commanded
    And the DMI shows the system message: balise read error [F32]
    And the train sends the RBC an error report (linking error)
    And the panel of the RBC shows an alarm for a balise error [F32]
    And the DMI shows an MA that ends at the end of the last MA received
    And the DMI shows level 2 and mode FS

    * step 3: the train stops
    When the train comes to a stand
    Then also the service brake is released
    And the JRU records the speed monitoring (permitted speed 0 km/h)
    And the train sends the RBC a position report (standstill)
    And the train sends the RBC an MA request (standstill)
    And the RBC sends the train an MA (linking; gradient profile; speed profile)
    And the DMI shows an MA that ends at the end of the last MA received

    * end conditions
    Then also the DMI shows level 2 and mode FS
    And also in the whole test the emergency brake is not commanded
