- id: a-link-back
  kind: bet
  title: One link back
  from: chain
  inputs: {script: "new A\nnew B\nnew C\nlink A B\nlink B C\nlink C B\ndrop C\ndrop B\ndrop A"}
  plays: figure=heap
  prompt: >-
    A links to B, B links to C, and now C also links back to B. The program holds only A, and then drops it. A list is freed
    when nothing points to it. How many of the three are freed?
  choices:
    - text: None
      when: result.freedByCount == 0
      reply: The new link points to B. Nothing points to A once the program has let go.
    - text: One
      when: result.freedByCount == 1
      reply: A goes, but that takes the count of B only from 2 to 1.
    - text: Two
      when: result.freedByCount == 2
      reply: B loses its link from A, but it still has the one from C.
    - text: All three
      when: result.freedByCount == 3
      reply: The program can reach none of them. But a count does not know where its links come from.
  explanation: Only A is freed. B and C keep each other’s counts at 1, although the program can never use either again.

- id: a-tail-on-a-ring
  kind: bet
  title: A tail on a ring
  from: tail
  plays: figure=heap
  prompt: >-
    A and B link to each other. B also links to C, which links to nothing. The program drops all three. What does counting
    free?
  choices:
    - text: Nothing
      when: result.freedByCount == 0
      reply: A leaked ring keeps everything that hangs from it.
    - text: Only C
      when: result.leaked == ['A', 'B']
      reply: C is on no ring and points to nothing. But its count is of the links into it, and B has one.
    - text: All three
      when: result.freedByCount == 3
      reply: A way out of the ring does not unwind it. A and B still point to each other.
  explanation: B is never freed, so its link keeps the count of C at 1. One small ring can leak any number of lists.

- id: keep-the-counts
  kind: drill
  title: Free the lists yourself
  from: chain
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F']"
    roles: shuffled(names)
    links: >-
      sorted(distinct(flat([map([[0, 1], [2, 3], [3, 2]], link -> [roles[link[0]], roles[link[1]]]),
      map(range(1, 3), i -> sample(names, 2))])))
    drops: shuffled(slice(roles, 0, 5))
  inputs:
    script: "{{flat([map(names, name -> ['new', name]), map(links, link -> ['link', link[0], link[1]]), map(drops, name -> ['drop', name])])}}"
  let:
    freeing: filter(result.steps, step -> size(step.freed) > 0)
  require:
    - size(result.leaked) > 0 && size(freeing) > 1 && any(freeing, step -> size(step.freed) > 1)
  prompt: A program has made six lists, and now drops five of them in turn. It never runs `recover`.
  caption: Each box is a list, with its count before this command. Arrows are links, and dashes mean freed.
  explanation: >-
    Counting freed {{plural(result.freedByCount, 'list')}}. {{listed(result.leaked)}} have leaked, since a ring keeps their counts
    above 0 although the program cannot reach them.
  plays: figure=heap

- id: trace-a-count
  kind: problem
  title: Trace a count
  from: chain
  draw:
    names: shuffled(['A', 'B', 'C', 'D'])
    who: names[0]
    copies: whole(2, 3)
    more: whole(1, 2)
    holds: pick([true, false])
    links: >-
      shuffled(flat([map(range(1, copies), i -> [names[1], who]), map(range(1, more), i -> [names[2], who]),
      [[names[3], who], [who, names[2]]]]))
    drops: "shuffled(flat([[names[2], names[3]], holds ? [] : [who]]))"
    commands: flat([map(links, link -> ['link', link[0], link[1]]), map(drops, name -> ['drop', name])])
  inputs: {script: "new A\nnew B\nnew C\nnew D\n{{commands}}"}
  let:
    count: filter(result.lists, list -> list.name == who)[0].count
  prompt: >-
    A program makes A, B, C and D. Then it runs these commands in turn: {{map(commands, command -> '`' + join(command, ' ') + '`')}}. What is
    the count of {{who}} at the end?
  answer: {number: count}
  mistakes:
    - gives: count + 1
      reply: That is too many. Check whether the program still holds {{who}}, and whether every list that linked to it is still there.
    - gives: "holds ? 3 : 2"
      reply: A count is of links, and not of neighbours. A link that is made twice is counted twice.
  hint: >-
    Count the program’s hold, if it has not been dropped, and each link into {{who}}. Dropping a list removes its links only if
    that frees it.
  explanation: >-
    {{names[3]}} is freed, and its link goes with it. {{names[2]}} is dropped but not freed, since {{who}} links to it. That leaves
    {{plural(copies, 'link')}} from {{names[1]}} and {{more}} from {{names[2]}}{{holds ? ', and the program’s hold' : ''}}, which makes {{count}}.
  plays: figure=heap

