presets:
  - id: twenty-ballots
    title: Twenty ballots
    inputs: {seats: 4}
    shows: {prefer.0.5: 10, prefer.5.0: 10, prefer.1.5: 11, prefer.4.5: 11, voters: 20}
    printed:
      - source: the 1975 note
        where: Hill’s note, on our reconstructed ballots
        basis: fitted
        tolerance: Agreement is exact.
        figures:
          - {label: First, key: order.0.names, value: C}
          - {label: Second, key: order.1.names, value: D}
          - {label: Third to fifth, key: order.2.names, value: "A, B, E"}
          - {label: Sixth, key: order.3.names, value: F}
          - {label: Seventh, key: order.4.names, value: G}
          - {label: A over B, key: prefer.0.1, value: 11}
          - {label: B over A, key: prefer.1.0, value: 9}
          - {label: A over E, key: prefer.0.4, value: 10}
          - {label: E over A, key: prefer.4.0, value: 10}
          - {label: B over E, key: prefer.1.4, value: 10}
          - {label: E over B, key: prefer.4.1, value: 10}
          - {label: Elected to four seats, key: elected, value: "C, D"}
  - id: nine-voters
    title: Nine voters
    inputs: {ballots: "4: Ann > Bob > Cy\n3: Cy > Bob > Ann\n2: Bob > Cy > Ann"}
    shows: {wins: "0, 2, 1", prefer.1: "5, 0, 6", prefer.2: "5, 3, 0"}
  - id: data-line
    title: Hill’s line
    inputs: {ballots: "020199029999"}
    printed:
      - source: the 1975 example
        where: Algorithm 88, the voter of the data line
        tolerance: Agreement is exact.
        figures:
          - {label: First preference, key: order.0.names, value: "2"}
          - {label: Second preference, key: order.1.names, value: "1, 4"}
          - {label: Unnumbered, key: order.2.names, value: "3, 5, 6"}
  - id: honest
    title: Honest
    inputs:
      ballots: |
        2: A > B > C > D
        B > A > C > D
        C > D > A > B
    shows: {elected: A, wins.0: 3}
  - id: tactical
    title: One lies
    inputs:
      ballots: |
        2: A > B > C > D
        B > C > D > A
        C > D > A > B
    shows: {elected: B, prefer.0: "0, 3, 2, 2"}
  - id: runner-up
    title: A runner-up
    inputs:
      ballots: |
        A > B > C > D
        B > C > A > D
        C > D > A > B
        D > B > C > A
    shows: {elected: C, order.1.names: B, wins.1: 1, prefer.1.2: 3}
  - id: winner-withdraws
    title: Winner withdraws
    inputs:
      ballots: |
        A > B > C > D
        B > C > A > D
        C > D > A > B
        D > B > C > A
      withdraw: C
    shows: {undecided: "A, B, D"}
  - id: before-clones
    title: Before cloning
    inputs:
      ballots: |
        A > B > C > D
        B > D > A > C
        A > C > B > D
        D > C > A > B
    shows: {elected: A, prefer.0: "0, 3, 3, 2"}
  - id: clones
    title: D cloned
    inputs:
      ballots: |
        A > B > C > D > D2 > D3
        B > D > D2 > D3 > A > C
        A > C > B > D > D2 > D3
        D > D2 > D3 > C > A > B
    shows: {elected: B, wins.1: 3}
examples:
  - {id: without-f, preset: twenty-ballots, inputs: {withdraw: F}, shows: {elected: "C, D, A"}}
  - {id: without-g, preset: twenty-ballots, inputs: {withdraw: G}, shows: {undecided: "A, B, E"}}
  - id: circle
    preset: honest
    inputs: {ballots: "A > B > C\nB > C > A\nC > A > B"}
    shows: {wins: "1, 1, 1"}
  - id: two-camps
    preset: honest
    inputs: {ballots: "6: Oak > Ash > Elm > Yew\n5: Elm > Yew > Oak > Ash", seats: 2}
    shows: {elected: "Oak, Ash"}
  - {id: eleven-voters, preset: nine-voters, inputs: {ballots: "6: Ann > Bob > Cy\n3: Cy > Bob > Ann\n2: Bob > Cy > Ann"}, shows: {elected: Ann, prefer.0: "0, 6, 6"}}
