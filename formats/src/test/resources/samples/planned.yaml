# Small enough to solve in a test, with names that a spreadsheet or a browser might run.
name: "@plan"
unit: Mbit/s
links:
  - {from: "=1+1", to: "<img src=x>", capacity: 1000}
  - {from: "<img src=x>", to: "a;+b", capacity: 1000}
  - {id: "-x", from: "a;+b", to: "=1+1", capacity: 1000}
tiers: [{id: fibre, peak: 100, share: 1}]
demands: [{from: "=1+1", to: "<img src=x>", load: 700}]
targets: {congestion: 0.001}
modules: [{capacity: 1000, cost: 5}]
periods: [2027, 2028]
growth: 20%
