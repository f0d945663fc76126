# yaml-language-server: $schema=../schemas/train.schema.json
# An invented short freight train, weakly braked in position G. ETCS cannot command its service brake, and has one radio.
format: 1

train-data:
  length: 200
  max-speed: 120
  brake-position: freight-g
  brake-percentage: 50
  axle-load: D4
  axles: 56
  traction-systems:
    - { m-voltage: 0 }                         # diesel

physics:
  traction: 0.4
  service-brake: 0.75
  emergency-brake: 0.85
  brake-build-up: 6

etcs:
  antenna: 8
  odometry-error-percent: 0.5
  odometry-accuracy-percent: 2
  radios: 1
  service-brake-command: false
