- id: closer-to-zero
  kind: bet
  title: A box closer to zero
  from: second-example
  plays: figure=result
  prompt: >-
    Simple division puts ranges into the schoolbook formula for $1/z$. For a box far from zero, its answer has three times the area that
    is needed. Now let the real part run from 1 to 2, and the imaginary part from −2 to 3, which is still clear of zero. What does it give?
  choices:
    - text: About three times the area again
      when: "!result.simpleFails && result.simpleArea >= result.area && result.simpleArea < 10 * result.area"
      reply: The waste is not a fixed share. It grows as the box gets wide beside its distance from zero.
    - text: No answer at all
      when: result.simpleFails
      reply: B does not hold zero, but the range that is worked out for the denominator does.
    - text: Over ten times the area
      when: "!result.simpleFails && result.simpleArea >= 10 * result.area"
      reply: The waste does grow, but it is worse than that. The range of the denominator reaches down past zero.
    - text: A box that misses some true answers
      when: "!result.simpleFails && result.simpleArea < result.area"
      reply: Arithmetic on ranges errs only on the safe side. Here it is so cautious that it cannot rule out dividing by zero.
  explanation: >-
    Every point of B is at least 1 from zero, so every true reciprocal is within 1 of it. A small box holds them all, and this lesson’s
    algorithm finds it. The formula has failed, and not the problem.

- id: take-it-from-itself
  kind: bet
  title: Subtract equal ranges
  from: self-difference
  plays: figure=result
  let:
    ends: map(result.re, end -> round(end, 6))
  prompt: A and B are both the interval $[1, 2]$. What does interval arithmetic give for A − B?
  choices:
    - text: Exactly 0
      when: ends == [0, 0]
      reply: That subtracts lower end from lower end, and upper from upper. But A might be 1 while B is 2.
    - text: From 0 to 1
      when: ends == [0, 1]
      reply: That allows for A being the larger, but B may be the larger too.
    - text: From −1 to 1
      when: ends == [-1, 1]
      reply: The least is A’s lower end less B’s upper end, and the greatest is the other way round.
  explanation: >-
    A and B are two unknown numbers that happen to have the same range. If you meant the same number twice, the arithmetic has no way to know.

- id: walk-the-edges
  kind: drill
  title: Find the four sides yourself
  from: one-over-a-box
  draw:
    near: whole(1, 3)
    clear: "pick([true, true, false]) ? [near, near + whole(1, 3)] : [-near - whole(1, 3), -near]"
    astride: "[-whole(1, 4), whole(1, 4)]"
    parts: shuffled([clear, astride])
  inputs: {b: "[{{parts[0][0]}},{{parts[0][1]}}] + [{{parts[1][0]}},{{parts[1][1]}}]i"}
  prompt: >-
    B holds every $z = x + yi$ with $x$ from {{parts[0][0]}} to {{parts[0][1]}} and $y$ from {{parts[1][0]}} to {{parts[1][1]}}. The
    algorithm tries its corners, and the places where an edge crosses an axis or a diagonal.
  caption: The rings are the points of B’s edge that are tried. The cross is zero, and the dots are some of the reciprocals.
  explanation: >-
    The box for 1/B has real parts from {{fixed(result.re[0], 3)}} to {{fixed(result.re[1], 3)}}, and imaginary parts from
    {{fixed(result.im[0], 3)}} to {{fixed(result.im[1], 3)}}. The corners alone would have missed at least two of its sides.
  plays: figure=reciprocal

- id: the-false-square
  kind: problem
  title: Divide the simple way
  from: one-over-a-box
  draw:
    left: whole(3, 6)
    right: left + whole(1, 3)
    down: whole(1, 3)
    up: whole(1, 4)
  inputs: {b: "[{{left}},{{right}}] + [-{{down}},{{up}}]i"}
  let:
    least: left * left - down * up
  require:
    - least > 0
  prompt: >-
    B is $[{{left}}, {{right}}] + [-{{down}}, {{up}}]i$. Simple division works out the real part of $1/B$ as $x/(x \times x + y \times y)$,
    with an interval for each letter. What is the upper end of its answer? You can give a fraction.
  stage: figure=operands&step=0
  caption: The box B, with a cross at zero.
  answer: {number: "result.simpleRe[1]", percent: 1}
  mistakes:
    - gives: result.re[1]
      reply: That is the true largest real part. Simple division does not know that the two appearances of $x$, or of $y$, are the same number.
    - gives: right / (left * left)
      reply: You know that a square cannot be negative, but the arithmetic does not. It multiplies $y$ by $y$ by trying all four pairs of ends.
    - gives: right / (left * left + down * down)
      reply: That squares the lower end of $y$. A product of intervals tries all four pairs of ends, and one pair has opposite signs.
  hint: Find the interval for each product, and add the two. The quotient is largest with the largest numerator and the least denominator.
  explanation: >-
    The product $y \times y$ starts at {{-down * up}}, so the denominator starts at {{least}}, and the upper end is {{right}}/{{least}}.
    The true largest is only 1/{{left}}.
  plays: figure=result

