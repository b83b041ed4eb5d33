- id: numerical-analysis
  title: Numerical analysis
  stops:
    - title: Rounding
      link: /lessons/determinants?preset=tiny-pivot
      point: A small pivot spoils an elimination.
    - title: Exactness
      link: /lessons/exact-equations?preset=hilbert
      point: Whole numbers never round, but they grow.
    - title: Enclosure
      link: /lessons/complex-intervals?preset=tenths
      point: Carry the error along with the number.
    - title: Interpolation
      link: /lessons/quintic-spline?preset=four-points
      point: How smooth can a joined curve be?
    - title: Quadrature
      link: /lessons/filon/sweep?preset=ten-waves&_field=panels&_from=2&_to=100&_count=50&_scale=linear
      point: How many panels does Simpson’s rule need, to match Filon’s with two?
    - title: Asymptotic series
      link: /lessons/log-gamma?preset=diverges
      point: More terms can make it worse.
    - title: Minimising
      link: /lessons/minimiser-race?preset=rosenbrock
      point: What is a gradient worth?
- id: data-structures
  title: Data structures
  stops:
    - title: Linked lists
      link: /lessons/merge-sort?preset=fourteen#step=1
      point: Sort without moving a key.
    - title: Adaptive sorting
      link: /lessons/merge-sort?preset=nearly&_pin.preset=random
      point: Order in the input saves work.
    - title: Reference counts
      link: /lessons/list-recovery?preset=ring-leaks#step=1
      point: A ring keeps itself alive.
    - title: Garbage collection
      link: /lessons/list-recovery?preset=ring-recovered&_pin.preset=ring-leaks
      point: The same ring, recovered.
    - title: Backtracking
      link: /lessons/spanning-trees?preset=square#step=1
      point: List every spanning tree once.
    - title: Drawing a tree
      link: /lessons/dendrogram?preset=twelve
      point: Order the leaves so that no lines cross.
- id: analytical-chemistry
  title: Analytical chemistry
  stops:
    - title: Band shapes
      link: /lessons/band-shapes?preset=three-areas
      point: Height and width do not settle the area.
    - title: Overlap
      link: /lessons/band-envelope?preset=sum
      point: Build a spectrum from known bands.
    - title: Least squares
      link: /lessons/band-fit?preset=test-deck#step=1
      point: Get the bands back.
    - title: Residuals
      link: /lessons/band-fit?preset=missing-band&_pin.preset=test-deck
      point: What a missing band leaves behind.
    - title: The instrument
      link: /lessons/slit-correction?preset=triangle
      point: A slit blurs every band.
    - title: Stability constants
      link: /lessons/letagrop?preset=glycine
      point: Fit a titration.
    - title: Choosing a model
      link: /lessons/letagrop?preset=beryllium
      point: Which species do the data support?
- id: social-choice
  title: Social choice
  stops:
    - title: Straight fights
      link: /lessons/election?preset=twenty-ballots#step=1
      point: Let every pair meet.
    - title: The rule matters
      link: /lessons/counting-rules?preset=three-winners
      point: The same ballots elect different people.
    - title: Condorcet’s paradox
      link: /lessons/counting-rules?preset=circle
      point: Majorities can run in a circle.
    - title: Tactical voting
      link: /lessons/election?preset=tactical&_pin.preset=honest
      point: Does it pay to lie?
    - title: Clones
      link: /lessons/election?preset=clones&_pin.preset=before-clones
      point: What if look-alike candidates stand?
    - title: Your own class
      link: /polls
      point: Hold a vote, and count it every way.
