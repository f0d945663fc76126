# yaml-language-server: $schema=../schemas/line.schema.json
# An invented line with level 1 in full supervision, for chapter 1 of the UTK scenarios.
#
#  unfitted | 30  44  [A  C]  82  96  [K  M]  [P  R]  164  178  192 | unfitted
#           ^ border WE            [stations]              border WY ^
format: 1
from-km: 0
to-km: 24
country: 999              # invented: not Poland's NID_C
system-version: 2.0
national-values: utk

speeds:
  - { from-km: 0, speed: 120 }
  - { from-km: 15.0, speed: 100 }
  - { from-km: 18.0, speed: 60 }
  - { from-km: 18.5, speed: 120 }

gradients:
  - { from-km: 0, per-mille: 0 }
  - { from-km: 3.5, per-mille: 2 }
  - { from-km: 5.6, per-mille: 0 }
  - { from-km: 8.0, per-mille: -3 }
  - { from-km: 10.5, per-mille: 0 }

borders:
  - { id: WE, km: 3.0, levels: [1] }
  - { id: WY, km: 21.0, levels: [NTC, 0], acknowledge-within: 300 }

signals:
  - { id: "30", km: 3.0, kind: block }
  - { id: "44", km: 4.4, kind: block }
  - { id: A, km: 5.8, kind: entry, on-sight-speed: 40 }
  - { id: C, km: 6.8, kind: exit }
  - { id: "82", km: 8.2, kind: block }
  - { id: 89N, km: 8.9, kind: block, direction: down }
  - { id: "96", km: 9.6, kind: block }
  - { id: K, km: 11.0, kind: entry, on-sight-speed: 40 }
  - { id: M, km: 12.0, kind: exit }
  - { id: P, km: 13.4, kind: entry, on-sight-speed: 40 }
  - { id: R, km: 15.0, kind: exit }
  - { id: "164", km: 16.4, kind: block }
  - { id: "178", km: 17.8, kind: block }
  - { id: "192", km: 19.2, kind: block }
  - { id: X, km: 23.5, kind: entry }

balise-groups:
  - { id: ZWE, km: 2.0, announces: WE, national-values: true }
  - { id: "30", km: 2.97, signal: "30", border: WE }
  - { id: "44", km: 4.38, signal: "44", national-values: true }
  - { id: A, km: 5.78, signal: A }
  - { id: C, km: 6.78, signal: C, national-values: true }
  - { id: "82", km: 8.18, signal: "82" }
  - { id: 89N, km: 8.92, signal: 89N }
  - { id: "96", km: 9.58, signal: "96" }
  - { id: T, km: 9.9 }
  - { id: K, km: 10.98, signal: K }
  - { id: M, km: 11.98, signal: M }
  - { id: P, km: 13.38, signal: P, national-values: true }
  - { id: R, km: 14.98, signal: R }
  - { id: "164", km: 16.38, signal: "164", national-values: true }
  - { id: "178", km: 17.78, signal: "178", national-values: true }
  - { id: "192", km: 19.18, signal: "192" }
  - { id: ZWY, km: 20.0, announces: WY }
  - { id: PWY, km: 20.7 }
  - { id: WY, km: 20.97, border: WY }

mission-starts:
  - { km: 0.25, levels: [0, NTC] }
  - { km: 4.3, levels: [1] }
  - { km: 6.7, levels: [1] }
  - { km: 13.3, levels: [1] }
  - { km: 16.3, levels: [1] }
  - { km: 17.7, levels: [1] }
