# yaml-language-server: $schema=../schemas/train.schema.json
# An invented laboratory vehicle. Its delays are many times those of a real train, so that each term of Subset-026 3.13.9.3
# moves a limit by more than an on-board's reaction time could hide.
format: 1

train-data:
  length: 100
  max-speed: 160
  brake-position: passenger-p
  gamma:
    emergency: [{ from-speed: 0, deceleration: 2.0 }]
    service: [{ from-speed: 0, deceleration: 2.0 }]
    emergency-build-up: 44
    service-build-up: 10
  traction-cut-off-time: 32

physics:
  traction: 0.5
  service-brake: 1.1
  emergency-brake: 1.3
  brake-build-up: 2.5

etcs:
  antenna: 12
  odometry-error-percent: 0
  odometry-accuracy-percent: 3
  radios: 2
