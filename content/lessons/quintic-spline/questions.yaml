- id: slopes-that-disagree
  kind: bet
  title: Slopes that disagree
  from: ripples
  plays: figure=spline
  let:
    heights: "run({'at': map(range(0, 40), i -> i / 10)}).values"
    swings: map(range(0, 3), piece -> max(map(range(10 * piece, 10 * piece + 10), i -> abs(heights[i] - i / 10))))
  prompt: >-
    Five points lie one unit apart on the line $y = x$, but the slope at each is given as −2. The spline must obey them all, with no jump in
    its first three derivatives. What does it look like?
  choices:
    - text: The line, with a tiny wiggle at each point
      when: max(swings) < 0.1
      reply: A tiny wiggle needs a sudden bend. One polynomial of degree five covers each whole interval, and it cannot bend sharply and then run straight.
    - text: Large ripples, all much alike
      when: min(swings) >= 0.1 && max(swings) < 1.5 * min(swings)
      reply: Every interval is set the same task, and solves it in much the same way.
    - text: Calm in the middle, and wild at the ends
      when: max(swings) >= 0.1 && max(swings) >= 1.5 * min(swings)
      reply: That is the vice of one polynomial through all the points. A spline keeps each piece to a low degree, so the ends are no worse than the middle.
  explanation: >-
    The curve strays about {{digits(max(swings), 1)}} from the line in every interval, and its joins are as smooth as promised.
    [With every slope set to 1](run:straight), it is the line itself.

- id: how-far-a-kick
  kind: bet
  title: How far does a kick travel?
  from: kicked
  plays: figure=second
  let:
    m: result.secondDerivatives
  prompt: >-
    A spline passes through five points at height 0, one unit apart, and is level at each. Its second derivative at the start is
    changed from 0 to 20. What does the second derivative become at the next point?
  choices:
    - text: It stays at 0
      when: abs(m[1]) < 0.01
      reply: Then the first piece would be bent and the second flat, and the third derivative would jump where they meet.
    - text: About 3
      when: m[1] >= 0.01 && m[1] < 7
      reply: The equation there is $-20 + 6M_1 - M_2 = 0$, so it is a little over a sixth of the kick.
    - text: About 15
      when: m[1] >= 7 && m[1] < 18
      reply: That would share the change evenly along the curve. But each equation makes an $M$ only a sixth of the sum of its neighbours.
    - text: 20 as well
      when: m[1] >= 18
      reply: The second derivative must not jump at a join, but it is free to change along a piece.
  explanation: >-
    The inner values are {{listed(map(slice(m, 1, 4), v -> digits(v, 3)))}}. The kick reaches every piece, but falls by a factor of
    about 6 at each point.

- id: ease-a-move
  kind: problem
  title: Ease a move
  from: one-piece
  draw:
    far: pick([20, 40, 50, 80, 100, 200])
    time: pick([5, 10, 20])
    share: pick([0.2, 0.3, 0.4, 0.7, 0.8])
  inputs: {points: "{{[[0, 0, 0], [time, far, 0]]}}", at: "{{share * time}}"}
  prompt: >-
    A machine moves {{far}} mm in {{time}} s along one quintic piece. It starts and ends at rest, with no
    acceleration. How far has it gone after {{share * time}} s?
  answer: {number: "result.values[0]", within: far / 500, unit: mm}
  mistakes:
    - gives: far * share
      reply: That is a steady speed, which would need a jolt at each end.
    - gives: far * share * share * (3 - 2 * share)
      reply: That is the cubic which starts and ends at rest. Its acceleration is not zero at the ends.
    - gives: result.values[0] / far
      reply: That is the fraction of the way. Turn it into millimetres.
  hint: The piece $10x^3 - 15x^4 + 6x^5$ goes from 0 to 1 in unit time. Stretch it, in time and in distance.
  explanation: >-
    It has used {{share}} of its time. There $10x^3 - 15x^4 + 6x^5$ is {{digits(result.values[0] / far, 4)}}, and that much of
    {{far}} mm is {{digits(result.values[0], 4)}} mm.
  plays: figure=spline

- id: close-one-join
  kind: problem
  title: Close the join
  from: hill
  draw:
    y: map(range(0, 2), i -> whole(0, 3))
    d: map(range(0, 2), i -> whole(-2, 2))
    ends: "[2 * whole(-4, 4), 2 * whole(-4, 4)]"
  inputs:
    points: "{{map(range(0, 2), i -> [i, y[i], d[i]])}}"
    second-start: "{{ends[0]}}"
    second-end: "{{ends[1]}}"
  let:
    bend: y[0] - 2 * y[1] + y[2]
    turn: d[2] - d[0]
  prompt: >-
    A spline has these three points, and its second derivative is {{ends[0]}} at the start and {{ends[1]}} at the end.


    {{table(['$x$', '$y$', 'Slope'], map(range(0, 2), i -> [i, y[i], d[i]]))}}


    What second derivative at $x = 1$ leaves no jump in the third derivative there?
  stage: figure=spline&step=1
  caption: The points and their slopes, with a first try that sets the second derivative at the join to zero.
  answer: {number: "result.secondDerivatives[1]", within: 0.05}
  mistakes:
    - gives: (20 * bend - 8 * turn) / 6
      reply: That would be right if the second derivatives at the ends were 0. They are the neighbours in this equation.
    - gives: (20 * bend - 8 * turn - sum(ends)) / 6
      reply: The two neighbours have minus signs on the left, so they are added when you move them to the right.
    - gives: (20 * bend + 8 * turn + sum(ends)) / 6
      reply: Check the sign of the slopes’ part. It is the slope after, less the slope before, and that is taken away.
  hint: Use the lesson’s equation for points one unit apart. With the two ends known, it has only one unknown.
  explanation: >-
    The heights give 20 × ({{bend}}), the slopes give −8 × ({{turn}}), and the ends add {{sum(ends)}}. So $6M = {{20 * bend - 8 * turn + sum(ends)}}$.
    The slope at the join itself plays no part, since it changes the third derivative equally on both sides.
  plays: step=2&figure=third

