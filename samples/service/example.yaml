# Try: service --config example.yaml --show-config
port: 9000
log-file: service.log # beside this file

header:
  X-Served-By: sample cache

cache:
  entries: 5000
  value-size: 1MiB
  ttl: 15m
