- id: one-proton-only
  kind: bet
  title: Leave a species out
  from: one-proton
  let:
    misses: map(result.residuals, miss -> abs(miss))
    acid: last(misses) > 0.1
    alkaline: misses[0] > 0.1
  prompt: >-
    Glycine can hold two protons. Suppose that the program is told that it can hold only one, and fits that one constant as well as it
    can. Where will its curve miss the titration?
  choices:
    - text: At low pH
      when: acid && !alkaline
      reply: That is where protons are plentiful, and the second one is taken up.
    - text: At high pH
      when: alkaline && !acid
      reply: There protons are scarce, and hardly any molecule holds two. One constant describes that end well.
    - text: A little everywhere
      when: acid == alkaline
      reply: A fit often does spread its errors. But no value of this constant can lift the curve above one proton, so there is nothing to trade.
  explanation: The curve follows one drop closely, and then stays at 1 while the data go on towards 2. Where a fit misses is a clue to what is missing.

- id: a-wrong-species
  kind: bet
  title: Fit the wrong species
  from: wrong-model
  let:
    found: result.species[0]
  prompt: >-
    Some synthetic titrations of nickel were made mainly from a cluster of four nickel ions and four hydroxides. The program is offered
    only a species with two of each, which is not there at all. What does it report?
  choices:
    - text: That the fit does not converge
      when: "!result.converged"
      reply: A wrong model still has a least misfit, and the search finds that as readily as any other.
    - text: That the species is absent
      when: result.converged && found.thrownOut
      reply: Something is binding hydroxide, and this is the only species on offer. Some of it fits far better than none.
    - text: A constant with a large error
      when: result.converged && !found.thrownOut && found.logBetaError > 0.1
      reply: The error says how far the constant can move before the fit gets worse. That can be very little, even when the fit is poor.
    - text: A constant with a small error
      when: result.converged && !found.thrownOut && found.logBetaError <= 0.1
      reply: The data fix the best value sharply, although it is the constant of nothing.
  explanation: >-
    It converges, and gives log β with an error of only {{fixed(found.logBetaError, 2)}}. An error says how sharply the data fix a constant
    *if the model is right*. The warnings are elsewhere: sigma is about ten times the noise, and [the misses](run:wrong-model#figure=residuals)
    bend away from zero in smooth curves.

- id: read-the-constant
  kind: problem
  title: Find a constant from part of a curve
  from: glycine
  draw:
    truth: between(3.5, 10.5, 0.1)
    side: pick([-1, 1])
    rows: map(sorted(map([1, 1.3, 1.7], away -> truth + side * away)), ph -> [round(ph, 1), round(1 / (1 + pow(10, ph - truth)), 3)])
    nearest: truth + side
  inputs:
    data: "B,log a,Z\n{{map(rows, row -> [join([0.01, -row[0], row[1]], ',')])}}"
    species: "1 1 {{truth + 0.2}}"
  prompt: >-
    An acid forms only the species (1,1). These synthetic points cover just part of its titration. {{table(['pH', 'Z'], rows)}}
    What log β will the program find?
  answer: {number: "result.species[0].logBeta", within: 0.1}
  mistakes:
    - gives: nearest
      reply: The pH equals log β only where $Z$ is a half, and these points stop short of that.
    - gives: nearest + side
      reply: You have gone the wrong way from the points. Raising the pH takes protons off, and lowers $Z$.
    - gives: -truth
      reply: That is log $a$ at the halfway point. There $\beta a = 1$, so log β has the other sign.
  hint: The ratio of bound to free B is $Z/(1 - Z)$, and it equals $\beta a$. Find the point at which that ratio is a round number.
  explanation: >-
    At pH {{nearest}}, the ratio of bound to free B is {{side < 0 ? '10' : '1/10'}}. It changes tenfold with each unit of pH, so it is 1 at pH {{truth}}, and that is log β.

- id: the-second-proton
  kind: problem
  title: Where the second proton goes
  from: glycine
  draw:
    first: between(8, 10.5, 0.1)
    second: between(2.5, 5.5, 0.1)
    bound: ph -> { var one = pow(10, first - ph); var two = one * pow(10, second - ph); round((one + 2 * two) / (1 + one + two), 3) }
  inputs:
    data: "B,log a,Z\n{{map(range(4, 22), half -> [join([0.01, -half / 2, bound(half / 2)], ',')])}}"
    species: "1 1 {{first + 0.1}}\n2 1 {{first + second}}"
  let:
    logs: map(result.species, found -> found.logBeta)
  prompt: >-
    A fit to a synthetic titration gives log β of {{fixed(logs[0], 1)}} for the species (1,1), and {{fixed(logs[1], 1)}} for (2,1). At what pH are there equal
    amounts of those two species?
  answer: {number: "logs[1] - logs[0]", within: 0.1}
  mistakes:
    - gives: logs[1]
      reply: The pH equals log β only for the first proton. The β of (2,1) describes taking up both protons from scratch.
    - gives: logs[1] / 2
      reply: There (2,1) equals the bare B, and both are far scarcer than (1,1).
    - gives: logs[0]
      reply: There (1,1) equals the bare B, and there is hardly any (2,1).
  hint: Write the two concentrations, $\beta_1 a b$ and $\beta_2 a^2 b$, and set them equal. The pH is minus log $a$.
  explanation: >-
    They are equal when $a = \beta_1/\beta_2$, so the pH is the difference of the logarithms, {{fixed(logs[1] - logs[0], 1)}}. That is why moving the first constant alone moves both
    drops of the curve.
  plays: figure=shares

- id: balance-the-mass
  kind: problem
  title: From a constant to a point
  from: glycine
  draw:
    p: whole(2, 4)
    q: whole(2, 4)
    ph: whole(4, 7)
    power: whole(-1, 0)
    logBeta: power - 2 + 2 * q - p * ph
    formed: pow(10, power - 2)
    total: 0.01 + q * formed
  inputs:
    data: "B,log a,Z\n{{map([0, -0.3, 0.3], aside -> [join([total, ph + aside, 0], ',')])}}"
    species: "{{p}} {{q}} {{logBeta}}"
    script: "2"
  prompt: >-
    The only species is ({{p}},{{q}}), with log β = {{logBeta}}. At one point log $a$ is {{ph}}, and the *free* concentration $b$ is 0.01. What is $Z$ there?
    You can give a fraction.
  answer: {number: "abs(result.residuals[0])", percent: 2}
  mistakes:
    - gives: p * formed / (0.01 + formed)
      reply: In the total of B you have counted each complex once. Each holds {{q}} of B.
    - gives: p * formed / 0.01
      reply: That divides by the free $b$. The average is over all of B, free and bound.
    - gives: formed / total
      reply: That counts the complexes. $Z$ counts the A that is bound, and each complex holds {{p}}.
  hint: Find the concentration of the species from $\beta a^p b^q$, by adding logarithms. Then use the mass balance for the total $B$.
  explanation: >-
    The species has the concentration {{formed}}. So the total $B$ is {{total}}, the bound A is {{p * formed}}, and $Z$ is {{digits(p * formed / total, 3)}}. The program has the harder
    task of starting from $B$ and searching for $b$.

- id: name-the-species
  kind: build
  title: Name the unknown species
  from: wrong-model
  draw:
    hidden: pick([[1, 2], [2, 2], [3, 3], [4, 4], [3, 2], [2, 3], [4, 3], [4, 2]])
    p: hidden[0]
    q: hidden[1]
    logBeta: round(2 * (q - 1) - p * between(5, 6, 0.1), 1)
    totals: "[0.1, 0.01, 0.001]"
    logA: (total, share) -> (log10(share * total / q) - logBeta - q * log10((1 - share) * total)) / p
    rows: >-
      flat(map(totals, total -> map([0.03, 0.1, 0.25, 0.5, 0.75, 0.9, 0.97, 0.995],
      share -> [total, round(logA(total, share), 3), round(share * p / q + between(-0.004, 0.004, 0.001), 3)])))
  inputs:
    data: "B,log a,Z\n{{map(rows, row -> [join(row, ',')])}}"
    species: "1 1 -6"
  edit: [species]
  let:
    offered: result.species[0]
  prompt: >-
    These synthetic titrations of a metal were made from one species, with noise of about 0.003 in $Z$. All three level off near
    $Z$ = {{fixed(p / q, 2)}}, and they are halfway there at these places.
    {{table(['Total B', 'log a'], map(totals, total -> [total, fixed(logA(total, 0.5), 2)]))}}
    Find the species. Give its $p$, its $q$ and a rough log β, so that the fit brings sigma below 0.006.
  checks:
    - test: size(result.species) == 1
      otherwise: Offer just one species. The curves themselves can tell you which.
      catches: {species: "1 1 -6\n{{p}} {{q}} {{logBeta}}"}
    - test: offered.p * q == offered.q * p
      otherwise: >-
        When all of B is bound in ({{offered.p}},{{offered.q}}), $Z$ is $p/q$. Compare that with the height at which the dots level off.
      catches: {species: "1 3 -2"}
    - test: offered.q == q
      otherwise: >-
        That levels off at the right height, but the curves are wrongly spaced. At halfway, $\beta a^p B^{q-1}$ is the same in every titration. So
        how far must log $a$ rise when $B$ falls tenfold?
      catches: {species: "{{2 * p}} {{2 * q}} {{2 * logBeta + 2}}"}
    - test: result.sigma < 0.006
      otherwise: >-
        The species is right, but the guess at log β was too far out for the search to recover. At halfway, $\beta a^p B^{q-1}$ is roughly 1.
      catches: {species: "{{p}} {{q}} {{logBeta + 30}}"}
  model: {species: "{{p}} {{q}} {{logBeta + 0.3}}"}
  explanation: >-
    The height of the plateau is $p/q$. Each tenfold dilution moves the curve along by $(q - 1)/p$, which here is {{fixed((q - 1) / p, 2)}}. Together they give
    ({{p}},{{q}}), and log β is {{logBeta}}. A single titration shows the ratio plainly, but it takes several concentrations to show the size.
