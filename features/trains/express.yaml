# yaml-language-server: $schema=../schemas/train.schema.json
# An invented multiple unit that is faster than the lines allow its category, so that the category sets its speed.
format: 1

train-data:
  length: 200
  max-speed: 200
  brake-position: passenger-p
  brake-percentage: 150
  cant-deficiency: 150
  axle-load: C2
  loading-gauge: GB
  traction-systems:
    - { m-voltage: 3, nid-ctraction: 999 }
  axles: 24

physics:
  traction: 0.7
  service-brake: 1.1
  emergency-brake: 1.3
  brake-build-up: 2.5

etcs:
  antenna: 5
  odometry-error-percent: 0.5
  odometry-accuracy-percent: 2
  radios: 2
  shp: true
  integrity-device: true
