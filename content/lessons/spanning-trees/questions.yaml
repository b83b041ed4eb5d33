- id: the-other-diagonal
  kind: bet
  title: One more road
  from: both-diagonals
  plays: figure=graph
  prompt: >-
    Four towns on a square, with its four sides and one diagonal as roads, have eight spanning trees. The other diagonal is
    built too. How many are there now?
  choices:
    - text: Ten
      when: result.count == '10'
      reply: One road in five is a small addition. But it makes a new tree with nearly every pair of the old roads.
    - text: Twelve
      when: result.count == '12'
      reply: Twelve of them are paths through all four towns. A tree may also be a star, with three roads from one town.
    - text: Sixteen
      when: result.count == '16'
      reply: The eight old trees remain, and as many again use the new road.
    - text: Twenty
      when: result.count == '20'
      reply: There are twenty ways to choose three roads of six, but some make a triangle and leave a town out.
  explanation: Of the twenty sets of three roads, four are triangles. The other {{result.count}} are trees.

- id: two-triangles
  kind: bet
  title: Two triangles
  from: dumbbell
  plays: figure=graph
  prompt: >-
    A ring of six nodes has six spanning trees, since it can lose any one edge. Six nodes can also make two triangles, with a
    seventh edge from one to the other. How many spanning trees has that graph?
  choices:
    - text: Six
      when: result.count == '6'
      reply: Each triangle has three, but a tree must make both choices at once, so they do not add.
    - text: Seven
      when: result.count == '7'
      reply: Losing one edge is not enough here. Six nodes need five edges, so two of the seven must go.
    - text: Nine
      when: result.count == '9'
      reply: Choices that are independent multiply.
    - text: Twenty-one
      when: result.count == '21'
      reply: That is every way to leave out two edges. Most of those cut the graph in two.
  explanation: The joining edge is a bridge and must stay, while each triangle loses one of its three. [The ring](run:ring) has only one choice to make.

- id: share-out-the-edges
  kind: bet
  title: Share out the edges
  from: petersen
  plays: figure=graph
  prompt: >-
    The Petersen graph has 10 nodes, 15 edges and 2,000 spanning trees. Every edge is like every other. How many of the trees
    use the first edge?
  choices:
    - text: About 133
      when: abs(number(result.edgeCounts[0]) - 133) < 1
      reply: That shares the trees among the edges as though each tree used only one.
    - text: 1,000
      when: result.edgeCounts[0] == '1000'
      reply: The search tries each edge both ways, but the two branches need not be the same size.
    - text: 1,200
      when: result.edgeCounts[0] == '1200'
      reply: Every tree uses nine of the fifteen edges.
    - text: 1,800
      when: result.edgeCounts[0] == '1800'
      reply: Nine in ten compares a tree’s edges with the nodes. Compare them with the edges that there are to choose from.
  explanation: Nine edges in each tree make 18,000 uses in all, which fifteen edges share equally.

- id: be-the-search
  kind: drill
  title: Make the search’s choices
  from: square
  draw:
    names: "['A', 'B', 'C', 'D', 'E']"
    edges: sample(flat(map(range(0, 3), i -> map(range(i + 1, 4), j -> [names[i], names[j]]))), 7)
  inputs: {edges: "{{edges}}"}
  require:
    - size(result.nodes) == 5
  prompt: The search goes through these edges in order. {{table(['Edge', 'Ends'], map(range(0, 6), i -> [i + 1, join(edges[i], '–')]))}}
  caption: Bold edges are taken, and dashed ones are out. The trees found so far are on the right.
  explanation: The search goes on in the same way until it has all {{result.count}} trees. It never meets a dead end, or the same tree twice.
  plays: figure=graph

