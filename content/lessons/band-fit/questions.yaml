- id: overlook-a-band
  kind: bet
  title: Overlook a band
  from: missing-band
  let:
    full: "run('band-fit', 'test-deck', {:})"
    bent: abs(result.bands[1].area / full.bands[1].area - 1) > 0.05 || result.baseline > 1.5 * full.baseline
  prompt: A spectrum has four overlapping bands. You overlook the broad one, and ask the program to fit three. What does it do?
  choices:
    - text: It finds the other three rightly
      when: result.stop != 'iteration-limit' && !bent
      reply: The program does not know which misses belong to the lost band. It moves whatever lowers the sum of squares.
    - text: It never stops
      when: result.stop == 'iteration-limit'
      reply: The search stops when it gains too little, whether or not its model is right.
    - text: It stops on wrong numbers
      when: result.stop != 'iteration-limit' && bent
      reply: Whatever is free to move takes the blame for what is missing.
  explanation: >-
    The baseline goes from {{fixed(full.baseline, 2)}} to {{fixed(result.baseline, 2)}}, and the tallest band’s area from
    {{fixed(full.bands[1].area, 2)}} to {{fixed(result.bands[1].area, 2)}}.

- id: wrong-dip
  kind: bet
  title: Start in the wrong dip
  from: wrong-dip
  let:
    band: result.bands[1]
  prompt: >-
    A spectrum has dips at 970, 955, 940 and 920. The guess for the one at 955 starts at 965, nearer to its neighbour’s dip
    than to its own. What becomes of that guess?
  choices:
    - text: It slides back to 955
      when: band.area > 0.5 && abs(band.centre - 955) < 2
      reply: You can see the empty dip, but the method feels only the slope where the band stands. Ten units away there is almost none.
    - text: It dwindles to nothing
      when: band.area <= 0.5
      reply: Where it stands, the envelope absorbs too much, so the quickest way downhill is to shrink.
    - text: It takes over the dip at 970
      when: band.area > 0.5 && abs(band.centre - 955) >= 2
      reply: The first guess already fits that dip well. Nothing is gained by pushing it out.
  explanation: The third band spreads to a width of {{digits(result.bands[2].width, 2)}} to cover two dips, and the fit stops there.

- id: height-by-eye
  kind: problem
  title: Read a band by eye
  from: test-deck
  draw:
    height: between(0.25, 0.9, 0.01)
    baseline: between(0.05, 0.25, 0.01)
    width: whole(6, 10)
  let:
    made: "run('band-envelope', 'product', {'bands': [[height, 950, width]], 'baseline': baseline, 'start': 980, 'step': 1, 'points': 61})"
    lowest: made.permille[30] / 1000
    ends: made.permille[0] / 1000
  inputs: {spectrum: "{{made.deck}}", bands: 0.2 950 8}
  prompt: >-
    A synthetic spectrum has a single dip. Its floor has a transmittance of {{fixed(lowest, 3)}}, and the flat ends have
    {{fixed(ends, 3)}}. What height will the fit give the band?
  stage: figure=fit&step=1
  caption: The dots are the data. The line is only a first guess.
  answer: {number: "result.bands[0].height", within: "0.01"}
  mistakes:
    - gives: ends - lowest
      reply: That is the depth of the dip in transmittance. A band’s height is an absorbance, and only absorbances can be subtracted.
    - gives: -log10(lowest)
      reply: That is the whole absorbance at the floor. Part of it is the baseline’s.
    - gives: ln(ends / lowest)
      reply: The method is right, but absorbance uses logarithms to base 10.
  hint: Turn both transmittances into absorbances. The floor is the band and the baseline together, and the ends are the baseline alone.
  explanation: >-
    The absorbances are {{fixed(-log10(lowest), 3)}} and {{fixed(-log10(ends), 3)}}, and the band is the difference. That is
    how to make a good first guess.
  plays: figure=bands

