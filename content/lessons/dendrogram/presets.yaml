unprinted: >-
  Algorithm 81 prints no numbers, and both of its figures are missing from our copy, so there is nothing to set beside
  ours. The tests compare its bars with those of a recursive method on random trees instead.
presets:
  - id: twelve
    title: Twelve objects
    inputs:
      data: "A 0.9\nB 0.8\nC 0.65\nD 0.5\nE 0.85\nF 0.2\nG 0.7\nH 0.95\nI 0.4\nJ 0.75\nK 0.6\nL"
      scale: similarity
      cut: "0.6"
    shows: {stems.#: 23, bars.#: 11, clusters.#: 4, bars.0.2: "0.90", bars.5.2: "0.95", bars.-1.2: "0.20", stems.13.0: "2.25", stems.14.0: "3.125"}
  - id: four
    title: Four objects
    inputs: {data: "A 1\nB 4\nC 2\nD", cut: 3}
    shows: {bars.0.2: 1, bars.1.2: 2, bars.2.2: 4, clusters.#: 2}
  - id: six-points
    title: Six points
    inputs: {data: "name,x,y\nA,1,1\nB,2,2.5\nC,3.5,1\nD,9,3\nE,10.5,4\nF,11,2", kind: points, cut: 4}
    shows: {clusters.#: 2}
  - id: single-linkage
    title: Single linkage chains
    inputs:
      data: "A\nB 1\nC 2 3\nD 8 9 7\nE 9 8 8 2\nF 12 11 13 6 5\nG 20 21 19 18 17 4"
      kind: matrix
      linkage: single
      cut: 5
    shows: {clusters.1: "D, E, F, G"}
  - id: complete-linkage
    title: Complete linkage
    inputs:
      data: "A\nB 1\nC 2 3\nD 8 9 7\nE 9 8 8 2\nF 12 11 13 6 5\nG 20 21 19 18 17 4"
      kind: matrix
      linkage: complete
      cut: 5
    shows: {clusters.1: "D, E", clusters.2: "F, G", levels.4: 21}
  - id: uneven
    title: An uneven Newick tree
    inputs:
      data: "((a:1,'b c':2)95:1,[note]d:1.5,(e,f):0.5);"
      kind: newick
    shows: {aligned: "true", newick: "((a:2,'b c':2):1,d:3,(e:1,f:1):2);"}
  - id: cities
    title: A dozen cities
    inputs: {kind: matrix, cut: 7000}
    files: {data: cities.txt}
    shows: {labels.#: 12, clusters.#: 4}
  - id: ward
    title: Ward’s method
    inputs:
      data: "name,x,y\nA,1,1\nB,2.2,1.4\nC,1.3,2.5\nD,2.6,2.8\nE,0.4,3.3\nF,1.9,4\nG,7,1.2\nH,8.3,1.9\nI,7.1,2.6\nJ,8.8,3.4\nK,7.6,4.1\nL,9.4,0.9\nM,16,6"
      kind: points
      linkage: ward
      groups: 2
    shows: {clusters.0.#: 6, clusters.1.#: 7}
examples:
  - {id: stray-average, preset: ward, inputs: {linkage: average}, shows: {clusters.1: "M"}}
  - id: rows-ward
    preset: ward
    inputs: {data: "name,x,y\nA,0,0\nB,1.5,0\nC,3.1,0\nD,4.8,0\nE,6.6,0\nF,8.5,0\nG,0.2,2.5\nH,1.6,2.5\nI,3.3,2.5\nJ,4.9,2.5\nK,6.8,2.5\nL,8.4,2.5"}
    shows: {clusters.0.#: 8}
  - id: rows-single
    preset: ward
    inputs: {data: "name,x,y\nA,0,0\nB,1.5,0\nC,3.1,0\nD,4.8,0\nE,6.6,0\nF,8.5,0\nG,0.2,2.5\nH,1.6,2.5\nI,3.3,2.5\nJ,4.9,2.5\nK,6.8,2.5\nL,8.4,2.5", linkage: single}
    shows: {clusters.0: "A, B, C, D, E, F"}
  - {id: lower-cut, preset: twelve, inputs: {cut: "0.45"}, shows: {clusters.#: 3}}
  - id: equal-levels
    preset: twelve
    inputs: {data: "A 2\nB 2\nC 2\nD 5\nE", scale: dissimilarity, cut: ""}
    shows: {bars.#: 4}
  - id: tie
    preset: complete-linkage
    inputs: {data: "A 0\nB 1\nC 2", kind: points, cut: "1.5"}
    shows: {clusters.0: "A, B"}
  - id: tie-reordered
    preset: complete-linkage
    inputs: {data: "B 1\nC 2\nA 0", kind: points, cut: "1.5"}
    shows: {clusters.0: "B, C"}
