# Invented. It has what the cards of line L1LS-2 need.
format: 1
from-km: 120.0
to-km: 129.1
country: 998
system-version: 2.0
national-values: second-esc

speeds:
  - { from-km: 120.0, speed: 130 }

tracks:
  - { id: "1", block-direction: down }
  - { id: "2", block-direction: up }
  - { id: 1-2, from-km: 124.57, to-km: 124.72 }

points:
  - { id: "11", km: 124.72, branch: 1-2, speed: 40 }
  - { id: "12", km: 124.57, track: "2", branch: 1-2, speed: 40 }

mode-areas:
  - { mode: LS, from-km: 120.0, to-km: 129.1 }

signals:
  - { id: B, km: 120.5, track: "2", kind: entry, direction: down }
  - { id: D, km: 120.5, kind: entry, direction: down }
  - { id: E, km: 124.82, kind: exit, on-sight-speed: 40, direction: down }
  - { id: F, km: 125.68, kind: entry, on-sight-speed: 40, direction: down }
  - { id: G, km: 128.54, kind: exit, on-sight-speed: 40, direction: down }

routes:
  - { id: E-B left, from: E, to: B, indicator: W24 }

balise-groups:
  - { id: BG701, km: 124.42, track: "2", direction: down }
  - { id: BG702, km: 124.42, direction: down }
  - { id: BG703, km: 124.84, signal: E }
  - { id: BG704, km: 125.7, signal: F }
  - { id: BG705, km: 128.56, signal: G, national-values: true }

mission-starts:
  - { km: 128.64, levels: [1], direction: down }

gradients:
  - { from-km: 120.0, per-mille: 4 }
