# yaml-language-server: $schema=../schemas/line.schema.json
# An invented laboratory track for Subset-076, which levels 1, 2 and 3 can all run on.
# It has no balise group between km 0.47 and 3.98, so that at km 2.15 the confidence interval is some 37 m wide either way.
format: 1
from-km: 0
to-km: 5
country: 999              # invented: not Poland's NID_C
system-version: 2.0
national-values: laboratory

gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too

rbcs:
  - { id: A, from-km: 0, to-km: 5 }

speeds:
  - { from-km: 0, speed: 80 }

signals:
  - { id: A, km: 0.4, kind: entry }
  - { id: B, km: 4.0, kind: entry }

balise-groups:
  - { id: A, km: 0.3, signal: A, national-values: true }
  - { id: Az, km: 0.47 }
  - { id: B, km: 3.98, signal: B }

mission-starts:
  - { km: 0.25, levels: [1, 2, 3] }
