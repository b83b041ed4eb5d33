- id: ten-waves
  kind: bet
  title: Ten waves, ten panels
  from: ten-waves
  plays: step=2&figure=integrand
  let:
    error: abs(result.simpsonCosine / result.referenceCosine - 1)
  prompt: >-
    With ten panels, Simpson’s rule finds the area under $e^x$ from 0 to 1 to six digits. Now $e^x$ is multiplied by a cosine
    that makes ten whole waves, and the true area is 0.000435. What does the rule give, with the same ten panels?
  choices:
    - text: 0.000435, or very near
      when: error < 0.01
      reply: The six digits came from parabolas that fitted the curve. No parabola can follow two whole waves.
    - text: Something small, but not right
      when: error >= 0.01 && abs(result.simpsonCosine) < 0.1 && abs(result.simpsonCosine) > 1e-9
      reply: That would need the samples to catch crests and troughs alike, so that they cancel. These all land on crests.
    - text: Exactly 0
      when: abs(result.simpsonCosine) <= 1e-9
      reply: The samples are a whole wave apart, so each does catch the wave at the same point. But that point is a crest.
    - text: More than 1
      when: result.simpsonCosine > 1
      reply: Every sample lands on a crest, so the rule sees no wave at all.
  explanation: >-
    It gives {{digits(result.simpsonCosine, 4)}}, which is the area under $e^x$ alone. The dashed curve is smooth, and nothing
    in the samples warns that it is wrong.

- id: twenty-panels
  kind: bet
  title: Crests and troughs
  from: twenty-panels
  plays: step=2&figure=integrand
  prompt: >-
    The area under $e^x$ times ten waves of a cosine is 0.000435. Simpson’s rule is given twenty panels, so that it samples every
    crest and every trough. What does it give?
  choices:
    - text: About −0.6
      when: result.simpsonCosine < -0.1
      reply: The troughs are all at odd points, which have twice the weight of the even ones.
    - text: Nearly the true area
      when: abs(result.simpsonCosine) <= 0.1
      reply: Crests and troughs would cancel if they had equal weights. But Simpson’s weights go 1, 4, 2, 4, 2, and every trough gets a 4.
    - text: About 0.9
      when: result.simpsonCosine > 0.1
      reply: The troughs are seen now, and they count for more than the crests, since Simpson’s weights go 1, 4, 2, 4, 2.
  explanation: It gives {{digits(result.simpsonCosine, 3)}}. Two samples to a wave show that the wave is there, but parabolas through them have the wrong area.

- id: thousand-waves
  kind: bet
  title: A thousand waves
  from: fast
  plays: figure=integrals
  let:
    error: abs(result.sine / result.referenceSine - 1)
  prompt: >-
    Filon’s rule has eleven samples of $e^x$, and must find the area under $e^x$ times a sine that makes a thousand waves.
    That is a hundred waves to each panel. How many digits does it get right?
  choices:
    - text: None
      when: error > 0.1
      reply: A rule that sampled the wave would be lost. This one samples only $e^x$, and does the wave exactly.
    - text: One or two
      when: error <= 0.1 && error > 0.0001
      reply: A faster wave does not make the parabolas fit $e^x$ any worse, and they are the only approximation.
    - text: Five or more
      when: error <= 0.0001
      reply: The wave is integrated exactly, so its speed costs nothing.
  explanation: >-
    Filon’s rule and the reference both give {{digits(result.sine, 6)}}. At high frequency this integral depends mostly on
    the values of $f$ at the two ends, and the parabolas have those exactly.

- id: on-every-crest
  kind: problem
  title: Which waves vanish?
  from: constant
  draw:
    panels: pick([4, 6, 8, 10, 12])
    waves: sorted(map(sample(range(1, 12), 6), k -> k * panels / 2))
  inputs: {m: "{{hidden[0]}}", panels: "{{panels}}"}
  let:
    hidden: "filter(waves, m -> run('filon', 'constant', {'m': m, 'panels': panels}).simpsonCosine > 0.999)"
  require:
    - size(filter(waves, m -> m % (2 * panels) == 0)) > 0
  prompt: >-
    Simpson’s rule is used on $\cos m\pi x$ from 0 to 1, with {{panels}} panels. For which of these values of $m$ does it see
    no wave at all, and answer 1?
  answer: {set: hidden, options: waves}
  mistakes:
    - gives: filter(waves, m -> m % panels == 0)
      reply: Remember that $m$ counts half-waves. With an odd number of them to a panel, the samples land on crests and troughs in turn.
    - gives: "size(hidden) > 1 ? [hidden[0]] : null"
      reply: That one does hide. But a faster wave can also be back at a crest for every sample.
  hint: The samples are at multiples of 1/{{panels}}. The cosine must be 1 at every one of them.
  explanation: >-
    Each panel must hold a whole number of waves, so $m$ must be a multiple of {{2 * panels}}. However many panels you take,
    there are faster waves that look like a constant.
  plays: step=2&figure=integrand

