- where: The second example
  finding: >-
    In our copy the imaginary part of B starts at −0.02. [That input](run:as-scanned#figure=result) gives 0.019992 where 0.50000066
    is printed, and simple division succeeds although the text says that it fails. With −2 both agree, as they do with
    any value from −3 to −1.
  remedy: We use −2, and keep −0.02 as a preset.
- where: Subroutine DIV1Q
  finding: Its branches are partly lost in our copy.
  remedy: We derived the list of edge points afresh. It gives every printed end point.
- where: Subroutine FXTEND
  finding: >-
    As it reads in our copy, an exact power of 16 falls between two of its tests and is not extended, so the second example would end
    at 1.0000000 and not 1.0000029. The text also calls it a function, and the listing a subroutine.
  remedy: We extend every number but zero.
- where: The rounding
  finding: It is safe only if the machine chops the exact result. The 360 keeps just one extra digit, so [1 − 10⁻⁹ gives 1](run:guard-digit#figure=result), and the interval misses the truth.
  remedy: We imitate the flaw and warn of it. The IEEE arithmetic is rigorous.
- where: The areas
  finding: They were worked out from the printed decimals, and not from the machine’s own end points.
  remedy: We use the machine’s.
