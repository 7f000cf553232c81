# An IS-IS backbone whose routers serve its database in different MIBs. Each agent listens on its router's ID,
# from 127.0.2.1 (pe1) to 127.0.2.10 (p5), and all on one port, so the network can be discovered from one router.
#
#   pe1 --- p1 ====== p2 --- pe2       pe1 and pe2 also reach p3 and p4. A segment joins p3, p4 and pe4.
#           |  \      |                pe3 hangs off p1 and p3. pe5 is at level 1, behind p2 and p4.
#           |   p5    |                The way over p5 is costly but short: from pe1 to pe2 it has the least delay.
#           |      \  |
#           p3 ====== p4
igp: isis
listen-on-ids: true
admin-groups: {gold: 1, silver: 2, express: 3}
defaults: {form: rfc, notifications: true}
routers:
  - name: pe1
    tunnels:
      - {name: to-pe2, to: pe2, bandwidth: 2G}
      - {name: to-pe4, to: pe4, bandwidth: 1G, exclude: [express]}
  - name: pe2
    isis-mib: cisco
    te-mib: false
    tunnels:
      - {name: to-pe1, to: pe1, bandwidth: 2G, route: [p4, p5, p1]}
  - name: pe3
    isis-mib: nokia
    tunnels:
      - {name: to-pe2, to: pe2, bandwidth: 3G, setup-priority: 4, hold-priority: 4}
  - {name: pe4, isis-mib: adjacencies}
  - {name: pe5}
  - {name: p1, lsp-size: 512}
  - {name: p2}
  - {name: p3, isis-mib: cisco}
  - {name: p4, isis-mib: nokia}
  - {name: p5, isis-mib: adjacencies}
links:
  - {ends: [p1, p2], delay: 9000, groups: [gold], members: [{srlgs: [101]}, {srlgs: [102]}]}
  - {ends: [p3, p4], delay: 9500, groups: [silver], metric: 12, members: 2, srlgs: [201]}
  - {ends: [p1, p3], delay: 1200, groups: [gold, silver], metric: 5, srlgs: [301]}
  - {ends: [p2, p4], delay: 1100, groups: [gold, silver], metric: 5, srlgs: [302], unnumbered: true}
  - {ends: [p1, p5], delay: 2800, groups: [express], metric: 20, igp-metric: 300, bandwidth: 40G, srlgs: [101]}
  - {ends: [p5, p4], delay: 3100, groups: [express], metric: 20, igp-metric: 300, bandwidth: 40G}
  - {ends: [pe1, p1], delay: 400, groups: [gold], srlgs: [11]}
  - {ends: [pe1, p3], delay: 900, groups: [silver], metric: 15, srlgs: [12]}
  - {ends: [pe2, p2], delay: 300, groups: [gold], srlgs: [21]}
  - {ends: [pe2, p4], delay: 800, groups: [silver], metric: 15, srlgs: [22]}
  - {ends: [pe3, p3], delay: 350, groups: [silver], srlgs: [31]}
  - {ends: [pe3, p1], delay: 1300, groups: [gold], metric: 20, srlgs: [31]}
  - {ends: [p3, p4, pe4], name: metro, delay: 9800, groups: [silver], metric: 50, srlgs: [41]}
  - {ends: [pe5, p2], delay: 600, groups: [gold], area: 0.0.0.1}
  - {ends: [pe5, p4], delay: 700, groups: [silver], metric: 15, area: 0.0.0.1}
