presets:
  - id: product
    title: The product bands
    shows: {bands.1.area: "4.03", bands.2.area: "4.03"}
    printed:
      - source: the 1968 printout
        where: Program XIII, the product run
        tolerance: Widths agree within 0.00002, and shape ratios to every digit.
        figures:
          - {label: Band 1 width, key: bands.0.width, value: "8.277420", within: 0.00002}
          - {label: Band 2 width, key: bands.1.width, value: "6.122278", within: 0.00002}
          - {label: Band 3 width, key: bands.2.width, value: "12.244562", within: 0.00002}
          - {label: Band 4 width, key: bands.3.width, value: "8.277420", within: 0.00002}
          - {label: Band 1 shape ratio, key: bands.0.shapeRatio, value: "0.666667"}
          - {label: Band 2 shape ratio, key: bands.1.shapeRatio, value: "0.500000"}
          - {label: Band 3 shape ratio, key: bands.2.shapeRatio, value: "0.500000"}
          - {label: Band 4 shape ratio, key: bands.3.shapeRatio, value: "0.666667"}
  - id: one-band
    title: One band
    inputs: {bands: 1 1000 10}
    shows: {bands.0.width: "10.0", bands.0.area: "11.7"}
  - id: sum
    title: The sum bands
    inputs: {shape: sum, bands: "0.2 970 0.2 0.1\n0.4 955 0.2 0.2\n0.1 940 0.1 0.2\n0.25 920 0.2 0.15"}
    printed:
      - source: the 1968 printout
        where: Program XIII, the sum run
        tolerance: Widths and shape ratios agree within 0.00003.
        figures:
          - {label: Band 1 width, key: bands.0.width, value: "10.163906", within: 0.00003}
          - {label: Band 2 width, key: bands.1.width, value: "10.163906", within: 0.00003}
          - {label: Band 3 width, key: bands.2.width, value: "20.594498", within: 0.00003}
          - {label: Band 4 width, key: bands.3.width, value: "10.162089", within: 0.00003, differs: "Our copy seems to have a 6 for an 8 in 10.182089."}
          - {label: Band 1 Gauss width, key: bands.0.gaussWidth, value: "10.406931", within: 0.00003}
          - {label: Band 2 Gauss width, key: bands.1.gaussWidth, value: "10.406931", within: 0.00003}
          - {label: Band 3 Gauss width, key: bands.2.gaussWidth, value: "20.813873", within: 0.00003}
          - {label: Band 4 Gauss width, key: bands.3.gaussWidth, value: "10.406931", within: 0.00003}
          - {label: Band 1 shape ratio, key: bands.0.shapeRatio, value: "0.739301", within: 0.00003}
          - {label: Band 2 shape ratio, key: bands.1.shapeRatio, value: "0.739301", within: 0.00003}
          - {label: Band 3 shape ratio, key: bands.2.shapeRatio, value: "0.414848", within: 0.00003}
          - {label: Band 4 shape ratio, key: bands.3.shapeRatio, value: "0.702664", within: 0.00003}
  - id: three-areas
    title: One width, three areas
    inputs: {bands: "1 1000 0.2 0\n1 1000 10\n1 1000 0 0.16651"}
    shows: {bands.0.area: "15.7", bands.1.area: "11.7", bands.2.area: "10.6", bands.1.width: "10.00", bands.2.width: "10.00"}
  - id: negative-part
    title: A negative part
    inputs: {shape: sum, bands: 0.6 1000 0.15 -0.12}
    shows: {bands.0.width: "null", bands.0.shapeRatio: "1.16"}
  - id: table-2
    title: Rows of Table II
    inputs: {bands: "1 2400 0 0.111\n1 2100 0.004 0.016\n1 1800 0.01 0.015\n1 1500 0.01 0.01\n1 1200 0.015 0.006\n1 900 0.02 0.005"}
    printed:
      - source: Table II
        where: Table II, six of its rows
        tolerance: To agree, ours must round to the printed width.
        figures:
          - {label: "x3 0, x4 0.111", key: bands.0.width, value: "15.0"}
          - {label: "x3 0.004, x4 0.016", key: bands.1.width, value: "101.0"}
          - {label: "x3 0.01, x4 0.015", key: bands.2.width, value: "93.8"}
          - {label: "x3 0.01, x4 0.01", key: bands.3.width, value: "122.4"}
          - {label: "x3 0.015, x4 0.006", key: bands.4.width, value: "115.2", differs: "The table rounds x4 after working out the width. Its shape ratio of 0.7 implies 0.0064."}
          - {label: "x3 0.02, x4 0.005", key: bands.5.width, value: "94.4"}
  - id: table-3
    title: Rows of Table III
    inputs: {shape: sum, cay: "0.6", bands: "0.1 1200 0.2 1\n0.5 1150 0.2 1\n0.5 1100 1 1\n1 1050 0.1 1\n1 950 0.1 0.1"}
    printed:
      - source: Table III
        where: Table III, five entries for CAY 0.6
        tolerance: To agree, ours must round to the printed width.
        figures:
          - {label: "x1/x5 0.1, x3 0.2", key: bands.0.width, value: "13.6"}
          - {label: "x1/x5 0.5, x3 0.2", key: bands.1.width, value: "12.7"}
          - {label: "x1/x5 0.5, x3 1", key: bands.2.width, value: "1.7", differs: "It must be a fifth of the entry above. Our copy may have repeated a neighbour."}
          - {label: "x1/x5 1, x3 0.1", key: bands.3.width, value: "24.1"}
          - {label: "x1/x5 10, x3 0.1", key: bands.4.width, value: "20.7"}
examples:
  - id: both-factors
    preset: product
    inputs: {bands: "1 1000 0.2 0\n1 1000 0 0.2\n1 1000 0.2 0.2"}
    shows: {bands.0.width: "10.00", bands.1.width: "8.33", bands.2.width: "6.12"}
  - {id: hollow, preset: negative-part, inputs: {bands: 1 1000 0.2 -0.9}, shows: {bands.0.width: "null"}}
  - {id: doubled, preset: product, inputs: {bands: "1 1000 0.2 0.1\n2 1000 0.4 0.2"}, shows: {bands.0.area: "9.67", bands.1.area: "9.67", bands.1.width: "4.14"}}
  - {id: from-table, preset: product, inputs: {bands: 1 1000 0.06 0.06}, shows: {bands.0.width: "20.4", bands.0.shapeRatio: "0.50"}}
