# An invented office network as an attack graph. A node is a foothold, and a one-way edge is a step that an attacker can
# take from it. Times are in hours, and costs in thousands a year.
format: picket-scenario/1
name: Office network
network:
  nodes:
    - {id: internet, name: Internet, x: 0, y: 200}
    - {id: supplier, name: Supplier's account, x: 0, y: 50}
    - {id: web, name: Web server, x: 150, y: 300}
    - {id: laptop, name: Staff laptop, x: 150, y: 180, sensors: [endpoint]}
    - {id: vpn, name: VPN session, x: 150, y: 50}
    - {id: app, name: Application server, x: 320, y: 300, sensors: [endpoint]}
    - {id: share, name: File share, x: 320, y: 180}
    - {id: jump, name: Jump host, x: 320, y: 50, sensors: [endpoint]}
    - {id: admin, name: Domain admin, x: 480, y: 120}
    - {id: database, name: Customer database, x: 640, y: 270}
    - {id: backups, name: Backups, x: 640, y: 50}
  edges:
    - {id: exploit, name: Web exploit, from: internet, to: web, oneWay: true, time: 4, sensors: [logs, traffic]}
    - {id: phish, name: Phishing, from: internet, to: laptop, oneWay: true, time: 2, baseDetection: 0.2, sensors: [logs]}
    - {id: guess, name: Password guessing, from: internet, to: vpn, oneWay: true, time: 24, baseDetection: 0.3, sensors: [logs]}
    - {id: login, name: Stolen login, from: supplier, to: vpn, oneWay: true, time: 1, sensors: [logs], detectionShift: -0.15}
    - {id: pivot, name: Pivot, from: web, to: app, oneWay: true, time: 6, sensors: [logs, traffic]}
    - {id: browse, name: Browse shares, from: laptop, to: share, oneWay: true, time: 1, sensors: [logs, traffic]}
    - {id: session, name: Reuse a session, from: laptop, to: jump, oneWay: true, time: 8, sensors: [logs, traffic]}
    - {id: remote, name: Remote desktop, from: vpn, to: jump, oneWay: true, time: 3, sensors: [logs, traffic]}
    - {id: secret, name: Password in a script, from: share, to: app, oneWay: true, time: 5, sensors: [logs]}
    - {id: crack, name: Crack a ticket, from: share, to: admin, oneWay: true, time: 20, sensors: [logs, traffic]}
    - {id: dump, name: Dump credentials, from: jump, to: admin, oneWay: true, time: 4, sensors: [logs]}
    - {id: query, name: Bulk query, from: app, to: database, oneWay: true, time: 3, sensors: [logs, traffic]}
    - {id: grant, name: Grant access, from: admin, to: database, oneWay: true, time: 2, sensors: [logs]}
    - {id: wipe, name: Wipe, from: admin, to: backups, oneWay: true, time: 1, sensors: [logs]}
sensors:
  - {id: logs, detection: 0.4, falseAlarm: 0.004, cost: 4}
  - {id: traffic, mode: offloaded, detection: 0.6, falseAlarm: 0.006, cost: 9, load: 1}
  - {id: endpoint, detection: 0.75, falseAlarm: 0.003, cost: 12}
sources: [internet, supplier]
responseTime: 4  # from an alert to a locked account
responseSpread: 1
targets:
  - {node: database, defender: {detected: 1, undetected: -30}, attacker: {detected: -2, undetected: 20}}
  - {node: backups, defender: {detected: 1, undetected: -15}, attacker: {detected: -2, undetected: 10}}
attack: single
uncertainty: {detection: 0.15}
limits: {budget: 36, serverCapacity: 2, falseAlarm: 0.03}
