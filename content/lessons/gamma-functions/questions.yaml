- id: still-quicker
  kind: bet
  title: Still the quicker?
  from: binomial
  plays: figure=race
  let:
    ratio: last(result.chebyshev.operations) / last(result.stirling.operations)
  prompt: >-
    To find Γ(1), a routine that uses a polynomial takes 23 operations. One that uses logarithms takes 57. How do they
    compare for Γ(78)?
  choices:
    - text: The polynomial is still well ahead
      when: ratio < 0.7
      reply: The polynomial itself costs the same anywhere. But it is good on only one short stretch, and 78 is a long way from that.
    - text: They are about level
      when: ratio >= 0.7 && ratio <= 1.5
      reply: They are level at about 7. From there on, one cost keeps growing and the other does not.
    - text: The logarithms are well ahead
      when: ratio > 1.5
      reply: The polynomial is good on only one short stretch, and getting there from 78 takes many steps.
  explanation: >-
    The polynomial takes {{last(result.chebyshev.operations)}} operations, and the logarithms take {{last(result.stirling.operations)}}.
    [At twice that x](run:doubled#figure=race) the first nearly doubles, and the second does not change.

- id: a-billion
  kind: bet
  title: Two huge neighbours
  from: billion
  plays: figure=ratio
  let:
    error: "result.ratio == null ? 1 : abs(result.ratio / 999999999 - 1)"
  prompt: >-
    The ratio of $\Gamma(10^9)$ to $\Gamma(10^9 - 1)$ is exactly 999,999,999. A program that keeps sixteen digits finds it by
    subtracting the two logarithms, and taking the exponential. What does it get?
  choices:
    - text: An overflow
      when: result.ratio == null
      reply: Γ itself would overflow. But its logarithm is only about twenty thousand million, which a double holds with ease.
    - text: About six good digits
      when: result.ratio != null && error > 1e-8 && error < 0.0001
      reply: The logarithms use eleven of their digits before the decimal point, and nearly all of those cancel.
    - text: All nine digits right
      when: error <= 1e-9
      reply: Each logarithm has sixteen digits, but eleven are before the decimal point. It is the decimals that set the digits of the ratio.
  explanation: >-
    The ratio comes out as {{round(result.ratio, 0)}}. An error in the sixth decimal of a logarithm is an error in the sixth
    digit of the number.

- id: walk-down
  kind: problem
  title: Walk to the polynomial
  from: half
  draw:
    part: pick([0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.75, 0.8])
    units: pick([0, 3, 4, 5])
  inputs: {x: "{{units + part}} {{1 + part}}"}
  let:
    x: units + part
    gamma: result.hastings.values[0]
    known: result.hastings.values[1]
  prompt: A polynomial that is good from 1 to 2 gives Γ({{1 + part}}) = {{digits(known, 4)}}. Use it to find Γ({{x}}).
  answer: {number: gamma, percent: 0.5}
  mistakes:
    - gives: "units > 0 ? gamma * x : null"
      reply: That is Γ({{x + 1}}). The first factor of the walk is one less than $x$.
    - gives: "units > 0 ? gamma / (1 + part) : null"
      reply: A factor is missing. The step that arrives at Γ({{1 + part}}) brings a factor of {{1 + part}} with it.
    - gives: "units > 0 ? gamma * x / (1 + part) : null"
      reply: Each factor is one too large. The rule is $\Gamma(x + 1) = x\,\Gamma(x)$, so the factor is the lower of the two arguments.
    - gives: "units == 0 ? known * part : null"
      reply: This $x$ is below the polynomial’s stretch, so the walk goes the other way, and the rule has to be turned round.
    - gives: "units == 0 ? known / (1 + part) : null"
      reply: The rule is $\Gamma(x + 1) = x\,\Gamma(x)$, so the factor is the lower of the two arguments.
  hint: Use $\Gamma(x + 1) = x\,\Gamma(x)$ once for each step between the two arguments.
  explanation: >-
    {{units == 0 ? 'One step up reaches the polynomial, so divide its value by ' + show(part) : 'Walking down multiplies the polynomial’s value by ' + listed(map(reversed(range(1, units - 1)), k -> k + part))}}.
    That gives {{digits(gamma, 4)}}.
  plays: figure=values

- id: count-the-hands
  kind: problem
  title: Count the hands
  from: poker
  draw:
    n: whole(20, 52)
    k: whole(3, 7)
    forms: shuffled([[n + 1, k + 1, n - k + 1], [n, k, n - k], [n - 1, k - 1, n - k - 1], [n + 1, k + 1, n - k]])
  inputs: {numerator: "{{n + 1}}", denominator: "{{k + 1}} {{n - k + 1}}"}
  let:
    hands: "var count = 1; for (var i : range(1, k)) { count = count * (n - k + i) / i; } count"
    name: f -> 'Γ(' + f[0] + ') over Γ(' + f[1] + ') Γ(' + f[2] + ')'
    right: "filter(forms, f -> abs(run({'numerator': f[0], 'denominator': slice(f, 1, 3)}).ratio / hands - 1) < 1e-8)"
  require:
    - size(right) == 1
  prompt: Which ratio is the number of different hands of {{k}} cards that can be dealt from a pack of {{n}}?
  answer: {name: "name(right[0])", options: "map(forms, name)"}
  mistakes:
    - gives: name([n, k, n - k])
      reply: Those are the numbers whose factorials you want. But Γ($n$) is not $n$ factorial.
    - gives: name([n - 1, k - 1, n - k - 1])
      reply: The shift goes the other way. Try a small case, such as Γ(3), which is 2.
    - gives: name([n + 1, k + 1, n - k])
      reply: The two arguments below the line need not add up to the one above. Turn each factorial into Γ by itself.
  hint: Write the number with three factorials first.
  explanation: >-
    It is {{n}} factorial, over the factorials of {{k}} and {{n - k}}, and each argument of Γ is one more than that. There are
    {{round(result.ratio, 0)}} hands.
  plays: figure=ratio

- id: choose-for-the-job
  kind: problem
  title: Choose for the job
  from: binomial
  draw:
    small: whole(2, 4) + 0.5
    large: whole(25, 70) + 0.5
  inputs: {x: "{{small}} {{large}}"}
  let:
    polynomial: result.chebyshev.operations
    stirling: result.stirling.operations
    loss: polynomial[1] - stirling[1]
    gain: stirling[0] - polynomial[0]
  require:
    - loss % gain != 0
  prompt: >-
    Chebyshev’s routine walks to the stretch from 2 to 3, at 3 operations a step, and then takes 20. Stirling’s takes 31
    if $x$ is at least 7. Otherwise it walks up to 7 or beyond, at 3 a step, and then takes 39.


    A job needs Γ({{large}}) once and Γ({{small}}) several times, and must use one routine throughout. What is the least number
    of those calls at {{small}} that makes Chebyshev’s the cheaper?
  answer: {number: floor(loss / gain) + 1}
  mistakes:
    - gives: floor(loss / gain)
      reply: With that many, Chebyshev’s routine has not quite made up what it loses on the large argument.
    - gives: "floor(loss / (39 - polynomial[0])) > floor(loss / gain) ? floor(loss / (39 - polynomial[0])) + 1 : null"
      reply: That leaves out Stirling’s own walk. A small argument has to be raised to 7 first.
  hint: Cost each routine at each argument. What does Chebyshev’s lose on the large one, and what does it win back on each small one?
  explanation: >-
    At {{large}} Chebyshev takes {{polynomial[1]}} to Stirling’s {{stirling[1]}}, and so loses {{loss}}. At {{small}} it takes {{polynomial[0]}} to
    {{stirling[0]}}, and wins back {{gain}} each time. Which is quicker depends on the job, and [they change places at 7](run:crossing#step=1).
  plays: figure=race

- id: small-answer
  kind: build
  title: A small answer from huge parts
  from: small-ratio
  draw:
    goal: whole(3, 40)
  inputs: {numerator: 201, denominator: 200}
  edit: [numerator, denominator]
  let:
    parts: flat([read('numerator'), read('denominator')])
  prompt: >-
    From Γ(172) onwards, every value is too large for a double. Make a ratio that comes to {{goal}}, to six digits, using only
    arguments of 172 or more. You may put several above the line and several below, with spaces between them.
  checks:
    - test: min(parts) >= 172
      otherwise: Γ({{min(parts)}}) is not allowed. Every argument must be at least 172, so that no part could be worked out by itself.
      catches: {numerator: "{{goal + 1}} 200", denominator: "{{goal}} 200"}
    - test: abs(result.logRatio - ln(goal)) < 0.000005
      otherwise: >-
        {{result.ratio == null || abs(result.logRatio) > 20 ? 'Your ratio is about 10 to the power ' + show(round(result.logRatio / ln(10), 0)) : 'Your ratio is ' + digits(result.ratio, 7)}}.
        One pair, Γ($a$ + 1) over Γ($a$), gives $a$, which is too large by itself. What would a second pair give, the other way up?
  model: {numerator: "{{200 * goal + 1}} 200", denominator: "{{200 * goal}} 201"}
  plays: figure=ratio
  explanation: >-
    Γ({{200 * goal + 1}}) over Γ({{200 * goal}}) is {{200 * goal}}, and Γ(200) over Γ(201) divides that by 200. It is the size of the working that
    overflows a program, and not the size of the answer. The logarithms are never in danger.
