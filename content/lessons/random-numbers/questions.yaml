- id: a-larger-multiplier
  kind: bet
  title: A larger multiplier
  from: original
  plays: figure=pairs
  let:
    closer: run('random-numbers', 'hansson', {:}).lineSpacing / result.lineSpacing
  prompt: >-
    With a multiplier of 125, each value plotted against the next falls on one of a set of parallel lines. Another generator has a
    multiplier of 3125, and a modulus of 67 million. What do its pairs do, when you look closely?
  choices:
    - text: They scatter, with no lines
      when: result.lineSpacing == 0
      reply: From a distance they seem to. But each value is still a multiple of the last, less a whole number, and that makes lines.
    - text: They lie on closer lines
      when: closer > 2 && result.lineSpacing > 0
      reply: A larger multiplier can hide the pattern, but cannot remove it.
    - text: They lie on lines as far apart
      when: closer <= 2
      reply: Each line is one wrap round the modulus, and a larger multiplier wraps more often.
  explanation: The lines are {{round(closer, 0)}} times closer, and every pair is still on one of them.

- id: half-the-modulus
  kind: bet
  title: A huge multiplier
  from: half
  plays: figure=pairs
  let:
    ratio: "result.lineSpacing / run({'multiplier': 125}).lineSpacing"
  prompt: >-
    With the modulus 2,796,203 and the multiplier 125, the pairs lie on lines 0.008 apart. Raise the multiplier to 1,398,102, which is
    half the modulus rounded up. How far apart is the widest family of lines now?
  choices:
    - text: Far closer
      when: ratio < 0.5
      reply: There are over a million steep lines. But the same points also lie on lines in other directions.
    - text: About the same
      when: ratio >= 0.5 && ratio <= 2
      reply: The modulus limits how close the lines can be, but it does not limit how far apart.
    - text: Far wider
      when: ratio > 2
      reply: Twice this multiplier leaves a remainder of 1, so all that it does is undo a doubling.
  explanation: >-
    The lines are {{fixed(result.lineSpacing, 2)}} apart, and it fails the poker test too. It is the generator with a multiplier of 2, run backwards.
    Size alone is no virtue.

- id: be-the-generator
  kind: drill
  title: Be the generator
  from: tiny
  draw:
    modulus: pick([11, 13, 17, 19])
    multiplier: whole(3, 8)
    seed: whole(3, modulus - 1)
  inputs: {modulus: "{{modulus}}", multiplier: "{{multiplier}}", start: "{{seed}}", runs: 1, hands: 10}
  require:
    - result.period >= 5 && all([seed, result.firstValues[0], result.firstValues[1]], y -> multiplier * y > modulus)
  prompt: A generator has the multiplier {{multiplier}} and the modulus {{modulus}}, and starts from {{seed}}.
  caption: Each dot is a value and the next, as fractions of the modulus. A numbered ring is where the next dot would go.
  explanation: >-
    The values begin {{slice(result.firstValues, 0, 5)}}. Each depends only on the one before, and that is why they repeat, and why their pairs lie on lines.
  plays: figure=pairs&step=0.5

- id: find-the-period
  kind: problem
  title: Find the period
  from: tiny
  draw:
    modulus: pick([11, 13, 17, 19, 29, 31, 37, 41, 43])
    multiplier: whole(2, min([modulus - 2, 12]))
    seed: whole(1, 9)
  inputs: {modulus: "{{modulus}}", multiplier: "{{multiplier}}", start: "{{seed}}", runs: 1, hands: 10}
  require:
    - result.period >= 3 && result.period <= 8
  prompt: A generator has the multiplier {{multiplier}} and the prime modulus {{modulus}}, and starts from {{seed}}. What is its period?
  answer: {number: result.period}
  mistakes:
    - gives: modulus - 1
      reply: That is the longest period that a prime modulus allows, but only some multipliers achieve it.
    - gives: modulus
      reply: No cycle is so long, since the value 0 never comes up.
    - gives: result.period + 1
      reply: You may have counted the start twice. Count the steps that it takes to come back.
  hint: Multiply, take the remainder, and go on until the start comes back.
  explanation: The values are {{slice(result.firstValues, 0, result.period)}}, and then the same again. The other {{modulus - 1 - result.period}} are never visited.
  plays: figure=values

- id: a-bad-seed
  kind: problem
  title: A bad seed
  from: factors
  draw:
    bits: pick([16, 20, 24, 26])
    spare: whole(3, 5)
    multiplier: pick([3, 5, 7, 11, 13, 19, 21])
  inputs: {modulus: "{{pow(2, bits)}}", multiplier: "{{multiplier}}", start: "{{pow(2, bits - spare)}}", runs: 1, hands: 10}
  let:
    usual: "run({'start': 1}).period"
    unit: pow(2, bits - spare)
  prompt: >-
    A generator has the multiplier {{multiplier}} and the modulus $2^{{{bits}}}$. From a start of 1 its period is {{usual}}. What is its period from a
    start of $2^{{{bits - spare}}}$? You need no large numbers to work it out.
  answer: {number: result.period}
  mistakes:
    - gives: usual
      reply: With a prime modulus, every start has the same period. But this start shares a factor with the modulus, and so will every value after it.
    - gives: pow(2, spare)
      reply: That is how many multiples of the start lie below the modulus, counting 0. The generator does not visit them all.
    - gives: pow(2, spare - 1)
      reply: That is how many odd multiples of the start there are. Follow the values, and see whether all of those come up.
  hint: Every value is a multiple of the start, so count in units of the start. What is the modulus in those units?
  explanation: >-
    In units of the start, the modulus is only {{pow(2, spare)}}. The values go {{map(slice(result.firstValues, 0, result.period), y -> y / unit)}},
    so the period is {{result.period}}.
  plays: figure=values

