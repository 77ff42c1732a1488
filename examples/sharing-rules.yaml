# Two links in a row. Regional traffic crosses one of them, and long-haul traffic both.
# Does the sharing rule change what each gets?
#
#   headroom solve examples/sharing-rules.yaml
#   headroom rules examples/sharing-rules.yaml
name: sharing-rules
unit: Mbit/s
sharing: max-min # or balanced, proportional, {alpha: 2}

nodes:
  - {id: Lille, lat: 50.63, lon: 3.06}
  - {id: Paris, lat: 48.86, lon: 2.35}
  - {id: Lyon, lat: 45.76, lon: 4.84}

links:
  - {id: north, from: Lille, to: Paris, capacity: 1000}
  - {id: south, from: Paris, to: Lyon, capacity: 1200}

demands:
  - {id: regional-north, from: Lille, to: Paris, load: 350}
  - {id: regional-south, from: Paris, to: Lyon, load: 450}
  - {id: long-haul, from: Lille, to: Lyon, load: 300}
