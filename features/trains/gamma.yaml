# yaml-language-server: $schema=../schemas/train.schema.json
# An invented multiple unit whose brakes are given as decelerations, and not as a percentage.
format: 1

train-data:
  length: 200
  max-speed: 160
  brake-position: passenger-p
  gamma:
    emergency:
      - { from-speed: 0, deceleration: 1.2, kdry: 0.9, kwet: 0.8 }
      - { from-speed: 100, deceleration: 1.1, kdry: 0.85, kwet: 0.75 }
    service:
      - { from-speed: 0, deceleration: 1.0 }
      - { from-speed: 80, deceleration: 0.95 }
      - { from-speed: 120, deceleration: 0.9 }
    emergency-build-up: 3
    service-build-up: 4
  traction-cut-off-time: 1.5
  rotating-mass-percent: 8
  cant-deficiency: 150
  axle-load: C2
  loading-gauge: GB
  axles: 24
  airtight: true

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
