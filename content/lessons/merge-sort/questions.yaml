- id: reversed
  kind: bet
  title: Keys in the wrong order
  from: reversed
  plays: figure=runs
  let:
    random: "run({'pattern': 'random'}).comparisons"
  prompt: >-
    A hundred random keys take this sort 591 comparisons. Now the hundred arrive in exactly the wrong order, largest
    first. How many will they take?
  choices:
    - text: Far more
      when: result.comparisons > 1.5 * random
      reply: That is so for sorts that move each key past its neighbours. But nothing moves here, and a stretch may be in order backwards.
    - text: About as many
      when: result.comparisons <= 1.5 * random && result.comparisons >= random / 1.5
      reply: A merge sort that always cuts the row in half does cost much the same on any keys. This one first looks for order that is there already.
    - text: Far fewer
      when: result.comparisons < random / 1.5
      reply: Backwards is as good as forwards, since a chalk mark can point either way.
  explanation: >-
    The whole row is one falling stretch. It takes {{result.comparisons}} comparisons to see that, and there is nothing
    to weave.

- id: blocks-or-interleaved
  kind: bet
  title: Two runs of four
  from: blocks
  let:
    other: "run({'keys': [1, 3, 5, 7, 2, 4, 6, 8]}).comparisons"
  prompt: >-
    Both 5, 6, 7, 8, 1, 2, 3, 4 and 1, 3, 5, 7, 2, 4, 6, 8 are two runs of four keys. Which does the merge sort finish
    in fewer comparisons?
  choices:
    - text: The first
      when: result.comparisons < other
      reply: Its keys are further from their places, but distance costs nothing when only links change.
    - text: The second
      when: result.comparisons > other
      reply: Its keys are nearer to their places, but a merge does not pay for distance. It pays for as long as both lists have keys left.
    - text: They take the same
      when: result.comparisons == other
      reply: Finding the runs costs the same. But a merge stops comparing as soon as one list is empty, and that can be early or late.
  explanation: >-
    In the first, four comparisons empty the right-hand list and the rest is attached free: {{result.comparisons}} in all.
    In [the second](run:interleaved), neither list empties until the very end, which makes {{other}}.

- id: be-the-merge
  kind: drill
  title: Link the keys yourself
  from: six
  draw:
    keys: sample(range(1, 20), 7)
    split: whole(3, 4)
    row: >-
      flat(map([slice(keys, 0, split), slice(keys, split, 7)],
      part -> pick([true, false]) ? sorted(part) : reversed(sorted(part))))
  inputs: {keys: "{{row}}"}
  require:
    - size(result.runs) == 2 && min(result.runs) >= 3
    - result.comparisons >= 10
  prompt: The keys are {{row}}. Tap a key in the figure, or choose it here.
  caption: An arrow leads from a key to the next in its list, and an outlined key heads a list.
  explanation: >-
    One list is now empty, so one more link attaches the rest of the other with no comparison. That is
    {{result.comparisons}} comparisons in all, and no key has moved.

- id: count-the-runs
  kind: problem
  title: Count the runs
  from: six
  draw:
    keys: sample(range(1, 30), 10)
  inputs: {keys: "{{keys}}"}
  let:
    turns: size(filter(range(1, 8), i -> (keys[i] - keys[i - 1]) * (keys[i + 1] - keys[i]) < 0))
    drops: size(filter(range(1, 9), i -> keys[i] < keys[i - 1]))
  prompt: The sort is given the keys {{keys}}. How many runs does it find?
  stage: figure=links&step=0
  caption: The keys, before any is linked.
  answer: {number: size(result.runs)}
  mistakes:
    - gives: drops + 1
      reply: That is how many rising stretches there are. A stretch that falls is a run too, and is linked backwards.
    - gives: turns + 1
      reply: >-
        You have started a run at every peak and every trough, so that neighbouring runs share a key. But a run keeps
        its last key. The next starts afresh after it, and takes its direction from its own first two keys.
  hint: Start at the left. The first two keys say whether the run rises or falls. Follow it until it turns, and start again with the next key.
  explanation: The runs have {{listed(result.runs)}} keys. No key belongs to two of them, so each run but the last has at least two.
  plays: step=1

