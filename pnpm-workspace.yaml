packages:
  - packages/*

# Any script works in a fresh clone, with no install before it.
verifyDepsBeforeRun: install
updateNotifier: false
# `NAME=value command` in a script then works on Windows too.
shellEmulator: true
# No dependency needs its install script, and the workspace runs from its sources:
# the root's `prepare` is for npm, when it packs the package or installs it from git.
ignoreScripts: true

allowBuilds:
  "@scarf/scarf": false
  esbuild: false

overrides:
  # It needs the compiler API of TypeScript 5. As its own dependency, that shadows no tsc of ours.
  openapi-typescript>typescript: npm:typescript@~5.9.3
