- where: Algorithm 256
  finding: Stern reports that one line, which takes a root of a ratio of coefficients, had to be changed before the results were right. We have not seen the listing.
  remedy: Our version is a reconstruction. It takes the root that the size of each group calls for.
