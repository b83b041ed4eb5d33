unprinted: The race is our own. Its three methods were published separately, and none of the papers compares them.
presets:
  - id: rosenbrock
    title: Rosenbrock’s valley
    shows: {runs.0.costToTarget: 219, runs.1.costToTarget: 216, runs.2.costToTarget: 228, runs.0.evaluations: 379, runs.1.evaluations: 78, runs.1.cost: 234, target: "0.0000242", winner: fletcher-powell}
  - id: helical
    title: Helical valley
    inputs: {function: "100*((z-10*(0.25+atan2(-x,y)/(2*pi)))^2+(sqrt(x^2+y^2)-1)^2)+z^2", start: "x=-1, y=0, z=0"}
    shows: {winner: davidon}
  - id: two-minima
    title: Two minima
    inputs: {function: "(x-13+((5-y)*y-2)*y)^2+(x-29+((y+1)*y-14)*y)^2", start: "x=0.5, y=-2"}
    shows: {runs.0.minimum: "48.984", runs.2.minimum: "48.984", runs.1.minimum: "0.000", winner: fletcher-powell}
  - id: wood
    title: Wood’s function
    inputs: {function: "100*(b-a^2)^2+(1-a)^2+90*(d-c^2)^2+(1-c)^2+10*(b+d-2)^2+0.1*(b-d)^2", start: "a=-3, b=-1, c=-3, d=-1"}
    shows: {runs.0.outcome: limit}
  - id: all-seven
    title: All seven
    inputs: {methods: "direct-search, fletcher-powell, davidon, nelder-mead, bfgs, newton, steepest-descent"}
    shows: {winner: bfgs, runs.1.costToTarget: 216, runs.3.costToTarget: 122, runs.4.costToTarget: 120, runs.5.costToTarget: 225, runs.6.outcome: limit}
  - id: crease
    title: A crease
    inputs: {function: "3*abs(x-y)+(x+y-4)^2/8", start: "x=0, y=0", methods: "direct-search, nelder-mead"}
    shows: {winner: nelder-mead, runs.0.minimum: "2.000", runs.0.verdict: steep, runs.1.minimum: "0.000", runs.1.verdict: minimum}
examples:
  - {id: simplex, preset: rosenbrock, inputs: {methods: nelder-mead}, shows: {runs.0.verdict: minimum}}
  - {id: zigzag, preset: rosenbrock, inputs: {function: "x^2+10*y^2", start: "x=10, y=1", methods: "steepest-descent, newton"}, shows: {winner: newton, runs.1.costToTarget: 12}}
  - {id: two-minima-today, preset: two-minima, inputs: {methods: "fletcher-powell, bfgs"}, shows: {runs.0.minimum: "0.000", runs.1.minimum: "48.984"}}
  - {id: free, preset: rosenbrock, inputs: {charge-gradient: false}, shows: {runs.1.costToTarget: 72}}
  - {id: patient, preset: wood, inputs: {max-evaluations: 50000}, shows: {runs.0.outcome: converged, runs.0.minimum: "0.000"}}
  - {id: lucky, preset: rosenbrock, inputs: {function: "(x-0.5)^2+(y-0.5)^2", start: "x=0, y=0"}, shows: {winner: direct-search, runs.0.costToTarget: 3}}
  - {id: unlucky, preset: rosenbrock, inputs: {function: "(x-0.3)^2+(y-0.7)^2", start: "x=0, y=0"}, shows: {winner: fletcher-powell}}
  - {id: edge, preset: rosenbrock, inputs: {function: "sqrt(x)+1/x", start: "x=30"}, shows: {runs.0.point.0: "1.587", runs.1.outcome: undefined, runs.2.outcome: undefined}}
  - {id: shorter-step, preset: rosenbrock, inputs: {step: 0.4}, shows: {winner: direct-search, runs.0.costToTarget: 125}}
  - {id: over-the-bend, preset: rosenbrock, inputs: {start: "x=0, y=1"}, shows: {winner: davidon}}
