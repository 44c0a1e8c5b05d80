format: picket-scenario/1
network: {file: lane.geojson}
sensors: [{id: radar, detection: 0.75, cost: 1}]
sources: ["1000_1000"]
targets: [{node: "1200_1000", defender: {detected: 1, undetected: -9}, attacker: {detected: -1, undetected: 9}}]
responseTime: 100
limits: {budget: 1}
