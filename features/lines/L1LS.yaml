# yaml-language-server: $schema=../schemas/line.schema.json
# An invented line with level 1 in limited supervision and semi-automatic block, for ESC-PL-02-L1LS.
#
#  unfitted | [A  C]      [K  M]         | unfitted
#           ^ border WE       border WY ^
format: 1
from-km: 0
to-km: 12
country: 999              # invented: not Poland's NID_C
system-version: 2.0
national-values: esc

speeds:
  - { from-km: 0, speed: 120 }

gradients:
  - { from-km: 0, per-mille: 0 }
  - { from-km: 4.0, per-mille: 3 }
  - { from-km: 5.5, per-mille: 0 }

borders:
  # The window opens just before the group, so that the request for the level always comes before the one for LS.
  - { id: WE, km: 2.5, levels: [1], acknowledge-within: 40 }
  - { id: WY, km: 9.5, levels: [NTC, 0] }

mode-areas:
  - { mode: LS, from-km: 2.4, to-km: 12 }

signals:
  - { id: A, km: 2.5, kind: entry, on-sight-speed: 40 }
  - { id: C, km: 3.5, kind: exit, on-sight-speed: 40 }
  - { id: K, km: 6.0, kind: entry, on-sight-speed: 40 }
  - { id: M, km: 6.3, kind: exit, on-sight-speed: 40 }
  - { id: X, km: 11.5, kind: entry }

routes:
  - { id: M-X left, from: M, to: X, indicator: W24 }

balise-groups:
  - { id: ZWE, km: 1.5, announces: WE, national-values: true }
  - { id: A, km: 2.47, signal: A, border: WE }
  - { id: C, km: 3.48, signal: C, national-values: true }
  - { id: K, km: 5.98, signal: K }
  - { id: M, km: 6.28, signal: M }
  - { id: ZWY, km: 8.5, announces: WY }
  - { id: WY, km: 9.47, border: WY }

mission-starts:
  - { km: 0.25, levels: [0, NTC] }
  - { km: 3.4, levels: [1] }
