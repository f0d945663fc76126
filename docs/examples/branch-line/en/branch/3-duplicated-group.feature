@card:branch/3 @srs:3.16.2.4.2 @finding:B1
Feature: 3 A silent balise in a duplicated group
  Each telegram of the group is sent by two balises, so the loss of one costs the train nothing.

  Scenario Outline: Balise <balise> is silent
    Given the test takes place on line "BRANCH"
    And the train is of type "railcar"
    And balise <balise> of group "58" is silent
    And train 5310 runs at 15 km/h 100 m before balise group "58", in level 1, in mode FS

    * step 1: approaching the block signal
    Then signal "58" shows a proceed aspect
    And the DMI shows an MA that ends at signal "58"

    * step 2: passing its group
    When the train passes balise group "58"
    # When its last balise is silent, the group is over only once the train has run on without finding one.
    Then before the train is at signal "58", the DMI shows an MA that ends at signal "K"
    And until the train is 200 m beyond signal "58", the DMI shows level 1 and mode FS
    And the DMI does not show the system message: balise read error
    And in the whole test no brake is commanded

    Examples:
      | balise |
      | 1      |
      | 2      |
      | 3      |
      | 4      |
