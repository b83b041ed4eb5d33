presets:
  - id: test-deck
    title: The 1968 run
    shows: {iterations.1.fs: "0.79", iterations.2.fs: "0.65", iterations.4.fs: "0.41", iterations.6.fs: "0.015", iterations.10.fs: "0.0055", iterations.20.fs: "0.0032"}
    printed:
      - source: the 1968 printout
        where: Program XI, the answer
        basis: rebuilt
        tolerance: The sum of squares agrees within 0.9%, centres within 0.001, and other indices within 0.00002.
        figures:
          - {label: Lines in the log, key: iterations.#, value: 42}
          - {label: Reason for stopping, key: stop, value: target-reached}
          - {label: Sum of squares, key: fsm, value: "2.37940e-5", percent: 0.9}
          - {label: Band 1 centre, key: bands.0.centre, value: "969.99731", within: 0.001}
          - {label: Band 2 centre, key: bands.1.centre, value: "955.00244", within: 0.001}
          - {label: Band 3 centre, key: bands.2.centre, value: "940.00171", within: 0.001}
          - {label: Band 4 centre, key: bands.3.centre, value: "919.99707", within: 0.001}
          - {label: Band 1 height, key: bands.0.height, value: "0.29957", within: 0.00002}
          - {label: Band 2 height, key: bands.1.height, value: "0.59913", within: 0.00002}
          - {label: Band 3 height, key: bands.2.height, value: "0.30001", within: 0.00002}
          - {label: Band 4 height, key: bands.3.height, value: "0.39981", within: 0.00002}
          - {label: Band 1 x3, key: bands.0.x3, value: "0.19913", within: 0.00002}
          - {label: Band 2 x3, key: bands.1.x3, value: "0.19529", within: 0.00002, differs: "Our copy seems to have a 5 for a 9 in 0.19929."}
          - {label: Band 3 x3, key: bands.2.x3, value: "0.10156", within: 0.00002}
          - {label: Band 4 x3, key: bands.3.x3, value: "0.19991", within: 0.00002}
          - {label: Band 1 x4, key: bands.0.x4, value: "0.10058", within: 0.00002}
          - {label: Band 2 x4, key: bands.1.x4, value: "0.20371", within: 0.00002, differs: "Our copy seems to have a 3 for a 0 in 0.20071."}
          - {label: Band 3 x4, key: bands.2.x4, value: "0.09881", within: 0.00002}
          - {label: Band 4 x4, key: bands.3.x4, value: "0.10038", within: 0.00002}
          - {label: Baseline, key: baseline, value: "0.05009", within: 0.00002}
      - source: the 1968 printout
        where: Program XI, the log
        basis: rebuilt
        tolerance: Every line agrees within 0.9%.
        figures:
          - {label: "Sum of squares, line 1", key: iterations.0.fs, value: "2.960", percent: 0.9}
          - {label: "Sum of squares, line 2", key: iterations.1.fs, value: "0.7930", percent: 0.9}
          - {label: "Sum of squares, line 3", key: iterations.2.fs, value: "0.6484", percent: 0.9}
          - {label: "Sum of squares, line 4", key: iterations.3.fs, value: "0.4222", percent: 0.9}
          - {label: "Sum of squares, line 5", key: iterations.4.fs, value: "0.4145", percent: 0.9}
          - {label: "Sum of squares, line 6", key: iterations.5.fs, value: "0.04980", percent: 0.9}
          - {label: "Sum of squares, line 7", key: iterations.6.fs, value: "0.01520", percent: 0.9}
          - {label: "Sum of squares, line 8", key: iterations.7.fs, value: "0.007260", percent: 0.9}
          - {label: "Sum of squares, line 9", key: iterations.8.fs, value: "0.006373", percent: 0.9}
          - {label: "Sum of squares, line 10", key: iterations.9.fs, value: "0.005634", percent: 0.9}
          - {label: "Sum of squares, line 11", key: iterations.10.fs, value: "0.005549", percent: 0.9}
          - {label: "Sum of squares, line 12", key: iterations.11.fs, value: "0.004727", percent: 0.9}
          - {label: "Sum of squares, line 13", key: iterations.12.fs, value: "0.004704", percent: 0.9}
          - {label: "Sum of squares, line 14", key: iterations.13.fs, value: "0.004346", percent: 0.9}
          - {label: "Sum of squares, line 15", key: iterations.14.fs, value: "0.004344", percent: 0.9}
          - {label: "Sum of squares, line 16", key: iterations.15.fs, value: "0.004249", percent: 0.9}
          - {label: "Sum of squares, line 17", key: iterations.16.fs, value: "0.004237", percent: 0.9}
          - {label: "Sum of squares, line 18", key: iterations.17.fs, value: "0.003757", percent: 0.9}
          - {label: "Sum of squares, line 19", key: iterations.18.fs, value: "0.003690", percent: 0.9}
          - {label: "Sum of squares, line 20", key: iterations.19.fs, value: "0.003187", percent: 0.9}
          - {label: "Sum of squares, line 21", key: iterations.20.fs, value: "0.003187", percent: 0.9}
          - {label: "Sum of squares, line 22", key: iterations.21.fs, value: "0.002831", percent: 0.9}
          - {label: "Sum of squares, line 23", key: iterations.22.fs, value: "0.002799", percent: 0.9}
          - {label: "Sum of squares, line 24", key: iterations.23.fs, value: "0.001753", percent: 0.9}
          - {label: "Sum of squares, line 25", key: iterations.24.fs, value: "0.001703", percent: 0.9}
          - {label: "Sum of squares, line 26", key: iterations.25.fs, value: "0.001130", percent: 0.9}
          - {label: "Sum of squares, line 27", key: iterations.26.fs, value: "0.001130", percent: 0.9}
          - {label: "Sum of squares, line 28", key: iterations.27.fs, value: "8.693e-4", percent: 0.9}
          - {label: "Sum of squares, line 29", key: iterations.28.fs, value: "8.650e-4", percent: 0.9}
          - {label: "Sum of squares, line 30", key: iterations.29.fs, value: "3.722e-4", percent: 0.9}
          - {label: "Sum of squares, line 31", key: iterations.30.fs, value: "3.667e-4", percent: 0.9}
          - {label: "Sum of squares, line 32", key: iterations.31.fs, value: "2.228e-4", percent: 0.9}
          - {label: "Sum of squares, line 33", key: iterations.32.fs, value: "2.229e-4", percent: 0.9}
          - {label: "Sum of squares, line 34", key: iterations.33.fs, value: "1.594e-4", percent: 0.9}
          - {label: "Sum of squares, line 35", key: iterations.34.fs, value: "1.582e-4", percent: 0.9}
          - {label: "Sum of squares, line 36", key: iterations.35.fs, value: "6.775e-5", percent: 0.9}
          - {label: "Sum of squares, line 37", key: iterations.36.fs, value: "6.751e-5", percent: 0.9}
          - {label: "Sum of squares, line 38", key: iterations.37.fs, value: "4.615e-5", percent: 0.9}
          - {label: "Sum of squares, line 39", key: iterations.38.fs, value: "4.615e-5", percent: 0.9}
          - {label: "Sum of squares, line 40", key: iterations.39.fs, value: "3.540e-5", percent: 0.9}
          - {label: "Sum of squares, line 41", key: iterations.40.fs, value: "3.540e-5", percent: 0.9}
          - {label: "Sum of squares, line 42", key: iterations.41.fs, value: "2.380e-5", percent: 0.9}
  - id: three-at-once
    title: Three at a time
    inputs: {subspace: 3}
    shows: {iterations.#: 14}
  - id: one-sweep
    title: Stopped after one sweep
    inputs: {max-iterations: 3}
    shows: {fsm: "0.0152", bands.2.x3: "0.158", bands.2.centre: "940.0"}
examples:
  - {id: one-visit, preset: test-deck, inputs: {max-iterations: 1}, shows: {baseline: "0.066", bands.2.centre: "941.000"}}
  - {id: all-four, preset: test-deck, inputs: {subspace: 4}, shows: {iterations.#: 6, iterations.2.fs: "0.00836"}}
  - id: shuffled
    preset: test-deck
    inputs: {bands: "0.32 941 0.12 0.12\n0.27 968.5 0.18 0.12\n0.37 918 0.22 0.12\n0.62 957 0.22 0.18"}
    shows: {iterations.#: 120, stop: iteration-limit, fsm: "2e-4"}
  - {id: to-the-end, preset: test-deck, inputs: {target: 0}, shows: {stop: low-gradient, fsm: "1.748e-5"}}
  - id: missing-band
    preset: test-deck
    inputs: {bands: "0.27 968.5 0.18 0.12\n0.62 957 0.22 0.18\n0.37 918 0.22 0.12"}
    shows: {fsm: "1.2", bands.1.centre: 949, bands.1.width: 30}
