packages:
  - packages/*

# Any script works in a fresh clone, with no install before it.
verifyDepsBeforeRun: install

# The manifest asks for no version of pnpm, in `packageManager` or `devEngines`: an install from git
# would insist on fetching it. So turbo.json waives the field, and the scripts give turbo
# `--skip-infer`, without which it takes the root for a single package.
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
