presets:
  - id: triangle
    title: The 1968 triangle
    shows: {bands.1.height: "0.60", bands.1.width: "6.1", bands.1.area: "4.03", dis: "0.00028"}
    printed:
      - source: the 1968 printout
        where: Program XII, the product run
        basis: rebuilt
        tolerance: Sums of squares agree within 0.4%, centres within 0.001, and other indices within 0.00002.
        figures:
          - {label: Lines in the log, key: iterations.#, value: 4}
          - {label: Reason for stopping, key: stop, value: target-reached}
          - {label: Second weight, key: slitWeights.1, value: "0.01333333"}
          - {label: Middle weight, key: slitWeights.10, value: "0.06666666", within: 0.00000001}
          - {label: "Sum of squares, line 1", key: iterations.0.fs, value: "2.276", percent: 0.4}
          - {label: "Sum of squares, line 2", key: iterations.1.fs, value: "0.08185", percent: 0.4}
          - {label: "Sum of squares, line 3", key: iterations.2.fs, value: "0.001825", percent: 0.4}
          - {label: "Sum of squares, line 4", key: iterations.3.fs, value: "2.109e-5", percent: 0.4}
          - {label: Final sum of squares, key: fsm, value: "1.38526e-5", percent: 0.4}
          - {label: RMS residual, key: dis, value: "2.70015e-4", differs: "The program divides by 190 where there are 180 points."}
          - {label: Band 1 centre, key: bands.0.centre, value: "969.99951", within: 0.001}
          - {label: Band 2 centre, key: bands.1.centre, value: "954.99707", within: 0.001}
          - {label: Band 3 centre, key: bands.2.centre, value: "939.99390", within: 0.001}
          - {label: Band 4 centre, key: bands.3.centre, value: "920.00391", within: 0.001}
          - {label: Band 1 height, key: bands.0.height, value: "0.29997", within: 0.00002}
          - {label: Band 2 height, key: bands.1.height, value: "0.60066", within: 0.00002}
          - {label: Band 3 height, key: bands.2.height, value: "0.29994", within: 0.00002}
          - {label: Band 4 height, key: bands.3.height, value: "0.39958", within: 0.00002}
          - {label: Band 1 x3, key: bands.0.x3, value: "0.19999", within: 0.00002}
          - {label: Band 2 x3, key: bands.1.x3, value: "0.20223", within: 0.00002}
          - {label: Band 3 x3, key: bands.2.x3, value: "0.09928", within: 0.00002}
          - {label: Band 4 x3, key: bands.3.x3, value: "0.19950", within: 0.00002}
          - {label: Band 1 x4, key: bands.0.x4, value: "0.09992", within: 0.00002}
          - {label: Band 2 x4, key: bands.1.x4, value: "0.19879", within: 0.00002}
          - {label: Band 3 x4, key: bands.2.x4, value: "0.10058", within: 0.00002}
          - {label: Band 4 x4, key: bands.3.x4, value: "0.10005", within: 0.00002}
          - {label: Baseline, key: baseline, value: "0.04999", within: 0.00002}
  - id: one-band
    title: One band
    inputs: {bands: 0.45 955 8, baseline: 0}
    files: {spectrum: one-band-slit.csv}
    shows: {bands.0.height: "0.60"}
  - id: lopsided
    title: A lopsided slit
    inputs:
      shape: sum
      bands: "0.18 968 0.18 0.11\n0.37 953 0.22 0.22\n0.1 942 0.11 0.18\n0.26 919 0.21 0.16"
      slit: 0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1 0.75 0.5 0.25 0
    files: {spectrum: four-band-sum-slit.txt}
    shows: {dis: "0.00028"}
    printed:
      - source: the 1968 printout
        where: Program XII, the sum run
        basis: fitted
        tolerance: Sums of squares agree within 1%, centres within 0.001, and other indices within 0.0001.
        figures:
          - {label: Lines in the log, key: iterations.#, value: 4}
          - {label: Reason for stopping, key: stop, value: target-reached}
          - {label: "Sum of squares, line 1", key: iterations.0.fs, value: "1.185", percent: 1}
          - {label: "Sum of squares, line 2", key: iterations.1.fs, value: "0.02678", percent: 1}
          - {label: "Sum of squares, line 3", key: iterations.2.fs, value: "0.001328", percent: 1}
          - {label: "Sum of squares, line 4", key: iterations.3.fs, value: "1.643e-5", percent: 1}
          - {label: Final sum of squares, key: fsm, value: "1.40989e-5", percent: 1}
          - {label: RMS residual, key: dis, value: "2.70280e-4", differs: "The program divides by 193 where there are 186 points."}
          - {label: Band 1 centre, key: bands.0.centre, value: "970.00684", within: 0.001}
          - {label: Band 2 centre, key: bands.1.centre, value: "954.99780", within: 0.001}
          - {label: Band 3 centre, key: bands.2.centre, value: "939.99902", within: 0.001}
          - {label: Band 4 centre, key: bands.3.centre, value: "919.99365", within: 0.001}
          - {label: Band 1 Cauchy height, key: bands.0.height, value: "0.19999", within: 0.0001}
          - {label: Band 2 Cauchy height, key: bands.1.height, value: "0.39874", within: 0.0001}
          - {label: Band 3 Cauchy height, key: bands.2.height, value: "0.11103", within: 0.0001}
          - {label: Band 4 Cauchy height, key: bands.3.height, value: "0.24609", within: 0.0001}
          - {label: Band 1 Gauss height, key: bands.0.x5, value: "0.09940", within: 0.0001}
          - {label: Band 2 Gauss height, key: bands.1.x5, value: "0.19916", within: 0.0001}
          - {label: Band 3 Gauss height, key: bands.2.x5, value: "0.19002", within: 0.0001}
          - {label: Band 4 Gauss height, key: bands.3.x5, value: "0.15183", within: 0.0001}
          - {label: Band 1 x3, key: bands.0.x3, value: "0.20051", within: 0.0001}
          - {label: Band 2 x3, key: bands.1.x3, value: "0.20004", within: 0.0001}
          - {label: Band 3 x3, key: bands.2.x3, value: "0.09926", within: 0.0001}
          - {label: Band 4 x3, key: bands.3.x3, value: "0.20055", within: 0.0001}
          - {label: Baseline, key: baseline, value: "0.04957", within: 0.0001}
  - id: reversed
    title: That slit reversed
    inputs:
      shape: sum
      bands: "0.18 968 0.18 0.11\n0.37 953 0.22 0.22\n0.1 942 0.11 0.18\n0.26 919 0.21 0.16"
      slit: 0 0.25 0.5 0.75 1 0.9 0.8 0.7 0.6 0.5 0.4 0.3 0.2 0.1 0
    files: {spectrum: four-band-sum-slit.txt}
    shows: {dis: "0.00034", bands.0.centre: 971, bands.1.centre: 956, bands.2.centre: 941, bands.3.centre: 921}
  - id: too-narrow
    title: Too narrow a slit
    inputs: {slit: 1}
    shows: {bands.1.height: "0.446", bands.1.width: "7.6", bands.1.area: "3.77", fm: "0.0016", bands.2.height: "0.277"}
  - id: too-wide
    title: Too wide a slit
    inputs: {slit: 7, target: 0}
    shows: {stop: iteration-limit, bands.1.width: "2", bands.1.heightError: "1"}
examples:
  - {id: by-hand, preset: triangle, inputs: {slit: 0 1 2 1 0}, shows: {slitWeights.1: "0.3333", slitWeights.2: "0.3333"}}
  - {id: one-off, preset: triangle, inputs: {slit: 4}, shows: {dis: "0.00033", bands.1.height: "0.525", bands.1.heightError: "0.0005"}}
