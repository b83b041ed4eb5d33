- id: lower-the-cut
  kind: bet
  title: Count the clusters from the gaps
  from: lower-cut
  plays: figure=centred
  prompt: >-
    Twelve objects stand in a row. The similarities at which neighbours join are 0.9, 0.8, 0.65, 0.5, 0.85, 0.2, 0.7, 0.95, 0.4,
    0.75 and 0.6, where high means alike. How many clusters does a cut at 0.45 leave?
  choices:
    - text: Two
      when: size(result.clusters) == 2
      reply: That is how many joins the cut undoes. A row that is broken in two places has one piece more.
    - text: Three
      when: size(result.clusters) == 3
      reply: Only the joins at 0.2 and 0.4 are less alike than the cut.
    - text: Nine
      when: size(result.clusters) == 9
      reply: Nine of the numbers are above the cut, but those are the joins that hold.
    - text: Ten
      when: size(result.clusters) == 10
      reply: That would be so for dissimilarities. Here a high number means alike, so it is the low ones that break.
  explanation: The row breaks between F and G and between I and J, which leaves three pieces. You did not need the tree to see it.

- id: neighbours-or-ends
  kind: bet
  title: Neighbours, or the two ends
  from: four
  inputs: {data: "A 2\nB 1\nC 7\nD 3\nE 4\nF", cut: ""}
  plays: figure=centred
  let:
    joins: "(one, other) -> min(filter(result.levels, level -> any(run({'cut': level}).clusters, set -> has(set, one) && has(set, other))))"
  prompt: >-
    A tree of dissimilarities reads A **2** B **1** C **7** D **3** E **4** F. C and D stand side by side, and A and F are at opposite
    ends. Which pair joins at the tighter level?
  choices:
    - text: They join at the same level
      when: joins('A', 'F') == joins('C', 'D')
      reply: The loosest gap of all lies between both pairs.
    - text: C and D, the neighbours
      when: joins('A', 'F') > joins('C', 'D')
      reply: A and F are far apart on the page, but gaps do not add up. Every bar is at the level of one gap.
    - text: A and F, the two ends
      when: joins('A', 'F') < joins('C', 'D')
      reply: The other gaps are all tighter, but they are not averaged. A and F cannot share a cluster while C and D are apart.
  explanation: Both pairs meet at the last bar, at 7. Nearness on the page means nothing; follow the stems down to the bar that they share.

- id: predict-the-middle
  kind: bet
  title: Where the stem hangs
  from: four
  inputs: {data: "A 1\nB 2\nC 3\nD", cut: ""}
  plays: figure=centred
  let:
    place: last(result.stems)[0]
  prompt: >-
    A, B, C and D hang at 1, 2, 3 and 4 across the page. A joins B, then C joins them, and then D. Where does the stem that
    stands for all four hang?
  choices:
    - text: Left of 2.5
      when: place < 2.5
      reply: The first three outnumber D, but a bar knows only its two ends, and not how many objects each holds.
    - text: At 2.5
      when: place == 2.5
      reply: That is the middle of the objects. A stem hangs from the middle of its bar.
    - text: Right of 2.5
      when: place > 2.5
      reply: A latecomer pulls as hard as all the earlier members together.
  explanation: The stem hangs first at 1.5, then halfway from there to 3, which is 2.25, and then halfway from there to 4, which is {{place}}.

- id: walk-the-gaps
  kind: drill
  title: Draw the bars yourself
  from: four
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F', 'G']"
    gaps: sample(range(1, 9), 6)
  inputs: {data: "{{map(range(0, 5), i -> [names[i], gaps[i]])}}\nG", cut: ""}
  let:
    order: map(result.bars, bar -> bar[2])
  require:
    - order != sorted(gaps) && order[0] != gaps[0]
  prompt: Draw this tree in the order that Rohlf’s method does. The numbers in the gaps are dissimilarities.
  caption: Each number is the level of a gap. Those that have their bars are faint.
  explanation: The last gap takes the last bar. They were drawn at {{listed(order)}}, which is not the order of their levels.
  plays: figure=centred

