# Invented. It has what the cards of line L2 need.
format: 1
from-km: 85.0
to-km: 111.0
country: 998
system-version: 2.0
national-values: second-utk
gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }

rbcs:
  - { id: North, from-km: 88.16, to-km: 106.75, reach: 3000, on-sight-ends-at-signal: true }

speeds:
  - { from-km: 85.0, speed: 130 }
  - { from-km: 90.69, speed: 70 }
  - { from-km: 91.2, speed: 110 }
  - { from-km: 94.53, speed: 130 }

gradients:
  - { from-km: 85.0, per-mille: -4 }
  - { from-km: 99.1, per-mille: 2 }
  - { from-km: 101.53, per-mille: -1 }
  - { from-km: 104.05, per-mille: 4 }
  - { from-km: 106.3, per-mille: 0 }

borders:
  - { id: GR1, km: 88.16, levels: [NTC, 0], acknowledge-within: 300, direction: down }
  - { id: GR2, km: 106.75, levels: [2, NTC, 0], direction: down }

signals:
  - { id: B, km: 85.49, kind: entry, direction: down }
  - { id: 899N, km: 89.94, kind: block, direction: down }
  - { id: 914N, km: 91.4, kind: block, direction: down }
  - { id: 929N, km: 92.9, kind: block, direction: down }
  - { id: D, km: 94.53, kind: exit, direction: down }
  - { id: E, km: 96.14, kind: entry, direction: down }
  - { id: F, km: 97.5, kind: exit, direction: down }
  - { id: G, km: 98.6, kind: entry, direction: down }
  - { id: 1000N, km: 99.97, kind: block, direction: down }
  - { id: 1013N, km: 101.33, kind: block, direction: down }
  - { id: H, km: 102.9, kind: exit, direction: down }
  - { id: L, km: 103.85, kind: entry, direction: down }
  - { id: 1052N, km: 105.25, kind: block, direction: down }
  - { id: 1068N, km: 106.75, kind: block, direction: down }

balise-groups:
  - { id: BG901, km: 88.19, border: GR1 }
  - { id: BG902, km: 89.21, announces: GR1 }
  - { id: BG903, km: 90.04, direction: down }
  - { id: BG904, km: 91.5, direction: down }
  - { id: BG905, km: 93.0, direction: down }
  - { id: BG906, km: 94.63, direction: down }
  - { id: BG907, km: 96.24, direction: down }
  - { id: BG908, km: 97.6, direction: down }
  - { id: BG909, km: 98.7, direction: down }
  - { id: BG910, km: 100.07, direction: down }
  - { id: BG911, km: 100.81, direction: down }
  - { id: BG912, km: 101.43, direction: down }
  - { id: BG913, km: 102.82, direction: down }
  - { id: BG914, km: 103.0, direction: down }
  - { id: BG915, km: 103.95, direction: down }
  - { id: BG916, km: 105.35, direction: down }
  - { id: BG917, km: 106.78, border: GR2 }
  - { id: BG918, km: 106.85, direction: down }
  - { id: BG919, km: 107.94, announces: GR2 }
  - { id: BG920, km: 108.5, calls: North, national-values: true, direction: down }
  - { id: BG921, km: 109.08, registration: true, direction: down }

mission-starts:
  - { km: 110.75, levels: [0, NTC], direction: down }
  - { km: 105.4, levels: [2], direction: down }
  - { km: 104.0, levels: [2], direction: down }
  - { km: 103.05, levels: [2], direction: down }
  - { km: 98.75, levels: [2], direction: down }
  - { km: 96.29, levels: [2], direction: down }
  - { km: 93.05, levels: [2], direction: down }
  - { km: 91.55, levels: [2], direction: down }
