# What section 6 of draft-ietf-mpls-ftn-mib-05 starts from: cross-connect 2 and tunnel 4, and no rule yet.
routers:
  - name: r1
    id: 1.1.1.1
    if-indexes: {ge0: 1, xe-r2: 50}
    tunnels:
      - {name: tunnel-4, index: 4, to: r2}
    lsps:
      - {name: lsp-2, index: 2, out-segment: 3, interface: xe-r2, label: 150}
  - {name: r2, id: 2.2.2.2}
links:
  - {ends: [r1, r2]}
