@card:utk/1.1 @srs:4.6.2/SB-SR @srs:4.6.2/SR-FS @srs:5.4.3.2/S24 @finding:F60
Feature: 1.1 Starting a vehicle up in a level 1 area
  The train starts in Staff Responsible, and gets its MA at the first signal.

  Scenario: From Stand By to Full Supervision
    Given the test takes place on line "L1"
    And train 5310 stands 400 m before signal "C", in level 1, in mode SB

    * step 1: starting the mission
    When the driver selects Start
    Then also the DMI asks to acknowledge mode SR [F60]
    And also the DMI shows level 1 and mode SB
    When the driver acknowledges mode SR [F60]
    Then the DMI shows level 1 and mode SR

    * step 2: the train starts
    When the signaller sets the route from signal "C"
    And the driver brings the speed to 40 km/h
    Then the on-board supervises the permitted speed 40 km/h
    And until the train is 10 m before balise group "C", the DMI shows level 1 and mode SR

    * step 3: passing a signal at proceed
    Then signal "C" shows a proceed aspect
    When the train passes balise group "C"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the DMI shows an MA that ends at the end of the last MA received

    * end conditions
    Then also for 10 s the DMI shows level 1 and mode FS
    And also in the whole test no brake is commanded
