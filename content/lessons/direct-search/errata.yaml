- where: The example
  finding: >-
    The remark says that a start of 0 and a step of 1 show the flaw on many machines. In today’s doubles those sums are
    exact, and [nothing goes wrong](run:exact-flaw).
  remedy: One preset is the example as printed. Another starts at 0.3, which does show the flaw.
- where: The limit on evaluations
  finding: The listing tests it only before a pattern move, so a run can go past it.
  remedy: We test it at every evaluation.
