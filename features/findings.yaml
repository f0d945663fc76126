# Places where a card is vague, or contradicts itself or the SRS. A scenario that follows one carries its @finding: tag.
# These readings are model-labelled. They are no ruling of UTK, PKP PLK or ERA.
#
#   - id: F12
#     kind: typo                       # srs, inconsistent, open, typo or baseline
#     cards:                           # a card with its steps (labels, start, end; [] for all), or a whole document
#       esc-pl-05-l2/3.3.1: [4]
#     clauses: [5.10.1.4, 5.10.1.5]    # written as in @srs: tags
#     card-says: { pl: …, en: … }
#     against: { pl: …, en: … }
#     we-run: { pl: …, en: … }
#     overturns: { pl: …, en: … }      # only where this replaces an earlier reading: what that was, and why it fell
format: 1

findings: []
