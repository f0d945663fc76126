# yaml-language-server: $schema=../schemas/train.schema.json
# An invented locomotive with a long freight train.
format: 1

train-data:
  length: 600
  max-speed: 100
  brake-position: freight-p
  brake-percentage: 90
  axle-load: D4
  axles: 160

physics:
  traction: 0.25
  service-brake: 0.75
  emergency-brake: 0.85
  brake-build-up: 6

etcs:
  antenna: 8
  odometry-error-percent: -1
  odometry-accuracy-percent: 3
  radios: 2
  shp: true