- id: find-the-extreme
  kind: problem
  title: Find the extreme
  from: one-over-a-box
  draw:
    low: whole(2, 6)
    high: low + whole(1, 3)
    left: whole(1, low - 1)
    right: low + whole(2, 6)
  inputs: {b: "[{{left}},{{right}}] + [{{low}},{{high}}]i"}
  prompt: >-
    B is $[{{left}}, {{right}}] + [{{low}}, {{high}}]i$. What is the largest real part that $1/z$ really has, for $z$ in B? You can give a fraction.
  stage: figure=operands&step=0
  caption: The box B, with a cross at zero.
  answer: {number: "result.re[1]", percent: 1}
  mistakes:
    - gives: max([left / (left * left + low * low), right / (right * right + low * low)])
      reply: That is the best of the corners. Along an edge the real part can rise and then fall again.
    - gives: result.simpleRe[1]
      reply: That is what simple division gives. It takes one $x$ for the numerator and another for the denominator, which no point does.
    - gives: 1 / left
      reply: That would be right if the left edge crossed the real axis. Here $y$ is never 0.
  hint: The real part is $x/(x^2 + y^2)$, so take $y$ as small as it can be. Where does the function turn along that edge?
  explanation: >-
    The lower edge crosses the diagonal at ${{low}} + {{low}}i$. The real part of the reciprocal there is {{low}}/{{2 * low * low}}, or
    1/{{2 * low}}, which is more than at any corner.
  plays: figure=reciprocal

- id: predict-the-waste
  kind: problem
  title: Predict the waste
  from: turned
  draw:
    turn: sample(range(1, 3), 2)
    wide: whole(1, 4)
    tall: whole(1, 4)
  inputs: {a: "{{turn[0]}} + {{turn[1]}}i", b: "[0,{{wide}}] + [0,{{tall}}]i"}
  let:
    truly: (turn[0] * turn[0] + turn[1] * turn[1]) * wide * tall
    area: round(result.area, 6)
  prompt: >-
    The box $[0, {{wide}}] + [0, {{tall}}]i$ is multiplied by the single number ${{turn[0]}} + {{turn[1] == 1 ? '' : turn[1]}}i$. What is the area of
    the upright box that holds the product?
  answer: {number: area}
  mistakes:
    - gives: truly
      reply: That is the area of the true products, which fill a tilted rectangle. The answer must be an upright box round that.
    - gives: abs((turn[0] * wide - turn[1] * tall) * (turn[1] * wide + turn[0] * tall))
      reply: That multiplies only two opposite corners. The box is turned, so the other two corners stick out sideways.
  hint: The product of $a + bi$ and $x + yi$ is $(ax - by) + (bx + ay)i$. Find the range of each part, and multiply the two widths.
  explanation: >-
    The real part runs from {{round(result.re[0], 6)}} to {{round(result.re[1], 6)}}, and the imaginary part from 0 to {{round(result.im[1], 6)}}. That is
    an area of {{area}}, of which the true products fill only {{truly}}.
  plays: figure=result

- id: break-simple-division
  kind: build
  title: Break simple division far from zero
  from: one-over-a-box
  draw:
    far: whole(4, 12)
    side: 2 * far + 2
  inputs: {b: "[{{far}},{{far + 4}}] + [2,6]i"}
  edit: [b]
  let:
    parts: "[read('b').re, read('b').im]"
    distance: sqrt(sum(map(parts, part -> pow(max([0, part.lo, -part.hi]), 2))))
    longest: max(map(parts, part -> part.hi - part.lo))
    least: sum(map(parts, part -> min([part.lo * part.lo, part.lo * part.hi, part.hi * part.hi])))
  prompt: >-
    Find a box B for which simple division gives no answer, although every point of it is at least {{far}} from zero. No side may be
    longer than {{side}}. Type it, or drag its corners.
  checks:
    - test: result.errorFlag != 1
      otherwise: Write each range with its lower end first.
      catches: {b: "[20,19] + [1,2]i"}
    - test: distance >= far
      otherwise: The nearest point of B is {{round(distance, 2)}} from zero, and must be at least {{far}} away.
      catches: {b: "[1,2] + [-2,3]i"}
    - test: result.simpleFails
      otherwise: >-
        Simple division still works, since its denominator $x \times x + y \times y$ starts at {{round(least, 2)}}. That must come down to 0.
        When does an interval times itself have a negative lower end?
    - test: longest <= side + 0.000001
      otherwise: >-
        Simple division fails, but one side is {{round(longest, 2)}} long. For a given length, where should a range lie to make the product of its ends
        as negative as it can be?
      catches: {b: "[{{far}},{{far + 1}}] + [-1,500]i"}
  model: {b: "[{{far}},{{far + 1}}] + [-{{far + 1}},{{far + 1}}]i"}
  explanation: >-
    Let one part lie evenly astride zero. With $y$ from {{-far - 1}} to {{far + 1}}, the false square starts at {{-(far + 1) * (far + 1)}}, which outweighs the
    true square of {{far}}. The same shape fails at any scale, so distance from zero is no protection.
  plays: figure=operands
