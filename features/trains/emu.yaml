# yaml-language-server: $schema=../schemas/train.schema.json
# An invented electric multiple unit. Scenarios use it unless they name another type.
format: 1

train-data:               # what the driver enters
  length: 200             # m
  max-speed: 160          # km/h
  brake-position: passenger-p
  brake-percentage: 150
  cant-deficiency: 150    # mm
  axle-load: C2
  loading-gauge: GB
  traction-systems:
    - { m-voltage: 3, nid-ctraction: 999 }     # DC 3 kV, in an invented country
  axles: 24

physics:                  # how the train really behaves, in m/s² and s
  traction: 0.7
  service-brake: 1.1
  emergency-brake: 1.3
  brake-build-up: 2.5

etcs:                     # how the on-board is installed
  antenna: 5              # m behind the front
  odometry-error-percent: 0.5
  odometry-accuracy-percent: 2
  radios: 2
  shp: true
  integrity-device: true
