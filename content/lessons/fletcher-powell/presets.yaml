presets:
  - id: rosenbrock
    title: Fletcher’s run
    shows: {iterations: 22, evaluations: 78}
    printed:
      - source: the 1966 certification
        where: Every third value on Rosenbrock’s valley
        tolerance: To agree, ours must round to every printed digit.
        figures:
          - {label: Iteration 0, key: history.0.value, value: "24.200"}
          - {label: Iteration 3, key: history.3.value, value: "3.507"}
          - {label: Iteration 6, key: history.6.value, value: "2.466"}
          - label: Iteration 9
            key: history.9.value
            value: "1.223"
            differs: The digits are the same and the decimal point is not. The values on either side agree, so it is a slip in the print or in our copy.
          - {label: Iteration 12, key: history.12.value, value: "0.043"}
          - {label: Iteration 15, key: history.15.value, value: "0.008"}
          - {label: Iteration 18, key: history.18.value, value: "4e-5"}
  - id: quadratic
    title: A quadratic
    inputs: {function: "x^2+x*y+2*y^2-4*x-9*y", start: "x=3, y=-1"}
    shows: {history.2.point.0: "1.000000", history.2.point.1: "2.000000", history.2.metric.0.0: "0.571429", history.2.metric.0.1: "-0.142857", history.2.metric.1.1: "0.285714"}
  - id: hilbert-3
    title: Hilbert, order 3
    inputs:
      function: ((x1-1)/1+(x2-1)/2+(x3-1)/3)^2+((x1-1)/2+(x2-1)/3+(x3-1)/4)^2+((x1-1)/3+(x2-1)/4+(x3-1)/5)^2
      start: x1=0, x2=0, x3=0
    shows: {evaluations: 17}
  - id: hilbert-4
    title: Hilbert, order 4
    inputs:
      function: ((x1-1)/1+(x2-1)/2+(x3-1)/3+(x4-1)/4)^2+((x1-1)/2+(x2-1)/3+(x3-1)/4+(x4-1)/5)^2+((x1-1)/3+(x2-1)/4+(x3-1)/5+(x4-1)/6)^2+((x1-1)/4+(x2-1)/5+(x3-1)/6+(x4-1)/7)^2
      start: x1=0, x2=0, x3=0, x4=0
    shows: {outcome: converged, iterations: 4, point.2: "1.018", minimum: "4.8e-12"}
  - id: off-the-edge
    title: Off the edge
    inputs: {function: sqrt(x), start: x=1}
    shows: {outcome: undefined, evaluations: 3}
examples:
  - {id: tighter, preset: hilbert-4, inputs: {tolerance: "1e-10"}, shows: {point.2: "1.0000"}}
  - {id: parabola, preset: off-the-edge, inputs: {function: "2*x^2"}, shows: {history.1.value: "0.000000", history.1.metric.0.0: "0.2500"}}
  - {id: round, preset: quadratic, inputs: {function: "x^2+y^2"}, shows: {history.1.value: "0.000000"}}
  - {id: saddle, preset: quadratic, inputs: {function: "x^2-y^2", start: "x=1, y=0"}, shows: {outcome: converged, minimum: "0.000000"}}
  - {id: off-saddle, preset: quadratic, inputs: {function: "x^2-y^2", start: "x=1, y=0.01"}, shows: {outcome: unbounded}}
