- id: first-jump
  kind: bet
  title: The first jump
  from: bowl
  plays: step=1
  let:
    share: result.shots[0].bottom[0] / result.minimum[0]
  prompt: >-
    A surface is an exact quadratic bowl. Six trial values are taken within half a unit of the start each way, and the
    lowest point is more than three units off. The method lays a bowl through the six, and jumps. How far does it get?
  choices:
    - text: A tenth of the way
      when: share < 0.3
      reply: The trials do not limit the jump. They only measure the slope and the bend, and the jump goes wherever those point.
    - text: About half way
      when: share >= 0.3 && share < 0.999
      reply: Caution would be wise on unknown ground. But a quadratic in two variables has six coefficients, and six values fix them all.
    - text: All the way
      when: share >= 0.999 && share <= 1.001
      reply: Six values fix a quadratic in two variables, so the pit is the surface itself.
    - text: Well past it
      when: share > 1.001
      reply: A slope alone would not say where to stop. The trials measure the bend as well, and on a quadratic that is the same everywhere.
  explanation: >-
    It lands exactly on (3, 2). Drag the start, and try to make it miss. Even in a narrow valley,
    [steps of a hundredth](run:short-steps#step=1) measure a true bowl as well as long ones do.

- id: at-the-fence
  kind: bet
  title: At the fence
  from: fenced
  plays: step=1
  prompt: >-
    A pit is a narrow valley whose floor runs along $x + y = 1$, with its bottom at (2, −1). But $y$ may not be negative.
    Where is the lowest point that is allowed?
  choices:
    - text: Near (1, 0)
      when: abs(result.minimum[0] - 1) < 0.5
      reply: That is where the floor of the valley meets the fence.
    - text: At (2, 0)
      when: abs(result.minimum[0] - 2) <= 0.5
      reply: That is the nearest allowed point, but it is high on the valley’s wall. An $x$ of 2 was best only while $y$ was −1.
    - text: Near (3, 0)
      when: abs(result.minimum[0] - 3) < 0.5
      reply: The other constant does have to move. But along this floor $x$ falls as $y$ rises.
  explanation: >-
    With $y$ held at 0, the best $x$ is {{digits(result.minimum[0], 3)}}. Setting the guilty constant to zero is not enough,
    because the other had adjusted itself to the negative value.

- id: flat-bottom
  kind: bet
  title: A flat bottom
  from: quartic
  plays: step=1
  let:
    x: result.shots[0].bottom[0]
  prompt: >-
    The surface $x^4 + y^4$ is smooth, with one minimum, at the origin. A shot with very short steps is fired from (3, 3).
    Where is the bottom of its pit?
  choices:
    - text: Beyond the origin
      when: x < -0.1
      reply: That happens where the ground bends less at the start than further down. Here it bends more.
    - text: At the origin
      when: abs(x) <= 0.1
      reply: That would need the bend to be the same all the way. Here it dies away towards the bottom.
    - text: At (2, 2)
      when: abs(x - 2) < 0.1
      reply: The pit expects the sharp bend at the start to go on, and so it turns up too soon.
    - text: Next to the start
      when: x > 2.5
      reply: Short steps do not make a short jump. They measure the slope and the bend at the start, and those decide it.
  explanation: >-
    The slope is $4x^3$ and the bend is $12x^2$, so with short steps each jump covers a third of the way. Such a minimum is
    not a bowl at any scale.

- id: count-the-trials
  kind: problem
  title: The price of a shot
  from: four
  draw:
    count: whole(3, 8)
    minutes: pick([2, 3, 4, 5, 10])
  inputs:
    function: "{{join(map(range(1, count), i -> 'k' + i + '^2'), '+')}}"
    start: "{{join(map(range(1, count), i -> 'k' + i + '=' + i), ', ')}}"
    shots: 1
  let:
    trials: size(result.shots[0].trials)
  prompt: >-
    A chemist is fitting {{count}} constants, and each value of $U$ takes {{minutes}} minutes. How many minutes do the
    trials of the first shot take? Count the centre, but not the test of the bottom.
  answer: {number: trials * minutes}
  mistakes:
    - gives: (1 + 2 * count) * minutes
      reply: Those are the centre and the trials along the axes. They cannot show that a valley lies on the slant.
    - gives: (1 + 2 * count + count * (count - 1)) * minutes
      reply: You have taken each pair of constants twice. One trial is enough to show how the two interact.
    - gives: pow(3, count) * minutes
      reply: That fills a whole grid. A quadratic has far fewer coefficients, and one trial for each is enough.
  hint: Count the centre, the trials along each axis, and those that step along two axes together.
  explanation: >-
    There is the centre, two along each axis, and one for each of {{count * (count - 1) / 2}} pairs, which makes {{trials}}. A quadratic in
    {{count}} variables has just as many coefficients, so no value is wasted and none is checked.
  plays: step=0.1

- id: three-values
  kind: problem
  title: Jump by hand
  from: by-hand
  draw:
    centre: whole(3, 9)
    step: pick([0.5, 2, 3])
    bend: whole(1, 4)
    steps: pick([-4, -3, -2.5, -2, 2, 2.5, 3, 4])
    least: whole(1, 9)
  inputs:
    function: "{{bend}}*((x-{{centre}})/{{step}}-({{steps}}))^2+{{least}}+y^2"
    start: "x={{centre}}, y=0"
    steps: "{{step}}, 1"
  let:
    u: map(result.shots[0].trials, trial -> trial.u)
  prompt: >-
    A shot along one constant finds that $U$ is {{u[2]}} at $x = {{centre - step}}$, {{u[0]}} at $x = {{centre}}$, and
    {{u[1]}} at $x = {{centre + step}}$. At what $x$ is the bottom of its pit?
  answer: {number: "result.shots[0].bottom[0]", within: 0.05}
  mistakes:
    - gives: centre + steps
      reply: The ratio $p/R$ counts steps, and a step here is not 1.
    - gives: centre - steps * step
      reply: That is uphill. The bottom lies on the side of the lower trial.
    - gives: centre + sign(steps) * step
      reply: That is the best of the trials. The parabola through them goes on falling beyond it.
  hint: A quarter of the difference of the outer values is $p$. Their average, less the middle value, is $R$. The bottom is $p/R$ steps from the centre.
  explanation: >-
    Here $p = {{bend * steps}}$ and $R = {{bend}}$, so the bottom is {{abs(steps)}} steps to the {{steps < 0 ? 'left' : 'right'}},
    at {{round(result.shots[0].bottom[0], 3)}}.
  plays: step=0.2

- id: twist-an-axis
  kind: problem
  title: Twist an axis
  from: one-shot
  draw:
    a: whole(2, 5)
    b: pick([-8, -6, -4, -3, 3, 4, 6, 8])
    c: whole(2, 9)
  inputs: {function: "{{a}}*x^2+({{b}})*x*y+{{c}}*y^2+1", start: "x=2, y=1", steps: "0.5, 0.5"}
  require:
    - 4 * a * c > b * b
  prompt: >-
    A shot has mapped the pit $U = {{a}}x^2 {{signed(b)}}xy + {{c}}y^2 + 1$, and twists the axes for the next. The new second
    axis raises $y$ by 1. By how much does it change $x$?
  stage: figure=map&step=0
  caption: The contours of the pit, and the start.
  answer: {number: "result.shots[0].twist[0][1]", within: 0.01}
  mistakes:
    - gives: 0
      reply: That is the axis before the twist. The term in $xy$ means that the best $x$ depends on $y$.
    - gives: b / (2 * a)
      reply: That carries $x$ up the wall of the valley. Check the sign, by trying it in $U$ with $y = 1$.
    - gives: -b / a
      reply: That crosses the floor, and climbs as high on the other side. The slope of $x^2$ is $2x$.
    - gives: -b / (2 * c)
      reply: That is how the best $y$ follows $x$. This axis moves $y$, and keeps $x$ at its best.
  hint: With $y = 0$ the best $x$ is 0. Put $y = 1$, and find the $x$ that now makes $U$ least.
  explanation: >-
    For any $y$, the slope in $x$ is ${{2 * a}}x {{signed(b)}}y$. It stays at zero if $x$ changes by
    {{digits(result.shots[0].twist[0][1], 3)}} for each unit of $y$, so that is the way that the second arrow points.
  plays: step=1.1&figure=closeup

- id: hit-the-flat-bottom
  kind: build
  title: Hit a flat bottom in one shot
  from: quartic
  draw:
    place: sample([1, 1.5, 2, 2.5, 3, 4], 2)
  inputs: {start: "x={{place[0]}}, y={{place[1]}}", steps: "0.1, 0.1", shots: 1}
  edit: [steps]
  let:
    bottom: result.shots[0].bottom
    side: "i -> abs(bottom[i]) <= 0.02 ? 'is right' : bottom[i] > 0 ? 'falls short' : 'goes too far'"
  prompt: >-
    The surface $x^4 + y^4$ is no bowl, and from ({{place}}) a shot with short steps falls well short. Choose the two first
    steps so that the bottom of the first pit is the origin all the same, to within 0.02 each way.
  checks:
    - test: all([0, 1], i -> read('steps')[i] != place[i])
      otherwise: >-
        That puts a trial at the lowest point along an axis. But the parabola through three values need not have its bottom at
        the lowest of them, and it is the bottom of the pit that counts.
      catches: {steps: "{{place[0]}}, {{place[1]}}"}
    - test: all(bottom, v -> abs(v) <= 0.02)
      otherwise: >-
        The pit’s bottom is at ({{map(bottom, v -> round(v, 2))}}). In $x$ it {{side(0)}}, and in $y$ it {{side(1)}}. If a
        parabola has the same value at two places, where is its bottom?
  model: {steps: "{{2 * place[0]}}, {{2 * place[1]}}"}
  plays: step=0.2
  explanation: >-
    A step of twice the distance puts one trial at the mirror image of the centre, where $U$ is the same. A parabola with two equal
    values has its bottom half way between them, whatever the third is. The pit is still the wrong shape, but its bottom
    is in the right place.
