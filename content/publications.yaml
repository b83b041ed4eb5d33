# An item's lessons are named by slug. Within a subject, the catalogue lists them in this order.
- id: letagrop-1964
  name: Arkiv för Kemi
  year: 1964
  citation: >-
    N. Ingri and L. G. Sillén, High-speed computers as a supplement to graphical methods. IV. An ALGOL version of
    LETAGROP VRID. Arkiv för Kemi 23, no. 10, from page 97.
  items:
    - {name: The basic blocks, title: Pit-mapping with a twist matrix, authors: Ingri and Sillén, lessons: [pit-mapping]}
    - {name: The whole program, title: Equilibrium constants from titrations, authors: Ingri and Sillén, lessons: [letagrop]}
- id: cacm-1966
  name: Communications of the ACM
  year: 1966
  citation: The Algorithms department of volume 9, number 9, September 1966.
  items:
    - {name: Algorithm 290, title: "Linear equations, exact solutions", authors: J. Boothroyd, lessons: [exact-equations]}
    - {name: Algorithm 291, title: Logarithm of gamma function, authors: M. C. Pike and I. D. Hill, lessons: [log-gamma]}
    - {name: Remark on Algorithm 178, title: Direct search, authors: M. Bell and M. C. Pike, lessons: [direct-search, minimiser-race]}
    - {name: "Remarks on Algorithms 34, 54, 80, 221 and 291", title: Gamma functions, authors: M. C. Pike and I. D. Hill, lessons: [gamma-functions]}
    - {name: Certification of Algorithms 41 and 269, title: Determinant evaluation, authors: A. Bergson, lessons: [determinants]}
    - {name: Certification of Algorithm 251, title: Function minimisation, authors: R. Fletcher, lessons: [fletcher-powell, minimiser-race]}
    - {name: Remark on Algorithm 256, title: Modified Graeffe method, authors: G. Stern, lessons: [graeffe]}
    - {name: Remark on Algorithm 266, title: Pseudo-random numbers, authors: L. Hansson, lessons: [random-numbers]}
    - {name: Remark on Algorithm 266, title: Pseudo-random numbers, authors: M. C. Pike and I. D. Hill, lessons: [random-numbers]}
- id: nrcc-1968
  name: NRCC Bulletin 12
  year: 1968
  citation: >-
    J. Pitha and R. N. Jones, Computer Programs for Infrared Spectrophotometry, Volume II. National Research Council of
    Canada, 1968; second edition 1976. doi:10.4224/40004006.
  items:
    - {name: Program X, title: The basic band fit, authors: Pitha and Jones, lessons: [band-fit]}
    - {name: Program XI, title: Band fit with a moving subspace, authors: Pitha and Jones, lessons: [moving-subspace]}
    - {name: Program XII, title: Band fit with slit correction, authors: Pitha and Jones, lessons: [slit-correction]}
    - {name: Program XIII, title: Shape ratios and half-band widths, authors: Pitha and Jones, lessons: [band-shapes]}
    - {name: Program XIV, title: Ordinates of band envelopes, authors: Pitha and Jones, lessons: [band-envelope]}
    - {name: Program XV, title: Spectrum subtraction and error analysis, authors: Pitha and Jones, lessons: [spectrum-difference]}
- id: computer-journal-1970
  name: The Computer Journal
  year: 1970
  citation: The Algorithms Supplement, volume 13.
  items:
    - {name: Algorithm 45, title: An internal sorting procedure using a two-way merge, authors: A. D. Woodall, lessons: [merge-sort]}
    - {name: Algorithm 46, title: A modified Davidon method with differences for derivatives, authors: S. A. Lill, lessons: [davidon, minimiser-race]}
    - {name: Algorithm 47, title: A clustering algorithm, authors: C. J. van Rijsbergen, lessons: [clustering]}
    - {name: Note on Algorithm 42, title: Interpolation by quintic splines, authors: A. H. J. Sale, lessons: [quintic-spline]}
    - {name: Notice of CACM Algorithm 352, title: Mathieu’s differential equation, authors: The editor, lessons: [mathieu]}
    - {name: Notice of CACM Algorithm 353, title: Filon quadrature, authors: The editor, lessons: [filon]}
    - {name: Notice of CACM Algorithm 354, title: Generator of spanning trees, authors: The editor, lessons: [spanning-trees]}
    - {name: Notice of a CACM paper, title: Recovery of reentrant list structures in SLIP, authors: The editor, lessons: [list-recovery]}
- id: computer-journal-1975
  name: The Computer Journal
  year: 1975
  citation: The Algorithms Supplement, volume 18, number 1.
  items:
    - {name: Algorithm 85, title: Generation of Chisholm approximants, authors: "R. Hughes Jones, P. R. Graves-Morris and G. J. Makinson", lessons: [chisholm]}
    - {name: Algorithm 86, title: Complex interval arithmetic, authors: J. Rokne and P. Lancaster, lessons: [complex-intervals]}
    - {name: Algorithm 87, title: A minimum by geometric programming, authors: R. Fleck and J. Bailey, lessons: [geometric-programming]}
    - {name: Algorithm 88, title: An electoral method, authors: I. D. Hill, lessons: [election]}
    - {name: Note on Algorithms 78 and 88, title: Two ways to count preferential votes, authors: I. D. Hill, lessons: [counting-rules]}
    - {name: Note on Algorithm 81, title: "Dendrogram plot, reprinted with corrections", authors: F. J. Rohlf, lessons: [dendrogram]}
