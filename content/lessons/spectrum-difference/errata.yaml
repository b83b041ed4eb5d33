- where: The averages after smoothing
  finding: The program adds up four fewer values than there are points, and divides by only two fewer. The printed 0.0091124 needs 206; the true 204 gives 0.0091570.
  remedy: We divide by the number of values.
- where: The input
  finding: Every ordinate is rounded to 0.001, and for one input format our copy has 2.30218 twice for ln 10.
  remedy: We round nothing, and use the exact constant.
- where: The printed total, in our copy
  finding: >-
    At 1224.5, 1219.5 and 1157 cm⁻¹ it reads 6, −4 and −6 thousandths. With 8, −9 and −8, the printed misfit and root mean square
    both come out. The average then reads −0.0066027 for −0.0066827.
  remedy: Our reconstruction has the mended values.
