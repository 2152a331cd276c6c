packages:
  - packages/*
  - apps/*
  - scripts

onlyBuiltDependencies:
  - esbuild

lockfileIncludeTarballUrl: false
