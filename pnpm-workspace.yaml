packages:
  - packages/*
  - apps/*
  - examples

# optimization-js lists its own build tools as dependencies.
overrides:
  optimization-js>browserify: '-'
  optimization-js>inchjs: '-'
  optimization-js>jsdoc: '-'
  optimization-js>semantic-release-cli: '-'
  optimization-js>travis: '-'

ignoredBuiltDependencies:
  - msgpackr-extract
