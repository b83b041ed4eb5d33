presets:
  - id: rosenbrock
    title: Rosenbrock’s valley
    shows: {converged: "true", minimum.0: "1.000", shots.#: 39, shots.2.verdict: old, shots.3.verdict: accepted}
  - id: bowl
    title: A bowl
    inputs: {function: (x+y-5)^2+0.2*(x-y-1)^2+2, start: "x=0, y=0", steps: "0.5, 0.5"}
    shows: {shots.0.best.0: "3.000000", shots.0.best.1: "2.000000", shots.0.trials.#: 6}
  - id: nickel
    title: The nickel pit
    inputs:
      function: 0.230989+0.163511*(k1+0.171902+1.817*(k2-0.298065)+34.1213*(k3-0.420381))^2+0.399593*(k2-0.298065+11.96*(k3-0.420381))^2+74.0896*(k3-0.420381)^2
      start: k1=0.136775, k2=0.3165, k3=0.416
      steps: 0.067, 0.0264, 0.00176
      non-negative: k1, k2, k3
    shows: {minimum.0: "0.00000", minimum.1: "0.27145", minimum.2: "0.41863"}
    printed:
      - source: the 1964 printout
        where: Table 3, shot 1
        basis: rebuilt
        tolerance: The function is our quadratic through the ten printed values of U, times 10⁴. They have six digits, which fixes the bottom to 0.0003 and the twist to 0.2 per cent.
        figures:
          - {label: U at the centre, key: shots.0.trials.0.u, value: "0.238943", within: 0.000003}
          - {label: "Bottom, k1", key: shots.0.bottom.0, value: "-0.17181", within: 0.0003}
          - {label: "Bottom, k2", key: shots.0.bottom.1, value: "0.29800", within: 0.0003}
          - {label: "Bottom, k3", key: shots.0.bottom.2, value: "0.42038", within: 0.0003}
          - {label: Twist S12, key: shots.0.twist.0.1, value: "-1.817", percent: 0.2}
          - {label: Twist S13, key: shots.0.twist.0.2, value: "-12.38", percent: 0.2}
          - {label: Twist S23, key: shots.0.twist.1.2, value: "-11.97", percent: 0.2}
          - label: Reduced pit, k2
            key: shots.0.proposed.1
            value: "0.24743"
            differs: The 1964 MIKO misplaces one element of the matrix when it strikes out k1. Ours is the lower point.
          - label: Reduced pit, k3
            key: shots.0.proposed.2
            value: "0.41975"
            differs: The same bug.
  - id: one-shot
    title: One shot is enough
    inputs: {function: (x+y-3)^2+0.01*(x-y-1)^2+2, start: "x=0, y=0"}
    shows: {shots.0.best.0: "2.000000", shots.0.best.1: "1.000000", shots.0.trials.#: 6, shots.0.twist.0.1: "-0.980"}
  - id: why-twist
    title: Why twist?
    inputs: {function: 10000*(y-x^2)^2+(1-x)^2}
    shows: {converged: "true", shots.#: 183}
  - id: saddle
    title: A saddle
    inputs: {function: x^2-y^2, start: "x=1, y=0.5", shots: 5}
    shows: {converged: "false", shots.4.pit: "false"}
examples:
  - {id: untwisted, preset: why-twist, inputs: {twist: false}, shows: {converged: "false", shots.#: 200, minimum.0: "0.88"}}
  - {id: fenced, preset: one-shot, inputs: {function: (x+y-1)^2+0.01*(x-y-3)^2+2, start: "x=1, y=1", non-negative: y}, shows: {shots.0.bottom.1: "-1.000", minimum.0: "1.020", minimum.1: "0.000"}}
  - {id: four, preset: one-shot, inputs: {function: a^2+b^2+c^2+d^2, start: "a=1, b=2, c=3, d=4"}, shows: {shots.0.trials.#: 15}}
  - {id: quartic, preset: one-shot, inputs: {function: x^4+y^4, start: "x=3, y=3", steps: "0.001, 0.001"}, shows: {shots.0.bottom.0: "2.000"}}
  - {id: by-hand, preset: one-shot, inputs: {function: (x-3)^2+1+y^2, steps: "1, 1"}, shows: {shots.0.trials.0.u: 10, shots.0.trials.1.u: 5, shots.0.trials.2.u: 17, shots.0.bottom.0: "3.000", shots.0.u: "1.000"}}
  - {id: short-steps, preset: one-shot, inputs: {steps: "0.01, 0.01"}, shows: {shots.0.best.0: "2.000000", shots.0.best.1: "1.000000"}}