- id: in-every-tree
  kind: problem
  title: Find the edges that every tree needs
  from: square
  draw:
    names: shuffled(['A', 'B', 'C', 'D', 'E', 'F', 'G'])
    pairs: flat([map(range(1, 6), i -> [whole(max([0, i - 2]), i - 1), i]), map([0, 1], i -> sorted(sample(range(0, 6), 2)))])
    edges: sorted(map(pairs, pair -> sorted([names[pair[0]], names[pair[1]]])))
  inputs: {edges: "{{edges}}"}
  let:
    labels: map(edges, edge -> join(edge, '–'))
    needed: filter(labels, label -> result.edgeCounts[indexOf(labels, label)] == result.count)
    tips: map(filter(edges, edge -> any(edge, node -> size(filter(flat(edges), end -> end == node)) == 1)), edge -> join(edge, '–'))
  require:
    - size(distinct(edges)) == 8 && size(tips) > 0
  prompt: A graph has the edges {{labels}}. Which of them are in every one of its spanning trees?
  stage: figure=graph&step=0
  caption: The graph, before the search begins.
  answer: {set: needed, options: labels}
  mistakes:
    - gives: tips
      reply: Each of those is the only edge at some node. But an edge can also be the only way to a whole group of nodes.
    - gives: filter(labels, label -> !has(needed, label))
      reply: Those lie on cycles, so each has a way round it and can be spared.
  hint: Take each edge away in turn. If its two ends are still connected, some tree does without it.
  explanation: >-
    {{listed(needed)}} lie on no cycle, so they are bridges, and all {{result.count}} trees use them. Any other edge has a way
    round it.
  plays: figure=graph

- id: double-an-edge
  kind: problem
  title: Double an edge
  from: square
  draw:
    names: "['A', 'B', 'C', 'D', 'E']"
    edges: sorted(sample(flat(map(range(0, 3), i -> map(range(i + 1, 4), j -> [names[i], names[j]]))), whole(6, 8)))
    which: whole(0, 5)
  inputs: {edges: "{{edges}}\n{{edges[which]}}"}
  let:
    before: "run({'edges': edges})"
    total: number(before.count)
    using: number(before.edgeCounts[which])
    edge: join(edges[which], '–')
  require:
    - size(result.nodes) == 5 && using < total
  prompt: >-
    A graph has {{total}} spanning trees. With its edge {{edge}} removed, it would have {{total - using}}. Instead, a second
    edge is added beside {{edge}}, between the same two nodes. How many spanning trees are there now?
  answer: {number: number(result.count)}
  mistakes:
    - gives: 2 * total
      reply: Only a tree that used the old edge has a twin that uses the new one.
    - gives: 2 * total - using
      reply: You have doubled the trees that do without the edge. A tree like that would get a cycle from the new one.
    - gives: 2 * using
      reply: Those are the trees that use one of the two edges. Some use neither.
    - gives: total + 2 * using
      reply: No tree can use both edges, since together they make a cycle.
  hint: Find how many of the old trees use the edge. Then count the new trees in three lots, with the old edge, the new edge, or neither.
  explanation: >-
    The edge was in {{total}} − {{total - using}} = {{using}} trees. Each of those now comes in two versions, and the
    other {{total - using}} are as they were. That makes {{result.count}}.
  plays: figure=graph

