unprinted: >-
  Algorithm 47 prints no example, so there is nothing to set beside ours. The tests compare its clusters with those found
  by trying every subset, on random tables full of ties.
presets:
  - id: seven
    title: Two groups and a chain
    inputs: {data: "A\nB 1\nC 2 3\nD 8 9 7\nE 9 8 8 2\nF 12 11 13 6 5\nG 20 21 19 18 17 4"}
    shows: {clusters.#: 4, clusters.3: "A, B, C", candidates.4.level: 5, candidates.4.diameter: 18, candidates.4.isolation: 7}
  - id: six-points
    title: Six points
    inputs: {data: "name,x,y\nA,1,1\nB,2,2.5\nC,3.5,1\nD,9,3\nE,10.5,4\nF,11,2", kind: points}
    shows: {clusters.#: 4, clusters.2: "A, B, C", clusters.3: "D, E, F"}
  - id: tie
    title: A tie spoils a pair
    inputs: {data: "0 1 2 9\n1 0 1 8\n2 1 0 7\n9 8 7 0"}
    shows: {candidates.#: 1, clusters.0: "1, 2, 3"}
  - id: content
    title: A close trio that fails
    inputs: {data: ",A,B,C,D\nA,0,5,2,6\nB,5,0,3,6\nC,2,3,0,4\nD,6,6,4,0"}
    shows: {candidates.1.diameter: 5, candidates.1.isolation: 4, candidates.1.accepted: "false"}
  - id: city-block
    title: Points, by city block
    inputs: {data: "name,x,y\np,0,0\nq,1,1\nr,3,0.5\ns,9,9\nt,9,12\nu,14,10", kind: points, metric: manhattan}
    shows: {clusters.#: 4}
  - id: cities
    title: A dozen cities
    files: {data: cities.txt}
    shows: {labels.#: 12, clusters.0: "London, Paris"}
examples:
  - id: slip
    preset: seven
    inputs: {data: "A\nB 1\nC 2 3\nD 1 9 7\nE 9 8 8 2\nF 12 11 13 6 5\nG 20 21 19 18 17 4"}
    shows: {clusters.#: 1, clusters.0: "F, G"}
  - id: squared
    preset: seven
    inputs: {data: "A\nB 1\nC 4 9\nD 64 81 49\nE 81 64 64 4\nF 144 121 169 36 25\nG 400 441 361 324 289 16"}
    shows: {clusters: "A, B, D, E, F, G, A, B, C"}
  - id: line
    preset: seven
    inputs: {data: "A 0\nB 1\nC 3\nD 8", kind: points}
    shows: {clusters.#: 2, candidates.0.isolation: 2, candidates.1.diameter: 3, candidates.1.isolation: 5}
  - id: two-groups
    preset: seven
    inputs: {data: "A 0\nB 2\nC 4\nD 11\nE 13\nF 15", kind: points}
    shows: {clusters.0: "A, B, C", clusters.1: "D, E, F"}
  - {id: stray, preset: seven, inputs: {data: "A 0\nB 2\nC 4\nD 11\nE 13\nF 15\nX 7.5", kind: points}, shows: {clusters.#: 0}}
  - {id: straight, preset: seven, inputs: {data: "P 0 0\nQ 3 3\nR 8 3", kind: points}, shows: {clusters: "P, Q", candidates.0.diameter: "4.2"}}
  - id: blocks
    preset: seven
    inputs: {data: "P 0 0\nQ 3 3\nR 8 3", kind: points, metric: manhattan}
    shows: {clusters: "Q, R", candidates.0.diameter: 5, candidates.0.isolation: 6}
