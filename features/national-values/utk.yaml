# yaml-language-server: $schema=../schemas/national-values.schema.json
# National values for the UTK scenarios. They are not PKP PLK's set, which the scenarios do not list.
# Speeds are in km/h, distances in m, times in s. A value that is not named keeps its default (Subset-026 A.3.2).
format: 1

# Figures that the scenarios quote. They pass a signal under Override at 40 km/h, where the ESC cards say 20 (finding F68).
V_NVSTFF: 40
V_NVONSIGHT: 20
V_NVSUPOVTRP: 40

# Invented.
V_NVSHUNT: 25
V_NVREL: 40
V_NVUNFIT: 120
Q_NVSBTSMPERM: 1
M_NVCONTACT: 1            # service brake
T_NVCONTACT: 20
