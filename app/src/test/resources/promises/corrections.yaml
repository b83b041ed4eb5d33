# Deliberate departures from what is pinned beside this file. The pins themselves are never edited.
#
# A result:       {of: "<lesson> <preset>", at: /pointer/into/it, now: <the right value>, reason: …}
# Anything else:  {of: "<the line's owner>", at: "<the name>", reason: …}

- {of: "filon hidden-wave", at: /referenceSine, now: 0.0, reason: "The integral is exactly 0, and the pin was rounding."}

# A band of this fit is close to a pure shape, where errors from slopes alone do not match the scatter over repeated noise.
- {of: "band-fit missing-band", at: /baselineError, now: 0.008441018360582602, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/0/heightError, now: 0.040310048807108666, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/0/centreError, now: 0.42231892616811467, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/0/x3Error, now: 0.12704379463395424, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/0/x4Error, now: 0.10302091794948447, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/0/areaError, now: 0.3874342727923389, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/1/heightError, now: 0.0760262093876539, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/1/centreError, now: 0.31891791658189583, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/1/x3Error, now: 0.04574398332557973, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/1/x4Error, now: 0.01982139742367945, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/1/areaError, now: 0.6453597602797254, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/2/heightError, now: 0.04335426619804431, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/2/centreError, now: 0.3585057936923038, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/2/x3Error, now: 0.10922485176368316, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/2/x4Error, now: 0.060056026088272256, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "band-fit missing-band", at: /bands/2/areaError, now: 0.3977627791543463, reason: "A band is nearly pure, so slopes alone gave a wrong error."}

# A band of this fit is close to a pure shape, where errors from slopes alone do not match the scatter over repeated noise.
- {of: "moving-subspace one-sweep", at: /baselineError, now: 0.0006630603310483856, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/0/heightError, now: 0.0037876688324696294, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/0/centreError, now: 0.03993579605665062, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/0/x3Error, now: 0.013888178451542705, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/0/x4Error, now: 0.008128674387613591, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/0/areaError, now: 0.04041156739187062, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/1/heightError, now: 0.009529655654673693, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/1/centreError, now: 0.021533929664996173, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/1/x3Error, now: 0.019486178218929718, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/1/x4Error, now: 0.010933385210818165, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/1/areaError, now: 0.07234633455037376, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/2/heightError, now: 0.003311753079176954, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/2/centreError, now: 0.049377405493007516, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/2/x3Error, now: 0.007397270988620676, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/2/x4Error, now: 0.014953121587642174, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/2/areaError, now: 0.3176708910075223, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/3/heightError, now: 0.006260327139854828, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/3/centreError, now: 0.037690010490842696, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/3/x3Error, now: 0.009769590576632911, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/3/x4Error, now: 0.007799594271156956, reason: "A band is nearly pure, so slopes alone gave a wrong error."}
- {of: "moving-subspace one-sweep", at: /bands/3/areaError, now: 0.09019646580171527, reason: "A band is nearly pure, so slopes alone gave a wrong error."}

- {of: "limits of counting-rules", at: "ballots 12", reason: "The limit rose to 50 candidates, so that real wards can be counted."}
- {of: "limits of dendrogram", at: "data 200", reason: "The limit has risen to 500 objects."}
