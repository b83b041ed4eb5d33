- id: reorder-the-rows
  kind: bet
  title: The same rows in another order
  from: reordered
  plays: figure=plain
  prompt: >-
    The rows $(10^{-10}, 1, 1)$, $(1, 1, 2)$ and $(1, 3, 1)$ have a determinant of almost exactly 3, but plain elimination with nine
    digits gives 0. What does it give if the first row is moved to the bottom?
  choices:
    - text: Still 0
      when: result.plain == 0
      reply: The numbers are the same, and nine digits hold each exactly. But the tiny one is no longer divided by.
    - text: About −3
      when: abs(result.plain + 3) < 0.01
      reply: One exchange of rows would change the sign. Moving a row down past two others is two exchanges.
    - text: About 3
      when: abs(result.plain - 3) < 0.01
      reply: The tiny entry does harm only as a pivot.
  explanation: The first pivot is now 1, and all goes well. An answer that depends on the order of the rows is the mark of an unstable method.

- id: scale-the-row
  kind: bet
  title: A healthy pivot
  from: scaled-up
  plays: figure=plain
  prompt: >-
    The rows $(10^{-10}, 1, 1)$, $(1, 1, 2)$ and $(1, 3, 1)$ defeat plain elimination with nine digits. Multiply the first by
    $10^{10}$, so that the pivot is 1 and the true determinant is about $3 \times 10^{10}$. What does the method give?
  choices:
    - text: Still 0
      when: result.plain == 0
      reply: The multipliers are now 1, but what they multiply is $10^{10}$.
    - text: The right size, with a digit or two correct
      when: result.plain != 0 && abs(result.plain / result.equilibrated - 1) >= 0.001
      reply: That would need something of the lower rows to survive. The same huge numbers are subtracted from them as before.
    - text: The right answer
      when: abs(result.plain / result.equilibrated - 1) < 0.001
      reply: The pivot looks healthy, but the rest of its row has grown with it.
  explanation: The lower rows are swamped exactly as before. A pivot is small or large only beside the rest of its own row.

- id: choose-the-pivots
  kind: drill
  title: Choose the pivots yourself
  from: tiny-pivot
  draw:
    # There is no 5, which would leave a result halfway between two roundings.
    some: unit -> map(range(1, 3), j -> unit * pick([-8, -6, -4, -2, 2, 3, 4, 6, 7, 8]))
    tiny: flat([[pick([0.001, 0.002, 0.005])], some(1)])
    nought: flat([[0], some(1)])
    large: flat([[pick([10, 20, 30, 40])], some(100)])
    modest: flat([[whole(2, 8)], some(1)])
    rows: "pick([true, false]) ? flat([[tiny], shuffled([nought, large, modest])]) : flat([[nought, tiny], shuffled([large, modest])])"
  inputs: {matrix: "{{rows}}", digits: 3}
  prompt: This machine rounds every result to three significant digits.
  caption: The matrix as the method has it so far. A box marks the latest pivot.
  explanation: >-
    The true determinant is about {{round(run({'digits': 16}).equilibrated, 0)}}. With three digits the equilibrated method gives
    {{result.equilibrated}}, and the plain one {{result.plain}}.
  plays: figure=equilibrated

