@card:utk/2.12 @srs:5.8.3.1.a @srs:5.8.3.7 @srs:4.4.11.1.6 @srs:4.6.2/SR-OS @srs:5.9.6.1.1 @srs:4.6.2/FS-SR @srs:5.9.2.2
@srs:5.9.2.3
@srs:4.6.2/OS-FS
@finding:F03 @finding:F06 @finding:F66 @finding:F68 @finding:F81 @finding:F83 @finding:F87
Feature: 2.12 Entry into a station on a substitute signal in level 2
  The RBC gives no MA on Sz. The train runs in mode SR up to the exit signal.

  Scenario: Entry on Sz and exit on a proceed aspect
    Given the test takes place on line "L2"
    And train 5310 stands 60 m before signal "A", in level 2, in mode FS
    And signal "A" shows S1 Stop

    * step 1: the signaller gives the substitute signal
    When the signaller gives the substitute signal at signal "A"
    Then signal "A" shows the substitute signal Sz
    And also the DMI shows an MA that ends at signal "A"

    * step 2: the driver selects Override
    When the driver selects Override
    Then the DMI shows level 2 and mode SR [F66]
    And also the DMI shows the Override active symbol
    And also the DMI asks for no acknowledgement [F66]
    And also the train sends the RBC a position report (mode SR)
    And the on-board supervises the permitted speed 40 km/h [F68]

    * step 3: running to the stopping place
    When the driver drives at up to 40 km/h
    And the train runs until it is 100 m beyond signal "A"
    Then the DMI shows level 2 and mode SR [F81]
    And also the DMI shows no Override active symbol
    And the on-board supervises the permitted speed 40 km/h
    When the driver stops the train 60 m before signal "C"
    Then the DMI shows level 2 and mode SR
    And also the panel of the RBC shows train 5310 with no MA

    * step 4: the signal clears; the train asks for an MA
    When the signaller sets the route from signal "C"
    Then signal "C" shows a proceed aspect
    When the driver selects Start [F83]
    Then the train sends the RBC an MA request
    And the RBC sends the train an MA (mode profile)
    And the DMI shows level 2 and mode OS [F06]
    And the DMI asks to acknowledge mode OS
    When the driver acknowledges mode OS
    Then the on-board supervises the permitted speed 20 km/h

    * step 5: passing the signal
    When the driver drives at up to 20 km/h
    Then until the train is at signal "C", the DMI shows level 2 and mode OS [F03]
    And before the train is 30 m beyond signal "C", the DMI shows level 2 and mode FS [F83]
    And the DMI shows the permitted speed equal to the line speed

    * end conditions
    Then also for 10 s the DMI shows level 2 and mode FS
    And also in the whole test no brake is commanded
