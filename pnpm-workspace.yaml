packages:
  - packages/*

# Any script works in a fresh clone, with no install before it.
verifyDepsBeforeRun: install

# The manifest names no `packageManager`: pnpm and Yarn would insist on it in an install from git.
# Turbo needs one to find the workspace, and takes `devEngines`, which the others may ignore.
updateNotifier: false
# `NAME=value command` in a script then works on Windows too.
shellEmulator: true
# No dependency needs its install script, and the workspace runs from its sources:
# the root's `prepare` is for npm, when it installs from git. pnpm then runs `prepack`.
ignoreScripts: true

allowBuilds:
  "@scarf/scarf": false
  esbuild: false

# openapi-typescript needs the compiler API of TypeScript 5. Its peer becomes a dependency of
# its own, so that it shadows no tsc of ours.
packageExtensions:
  openapi-typescript:
    dependencies:
      typescript: npm:typescript@~5.9.3
overrides:
  openapi-typescript>typescript@^5.x: "-"

permissions:
  arktype:
    skills: false
