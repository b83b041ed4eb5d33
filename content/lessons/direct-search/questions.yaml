- id: bent-valley
  kind: bet
  title: A valley that bends
  from: rosenbrock
  prompt: >-
    Direct search probes only east, west, north and south, and leaps by repeating its last move. It is set down in a
    narrow trench that runs on the slant, and bends. How does it fare?
  choices:
    - text: It sticks where the trench turns
      when: result.minimum > 0.001
      reply: When every probe hits a wall the step shrinks, and on smooth ground a short enough probe finds a way down.
    - text: It zigzags to the end in thousands of evaluations
      when: result.minimum <= 0.001 && result.evaluations >= 1000
      reply: Probes alone would have to zigzag. But a leap repeats a whole move, and a move need not lie along an axis.
    - text: It reaches the end in a few hundred
      when: result.minimum <= 0.001 && result.evaluations < 1000
      reply: The probes add up to a slanting move, and the leaps repeat it.
  explanation: >-
    It takes {{result.evaluations}} evaluations, and never measures a slope. The long arrows are leaps. They swing round
    with the trench, because the probes correct each one a little.

- id: gathering-speed
  kind: bet
  title: Gathering speed
  from: far
  plays: step=5
  let:
    bases: map(slice(result.history, 1, 5), base -> base.point[0])
  prompt: Direct search minimises $(x - 100)^2$, starting from 0 with a step of 1. What are its next four bases?
  choices:
    - text: 1, 2, 3, 4
      when: bases == [1, 2, 3, 4]
      reply: Those are the leaps without the probes. After each leap, a probe takes it one step further.
    - text: 1, 3, 6, 10
      when: bases == [1, 3, 6, 10]
      reply: Each leap repeats the last move, and the probe adds one step to it.
    - text: 1, 3, 7, 15
      when: bases == [1, 3, 7, 15]
      reply: There each move is double the last. But a leap only repeats the last move, and the probe adds one step.
    - text: 1, 2, 4, 8
      when: bases == [1, 2, 4, 8]
      reply: A leap repeats the last move, and not the whole journey from the start. A probe then adds one step.
  explanation: >-
    The moves are 1, 2, 3 and 4 steps long, so after $n$ of them the base is $n(n+1)/2$. Thirteen moves reach
    {{result.history[13].point[0]}}. Distance costs only its square root.

- id: turned-crease
  kind: bet
  title: The same crease, turned
  from: turned
  prompt: >-
    On $|x - y| + 0.1\,|x + y - 4|$, direct search never leaves the origin. Now write the same function in $u = x - y$ and
    $v = x + y$, as $|u| + 0.1\,|v - 4|$, and start from the same place. What happens?
  choices:
    - text: It reaches the minimum
      when: result.minimum < 0.001
      reply: The crease now lies along an axis, so one of the probes stays in it.
    - text: It stops part of the way down
      when: result.minimum >= 0.001 && result.iterations > 0
      reply: The crease is straight, so a probe that stays in it once will do so all the way.
    - text: It stays at the origin
      when: result.iterations == 0
      reply: The ground is the same, but the probes are not. A probe in $v$ changes $x$ and $y$ together.
  explanation: The search walks down the crease to $v = 4$. What this method can solve depends on the variables that you choose.

- id: be-the-search
  kind: drill
  title: Probe and leap yourself
  from: hollow
  draw:
    lean: whole(1, 3)
    across: whole(4, 8)
    up: whole(3, 7)
    wall: whole(1, 3)
    first: whole(1, 2)
    lenient: whole(1, 8) == 1
  inputs:
    function: "{{wall}}*(2*(x-{{across}})-{{lean}}*(y-{{up}}))^2+(x+y-{{across + up}})^2*2"
    start: "x={{first}}, y=2"
  let:
    bases: result.history
  require:
    - size(bases) > 2 && bases[2].step == 1 && bases[2].evaluations - bases[1].evaluations <= 5
    # In most variants the second leap fails, so that both verdicts are met.
    - lenient || size(bases) == 3 || bases[3].evaluations - bases[2].evaluations > 5
  prompt: The step is 1, and $x$ is probed before $y$. Choose here, or tap a ring when the map has some.
  caption: The contours of a hollow, and the search so far. Each labelled ring is something that you can choose.
  explanation: >-
    The rest of the run is more of the same, and the step shrinks whenever every probe round the base fails. It ends at
    ({{across}}, {{up}}) after {{result.evaluations}} evaluations, without ever seeing the contours.

