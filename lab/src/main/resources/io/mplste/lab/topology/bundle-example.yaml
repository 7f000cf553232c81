# Section 8 of draft-ietf-mpls-bundle-mib-03: a bundle of two TE links, each protected one for one.
routers:
  - name: r1
    if-indexes:
      {bundle-r2: 25, te-r2.1: 20, te-r2.2: 21, xe-r2.1: 40, xe-r2.1p: 43, xe-r2.2: 44, xe-r2.2p: 48}
  - {name: r2, id: 192.1.1.1}
links:
  - {ends: [r1, r2], unnumbered: true, metric: 5, groups: 3, protected: true, members: [{srlgs: [10]}, {srlgs: [50]}]}
