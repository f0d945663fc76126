@card:esc-pl-05-l2/3.6.2 @srs:3.12.3.4.3.a @finding:F04 @finding:F23 @finding:F24
Feature: 3.6.2 A text from balises: indicator W6a
  Before a level crossing the DMI reminds the driver to sound the horn. The text goes at the crossing, and changes no mode.

  Scenario Outline: Approaching the crossing in mode <mode>
    Given the test takes place on line "E65"
    And balise group "W6a" sends the text "W6a" with no acknowledgement, up to a place 5 m before level crossing "P1"
    And from 1900 m before balise group "W6a" to 1100 m beyond balise group "W6a" lies an area of mode <area>
    And [area: OS] the area of mode OS can be acknowledged 300 m ahead
    And the signaller sets the route from signal "K"
    And the signaller sets the route from signal "M"
    And train 5310 runs at 20 km/h 200 m before balise group "W6a", in level 2, in mode <mode>
    And the train has a session with the RBC

    * step 1: running toward the crossing
    Then also until the train is 10 m before balise group "W6a", the DMI does not show the text "W6a"
    And the DMI shows level 2 and mode <mode>

    * step 2: indicator W6a
    When the train passes balise group "W6a"
    Then the DMI shows the text "W6a"
    And the DMI shows level 2 and mode <mode> [F23]
    When the driver calls up the limits on the DMI, if they are hidden [F04]
    Then the DMI shows the permitted speed <limit>
    And the panel of the RBC shows train 5310 <MA> [F23]

    * step 3: the front of the train reaches the crossing
    Then also until the train is 30 m before level crossing "P1", the DMI shows the text "W6a"
    When the train passes level crossing "P1"
    Then the DMI does not show the text "W6a" [F24]
    And the DMI shows level 2 and mode <mode> [F23]
    And the DMI shows the permitted speed <limit>

    * end conditions
    Then the DMI shows level 2 and mode <mode>
    And also in the whole test no brake is commanded

    Examples: The modes of level 2
      | mode | area | limit                                   | MA         |
      | FS   | FS   | equal to the line speed                 | with an MA |
      | OS   | OS   | equal to the national value for mode OS | with an MA |
      | SR   | FS   | equal to the national value for mode SR | with no MA |
