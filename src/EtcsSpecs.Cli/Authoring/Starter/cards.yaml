# yaml-language-server: $schema=schemas/cards.schema.json
# The cards of this workspace. This file also marks the folder as a workspace.
#
#   steps        the labels of the markers "* krok N:" and "* step N:"; every scenario must reach them all
#   start, end   the levels and modes that a scenario may start and end in
format: 1

documents:
  - id: own
    title: { pl: Karty własne, en: Our own cards }
    cards:
      - id: "1"
        title: { pl: Zatrzymanie przed semaforem i dalsza jazda, en: Stopping at a signal and going on }
        steps: [1, 2, 3]
        start: [L1/FS]
        end: [L1/FS]
