# yaml-language-server: $schema=../schemas/line.schema.json
# An invented station track that ends at a signal with shunting aspects. Its balise group is also the border into
# level 1 for vehicles that come from the unfitted sidings, which join at km 0.9.
format: 1
from-km: 0
to-km: 2.2
country: 999              # invented: not Poland's NID_C
system-version: 2.0
national-values: esc

speeds:
  - { from-km: 0, speed: 60 }

borders:
  - { id: WE, km: 1.2, levels: [1], acknowledge-within: 180 }

signals:
  - { id: A, km: 0.35, kind: entry }
  - { id: H, km: 1.2, kind: exit, shunting-speed: 25 }
  - { id: Z, km: 2.0, kind: entry }

routes:
  - { id: H-Z shunting, from: H, to: Z, shunting: true }

balise-groups:
  - { id: A, km: 0.33, signal: A, national-values: true }
  - { id: ZWE, km: 1.0, announces: WE, national-values: true }
  - { id: H, km: 1.17, signal: H, border: WE }

mission-starts:
  - { km: 0.25, levels: [1] }
  - { km: 0.9, levels: [0, NTC] }
