presets:
  - id: hansson
    title: Hansson’s table
    shows: {pValue: "0.56", period: 2796202, largestProduct: "349525250", lineSpacing: "0.0080"}
    printed:
      - source: the 1966 poker test
        where: The seven runs, from all different to five of a kind
        tolerance: Agreement is exact.
        figures:
          - {label: Run from 100001, key: runs.0.counts, value: "129, 199, 39, 31, 2, 0, 0"}
          - {label: Run from 1082857, key: runs.1.counts, value: "115, 206, 45, 31, 2, 1, 0"}
          - {label: Run from 724768, key: runs.2.counts, value: "120, 195, 49, 32, 3, 1, 0"}
          - {label: Run from 78363, key: runs.3.counts, value: "130, 198, 36, 31, 5, 0, 0"}
          - {label: Run from 1074985, key: runs.4.counts, value: "127, 189, 44, 34, 4, 2, 0"}
          - {label: Run from 2567517, key: runs.5.counts, value: "124, 193, 50, 28, 3, 2, 0"}
          - {label: Run from 2245723, key: runs.6.counts, value: "119, 202, 49, 24, 4, 1, 1"}
          - {label: Start of the last run, key: runs.6.start, value: "2245723"}
          - {label: Totals, key: totals, value: "864, 1382, 312, 211, 23, 7, 1"}
  - id: small
    title: A modulus of 101
    inputs: {multiplier: 12, modulus: 101, start: 1}
    shows: {period: 100, firstValues.0: 12, firstValues.1: 43}
  - id: hundred-runs
    title: 100 runs
    inputs: {runs: 100}
    shows: {pValue: "0.72"}
    printed:
      - source: the 1966 poker test
        where: The totals for 100 runs
        tolerance: Agreement is exact.
        figures:
          - {label: Totals, key: totals, value: "12023, 20297, 4301, 2837, 358, 181, 3"}
  - id: factors
    title: 3125 in three factors
    inputs: {multiplier: 25 25 5, modulus: 67108864}
    shows: {period: 16777216, largestProduct: "1677721575", firstValues.0: 44067669}
  - id: four-fives
    title: Four fives
    inputs: {multiplier: 5 5 5 5, modulus: 67108864}
    shows: {period: 4194304}
  - id: five
    title: A multiplier of 5
    inputs: {multiplier: 5, modulus: 67108864}
    shows: {chiSquare: "74"}
  - id: randu
    title: RANDU
    inputs: {multiplier: 65539, modulus: 2147483648, start: 1}
    shows: {planeSpacing: "0.092", pValue: "0.1"}
examples:
  - {id: randu-edge-on, preset: randu, inputs: {turn: "58.0"}, shows: {planeSpacing: "0.092"}}
  - {id: minstd, preset: randu, inputs: {multiplier: 16807, modulus: 2147483647}, shows: {planeSpacing: "0.0016"}}
  - id: sixty-four
    preset: randu
    inputs: {multiplier: "6364136223846793005", increment: 1, modulus: "2^64", start: 0}
    shows: {exactPeriod: "18446744073709551616"}
  - {id: tiny, preset: hansson, inputs: {multiplier: 3, modulus: 7, start: 1}, shows: {period: 6, firstValues: "3, 2, 6, 4, 5, 1, 3, 2, 6, 4"}}
  - {id: five-fives, preset: factors, inputs: {multiplier: 5 5 5 5 5}, shows: {period: 16777216, firstValues.0: 44067669}}
  - {id: original, preset: factors, inputs: {multiplier: 3125}, shows: {lineSpacing: "0.00032", largestProduct: "209715196875", firstValues.0: 44067669}}
  - {id: half, preset: hansson, inputs: {multiplier: 1398102}, shows: {lineSpacing: "0.45", pValue: "0.000"}}
