- id: seven-or-three
  kind: bet
  title: Seven terms or three?
  from: diverges
  plays: figure=sums
  let:
    three: "abs(run({'terms': 3}).errors[1])"
    seven: abs(result.errors[1])
  prompt: >-
    At $x = 1$, Stirling’s formula for $\ln \Gamma(x)$ is out by 0.081. One term of its series cuts the error to 0.002, two to
    0.0005, and three to 0.0003. What is the error with seven terms?
  choices:
    - text: Under 0.00001
      when: seven < 0.00001
      reply: That needs the terms to go on shrinking. After the fourth they begin to grow.
    - text: About 0.0001
      when: seven >= 0.00001 && seven <= three
      reply: The gains were slowing, but they do not level off. The terms begin to grow, and the error grows with them.
    - text: About 0.005
      when: seven > three && seven <= 0.1
      reply: The terms shrink at first, and then they grow.
    - text: More than 1
      when: seven > 0.1
      reply: The terms do turn and grow, and the error will pass 1. But the turn is gentle, and seven terms are only just round it.
  explanation: >-
    The error is {{digits(seven, 1)}}, and further terms would make it worse. This series does not converge, and yet the
    algorithm gets ten decimals from it.

- id: where-is-it-worst
  kind: bet
  title: Where is it worst?
  from: alike
  plays: figure=values
  let:
    sizes: map(result.errors, e -> abs(e))
    alike: max(sizes) < 1.1 * min(sizes)
  prompt: >-
    The algorithm raises any $x$ below 7 by steps of 1, until it is at least 7, and then uses four terms of Stirling’s series. Is its
    error largest at $x = 0.001$, at 3, or at 7?
  choices:
    - text: At 0.001
      when: "!alike && sizes[0] == max(sizes)"
      reply: The series would be hopeless there, but it never sees 0.001. It sees 7.001.
    - text: At 3
      when: "!alike && sizes[1] == max(sizes)"
      reply: The steps from 3 up to 7 are exact, so they add no error of their own.
    - text: At 7
      when: "!alike && sizes[2] == max(sizes)"
      reply: It gets no help from being raised. But the other two are raised only as far as 7, or a hair beyond.
    - text: All alike
      when: alike
      reply: Each is at 7, or a hair above, before any term is added.
  explanation: The error is $2.0 \times 10^{-11}$ at all three. It depends on where $x$ lands, and not on where it began.

- id: count-the-digits
  kind: problem
  title: Count the digits
  from: thousand
  draw:
    n: 10 * whole(11, 99)
  inputs: {x: "{{n - 1}} {{n}} {{n + 1}}"}
  let:
    logs: map(result.values, v -> v / ln(10))
  require:
    - logs[2] - floor(logs[2]) > 0.1 && logs[2] - floor(logs[2]) < 0.9
  prompt: >-
    How many digits has {{n}} factorial? The algorithm gives these values, and $\ln 10$ is 2.302585.


    {{table(['$x$', '$\\ln \\Gamma(x)$'], map(range(0, 2), i -> [n - 1 + i, fixed(result.values[i], 3)]))}}
  answer: {number: "floor(logs[2]) + 1"}
  mistakes:
    - gives: floor(logs[1]) + 1
      reply: That is the factorial of {{n - 1}}. The argument of Γ is one more than the number whose factorial it gives.
    - gives: floor(logs[2])
      reply: That is the power of ten. But 10², for example, has three digits.
    - gives: floor(result.values[2]) + 1
      reply: Those are natural logarithms. Digits are counted by the logarithm to base ten.
  hint: Choose the row that belongs to this factorial, and divide by $\ln 10$ to get its power of ten.
  explanation: >-
    The factorial is Γ({{n + 1}}), which is 10 to the power {{fixed(logs[2], 2)}}. So it has {{floor(logs[2]) + 1}} digits, and no program
    had to hold them.
  plays: figure=values

