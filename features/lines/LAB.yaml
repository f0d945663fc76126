# yaml-language-server: $schema=../schemas/line.schema.json
# An invented laboratory track, flat and short, for the scenarios of Subset-026 requirements. Every level can run on it.
# The plain groups all face up the line, and each is named and numbered after its place: G12 lies at km 1.2 and is NID_BG 12.
#
#   up >  A  G12 G14 G16 G18 G20    R    G30    B    G40 G42 G44 G46 G48  P  < down
format: 1
from-km: 0
to-km: 6
country: 999              # invented: not Poland's NID_C
system-version: 2.0       # the national values are the defaults of Subset-026 A.3.2
gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too
rbcs:
  - { id: A, from-km: 0, to-km: 6 }
speeds:
  - { from-km: 0, speed: 120 }
signals:
  - { id: A, km: 1.03, kind: entry, joint: 10 }
  - { id: B, km: 3.5, kind: entry }
  - { id: R, km: 2.5, kind: entry, direction: down }
  - { id: P, km: 4.97, kind: entry, direction: down, joint: 10 }
balise-groups:
  - { id: A, number: 10, km: 1.0, balises: 3, signal: A, national-values: true }
  - { id: G12, number: 12, km: 1.2 }
  - { id: G14, number: 14, km: 1.4 }
  - { id: G16, number: 16, km: 1.6 }
  - { id: G18, number: 18, km: 1.8 }
  - { id: G20, number: 20, km: 2.0 }
  - { id: R, number: 25, km: 2.52, signal: R }
  - { id: G30, number: 30, km: 3.0 }
  - { id: B, number: 35, km: 3.48, signal: B }
  - { id: G40, number: 40, km: 4.0 }
  - { id: G42, number: 42, km: 4.2 }
  - { id: G44, number: 44, km: 4.4 }
  - { id: G46, number: 46, km: 4.6 }
  - { id: G48, number: 48, km: 4.8 }
  - { id: P, number: 50, km: 5.0, balises: 3, signal: P, national-values: true }
mission-starts:
  - { km: 0.975, levels: [0, NTC, 1, 2, 3] }
  - { km: 5.025, direction: down, levels: [0, NTC, 1, 2, 3] }