- id: read-the-residual
  kind: problem
  title: Read the residual
  from: test-deck
  draw:
    height: between(0.3, 0.7, 0.05)
    centre: between(940, 960, 2)
    guess: >-
      pick([[height, centre + 1.5, 10], [height, centre - 1.5, 10], [height, centre, 13], [height, centre, 7.5],
      [1.3 * height, centre, 10], [0.75 * height, centre, 10]])
  let:
    made: "band -> run('band-envelope', 'product', {'bands': [band], 'baseline': 0.05, 'start': centre + 30, 'step': 1, 'points': 61})"
    data: made([height, centre, 10])
    line: made(guess)
    places: "[25, 30, 35]"
    found: result.bands[0]
  inputs: {spectrum: "{{data.deck}}", bands: "{{guess}}", baseline: "0.05"}
  prompt: >-
    A dip in a synthetic spectrum is centred on {{centre}} cm⁻¹, and is 10 wide. A guess at it has one thing wrong. Here is
    the residual, which is the data’s transmittance less the envelope’s.
    {{table(flat([['Wavenumber'], map(places, i -> data.wavenumber[i])]),
    [flat([['Residual'], map(places, i -> fixed(data.transmittance[i] - line.transmittance[i], 2))])])}}
    What will the fit do to the guess?
  choices:
    - text: Raise its centre
      when: found.centre > guess[1] + 1
      reply: The centre needs raising when the data are darker than the envelope at higher wavenumbers, and brighter at lower ones. Darker is a negative residual.
    - text: Lower its centre
      when: found.centre < guess[1] - 1
      reply: The centre needs lowering when the data are darker than the envelope at lower wavenumbers, and brighter at higher ones. Darker is a negative residual.
    - text: Widen it
      when: found.width > guess[2] + 1
      reply: A band that is too narrow is right at its centre, and lets too much light through on both flanks. That makes their residuals negative.
    - text: Narrow it
      when: found.width < guess[2] - 1
      reply: A band that is too wide is right at its centre, and takes too much light on both flanks. That makes their residuals positive.
    - text: Make it taller
      when: found.height > 1.1 * guess[0]
      reply: A band that is too low lets too much light through everywhere, and at its centre too. That makes every residual negative.
    - text: Make it lower
      when: found.height < 0.9 * guess[0]
      reply: A band that is too tall takes too much light everywhere, and at its centre too. That makes every residual positive.
  explanation: >-
    Each index leaves its own pattern in the residual. Those patterns are the columns of $J$, and the step is the mixture
    of them that best matches what is left.
  plays: step=1

- id: fool-the-residual
  kind: build
  title: Fool the residual
  from: no-guesses
  inputs: {bands: "0.45 1715 12\n0.25 1690 14\n0.15 1645 19"}
  edit: [bands]
  prompt: >-
    This synthetic spectrum has three bands. Add a fourth guess, so that the fit is as close as before and all four bands
    end at least 0.05 tall. The residual will then vouch for a band that does not exist.
  checks:
    - test: size(result.bands) == 4
      otherwise: You have {{plural(size(result.bands), 'band')}}. Give exactly four, each as a height, a centre and a width.
    - test: result.fsm <= 1.05 * start.fsm
      otherwise: The sum of squares is {{digits(result.fsm / start.fsm, 3)}} times what three bands reach, so the residual gives this fit away.
      catches: {bands: "0.2 1717 12\n0.25 1713 12\n0.1 1691 14\n0.1 1689 14"}
    - test: all(result.bands, band -> band.height >= 0.05)
      otherwise: >-
        The lowest band ends at {{digits(min(map(result.bands, band -> band.height)), 2)}}. A guess where there is nothing to
        explain only dwindles. Where could it take a share of something real?
      catches: {bands: "0.45 1715 12\n0.25 1690 14\n0.15 1645 19\n0.05 1668 8"}
  model: {bands: "0.2 1717 12\n0.25 1713 12\n0.25 1690 14\n0.15 1645 19"}
  explanation: >-
    Split one real band between two guesses. The data fix their total and not their shares, so the residual has nothing to
    say. Only the standard errors in the table of bands show that the fourth is not real.
