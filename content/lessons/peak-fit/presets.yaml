unprinted: >-
  This method is ours, so nothing was printed for it. Its tests compare the Voigt profile with the integral that defines
  it, and its errors with the scatter of fits to seeded noise.
presets:
  - id: shoulder
    title: A shoulder on a slope
    shows: {bands.#: 2, bands.0.centre: 1690, bands.1.centre: 1712}
  - id: raman
    title: Raman counts
    inputs: {background: exponential}
    files: {spectrum: raman-counts.csv}
    shows: {bands.#: 3, bands.2.centre: 1092, units: intensity}
  - id: close-pair
    title: Too close to part
    inputs: {shape: gauss, background: flat}
    files: {spectrum: close-pair.csv}
    shows: {bands.#: 2}
examples:
  - {id: one-band, preset: shoulder, inputs: {count: 1}, shows: {bands.#: 1}}
  - {id: level, preset: shoulder, inputs: {background: flat}, shows: {converged: "true"}}
  - {id: wrong-shape, preset: raman, inputs: {shape: gauss}, shows: {units: intensity}}
  - {id: held, preset: close-pair, inputs: {bands: "0.4 1694! 30\n0.3 1708! 24"}, shows: {bands.0.centreError: "null"}}
