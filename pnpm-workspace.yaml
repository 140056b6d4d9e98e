packages:
  - packages/*
  - demo
  - scripts
# These ship their binaries inside registry packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - edgedriver
  - esbuild
  - geckodriver
  - rs-module-lexer
  - sharp
