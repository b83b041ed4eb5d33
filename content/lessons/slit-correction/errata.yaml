- where: The comparison of trials
  finding: The sum of squares at the start of an iteration leaves out five points, while those of the trials include them all.
  remedy: We compare full sums, and shorten only the logged one.
- where: The root mean square, DIS
  finding: It divides by the number of points plus $L$. The two printed values need 190 and 193, where there are 180 and 186 points.
  remedy: We divide by the points.
- where: The limits
  finding: The listing refuses the 25 ordinates that the text promises, and caps the transmittance at 2.7184 where Program X has 7.3891.
  remedy: We take up to 101 ordinates, and use one cap.
- where: The tables of weights
  finding: Two constants read 0.1619043 and 0.0259620 in our copy, for 0.1619048 and 0.0259612.
  remedy: We work the weights out from whole numbers.
- where: Faults shared with Program X
  finding: It runs one iteration more than asked, prints the final FM from before the last step, and in our copy has the same misplaced bracket in the derivative by the centre.
  remedy: They are mended as in [the basic fit](/lessons/band-fit).
