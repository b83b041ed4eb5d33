- id: truest-slope
  kind: bet
  title: The truest slope
  from: hollow
  plays: step=2&figure=choice
  # The first interval is a twentieth of the start, so moving the origin lets a run measure over any interval.
  let:
    at: result.history[1].point
    x: "'(t+(' + at[0] + '))'"
    y: "'(' + at[1] + ')'"
    section: x + '^2+' + x + '*' + y + '+2*' + y + '^2-4*' + x + '-9*' + y + '+12'
    errors: >-
      map([1e-4, 1e-8, 1e-12, 1e-15], d ->
      abs(run({'function': section, 'start': 't=' + 20 * d}).history[0].gradient[0] - (2 * (at[0] + 20 * d) + at[1] - 4)))
    best: indexOf(errors, min(errors))
  prompt: >-
    A computer that keeps sixteen digits measures the slope of a smooth hollow. It takes two heights, a short interval
    apart, and divides the rise by the interval. Which interval gives the truest slope?
  choices:
    - text: 10⁻⁴
      when: best == 0
      reply: Over this interval the ground bends enough to spoil the fourth or fifth digit. A shorter one does better, up to a point.
    - text: 10⁻⁸
      when: best == 1
      reply: It is short enough for the ground to be straight, and long enough for the rise to keep some digits.
    - text: 10⁻¹²
      when: best == 2
      reply: The two heights then agree to about twelve digits, which leaves only about four in the rise.
    - text: 10⁻¹⁵
      when: best == 3
      reply: Calculus says that shorter is better. But the two heights now differ only in their last digit or so, and that is rounding.
  explanation: >-
    On the solid line, the error falls as the interval shortens, and then climbs again. At the bottom of the V the slope has about eight good
    digits, which is half as many as the heights had.

