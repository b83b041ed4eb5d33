presets:
  - id: twenty-ballots
    title: Twenty ballots
    inputs: {seats: 4}
    shows: {outcomeCount: 20, firstVotes: "3, 2, 3, 2, 3, 4, 3", placeChances.0.0: 1/2, outcomes.11.chance: 37/1536, outcomes.6.chance: 1/12}
    printed:
      - source: the 1975 note
        where: Hill’s note, on our reconstructed ballots and count
        basis: fitted
        tolerance: Agreement is exact.
        figures:
          - {label: Chance that F is first, key: placeChances.5.0, value: 1/2}
          - {label: Chance that F is second, key: placeChances.5.1, value: "0"}
          - {label: Chance that F is third, key: placeChances.5.2, value: "0"}
          - {label: Chance that F is fourth, key: placeChances.5.3, value: "0"}
          - {label: Chance that F is fifth, key: placeChances.5.4, value: "0"}
          - {label: "The computer’s committee, among our outcomes", key: outcomes.11.names, value: "F, E, D, C"}
          - {label: "The committee counted by hand, among our outcomes", key: outcomes.6.names, value: "A, D, C, E"}
          - {label: First by Hill’s rule, key: orders.hill.0, value: C}
          - {label: Second, key: orders.hill.1, value: D}
          - {label: Third to fifth, key: orders.hill.2, value: "A, B, E"}
          - {label: Sixth, key: orders.hill.3, value: F}
          - {label: Seventh, key: orders.hill.4, value: G}
  - id: nine-voters
    title: Nine voters
    inputs: {ballots: "4: Ann > Bob > Cy\n3: Cy > Bob > Ann\n2: Bob > Cy > Ann"}
    shows: {orders.plurality.0: Ann, orders.runoff.0: Cy, orders.borda.0: Bob, orders.hill.0: Bob, bordaPoints.0: 8, bordaPoints.1: 11, bordaPoints.2: 8}
  - id: three-winners
    title: Four cities
    inputs:
      ballots: |
        42: Memphis > Nashville > Chattanooga > Knoxville
        26: Nashville > Chattanooga > Knoxville > Memphis
        15: Chattanooga > Knoxville > Nashville > Memphis
        17: Knoxville > Chattanooga > Nashville > Memphis
      seats: 2
    shows:
      orders.plurality.0: Memphis
      orders.runoff: Knoxville, Memphis, Nashville, Chattanooga
      orders.hill.0: Nashville
      bordaPoints.1: 194
      bordaPoints.2: 173
  - id: circle
    title: A perfect circle
    inputs: {ballots: "A > B > C\nB > C > A\nC > A > B", seats: 3}
    shows: {outcomeCount: 3, placeChances.0: "1/3, 1/3, 1/3"}
  - id: schulze
    title: Schulze breaks a tie
    inputs: {ballots: "5: A > B > C\n4: B > C > A\n3: C > A > B"}
    shows: {orders.hill.0: "A, B, C", orders.schulze.0: A, bordaPoints.0: 13, bordaPoints.1: 13, bordaPoints.2: 10}
  - id: two-camps
    title: Transferable votes
    inputs:
      ballots: "48: Ann > Bob > Cy > Di\n12: Bob > Ann > Cy > Di\n24: Cy > Di > Bob > Ann\n16: Di > Cy > Bob > Ann"
      seats: 2
      follow: transferable
    shows: {stv.quota: 34, stv.elected: "Ann, Cy", stv.stages.1.votes: "34, 25.99968, 24, 16", orders.hill.0: Bob}
  - id: locked-pairs
    title: Ranked pairs
    inputs: {ballots: "5: A > B > C\n4: B > C > A\n3: C > A > B", follow: pairs}
    shows: {orders.hill.0: "A, B, C", orders.rankedPairs.0: A, orders.rankedPairs.1: B}
examples:
  - {id: majority-takes-all, preset: two-camps, inputs: {follow: sequential}, shows: {outcomeCount: 1, outcomes.0.names: "Ann, Bob"}}
  - {id: needs-a-lot, preset: circle, inputs: {seats: 1, follow: transferable}, shows: {stv.lotNeeded: "A, B, C", stv.elected.#: 0}}
  - {id: six-seats, preset: twenty-ballots, inputs: {seats: 6}, shows: {placeChances.5: "1/2, 0, 0, 0, 0, 1/2, 0"}}
  - id: before-rise
    preset: schulze
    inputs: {ballots: "6: A > B > C\n5: C > A > B\n4: B > C > A\n2: B > A > C"}
    shows: {voters: 17, orders.runoff: "A, B, C"}
  - id: after-rise
    preset: schulze
    inputs: {ballots: "6: A > B > C\n5: C > A > B\n4: B > C > A\n2: A > B > C"}
    shows: {orders.runoff: "C, A, B", firstVotes: "8, 4, 5"}
