unprinted: Algorithm 85 prints no numerical results, so none of these presets is a published run.
presets:
  - id: inverse-root
    title: Inverse square root
    shows: {value: "1.99201", taylorValue: "1.80429", functionValue: "2.00000"}
  - id: beyond
    title: Beyond the series
    inputs: {function: ln(1+x+2*y), order: 4, at: "x=1, y=1"}
    shows: {value: "1.386261", functionValue: "1.386294", taylorValue: "-593.3", blockSizes: "8, 7, 5, 3, 1"}
  - id: table
    title: From a table
    inputs: {source: table, at: "x=1, y=1"}
    shows: {value: "7.367347"}
  - id: singular
    title: No single approximant
    inputs: {function: exp(x-y)}
    shows: {outcome: singular, singularBlock: 2, solutions: many}
examples:
  - {id: by-hand, preset: inverse-root, inputs: {function: exp(x+y), order: 1, at: "x=0.5, y=0"}, shows: {value: "1.6667", taylorValue: "1.625", functionValue: "1.6487", denominator.1.0: "-0.500"}}
  - {id: rational, preset: inverse-root, inputs: {function: 1/(1-x-y), order: 1, at: "x=2, y=3"}, shows: {value: "-0.250000"}}
  - {id: too-high, preset: inverse-root, inputs: {function: 1/(1-x-y), at: "x=2, y=3"}, shows: {singularBlock: 1, solutions: many}}
  - {id: rescaled, preset: singular, inputs: {function: exp(x-2*y), at: "x=0.5, y=0.25"}, shows: {outcome: solved, value: "1.000000"}}
  - {id: even, preset: inverse-root, inputs: {function: cos(x)*exp(y)}, shows: {outcome: solved}}
  - {id: odd-order, preset: inverse-root, inputs: {function: cos(x)*exp(y), order: 1}, shows: {outcome: singular, solutions: none}}
  - {id: near-the-edge, preset: inverse-root, inputs: {at: "x=0.65, y=0.65"}, shows: {value: "4.54", functionValue: "6.32"}}
  - {id: squared, preset: inverse-root, inputs: {function: exp(x+y), order: 1}, shows: {value: "2.7778"}}
  - {id: higher, preset: beyond, inputs: {order: 6}, shows: {value: "1.386294", taylorValue: "-32494"}}