- id: which-come-back
  kind: problem
  title: Which curves come back exactly?
  from: hill
  # Each curve is its name, and then its terms as pairs of a coefficient and a power.
  draw:
    curves: >-
      sample([['3x + 1', [[3, 1], [1, 0]]], ['x²', [[1, 2]]], ['x³', [[1, 3]]], ['x³ − 6x²', [[1, 3], [-6, 2]]],
      ['x⁴ − 4x³', [[1, 4], [-4, 3]]], ['3x⁵ − 10x⁴', [[3, 5], [-10, 4]]], ['3x⁵ − 40x³', [[3, 5], [-40, 3]]],
      ['x⁵', [[1, 5]]], ['x⁶ − 10x⁴', [[1, 6], [-10, 4]]]], 5)
  inputs: {points: "{{points(exact[0])}}"}
  let:
    derive: terms -> map(filter(terms, t -> t[1] > 0), t -> [t[0] * t[1], t[1] - 1])
    value: (terms, x) -> sum(map(terms, t -> t[0] * pow(x, t[1])))
    points: c -> map(range(0, 2), x -> [x, value(c[1], x), value(derive(c[1]), x)])
    exact: >-
      filter(curves, c -> all([0.3, 1.6], x ->
      abs(run('quintic-spline', 'hill', {'points': points(c), 'at': x}).values[0] - value(c[1], x)) < 1e-9))
    straightEnds: filter(curves, c -> all([0, 2], x -> value(derive(derive(c[1])), x) == 0))
    names: list -> map(list, c -> c[0])
  require:
    - size(exact) > 0
  prompt: >-
    A curve’s true values and slopes are taken at $x = 0$, 1 and 2, and a spline is put through them. Its second derivatives at both ends
    are left at 0. Which of these curves does it reproduce exactly?
  answer: {set: names(exact), options: names(curves)}
  mistakes:
    - gives: names(filter(curves, c -> c[1][0][1] <= 5))
      reply: A low enough degree is not all that is needed. The spline has also been told something about how the curve bends at its ends.
    - gives: "size(straightEnds) > size(exact) ? names(straightEnds) : null"
      reply: All of those have the right second derivatives at the ends. But can quintic pieces make every one of them?
  hint: The spline is the only curve of quintic pieces that meets all its conditions. Work out each curve’s second derivative at 0 and at 2.
  explanation: >-
    A curve comes back if its degree is at most five, and its second derivative really is 0 at both ends. Zero is a popular choice
    for the ends, but it is a claim about the curve, and often a false one.
  plays: figure=fourth

- id: stop-the-kick
  kind: build
  title: Stop the kick
  from: kicked
  draw:
    kick: pick([-20, -16, -12, -8, 8, 12, 16, 20])
  inputs: {second-start: "{{kick}}"}
  edit: [points]
  let:
    knots: read('points')
    left: result.secondDerivatives[1]
  prompt: >-
    The second derivative at the start is {{kick}}, and that disturbs every piece of this level spline. Change only the height or the slope of the
    first point, so that the curve is flat from $x = 1$ onwards. Its second derivative there must be within 0.1 of zero.
  checks:
    - test: >-
        size(knots) == 5 && abs(knots[0].x) < 0.01
        && all(range(1, 4), i -> knots[i].x == i && knots[i].y == 0 && knots[i].slope == 0)
      otherwise: Keep the first point at $x = 0$, and leave the other four as they were, level and at height 0.
      catches: {points: "-1000 0 0\n1 0 0\n2 0 0\n3 0 0\n4 0 0"}
    - test: abs(left) <= 0.1
      otherwise: >-
        The second derivative at $x = 1$ is {{digits(left, 3)}}, so the kick still gets through. Write down the equation for that
        join, with its own $M$ and the next set to 0. What is left for the first point to cancel?
  model: {points: "{{flat([[[0, 0, -kick / 8]], map(range(1, 4), i -> [i, 0, 0])])}}"}
  plays: figure=spline
  explanation: >-
    With the later values of $M$ at 0, the equation at the first join is $-M_0 = 20y_0 + 8d_0$. A slope of {{-kick / 8}} meets it, and so does
    a height of {{-kick / 20}}. The first piece then arrives with no third derivative, and the others have nothing to match.
