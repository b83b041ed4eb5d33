unprinted: We have only the announcement of Algorithm 353, which prints no run.
presets:
  - id: ten-waves
    title: Simpson fooled
    shows: {cosine: "0.00043488", referenceCosine: "0.00043514", simpsonCosine: "1.718"}
  - id: one-wave
    title: One wave
    inputs: {m: 2}
    shows: {referenceCosine: "0.0424", simpsonCosine: "0.042"}
  - id: parabola
    title: Exact on a parabola
    inputs: {f: 3*x^2-x+1, panels: 2}
    shows: {cosine: "0.001519817755", referenceCosine: "0.001519817755"}
  - id: cancellation
    title: A very slow wave
    inputs: {m: 0.00001, series: false}
    shows: {referenceCosine: "1.718282", cosine: "1.71829"}
  - id: hidden-wave
    title: Filon fooled
    inputs: {f: cos(20*pi*x)}
    shows: {cosine: "0.000000", referenceCosine: "0.500000"}
examples:
  - {id: constant, preset: ten-waves, inputs: {f: "1", m: 4, panels: 2}, shows: {simpsonCosine: "1.000000", cosine: "0.000000"}}
  - {id: with-series, preset: cancellation, inputs: {series: true}, shows: {cosine: "1.71828"}}
  - {id: no-wave, preset: ten-waves, inputs: {m: 0}, shows: {cosine: "1.718283", simpsonCosine: "1.718283"}}
  - {id: twenty-panels, preset: ten-waves, inputs: {panels: 20}, shows: {simpsonCosine: "-0.572"}}
  - {id: fast, preset: ten-waves, inputs: {m: 2000}, shows: {sine: "-0.000273473", referenceSine: "-0.000273473"}}
  - {id: finer, preset: cancellation, inputs: {panels: 100}, shows: {cosine: "1.71919"}}
