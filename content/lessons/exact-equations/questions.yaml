- id: the-answer-fits
  kind: bet
  title: Everything fits, or does it?
  from: overflow
  plays: figure=bits
  let:
    exact: "run({'word-bits': 'unlimited'}).solution"
  prompt: >-
    Five equations are solved in whole numbers, on a word of 32 bits. Every entry of every stage would fit that word, and so would
    the answer. Each new entry is found by multiplying, subtracting and then dividing exactly. How does the run end?
  choices:
    - text: With the exact answer
      when: result.status == 'solved' && result.solution == exact
      reply: The entries fit. But the word must also hold each number that is formed on the way to an entry.
    - text: With a rounded answer
      when: result.status == 'solved' && result.solution != exact
      reply: Whole numbers are never rounded. One either fits the word or does not.
    - text: With an overflow
      when: result.status == 'overflow'
      reply: The products are far longer than what is left after the division.
  explanation: >-
    The working needs {{result.bitsPlain}} bits. Yet [the same arithmetic in another order](run:hilbert#figure=bits) gets the same
    entries with {{result.bitsDivideFirst}}. This lesson shows how.

- id: the-largest-pivot
  kind: bet
  title: The largest pivot
  from: largest
  plays: figure=bits
  let:
    usual: "run({'pivot': 'smallest'}).bitsDivideFirst"
  prompt: >-
    With rounded arithmetic, the largest pivot is the best. This exact method takes the smallest, and needs 29 bits for five
    Hilbert equations. How many will it need if it takes the largest?
  choices:
    - text: More
      when: result.bitsDivideFirst > usual
      reply: A pivot multiplies every row below it, so a small one tends to keep the later entries small.
    - text: The same
      when: result.bitsDivideFirst == usual
      reply: The answer is the same. But the entries on the way are determinants of other rows, and may be longer.
    - text: Fewer
      when: result.bitsDivideFirst < usual
      reply: A large pivot guards against rounding, and here there is none. It multiplies the rows below before it ever divides them.
  explanation: It needs {{result.bitsDivideFirst}} bits. What makes a good pivot depends on what you are afraid of.

- id: be-the-solver
  kind: drill
  title: Eliminate without fractions
  from: small
  draw:
    leads: map(sample(range(2, 6), 3), lead -> lead * pick([1, 1, -1]))
    rows: map(leads, lead -> [lead, pick([-3, -2, 1, 2, 3, 4]), pick([-2, -1, 1, 2, 3])])
    unknowns: map(rows, row -> pick([-1, 1, 2]))
  inputs:
    matrix: "{{rows}}"
    rhs: "{{map(rows, row -> sum(map(range(0, 2), j -> row[j] * unknowns[j])))}}"
  prompt: Solve three equations in whole numbers. Each pivot is the entry of least size, other than 0, in the rows not yet used.
  caption: Each row is an equation. A box marks the latest pivot.
  explanation: >-
    The determinant is {{number(result.determinant)}}, and substituting back gives the unknowns {{listed(map(result.solution, x -> number(x)))}}.
    No fraction appeared on the way.
  plays: figure=stages

- id: over-one-denominator
  kind: problem
  title: The whole number that stands for a fraction
  from: small
  draw:
    a: whole(2, 5)
    b: whole(1, 6)
    c: whole(a + 1, 8)
    d: whole(2, 9)
    sums: sample(range(1, 9), 2)
  inputs: {matrix: "{{a}} {{b}}\n{{c}} {{d}}", rhs: "{{sums}}"}
  let:
    det: number(result.determinant)
    scaled: number(result.scaledSolution[1])
    lowest: number(result.solution[1].split('/')[0])
  require:
    - result.status == 'solved' && scaled % det != 0
  prompt: >-
    The equations are ${{a}}x_1 + {{b == 1 ? '' : b}}x_2 = {{sums[0]}}$ and ${{c}}x_1 + {{d}}x_2 = {{sums[1]}}$. The algorithm
    returns their determinant, and for each unknown a whole number to be divided by it. Which whole number does it return for $x_2$?
  stage: figure=stages&step=1
  caption: The equations as given, one to a row.
  answer: {number: scaled}
  mistakes:
    - gives: -scaled
      reply: Check the sign. Take the pivot times the second equation, less a multiple of the first, and keep the determinant’s sign as it comes.
    - gives: det
      reply: That is the determinant, which is the denominator of both unknowns.
    - gives: number(result.scaledSolution[0])
      reply: That is the number for $x_1$.
    - gives: "abs(lowest) == abs(scaled) ? null : lowest"
      reply: That is the top of the fraction in its lowest terms. The algorithm cancels nothing, and puts every unknown over the determinant.
  hint: Cross-multiply to remove $x_1$. What is left says that the determinant times $x_2$ is a whole number.
  explanation: >-
    {{a}} times the second equation, less {{c}} times the first, leaves {{det}} times $x_2$ equal to {{scaled}}. The algorithm stops short of the one
    division that would not be exact.
  plays: figure=stages

- id: how-fast-they-grow
  kind: problem
  title: How fast the entries grow
  from: small
  draw:
    order: whole(3, 4)
    times: pick([2, 3, 10])
    rows: map(range(1, order), i -> map(range(1, order), j -> whole(0, 3)))
    ones: map(rows, row -> 1)
  inputs: {matrix: "{{map(rows, row -> map(row, entry -> times * entry))}}", rhs: "{{ones}}"}
  let:
    before: "number(run({'matrix': rows}).determinant)"
  require:
    - before > 1 && before < 13 && result.pivotRows != null
    - sum(map(range(0, order - 1), i -> size(filter(slice(result.pivotRows, 0, i), row -> row > result.pivotRows[i])))) % 2 == 0
  prompt: >-
    The algorithm solves {{order}} equations, dividing by the previous pivot as usual, and its last pivot is {{before}}. Now every
    entry of the matrix is multiplied by {{times}}, and it is run again. What is the last pivot this time?
  answer: {number: number(result.determinant)}
  mistakes:
    - gives: before * times
      reply: That would be so if only one row were multiplied. Each stage multiplies entries together, so the factor builds up.
    - gives: before * pow(times, pow(2, order - 1))
      reply: That is how it would grow with cross-multiplying alone. The division by the previous pivot takes some of the factors out again.
    - gives: before * pow(times, order - 1)
      reply: That is one factor for each stage. But the entries had one before the first stage began.
  hint: After the first stage, each entry is a two by two determinant of the given entries. What is the last pivot a determinant of?
  explanation: >-
    The last pivot is a determinant of order {{order}}, and each of its terms is a product of {{order}} entries. So it grows by
    ${{times}}^{{{order}}}$, to {{number(result.determinant)}}. Each stage adds one factor, where cross-multiplying alone would double their number.
  plays: figure=stages

- id: the-shortest-word
  kind: problem
  title: Find the shortest word
  from: small
  draw:
    a: pick([20, 30, 40, 50, 60, 70, 80, 90, 120, 150, 200])
    near: sample(range(1, 4), 2)
  inputs: {matrix: "{{a}} {{a + near[0]}}\n{{a + near[1]}} {{a + sum(near)}}", rhs: 0 0}
  let:
    bits: value -> floor(ln(value + 0.5) / ln(2)) + 2
    longest: (a + near[0]) * (a + near[1])
  prompt: >-
    A word of $n$ bits holds whole numbers of size less than $2^{n-1}$, since one bit is the sign. What is the shortest word in which
    the algorithm can eliminate $x_1$ from these equations?
    {{table(['x1', 'x2', '='], [[a, a + near[0], 0], [a + near[1], a + sum(near), 0]])}}
  answer: {number: result.bitsDivideFirst, unit: bits}
  mistakes:
    - gives: bits(a + sum(near))
      reply: That holds the entries, and the new entry too. But what is formed on the way to the new entry?
    - gives: bits(near[0] * near[1])
      reply: That would hold the determinant, but not even the entries that it is made from.
    - gives: result.bitsDivideFirst - 1
      reply: You have the right number to hold. Remember the bit for the sign.
  hint: Find the largest number that cross-multiplying forms, and then the first power of two above it. The first stage has no pivot to divide by.
  explanation: >-
    The determinant is only {{number(result.determinant)}}, but it is the difference of {{a * (a + sum(near))}} and {{longest}}. The first power of two
    above those is $2^{{{result.bitsDivideFirst - 1}}}$, and the sign makes {{result.bitsDivideFirst}} bits.
  plays: figure=bits

- id: nothing-to-eliminate
  kind: build
  title: Overflow with nothing to eliminate
  from: small
  inputs: {matrix: "2 0\n0 3", rhs: 1 1, word-bits: 16}
  edit: [matrix, rhs]
  prompt: >-
    Write equations that you could solve at sight, and that still overflow a word of 16 bits, which ends at 32,767. Each must have
    just one unknown, and every number must have just one digit. Use as few equations as you can.
  checks:
    - test: all(flat([flat(read('matrix')), read('rhs')]), entry -> abs(entry) < 10)
      otherwise: Keep every number between −9 and 9.
      catches: {matrix: "200 0\n0 200"}
    - test: all(read('matrix'), row -> size(filter(row, entry -> entry != 0)) == 1)
      otherwise: Each row must have exactly one entry that is not 0.
      catches: {matrix: "9 8\n7 9"}
    - test: result.status == 'overflow'
      otherwise: >-
        These need {{result.bitsDivideFirst}} bits, and the word has 16. The algorithm puts every unknown over one denominator.
        What is that, for equations like these?
    - test: size(read('rhs')) <= 5
      otherwise: That overflows, with {{size(read('rhs'))}} equations. It can be done with fewer.
      catches: {matrix: "{{map(range(1, 6), i -> map(range(1, 6), j -> i == j ? 9 : 0))}}", rhs: 1 1 1 1 1 1}
  model: {matrix: "{{map(range(1, 5), i -> map(range(1, 5), j -> i == j ? 9 : 0))}}", rhs: 1 1 1 1 1}
  explanation: >-
    Five equations like $9x = 1$ have the determinant $9^5$, which is 59,049. No order of working can help when the determinant
    itself is too long, even though each unknown is only a ninth.
  plays: figure=bits

- id: saved-by-dividing
  kind: build
  title: Equations that only dividing first can solve
  from: small
  draw:
    word: whole(18, 24)
    side: floor(pow(pow(2, word - 1) - 1, 1 / 3))
  inputs: {matrix: "2 3 1\n4 1 5\n6 2 1", rhs: 1 1 1, word-bits: "{{word}}"}
  edit: [matrix]
  prompt: >-
    The word has {{word}} bits, and holds numbers up to {{pow(2, word - 1) - 1}}. Find a matrix of three rows that is solved in it by
    dividing first, but needs at least {{word + 5}} bits if you multiply first. Zeros are allowed, and make it easier to think.
  checks:
    - test: result.status != 'singular'
      otherwise: This matrix is singular, so there is no solution to find.
      catches: {matrix: "1 2 3\n4 5 6\n7 8 9"}
    - test: result.status == 'solved'
      otherwise: >-
        Even dividing first needs {{result.bitsDivideFirst}} bits. Nothing can shorten the products of the first stage, or the determinant,
        so both must fit.
      catches: {matrix: "9000 1 2\n3 9000 4\n5 6 9000"}
    - test: result.bitsPlain >= word + 5
      otherwise: >-
        Dividing first needs {{result.bitsDivideFirst}} bits and multiplying first {{result.bitsPlain}}. The product that is never formed is
        the determinant times the first pivot, or near it. So make the determinant nearly fill the word, and the first pivot large.
  model: {matrix: "{{side}} 0 0\n0 {{side}} 0\n0 0 {{side}}"}
  explanation: >-
    Put {{side}} down the diagonal. The first stage makes its square, and the second multiplies two squares before dividing by {{side}}.
    The cube fits the word and the fourth power does not. Dividing first saves about as many bits as the previous pivot has.
  plays: figure=bits
