- id: every-ten
  kind: bet
  title: Read every tenth wavenumber
  from: too-coarse
  let:
    beside: max([result.absorbance[4], result.absorbance[5]])
  prompt: >-
    The tallest of four bands is at 955 cm⁻¹, and is 6 wide. You read the spectrum only at 1000, 990, 980 and so on. How
    does that band look?
  choices:
    - text: Still the tallest
      when: beside == max(result.absorbance)
      reply: That would be so if a reading fell near its top. But the nearest are 5 away on each side, and it is only 6 wide.
    - text: Lower than another band
      when: beside < max(result.absorbance) && beside > 0.06
      reply: The readings catch only its feet, while other bands happen to be hit on the head.
    - text: Gone without a trace
      when: beside <= 0.06
      reply: Nearly, but a band does not stop at its width. Its feet reach the readings at 960 and 950.
  explanation: >-
    Its top is at 0.66, but the higher reading beside it is {{fixed(beside, 2)}}. The band at 920 now looks the tallest,
    at {{fixed(max(result.absorbance), 2)}}.

- id: raise-the-baseline
  kind: bet
  title: Raise the baseline
  from: darker
  plays: figure=transmittance
  let:
    before: "run({'baseline': 0.05}).transmittance"
    deeper: (max(result.transmittance) - min(result.transmittance)) / (max(before) - min(before))
  prompt: >-
    Each band makes a dip in the transmittance. A dirty window adds 0.3 to the absorbance at every wavenumber. What happens
    to the depth of the dips?
  choices:
    - text: They get shallower
      when: deeper < 0.9
      reply: Adding to the absorbance multiplies the transmittance, so every difference shrinks with it.
    - text: They keep their depth
      when: deeper >= 0.9 && deeper <= 1.1
      reply: In absorbance the curve only shifts. But transmittances multiply, so the bright parts lose more than the dark.
    - text: They get deeper
      when: deeper > 1.1
      reply: Their floors do get darker, but the bright parts beside them lose still more.
  explanation: >-
    Every transmittance is halved. The left end goes from {{fixed(before[0], 3)}} to
    {{fixed(result.transmittance[0], 3)}}, and the deepest dip from {{fixed(min(before), 3)}} to
    {{fixed(min(result.transmittance), 3)}}.

- id: mix-two
  kind: problem
  title: Mix two absorbers
  from: two-halves
  draw:
    first: between(50, 95, 5)
    second: between(55, 90, 5)
    times: whole(2, 3)
  inputs:
    bands: "{{[[-log10(first / 100), 950, 10], [-times * log10(second / 100), 950, 10]]}}"
  let:
    p: first / 100
    q: second / 100
  prompt: >-
    Two substances each have a band at 950 cm⁻¹, and the baseline is 0. There, a cell of the first passes {{first}}% of
    the light, and a cell of the second passes {{second}}%. One cell now holds the same amount of the first, and
    {{times == 2 ? 'twice' : 'three times'}} the amount of the second. What share of the light does it pass?
  answer: {number: "100 * result.transmittance[100]", within: "0.5", unit: "%"}
  mistakes:
    - gives: 100 * p * q
      reply: That is right for the same amount of each. More of the second is like putting further cells of it in the beam.
    - gives: 100 * p * q / times
      reply: More of a substance multiplies its absorbance, and does not divide its transmittance. Think of it as several like cells in a row.
    - gives: "first - times * (100 - second) > 0 ? first - times * (100 - second) : null"
      reply: You have added up the losses. But each absorber takes its share only of the light that is left.
  hint: Picture a row of cells, one of the first substance and several of the second. Each passes its own share of whatever reaches it.
  explanation: >-
    Absorbances add, so transmittances multiply: ${{p}} \times {{q}}^{{{times}}} = {{fixed(result.transmittance[100], 3)}}$.
  plays: figure=transmittance

