- where: The note’s DIMENSION statement
  finding: In our copy Y is declared twice. The second is Y1, the slopes.
  remedy: It does not affect the method.
