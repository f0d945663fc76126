@card:srs/3.18.3
Feature: 3.18.3 Train Data that the driver changes
  The track description was chosen for the train as it was, so some changes of Train Data delete it.

  Background:
    Given the test takes place on line "LAB"

  @srs:3.18.3.7 @srs:3.18.3.4
  Scenario Outline: A change at a stand shortens the MA to the train: <change>
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When <change>
    Then the train sends the RBC its Train Data
    And the DMI shows an MA that ends at km 1.1

    Examples:
      | change                                                    |
      | the driver changes the Train Data: cant deficiency 100 mm |
      | the driver changes the Train Data: M_AXLELOADCAT = 6      |
      | the driver changes the Train Data: M_LOADINGGAUGE = 1     |

  @srs:3.18.3.7
  Scenario: A change of the maximum speed keeps the MA
    Given train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver changes the Train Data: maximum speed 80 km/h
    Then the DMI shows the permitted speed 80 km/h
    And the DMI shows an MA that ends at km 3.5

  @srs:3.18.3.7
  Scenario: A change of category deletes what the RBC has sent for a level border ahead
    Given balise group "A" orders registration with the network
    And balise group "G12" orders a session with the RBC
    And train 5310 stands at km 1.22, in level 1, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver selects Override
    Then the DMI shows the Override active symbol
    When the RBC transmits packet 41 (D_LEVELTR = 60 m; M_LEVELTR = 3; L_ACKLEVELTR = 0 m)
    And the RBC transmits packet 72 (X_TEXT = "A")
    And 2 s go by
    And the driver changes the Train Data: cant deficiency 100 mm
    And the RBC transmits packet 72 (X_TEXT = "B")
    And the train is moved to km 1.27
    Then the DMI shows level 2 and mode SR
    And the DMI shows the text "B"
    And the DMI does not show the text "A"

  @srs:3.18.3.8
  Scenario: A longer train has no track description behind its former rear end
    Given train 5310 stands at km 1.4, in level 1, in mode FS
    Then the DMI does not show the system message: entering FS
    When the driver changes the Train Data: length 300 m
    Then the DMI shows the system message: entering FS

  @srs:3.13.3.2.1
  Scenario: Train Data for which there are no braking curves are not accepted
    Given the test relies on how the reference on-board settles what the SRS leaves open
    And train 5310 stands at km 1.1, in level 2, in mode FS
    And the RBC from now on sends only what the test gives it
    When the driver changes the Train Data: brake percentage 20
    Then for 3 s the train does not send the RBC its Train Data
    And the DMI shows an MA that ends at km 3.5
