- where: The notice
  finding: It gives a title and pages, and no method. We have not seen the full paper, so we can report no error in it.
  remedy: The model is our own. Read the paper before you credit any detail of it to SLIP.
