@card:utk/1.11.1 @srs:3.16.2.4.1.a @srs:3.16.2.6.1 @srs:4.6.2/FS-TR @srs:4.6.2/TR-PT @srs:4.6.2/PT-SR @srs:4.4.13.1.2
@srs:4.4.13.1.3
@srs:4.4.14.1.2 @srs:5.8.3.1.a @srs:4.4.13.1.4
@finding:F66 @finding:F67 @finding:F70
Feature: 1.11.1 Balise fault on the open line, running in the nominal direction
  Without the whole message the train cannot know the aspect of the block signal, so it is tripped.

  Scenario: One balise at a block signal is silent
    Given the test takes place on line "L1"
    And balise 2 of group "82" is silent
    And train 5310 runs at 60 km/h 300 m before signal "82", in level 1, in mode FS
    And signal "82" shows a proceed aspect

    * step 1: passing the faulty balise group
    When the train passes balise group "82"
    Then the DMI shows level 1 and mode TR [F70]
    And the emergency brake is commanded
    And also the DMI shows the system message: balise read error
    And also the JRU records a balise group error

    * step 2: the driver acknowledges the trip
    When the train comes to a stand
    Then the DMI shows level 1 and mode TR
    And also the emergency brake is commanded
    And also the DMI asks to acknowledge mode TR
    When the driver acknowledges mode TR
    Then the DMI shows level 1 and mode PT
    And also the emergency brake is released

    * step 3: the driver selects Override
    When the driver selects Override
    Then the DMI shows level 1 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]
    When the driver brings the speed to 40 km/h
    Then the on-board supervises the permitted speed 40 km/h [F67]
    And also within 15 s the DMI shows no Override active symbol [F67]

    * end conditions
    Then until the train is 50 m before balise group "89N", the DMI shows level 1 and mode SR
    And also no brake is commanded