- id: mind-the-exchanges
  kind: problem
  title: Pivots and exchanges
  from: tiny-pivot
  draw:
    pivots: sample([-3, -2, 2, 3, 4, 5], 4)
    triangle: "map(range(0, 3), i -> map(range(0, 3), j -> j < i ? 0 : j == i ? pivots[i] : whole(1, 7)))"
    order: shuffled(range(0, 3))
    rows: map(order, i -> triangle[i])
  inputs: {matrix: "{{rows}}"}
  let:
    product: pivots[0] * pivots[1] * pivots[2] * pivots[3]
  require:
    - size(filter(range(0, 3), i -> order[i] != i)) >= 3
  prompt: What determinant does the plain method find for this matrix? {{table(['Row', 1, 2, 3, 4], map(range(0, 3), i -> flat([[i + 1], rows[i]])))}}
  stage: figure=plain&step=1
  caption: The matrix as given.
  answer: {number: result.plain}
  mistakes:
    - gives: -result.plain
      reply: The size is right. Each exchange of two rows changes the sign, and so does each negative pivot.
    - gives: 0
      reply: A 0 on the diagonal does not end the method. It looks further down the column, and exchanges rows.
  hint: Nothing need be subtracted here. Exchange rows, two at a time, until the matrix is a triangle, and count the exchanges.
  explanation: >-
    The pivots are {{listed(pivots)}}, and their product is {{product}}. It takes an {{product == result.plain ? 'even' : 'odd'}} number of
    exchanges to bring them into place, so the determinant is {{result.plain}}.
  plays: figure=plain

- id: the-dangerous-row
  kind: problem
  title: Spot the dangerous row
  from: tiny-pivot
  draw:
    small: map(sample(range(1, 9), 3), entry -> entry / 1000)
    ordinary: sample(range(1, 9), 3)
    lopsided: flat([[pick([2, 4, 10, 20, 50])], map(sample(range(1, 9), 2), entry -> entry * 1000000)])
    rows: shuffled([small, ordinary, lopsided])
    labels: "['Row 1', 'Row 2', 'Row 3']"
    from: i -> flat([slice(rows, i, 3), slice(rows, 0, i)])
  inputs: {matrix: "{{from(indexOf(rows, lopsided))}}", digits: 4}
  let:
    truth: "run({'digits': 16}).equilibrated"
    errors: "map(range(0, 2), i -> abs(run({'matrix': from(i)}).plain / truth - 1))"
    worst: indexOf(errors, max(errors))
  require:
    - truth != 0 && max(errors) > 0.5 && sorted(errors)[1] < 0.01 && rows[worst] == lopsided
  prompt: >-
    The plain method keeps four digits. It finds this determinant well unless one particular row is put
    at the top. Which row must not come first?
    {{table(['Row', 1, 2, 3], map(range(0, 2), i -> flat([[i + 1], rows[i]])))}}
  answer: {name: "labels[worst]", options: labels}
  mistakes:
    - gives: labels[indexOf(rows, small)]
      reply: That pivot is the smallest, and its multipliers are large. But the rest of its row is as small, so what is subtracted is of a modest size.
  hint: Work out roughly what would be subtracted from the other rows, and compare it with what they hold.
  explanation: >-
    The pivot {{lopsided[0]}} is tiny beside the rest of its own row. With that row first, its multiples swamp the others, and the method gives
    {{result.plain}} where the truth is about {{round(truth, 0)}}. The row of thousandths is only an ordinary row in other units.
  plays: figure=plain

- id: digits-to-survive
  kind: problem
  title: How many digits would do?
  from: tiny-pivot
  draw:
    power: whole(4, 12)
    top: whole(2, 9)
    lead: whole(1, 6)
    rest: shuffled([1, 2, 3, 4])
  inputs:
    matrix: "1e-{{power}} {{top}} {{top}}\n{{lead}} {{rest[0]}} {{rest[1]}}\n{{lead}} {{rest[2]}} {{rest[3]}}"
    digits: "{{power + (top * lead > 10 ? 2 : 1)}}"
  let:
    fewest: "filter(range(2, 15), kept -> run({'digits': kept}).plain != 0)[0]"
  require:
    - top * lead != 10 && rest[0] + rest[3] != rest[1] + rest[2]
    - fewest == number(text.digits)
  prompt: >-
    A matrix has the rows $(10^{-{{power}}}, {{top}}, {{top}})$, $({{lead}}, {{rest[0]}}, {{rest[1]}})$ and
    $({{lead}}, {{rest[2]}}, {{rest[3]}})$. With too few digits, the plain method makes the last two rows equal, and gives 0. What is
    the fewest digits with which it does not?
  answer: {number: fewest, unit: digits}
  mistakes:
    - gives: power
      reply: That counts only the zeros that the pivot brings. Write out one of the new entries in full.
    - gives: "top * lead > 10 ? power + 1 : null"
      reply: That is how long the multiplier is. It is then multiplied by the rest of the pivot’s row, which makes it longer.
  hint: Clear the first column exactly. The two rows differ only in the units digit of each new entry, so the machine must keep that digit.
  explanation: >-
    The first new entry is ${{rest[0]}} - {{top * lead}} \times 10^{{{power}}}$, which has {{fewest}} digits. With any fewer, all four round to the
    same number. That cures only this matrix: a smaller corner defeats any fixed number of digits.
  plays: figure=plain&step=2

