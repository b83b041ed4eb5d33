- id: wrong-slit
  kind: bet
  title: Give it the wrong slit
  from: one-band
  inputs: {slit: "2"}
  let:
    misses: result.fm > 0.01
    wrong: abs(result.bands[0].height - 0.6) > 0.05
  prompt: >-
    A band was recorded through a slit 5 cm⁻¹ wide. You tell the program that the slit was only 2 wide, and it fits a
    blurred band to the readings. What happens?
  choices:
    - text: The line plainly misses the dots
      when: misses
      reply: That would be a useful warning. But the program can widen the band to make up for the blur that you denied it.
    - text: It fits, with a wrong height
      when: "!misses && wrong"
      reply: A wide band seen sharply looks very like a narrow band seen blurred.
    - text: It fits, with the right height
      when: "!misses && !wrong"
      reply: The program undoes only as much blur as you tell it of. The rest it takes to be part of the band.
  explanation: >-
    It gives {{fixed(result.bands[0].height, 2)}} for 0.60, and its worst miss of a transmittance is only {{digits(result.fm, 2)}}.

- id: error-bar
  kind: bet
  title: Trust the error bar?
  from: one-off
  plays: figure=bands
  let:
    band: result.bands[1]
    out: abs(band.height - 0.6) / band.heightError
  prompt: >-
    You take the slit to be 4 wide where it is really 5. The fit gives the tallest band a height, and a standard error
    for it. How many standard errors from the truth will that height be?
  choices:
    - text: Fewer than 3
      when: out < 3
      reply: That is the promise of a standard error, but only when the model is right. It is worked out from the residual, which has barely grown.
    - text: About 10
      when: out >= 3 && out < 40
      reply: The height is wrong by an eighth, while the residual is still little more than the rounding of the cards.
    - text: More than 100
      when: out >= 100
      reply: A standard error measures the effect of noise on a model that is right. It knows nothing of a wrong slit.
  explanation: It gives {{fixed(band.height, 3)}} ± {{fixed(band.heightError, 4)}}, and the truth is 0.600.

- id: blur-a-peak
  kind: problem
  title: Blur a peak
  from: one-band
  draw:
    sides: pick([[1, 4, 1], [1, 2, 1], [1, 6, 1], [3, 8, 3]])
    peak: pick([1, 1.5, 2, 3])
    flank: pick([0, 0.1, 0.2, 0.3])
  inputs: {slit: "0 {{sides}} 0", max-iterations: "1"}
  let:
    weights: slice(result.slitWeights, 1, 4)
    truth: "[flank, peak, flank]"
    light: sum(map(range(0, 2), i -> weights[i] * pow(10, -truth[i])))
  prompt: >-
    Three neighbouring points have true absorbances of {{truth}}. A slit gives them the weights
    {{listed(map(weights, weight -> digits(weight, 3)))}}. What absorbance is recorded at the middle one?
  answer: {number: -log10(light), within: "0.01"}
  mistakes:
    - gives: sum(map(range(0, 2), i -> weights[i] * truth[i]))
      reply: That is the weighted mean of the absorbances. But a detector adds up light, so it is the transmittances that are averaged.
    - gives: light
      reply: That is the transmittance that is recorded. Turn it back into an absorbance.
  hint: Turn each absorbance into a transmittance, take the weighted mean of those, and turn that back.
  explanation: >-
    The mean transmittance is {{fixed(light, 3)}}, an absorbance of {{fixed(-log10(light), 2)}}. Most of that light comes
    from the flanks. However dark the peak was, the reading could not pass {{fixed(flank - log10(1 - weights[1]), 2)}}.
  plays: figure=slit

- id: most-corrected
  kind: problem
  title: Which band was blurred most?
  from: triangle
  draw:
    widths: shuffled([pick([7, 8]), pick([11, 12]), pick([18, 20])])
    heights: sample([0.2, 0.25, 0.3, 0.35, 0.4, 0.5], 3)
  let:
    names: "['A', 'B', 'C']"
    seen: map(range(0, 2), i -> [heights[i], 1000 - 45 * i, widths[i]])
    by: key -> map(sorted(range(0, 2), i -> -key(i)), i -> names[i])
    gain: i -> result.bands[i].height / heights[i] - 1
  inputs:
    spectrum: "{{run('band-envelope', 'product', {'bands': seen, 'baseline': 0.02, 'start': 1030, 'step': 1, 'points': 151}).deck}}"
    bands: "{{seen}}"
    slit: "4"
  require:
    - size(distinct([by(i -> heights[i]), by(i -> widths[i]), by(i -> -widths[i])])) == 3
    - by(gain) == by(i -> -widths[i])
  prompt: >-
    An instrument with a slit 4 cm⁻¹ wide shows three bands, which do not overlap. The program corrects them for the slit.
    Put them in order of the share by which it raises their heights, largest first.
    {{table(['Band', 'Height as recorded', 'Width as recorded'], map(range(0, 2), i -> [names[i], heights[i], widths[i]]))}}
  answer: {order: by(gain), options: names}
  mistakes:
    - gives: by(i -> heights[i])
      reply: That is the order of their heights. But a band twice as tall loses about twice as much, which is much the same share.
    - gives: by(i -> widths[i])
      reply: A broad band is not broad because it was blurred more, since one slit blurred them all. Which kind of top does an average spoil most?
  hint: The slit averages over the same stretch at every band. Ask how far each band falls within that stretch.
  explanation: >-
    What counts is the slit’s width beside the band’s. The heights of A, B and C rise by
    {{listed(map(range(0, 2), i -> fixed(100 * gain(i), 0) + '%'))}}.
  plays: figure=bands

- id: move-every-band
  kind: build
  title: Move every band
  from: triangle
  draw:
    shift: pick([-2, -1.5, -1, 1, 1.5, 2])
  inputs: {slit: 0 1 2 3 4 5 6 7 8 9 10 9 8 7 6 5 4 3 2 1 0}
  edit: [slit]
  plays: figure=slit
  let:
    moved: map(range(0, 3), i -> result.bands[i].centre - start.bands[i].centre)
    zeros: map(range(1, 4 * abs(shift)), i -> 0)
  prompt: >-
    These ordinates are the true slit, one for every 0.5 cm⁻¹. Write another slit that fits the four bands as closely,
    with the same heights, but puts every centre {{abs(shift)}} cm⁻¹ {{shift < 0 ? 'lower' : 'higher'}}.
  checks:
    - test: result.dis <= 1.25 * start.dis && abs(result.bands[1].height - start.bands[1].height) <= 0.02
      otherwise: >-
        The residual is {{digits(result.dis / start.dis, 2)}} times as large, and the tallest band is
        {{fixed(result.bands[1].height, 2)}} and not 0.60. A slit of another shape blurs differently, so keep the triangle whole.
      catches: {slit: 0 1 2 3 4 5 4 3 2 1 0}
    - test: all(moved, by -> abs(by - shift) <= 0.1)
      otherwise: >-
        The fit is as good, and the centres have moved by {{fixed(sum(moved) / 4, 1)}}. The program takes the middle of the
        list to be where the instrument points, and the first ordinate to be on the high side.
  model:
    slit: "{{shift < 0 ? zeros : []}} 0 1 2 3 4 5 6 7 8 9 10 9 8 7 6 5 4 3 2 1 0 {{shift > 0 ? zeros : []}}"
  explanation: >-
    Pad the triangle with zeros at one end. Each pair moves its apex one step from the middle, and the bands move with it
    to leave every reading as it was. No data could tell the two apart, which is why an instrument must be calibrated.
