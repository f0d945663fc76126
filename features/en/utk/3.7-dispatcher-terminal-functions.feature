@card:utk/3.7 @finding:F87 @finding:F90
Feature: 3.7 Dispatcher terminal functions
  The card sets no criterion of its own. It refers to a test programme that an authorised body draws up.
  All that is checked is the record of which programme each terminal went through, and of its result.
  With no campaign of your own, a synthetic sample is judged, which says nothing about any network.

  Scenario: The record of tests on fixed terminals
    Given the results of a measurement campaign

    * step 1: the operational test programme
    Then an external test programme is on record for every terminal, with a positive result
