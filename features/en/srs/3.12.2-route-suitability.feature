@card:srs/3.12.2
Feature: 3.12.2 Route suitability
  A place that the train does not suit becomes the end of its MA.
  The train has gauge GB (4 in M_LINEGAUGE), axle load C2 (M_AXLELOADCAT 4) and 3 kV traction (M_VOLTAGE 3).

  Background:
    Given the test takes place on line "LAB"

  @srs:3.12.2.3 @srs:3.12.2.4
  Scenario Outline: A route is unsuitable, and then suitable
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 70 (D_SUITABILITY = 500 m; <unsuitable>)
    Then the DMI shows the system message: route unsuitable: <reason>
    And the DMI shows the distance to a target at km 1.5
    And the DMI shows no release speed
    When the RBC transmits packet 70 (D_SUITABILITY = 900 m; <suitable>)
    Then the DMI shows the permitted speed 120 km/h
    And the DMI shows an MA that ends at signal "B"

    @srs:3.7.3.1.h @srs:3.12.2.3.a
    Examples: Loading gauge
      | unsuitable                         | suitable                           | reason        |
      | Q_SUITABILITY = 0; M_LINEGAUGE = 3 | Q_SUITABILITY = 0; M_LINEGAUGE = 7 | loading gauge |

    @srs:3.7.3.1.j @srs:3.12.2.3.c
    Examples: Axle load
      | unsuitable                           | suitable                             | reason    |
      | Q_SUITABILITY = 1; M_AXLELOADCAT = 3 | Q_SUITABILITY = 1; M_AXLELOADCAT = 4 | axle load |

    @srs:3.7.3.1.i @srs:3.12.2.3.b
    Examples: Traction system
      | unsuitable                                            | suitable                                              | reason          |
      | Q_SUITABILITY = 2; M_VOLTAGE = 1; NID_CTRACTION = 999 | Q_SUITABILITY = 2; M_VOLTAGE = 3; NID_CTRACTION = 999 | traction system |

  @srs:3.7.3.2.d @srs:3.12.2.4 @srs:3.12.2.10
  Scenario: The closest place counts, and the driver is told of all
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    When the RBC transmits packet 70:
      | D_SUITABILITY | Q_SUITABILITY | M_LINEGAUGE | M_AXLELOADCAT |
      | 500 m         | 0             | 1           |               |
      | 200 m         | 1             |             | 0             |
    Then the DMI shows the distance to a target at km 1.5
    And the DMI shows the system message: route unsuitable: loading gauge
    And the DMI shows the system message: route unsuitable: axle load
    When the RBC transmits packet 70 (D_TRACKINIT = 400 m)
    Then the DMI shows the permitted speed 120 km/h

  @srs:3.7.3.2.d
  Scenario Outline: The initial state is resumed only from the given place: <D_TRACKINIT> m, with the obstacle at 500 m
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 70 (D_SUITABILITY = 500 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)
    And the RBC transmits packet 70 (D_TRACKINIT = <D_TRACKINIT> m)
    Then <result>

    Examples:
      | D_TRACKINIT | result                                           |
      | 500         | the DMI shows the permitted speed 120 km/h       |
      | 501         | the DMI shows the distance to a target at km 1.5 |

  @srs:3.12.2.8
  Scenario: Passing such a place trips the train
    Given train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    And balise group "G12" sends packet 70 (D_SUITABILITY = 25 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)
    Then until the train is at km 1.23, the DMI shows mode FS
    And before the train is at km 1.24, the DMI shows mode TR
