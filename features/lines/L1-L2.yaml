# yaml-language-server: $schema=../schemas/line.schema.json
# An invented line on which a level 2 area lies between two level 1 areas, for the UTK scenarios.
#
#  4  18  32 | 46  60  74 | 88  102  116
#    level 1 ^  level 2   ^ level 1
format: 1
from-km: 0
to-km: 14
country: 999              # invented: not Poland's NID_C
system-version: 2.0
national-values: utk

gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too

rbcs:
  - { id: A, from-km: 4.6, to-km: 8.8, on-sight-ends-at-signal: true }

speeds:
  - { from-km: 0, speed: 120 }

borders:
  - { id: DO2, km: 4.6, levels: [2] }
  - { id: DO1, km: 8.8, levels: [1] }

signals:
  - { id: "4", km: 0.4, kind: block }
  - { id: "18", km: 1.8, kind: block }
  - { id: "32", km: 3.2, kind: block }
  - { id: "46", km: 4.6, kind: block }
  - { id: "60", km: 6.0, kind: block }
  - { id: "74", km: 7.4, kind: block }
  - { id: "88", km: 8.8, kind: block }
  - { id: "102", km: 10.2, kind: block }
  - { id: "116", km: 11.6, kind: block }
  - { id: X, km: 13.0, kind: entry }

balise-groups:
  - { id: "4", km: 0.38, signal: "4", national-values: true }
  - { id: "18", km: 1.78, signal: "18" }
  - { id: NR, km: 2.0, registration: true }
  - { id: RE, km: 2.5, calls: A, national-values: true }
  - { id: Z2, km: 3.0, announces: DO2 }
  - { id: "32", km: 3.18, signal: "32" }
  - { id: DO2, km: 4.57, border: DO2 }
  - { id: "60", km: 5.9 }
  - { id: "74", km: 7.3 }
  - { id: Z1, km: 7.8, announces: DO1 }
  - { id: P1, km: 8.3 }
  - { id: DO1, km: 8.77, signal: "88", border: DO1 }
  - { id: "102", km: 10.18, signal: "102" }
  - { id: "116", km: 11.58, signal: "116" }
  - { id: X, km: 12.98, signal: X }

mission-starts:
  - { km: 0.3, levels: [1] }
  - { km: 5.85, levels: [2] }
