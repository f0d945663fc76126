@card:esc-pl-l1ls/3.7 @srs:4.6.2/LS-SR @srs:5.8.3.1.a @srs:5.8.3.6 @srs:5.8.3.7 @srs:5.8.4.1.c @srs:3.11.10.1 @srs:4.4.11.1.7
@finding:F04 @finding:F48 @finding:F49
Feature: 3.7 Passing an entry signal at S1 on a written order
  The driver uses Override to pass a signal at stop without being tripped.

  Scenario: The train passes the signal with Override active
    Given the test takes place on line "L1LS"
    And train 5310 stands 60 m before signal "K", in level 1, in mode LS
    And signal "K" shows S1 Stop
    And the signaller sets the route from signal "M"
    And the signaller issues a written order to pass signal "K"

    * step 1: the driver selects Override
    When the driver selects Override
    Then the DMI shows level 1 and mode SR
    And the DMI shows the Override active symbol
    And the DMI shows the train speed 0 km/h [F48]
    And also the DMI shows no permitted speed [F04]
    When the driver selects Show or hide limits [F04]
    Then the DMI shows the permitted speed 20 km/h [F48]

    * step 2: the train passes the signal
    When the driver drives at up to 40 km/h
    Then until the train is at signal "K", the DMI shows the Override active symbol
    And also the JRU records a balise telegram (group "K"; stop aspect)
    And the DMI shows level 1 and mode SR
    And the DMI shows the permitted speed 20 km/h

    * end conditions
    Then also before the train is 40 m beyond signal "K", the DMI shows no Override active symbol [F49]
    And the DMI shows the permitted speed 40 km/h [F49]
    When the driver brings the speed to 40 km/h
    Then the DMI shows level 1 and mode SR
    And the speed of the train is 40 km/h
    And also in the whole test no brake is commanded
