# Invented. It has what the cards of line E65-RBC need.
format: 1
from-km: 285.0
to-km: 307.7
country: 998
system-version: 1.1
national-values: second-esc
gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }

rbcs:
  - { id: North, from-km: 285.0, to-km: 294.87 }
  - { id: Central, from-km: 294.87, to-km: 302.25 }
  - { id: South, from-km: 302.25, to-km: 307.7 }

speeds:
  - { from-km: 285.0, speed: 130, categories: [{ cant-deficiency: 150, speed: 150 }, { cant-deficiency: 165, speed: 170 }] }

signals:
  - { id: B, km: 286.02, kind: entry, direction: down }
  - { id: 2879N, km: 287.87, kind: block, direction: down }
  - { id: 2897N, km: 289.69, kind: block, direction: down }
  - { id: 2913N, km: 291.29, kind: block, direction: down }
  - { id: D, km: 293.17, kind: exit, direction: down }
  - { id: E, km: 294.57, kind: entry, direction: down }
  - { id: 2963N, km: 296.3, kind: block, direction: down }
  - { id: 2978N, km: 297.85, kind: block, direction: down }
  - { id: 2993N, km: 299.28, kind: block, direction: down }
  - { id: 3011N, km: 301.11, kind: block, direction: down }
  - { id: F, km: 302.83, kind: exit, on-sight-speed: 40, direction: down }
  - { id: G, km: 304.2, kind: entry, direction: down }
  - { id: 3059N, km: 305.87, kind: block, direction: down }

balise-groups:
  - { id: BG301, km: 286.12, direction: down }
  - { id: BG302, km: 287.97, direction: down }
  - { id: BG303, km: 289.79, direction: down }
  - { id: BG304, km: 291.39, direction: down }
  - { id: BG305, km: 293.27, direction: down }
  - { id: BG306, km: 294.67, direction: down }
  - { id: BG307, km: 294.87, hands-over-to: North, direction: down }
  - { id: BG308, km: 296.4, direction: down }
  - { id: BG309, km: 297.95, direction: down }
  - { id: BG310, km: 299.38, direction: down }
  - { id: BG311, km: 301.21, direction: down }
  - { id: BG312, km: 302.25, hands-over-to: Central, direction: down }
  - { id: BG313, km: 302.93, direction: down }
  - { id: BG314, km: 304.3, direction: down }
  - { id: BG315, km: 305.97, direction: down }

mission-starts:
  - { km: 304.35, levels: [2], direction: down }
  - { km: 299.43, levels: [2], direction: down }

gradients:
  - { from-km: 285.0, per-mille: 4 }
