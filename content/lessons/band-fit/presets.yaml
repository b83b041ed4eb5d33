presets:
  - id: test-deck
    title: The 1968 test deck
    shows: {bands.1.height: "0.600"}
    printed:
      - source: the 1968 printout
        where: Program X, the product run
        basis: rebuilt
        tolerance: Sums of squares agree within 0.4%, centres within 0.001, and other indices within 0.00002.
        figures:
          - {label: Iterations, key: iterations.#, value: 5}
          - {label: Reason for stopping, key: stop, value: slow-convergence}
          - {label: Sum of squares at the start, key: iterations.0.fs, value: "2.960", percent: 0.4}
          - {label: … after 1 iteration, key: iterations.1.fs, value: "0.1804", percent: 0.4}
          - {label: … after 2, key: iterations.2.fs, value: "0.008375", percent: 0.4}
          - {label: … after 3, key: iterations.3.fs, value: "3.347e-5", percent: 0.4}
          - {label: … after 4, key: iterations.4.fs, value: "1.748e-5", percent: 0.4}
          - {label: … at the end, key: fsm, value: "1.74846e-5", percent: 0.4}
          - {label: Worst residual is at, key: wfm, value: "969.5"}
          - {label: Band 1 centre, key: bands.0.centre, value: "969.99951", within: 0.001}
          - {label: Band 2 centre, key: bands.1.centre, value: "954.99902", within: 0.001}
          - {label: Band 3 centre, key: bands.2.centre, value: "939.99756", within: 0.001}
          - {label: Band 4 centre, key: bands.3.centre, value: "920.00098", within: 0.001}
          - {label: Band 1 height, key: bands.0.height, value: "0.29972", within: 0.00002}
          - label: Band 2 height
            key: bands.1.height
            value: "0.59947"
            within: 0.00002
            differs: Our copy seems to have a 4 for a 9 in 0.59997.
          - {label: Band 3 height, key: bands.2.height, value: "0.29993", within: 0.00002}
          - {label: Band 4 height, key: bands.3.height, value: "0.39994", within: 0.00002}
          - {label: Band 1 x3, key: bands.0.x3, value: "0.19925", within: 0.00002}
          - {label: Band 2 x3, key: bands.1.x3, value: "0.20020", within: 0.00002}
          - {label: Band 3 x3, key: bands.2.x3, value: "0.09980", within: 0.00002}
          - {label: Band 4 x3, key: bands.3.x3, value: "0.20006", within: 0.00002}
          - {label: Band 1 x4, key: bands.0.x4, value: "0.10054", within: 0.00002}
          - {label: Band 2 x4, key: bands.1.x4, value: "0.19981", within: 0.00002}
          - {label: Band 3 x4, key: bands.2.x4, value: "0.10013", within: 0.00002}
          - {label: Band 4 x4, key: bands.3.x4, value: "0.09998", within: 0.00002}
          - {label: Baseline, key: baseline, value: "0.05004", within: 0.00002}
  - id: sum-function
    title: Sum function
    inputs:
      shape: sum
      bands: "0.18 968 0.18 0.11\n0.37 953 0.22 0.22\n0.1 942 0.11 0.18\n0.26 919 0.21 0.16"
    files: {spectrum: four-band-sum.txt}
    printed:
      - source: the 1968 printout
        where: Program X, the sum run
        basis: fitted
        tolerance: Sums of squares agree within 1.4%, centres within 0.001, and other indices within 0.00005.
        figures:
          - {label: Iterations, key: iterations.#, value: 5}
          - {label: Reason for stopping, key: stop, value: target-reached}
          - {label: Sum of squares at the start, key: iterations.0.fs, value: "1.341", percent: 1.4}
          - {label: … after 1 iteration, key: iterations.1.fs, value: "0.03667", percent: 1.4}
          - {label: … after 2, key: iterations.2.fs, value: "0.002021", percent: 1.4}
          - {label: … after 3, key: iterations.3.fs, value: "2.904e-5", percent: 1.4}
          - {label: … after 4, key: iterations.4.fs, value: "1.548e-5", percent: 1.4}
          - {label: … at the end, key: fsm, value: "1.53626e-5", percent: 1.4}
          - label: Worst residual
            key: fm
            value: "8.87036e-4"
            differs: The program printed the value from before its last step. Ours is for the final bands.
          - {label: Band 1 centre, key: bands.0.centre, value: "970.00488", within: 0.001}
          - label: Band 2 centre
            key: bands.1.centre
            value: "954.95878"
            within: 0.001
            differs: Our copy seems to have a 5 for a 9 in 954.99878.
          - {label: Band 3 centre, key: bands.2.centre, value: "939.97925", within: 0.001}
          - {label: Band 4 centre, key: bands.3.centre, value: "920.00195", within: 0.001}
          - {label: Band 1 Cauchy height, key: bands.0.height, value: "0.20042", within: 0.00005}
          - {label: Band 2 Cauchy height, key: bands.1.height, value: "0.40776", within: 0.00005}
          - {label: Band 3 Cauchy height, key: bands.2.height, value: "0.09552", within: 0.00005}
          - {label: Band 4 Cauchy height, key: bands.3.height, value: "0.25119", within: 0.00005}
          - {label: Band 1 Gauss height, key: bands.0.x5, value: "0.09910", within: 0.00005}
          - {label: Band 2 Gauss height, key: bands.1.x5, value: "0.19399", within: 0.00005}
          - {label: Band 3 Gauss height, key: bands.2.x5, value: "0.20338", within: 0.00005}
          - {label: Band 4 Gauss height, key: bands.3.x5, value: "0.14941", within: 0.00005}
          - {label: Band 1 x3, key: bands.0.x3, value: "0.20018", within: 0.00005}
          - {label: Band 2 x3, key: bands.1.x3, value: "0.19969", within: 0.00005}
          - {label: Band 3 x3, key: bands.2.x3, value: "0.10035", within: 0.00005}
          - {label: Band 4 x3, key: bands.3.x3, value: "0.19965", within: 0.00005}
          - {label: Baseline, key: baseline, value: "0.04997", within: 0.00005}
  - id: no-guesses
    title: No starting guesses
    inputs: {bands: ""}
    files: {spectrum: three-band-noisy.csv}
    shows: {bands.#: 3, fsm: "4.94e-4"}
  - id: missing-band
    title: A missing band
    inputs: {bands: "0.27 968.5 0.18 0.12\n0.62 957 0.22 0.18\n0.37 918 0.22 0.12"}
    shows: {wfm: "939.5", fm: "0.305", fsm: "2.17", baseline: "0.10", stop: slow-convergence}
  - id: hidden-shoulder
    title: A hidden shoulder
    inputs: {shape: sum, bands: ""}
    files: {spectrum: four-band-sum.txt}
    shows: {bands.#: 3, bands.0.height: "-0.6", fsm: "0.07"}
examples:
  - id: one-band
    preset: test-deck
    inputs: {window: 900 928, bands: 0.3 917 12}
    shows: {iterations.0.fs: "0.84", iterations.1.fs: "0.14", bands.0.height: "0.40", bands.0.centre: 920}
  - {id: fixed-damping, preset: test-deck, inputs: {damping: 1 1 1}, shows: {iterations.#: 17}}
  - {id: shoulder-restrained, preset: hidden-shoulder, inputs: {non-negative: "true"}, shows: {fsm: "0.24"}}
  - id: shoulder-found
    preset: hidden-shoulder
    inputs: {bands: "0.3 970 10\n0.6 955 10\n0.2 940 15\n0.4 920 10"}
    shows: {fsm: "1.5e-5"}
  - id: wrong-dip
    preset: test-deck
    inputs: {bands: "0.27 968.5 0.18 0.12\n0.62 965 0.22 0.18\n0.32 941 0.12 0.12\n0.37 918 0.22 0.12"}
    shows: {bands.1.area: "0.0", bands.2.width: 30, wfm: "955.0"}
  - id: pure-cauchy
    preset: test-deck
    inputs: {bands: "0.27 968.5 0.18 0\n0.62 957 0.22 0\n0.32 941 0.12 0\n0.37 918 0.22 0"}
    shows: {bands.0.x4: "0.000000", bands.3.x4: "0.000000"}
