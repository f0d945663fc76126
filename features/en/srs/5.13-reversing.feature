@card:srs/5.13
Feature: 5.13 Train reversing
  The reversing area lies from km 1.3 to km 1.5; from its end the train may reverse 250 m, at up to 20 km/h.

  Background:
    Given the test takes place on line "LAB"
    And balise group "G12" sends packet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    And balise group "G12" sends packet 139 (D_REVERSE = 250 m; V_REVERSE = 20 km/h)

  @srs:3.15.4.1 @srs:3.15.4.4 @srs:3.15.4.7 @srs:5.13.1.3 @srs:4.7.2/out-reversing-allowed
  Scenario: Reversing is permitted only at standstill within the area
    Given train 5310 stands at km 1.295, in level 1, in mode FS
    When the driver puts the direction controller to reverse
    Then the DMI shows no reversing permitted symbol
    And the DMI asks for no acknowledgement
    When the driver puts the direction controller to forward
    And the train is moved to km 1.303
    Then the DMI shows the reversing permitted symbol
    When the driver brings the speed to 10 km/h
    Then the DMI shows no reversing permitted symbol
    When the driver stops the train
    And the train is moved to km 1.497
    Then the DMI shows the reversing permitted symbol
    When the train is moved to km 1.503
    Then the DMI shows no reversing permitted symbol

  @srs:5.13.1.4 @srs:5.13.1.5 @srs:3.15.4.2.a @srs:3.15.4.5 @srs:3.15.4.8 @srs:4.4.18.1.3.b @srs:4.4.18.1.4 @srs:3.14.1.7.1
  @srs:4.7.2/in-ack-reversing-distance-exceeded
  Scenario: The reversing distance is exceeded
    Given train 5310 stands at km 1.35, in level 1, in mode FS
    When the driver puts the direction controller to reverse
    Then the DMI asks to acknowledge mode RV
    And the DMI shows mode FS
    When the driver acknowledges mode RV
    And the driver drives at up to 15 km/h
    And the driver stops the train at km 1.255
    Then the DMI shows mode RV
    And no brake is commanded
    When the train is moved to km 1.248
    Then the emergency brake is commanded
    And the DMI shows the system message: RV distance exceeded
    When the driver acknowledges the brake release
    Then the emergency brake is released
    When the train is moved 0.5 m backwards
    Then the emergency brake is commanded

  @srs:3.15.4.2.b @srs:4.4.18.1.3.a @srs:4.4.18.1.5 @srs:4.4.18.1.6
  Scenario: Overspeed in reversing brings the emergency brake at once
    Given train 5310 stands at km 1.48, in level 1, in mode FS
    And the driver puts the direction controller to reverse
    And the driver acknowledges mode RV
    When the driver pays no heed to speed limits
    And the driver brings the speed to 25 km/h
    Then the DMI shows the permitted speed 20 km/h
    And the DMI shows the train speed 25 km/h
    And no brake is commanded
    When the driver drives at up to 26.5 km/h
    Then within 5 s the emergency brake is commanded
    And the service brake is not commanded

  @srs:4.4.18.1.8
  Scenario: In mode RV the train may not move forwards
    Given train 5310 stands at km 1.35, in level 1, in mode FS
    And the driver puts the direction controller to reverse
    And the driver acknowledges mode RV
    When the driver puts the direction controller to forward
    And the train is moved 1.8 m forwards
    Then no brake is commanded
    When the train is moved 0.4 m forwards
    Then the brake is commanded

  @srs:5.13.1.6 @srs:3.15.4.3 @srs:3.15.4.3.1 @srs:3.14.1.7.1 @srs:4.8.3/reversing-area.rbc @srs:4.8.3/reversing-supervision.rbc
  @srs:4.8.4/reversing-supervision
  Scenario: The RBC extends the reversing distance, which releases the brake
    Given train 5310 stands at km 1.35, in level 2, in mode FS
    And the RBC prepares packet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    And the RBC transmits packet 139 (D_REVERSE = 170 m; V_REVERSE = 20 km/h)
    And the driver puts the direction controller to reverse
    And the driver acknowledges mode RV
    And the train is moved to km 1.325
    And the emergency brake is commanded
    When the RBC transmits packet 139 (D_REVERSE = 220 m; V_REVERSE = 30 km/h)
    Then the emergency brake is released
    And the DMI shows the permitted speed 30 km/h
    When the train is moved to km 1.283
    Then the emergency brake is released
    When the train is moved to km 1.277
    Then the emergency brake is commanded

  @srs:4.4.18.1.10
  Scenario: A balise group error does not stop a reversing train
    Given train 5310 stands at km 1.45, in level 1, in mode FS
    And the driver puts the direction controller to reverse
    And the driver acknowledges mode RV
    And balise 1 of group "G14" sends an unreadable telegram
    When the train is moved to km 1.37
    Then the JRU records a balise group error
    And the DMI shows mode RV
    And in the whole test no brake is commanded

  @srs:5.13.1.4
  Scenario: The request for mode RV goes when the controller leaves reverse
    Given train 5310 stands at km 1.35, in level 1, in mode FS
    When the driver puts the direction controller to reverse
    Then the DMI asks to acknowledge mode RV
    When the driver puts the direction controller to forward
    Then the DMI shows the reversing permitted symbol
    When 1 s go by
    Then the DMI asks for no acknowledgement

  @srs:5.13.1.7 @srs:3.15.4.1.1 @srs:4.8.4/reversing-area
  Scenario: A new reversing area moves the reference of the distance
    Given train 5310 stands at km 1.35, in level 2, in mode FS
    And the RBC prepares packet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 200 m)
    And the RBC transmits packet 139 (D_REVERSE = 170 m; V_REVERSE = 20 km/h)
    And the driver puts the direction controller to reverse
    And the driver acknowledges mode RV
    When the RBC prepares packet 138 (D_STARTREVERSE = 100 m; L_REVERSEAREA = 50 m)
    And the RBC transmits packet 139 (D_REVERSE = 70 m; V_REVERSE = 20 km/h)
    And the train is moved to km 1.283
    Then no brake is commanded
    When the train is moved to km 1.277
    Then the emergency brake is commanded
