unprinted: Sale’s note prints no run, so none of these presets is a published one.
presets:
  - id: four-points
    title: Four points
  - id: fifth-power
    title: Samples of x⁵
    inputs: {points: "-1 -1 5\n0 0 0\n1 1 5\n2 32 80", second-start: -20, second-end: 160, at: 0.5 1.5}
    shows: {values.0: "0.031250", values.1: "7.593750", secondDerivatives.2: "20.0000"}
  - id: ripples
    title: Slopes that disagree
    inputs: {points: "0 0 -2\n1 1 -2\n2 2 -2\n3 3 -2\n4 4 -2", at: 0.5 2 3}
examples:
  - {id: one-piece, preset: four-points, inputs: {points: "0 0 0\n1 1 0", at: 0.5}, shows: {pieces.0.3: "10.000", pieces.0.4: "-15.000", pieces.0.5: "6.000"}}
  - {id: hill, preset: four-points, inputs: {points: "0 0 0\n1 1 0\n2 0 0", at: 0.5}, shows: {secondDerivatives.1: "-6.667"}}
  - {id: straight, preset: ripples, inputs: {points: "0 0 1\n1 1 1\n2 2 1\n3 3 1\n4 4 1"}, shows: {values.0: "0.500000"}}
  - {id: wrong-end, preset: fifth-power, inputs: {second-end: 0}, shows: {secondDerivatives.2: "-7.43", secondDerivatives.1: "-4.57"}}
  - {id: kicked, preset: ripples, inputs: {points: "0 0 0\n1 0 0\n2 0 0\n3 0 0\n4 0 0", second-start: 20}, shows: {secondDerivatives.1: "3.43", secondDerivatives.2: "0.588", secondDerivatives.3: "0.098"}}
