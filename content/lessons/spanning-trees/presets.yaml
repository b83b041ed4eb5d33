unprinted: >-
  We have only a one-line notice of Algorithm 354, with no example. Each run checks the search against the determinant,
  and the tests check both against a trial of every set of edges on random graphs.
presets:
  - id: square
    title: A square and a diagonal
    inputs: {edges: "A B\nB C\nC D\nD A\nA C"}
    shows: {count: "8", enumerated: 8, edgeCounts: "5, 5, 5, 5, 4", trees.0: "1, 2, 3", trees.1: "1, 2, 4"}
  - id: complete-five
    title: Five nodes, all joined
    inputs: {edges: "1 2\n1 3\n1 4\n1 5\n2 3\n2 4\n2 5\n3 4\n3 5\n4 5"}
    shows: {count: "125", enumerated: 125}
  - id: petersen
    title: The Petersen graph
    inputs: {edges: "1 2\n1 5\n1 6\n2 3\n2 7\n3 4\n3 8\n4 5\n4 9\n5 10\n6 8\n6 9\n7 9\n7 10\n8 10"}
    shows: {count: "2000", enumerated: 2000, edgeCounts.#: 15, edgeCounts.0: "1200", trees.0.#: 9}
  - id: disconnected
    title: Disconnected
    inputs: {edges: "A B\nB C\nC A\nD"}
    shows: {count: "0"}
  - id: seventeen
    title: Too many to list
    inputs:
      edges: "1 2\n1 3\n1 4\n1 5\n1 6\n1 7\n1 8\n1 9\n1 10\n1 11\n1 12\n1 13\n1 14\n1 15\n1 16\n1 17\n\
        2 3\n2 4\n2 5\n2 6\n2 7\n2 8\n2 9\n2 10\n2 11\n2 12\n2 13\n2 14\n2 15\n2 16\n2 17\n\
        3 4\n3 5\n3 6\n3 7\n3 8\n3 9\n3 10\n3 11\n3 12\n3 13\n3 14\n3 15\n3 16\n3 17\n\
        4 5\n4 6\n4 7\n4 8\n4 9\n4 10\n4 11\n4 12\n4 13\n4 14\n4 15\n4 16\n4 17\n\
        5 6\n5 7\n5 8\n5 9\n5 10\n5 11\n5 12\n5 13\n5 14\n5 15\n5 16\n5 17\n\
        6 7\n6 8\n6 9\n6 10\n6 11\n6 12\n6 13\n6 14\n6 15\n6 16\n6 17\n\
        7 8\n7 9\n7 10\n7 11\n7 12\n7 13\n7 14\n7 15\n7 16\n7 17\n\
        8 9\n8 10\n8 11\n8 12\n8 13\n8 14\n8 15\n8 16\n8 17\n\
        9 10\n9 11\n9 12\n9 13\n9 14\n9 15\n9 16\n9 17\n\
        10 11\n10 12\n10 13\n10 14\n10 15\n10 16\n10 17\n\
        11 12\n11 13\n11 14\n11 15\n11 16\n11 17\n\
        12 13\n12 14\n12 15\n12 16\n12 17\n\
        13 14\n13 15\n13 16\n13 17\n\
        14 15\n14 16\n14 17\n\
        15 16\n15 17\n\
        16 17"
    shows: {count: "2862423051509815793", enumerated: 0}
  - id: weighted
    title: The lightest tree
    inputs: {edges: "A B 7\nB C 5\nC D 9\nD E 2\nE A 3\nA D 4\nB D 6"}
    shows: {count: "21", trees.0: "1, 2, 3, 4", lightest.weight: 16, lightest.edges: "2, 4, 5, 7"}
examples:
  - {id: both-diagonals, preset: square, inputs: {edges: "A B\nB C\nC D\nD A\nA C\nB D"}, shows: {count: "16"}}
  - {id: tail, preset: square, inputs: {edges: "A B\nB C\nC A\nC D"}, shows: {count: "3", trees.0: "1, 2, 4", trees.1: "1, 3, 4"}}
  - {id: ring, preset: square, inputs: {edges: "A B\nB C\nC D\nD E\nE F\nF A"}, shows: {count: "6"}}
  - {id: dumbbell, preset: square, inputs: {edges: "A B\nB C\nC A\nC D\nD E\nE F\nF D"}, shows: {count: "9"}}
  - {id: parallel, preset: square, inputs: {edges: "A B\nA B\nB C\nC C\nC A"}, shows: {count: "5", edgeCounts.3: "0"}}
