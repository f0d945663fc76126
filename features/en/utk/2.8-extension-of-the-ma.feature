@card:utk/2.8 @srs:3.8.2.3.a @finding:F15
Feature: 2.8 Extension of the movement authority
  The train itself asks for a further MA where supervision of the braking curve begins.

  Scenario Outline: The RBC answers the train's request; the section beyond the station is <section>
    Given the test takes place on line "L2"
    And the RBC has trains request an MA at the pre-indication location
    And train 5310 runs at the line speed (at most 120 km/h) 2600 m before signal "K", in level 2, in mode FS
    And the RBC extends an MA on request only
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And [section: occupied] the section beyond signal "M" shows occupied

    * step 1: running within the permitted speed
    Then for 5 s the DMI shows level 2 and mode FS
    And the DMI shows the normal status
    And no brake is commanded
    And also the DMI shows an MA that ends at signal "K"
    And the train does not send the RBC an MA request

    * step 2: supervision of the braking curve begins
    Then before the train is at signal "K", the DMI shows pre-indication monitoring [F15]
    And the train sends the RBC an MA request
    And the RBC sends the train an MA
    And [section: clear] the DMI shows an MA that ends at the end of the last MA received
    And [section: occupied] the DMI shows an MA that ends at signal "M"
    And also the DMI shows ceiling speed monitoring

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And also the speed of the train is the line speed (at most 120 km/h)
    And also in the whole test no brake is commanded

    Examples: The RBC answers the train's request
      | section |
      | clear   |

    Examples: The RBC extends the MA only as far as an occupied section
      | section  |
      | occupied |
