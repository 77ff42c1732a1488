name: everything
unit: Mbit/s
nodes:
  - {id: Köln, lat: 50.94, lon: 6.96}
  - island
links:
  - {id: north, from: Köln, to: Lyon, capacity: 10G, oneWay: true, circuit: c1, srlg: [duct]}
  - {id: south, from: Lyon, to: Köln, capacity: 2488.32, oneWay: true, circuit: c1}
  - {from: Lyon, to: "NO", capacity: 40G, metric: 2.5, modules: [{capacity: 100G, cost: 30}]}
  - {id: leased, capacity: 1000}
tiers:
  - {id: mobile, peak: 20, share: 30%}
  - {id: fibre, peak: 1G, share: 0.7}
demands:
  - {from: Köln, to: Lyon, load: 1250.5}
  - {id: video, route: [north, Lyon-NO], load: 2G, peak: 50, weight: 2, flowSize: 5 MB}
  - {id: office, from: Lyon, to: "NO", users: 40, thinkTime: 2 min, flowSize: 30 Mbit}
sharing: {alpha: 2}
admission: fair-share
slices:
  - {id: bank, link: leased, provisioned: 400, bandwidth: 10, arrivalRate: 30/min, holdingTime: 60, reservation: 20}
targets: {congestion: 0.001, throughput: 95%, blocking: 0.02}
modules:
  - {capacity: 10G, cost: 5}
ruleOfThumb: 80%
outages:
  - {srlg: duct}
growth: {overall: 30%, nodes: {Lyon: 150%}, demands: {video: 0.8}}
periods:
  - 2027-Q1
  - {id: launch, date: 2027-07-01, loads: {video: 12G}, shares: {mobile: 0.2, fibre: 0.8}}
  - {date: 2028, tiers: [{id: fibre, peak: 2G, share: 1}]}
warnings: [A sample.]