- id: moves-to-get-there
  kind: problem
  title: How many moves?
  from: far
  draw:
    step: pick([0.5, 1, 2])
    mark: 10 * whole(3, 20)
  inputs: {function: "(x-1000)^2", step: "{{step}}"}
  let:
    moves: size(filter(result.history, base -> base.point[0] <= mark))
  require:
    - "!any(result.history, base -> base.point[0] == mark)"
  prompt: >-
    Direct search minimises $(x - 1000)^2$ from 0, with a step of {{step}}. Count each change of base as one move. How
    many moves does it take to get past $x = {{mark}}$?
  answer: {number: moves}
  mistakes:
    - gives: floor(mark / step) + 1
      reply: That is one step to each move. But a leap repeats the whole of the last move, and the probe then adds to it.
    - gives: ceil(ln(mark / step + 1) / ln(2))
      reply: That would be so if each move were double the last. A leap only repeats the last move, and one probe follows.
    - gives: moves - 1
      reply: That leaves it just short of the mark. The first probe, before any leap, is a move too.
  hint: Write down the lengths of the first few moves. Each is a leap as long as the last move, and then one probe.
  explanation: >-
    Each move is one step longer than the last, so $n$ moves cover $n(n+1)/2$ steps. After {{moves - 1}} the base is
    {{result.history[moves - 1].point[0]}}, and after {{moves}} it is {{result.history[moves].point[0]}}.
  plays: figure=steps

- id: cost-of-being-sure
  kind: problem
  title: The cost of being sure
  from: hollow
  draw:
    count: whole(2, 6)
    tolerance: pick([0.3, 0.2, 0.1, 0.05, 0.02, 0.01])
  inputs:
    function: "{{join(map(range(1, count), i -> 'x' + i + '^2'), '+')}}"
    start: "{{join(map(range(1, count), i -> 'x' + i + '=0'), ', ')}}"
    tolerance: "{{tolerance}}"
  let:
    rounds: (result.evaluations - 1) / (2 * count)
  prompt: >-
    By luck, a search in {{count}} variables starts exactly at the minimum. Its step is 1, and is halved when nothing
    helps. It stops when nothing helps at a step that is under {{tolerance}}. How many evaluations does it make, counting
    the one at the start?
  answer: {number: result.evaluations}
  mistakes:
    - gives: 1 + count * rounds
      reply: That is one probe for each variable. When a probe fails, the search tries the other way too.
    - gives: 1 + 2 * count
      reply: That is one exploration. The search cannot tell a minimum from a step that is too long, so it shrinks the step and tries again.
    - gives: 1 + 2 * count * (rounds - 1)
      reply: You have stopped as soon as the step was short enough. It stops only when an exploration with that step has failed too.
    - gives: result.evaluations - 1
      reply: Those are the probes. It needs the value at the start as well, to compare them with.
  hint: List the steps that it uses. How many probes does an exploration make when every one of them fails?
  explanation: >-
    It explores with {{rounds}} steps, from 1 down to {{pow(0.5, rounds - 1)}}, and each time makes {{2 * count}} probes.
    With the start, that is {{result.evaluations}} evaluations to confirm what it had at once.

- id: which-creases
  kind: problem
  title: Which creases trap it?
  from: crease
  draw:
    creases: map(range(1, 4), i -> sample(range(2, 9), 3))
  inputs: {function: "{{formula(trapped[0])}}"}
  let:
    formula: c -> 'abs(' + c[0] + '*x-' + c[1] + '*y)+' + c[2] + '*abs(x+y-20)'
    name: c -> '|' + c[0] + 'x − ' + c[1] + 'y| + ' + c[2] + '|x + y − 20|'
    trapped: "filter(creases, c -> run('direct-search', 'crease', {'function': formula(c), 'tolerance': 0.01}).iterations == 0)"
    inX: filter(creases, c -> c[0] > c[2])
  require:
    - size(distinct(creases)) == 4 && size(trapped) > 0
  prompt: >-
    Each of these functions has a crease that runs from the origin down to a minimum of 0. Direct search starts at the
    origin with a step of 0.5. On which does it never move?
  answer: {set: "map(trapped, name)", options: "map(creases, name)"}
  mistakes:
    - gives: map(creases, name)
      reply: Not every slanting crease is a trap. A probe climbs the wall, but it also gets some way downhill. Compare the two.
    - gives: "size(inX) > size(trapped) && size(inX) < 4 ? map(inX, name) : null"
      reply: Those are where the probe in $x$ fails. The search has another variable to try.
  hint: Take a short step in $x$. How much does the first term rise, and how much does the second fall? Then do the same in $y$.
  explanation: >-
    A step forward in either variable raises the first term by that variable’s coefficient, times the step. It lowers
    the second by the number in front of it, times the step. The search is trapped when the rise is the greater for both variables,
    and shrinking the step changes nothing.

