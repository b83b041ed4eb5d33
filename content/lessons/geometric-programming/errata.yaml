- where: The second and third tests
  finding: In our copy the third has 1.000 for 1000 and has lost a power of ten, and the second has lost the brackets of its first term.
  remedy: We restore them from the paper’s equation (2) and its printed answers.
- where: Subroutine MATINV, statement 250
  finding: >-
    As it reads in our copy, it changes the sign of both rows that it exchanges, where it should change one. Run that way, it gives
    [x + 4/x²](run:inverse-square) a negative weight, and the second test an x3 of 2 for the printed 0.5. So the program that the
    authors ran cannot have had this fault.
  remedy: We solve the equations by elimination with complete pivoting.
- where: The condition for a solution
  finding: The paper says that it is enough for each variable to have exponents of both signs. [It is not](run:no-minimum).
  remedy: We call that necessary, and let the weights decide.
- where: Codes 2 and 3
  finding: Code 2 is described as too many terms, but is also given for too few. Code 3 needs a determinant of exactly zero, which rounding hides.
  remedy: We say which it is, and call a pivot zero below 10⁻¹² of the largest entry.
- where: Equation (16)
  finding: Its first factor keeps a variable that has already been taken outside. Two other equations share the number (15).
  remedy: We work from equations (11) and (14).
