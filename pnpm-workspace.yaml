packages:
  - packages/*

allowBuilds:
  zookeeper: true
  '@parcel/watcher': false
  '@swc/core': false
  cpu-features: false
  esbuild: false
  protobufjs: false
  ssh2: false
  unrs-resolver: false
