- where: Algorithm 88, on tactical voting
  finding: The text says that voting tactically is useless. [One voter in four can gain by it](run:tactical).
  remedy: A pair of presets shows the gain.
- where: Algorithm 88, on second place
  finding: >-
    The second choice is said to be whoever would have won had the first not stood.
    [That candidate may only tie](run:winner-withdraws).
  remedy: The Withdraw field lets you test any election.
- where: Algorithm 88, on similar candidates
  finding: Splitting the vote is said to have no effect. [Two copies of a loser change the winner](run:clones).
  remedy: A pair of presets shows the change.
- where: Algorithm 88, the listing
  finding: >-
    Two things can mislead a reader. A draw scores 0, where Copeland’s rule gives a half, and `a[j,k]` counts the votes
    *against* `j`.
  remedy: We keep the 0, and count the votes for.
- where: The note, on A, B and E
  finding: >-
    The three fights that it prints give A one win more than B or E, so the program would group them only if another
    fight evened the score. The note’s even chance of F or A coming first under Algorithm 78 suggests that those two drew.
  remedy: In our ballots A and F draw 10–10. That is an inference.
