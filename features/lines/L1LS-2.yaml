# yaml-language-server: $schema=../schemas/line.schema.json
# An invented double-track line with level 1 in limited supervision, for ESC-PL-02-L1LS. Trains normally run up track 1 and
# down track 2, and a crossover beyond the station leads onto the other track.
#
#  2 ------------------------------ -2---------- Y>
#                                   /
#  1 -- C> ------- K> ------- M> -1------------- X>
format: 1
from-km: 3
to-km: 12
country: 999              # invented: not Poland's NID_C
system-version: 2.0
national-values: esc

speeds:
  - { from-km: 3, speed: 120 }

tracks:
  - { id: "1" }
  - { id: "2", block-direction: down }
  - { id: "1-2", from-km: 6.9, to-km: 7.05 }

points:
  - { id: "1", km: 6.9, branch: "1-2", speed: 40 }
  - { id: "2", km: 7.05, track: "2", branch: "1-2", speed: 40 }

mode-areas:
  - { mode: LS, from-km: 3, to-km: 12 }

signals:
  - { id: C, km: 3.5, kind: exit, on-sight-speed: 40 }
  - { id: K, km: 6.0, kind: entry, on-sight-speed: 40 }
  - { id: M, km: 6.8, kind: exit, on-sight-speed: 40 }
  - { id: X, km: 11.5, kind: entry }
  - { id: Y, km: 11.5, track: "2", kind: entry }

routes:
  - { id: M-Y left, from: M, to: Y, indicator: W24 }

balise-groups:
  - { id: C, km: 3.48, signal: C, national-values: true }
  - { id: K, km: 5.98, signal: K }
  - { id: M, km: 6.78, signal: M }
  - { id: G1, km: 7.2 }
  - { id: G2, km: 7.2, track: "2" }

mission-starts:
  - { km: 3.4, levels: [1] }
