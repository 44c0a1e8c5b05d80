# One sensor for two roads: the best plan watches each half of the time.
format: picket-scenario/1
network:
  edges:
    - {id: north, from: gate, to: vault}
    - {id: south, from: gate, to: vault}
sensors: [{id: radar, detection: 0.8, cost: 1}]
sources: [gate]
targets:
  - {node: vault, defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}
limits: {budget: 1}
