@card:srs/3.6.2.3
Feature: 3.6.2.3 Infill information
  Infill speaks of the track beyond the balise group of the next main signal, here G20 at km 2.0, and changes nothing before it.

  Background:
    Given the test takes place on line "LAB"

  Scenario Outline: An infill MA continues only an MA that reaches its reference
    Given balise group "G12" sends packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 0; G_A = 255)
    And balise group "G12" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = <length> m; D_DP = 400 m; V_RELEASEDP = 20 km/h)
    And balise group "G14" sends packet 136 (NID_BG = 20)
    And balise group "G14" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And train 5310 runs at 30 km/h at km 1.35, in level 1, in mode FS
    When the train passes balise group "G14"
    Then the DMI shows an MA that ends at km <end>

    @srs:3.8.5.1.b
    Examples:
      | length | end |
      | 500    | 1.7 |
      | 800    | 3.0 |

  @srs:3.6.2.3.1
  Scenario: An infill order to change level after 0 m is executed at the reference
    Given balise group "G12" sends packet 136 (NID_BG = 20)
    And balise group "G12" sends packet 41 (D_LEVELTR = 0 m; M_LEVELTR = 0; L_ACKLEVELTR = 0 m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.99, the DMI shows level 1 and mode FS
    And before the train is at km 2.04, the DMI shows level 0 and mode UN

  Scenario Outline: An infill order with no distance waits for the reference too
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G12" sends packet 136 (NID_BG = 20)
    And balise group "G12" sends <packet>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.99, the DMI shows level 1 and mode FS
    And before the train is at km 2.04, the DMI shows level 0 and mode UN

    Examples:
      | packet                                                         |
      | packet 41 (D_LEVELTR = now; M_LEVELTR = 0; L_ACKLEVELTR = 0 m) |
      | packet 46 (M_LEVELTR = 0)                                      |

  Scenario: National values for "now" hold from the reference
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "G12" sends packet 136 (NID_BG = 20)
    And balise group "G12" sends packet 3 (D_VALIDNV = now; NID_C = 999; V_NVALLOWOVTRP = 80 km/h)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then until the train is at km 1.99, the DMI does not offer Override
    And before the train is at km 2.04, the DMI offers Override

  Scenario Outline: Route suitability data replace an unsuitable place at km <place> only beyond the reference
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "A" sends packet 70 (D_SUITABILITY = <distance> m; Q_SUITABILITY = 1; M_AXLELOADCAT = 0)
    And balise group "G12" sends packet 136 (NID_BG = 20)
    And balise group "G12" sends packet 70 (D_SUITABILITY = 100 m; Q_SUITABILITY = 1; M_AXLELOADCAT = 12)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI <shows> the system message: route unsuitable: axle load

    Examples:
      | place | distance | shows         |
      | 1.9   | 900      | shows         |
      | 2.1   | 1100     | does not show |

  @srs:3.12.4.3.1
  Scenario: A shunting area in rear of the reference keeps its list of balises
    Given balise group "A" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1100 m)
    And balise group "A" sends packet 80 (D_MAMODE = 300 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    And balise group "A" sends packet 49 (NID_BG = 99)
    And balise group "G12" sends packet 136 (NID_BG = 20)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 500 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 100 m; M_MAMODE = 0; V_MAMODE = 30 km/h; L_MAMODE = 100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.25
    And the driver acknowledges mode SH
    And the train is moved to km 1.42
    Then the DMI shows mode TR

  @srs:3.12.4.4
  Scenario: A shunting area that infill replaces loses its list of balises
    Given balise group "A" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1000 m)
    And balise group "A" sends packet 80 (D_MAMODE = 500 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 100 m; Q_MAMODE = 0)
    And balise group "A" sends packet 49 (NID_BG = 99)
    And balise group "G12" sends packet 136 (NID_BG = 14)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 700 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 100 m; M_MAMODE = 1; V_MAMODE = 30 km/h; L_MAMODE = 0 m; L_ACKMAMODE = 60 m; Q_MAMODE = 0)
    And train 5310 stands at km 1.15, in level 1, in mode FS
    When the train is moved to km 1.46
    And the driver acknowledges mode SH
    And the train is moved to km 1.62
    Then the DMI shows mode SH

  @srs:4.4.19.1.4.8
  Scenario: The LS function marker of a group counts for its infill too
    Given balise group "A" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 1100 m)
    And balise group "A" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 1100 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And balise group "G12" sends packet 181
    And balise group "G12" sends packet 136 (NID_BG = 20)
    And balise group "G12" sends packet 12 (V_MAIN = 120 km/h; V_LOA = 60 km/h; L_ENDSECTION = 500 m)
    And balise group "G12" sends packet 80 (D_MAMODE = 0 m; M_MAMODE = 2; V_MAMODE = 100 km/h; L_MAMODE = 500 m; L_ACKMAMODE = 0 m; Q_MAMODE = 0)
    And train 5310 stands at km 1.15, in level 1, in mode LS
    And the DMI shows the LSSMA 0 km/h
    When the train is moved to km 1.22
    Then the DMI shows no LSSMA

  Scenario Outline: Repositioning does not carry the MA beyond the speed profile
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And balise group "A" sends packet 12 (V_MAIN = 120 km/h; L_ENDSECTION = 800 m)
    And balise group "A" sends packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 1000 m; V_STATIC = end; Q_FRONT = 1)
    And balise group "A" sends packet 5 (D_LINK = 250 m; NID_BG = unknown; Q_LINKORIENTATION = 1; Q_LINKREACTION = 0; Q_LOCACC = 5 m)
    And balise group "G12" sends packet 16 (L_SECTION = <length> m)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G12"
    Then the DMI shows an MA that ends at km <end>

    Examples:
      | length | end  |
      | 750    | 1.95 |
      | 900    | 1.8  |
