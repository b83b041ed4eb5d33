- where: The note, on A, B and E
  finding: >-
    The three fights that it prints give A one win more than B or E, so Hill’s rule would tie them only if another fight
    evened the score. That either F or A can come first, F with an even chance, suggests that those two drew.
  remedy: In our ballots [A and F draw 10–10](run:twenty-ballots#step=6). That is an inference.
- where: Our copy of the note
  finding: Its Fig. 1, the tree of results and their chances, is missing.
  remedy: Our tree comes from our own ballots and count. Only the facts in the note’s text can be checked.
