- where: The fourth printed value
  finding: It reads 1.223. We get 0.12230, and the other six agree.
  remedy: We show both.
- where: Returning to the far point
  finding: >-
    When the cubic’s guess is worse than the end of the bracket, the listing goes back to that point and its value, but
    keeps the gradient of the guess. Powell’s singular function then stops far short of its minimum. Rosenbrock’s valley
    is not affected.
  remedy: We restore the gradient too.
- where: The exits
  finding: They are the wrong way round. Landing exactly on level ground is reported as a failure, while getting no lower is reported as success.
  remedy: We call the first converged and the second stalled.
- where: Our copy of the listing
  finding: The least step reads 10−6, and one **end** is missing.
  remedy: We read it as 10⁻⁶, and close the block.
