share: "\\\\nas\\share"
empty: ""
lines: "it's\n\"grüß\" ; 😀"
id: "9007199254740993"
mode: "644"
size: 4KiB
since: "2024-02-29T09:30:00.000Z"
tags: ["a,b", "", "no"]
pair: [-0.5, "007"]
limits:
  "a.b c": 1
extra: { list: [1, two] }
tls:
  verify: false
hosts:
  - host: a
  - host: b
serve:
  idle-timeout: 1m30s