- id: what-recovery-frees
  kind: problem
  title: What is left for recovery?
  from: chain
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F', 'G']"
    roles: shuffled(names)
    links: >-
      sorted(distinct(map([[0, 1], [1, 2], [2, 1], [3, 4], [4, 3], [4, 5], [6, pick([1, 3, 5])], [pick([3, 5]), pick([0, 2, 4])]],
      link -> [roles[link[0]], roles[link[1]]])))
    dropped: filter(names, name -> name != roles[0])
  inputs:
    script: "{{flat([map(names, name -> ['new', name]), map(links, link -> ['link', link[0], link[1]]), map(dropped, name -> ['drop', name])])}}\nrecover"
  let:
    swept: last(result.steps).freed
    ringed: "filter(swept, name -> name != roles[5] || has(links, [name, roles[4]]))"
  prompt: >-
    A program makes the lists A to G, with these links: {{map(links, link -> join(link, ' to '))}}. It drops every list
    but {{roles[0]}}, and then runs `recover`. Which lists does `recover` itself free?
  stage: figure=heap&step=15
  caption: The lists and their counts when all the links are made, before any is dropped.
  require:
    - size(links) == 8
  answer: {set: swept, options: names}
  mistakes:
    - gives: flat([swept, [roles[6]]])
      reply: All of those are freed in the end. But one of them had a count of 0, and was gone before `recover` ran.
    - gives: "ringed == swept ? null : ringed"
      reply: Those make a ring that has leaked. Recovery does not look for rings, though. It frees whatever it has not marked.
    - gives: flat([swept, [roles[1], roles[2]]])
      reply: A ring is not always a leak. Follow the links from the list that is still held.
  hint: First let counting free what it can. Then mark {{roles[0]}} and all that it leads to, following links only forwards.
  explanation: >-
    Counting frees {{roles[6]}}, to which nothing links. Marking reaches {{roles[0]}}, {{roles[1]}} and {{roles[2]}}. That leaves
    {{listed(swept)}} for the sweep.
  plays: figure=heap

- id: count-after-the-sweep
  kind: problem
  title: A survivor’s count
  from: chain
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F', 'G']"
    roles: shuffled(names)
    who: roles[1]
    live: flat([[0], sample([2, 3], whole(0, 2))])
    dead: sample([4, 5, 6], whole(2, 3))
    links: >-
      sorted(map(flat([[[0, 2], [2, 3], [4, 5], [5, 6], [6, 4]], map(flat([live, dead]), i -> [i, 1])]),
      link -> [roles[link[0]], roles[link[1]]]))
  inputs:
    script: >-
      {{flat([map(names, name -> ['new', name]), map(links, link -> ['link', link[0], link[1]]),
      map(sorted(slice(roles, 1, 7)), name -> ['drop', name]), [['recover']]])}}
  let:
    count: filter(result.lists, list -> list.name == who)[0].count
  prompt: >-
    A program makes the lists A to G, with these links: {{map(links, link -> join(link, ' to '))}}. It drops every list
    but {{roles[0]}}, and then runs `recover`. What is the count of {{who}} after that?
  stage: figure=heap&step={{7 + size(links)}}
  caption: The lists and their counts when all the links are made, before any is dropped.
  answer: {number: count}
  mistakes:
    - gives: count + size(dead)
      reply: That is its count just before `recover`. The lists that are swept away take their links with them.
    - gives: count + 1
      reply: That is too many. The program no longer holds {{who}}, and a mark adds nothing to a count.
    - gives: 0
      reply: The program has dropped {{who}}, but can still reach it, so it is marked and kept.
  hint: Mark all that {{roles[0]}} leads to. Only links from those lists are left afterwards.
  explanation: >-
    Recovery frees the ring of {{listed(last(result.steps).freed)}}, which had {{size(dead)}} links to {{who}}. Its count must fall to {{count}},
    or counting could never free it later.
  plays: figure=heap

- id: cut-one-link
  kind: build
  title: Mend the leak with one cut
  from: chain
  draw:
    names: "['A', 'B', 'C', 'D', 'E', 'F']"
    roles: shuffled(names)
    plan: >-
      pick([[[0, 1], [1, 2], [2, 0], [1, 3], [3, 4], [4, 0], [2, 3], [1, 5], [5, 4]],
      [[0, 1], [1, 2], [2, 3], [3, 0], [1, 4], [4, 5], [5, 0], [4, 3], [2, 0]]])
    links: sorted(map(plan, link -> [roles[link[0]], roles[link[1]]]))
    weakest: "[roles[0], roles[1]]"
    written: some -> flat([map(names, name -> ['new', name]), map(some, link -> ['link', link[0], link[1]]), map(names, name -> ['drop', name])])
  inputs: {script: "{{written(links)}}"}
  edit: [script]
  let:
    given: verb -> map(filter(read('script'), step -> step.command.verb.toLowerCase() == verb), step -> step.command.names)
    made: given('link')
    cuts: size(links) - size(made) + size(given('unlink'))
  prompt: >-
    This script makes six lists and nine links, drops every list, and leaks them all. Take out just one link, so that counting
    frees all six. Delete its line or `unlink` it in time, or drag one list on to another on the figure.
  checks:
    - test: sorted(flat(given('new'))) == names && sorted(flat(given('drop'))) == names && size(given('recover')) == 0
      otherwise: Make each of the six lists once and drop each once, and do without `recover`.
      catches: {script: "{{written(links)}}\nrecover"}
    - test: all(made, link -> has(links, link)) && size(distinct(made)) == size(made)
      otherwise: You have added a link, or turned one round. Only take one out.
      catches: {script: "{{written(map(links, link -> link == weakest ? reversed(link) : link))}}"}
    - test: cuts <= 1
      otherwise: You have taken out {{cuts}} links. One is enough, if it is the right one.
      catches: {script: "{{written([])}}"}
    - test: result.freedByCount == 6
      otherwise: >-
        Counting frees {{result.freedByCount}} of the six, and {{listed(result.leaked)}} leak, so a ring is left among those. Trace
        two or three different rings, and see what they have in common.
  model: {script: "{{written(filter(links, link -> link != weakest))}}"}
  explanation: >-
    Every ring goes through the link from {{roles[0]}} to {{roles[1]}}. With no ring left nothing can leak, however many links
    remain: {{roles[1]}} is freed when it is dropped, and the rest follow. In a real program the hard part is to know which link it is.
  plays: figure=heap
