# yaml-language-server: $schema=../schemas/train.schema.json
# An invented multiple unit with brake models of its own, special brakes and a guidance curve.
format: 1

train-data:
  length: 200
  max-speed: 250
  brake-position: passenger-p
  gamma:
    emergency: [{ from-speed: 0, deceleration: 1.25, kdry: 0.8, kwet: 0.6 }]
    service: [{ from-speed: 0, deceleration: 0.8 }]
    emergency-build-up: 3
    service-build-up: 3
    reduced:
      - without: [regenerative]
        emergency: [{ from-speed: 0, deceleration: 1.0, kdry: 0.8, kwet: 0.6 }]
        service: [{ from-speed: 0, deceleration: 0.6 }]
      - without: [regenerative, eddy-current]
        emergency: [{ from-speed: 0, deceleration: 0.75, kdry: 0.8, kwet: 0.6 }]
        service: [{ from-speed: 0, deceleration: 0.4 }]
  normal-service:
    steps: [{ from-speed: 0, deceleration: 0.2 }, { from-speed: 40, deceleration: 0.3 }]
    kn-uphill: [{ from-speed: 0, deceleration: 2.5 }]
    kn-downhill: [{ from-speed: 0, deceleration: 1.0 }]
  rotating-mass-percent: 10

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
