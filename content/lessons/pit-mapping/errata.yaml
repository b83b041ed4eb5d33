- where: Block MIKO
  finding: >-
    When it strikes out a constant, it shifts the rows and the columns of the matrix in one loop, and leaves a wrong element
    behind. This is a bug in the 1964 program: imitating it gives all three reduced pits of Table 3.
  remedy: We use the correct algebra. [The nickel pit](run:nickel) shows both answers.
- where: Our copy of the listing
  finding: Labels are displaced, some letters are misread, and lines are lost from LETA, PROVA and the matrix inversion.
  remedy: We rebuilt those blocks from the text, and checked them by replaying Table 3.
