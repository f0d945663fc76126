# yaml-language-server: $schema=../schemas/line.schema.json
# An invented line with level 1 and one station. Places are in km, speeds in km/h.
#
#   up >  10  [A  C]  44  K
format: 1
from-km: 0
to-km: 6
country: 999              # invented: not Poland's NID_C
national-values: demo

speeds:
  - { from-km: 0, speed: 100 }

signals:
  - { id: "10", km: 1.0, kind: block }
  - { id: A, km: 2.4, kind: entry }
  - { id: C, km: 3.2, kind: exit }
  - { id: "44", km: 4.4, kind: block }
  - { id: K, km: 5.6, kind: entry }

balise-groups:
  - { id: "10", km: 0.98, signal: "10", national-values: true }
  - { id: A, km: 2.38, signal: A }
  - { id: C, km: 3.18, signal: C }
  - { id: "44", km: 4.38, signal: "44" }
  - { id: K, km: 5.58, signal: K }

# Where a train is powered up, to be driven to the place at which a scenario begins.
mission-starts:
  - { km: 0.9, levels: [1] }