- id: slip-through
  kind: problem
  title: Which bands slip through?
  from: too-coarse
  draw:
    kinds: >-
      shuffled([['Gauss', 2, 5], ['Cauchy', 2, 5], ['Gauss', pick([8, 10]), 5],
      pick([['Gauss', 2, 0], ['Gauss', 1, 5], ['Gauss', 1, 4], ['Gauss', 1, 0]])])
    heights: map(kinds, kind -> between(0.5, 1.5, 0.25))
  let:
    names: "['A', 'B', 'C', 'D']"
    centre: >-
      i -> 990 - 25 * i - (i % 2 == 0 ? 0 : 5) + kinds[i][2]
    line: "i -> [heights[i], centre(i), kinds[i][0] == 'Cauchy' ? 2 / kinds[i][1] : 0, kinds[i][0] == 'Gauss' ? 1.665 / kinds[i][1] : 0]"
    where: test -> map(filter(range(0, 3), test), i -> names[i])
    unseen: "where(i -> run({'bands': [line(i)]}).permille == map(result.permille, each -> 1000))"
  inputs: {bands: "{{map(range(0, 3), line)}}", baseline: "0"}
  prompt: >-
    A spectrum is read at 1000, 990, 980 and so on down to 900, and punched to a thousandth. Which of these bands, if it
    were the only one, would leave every reading at full transmittance?
    {{table(['Band', 'Shape', 'Height', 'Centre', 'Width'], map(range(0, 3), i -> [names[i], kinds[i][0], heights[i], centre(i), kinds[i][1]]))}}
  answer: {set: unseen, options: names}
  mistakes:
    - gives: where(i -> kinds[i][2] != 0)
      reply: A band need not be centred on a reading to change it. Compare each one’s width with its distance from the nearest reading.
    - gives: where(i -> kinds[i][2] != 0 && kinds[i][1] <= 2)
      reply: Those are all narrow, and all between readings. But the two shapes differ in how far their wings reach.
  hint: A band is missed only if it has died away at every reading. That depends on its centre, its width and its wings.
  explanation: >-
    Only a narrow band with no wings can hide between readings, and here that means {{listed(unseen)}}. The Cauchy band
    still has a twenty-sixth of its height five units away.

- id: one-peak
  kind: build
  title: Three bands, one peak
  from: two-bands
  inputs: {bands: "0.5 970 10\n0.5 950 10\n0.5 930 10"}
  edit: [bands]
  let:
    measured: "run('band-shapes', 'sum', {'bands': text.bands}).bands"
    centres: sorted(map(measured, band -> band.centre))
    a: result.absorbance
    peaks: size(filter(range(1, size(a) - 2), i -> a[i] > a[i - 1] && a[i] >= a[i + 1]))
  prompt: >-
    Make three bands whose envelope has only one peak. None may be more than about 10 wide, and their centres must be at least
    10 apart. Drag them, or type each as its height, centre and width.
  checks:
    - test: size(measured) == 3 && all(measured, band -> band.width != null && band.height + band.x5 >= 0.1)
      otherwise: Keep three bands, each at least 0.1 tall, so that none is lost merely by being faint.
      catches: {bands: "0.5 970 10\n0.001 950 10\n0.001 930 10"}
    - test: all(centres, centre -> centre >= 905 && centre <= 995)
      otherwise: Keep every centre between 905 and 995, where the instrument can see it.
      catches: {bands: "0.5 1070 10\n0.5 950 10\n0.5 830 10"}
    - test: all(measured, band -> band.width <= 10.5)
      otherwise: Your widest band is {{digits(max(map(measured, band -> band.width)), 3)}} wide. Broad bands merge too easily, so keep to 10.
      catches: {bands: "0.5 970 40\n0.5 950 40\n0.5 930 40"}
    - test: centres[1] - centres[0] >= 9.99 && centres[2] - centres[1] >= 9.99
      otherwise: Your centres are at {{listed(centres)}}. Keep them at least 10 apart.
      catches: {bands: "0.5 953 10\n0.5 950 10\n0.5 947 10"}
    - test: peaks == 1
      otherwise: >-
        The envelope has {{plural(peaks, 'peak')}}. A band makes a peak only if it can rise faster than the ground under it
        falls away.
  model: {bands: "0.15 960 10\n1.5 950 10\n0.15 940 10"}
  explanation: >-
    Equal bands this far apart always show their own peaks. But a small band on the steep flank of a tall one only slows the
    fall, and makes a *shoulder*. Counting the peaks would find one band where there are three.
