- id: wings
  kind: bet
  title: What the wings hold
  from: three-areas
  let:
    more: result.bands[0].area / result.bands[2].area - 1
  prompt: >-
    A Cauchy band, with long wings, and a Gauss band, with almost none, have the same height and the same width. How much
    more area has the Cauchy band?
  choices:
    - text: About 5%
      when: more < 0.15
      reply: The wings are low, so they look slight. But they go on for a very long way.
    - text: About 15%
      when: more >= 0.15 && more < 0.3
      reply: That is nearer what you can see on a chart. The wings go on beyond its edges, and fall only slowly.
    - text: About 50%
      when: more >= 0.3 && more < 1
      reply: Low wings hold a great deal when they are long.
    - text: No end to it
      when: more >= 1
      reply: The wings never reach zero, but they fall as the square of the distance, which is fast enough for a finite area.
  explanation: >-
    With a height of 1 and a width of 10, the areas are {{digits(result.bands[0].area, 3)}} and
    {{digits(result.bands[2].area, 3)}}. The third band here is a blend.

- id: double-everything
  kind: bet
  title: Double the indices
  from: doubled
  let:
    times: result.bands[1].area / result.bands[0].area
  prompt: You double a product band’s height $x_1$, and both of its indices $x_3$ and $x_4$. What happens to its area?
  choices:
    - text: It stays the same
      when: abs(times - 1) < 0.01
      reply: A larger index means a narrower band, so it is twice as tall and half as wide.
    - text: It doubles
      when: abs(times - 2) < 0.01
      reply: The height alone would double it. Doubling both indices keeps the shape ratio, but not the width.
    - text: It is four times as large
      when: abs(times - 4) < 0.01
      reply: That would be so if $x_3$ and $x_4$ were widths. They multiply the distance from the centre, so a larger one makes the curve fall sooner.
  explanation: >-
    The width goes from {{digits(result.bands[0].width, 3)}} to {{digits(result.bands[1].width, 3)}}, and both areas are
    {{digits(result.bands[0].area, 3)}}.

- id: squeeze
  kind: problem
  title: Squeeze a band
  from: one-band
  draw:
    x3: between(0.04, 0.2, 0.02)
    x4: between(0.04, 0.2, 0.02)
    times: pick([0.25, 0.5, 3, 4, 5])
    height: pick([2, 3])
  inputs:
    bands: "{{[[1, 1000, x3, x4], [height, 1000, times * x3, times * x4]]}}"
  let:
    width: result.bands[0].width
  prompt: >-
    A product band with a height of 1, $x_3 = {{x3}}$ and $x_4 = {{x4}}$ is {{digits(width, 4)}} cm⁻¹ wide. How wide is one
    with a height of {{height}}, $x_3 = {{times * x3}}$ and $x_4 = {{times * x4}}$?
  answer: {number: "result.bands[1].width", percent: 2, unit: cm⁻¹}
  mistakes:
    - gives: width * times
      reply: The indices are not widths. Each multiplies the distance from the centre, so a larger one makes the curve fall sooner.
    - gives: width / times / times
      reply: Two indices have changed, but both multiply the same distance. Together they stretch or squeeze the curve once.
    - gives: 2 / (times * x3)
      reply: That is the width of the Cauchy factor alone. The Gauss factor narrows it further, so start from the width that you are given.
    - gives: width / times * height
      reply: The width is measured at half the band’s own height, so the height makes no difference.
  hint: Both indices have been multiplied by the same number. At what distance do $x_3 R$ and $x_4 R$ have their old values?
  explanation: >-
    Multiplying both indices by {{times}} divides every distance by {{times}}, so the width is
    {{digits(result.bands[1].width, 3)}}. No new bisection is needed.

- id: order-of-areas
  kind: problem
  title: Which holds the most?
  from: one-band
  draw:
    shapes: shuffled(['Cauchy', 'Gauss', pick(['Cauchy', 'Gauss'])])
    heights: sample([0.4, 0.5, 0.6, 0.8, 1], 3)
    widths: sample([8, 10, 12, 15, 20], 3)
  inputs:
    bands: >-
      {{map(range(0, 2), i -> [heights[i], 1060 - 60 * i, shapes[i] == 'Cauchy' ? 2 / widths[i] : 0,
      shapes[i] == 'Gauss' ? 1.66511 / widths[i] : 0])}}
  let:
    names: "['A', 'B', 'C']"
    by: key -> map(sorted(range(0, 2), i -> -key(i)), i -> names[i])
    areas: sorted(map(result.bands, band -> band.area))
  require:
    - size(distinct(map(range(0, 2), i -> round(heights[i] * widths[i], 3)))) == 3
    - areas[1] > 1.07 * areas[0] && areas[2] > 1.07 * areas[1]
  prompt: >-
    Put these bands in order of area, largest first.
    {{table(['Band', 'Shape', 'Height', 'Width'], map(range(0, 2), i -> [names[i], shapes[i], heights[i], widths[i]]))}}
  answer: {order: "by(i -> result.bands[i].area)", options: names}
  mistakes:
    - gives: by(i -> heights[i] * widths[i])
      reply: That is the order of height times width. It would do if the bands had one shape, but one of these shapes keeps much more in its wings.
  hint: Start from height times width. Then allow for the shape, as the two bands that are 10 wide in the lesson show.
  explanation: >-
    A Cauchy band’s area is 1.57 times its height times its width, and a Gauss band’s only 1.06 times. So A, B and C have
    {{listed(map(result.bands, band -> digits(band.area, 3)))}}.

- id: taller-wider-smaller
  kind: build
  title: Taller, wider and smaller
  from: one-band
  inputs: {bands: "1 1020 12\n0.8 980 10"}
  edit: [bands]
  let:
    one: result.bands[0]
    two: result.bands[1]
  prompt: >-
    Make the first band at least 15% taller than the second and at least 15% wider, and yet give it the smaller area. Drag
    the handles, or type each band as its height, its centre, $x_3$ and $x_4$.
  checks:
    - test: size(result.bands) == 2 && one.height > 0 && two.height > 0
      otherwise: Keep two bands, and keep both of their heights above zero.
      catches: {bands: "-1 1020 12\n-0.9 980 10"}
    - test: one.height >= 1.1499 * two.height && one.width >= 1.1499 * two.width
      otherwise: >-
        The first is {{fixed(one.height / two.height, 2)}} times as tall as the second and
        {{fixed(one.width / two.width, 2)}} times as wide. Both must be at least 1.15.
      catches: {bands: "0.5 1020 12\n0.8 980 10"}
    - test: one.area < two.area
      otherwise: >-
        The first still has {{fixed(one.area / two.area, 2)}} times the area of the second. Their shape ratios are
        {{fixed(one.shapeRatio, 2)}} and {{fixed(two.shapeRatio, 2)}}. Spend no more height and width than you must, and
        look for area that neither of those measures.
  model: {bands: "0.93 1020 0 0.143\n0.8 980 0.2 0"}
  explanation: >-
    The first must be nearly pure Gauss, and the second nearly pure Cauchy. Wings can make up a factor of 1.48 at most, and
    15% twice over uses 1.32 of it. An estimate of height times width would put these two in the wrong order.
