@card:esc-pl-05-l2/3.7.1 @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @srs:3.11.10.1 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS
@srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:4.4.11.1.7 @srs:5.9.2.3 @srs:4.6.2/OS-FS
@finding:F03 @finding:F04 @finding:F22 @finding:F25 @finding:F26 @finding:F27
Feature: 3.7.1 Failure of the first section of the automatic block
  The train leaves with Override and runs in mode SR. It regains an MA in front of the next block signal.
  ETCS does not know in what form the signaller gave permission: to the train all three look the same.

  Scenario Outline: The MA comes <MA>
    Given the test takes place on line "E65"
    And the train is of type "express"
    And train 5310 stands 60 m before signal "C", in level 2, in mode FS
    And [MA: on the move] the RBC gives a train in SR an MA on the move
    And [MA: at a stand] the RBC gives a train in SR an MA at standstill only
    And the section beyond signal "C" shows occupied

    * step 1: the train stands in front of the exit signal
    Then the DMI shows level 2 and mode FS
    And the panel of the RBC shows train 5310 with an MA

    * step 2: the route is set, but the signal cannot clear
    When the signaller sets the route from signal "C"
    Then signal "C" shows S1 Stop
    When the signaller <permission> "C"
    Then signal "C" shows <aspect>
    And the DMI shows level 2 and mode FS
    And the panel of the RBC shows the MA of train 5310 ending at signal "C" [F25]
    And the panel of the RBC shows train 5310

    * step 3: the driver takes the signaller's permission
    Then for 5 s the DMI shows level 2 and mode FS
    And in the whole test the RBC does not send the train an MA [F25]
    And the panel of the RBC shows the MA of train 5310 ending at signal "C" [F25]
    And the panel of the RBC shows train 5310

    * step 4: the driver selects Override
    When the driver selects Override
    Then the train sends the RBC a position report (mode SR)
    And the DMI shows level 2 and mode SR
    And the panel of the RBC shows train 5310 with no MA
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 20 km/h

    * step 5: the train passes the signal with Override active
    When the driver drives at up to 40 km/h
    And the train runs until it is at signal "C"
    Then the DMI shows level 2 and mode SR
    And the DMI shows the Override active symbol
    And the DMI shows the permitted speed 20 km/h
    And the panel of the RBC shows train 5310

    * step 6: running through the failed section
    Then also before the train is 50 m beyond signal "C", the DMI shows no Override active symbol [F25]
    When the train runs until it is 500 m beyond signal "C"
    Then the DMI shows level 2 and mode SR
    And also the DMI shows the permitted speed equal to the national value for mode SR [F25]
    And the panel of the RBC shows train 5310
    And also the panel of the RBC shows train 5310 with no MA

    * step 7: 150 m before the block signal the driver selects Start
    When the train runs until it is 300 m before signal "137"
    And the driver drives at up to 20 km/h
    And the train runs until it is 150 m before signal "137"
    And the driver selects Start
    Then also the train sends the RBC an MA request

    * step 8: the driver waits for the MA
    Then [MA: on the move] also the speed of the train is 20 km/h [F26]
    When [MA: at a stand] the driver stops the train 25 m before signal "137" [F26]
    Then [MA: at a stand] also the DMI shows level 2 and mode SR
    And [MA: at a stand] also the RBC does not send the train an MA

    * step 8b: the RBC sends an MA with an OS profile
    Then [MA: on the move] the RBC sends the train an MA (mode profile)
    And [MA: at a stand] within 60 s the RBC sends the train an MA (mode profile)
    And the DMI shows level 2 and mode OS
    And the DMI asks to acknowledge mode OS
    And the panel of the RBC shows train 5310 with an MA
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 20 km/h [F03]

    * step 9: the driver acknowledges mode OS and goes on
    When the driver acknowledges mode OS
    And the driver brings the speed to 20 km/h
    Then the DMI shows level 2 and mode OS
    And the DMI shows the permitted speed 20 km/h
    And the panel of the RBC shows train 5310 with an MA

    * step 10: the end of the OS area
    Then until the train is at the joint of signal "137", the DMI shows level 2 and mode OS [F27]
    And before the train is 50 m beyond the joint of signal "137", the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * step 11: running under the MA
    When the driver brings the speed to the line speed (at most 100 km/h)
    Then the DMI shows level 2 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the panel of the RBC shows train 5310 with an MA

    * end conditions
    Then the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded

    @variant:ma-while-moving @variant:substitute-signal
    Examples: The MA comes while the train is moving; the substitute signal
      | MA          | permission                            | aspect                   |
      | on the move | gives the substitute signal at signal | the substitute signal Sz |

    @variant:ma-while-moving @variant:written-order
    Examples: The MA comes while the train is moving; a written order
      | MA          | permission                            | aspect  |
      | on the move | issues a written order to pass signal | S1 Stop |

    @variant:ma-while-moving @variant:verbal-order
    Examples: The MA comes while the train is moving; a verbal order
      | MA          | permission                          | aspect  |
      | on the move | gives a verbal order to pass signal | S1 Stop |

    @variant:ma-after-stopping @variant:substitute-signal
    Examples: The MA comes only after the train has stopped; the substitute signal
      | MA         | permission                            | aspect                   |
      | at a stand | gives the substitute signal at signal | the substitute signal Sz |

    @variant:ma-after-stopping @variant:written-order
    Examples: The MA comes only after the train has stopped; a written order
      | MA         | permission                            | aspect  |
      | at a stand | issues a written order to pass signal | S1 Stop |

    @variant:ma-after-stopping @variant:verbal-order
    Examples: The MA comes only after the train has stopped; a verbal order
      | MA         | permission                          | aspect  |
      | at a stand | gives a verbal order to pass signal | S1 Stop |