- id: simpson-by-hand
  kind: problem
  title: What does Simpson see?
  from: constant
  draw:
    a: whole(1, 9)
    b: 2 * whole(1, 6)
    m: pick([4, 12, 20, 28])
  inputs: {f: "{{a}}+{{b}}*x", m: "{{m}}", panels: 4}
  let:
    mean: a + b / 2
  prompt: >-
    Simpson’s rule with four panels gives its five samples the weights 1, 4, 2, 4 and 1, each divided by 12. What does it give for the
    area under $({{a}} + {{b}}x)\cos {{m}}\pi x$, from 0 to 1?
  answer: {number: result.simpsonCosine, within: 0.02}
  mistakes:
    - gives: 0
      reply: That is the true area. The rule sees only five samples, and does not weigh them equally.
    - gives: mean
      reply: That has every sample on a crest. Work out the cosine at $x = 1/4$.
    - gives: mean / 3
      reply: Check the signs. The cosine is 1 at $x = 0$, and the samples with the large weights are those next to the ends.
  hint: First find the cosine at 0, 1/4, 1/2, 3/4 and 1. Multiply each by the other factor there, and then by its weight.
  explanation: >-
    The samples are {{listed(map(range(0, 4), i -> (a + b * i / 4) * pow(-1, i)))}}. The troughs have two thirds of the weight, so the rule gives
    {{digits(result.simpsonCosine, 3)}}. The true area is 0, and Filon’s rule finds that from the same five places.
  plays: step=2&figure=integrand

- id: where-filon-is-exact
  kind: problem
  title: Where is Filon exact?
  from: parabola
  draw:
    panels: pick([2, 4, 8])
    a: whole(2, 5)
    signals: >-
      sample([[a + 'x + 1', a + '*x+1'], [a + 'x² − x', a + '*x^2-x'], ['x³', 'x^3'], ['|x − ½|', 'abs(x-0.5)'],
      ['|x − ¼|', 'abs(x-0.25)'], ['exp(x)', 'exp(x)']], 5)
  inputs: {f: "{{exact[0][1]}}", m: 4.3, panels: "{{panels}}"}
  let:
    error: r -> abs(r.cosine - r.referenceCosine) + abs(r.sine - r.referenceSine)
    exact: "filter(signals, s -> error(run('filon', 'parabola', {'f': s[1], 'm': 4.3, 'panels': panels})) < 1e-7)"
    names: list -> map(list, s -> s[0])
    smooth: filter(exact, s -> !(s[1] =^ 'abs'))
  require:
    - has(names(signals), 'x³')
  prompt: >-
    Filon’s rule is used from 0 to 1 with {{panels}} panels, so it lays {{plural(panels / 2, 'parabola')}}. For which of these signals $f$ is it exact,
    whatever the frequency of the wave?
  answer: {set: names(exact), options: names(signals)}
  mistakes:
    - gives: flat([names(exact), ['x³']])
      reply: Simpson’s rule is exact for a cubic, because the errors in the two panels of a pair cancel. Multiply them by a wave, and they no longer do.
    - gives: "size(smooth) < size(exact) ? names(smooth) : null"
      reply: Those are exact. But $f$ need not be one parabola all the way, since each pair of panels has its own.
  hint: The only error is in replacing $f$ by a parabola on each pair of panels. A straight line counts as a parabola. Where do the pairs meet?
  explanation: >-
    The rule is exact when $f$ is a parabola or a straight line on each pair of panels. A corner does no harm where two
    pairs meet, and spoils the fit anywhere else.
  plays: figure=integrals

- id: raise-a-ghost
  kind: build
  title: Raise a ghost
  from: ten-waves
  draw:
    m: whole(2, 5)
    panels: pick([12, 14, 16, 18])
  inputs: {f: "cos({{m}}*pi*x)", m: "{{m}}", panels: "{{panels}}"}
  edit: [f]
  let:
    power: "run({'f': '(' + text.f + ')^2', 'm': 0}).referenceCosine"
  prompt: >-
    Filon’s rule is searching a signal for $\cos {{m}}\pi x$, with {{panels}} panels. Given that very wave, it rightly reports
    an area of about 0.5. Write a signal $f$, no stronger than that one, for which the true area is within 0.01 of zero, and
    yet the rule reports at least 0.4.
  checks:
    - test: power >= 0
      otherwise: The strength of this signal cannot be measured. Write only a formula in $x$, with no “f(x) =” before it, and keep it finite from 0 to 1.
      catches: {f: 1/(x-0.33)}
    - test: power <= 0.51
      otherwise: >-
        The average of $f^2$ is {{digits(power, 3)}}, and for a wave of height 1 it is 0.5. Keep it to that, since any small error can be
        made large by scaling up.
      catches: {f: "100*cos({{2 * panels - m}}*pi*x)"}
    - test: abs(result.referenceCosine) <= 0.01
      otherwise: >-
        The true area is {{digits(result.referenceCosine, 3)}}, so this signal really does hold some of that wave. A cosine with any other
        whole number of half-waves holds none.
    - test: result.cosine >= 0.4
      otherwise: >-
        The true area is near enough zero, but the rule reports {{fixed(result.cosine, 3)}}. It sees $f$ only at multiples of
        1/{{panels}}. Which much faster wave has the same values there as $\cos {{m}}\pi x$?
      catches: {f: "cos({{2 * panels}}*pi*x)"}
  model: {f: "cos({{2 * panels + m}}*pi*x)"}
  plays: step=3&figure=integrand
  explanation: >-
    Adding {{2 * panels}} half-waves adds one whole wave to each panel, and changes no sample. So $\cos {{2 * panels + m}}\pi x$
    passes for $\cos {{m}}\pi x$, and so does $\cos {{2 * panels - m}}\pi x$. This is why fast waves are filtered out of a
    signal before it is sampled. Afterwards no rule can tell.
