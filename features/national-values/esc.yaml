# yaml-language-server: $schema=../schemas/national-values.schema.json
# National values for the ESC-PL cards. They are not PKP PLK's set, which the cards do not list.
# Speeds are in km/h, distances in m, times in s. A value that is not named keeps its default (Subset-026 A.3.2).
format: 1

# Figures that the cards quote.
V_NVSTFF: 40
V_NVONSIGHT: 20
V_NVSHUNT: 25
V_NVSUPOVTRP: 20
V_NVREL: 40

# Invented. V_NVUNFIT differs from its default of 100, so that a card can see that the set was loaded.
V_NVUNFIT: 120
Q_NVSBTSMPERM: 1
M_NVCONTACT: 1            # service brake
T_NVCONTACT: 20
