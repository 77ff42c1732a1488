# What the tables beside this file do not say: the targets, and what can be bought.
name: spreadsheet
targets: {congestion: 0.001, throughput: 95%}
modules:
  - {capacity: 10G, cost: 8}
  - {capacity: 100G, cost: 45}
