unprinted: >-
  We have no example from the paper, so there is nothing to set beside ours. The tests run random scripts instead, and
  compare every count and every leak with ones worked out afresh from the links.
presets:
  - id: ring-recovered
    title: Recovery finds a ring
    inputs: {script: "new A\nnew B\nnew C\nlink A B\nlink B C\nlink C A\ndrop B\ndrop C\ndrop A\nrecover"}
    shows: {recovered: 3, freedByCount: 0}
  - id: chain
    title: A chain frees itself
    inputs: {script: "new A\nnew B\nnew C\nlink A B\nlink B C\ndrop C\ndrop B\ndrop A"}
    shows: {steps.6.inUse: 3, steps.7.freed: "A, B, C"}
  - id: ring-leaks
    title: A ring leaks
    inputs: {script: "new A\nnew B\nnew C\nlink A B\nlink B C\nlink C A\ndrop B\ndrop C\ndrop A"}
    shows: {leaked: "A, B, C", freedByCount: 0, lists.0.count: 1, lists.1.count: 1, lists.2.count: 1}
  - id: survivor
    title: A survivor’s count falls
    inputs: {script: "new Keep\nnew R\nlink R R\nlink R Keep\ndrop R\nrecover\ndrop Keep"}
    shows: {steps.5.freed: R, steps.6.freed: Keep}
  - id: ring-survives
    title: A reachable ring survives
    inputs: {script: "new Root\nnew A\nnew B\nlink Root A\nlink A B\nlink B A\ndrop A\ndrop B\nrecover"}
    shows: {recovered: 0, lists.#: 3}
examples:
  - id: pile-up
    preset: chain
    inputs:
      script: "new A\nnew B\nlink A B\nlink B A\ndrop A\ndrop B\nnew C\nnew D\nlink C D\nlink D C\ndrop C\ndrop D\nnew E\nnew F\nlink E F\nlink F E\ndrop E\ndrop F\nrecover"
    shows: {steps.5.leaked.#: 2, steps.11.leaked.#: 4, recovered: 6}
  - id: hoard
    preset: chain
    inputs: {script: "new Log\nnew A\nlink Log A\ndrop A\nnew B\nlink Log B\ndrop B\nnew C\nlink Log C\ndrop C\nrecover"}
    shows: {recovered: 0, leaked.#: 0, lists.#: 4}
  - id: tail
    preset: chain
    inputs: {script: "new A\nnew B\nnew C\nlink A B\nlink B A\nlink B C\ndrop A\ndrop B\ndrop C"}
    shows: {leaked: "A, B, C", lists.2.count: 1}
  - {id: shortest, preset: chain, inputs: {script: "new A\nlink A A\ndrop A"}, shows: {leaked: A}}
