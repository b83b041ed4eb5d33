- where: Hansson’s largest product
  finding: In our copy, 125 × 2796203 is given as 348525375. It is 349525375.
  remedy: Both are below 2²⁹, so his conclusion stands.
- where: Pike and Hill’s third list of factors
  finding: In our copy it is 5, 5, 5, 5, which multiplies to 625. [That is another generator](run:four-fives), with a quarter of the period.
  remedy: It takes [five fives](run:five-fives) to make 3125.
