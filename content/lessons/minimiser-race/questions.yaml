- id: pick-the-winner
  kind: bet
  title: Pick the winner
  from: rosenbrock
  let:
    costs: map(result.runs, r -> r.costToTarget)
    clear: sorted(costs)[1] > 1.1 * min(costs)
  prompt: >-
    Three methods race down a bent valley to the same very low value. Direct search only compares values. Fletcher–Powell is
    told the slopes, and Davidon measures them. Each value and each slope costs 1. Who gets there cheapest?
  choices:
    - text: Direct search, clearly
      when: clear && result.winner == 'direct-search'
      reply: Its evaluations are cheap, but it needs many of them.
    - text: Fletcher–Powell, clearly
      when: clear && result.winner == 'fletcher-powell'
      reply: It makes far the fewest evaluations. But each brings a value and two slopes, and so costs 3.
    - text: It is almost a tie
      when: "!clear"
      reply: What the cleverer methods save in steps, they spend on slopes.
    - text: Davidon, clearly
      when: clear && result.winner == 'davidon'
      reply: It learns the valley as Fletcher–Powell does, and pays as much for a slope, since each takes another value.
  explanation: >-
    Direct search pays {{costs[0]}}, Fletcher–Powell {{costs[1]}} and Davidon {{costs[2]}}. Now drag the start on
    [the map](run:rosenbrock#figure=map). Can you find a place from which each of them wins?

- id: stuck-or-slow
  kind: bet
  title: Stuck, or only slow?
  from: patient
  let:
    direct: result.runs[0]
  prompt: >-
    On Wood’s function, direct search has spent 20,000 evaluations without finishing, while both its rivals finished long
    ago. Its budget is raised to 50,000. What does it do?
  choices:
    - text: It finishes at the minimum
      when: direct.outcome == 'converged' && direct.minimum < 0.001
      reply: It was going downhill all the time, in very short steps.
    - text: It stops at a false bottom
      when: direct.outcome == 'converged' && direct.minimum >= 0.001
      reply: A search that is trapped shrinks its step and stops quickly. One that uses up its budget is still finding lower ground.
    - text: It runs out of budget again
      when: direct.outcome == 'limit'
      reply: It might have, since a spent budget says nothing of how far there is to go. Here the end was within reach.
  explanation: >-
    It finishes after {{direct.evaluations}} evaluations. It shrank its step to get through a tight place, and the step can never grow
    again, so it crawled the rest of the way. A budget says how long you were willing to wait, and not that the method had failed.

- id: dangerous-edge
  kind: bet
  title: A dangerous edge
  from: edge
  let:
    home: map(filter(result.runs, r -> r.verdict == 'minimum'), r -> r.method)
  prompt: >-
    The function $\sqrt{x} + 1/x$ has a minimum near 1.6, and no value left of zero. Direct search, Fletcher–Powell and
    Davidon all start from $x = 30$. Which of them find the minimum?
  choices:
    - text: All three
      when: size(home) == 3
      reply: The ground is smooth. But it falls gently for a long way, which invites a long step, and a long step lands past zero.
    - text: The two that use slopes
      when: home == ['fletcher-powell', 'davidon']
      reply: A slope tells you about the ground where you stand, and gives no warning of an edge far ahead.
    - text: Only Fletcher–Powell
      when: home == ['fletcher-powell']
      reply: Its slopes are exact, but even an exact slope gives no warning of an edge far ahead.
    - text: Only direct search
      when: home == ['direct-search']
      reply: It asks only which of two values is lower, so a missing value is one more failed probe.
  explanation: >-
    Direct search finds $x = {{digits(result.runs[0].point[0], 4)}}$. The other two fit curves through their values, and
    one missing value ends each of their runs.

- id: free-slopes
  kind: problem
  title: Free slopes
  from: free
  draw:
    count: whole(2, 5)
    first: whole(2, 9)
    steep: whole(2, 6)
  inputs:
    function: "(x1-1)^2+{{join(map(range(2, count), i -> steep + '*(x' + i + '-x' + (i - 1) + '^2)^2'), '+')}}"
    start: "{{join(map(range(1, count), i -> 'x' + i + '=' + (-first / 10)), ', ')}}"
    max-evaluations: 300
  let:
    charged: "run({'charge-gradient': 'true'}).runs[1].costToTarget"
  require:
    - result.runs[1].costToTarget != null
  prompt: >-
    On a function of {{count}} variables, Fletcher–Powell reaches the target at a cost of {{charged}}, when it is charged
    for its slopes. What is its cost when the slopes are free?
  answer: {number: "result.runs[1].costToTarget", within: 0.1}
  mistakes:
    - gives: charged / count
      reply: Each evaluation was charged for its value as well as for its slopes.
    - gives: charged / 2
      reply: That counts all the slopes as one. There is a slope for each variable, and each was charged.
    - gives: charged - count
      reply: The slopes were charged at every evaluation, and not only once.
  hint: The path is the same either way. What did each evaluation cost, and what does it cost now?
  explanation: >-
    Each evaluation brought one value and {{count}} slopes, and so cost {{count + 1}}. There were
    {{result.runs[1].costToTarget}} of them. The more variables there are, the more the verdict depends on this price.
  plays: figure=runs

- id: draw-the-line
  kind: problem
  title: Draw the finishing line
  from: rosenbrock
  draw:
    lowest: pick([-40, -7, -3, 2, 5, 12, 60])
    drop: 100000 * whole(2, 9)
  inputs: {function: "{{drop / 2}}*((x-1)^2+(y-1)^2)+({{lowest}})", start: "x=0, y=0"}
  prompt: >-
    A race starts where the value is {{drop + lowest}}. The lowest value that any of the three methods finds is
    {{lowest}}. What value is the target?
  answer: {number: result.target, within: 0.01}
  mistakes:
    - gives: (drop + lowest) / 1000000
      reply: That is a millionth of the starting value, which would do only if the minimum were 0. Measure from the lowest value found.
    - gives: lowest
      reply: That is the lowest value itself, or as good as. The margin above it depends on how far there was to fall.
    - gives: lowest - drop / 1000000
      reply: That is below anything that was found, so nobody would reach it.
  hint: To reach the target is to make all but a millionth of the known descent.
  explanation: >-
    The descent is {{drop}}, and a millionth of it is {{drop / 1000000}}. The target is that far above {{lowest}}, at
    {{result.target}}. Adding a constant to the function would move all three numbers together.

- id: call-the-result
  kind: problem
  title: Call the result
  from: rosenbrock
  draw:
    steep: pick([5, 10, 20, 50])
    place: "[between(-1.9, 1.9, 0.1), between(-0.9, 1.9, 0.1)]"
  inputs:
    function: "{{steep}}*(y-x^2)^2+(1-x)^2"
    start: "x={{place[0]}}, y={{place[1]}}"
    max-evaluations: 600
  let:
    names: "['Direct search', 'Fletcher–Powell', 'Davidon']"
    costs: map(result.runs, r -> r.costToTarget)
    counts: "[costs[0], costs[1] / 3, costs[2]]"
    ranked: prices -> map(sorted([0, 1, 2], i -> prices[i]), i -> names[i])
    twice: ranked([costs[0], costs[1], 3 * costs[2]])
  require:
    - all(result.runs, r -> r.costToTarget != null)
    - size(distinct(costs)) == 3
  prompt: >-
    In a race in two variables, direct search reaches the target at its evaluation number {{counts[0]}}, Fletcher–Powell at
    number {{counts[1]}} and Davidon at number {{counts[2]}}. Slopes are charged for. Put the three in order of cost, cheapest first.
  answer: {order: ranked(costs), options: names}
  mistakes:
    - gives: ranked(counts)
      reply: That is the order by evaluations. But one method gets more than a value from each of its evaluations.
    - gives: "twice == ranked(costs) || twice == ranked(counts) ? null : twice"
      reply: That is what you get by charging Davidon for slopes. It makes them from values, and those are in its count already.
  hint: Which method is handed its slopes? Each of its evaluations costs 1 for the value, and 1 for each slope.
  explanation: >-
    Fletcher–Powell’s evaluations cost 3 each, which makes {{costs[1]}}. The others see only values, so their costs are
    their counts, {{costs[0]}} and {{costs[2]}}.

- id: fix-the-race
  kind: build
  title: Fix the race
  from: rosenbrock
  draw:
    bottom: "[between(1.13, 2.93, 0.1), between(1.17, 2.97, 0.1)]"
    step: pick([0.4, 0.5, 0.6])
  inputs: {function: "(x-{{bottom[0]}})^2+3*(y-{{bottom[1]}})^2", start: "x=0, y=0", step: "{{step}}"}
  edit: [start]
  let:
    place: read('start')
    direct: result.runs[0].costToTarget
    rival: "min(map(slice(result.runs, 1, 3), r -> r.costToTarget == null ? r.cost : r.costToTarget))"
  prompt: >-
    You are selling direct search, and want a test that it wins. The bowl has its bottom at ({{bottom}}), and the first
    step is {{step}}. Choose a start that is from 1 to 100 away from the bottom in $x$, and likewise in $y$, from which
    direct search beats both its rivals.
  checks:
    - test: place.names == ['x', 'y'] && all([0, 1], i -> abs(place.values[i] - bottom[i]) >= 0.999999)
      otherwise: Give $x$ and then $y$, each at least 1 from the bottom. Nobody would believe a race that short.
      catches: {start: "x={{bottom[0] - step}}, y={{bottom[1] - step}}"}
    - test: all([0, 1], i -> abs(place.values[i] - bottom[i]) <= 100)
      otherwise: Stay within 100 of the bottom each way. Far enough out, the race would be decided by rounding.
      catches: {start: "x=1e12, y=1e12"}
    - test: result.winner == 'direct-search'
      otherwise: >-
        Direct search {{direct == null ? 'does not reach the target' : 'pays ' + show(direct)}}, and the better of its rivals pays {{rival}}. It has no time to shrink its step. Which
        places can it land on without doing so? Its moves along an axis are one step, then two, then three.
  model: {start: "x={{bottom[0] - 3 * step}}, y={{bottom[1] - 3 * step}}"}
  plays: figure=map
  explanation: >-
    Start a whole number of steps from the bottom, such as three each way, and direct search lands exactly on it. Test
    problems with round answers flatter a method that takes round steps. It wins on [this bowl](run:lucky), and loses when
    [the bottom is moved a little](run:unlucky).

- id: newtons-bill
  kind: problem
  title: Newton’s bill
  from: zigzag
  draw:
    count: whole(3, 9)
    steep: whole(2, 9)
    bowls: whole(2, 6)
  inputs:
    function: "x1^2+{{join(map(range(2, count), i -> steep + '*(x' + i + '-x' + (i - 1) + ')^2'), '+')}}"
    start: "{{join(map(range(1, count), i -> 'x' + i + '=' + i), ', ')}}"
    methods: newton
  prompt: >-
    Newton’s method starts on a perfect bowl in {{count}} variables. It evaluates the start, measures the second derivatives
    with one more evaluation for each variable, and then evaluates the point that it jumps to, which is the bottom. Every
    evaluation brings a value and all the slopes, and each of those costs 1. What does it cost to reach the bottoms of {{bowls}} such bowls?
  answer: {number: "bowls * result.runs[0].costToTarget"}
  mistakes:
    - gives: bowls * (count + 2)
      reply: That is the number of evaluations. Each of them is charged for its slopes as well as its value.
    - gives: bowls * 2 * (count + 1)
      reply: That pays for the start and the bottom. The second derivatives are not free.
    - gives: bowls * (count + 1) * (count + 1)
      reply: That pays for everything before the jump. It must also evaluate the point where it lands.
    - gives: bowls * (count + 2) * count
      reply: That pays for the slopes. Each evaluation brings a value too.
  hint: Count the evaluations first, and then work out the price of one.
  explanation: >-
    Each bowl takes {{count + 2}} evaluations at {{count + 1}} each, which is {{result.runs[0].costToTarget}}, so {{bowls}} cost {{bowls * result.runs[0].costToTarget}}. The price of one step
    grows as the square of the number of variables. BFGS avoids that, by learning the bowl from steps that it takes anyway.
  plays: figure=runs
