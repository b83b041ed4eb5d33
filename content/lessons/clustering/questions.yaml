- id: one-slip
  kind: bet
  title: One number miscopied
  from: slip
  plays: figure=matrix
  let:
    lost: size(filter(run('clustering', 'seven', {:}).clusters, set -> !has(result.clusters, set)))
  prompt: >-
    Seven specimens have four clusters: AB, ABC, DE and FG. Then one of their 21 dissimilarities is miscopied, so that A and D
    are 1 apart and not 8, as close as the closest pair. How many of the four are destroyed?
  choices:
    - text: None
      when: lost == 0
      reply: An average would hardly notice one entry. But this test takes the nearest outsider, and one entry can supply that.
    - text: One
      when: lost == 1
      reply: The slip brings an outsider close to every set that holds just one of A and D. There are several of those.
    - text: Three
      when: lost == 3
      reply: Every cluster that holds A or D now has an outsider at 1.
    - text: All four
      when: lost == 4
      reply: A set is tested only on the entries of its own members, and one cluster holds neither A nor D.
  explanation: AB, ABC and DE all fail, since none of them is less than 1 across. Only F and G are left.

- id: change-the-ruler
  kind: bet
  title: Change the ruler
  from: blocks
  plays: figure=points
  prompt: >-
    P is at (0, 0), Q at (3, 3) and R at (8, 3). By straight lines, P and Q are a cluster. What is a cluster if you must walk
    along city blocks, going only across or up and down?
  choices:
    - text: P and Q, as before
      when: result.clusters == [['P', 'Q']]
      reply: That would be so if every distance grew alike. But a diagonal grows, and a level walk does not.
    - text: Q and R
      when: result.clusters == [['Q', 'R']]
      reply: The new ruler changes which pair is the closest.
    - text: Nothing
      when: size(result.clusters) == 0
      reply: The closest pair of all is always a cluster, unless it ties with another.
  explanation: >-
    From P to Q grows from [about 4.2](run:straight#figure=points) to 6, while Q to R stays at 5. A cluster is beyond dispute
    only once the dissimilarity has been agreed.

- id: square-them
  kind: bet
  title: Square every number
  from: squared
  plays: figure=matrix
  let:
    before: run('clustering', 'seven', {:}).clusters
  prompt: >-
    A table of seven specimens has four clusters. Every dissimilarity in it is now squared, so that large gaps grow far more
    than small ones. What happens to the clusters?
  choices:
    - text: They stay the same
      when: result.clusters == before
      reply: The test only asks which of two numbers is the larger, and squaring changes no such answer.
    - text: There are more
      when: size(result.clusters) > size(before)
      reply: The gaps round the groups do grow. But a diameter that was at least the isolation is so still.
    - text: There are fewer
      when: size(result.clusters) < size(before)
      reply: The diameters do grow. But an isolation that was larger grows even more.
  explanation: The same four sets pass. The method would work as well on the ranks of the dissimilarities.

- id: join-and-test
  kind: drill
  title: Join and test the sets yourself
  from: city-block
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F']"
    xs: sample(range(0, 17), 6)
    ys: sample(range(0, 11), 6)
    apart: (i, j) -> abs(xs[i] - xs[j]) + abs(ys[i] - ys[j])
  inputs: {data: "{{map(range(0, 5), i -> [names[i], xs[i], ys[i]])}}"}
  require:
    - size(result.candidates) == 4 && size(result.clusters) >= 2 && size(result.clusters) < 4
  prompt: >-
    These are the distances between six points, along city blocks.
    {{table(flat([['To'], slice(names, 0, 5)]), map(range(1, 5), i -> flat([[names[i]], map(range(0, 4), j -> j < i ? apart(i, j) : '')])))}}
  caption: A small ring halfway between two points stands for that pair. Distances go along city blocks, so trust the table before your eye.
  explanation: >-
    One more join connects everything. Four tests have settled all 56 possible sets, and the clusters are
    {{listed(map(result.clusters, set -> join(set, '')))}}.
  plays: figure=points

- id: find-the-isolation
  kind: problem
  title: Measure the isolation
  from: seven
  draw:
    names: "['A', 'B', 'C', 'D', 'E']"
    values: sample(range(1, 24), 10)
    apart: "(i, j) -> i > j ? values[i * (i - 1) / 2 + j] : values[j * (j - 1) / 2 + i]"
  inputs: {data: "{{map(range(0, 4), i -> flat([[names[i]], map(range(0, i - 1), j -> apart(i, j))]))}}"}
  let:
    trio: filter(result.candidates, set -> size(set.members) == 3)[0]
    inside: map(trio.members, name -> indexOf(names, name))
    across: flat(map(inside, i -> map(filter(range(0, 4), j -> !has(inside, j)), j -> [apart(i, j), names[i], names[j]])))
    nearest: sorted(across, pair -> pair[0])[0]
  require:
    - any(result.candidates, set -> size(set.members) == 3)
  prompt: >-
    These are the dissimilarities of five objects.
    {{table(flat([['To'], slice(names, 0, 4)]), map(range(1, 4), i -> flat([[names[i]], map(range(0, 3), j -> j < i ? apart(i, j) : '')])))}}
    What is the isolation of the set of {{listed(trio.members)}}?
  answer: {name: trio.isolation, options: sorted(values)}
  mistakes:
    - gives: trio.diameter
      reply: That is the diameter, which lies between two members. The isolation lies between a member and an outsider.
    - gives: max(map(across, pair -> pair[0]))
      reply: That is the furthest that an outsider is from a member. It is the nearest outsider who threatens the set.
    - gives: "min(values) < trio.isolation ? min(values) : null"
      reply: That is the least entry of all, but its pair does not have one object inside the set and one outside.
  hint: Six entries lie between one of the three members and one of the two outsiders. Look along the columns as well as the rows.
  explanation: >-
    The nearest outsider is {{nearest[2]}}, at {{trio.isolation}} from {{nearest[1]}}. The diameter is {{trio.diameter}},
    so the set is {{trio.accepted ? 'a' : 'not a'}} cluster.
  plays: figure=matrix

- id: find-the-clusters
  kind: problem
  title: Find every cluster
  from: line
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F', 'G']"
    gaps: sample([1, 2, 3, 4, 5, 6, 8, 10, 13], 6)
    places: map(range(0, 6), i -> sum(slice(gaps, 0, i)))
  inputs: {data: "{{map(range(0, 6), i -> [names[i], places[i]])}}"}
  let:
    tested: map(result.candidates, set -> join(set.members, ''))
    passed: map(result.clusters, set -> join(set, ''))
    outermost: filter(passed, set -> !any(passed, other -> other != set && other.contains(set)))
    pairs: filter(map(range(0, 5), i -> names[i] + names[i + 1]), pair -> !has(tested, pair))
    decoy: sorted(pairs, pair -> gaps[indexOf(names, pair.substring(0, 1))])[0]
  require:
    - size(passed) < size(tested) && size(outermost) < size(passed)
  prompt: >-
    Seven points lie on a line. {{table(names, [places])}} Which of these sets are clusters?
  stage: figure=points&step=0
  caption: The points on their line, before any are joined.
  answer: {set: passed, options: "sorted(flat([tested, [decoy]]))"}
  mistakes:
    - gives: tested
      reply: Each of those is connected before an outsider joins it, so it is a candidate. But it must be narrower from end to end than the gap beside it.
    - gives: outermost
      reply: Those are clusters, but so is another. One cluster may lie wholly inside a larger one.
  hint: On a line, the diameter is the distance between a set’s two ends, and the isolation is the smaller of the gaps beside it. The diameter must be strictly less.
  explanation: >-
    {{table(['Candidate', 'Diameter', 'Isolation'], map(result.candidates, set -> [join(set.members, ''), set.diameter, set.isolation]))}}
    So the clusters are {{listed(passed)}}. {{decoy}} is not even a candidate, since one of the two has a nearer neighbour.
  plays: figure=points

- id: how-near
  kind: problem
  title: How near may a stranger come?
  from: line
  draw:
    first: whole(1, 9)
    gaps: sample(range(2, 7), 3)
    places: map(range(0, 3), i -> first + sum(slice(gaps, 0, i)))
    rows: map(range(0, 3), i -> [['A', 'B', 'C', 'D'][i], places[i]])
  inputs: {data: "{{rows}}\nX {{2 * places[3] - first + 1}}"}
  let:
    nearest: >-
      filter(range(places[3] + 1, places[3] + 20),
      x -> has(run({'data': flat([rows, [['X', x]]])}).clusters, ['A', 'B', 'C', 'D']))[0]
  prompt: >-
    A, B, C and D lie on a line at {{listed(places)}}. A fifth point, X, is put at a whole number to the right of D. What is
    the least such number for which the four are a cluster?
  answer: {number: nearest}
  mistakes:
    - gives: places[3] + sum(gaps)
      reply: There the isolation only equals the diameter, and the diameter must be strictly less.
    - gives: places[3] + max(gaps) + 1
      reply: That makes the gap to X wider than any hop inside the set, which makes it a candidate. The test takes the two members furthest apart.
    - gives: sum(gaps) + 1
      reply: That is how far X must be from D. Where does that put it on the line?
  hint: Find the diameter of the four. The distance from X to the nearest of them must be more than that.
  explanation: The diameter is {{sum(gaps)}}, from A to D. X must be further than that from D, which puts it at {{nearest}}.
  plays: figure=points

- id: pack-the-clusters
  kind: build
  title: Pack four clusters into a short line
  from: line
  inputs: {data: "A 0\nB 1.4\nC 2.8\nD 4.2\nE 5.6\nF 7"}
  edit: [data]
  let:
    hops: "run('dendrogram', 'six-points', {'data': text.data, 'linkage': 'single'}).levels"
    span: "max(run('dendrogram', 'six-points', {'data': text.data, 'linkage': 'complete'}).levels)"
  prompt: >-
    Six points can have four clusters at most. Place six on a line so that they do. Neighbours must be at least 1 apart,
    and the two ends at most 7 apart. Drag the points, or type their places, with decimals if you like.
  checks:
    - test: size(result.labels) == 6 && sum(hops) < span + 0.000001
      otherwise: Use exactly six points, all on one straight line.
      catches: {data: "A 0 0\nB 1 0\nC 4 0\nD 5 0\nE 2 5\nF 3 5"}
    - test: min(hops) > 0.999999
      otherwise: Two of your points are only {{min(hops)}} apart. Keep neighbours at least 1 apart.
      catches: {data: "A 0\nB 0.1\nC 0.3\nD 0.7\nE 1.5\nF 3.1"}
    - test: size(result.clusters) == 4
      otherwise: >-
        You have {{plural(size(result.clusters), 'cluster')}}, of the four. Clusters may lie inside one another, but each needs a
        gap on either side that is wider than itself. Equal gaps tie, and a tie fails.
    - test: span < 7.000001
      otherwise: >-
        That is four clusters, but the ends are {{span}} apart. A large cluster is costly, since the gap beside it must be
        wider still. How small can the largest be, and could two clusters share one gap?
      catches: {data: "A 0\nB 1\nC 3\nD 7\nE 15\nF 31"}
  model: {data: "A 0\nB 1\nC 2.2\nD 4.6\nE 5.6\nF 6.8"}
  explanation: >-
    Make two clusters of three, each with a pair inside it. Each is a little over 2 wide, and one gap a little wider serves
    both, so a little over 6 is enough. A cluster of four would be over 3 wide, and its gap and the last two points would take
    the line past 7.
  plays: figure=points