- id: rank-the-errors
  kind: problem
  title: Rank the errors
  from: published
  draw:
    wholes: flat([sample(range(0, 6), 3), [pick([7, 8, 9])]])
    tenths: sample(range(1, 9), 4)
    xs: sorted(map(range(0, 3), i -> round(wholes[i] + tenths[i] / 10, 1)))
  inputs: {x: "{{xs}}"}
  let:
    ranked: key -> map(sorted(range(0, 3), key), i -> xs[i])
    lands: map(range(0, 3), i -> xs[i] + result.shifts[i])
  prompt: The algorithm has its threshold of 7, and four terms. Put these values of $x$ in order of the size of their error, largest first.
  answer: {order: "ranked(i -> -abs(result.errors[i]))", options: xs}
  mistakes:
    - gives: xs
      reply: That is the order for the series by itself. But the series never sees an $x$ below 7. Work out where each one lands.
    - gives: "xs[3] > 8 && ranked(i -> xs[i] % 1) != ranked(i -> lands[i]) ? ranked(i -> xs[i] % 1) : null"
      reply: An $x$ that is above the threshold already is left where it is. It is not brought down.
    - gives: ranked(i -> -lands[i])
      reply: That is the wrong way round. The larger the argument that the series is given, the smaller its error.
  hint: Raise each $x$ by steps of 1 until it is at least 7. The error depends only on where it lands.
  explanation: >-
    Taken in order of error, they land on {{listed(sorted(lands))}}. The error is about the first term left out,
    $1/(1188x^9)$, which falls as the landing place rises.
  plays: figure=sawtooth

- id: set-the-threshold
  kind: problem
  title: Set the threshold
  from: two-terms
  draw:
    terms: whole(1, 3)
    power: whole(3 + 2 * terms, 6 + 2 * terms)
    lead: pick([1, 2, 5])
  inputs: {x: 1, terms: "{{terms}}", threshold: "{{least}}"}
  let:
    allowed: lead * pow(10, -power)
    bound: k -> pow(1 / ([12, 360, 1260, 1680][k] * allowed), 1 / (2 * k + 1))
    least: >-
      for (var t : range(1, 30)) {
      if (abs(run('log-gamma', 'published', {'x': 1, 'terms': terms, 'threshold': t}).errors[0]) < allowed) { return t; } } return 0;
  require:
    - bound(terms) < 30 && least == ceil(bound(terms))
  prompt: >-
    The series runs $\frac{1}{12x} - \frac{1}{360x^3} + \frac{1}{1260x^5} - \frac{1}{1680x^7} + \dots$, and you keep only
    {{plural(terms, 'term')}}. What is the least whole threshold that keeps the error under ${{lead}} \times 10^{-{{power}}}$ for every $x$?
  answer: {number: least}
  mistakes:
    - gives: ceil(bound(terms - 1))
      reply: That makes the last term that you keep small enough. But that term has been added, and the error is set by the first that is left out.
    - gives: least - 1
      reply: That is just too low. A whole number lands on the threshold itself, so the error must be small enough there.
  hint: The worst $x$ lands exactly on the threshold. The first term that is left out must be under the limit there.
  explanation: >-
    The first term left out is $1/({{[12, 360, 1260, 1680][terms]}}x^{{{2 * terms + 1}}})$, which is under the limit once $x$ passes
    {{digits(bound(terms), 4)}}. Fewer terms must be paid for with a higher threshold. For ten decimals from two terms, [it is 28](run:two-terms).
  plays: figure=sawtooth

- id: beat-the-design
  kind: build
  title: Beat the published design
  from: published
  inputs: {x: 1}
  edit: [threshold, terms]
  let:
    work: read('threshold') + read('terms')
    error: abs(result.errors[0])
  prompt: >-
    Each step of raising costs a multiplication and an addition, and each term costs about the same. So take the
    threshold plus the terms as the work. Pike and Hill’s 7 and 4 make 11. Find a design with less work whose error is
    still under $5 \times 10^{-11}$ for every $x$ up to 100.
  checks:
    - test: work < 11
      otherwise: The work is {{work}}, and it must be 10 or less. Perhaps one more term can save more than one step.
    - test: error < 5e-11
      otherwise: >-
        The work is low enough, but the worst error is {{digits(error / 5e-11, 2)}} times what is allowed. It is about the
        first term left out, at $x = {{read('threshold')}}$. {{work < 10 ? 'You can afford more work than this.' : 'Try sharing the same work differently.'}}
      catches: {threshold: 6, terms: 4}
  model: {threshold: 5, terms: 5}
  plays: figure=sawtooth
  explanation: >-
    Five terms with a threshold of 5 leave an error of about $3.5 \times 10^{-11}$, and no other design of that work is good enough. Four terms
    [with a threshold of 6](run:six) just fail, and so do six with a threshold of 4. Terms are worth less as the threshold
    falls, since the series turns sooner.
