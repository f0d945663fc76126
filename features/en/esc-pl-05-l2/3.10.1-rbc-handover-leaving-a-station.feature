@card:esc-pl-05-l2/3.10.1 @srs:3.15.1.2.6 @srs:3.15.1.2.7 @srs:3.15.1.3.1.b @srs:3.15.1.5.1 @srs:5.9.2.2 @srs:5.9.6.1.1
@srs:3.5.5.2.a
@finding:F03 @finding:F04 @finding:F34 @finding:F35 @finding:F36 @finding:F37
Feature: 3.10.1 RBC handover on a route from a station onto the open line
  The border between RBC A and RBC B lies just beyond the station, so the handover begins when the exit route is set.

  Scenario Outline: Radios in the vehicle: <radios>
    Given the test takes place on line "E65-RBC"
    And the train is of type "express"
    And the RBC cuts the MA to the train's front on a report of standstill in a station, with the release speed 0 km/h
    And [takeover: by LRBG] the RBC takes a train over once the border group is its LRBG
    And [takeover: by front end] the RBC takes a train over once its max safe front end is past the border
    And the number of ETCS radios in the vehicle is <radios>
    And train 5310 stands 50 m before signal "M", in level 2, in mode FS
    And 15 s go by

    * step 1: the train stands in front of the exit signal
    Then signal "M" shows S1 Stop
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed 0 km/h
    And the panel of RBC "A" shows train 5310 with an MA

    * step 2: the signaller sets the route
    When the signaller sets the route from signal "M"
    Then the interlocking desk shows a route from signal "M"
    And signal "M" shows a proceed aspect

    * step 3: the handing-over RBC learns of the route
    * the card asks for nothing here

    * step 4: the pre-announcement
    Then RBC "A" sends its neighbour the pre-announcement
    And RBC "B" acknowledges the pre-announcement to its neighbour [F34]

    * step 5: the request for route information
    Then RBC "A" sends its neighbour the request for route information

    * step 6: the route information
    Then RBC "B" sends its neighbour the route information

    * step 7: the route information is acknowledged
    Then RBC "A" acknowledges the route information to its neighbour

    * step 8: the handing-over RBC sends an MA with an OS profile
    Then RBC "A" sends the train an MA (mode profile; RBC transition order)
    And the DMI shows level 2 and mode OS
    And the DMI asks to acknowledge mode OS
    And the panel of RBC "A" shows train 5310 with an MA
    And the panel of RBC "A" shows the MA of train 5310 ending at the end of the last MA received [F04]
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 40 km/h [F03]

    * step 9: the session with the accepting RBC
    Then [radios: 2] the train has a session with RBC "B"
    And [radios: 1] the on-board does not try to call an RBC [F36]
    And the DMI shows level 2 and mode OS [F35]
    And the DMI shows the permitted speed 40 km/h [F35]
    And also the DMI asks to acknowledge mode OS [F35]

    * step 10: the driver acknowledges mode OS
    When the driver acknowledges mode OS
    Then the DMI shows level 2 and mode OS
    And the DMI shows the permitted speed 40 km/h
    And within 8 s the train sends RBC "A" a position report (mode OS)
    And the panel of RBC "A" shows train 5310 with an MA

    * step 11: the train starts in mode OS
    When the driver drives at up to 40 km/h
    And the train passes signal "M"
    Then the DMI shows level 2 and mode OS
    And the DMI shows the permitted speed 40 km/h
    And the panel of RBC "A" shows train 5310 with an MA

    * step 12: the end of the OS area
    Then until the train is at the joint of signal "M", the DMI shows level 2 and mode OS
    And before the train is 50 m beyond the joint of signal "M", the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And also the DMI shows an MA that ends at the end of the last MA received
    And the panel of RBC "A" shows train 5310 with an MA
    And [radios: 2] the panel of RBC "B" shows train 5310 with an MA
    And [radios: 1] the panel of RBC "B" does not show train 5310 [F36]

    * step 13: the train passes the border group
    When the driver drives at up to the line speed (at most 80 km/h)
    And the train passes balise group "AB"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of RBC "A" shows train 5310 with an MA

    * step 14: position reports at the border
    Then the train sends RBC "A" a position report (max safe front end past balise group "AB")
    And [radios: 2] the train sends RBC "B" a position report (max safe front end past balise group "AB")
    And [radios: 1] the train has no session with RBC "B" [F36]

    * step 15: the announcement
    Then RBC "A" sends its neighbour the announcement

    * step 16: the announcement is acknowledged
    Then RBC "B" acknowledges the announcement to its neighbour

    * step 17: taking over responsibility
    # With one radio the train calls the accepting RBC only after the messages of step 19.
    Then [radios: 1] also until the rear of the train is at balise group "AB", the on-board does not try to call an RBC [F36]
    And [radios: 1] within 20 s the train has a session with RBC "B" [F36]
    And within 10 s RBC "B" sends its neighbour the taking over of responsibility
    And [radios: 2; takeover: by LRBG] RBC "B" takes the train over on a report whose LRBG is the border group
    And [radios: 2; takeover: by front end] RBC "B" takes the train over on a report from before the border group was read

    * step 18: the handover is complete
    Then RBC "A" acknowledges the taking over of responsibility to its neighbour

    * step 19: the session with the handing-over RBC ends
    Then [radios: 2] also until the rear of the train is at balise group "AB", the train has a session with RBC "A"
    And [radios: 2] also within 3 s the train sends RBC "A" a position report (min safe rear end past balise group "AB") [F37]
    And [radios: 1] also the train sends RBC "A" a position report (min safe rear end past balise group "AB") [F37]
    And RBC "A" sends the train an order to terminate the session
    And the train sends RBC "A" the termination of the session [F37]
    And also RBC "A" sends the train an acknowledgement of the termination
    And the train has no session with RBC "A"
    And the panel of RBC "A" does not show train 5310
    And the panel of RBC "B" shows train 5310
    And also the panel of RBC "B" shows train 5310 with an MA

    * step 20: running under the MA
    Then for 25 s the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of RBC "B" shows train 5310 with an MA

    * end conditions
    Then the DMI shows level 2 and mode FS
    And the train has a session with RBC "B"
    And the train has no session with RBC "A"
    And also in the whole test the train does not send the RBC End of Mission
    # Over a slow radio step 9 outlasts the 5 s for acknowledging, and the standing train is then rightly braked until step 10.
    And [radios: 2] also no brake is commanded
    And [radios: 2] also in the whole test the emergency brake is not commanded
    And [radios: 1] also in the whole test no brake is commanded

    @variant:two-radios @srs:3.15.1.3.2.a @srs:3.15.1.3.4 @srs:3.15.1.3.1.c @variant:takeover-on-border-group-as-lrbg
    Examples: A vehicle with two radios; taken over by the LRBG
      | radios | takeover |
      | 2      | by LRBG  |

    @variant:two-radios @srs:3.15.1.3.2.a @srs:3.15.1.3.4 @srs:3.15.1.3.1.c @variant:takeover-on-max-safe-front-end
    Examples: A vehicle with two radios; taken over by the front end
      | radios | takeover     |
      | 2      | by front end |

    @variant:one-radio @srs:3.15.1.3.2.b @variant:takeover-on-border-group-as-lrbg
    Examples: A vehicle with one radio; taken over by the LRBG
      | radios | takeover |
      | 1      | by LRBG  |

    @variant:one-radio @srs:3.15.1.3.2.b @variant:takeover-on-max-safe-front-end
    Examples: A vehicle with one radio; taken over by the front end
      | radios | takeover     |
      | 1      | by front end |
