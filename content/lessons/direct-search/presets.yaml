presets:
  - id: rosenbrock
    title: Rosenbrock’s valley
    shows: {evaluations: 379, outcome: converged}
  - id: hollow
    title: A hollow
    inputs: {function: "(x-2*y)^2+(x+y-7.5)^2/2", start: "x=0, y=0", step: 1}
    shows: {history.1.point: "1.0, 1.0", history.2.point: "3.0, 2.0", history.3.point: "5.0, 3.0", minimum: "0.000"}
  - id: bell-and-pike
    title: Bell and Pike’s example
    inputs: {function: "max(1.5-x, 3*x-4.5)", start: x=0, step: 1}
    shows: {evaluations: 51, history.2.point.0: "1.5", history.#: 3}
    printed:
      - source: the 1966 remark
        where: The example in the text
        tolerance: Agreement is exact.
        figures:
          - {label: Base after the first move, key: history.1.point.0, value: "1"}
          - {label: Place of the minimum, key: point.0, value: "1.5"}
  - id: flaw
    title: The flaw
    inputs: {function: "max(1.5-x, 3*x-4.5)", start: x=0.3, step: 1, rounding-flaw: true, max-evaluations: 2000}
    shows: {outcome: limit, minimum: "0.200", history.2.point.0: "1.3000000000000003"}
  - id: crease
    title: A crease
    inputs: {function: "abs(x-y)+0.1*abs(x+y-4)", start: "x=0, y=0"}
    shows: {outcome: converged, iterations: 0, minimum: "0.400"}
examples:
  - {id: mended, preset: flaw, inputs: {rounding-flaw: false}, shows: {evaluations: 116, point.0: "1.5000"}}
  - {id: exact-flaw, preset: bell-and-pike, inputs: {rounding-flaw: true}, shows: {evaluations: 51}}
  - {id: odd-step, preset: bell-and-pike, inputs: {rounding-flaw: true, step: 0.9, max-evaluations: 2000}, shows: {outcome: limit}}
  - id: far
    preset: bell-and-pike
    inputs: {function: "(x-100)^2"}
    shows: {history.1.point.0: 1, history.2.point.0: 3, history.3.point.0: 6, history.4.point.0: 10, history.13.point.0: 91}
  - {id: turned, preset: crease, inputs: {function: "abs(u)+0.1*abs(v-4)", start: "u=0, v=0"}, shows: {point.1: "4.0000", minimum: "0.0000"}}
  - {id: wall, preset: bell-and-pike, inputs: {function: "x-ln(x)", start: x=5}, shows: {outcome: converged, point.0: "1.0000"}}
