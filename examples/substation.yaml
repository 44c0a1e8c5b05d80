# An invented electricity substation, as open ground. Positions are in metres, and delays in seconds.
format: picket-scenario/1
name: Substation

ground:
  speed: 2
  features:
    - {kind: boundary, polygon: [[0, 0], [220, 0], [220, 160], [0, 160]]}
    - {kind: barrier, id: fence, name: Outer fence, delay: 20, stretch: 60, sensors: [cable], polygon: [[30, 25], [190, 25], [190, 105], [160, 135], [30, 135]]}
    - {kind: opening, id: gate, name: Main gate, delay: 8, point: [110, 25]}
    - {kind: passage, id: drain, name: Storm drain, time: 45, line: [[12, 118], [44, 112]]}
    - {kind: surface, id: pond, speed: 0.5, polygon: [[194, 40], [214, 34], [216, 84], [198, 90]]}

    - {kind: barrier, id: house, name: Control house, delay: 240, opaque: true, sensors: none, polygon: [[58, 50], [88, 50], [88, 72], [58, 72]]}
    - {kind: opening, id: door, name: Control house door, delay: 50, point: [88, 60]}
    - {kind: place, id: relays, name: Relay room, point: [66, 62]}

    - {kind: barrier, id: cage, name: Transformer cage, delay: 55, sensors: none, polygon: [[125, 78], [160, 78], [160, 106], [125, 106]]}
    - {kind: place, id: transformer, polygon: [[137, 87], [148, 87], [148, 97], [137, 97]]}

    - {kind: obstacle, id: store, polygon: [[140, 36], [176, 36], [176, 52], [140, 52]]}
    - {kind: obstacle, id: workshop, polygon: [[66, 100], [98, 100], [98, 120], [66, 120]]}
  # Candidate masts along the barriers and at the buildings' corners, each with four headings.
  posts: {every: 80, headings: 4}

# A sensor with no range detects once, at a door or on a stretch of fence.
# A camera has its detection for each 10 seconds in which it sees the intruder.
sensors:
  - {id: contact, detection: 0.7, falseAlarm: 0.001, cost: 1}
  - {id: cable, detection: 0.7, falseAlarm: 0.003, cost: 3}
  - {id: camera, detection: 0.6, range: 50, fieldOfView: 100, dwell: 10, falseAlarm: 0.002, cost: 2}

targets:
  - {id: Relay room, place: relays, defender: {detected: 0.5, undetected: -6}, attacker: {detected: -2, undetected: 8}}
  - {id: Transformer, place: transformer, defender: {detected: 0.5, undetected: -10}, attacker: {detected: -1, undetected: 12}}

responseTime: 55
responseSpread: 12
limits: {budget: 18, falseAlarm: 0.05}
