# yaml-language-server: $schema=../schemas/line.schema.json
# An invented station of line E65 with its points, for ESC-PL-05-L2. Its trackside speaks system version 1 (Baseline 2).
# None of its data is that of the real line.
#
#              ---- 3 ---- M>
#             /              \
#  182>  K> -1---- 1 ---- N> -2------------- X>
format: 1
from-km: 17.5
to-km: 27
country: 999              # invented: not Poland's NID_C
system-version: 1.1
national-values: esc

gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too

rbcs:
  - id: A
    from-km: 17.5
    to-km: 27
    request-received-text: wezwanie o zezwolenie na jazde odebrane
    position-unknown-text: Pozycja pociagu nieznana

speeds:
  - { from-km: 17.5, speed: 160 }

tracks:
  - { id: "1" }
  - { id: "3", from-km: 19.9, to-km: 21.04 }

points:
  - { id: "1", km: 19.9, branch: "3", speed: 60 }
  - { id: "2", km: 21.04, branch: "3", speed: 60 }

signals:
  - { id: "182", km: 18.2, kind: block }
  - { id: K, km: 19.7, kind: entry }
  - { id: M, km: 20.9, track: "3", kind: exit, on-sight-speed: 40 }
  - { id: N, km: 20.9, kind: exit, on-sight-speed: 40 }
  - { id: X, km: 26.0, kind: entry }

balise-groups:
  - { id: "182", km: 18.1 }
  - { id: K, km: 19.6 }
  - { id: M, km: 20.8, track: "3" }
  - { id: Mz, km: 20.98, track: "3" }
  - { id: N, km: 20.8 }
  - { id: Nz, km: 20.98 }
  - { id: G218, km: 21.8 }
  - { id: G240, km: 24.0 }

mission-starts:
  - { km: 18.05, levels: [2] }
