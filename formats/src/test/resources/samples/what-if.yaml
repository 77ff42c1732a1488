unit: Gbit/s
changes:
  - addLink: {from: a, to: c, capacity: 100}
  - removeLink: a-b
  - resizeLink: {link: b-c, capacity: 400G}
  - setMetric: {link: b-c, metric: 20}
  - fail: {node: d}
  - addDemand: {id: cdn, from: a, to: c, load: 40}
  - scaleDemands: {factor: 1.5, from: a}
  - setTiers: [{id: fibre, peak: 1G, share: 1}]
  - setTiers: []
