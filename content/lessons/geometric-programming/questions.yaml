- id: dearer-deliveries
  kind: bet
  title: Dearer deliveries
  from: dearer
  plays: figure=weights
  let:
    before: run('geometric-programming', 'test-1', {:})
    change: result.weights[1] - before.weights[1]
  prompt: >-
    A shop that orders in batches of $Q$ pays $1.5Q$ a year for storage and $15000/Q$ for deliveries. The price of a
    delivery goes up fourfold, and the shop changes to its new best batch. What happens to the share of the total that goes on deliveries?
  choices:
    - text: It grows
      when: change > 0.001
      reply: It would if the shop kept its old batch. But larger batches mean fewer deliveries and more storage.
    - text: It stays the same
      when: abs(change) <= 0.001
      reply: The batch doubles, and so both costs double.
    - text: It shrinks
      when: change < -0.001
      reply: There are only half as many deliveries, but each costs four times as much. That doubles their cost, and storage doubles too.
  explanation: >-
    The total goes from {{before.minimum}} to {{result.minimum}}, and deliveries are half of it,
    [as they were before](run:test-1#figure=weights). A term’s share of the least total is called its *weight*.

- id: eightfold
  kind: bet
  title: One price, eight times over
  from: eightfold
  plays: figure=weights
  let:
    factor: result.minimum / run('geometric-programming', 'test-3', {:}).minimum
  prompt: >-
    A cost has three terms in two variables, and at the best design each term is a third of the total. The coefficient of one term is
    multiplied by 8, and the best design is found again. By what is the least cost multiplied?
  choices:
    - text: By 2
      when: abs(factor - 2) < 0.01
      reply: The coefficient enters the minimum raised to its weight, and the cube root of 8 is 2.
    - text: By 8/3
      when: abs(factor - 8 / 3) < 0.01
      reply: The weight of a third does come in, but as a power of the 8, and not as a multiplier.
    - text: By 10/3
      when: abs(factor - 10 / 3) < 0.01
      reply: That is what the old design would now cost. A new design can use less of what has become dear.
    - text: By 8
      when: abs(factor - 8) < 0.01
      reply: The term keeps its share, but it does not grow eightfold, since the design changes to use less of it.
  explanation: >-
    The minimum goes from 3,000,000 to {{round(result.minimum, 0)}}, and each term is still a third of it. So a weight also tells you
    how sensitive the least cost is to that price.

- id: pulled-both-ways
  kind: bet
  title: Pulled both ways
  from: no-minimum
  plays: figure=balance
  prompt: >-
    In $x/y^2 + y/x^2 + 1/(xy)$, make either variable very large or very small while the other stays fixed, and the sum
    grows without limit. Does it have a minimum, for positive $x$ and $y$?
  choices:
    - text: Yes, at one point
      when: result.code == 1
      reply: The ground rises at both ends of each axis, but there are other directions. Try $x = y = 10$, and then $x = y = 100$.
    - text: Yes, all along a curve
      when: result.code == 3
      reply: That can happen when the variables only appear together. Here try $x = y = 10$, and then $x = y = 100$.
    - text: "No"
      when: result.code == 5
      reply: Raise both variables together, and all three terms fade towards zero.
  explanation: >-
    The weights come out as {{listed(map(result.weights, w -> round(w, 3)))}}, which is code 5. The three points of the
    exponents all lie to one side of the origin, so no positive masses can balance on it.

- id: share-of-two
  kind: problem
  title: Split the cost
  from: can
  draw:
    powers: sample(range(2, 6), 2)
    prices: sample([2, 3, 5, 8, 12, 20, 45], 2)
  inputs: {function: "{{prices[0]}}*x^{{powers[0]}} + {{prices[1]}}/x^{{powers[1]}}"}
  prompt: A cost is ${{prices[0]}}x^{{{powers[0]}}} + {{prices[1]}}/x^{{{powers[1]}}}$. At the best $x$, what fraction of the total is the first term?
  answer: {number: "result.weights[0]", within: 0.005}
  mistakes:
    - gives: 0.5
      reply: The split is even only when the exponents are equal and opposite. These must be weighted to make $x$ cancel.
    - gives: result.weights[1]
      reply: That gives the larger weight to the larger power. As on a see-saw, the point that is further out needs less weight.
    - gives: prices[0] / sum(prices)
      reply: That is the split at $x = 1$. At the best $x$, the coefficients play no part in it.
  hint: Find two weights that add to 1, such that each exponent times its weight adds up to 0.
  explanation: >-
    To cancel $x$ we need ${{powers[0]}}w_1 = {{powers[1]}}w_2$, so the first weight is {{powers[1]}}/{{sum(powers)}}. In the same way,
    [the can with the least metal](run:can#figure=weights) has a third of it in the ends, whatever its size.
  plays: figure=weights

- id: rebuild-the-design
  kind: problem
  title: From the total to the design
  from: test-3
  draw:
    powers: "[whole(2, 4), whole(2, 3)]"
    best: "[whole(2, 4), whole(2, 3)]"
    unit: 12 * whole(1, 3)
  inputs: {function: "{{prices[0]}}*x + {{prices[1]}}*y + {{prices[2]}}/(x^{{powers[0]}}*y^{{powers[1]}})"}
  let:
    prices: "[unit * powers[0] / best[0], unit * powers[1] / best[1], unit * pow(best[0], powers[0]) * pow(best[1], powers[1])]"
  prompt: >-
    The least value of ${{prices[0]}}x + {{prices[1]}}y + {{prices[2]}}/(x^{{{powers[0]}}} y^{{{powers[1]}}})$ is
    {{round(result.minimum, 3)}}. Find the weights, and use them to say what $x$ is at the minimum.
  answer: {number: "result.point[0]", within: 0.02}
  mistakes:
    - gives: result.minimum / 3 / prices[0]
      reply: That gives each term a third of the total. The weights must make both variables cancel, and here they are not equal.
    - gives: result.minimum * result.weights[0]
      reply: That is the whole of the first term. It is a coefficient times $x$.
    - gives: result.minimum * result.weights[2] / prices[0]
      reply: That gives the first term the weight of the third. Write down the equation that makes $x$ cancel.
  hint: Each variable gives one equation between two of the weights, and all three add to 1. The first term is its weight’s share of the minimum.
  explanation: >-
    Cancelling $x$ needs $w_1 = {{powers[0]}}w_3$, and cancelling $y$ needs $w_2 = {{powers[1]}}w_3$. So the first term is
    {{powers[0]}}/{{sum(powers) + 1}} of the total, which is {{unit * powers[0]}}, and $x$ is {{round(result.point[0], 3)}}.
  plays: figure=weights

- id: which-have-a-minimum
  kind: problem
  title: Which have a minimum?
  from: test-3
  draw:
    p: whole(2, 3)
    q: whole(2, 3)
    thirds: sample([[-1, -1], [-2, -1], [-1, -2], [-3, 1], [1, -3], [-4, 1], [1, -4], [-1, 1], [1, -1], [-1, 2], [2, -1], [1, 1]], 5)
  inputs: {function: "{{formula(bounded[0])}}"}
  let:
    formula: e -> 'x^' + p + '/y + y^' + q + '/x + x^(' + e[0] + ')*y^(' + e[1] + ')'
    raised: "['⁻⁴', '⁻³', '⁻²', '⁻¹', '', '', '²']"
    name: e -> 'x' + raised[e[0] + 4] + ' y' + raised[e[1] + 4]
    bounded: "filter(thirds, e -> run('geometric-programming', 'test-3', {'function': formula(e)}).code == 1)"
    negative: filter(thirds, e -> max(e) < 0)
  require:
    - all(thirds, e -> e[0] + p * e[1] != 0 && q * e[0] + e[1] != 0)
    - size(bounded) > 0
  prompt: >-
    The sum $x^{{{p}}}/y + y^{{{q}}}/x$ has no minimum, since it fades away as both variables shrink. One more term is to be
    added. Which of these would give it a minimum? A sketch of the exponents will help.
  answer: {set: "map(bounded, name)", options: "map(thirds, name)"}
  mistakes:
    - gives: "size(negative) > 0 && size(negative) < size(bounded) ? map(negative, name) : null"
      reply: Those do work. But the new term need not have both exponents negative, so long as the three points surround the origin.
    - gives: map(filter(thirds, e -> min(e) < 0), name)
      reply: A negative exponent is not enough. The three points must surround the origin, or there is a direction in which no term grows.
  hint: Mark the points ({{p}}, −1) and (−1, {{q}}). Draw a line from each through the origin, and on beyond it. Where must the third point lie?
  explanation: >-
    All three weights are positive just when the origin is inside the triangle of the exponents. So the third point must
    lie strictly between the directions of ({{-p}}, 1) and (1, {{-q}}), on the far side of the origin from the other two.
  plays: figure=balance

- id: design-a-term
  kind: build
  title: Design the third term
  from: test-3
  draw:
    p: pick([3, 5, 7])
    q: pick([3, 5, 7])
    k: whole(2, 5)
  inputs: {function: "x^{{p}}*y + x*y^{{q}}"}
  edit: [function]
  let:
    points: map(result.exponents, e -> [e[indexOf(result.variables, 'x')], e[indexOf(result.variables, 'y')]])
    given: "[indexOf(points, [p, 1]), indexOf(points, [1, q])]"
    shares: map([given[0], given[1], 3 - sum(given)], i -> result.weights[i])
  prompt: >-
    Add one term to $x^{{{p}}}y + xy^{{{q}}}$, so that the sum has a minimum of {{4 * k}}. At that minimum your term must be half
    of the total, and each of the others a quarter.
  checks:
    - test: sorted(result.variables) == ['x', 'y'] && all(given, i -> i >= 0 && result.coefficients[i] == 1)
      otherwise: Keep the two given terms as they are, and use no variables but $x$ and $y$.
      catches: {function: "{{k}}*x + {{k}}*y + {{2 * k}}/(x*y)^0.5"}
    - test: size(points) == 3
      otherwise: >-
        There {{size(points) == 2 ? 'are only two terms' : 'are too many terms'}}. Two variables need three, so add just one, such as `5/(x*y^2)`.
    - test: result.code == 1
      otherwise: >-
        This gives code {{result.code}}. Your term needs a positive coefficient, and exponents that put the origin inside
        the triangle of the three points.
      catches: {function: "x^{{p}}*y + x*y^{{q}} + 1/x"}
    - test: abs(shares[0] - 0.25) < 0.001 && abs(shares[1] - 0.25) < 0.001
      otherwise: >-
        There is a minimum now. The given terms have weights of {{digits(shares[0], 3)}} and {{digits(shares[1], 3)}}, and
        yours has {{digits(shares[2], 3)}}. No coefficient can change those. Where must a mass of a half sit, to balance two quarters?
      catches: {function: "x^{{p}}*y + x*y^{{q}} + 1/(x*y)"}
    - test: abs(result.minimum / (4 * k) - 1) < 0.001
      otherwise: >-
        The weights are right, and the minimum is {{digits(result.minimum, 4)}}. Now set your coefficient. It enters the
        minimum raised to its weight.
      catches: {function: "x^{{p}}*y + x*y^{{q}} + 1/(x^{{(p + 1) / 2}}*y^{{(q + 1) / 2}})"}
  model: {function: "x^{{p}}*y + x*y^{{q}} + {{2 * k * k}}/(x^{{(p + 1) / 2}}*y^{{(q + 1) / 2}})"}
  plays: figure=balance
  explanation: >-
    The exponents set the shares. Yours must be opposite the midpoint of the other two, at ({{-(p + 1) / 2}}, {{-(q + 1) / 2}}).
    The coefficient $C$ then sets the size: the minimum is $4^{1/4}\,4^{1/4}\,(2C)^{1/2}$, so $C$ is {{2 * k * k}}.
