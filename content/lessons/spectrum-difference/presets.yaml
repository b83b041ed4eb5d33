presets:
  - id: cyclohexanone
    title: Cyclohexanone
    shows: {total.values.0: "-0.009", total.values.3: "-0.008", misfit.values.0: "-0.00866", noise.discrepance: "0.0003"}
    printed:
      - source: the 1968 printout
        where: Program XV, the total and the misfit
        basis: fitted
        tolerance: To agree, ours must round to every printed digit. The printed noise cannot be checked.
        figures:
          - {label: "Total: average", key: total.average, value: "-0.0066027", differs: "Our copy seems to have a 0 for an 8 in −0.0066827."}
          - {label: "Total: RMS", key: total.discrepance, value: "0.0091368"}
          - {label: "Total: largest", key: total.maxY, value: "-0.02100"}
          - {label: "Total: largest at", key: total.maxX, value: "1204.5"}
          - {label: "Misfit: average", key: misfit.average, value: "-0.0066262", differs: "The program adds up 204 values and divides by 206."}
          - {label: "Misfit: RMS", key: misfit.discrepance, value: "0.0091124", differs: "The same slip, under a square root."}
          - {label: "Misfit: largest", key: misfit.maxY, value: "-0.02066"}
          - {label: "Misfit: largest at", key: misfit.maxX, value: "1204.5"}
          - {label: "Misfit: first value", key: misfit.values.0, value: "-0.0087"}
          - {label: "Misfit: second value", key: misfit.values.1, value: "-0.0085"}
  - id: spike
    title: One bad reading
    inputs:
      spectrum: "Wavenumber Transmittance\n1211 0.8\n1210 0.8\n1209 0.8\n1208 0.8\n1207 0.8\n1206 0.835\n1205 0.8\n1204 0.8\n1203 0.8\n1202 0.8\n1201 0.8"
    shows: {misfit.values.1: "-0.003", misfit.values.2: "0.012", misfit.values.3: "0.017", noise.values.3: "0.018"}
  - id: noise-alone
    title: Noise alone
    files: {spectrum: three-band-noisy.csv, second: three-band-true.csv}
    shows: {total.discrepance: "0.0018", noise.discrepance: "0.0013", misfit.discrepance: "0.0012"}
  - id: slit
    title: What a slit does
    files: {spectrum: four-band-product-slit.txt, second: four-band-product.txt}
    shows: {total.maxY: "0.091", total.maxX: "955.0", total.average: "0.0001", total.discrepance: "0.032", noise.discrepance: "0.00024"}
examples:
  - {id: in-absorbance, preset: noise-alone, inputs: {scale: absorbance}, shows: {total.discrepance: "0.0012"}}
  - {id: five-per-cent, preset: noise-alone, inputs: {scale: absorbance, factor: "0.95"}, shows: {misfit.maxX: "1715.0", misfit.maxY: "0.025", noise.discrepance: "0.00079"}}
