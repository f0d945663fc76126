# yaml-language-server: $schema=../schemas/line.schema.json
# An invented stand-in for the RBC borders of line E65, for ESC-PL-05-L2. Its trackside speaks system version 1.
#
#  15  [K  M] | 57  72  87  102 | [P  R]  144  159  174
#     RBC A   ^      RBC B      ^      RBC C
format: 1
from-km: 0
to-km: 20
country: 999              # invented: not Poland's NID_C
system-version: 1.1
national-values: esc

gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too

rbcs:
  - { id: A, from-km: 0, to-km: 4.8 }
  - { id: B, from-km: 4.8, to-km: 11.4 }
  - { id: C, from-km: 11.4, to-km: 20 }

speeds:
  - { from-km: 0, speed: 140, categories: [{ cant-deficiency: 150, speed: 160 }, { cant-deficiency: 165, speed: 180 }] }

signals:
  - { id: "15", km: 1.5, kind: block }
  - { id: K, km: 3.0, kind: entry }
  - { id: M, km: 4.2, kind: exit, on-sight-speed: 40 }
  - { id: "57", km: 5.7, kind: block }
  - { id: "72", km: 7.2, kind: block }
  - { id: "87", km: 8.7, kind: block }
  - { id: "102", km: 10.2, kind: block }
  - { id: P, km: 11.7, kind: entry }
  - { id: R, km: 12.9, kind: exit }
  - { id: "144", km: 14.4, kind: block }
  - { id: "159", km: 15.9, kind: block }
  - { id: "174", km: 17.4, kind: block }
  - { id: X, km: 19.0, kind: entry }

balise-groups:
  - { id: "15", km: 1.4 }
  - { id: K, km: 2.9 }
  - { id: M, km: 4.1 }
  - { id: AB, km: 4.8, hands-over-to: B }
  - { id: "57", km: 5.6 }
  - { id: "72", km: 7.1 }
  - { id: "87", km: 8.6 }
  - { id: "102", km: 10.1 }
  - { id: BC, km: 11.4, hands-over-to: C }
  - { id: P, km: 11.6 }
  - { id: R, km: 12.8 }
  - { id: "144", km: 14.3 }
  - { id: "159", km: 15.8 }
  - { id: "174", km: 17.3 }
  - { id: X, km: 18.9 }

mission-starts:
  - { km: 2.85, levels: [2] }
  - { km: 7.05, levels: [2] }
