@card:branch/1 @srs:3.11.8.1
Feature: 1 A train slower than the line
  The line allows 130 km/h, and the on-board holds the train to its own maximum speed.

  Scenario Outline: A train for <limit> km/h
    Given the test takes place on line "BRANCH"
    And the train is of type "<type>"
    And train 5310 runs at 60 km/h at km 2.0, in level 1, in mode FS

    * step 1: running below the limit
    Then for 5 s the DMI shows the permitted speed <limit> km/h

    * step 2: the driver speeds up
    When the driver pays no heed to speed limits
    And the driver drives at up to 130 km/h
    Then before the train is at km 4.5, the service brake is commanded
    And the speed of the train is above <limit> km/h
    And the speed of the train is below 130 km/h
    And the DMI shows the intervention status

    @variant:railcar
    Examples:
      | type    | limit |
      | railcar | 120   |

    @variant:freight
    Examples:
      | type    | limit |
      | freight | 100   |
