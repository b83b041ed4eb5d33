unprinted: Algorithm 290 prints no run, so none of these presets is a published one.
presets:
  - id: small
    title: Three equations
    shows: {determinant: "-7", solution: "1, 2, 3", pivotRows: "2, 1, 3", scaledSolution: "-7, -14, -21"}
  - id: by-hand
    title: By hand
    inputs: {matrix: "2 3 1\n4 1 5\n6 2 1", rhs: 6 10 9, word-bits: 16}
    shows: {determinant: "62", solution: "1, 1, 1"}
  - id: hilbert
    title: Hilbert in 32 bits
    inputs:
      matrix: "2520 1260 840 630 504\n1260 840 630 504 420\n840 630 504 420 360\n630 504 420 360 315\n504 420 360 315 280"
      rhs: 1 1 1 1 1
      word-bits: 32
    shows: {status: solved, bitsDivideFirst: 29, bitsPlain: 40}
  - id: overflow
    title: Multiplying first
    inputs:
      matrix: "2520 1260 840 630 504\n1260 840 630 504 420\n840 630 504 420 360\n630 504 420 360 315\n504 420 360 315 280"
      rhs: 1 1 1 1 1
      word-bits: 32
      divide-first: false
    shows: {status: overflow}
  - id: singular
    title: Singular
    inputs: {matrix: "1 2 3\n4 5 6\n7 8 9", rhs: 1 2 3}
    shows: {status: singular, determinant: "0"}
examples:
  - {id: nudged, preset: singular, inputs: {matrix: "1 2 3\n4 5 6\n7 8 10"}, shows: {determinant: "-3"}}
  - {id: first-stage, preset: small, inputs: {matrix: "1000 999\n1001 1000", rhs: 1 1, word-bits: 16}, shows: {status: overflow, bitsDivideFirst: 21, bitsPlain: 21}}
  - {id: largest, preset: hilbert, inputs: {pivot: largest, word-bits: unlimited}, shows: {bitsDivideFirst: 47}}
