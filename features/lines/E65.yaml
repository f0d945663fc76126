# yaml-language-server: $schema=../schemas/line.schema.json
# An invented stand-in for a stretch of line E65, for ESC-PL-05-L2. Its trackside speaks system version 1 (Baseline 2).
# None of its data is that of the real line.
#
#  unfitted | 50  65  80  95  [A  C]  137  152  167  182  [K  M]   | unfitted
#           ^ border WE                      crossing P1 ^         ^ border WY
format: 1
from-km: 0
to-km: 27
country: 999              # invented: not Poland's NID_C
system-version: 1.1
national-values: esc

gsm-r: { network: 10063903, delay: 0.3, set-up-time: 1.5 }     # the network number is invented too

rbcs:
  - id: A
    from-km: 5.0
    to-km: 23.0
    entry-within: 900
    request-received-text: wezwanie o zezwolenie na jazde odebrane
    position-unknown-text: Pozycja pociagu nieznana
    holds-after-balise-error: true

speeds:
  - { from-km: 0, speed: 120 }
  - { from-km: 4.5, speed: 140, categories: [{ cant-deficiency: 150, speed: 160 }, { cant-deficiency: 165, speed: 180 }] }
  - { from-km: 21.2, speed: 100, categories: [{ cant-deficiency: 150, speed: 120 }, { cant-deficiency: 165, speed: 140 }] }
  - { from-km: 23.0, speed: 120 }

gradients:
  - { from-km: 0, per-mille: 0 }
  - { from-km: 7.0, per-mille: 2 }
  - { from-km: 10.5, per-mille: 0 }
  - { from-km: 17.5, per-mille: -2 }
  - { from-km: 19.0, per-mille: 0 }

borders:
  - { id: WE, km: 5.0, levels: [2, NTC, 0], acknowledge-within: 600 }
  - { id: WY, km: 23.0, levels: [NTC, 0], acknowledge-within: 500 }

signals:
  - { id: "50", km: 5.0, kind: block }
  - { id: "65", km: 6.5, kind: block }
  - { id: "80", km: 8.0, kind: block }
  - { id: "95", km: 9.5, kind: block }
  - { id: A, km: 11.0, kind: entry }
  - { id: C, km: 12.2, kind: exit }
  - { id: "137", km: 13.7, kind: block }
  - { id: "152", km: 15.2, kind: block }
  - { id: "167", km: 16.7, kind: block }
  - { id: "182", km: 18.2, kind: block }
  - { id: K, km: 19.7, kind: entry }
  - { id: M, km: 20.9, kind: exit, on-sight-speed: 40 }
  - { id: X, km: 26.0, kind: entry }

level-crossings:
  - { id: P1, from-km: 17.2, to-km: 17.215, sensor-km: 14.8, top-signal-km: 15.5, fault-text: Usterka przejazdu }

balise-groups:
  - { id: NR, km: 1.8, registration: true, national-values: true }
  - { id: RE, km: 2.4, calls: A }
  - { id: LTA, km: 3.0, announces: WE }
  - { id: "50", km: 4.9 }
  - { id: LTO, km: 5.0, border: WE }
  - { id: "65", km: 6.4 }
  - { id: "80", km: 7.9 }
  - { id: "95", km: 9.4 }
  - { id: A, km: 10.9 }
  - { id: C, km: 12.1 }
  - { id: "137", km: 13.6 }
  - { id: "152", km: 15.1 }
  - { id: Top, km: 15.5, level-crossing: P1 }
  - { id: "167", km: 16.6 }
  - { id: W6a, km: 16.9 }
  - { id: "182", km: 18.1 }
  - { id: K, km: 19.6 }
  - { id: M, km: 20.8 }
  - { id: Mz, km: 20.98 }
  - { id: LTA2, km: 21.8, announces: WY }
  - { id: LTO2, km: 22.95, border: WY }

mission-starts:
  - { km: 0.25, levels: [0, NTC] }
  - { km: 9.35, levels: [2] }
  - { km: 10.85, levels: [2] }
  - { km: 12.05, levels: [2] }
  - { km: 15.05, levels: [2] }
  - { km: 18.05, levels: [2] }
