# Invented. It has what the cards of line L1LS need.
format: 1
from-km: 207.0
to-km: 219.96
country: 998
system-version: 2.0
national-values: second-esc

speeds:
  - { from-km: 207.0, speed: 130 }

gradients:
  - { from-km: 207.0, per-mille: 4 }
  - { from-km: 213.83, per-mille: 4 }
  - { from-km: 215.7, per-mille: -4 }

borders:
  - { id: GR1, km: 209.71, levels: [NTC, 0], direction: down }
  - { id: GR2, km: 217.22, levels: [1], acknowledge-within: 40, direction: down }

mode-areas:
  - { mode: LS, from-km: 207.0, to-km: 217.32 }

signals:
  - { id: B, km: 207.52, kind: entry, direction: down }
  - { id: D, km: 212.97, kind: exit, on-sight-speed: 40, direction: down }
  - { id: E, km: 213.27, kind: entry, on-sight-speed: 40, direction: down }
  - { id: F, km: 216.16, kind: exit, on-sight-speed: 40, direction: down }
  - { id: G, km: 217.22, kind: entry, on-sight-speed: 40, direction: down }

routes:
  - { id: D-B left, from: D, to: B, indicator: W24 }

balise-groups:
  - { id: BG601, km: 209.74, border: GR1 }
  - { id: BG602, km: 210.81, announces: GR1 }
  - { id: BG603, km: 212.99, signal: D }
  - { id: BG604, km: 213.29, signal: E }
  - { id: BG605, km: 216.18, signal: F, national-values: true }
  - { id: BG606, km: 217.25, signal: G, border: GR2 }
  - { id: BG607, km: 218.33, announces: GR2, national-values: true }

mission-starts:
  - { km: 219.71, levels: [0, NTC], direction: down }
  - { km: 216.26, levels: [1], direction: down }
