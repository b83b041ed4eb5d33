- id: enlarge-the-group
  kind: bet
  title: More voters for Ann
  from: eleven-voters
  plays: figure=ballots
  let:
    needed: >-
      filter(range(1, 6), more -> run({'ballots':
      [[(4 + more) + ': Ann > Bob > Cy'], ['3: Cy > Bob > Ann'], ['2: Bob > Cy > Ann']]}).elected == ['Ann'])[0]
  prompt: >-
    Four voters rank Ann, Bob, Cy. Three rank Cy, Bob, Ann, and two rank Bob, Cy, Ann. Whoever wins the most straight
    fights is elected. How many more voters does Ann’s group need?
  choices:
    - text: None
      when: needed == 0
      reply: Ann has the most first choices, but in a fight the other two groups join against her.
    - text: One
      when: needed == 1
      reply: One more makes both her fights five all, and a draw is not a win.
    - text: Two
      when: needed == 2
      reply: The same five voters oppose her in both fights, so she has only to outnumber them.
    - text: Four
      when: needed == 4
      reply: She has two fights to turn, but each new ballot takes part in both.
  explanation: With {{needed}} more voters, Ann wins each of her fights by six to five.

- id: two-camps
  kind: bet
  title: Two camps and two seats
  from: two-camps
  plays: figure=ballots
  prompt: >-
    Six voters rank Oak, Ash, Elm, Yew. Five rank Elm, Yew, Oak, Ash. The two candidates who win the most straight fights
    are elected. Who are they?
  choices:
    - text: Oak and Ash
      when: result.elected == ['Oak', 'Ash']
      reply: The same six voters win every fight, so the smallest majority sweeps the board.
    - text: Oak and Elm
      when: result.elected == ['Oak', 'Elm']
      reply: That would give each camp a seat. But the six are not used up by electing Oak, and they also put Ash above Elm.
    - text: Oak, and then a tie
      when: result.elected == ['Oak']
      reply: Eleven voters who rank everyone cannot draw a fight, and these majorities make no circle.
  explanation: >-
    Ash beats Elm by six to five, although five voters put Ash last. The method finds the candidates whom most voters
    prefer. It does not share out seats, as Hill himself pointed out.

- id: a-loser-withdraws
  kind: bet
  title: A loser withdraws
  from: without-f
  plays: figure=fights
  let:
    before: "run({'withdraw': ''}).elected"
    kept: all(before, name -> has(result.elected, name))
  prompt: >-
    Seven candidates fight for four seats. C and D are in, and A, B and E tie on wins for the other two. Now F, who came
    sixth, is struck off every ballot. What happens to the seats?
  choices:
    - text: Nothing changes
      when: result.elected == before
      reply: No other fight changes. But a score is a number of wins, and some of those were wins over F.
    - text: C or D loses a seat
      when: "!kept"
      reply: A withdrawal costs a candidate one win at most, and both can spare that.
    - text: A, B or E gains a seat
      when: kept && size(result.elected) > size(before)
      reply: F’s leaving does not cost the three of them the same.
  explanation: >-
    B and E each had a win over F, while A had only drawn. So A loses nothing, and takes a seat.
    [Withdrawing G](run:without-g) settles nothing, since all three beat G.

- id: hold-the-fights
  kind: drill
  title: Hold the fights yourself
  from: nine-voters
  draw:
    names: "['Ann', 'Bob', 'Cy', 'Di']"
    orders: map(range(0, 3), i -> shuffled(names))
    weights: shuffled(pick([[1, 2, 3, 4], [1, 1, 2, 4], [1, 2, 2, 5], [2, 2, 3, 5]]))
    level: whole(0, 2)
    rankings: >-
      map(range(0, 3), i -> i < 3 ? join(orders[i], ' > ')
      : join(slice(orders[i], 0, level + 1), ' > ') + ' = ' + join(slice(orders[i], level + 1, 4), ' > '))
  inputs: {ballots: "{{map(range(0, 3), i -> [weights[i] + ':', rankings[i]])}}"}
  require:
    - size(distinct(orders)) == 4
    - sum(result.wins) == 5
  prompt: >-
    These ballots fill one seat. An equals sign joins names that are ranked equal.
    {{table(['Voters', 'Ranking, best first'], map(range(0, 3), i -> [weights[i], rankings[i]]))}}
  caption: Each column is a ballot, under the number of voters who cast it. Any outlines are the votes of the fight before this one.
  explanation: >-
    The wins are {{listed(map(range(0, 3), i -> result.candidates[i] + ' ' + result.wins[i]))}}. They add up to five and
    not six, because one fight was drawn.
  plays: figure=ballots

