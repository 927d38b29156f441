telemetry: off
apis:
  ranksweep:
    root: openapi.yaml
extends:
  - recommended-strict
rules:
  no-invalid-media-type-examples: error
  no-invalid-parameter-examples: error
  no-invalid-schema-examples: error
