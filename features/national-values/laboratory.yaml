# yaml-language-server: $schema=../schemas/national-values.schema.json
# Invented national values for the Subset-076 test cases, which give none.
# Speeds are in km/h, distances in m, times in s. A value that is not named keeps its default (Subset-026 A.3.2).
format: 1

V_NVSHUNT: 25
V_NVONSIGHT: 60           # above the shunting speeds, so that a train in OS or LS can exceed those (finding F58)
V_NVLIMSUPERV: 60
Q_NVSBTSMPERM: 1
