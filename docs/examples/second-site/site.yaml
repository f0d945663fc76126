# yaml-language-server: $schema=../../../features/schemas/site.schema.json
format: 1
name: Second site
train: regional

lines:
  E65:
    line: LK901
    signals: { "50": 2481N, "65": 2465N, "80": 2447N, "95": 2433N, A: G, C: F, "137": 2388N, "152": 2371N, "167": 2357N,
      "182": 2342N, K: E, M: D, X: B }
    balise-groups: { NR: BG121, RE: BG120, LTA: BG119, "50": BG118, LTO: BG117, "65": BG116, "80": BG115, "95": BG114, A: BG113,
      C: BG112, "137": BG111, "152": BG110, Top: BG109, "167": BG108, W6a: BG107, "182": BG106, K: BG105, M: BG104,
      Mz: BG103, LTA2: BG102, LTO2: BG101 }
    borders: { WE: GR2, WY: GR1 }
    level-crossings: { P1: PK235 }
    rbcs: { A: North }
  E65-M:
    line: LK902
    signals: { "182": 514N, K: F, M: E, N: D, X: B }
    balise-groups: { "182": BG208, K: BG207, M: BG206, Mz: BG205, N: BG204, Nz: BG203, G218: BG202, G240: BG201 }
    rbcs: { A: North }
    points: { "2": "12", "1": "11" }
  E65-RBC:
    line: LK903
    signals: { "15": 3059N, K: G, M: F, "57": 3011N, "72": 2993N, "87": 2978N, "102": 2963N, P: E, R: D, "144": 2913N, "159": 2897N,
      "174": 2879N, X: B }
    balise-groups: { "15": BG315, K: BG314, M: BG313, AB: BG312, "57": BG311, "72": BG310, "87": BG309, "102": BG308, BC: BG307,
      P: BG306, R: BG305, "144": BG304, "159": BG303, "174": BG302, X: BG301 }
    rbcs: { A: South, B: Central, C: North }
  L1:
    line: LK904
    signals: { "30": 1401N, "44": 1385N, A: L, C: H, "82": 1344N, 89N: "1335", "96": 1327N, K: G, M: F, P: E, R: D, "164": 1254N,
      "178": 1240N, "192": 1224N, X: B }
    balise-groups: { ZWE: BG419, "30": BG418, "44": BG417, A: BG416, C: BG415, "82": BG414, 89N: BG413, "96": BG412, T: BG411,
      K: BG410, M: BG409, P: BG408, R: BG407, "164": BG406, "178": BG405, "192": BG404, ZWY: BG403, PWY: BG402,
      WY: BG401 }
    borders: { WE: GR2, WY: GR1 }
  L1-L2:
    line: LK905
    signals: { "4": 3074N, "18": 3058N, "32": 3043N, "46": 3028N, "60": 3010N, "74": 2995N, "88": 2980N, "102": 2962N, "116": 2949N,
      X: B }
    balise-groups: { "4": BG515, "18": BG514, NR: BG513, RE: BG512, Z2: BG511, "32": BG510, DO2: BG509, "60": BG508, "74": BG507,
      Z1: BG506, P1: BG505, DO1: BG504, "102": BG503, "116": BG502, X: BG501 }
    borders: { DO2: GR2, DO1: GR1 }
    rbcs: { A: North }
  L1LS:
    line: LK906
    signals: { A: G, C: F, K: E, M: D, X: B }
    balise-groups: { ZWE: BG607, A: BG606, C: BG605, K: BG604, M: BG603, ZWY: BG602, WY: BG601 }
    borders: { WE: GR2, WY: GR1 }
  L1LS-2:
    line: LK907
    signals: { C: G, K: F, M: E, X: D, Y: B }
    balise-groups: { C: BG705, K: BG704, M: BG703, G1: BG702, G2: BG701 }
    points: { "2": "12", "1": "11" }
  L1SH:
    line: LK908
    signals: { A: E, H: D, Z: B }
    balise-groups: { A: BG803, ZWE: BG802, H: BG801 }
    borders: { WE: GR1 }
  L2:
    line: LK909
    signals: { "40": 1068N, "54": 1052N, A: L, C: H, "92": 1013N, "106": 1000N, K: G, M: F, P: E, R: D, "174": 929N, "188": 914N,
      "202": 899N, X: B }
    balise-groups: { NR: BG921, RE: BG920, ZWE: BG919, "40": BG918, WE: BG917, "54": BG916, A: BG915, C: BG914, Cz: BG913, "92": BG912,
      T: BG911, "106": BG910, K: BG909, M: BG908, P: BG907, R: BG906, "174": BG905, "188": BG904, "202": BG903,
      ZWY: BG902, WY: BG901 }
    borders: { WE: GR2, WY: GR1 }
    rbcs: { A: North }
