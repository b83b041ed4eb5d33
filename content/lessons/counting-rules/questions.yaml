- id: the-loser-leaves
  kind: bet
  title: The loser leaves first
  from: nine-voters
  inputs: {withdraw: Ann}
  plays: step=1&figure=ballots
  prompt: >-
    Four voters rank Ann, Bob, Cy. Three rank Cy, Bob, Ann, and two rank Bob, Cy, Ann. If the lowest is dropped and the
    ballots are counted again, Cy wins. Who wins by that rule if Ann withdraws beforehand?
  choices:
    - text: Cy, as before
      when: result.orders.runoff[0] == ['Cy'] && !result.runoffTied
      reply: It is tempting to think that a loser cannot matter. But Ann was holding four ballots until Bob had gone.
    - text: Bob
      when: result.orders.runoff[0] == ['Bob'] && !result.runoffTied
      reply: Ann’s four ballots now reach their second choice in time.
    - text: They tie
      when: result.runoffTied
      reply: Ann’s ballots are not shared out or thrown away. Each goes to its own next choice, and nine votes cannot split evenly.
  explanation: >-
    Bob wins by six to three. Most voters preferred him to Cy all along, but the count dropped him without ever looking at
    the second choices on Ann’s ballots.

- id: after-the-toss
  kind: bet
  title: The loser of the toss
  from: six-seats
  plays: figure=places
  let:
    chances: result.placeChances[indexOf(result.candidates, 'F')]
    place: filter(range(1, 6), i -> chances[i] != '0')[0] + 1
  prompt: >-
    Seven candidates are placed in order, with a fresh runoff for each place. F has the most first choices, and ties with A
    in the last round for first place. If F loses that toss, where will F finish?
  choices:
    - text: Second
      when: place == 2
      reply: The runner-up does not inherit the next place. Everyone who was dropped comes back, and the count starts again.
    - text: Third or fourth
      when: place == 3 || place == 4
      reply: It would be natural to slip only a little. But F’s ten votes showed only that half the voters prefer F to A.
    - text: Fifth or lower
      when: place > 4
      reply: F did well against one opponent, and that opponent has now gone.
  explanation: >-
    F comes first or sixth, and never between. Once A is placed and out of the way, the ballots flow differently, and F
    loses the next four runoffs however the coins fall.

- id: run-the-runoff
  kind: drill
  title: Run the runoff yourself
  from: nine-voters
  draw:
    names: "['Ann', 'Bob', 'Cy', 'Di', 'Ed']"
    orders: map(names, first -> flat([[first], shuffled(filter(names, name -> name != first))]))
    weights: sample(range(2, 9), 5)
    rows: map(range(0, 4), i -> [weights[i], join(orders[i], ' > ')])
  inputs: {ballots: "{{map(rows, row -> [row[0] + ':', row[1]])}}"}
  require:
    - "!result.runoffTied"
  prompt: >-
    An instant runoff counts these {{result.voters}} votes, and stops as soon as someone has more than half.
    {{table(['Voters', 'Ranking, best first'], rows)}}
  caption: Each column is a ballot, under the number of voters who cast it. Any outlines and votes are those of the last round that you counted.
  explanation: >-
    {{result.orders.runoff[0][0]}} wins the runoff. Plurality would elect {{result.orders.plurality[0][0]}}, and Borda’s
    rule puts {{listed(result.orders.borda[0])}} first.
  plays: figure=ballots

- id: count-the-points
  kind: problem
  title: Count the points
  from: nine-voters
  draw:
    names: "['Ann', 'Bob', 'Cy', 'Di']"
    orders: map(range(0, 3), i -> shuffled(names))
    weights: sample(range(2, 7), 4)
    rows: map(range(0, 3), i -> [weights[i], join(orders[i], ' > ')])
    who: pick(names)
  inputs: {ballots: "{{map(rows, row -> [row[0] + ':', row[1]])}}"}
  let:
    points: result.bordaPoints[indexOf(result.candidates, who)]
    below: map(orders, order -> 3 - indexOf(order, who))
  require:
    - size(distinct(orders)) == 4 && size(distinct(below)) >= 3
  prompt: "{{table(['Voters', 'Ranking, best first'], rows)}} How many points does {{who}} get by Borda’s rule?"
  stage: figure=ballots&step=0
  caption: Each column is a ballot, under the number of voters who cast it.
  answer: {number: points}
  mistakes:
    - gives: points + result.voters
      reply: That gives a point for last place. A candidate scores only for rivals who are ranked lower.
    - gives: sum(below)
      reply: That counts each row once. A row stands for several voters, and each of them gives points.
    - gives: 3 * result.voters - points
      reply: That counts the rivals above {{who}}. The points are for those below.
  hint: In each row, count the names after {{who}} and multiply by the voters. Then add up the rows.
  explanation: >-
    The rows give {{join(map(range(0, 3), i -> weights[i] + ' × ' + below[i]), ' + ')}}, which is {{points}}. It is also
    the sum of {{who}}’s votes in the three straight fights.
  plays: figure=rules

