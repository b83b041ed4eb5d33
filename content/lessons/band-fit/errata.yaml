- where: The final FM and WFM
  finding: The largest residual that is printed with the answer dates from before the last step. In both runs it repeats the last line of the log.
  remedy: We work it out afresh.
- where: The count of iterations
  finding: The listing runs one more iteration than NI asks for.
  remedy: We run exactly as many as asked.
- where: The test for slow convergence
  finding: It compares the first iteration with a made-up previous value of 1000, so a first sum of squares above 998 stops the fit.
  remedy: We skip the test the first time.
- where: Subroutine SORT
  finding: It cannot sort a deck whose first card is out of place, or one of over 160 points. Of two points at one wavenumber, it silently loses one.
  remedy: Ours sorts any deck, and refuses a gap, a repeat or a value off the grid.
- where: The constants
  finding: >-
    The factors into and out of natural logarithms, 2.30258 and 0.43429, multiply to 0.999987. Gauss terms are dropped
    at an exponent of 10.
  remedy: We use the exact ln 10, and drop a term only when it is below rounding.
- where: Equations 9 and 12
  finding: In our copy, equation 9 squares the centre and equation 12 has the wrong sign. The code has neither fault.
  remedy: We follow the code.
- where: The derivative by the centre, in our copy of the listing
  finding: >-
    The Cauchy factor multiplies the whole bracket, where it belongs only on $x_3^2$. Read that way, the second sum of
    squares would fall well below the printed 0.1804, so the program that ran was right.
  remedy: We follow equation 23.
- where: The printed answers, in our copy
  finding: A height reads 0.59947 and a centre 954.95878, where reruns give 0.59997 and 954.999. The printer or the scanner could be to blame; we have only the scanned text.
  remedy: Both are shown as differences.
