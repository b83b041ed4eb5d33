presets:
  - id: binomial
    title: 200 choose 100
    shows: {directOverflows: "true", ratio: "9.05e58", chebyshev.operations: "23, 35, 89, 248", stirling.operations: "57, 31, 31, 31"}
    printed:
      - source: the 1966 claims
        where: Relative errors at x = 25, of our reconstructions
        basis: fitted
        tolerance: The remarks claim about 7 decimals for Hastings, and about 10 for the others. To agree, the error must be under 3 in the last place claimed.
        figures:
          - {label: Algorithms 34 and 54, key: hastings.errors.2, value: "0.0000000", within: 0.0000003}
          - {label: Algorithm 80, key: reciprocal.errors.2, value: "0.0000000000", within: 0.0000000003}
          - {label: Algorithm 221, key: chebyshev.errors.2, value: "0.0000000000", within: 0.0000000003}
          - {label: Algorithm 291, key: stirling.errors.2, value: "0.0000000000", within: 0.0000000003}
  - id: one-x
    title: One value of x
    inputs: {x: 1, numerator: 6, denominator: 5}
    shows: {chebyshev.operations: "23", stirling.operations: "57"}
  - id: poker
    title: Poker hands
    inputs: {numerator: 53, denominator: 6 48}
    shows: {ratio: "2598960.00", directOverflows: "false"}
  - id: huge
    title: Only the logarithm fits
    inputs: {numerator: 5001, denominator: 2501 2501}
    shows: {logRatio: "3461.25"}
examples:
  - {id: half, preset: binomial, inputs: {x: 4.5}, shows: {hastings.values.0: "11.6317", hastings.operations.0: 25}}
  - {id: crossing, preset: binomial, inputs: {x: 5 6 6.9 7}, shows: {chebyshev.operations: "29, 32, 32, 35", stirling.operations: "45, 42, 42, 31"}}
  - {id: billion, preset: poker, inputs: {numerator: "1e9", denominator: "999999999"}, shows: {ratio: "1000000765"}}
  - {id: doubled, preset: binomial, inputs: {x: 78 156}, shows: {chebyshev.operations: "248, 482", stirling.operations: "31, 31"}}
  - {id: small-ratio, preset: poker, inputs: {numerator: 173, denominator: 172}, shows: {ratio: "172.000", directOverflows: "true"}}
