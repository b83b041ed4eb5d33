- where: Our copy of the listing
  finding: Its two columns are interleaved, and some signs, brackets and loop indices are lost.
  remedy: We derived the parabola fits and the update of the curvatures afresh.
- where: The reset of the metric
  finding: >-
    As it reads, the metric is reset only if the direction is uphill **and** every curvature is negative. Either fault
    alone is enough to spoil the search, which then stalls short of the minimum.
  remedy: We reset it if the direction is uphill **or** any curvature is negative.
- where: The central interval
  finding: It uses the value of the function without taking its size, and so can ask for the root of a negative number.
  remedy: We use the size.
- where: The first trial lengths
  finding: They assume that the minimum is 0. Where the function is negative, they point uphill.
  remedy: We try a length of 1 wherever the value is not positive.
- where: Zeros
  finding: Nothing guards against a value, a slope or a starting coordinate of zero. Each gives an unusable interval.
  remedy: We fall back on a fixed small interval.
- where: The slope after doubling the step
  finding: It is not the slope of the chord through the last two points, which the next parabola needs.
  remedy: We keep it as printed.
- where: The search along the line
  finding: It can return a point that is worse than its start, and the run then ends with no warning.
  remedy: We report a stall, and keep the best point.
