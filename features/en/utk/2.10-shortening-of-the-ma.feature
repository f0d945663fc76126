@card:utk/2.10 @srs:3.8.5.1.a @finding:F80 @finding:F87
Feature: 2.10 Shortening of the movement authority
  The signaller puts back to stop a signal that the MA already leads past.

  Scenario Outline: The signal is <signal>
    Given the test takes place on line "L2"
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And the signaller sets the route from signal "P"
    And train 5310 runs at the line speed (at most 120 km/h) 2500 m before signal "K", in level 2, in mode FS

    * step 1: running within the permitted speed
    Then for 5 s the DMI shows level 2 and mode FS
    And the DMI shows the normal status
    And no brake is commanded
    And also the DMI shows an MA that ends at the end of the last MA received

    * step 2: the signaller changes the signal
    When [signal: near] the train runs until it is at the emergency braking distance to signal "K"
    When the signaller puts signal "K" to stop
    Then the RBC sends the train an MA [F80]
    And the DMI shows an MA that ends at signal "K"
    And [signal: far] no brake is commanded [F80]
    When [signal: far] the driver stops the train 50 m before signal "K"
    Then [signal: near] the emergency brake is commanded [F80]
    When [signal: near] the train comes to a stand
    Then the front of the train is short of signal "K"

    * end conditions
    Then also the DMI shows level 2 and mode FS
    And [signal: far] also in the whole test no brake is commanded

    @variant:no-emergency-brake
    Examples: The signal is far away
      | signal |
      | far    |

    @variant:emergency-brake
    Examples: The signal is too near for the service brake
      | signal |
      | near   |
