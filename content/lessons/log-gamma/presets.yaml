presets:
  - id: published
    title: As published
    shows: {errors.1: "-2.0e-11", shifts.0: 7, shifts.1: 6}
    printed:
      - source: the 1966 claim
        where: The algorithm prints no run, but claims ten decimal places
        tolerance: To agree, the error must round to zero at ten decimals.
        figures:
          - {label: Error at 0.5, key: errors.0, value: "0.0000000000"}
          - {label: Error at 1, key: errors.1, value: "0.0000000000"}
          - {label: Error at 7, key: errors.3, value: "0.0000000000"}
          - {label: Error at 100, key: errors.5, value: "0.0000000000"}
  - id: at-one
    title: Two terms at x = 1
    inputs: {x: 1, threshold: 1, terms: 2}
    shows: {errors.0: "-0.0005"}
  - id: bare
    title: Stirling alone
    inputs: {threshold: 1, terms: 0}
    shows: {errors.1: "-0.081", errors.4: "-0.0083"}
  - id: diverges
    title: Too many terms
    inputs: {threshold: 1, terms: 7}
    shows: {errors.1: "0.005"}
  - id: tiny
    title: A tiny x
    inputs: {x: "1e-10", printed-loop: true}
    shows: {errors.0: "-8.3e-8"}
examples:
  - {id: three-terms, preset: diverges, inputs: {terms: 3}, shows: {errors.1: "0.0003"}}
  - {id: mended, preset: tiny, inputs: {printed-loop: false}, shows: {errors.0: "0.0000000000"}}
  - {id: six, preset: published, inputs: {threshold: 6}, shows: {errors.1: "-8e-11"}}
  - {id: thousand, preset: published, inputs: {x: 1001}, shows: {values.0: "5912.128"}}
  - {id: two-terms, preset: published, inputs: {threshold: 28, terms: 2}, shows: {errors.1: "-4.6e-11"}}
  - {id: alike, preset: published, inputs: {x: 0.001 3 7}, shows: {errors.0: "-2.0e-11", errors.1: "-2.0e-11", errors.2: "-2.0e-11"}}
