@card:utk/1.3.2 @srs:5.10.1.3 @srs:5.10.4.2 @srs:3.12.3.4.7 @srs:4.6.2/FS-UN @finding:F63
Feature: 1.3.2 Exit from a level 1 area with no acknowledgement by the driver
  An unacknowledged level transition applies the service brake only.
  The emergency brake that the card expects comes from an unacknowledged text of the exit group.

  Scenario: The driver acknowledges nothing
    Given the test takes place on line "L1"
    And balise group "PWY" sends the text "Koniec ETCS" to be acknowledged on pain of the emergency brake, for 25 s
    And the vehicle has no SHP
    And train 5310 runs at the line speed (at most 100 km/h) 200 m before balise group "ZWY", in level 1, in mode FS

    * step 1: passing the group that announces the exit
    When the train passes balise group "ZWY"
    Then the DMI announces level 0
    And also until the train is 100 m before the acknowledgement area of border "WY", the DMI asks for no acknowledgement
    And the DMI shows level 1 and mode FS

    * step 2: passing the exit group
    When the train passes balise group "PWY"
    Then before the train is 50 m before balise group "WY", the DMI asks to acknowledge the transition to level 0
    And also the JRU records a balise telegram (group "PWY"; text "Koniec ETCS")

    * step 3: no acknowledgement in the time allowed
    When the train passes balise group "WY"
    Then also the DMI shows level 0 and mode UN
    And also 5 s after the level change the service brake is commanded [F63]
    And also the DMI asks to acknowledge the transition to level 0
    And 25 s after the text appeared the emergency brake is commanded [F63]

    * end conditions
    When the train comes to a stand
    Then also the DMI shows level 0 and mode UN
    And also the emergency brake is commanded
