presets:
  - id: nickel-1964
    title: The 1964 run
    files: {data: nickel-synthetic-tape.txt, script: table2-script.txt}
    shows: {species.0.thrownOut: "true", sigma: "0.00045", shots.#: 3, points: 120}
    printed:
      - source: the 1964 trial points
        where: Table 3, shot 1, k1 at each trial
        basis: rebuilt
        tolerance: These depend on the tape and not on the data, which here are synthetic. To agree, ours must be within 0.0001.
        figures:
          - {label: Centre, key: shots.0.trials.0.at.0, value: "0.13678", within: 0.0001}
          - {label: "Axis 1, forward", key: shots.0.trials.1.at.0, value: "0.20378", within: 0.0001}
          - {label: "Axis 1, back", key: shots.0.trials.2.at.0, value: "0.069775", within: 0.0001}
          - {label: "Axis 2, forward", key: shots.0.trials.3.at.0, value: "0.088806", within: 0.0001}
          - {label: "Axis 2, back", key: shots.0.trials.4.at.0, value: "0.18474", within: 0.0001}
          - {label: "Axis 3, forward", key: shots.0.trials.5.at.0, value: "0.11497", within: 0.0001}
          - {label: "Axis 3, back", key: shots.0.trials.6.at.0, value: "0.15858", within: 0.0001}
  - id: acid
    title: An acid
    files: {data: glycine-synthetic.csv}
    inputs: {species: "1 1 8.4\n2 1 12"}
    shows: {species.0.logBeta: "9.569", species.1.logBeta: "11.931"}
  - id: nickel
    title: Nickel, automatic
    files: {data: nickel-synthetic.csv}
    inputs: {species: "1 1 -10.5\n1 2 -9.5\n4 4 -27.4", offsets: true}
    shows: {species.2.logBeta: "-27.373", species.2.logBetaError: "0.006", species.1.logBetaError: "0.59", offsets.0: "-0.0003", offsets.1: "0.0004", offsets.2: "0.0000", offsets.3: "-0.0003", offsets.4: "0.0001", sigma: "0.00046", species.0.thrownOut: "true"}
  - id: beryllium
    title: Which species?
    files: {data: beryllium-synthetic.csv}
    inputs: {species: 3 3 -8.5, candidates: "1 1 -6\n2 1 -11\n2 2 -7\n1 2 -3.5\n4 4 -12"}
    shows: {species.0.thrownOut: "false", species.1.thrownOut: "true", species.2.thrownOut: "false", species.3.thrownOut: "true", species.4.thrownOut: "false", species.5.thrownOut: "true"}
  - id: glycine
    title: The acid, guessed well
    files: {data: glycine-synthetic.csv}
    inputs: {species: "1 1 9.2\n2 1 12.4"}
    shows: {species.0.logBeta: "9.569", species.1.logBeta: "11.931"}
  - id: wrong-model
    title: Wrong model
    files: {data: nickel-synthetic.csv}
    inputs: {species: 2 2 -14.5}
    shows: {converged: "true", species.0.logBetaError: "0.02", sigma: "0.0046"}
  - id: printed-points
    title: Six real points
    inputs:
      data: "0.1, 5.907, 0.000461\n0.1, 6.401, 0.000560\n0.1, 6.991, 0.013996\n0.1, 6.998, 0.016174\n0.1, 7.013, 0.018331\n0.2, 5.547, 0.000241"
      script: "7 3 3 3  # the final constants of Table 3\n0 -10 1 1\n0.22432 -9 1 2\n0.42028 -27 4 4\n1 1 -0.212733E-3 0.501995E-3  # and its offsets\n0\n2  # list the residuals"
    printed:
      - source: the 1964 printout
        where: Table 3, under UTTÅG
        tolerance: These six points are the only measurements that the paper prints. To agree, ours must round to every printed digit.
        figures:
          - {label: Residual 1, key: residuals.0, value: "-0.0007"}
          - {label: Residual 2, key: residuals.1, value: "-0.0006"}
          - {label: Residual 3, key: residuals.2, value: "0.0006"}
          - {label: Residual 4, key: residuals.3, value: "-0.0007"}
          - {label: Residual 5, key: residuals.4, value: "-0.0007"}
          - {label: Residual 6, key: residuals.5, value: "0.0003"}
examples:
  - {id: one-proton, preset: glycine, inputs: {species: 1 1 9.2}, shows: {residuals.0: "0.00", residuals.-1: "-0.79"}}
  - {id: no-offsets, preset: nickel, inputs: {offsets: false}, shows: {sigma: "0.00052", species.1.logBetaError: "0.22"}}
  - {id: recover, preset: wrong-model, inputs: {offsets: true, candidates: "3 3 -21\n4 4 -27.4"}, shows: {species.2.thrownOut: "false", species.1.thrownOut: "true"}}
