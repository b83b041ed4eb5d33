unprinted: >-
  Algorithm 45 prints times on an Elliott 803, but neither its keys nor any count, so there is nothing to reproduce. The
  tests compare the order and the comparisons with those of a model that follows the ALGOL from label to label instead.
presets:
  - id: fourteen
    title: Fourteen keys
    inputs: {keys: 3 8 12 9 5 1 4 15 7 6 2 10 14 11}
    shows: {comparisons: 43, keysortFirst: 37, keysortMiddle: 45, listsPerPass: "6, 4, 2, 1"}
  - id: six
    title: Six keys
    inputs: {keys: 2 5 8 7 4 1}
    shows: {runs: "3, 3", comparisons: 10, links: "5, 4, 0, 3, 2, 1"}
  - id: random
    title: 100 random
    inputs: {pattern: random}
    shows: {comparisons: 591, keysortFirst: 572, keysortMiddle: 622}
  - id: nearly
    title: 100 nearly sorted
    inputs: {pattern: nearly}
    shows: {comparisons: 382, keysortFirst: 2679, keysortMiddle: 475, listsPerPass: "11, 8, 4, 2, 1"}
  - id: equal-keys
    title: Equal keys swap
    inputs: {keys: 2 1 1}
    shows: {order: "3, 2, 1", keptEqualOrder: "false"}
  - id: one-key
    title: One key
    inputs: {keys: "7"}
    shows: {comparisons: 0}
examples:
  - {id: reversed, preset: random, inputs: {pattern: reversed}, shows: {comparisons: 99, runs.#: 1}}
  - {id: two-hundred, preset: random, inputs: {count: 200}, shows: {comparisons: 1375, keysortFirst: 1360}}
  - {id: tie-in-merge, preset: fourteen, inputs: {keys: 2 3 1 2}, shows: {order: "3, 4, 1, 2"}}
  - {id: blocks, preset: fourteen, inputs: {keys: 5 6 7 8 1 2 3 4}, shows: {comparisons: 11}}
  - {id: interleaved, preset: fourteen, inputs: {keys: 1 3 5 7 2 4 6 8}, shows: {comparisons: 14}}
