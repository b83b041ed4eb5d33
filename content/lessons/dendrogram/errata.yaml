- where: Step 5 of the description
  finding: >-
    In our copy the new stem runs to the tighter of `LEV(i+1)` and `LEV(i+1)`. One should be `LEV(i−1)`, as in the code.
    For the first stem the text names `LEV(1)`, which is right only after the deletion.
  remedy: We follow the code.
- where: The explanation of steps 4 and 5
  finding: >-
    It wants a gap strictly tighter than the next, while step 4 and the code accept an equal one. Only the second
    copes with [equal levels](run:equal-levels).
  remedy: We accept equal.
- where: Step 5 for the line printer
  finding: >-
    A bar continues from line to line by a single star. Follow the step to the letter, and that star is erased along with the
    stem, so the bar stops halfway.
  remedy: We paint the whole page before printing it.
- where: The bent form
  finding: >-
    The text says that lines turn left. But the code puts each level after its object, which sends the line
    to the right. The figure is missing from our copy, so we cannot check.
  remedy: Ours turn right.
