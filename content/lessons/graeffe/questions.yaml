- id: three-and-two
  kind: bet
  title: Parting 3 from 2
  from: three-and-two
  plays: step=7&figure=rows
  let:
    ratio: result.moduli[0] / result.moduli[1]
    needed: filter(range(1, 9), m -> pow(ratio, pow(2, m)) >= 1000000)[0]
  prompt: >-
    A polynomial has the roots 3 and 2. Each squaring replaces both roots by their squares. How many squarings make one
    root a million times the other?
  choices:
    - text: About 6
      when: needed < 12
      reply: Each squaring doubles the power, so the powers run 2, 4, 8, 16, 32 and 64.
    - text: About 17
      when: needed >= 12 && needed < 26
      reply: That would be so if each squaring added 2 to the power. It doubles the power.
    - text: About 35
      when: needed >= 26
      reply: The ratio 1.5 does need a power of 35. But each squaring doubles the power, and does not add 1 to it.
  explanation: >-
    Five squarings raise the ratio 1.5 to the power 32, which is not quite a million. The sixth takes it to about
    $2 \times 10^{11}$.

- id: opposite-roots
  kind: bet
  title: Roots four apart
  from: opposite
  plays: figure=rows
  let:
    later: "run({'squarings': 16})"
  prompt: The roots of $x^2 - 4$ are 2 and −2, which are four apart. How soon does squaring part them?
  choices:
    - text: Within ten squarings
      when: size(result.groupSizes) == 2
      reply: Their distance apart does not count. Square them both, and see what is left of it.
    - text: Only after more than ten
      when: size(result.groupSizes) == 1 && size(later.groupSizes) == 2
      reply: More squarings magnify a small difference in size, but here there is none to magnify.
    - text: Never
      when: size(later.groupSizes) == 1
      reply: One squaring makes them both 4, and equal they stay.
  explanation: >-
    The method parts roots by their sizes, which are their distances from 0. All that it can say here is that there are two
    of size {{digits(result.moduli[0], 4)}}. Of [the roots of $x^5 - 1$](run:unity#figure=circles), it can likewise say only
    that there are five of size 1.

- id: be-the-squarer
  kind: drill
  title: Square the roots yourself
  from: three-real
  draw:
    roots: map(sorted(sample(range(1, 5), 3)), r -> r * pick([1, -1]))
  inputs: {coefficients: "1 {{row}}", squarings: 8}
  let:
    row: "[-sum(roots), roots[0] * roots[1] + roots[0] * roots[2] + roots[1] * roots[2], -roots[0] * roots[1] * roots[2]]"
  require:
    - all(row, a -> abs(a) > 1)
    - size(result.realRoots) == 3
  prompt: The polynomial is $x^3 {{signed(row[0])}}x^2 {{signed(row[1])}}x {{signed(row[2])}}$.
  caption: Each row of coefficients is worked out from the one above it. The dots are the ratios of neighbours in a row.
  explanation: >-
    The other two ratios give the other roots in the same way. All three are
    {{listed(map(result.realRoots, r -> round(r, 3)))}}, and none of them needed a guess.
  plays: figure=rows

- id: read-the-groups
  kind: problem
  title: Count the groups
  from: three-real
  draw:
    reals: sample([-13, -10, -5, -4, -3, 3, 4, 5, 10, 13], 3)
    pair: pick([[3, 4], [4, 3], [-3, 4], [6, 8], [-8, 6], [5, 12]])
  inputs: {coefficients: "{{product}}", squarings: 10}
  let:
    square: pair[0] * pair[0] + pair[1] * pair[1]
    product: >-
      var p = [1, -2 * pair[0], square];
      for (var r : reals) { var a = flat([[0], p, [0]]); var root = r; p = map(range(0, size(p)), k -> a[k + 1] - root * a[k]); }
      p
    realSizes: size(distinct(map(reals, r -> abs(r))))
    groups: size(result.groupSizes)
  prompt: >-
    A polynomial has five roots: {{reals}}, and the complex pair ${{pair[0]}} \pm {{pair[1]}}i$. The size of $a + bi$ is
    $\sqrt{a^2 + b^2}$. Into how many groups does root-squaring part them in the end?
  answer: {number: groups}
  mistakes:
    - gives: 5
      reply: The roots are all different, but squaring pulls apart only those that differ in size.
    - gives: "groups < 4 ? 4 : null"
      reply: The complex pair does stay together. But work out the size of every root, and look for others that are alike.
    - gives: "groups == 2 ? 3 : null"
      reply: You have missed one match. A root and its negative have one size, and a real root can have the size of a complex one.
  hint: Write down the size of each root. A gap can open only between sizes that differ.
  explanation: >-
    The sizes are {{listed(map(result.moduli, r -> round(r, 3)))}}. Roots of one size stay in one group, whether they are
    positive, negative or complex, so there are {{groups}} groups.
  plays: figure=estimates

- id: how-close
  kind: problem
  title: How close is too close?
  from: close
  draw:
    wide: pick([0.1, 0.08, 0.06, 0.05, 0.04])
    times: pick([4, 8, 16, 32])
    small: whole(1, 3)
  inputs: {coefficients: "{{row(wide / times)}}", squarings: "{{after}}"}
  let:
    row: gap -> [1, -small * (2 + gap), small * small * (1 + gap)]
    needed: >-
      gap -> { for (var m : range(7, 16)) {
      if (size(run('graeffe', 'close', {'coefficients': row(gap), 'squarings': m}).groupSizes) == 2) { return m; } } return 0; }
    before: needed(wide)
    after: needed(wide / times)
  require:
    - after > 0 && pow(2, after - before) == times
  prompt: >-
    The method needs {{before}} squarings to part the roots {{small * (1 + wide)}} and {{small}}. How many does it need to
    part {{digits(small * (1 + wide / times), 9)}} and {{small}}, which are {{times}} times as close?
  answer: {number: after}
  mistakes:
    - gives: before * times
      reply: It is the power that must be {{times}} times as high, and not the number of squarings. What does one squaring do to the power?
    - gives: before + times
      reply: Each squaring does more than add to the power. Think of $(1 + d)^2$ when $d$ is small.
    - gives: after - before
      reply: That is how many more it needs. Give the whole number.
  hint: When $d$ is small, $(1 + d)^2$ is about $1 + 2d$. How many squarings bring the new ratio up to the old one?
  explanation: >-
    Each squaring about doubles a small gap. So {{after - before}} squarings make the closer pair as far apart as the
    other was at first, and {{before}} more part them. Even [1.001 and 1](run:fifteen) need only fifteen.
  plays: figure=estimates

- id: size-of-a-pair
  kind: problem
  title: The size of a pair
  from: complex-pair
  draw:
    real: pick([-7, -6, -5, -4, 4, 5, 6, 7])
    middle: pick([-2, -1, 1, 2])
    square: whole(2, 7)
  inputs: {coefficients: "{{first}}"}
  let:
    first: "[1, middle - real, square - middle * real, -square * real]"
    next: a -> [1, a[1] * a[1] - 2 * a[2], a[2] * a[2] - 2 * a[1] * a[3], a[3] * a[3]]
    row: next(next(first))
    paper: pow(row[3] / row[1], 1 / 8)
  require:
    - result.groupSizes == [1, 2] && abs(paper / result.moduli[1] - 1) < 0.006
    - row[2] != 0
  prompt: >-
    A cubic has one large real root and a smaller complex pair. After two squarings its coefficients are these.


    {{table(['$b_0$', '$b_1$', '$b_2$', '$b_3$'], [row])}}


    With more squarings $b_2$ never settles. Estimate the size of the complex roots from this row.
  answer: {number: "result.moduli[1]", percent: 2}
  mistakes:
    - gives: paper * paper
      reply: That is the product of the two roots of the pair. They have the same size.
    - gives: pow(abs(row[2] / row[1]), 1 / 4)
      reply: That uses $b_2$, which depends on the angle of the pair as well as its size. Use the coefficients on either side of it.
    - gives: pow(row[1], 1 / 4)
      reply: That is the size of the large real root. The pair comes after it in the row.
  hint: The ratio of the coefficients on either side of $b_2$ is the product of the pair, with each root raised to the power 4.
  explanation: >-
    The ratio $b_3 / b_1$ is {{digits(row[3] / row[1], 4)}}. That is two roots of one size, each raised to the power 4, so
    take its eighth root. More squarings settle on {{digits(result.moduli[1], 4)}}.
  plays: figure=estimates

- id: move-the-origin
  kind: build
  title: Part the roots that never part
  from: opposite
  draw:
    square: pick([2, 3, 5, 6, 7, 10, 11])
  inputs: {coefficients: "1 0 {{-square}}", squarings: 7}
  edit: [coefficients]
  let:
    a: read('coefficients')
    spread: (a[1] * a[1] - 4 * a[0] * a[2]) / (a[0] * a[0])
    shift: abs(a[1] / a[0]) / 2
    ratio: (sqrt(square) + shift) / abs(sqrt(square) - shift)
  prompt: >-
    Squaring cannot part the roots of $x^2 - {{square}}$. Give the method another quadratic, whose roots are those two
    moved along by the same amount, so that you could move them back afterwards. It must find both in seven squarings.
  checks:
    - test: size(a) == 3 && abs(spread / (4 * square) - 1) < 0.001
      otherwise: >-
        This is not a quadratic whose roots are the old ones moved along, since they must stay the same distance apart.
        Put $x + c$ in place of $x$, for a number $c$ of your choice, and multiply out.
      catches: {coefficients: 1 -3 2}
    - test: shift > 0
      otherwise: The two roots are still the same distance from 0, so they have the same size. Move them both along.
    - test: size(result.realRoots) == 2
      otherwise: >-
        You have moved them by {{digits(shift, 3)}}, and one is {{digits(ratio, 4)}} times the size of the other. That is too
        alike for seven squarings. It is the ratio that counts, and it is greatest when one root is near 0.
      catches: {coefficients: "1 200 {{10000 - square}}"}
  model: {coefficients: "1 2 {{1 - square}}"}
  explanation: >-
    Putting $x + 1$ for $x$ gives $x^2 + 2x - {{square - 1}}$, whose roots differ in size, and adding 1 to each gives the old
    ones back. Too large a move fails as too small a one does, since far from 0 the sizes are alike again.
    [The same cure works for $x^2 - 4$](run:shifted).

- id: place-the-pair
  kind: problem
  title: Place the pair
  from: complex-pair
  draw:
    real: pick([-9, -8, -7, 7, 8, 9])
    across: pick([-3, -2, -1, 1, 2, 3])
    up: whole(1, 5)
  inputs: {coefficients: "{{row}}"}
  let:
    square: across * across + up * up
    row: "[1, -2 * across - real, square + 2 * across * real, -square * real]"
    upper: filter(result.allRoots, r -> r.im > 0)[0]
  require:
    - all(row, a -> abs(a) > 0) && abs(row[1]) > 1
    - result.groupSizes == [1, 2]
  prompt: >-
    For $x^3 {{signed(row[1])}}x^2 {{signed(row[2])}}x {{signed(row[3])}}$, root-squaring finds the real root {{real}}, and a
    complex pair $a \pm bi$ of size $\sqrt{{{square}}}$. The Aberth–Ehrlich method finds $a$ and $b$ too, and so can you,
    since the three roots add up to minus the coefficient of $x^2$. What is the positive number $b$?
  answer: {number: upper.im, within: 0.02}
  mistakes:
    - gives: abs(upper.re)
      reply: That is the size of the real part, $a$. Now use the size of the root, which is $\sqrt{a^2 + b^2}$.
    - gives: sqrt(square) - abs(upper.re)
      reply: The two parts are at right angles, so it is their squares that add up to the square of the size.
    - gives: "square > 4 * across * across ? sqrt(square - 4 * across * across) : null"
      reply: Both roots of the pair have the real part $a$, so together they add $2a$ to the sum.
  hint: The imaginary parts cancel in the sum, which leaves the real root and $2a$. Then $a^2 + b^2$ is the square of the size.
  explanation: >-
    The roots add up to {{-row[1]}}, so $2a$ is {{2 * across}}. Then $b^2 = {{square}} - {{across * across}}$, and $b$ is
    {{upper.im}}. With several pairs one sum is not enough, and a method that finds the angles is needed.
  plays: figure=all-roots
