- id: perfect-curve
  kind: bet
  title: A perfect curve
  from: noise-alone
  let:
    share: result.misfit.discrepance / result.noise.discrepance
  prompt: >-
    You subtract the true curve from a noisy copy of it, so nothing at all is wrong with the curve. Smoothing then splits
    what is left into noise and misfit. How large is the misfit?
  choices:
    - text: Zero
      when: share < 0.01
      reply: It deserves to be. But smoothing over a few points cannot remove all of the noise, and whatever survives is called misfit.
    - text: A tenth of the noise
      when: share >= 0.01 && share < 0.4
      reply: That would take an average over about a hundred points. This smoothing uses five.
    - text: About as large as the noise
      when: share >= 0.4 && share < 2
      reply: Random noise has slow wiggles as well as fast ones, and the slow ones pass for misfit.
  explanation: The noise has an RMS of {{digits(result.noise.discrepance, 2)}}, and the misfit {{digits(result.misfit.discrepance, 2)}}.

- id: average
  kind: bet
  title: The average of a blur
  from: slit
  plays: figure=summary
  prompt: >-
    A slit makes the dips of a spectrum shallower, by as much as 0.091 in transmittance. You subtract the sharp spectrum
    from the blurred one. What is the plain average of that difference?
  choices:
    - text: About −0.03
      when: result.total.average < -0.01
      reply: The flanks do get darker. But a slit takes no light away, so they lose only what the centres gain.
    - text: About zero
      when: abs(result.total.average) <= 0.01
      reply: A slit moves light about and loses none, so the gain at each centre is paid for on the flanks.
    - text: About 0.03
      when: result.total.average > 0.01
      reply: The centres do get brighter. But that light comes from the flanks, where the difference has the other sign.
  explanation: >-
    It is {{fixed(result.total.average, 4)}}, though the RMS is {{fixed(result.total.discrepance, 3)}}. An average near zero
    proves nothing.

- id: split-a-bump
  kind: problem
  title: Split two bumps
  from: spike
  draw:
    here: pick([-3, -2, -1, 1, 2, 3]) * 35
    there: pick([-3, -2, -1, 1, 2, 3]) * 35
    gap: pick([-2, -1, 1, 2])
  let:
    bump: "i -> i == 5 ? here : i == 5 + gap ? there : 0"
    weight: "abs(gap) == 1 ? 12 : -3"
  inputs:
    spectrum: "Wavenumber Transmittance\n{{map(range(0, 10), i -> [1211 - i, 0.8 + bump(i) / 1000])}}"
  prompt: >-
    A row of readings should all be 800 thousandths, and the second spectrum is flat at that. The middle five are
    {{map(range(3, 7), i -> 800 + bump(i))}}. How much of the error at the very middle does the program call noise?
  answer: {number: "1000 * result.noise.values[3]", within: "0.5", unit: thousandths}
  mistakes:
    - gives: (17 * here + weight * there) / 35
      reply: That is the part of the error that survives smoothing, which is the misfit. The noise is what smoothing takes out.
    - gives: here - (here + there) / 5
      reply: You have smoothed with a plain mean. The program lays a parabola through the five, which gives them unequal weights.
    - gives: 18 * here / 35
      reply: That is right for a lone bump. But the other bad reading is among the five, and moves the smoothed value too.
  hint: Work with the errors, since a constant passes unchanged. Smooth them with the five weights, and take the result from the middle one.
  explanation: >-
    Smoothing the errors gives $(17 \times {{here < 0 ? '(' + show(here) + ')' : here}} {{signed(weight)}} \times
    {{there < 0 ? '(' + show(there) + ')' : there}})/35 = {{round(1000 * result.misfit.values[3], 0)}}$, which is called
    misfit. The rest of the {{here}} is called noise.

