presets:                      # the first is what the bare address shows
  - id: three
    title: Three
    inputs: {x: 3}            # or files: {field: name}, for a file listed in content/data/labels.yaml
    printed:                  # if no preset has this, say why in a top-level "unprinted"
      - source: the 1966 table
        where: Table 1
        tolerance: Agreement is exact.
        figures:              # each may have "within", "percent", or "differs" with the reason
          - {label: Square, key: square, value: "9.0"}
examples:                     # runs that only the prose links to
  - {id: four, preset: three, inputs: {x: 4}, shows: {square: 16}}
