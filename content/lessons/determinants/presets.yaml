presets:
  - id: tiny-pivot
    title: A tiny pivot
    shows: {plain: "0", equilibrated: "3.000000", savings.0: "10.3", exact: 5999999999/2000000000, savings.4: "29.9"}
    printed:
      - source: the 1966 timing laws
        where: Bergson’s fits, made again from his table of times
        tolerance: To agree, ours must round to every printed digit.
        figures:
          - {label: "Algorithm 41, coefficient", key: plainLaw.coefficient, value: "0.00104"}
          - {label: "Algorithm 41, exponent", key: plainLaw.exponent, value: "2.92"}
          - {label: "Algorithm 269, coefficient", key: equilibratedLaw.coefficient, value: "0.00153"}
          - {label: "Algorithm 269, exponent", key: equilibratedLaw.exponent, value: "2.70"}
          - {label: Per cent faster, key: percentFaster, value: "30.8"}
  - id: large-row
    title: A row in other units
    inputs: {matrix: "2 20000 20000\n1 1 2\n1 3 1", digits: 4}
    shows: {exact: "59990", plain: "60000", equilibrated: "59990"}
  - id: hilbert
    title: Hilbert, order 5
    inputs: {matrix: "1 1/2 1/3 1/4 1/5\n1/2 1/3 1/4 1/5 1/6\n1/3 1/4 1/5 1/6 1/7\n1/4 1/5 1/6 1/7 1/8\n1/5 1/6 1/7 1/8 1/9", digits: 6}
    shows: {exact: 1/266716800000}
examples:
  - {id: three-digits, preset: large-row, inputs: {digits: 3}, shows: {plain: "0", equilibrated: "60000"}}
  - {id: zero-pivot, preset: tiny-pivot, inputs: {matrix: "0 1 1\n1 1 2\n1 3 1"}, shows: {plain: "3.00000000"}}
  - {id: reordered, preset: tiny-pivot, inputs: {matrix: "1 1 2\n1 3 1\n1e-10 1 1"}, shows: {plain: "3.000000"}}
  - {id: cubic, preset: tiny-pivot, inputs: {timings: "10 2 1.5\n20 12 8\n30 36 22.5"}, shows: {plainLaw.exponent: "2.63", plainLaw.coefficient: "0.0047"}}
  - {id: scaled-up, preset: tiny-pivot, inputs: {matrix: "1 1e10 1e10\n1 1 2\n1 3 1"}, shows: {plain: "0", equilibrated: "3.000000e10"}}
