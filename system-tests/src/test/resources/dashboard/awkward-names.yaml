# A ring with a spur, named so as to upset SQL, paths, headers and spreadsheets. The link "spur"
# and the node "spur" share a name, and cutting either one splits the network.
unit: Gbit/s
nodes:
  - {id: Århus, lat: 56.16, lon: 10.2}
links:
  - {id: "a/b?c#d", from: Århus, to: "=1+1", capacity: 10, srlg: [duct]}
  - {id: "100%", from: "=1+1", to: "o'; drop table runs; --", capacity: 10}
  - {id: "x_y", from: "o'; drop table runs; --", to: "<img src=x onerror=alert(1)>", capacity: 10}
  - {id: "quote\"back\\slash{,}", from: "<img src=x onerror=alert(1)>", to: Århus, capacity: 10, srlg: [duct]}
  - {id: spur, from: Århus, to: spur, capacity: 4}
tiers:
  - {id: mobile, peak: 20M, share: 0.4}
  - {id: fibre, peak: 500M, share: 0.6}
demands:
  - {id: "@video", from: Århus, to: "o'; drop table runs; --", load: 4}
  - {id: web, from: "=1+1", to: "<img src=x onerror=alert(1)>", load: 2}
  - {id: backup, from: Århus, to: "=1+1", load: 1.5, peak: 1}
  - {id: "NULL", from: spur, to: "=1+1", load: 0.5}
targets: {congestion: 0.001, throughput: 0.95}
growth: 40%
periods:
  - {id: now, date: 2027-01-01}
  - {id: later, date: 2028-01-01}
  - {id: at last, date: 2029-01-01}
modules: [{capacity: 10G, cost: 5}, {capacity: 100G, cost: 30}]
