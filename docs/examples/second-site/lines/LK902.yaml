# Invented. It has what the cards of line E65-M need.
format: 1
from-km: 41.0
to-km: 52.21
country: 998
system-version: 1.1
national-values: second-esc
gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }

rbcs:
  - { id: North, from-km: 41.0, to-km: 52.21, request-received-text: wezwanie o zezwolenie na jazde odebrane, position-unknown-text: Pozycja pociagu nieznana }

speeds:
  - { from-km: 41.0, speed: 150 }

tracks:
  - { id: "1" }
  - { id: "3", from-km: 48.06, to-km: 49.31 }

points:
  - { id: "11", km: 49.31, branch: "3", speed: 60 }
  - { id: "12", km: 48.06, branch: "3", speed: 60 }

signals:
  - { id: B, km: 42.28, kind: entry, direction: down }
  - { id: D, km: 48.2, kind: exit, on-sight-speed: 40, direction: down }
  - { id: E, km: 48.2, track: "3", kind: exit, on-sight-speed: 40, direction: down }
  - { id: F, km: 49.51, kind: entry, direction: down }
  - { id: 514N, km: 51.4, kind: block, direction: down }

balise-groups:
  - { id: BG201, km: 44.69, direction: down }
  - { id: BG202, km: 47.27, direction: down }
  - { id: BG203, km: 48.12, direction: down }
  - { id: BG204, km: 48.3, direction: down }
  - { id: BG205, km: 48.12, track: "3", direction: down }
  - { id: BG206, km: 48.3, track: "3", direction: down }
  - { id: BG207, km: 49.61, direction: down }
  - { id: BG208, km: 51.5, direction: down }

mission-starts:
  - { km: 51.55, levels: [2], direction: down }

gradients:
  - { from-km: 41.0, per-mille: 2 }
