- where: The notice
  finding: >-
    It does not say what becomes of loops, repeated edges or a graph in several pieces. We have not seen the algorithm
    itself, so we can report no error in it.
  remedy: "[Repeated edges are distinct and a loop is in no tree](run:parallel). A graph in pieces has no trees."
