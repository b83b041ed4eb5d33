- id: learn-the-hollow
  kind: bet
  title: How long to learn a hollow?
  from: quadratic
  plays: step=3
  let:
    learnt: size(filter(result.history, at -> abs(at.point[0] - 1) + abs(at.point[1] - 2) > 1e-9))
  prompt: >-
    A hollow in two variables is an exact quadratic, so its contours are ellipses. In each iteration the method walks
    along one straight line, and then corrects its guess at the shape. How many iterations take it exactly to the bottom?
  choices:
    - text: One
      when: learnt == 1
      reply: Its first guess is a round bowl, so it sets off straight downhill. In this hollow that line misses the bottom.
    - text: Two
      when: learnt == 2
      reply: Each iteration measures the hollow in one direction, and there are two to measure.
    - text: About ten
      when: learnt > 2 && learnt < size(result.history)
      reply: A method that always went straight downhill would zigzag. This one keeps what each line has taught it.
    - text: It only ever gets closer
      when: learnt == size(result.history)
      reply: That is so on most ground. But a quadratic bends in the same way everywhere, so a few measurements fix it for good.
  explanation: >-
    The second line points at the bottom, and after it the ellipse has the shape of the contours. Drag the start, and see
    whether it ever needs a third.

- id: on-a-saddle
  kind: bet
  title: No bottom to find
  from: saddle
  prompt: >-
    The function $x^2 - y^2$ is a saddle, and has no minimum. The variable metric method starts at (1, 0). How does its
    run end?
  choices:
    - text: It falls without bound
      when: result.outcome == 'unbounded'
      reply: There is a way down for ever, but the method has to find it. What is the slope in $y$ when $y$ is 0?
    - text: It wanders until its budget is gone
      when: result.outcome == 'limit'
      reply: Every iteration must go downhill, so it cannot wander. Here its first line leads to level ground.
    - text: Its stopping test passes
      when: result.outcome == 'converged'
      reply: It reaches the origin, where the ground is level, and level ground is all that it looks for.
  explanation: >-
    The slope in $y$ is zero all the way, so the method never looks in that direction. Only our own check of the ground
    shows the saddle. [Start a little to one side](run:off-saddle), and it does fall without bound.

- id: first-line
  kind: problem
  title: The first line
  from: quadratic
  draw:
    steep: whole(2, 5)
    across: whole(2, 9)
    up: whole(1, 3)
  inputs: {function: "x^2+{{steep}}*y^2", start: "x={{across}}, y={{up}}"}
  let:
    lands: result.history[1].point
    multiple: (across * across + pow(steep * up, 2)) / (2 * (across * across + steep * pow(steep * up, 2)))
  require:
    - abs(across * (1 - 2 * multiple) - lands[0]) < 0.001
  prompt: >-
    The method starts on $x^2 + {{steep}}y^2$ at ({{across}}, {{up}}), with the identity for its metric. Its first search
    finds the lowest point along its line. What is $x$ there?
  stage: figure=map&step=1
  caption: The contours of the hollow, and the start. The two axes have different scales.
  answer: {number: "lands[0]", within: 0.02}
  mistakes:
    - gives: 0
      reply: That is the bottom of the hollow. The method knows nothing of the curvature yet, and straight downhill does not point there.
    - gives: -across
      reply: That is one whole move of $-Hg$. The method takes only its direction from that, and searches along the line.
    - gives: across * (1 - 1 / steep)
      reply: That is where the line crosses $y = 0$. The ground is still falling there, since $x$ is still shrinking.
  hint: Find the gradient $g$ at the start. Put the point “start minus $t$ times $g$” into the function, and choose $t$ to make it least.
  explanation: >-
    The gradient is ({{2 * across}}, {{2 * steep * up}}), and the lowest point is {{digits(multiple, 3)}} times that back from
    the start, at ({{digits(lands[0], 3)}}, {{digits(lands[1], 3)}}). The line has crossed the floor of the valley, $y = 0$, and missed the bottom.
  plays: step=1.2

