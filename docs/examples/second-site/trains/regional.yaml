# Invented.
format: 1
train-data:
  length: 120
  max-speed: 160
  brake-position: passenger-p
  brake-percentage: 170
  cant-deficiency: 165
  axle-load: C2
  loading-gauge: GB
  traction-systems:
  - m-voltage: 3
    nid-ctraction: 999
  axles: 16
physics:
  traction: 0.8
  service-brake: 1.15
  emergency-brake: 1.4
  brake-build-up: 3
etcs:
  antenna: 8
  odometry-error-percent: 0.5
  odometry-accuracy-percent: 2
  radios: 2
  shp: true
  integrity-device: true
