- where: The condition
  finding: >-
    It is stated once for each outsider, which can be misread as a test that each object makes for itself. But every outsider is compared with the same diameter, which makes it one test of the whole set, and [a stricter one](run:content).
  remedy: We compare one diameter with one isolation.
- where: The note, on a new pair
  finding: >-
    A pair of objects that have joined nothing else is said to pass automatically. [With a tie it need not](run:tie). The
    FORTRAN is right, because it looks ahead through tied values.
  remedy: We join all tied pairs first, and test every candidate.
- where: The listing
  finding: It also prints the set of all objects, and the loop that looks for ties reads one item past the end.
  remedy: We leave that set out, and group the ties in another way.
- where: Our scan of the listing
  finding: The call of `FORW` has become `FREV`, two products with 1000 have become sums, and some lines are lost or doubled.
  remedy: We follow the author’s description, and check the answers against every subset.