- id: one-correction
  kind: problem
  title: Correct the metric
  from: quadratic
  draw:
    move: "[pick([-2, -1, 1, 2]), pick([-2, -1, 1, 2])]"
    bends: sample([2, 4, 6, 8], 2)
  inputs:
    function: "{{bends[0] / 2}}*x^2+{{bends[1] / 2}}*y^2-({{move[0] * scale}})*x-({{move[1] * scale}})*y"
    start: x=0, y=0
  let:
    change: "[bends[0] * move[0], bends[1] * move[1]]"
    dy: move[0] * change[0] + move[1] * change[1]
    yy: change[0] * change[0] + change[1] * change[1]
    scale: dy / (move[0] * move[0] + move[1] * move[1])
    written: move[0] * move[0] / dy
    forgotten: change[0] * change[0] / yy
  require:
    - all([0, 1], i -> abs(result.history[1].point[i] - move[i]) < 0.000001)
  prompt: >-
    The metric $H$ is the identity. The first iteration makes the move $d = ({{move}})$, and the gradient changes by
    $y = ({{change}})$. What is the top left entry of $H$ after the correction?
  answer: {number: "result.history[1].metric[0][0]", within: 0.005}
  mistakes:
    - gives: 1 + written
      reply: You have written in what was measured, but have not taken out what the metric believed before. Then $Hy$ would be $y + d$.
    - gives: written
      reply: That is only what has just been measured. The rest of the old metric is kept, for the direction that it has not tried.
    - gives: move[0] / change[0]
      reply: That is the rule for one variable. With two, one move cannot show which of them changed the slope, so the whole formula is needed.
  hint: While $H$ is the identity, $Hy$ is $y$. The top left entry of $d\,d^{\mathsf T}$ is the square of the first entry of $d$.
  explanation: >-
    Start from 1, add {{move[0] * move[0]}}/{{dy}} for what was measured, and take off {{change[0] * change[0]}}/{{yy}} for what was believed.
    That makes {{digits(result.history[1].metric[0][0], 3)}}, and the new metric turns $y$ into $d$.
  plays: step=2

- id: last-metric
  kind: problem
  title: What it has learnt
  from: quadratic
  draw:
    a: whole(2, 4)
    b: whole(2, 5)
    c: whole(2, 4)
  inputs: {function: "{{a}}*x^2+{{b}}*x*y+{{c}}*y^2-4*x-9*y"}
  let:
    determinant: 4 * a * c - b * b
    entry: result.history[2].metric[0][0]
  require:
    - determinant > 0 && size(result.history) > 2
    - abs(entry * determinant / (2 * c) - 1) < 0.001
  prompt: >-
    The method has made two iterations on ${{a}}x^2 + {{b}}xy + {{c}}y^2 - 4x - 9y$, with exact line searches. Without
    following them, find the top left entry of its metric.
  answer: {number: entry, percent: 2}
  mistakes:
    - gives: 2 * a
      reply: That is a second derivative, the change of slope for each unit of distance. The metric goes the other way, from slopes to distances.
    - gives: 1 / (2 * a)
      reply: That inverts one entry by itself. The term in $xy$ links the variables, so invert the whole matrix.
    - gives: "a == c ? null : 2 * a / determinant"
      reply: That is the bottom right entry. Inverting a two-by-two matrix swaps the entries on its diagonal.
  hint: On a quadratic in two variables, two iterations leave the inverse of the matrix of second derivatives. The second derivative of $x^2$ is 2.
  explanation: >-
    The second derivatives have the rows ({{2 * a}}, {{b}}) and ({{b}}, {{2 * c}}), with a determinant of {{determinant}}.
    The inverse begins with {{2 * c}}/{{determinant}}. The method found that from slopes alone.
  plays: figure=metric

- id: one-iteration
  kind: build
  title: Home in one iteration
  from: quadratic
  draw:
    lean: whole(2, 3)
    steep: whole(3, 6)
    bottom: "[whole(1, 4), whole(1, 4)]"
  inputs:
    function: "(x+{{lean}}*y-{{along}})^2+{{steep}}*({{lean}}*x-y{{across < 0 ? '+' : '-'}}{{abs(across)}})^2"
    start: "x={{bottom[0] + 3}}, y={{bottom[1] + 3}}"
  edit: [start]
  let:
    along: bottom[0] + lean * bottom[1]
    across: lean * bottom[0] - bottom[1]
    away: p -> sqrt(pow(p[0] - bottom[0], 2) + pow(p[1] - bottom[1], 2))
    miss: away(result.history[1].point)
  require:
    - across != 0
  prompt: >-
    The hollow $(x + {{lean}}y - {{along}})^2 + {{steep}}({{lean}}x - y {{signed(-across)}})^2$ has its bottom at
    ({{bottom}}). From most places the method needs two iterations. Find a start, at least 2 away from the bottom, from
    which the first iteration ends within 0.05 of it. You can drag the start on the map.
  checks:
    - test: result.variables == ['x', 'y'] && away(result.history[0].point) >= 2
      otherwise: Give $x$ and then $y$, at least 2 away from ({{bottom}}). Any start that is close enough ends close.
      catches: {start: "x={{bottom[0] + 0.01}}, y={{bottom[1]}}"}
    - test: miss <= 0.05
      otherwise: >-
        The first iteration ends {{digits(miss, 2)}} from the bottom. It goes straight downhill, at right angles to the
        contour. Where on an ellipse does that direction point at the centre?
  model: {start: "x={{bottom[0] + lean}}, y={{bottom[1] - 1}}"}
  plays: step=2
  explanation: >-
    Straight downhill points at the centre only on the two axes of the ellipses. Here those are the lines on which one
    bracket is zero. In [a round bowl](run:round#step=2) every line through the centre is an axis, and the metric’s
    whole job is to make each hollow behave like that one.
