@card:esc-pl-05-l2/3.5.2 @srs:4.6.2/SB-SR @srs:3.5.3.4.a @srs:5.4.3.2/S21.1 @srs:5.4.3.2/S24 @srs:5.4.3.2/D2.2
@finding:F08 @finding:F18 @finding:F19 @finding:F20 @finding:F21 @finding:F22
Feature: 3.5.2 Start of mission with an unknown position
  The signaller gives the train an approximate position, and the RBC lets it run in mode SR to the balise groups.

  Scenario Outline: Balises in the group in front of the signal: <balises>
    Given the test takes place on line "E65-M"
    And the number of balises in group "M" is <balises>
    # Level 2 is left from an earlier start, in which the train passed no balise.
    And train 5310 stands 150 m before signal "M" with its ETCS switched off
    And the driver opens the desk
    And the driver signs on in level 2
    And the driver closes the desk
    And the train has no session with the RBC
    And the interlocking desk shows no route from signal "M"

    * step 1: the driver begins the procedure
    When the driver opens the desk
    Then the DMI shows level 2 and mode SB
    And the panel of the RBC does not show train 5310

    * step 2: the driver gives the ID, the train running number and the level
    When the driver enters the train running number
    And the driver signs on in level 2
    Then also the JRU records the driver's action (level 2 selected) [F18]
    And the panel of the RBC does not show train 5310

    * step 3: communication with the RBC
    Then the DMI shows the radio connection symbol
    And also the train sends the RBC a Start of Mission position report (position unknown; LRBG unknown)
    And also the RBC sends the train its acceptance of the train

    * step 4: the driver confirms the Train Data
    When the driver enters the Train Data [F18]
    Then also the RBC sends the train an acknowledgement of the Train Data
    And the DMI shows level 2 and mode SB
    And the panel of the RBC does not show train 5310

    * step 5: the driver selects Start
    When the driver selects Start
    Then also the RBC sends the train an SR authorisation (zero distance) [F19]
    And also the DMI asks to acknowledge mode SR
    When the driver acknowledges mode SR [F19]
    Then the DMI shows level 2 and mode SR
    And the DMI shows the text "Pozycja pociagu nieznana" [F20]
    And the panel of the RBC shows train 5310 with no position

    * step 6: the approximate position is assigned
    When the signaller gives train 5310 an approximate position in front of signal "M" [F21]
    Then the panel of the RBC places train 5310 at signal "M"
    And also within 8 s the train sends the RBC a position report (LRBG unknown; mode SR) [F21]

    * step 6b: the signaller sets the route
    When the signaller sets the route from signal "M"
    Then the interlocking desk shows a route from signal "M"
    And signal "M" shows a proceed aspect
    And also points "2" lie diverging
    And also the interlocking desk shows points "2" clear

    * step 7: the RBC authorises running in mode SR
    Then the RBC sends the train an SR authorisation (list of balises; LRBG unknown)
    And the DMI shows level 2 and mode SR

    * step 8: the train passes the group in front of the signal
    When the driver drives at up to 30 km/h
    And the train passes balise group "M"
    Then [balises: 1] the train sends the RBC a position report (based on two balise groups; LRBG "M"; direction unknown; mode SR) [F20]
    And [balises: 1] until the train is 5 m before balise group "Mz", the DMI shows level 2 and mode SR
    And [balises: 2] the train sends the RBC a position report (based on one balise group; LRBG "M"; mode SR)
    And [balises: 2] the RBC sends the train an MA (mode profile) [F20]
    And [balises: 2] the DMI shows level 2 and mode OS [F20]
    And [balises: 2] also the DMI asks to acknowledge mode OS
    When [balises: 2] the driver acknowledges mode OS

    * step 9: the train passes the group in front of the points
    When the train passes balise group "Mz"
    Then [balises: 1] the train sends the RBC a position report (LRBG "Mz"; mode SR)
    And [balises: 2] the train sends the RBC a position report (LRBG "Mz")
    And the interlocking desk shows points "2" occupied

    * step 10: an MA for mode FS
    Then [balises: 1] the RBC sends the train an MA (no mode profile) [F08]
    And the DMI shows level 2 and mode FS
    And also the DMI shows an MA that ends at the end of the last MA received
    And also the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with an MA

    * end conditions
    When the driver drives at up to 100 km/h
    Then until the rear of the train is 150 m beyond balise group "Mz", the DMI shows level 2 and mode FS
    And the train has a session with the RBC
    And also the whole train is on track "1"
    And also in the whole test no brake is commanded

    @variant:single-balise-group @srs:3.4.2.3.3.1 @srs:3.4.2.3.3.3 @srs:4.6.2/SR-FS
    Examples: A single balise lies in front of the signal
      | balises |
      | 1       |

    @variant:two-balise-group @srs:4.6.2/SR-OS
    Examples: A group of two balises lies in front of the signal
      | balises |
      | 2       |