- id: where-they-join
  kind: problem
  title: Find where two objects join
  from: four
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H']"
    gaps: sample(range(2, 19), 7)
    left: whole(0, 3)
    right: whole(left + 3, 7)
  inputs: {data: "{{map(range(0, 6), i -> [names[i], gaps[i]])}}\nH", cut: ""}
  let:
    inner: slice(gaps, left, right)
    level: "min(filter(gaps, gap -> any(run({'cut': gap}).clusters, set -> has(set, names[left]) && has(set, names[right]))))"
  prompt: >-
    A tree matrix of dissimilarities reads {{join(map(range(0, 6), i -> names[i] + ' **' + gaps[i] + '**'), ' ')}} H.
    At what level do {{names[left]}} and {{names[right]}} first share a cluster?
  answer: {name: level, options: "sorted(distinct(flat([gaps, [sum(inner)]])))"}
  mistakes:
    - gives: sum(inner)
      reply: The gaps are not lengths to be added. Each is a level, and by then every tighter gap has closed too.
    - gives: min(inner)
      reply: At that level only one of the gaps between them has closed. They are not together until all have.
    - gives: "max(gaps) == level ? null : max(gaps)"
      reply: That is where the whole tree becomes one. That gap does not lie between these two.
  hint: A cluster is an unbroken stretch of the row. Raise the level until no gap between the two is still open.
  explanation: The gaps between them are {{listed(inner)}}, and the loosest of those is {{level}}.
  plays: figure=centred

- id: cut-the-row
  kind: problem
  title: Cut the tree without drawing it
  from: twelve
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H']"
    gaps: map(sample(range(1, 9), 7), tenths -> tenths / 10)
    cut: pick([0.25, 0.35, 0.45, 0.55])
    who: whole(1, 6)
  inputs: {data: "{{map(range(0, 6), i -> [names[i], gaps[i]])}}\nH", cut: "{{cut}}"}
  let:
    mates: clusters -> filter(filter(clusters, set -> has(set, names[who]))[0], name -> name != names[who])
    backwards: "mates(run({'scale': 'dissimilarity'}).clusters)"
  require:
    - size(mates(result.clusters)) >= 2 && size(result.clusters) >= 3
  prompt: >-
    A tree matrix of *similarities* reads {{join(map(range(0, 6), i -> names[i] + ' **' + gaps[i] + '**'), ' ')}} H.
    The tree is cut at {{cut}}. Which objects are in the same cluster as {{names[who]}}?
  answer: {set: mates(result.clusters), options: "filter(names, name -> name != names[who])"}
  mistakes:
    - gives: "size(backwards) > 0 ? backwards : null"
      reply: That breaks the row at the high numbers. These are similarities, so a high number is a tight gap.
    - gives: filter([names[who - 1], names[who + 1]], name -> has(mates(result.clusters), name))
      reply: A cluster does not stop at the next object. Go on along the row until a gap is looser than the cut.
  hint: Mark every gap that is less alike than the cut. The row breaks at those, and nowhere else.
  explanation: The row breaks at every gap below {{cut}}, which leaves {{listed(map(result.clusters, set -> join(set, '')))}}.
  plays: figure=centred

- id: the-last-bar
  kind: problem
  title: Find the level of the last bar
  from: six-points
  draw:
    names: "['A', 'B', 'C', 'D', 'E']"
    gaps: sample(range(1, 12), 4)
    places: map(range(0, 4), i -> sum(slice(gaps, 0, i)))
  inputs: {data: "{{map(range(0, 4), i -> [names[i], places[i]])}}", linkage: average, cut: ""}
  let:
    top: max(result.levels)
    halves: "run({'cut': top - 0.01}).clusters"
    apart: map(halves, half -> map(half, name -> places[indexOf(names, name)]))
  require:
    - max(gaps) > sum(gaps) - max(gaps) - min(gaps) && size(distinct(result.levels)) == 4
    - size(halves) == 2 && min(map(halves, half -> size(half))) == 2
  prompt: >-
    Five points lie on a line, at {{listed(places)}}. They are clustered by average linkage. At what level is the last bar?
  stage: figure=points&step=0
  caption: The points on their line.
  answer: {number: top, within: 0.05}
  mistakes:
    - gives: "max(run({'linkage': 'single'}).levels)"
      reply: That is the closest pair across the last two clusters, which is single linkage.
    - gives: "max(run({'linkage': 'complete'}).levels)"
      reply: That is the farthest pair across the last two clusters, which is complete linkage.
    - gives: (max(gaps) + sum(gaps)) / 2
      reply: That is halfway between the closest pair and the farthest. Average linkage takes the mean of all the pairs.
  hint: Merge the closest clusters until two are left. Then take the mean of every distance from a point of one to a point of the other.
  explanation: >-
    The last two clusters are the points at {{listed(apart[0])}}, and those at {{listed(apart[1])}}. The six distances across add up to
    {{round(6 * top, 0)}}, so their mean is {{fixed(top, 2)}}.
  plays: figure=centred

