# Every figure here is an invented example. Replace them with your suppliers' figures and your own trials.
format: picket-catalogue/1
currency: "€"
falseAlarmPeriod: day
barriers:
  - {type: Chain-link fence (example), use: fence, delay: 15, stretch: 50, sensors: [fence cable]}
  - {type: Welded mesh fence (example), use: fence, delay: 45, stretch: 50, sensors: [fence cable]}
  - {type: Free-standing wall (example), use: fence, delay: 30, opaque: true, stretch: 50, sensors: [fence cable]}
  - {type: Brick walls (example), use: building, delay: 240, opaque: true, sensors: []}
  - {type: Sheet-metal walls (example), use: building, delay: 90, opaque: true, sensors: []}
  - {type: Steel door (example), use: door, delay: 90, sensors: [door contact]}
  - {type: Wooden door (example), use: door, delay: 30, sensors: [door contact]}
  - {type: Padlocked gate (example), use: door, delay: 10, sensors: [door contact]}
sensors:
  - {id: door contact, detection: 0.8, falseAlarm: 0.001, cost: 400}
  - {id: fence cable, detection: 0.7, falseAlarm: 0.005, cost: 3000}
  - {id: camera, detection: 0.6, range: 50, fieldOfView: 90, dwell: 10, falseAlarm: 0.003, cost: 2000}
  - {id: radar, detection: 0.4, range: 100, dwell: 10, falseAlarm: 0.01, cost: 12000}
