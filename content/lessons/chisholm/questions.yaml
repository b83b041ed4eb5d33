- id: beyond-the-series
  kind: bet
  title: Beyond the series
  from: beyond
  plays: figure=errors
  let:
    error: abs(result.value / result.functionValue - 1)
  prompt: >-
    At $x = y = 1$, the value of $\ln(1 + x + 2y)$ is 1.386294, but its series up to degree 8 gives −593. The same coefficients, and
    those of one degree more, are rearranged into a fraction. How many digits does that get right?
  choices:
    - text: None
      when: error > 0.3
      reply: The sum is useless here, but the coefficients are not. They are exact facts about the function, and a fraction can use them better.
    - text: One or two
      when: error <= 0.3 && error > 0.001
      reply: The fraction does more than tame the series. Its denominator imitates the place where the logarithm blows up, which is what spoilt the sum.
    - text: Four or more
      when: error <= 0.001
      reply: The coefficients held the information all along. Adding up the terms was a poor way to get it out.
  explanation: >-
    The fraction gives {{digits(result.value, 7)}}. On the maps, the series is accurate only in a strip through the origin,
    and the fraction far outside it.

- id: more-coefficients
  kind: bet
  title: More coefficients for both
  from: higher
  plays: figure=orders
  let:
    lower: "run({'order': 4})"
    fraction: abs(result.value - result.functionValue) < abs(lower.value - lower.functionValue)
    series: abs(result.taylorValue - result.functionValue) < abs(lower.taylorValue - lower.functionValue)
  prompt: >-
    For $\ln(1 + x + 2y)$ at $x = y = 1$, the fraction of order 4 is right to five digits, and the series gives −593. Raise
    the order to 6, so that both get more coefficients. Which improves?
  choices:
    - text: Both
      when: fraction && series
      reply: More terms help a series only within its reach. Here each term is larger than the last.
    - text: Only the fraction
      when: fraction && !series
      reply: Each new term throws the sum further out, and yet tells the fraction something true.
    - text: Only the series
      when: series && !fraction
      reply: The series is not on its way to the answer. Here each term is larger than the last, so the sum swings ever wider.
    - text: Neither
      when: "!series && !fraction"
      reply: The new terms are huge, but they are not noise. The fraction matches their coefficients, and never adds them up.
  explanation: The fraction now gives {{digits(result.value, 7)}}, and the series {{round(result.taylorValue, 0)}}.

- id: already-a-fraction
  kind: bet
  title: Already a fraction
  from: too-high
  prompt: >-
    The function $1/(1 - x - y)$ is a fraction already, and the approximant of order 1 recovers it exactly. What happens
    at order 2?
  choices:
    - text: No single fraction comes out
      when: result.outcome == 'singular'
      reply: There is room to spare, and nothing to say how to use it.
    - text: The same fraction comes out again
      when: result.outcome == 'solved' && abs(result.value + 0.25) < 1e-9
      reply: That fraction does satisfy the equations. But so does the same one with top and bottom multiplied by $1 + x$, and the method cannot choose.
    - text: A slightly worse fraction comes out
      when: result.outcome == 'solved' && abs(result.value + 0.25) >= 1e-9
      reply: The exact fraction still satisfies every equation, so nothing pushes the answer away from it. The trouble is that many others do too.
  explanation: >-
    Top and bottom could be multiplied by any common factor of order 1, so the equations are singular.
    [Order 1](run:rational) gives exactly −0.25 at (2, 3), far beyond the reach of the series.

- id: pade-by-hand
  kind: problem
  title: A fraction from three terms
  from: by-hand
  draw:
    first: whole(2, 6)
    second: -first * pick([0.5, 1.5, 2, 2.5, 3, 4, 5, 6])
  inputs: {function: "(1+{{first}}*x+({{second}})*x^2)*exp(y)", at: "x=1, y=0"}
  let:
    b: result.denominator[1][0]
    a: result.numerator[1][0]
  require:
    - second == floor(second)
  prompt: >-
    A series begins $1 + {{first}}x - {{second == -1 ? '' : -second}}x^2$. Find the fraction $(1 + ax)/(1 + bx)$ whose series begins in the
    same way. What is its value at $x = 1$?
  answer: {number: result.value, within: 0.01}
  mistakes:
    - gives: result.taylorValue
      reply: That is the sum of the three terms. The fraction agrees with them near 0, and then goes its own way.
    - gives: (1 + first) / (1 + b)
      reply: Your $b$ is right. But $a$ comes from the series times the denominator, and $b$ adds to its term in $x$.
    - gives: (1 + first - b) / (1 - b)
      reply: Check the sign of $b$. The term in $x^2$ of the series times $1 + bx$ must come to zero.
  hint: Multiply the series by $1 + bx$. Choose $b$ to remove the term in $x^2$, and read $a$ from the term in $x$.
  explanation: >-
    The term in $x^2$ vanishes when $b = {{b}}$, and then $a = {{first}} + {{b}} = {{a}}$. At $x = 1$ the fraction is
    {{1 + a}}/{{1 + b}}.
  plays: figure=line

