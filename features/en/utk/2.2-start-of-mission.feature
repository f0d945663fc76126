@card:utk/2.2 @srs:3.5.3.4.a @srs:3.5.3.7.b @srs:3.5.3.8.a @finding:F03 @finding:F18 @finding:F74
Feature: 2.2 Starting a vehicle up in a level 2 area
  A train whose position is known starts in mode OS or SR, and changes to Full Supervision beyond a balise group.

  Scenario Outline: Departure in mode <mode>
    Given the test takes place on line "L2"
    And train 5310 stands 60 m before signal "C", in level 2, in mode FS
    And the driver closes the desk
    And the train has no session with the RBC
    And the RBC answers Start with mode <mode>
    And the signaller sets the route from signal "C"

    * step 1: communication with the RBC
    When the driver opens the desk
    And the driver signs on in level 2 [F18]
    Then the train sends the RBC the initiation of a session
    And the RBC sends the train its system version
    And the train sends the RBC the session established report
    And the train sends the RBC a Start of Mission position report (position valid; LRBG "C")
    And the DMI shows the radio connection symbol

    * step 2: the data is entered
    When the driver enters all the data for a mission in level 2
    Then also the RBC sends the train an acknowledgement of the Train Data
    And the DMI shows level 2 and mode SB
    And the train has a session with the RBC

    * step 3: the train starts
    When the driver selects Start
    Then the RBC sends the train <answer> [F74]
    And also the DMI asks to acknowledge mode <mode>
    And also the DMI shows level 2 and mode SB
    When the driver acknowledges mode <mode>
    And the driver drives at up to <limit>
    Then the DMI shows level 2 and mode <mode>
    And the on-board supervises the permitted speed <limit> [F03]
    And until the train is at signal "C", the DMI shows level 2 and mode <mode>

    * step 4: passing a balise group
    When the train passes balise group "Cz"
    Then the train sends the RBC a position report (LRBG "Cz") [F74]
    And the RBC sends the train an MA (no mode profile)
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded

    @variant:wariant-1 @srs:4.6.2/SB-OS @srs:5.9.5.1
    Examples: Variant 1
      | mode | answer               | limit   |
      | OS   | an MA (mode profile) | 20 km/h |

    @variant:wariant-2 @srs:4.6.2/SB-SR
    Examples: Variant 2
      | mode | answer              | limit   |
      | SR   | an SR authorisation | 40 km/h |
