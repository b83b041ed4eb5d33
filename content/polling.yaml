# The lessons that offer a live election and count its ballots, and the fields of theirs that take them.
lessons: [election, counting-rules]
ballotsField: ballots
seatsField: seats
