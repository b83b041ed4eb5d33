- id: three-at-once
  kind: bet
  title: Three bands at a time
  from: three-at-once
  let:
    rounds: size(result.iterations)
  prompt: >-
    Fitting four overlapping bands takes 42 iterations when two move at a time, and 5 when all four move together. About
    how many does it take when three move at a time?
  choices:
    - text: "14"
      when: rounds < 19
      reply: Most of the delay comes from neighbours that are not allowed to move together, and a third band frees many of those.
    - text: "24"
      when: rounds >= 19 && rounds < 30
      reply: That is halfway, as if each extra band saved the same. But the first extra band saves far more than the last.
    - text: "36"
      when: rounds >= 30
      reply: One band is still left out each time. But now a middle band can move with both of its neighbours, which is what it needs.
  explanation: It takes {{rounds}}. Each iteration has 13 unknowns to solve for, in place of 9.

- id: baseline
  kind: bet
  title: Where the baseline goes
  from: one-visit
  prompt: >-
    The true baseline is 0.05, and the guess is 0.02. The first visit moves the baseline and bands 1 and 2. Bands 3 and 4
    are guessed too small, and cannot move yet. Where does the visit leave the baseline?
  choices:
    - text: Short of 0.05
      when: result.baseline < 0.045
      reply: A visit does not go only part of the way. It all but finishes the small problem that it is set, and that problem has the wrong answer.
    - text: At 0.05
      when: abs(result.baseline - 0.05) <= 0.005
      reply: The flat ends do point to 0.05. But the sum of squares is taken over the whole spectrum, including the two bands that are stuck.
    - text: Past 0.05
      when: result.baseline > 0.055
      reply: Whatever is free to move takes the blame for whatever is not.
  explanation: It rises to {{fixed(result.baseline, 3)}}, to absorb some of what bands 3 and 4 are missing.

- id: trace-the-groups
  kind: problem
  title: Trace the groups
  from: test-deck
  draw:
    bands: whole(6, 10)
    group: whole(3, 4)
    visit: whole(2, 7)
  let:
    row: map(range(1, bands), i -> [0.4, 1005 - 10 * i, 8])
    moved: last(result.iterations)
    from: first -> range(first, first + group - 1)
    apart: ((visit - 1) % ceil(bands / group)) * group + 1
    sliding: (visit - 1) % (bands - group + 1) + 1
  inputs:
    spectrum: "{{run('band-envelope', 'product', {'bands': row, 'start': 1010, 'step': 1, 'points': 110}).deck}}"
    bands: "{{map(row, band -> [0.3, band[1] + 1, 10])}}"
    subspace: "{{group}}"
    max-iterations: "{{visit}}"
    target: "0"
  require:
    - size(result.iterations) == 2 * visit
  prompt: A row of {{bands}} bands is fitted {{group}} at a time. Which bands move on visit {{visit}}?
  answer: {set: "range(moved.firstBand, moved.lastBand)", options: "range(1, bands)"}
  mistakes:
    - gives: from(min([apart, bands - group + 1]))
      reply: Your groups do not overlap, so some neighbours would never move together. Each group starts with the band on which the last one ended.
    - gives: "sliding == moved.firstBand || sliding == min([apart, bands - group + 1]) ? null : from(sliding)"
      reply: You have moved the group along by one band each time. It moves further, so that only one band is shared with the last group.
  hint: >-
    Write the groups out from the first visit. Each starts where the last ended, the final one is moved back to finish on the
    last band, and then a new sweep begins at band 1.
  explanation: >-
    The visits move bands {{join(map(range(0, visit - 1), i -> result.iterations[2 * i].firstBand + '–' + result.iterations[2 * i].lastBand), ', ')}}.
  plays: figure=groups

- id: kept-apart
  kind: problem
  title: Which neighbours never meet?
  from: test-deck
  draw:
    order: shuffled([980, 965, 950, 935, 920])
  let:
    pairs: "[980, 965, 950, 935]"
    name: high -> high + ' and ' + (high - 15)
    meet: >-
      high -> any(result.iterations, round -> sorted([order[round.firstBand - 1], order[round.lastBand - 1]]) == [high - 15, high])
    ends: high -> sorted([order[0], order[4]]) == [high - 15, high]
    apart: filter(pairs, high -> !meet(high))
  inputs:
    spectrum: "{{run('band-envelope', 'product', {'bands': map(range(0, 4), i -> [0.4, 980 - 15 * i, 12]), 'step': 1, 'points': 100}).deck}}"
    bands: "{{map(order, centre -> [0.3, centre + 1, 10])}}"
    max-iterations: "8"
  require:
    - size(apart) > 0 && size(apart) < 4
  prompt: >-
    Five bands are listed in the order {{order}}, and fitted two at a time. Each overlaps the bands that are 15 cm⁻¹ from
    it. Which of the overlapping pairs never move together?
  answer: {set: "map(apart, name)", options: "map(pairs, name)"}
  mistakes:
    - gives: map(filter(pairs, meet), name)
      reply: Those are the pairs that do share a visit. The slow ones are the others.
    - gives: "any(pairs, ends) && size(apart) > 1 ? map(filter(apart, high -> !ends(high)), name) : null"
      reply: The list does not wrap round. After the last pair, a new sweep starts with the first two.
  hint: The program knows nothing of wavenumbers. It pairs the first line with the second, the second with the third, and so on.
  explanation: >-
    Only lines that are next to each other in the list share a visit. Every overlapping pair that is kept apart must settle
    its differences by small turns.
  plays: figure=log

- id: out-of-order
  kind: build
  title: Out of order, and still quick
  from: test-deck
  let:
    truth: "[[0.6, 989, 8], [0.3, 981, 8], [0.3, 954, 8], [0.7, 946, 8], [0.6, 919, 8], [0.3, 911, 8]]"
    guesses: centres -> map(centres, centre -> [0.45, centre, 8])
    measured: "run('band-shapes', 'product', {'bands': text.bands}).bands"
    centres: map(measured, band -> band.centre)
  inputs:
    spectrum: "{{run('band-envelope', 'product', {'bands': truth, 'baseline': 0.02, 'step': 1, 'points': 100}).deck}}"
    bands: "{{guesses([954, 989, 919, 946, 981, 911])}}"
    max-iterations: "10"
  edit: [bands]
  prompt: >-
    This synthetic spectrum has six bands, fitted two at a time for 10 visits. Reorder the guesses so that the sum of squares
    ends below 0.002. The one at 954 must stay first, so you cannot list them by wavenumber.
  checks:
    - test: >-
        sorted(centres) == [911, 919, 946, 954, 981, 989]
        && all(measured, band -> band.height == 0.45 && abs(band.width - 8) < 0.01)
      otherwise: Keep the six guesses as they are, and change only the order of their lines.
      catches: {bands: "{{truth}}"}
    - test: centres[0] == 954
      otherwise: The guess at 954 must stay on the first line.
      catches: {bands: "{{guesses([989, 981, 954, 946, 919, 911])}}"}
    - test: result.fsm < 0.002
      otherwise: >-
        The sum of squares ends at {{digits(result.fsm, 2)}}. Look at the spectrum, and ask which bands really need to move
        together.
  model: {bands: "{{guesses([954, 946, 989, 981, 919, 911])}}"}
  explanation: >-
    The bands overlap only in pairs, so it is enough that each pair is together in the list. The order of the pairs hardly
    matters. Listing by wavenumber is only an easy way to keep overlapping bands together.
