# Two routers joined by a bundle, with something for every kind of rule and binding to point at.
admin-groups: {gold: 1, silver: 2}
routers:
  - name: pe1
    tunnels:
      - {name: to-pe2, to: pe2, bandwidth: 1G}
      - {name: to-pe2-b, to: pe2, bandwidth: 500M, setup-priority: 4, hold-priority: 4}
    lsps:
      - {name: static-pe2, interface: xe-pe2.1, label: 150, next-hop: 10.0.0.2}
    pseudowires:
      - {name: cust-a, id: 100, peer: pe2}
      - {name: cust-b, id: 200, peer: pe2}
  - name: pe2
    tunnels:
      - {name: to-pe1, to: pe1, bandwidth: 1G}
    pseudowires:
      - {name: cust-a, id: 100, peer: pe1, tunnels: [to-pe1]}
      - {name: cust-b, id: 200, peer: pe1}
links:
  - {ends: [pe1, pe2], groups: [gold], members: [{srlgs: [10]}, {srlgs: [50]}]}
