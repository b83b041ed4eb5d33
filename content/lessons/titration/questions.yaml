- id: stop-halfway
  kind: bet
  title: Stop before the jump
  from: stopped-early
  let:
    out: abs(result.concentration / 0.08 - 1)
  prompt: >-
    Suppose that you had stopped at 10 mL, long before the jump. Given only those seven readings and no guesses, how near will the program
    come to the true concentration?
  choices:
    - text: Within a tenth of it
      when: result.converged && out < 0.1
      reply: The gentle stretch is not straight, and the way that it bends shows how much of the acid has been used.
    - text: Only within a factor of two or so
      when: result.converged && out >= 0.1
      reply: The jump is the sharpest clue, but it is not the only one. The stretch before it flattens just where half of the acid is used.
    - text: It cannot find one without the jump
      when: "!result.converged"
      reply: That is true of an indicator, which shows only the jump. But every reading of the pH depends on how much acid is left.
  explanation: >-
    It finds {{digits(result.concentration, 2)}} mol/L, and the truth is 0.08. The error is {{digits(result.concentrationError, 1)}}, which is far
    larger than [with the jump](run:ethanoic), and the answer now relies on a well calibrated meter.

- id: a-proton-too-many
  kind: bet
  title: Claim a proton too many
  from: two-for-one
  let:
    right: "run({'protons': 1, 'acid': '', 'pka': ''})"
    good: result.scatter < 1.5 * right.scatter
    same: abs(result.concentration / right.concentration - 1) < 0.1
  prompt: >-
    Ethanoic acid has one proton to lose. Tell the program that it has two, with guesses of 4 and 5.5 for their pKa. What happens?
  choices:
    - text: The curve misses the readings badly
      when: "!good"
      reply: Too few protons give a bad fit. With too many there is more freedom, and the model can imitate the simpler one.
    - text: It fits well, with the right concentration
      when: good && same
      reply: The jump fixes the number of protons in the flask. If each molecule gives two of them, there must be fewer molecules.
    - text: It fits well, with half the concentration
      when: good && !same
      reply: Half as many molecules, each with two protons that ignore one another, give just the same curve.
  explanation: >-
    The scatter is {{fixed(result.scatter, 1)}}, against {{fixed(right.scatter, 1)}} for the right model. The two constants, {{fixed(result.pKa[0], 2)}} and
    {{fixed(result.pKa[1], 2)}}, lie about 0.3 either side of the true one. A titration counts protons, and it cannot tell you how they are shared among molecules.

- id: read-the-jump
  kind: problem
  title: Find the concentration from one jump
  from: succinic
  draw:
    protons: whole(2, 3)
    flask: pick([20, 25, 40, 50])
    jump: whole(12, 36)
    amount: 0.1 * jump / protons
    lost: ph -> { var one = pow(10, ph - 3.8); var two = one * pow(10, ph - 4.9); var three = (protons - 2) * two * pow(10, ph - 6); (one + 2 * two + 3 * three) / (1 + one + two + three) }
    water: ph -> pow(10, -ph) - pow(10, ph - 14)
    added: ph -> round((lost(ph) * amount - water(ph) * flask) / (0.1 + water(ph)), 2)
  inputs:
    data: "{{map([3.2, 3.6, 4, 4.4, 4.8, 5.2, 5.6, 6, 6.5, 7, 9, 11, 11.5], ph -> [added(ph), ph])}}"
    protons: "{{protons}}"
    volume: "{{flask}}"
  prompt: >-
    A flask holds {{flask}} mL of an acid with {{protons}} protons, whose pKa all lie between 3.5 and 6.5. It is titrated with base at 0.1 mol/L. The curve has
    only one jump, at {{jump}} mL, which carries the pH from about 7 to about 11. What concentration of acid will the fit report?
  answer: {number: result.concentration, percent: 2, unit: mol/L}
  mistakes:
    - gives: 0.1 * jump / flask
      reply: That takes the jump to be the first equivalence point. At pH 7 and above, how many of the protons are still held?
    - gives: amount / (flask + jump)
      reply: That is the concentration after the base has diluted it. The fit reports the one at the start.
    - gives: 0.1 * jump * protons / flask
      reply: Each molecule uses up {{protons}} of the base, so there are fewer molecules of acid than of base, and not more.
  hint: Work out the mmol of base at the jump. Compare the pH there with each pKa, to see how many protons each molecule has given up.
  explanation: >-
    The jump lies above every pKa, so all {{protons}} protons have gone. The {{0.1 * jump}} mmol of base has met {{digits(amount, 3)}} mmol of acid, in {{flask}} mL.
    The earlier equivalence points make no jump, because the next proton is already leaving.
  plays: figure=slope