- id: lift-the-valley
  kind: bet
  title: Lift the valley
  from: raised
  plays: figure=intervals
  let:
    low: run('davidon', 'rosenbrock', {:})
    ratio: last(result.history).intervals[0] / last(low.history).intervals[0]
  prompt: >-
    The lowest value in Rosenbrock’s valley is 0. Add 1 to the function, which changes no slope and no curvature. What
    happens to the intervals that the method chooses near the minimum?
  choices:
    - text: They are far wider
      when: ratio > 10
      reply: The noise in a value is in proportion to its size, and the values no longer fall towards zero.
    - text: They are much the same
      when: ratio <= 10 && ratio >= 0.1
      reply: The truncation error is the same. But the cancellation error depends on the size of the values, which was almost 0 and is now 1.
    - text: They are far narrower
      when: ratio < 0.1
      reply: Larger values carry more noise, and a narrower interval would magnify it.
  explanation: >-
    The last intervals are about 100,000 times as wide as [before](run:rosenbrock#figure=intervals). A constant that
    means nothing to calculus uses up digits on a computer.

- id: first-slope
  kind: problem
  title: The first slope
  from: square
  draw:
    a: whole(2, 6)
    b: whole(1, 9)
    x: pick([-8, -6, -4, 4, 6, 8, 10, 20])
  inputs: {function: "{{a}}*x^2+{{b}}", start: "x={{x}}"}
  let:
    interval: result.history[0].intervals[0]
    slope: result.history[0].gradient[0]
  prompt: >-
    The method starts on ${{a}}x^2 + {{b}}$ at $x = {{x}}$. Its first interval is a twentieth of $x$, with the same sign.
    What slope does it measure?
  answer: {number: slope, within: 0.01}
  mistakes:
    - gives: 2 * a * x
      reply: That is the true slope, which the method never sees. It has only the values at the two ends of its interval.
    - gives: 2 * a * x + 2 * a * interval
      reply: That is the true slope at the far end of the interval. The chord is not as steep as that.
    - gives: 2 * a * x + a * 0.05
      reply: That takes an interval of 0.05. The interval is a twentieth of $x$.
    - gives: slope * interval
      reply: That is the rise. Divide it by the interval.
  hint: Work out the value at $x$ and at $x + d$, and divide their difference by $d$.
  explanation: >-
    The interval is {{interval}}, and the chord has a slope of {{slope}} where the tangent has {{2 * a * x}}. The difference is the
    truncation error, $Cd/2$, with $C = {{2 * a}}$.
  plays: step=1&figure=choice

- id: rescale-the-interval
  kind: problem
  title: A noisier function
  from: hollow
  draw:
    height: pick([100, 200, 300, 500])
    times: pick([4, 9, 16, 25])
    good: pick([8, 10])
  inputs: {function: "{{formula(height * times)}}", start: "x=2, y=2", relative-error: "{{pow(10, -good)}}"}
  let:
    formula: h -> '((x-1)^2+(y-1)^2)/2+' + h
    old: "run({'function': formula(height), 'relative-error': 1e-12}).history[1].intervals[0]"
    wider: result.history[1].intervals[0]
    noisier: pow(10, 12 - good)
  require:
    - "!result.history[1].central[0] && abs(wider / old / sqrt(times * noisier) - 1) < 0.01"
  prompt: >-
    At one point the method has a value of about {{height}}, trusts twelve of its digits, and chooses an interval of
    {{fixed(old, 7)}}. A second function has the same curvature there. But its value is about {{height * times}}, and only
    {{good}} digits are trusted. What interval does the method choose for that one?
  answer: {number: wider, percent: 5}
  mistakes:
    - gives: old * times * noisier
      reply: That keeps the cancellation error as it was, and lets the truncation error grow by the whole factor. The best interval keeps the two equal.
    - gives: old * sqrt(noisier)
      reply: You have allowed for the lost digits. But the error is relative, so a larger value carries more noise as well.
    - gives: old * sqrt(times)
      reply: You have allowed for the larger value, but not for the digits that are no longer trusted.
    - gives: old / sqrt(times * noisier)
      reply: More noise calls for a longer interval, so that the rise stands out from it.
  hint: The noise in a value is its size times its relative error. How does the interval at which the two errors are equal depend on that?
  explanation: >-
    The noise $FE$ is {{times}} × {{noisier}} times as large. The interval goes as its square root, so it is
    {{sqrt(times * noisier)}} times as long, at {{digits(wider, 3)}}.
  plays: step=2&figure=choice

- id: level-by-truncation
  kind: build
  title: Make a hillside look level
  from: square
  draw:
    k: whole(2, 9)
  inputs: {function: "(x-{{41 * k}})^2", start: "x={{30 * k}}"}
  edit: [start]
  let:
    first: result.history[0]
  prompt: >-
    The function is $(x - {{41 * k}})^2$, and the first interval is a twentieth of the start. Find a start above 1 at which the
    method measures a slope of 0, to within 0.01, although the ground there is not level.
  checks:
    - test: size(first.point) == 1 && first.point[0] > 1
      otherwise: Give only $x$, and keep it above 1. The interval should be long enough for the ground to bend.
      catches: {start: x=1e-20}
    - test: abs(first.gradient[0]) <= 0.01
      otherwise: >-
        The interval runs from {{first.point[0]}} to {{first.point[0] + first.intervals[0]}}, and the measured slope is
        {{digits(first.gradient[0], 3)}}. When is a chord of a parabola level?
  model: {start: "x={{40 * k}}"}
  plays: step=1
  explanation: >-
    From {{40 * k}} the interval reaches to {{42 * k}}, which is just as high on the other side. The true slope is
    {{-2 * k}}, and the truncation error cancels it exactly. From that very start the method reports that it has converged,
    without making a move.

- id: level-by-cancellation
  kind: build
  title: Make it look level another way
  from: square
  draw:
    bottom: whole(2, 9)
  inputs: {function: "(x-{{bottom}})^2", start: x=0.5}
  edit: [start]
  let:
    first: result.history[0]
  prompt: >-
    From $x = -1$ to 1, the function $(x - {{bottom}})^2$ falls steeply all the way, so no true chord there is level. Find a
    start in that range at which the method measures a slope of exactly 0 all the same. Its first interval is a
    twentieth of the start, or 0.05 if the start is 0.
  checks:
    - test: size(first.point) == 1 && abs(first.point[0]) <= 1
      otherwise: Give only $x$, and keep it from −1 to 1, well away from the bottom.
      catches: {start: "x={{bottom * 40 / 41}}"}
    - test: first.gradient[0] == 0
      otherwise: >-
        The measured slope is {{digits(first.gradient[0], 6)}}, so the computer can still tell the two values apart. It keeps
        about sixteen digits of each. What would make them the same in all sixteen?
  model: {start: x=1e-18}
  plays: step=1
  explanation: >-
    A start such as 10⁻¹⁸ makes an interval so short that both values round to {{bottom * bottom}}. That
    is cancellation with nothing left over. A start of exactly 0 is safe, but one that is 0 apart from rounding is not.
