# A leased link of 155 Mbit/s, shared by three customers whose sessions need a fixed bandwidth.
# The broadcaster asks for far more than it pays for. How much must be reserved for the others?
#
#   headroom solve examples/slices.yaml
name: slices
unit: Mbit/s
admission: fair-share # or static
targets: {blocking: 0.01}

links:
  - {id: leased-line, capacity: 155}

slices:
  - {id: hospital, link: leased-line, provisioned: 40, bandwidth: 2.5, arrivalRate: 0.012, holdingTime: 600, reservation: 5}
  - {id: university, link: leased-line, provisioned: 65, bandwidth: 5, arrivalRate: 0.006, holdingTime: 900, reservation: 5}
  - {id: broadcaster, link: leased-line, provisioned: 50, bandwidth: 5, arrivalRate: 0.05, holdingTime: 600, reservation: 5}
