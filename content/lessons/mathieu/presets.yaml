unprinted: We have only the announcement of Algorithm 352, which prints no run.
presets:
  - id: ce2
    title: Strong pumping
    shows: {characteristicValue: "7.4491", coefficients.0: "0.44", coefficients.1: "0.65", coefficients.2: "-0.43"}
  - id: ce1
    title: Gentle pumping
    inputs: {order: 1, q: 0.2}
    shows: {characteristicValue: "1.195"}
  - id: plain
    title: A plain cosine
    inputs: {order: 3, q: 0}
    shows: {characteristicValue: "9.000000", periodic.0: "1.000000"}
  - id: gathered
    title: Gathered round π/2
    inputs: {order: 0, q: 40}
    shows: {characteristicValue: "-67.606"}
  - id: steep
    title: A huge second kind
    inputs: {kind: se, order: 10, q: 1}
    shows: {characteristicValue: "100.005", radialSecond.0: "-852746"}
examples:
  - {id: se1, preset: ce2, inputs: {kind: se, order: 1, q: 0.2}, shows: {characteristicValue: "0.795"}}
  - {id: upside-down, preset: ce2, inputs: {order: 0, q: 0.5}, shows: {characteristicValue: "-0.122"}}
  - {id: trap, preset: ce2, inputs: {kind: se, order: 1, q: 0.908}, shows: {characteristicValue: "0.000"}}
  - {id: harder-ce1, preset: ce2, inputs: {order: 1, q: 0.4}, shows: {characteristicValue: "1.379"}}
  - {id: harder-se1, preset: ce2, inputs: {kind: se, order: 1, q: 0.4}, shows: {characteristicValue: "0.581"}}
  - {id: slow-ce2, preset: ce2, inputs: {q: 0.2}, shows: {characteristicValue: "4.017"}}
  - {id: slow-se2, preset: ce2, inputs: {kind: se, q: 0.2}, shows: {characteristicValue: "3.997"}}
