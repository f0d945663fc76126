@card:srs/4.6
Feature: 4.6 Transitions between modes
  The rows of table 4.6.2 are brought about from outside: by the driver, the vehicle, the balises or the RBC.

  Background:
    Given the test takes place on line "LAB"

  @srs:4.6.3/1 @srs:4.6.3/13 @srs:4.6.3/28 @srs:4.6.3/29 @srs:4.4.4.1.1 @srs:4.4.4.1.2 @srs:4.4.5.1.1
  @srs:4.4.5.1.2
  Scenario Outline: From mode <mode>, with an MA, to mode <new mode>
    Given from km 1.0 to km 3.0 lies an area of mode <mode>
    And train 5310 stands at km 1.1, in level 1, in mode <mode>
    When <event>
    Then by the JRU the on-board is in level 1, in mode <new mode>
    And <result>

    @srs:4.6.2/FS-NP @srs:4.6.2/FS-SB @srs:4.6.2/FS-SF @srs:4.6.2/FS-IS @srs:4.6.2/LS-NP @srs:4.6.2/LS-SB @srs:4.6.2/LS-SF
    @srs:4.6.2/LS-IS
    @srs:4.6.2/OS-NP @srs:4.6.2/OS-SB @srs:4.6.2/OS-SF @srs:4.6.2/OS-IS
    Examples:
      | mode | event                                               | new mode | result                                   |
      | FS   | the driver switches ETCS off                        | NP       | for 5 s the emergency brake is commanded |
      | FS   | the driver closes the desk                          | SB       | the DMI is blank                         |
      | FS   | the vehicle signals an impossible speed measurement | SF       | for 5 s the emergency brake is commanded |
      | FS   | the driver isolates ETCS                            | IS       | no brake is commanded                    |
      | LS   | the driver switches ETCS off                        | NP       | the emergency brake is commanded         |
      | LS   | the driver closes the desk                          | SB       | the DMI is blank                         |
      | LS   | the vehicle signals an impossible speed measurement | SF       | the emergency brake is commanded         |
      | LS   | the driver isolates ETCS                            | IS       | no brake is commanded                    |
      | OS   | the driver switches ETCS off                        | NP       | the emergency brake is commanded         |
      | OS   | the driver closes the desk                          | SB       | the DMI is blank                         |
      | OS   | the vehicle signals an impossible speed measurement | SF       | the emergency brake is commanded         |
      | OS   | the driver isolates ETCS                            | IS       | no brake is commanded                    |

  Scenario Outline: From mode <mode> to mode NP, which the emergency brake makes known
    Given train 5310 stands at km 0.975, in level <level>, in mode <mode>
    And the emergency brake is released
    When the driver switches ETCS off
    Then for 3 s the emergency brake is commanded

    @srs:4.6.2/SB-NP @srs:4.6.2/SH-NP @srs:4.6.2/SR-NP @srs:4.6.2/SL-NP @srs:4.6.2/NL-NP @srs:4.6.2/UN-NP @srs:4.6.2/SN-NP
    Examples:
      | level | mode |
      | 1     | SB   |
      | 1     | SH   |
      | 1     | SR   |
      | 1     | SL   |
      | 1     | NL   |
      | 0     | UN   |
      | NTC   | SN   |

  Scenario Outline: From mode <mode>, without an MA, to mode <new mode>
    Given train 5310 stands at km 0.975, in level <level>, in mode <mode>
    When <event>
    Then by the JRU the on-board is in level <level>, in mode <new mode>

    @srs:4.6.2/SB-IS @srs:4.6.2/SH-IS @srs:4.6.2/SR-IS @srs:4.6.2/SL-IS @srs:4.6.2/NL-IS @srs:4.6.2/UN-IS @srs:4.6.2/SN-IS
    Examples: Isolation
      | level | mode | event                    | new mode |
      | 1     | SB   | the driver isolates ETCS | IS       |
      | 1     | SH   | the driver isolates ETCS | IS       |
      | 1     | SR   | the driver isolates ETCS | IS       |
      | 1     | SL   | the driver isolates ETCS | IS       |
      | 1     | NL   | the driver isolates ETCS | IS       |
      | 0     | UN   | the driver isolates ETCS | IS       |
      | NTC   | SN   | the driver isolates ETCS | IS       |

    @srs:4.6.2/SH-SF @srs:4.6.2/SR-SF @srs:4.6.2/UN-SF @srs:4.6.2/SN-SF
    Examples: A fault that affects safety
      | level | mode | event                                               | new mode |
      | 1     | SH   | the vehicle signals an impossible speed measurement | SF       |
      | 1     | SR   | the vehicle signals an impossible speed measurement | SF       |
      | 0     | UN   | the vehicle signals an impossible speed measurement | SF       |
      | NTC   | SN   | the vehicle signals an impossible speed measurement | SF       |

    @srs:4.6.2/SR-SB @srs:4.6.2/NL-SB @srs:4.6.2/UN-SB @srs:4.6.2/SN-SB
    Examples: The desk is closed
      | level | mode | event                      | new mode |
      | 1     | SR   | the driver closes the desk | SB       |
      | 1     | NL   | the driver closes the desk | SB       |
      | 0     | UN   | the driver closes the desk | SB       |
      | NTC   | SN   | the driver closes the desk | SB       |

  Scenario Outline: From mode TR to mode <new mode>
    Given train 5310 stands at km 0.975, in level 1, in mode SR
    And the train is moved to km 1.02
    And the DMI shows mode TR
    When <event>
    Then by the JRU the on-board is in level 1, in mode <new mode>
    And <result>

    @srs:4.6.2/TR-SF @srs:4.6.2/TR-IS @srs:4.4.13.1.6
    Examples:
      | event                                               | new mode | result                           |
      | the vehicle signals an impossible speed measurement | SF       | the emergency brake is commanded |
      | the driver isolates ETCS                            | IS       | the emergency brake is released  |
      | the driver closes the desk                          | TR       | the DMI is blank                 |

  @srs:4.6.2/TR-NP
  Scenario: Loss of power ends mode TR
    Given train 5310 stands at km 0.975, in level 1, in mode SR
    And the train is moved to km 1.02
    And the DMI shows mode TR
    When the driver switches ETCS off
    And the driver opens the desk
    Then the DMI shows mode SB
    And the emergency brake is released

  Scenario Outline: From mode PT to mode <new mode>
    Given train 5310 stands at km 0.975, in level 1, in mode SR
    And the train is moved to km 1.02
    And the driver acknowledges mode TR
    And the DMI shows mode PT
    When <event>
    Then by the JRU the on-board is in level 1, in mode <new mode>
    And <result>

    @srs:4.6.2/PT-NP @srs:4.6.2/PT-SB @srs:4.6.2/PT-SH @srs:4.6.2/PT-SF @srs:4.6.2/PT-IS @srs:4.6.3/5 @srs:4.6.3/7
    Examples:
      | event                                               | new mode | result                           |
      | the driver switches ETCS off                        | NP       | the emergency brake is commanded |
      | the vehicle signals an impossible speed measurement | SF       | the emergency brake is commanded |
      | the driver isolates ETCS                            | IS       | the emergency brake is released  |
      | the driver closes the desk                          | SB       | the emergency brake is released  |
      | the driver selects Shunting                         | SH       | the emergency brake is released  |

  Scenario Outline: From mode PS to mode <new mode>
    Given train 5310 stands at km 0.975, in level 1, in mode SH
    And the vehicle signals passive shunting
    And the driver selects Maintain Shunting
    And the driver closes the desk
    And by the JRU the on-board is in level 1, in mode PS
    When <event>
    Then by the JRU the on-board is in level 1, in mode <new mode>
    And <result>

    @srs:4.6.2/PS-NP @srs:4.6.2/PS-SL @srs:4.6.2/PS-SF @srs:4.6.2/PS-IS @srs:4.6.2/SH-PS @srs:4.6.3/26
    Examples:
      | event                                               | new mode | result                           |
      | the driver switches ETCS off                        | NP       | the emergency brake is commanded |
      | the driver isolates ETCS                            | IS       | the emergency brake is released  |
      | the vehicle signals an impossible speed measurement | SF       | the emergency brake is commanded |
      | the vehicle signals sleeping                        | SL       | the emergency brake is released  |

  Scenario Outline: From mode <mode> through mode RV to mode <new mode>
    Given from km 1.0 to km 3.0 lies an area of mode <mode>
    And balise group "A" sends packet 138 (D_STARTREVERSE = 50 m; L_REVERSEAREA = 100 m)
    And balise group "A" sends packet 139 (D_REVERSE = 300 m; V_REVERSE = 30 km/h)
    And train 5310 stands at km 1.1, in level 1, in mode <mode>
    When the driver puts the direction controller to reverse
    And the driver acknowledges mode RV
    Then the DMI shows mode RV
    When <event>
    Then by the JRU the on-board is in level 1, in mode <new mode>
    And <result>

    @srs:4.6.2/FS-RV @srs:4.6.2/LS-RV @srs:4.6.2/OS-RV @srs:4.6.2/RV-NP @srs:4.6.2/RV-SB @srs:4.6.2/RV-SF @srs:4.6.2/RV-IS
    @srs:4.6.3/59
    @srs:4.7.2/in-ack-reversing-mode
    Examples:
      | mode | event                                               | new mode | result                           |
      | FS   | the driver switches ETCS off                        | NP       | the emergency brake is commanded |
      | LS   | the vehicle signals an impossible speed measurement | SF       | the emergency brake is commanded |
      | OS   | the driver isolates ETCS                            | IS       | the emergency brake is released  |
      | FS   | the driver closes the desk                          | SB       | the emergency brake is released  |

  @srs:4.6.2/NP-SB @srs:4.6.2/NP-IS @srs:4.6.2/SB-SF @srs:4.6.3/4 @srs:4.4.7.1.2 @srs:4.4.7.1.4 @srs:4.4.3.1.3
  Scenario: Power-up, failure, power-off, and an isolation that cannot be left
    Given train 5310 stands at km 0.975 with its ETCS switched off
    When the driver switches ETCS on with the desk closed
    Then the JRU records the general message (mode SB)
    And the DMI is blank
    And the emergency brake is released
    When the vehicle signals an impossible speed measurement
    Then the JRU records the general message (mode SF)
    When the driver switches ETCS off
    Then the emergency brake is commanded
    When the driver isolates ETCS
    Then the emergency brake is released
    When the driver turns the isolation switch back
    And the driver opens the desk
    Then for 5 s the DMI shows mode IS

  @srs:4.6.2/SF-NP
  Scenario: Loss of power ends mode SF
    Given train 5310 stands at km 0.975, in level 1, in mode SB
    And the vehicle signals an impossible speed measurement
    And the DMI shows mode SF
    When the driver switches ETCS off
    And the driver opens the desk
    Then the DMI shows mode SB
    And the emergency brake is released

  @srs:4.6.2/SF-IS @srs:4.4.3.1.1 @srs:4.4.3.1.2
  Scenario: Isolation prevails over a failure, and releases the brake
    Given train 5310 stands at km 0.975, in level 1, in mode SB
    And the vehicle signals an impossible speed measurement
    And the DMI shows mode SF
    When the driver isolates ETCS
    Then for 5 s the DMI shows mode IS
    And the emergency brake is released

  @srs:4.4.15.1.5
  Scenario: A fault in mode NL is reported, and waits until the engine leaves that mode
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the vehicle signals non-leading
    And the driver selects Non-Leading
    When the vehicle signals an impossible speed measurement
    Then the JRU records record 27
    And the train sends the RBC an error report (M_ERROR = 6)
    And for 5 s the DMI shows mode NL
    And no brake is commanded
    When the vehicle signals no non-leading
    Then the DMI shows mode SF

  @srs:4.4.6.1.6 @srs:4.4.6.1.10.c
  Scenario: A fault in mode SL is reported in a new session, and waits until the engine leaves that mode
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the driver closes the desk
    And 5 s go by
    And the vehicle signals sleeping
    And 5 s go by
    And the RBC transmits packet 42 (Q_DIR = 2; Q_RBC = 0; NID_C = 999; NID_RBC = 1; NID_RADIO = 0; Q_SLEEPSESSION = 1)
    And the train has no session with the RBC
    When the vehicle signals an impossible speed measurement
    Then within 5 s the train sends the RBC an error report (mode SL; M_ERROR = 6)
    And for 5 s by the JRU the on-board is in level 2, in mode SL
    And no brake is commanded
    When the vehicle signals no sleeping
    Then by the JRU the on-board is in level 2, in mode SF

  @srs:4.6.3/46 @srs:4.4.15.1.1.2
  Scenario Outline: From mode <mode> to mode NL only with the non-leading signal
    Given <setting>
    And train 5310 stands at km <place>, in level 1, in mode <mode>
    When the driver presses the disabled button Non-Leading
    Then the DMI shows mode <mode>
    When the vehicle signals non-leading
    And the driver selects Non-Leading
    Then the DMI shows mode NL

    @srs:4.6.2/SB-NL @srs:4.6.2/SH-NL @srs:4.6.2/FS-NL @srs:4.6.2/LS-NL @srs:4.6.2/SR-NL @srs:4.6.2/OS-NL
    Examples:
      | mode | place | setting                                         |
      | SB   | 0.975 | the signaller puts signal "A" to stop           |
      | SH   | 0.975 | the signaller puts signal "A" to stop           |
      | SR   | 0.975 | the signaller puts signal "A" to stop           |
      | FS   | 1.1   | from km 1.0 to km 3.0 lies an area of mode FS |
      | LS   | 1.1   | from km 1.0 to km 3.0 lies an area of mode LS |
      | OS   | 1.1   | from km 1.0 to km 3.0 lies an area of mode OS |

  Scenario Outline: Mode <mode> outlasts its signal until standstill
    Given train 5310 runs at 20 km/h at km 1.1, in level 1, in mode <mode>
    When <event>
    Then for 5 s by the JRU the on-board is in level 1, in mode <mode>
    When the driver stops the train
    Then by the JRU the on-board is in level 1, in mode SB

    @srs:4.6.2/SL-SB @srs:4.6.3/3 @srs:4.6.3/47 @srs:4.4.6.1.8 @srs:4.4.15.1.1.3
    Examples:
      | mode | event                              |
      | SL   | the vehicle signals no sleeping    |
      | NL   | the vehicle signals no non-leading |

  @srs:4.6.2/SB-SL @srs:4.6.3/2 @srs:4.6.3/14 @srs:4.4.6.1.3 @srs:4.4.6.1.5 @srs:4.4.6.1.7
  Scenario: Sleeping needs closed desks, and opening one ends it even on the move
    Given train 5310 stands at km 0.975, in level 1, in mode SB
    When the vehicle signals sleeping
    Then the DMI shows mode SB
    When the driver closes the desk
    Then by the JRU the on-board is in level 1, in mode SL
    When the driver pays no heed to signals
    And the driver brings the speed to 50 km/h
    Then the front of the train is past signal "A"
    And no brake is commanded
    When the driver opens the desk
    Then the DMI shows mode SB

  Scenario Outline: A change of level at standstill leads from mode <mode> to mode <new mode>
    Given from km 1.0 to km 3.0 lies an area of mode OS
    And train 5310 stands at km <place>, in level <level>, in mode <mode>
    When the driver selects level <new level>
    Then the DMI shows level <new level> and mode <new mode>

    @srs:4.6.2/SR-UN @srs:4.6.2/SR-SN @srs:4.6.2/OS-UN @srs:4.6.2/OS-SN @srs:4.6.2/UN-SN @srs:4.6.2/SN-UN @srs:4.6.3/21
    @srs:4.6.3/56
    @srs:5.10.3.15.1 @srs:3.18.4.2.4
    Examples: To level 0 or NTC
      | place | level | mode | new level | new mode |
      | 0.975 | 1     | SR   | 0         | UN       |
      | 0.975 | 1     | SR   | NTC       | SN       |
      | 1.1   | 1     | OS   | 0         | UN       |
      | 1.1   | 1     | OS   | NTC       | SN       |
      | 0.975 | 0     | UN   | NTC       | SN       |
      | 0.975 | NTC   | SN   | 0         | UN       |

    @srs:4.6.2/UN-TR @srs:4.6.2/SN-TR @srs:4.6.3/39
    Examples: To level 1, without an MA
      | place | level | mode | new level | new mode |
      | 0.975 | 0     | UN   | 1         | TR       |
      | 0.975 | NTC   | SN   | 1         | TR       |

  Scenario Outline: Override prevails over a trip when level <new level> is entered from mode <mode>
    Given train 5310 stands at km 0.975, in level <level>, in mode <mode>
    When the driver selects Override
    Then the DMI shows mode <mode>
    And the DMI shows the Override active symbol
    When the driver selects level <new level>
    Then the DMI shows level <new level> and mode SR
    And in the whole test the emergency brake is not commanded

    @srs:4.6.2/UN-SR @srs:4.6.2/SN-SR @srs:4.6.3/44 @srs:4.6.3/45 @srs:5.8.3.1.c
    Examples:
      | level | mode | new level |
      | 0     | UN   | 1         |
      | NTC   | SN   | 2         |

  Scenario Outline: From mode <mode> over a level 1 border to mode <new mode>
    Given from km 1.0 to km 3.0 lies an area of mode <new mode>
    And balise group "A" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 0.975, in level <level>, in mode <mode>
    When the signaller sets the route from signal "A"
    And the train is moved to km 1.02
    Then the DMI shows level 1 and mode <new mode>

    @srs:4.6.2/UN-OS @srs:4.6.2/SN-OS @srs:4.6.3/25 @srs:4.6.3/34 @srs:4.6.3/61 @srs:4.6.3/71 @srs:4.8.1.3.1
    Examples:
      | level | mode | new mode |
      | 0     | UN   | OS       |
      | NTC   | SN   | OS       |
      | 0     | UN   | FS       |
      | 0     | UN   | LS       |
      | 0     | UN   | SH       |

  @srs:4.6.3/67 @srs:4.8.3/note-1
  Scenario Outline: At a level 1 border, with an MA in the buffer, the group gives V_MAIN = <speed>
    Given balise group "A" sends packet 41 (D_LEVELTR = 230 m; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 2; L_ACKLEVELTR = 0 m)
    And balise group "G12" sends packet 12 (V_MAIN = <speed>; L_ENDSECTION = 500 m)
    And train 5310 stands at km 0.975, in level 0, in mode UN
    When the signaller sets the route from signal "A"
    And the train is moved to km 1.22
    Then the DMI shows level 1 and mode <mode>

    Examples:
      | speed   | mode |
      | 40 km/h | FS   |
      | 0 km/h  | TR   |

  @srs:4.6.3/45 @srs:4.8.3/unconditional-emergency-stop.rbc
  Scenario: An emergency stop from the buffer takes the priority away from Override
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And balise group "G12" sends packet 41 (D_LEVELTR = 100 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC from now on sends only what the test gives it
    And train 5310 stands at km 1.25, in level 0, in mode UN
    And within 10 s the train has a session with the RBC
    When the driver selects Override
    And the RBC transmits message 16 (NID_EM = 1)
    Then the DMI shows mode UN
    And no brake is commanded
    When the train is moved to km 1.31
    Then the DMI shows level 2 and mode TR

  Scenario Outline: A trip prevails over a level transition, and mode <new mode> follows it
    Given <setting>
    And balise group "G12" sends packet 12 (V_MAIN = 0 km/h; L_ENDSECTION = 0 m)
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the train is moved to km 1.22
    Then the DMI shows level <level> and mode TR
    When the driver acknowledges the transition to level <level>
    And the driver acknowledges mode TR
    Then the DMI shows level <level> and mode <new mode>
    And the emergency brake is released

    @srs:4.6.2/TR-UN @srs:4.6.2/TR-SN @srs:4.6.3/18 @srs:4.6.3/62 @srs:4.6.3/63 @srs:5.11.2.2/A145 @srs:5.11.2.2/A150
    Examples:
      | level | new mode | setting                                                                                               |
      | 0     | UN       | balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)               |
      | NTC   | SN       | balise group "G12" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 1; NID_NTC = 26; L_ACKLEVELTR = 0 m) |

  @srs:4.6.2/TR-SH @srs:4.6.3/68 @srs:5.11.2.2/A140
  Scenario: Without Train Data, a trip in level 0 is followed by mode SH
    Given balise group "A" sends packet 132 (Q_ASPECT = 0)
    And balise group "A" sends packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And train 5310 stands at km 0.975, in level 1, in mode SH
    When the train is moved to km 1.02
    Then the DMI shows level 0 and mode TR
    When the driver acknowledges the transition to level 0
    And the driver acknowledges mode TR
    Then the DMI shows level 0 and mode SH

  Scenario Outline: Into an LS area from mode <mode> on acknowledgement, and out of it
    Given from km 1.0 to km 1.3 lies an area of mode <mode>
    And from km 1.3 to km 1.35 lies an area of mode LS
    And the area of mode LS can be acknowledged 100 m ahead
    And train 5310 stands at km 1.1, in level 1, in mode <mode>
    When the train is moved to km 1.195
    Then the DMI asks for no acknowledgement
    When the train is moved to km 1.21
    Then the DMI shows mode <mode>
    When the driver acknowledges mode LS
    Then the DMI shows mode LS
    When the train is moved to km 1.35
    Then the DMI shows mode LS
    When the train is moved to km 1.365
    Then the DMI shows mode FS

    @srs:4.6.2/FS-LS @srs:4.6.2/LS-FS @srs:4.6.2/OS-LS @srs:4.6.3/32 @srs:4.6.3/70 @srs:5.19.3.2 @srs:5.19.3.2.a @srs:5.19.3.6
    @srs:5.19.6.1.1 @srs:5.19.6.3.2
    Examples:
      | mode |
      | FS   |
      | OS   |

  Scenario Outline: Into an LS area from mode <mode> with no acknowledgement
    Given from km 1.0 to km 1.15 lies an area of mode <mode>
    And from km 1.15 to km 3.0 lies an area of mode LS
    And train 5310 stands at km 1.1, in level 1, in mode <mode>
    When the train is moved to km 1.115
    Then the DMI shows mode <mode>
    When the train is moved to km 1.142
    Then the DMI shows mode LS
    And the DMI asks to acknowledge mode LS

    @srs:4.6.3/72 @srs:4.6.3/74 @srs:5.19.3.7
    Examples:
      | mode |
      | FS   |
      | OS   |

  @srs:4.6.3/73
  Scenario: An OS area does not take back a mode LS that was acknowledged early
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And from km 1.0 to km 1.2 lies an area of mode OS
    And from km 1.2 to km 1.25 lies an area of mode LS
    And from km 1.25 to km 3.0 lies an area of mode OS
    And the area of mode LS can be acknowledged 90 m ahead
    And train 5310 stands at km 1.1, in level 1, in mode OS
    When the train is moved to km 1.12
    And the driver acknowledges mode LS
    Then for 3 s the DMI shows mode LS
    When the train is moved to km 1.24
    Then the DMI shows mode LS
    When the train is moved to km 1.255
    Then the DMI shows mode OS

  Scenario Outline: From mode SR to mode <mode> at a signal; no acknowledgement brings the brake
    Given from km 1.0 to km 3.0 lies an area of mode <mode>
    And train 5310 stands at km 0.975, in level 1, in mode SR
    And the signaller sets the route from signal "A"
    When the driver drives at up to 20 km/h
    And the train passes balise group "A"
    Then the DMI shows mode <mode>
    And 5 s after the mode change the service brake is commanded
    When the driver acknowledges mode <mode>
    Then the service brake is released

    @srs:4.6.2/SR-LS @srs:4.6.3/40 @srs:5.19.2.1 @srs:5.19.2.4
    Examples:
      | mode |
      | LS   |
      | OS   |

  Scenario Outline: Passing the EOA in mode OS in level <level>
    # In level 1 the antenna counts, 5 m behind the front. The confidence interval reaches some 3.5 m back here.
    Given the test relies on how the reference on-board sets its confidence interval
    And from km 1.0 to km 3.6 lies an area of mode OS
    And balise group "B" sends no packet 12
    And train 5310 stands at km 1.1, in level <level>, in mode OS
    When the train is moved to km <short>
    Then the DMI shows mode OS
    When the train is moved to km <over>
    Then the DMI shows mode TR
    And the DMI shows the system message: unauthorised passing of EOA or LOA

    @srs:4.6.2/OS-TR @srs:4.6.3/12 @srs:4.6.3/16 @srs:4.7.2/out-trip-reason
    Examples:
      | level | short | over  |
      | 1     | 3.507 | 3.510 |
      | 2     | 3.502 | 3.505 |

  Scenario Outline: A trip when <cause>
    Given balise group "G12" has the linking reaction: train trip
    And <cause>
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the train is moved to km 1.19
    Then the DMI shows mode FS
    When the train is moved to km 1.25
    Then the DMI shows mode TR

    @srs:4.6.3/17 @srs:4.6.3/65
    Examples:
      | cause                                        |
      | balise group "G12" is missing from the track |
      | balise group "G12" has system version 3.0    |

  @srs:4.6.3/66
  Scenario: A group passed in the unexpected direction trips the train
    Given balise group "A" sends packet 5 (D_LINK = 200 m; NID_BG = 12; Q_LINKORIENTATION = 0; Q_LINKREACTION = 2; Q_LOCACC = 5)
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the train is moved to km 1.22
    Then the DMI shows mode TR

  @srs:4.4.15.1.5
  Scenario: A fault in mode NL is recorded and reported once
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the vehicle signals non-leading
    And the driver selects Non-Leading
    And the vehicle signals an impossible speed measurement
    Then the JRU records record 27
    And the train sends the RBC an error report (M_ERROR = 6)
    And for 4 s the JRU does not record record 27
    And for 4 s the train does not send the RBC an error report

  @srs:4.4.6.1.10.c
  Scenario: In level 1 a fault in mode SL opens no session
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects level 1
    And the signaller ends the RBC's session with train 5310
    Then within 10 s the train has no session with the RBC
    When the driver closes the desk
    And the vehicle signals sleeping
    And the vehicle signals an impossible speed measurement
    Then the JRU records record 27
    And for 4 s the on-board does not try to call an RBC

  @srs:4.6.3/69
  Scenario: Moving back before the start of the track description trips the train
    Given national value D_NVROLL is infinite
    And train 5310 stands at km 1.1, in level 1, in mode FS
    When the train is moved to km 1.003
    Then the DMI shows mode FS
    When the train is moved to km 0.997
    Then the DMI shows mode TR
    And the DMI shows the system message: no track description
