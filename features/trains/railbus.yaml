# yaml-language-server: $schema=../schemas/train.schema.json
# An invented railbus whose brakes are given as decelerations. Its service brake is weak, and its traction slow to cut off.
format: 1
train-data:
  length: 50
  max-speed: 120
  brake-position: passenger-p
  gamma:
    emergency:
      - { from-speed: 0, deceleration: 1.2 }
    service:
      - { from-speed: 0, deceleration: 0.5 }
    emergency-build-up: 2
    service-build-up: 3
  traction-cut-off-time: 6
  axles: 8
physics:
  traction: 0.6
  service-brake: 0.8
  emergency-brake: 1.4
  brake-build-up: 2
etcs:
  antenna: 3
  odometry-error-percent: 0.5
  odometry-accuracy-percent: 2
  radios: 2
