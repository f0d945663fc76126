# Invented. It has what the cards of line L1SH need.
format: 1
from-km: 160.0
to-km: 162.47
country: 998
system-version: 2.0
national-values: second-esc

speeds:
  - { from-km: 160.0, speed: 70 }

borders:
  - { id: GR1, km: 161.2, levels: [1], acknowledge-within: 180, direction: down }

signals:
  - { id: B, km: 160.2, kind: entry, direction: down }
  - { id: D, km: 161.2, kind: exit, shunting-speed: 25, direction: down }
  - { id: E, km: 162.12, kind: entry, direction: down }

routes:
  - { id: D-B shunting, from: D, to: B, shunting: true }

balise-groups:
  - { id: BG801, km: 161.23, signal: D, border: GR1 }
  - { id: BG802, km: 161.4, announces: GR1, national-values: true }
  - { id: BG803, km: 162.14, signal: E, national-values: true }

mission-starts:
  - { km: 162.22, levels: [1], direction: down }
  - { km: 161.5, levels: [0, NTC], direction: down }

gradients:
  - { from-km: 160.0, per-mille: -4 }
