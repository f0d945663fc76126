@card:srs/3.16.1
Feature: 3.16.1 A permission is used with its limits, or not at all
  Part of a message cannot be used when its LRBG or its direction is not known. What that part limits is not used either.
  NID_LRBG 16367626 is group A, which the train has reported; 16367646 is G30, which it has not.

  Background:
    Given the test takes place on line "LAB"

  Scenario Outline: An SR authorisation with a list that names LRBG <LRBG>
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects Override
    And 70 s go by
    And the RBC transmits message 2 (D_SR = 50 m)
    And 2 s go by
    When the RBC prepares packet 63 (Q_DIR = 2; NID_BG = 99)
    And the RBC transmits message 2 (NID_LRBG = <LRBG>; D_SR = infinite)
    And the train is moved to km 1.22
    Then the DMI shows mode TR
    And the DMI shows the system message: <reason>

    @srs:4.4.11.1.3.c
    Examples:
      | LRBG     | reason               |
      | 16367626 | SR stop order        |
      | 16367646 | SR distance exceeded |

  Scenario Outline: A shunting authorisation with a list that names LRBG <LRBG>
    Given train 5310 stands at km 1.15, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    And the driver selects Shunting
    And the train sends the RBC a request for shunting
    When the RBC prepares packet 49 (NID_BG = 12)
    And the RBC transmits message 28 (NID_LRBG = <LRBG>)
    Then the DMI shows mode <mode>

    @srs:4.4.8.1.1.b
    Examples:
      | LRBG     | mode |
      | 16367626 | SH   |
      | 16367646 | FS   |

  Scenario Outline: A track ahead free request that names LRBG <LRBG>
    Given from km 1.0 to km 3.0 lies an area of mode OS
    And train 5310 stands at km 1.1, in level 2, in mode OS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits message 34 (NID_LRBG = <LRBG>; Q_DIR = 2; D_TAFDISPLAY = 0 m; L_TAFDISPLAY = 200 m)
    Then the DMI <shows> track ahead free symbol

    @srs:3.6.2.2.1
    Examples:
      | LRBG     | shows     |
      | 16367626 | shows the |
      | 16367646 | shows no  |

  Scenario Outline: A single balise gives an MA for both directions, and packet <packet> with Q_DIR = <Q_DIR>
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "A" sends no packet 5
    And the number of balises in group "G12" is 1
    And balise group "G12" sends packet <packet> (Q_DIR = <Q_DIR>; <content>)
    And balise group "G12" sends packet 12 (Q_DIR = 2; V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.22
    Then the DMI shows an MA that ends at km <end>

    Examples:
      | packet | Q_DIR | content                                                                                               | end |
      | 49     | 2     | NID_BG = 14                                                                                           | 2.2 |
      | 49     | 1     | NID_BG = 14                                                                                           | 3.5 |
      | 80     | 1     | D_MAMODE = 500 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0 | 3.5 |
      | 136    | 1     | NID_BG = 20                                                                                           | 3.5 |
      | 72     | 1     | X_TEXT = "Test"                                                                                       | 2.2 |

  Scenario Outline: With no position, an unlinked group sends a restriction with Q_DIR = <Q_DIR>
    Given balise group "U" lies at km 0.6
    And balise group "U" is unlinked
    And balise group "U" sends packet 65 (Q_DIR = <Q_DIR>; NID_TSR = 1; D_TSR = 0 m; L_TSR = 200 m; Q_FRONT = 1; V_TSR = 20 km/h)
    And train 5310 stands at km 0.55, in level 1, in mode SR
    When the train is moved to km 0.62
    And the driver calls up the limits on the DMI, if they are hidden
    Then the DMI shows the permitted speed <speed> km/h

    @srs:3.6.3.1.3.1
    Examples:
      | Q_DIR | speed |
      | 1     | 40    |
      | 2     | 20    |

  @srs:3.5.6.5
  Scenario: A network identity with no digits does not end the registration
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "A" orders registration with the network
    And balise group "G12" sends packet 45 (NID_MN = 16777215)
    And balise group "G14" orders a session with the RBC
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then within 45 s the train has a session with the RBC
