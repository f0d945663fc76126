@card:srs/3.18.2
Feature: 3.18.2 National values
  National values hold from a given place and in given countries; outside them the default values return.
  The speed of mode UN, 100 km/h by default, makes this visible: a train at 37 km/h is just over a limit of 35 km/h.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.11.2.2.f @srs:3.11.7.1 @srs:3.18.2.2 @srs:3.18.2.3 @srs:3.18.2.8.1
  Scenario: New values take effect at the given place
    Given train 5310 runs at 37 km/h at km 1.15, in level 0, in mode UN
    And the driver pays no heed to speed limits
    And balise group "G12" sends packet 3 (D_VALIDNV = 100 m; NID_C = 999; V_NVUNFIT = 35 km/h)
    Then until the train is at km 1.29, the DMI shows the normal status
    And before the train is at km 1.325, the DMI shows the overspeed status

  @srs:3.18.2.9
  Scenario: A new set deletes one that has not yet taken effect
    Given train 5310 runs at 37 km/h at km 1.15, in level 0, in mode UN
    And the driver pays no heed to speed limits
    And balise group "G12" sends packet 3 (D_VALIDNV = 250 m; NID_C = 999; V_NVUNFIT = 25 km/h)
    And balise group "G14" sends packet 3 (D_VALIDNV = 100 m; NID_C = 999; V_NVUNFIT = 35 km/h)
    Then until the train is at km 1.49, the DMI shows the normal status
    And before the train is at km 1.525, the DMI shows the overspeed status

  @srs:3.18.2.4 @srs:3.18.2.5 @srs:3.18.2.10
  Scenario: A group of a country not on the list brings back the defaults for good
    Given balise group "G12" sends packet 3 (D_VALIDNV = now; NID_C = 999; NID_C = 998; V_NVUNFIT = 35 km/h)
    And balise group "G14" belongs to country 998
    And balise group "G16" belongs to country 997
    And train 5310 runs at 37 km/h at km 1.15, in level 0, in mode UN
    And the driver pays no heed to speed limits
    When the train passes balise group "G14"
    Then the DMI shows the overspeed status
    When the train passes balise group "G16"
    Then until the train is at km 1.83, the DMI shows the normal status

  @srs:3.18.2.7 @srs:3.18.2.9
  Scenario: Switching off keeps the values in force, and deletes those that wait
    Given balise group "G12" sends packet 3 (D_VALIDNV = now; NID_C = 999; V_NVUNFIT = 35 km/h)
    And balise group "G14" sends packet 3 (D_VALIDNV = 70 m; NID_C = 999; V_NVUNFIT = 80 km/h)
    And train 5310 stands at km 1.45, in level 0, in mode UN
    When the driver switches ETCS off
    And the driver opens the desk
    And the driver enters all the data for a mission in level 0
    And the driver selects Start
    And the driver acknowledges mode UN
    And the driver pays no heed to speed limits
    And the driver brings the speed to 35 km/h
    Then the DMI shows the normal status
    When the driver brings the speed to 37 km/h
    Then the DMI shows the overspeed status

  @srs:3.18.2.9
  Scenario: A set that applies at once deletes one that has not yet taken effect
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC transmits packet 3 (D_VALIDNV = 130 m; NID_C = 999; V_NVSUPOVTRP = 10 km/h)
    And the RBC transmits packet 3 (D_VALIDNV = now; NID_C = 999; V_NVSUPOVTRP = 20 km/h)
    And the train is moved to km 1.15
    Then the on-board supervises the permitted speed 20 km/h

  @srs:A.3.4/not-yet-applicable-national-values.a
  Scenario Outline: A shorter MA, of <L_ENDSECTION> m, deletes values that would apply from 150 m only if that is beyond it
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the RBC transmits packet 3 (D_VALIDNV = 150 m; NID_C = 999; V_NVSUPOVTRP = 10 km/h)
    And the RBC transmits packet 15 (L_ENDSECTION = <L_ENDSECTION> m)
    And the RBC prepares packet 21 (D_GRADIENT = 0 m; Q_GDIR = 1; G_A = 0; D_GRADIENT = 3000 m; Q_GDIR = 1; G_A = end)
    And the RBC prepares packet 27 (D_STATIC = 0 m; V_STATIC = 120 km/h; Q_FRONT = 1; D_STATIC = 3000 m; V_STATIC = end; Q_FRONT = 1)
    And the RBC transmits packet 15 (L_ENDSECTION = 2000 m)
    And the train is moved to km 1.16
    And the driver selects Override
    Then the DMI shows the Override active symbol
    And the on-board supervises the permitted speed <speed> km/h

    Examples:
      | L_ENDSECTION | speed |
      | 140          | 30    |
      | 160          | 10    |

  @srs:3.18.2.10 @srs:A.3.5.1
  Scenario: Values that took effect at a place do not come back once another country has ended them
    Given balise group "G12" sends packet 3 (D_VALIDNV = 50 m; NID_C = 999; V_NVSUPOVTRP = 10 km/h)
    And balise group "G14" belongs to country 998
    And train 5310 stands at km 1.42, in level 1, in mode FS
    When the driver selects Override
    Then the DMI shows the Override active symbol
    And the on-board supervises the permitted speed 30 km/h

  @srs:3.17.2.4 @srs:3.17.2.6
  Scenario: With no national values in use, a group of another country no longer lowers the version
    Given balise group "G12" belongs to country 998
    And balise group "G14" belongs to country 998
    And balise group "G14" has system version 1.0
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G14"
    Then for 7 s the JRU does not record the general message (system version 1)

  @srs:3.18.2.11
  Scenario: A running timer takes the new value, but does not start again
    Given train 5310 stands at km 1.19, in level 1, in mode FS
    And balise group "G12" sends packet 3 (D_VALIDNV = now; NID_C = 999; T_NVOVTRP = 20 s)
    When the driver selects Override
    And the driver drives at up to 15 km/h
    And the train passes balise group "G12"
    Then 20 s after the mode change the DMI shows no Override active symbol
