# Invented. It has what the cards of line E65 need.
format: 1
from-km: 225.0
to-km: 253.31
country: 998
system-version: 1.1
national-values: second-esc
gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }

rbcs:
  - { id: North, from-km: 228.85, to-km: 248.08, entry-within: 900, request-received-text: wezwanie o zezwolenie na jazde odebrane, position-unknown-text: Pozycja pociagu nieznana, holds-after-balise-error: true }

speeds:
  - { from-km: 225.0, speed: 130 }
  - { from-km: 228.85, speed: 110, categories: [{ cant-deficiency: 150, speed: 130 }, { cant-deficiency: 165, speed: 130 }] }
  - { from-km: 230.71, speed: 130, categories: [{ cant-deficiency: 150, speed: 150 }, { cant-deficiency: 165, speed: 170 }] }
  - { from-km: 248.62, speed: 130 }

gradients:
  - { from-km: 225.0, per-mille: -1 }
  - { from-km: 233.21, per-mille: 4 }
  - { from-km: 234.9, per-mille: -4 }
  - { from-km: 242.37, per-mille: 2 }
  - { from-km: 245.89, per-mille: -1 }

borders:
  - { id: GR1, km: 228.85, levels: [NTC, 0], acknowledge-within: 500, direction: down }
  - { id: GR2, km: 248.08, levels: [2, NTC, 0], acknowledge-within: 600, direction: down }

signals:
  - { id: B, km: 226.12, kind: entry, direction: down }
  - { id: D, km: 231.01, kind: exit, on-sight-speed: 40, direction: down }
  - { id: E, km: 232.52, kind: entry, direction: down }
  - { id: 2342N, km: 234.16, kind: block, direction: down }
  - { id: 2357N, km: 235.7, kind: block, direction: down }
  - { id: 2371N, km: 237.09, kind: block, direction: down }
  - { id: 2388N, km: 238.82, kind: block, direction: down }
  - { id: F, km: 240.42, kind: exit, direction: down }
  - { id: G, km: 241.87, kind: entry, direction: down }
  - { id: 2433N, km: 243.28, kind: block, direction: down }
  - { id: 2447N, km: 244.7, kind: block, direction: down }
  - { id: 2465N, km: 246.47, kind: block, direction: down }
  - { id: 2481N, km: 248.08, kind: block, direction: down }

level-crossings:
  - { id: PK235, from-km: 235.185, to-km: 235.2, sensor-km: 237.49, top-signal-km: 236.79, fault-text: Awaria SSP, direction: down }

balise-groups:
  - { id: BG101, km: 228.9, border: GR1 }
  - { id: BG102, km: 229.95, announces: GR1 }
  - { id: BG103, km: 230.93, direction: down }
  - { id: BG104, km: 231.11, direction: down }
  - { id: BG105, km: 232.62, direction: down }
  - { id: BG106, km: 234.26, direction: down }
  - { id: BG107, km: 235.5, direction: down }
  - { id: BG108, km: 235.8, direction: down }
  - { id: BG109, km: 236.79, level-crossing: PK235 }
  - { id: BG110, km: 237.19, direction: down }
  - { id: BG111, km: 238.92, direction: down }
  - { id: BG112, km: 240.52, direction: down }
  - { id: BG113, km: 241.97, direction: down }
  - { id: BG114, km: 243.38, direction: down }
  - { id: BG115, km: 244.8, direction: down }
  - { id: BG116, km: 246.57, direction: down }
  - { id: BG117, km: 248.08, border: GR2 }
  - { id: BG118, km: 248.18, direction: down }
  - { id: BG119, km: 250.12, announces: GR2 }
  - { id: BG120, km: 250.84, calls: North, direction: down }
  - { id: BG121, km: 251.58, registration: true, national-values: true, direction: down }

mission-starts:
  - { km: 253.06, levels: [0, NTC], direction: down }
  - { km: 243.43, levels: [2], direction: down }
  - { km: 242.02, levels: [2], direction: down }
  - { km: 240.57, levels: [2], direction: down }
  - { km: 237.24, levels: [2], direction: down }
  - { km: 234.31, levels: [2], direction: down }
