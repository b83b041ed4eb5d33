- where: The listing, with one key
  finding: It reads `a[2]` before it has checked that there is a second key.
  remedy: "[One key](run:one-key) is returned as it is, with no comparison."
- where: The listing, with equal keys
  finding: >-
    Equal keys can change order, [in a falling run](run:equal-keys) or [in a merge](run:tie-in-merge). The note never
    claims otherwise, but a reader may expect it of a merge.
  remedy: We keep the behaviour, and say when it happens.
- where: The note, on the middle pivot
  finding: >-
    Woodall expected that a middle pivot would make keysort no faster on partly ordered keys than on random ones. Ours
    is: over seeds 1 to 100 it averages 505 comparisons on 100 nearly sorted keys, and 627 on random ones. The merge
    still wins, with 359.
  remedy: We count both pivots. Our keysort and keys are not his, so this does not show that he was wrong about his own.
- where: Our scan of the listing
  finding: "`hds[j]` has become `hds[i]` twice. The blocks at `FORWARD` and `LL2` each lack a bracket: an `end` and a `begin`."
  remedy: We restored them.
