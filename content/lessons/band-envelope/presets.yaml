presets:
  - id: sum
    title: The 1968 envelope
    shows: {absorbance.90: "0.753", cauchy.90: "0.456", gauss.90: "0.248", transmittance.90: "0.176", absorbance.0: "0.064", absorbance.116: "0.4137", absorbance.117: "0.4139", absorbance.118: "0.4135"}
    printed:
      - source: the 1968 printout
        where: Program XIV, transmittance × 1000
        tolerance: Agreement is exact. These are 11 of the 200 points, and include all four that differ.
        figures:
          - {label: "At 1000", key: permille.0, value: 863}
          - {label: "At 985", key: permille.30, value: 818}
          - {label: "At 970", key: permille.60, value: 395}
          - {label: "At 956", key: permille.88, value: 187, differs: "One digit from ours, and probably misread in our copy."}
          - {label: "At 955", key: permille.90, value: 176}
          - {label: "At 940", key: permille.120, value: 388}
          - {label: "At 935", key: permille.130, value: 441, differs: "One digit from ours, and probably misread in our copy."}
          - {label: "At 920", key: permille.160, value: 320}
          - {label: "At 917.5", key: permille.165, value: 383, differs: "One digit from ours, and probably misread in our copy."}
          - {label: "At 912", key: permille.176, value: 673, differs: "One digit from ours, and probably misread in our copy."}
          - {label: "At 900.5", key: permille.199, value: 840}
      - source: the 1968 printout
        where: Program XIV, absorbance
        tolerance: To agree, ours must round to the print. These are 9 of the 600 values, and include all three that differ.
        figures:
          - {label: "Total at 1000", key: absorbance.0, value: "0.064"}
          - {label: "Cauchy at 970", key: cauchy.60, value: "0.252"}
          - {label: "Gauss at 970", key: gauss.60, value: "0.101"}
          - {label: "Total at 970", key: absorbance.60, value: "0.404"}
          - {label: "Total at 955", key: absorbance.90, value: "0.753"}
          - {label: "Total at 930.5", key: absorbance.139, value: "0.269", differs: "One digit from ours, and probably misread in our copy."}
          - {label: "Total at 920", key: absorbance.160, value: "0.495"}
          - {label: "Total at 918.5", key: absorbance.163, value: "0.456", differs: "One digit from ours, and probably misread in our copy."}
          - {label: "Cauchy at 912", key: cauchy.176, value: "0.098", differs: "One digit from ours, and probably misread in our copy."}
  - id: two-bands
    title: Two bands
    inputs: {bands: "0.5 965 10\n0.5 935 10", baseline: 0}
    shows: {absorbance.70: "0.51"}
  - id: product
    title: Product bands
    inputs: {shape: product, bands: "0.3 970 0.2 0.1\n0.6 955 0.2 0.2\n0.3 940 0.1 0.1\n0.4 920 0.2 0.1"}
    shows: {absorbance.0: "0.050", absorbance.90: "0.66"}
  - id: too-coarse
    title: Too coarse
    inputs: {shape: product, bands: "0.3 970 0.2 0.1\n0.6 955 0.2 0.2\n0.3 940 0.1 0.1\n0.4 920 0.2 0.1", step: 10, points: 11}
    shows: {permille: "891, 891, 847, 447, 655, 608, 446, 733, 354, 833, 890"}
examples:
  - {id: coarse-shifted, preset: too-coarse, inputs: {start: 1005}, shows: {permille.5: 217, permille.8: 609, permille.9: 623}}
  - {id: two-halves, preset: sum, inputs: {bands: "0.30103 950 10\n0.30103 950 10", baseline: 0}, shows: {permille.100: 250}}
  - {id: eight-apart, preset: sum, inputs: {bands: "0.5 954 10\n0.5 946 10", baseline: 0}, shows: {absorbance.94: "0.6431", absorbance.95: "0.6436", absorbance.96: "0.6407", absorbance.105: "0.6436"}}
  - {id: six-apart, preset: sum, inputs: {bands: "0.5 953 10\n0.5 947 10", baseline: 0}, shows: {absorbance.100: "0.755"}}
  - {id: darker, preset: sum, inputs: {baseline: "0.35"}, shows: {permille.0: 433, permille.90: 88}}
  - {id: saturated, preset: sum, inputs: {bands: 4 950 10, baseline: 0}, shows: {permille.100: 0, permille.96: 0}}
