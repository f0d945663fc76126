@card:esc-pl-05-l2/3.5.1 @srs:4.6.2/SB-OS @srs:5.9.5.1 @srs:5.9.5.2 @srs:5.9.6.1.1 @srs:3.5.3.4.a @srs:4.4.12.1.4 @srs:3.11.7.1.1
@srs:4.6.2/OS-FS @srs:5.4.3.2/D2.1
@finding:F03 @finding:F04 @finding:F18 @finding:F94
Feature: 3.5.1 Start of mission with a known position
  The train has kept its position and level from the last mission. It starts in mode OS as soon as the route is set.

  Scenario: From Stand By to Full Supervision
    Given the test takes place on line "E65"
    And train 5310 stands 60 m before signal "M", in level 2, in mode FS
    And the driver closes the desk
    And the train has no session with the RBC
    And the interlocking desk shows no route from signal "M"

    * step 1: the driver begins the procedure
    When the driver opens the desk
    Then the DMI shows level 2 and mode SB
    And the panel of the RBC does not show train 5310

    * step 2: the driver gives the ID and the train running number; level 2 is kept
    When the driver enters the train running number
    And the driver signs on in level 2
    Then the panel of the RBC does not show train 5310
    And also the JRU does not record the driver's action (level 2 selected) [F18]

    * step 3: the entries are confirmed
    Then the DMI shows level 2 and mode SB
    And the panel of the RBC does not show train 5310

    * step 4: communication with the RBC
    Then the DMI shows the radio connection symbol
    And also the train sends the RBC a Start of Mission position report (position valid; LRBG "M")
    When the driver enters the Train Data [F18]
    Then also the train sends the RBC its Train Data
    And also the RBC sends the train an acknowledgement of the Train Data

    * step 5: the driver selects Start
    When the driver selects Start
    Then also the train sends the RBC an MA request

    * step 6: the RBC confirms the request with a text
    Then the DMI shows the text "wezwanie o zezwolenie na jazde odebrane" [F94]
    And the DMI shows level 2 and mode SB
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with no MA

    * step 7: the signaller sets the route
    When the signaller sets the route from signal "M"
    Then the interlocking desk shows a route from signal "M"
    And signal "M" shows a proceed aspect

    * step 8: the RBC sends an MA with an OS profile
    Then the RBC sends the train an MA (mode profile)
    And the DMI asks to acknowledge mode OS
    And for 6 s the DMI shows level 2 and mode SB
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * step 9: the driver acknowledges mode OS
    When the driver acknowledges mode OS
    Then the DMI shows level 2 and mode OS
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * step 10: speed supervision in mode OS
    Then the DMI shows level 2 and mode OS
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 40 km/h [F03]
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * step 11: the end of the OS area
    When the driver drives at up to 40 km/h
    Then until the train is at the joint of signal "M", the DMI shows level 2 and mode OS
    And before the train is 50 m beyond the joint of signal "M", the DMI shows level 2 and mode FS
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * end conditions
    When the driver brings the speed to the line speed (at most 100 km/h)
    Then the DMI shows level 2 and mode FS
    And the train has a session with the RBC
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA
    And also in the whole test no brake is commanded
