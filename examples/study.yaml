# Every combination of these is solved. Paths are relative to this file.
format: picket-study/1
scenarios: [report/]
games: [pure, nash, mixed]
methods: [auto, radar, rgr]
limits: [{}, {budget: 2}]
seeds: [0]
timeLimit: 10
