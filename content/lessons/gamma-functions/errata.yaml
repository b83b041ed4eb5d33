- where: Algorithm 80
  finding: The remarks list five faults of syntax in it, such as missing semicolons and misplaced declarations. We have not seen its listing, or those of 34, 54 and 221.
  remedy: Our three polynomial methods are reconstructions, and cannot show those faults.
