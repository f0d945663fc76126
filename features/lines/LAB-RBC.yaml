# yaml-language-server: $schema=../schemas/line.schema.json
# The first half of the laboratory track LAB, with two more RBCs. Their areas lie beyond every MA, so no RBC begins a handover
# by itself: a scenario orders one wherever it needs it. A, B and C are NID_RBC 1, 2 and 3.
format: 1
from-km: 0
to-km: 6
country: 999              # invented: not Poland's NID_C
system-version: 2.0       # the national values are the defaults of Subset-026 A.3.2
gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too
rbcs:
  - { id: A, from-km: 0, to-km: 5.6 }
  - { id: B, from-km: 5.6, to-km: 5.8 }
  - { id: C, from-km: 5.8, to-km: 6 }
speeds:
  - { from-km: 0, speed: 120 }
signals:
  - { id: A, km: 1.03, kind: entry, joint: 10 }
  - { id: B, km: 3.5, kind: entry }
balise-groups:
  - { id: A, number: 10, km: 1.0, balises: 3, signal: A, national-values: true }
  - { id: G12, number: 12, km: 1.2 }
  - { id: G14, number: 14, km: 1.4 }
  - { id: G16, number: 16, km: 1.6 }
  - { id: G18, number: 18, km: 1.8 }
  - { id: G20, number: 20, km: 2.0 }
  - { id: B, number: 35, km: 3.48, signal: B }
mission-starts:
  - { km: 0.975, levels: [0, NTC, 1, 2, 3] }