- id: strongest-paths
  kind: problem
  title: Break the circle
  from: schulze
  draw:
    names: "['A', 'B', 'C', 'D']"
    ring: shuffled(names)
    weights: sample(range(2, 12), 4)
  inputs:
    ballots: "{{map(range(0, 3), i -> [weights[i] + ':', join(flat([slice(ring, i, 4), slice(ring, 0, i)]), ' > ')])}}"
  let:
    fights: "run('election', 'nine-voters', {'ballots': text.ballots})"
    votes: (one, other) -> fights.prefer[indexOf(fights.candidates, one)][indexOf(fights.candidates, other)]
    win: "(one, other) -> votes(one, other) > votes(other, one) ? votes(one, other) : 0"
    path: (one, other) -> max(flat(map(names, a -> map(names, b -> min(map(filter([[one, a], [a, b], [b, other]], p -> p[0] != p[1]), p -> win(p[0], p[1])))))))
    wins: filter(flat(map(names, one -> map(names, other -> [one, other, win(one, other)]))), row -> row[2] > 0)
    first: result.orders.schulze[0][0]
    strongest: last(sorted(wins, row -> row[2]))[0]
    level: filter(result.orders.hill[0], name -> name != first && name != strongest)
  require:
    - sum(weights) % 2 == 1 && 2 * max(weights) < sum(weights)
    - size(result.orders.schulze[0]) == 1
  prompt: >-
    These are the six straight fights of an election.
    {{table(['Winner', 'Loser', 'Winner’s votes'], wins)}}
    Who comes first by Schulze’s rule?
  answer: {name: first, options: names}
  mistakes:
    - gives: "strongest == first ? null : strongest"
      reply: That candidate has the strongest single win. But a path is only as strong as its weakest win, and every rival must be answered.
    - gives: "size(level) > 0 ? level[0] : null"
      reply: Nobody wins more fights, but that is Hill’s test. Take the fight that this candidate loses. Is there a stronger path back?
  hint: Look at each fight that your candidate loses. There must be a path of wins back to that rival, stronger than the rival’s best path.
  explanation: >-
    The best paths from {{first}}, and back, have these strengths:
    {{listed(map(filter(names, name -> name != first), name -> path(first, name) + ' against ' + path(name, first) + ' for ' + name))}}.
  plays: figure=rules

- id: follow-the-coins
  kind: problem
  title: Follow every coin
  from: nine-voters
  draw:
    names: "['A', 'B', 'C', 'D']"
    orders: map(names, first -> flat([[first], shuffled(filter(names, name -> name != first))]))
    weights: shuffled(pick([[2, 1, 1, 1], [2, 2, 1, 1], [3, 2, 2, 1], [3, 2, 2, 2]]))
    rows: map(range(0, 3), i -> [weights[i], join(orders[i], ' > ')])
  inputs: {ballots: "{{map(rows, row -> [row[0] + ':', row[1]])}}"}
  let:
    written: name -> result.placeChances[indexOf(result.candidates, name)][0]
    value: "name -> { var parts = written(name).split('/'); size(parts) == 1 ? number(parts[0]) : number(parts[0]) / number(parts[1]) }"
    hopeful: filter(names, name -> written(name) != '0')
    uneven: filter(hopeful, name -> abs(value(name) - 1 / size(hopeful)) > 0.03)
    who: uneven[0]
  require:
    - size(uneven) > 0
  prompt: >-
    The sequential count fills one seat from these ballots, and draws lots whenever there is a tie for lowest.
    {{table(['Voters', 'Ranking, best first'], rows)}}
    What is the chance that {{who}} wins? You can give a fraction.
  stage: figure=ballots&step=0
  caption: Each column is a ballot, under the number of voters who cast it.
  answer: {number: value(who), within: 0.005}
  mistakes:
    - gives: 1 / size(hopeful)
      reply: That treats everyone who can win as equally likely. Some are reached by more branches than others, or after fewer lots.
    - gives: weights[indexOf(names, who)] / result.voters
      reply: That is {{who}}’s share of the first choices. The lots choose among the lowest candidates, and not among the ballots.
  hint: >-
    Draw the tree, with a branch for each candidate who might be dropped. Exactly half of the votes is not a majority.
    Multiply the chances along each branch, and add up those that {{who}} wins.
  explanation: Adding up the branches gives {{listed(map(hopeful, name -> written(name) + ' for ' + name))}}.
  plays: figure=tree

