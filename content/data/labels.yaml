# Every file here, and what a form says while a field holds it. None is a measurement.
# Defaults and presets read these files by name, so once released a file never changes.

# Gaussian bands 0.22 1690 24 and 0.6 1712 24 on a line from 0.08 that rises by 0.0007 a unit, with noise of 0.002.
shoulder-on-a-slope.csv: Synthetic.
# Lorentzian bands 1500 1004 7, 450 1033 9 and 160 1092 16 on 900 exp(-(x - 960)/150), with noise of 9.
raman-counts.csv: Synthetic.
# Gaussian bands 0.4 1694 30 and 0.3 1708 24 on a flat 0.05, with noise of 0.002.
close-pair.csv: Synthetic.
# The bulletin prints no fitted deck. This is Program XIV's envelope of the four true bands, rounded to 0.001.
four-band-product.txt: Our reconstruction.
# The same for the sum, but with Gauss terms dropped at an exponent of 6.9 and Gauss totals dropped up to 0.0006.
# That was inferred from the printed log, and makes 8 points one unit higher than the curve that Program XIV prints.
four-band-sum.txt: Our reconstruction.
# Those two decks, blurred by the slits of the printed runs and rounded again.
four-band-product-slit.txt: Our reconstruction.
four-band-sum-slit.txt: Our reconstruction.
# The product band 0.6 955 0.2 0.2 on no baseline, blurred by a triangle 5 wide and rounded to 0.001.
one-band-slit.csv: Synthetic data.
# Three product bands, with noise and without.
three-band-noisy.csv: Synthetic data.
three-band-true.csv: Synthetic data, with no noise.
# Program XV prints a difference but neither spectrum. These two have that difference; their noise is not the original's.
cyclohexanone-difference-on-800.txt: "Our reconstruction: the printed difference, plus 0.800."
flat-800.txt: A flat 0.800.
# Found by a search for ballots that meet every fact in Hill's Note on Algorithms 78 and 88.
twenty-ballots.txt: Our reconstruction.
cities.txt: Kilometres, computed from coordinates.
# Computed from known constants, with noise; each file's first line says which. The nickel sets use the constants of
# Ingri and Sillén and include their six printed points. The totals and sizes of groups 3 to 5 are invented, and the
# noise was chosen so that NiOH is thrown out, as it is in the paper.
nickel-synthetic.csv: Synthetic data.
nickel-synthetic-tape.txt: Synthetic data.
beryllium-synthetic.csv: Synthetic data.
glycine-synthetic.csv: Synthetic data.
# The commands of their Table 2, with two species put in the order of Table 3.
table2-script.txt: Our reconstruction.
# Computed from the balance of charges, with noise; each file's first line gives the constants.
ethanoic-titration-synthetic.csv: Synthetic data.
succinic-titration-synthetic.csv: Synthetic data.
phosphoric-titration-synthetic.csv: Synthetic data.
ammonia-titration-synthetic.csv: Synthetic data.
