# One router: its settings as in mplste-devices.yang, and its intent as in mplste-intent.yang.
# Write them as the controller returns them, or each run reports a change: lists in the order of their keys, and 64-bit
# numbers in quotes.
device:
  name: edge1
  host: 127.0.0.1
  port: 16101
  credentials: lab
  poll-interval: 300

intent:
  tunnel:
    - name: voice-to-pe1
      destination: 192.0.2.1
      path:
        - name: main
          bandwidth: "100000000"
  ftn-rule:
    - name: sip
      destination: 203.0.113.0/24
      protocol: 6
      tunnel: voice-to-pe1
    - name: voice
      destination: 203.0.113.0/24
      protocol: 17
      tunnel: voice-to-pe1
  ftn-map:
    - interface: ge0
      rule: [voice, sip]
