packages:
  - packages/*

verifyDepsBeforeRun: install

allowBuilds:
  "@scarf/scarf": false
  esbuild: false
