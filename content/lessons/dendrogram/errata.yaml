- where: Step 5 of the description
  finding: >-
    In our copy the new stem runs to the tighter of `LEV(i+1)` and `LEV(i+1)`. The code uses `LEV(i−1)` and `LEV(i+1)`.
    For the first stem the text names `LEV(1)`, which is right only after the deletion.
  remedy: We follow the code.
- where: The explanation of steps 4 and 5
  finding: >-
    It wants a gap strictly tighter than the next, while step 4 and the code accept an equal one. Only the second
    copes with [equal levels](run:equal-levels).
  remedy: We accept equal.
- where: Step 5 for the line printer
  finding: >-
    Taken literally, clearing a centred stem also wipes the star that carries its bar down the page, and the second half
    of the bar is lost.
  remedy: We paint the whole page before printing it.
- where: The bent form
  finding: >-
    The text says that lines turn left. With each level lying between an object and the next, as in the code, they turn
    towards the later objects. The figure is missing from our copy, so we cannot check.
  remedy: Ours turn right.