- id: wards-last-bar
  kind: problem
  title: Price a merge as Ward does
  from: ward
  draw:
    names: "['A', 'B', 'C', 'D', 'E']"
    step: whole(1, 3)
    far: whole(14, 24)
    width: pick([2, 4])
    places: "[0, step, 2 * step, far, far + width]"
  inputs: {data: "{{map(range(0, 4), i -> [names[i], places[i]])}}"}
  let:
    apart: far + width / 2 - step
    cost: max(result.levels) * max(result.levels) / 2
  prompt: >-
    Five points lie on a line, at {{listed(places)}}. Ward’s method has joined the first three, and the last two. By how much will its last merge raise the
    spread, which is the sum of squared distances from each point to the centre of its cluster?
  stage: figure=points&step=0
  caption: The points on their line.
  answer: {number: cost, percent: 0.5}
  mistakes:
    - gives: apart * apart
      reply: That is the squared distance between the two centres. The sizes of the clusters matter too.
    - gives: cost + 2 * step * step + width * width / 2
      reply: That is the whole spread after the merge. The two clusters had some already.
    - gives: max(result.levels)
      reply: That is the level of the bar, which is the square root of twice the rise.
    - gives: apart
      reply: That is the distance between the centres, where average linkage would put the bar.
  hint: Find the two centres. Each point moves from its old centre to the new one, so a larger cluster costs more to move.
  explanation: >-
    The centres are {{apart}} apart, so the rise is 3 × 2 / 5 times the square of that, or {{fixed(cost, 1)}}. The bar is drawn at the square root of twice that, {{fixed(max(result.levels), 1)}}.
  plays: figure=centred

- id: three-linkages
  kind: build
  title: Make the three linkages disagree
  from: six-points
  inputs: {data: "A 0\nB 2\nC 7\nD 22\nE 26\nF 32", linkage: average, cut: ""}
  edit: [data]
  let:
    linkages: "['single', 'complete', 'average']"
    trees: "map(linkages, linkage -> run({'linkage': linkage}))"
    splits: >-
      map(trees, tree -> { var at = indexOf(tree.levels, max(tree.levels)) + 1;
      join(sorted([join(sorted(slice(tree.labels, 0, at)), ''), join(sorted(slice(tree.labels, at, 6)), '')]), ' against ') })
    report: "'The last bars are ' + listed(map(range(0, 2), i -> splits[i] + ' by ' + linkages[i] + ' linkage'))"
  prompt: >-
    The last bar of a tree parts the objects into two groups. On these six points, single, complete and average linkage all
    make the same two. Move the points so that each linkage makes a different two. Ties are not allowed: no tree may have two
    bars at one level. The figure uses average linkage.
  checks:
    - test: size(result.labels) == 6
      otherwise: Use exactly six points.
      catches: {data: "A 0\nB 1\nC 3"}
    - test: all(trees, tree -> size(distinct(map(tree.levels, level -> round(level, 9)))) == 5)
      otherwise: One of the trees has two bars at the same level, so the order of the rows may be deciding it. Make the gaps all differ.
      catches: {data: "A 0\nB 1\nC 2\nD 3\nE 4\nF 5"}
    - test: size(distinct(splits)) > 1
      otherwise: >-
        {{report}}. One gap that is far wider than the rest makes them all agree. Single linkage always parts a line at its
        widest gap, so try making that only just the widest, and putting it at one end.
    - test: size(distinct(splits)) == 3
      otherwise: >-
        {{report}}. Two of them still agree. Complete linkage sees only the far ends of two clusters, while average linkage
        feels every point. So moving a point in the middle of a cluster can change one and not the other.
      catches: {data: "A 0\nB 2\nC 5.4\nD 11.5\nE 15.5\nF 22.5"}
  model: {data: "A 0\nB 3\nC 4\nD 8\nE 14\nF 21"}
  explanation: >-
    One answer is 0, 3, 4, 8, 14 and 21. Single linkage chains along the row and leaves out only the last point. Average linkage
    joins the point at 8 to the first three, at a mean of 5.67, just before it could pair with 14 at 6. Complete linkage puts that join at 8,
    so it pairs 8 with 14. Data with no clear groups get whichever groups the linkage favours.
  plays: figure=points