- id: lose-by-gaining
  kind: build
  title: Make the winner lose by gaining votes
  from: nine-voters
  draw:
    names: shuffled(['Ann', 'Bob', 'Cy'])
    hero: names[0]
    low: whole(9, 15)
    gap: whole(1, 3)
    lead: whole(gap + 1, 6)
    weights: "[low + lead, low + gap, low]"
    cast: >-
      counts -> map(range(0, 2), i -> [counts[i] + ':', join(flat([slice(names, i, 3), slice(names, 0, i)]), ' > ')])
  inputs: {ballots: "{{cast(weights)}}"}
  edit: [ballots]
  require:
    - low - gap - lead > 2 && low - gap - lead < 7
  let:
    places: >-
      map(read('withdraw').ballots, ballot -> [ballot.weight,
      map(names, name -> ballot.ranks[indexOf(result.candidates, name)])])
    voters: test -> sum(map(filter(places, place -> test(place[1])), place -> place[0]))
    firsts: listed(map(sorted(names), name -> name + ' ' + result.firstVotes[indexOf(result.candidates, name)]))
    chance: result.placeChances[indexOf(result.candidates, hero)][0]
    mayMeet: number(result.firstVotes[indexOf(result.candidates, names[1])]) >= number(result.firstVotes[indexOf(result.candidates, names[2])])
  prompt: >-
    {{hero}} wins this instant runoff.
    {{table(['Voters', 'Ranking, best first'], map(range(0, 2), i -> [weights[i], cast(weights)[i][1]]))}}
    Let some voters move {{hero}} *up* their ballots, and change nothing else, so that {{hero}} loses with no help from a
    lot. Type the ballots, or move voters between them with − and + on the figure.
  checks:
    - test: sorted(result.candidates) == sorted(names) && result.voters == sum(weights) && voters(r -> size(distinct(r)) < 3) == 0
      otherwise: Keep the three candidates and all {{sum(weights)}} voters, with no equal ranks. You have {{result.voters}} voters.
      catches: {ballots: "{{cast([1, weights[1], weights[2]])}}"}
    - test: >-
        voters(r -> r[2] < r[1]) == weights[2] && voters(r -> r[2] < r[1] && r[1] < r[0]) == 0
        && voters(r -> r[0] < r[1] && r[1] < r[2]) >= weights[0]
      otherwise: Someone has moved {{hero}} down, or changed their mind between {{names[1]}} and {{names[2]}}. Only moving {{hero}} up is allowed.
      catches: {ballots: "{{cast([1, weights[1] + weights[0] - 1, weights[2]])}}"}
    - test: chance == '0' || !mayMeet
      otherwise: >-
        The first choices are {{firsts}}, and {{hero}} can still win. {{hero}} beats one rival in a last round, and would
        lose to the other. Which must be dropped first, and whose voters could bring that about?
    - test: chance == '0'
      otherwise: >-
        The first choices are {{firsts}}, so the right rival is dropped. But {{hero}} has gained so much as to have a chance
        against {{names[2]}} too. Move fewer voters.
      catches: {ballots: "{{cast([weights[0] + weights[1] - 1, 1, weights[2]])}}"}
  model: {ballots: "{{cast([weights[0] + gap + 1, weights[1] - gap - 1, weights[2]])}}"}
  explanation: >-
    {{hero}} won because {{names[2]}} was dropped. If {{gap + 1}} of {{names[1]}}’s voters put {{hero}} first, then
    {{names[1]}} is dropped instead. The rest of those ballots pass to {{names[2]}}, who wins by
    {{weights[2] + weights[1] - gap - 1}} to {{weights[0] + gap + 1}}.
  plays: figure=ballots

- id: pass-on-a-surplus
  kind: problem
  title: Pass on a surplus
  from: two-camps
  draw:
    toBob: whole(25, 45)
    toCy: whole(10, 24)
    bob: whole(8, 16)
    cy: whole(17, 24)
    rows: "[[toBob, 'Ann > Bob'], [toCy, 'Ann > Cy'], [bob, 'Bob'], [cy, 'Cy']]"
  inputs: {ballots: "{{map(rows, row -> [row[0] + ':', row[1]])}}"}
  let:
    total: toBob + toCy
    surplus: total - result.stv.quota
    after: number(result.stv.stages[1].votes[1])
  require:
    - surplus > 4 && cy < result.stv.quota
  prompt: >-
    The single transferable vote fills two seats from these {{result.voters}} ballots.
    {{table(['Voters', 'Ranking, best first'], rows)}}
    Ann is elected at once. How many votes has Bob when her surplus has been passed on?
  stage: figure=flow&step=0
  caption: The candidates, before the first choices are counted.
  answer: {number: after, within: 0.05}
  mistakes:
    - gives: bob + toBob
      reply: That passes Ann’s papers on at their full value. She keeps a quota, and only the rest can move.
    - gives: bob + surplus
      reply: That gives Bob the whole surplus. Some of Ann’s papers name Cy next.
    - gives: after - bob
      reply: That is what Bob gains. He keeps his own first choices too.
  hint: Divide the votes by three, round down and add one, for the quota. Each of Ann’s papers is then worth her surplus divided by her total.
  explanation: >-
    The quota is {{result.stv.quota}}, so Ann’s surplus is {{surplus}}. Each of her papers passes on at {{surplus}}/{{total}} of a
    vote, cut to five decimals. Bob adds {{toBob}} of them to his own {{bob}}, and has {{after}}.
  plays: figure=flow&step=2
