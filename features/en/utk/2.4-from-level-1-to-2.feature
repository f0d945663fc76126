@card:utk/2.4 @srs:5.10.3.1.3 @srs:5.10.3.1.5 @srs:5.10.4.4/from-L1 @srs:3.5.6.5 @srs:3.5.3.4.b @srs:5.10.1.3
@finding:F73 @finding:F75
Feature: 2.4 From a level 1 area into a level 2 area
  The train stays in Full Supervision, and the driver acknowledges nothing.

  Scenario: A level transition in Full Supervision
    Given the test takes place on line "L1-L2"
    And train 5310 runs at the line speed (at most 80 km/h) 150 m before balise group "NR", in level 1, in mode FS

    * step 1: passing the group of the GSM-R area
    When the train passes balise group "NR"
    Then the on-board asks to register with the GSM-R network [F73]
    And also until the train is 10 m before balise group "RE", the train has no session with the RBC

    * step 2: passing the group that orders a session
    When the train passes balise group "RE"
    Then the JRU records a balise telegram (group "RE"; national values) [F73]
    And the train has a session with the RBC
    And the train sends the RBC its Train Data
    And also the RBC sends the train an acknowledgement of the Train Data
    And the RBC sends the train position report parameters (to be acknowledged)
    And the train sends the RBC an acknowledgement [F73]
    And also the DMI shows level 1 and mode FS
    And also the panel of the RBC shows train 5310 with no MA

    * step 3: passing the entry group
    When the train passes balise group "Z2"
    Then also the DMI announces level 2 [F75]
    And before the train is 20 m before balise group "DO2", the RBC sends the train an MA [F75]
    And also until the train is 10 m before balise group "DO2", the DMI shows level 1 and mode FS
    And signal "46" shows a proceed aspect
    When the train passes balise group "DO2"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the train sends the RBC a position report (level 2; mode FS)
    And the train does not send the RBC its Train Data [F75]
    And also the panel of the RBC shows train 5310 with an MA

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And also in the whole test the DMI asks for no acknowledgement
    And also in the whole test no brake is commanded
