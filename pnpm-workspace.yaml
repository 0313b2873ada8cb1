packages:
  - packages/*

allowBuilds:
  zookeeper: true
  '@parcel/watcher': false
  '@swc/core': false
  cpu-features: false
  esbuild: false
  # It needs libkrb5-dev, so the Kerberos tests compile it themselves.
  kerberos: false
  protobufjs: false
  ssh2: false
  unrs-resolver: false
