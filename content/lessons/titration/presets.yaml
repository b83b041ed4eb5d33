unprinted: This lesson is our own, and its readings are synthetic, so none of these presets is a published run.
presets:
  - id: ethanoic
    title: One proton
    files: {data: ethanoic-titration-synthetic.csv}
    inputs: {protons: 1, volume: 25, titrant: 0.1, acid: 0.056, pka: 6}
    shows: {pKa.0: "4.76", concentration: "0.080", equivalenceVolumes.0: "20.0"}
  - id: succinic
    title: Two protons, one jump
    files: {data: succinic-titration-synthetic.csv}
    inputs: {protons: 2, volume: 25, titrant: 0.1}
    shows: {pKa.0: "4.2", pKa.1: "5.6", equivalenceVolumes.0: "10.0"}
  - id: phosphoric
    title: A proton out of reach
    files: {data: phosphoric-titration-synthetic.csv}
    inputs: {protons: 3, volume: 25, titrant: 0.1}
    shows: {pKa.1: "7.2", concentration: "0.040"}
  - id: ammonia
    title: A weak base
    files: {data: ammonia-titration-synthetic.csv}
    inputs: {protons: 1, volume: 25, titrant: 0.1, base: true}
    shows: {pKa.0: "9.25"}
examples:
  - id: stopped-early
    preset: ethanoic
    inputs: {data: "# Synthetic\nVolume (mL),pH\n0,2.94\n1,3.53\n2,3.80\n4,4.15\n6,4.39\n8,4.59\n10,4.76", acid: "", pka: ""}
  - {id: one-for-two, preset: succinic, inputs: {protons: 1}}
  - {id: two-for-one, preset: ethanoic, inputs: {protons: 2, acid: 0.04, pka: 4 5.5}, shows: {concentration: "0.040"}}
  - {id: wrong-label, preset: ethanoic, inputs: {titrant: 0.105}, shows: {concentration: "0.084"}}
