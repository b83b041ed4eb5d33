unprinted: Stern’s remark prints no run, so none of these presets is a published one.
presets:
  - id: three-real
    title: Three real roots
    shows: {realRoots.0: "3.0000", realRoots.1: "-2.0000", realRoots.2: "1.0000", unscaledOverflowAt: 9}
  - id: by-hand-six
    title: Roots 2 and 1
    inputs: {coefficients: 1 -3 2, squarings: 6}
    shows: {groupSizes: "1, 1"}
  - id: complex-pair
    title: A complex pair
    inputs: {coefficients: 1 -3 7 -5}
    shows: {groupSizes: "2, 1", moduli.0: "2.236"}
  - id: close
    title: Close roots
    inputs: {coefficients: 1 -2.001 1.001}
    shows: {groupSizes: "2", allRoots.0.re: "1.001000", allRoots.1.re: "1.000000"}
  - id: parted
    title: Parted at last
    inputs: {coefficients: 1 -2.001 1.001, squarings: 16}
    shows: {realRoots.0: "1.001000", realRoots.1: "1.000000"}
  - id: one-size
    title: One size
    inputs: {coefficients: 1 -6 0 150 -625}
    shows: {groupSizes: "4", moduli.0: "5.000", allRoots.0.re: "5.000", allRoots.1.re: "3.000", allRoots.1.im: "4.000", allRoots.3.re: "-5.000"}
examples:
  - {id: by-hand, preset: three-real, inputs: {coefficients: 1 -3 2, squarings: 5}, shows: {groupSizes: "2"}}
  - {id: opposite, preset: three-real, inputs: {coefficients: 1 0 -4}, shows: {groupSizes: "2", moduli.0: "2.000"}}
  - {id: shifted, preset: three-real, inputs: {coefficients: 1 2 -3}, shows: {realRoots.0: "-3.000", realRoots.1: "1.000"}}
  - {id: fifteen, preset: close, inputs: {squarings: 15}, shows: {groupSizes: "1, 1"}}
  - {id: unity, preset: three-real, inputs: {coefficients: 1 0 0 0 0 -1}, shows: {groupSizes: "5", moduli.0: "1.000"}}
  - {id: three-and-two, preset: by-hand-six, inputs: {coefficients: 1 -5 6, squarings: 7}, shows: {realRoots.0: "3.0000", realRoots.1: "2.0000"}}