- id: one-reading
  kind: problem
  title: Find a pKa away from halfway
  from: ethanoic
  draw:
    truth: between(5, 8, 0.1)
    jump: pick([15, 20, 25, 30])
    share: pick([0.1, 0.2, 0.8, 0.9])
    reading: part -> round(truth + log10(part / (1 - part)), 2)
  inputs:
    data: "{{map([0.1, 0.2, 0.4, 0.6, 0.8, 0.9], part -> [part * jump, reading(part)])}}"
    acid: "{{jump / 250}}"
    pka: ""
  prompt: >-
    An acid with one proton reaches its equivalence point at {{jump}} mL. At {{share * jump}} mL the pH was {{fixed(reading(share), 2)}}. The other readings
    agree with these two. What pKa will the fit report?
  answer: {number: "result.pKa[0]", within: 0.03}
  mistakes:
    - gives: reading(share)
      reply: The pH equals the pKa only halfway to the equivalence point.
    - gives: 2 * reading(share) - truth
      reply: You have the ratio upside down. Before halfway the pH is below the pKa, and after halfway it is above.
    - gives: reading(share) - log10(share)
      reply: Compare the molecules that have lost the proton with those that still keep it, and not with all of them.
  hint: What share of the molecules has lost its proton? The ratio of those to the rest is 10 to the power of the pH less the pKa.
  explanation: >-
    A share of {{share}} has lost its proton, so the ratio of the two forms is {{digits(share / (1 - share), 3)}}. Take the logarithm of that from the pH,
    and {{fixed(truth, 2)}} is left. Every reading on the gentle stretch gives the pKa in this way, and the fit uses them all.

- id: predict-the-readings
  kind: build
  title: Predict a titration
  from: ethanoic
  draw:
    truth: between(5.5, 8, 0.1)
    jump: pick([10, 12, 14, 16, 24, 26, 30])
    target: jump / 250
    table: (pk, end) -> map([0.1, 0.2, 0.5, 0.8, 0.9], part -> [round(part * end, 2), round(pk + log10(part / (1 - part)), 2)])
  inputs:
    data: "{{table(4.8, 20)}}"
    acid: ""
    pka: ""
  edit: [data]
  prompt: >-
    A flask holds 25 mL of an acid at {{target}} mol/L, with one proton and a pKa of {{truth}}. The burette holds base at 0.1 mol/L. Replace these readings, which are
    for another acid, with five or more that yours would give: a volume in mL and a pH on each line. The fit must find the concentration to within 3% and the
    pKa to within 0.05, with a scatter below 3.
  checks:
    - test: abs(result.concentration / target - 1) <= 0.03
      otherwise: >-
        Your readings put the equivalence point at {{digits(result.equivalenceVolumes[0], 3)}} mL, which means {{digits(result.concentration, 3)}} mol/L.
        How much base does your acid need? Choose volumes that are simple shares of that.
    - test: abs(result.pKa[0] - truth) <= 0.05
      otherwise: The concentration is right, but the pKa comes out at {{fixed(result.pKa[0], 2)}}. What should the pH be halfway to the equivalence point?
      catches: {data: "{{table(truth + 0.5, jump)}}"}
    - test: result.converged && result.scatter < 3
      otherwise: >-
        Both numbers are right, but the scatter is {{digits(result.scatter, 2)}}, so some readings lie off the curve. Work out each pH from the ratio of the two forms.
      catches: {data: "{{map(table(truth, jump), row -> [row[0], row[0] == jump / 2 ? round(row[1] + 0.1, 2) : row[1]])}}"}
  model: {data: "{{table(truth, jump)}}"}
  explanation: >-
    The equivalence point is at {{jump}} mL. At a volume $v$ well short of that, the pH is {{truth}} plus the logarithm of $v/({{jump}} - v)$. You have
    gone from constants to readings, which is what the program does for every guess that it tries.
