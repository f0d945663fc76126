Feature: The first things that an adapter must get right
  Each scenario is a stage that builds on those above it. Its description says what to look at when it does not pass.

  Background:
    Given the test takes place on line "LAB"

  Scenario: Power-up
    Answer each cycle with its own timeMs, and give dmi and train whole every time.
    With train.powered and an activeCab the on-board enters SB: show dmi.mode, and give a JRU record if you declare a JRU.

    Given train 5310 stands at km 0.975 with its ETCS switched off
    When the driver opens the desk
    Then within 30 s the DMI shows mode SB

  Scenario: Start of mission
    The driver enters what dmi.prompt names, and only what is in dmi.offered. Offer start, with no prompt, once the data is in.
    On start, ask for SR in dmi.request, and enter SR on the input acknowledge.

    Given train 5310 stands at km 0.975 with its ETCS switched off
    When the driver opens the desk
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    Then the DMI asks to acknowledge mode SR
    When the driver acknowledges mode SR
    Then the DMI shows level 1 and mode SR

  Scenario: A balise group
    Each balise comes alone, as its user bits with the most significant first, and forming the group is the on-board's job.
    Its readingMetres is of the antenna, which lies antennaToCabAMetres behind the front.
    The end of the MA is read from the last entry of dmi.planning.speeds.

    Given train 5310 stands at km 0.975, in level 1, in mode SR
    And the signaller sets the route from signal "A"
    When the driver drives at up to 20 km/h
    And the train passes balise group "A"
    Then the DMI shows level 1 and mode FS
    And the DMI shows the permitted speed 120 km/h
    And the DMI shows an MA that ends at signal "B"

  Scenario: A brake
    The commands in train are states: give emergencyBrake in every cycle for as long as it is commanded.
    A trip is acknowledged through a dmi.request for mode TR.

    Given train 5310 stands at km 0.975, in level 1, in mode SR
    When the driver pays no heed to signals
    And the driver drives at up to 20 km/h
    And the train passes balise group "A"
    Then the DMI shows level 1 and mode TR
    And the emergency brake is commanded
    When the train comes to a stand
    And the driver acknowledges mode TR
    Then the DMI shows level 1 and mode PT
    And the emergency brake is released

  Scenario: A radio session
    Register a terminal and wait for registered, connect and wait for connected, and only then send message 155.
    A message has no Euroradio layers, is filled to whole bytes, and carries the nidEngine of the reset.

    Given train 5310 stands at km 0.975 with its ETCS switched off
    When the driver opens the desk
    And the driver signs on in level 2
    Then within 60 s the train sends the RBC the initiation of a session
    And the RBC sends the train its system version
    And the train sends the RBC the session established report
    And the train sends the RBC a Start of Mission position report
    When the driver enters all the data for a mission in level 2
    Then the RBC sends the train an acknowledgement of the Train Data
    And the train has a session with the RBC
