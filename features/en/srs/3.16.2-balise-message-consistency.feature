@card:srs/3.16.2
Feature: 3.16.2 Consistency of balise group messages
  An incomplete or faulty message is rejected whole, and the reaction depends on whether the group was announced.
  Group G12 sends a text, so the DMI shows whether its message was accepted.

  Background:
    Given the test takes place on line "LAB"
    And balise group "G12" sends packet 72 (Q_DIR = 2; T_TEXTDISPLAY = 60 s; X_TEXT = "G12")

  @srs:3.16.1.1 @srs:3.16.2.4.1
  Scenario Outline: A fault in an announced group brings its linking reaction
    Given balise group "G12" has the linking reaction: train trip
    And the number of balises in group "G12" is 3
    And balise group "G12" sends packet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    And balise <balise> of group "G12" <state>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train runs until it is at km 1.23
    Then the DMI shows mode TR
    And the DMI does not show the text "G12"

    @srs:3.16.2.1.3 @srs:3.16.2.1.3.a
    Examples: The last balise is missed
      | balise | state     | Q_DIR |
      | 3      | is silent | 1     |

    Examples: The middle balise is missed
      | balise | state     | Q_DIR |
      | 2      | is silent | 1     |

    @srs:3.16.2.4.1.b
    Examples: An unreadable telegram
      | balise | state                        | Q_DIR |
      | 2      | sends an unreadable telegram | 1     |

    @srs:3.16.1.1.a @srs:3.16.2.4.1.c
    Examples: A spare value
      | balise | state       | Q_DIR   |
      | 2      | is in order | spare 3 |

    @srs:3.16.2.4.1.d @srs:3.16.2.4.7
    Examples: Message counters that differ
      | balise | state                                         | Q_DIR |
      | 2      | sends a telegram with another message counter | 1     |

  @srs:3.16.2.4.4 @srs:3.16.2.4.4.2 @srs:3.16.2.4.4.3
  Scenario Outline: With no linking, a fault in a linked group brings the service brake
    Given balise group "A" sends no packet 5
    And balise group "G12" sends packet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    And balise 2 of group "G12" <state>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the service brake is commanded
    And the DMI shows the system message: balise read error
    And the DMI does not show the text "G12"
    When the train comes to a stand
    Then the DMI shows the permitted speed 0 km/h

    @srs:3.16.2.4.4.a
    Examples: A balise is missed
      | state     | Q_DIR |
      | is silent | 1     |

    @srs:3.16.2.4.4.b
    Examples: An unreadable telegram
      | state                        | Q_DIR |
      | sends an unreadable telegram | 1     |

    @srs:3.16.2.4.4.c
    Examples: A spare value
      | state       | Q_DIR   |
      | is in order | spare 3 |

    @srs:3.16.2.4.4.d
    Examples: Message counters that differ
      | state                                         | Q_DIR |
      | sends a telegram with another message counter | 1     |

  @srs:3.16.2.5.1 @srs:3.16.2.5.2 @srs:3.16.2.5.3
  Scenario Outline: A fault in an unlinked group brings the service brake
    Given balise group "G12" is unlinked
    And balise group "G12" sends packet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    And balise 2 of group "G12" <state>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the service brake is commanded
    And the DMI shows the system message: balise read error
    And the DMI does not show the text "G12"
    When the train comes to a stand
    Then the DMI shows the permitted speed 0 km/h

    @srs:3.16.2.5.1.a
    Examples: A balise is missed
      | state     | Q_DIR |
      | is silent | 1     |

    @srs:3.16.2.5.1.b
    Examples: An unreadable telegram
      | state                        | Q_DIR |
      | sends an unreadable telegram | 1     |

    @srs:3.16.2.5.1.c
    Examples: A spare value
      | state       | Q_DIR   |
      | is in order | spare 3 |

    @srs:3.16.2.5.1.d
    Examples: Message counters that differ
      | state                                         | Q_DIR |
      | sends a telegram with another message counter | 1     |

  @srs:3.16.2.2.1
  Scenario: A group with no readable telegram counts as unlinked
    Given balise group "G12" has the linking reaction: none
    And balise 1 of group "G12" sends an unreadable telegram
    And balise 2 of group "G12" sends an unreadable telegram
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train runs until it is at km 1.23
    Then the service brake is commanded

  @srs:3.16.2.4.6
  Scenario: A telegram that fits every message is no error
    Given balise 2 of group "G12" sends a telegram that fits every message
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the text "G12"
    And no brake is commanded

  @srs:3.16.2.4.6.1 @srs:3.16.2.4.7.1
  Scenario: A telegram that fits no message is an error even in a single balise
    Given the number of balises in group "G12" is 1
    And balise 1 of group "G12" sends a telegram that fits no message
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the service brake is commanded
    And the DMI does not show the text "G12"

  @srs:3.16.2.4.2
  Scenario Outline: In an announced group, the duplicate stands in for a faulty balise
    Given balise group "G12" has duplicated balises
    And balise <balise> of group "G12" <state>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the text "G12"
    And until the train is at km 1.25, no brake is commanded

    @srs:3.16.2.3.3 @srs:3.16.2.3.4
    Examples: The location reference
      | balise | state     |
      | 1      | is silent |

    Examples: The second balise
      | balise | state                        |
      | 2      | sends an unreadable telegram |

  Scenario Outline: With no linking, one balise of a pair is enough if it has no directional data
    Given balise group "G12" has duplicated balises
    And balise group <group> <trait>
    And balise group "G12" sends packet 66 (Q_DIR = <Q_DIR>; NID_TSR = 1)
    And balise 1 of group "G12" is silent
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train runs until it is at km 1.23
    Then the service brake is <state>
    And the DMI <shows> "G12"

    @srs:3.4.2.4.1 @srs:3.16.2.4.4.1 @srs:3.16.2.4.4.1.a
    Examples: A linked group
      | group | trait             | Q_DIR | state     | shows                  |
      | "A"   | sends no packet 5 | 2     | released  | shows the text         |
      | "A"   | sends no packet 5 | 1     | commanded | does not show the text |

    @srs:3.16.2.5.1.1 @srs:3.16.2.5.1.1.a
    Examples: An unlinked group
      | group | trait       | Q_DIR | state    | shows          |
      | "G12" | is unlinked | 2     | released | shows the text |

  Scenario Outline: Packet 145 inhibits the brake, but the message is still rejected
    Given balise group <group> <trait>
    And balise group "G12" sends packet 145 (Q_DIR = 2)
    And balise 2 of group "G12" is silent
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.25, no brake is commanded
    And the DMI does not show the text "G12"

    @srs:3.16.2.4.4.1.b
    Examples: A linked group
      | group | trait             |
      | "A"   | sends no packet 5 |

    @srs:3.16.2.5.1.1.b
    Examples: An unlinked group
      | group | trait       |
      | "G12" | is unlinked |

  @srs:3.16.2.4.9
  Scenario: A default telegram is shown to the driver
    Given balise 2 of group "G12" sends its default telegram
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the system message: trackside malfunction

  @srs:3.16.2.1.3.b
  Scenario Outline: A missed balise is known as soon as the last one of the group has been passed
    Given balise group "G12" has the linking reaction: train trip
    And the number of balises in group "G12" is 4
    And balise <balise> of group "G12" is silent
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.216
    Then the DMI shows mode TR

    Examples:
      | balise |
      | 1      |
      | 2      |

  @srs:3.16.2.1.3.b
  Scenario: The same holds in the group's reverse direction
    Given balise group "G48" has the linking reaction: train trip
    And the number of balises in group "G48" is 4
    And balise 4 of group "G48" is silent
    And the train faces falling kilometrage
    And train 5310 stands at km 4.83, in level 1, in mode FS
    When the train is moved to km 4.793
    Then the DMI shows mode TR

  @srs:3.16.2.1.2
  Scenario: A group that follows closely on an incomplete one is a message of its own
    Given balise group "A" sends no packet 5
    And balise group "G12" sends packet 145 (Q_DIR = 2)
    And the number of balises in group "G12" is 4
    And balise group "G14" lies at km 1.222
    And balise group "G14" sends packet 72 (X_TEXT = "G14")
    And balise 3 of group "G12" is silent
    And balise 4 of group "G12" is silent
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows the text "G14"
    And the DMI does not show the text "G12"
    And no brake is commanded

  @srs:3.16.2.4.8.2
  Scenario: Of two duplicated telegrams only one is used
    Given balise group "G14" has duplicated balises
    And balise group "G14" sends packet 72 (Q_TEXTCONFIRM = 1; Q_CONFTEXTDISPLAY = 0; X_TEXT = "G14")
    And train 5310 stands at km 1.39, in level 1, in mode FS
    When the train is moved to km 1.42
    And the driver acknowledges the text
    Then for 4 s the DMI does not show the text "G14"
    And the DMI does not show the system message: trackside malfunction

  @srs:3.16.2.4.8.1 @srs:3.16.2.4.9
  Scenario: A default telegram from one balise of a duplicated pair is still shown to the driver
    Given balise group "G12" has duplicated balises
    And balise 1 of group "G12" sends its default telegram
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the system message: trackside malfunction
    And the DMI shows the text "G12"

  @srs:3.16.2.4.4.1.a
  Scenario: One balise of a pair is enough if its only directional data are for applications outside ETCS
    Given balise group "A" sends no packet 5
    And balise group "G12" has duplicated balises
    And balise group "G12" sends packet 44 (NID_XUSER = 5; OTHER_DATA = 1)
    And balise 1 of group "G12" is silent
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.25, no brake is commanded
    And the DMI shows the text "G12"

  Scenario: Switching off ends the reaction to an error, and its message
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise 2 of group "G12" sends an unreadable telegram
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the system message: balise read error
    When the driver switches ETCS off
    And the train comes to a stand
    And the driver opens the desk
    Then the DMI shows mode SB
    And the DMI does not show the system message: balise read error

  Scenario: The message of a trackside malfunction lasts 30 s, through a change of mode
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise 2 of group "G12" sends its default telegram
    And train 5310 stands at km 1.19, in level 1, in mode FS
    When the train is moved to km 1.21
    And the driver selects Override
    Then the DMI shows the Override active symbol
    And the DMI shows the system message: trackside malfunction
    And 30 s after the balise group was read the DMI does not show the system message: trackside malfunction

  @srs:3.16.2.4.8.1
  Scenario: A default telegram from one balise of a duplicated pair is ignored
    Given balise group "G12" has duplicated balises
    And balise 2 of group "G12" sends its default telegram
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows the text "G12"
