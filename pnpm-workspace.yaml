packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

lockfileIncludeTarballUrl: false
