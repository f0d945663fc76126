@card:utk/1.5 @srs:3.11.6.4 @srs:4.6.2/FS-TR @srs:4.6.2/TR-PT @srs:4.6.2/PT-SR @srs:4.4.13.1.2 @srs:4.4.13.1.3 @srs:4.4.14.1.2
@srs:5.8.3.1.a @srs:4.4.13.1.4
@finding:F66 @finding:F67
Feature: 1.5 Passing the end of the movement authority
  In level 1 a train learns of a changed aspect only from the balise group at the signal.

  Scenario: The entry signal goes back to stop in front of the train
    Given the test takes place on line "L1"
    And the signaller sets the route from signal "A"
    And the signaller sets the route from signal "C"
    And train 5310 runs at the line speed (at most 80 km/h) 500 m before signal "A", in level 1, in mode FS
    And signal "A" shows a proceed aspect

    * step 1: the signal changes to stop
    When the driver pays no heed to signals
    And the signaller puts signal "A" to stop
    Then signal "A" shows S1 Stop
    And the DMI shows level 1 and mode FS
    And until the train is 100 m before balise group "A", no brake is commanded
    And until the train is 10 m before balise group "A", the DMI shows the permitted speed equal to the line speed

    * step 2: passing the signal's balise group
    When the train passes balise group "A"
    Then the DMI shows level 1 and mode TR
    And the emergency brake is commanded
    And also the DMI shows the system message: unauthorised passing of EOA or LOA

    * step 3: the driver acknowledges the trip
    When the train comes to a stand
    Then the DMI shows level 1 and mode TR
    And also the emergency brake is commanded
    And also the DMI asks to acknowledge mode TR
    When the driver acknowledges mode TR
    Then the DMI shows level 1 and mode PT
    And also the emergency brake is released

    * step 4: the driver selects Override
    When the driver selects Override
    Then the DMI shows level 1 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]
    When the driver brings the speed to 40 km/h
    Then the on-board supervises the permitted speed 40 km/h [F67]
    And also the DMI shows no Override active symbol [F67]

    * end conditions
    Then until the train is 50 m before balise group "C", the DMI shows level 1 and mode SR
    And also no brake is commanded
