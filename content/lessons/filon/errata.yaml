- where: The announcement
  finding: In our copy the title has OUADRATURE for QUADRATURE. We have not seen the algorithm itself.
  remedy: Our version is a reconstruction from the two integrals that the announcement gives.
