# Six edge routers around a core of six. Odd routers speak the draft MIBs, even ones the RFCs;
# pe4 and pe6 have no TE-MIB. Edge routers are 192.0.2.1 to .6, core routers 192.0.2.11 to .16.
#
#   pe1 --- p1 ====== p2 ====== p3 --- pe2
#      \    ||        |         ||    /
#   pe3 --- p4 ====== p5 ====== p6 --- pe4        pe5 hangs off p2 and p3, pe6 off p4 and p5
#
# The long-haul link p1-p6 is costly but direct: from pe1 to pe2, the path of least delay takes it.
admin-groups: {gold: 1, silver: 2, long-haul: 3}
defaults:
  notifications: true
  users: [{name: lab, auth: sha256, auth-password: lab-auth-secret, priv: aes128, priv-password: lab-priv-secret}]
routers:
  - name: pe1
    tunnels:
      - name: to-pe2
        to: pe2
        bandwidth: 4G
        setup-priority: 3
        hold-priority: 3
        paths:
          - {name: north, route: [p1, p2, p3]}
          - {name: south, route: [p4, p5, p6]}
      - {name: to-pe4, to: pe4, bandwidth: 2G, exclude: [long-haul]}
      - {name: to-pe5, to: pe5, bandwidth: 1G}
    lsps:
      - {name: static-p1, interface: xe-p1, label: 1501, next-hop: p1}
    ftn-rules:
      - {name: video, destination: 198.51.100.0/25, protocol: 17, destination-port: 5004-5005, tunnel: to-pe4,
         traffic: 600M}
      - {name: backup, destination: 198.51.100.128/25, tunnel: to-pe5, traffic: 200M}
    ftn-maps: {ge1: [video, backup]}
    pseudowires:
      - {name: cust-a, id: 100, peer: pe2}
      - {name: cust-b, id: 200, peer: pe4, tunnels: [to-pe4]}
  - name: pe2
    form: rfc
    tunnels:
      - name: to-pe1
        to: pe1
        bandwidth: 4G
        setup-priority: 3
        hold-priority: 3
        paths:
          - {name: north, route: [p3, p2, p1]}
          - {name: any, type: secondary}
      - {name: to-pe3, to: pe3, bandwidth: 3G}
    ftn-rules:
      - {name: branch-v6, destination: '2001:db8:3::/48', tunnel: to-pe3, traffic: 900M}
    ftn-maps: {all: [branch-v6]}
    pseudowires:
      - {name: cust-a, id: 100, peer: pe1, tunnels: [to-pe1]}
      - {name: cust-c, id: 300, peer: pe3, tunnels: [to-pe3]}
  - name: pe3
    tunnels:
      - {name: to-pe2, to: pe2, bandwidth: 3G, setup-priority: 5, hold-priority: 5}
      - {name: to-pe6, to: pe6, bandwidth: 500M, route: [p4]}
    pseudowires:
      - {name: cust-c, id: 300, peer: pe2, tunnels: [to-pe2]}
  - name: pe4
    form: rfc
    te-mib: false
    tunnels:
      - {name: to-pe1, to: pe1, bandwidth: 2G}
      - {name: to-pe5, to: pe5, bandwidth: 6G, route: [p3 loose]}
    pseudowires:
      - {name: cust-b, id: 200, peer: pe1, tunnels: [to-pe1]}
  - name: pe5
    tunnels:
      - {name: to-pe6, to: pe6, bandwidth: 7G, setup-priority: 6, hold-priority: 6}
    pseudowires:
      - {name: cust-d, id: 400, peer: pe6, tunnels: [to-pe6]}
  - name: pe6
    form: rfc
    te-mib: false
    tunnels:
      - {name: to-pe5, to: pe5, bandwidth: 5G}
    pseudowires:
      - {name: cust-d, id: 400, peer: pe5, tunnels: [to-pe5]}
  - {name: p1, id: 192.0.2.11}
  - {name: p2, id: 192.0.2.12, form: rfc}
  - {name: p3, id: 192.0.2.13, ted: lsdb}
  - {name: p4, id: 192.0.2.14, form: rfc}
  - {name: p5, id: 192.0.2.15}
  - {name: p6, id: 192.0.2.16, form: rfc}
links:
  - {ends: [p1, p2], delay: 4200, groups: [gold], members: [{srlgs: [101]}, {srlgs: [101]}, {srlgs: [102]}]}
  - {ends: [p2, p3], delay: 3900, groups: [gold], members: [{srlgs: [103]}, {srlgs: [104]}]}
  - {ends: [p4, p5], delay: 4600, groups: [silver], metric: 12, members: 2, srlgs: [201]}
  - {ends: [p5, p6], delay: 4400, groups: [silver], metric: 12, members: 2, srlgs: [202], protected: true}
  - {ends: [p1, p4], delay: 1200, groups: [gold, silver], metric: 5, members: 2, srlgs: [301]}
  - {ends: [p3, p6], delay: 1100, groups: [gold, silver], metric: 5, members: 2, srlgs: [303]}
  - {ends: [p2, p5], delay: 1500, groups: [silver], metric: 8, srlgs: [302], unnumbered: true}
  - {ends: [p1, p6], delay: 6000, groups: [long-haul], metric: 40, bandwidth: 40G, srlgs: [101, 202]}
  - {ends: [pe1, p1], delay: 400, groups: [gold], srlgs: [11]}
  - {ends: [pe1, p4], delay: 900, groups: [silver], metric: 15, srlgs: [12]}
  - {ends: [pe2, p3], delay: 300, groups: [gold], srlgs: [21]}
  - {ends: [pe2, p6], delay: 900, groups: [silver], metric: 15, srlgs: [22]}
  - {ends: [pe3, p4], delay: 350, groups: [silver], srlgs: [31]}
  - {ends: [pe3, p1], delay: 1300, groups: [gold], metric: 20, srlgs: [31]}
  - {ends: [pe4, p6], delay: 250, groups: [silver], srlgs: [41]}
  - {ends: [pe4, p3], delay: 1250, groups: [gold], metric: 20, srlgs: [42]}
  - {ends: [pe5, p2], delay: 1800, groups: [gold], srlgs: [51]}
  - {ends: [pe5, p3], delay: 2300, groups: [gold], metric: 15, srlgs: [52]}
  - {ends: [pe6, p5], delay: 2100, groups: [silver], srlgs: [61]}
  - {ends: [pe6, p4], delay: 2700, groups: [silver], metric: 15, srlgs: [62]}
