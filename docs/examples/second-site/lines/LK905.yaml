# Invented. It has what the cards of line L1-L2 need.
format: 1
from-km: 292.0
to-km: 307.81
country: 998
system-version: 2.0
national-values: second-utk
gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }

rbcs:
  - { id: North, from-km: 297.98, to-km: 302.79, on-sight-ends-at-signal: true }

speeds:
  - { from-km: 292.0, speed: 130 }

borders:
  - { id: GR1, km: 297.98, levels: [1], direction: down }
  - { id: GR2, km: 302.79, levels: [2], direction: down }

signals:
  - { id: B, km: 293.23, kind: entry, direction: down }
  - { id: 2949N, km: 294.92, kind: block, direction: down }
  - { id: 2962N, km: 296.19, kind: block, direction: down }
  - { id: 2980N, km: 297.98, kind: block, direction: down }
  - { id: 2995N, km: 299.47, kind: block, direction: down }
  - { id: 3010N, km: 301.04, kind: block, direction: down }
  - { id: 3028N, km: 302.79, kind: block, direction: down }
  - { id: 3043N, km: 304.33, kind: block, direction: down }
  - { id: 3058N, km: 305.85, kind: block, direction: down }
  - { id: 3074N, km: 307.41, kind: block, direction: down }

balise-groups:
  - { id: BG501, km: 293.25, signal: B }
  - { id: BG502, km: 294.94, signal: 2949N }
  - { id: BG503, km: 296.21, signal: 2962N }
  - { id: BG504, km: 298.01, signal: 2980N, border: GR1 }
  - { id: BG505, km: 298.54, direction: down }
  - { id: BG506, km: 299.04, announces: GR1 }
  - { id: BG507, km: 299.57, direction: down }
  - { id: BG508, km: 301.14, direction: down }
  - { id: BG509, km: 302.82, border: GR2 }
  - { id: BG510, km: 304.35, signal: 3043N }
  - { id: BG511, km: 304.53, announces: GR2 }
  - { id: BG512, km: 305.03, calls: North, national-values: true, direction: down }
  - { id: BG513, km: 305.65, registration: true, direction: down }
  - { id: BG514, km: 305.87, signal: 3058N }
  - { id: BG515, km: 307.43, signal: 3074N, national-values: true }

mission-starts:
  - { km: 307.51, levels: [1], direction: down }
  - { km: 301.19, levels: [2], direction: down }

gradients:
  - { from-km: 292.0, per-mille: -2 }