- id: a-determinant-from-nothing
  kind: build
  title: Get a determinant from nothing
  from: tiny-pivot
  inputs: {matrix: "1 2 4\n2 1 5\n4 2 8", digits: 4}
  edit: [matrix]
  let:
    entries: flat(read('matrix'))
  prompt: >-
    Rounding can also turn 0 into something. Find a matrix of three rows, with whole numbers from −9 to 9, whose true
    determinant is 0, but for which neither method gives 0. The machine keeps four digits.
  checks:
    - test: size(entries) == 9 && all(entries, entry -> entry == floor(entry) && abs(entry) < 10)
      otherwise: Use three rows of three whole numbers, each from −9 to 9.
      catches: {matrix: "1/3 1/7\n7 3"}
    - test: result.exact == '0'
      otherwise: The true determinant is {{number(result.exact)}}. It will be 0 if one row is the sum of the other two, or of multiples of them.
    - test: result.plain != 0
      otherwise: >-
        The true determinant is 0, but the plain method finds that too. Either nothing was rounded or the errors cancelled. Which first pivots
        give multipliers that four digits cannot hold?
      catches: {matrix: "1 2 3\n4 5 6\n7 8 9"}
    - test: result.equilibrated != 0
      otherwise: >-
        The plain method is fooled, and gives {{result.plain}}, but the equilibrated one still gives 0. It divides each row by its largest entry, so
        give it some divisions that do not come out.
      catches: {matrix: "3 1 4\n1 2 4\n4 3 8"}
  model: {matrix: "3 1 2\n1 2 4\n4 3 6"}
  explanation: >-
    A third or a seventh has to be rounded, so the last pivot is a speck of rounding error where there should be 0. The pivots cannot tell you
    whether a matrix is singular or only nearly so. That takes [exact arithmetic](/lessons/exact-equations).
  plays: figure=plain

- id: defeat-both
  kind: build
  title: Defeat both methods
  from: tiny-pivot
  inputs: {matrix: "1 900\n800 700", digits: 4}
  edit: [matrix]
  let:
    entries: flat(read('matrix'))
  prompt: >-
    The machine keeps four digits. Find a matrix of two rows, with whole numbers of at most three digits, whose true determinant is
    not 0, although both methods say that it is.
  checks:
    - test: size(entries) == 4 && all(entries, entry -> entry == floor(entry) && abs(entry) < 1000)
      otherwise: Use two rows of two whole numbers, each from −999 to 999, so that the machine starts with the true matrix.
      catches: {matrix: "1 1\n1 1.00001"}
    - test: result.exact != '0'
      otherwise: The true determinant is 0 too, so the methods are right. Change an entry a little.
      catches: {matrix: "1 2\n2 4"}
    - test: result.plain == 0 && result.equilibrated == 0
      otherwise: >-
        The truth is {{number(result.exact)}}. The plain method gives {{result.plain}}, and the equilibrated one {{result.equilibrated}}. A tiny pivot
        will not fool both. Make the determinant a tiny difference between two large products.
  model: {matrix: "999 998\n998 997"}
  explanation: >-
    With the rows (999, 998) and (998, 997), the products are 996,003 and 996,004. The rows are parallel to four digits, so no choice of
    pivot can tell them apart. The trouble is in the problem, and only more digits will help.
  plays: figure=equilibrated
