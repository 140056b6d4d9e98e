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
# An optional peer is installed here too, and Solid 2 asks for a newer Node.
overrides:
  solid-js: ^1.9.21
