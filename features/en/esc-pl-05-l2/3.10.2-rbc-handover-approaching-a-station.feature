@card:esc-pl-05-l2/3.10.2 @srs:3.15.1.2.2 @srs:3.15.1.2.6 @srs:3.15.1.2.7 @srs:3.15.1.3.1.a @srs:3.15.1.3.4 @srs:3.15.1.3.1.b
@srs:3.15.1.3.1.c @srs:3.15.1.5.1 @srs:3.5.5.2.a
@finding:F05 @finding:F34 @finding:F36 @finding:F37 @finding:F38
Feature: 3.10.2 RBC handover on a route from the open line into a station
  The MA ends at the border between RBC B and RBC C until the accepting RBC has described the route beyond.

  Scenario Outline: Handover at speed
    Given the test takes place on line "E65-RBC"
    And the train is of type "express"
    And [takeover: by LRBG] the RBC takes a train over once the border group is its LRBG
    And [takeover: by front end] the RBC takes a train over once its max safe front end is past the border
    And the RBC begins to hand a train over 1900 m before the edge of its area
    And the signaller sets the route from signal "P"
    And the signaller sets the route from signal "R"
    And train 5310 runs at the line speed (at most 120 km/h) 2300 m before balise group "BC", in level 2, in mode FS

    * step 1: running under the handing-over RBC
    Then signal "P" shows a proceed aspect
    And the DMI shows level 2 and mode FS
    And the panel of RBC "B" shows train 5310 with an MA

    * step 2: the pre-announcement
    Then within 30 s RBC "B" sends its neighbour the pre-announcement
    And RBC "C" acknowledges the pre-announcement to its neighbour [F34]
    And the DMI shows level 2 and mode FS
    And for 0.2 s the DMI shows the target speed 0 km/h [F05]
    And the DMI shows the permitted speed above 0 km/h [F05]
    And also the DMI shows an MA that ends at balise group "BC"
    And the panel of RBC "B" shows train 5310 with an MA

    * step 3: the request for route information
    Then RBC "B" sends its neighbour the request for route information

    * step 4: the route information
    Then RBC "C" sends its neighbour the route information

    * step 5: the route information is acknowledged
    Then RBC "B" acknowledges the route information to its neighbour

    * step 6: the train gets an MA beyond the border
    Then RBC "B" sends the train an MA (RBC transition order)
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of RBC "B" shows train 5310 with an MA
    And also the train has a session with RBC "C" [F36]

    * step 7: the train passes the border group
    When the train passes balise group "BC" [F38]
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of RBC "B" shows train 5310 with an MA

    * step 8: position reports at the border
    Then the train sends RBC "B" a position report (max safe front end past balise group "BC")
    And the train sends RBC "C" a position report (max safe front end past balise group "BC")

    * step 9: the announcement
    Then RBC "B" sends its neighbour the announcement

    * step 10: the announcement is acknowledged
    Then RBC "C" acknowledges the announcement to its neighbour

    * step 11: taking over responsibility
    Then within 10 s RBC "C" sends its neighbour the taking over of responsibility
    And [takeover: by LRBG] RBC "C" takes the train over on a report whose LRBG is the border group
    And [takeover: by front end] RBC "C" takes the train over on a report from before the border group was read

    * step 12: the handover is complete
    Then RBC "B" acknowledges the taking over of responsibility to its neighbour

    * step 13: the session with the handing-over RBC ends
    Then also until the rear of the train is at balise group "BC", the train has a session with RBC "B"
    And also within 3 s the train sends RBC "B" a position report (min safe rear end past balise group "BC") [F37]
    And RBC "B" sends the train an order to terminate the session
    And the train sends RBC "B" the termination of the session [F37]
    And also RBC "B" sends the train an acknowledgement of the termination
    And the train has no session with RBC "B"
    And the panel of RBC "B" does not show train 5310
    And also the panel of RBC "C" shows train 5310 with an MA

    * step 14: running under the MA
    Then for 25 s the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of RBC "C" shows train 5310 with an MA

    * end conditions
    Then the DMI shows level 2 and mode FS
    And the train has a session with RBC "C"
    And the train has no session with RBC "B"
    And also in the whole test the train does not send the RBC End of Mission
    And also in the whole test no brake is commanded

    @variant:takeover-on-border-group-as-lrbg
    Examples: Taken over by the LRBG
      | takeover |
      | by LRBG  |

    @variant:takeover-on-max-safe-front-end
    Examples: Taken over by the front end
      | takeover     |
      | by front end |