- id: blanks-and-equals
  kind: problem
  title: Blanks and equal ranks
  from: nine-voters
  draw:
    names: shuffled(['Ann', 'Bob', 'Cy', 'Di'])
    one: names[0]
    other: names[1]
    rankings: >-
      [join(names, ' > '), join([names[2], one, names[3], other], ' > '), names[3] + ' > ' + one,
      one + ' = ' + other + ' > ' + names[2], names[2] + ' > ' + names[3], other + ' > ' + names[3]]
    weights: sample(range(1, 9), 6)
    rows: shuffled(map(range(0, 5), i -> [weights[i], rankings[i]]))
  inputs: {ballots: "{{map(rows, row -> [row[0] + ':', row[1]])}}"}
  let:
    votes: result.prefer[indexOf(result.candidates, one)][indexOf(result.candidates, other)]
  prompt: >-
    Ann, Bob, Cy and Di are standing. Some voters leave names off, and an equals sign joins names that are ranked equal.
    {{table(['Voters', 'Ranking, best first'], rows)}}
    How many votes does {{one}} get in the fight with {{other}}?
  answer: {number: votes}
  mistakes:
    - gives: votes - weights[2]
      reply: One ballot names {{one}} and leaves {{other}} off. Anyone left off is last, so that ballot has a preference.
    - gives: votes + weights[3]
      reply: A voter who ranks the two equal counts for neither, even if both are at the top.
    - gives: weights[0]
      reply: Those are the voters who put {{one}} first of all. A fight asks only which of the two is the higher.
    - gives: votes + weights[3] + weights[4]
      reply: That is everyone who does not prefer {{other}}. But some voters rank the two equal, or leave both off.
  hint: Cover up the other two names. Take the ballots in turn, and add the voters of each that has {{one}} strictly above {{other}}.
  explanation: >-
    Two ballots name both and have {{one}} higher, with {{weights[0]}} and {{weights[1]}} voters. Another, with
    {{weights[2]}}, names {{one}} and leaves {{other}} last. That makes {{votes}}.
  plays: figure=ballots

- id: order-by-wins
  kind: problem
  title: Put the candidates in order
  from: nine-voters
  draw:
    names: "['Ann', 'Bob', 'Cy', 'Di']"
    orders: map(names, first -> flat([[first], shuffled(filter(names, name -> name != first))]))
    weights: shuffled(pick([[1, 2, 3, 5], [2, 3, 4, 6], [1, 3, 4, 5]]))
    rows: map(range(0, 3), i -> [weights[i], join(orders[i], ' > ')])
  inputs: {ballots: "{{map(rows, row -> [row[0] + ':', row[1]])}}"}
  let:
    order: map(result.order, group -> group.names[0])
    votes: map(names, name -> sum(result.prefer[indexOf(result.candidates, name)]))
    byVotes: sorted(names, name -> -votes[indexOf(names, name)])
  require:
    - size(result.order) == 4
  prompt: "{{table(['Voters', 'Ranking, best first'], rows)}} Put the candidates in order by Hill’s rule, with the winner first."
  stage: figure=ballots&step=0
  caption: Each column is a ballot, under the number of voters who cast it. No fight has been held.
  answer: {order: order, options: names}
  mistakes:
    - gives: sorted(names, name -> -weights[indexOf(names, name)])
      reply: That is the order of first choices. Every ballot takes part in every fight, whoever is at its top.
    - gives: "size(distinct(votes)) == 4 && byVotes != order ? byVotes : null"
      reply: That adds up the votes, or the places on the ballots. Hill counts fights won, and a narrow win is worth as much as a wide one.
  hint: There are six fights. Settle each by covering up the other two names, and then count each candidate’s wins.
  explanation: >-
    {{order[0]}} wins all three fights, and so is a Condorcet winner. {{order[1]}} beats the other two, and {{order[2]}}
    beats only {{order[3]}}.
  plays: figure=ballots

