packages:
  - packages/*
  - apps/*
  - examples

overrides:
  # optimization-js lists its own build tools as dependencies.
  optimization-js>browserify: '-'
  optimization-js>inchjs: '-'
  optimization-js>jsdoc: '-'
  optimization-js>semantic-release-cli: '-'
  optimization-js>travis: '-'
  # Later releases of these need Node 22. Fastify loads the first, which is why our manifests list it too.
  light-my-request: ~6.6.0
  ast-kit: 3.0.0-beta.1
  ast-kit>@babel/parser: 8.0.0-rc.3
  '@babel/types>@babel/helper-string-parser': 8.0.0-rc.3

ignoredBuiltDependencies:
  - msgpackr-extract