- id: what-changes
  kind: problem
  title: What changes?
  from: spike
  draw:
    by: between(0.01, 0.06, 0.01)
    kind: pick(['offset', 'second', 'first', 'both', 'both'])
    at: whole(4, 6)
  let:
    spectrum: extra -> 'Wavenumber Transmittance\n' + join(map(range(0, 10), i -> [1211 - i, 0.8 + extra(i)]), '\n')
    rough: i -> [0, 2, -1, 3, 1, -2, 2, 0, -3, 1, 0][i] / 1000
    spike: "i -> i == at ? by : 0"
    before: "run({'spectrum': spectrum(rough), 'second': spectrum(i -> 0)})"
    differs: part -> abs(result[part].discrepance - before[part].discrepance) > 1e-9
    changed: filter(['total', 'noise', 'misfit'], differs)
    story: >-
      {'offset': 'every reading of the measured spectrum is raised by ',
      'second': 'one point of the fitted curve, at ' + (1211 - at) + ' cm⁻¹, is raised by ',
      'first': 'one reading of the measured spectrum, at ' + (1211 - at) + ' cm⁻¹, is raised by ',
      'both': 'the measured spectrum and the fitted curve are both raised at ' + (1211 - at) + ' cm⁻¹, and nowhere else, by '}[kind]
  inputs:
    spectrum: "{{spectrum(i -> rough(i) + (kind == 'offset' ? by : kind == 'second' ? 0 : spike(i)))}}"
    second: "{{spectrum(i -> kind == 'second' || kind == 'both' ? spike(i) : 0)}}"
  prompt: >-
    A fitted curve is subtracted from a slightly noisy measured spectrum. Then {{story}}{{by}}. Which of the three curves
    that the program forms will change?
  answer: {set: changed, options: "['total', 'noise', 'misfit']"}
  mistakes:
    - gives: "kind == 'offset' ? ['total', 'noise', 'misfit'] : null"
      reply: The weights add up to 1. So how much of a constant does smoothing take out?
    - gives: "kind == 'second' ? ['total', 'noise', 'misfit'] : null"
      reply: The change is sharp, as noise is. But look at which spectrum the noise is made from.
    - gives: "kind == 'first' ? ['total', 'noise'] : null"
      reply: A lone bump is the very picture of noise. But does smoothing take all of it out?
    - gives: "kind == 'both' ? ['noise', 'misfit'] : null"
      reply: The misfit is the smoothed total. Can it change while the total does not?
  hint: The total is $y - z$, the noise is $y - \tilde y$, and the misfit is $\tilde y - \tilde z$. Follow the change through each.
  explanation: >-
    It changes the {{listed(changed)}}. The noise is whatever is sharp in the measurement, whether or not the fitted curve
    has it too. The misfit depends only on the total.

- id: fool-the-split
  kind: build
  title: Fool the split
  from: spike
  edit: [spectrum]
  let:
    readings: result.first
    span: max(readings) - min(readings)
    inner: slice(readings, 1, 10)
    share: result.noise.discrepance / span
  prompt: >-
    A lamp that wanders is no fault of the fitted curve. Make eleven readings that climb to a top and sink
    to a bottom, with neither at an end, and yet have an RMS noise of less than a hundredth of the gap between the two. Drag
    them, or type them.
  checks:
    - test: result.wavenumber == reversed(range(1201, 1211))
      otherwise: Keep the eleven wavenumbers, from 1211 down to 1201, and change only the readings.
      catches: {spectrum: "Wavenumber Transmittance\n{{map(range(0, 6), i -> [1211 - i, 0.8])}}"}
    - test: >-
        max(inner) > max([readings[0], readings[10]]) && min(inner) < min([readings[0], readings[10]])
      otherwise: The highest reading and the lowest must both lie between the ends. A straight line or a single hump is too easy.
    - test: share < 0.01
      otherwise: >-
        The noise is {{digits(100 * share, 2)}}% of the gap, and must be below 1%. The noise curve shows where your
        readings turn too sharply. What is the most that these weights pass unchanged?
      catches: {spectrum: "Wavenumber Transmittance\n{{map(range(0, 10), i -> [1211 - i, i == 3 ? 0.83 : i == 7 ? 0.77 : 0.8])}}"}
  model:
    spectrum: "Wavenumber Transmittance\n{{map(range(-5, 5), x -> [1206 - x, 0.8 + (x * x * x - 27 * x) / 1000])}}"
  explanation: >-
    Any cubic passes through the filter untouched, and so has no noise at all. A slow wave comes close. The program does not
    know what is random, only what is fast, so a lamp that drifts is blamed on the fitted curve.
