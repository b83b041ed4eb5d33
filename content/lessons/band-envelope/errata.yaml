- where: The clipping of ordinates
  finding: The listing sets a product’s absorbance to zero at 0.0006 or less, caps it at 10, and caps the total of the Gauss parts at 4.6.
  remedy: We clip nothing.
- where: The constants
  finding: The factors into and out of natural logarithms multiply to 0.999987 and not 1.
  remedy: We use exact ones. No punched value changes.
- where: The printed tables, in our copy
  finding: Four transmittances and three absorbances are each one digit from a rerun.
  remedy: All seven are shown as differences.
- where: The deck that Program X fitted
  finding: >-
    It seems not to have been this one. Fitting this table takes four iterations, and the printed sum run takes five. A deck
    that is one unit higher at eight points, as dropping small Gauss terms would make it, gives the printed log.
  remedy: "[The fitting lesson](/lessons/band-fit?preset=sum-function) uses that deck. This is an inference."
