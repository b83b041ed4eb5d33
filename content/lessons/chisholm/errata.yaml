- where: Our copy of the listing
  finding: A plus sign is lost from one coefficient of the denominator, a comma has become a plus, and the equation numbers are garbled.
  remedy: We work from the paper’s equations (4) and (5).
- where: Lower orders
  finding: >-
    The procedure builds every order in turn, and divides by the first coefficients without testing them. So it cannot reach
    [an approximant of order 2](run:even) when there is [none of order 1](run:odd-order).
  remedy: We solve only the order that you ask for, and test every pivot.
