format: picket-scenario/1
name: Format 1
network:
  file: roads.csv
  nodesFile: junctions.csv
  rules:
    - {where: {kind: drain}, sensors: {radar: {detection: 0.7}}, costFactor: 1.5}
sensors:
  - {id: radar, detection: 58%, falseAlarm: 0.0035, cost: 1.2}
  - {id: imaging, type: camera, mode: offloaded, detection: 0.76, falseAlarm: 0.0055, cost: 1.35, load: 0.85, downgrade: radar}
sources: [Gate]
targets:
  - {node: {x: 99, y: 1}, defender: {detected: 1, undetected: -9}, attacker: {detected: -2, undetected: 7}}
  - {node: store, defender: {detected: 2, undetected: -4}, attacker: {detected: -1, undetected: 5}}
attack: multi
limits: {budget: 3, serverCapacity: 0.85, falseAlarm: 0.01}
