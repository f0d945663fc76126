@card:srs/3.15.9
Feature: 3.15.9 Virtual balise covers
  For as long as a cover is stored, the on-board ignores telegrams that carry its marker.
  Group G12 orders cover 5 for one day, and the single balise G16 sends a text.

  Background:
    Given the test takes place on line "LAB"
    And balise group "A" sends no packet 5
    And the number of balises in group "G16" is 1
    And balise group "G12" sends packet 6 (Q_VBCO = 1; NID_VBCMK = 5; NID_C = 999; T_VBC = 1)
    And balise group "G16" sends packet 72 (Q_DIR = 2; T_TEXTDISPLAY = 60 s; X_TEXT = "G16")

  @srs:3.15.9.1 @srs:3.15.9.1.a @srs:3.15.9.3 @srs:3.15.9.3.a
  Scenario Outline: Only a telegram with the same marker and country is ignored
    Given balise group "G16" sends packet 0 (NID_VBCMK = <NID_VBCMK>)
    And balise group "G16" belongs to country <NID_C>
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G16"
    Then the DMI <shows> "G16"

    Examples:
      | NID_VBCMK | NID_C | shows                  |
      | 5         | 999   | does not show the text |
      | 6         | 999   | shows the text         |
      | 5         | 998   | shows the text         |

  @srs:3.15.9.3.b
  Scenario: An error in a covered telegram brings no reaction
    Given balise group "G16" sends packet 0 (NID_VBCMK = 5)
    And balise group "G16" sends packet 66 (Q_DIR = spare 3; NID_TSR = 1)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    Then until the train is at km 1.65, no brake is commanded

  Scenario Outline: A further order ends the cover
    Given balise group "G14" sends packet 6 (<order>)
    And balise group "G16" sends packet 0 (NID_VBCMK = 5)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G16"
    Then the DMI shows the text "G16"

    @srs:3.15.9.5.a
    Examples: An order to remove it
      | order                                  |
      | Q_VBCO = 0; NID_VBCMK = 5; NID_C = 999 |

    @srs:3.15.9.1.b @srs:3.15.9.4 @srs:3.15.9.5.b
    Examples: The same cover, with a period that elapses at once
      | order                                             |
      | Q_VBCO = 1; NID_VBCMK = 5; NID_C = 999; T_VBC = 0 |

  @srs:3.15.9.5.d
  Scenario: A group of another country ends the cover
    Given balise group "G14" belongs to country 998
    And balise group "G16" sends packet 0 (NID_VBCMK = 5)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G16"
    Then the DMI shows the text "G16"

  @srs:3.15.9.1.a @srs:3.15.9.5.a
  Scenario Outline: An order to remove another cover leaves this one
    Given balise group "G14" sends packet 6 (Q_VBCO = 0; NID_VBCMK = <NID_VBCMK>; NID_C = <NID_C>)
    And balise group "G16" sends packet 0 (NID_VBCMK = 5)
    And train 5310 runs at 40 km/h at km 1.15, in level 1, in mode FS
    When the train passes balise group "G16"
    Then the DMI does not show the text "G16"

    Examples:
      | NID_VBCMK | NID_C |
      | 6         | 999   |
      | 5         | 998   |

  @srs:3.15.9.5
  Scenario: A cover outlasts switching off
    Given balise group "G16" sends packet 0 (NID_VBCMK = 5)
    And train 5310 stands at km 1.5, in level 1, in mode FS
    When the driver switches ETCS off
    And the driver opens the desk
    And the driver enters all the data for a mission in level 1
    And the driver selects Start
    And the driver acknowledges mode SR
    And the driver drives at up to 35 km/h
    And the train passes balise group "G16"
    Then the DMI shows mode SR
    And the DMI does not show the text "G16"
