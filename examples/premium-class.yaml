# The premium class of Virtamo's lecture "Dynamic resource sharing": on one link, a premium flow
# gets ten times the rate of a best-effort flow. What is that worth to the customer?
#
#   headroom rules examples/premium-class.yaml
name: premium-class
unit: Mbit/s
sharing: max-min

links:
  - {id: uplink, capacity: 1000}

demands:
  - {id: premium, route: [uplink], load: 400, weight: 10}
  - {id: best-effort, route: [uplink], load: 400}
