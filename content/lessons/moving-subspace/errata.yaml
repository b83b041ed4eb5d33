- where: The limit NI
  finding: The text calls it a number of iterations. The listing, and the NIT column of the printed log, count visits.
  remedy: We count visits, and label the field so.
- where: The test for a low gradient
  finding: It looks at one group only, just after fitting it, when the slope is bound to be low.
  remedy: We require a low slope at the start of every visit of a whole sweep.
- where: The final FM and WFM
  finding: They repeat the last line of the log, from before the last step.
  remedy: We work them out afresh.
- where: The rule that moves the group
  finding: That page of the listing is missing from our copy. The printed log confirms the rule for pairs only.
  remedy: We follow the prose.
- where: The determinant DET, in our copy
  finding: >-
    It reads $u^2v^2 - u^3v^2$, where the other two programs have $u^2v^3 - u^3v^2$. Read that way, the fifth line of the
    log would miss the printed 0.4145.
  remedy: We follow the other two.
- where: The printed run, in our copy
  finding: Four figures are each one digit from a rerun. They read 0.19529, 0.20371, an FM of 0.01242 and a GL of 0.0337, for 0.19929, 0.20071, 0.01292 and 0.01337.
  remedy: We take them for scanning errors.