- id: who-must-withdraw
  kind: problem
  title: Break the tie by a withdrawal
  from: nine-voters
  draw:
    names: "['A', 'B', 'C', 'D', 'E']"
    orders: map(range(1, 4), i -> shuffled(names))
    side: whole(0, 1)
  inputs: {ballots: "{{map(orders, order -> [join(order, ' > ')])}}"}
  let:
    hero: result.undecided[side]
    rival: result.undecided[1 - side]
    others: filter(names, name -> name != hero)
    place: name -> indexOf(result.candidates, name)
    beaten: map(names, name -> filter(names, other -> result.prefer[place(name)][place(other)] > result.prefer[place(other)][place(name)]))
    ofHero: beaten[indexOf(names, hero)]
    ofRival: beaten[indexOf(names, rival)]
    helpful: "filter(others, name -> run({'withdraw': name}).elected == [hero])"
    careless: filter(others, name -> name == rival || has(ofRival, name))
  require:
    - size(result.undecided) == 2 && size(ofHero) >= 2
    - any(helpful, name -> name != rival)
  prompt: >-
    {{listed(sorted(result.undecided))}} tie for one seat. Any fight that is not in this table was drawn.
    {{table(['Candidate', 'Beats'], map(range(0, 4), i -> [names[i], size(beaten[i]) == 0 ? 'nobody' : beaten[i]]))}}
    Just one candidate withdraws. Whose withdrawal would get {{hero}} elected?
  answer: {set: helpful, options: others}
  mistakes:
    - gives: "[rival]"
      reply: The rival is not the only one who matters. When a loser leaves, everyone who beat that loser has one win fewer.
    - gives: "careless == helpful ? null : careless"
      reply: Each of those would hurt {{rival}}. But {{hero}} may lose a win too, or be caught by someone else.
  hint: Strike each name out of the table in turn, and count the wins again. {{hero}} must be left alone at the top.
  explanation: >-
    A withdrawal changes no other fight. It only takes a win from each who beat the leaver, and that leaves {{hero}} alone
    at the top if the leaver is {{join(helpful, ' or ')}}.
  plays: figure=ring

- id: build-a-wrecker
  kind: build
  title: Decide the election with a loser
  from: circle
  draw:
    turn: whole(0, 2)
    hero: "['A', 'B', 'C'][turn]"
    prey: "['B', 'C', 'A'][turn]"
    circle: "[['A', 'B', 'C'], ['B', 'C', 'A'], ['C', 'A', 'B']]"
  inputs: {ballots: "A > B > C > D\nB > C > A > D\nC > A > B > D"}
  edit: [ballots]
  let:
    rest: "run({'withdraw': 'D'})"
    votes: (one, other) -> rest.prefer[indexOf(rest.candidates, one)][indexOf(rest.candidates, other)]
    scores: listed(map(sorted(result.candidates), name -> name + ' ' + result.wins[indexOf(result.candidates, name)]))
  prompt: >-
    Three voters have put A, B and C in a circle, and a newcomer, D, stands last on each ballot. Change only where they
    rank D, so that {{hero}} is elected alone. You can drag D on the figure, or type the ballots, with `>` for “above” and
    `=` for “equal to”.
  checks:
    - test: result.voters == 3 && sorted(result.candidates) == ['A', 'B', 'C', 'D']
      otherwise: Keep the three voters, and the four candidates A, B, C and D.
      catches: {ballots: "4: {{hero}} > D"}
    - test: all(circle, order -> votes(order[0], order[1]) == 2 && votes(order[1], order[0]) == 1)
      otherwise: Someone has changed their mind about A, B and C. With D covered up, the ballots must read as they did.
      catches: {ballots: "3: A > B > C > D"}
    - test: result.elected == [hero] || sum(result.wins) < 6
      otherwise: >-
        The wins are {{scores}}. {{hero}} can never have more than two. While all six fights have a winner, can each of
        the others be held to one?
    - test: result.elected == [hero]
      otherwise: >-
        The wins are {{scores}}. A draw is the right tool, since it scores for nobody. Now {{hero}} must beat D, while
        the other two do not, and D must not win twice.
      catches: {ballots: "A = D > B > C\nB > C > A > D\nD > C > A > B"}
  model:
    ballots: "{{map(circle, order -> [join(map(order, name -> name == prey ? name + ' = D' : name), ' > ')])}}"
  explanation: >-
    Six wins cannot be shared among four candidates so that two is the most and only one has it, so some fight must be
    drawn. One way is to rank D equal to {{prey}} on every ballot. Then {{hero}} beats both twins and the twins draw.
    The third of the circle beats only {{hero}}, and nobody’s opinion of the three has changed.
  plays: figure=ballots
