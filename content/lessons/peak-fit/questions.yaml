- id: level-ground
  kind: bet
  title: Level ground
  from: level
  prompt: >-
    A spectrum has two bands on a sloping background. You tell the program that the background is flat, and let it decide
    how many bands there are. What does it report?
  choices:
    - text: Two bands, as before
      when: size(result.bands) == 2
      reply: With two bands the slope would be left in the residual, and the search goes on while a band can remove much of that.
    - text: More than two bands
      when: size(result.bands) > 2
      reply: A band is the only tool that it has left, so it builds the slope out of bands.
    - text: Only one band
      when: size(result.bands) < 2
      reply: The slope does not hide the shoulder. Each makes its own pattern in the residual, and each is worth a band.
  explanation: It reports {{size(result.bands)}}. A very wide band, or one at the edge of the data, is usually a piece of the background.

- id: wrong-shape
  kind: bet
  title: The wrong shape
  from: wrong-shape
  prompt: >-
    Three Lorentzian bands, which have long wings, are fitted with Gaussians, which have none. The program decides how many
    to use. What does it do about the wings?
  choices:
    - text: It adds bands to make them
      when: size(result.bands) > 3
      reply: A narrow Gaussian on a wide one looks much like a Lorentzian, so the extra bands earn their places.
    - text: It leaves them in the residual
      when: size(result.bands) <= 3
      reply: The wings stand far above the noise, and the search cannot tell a wrong shape from a missing band.
  explanation: It uses {{size(result.bands)}} bands for three. Two bands with nearly one centre are the sign of a wrong shape.

- id: area-on-a-slope
  kind: problem
  title: An area on a slope
  from: shoulder
  draw:
    left: between(0.1, 0.4, 0.02)
    rise: between(0.1, 0.3, 0.02)
    height: between(0.3, 0.8, 0.05)
    width: whole(8, 14)
  let:
    top: left + rise / 2 + height
  inputs:
    spectrum: >-
      x,Absorbance {{'\n' + join(map(range(-25, 25), i -> (1700 + 2 * i) + ',' +
      round(left + rise * (i + 25) / 50 + height * pow(2, -16 * i * i / width / width), 4)), '\n')}}
    count: "1"
    shape: gauss
  prompt: >-
    A synthetic spectrum has one Gaussian band, {{width}} wide and centred at 1700, on a straight background. The absorbance is
    {{left}} at 1650, {{top}} at 1700, and {{left + rise}} at 1750. What area will the fit give the band?
  stage: figure=fit&step=1
  caption: The dots are the data. No band has been fitted yet.
  answer: {number: "result.bands[0].area", percent: 2}
  mistakes:
    - gives: 1.0645 * top * width
      reply: That counts the background as part of the band. A band’s height is measured from the line under it.
    - gives: 1.0645 * (top - left) * width
      reply: That takes the background to be level with its lower end. Find its height under the band.
    - gives: 1.5708 * height * width
      reply: That is the area of a Lorentzian, which has long wings. A Gaussian of the same height and width has less.
  hint: Find the background at the centre, and take it from the top. Then use the area of a Gaussian.
  explanation: >-
    The background at 1700 is {{left + rise / 2}}, so the height is {{height}}. The area is 1.06 times that times the
    width, which is {{digits(result.bands[0].area, 3)}}.
  plays: figure=bands

- id: scale-the-error
  kind: problem
  title: A noisier measurement
  from: shoulder
  draw:
    noise: map(range(0, 60), i -> between(-0.004, 0.004, 0.001))
    louder: whole(2, 5)
    stronger: pick([1, 2, 4])
  let:
    made: >-
      (signal, hiss) -> 'x,Absorbance\n' + join(map(range(0, 60), i -> (1670 + i) + ',' +
      round(0.1 + signal * 0.5 * pow(2, -(i - 30) * (i - 30) / 36) + hiss * noise[i], 5)), '\n')
    first: "run({'spectrum': made(1, 1)}).bands[0].areaError"
  inputs: {spectrum: "{{made(stronger, louder)}}", count: "1", shape: gauss}
  require:
    - stronger > 1
  prompt: >-
    A fit gives a band’s area with a standard error of {{digits(first, 3)}}. A second sample is measured at the same points.
    Its band is {{stronger}} times as tall, and the noise is {{louder}} times as large. What is the error of its area?
  answer: {number: "result.bands[0].areaError", percent: 5}
  mistakes:
    - gives: first * louder / stronger
      reply: That is how the error changes as a share of the area. The error itself does not know how tall the band is.
    - gives: first * louder * stronger
      reply: A taller band has a larger area, but the same noise moves that area by the same amount.
    - gives: first * louder * louder
      reply: The sum of squares grows as the square of the noise, but an error is in the units of the area itself.
  hint: An area is nearly a weighted sum of the readings. What is it that makes such a sum uncertain?
  explanation: >-
    The error follows the noise alone, and is {{digits(result.bands[0].areaError, 3)}}. A stronger sample helps only by making it a
    smaller share of the area.
  plays: figure=bands

- id: hold-what-you-know
  kind: build
  title: Hold what you know
  from: close-pair
  inputs: {bands: "0.35 1694 30\n0.35 1708 24"}
  edit: [bands]
  let:
    holds: size(text.bands) - size(text.bands.replace('!', ''))
    worst: >-
      max(map(result.bands, band -> band.areaError == null ? 1 : band.areaError / band.area))
  prompt: >-
    These two synthetic bands are too close for their areas to mean much. Other work has shown that their centres are 1694
    and 1708, and their widths 30 and 24. You may trust just one of those four numbers. Hold it with a `!`, so that each area has
    an error of under 1%.
  checks:
    - test: size(result.bands) == 2 && holds <= 1
      otherwise: Keep the two bands, and hold only one number.
      catches: {bands: "0.35 1694! 30\n0.35 1708! 24"}
    - test: >-
        holds == 1 && any(result.bands, band -> band.centreError == null && has([1694, 1708], band.centre)
        || band.widthError == null && has([30, 24], band.width))
      otherwise: Put a `!` straight after one of the four numbers that you were given. A guess that is not held is soon forgotten.
    - test: worst < 0.01
      otherwise: >-
        The worse area still has an error of {{digits(100 * worst, 2)}}%. Holding a number helps most when it
        has to move a long way as one band takes area from the other. Fit with nothing held, and compare the errors.
      catches: {bands: "0.35 1694 30\n0.35 1708 24!"}
  model: {bands: "0.35 1694! 30\n0.35 1708 24"}
  explanation: >-
    The fit can trade area between the bands only by sliding their centres and changing their widths to match. Holding
    one number that takes a large part in that trade stops it. The smaller error is then only as good as the number that you held.
  plays: figure=bands
