# A small tree under balanced fairness. Its throughputs depend on the loads alone, not on how flow
# sizes are distributed: each simulation agrees with the exact answer.
#
#   headroom solve examples/insensitivity.yaml
#   headroom solve examples/insensitivity.yaml --method simulation --sizes fixed
#   headroom solve examples/insensitivity.yaml --method simulation --sizes heavy-tailed
name: insensitivity
unit: Mbit/s

links:
  - {id: trunk, capacity: 1000}
  - {id: east, capacity: 600}
  - {id: west, capacity: 700}

demands:
  - {id: east-homes, route: [east, trunk], load: 200, peak: 100}
  - {id: east-offices, route: [east, trunk], load: 180, peak: 300}
  - {id: west-campus, route: [west, trunk], load: 320}