- id: provoke-the-flaw
  kind: build
  title: Provoke the flaw
  from: exact-flaw
  inputs: {max-evaluations: 2000}
  edit: [step]
  prompt: >-
    The function is the V, $\max(1.5 - x,\ 3x - 4.5)$, and the search starts at 0 with Bell and Pike’s test left out. With a step of 1 it still finds the minimum. Find a
    first step, from 0.1 to 2, that makes it creep by rounding errors until its budget is gone.
  checks:
    - test: read('step') >= 0.1 && read('step') <= 2
      otherwise: Keep the step from 0.1 to 2. A tiny step can use up the budget too, but only by being slow.
      catches: {step: 1e-9}
    - test: read('step') * 1024 != floor(read('step') * 1024)
      otherwise: >-
        A computer counts in halves, quarters, eighths and so on. It holds this step exactly, so no sum is ever rounded,
        and the search ends after {{result.evaluations}} evaluations.
    - test: result.outcome == 'limit'
      otherwise: >-
        This step cannot be held exactly, which is a start. But the search still ended, after {{result.evaluations}}
        evaluations. A probe back must miss the base by a hair, on the downhill side, again and again. Try another step.
      catches: {step: 0.3}
  model: {step: 0.9}
  explanation: >-
    A probe back misses the base by a hair, the hair counts as a success, and so the step never shrinks.
    [A step of 0.9](run:odd-step) does it. Tests with round numbers like 1 and 0.5 would never have shown the flaw.

- id: ride-the-crease
  kind: build
  title: Ride the crease
  from: crease
  draw:
    step: pick([0.6, 0.8, 1, 1.2, 1.4])
  inputs: {function: "abs(x-y)+0.04*abs(x+y-12)", step: "{{step}}"}
  edit: [start]
  let:
    unshrunk: filter(result.history, base -> base.step == step)
    reached: max(map(unshrunk, base -> sum(base.point)))
  prompt: >-
    The crease of $|x - y| + 0.04\,|x + y - 12|$ runs along $y = x$, and falls gently to (6, 6). The first step is
    {{step}}. Find a start, with $x$ and $y$ both from −1 to 1 and no more than a step apart, from which the search rides down the crease. It must get a
    base as far as $x + y = 9$ before its step ever shrinks.
  checks:
    - test: size(result.point) == 2 && all(result.history[0].point, v -> abs(v) <= 1)
      otherwise: Give only $x$ and $y$, and keep both from −1 to 1, so that the search has to travel.
      catches: {start: "x=6, y=6"}
    - test: abs(result.history[0].point[0] - result.history[0].point[1]) <= step + 1e-9
      otherwise: Keep $x$ and $y$ within {{step}} of each other. From higher up the wall it could reach the crease at speed, and succeed by luck.
      catches: {start: "x=1, y=-1"}
    - test: size(unshrunk) > 1
      otherwise: >-
        From here every probe climbs more than it gains, so the step shrinks at once. Try starting a little way up one
        wall, where a probe can cross the crease.
    - test: reached >= 9
      otherwise: >-
        It moves, but gets no further than $x + y = {{round(reached, 2)}}$ before the step shrinks. To leap along the
        crease it needs a probe in $x$ and a probe in $y$ that both help. From where would each cross the crease, and
        land just as high on the other wall?
      catches: {start: "x=0, y={{0.7 * step}}"}
  model: {start: "x=0, y={{step / 2}}"}
  explanation: >-
    Start half a step to one side of the crease. A probe then lands half a step up the other wall, so the walls cost
    nothing and the gentle fall decides. The next probe crosses back. Together they make a move along the crease, and the
    leaps do the rest.
