# yaml-language-server: $schema=../schemas/line.schema.json
# An invented line with level 2, for chapter 2 of the UTK scenarios.
#
#  unfitted | 40  54  [A  C]  92  106  [K  M]  [P  R]  174  188  202 | unfitted
#           ^ border WE             [stations]              border WY ^
format: 1
from-km: 0
to-km: 25
country: 999              # invented: not Poland's NID_C
system-version: 2.0
national-values: utk

gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too

rbcs:
  - { id: A, from-km: 4.0, to-km: 22.0, reach: 3000, on-sight-ends-at-signal: true }

speeds:
  - { from-km: 0, speed: 120 }
  - { from-km: 16.0, speed: 100 }
  - { from-km: 19.0, speed: 60 }
  - { from-km: 19.5, speed: 120 }

gradients:
  - { from-km: 0, per-mille: 0 }
  - { from-km: 4.5, per-mille: 2 }
  - { from-km: 6.6, per-mille: 0 }
  - { from-km: 9.0, per-mille: -3 }
  - { from-km: 11.5, per-mille: 0 }

borders:
  - { id: WE, km: 4.0, levels: [2, NTC, 0] }
  - { id: WY, km: 22.0, levels: [NTC, 0], acknowledge-within: 300 }

signals:
  - { id: "40", km: 4.0, kind: block }
  - { id: "54", km: 5.4, kind: block }
  - { id: A, km: 6.8, kind: entry }
  - { id: C, km: 7.8, kind: exit }
  - { id: "92", km: 9.2, kind: block }
  - { id: "106", km: 10.6, kind: block }
  - { id: K, km: 12.0, kind: entry }
  - { id: M, km: 13.0, kind: exit }
  - { id: P, km: 14.4, kind: entry }
  - { id: R, km: 16.0, kind: exit }
  - { id: "174", km: 17.4, kind: block }
  - { id: "188", km: 18.8, kind: block }
  - { id: "202", km: 20.2, kind: block }
  - { id: X, km: 24.5, kind: entry }

balise-groups:
  - { id: NR, km: 1.6, registration: true }
  - { id: RE, km: 2.1, calls: A, national-values: true }
  - { id: ZWE, km: 2.7, announces: WE }
  - { id: "40", km: 3.9 }
  - { id: WE, km: 3.97, border: WE }
  - { id: "54", km: 5.3 }
  - { id: A, km: 6.7 }
  - { id: C, km: 7.7 }
  - { id: Cz, km: 7.88 }
  - { id: "92", km: 9.1 }
  - { id: T, km: 9.7 }
  - { id: "106", km: 10.5 }
  - { id: K, km: 11.9 }
  - { id: M, km: 12.9 }
  - { id: P, km: 14.3 }
  - { id: R, km: 15.9 }
  - { id: "174", km: 17.3 }
  - { id: "188", km: 18.7 }
  - { id: "202", km: 20.1 }
  - { id: ZWY, km: 21.0, announces: WY }
  - { id: WY, km: 21.97, border: WY }

mission-starts:
  - { km: 0.25, levels: [0, NTC] }
  - { km: 5.25, levels: [2] }
  - { km: 6.65, levels: [2] }
  - { km: 7.65, levels: [2] }
  - { km: 11.85, levels: [2] }
  - { km: 14.25, levels: [2] }
  - { km: 17.25, levels: [2] }
  - { km: 18.65, levels: [2] }
