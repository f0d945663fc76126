@card:srs/3.11.3
Feature: 3.11.3 Permanent speed restrictions
  The permitted speed is the lowest of those that follow from the speed profile, the train's categories, its axle load, the signalling and the train itself.
  The passenger train is 200 m long, with a cant deficiency of 150 mm (NC_CDDIFF 3) and axle load C2 (M_AXLELOADCAT 4).

  Background:
    Given the test takes place on line "LAB"

  @srs:3.6.3.2.2.a @srs:3.6.3.2.2.b @srs:3.6.3.2.2.c @srs:3.6.3.2.2.d @srs:3.7.3.1 @srs:3.7.3.1.a @srs:3.11.2.2.a
  Scenario: A new profile replaces the old one only from where it begins
    Given from km 1.0 to km 2.0 the line speed is 45 km/h
    And balise group "G12" sends packet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 0 m      | 50 km/h  | 1       |
    And balise group "G14" sends packet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 50 m     | 60 km/h  | 1       |
      | 100 m    | 70 km/h  | 1       |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then until the train is at km 1.45, the DMI shows the permitted speed 50 km/h
    And before the train is at km 1.46, the DMI shows the permitted speed 60 km/h
    And until the train is at km 1.55, the DMI shows the permitted speed 60 km/h
    And before the train is at km 1.56, the DMI shows the permitted speed 70 km/h
    And until the train is at km 1.7, the DMI shows the permitted speed 70 km/h

  @srs:3.6.3.2.2.e @srs:3.11.2.4
  Scenario: A restriction of no length holds until the rear has passed it
    Given balise group "G12" sends packet 27:
      | D_STATIC | V_STATIC | Q_FRONT |
      | 50 m     | 50 km/h  | 0       |
      | 0 m      | 120 km/h | 0       |
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train runs until it is at km 1.26
    Then until the train is at km 1.45, the DMI shows the permitted speed 50 km/h
    And before the train is at km 1.46, the DMI shows the permitted speed 120 km/h

  @srs:3.11.3.2.1 @srs:3.11.3.2.1.1.a @srs:3.11.3.2.3
  Scenario Outline: A train takes the speed of its cant deficiency, else of the next lower one, else the basic speed
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 27:
      | D_STATIC | V_STATIC | Q_FRONT | Q_DIFF | NC_CDDIFF | V_DIFF  |
      | 0 m      | 60 km/h  | 1       | 0      | <first>   | 70 km/h |
      |          |          |         | 0      | <second>  | 80 km/h |
    When the train passes balise group "G12"
    Then the DMI shows the permitted speed <speed>

    Examples:
      | first | second | speed   |
      | 3     | 4      | 70 km/h |
      | 1     | 2      | 80 km/h |
      | 4     | 5      | 60 km/h |

  # NC_DIFF 2 is a passenger train and 0 a freight train. Q_DIFF 1 replaces the cant deficiency speed, and 2 does not.
  Scenario Outline: The other train categories
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 60 km/h; Q_FRONT = 1; Q_DIFF = <Q_DIFF>; NC_DIFF = <NC_DIFF>; V_DIFF = <V_DIFF>)
    When the train passes balise group "G12"
    Then the DMI shows the permitted speed <speed>

    @srs:3.11.3.2.1.1.b @srs:3.11.3.2.6
    Examples: This train's category
      | Q_DIFF | NC_DIFF | V_DIFF  | speed   |
      | 1      | 2       | 80 km/h | 80 km/h |
      | 2      | 2       | 80 km/h | 60 km/h |
      | 2      | 2       | 50 km/h | 50 km/h |

    @srs:3.11.3.2.5
    Examples: Another train's category
      | Q_DIFF | NC_DIFF | V_DIFF  | speed   |
      | 1      | 0       | 50 km/h | 60 km/h |

  Scenario Outline: A restriction by axle load
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 51:
      | D_AXLELOAD | L_AXLELOAD | Q_FRONT | M_AXLELOADCAT | V_AXLELOAD |
      | 0 m        | 200 m      | 1       | <first>       | 70 km/h    |
      |            |            |         | <second>      | 50 km/h    |
    When the train passes balise group "G12"
    Then the DMI shows the permitted speed <speed>

    @srs:3.11.2.2.b @srs:3.11.4.3
    Examples: The lowest speed of the categories up to the train's
      | first | second | speed   |
      | 3     | 4      | 50 km/h |
      | 3     | 5      | 70 km/h |

    @srs:3.11.4.4
    Examples: A train lighter than every category
      | first | second | speed    |
      | 5     | 6      | 120 km/h |

  @srs:3.6.3.2.4.a @srs:3.11.4.1 @srs:3.11.4.6
  Scenario: Each axle load restriction has its own start, and its own rule for its end
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 51:
      | D_AXLELOAD | L_AXLELOAD | Q_FRONT | M_AXLELOADCAT | V_AXLELOAD |
      | 20 m       | 80 m       | 1       | 0             | 50 km/h    |
      | 30 m       | 20 m       | 0       | 0             | 70 km/h    |
    When the train runs until it is at km 1.25
    Then until the train is at km 1.3, the DMI shows the permitted speed 50 km/h
    And before the train is at km 1.31, the DMI shows the permitted speed 70 km/h
    And until the train is at km 1.47, the DMI shows the permitted speed 70 km/h
    And before the train is at km 1.48, the DMI shows the permitted speed 120 km/h

  Scenario Outline: New axle load data end the old restriction
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 51 (D_AXLELOAD = 0 m; L_AXLELOAD = 900 m; Q_FRONT = 1; M_AXLELOADCAT = 0; V_AXLELOAD = 50 km/h)
    And balise group "G14" sends packet 51 (<data>)
    When the train passes balise group "G14"
    Then until the train is at km 1.45, the DMI shows the permitted speed 50 km/h
    And before the train is at km 1.46, the DMI shows the permitted speed <speed>

    @srs:3.6.3.2.4.b @srs:3.7.3.1.c
    Examples: Replacement
      | data                                                                                        | speed   |
      | D_AXLELOAD = 50 m; L_AXLELOAD = 100 m; Q_FRONT = 1; M_AXLELOADCAT = 0; V_AXLELOAD = 70 km/h | 70 km/h |

    @srs:3.7.3.2 @srs:3.7.3.2.b @srs:3.11.4.5
    Examples: Return to the initial state
      | data               | speed    |
      | D_TRACKINIT = 50 m | 120 km/h |

  @srs:3.11.2.2.e @srs:3.11.6.1 @srs:3.11.6.2 @srs:3.11.6.3 @srs:3.8.5.1.1
  Scenario: The signalling related speed holds at once, and until the next one
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 12 (V_MAIN = 50 km/h; L_ENDSECTION = 2300 m)
    And balise group "G16" sends packet 12 (V_MAIN = 100 km/h; L_ENDSECTION = 1900 m)
    When the train passes balise group "G12"
    Then until the train is at km 1.6, the DMI shows the permitted speed 50 km/h
    And before the train is at km 1.615, the DMI shows the permitted speed 100 km/h

  @srs:3.11.2.2.d @srs:3.11.8.1
  Scenario: On a faster line the maximum train speed holds
    Given from km 0 to km 6 the line speed is 200 km/h
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then the DMI shows the permitted speed 160 km/h
