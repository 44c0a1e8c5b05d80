# An invented laboratory behind two fences. Positions are in metres, times in seconds, costs in thousands.
format: picket-scenario/1
name: Northfield Laboratory
network:
  nodes:
    - {id: road, name: Main road, x: 0, y: 150}
    - {id: woods, name: North woods, x: 220, y: 330}
    - {id: river, name: River bank, x: 430, y: 40}
    - {id: gate, name: Gatehouse, x: 60, y: 150, sensors: [camera]}  # a camera here sees all who pass
    - {id: north, name: North strip, x: 220, y: 280}
    - {id: east, name: East strip, x: 385, y: 75}
    - {id: parking, name: Car park, x: 115, y: 150}
    - {id: yard-n, name: North yard, x: 220, y: 235}
    - {id: yard-e, name: East yard, x: 340, y: 115}
    - {id: yard-s, name: South yard, x: 220, y: 70}
    - {id: lobby, name: Lobby, x: 175, y: 150}
    - {id: offices, name: Offices, x: 195, y: 190}
    - {id: dock, name: Loading dock, x: 295, y: 135}
    - {id: hall, name: Central hall, x: 235, y: 150, sensors: [motion, camera]}
    - {id: lab-a, name: Laboratory A, x: 255, y: 195}
    - {id: lab-b, name: Laboratory B, x: 290, y: 185}
    - {id: anteroom, name: Anteroom, x: 235, y: 120}
    - {id: vault, name: Sample vault, x: 205, y: 105}
    - {id: generator, name: Generator, x: 130, y: 60}
  # A barrier is an edge that takes long to cross. baseDetection is the chance of being noticed with no sensor.
  edges:
    - {id: drive, name: Drive, from: road, to: gate, time: 20, baseDetection: 0.2}
    - {id: barrier, name: Vehicle barrier, from: gate, to: parking, time: 30}
    - {id: outer-n, name: Outer fence, from: woods, to: north, time: 45}
    - {id: outer-e, name: Outer fence, from: river, to: east, time: 45, detectionShift: -0.1}
    - {id: inner-n, name: Inner fence, from: north, to: yard-n, time: 60}
    - {id: inner-e, name: Inner fence, from: east, to: yard-e, time: 60}
    - {id: path-nw, name: Ring path, from: parking, to: yard-n, time: 35}
    - {id: path-ne, name: Ring path, from: yard-n, to: yard-e, time: 45, shape: [[330, 220]]}
    - {id: path-se, name: Ring path, from: yard-e, to: yard-s, time: 35}
    - {id: path-sw, name: Ring path, from: yard-s, to: parking, time: 35}
    - {id: front-door, name: Front door, from: parking, to: lobby, time: 40, baseDetection: 0.1}
    - {id: dock-door, name: Roller door, from: yard-e, to: dock, time: 80}
    - {id: fire-exit, name: Fire exit, from: lab-a, to: yard-n, time: 10, oneWay: true}  # opens outward only
    - {id: turnstile, name: Turnstile, from: lobby, to: hall, time: 15}
    - {id: office-door, name: Office door, from: lobby, to: offices, time: 10}
    - {id: back-stairs, name: Back stairs, from: offices, to: hall, time: 25}
    - {id: goods-way, name: Goods corridor, from: dock, to: hall, time: 20}
    - {id: door-a, name: Laboratory door, from: hall, to: lab-a, time: 110}
    - {id: door-b, name: Service hatch, from: dock, to: lab-b, time: 70}
    - {id: between, name: Airlock, from: lab-a, to: lab-b, time: 10}
    - {id: cage, name: Steel cage, from: hall, to: anteroom, time: 60}
    - {id: vault-door, name: Vault door, from: anteroom, to: vault, time: 90}
    - {id: compound, name: Generator cage, from: yard-s, to: generator, time: 50}
sensors:
  - {id: motion, detection: 0.45, falseAlarm: 0.002, cost: 3}
  - {id: radar, detection: 0.7, falseAlarm: 0.004, cost: 8}
  - {id: camera, mode: offloaded, detection: 0.85, falseAlarm: 0.005, cost: 10, load: 1}
installed: {front-door: motion}
sources: [road, woods, river]
# The guards need about two minutes from an alarm, so a later detection seldom counts. One alarm in fifty is lost.
responseTime: 120
responseSpread: 20
communication: 0.98
targets:
  - node: vault
    defender: {detected: 1, undetected: -20}
    attacker: {detected: -3, undetected: 12}
  - id: Laboratories
    nodes: [lab-a, lab-b]  # reaching either will do
    defender: {detected: 1, undetected: -12}
    attacker: {detected: -3, undetected: 9}
  - node: generator
    responseTime: 60  # the gatehouse is near
    responseSpread: 10
    defender: {detected: 0.5, undetected: -5}
    attacker: {detected: -2, undetected: 4}
  # An insider starts at a desk. One intruder in five is one, so the defender's payoffs are a fifth.
  - id: Vault, by an insider
    node: vault
    sources: [offices]
    defender: {detected: 0.2, undetected: -4}
    attacker: {detected: -8, undetected: 12}
uncertainty: {detection: 0.1, deterrence: 0.02}
limits: {budget: 30, serverCapacity: 2, falseAlarm: 0.02}
