@card:utk/1.7 @srs:4.6.2/FS-OS @srs:4.6.2/OS-FS @srs:5.9.2.1 @srs:5.9.2.3 @srs:3.12.4.3 @srs:3.11.7.1.1
@finding:F03 @finding:F50 @finding:F60
Feature: 1.7 Entry into a station on a substitute signal in level 1
  The train runs on sight at up to 40 km/h until it passes the exit signal at proceed.

  Scenario: Entry on Sz and exit on a proceed aspect
    Given the test takes place on line "L1"
    And the signaller sets the route from signal "C"
    And train 5310 stands 200 m before signal "A", in level 1, in mode FS
    And signal "A" shows S1 Stop

    * step 1: the substitute signal; the train starts
    When the signaller gives the substitute signal at signal "A"
    Then signal "A" shows the substitute signal Sz
    When the driver brings the speed to 40 km/h
    Then the DMI shows level 1 and mode FS
    And also the DMI shows the release speed equal to the value for the signal
    And also the front of the train is short of balise group "A"

    * step 2: passing the signal's group within the release speed
    When the train passes balise group "A"
    Then the DMI shows level 1 and mode OS
    And also the DMI asks to acknowledge mode OS [F60]
    When the driver acknowledges mode OS [F60]
    Then the on-board supervises the permitted speed 40 km/h [F03]
    And until the train is 10 m before balise group "C", the DMI shows level 1 and mode OS
    And also the speed of the train is 40 km/h

    * step 3: passing a signal at proceed
    Then signal "C" shows a proceed aspect
    When the train passes balise group "C"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed equal to the line speed
    And the DMI shows an MA that ends at the end of the last MA received

    * end conditions
    Then also for 10 s the DMI shows level 1 and mode FS
    And also in the whole test no brake is commanded
