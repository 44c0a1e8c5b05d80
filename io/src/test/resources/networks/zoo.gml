# A comment.
graph [
  multigraph 1
  node [ id 0 label "Z&#252;rich" Longitude 8.5 Latitude 47.4 ]
  node [ id 1 label "A [bracket]" graphics [ x 9 y 46 ] ]
  edge [ source 0 target 1 id "a" ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 9 ]
]
