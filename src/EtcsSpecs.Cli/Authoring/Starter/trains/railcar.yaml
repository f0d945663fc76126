# yaml-language-server: $schema=../schemas/train.schema.json
# An invented railcar.
format: 1

train-data:               # what the driver enters
  length: 60              # m
  max-speed: 120          # km/h
  brake-position: passenger-p
  brake-percentage: 135

physics:                  # how the train really behaves, in m/s² and s
  traction: 0.8
  service-brake: 1.0
  emergency-brake: 1.2
  brake-build-up: 2

etcs:                     # how the on-board is installed
  antenna: 4              # m behind the front
  odometry-error-percent: 0.5
  odometry-accuracy-percent: 2
  radios: 1