- id: cost-of-a-merge
  kind: problem
  title: Predict the comparisons
  from: six
  draw:
    keys: sample(range(1, 40), whole(8, 11))
    split: whole(3, size(keys) - 3)
    left: sorted(slice(keys, 0, split))
    right: sorted(slice(keys, split, size(keys)))
  inputs: {keys: "{{left}} {{right}}"}
  let:
    merging: result.comparisons - (size(keys) - 1)
    ends: min([last(left), last(right)])
  require:
    - last(left) > right[0]
  prompt: >-
    The sort has found two runs. One is {{left}} and the other is {{right}}. How many more comparisons does it need to
    merge them?
  stage: figure=links&step=2
  caption: The two runs are linked, and the merge has not begun.
  answer: {number: merging}
  mistakes:
    - gives: size(keys) - 1
      reply: That is the most that a merge of these lengths can need. Look at what happens when one list runs out early.
    - gives: size(keys)
      reply: That is one for every key. But a key is compared only while the other list still has a head to compare it with.
    - gives: result.comparisons
      reply: That includes the comparisons that found the runs. Count only those of the merge.
  hint: Each comparison takes the smaller head off its list. Count them until one list is empty.
  explanation: >-
    Each comparison places one key, until {{ends}} is placed and its list is empty. That is {{merging}}. The last
    {{size(keys) - merging}} keys are attached with one link.
  plays: step=3

- id: count-the-byes
  kind: problem
  title: Give the byes
  from: nearly
  draw:
    count: whole(30, 260)
    seed: whole(1, 99)
  inputs: {count: "{{count}}", seed: "{{seed}}"}
  let:
    runs: size(result.runs)
  require:
    - runs > 4
  prompt: >-
    A row of {{count}} nearly sorted keys has {{runs}} runs. Woodall gives all the byes in the first pass. How many
    merges does that pass make?
  stage: figure=runs&step=1
  caption: The keys in their row, with each run joined up.
  answer: {number: "runs - result.listsPerPass[1]"}
  mistakes:
    - gives: floor(runs / 2)
      reply: That pairs off as many lists as possible, and some later pass would then need a bye. Merge only enough to leave a power of two.
    - gives: 2 * result.listsPerPass[1] - runs
      reply: That is how many lists sit out. The others are merged, two at a time.
  hint: Each merge leaves one list fewer. How many lists must be left, if every later pass is to pair them all off?
  explanation: >-
    The aim is to leave {{result.listsPerPass[1]}}, the largest power of two below {{runs}}, and each merge removes one
    list. The passes leave {{listed(slice(result.listsPerPass, 1, 9))}}.
  plays: figure=tree

- id: worst-case
  kind: build
  title: Build a worst case of eight keys
  from: six
  inputs: {keys: 1 2 3 4 5 6 7 8}
  edit: [keys]
  prompt: >-
    Arrange the keys 1 to 8 so that the sort needs 20 comparisons, which is the most that it can. Type them, or swap them
    on the figure.
  checks:
    - test: result.sorted == range(1, 8)
      otherwise: Use each of the keys 1 to 8 once. More keys would cost more, but that is no feat.
      catches: {keys: 1 5 3 7 2 6 4 8 9 12 10 11}
    - test: size(result.runs) == 4 && max(result.runs) == 2
      otherwise: >-
        These take {{result.comparisons}} comparisons, with {{plural(size(result.runs), 'run')}}. Order that is there
        already saves work, so make every run as short as a run can be.
    - test: result.comparisons >= 20
      otherwise: >-
        The runs are as short as they can be, and you are at {{result.comparisons}} comparisons. Some merge still empties
        one list early and gets the rest free. Step through to see which.
      catches: {keys: 7 8 5 6 3 4 1 2}
  model: {keys: 1 5 3 7 2 6 4 8}
  explanation: >-
    Finding four runs of two costs 7, and then every merge goes on to its last key: 3, 3 and 7. One way to get there
    is to work backwards. Deal the sorted keys into two piles in turn, and deal each pile again.