- id: rings-that-share
  kind: problem
  title: Two rings that share an edge
  from: square
  draw:
    names: shuffled(['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'J', 'K'])
    p: whole(3, 6)
    q: whole(3, 6)
    rings: >-
      [flat([[names[0]], slice(names, 2, p), [names[1]]]), flat([[names[0]], slice(names, p, p + q - 2), [names[1]]])]
  inputs:
    edges: "{{flat(map(rings, ring -> map(range(1, size(ring) - 1), i -> [ring[i - 1], ring[i]])))}}\n{{names[0]}} {{names[1]}}"
  prompt: >-
    A graph is made of two rings, {{join(rings[0], '–')}}–{{names[0]}} and {{join(rings[1], '–')}}–{{names[0]}}. They share the
    one edge {{names[1]}}–{{names[0]}}. How many spanning trees has it?
  stage: figure=graph&step=0
  caption: The graph, before the search begins.
  answer: {number: number(result.count)}
  mistakes:
    - gives: p * q
      reply: That lets each ring lose any one edge, as if they were apart. But they cannot both lose the same edge.
    - gives: (p - 1) * (q - 1)
      reply: Those are the trees that keep the shared edge. Others do without it.
    - gives: (p + q - 1) * (p + q - 2) / 2
      reply: That is every way to leave out two edges. If both come from the same side of the shared edge, some node is cut off.
  hint: Do as the search does. Count the trees that take the shared edge, and then those that leave it out.
  explanation: >-
    With the shared edge, each ring loses one of its others, in {{p - 1}} × {{q - 1}} ways. Without it, there is one large
    ring, which loses any of its {{p + q - 2}} edges. That makes {{result.count}}.
  plays: figure=graph

- id: trees-to-order
  kind: build
  title: Build a graph to order
  from: square
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F', 'G']"
    paths: pick([[1, 2, 3], [1, 2, 4], [1, 2, 5], [1, 3, 4], [2, 2, 4], [2, 3, 3]])
    wanted: paths[0] * paths[1] + paths[1] * paths[2] + paths[2] * paths[0]
    routes: >-
      map(range(0, 2), i -> flat([['A'], slice(names, 2 + sum(slice(paths, 0, i)) - i, 1 + sum(slice(paths, 0, i + 1)) - i), ['B']]))
    answer: >-
      flat([flat(map(routes, route -> map(range(1, size(route) - 1), i -> [route[i - 1], route[i]]))),
      map(slice(names, sum(paths) - 1, 7), name -> ['B', name])])
  inputs: {edges: "A B\nB C\nC D\nD E\nE F\nF G\nG A"}
  edit: [edges]
  let:
    ends: map(read('edges').edges, edge -> sorted([edge.one, edge.other]))
  prompt: >-
    This ring of seven nodes has seven spanning trees. Make a graph on seven nodes that has exactly {{wanted}}. No two edges
    may join the same pair. Type the edges, or drag one node on to another to add an edge or remove it.
  checks:
    - test: size(distinct(ends)) == size(ends)
      otherwise: Two edges join the same pair of nodes. Any count could be had that way, so use each pair once at most.
      catches: {edges: "{{map(range(1, wanted), i -> ['A', 'B'])}}\nB C\nC D\nD E\nE F\nF G"}
    - test: size(result.nodes) == 7
      otherwise: Use exactly seven nodes. You have {{size(result.nodes)}}. A node that hangs by one edge changes no count.
      catches: {edges: "{{map(range(1, 11), i -> [i, i % 11 + 1])}}"}
    - test: result.count != '0'
      otherwise: This graph is in more than one piece, so it has no spanning tree.
      catches: {edges: "A B\nB C\nC A\nD E\nE F\nF G"}
    - test: number(result.count) == wanted
      otherwise: >-
        This has {{plural(number(result.count), 'tree')}}, and you need {{wanted}}. A bridge changes nothing, and rings that share no edge
        multiply. For other numbers, join two nodes by three separate paths, and work out which pairs of edges can be left out.
  model: {edges: "{{answer}}"}
  explanation: >-
    Join two nodes by three paths, of $a$, $b$ and $c$ edges. A tree must break exactly two of the paths, once each, so there
    are $ab + bc + ca$ trees. Paths of {{listed(paths)}} give {{wanted}}, and any node that is left over can hang by a bridge.
  plays: figure=graph

- id: weigh-the-lightest
  kind: problem
  title: Find the lightest tree
  from: weighted
  draw:
    names: "['A', 'B', 'C', 'D', 'E']"
    pairs: sorted(sample(flat(map(range(0, 3), i -> map(range(i + 1, 4), j -> [names[i], names[j]]))), 7))
    weights: sample(range(1, 20), 7)
  inputs: {edges: "{{map(range(0, 6), i -> [pairs[i][0], pairs[i][1], weights[i]])}}"}
  let:
    cheapest: sum(slice(sorted(weights), 0, 4))
    taken: sorted(result.lightest.edges, edge -> weights[edge - 1])
  require:
    - result.lightest.weight > cheapest
  prompt: >-
    A graph on five nodes has these edges.
    {{table(['Edge', 'Weight'], map(range(0, 6), i -> [join(pairs[i], '–'), weights[i]]))}}
    What does its lightest spanning tree weigh?
  stage: figure=lightest&step=0
  caption: The graph, with its edges listed from the lightest up.
  answer: {number: result.lightest.weight}
  mistakes:
    - gives: cheapest
      reply: Those are the four lightest edges. They hold a cycle, so they do not connect all five nodes.
    - gives: sum(slice(sorted(weights), 0, 5))
      reply: Those are the five lightest edges. A tree on five nodes has only four, so pass over any edge that closes a cycle.
  hint: Go through the edges from the lightest up. Take each one unless its ends are connected already, and stop when you have four.
  explanation: >-
    Kruskal’s algorithm takes {{listed(map(taken, edge -> join(pairs[edge - 1], '–')))}}, which weigh
    {{join(map(taken, edge -> weights[edge - 1]), ' + ')}} = {{result.lightest.weight}}.
  plays: figure=lightest
