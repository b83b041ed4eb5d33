presets:
  - id: test-3
    title: Three costs
    shows: {weights.0: "0.3333", weights.2: "0.3333"}
    printed:
      - source: the 1975 paper
        where: The third test
        tolerance: To agree, ours must round to every printed digit.
        figures:
          - {label: Minimum, key: minimum, value: "3000000"}
          - {label: x1, key: point.0, value: "1000"}
          - {label: x2, key: point.1, value: "4"}
  - id: test-1
    title: The cheapest batch
    inputs: {function: 3*Q/2 + 15000/Q}
    printed:
      - source: the 1975 paper
        where: The first test
        tolerance: To agree, ours must round to every printed digit.
        figures:
          - {label: Minimum, key: minimum, value: "300"}
          - {label: Q, key: point.0, value: "100"}
  - id: test-2
    title: Four costs
    inputs: {function: 40/(x1*x2*x3) + 10*x1*x2 + 40*x2*x3 + 20*x1*x3}
    shows: {weights.0: "0.400", weights.1: "0.200"}
    printed:
      - source: the 1975 paper
        where: The second test
        tolerance: To agree, ours must round to every printed digit.
        figures:
          - {label: Minimum, key: minimum, value: "100"}
          - {label: x1, key: point.0, value: "2"}
          - {label: x2, key: point.1, value: "1"}
          - {label: x3, key: point.2, value: "0.5"}
  - id: no-minimum
    title: No minimum
    inputs: {function: x/y^2 + y/x^2 + 1/(x*y)}
    shows: {code: 5, weights.0: "1.000", weights.2: "-1.000"}
  - id: too-many
    title: One term too many
    inputs: {function: x + 1/x + x^2}
    shows: {code: 2, difficulty: 1}
examples:
  - {id: dearer, preset: test-1, inputs: {function: 3*Q/2 + 60000/Q}, shows: {minimum: "600.0", point.0: "200.0", weights.0: "0.500"}}
  - {id: can, preset: test-1, inputs: {function: 2*pi*r^2 + 2*330/r}, shows: {weights.0: "0.3333", point.0: "3.745"}}
  - {id: eightfold, preset: test-3, inputs: {function: 8000*x1 + 4e9/(x1*x2) + 2.5e5*x2}, shows: {minimum: "6000000"}}
  - {id: together, preset: test-1, inputs: {function: x*y + 1/(x*y) + x^2*y^2}, shows: {code: 3}}
  - {id: negative, preset: test-1, inputs: {function: x^2 - 2*x}, shows: {code: 4}}
  - {id: inverse-square, preset: test-1, inputs: {function: x + 4/x^2}, shows: {minimum: "3.000", point.0: "2.000", weights.1: "0.3333"}}
