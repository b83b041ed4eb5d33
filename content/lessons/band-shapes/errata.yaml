- where: The widths of pure bands
  finding: A missing absolute value gives a negative width when the index is negative, as fitted indices often are.
  remedy: We take the size of every index.
- where: Bands of negative height
  finding: A misplaced absolute value gives the width of a different curve.
  remedy: We measure the band itself, or report no width.
- where: Equation 49
  finding: In our copy it ends in a product, +S2·S10, where the code has −S10.
  remedy: We do not need it, since we find the width by bisection.
- where: Table II
  finding: Its widths belong to indices that were rounded afterwards. For 0.015 and 0.006 it prints 115.2, where [those indices give 116.9](run:table-2).
  remedy: Our table works out $x_4$ from the shape ratio.
- where: Two figures, in our copy
  finding: A width reads 10.162089 for 10.182089, and an entry of Table III reads 1.7 for 2.5.
  remedy: Both are shown as differences.
