# Invented. It has what the cards of line L1 need.
format: 1
from-km: 117.0
to-km: 143.42
country: 998
system-version: 2.0
national-values: second-utk

speeds:
  - { from-km: 117.0, speed: 130 }
  - { from-km: 123.18, speed: 70 }
  - { from-km: 123.78, speed: 110 }
  - { from-km: 127.15, speed: 130 }

gradients:
  - { from-km: 117.0, per-mille: -1 }
  - { from-km: 131.66, per-mille: -4 }
  - { from-km: 134.6, per-mille: -1 }
  - { from-km: 137.21, per-mille: 4 }
  - { from-km: 139.54, per-mille: -2 }

borders:
  - { id: GR1, km: 120.43, levels: [NTC, 0], acknowledge-within: 300, direction: down }
  - { id: GR2, km: 140.09, levels: [1], direction: down }

signals:
  - { id: B, km: 117.57, kind: entry, direction: down }
  - { id: 1224N, km: 122.42, kind: block, direction: down }
  - { id: 1240N, km: 123.98, kind: block, direction: down }
  - { id: 1254N, km: 125.44, kind: block, direction: down }
  - { id: D, km: 127.15, kind: exit, direction: down }
  - { id: E, km: 128.7, kind: entry, on-sight-speed: 40, direction: down }
  - { id: F, km: 130.03, kind: exit, direction: down }
  - { id: G, km: 131.19, kind: entry, on-sight-speed: 40, direction: down }
  - { id: 1327N, km: 132.68, kind: block, direction: down }
  - { id: "1335", km: 133.52, kind: block }
  - { id: 1344N, km: 134.4, kind: block, direction: down }
  - { id: H, km: 135.86, kind: exit, direction: down }
  - { id: L, km: 137.01, kind: entry, on-sight-speed: 40, direction: down }
  - { id: 1385N, km: 138.48, kind: block, direction: down }
  - { id: 1401N, km: 140.09, kind: block, direction: down }

balise-groups:
  - { id: BG401, km: 120.46, border: GR1 }
  - { id: BG402, km: 120.73, direction: down }
  - { id: BG403, km: 121.6, announces: GR1 }
  - { id: BG404, km: 122.44, signal: 1224N }
  - { id: BG405, km: 124.0, signal: 1240N, national-values: true }
  - { id: BG406, km: 125.46, signal: 1254N, national-values: true }
  - { id: BG407, km: 127.17, signal: D }
  - { id: BG408, km: 128.72, signal: E, national-values: true }
  - { id: BG409, km: 130.05, signal: F }
  - { id: BG410, km: 131.21, signal: G }
  - { id: BG411, km: 132.38, direction: down }
  - { id: BG412, km: 132.7, signal: 1327N }
  - { id: BG413, km: 133.5, signal: "1335" }
  - { id: BG414, km: 134.42, signal: 1344N }
  - { id: BG415, km: 135.88, signal: H, national-values: true }
  - { id: BG416, km: 137.03, signal: L }
  - { id: BG417, km: 138.5, signal: 1385N, national-values: true }
  - { id: BG418, km: 140.12, signal: 1401N, border: GR2 }
  - { id: BG419, km: 141.32, announces: GR2, national-values: true }

mission-starts:
  - { km: 143.17, levels: [0, NTC], direction: down }
  - { km: 138.58, levels: [1], direction: down }
  - { km: 135.96, levels: [1], direction: down }
  - { km: 128.8, levels: [1], direction: down }
  - { km: 125.54, levels: [1], direction: down }
  - { km: 124.08, levels: [1], direction: down }
