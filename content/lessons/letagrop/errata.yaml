- where: Block MIKO
  finding: It leaves a wrong element in the matrix when it strikes out a constant. This is a bug in the 1964 program, and it changes two published constants.
  remedy: We use the correct algebra, and give both sets of figures.
- where: Block LETAE
  finding: The printed listing subtracts two values of U the wrong way round. That would give 0.000478 for the second offset, and Table 3 has 0.000502.
  remedy: We use the sign that gives Table 3.
- where: Table 2
  finding: It gives k1 to the species (1,2) and k2 to (1,1). The printed residuals come out only with the two exchanged, as they are everywhere else in the paper.
  remedy: Our tape follows Table 3.
- where: The size of the second group
  finding: The text says 26 points, but its printed errors need 25. The total is not printed, and only 120 gives the printed sigy.
  remedy: The synthetic data have 25 and 120.
- where: Table 3
  finding: In the first shot the error of k3 is printed ten times too large. Three values lack their decimal point, and the last reduced pit numbers both its rows 3.
  remedy: We read 0.00516, and restore the rest from their neighbours.
- where: Block SLINGA
  finding: It treats very small concentrations as zero, and caps very large ones.
  remedy: We work with logarithms and need neither limit.
- where: Our copy of the listing
  finding: Labels are displaced, some letters are misread, and lines are lost.
  remedy: We rebuilt those blocks from the text, and checked them by replaying Table 3.
