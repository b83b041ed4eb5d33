- id: once-or-twice
  kind: bet
  title: Once or twice a swing?
  from: slow-ce2
  plays: figure=stability
  let:
    edge: "(kind, n) -> run({'kind': kind, 'order': n}).characteristicValue"
    twice: edge('ce', 1) - edge('se', 1)
    once: edge('ce', 2) - edge('se', 2)
  prompt: >-
    A child pumps gently, by standing up and crouching again. She can do that once in each full swing, there and back, or twice.
    Either makes the swing grow if her rhythm is close enough. Which forgives the larger error in rhythm?
  choices:
    - text: Once a swing, by far
      when: once > 3 * twice
      reply: Once a swing is right for a push from behind. But pumping is not a push, and does the same work in each half of the swing.
    - text: There is little to choose
      when: once <= 3 * twice && twice <= 3 * once
      reply: Half as many pumps might seem half as good. But a pump once a swing helps in one half and hinders in the other, and very little is left over.
    - text: Twice a swing, by far
      when: twice > 3 * once
      reply: The swing passes through the middle twice, and she can gain height each time.
  explanation: >-
    Twice a swing is the gap at a stiffness of 1, which is {{fixed(twice, 1)}} wide at this pumping. Once a swing is the gap at 4. That runs only from
    [{{fixed(edge('se', 2), 3)}}](run:slow-se2#figure=stability) up to the ring, at {{fixed(edge('ce', 2), 3)}}.

- id: second-gap
  kind: bet
  title: Pump twice as hard
  from: slow-ce2
  inputs: {q: 0.4}
  plays: figure=stability
  let:
    width: "q -> run({'q': q}).characteristicValue - run({'q': q, 'kind': 'se'}).characteristicValue"
    factor: width(0.4) / width(0.2)
  prompt: >-
    In Mathieu’s equation, doubling the pumping from 0.2 to 0.4 doubles the width of the first gap, at a stiffness of 1.
    What does it do to the width of the second gap, at a stiffness of 4?
  choices:
    - text: It hardly changes it
      when: factor < 1.5
      reply: The gap is too thin to see on the chart, but it is the pumping that opens it, and with no pumping it has no width.
    - text: It doubles it
      when: factor >= 1.5 && factor < 3
      reply: The first gap goes as $q$ because the pumping turns $\cos x$ partly back into $\cos x$. It turns $\cos 2x$ only into a constant and $\cos 4x$.
    - text: It quadruples it
      when: factor >= 3 && factor < 6
      reply: The pumping has to act twice to lead from the frequency 2 back to itself, and each time brings a factor of $q$.
    - text: It multiplies it by 16
      when: factor >= 6
      reply: The power of $q$ is not the stiffness. It is the number of times that the pumping must act to lead a frequency back to itself.
  explanation: >-
    The width goes from {{fixed(width(0.2), 2)}} to {{fixed(width(0.4), 2)}}. The pumping links the frequency 2 to itself only by way of a
    neighbour, so this gap grows as $q^2$. That is why it is so thin when the pumping is gentle.

- id: which-run-away
  kind: problem
  title: Which swings run away?
  from: harder-ce1
  draw:
    q: pick([0.15, 0.2, 0.25, 0.3, 0.4])
    springs: sorted(map(sample([-1.8, -1.4, -0.8, -0.6, -0.2, 0.2, 0.4, 0.7, 1.3, 1.7], 5), t -> round(1 + t * q, 2)))
  inputs: {q: "{{q}}"}
  let:
    top: result.characteristicValue
    bottom: "run({'kind': 'se'}).characteristicValue"
    growing: filter(springs, a -> a > bottom && a < top)
    below: filter(springs, a -> a < top)
    narrow: filter(springs, a -> abs(a - 1) < q / 2)
  require:
    - growing == filter(springs, a -> abs(a - 1) < q) && size(growing) > 0 && size(growing) < 5
  prompt: Five swings obey $y'' + (a - 2q\cos 2x)\,y = 0$, with a pumping of $q = {{q}}$. These are their values of $a$. Which of them run away?
  answer: {set: growing, options: springs}
  mistakes:
    - gives: filter(springs, a -> !has(growing, a))
      reply: Those are the ones that only wobble. It is between the two edges that the pumping keeps time with the swing.
    - gives: "size(below) > size(growing) ? below : null"
      reply: A weak spring is not enough. A swing that is too slow for the pumping falls out of step, as one that is too quick does.
    - gives: "size(narrow) > 0 && size(narrow) < size(growing) ? narrow : null"
      reply: Those do run away, but the gap is wider than that. Work out each of its edges.
  hint: Put $y = \cos x$ into the equation, and then $y = \sin x$, and ignore the frequency 3. Each gives one edge of the gap.
  explanation: >-
    The rule by hand puts the gap between {{1 - q}} and {{1 + q}}, and the true edges are {{fixed(bottom, 3)}} and {{fixed(top, 3)}}.
    Both are a little lower, because the frequency that we ignored matters in proportion to $q^2$.
  plays: figure=stability

- id: hold-the-ions
  kind: problem
  title: Which ions stay?
  from: trap
  draw:
    mass: pick([40, 60, 80, 120])
    q: pick([0.3, 0.4, 0.5, 0.6])
    ions: sorted(map(sample([0.15, 0.2, 0.25, 0.4, 0.5, 0.75, 1.5, 2, 3, 4], 5), t -> round(t * mass, 0)))
  let:
    felt: m -> q * mass / m
    held: "filter(ions, m -> run({'q': felt(m)}).characteristicValue > 0)"
  require:
    - all(ions, m -> felt(m) < 0.85 || felt(m) > 1.05)
    - size(held) > 0 && size(held) < 5
  prompt: >-
    An ion in a trap obeys Mathieu’s equation with $a = 0$, and stays as long as its motion does not run away. Its $q$ is inversely proportional to its
    mass, and is {{q}} for a mass of {{mass}}. Use the edges of the first gap to decide which of these masses stay.
  answer: {set: held, options: ions}
  mistakes:
    - gives: filter(ions, m -> !has(held, m))
      reply: Those are the ones that are lost. A light ion is shaken harder, and the gap widens with $q$.
    - gives: ions
      reply: The gap begins at $a = 1$, which is well above 0. But its lower edge comes down as $q$ rises.
    - gives: "any(held, m -> m < mass) && any(held, m -> m > mass) ? filter(held, m -> m > mass) : null"
      reply: Those do stay. But the ion of mass {{mass}} is not at the limit, so a lighter one may stay too.
  hint: By hand, the lower edge of the first gap is $a = 1 - q$. At about what $q$ does it come down to 0, and which mass has that $q$?
  explanation: >-
    The rule by hand has the edge reach $a = 0$ at $q = 1$, and the true figure is 0.908. So this trap throws out everything lighter than
    about {{round(q * mass / 0.908, 0)}}. A mass spectrometer weighs ions by raising $q$ until they leave.
  plays: figure=stability

- id: value-from-coefficients
  kind: problem
  title: The stiffness from three coefficients
  from: ce2
  draw:
    order: pick([3, 5])
    q: whole(4, 20)
  inputs: {order: "{{order}}", q: "{{q}}"}
  let:
    c: map(slice(result.coefficients, (order - 3) / 2, (order + 3) / 2), v -> round(v, 3))
    pull: q * (c[0] + c[2])
  require:
    - abs(c[1]) > 0.2 && abs(order * order + pull / c[1] - result.characteristicValue) < 0.04
  prompt: >-
    At $q = {{q}}$, a repeating motion is a sum of cosines that includes
    ${{c[0]}}\cos {{order == 3 ? '' : order - 2}}x {{signed(c[1])}}\cos {{order}}x {{signed(c[2])}}\cos {{order + 2}}x$. What is its
    characteristic value, $a$?
  answer: {number: result.characteristicValue, within: 0.1}
  mistakes:
    - gives: order * order
      reply: That is the value with no pumping. The pumping brings in the frequencies on either side.
    - gives: order * order + 2 * pull / c[1]
      reply: The 2 in $2q\cos 2x$ is used up when the product of two cosines is split in half. Each neighbour is multiplied by $q$ alone.
    - gives: order * order - pull / c[1]
      reply: Check the sign of the neighbours’ part. It is on the same side of the equation as $k^2$.
  hint: There is one equation for each frequency. Choose the one for which you know both neighbours.
  explanation: >-
    The equation for the frequency {{order}} gives $a = {{order * order}} + {{q}}\,({{c[0]}} {{signed(c[2])}})/{{c[1]}}$, which is about
    {{fixed(result.characteristicValue, 1)}}. Every other frequency gives the same $a$, and that is what makes these coefficients an eigenvector.
  plays: figure=coefficients

- id: stand-it-on-its-head
  kind: build
  title: Stand a pendulum on its head
  from: upside-down
  draw:
    pair: pick([[-0.4, 1.1], [-0.6, 1.3], [-0.8, 1.5], [-1, 1.7], [-1.2, 1.85], [-1.5, 2.05]])
    a: pair[0]
  edit: [kind, order, q]
  let:
    lowest: "run({'kind': 'ce', 'order': 0}).characteristicValue"
    highest: "run({'kind': 'se', 'order': 1}).characteristicValue"
    band: "'At this pumping the lowest stable band runs from ' + fixed(lowest, 3) + ' to ' + fixed(highest, 3)"
  prompt: >-
    A negative stiffness is a pendulum standing on its head, which falls over if it is left alone. Yours has $a = {{a}}$. Find a
    pumping, $q$, that holds it up. The ring shows the stiffness at an edge, and you can drag it on to any edge that helps.
  checks:
    - test: lowest < a
      otherwise: "{{band}}. Your pendulum is below that, so it topples. It needs to be shaken harder."
    # The bands higher up dip below zero too, when the pumping is strong enough.
    - test: "any(range(0, 6), n -> run({'kind': 'ce', 'order': n}).characteristicValue < a && run({'kind': 'se', 'order': n + 1}).characteristicValue > a)"
      otherwise: >-
        {{band}}. Your pendulum is above that, so the band has gone past it. Shaking this hard makes it swing wider and wider, as it
        does a child’s swing.
      catches: {q: 4}
  model: {q: "{{pair[1]}}"}
  plays: figure=stability
  explanation: >-
    The lowest stable band lies between the edges ce0 and se1, and both dip below zero as $q$ rises. A real pendulum does stand on its head if
    its pivot is shaken up and down in this way. The band narrows as it falls, so the more top-heavy the pendulum, the more exact the shaking must be.
