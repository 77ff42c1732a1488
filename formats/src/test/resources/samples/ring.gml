Creator "a test"
graph [
  multigraph 1
  node [ id 0 label "K&#246;ln" Latitude 50.94 Longitude 6.96 graphics [ x 1 y 2 ] ]
  node [ id 1 label "R&amp;D" ]
  node [ id 2 label "Köln" Latitude 50.9 ]
  node [ id 3 label "island" ]
  # Two circuits run side by side.
  edge [ source 0 target 1 LinkSpeedRaw 10000000000.0 LinkLabel "10 Gbps" ]
  edge [ source 0 target 1 LinkSpeedRaw 155000000.0 ]
  edge [ source 1 target 2 LinkSpeedRaw 2500000000.0 ]
]
