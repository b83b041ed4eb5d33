unprinted: Algorithm 46 prints no numerical results, so none of these presets is a published run.
presets:
  - id: rosenbrock
    title: Rosenbrock’s valley
    shows: {history.0.evaluations: 3, history.0.intervals.0: "-0.06", evaluations: 254, history.1.value: "4.1218", point.0: "1.000", history.-1.intervals.0: "5e-11", history.0.gradient.0: "-257.2"}
  - id: hollow
    title: A hollow
    inputs: {function: "x^2+x*y+2*y^2-4*x-9*y+12", start: "x=5, y=4"}
    shows: {point.0: "1.000", point.1: "2.000", history.3.central.0: "false", history.4.central.0: "true"}
  - id: noisy
    title: Assume a noisy function
    inputs: {relative-error: "1e-4"}
    shows: {history.2.central.0: "true", evaluations: 590}
  - id: helical
    title: Helical valley
    inputs: {function: "100*((z-10*(0.25+atan2(-x,y)/(2*pi)))^2+(sqrt(x^2+y^2)-1)^2)+z^2", start: "x=-1, y=0, z=0"}
    shows: {point.0: "1.000", point.2: "0.000"}
  - id: too-bold
    title: A first step too bold
    inputs: {function: x-ln(x), start: x=5}
    shows: {outcome: undefined}
examples:
  - {id: square, preset: too-bold, inputs: {function: "x^2", start: x=1}, shows: {history.0.gradient.0: "2.05"}}
  - {id: logarithm, preset: too-bold, inputs: {function: "exp(u)-u", start: u=1.61}, shows: {point.0: "0.000", minimum: "1.000000"}}
  - {id: raised, preset: rosenbrock, inputs: {function: "100*(y-x^2)^2+(1-x)^2+1"}, shows: {point.0: "1.00", minimum: "1.0000", history.-1.intervals.0: "5e-6"}}