- id: a-product
  kind: problem
  title: Two variables from one
  from: squared
  draw:
    place: "[pick([0.4, 0.5, 0.8, 1, 1.2]), pick([-2, -1.5, -1, 0.4, 0.5, 0.6, 0.8, 1])]"
  inputs: {at: "x={{place[0]}}, y={{place[1]}}"}
  let:
    pade: t -> (2 + t) / (2 - t)
  require:
    - sum(place) < 1.95
  prompt: >-
    The fraction of order 1 for $e^x$ is $(1 + x/2)/(1 - x/2)$. What does Chisholm’s approximant of order 1 for $e^{x+y}$ give
    at $x = {{place[0]}}$, $y = {{place[1]}}$?
  answer: {number: result.value, percent: 0.5}
  mistakes:
    - gives: pade(sum(place))
      reply: That puts $x + y$ into the fraction for one variable. The result has no term in $xy$, and Chisholm’s has one.
    - gives: result.functionValue
      reply: That is the exponential itself. The question is what the fraction gives.
    - gives: pade(place[0]) + pade(place[1])
      reply: The exponential of a sum is a product, and not a sum.
  hint: Write $e^{x+y}$ as a function of $x$ times a function of $y$. What does the approximant do with a product?
  explanation: >-
    The function is $e^x e^y$, so its approximant is the product of two fractions: {{digits(pade(place[0]), 4)}} ×
    {{digits(pade(place[1]), 4)}}, which is {{digits(result.value, 4)}}. The true value is {{digits(result.functionValue, 4)}}.

- id: which-fail
  kind: problem
  title: Which defeat it?
  from: singular
  draw:
    cases: >-
      map(shuffled(['exp', 'exp', 'sqrt', 'ln', 'sqrt']), kind -> [kind, whole(2, 3), pick([-3, -3, -2, -2, 2, 3])])
  inputs: {function: "{{formula(failing[0])}}", order: 1, at: "x=0.1, y=0.1"}
  let:
    formula: "c -> c[0] + (c[0] == 'exp' ? '(' : '(1+') + c[1] + '*x+(' + c[2] + ')*y)'"
    name: "c -> c[0] + (c[0] == 'exp' ? '(' : '(1 + ') + c[1] + 'x ' + signed(c[2]) + 'y)'"
    failing: "filter(cases, c -> run('chisholm', 'singular', {'function': formula(c), 'order': 1}).outcome == 'singular')"
  require:
    - size(distinct(cases)) == 5 && size(failing) > 0
    - failing == filter(cases, c -> c[1] + c[2] == 0)
  prompt: >-
    For which of these functions do Chisholm’s equations of order 1 fail to fix one approximant? You need only the terms of
    each series in $x$ and in $y$.
  answer: {set: "map(failing, name)", options: "map(cases, name)"}
  mistakes:
    - gives: map(filter(cases, c -> c[2] < 0), name)
      reply: Opposite signs are not enough. An equation fails only when the number that multiplies its unknown is exactly zero.
    - gives: "any(cases, c -> c[1] == c[2]) ? map(filter(cases, c -> c[1] == abs(c[2])), name) : null"
      reply: Treating $x$ and $y$ alike does no harm. The mirror-image equations are added, so look for what cancels in a sum.
  hint: In the equation that adds the terms in $x^2 y$ and $x y^2$, what is $b_{11}$ multiplied by?
  explanation: >-
    The unknown $b_{11}$ is multiplied by the coefficient of $x$ plus that of $y$. Where those are equal and opposite it
    drops out of its own equation, however tame the function is.

- id: rescue-the-exponential
  kind: build
  title: Rescue the exponential
  from: singular
  draw:
    x: pick([0.6, 0.7, 0.8, 0.9])
    y: pick([0.2, 0.3, 0.4, 0.5])
  inputs: {at: "x={{x}}, y={{y}}"}
  edit: [function, at]
  let:
    a: result.series[1][0]
    b: result.series[0][1]
    factorials: "[1, 1, 2, 6, 24]"
    exponential: >-
      all(range(0, 4), i -> all(range(0, 4 - i), j ->
      abs(result.series[i][j] * factorials[i] * factorials[j] - pow(a, i) * pow(b, j)) <= 1e-9 * abs(pow(a, i) * pow(b, j))))
    parts: "[a * read('at')[0], b * read('at')[1]]"
  prompt: >-
    You want an approximant of order 2 for $e^{x-y}$, to use at $x = {{x}}$, $y = {{y}}$. But the equations are singular. Measure
    the variables in other units, and rewrite the function and the point to suit, so that the method gives the value you want.
  checks:
    - test: exponential && a != 0 && b != 0
      otherwise: This is another function. A change of units multiplies a variable by a constant, and changes nothing else.
      catches: {function: "exp({{x - y}})+x*y"}
    - test: result.outcome == 'solved'
      otherwise: >-
        The equations are still singular. The coefficients of $x$ and $y$ are {{a}} and {{b}}, and the method adds
        them. They must not cancel.
    - test: abs(parts[0] - x) < 0.002 && abs(parts[1] + y) < 0.002
      otherwise: >-
        Now there is an approximant. But at your point the two parts of the exponent are {{digits(parts[0], 3)}} and
        {{digits(parts[1], 3)}}, where you want {{x}} and {{-y}}. Give the point in your new units too.
      catches: {function: exp(x-2*y)}
  model: {function: exp(x-2*y), at: "x={{x}}, y={{y / 2}}"}
  explanation: >-
    With $y$ in units twice as large, the function is [$e^{x-2y}$](run:rescaled), and the point has half the $y$. Nothing about the
    problem has changed, so the failure lay in the method: the sum of two mirror images depends on the units.
