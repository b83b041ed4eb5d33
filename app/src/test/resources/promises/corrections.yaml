# Deliberate departures from what is pinned beside this file. The pins themselves are never edited.
#
# A result:       {of: "<lesson> <preset>", at: /pointer/into/it, now: <the right value>, reason: …}
# Anything else:  {of: "<the line's owner>", at: "<the name>", reason: …}
[]
