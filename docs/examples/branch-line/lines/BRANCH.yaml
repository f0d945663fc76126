# An invented branch line with level 1, and a long section between its two stations.
#
#   up >  C]  ...  58  ...  [K
format: 1
from-km: 0
to-km: 10
country: 999              # invented: not Poland's NID_C
national-values: demo

speeds:
  - { from-km: 0, speed: 130 }

signals:
  - { id: C, km: 1.0, kind: exit }
  - { id: "58", km: 5.8, kind: block }
  - { id: K, km: 9.0, kind: entry }

balise-groups:
  - { id: C, km: 0.98, signal: C, national-values: true }
  - { id: "58", km: 5.77, signal: "58", balises: 4, duplicated: true }
  - { id: K, km: 8.98, signal: K }

mission-starts:
  - { km: 0.5, levels: [1] }
  - { km: 0.9, levels: [1] }
