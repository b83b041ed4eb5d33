presets:
  - id: first-example
    title: The 1975 example
    inputs: {arithmetic: ibm}
    printed:
      - source: the 1975 printout
        where: The first example
        tolerance: To agree, ours must round to every printed digit.
        figures:
          - {label: "Real part, from", key: re.0, value: "0.13333321"}
          - {label: "Real part, to", key: re.1, value: "0.19230783"}
          - {label: "Imaginary part, from", key: im.0, value: "0.027027003"}
          - {label: "Imaginary part, to", key: im.1, value: "0.088235438"}
          - {label: "Simple: real, from", key: simpleRe.0, value: "0.11111099"}
          - {label: "Simple: real, to", key: simpleRe.1, value: "0.23076934"}
          - {label: "Simple: imaginary, from", key: simpleIm.0, value: "0.022222206"}
          - {label: "Simple: imaginary, to", key: simpleIm.1, value: "0.11538470"}
          - label: Area
            key: area
            value: "0.0036097441"
            differs: The paper multiplies its rounded decimals. We multiply the machine’s own end points.
          - {label: "Simple: area", key: simpleArea, value: "0.011147670"}
  - id: one-over-a-box
    title: 1 over a box
    inputs: {b: "[0.5,2] + [0.5,1.5]i"}
    shows: {errorFlag: 0, simpleFails: "false"}
  - id: second-example
    title: Simple division fails
    inputs: {b: "[1,2] + [-2,3]i", arithmetic: ibm}
    printed:
      - source: the 1975 printout
        where: The second example, with −2 for −0.02
        basis: rebuilt
        tolerance: To agree, ours must round to every printed digit.
        figures:
          - {label: "Real part, from", key: re.0, value: "0.099999964"}
          - {label: "Real part, to", key: re.1, value: "1.0000029"}
          - {label: "Imaginary part, from", key: im.0, value: "-0.50000066"}
          - {label: "Imaginary part, to", key: im.1, value: "0.50000066"}
          - {label: Simple division fails, key: simpleFails, value: "true"}
  - id: as-scanned
    title: The same, as in our copy
    inputs: {b: "[1,2] + [-0.02,3]i", arithmetic: ibm}
    shows: {im.1: "0.019992", simpleFails: "false"}
  - id: tenths
    title: 0.1 + 0.2
    inputs: {a: "0.1", b: "0.2", operation: add}
    shows: {re.0: "0.29999999999999993", re.1: "0.30000000000000004"}
  - id: holds-zero
    title: B holds zero
    inputs: {b: "[0,1] + [-1,1]i"}
    shows: {errorFlag: 2}
examples:
  - {id: real-product, preset: tenths, inputs: {a: "[1,2]", b: "[-1,3]", operation: multiply}, shows: {re.0: "-2.000", re.1: "6.000"}}
  - {id: wrapping, preset: holds-zero, inputs: {a: "[1,2] + [1,2]i", b: "[1,2] + [1,2]i"}, shows: {re.0: "0.400", im.1: "0.800"}}
  - {id: guard-digit, preset: first-example, inputs: {b: "1e-9", operation: subtract}, shows: {re.0: "1.000000000000"}}
  - {id: guard-digit-ieee, preset: first-example, inputs: {b: "1e-9", operation: subtract, arithmetic: ieee}, shows: {re.0: "0.999999999000"}}
  - {id: self-difference, preset: tenths, inputs: {a: "[1,2]", b: "[1,2]", operation: subtract}, shows: {re.0: "-1.000", re.1: "1.000"}}
  - {id: turned, preset: tenths, inputs: {a: "1 + i", b: "[-1,1] + [-1,1]i", operation: multiply}, shows: {area: "16.000"}}