- id: the-largest-product
  kind: problem
  title: Keep the products short
  from: tiny
  draw:
    modulus: pick([101, 211, 401, 601, 701, 2001, 3001])
    factors: sample([4, 5, 7, 8, 11], 3)
  inputs: {modulus: "{{modulus}}", multiplier: "{{factors}}", runs: 1, hands: 10}
  let:
    product: factors[0] * factors[1] * factors[2]
  require:
    - product < modulus && max(factors) != last(factors)
  prompt: >-
    A generator has the modulus {{modulus}} and the multiplier {{product}}. As Pike and Hill did, it multiplies by {{listed(factors)}} in turn, and takes the
    remainder after each. Allowing for any value that a remainder can have, what is the largest number that the word must hold?
  answer: {number: number(result.largestProduct)}
  mistakes:
    - gives: product * (modulus - 1)
      reply: That is what one multiplication by {{product}} would need. Here each remainder brings the value back below the modulus.
    - gives: max(factors) * modulus
      reply: That is nearly it, but a remainder is always less than the modulus.
    - gives: last(factors) * (modulus - 1)
      reply: That is the last product. Each of the three starts from a remainder, so an earlier one can be larger.
    - gives: modulus - 1
      reply: That is the largest value. The word must also hold each product, before its remainder is taken.
  hint: How large can the value be just before a multiplication? Which factor then makes the most of it?
  explanation: >-
    The largest remainder is {{modulus - 1}} and the largest factor {{max(factors)}}, which makes {{number(result.largestProduct)}}. In one step it would be
    {{product * (modulus - 1)}}, for just the same values.
  plays: figure=values

- id: foretell-the-third
  kind: problem
  title: Foretell a value without the multiplier
  from: randu
  draw:
    bits: whole(4, 5)
    extra: pick([3, 5])
    seed: 2 * whole(10, 60) + 1
  inputs: {modulus: "{{pow(2, 2 * bits - 1)}}", multiplier: "{{pow(2, bits) + extra}}", start: "{{seed}}", runs: 1, hands: 10}
  let:
    modulus: pow(2, 2 * bits - 1)
    one: result.firstValues[0]
    two: result.firstValues[1]
    wrap: value -> value - modulus * floor(value / modulus)
  prompt: >-
    A small cousin of RANDU has the modulus {{modulus}} and no increment. Its multiplier $a$ is secret, but $(a - {{extra}})^2$ is a multiple of the modulus.
    Two values in a row are {{one}} and {{two}}. What is the next?
  answer: {number: "result.firstValues[2]"}
  mistakes:
    - gives: wrap(2 * extra * two + extra * extra * one)
      reply: Check the sign of the last term, when you take it to the other side.
    - gives: wrap(2 * extra * one - extra * extra * two)
      reply: That has the two values the wrong way round. The later one is $a$ times the earlier.
    - gives: wrap(extra * two)
      reply: That takes the multiplier to be {{extra}}. Only the square of their difference is a multiple of the modulus.
  hint: Multiply out the square, and multiply it by the first value $y$. Then $a y$ is the second value and $a^2 y$ is the third, but for multiples of the modulus.
  explanation: >-
    The square is $a^2 - {{2 * extra}}a + {{extra * extra}}$. So the next value is {{2 * extra}} × {{two}} − {{extra * extra}} × {{one}}, which leaves {{result.firstValues[2]}}.
    A relation with such small numbers puts every triple on a few planes.
  plays: figure=triples

- id: close-the-gaps
  kind: build
  title: Close the gaps on the same word
  from: hansson
  edit: [multiplier]
  let:
    closer: start.lineSpacing / result.lineSpacing
    bits: floor(ln(number(result.largestProduct)) / ln(2)) + 1
  prompt: >-
    Hansson’s multiplier of 125 keeps every product within 29 bits, but its lines are 0.008 apart. Keep his modulus of 2,796,203, and make the
    lines at least ten times closer, with no product longer than 29 bits and a period of over a million.
  checks:
    - test: result.period > 1000000
      otherwise: This repeats after only {{plural(result.period, 'value')}}. Try a slightly different multiplier.
      catches: {multiplier: "2"}
    - test: closer >= 10
      otherwise: >-
        The lines are {{fixed(result.lineSpacing, 5)}} apart, and you need 0.00080. A small multiplier $a$ makes $a$ lines, but a very large one may make
        a few in another direction. Aim near the square root of the modulus.
    - test: bits <= 29
      otherwise: >-
        The lines are {{fixed(closer, 1)}} times closer, but the products need {{bits}} bits. How did Pike and Hill fit a large multiplier into a short word? You can
        type several numbers, with spaces between.
      catches: {multiplier: "1671"}
  model: {multiplier: 41 41}
  explanation: >-
    Use both cures at once. A multiplier near the square root of the modulus, such as 1681, packs the lines nearly as closely as they can be. Applied as
    41 and then 41, it needs a shorter word than Hansson’s did. The price is one more multiplication for each value.
  plays: figure=pairs
