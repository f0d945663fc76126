@card:esc-pl-05-l2/3.4.2 @srs:3.8.5.1.a @srs:3.16.3.5.1 @finding:F05 @finding:F16 @finding:F17
Feature: 3.4.2 Shortening of the MA on a stop in a station
  Once the entry route is released, the RBC cuts the MA of the standing train back to its front.

  Scenario Outline: The train <train> once its MA is cut
    Given the test takes place on line "E65"
    And the train is of type "express"
    And [cut: on the report] the RBC cuts the MA to the train's front on a report of standstill in a station, with the release speed <release speed>
    And [cut: after 30 s] the RBC cuts the MA to the train's front after 30 s at a stand in a station, with the release speed <release speed>
    And the signaller sets the route from signal "K"
    And train 5310 runs at the line speed (at most 100 km/h) 2200 m before signal "K", in level 2, in mode FS
    And signal "M" shows S1 Stop

    * step 1: running in the level 2 area
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 2: the exit route is not set
    Then the interlocking desk shows no route from signal "M"
    And signal "M" shows S1 Stop

    * step 3: the train enters the station
    When [train: stays] the GSM-R network loses the train's next acknowledgement
    And the train passes signal "K"
    Then the DMI shows level 2 and mode FS
    And the DMI shows the target speed 0 km/h [F05]
    And the DMI shows the permitted speed above 0 km/h [F05]
    And also the DMI shows the distance to a target at signal "M"
    And the panel of the RBC shows train 5310 with an MA

    * step 4: the train stops 50 m before the signal
    When the driver stops the train 50 m before signal "M"
    Then the train sends the RBC a position report (standstill)
    And the DMI shows level 2 and mode FS
    And the DMI shows the target speed 0 km/h [F05]
    And the DMI shows the permitted speed above 0 km/h [F05]
    And the panel of the RBC shows train 5310 with an MA

    * step 5: the RBC cuts the MA to the train's front
    Then the interlocking desk shows no route from signal "K"
    And also for <unchanged> the DMI shows an MA that ends at signal "M"
    And within 10 s the RBC sends the train an MA (to be acknowledged) [F16]
    And the train sends the RBC an acknowledgement [F16]
    And [train: stays] within 7 s the RBC sends the train an MA (to be acknowledged) [F16]
    And [train: stays] the train sends the RBC an acknowledgement [F16]
    And the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed 0 km/h
    And the panel of the RBC shows train 5310 with an MA
    And the panel of the RBC shows the MA of train 5310 cut to its front

    * step 6: the exit route is still not set
    Then the interlocking desk shows no route from signal "M"
    And signal "M" shows S1 Stop

    * step 7: the train stays where it is, or moves
    Then [train: stays] for 30 s the DMI shows level 2 and mode FS [F17]
    And [train: stays] the DMI shows the permitted speed 0 km/h
    And [train: stays] the panel of the RBC shows train 5310 with an MA
    When [train: moves] the driver pays no heed to speed limits
    And [train: moves] the driver pays no heed to signals
    And [train: moves] the driver drives at up to 5 km/h
    Then [train: moves] before the train is 20 m before signal "M", the DMI shows level 2 and mode TR [F17]
    And [train: moves] also the emergency brake is commanded
    And [train: moves] also the DMI shows the system message: unauthorised passing of EOA or LOA
    And [train: moves] the panel of the RBC shows train 5310 with no MA [F17]

    * end conditions
    Then [train: stays] the DMI shows level 2 and mode FS
    And [train: stays] the panel of the RBC shows the MA of train 5310 cut to its front
    And [train: stays] also in the whole test no brake is commanded
    When [train: moves] the train comes to a stand
    Then [train: moves] the DMI shows level 2 and mode TR [F17]
    And [train: moves] also the front of the train is short of signal "M"

    @variant:train-stays @variant:shortened-on-standstill-report
    Examples: The train stays where it is; on the report of standstill
      | train | unchanged | cut           | release speed |
      | stays | 1 s       | on the report | 0 km/h        |

    @variant:train-stays @variant:shortened-after-30-s
    Examples: The train stays where it is; after 30 s at a stand
      | train | unchanged | cut        | release speed |
      | stays | 25 s      | after 30 s | 0 km/h        |

    @variant:train-moves @srs:3.13.10.2.6 @srs:4.6.2/FS-TR @srs:4.6.3/16 @variant:shortened-on-standstill-report
    Examples: The train moves in spite of the shortened MA; on the report of standstill
      | train | unchanged | cut           | release speed |
      | moves | 1 s       | on the report | 10 km/h       |

    @variant:train-moves @srs:3.13.10.2.6 @srs:4.6.2/FS-TR @srs:4.6.3/16 @variant:shortened-after-30-s
    Examples: The train moves in spite of the shortened MA; after 30 s at a stand
      | train | unchanged | cut        | release speed |
      | moves | 25 s      | after 30 s | 10 km/h       |
