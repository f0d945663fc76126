# yaml-language-server: $schema=../schemas/national-values.schema.json
# Invented national values, in km/h, m and s. A value that is not named keeps its default (Subset-026 A.3.2).
format: 1

V_NVREL: 20
V_NVSHUNT: 25
