# Generated from the routes and the contract's schemas. Do not edit.
openapi: 3.0.3
info:
  title: Ranksweep
  version: 0.1.0
  description: Rank sweeps of non-negative matrix factorization. Upload a matrix, start a sweep, wait
    for it, and read its results. An unknown request field is an error; answers may gain fields.
  license:
    name: MIT
    url: https://opensource.org/license/mit
servers:
  - url: /
    description: The service that serves this document.
security:
  - token: []
tags:
  - name: Experiments
    description: A matrix V, features × samples, with its annotations.
  - name: Sweeps
    description: Several factorizations V ≈ WH at each of several ranks.
  - name: Results
    description: Of a sweep that has succeeded; before that, a 409.
  - name: Plots
    description: Pictures of a sweep or an experiment, and the report.
  - name: Markers
    description: Lists of named sets of features.
  - name: Biology
    description: What the signatures of a sweep mean.
  - name: Registry
    description: The methods that the service knows, and presets of them.
  - name: Service
    description: Health, workers and limits.
paths:
  /v1/experiments:
    post:
      operationId: createExperiment
      summary: Upload a matrix with its annotations
      description: Send multipart, JSON, or the matrix file as the raw body under any other content type.
        The format is told from the content; the query overrules what is detected in the matrix
        file.
      tags:
        - Experiments
      parameters:
        - name: name
          in: query
          description: "Default: the matrix file's name."
          schema:
            type: string
            minLength: 1
            maxLength: 256
        - name: transpose
          in: query
          description: The input has samples in rows.
          schema:
            type: boolean
        - name: storage
          in: query
          description: "Default: by the share of zeros."
          schema:
            type: string
            enum:
              - dense
              - sparse
        - name: labelColumns
          in: query
          description: Leading columns that hold names and annotations; 0 for none.
          schema:
            type: integer
            minimum: 0
            format: int64
        - name: layer
          in: query
          description: "Of an .h5ad file: a layer, or `raw`. Default: X."
          schema:
            type: string
        - name: member
          in: query
          description: "Of an archive with several matrices: the one to read."
          schema:
            type: string
        - name: encoding
          in: query
          description: Such as `utf-8`, `utf-16le` or `windows-1252`.
          schema:
            type: string
        - name: delimiter
          in: query
          schema:
            type: string
            enum:
              - tab
              - comma
              - semicolon
              - pipe
              - space
        - name: decimal
          in: query
          description: The decimal mark.
          schema:
            type: string
            enum:
              - point
              - comma
        - name: header
          in: query
          description: Whether the table's first line names its columns.
          schema:
            type: boolean
        - name: skipLines
          in: query
          description: Lines above the table.
          schema:
            type: integer
            minimum: 0
            format: int64
        - name: sheet
          in: query
          description: "Of an .xlsx file: its name, or its number from 1."
          schema:
            type: string
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExperimentRequest"
            examples:
              example:
                $ref: "#/components/examples/ExperimentRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                matrix:
                  type: string
                  format: binary
                samples:
                  type: string
                  format: binary
                features:
                  type: string
                  format: binary
              required:
                - matrix
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "201":
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Experiment"
              examples:
                example:
                  $ref: "#/components/examples/Experiment"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    get:
      operationId: listExperiments
      summary: List the experiments, newest first
      tags:
        - Experiments
      parameters:
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExperimentPage"
              examples:
                example:
                  $ref: "#/components/examples/ExperimentPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}:
    get:
      operationId: getExperiment
      summary: Describe an experiment
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Experiment"
              examples:
                example:
                  $ref: "#/components/examples/Experiment"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    delete:
      operationId: deleteExperiment
      summary: Delete an experiment
      description: One that has sweeps is kept, with a 409, unless `force` is true.
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: force
          in: query
          description: Also delete its sweeps, and stop those that run.
          schema:
            type: boolean
      responses:
        "204":
          description: No Content
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/matrix:
    get:
      operationId: getMatrix
      summary: Read the matrix V back
      description: Features are rows and samples are columns. Values are float32.
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/synthetic:
    post:
      operationId: createSynthetic
      summary: Make a random experiment
      description: "In R: syntheticNMF and rmatrix. The true classes become the annotation `class`."
      tags:
        - Experiments
      parameters:
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SyntheticRequest"
            examples:
              example:
                $ref: "#/components/examples/SyntheticRequest"
      responses:
        "201":
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Experiment"
              examples:
                example:
                  $ref: "#/components/examples/Experiment"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/true-w-matrix:
    get:
      operationId: getTrueWMatrix
      summary: Get the W that a synthetic experiment was made from
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/true-h-matrix:
    get:
      operationId: getTrueHMatrix
      summary: Get the H that a synthetic experiment was made from
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/derive:
    post:
      operationId: deriveExperiment
      summary: Make a new experiment by filtering, scaling or transforming this one
      description: The steps run in order. The result records them, and outlives its source.
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeriveRequest"
            examples:
              example:
                $ref: "#/components/examples/DeriveRequest"
      responses:
        "201":
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Experiment"
              examples:
                example:
                  $ref: "#/components/examples/Experiment"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/annotation-columns:
    get:
      operationId: listAnnotationColumns
      summary: List the annotation columns with their types
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AnnotationColumnPage"
              examples:
                example:
                  $ref: "#/components/examples/AnnotationColumnPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/samples:
    get:
      operationId: getSamples
      summary: List the samples with their annotations
      description: In the matrix's order. The first field of each is `id`.
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AnnotationPage"
              examples:
                example:
                  $ref: "#/components/examples/AnnotationPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    put:
      operationId: replaceSamples
      summary: Replace the annotations of the samples
      description: Send JSON, multipart, or a file as the raw body. Rows are matched by id. Finished
        sweeps show the new annotations without another fit.
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: encoding
          in: query
          description: Such as `utf-8`, `utf-16le` or `windows-1252`.
          schema:
            type: string
        - name: delimiter
          in: query
          schema:
            type: string
            enum:
              - tab
              - comma
              - semicolon
              - pipe
              - space
        - name: decimal
          in: query
          description: The decimal mark.
          schema:
            type: string
            enum:
              - point
              - comma
        - name: header
          in: query
          description: Whether the table's first line names its columns.
          schema:
            type: boolean
        - name: skipLines
          in: query
          description: Lines above the table.
          schema:
            type: integer
            minimum: 0
            format: int64
        - name: sheet
          in: query
          description: "Of an .xlsx file: its name, or its number from 1."
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AnnotationsRequest"
            examples:
              example:
                $ref: "#/components/examples/AnnotationsRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                samples:
                  type: string
                  format: binary
              required:
                - samples
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AnnotationsSummary"
              examples:
                example:
                  $ref: "#/components/examples/AnnotationsSummary"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/features:
    get:
      operationId: getFeatures
      summary: List the features with their annotations
      description: In the matrix's order. The first field of each is `id`.
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AnnotationPage"
              examples:
                example:
                  $ref: "#/components/examples/AnnotationPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    put:
      operationId: replaceFeatures
      summary: Replace the annotations of the features
      description: Send JSON, multipart, or a file as the raw body. Rows are matched by id. Finished
        sweeps show the new annotations without another fit.
      tags:
        - Experiments
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: encoding
          in: query
          description: Such as `utf-8`, `utf-16le` or `windows-1252`.
          schema:
            type: string
        - name: delimiter
          in: query
          schema:
            type: string
            enum:
              - tab
              - comma
              - semicolon
              - pipe
              - space
        - name: decimal
          in: query
          description: The decimal mark.
          schema:
            type: string
            enum:
              - point
              - comma
        - name: header
          in: query
          description: Whether the table's first line names its columns.
          schema:
            type: boolean
        - name: skipLines
          in: query
          description: Lines above the table.
          schema:
            type: integer
            minimum: 0
            format: int64
        - name: sheet
          in: query
          description: "Of an .xlsx file: its name, or its number from 1."
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AnnotationsRequest"
            examples:
              example:
                $ref: "#/components/examples/AnnotationsRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                features:
                  type: string
                  format: binary
              required:
                - features
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AnnotationsSummary"
              examples:
                example:
                  $ref: "#/components/examples/AnnotationsSummary"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/sweeps:
    post:
      operationId: createSweep
      summary: Start a rank sweep
      description: The sweep is in the store before the answer is sent.
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SweepRequest"
            examples:
              example:
                $ref: "#/components/examples/SweepRequest"
      responses:
        "202":
          description: Accepted
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sweep"
              examples:
                example:
                  $ref: "#/components/examples/Sweep"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/sweeps/import:
    post:
      operationId: importSweep
      summary: Import factorizations made elsewhere
      description: They are stored unchanged, as float32, and numbered in order within each rank. A worker
        then computes their statistics, as for any sweep.
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ImportRequest"
            examples:
              example:
                $ref: "#/components/examples/ImportRequest"
      responses:
        "202":
          description: Accepted
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sweep"
              examples:
                example:
                  $ref: "#/components/examples/Sweep"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps:
    get:
      operationId: listSweeps
      summary: List the sweeps, newest first
      tags:
        - Sweeps
      parameters:
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: experimentId
          in: query
          description: Only the sweeps of this experiment.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SweepPage"
              examples:
                example:
                  $ref: "#/components/examples/SweepPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}:
    get:
      operationId: getSweep
      summary: Get a sweep's status, or wait for its end
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: wait
          in: query
          description: Seconds to hold the answer back until the sweep ends.
          schema:
            type: number
            minimum: 0
            maximum: 60
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sweep"
              examples:
                example:
                  $ref: "#/components/examples/Sweep"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    delete:
      operationId: deleteSweep
      summary: Stop and delete a sweep
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
      responses:
        "204":
          description: No Content
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/events:
    get:
      operationId: streamSweepEvents
      summary: Follow a sweep's progress as server-sent events
      description: The data of each event is the Sweep. The first comes at once, and the stream ends after
        the one whose status is final. If the sweep is deleted, an `error` event with a Problem ends
        it.
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
      responses:
        "200":
          description: OK
          content:
            text/event-stream:
              schema:
                type: string
              example: |+
                data: {"id":"swp_…","status":"running",…}

        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/log:
    get:
      operationId: getSweepLog
      summary: List what has happened to a sweep, oldest first
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LogPage"
              examples:
                example:
                  $ref: "#/components/examples/LogPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/cancel:
    post:
      operationId: cancelSweep
      summary: Cancel a sweep
      description: Safe to repeat. A sweep that has succeeded or failed stays so, with a 409.
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sweep"
              examples:
                example:
                  $ref: "#/components/examples/Sweep"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/extend:
    post:
      operationId: extendSweep
      summary: Start a sweep with the runs of this one, and more
      description: No stored run is computed again. The new sweep has copies, so either may be deleted.
      tags:
        - Sweeps
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExtendRequest"
            examples:
              example:
                $ref: "#/components/examples/ExtendRequest"
      responses:
        "202":
          description: Accepted
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sweep"
              examples:
                example:
                  $ref: "#/components/examples/Sweep"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/merge:
    post:
      operationId: mergeSweeps
      summary: Make one sweep of the runs of several
      description: They must share their experiment, algorithm, parameters, fixed terms and weights.
      tags:
        - Sweeps
      parameters:
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MergeRequest"
            examples:
              example:
                $ref: "#/components/examples/MergeRequest"
      responses:
        "202":
          description: Accepted
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sweep"
              examples:
                example:
                  $ref: "#/components/examples/Sweep"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/equality:
    get:
      operationId: getEquality
      summary: Test whether two fits or sweeps hold the same factors
      description: "In R: nmf.equal."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: other
          in: query
          description: "The other sweep. Default: the same, for two of its runs."
          schema:
            type: string
        - name: k
          in: query
          description: "Default: every rank."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: runs
          in: query
          description: Default `best`. `all` goes run by run.
          schema:
            type: string
            enum:
              - best
              - all
        - name: run
          in: query
          description: "With `k`: this run of the sweep."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: otherRun
          in: query
          description: "With `k`: this run of the other."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: tolerance
          in: query
          description: "Default 0: the same numbers."
          schema:
            type: number
            minimum: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Equality"
              examples:
                example:
                  $ref: "#/components/examples/Equality"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/h-matrix:
    get:
      operationId: getHMatrix
      summary: Get H of a rank's best run
      description: "H is k × samples. In R: HMatrix(x, k)."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/h-matrix-list:
    get:
      operationId: listRankHMatrices
      summary: List H of every run of a rank
      description: Runs that failed or were not kept are left out. TSV and CSV have one row a value.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunMatrixPage"
              examples:
                example:
                  $ref: "#/components/examples/RunMatrixPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/h-matrix:
    get:
      operationId: listBestHMatrices
      summary: List H of each rank's best run
      description: Runs that failed or were not kept are left out. TSV and CSV have one row a value.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunMatrixPage"
              examples:
                example:
                  $ref: "#/components/examples/RunMatrixPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/h-matrix-list:
    get:
      operationId: listHMatrices
      summary: List H of every run of every rank
      description: Runs that failed or were not kept are left out. TSV and CSV have one row a value.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunMatrixPage"
              examples:
                example:
                  $ref: "#/components/examples/RunMatrixPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/w-matrix:
    get:
      operationId: getWMatrix
      summary: Get W of a rank's best run
      description: "W is features × k. In R: WMatrix(x, k)."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/w-matrix-list:
    get:
      operationId: listRankWMatrices
      summary: List W of every run of a rank
      description: Runs that failed or were not kept are left out. TSV and CSV have one row a value.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunMatrixPage"
              examples:
                example:
                  $ref: "#/components/examples/RunMatrixPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/w-matrix:
    get:
      operationId: listBestWMatrices
      summary: List W of each rank's best run
      description: Runs that failed or were not kept are left out. TSV and CSV have one row a value.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunMatrixPage"
              examples:
                example:
                  $ref: "#/components/examples/RunMatrixPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/w-matrix-list:
    get:
      operationId: listWMatrices
      summary: List W of every run of every rank
      description: Runs that failed or were not kept are left out. TSV and CSV have one row a value.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunMatrixPage"
              examples:
                example:
                  $ref: "#/components/examples/RunMatrixPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/frob-error:
    get:
      operationId: getFrobError
      summary: Get the relative error of every run
      description: Null for a run that failed, or that a rank of an import lacks.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FrobError"
              examples:
                example:
                  $ref: "#/components/examples/FrobError"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/opt-k-stats:
    get:
      operationId: getOptKStats
      summary: Get the error and stability of each rank
      description: "In R: OptKStats(x)."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RankStatsPage"
              examples:
                example:
                  $ref: "#/components/examples/RankStatsPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/opt-k:
    get:
      operationId: getOptK
      summary: Get the chosen and the recommended rank
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OptK"
              examples:
                example:
                  $ref: "#/components/examples/OptK"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    put:
      operationId: setOptK
      summary: Choose the rank that `opt` stands for
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OptKRequest"
            examples:
              example:
                $ref: "#/components/examples/OptKRequest"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OptK"
              examples:
                example:
                  $ref: "#/components/examples/OptK"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/runs:
    get:
      operationId: listRuns
      summary: List the record of each run of a rank
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunPage"
              examples:
                example:
                  $ref: "#/components/examples/RunPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/runs/{run}/residuals:
    get:
      operationId: getResiduals
      summary: Get a run's objective over its iterations
      description: "Without a `trackInterval` in the sweep, the final value alone. In R: residuals(x,
        track = TRUE)."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: run
          in: path
          required: true
          description: "A run, or `best`: that with the least FrobError."
          schema:
            type: string
            pattern: ^([1-9]\d{0,8}|best)$
          example: best
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResidualPage"
              examples:
                example:
                  $ref: "#/components/examples/ResidualPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/signature-names:
    get:
      operationId: getSignatureNames
      summary: Name each signature after its high samples
      description: "From the categorical sample annotations. In R: getSignatureNames."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignatureNamePage"
              examples:
                example:
                  $ref: "#/components/examples/SignatureNamePage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/feature-stats:
    get:
      operationId: getFeatureStats
      summary: Get how each feature divides among the signatures
      description: "In R: FeatureStats, with the entropy and absDelta."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
        - name: cluster
          in: query
          description: Only the features with this `cluster`, such as `1000`.
          schema:
            type: string
            pattern: ^[01]+$
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FeatureStatsPage"
              examples:
                example:
                  $ref: "#/components/examples/FeatureStatsPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/signature-features:
    get:
      operationId: getSignatureFeatures
      summary: List the features that mark each signature
      description: "By signature, and then by falling score. In R: SignatureSpecificFeatures, extractFeatures."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
        - name: method
          in: query
          description: "Default `specific`: the features that are high in one signature alone."
          schema:
            type: string
            enum:
              - specific
              - kim
              - max
              - top
              - share
        - name: count
          in: query
          description: "For `top`: features a signature. Default 50."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: share
          in: query
          description: "For `share`: the least share of a feature's row of W. Default 0.8."
          schema:
            type: number
            minimum: 0
            maximum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignatureFeaturePage"
              examples:
                example:
                  $ref: "#/components/examples/SignatureFeaturePage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/summary:
    get:
      operationId: getSummary
      summary: Assess each rank's best run and consensus
      description: "In R: summary(x, class)."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: class
          in: query
          description: The sample annotation that holds the known classes.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SummaryPage"
              examples:
                example:
                  $ref: "#/components/examples/SummaryPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/summaries:
    get:
      operationId: compareSweeps
      summary: Get the summaries of several sweeps as one table
      description: "In R: compare."
      tags:
        - Results
      parameters:
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: class
          in: query
          description: The sample annotation that holds the known classes.
          schema:
            type: string
        - name: sweeps
          in: query
          required: true
          description: Ids, with commas.
          schema:
            type: string
            pattern: ^[^,]+(,[^,]+){0,99}$
        - name: k
          in: query
          description: "Default: every rank."
          schema:
            type: integer
            minimum: 1
            format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SummaryPage"
              examples:
                example:
                  $ref: "#/components/examples/SummaryPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/consensus:
    get:
      operationId: getConsensus
      summary: Get the share of runs in which two samples share a cluster
      description: Above 5,000 samples it covers a seeded subsample, and the header `Ranksweep-Warnings`
        says `consensus-subsampled`.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/clusters:
    get:
      operationId: getClusters
      summary: Get each sample's cluster and silhouette width
      description: "In R: predict and silhouette."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SampleClusterPage"
              examples:
                example:
                  $ref: "#/components/examples/SampleClusterPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/fitted:
    get:
      operationId: getFitted
      summary: Get a run's estimate of V
      description: "WH, with the offset or the smoothing where the model has one. In R: fitted."
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/offset:
    get:
      operationId: getOffset
      summary: Get each feature's offset
      description: For the algorithms `offset` and `affine`.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/project:
    post:
      operationId: projectSamples
      summary: Fit new samples with W fixed
      description: Features are matched by name. The loss is the sweep's, without its penalties and
        weights. Nothing is stored.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProjectionRequest"
            examples:
              example:
                $ref: "#/components/examples/ProjectionRequest"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Projection"
              examples:
                example:
                  $ref: "#/components/examples/Projection"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/consensus-signatures:
    get:
      operationId: getConsensusSignatures
      summary: Get the stability of each signature that the runs have in common
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: outlierDistance
          in: query
          description: Drops signatures further than this from their neighbours, at unit length. Default 0.5.
          schema:
            type: number
            minimum: 0
            maximum: 2
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConsensusSignaturePage"
              examples:
                example:
                  $ref: "#/components/examples/ConsensusSignaturePage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/consensus-w-matrix:
    get:
      operationId: getConsensusWMatrix
      summary: Get W as the medians of all runs' signatures
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: outlierDistance
          in: query
          description: Drops signatures further than this from their neighbours, at unit length. Default 0.5.
          schema:
            type: number
            minimum: 0
            maximum: 2
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/consensus-h-matrix:
    get:
      operationId: getConsensusHMatrix
      summary: Get H as refitted to the consensus signatures
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: outlierDistance
          in: query
          description: Drops signatures further than this from their neighbours, at unit length. Default 0.5.
          schema:
            type: number
            minimum: 0
            maximum: 2
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/export:
    get:
      operationId: exportSweep
      summary: Download the results as a zip of tables, or as an .h5ad
      description: Both hold each rank's best run, and a record of the input's checksum, the settings and
        the version.
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Default `zip`.
          schema:
            type: string
            enum:
              - zip
              - h5ad
        - name: k
          in: query
          description: "Default: every rank."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/zip:
              schema:
                type: string
                format: binary
            application/x-hdf5:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/signature-regions:
    get:
      operationId: getSignatureRegions
      summary: Get the features that mark one signature as BED
      tags:
        - Results
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
        - name: method
          in: query
          description: "Default `specific`: the features that are high in one signature alone."
          schema:
            type: string
            enum:
              - specific
              - kim
              - max
              - top
              - share
        - name: count
          in: query
          description: "For `top`: features a signature. Default 50."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: share
          in: query
          description: "For `share`: the least share of a feature's row of W. Default 0.8."
          schema:
            type: number
            minimum: 0
            maximum: 1
        - name: signature
          in: query
          required: true
          description: Such as `S1`.
          schema:
            type: string
            pattern: ^S[1-9]\d{0,3}$
      responses:
        "200":
          description: OK
          content:
            text/plain:
              schema:
                type: string
              example: |
                chr1	100	200	peak1
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/plots/{name}:
    get:
      operationId: getPlot
      summary: Get a plot
      description: docs/plots.md says which fields each plot takes.
      tags:
        - Plots
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: name
          in: path
          required: true
          description: The plot.
          schema:
            type: string
            enum:
              - k-stats
              - ranked-errors
              - residuals
              - summary
              - h-matrix
              - w-matrix
              - basismap
              - coefmap
              - consensusmap
              - signature-features
              - profiles
              - exposures
              - riverplot
              - recovery
              - markermap
              - beeswarm
              - profplot
              - marker-scores
              - marker-counts
              - marker-condition
          example: h-matrix
        - name: format
          in: query
          description: Default `svg`. `json` gives a heatmap's order and trees.
          schema:
            type: string
            enum:
              - svg
              - png
              - pdf
              - json
        - name: title
          in: query
          description: Empty for none.
          schema:
            type: string
            maxLength: 200
        - name: width
          in: query
          description: Of the cells or of each panel, in points.
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: height
          in: query
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: k
          in: query
          description: A rank, `opt` or `all`. Default `opt`, or `all` for a plot across ranks.
          schema:
            type: string
            pattern: ^(\d{1,9}|opt|all)$
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
        - name: method
          in: query
          description: "Default `specific`: the features that are high in one signature alone."
          schema:
            type: string
            enum:
              - specific
              - kim
              - max
              - top
              - share
        - name: count
          in: query
          description: "For `top`: features a signature. Default 50."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: share
          in: query
          description: "For `share`: the least share of a feature's row of W. Default 0.8."
          schema:
            type: number
            minimum: 0
            maximum: 1
        - name: cluster
          in: query
          description: Only the features with this `cluster`, such as `1000`.
          schema:
            type: string
            pattern: ^[01]+$
        - name: class
          in: query
          description: The sample annotation that holds the known classes.
          schema:
            type: string
        - name: sweeps
          in: query
          description: "Further sweeps to compare: ids, with commas."
          schema:
            type: string
            pattern: ^[^,]+(,[^,]+){0,99}$
        - name: single
          in: query
          description: Count the features of single signatures alone.
          schema:
            type: boolean
        - name: relative
          in: query
          description: Take shares in place of values.
          schema:
            type: boolean
        - name: "on"
          in: query
          description: The matrix to draw from.
          schema:
            type: string
            enum:
              - v
              - w
              - h
        - name: cutoff
          in: query
          description: Leave out the bands below this share. Default 0.05.
          schema:
            type: number
            minimum: 0
            maximum: 1
        - name: reference
          in: query
          description: The id of an experiment whose columns are known signatures.
          schema:
            type: string
        - name: markers
          in: query
          description: "A marker list's id. Default: the sweep's own."
          schema:
            type: string
        - name: by
          in: query
          description: "The feature annotation that holds the markers' ids. Default: what matches best."
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/json:
              schema:
                $ref: "#/components/schemas/PlotLayout"
              examples:
                example:
                  $ref: "#/components/examples/PlotLayout"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    post:
      operationId: drawPlot
      summary: Get a plot, with options
      tags:
        - Plots
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: name
          in: path
          required: true
          description: The plot.
          schema:
            type: string
            enum:
              - k-stats
              - ranked-errors
              - residuals
              - summary
              - h-matrix
              - w-matrix
              - basismap
              - coefmap
              - consensusmap
              - signature-features
              - profiles
              - exposures
              - riverplot
              - recovery
              - markermap
              - beeswarm
              - profplot
              - marker-scores
              - marker-counts
              - marker-condition
          example: h-matrix
        - name: format
          in: query
          description: Default `svg`. `json` gives a heatmap's order and trees.
          schema:
            type: string
            enum:
              - svg
              - png
              - pdf
              - json
        - name: title
          in: query
          description: Empty for none.
          schema:
            type: string
            maxLength: 200
        - name: width
          in: query
          description: Of the cells or of each panel, in points.
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: height
          in: query
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: k
          in: query
          description: A rank, `opt` or `all`. Default `opt`, or `all` for a plot across ranks.
          schema:
            type: string
            pattern: ^(\d{1,9}|opt|all)$
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
        - name: method
          in: query
          description: "Default `specific`: the features that are high in one signature alone."
          schema:
            type: string
            enum:
              - specific
              - kim
              - max
              - top
              - share
        - name: count
          in: query
          description: "For `top`: features a signature. Default 50."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: share
          in: query
          description: "For `share`: the least share of a feature's row of W. Default 0.8."
          schema:
            type: number
            minimum: 0
            maximum: 1
        - name: cluster
          in: query
          description: Only the features with this `cluster`, such as `1000`.
          schema:
            type: string
            pattern: ^[01]+$
        - name: class
          in: query
          description: The sample annotation that holds the known classes.
          schema:
            type: string
        - name: sweeps
          in: query
          description: "Further sweeps to compare: ids, with commas."
          schema:
            type: string
            pattern: ^[^,]+(,[^,]+){0,99}$
        - name: single
          in: query
          description: Count the features of single signatures alone.
          schema:
            type: boolean
        - name: relative
          in: query
          description: Take shares in place of values.
          schema:
            type: boolean
        - name: "on"
          in: query
          description: The matrix to draw from.
          schema:
            type: string
            enum:
              - v
              - w
              - h
        - name: cutoff
          in: query
          description: Leave out the bands below this share. Default 0.05.
          schema:
            type: number
            minimum: 0
            maximum: 1
        - name: reference
          in: query
          description: The id of an experiment whose columns are known signatures.
          schema:
            type: string
        - name: markers
          in: query
          description: "A marker list's id. Default: the sweep's own."
          schema:
            type: string
        - name: by
          in: query
          description: "The feature annotation that holds the markers' ids. Default: what matches best."
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlotOptions"
            examples:
              example:
                $ref: "#/components/examples/PlotOptions"
      responses:
        "200":
          description: OK
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/json:
              schema:
                $ref: "#/components/schemas/PlotLayout"
              examples:
                example:
                  $ref: "#/components/examples/PlotLayout"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/heatmap:
    get:
      operationId: getHeatmap
      summary: Get a heatmap of V
      tags:
        - Plots
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Default `svg`. `json` gives a heatmap's order and trees.
          schema:
            type: string
            enum:
              - svg
              - png
              - pdf
              - json
        - name: title
          in: query
          description: Empty for none.
          schema:
            type: string
            maxLength: 200
        - name: width
          in: query
          description: Of the cells or of each panel, in points.
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: height
          in: query
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: markers
          in: query
          description: "A marker list's id. Default: the sweep's own."
          schema:
            type: string
        - name: by
          in: query
          description: "The feature annotation that holds the markers' ids. Default: what matches best."
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/json:
              schema:
                $ref: "#/components/schemas/PlotLayout"
              examples:
                example:
                  $ref: "#/components/examples/PlotLayout"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    post:
      operationId: drawHeatmap
      summary: Get a heatmap of V, with options
      description: "In R: aheatmap."
      tags:
        - Plots
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Default `svg`. `json` gives a heatmap's order and trees.
          schema:
            type: string
            enum:
              - svg
              - png
              - pdf
              - json
        - name: title
          in: query
          description: Empty for none.
          schema:
            type: string
            maxLength: 200
        - name: width
          in: query
          description: Of the cells or of each panel, in points.
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: height
          in: query
          schema:
            type: number
            minimum: 50
            maximum: 5000
        - name: markers
          in: query
          description: "A marker list's id. Default: the sweep's own."
          schema:
            type: string
        - name: by
          in: query
          description: "The feature annotation that holds the markers' ids. Default: what matches best."
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlotOptions"
            examples:
              example:
                $ref: "#/components/examples/PlotOptions"
      responses:
        "200":
          description: OK
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/json:
              schema:
                $ref: "#/components/schemas/PlotLayout"
              examples:
                example:
                  $ref: "#/components/examples/PlotLayout"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/experiments/{id}/distances:
    get:
      operationId: getDistances
      summary: Get the distances or similarities between samples or features
      tags:
        - Plots
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: exp_zdrt4k2wf7c1m0q8xa
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: distance
          in: query
          description: See `/v1/registry/distances`. Default `euclidean`.
          schema:
            type: string
        - name: power
          in: query
          description: Of `minkowski`. Default 2.
          schema:
            type: number
            minimum: 0.1
            maximum: 100
        - name: similarity
          in: query
          description: Give 1 − d for a bounded distance, and 1 / (1 + d) for the others.
          schema:
            type: boolean
        - name: between
          in: query
          description: Default `samples`.
          schema:
            type: string
            enum:
              - samples
              - features
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/distances:
    get:
      operationId: getRankDistances
      summary: Get the distances or similarities between signatures, or between samples by their exposures
      tags:
        - Plots
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: distance
          in: query
          description: See `/v1/registry/distances`. Default `euclidean`.
          schema:
            type: string
        - name: power
          in: query
          description: Of `minkowski`. Default 2.
          schema:
            type: number
            minimum: 0.1
            maximum: 100
        - name: similarity
          in: query
          description: Give 1 − d for a bounded distance, and 1 / (1 + d) for the others.
          schema:
            type: boolean
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: between
          in: query
          description: The columns of W, by default, or of H.
          schema:
            type: string
            enum:
              - signatures
              - samples
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/report:
    get:
      operationId: getReport
      summary: Get a report as one HTML file
      tags:
        - Plots
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: query
          description: Default `opt`.
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
        - name: class
          in: query
          description: The sample annotation that holds the known classes.
          schema:
            type: string
        - name: reference
          in: query
          description: The id of an experiment whose columns are known signatures.
          schema:
            type: string
        - name: markers
          in: query
          description: "A marker list's id. Default: the sweep's own."
          schema:
            type: string
        - name: by
          in: query
          description: "The feature annotation that holds the markers' ids. Default: what matches best."
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            text/html:
              schema:
                type: string
              example: <!doctype html>
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/marker-lists:
    post:
      operationId: createSignatureMarkers
      summary: Store the features that mark a rank's signatures as a list
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SignatureMarkersRequest"
            examples:
              example:
                $ref: "#/components/examples/SignatureMarkersRequest"
      responses:
        "201":
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarkerList"
              examples:
                example:
                  $ref: "#/components/examples/MarkerList"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}/derive:
    post:
      operationId: deriveMarkerList
      summary: Make a new list by subsetting, combining, reordering or converting this one
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MarkerDeriveRequest"
            examples:
              example:
                $ref: "#/components/examples/MarkerDeriveRequest"
      responses:
        "201":
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarkerList"
              examples:
                example:
                  $ref: "#/components/examples/MarkerList"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists:
    get:
      operationId: listMarkerLists
      summary: List the marker lists
      tags:
        - Markers
      parameters:
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarkerListPage"
              examples:
                example:
                  $ref: "#/components/examples/MarkerListPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    post:
      operationId: createMarkerList
      summary: Upload a marker list
      description: As JSON, or as GMT files or tables.
      tags:
        - Markers
      parameters:
        - name: name
          in: query
          description: "Default: the file's name."
          schema:
            type: string
            minLength: 1
            maxLength: 256
        - name: layout
          in: query
          description: "A line a set, a line a marker, or a column a set. Default: told from the content."
          schema:
            type: string
            enum:
              - gmt
              - long
              - wide
        - name: Idempotency-Key
          in: header
          description: A repeat of the request with this key, within 7 days, gets what the first one made.
          schema:
            type: string
            minLength: 1
            maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MarkerListRequest"
            examples:
              example:
                $ref: "#/components/examples/MarkerListRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                markers:
                  type: string
                  format: binary
              required:
                - markers
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "201":
          description: Created
          headers:
            Location:
              description: The path of what was made.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarkerList"
              examples:
                example:
                  $ref: "#/components/examples/MarkerList"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}:
    get:
      operationId: getMarkerList
      summary: Get a marker list
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarkerList"
              examples:
                example:
                  $ref: "#/components/examples/MarkerList"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    delete:
      operationId: deleteMarkerList
      summary: Delete a marker list
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
      responses:
        "204":
          description: No Content
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}/sets:
    get:
      operationId: listMarkerSets
      summary: Summarise a list's sets
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarkerSetSummaryPage"
              examples:
                example:
                  $ref: "#/components/examples/MarkerSetSummaryPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}/markers:
    get:
      operationId: listMarkers
      summary: List the markers, one a row
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarkerPage"
              examples:
                example:
                  $ref: "#/components/examples/MarkerPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}/unmapped:
    get:
      operationId: listUnmappedMarkers
      summary: List the markers that the list's steps could not map
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UnmappedMarkerPage"
              examples:
                example:
                  $ref: "#/components/examples/UnmappedMarkerPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}/incidence:
    get:
      operationId: getMarkerIncidence
      summary: Get which features are in which sets
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}/overlap:
    get:
      operationId: getMarkerOverlap
      summary: Get how many features each two sets share
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
        - name: format
          in: query
          description: Overrules `Accept`.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
              - npy
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Matrix"
              examples:
                example:
                  $ref: "#/components/examples/Matrix"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
            application/x-npy:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/marker-lists/{id}/gmt:
    get:
      operationId: getMarkerGmt
      summary: Get a marker list as GMT
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: mrk_zdrt4jv7d2g6k9n1rw
      responses:
        "200":
          description: OK
          content:
            text/plain:
              schema:
                type: string
              example: |
                T cells	na	CD3D	CD3E
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/markers:
    get:
      operationId: getSweepMarkers
      summary: Get the marker list that is attached to a sweep
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Attachment"
              examples:
                example:
                  $ref: "#/components/examples/Attachment"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    put:
      operationId: attachMarkers
      summary: Attach a marker list to a sweep
      description: Its plots, its enrichment and its report then use the list.
      tags:
        - Markers
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AttachmentRequest"
            examples:
              example:
                $ref: "#/components/examples/AttachmentRequest"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Attachment"
              examples:
                example:
                  $ref: "#/components/examples/Attachment"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/lineage:
    get:
      operationId: getLineage
      summary: Get how the signatures of each rank split into those of the next
      description: "By non-negative least squares. A file has a row for each weight. In R: generateRiverplot."
      tags:
        - Biology
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: "on"
          in: query
          description: Default `w`.
          schema:
            type: string
            enum:
              - w
              - h
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LineagePage"
              examples:
                example:
                  $ref: "#/components/examples/LineagePage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/matches:
    get:
      operationId: getMatches
      summary: Match the signatures to reference signatures
      description: Upload the references as an experiment, one a column. Features are aligned by name.
      tags:
        - Biology
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: reference
          in: query
          required: true
          description: The id of an experiment whose columns are known signatures.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MatchPage"
              examples:
                example:
                  $ref: "#/components/examples/MatchPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/enrichment:
    get:
      operationId: getEnrichment
      summary: Test each signature's features for enrichment in the sets of a marker list
      tags:
        - Biology
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
        - name: method
          in: query
          description: "Default `specific`: the features that are high in one signature alone."
          schema:
            type: string
            enum:
              - specific
              - kim
              - max
              - top
              - share
        - name: count
          in: query
          description: "For `top`: features a signature. Default 50."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: share
          in: query
          description: "For `share`: the least share of a feature's row of W. Default 0.8."
          schema:
            type: number
            minimum: 0
            maximum: 1
        - name: fractions
          in: query
          description: Test these top shares of each signature's features, such as `0.1,0.2,1`. Default 1.
          schema:
            type: string
            pattern: ^(1|0?\.\d{0,5}[1-9]0?|1\.0)(,(1|0?\.\d{0,5}[1-9]0?|1\.0)){0,19}$
        - name: markers
          in: query
          description: "A marker list's id. Default: the sweep's own."
          schema:
            type: string
        - name: by
          in: query
          description: "The feature annotation that holds the markers' ids. Default: what matches best."
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnrichmentPage"
              examples:
                example:
                  $ref: "#/components/examples/EnrichmentPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/associations:
    get:
      operationId: getAssociations
      summary: Test each signature's exposures against the sample annotations
      tags:
        - Biology
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: class
          in: query
          description: "One sample annotation. Default: all for associations, and the first with classes for
            curves."
          schema:
            type: string
        - name: relative
          in: query
          description: Take shares in place of values.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssociationPage"
              examples:
                example:
                  $ref: "#/components/examples/AssociationPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/recovery:
    get:
      operationId: getRecovery
      summary: Get how early each signature's exposures find each class
      tags:
        - Biology
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: class
          in: query
          description: "One sample annotation. Default: all for associations, and the first with classes for
            curves."
          schema:
            type: string
        - name: relative
          in: query
          description: Take shares in place of values.
          schema:
            type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecoveryPage"
              examples:
                example:
                  $ref: "#/components/examples/RecoveryPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/classify:
    post:
      operationId: classifySamples
      summary: Call samples from signature-specific features, and score the calls
      description: For each pair of thresholds. Nothing is stored.
      tags:
        - Biology
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClassifyRequest"
            examples:
              example:
                $ref: "#/components/examples/ClassifyRequest"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Classification"
              examples:
                example:
                  $ref: "#/components/examples/Classification"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/ranks/{k}/region-enrichment:
    post:
      operationId: getRegionEnrichment
      summary: Test each signature's features for enrichment in sets of regions
      description: Each BED file is a set. Nothing is stored.
      tags:
        - Biology
      parameters:
        - name: id
          in: path
          required: true
          description: The id that its creation gave.
          schema:
            type: string
          example: swp_zdrt4jx0b5h9e3n6ty
        - name: k
          in: path
          required: true
          description: "A rank, or `opt`: the chosen rank, else the recommended one."
          schema:
            type: string
            pattern: ^(\d{1,9}|opt)$
          example: opt
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: run
          in: query
          description: "Default: that with the least FrobError."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: normalize
          in: query
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          schema:
            type: string
            enum:
              - w
              - h
              - h-max
        - name: method
          in: query
          description: "Default `specific`: the features that are high in one signature alone."
          schema:
            type: string
            enum:
              - specific
              - kim
              - max
              - top
              - share
        - name: count
          in: query
          description: "For `top`: features a signature. Default 50."
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: share
          in: query
          description: "For `share`: the least share of a feature's row of W. Default 0.8."
          schema:
            type: number
            minimum: 0
            maximum: 1
        - name: fractions
          in: query
          description: Test these top shares of each signature's features, such as `0.1,0.2,1`. Default 1.
          schema:
            type: string
            pattern: ^(1|0?\.\d{0,5}[1-9]0?|1\.0)(,(1|0?\.\d{0,5}[1-9]0?|1\.0)){0,19}$
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RegionSetsRequest"
            examples:
              example:
                $ref: "#/components/examples/RegionSetsRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                regions:
                  type: string
                  format: binary
              required:
                - regions
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnrichmentPage"
              examples:
                example:
                  $ref: "#/components/examples/EnrichmentPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/registry/{kind}:
    get:
      operationId: listRegistry
      summary: List the algorithms, starts, stop rules, distances, linkages or palettes
      description: Presets follow the built-in algorithms.
      tags:
        - Registry
      parameters:
        - name: kind
          in: path
          required: true
          description: What to list.
          schema:
            type: string
            enum:
              - algorithms
              - starts
              - stop-rules
              - distances
              - linkages
              - palettes
          example: algorithms
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
        - name: q
          in: query
          description: Only entries with this text in a name or description.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegistryPage"
              examples:
                example:
                  $ref: "#/components/examples/RegistryPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/registry/{kind}/{name}:
    get:
      operationId: getRegistryEntry
      summary: Look an entry up
      description: A miss names the nearest entries.
      tags:
        - Registry
      parameters:
        - name: kind
          in: path
          required: true
          description: What to list.
          schema:
            type: string
            enum:
              - algorithms
              - starts
              - stop-rules
              - distances
              - linkages
              - palettes
          example: algorithms
        - name: name
          in: path
          required: true
          description: A name or an alias, in any case. GET also takes a unique prefix.
          schema:
            type: string
          example: hals
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegistryEntry"
              examples:
                example:
                  $ref: "#/components/examples/RegistryEntry"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    put:
      operationId: savePreset
      summary: Save or replace a preset
      description: The kind is `algorithms`. A sweep then takes the name as its `algorithm`. Sweeps that
        used the preset keep their settings.
      tags:
        - Registry
      parameters:
        - name: kind
          in: path
          required: true
          description: What to list.
          schema:
            type: string
            enum:
              - algorithms
              - starts
              - stop-rules
              - distances
              - linkages
              - palettes
          example: algorithms
        - name: name
          in: path
          required: true
          description: A name or an alias, in any case. GET also takes a unique prefix.
          schema:
            type: string
          example: hals
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PresetRequest"
            examples:
              example:
                $ref: "#/components/examples/PresetRequest"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegistryEntry"
              examples:
                example:
                  $ref: "#/components/examples/RegistryEntry"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
    delete:
      operationId: deletePreset
      summary: Delete a preset
      tags:
        - Registry
      parameters:
        - name: kind
          in: path
          required: true
          description: What to list.
          schema:
            type: string
            enum:
              - algorithms
              - starts
              - stop-rules
              - distances
              - linkages
              - palettes
          example: algorithms
        - name: name
          in: path
          required: true
          description: A name or an alias, in any case. GET also takes a unique prefix.
          schema:
            type: string
          example: hals
      responses:
        "204":
          description: No Content
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /healthz:
    get:
      operationId: getHealth
      summary: Check that the process answers
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
              examples:
                example:
                  $ref: "#/components/examples/Health"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /readyz:
    get:
      operationId: getReadiness
      summary: Check that a sweep can be accepted
      description: "A 503 names what is missing: a writable store, the queue or, with the embedded queue,
        its worker."
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
              examples:
                example:
                  $ref: "#/components/examples/Health"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /metrics:
    get:
      operationId: getMetrics
      summary: Get the Prometheus metrics
      tags:
        - Service
      responses:
        "200":
          description: OK
          content:
            text/plain:
              schema:
                type: string
              example: ranksweep_sweeps_unfinished 3
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/workers:
    get:
      operationId: listWorkers
      summary: List the live workers
      tags:
        - Service
      parameters:
        - name: format
          in: query
          description: Overrules `Accept`. All but JSON come whole, without pages.
          schema:
            type: string
            enum:
              - json
              - tsv
              - csv
              - arrow
        - name: escape
          in: query
          description: In TSV and CSV, put `'` before text that a spreadsheet would run. Default true.
          schema:
            type: boolean
        - name: limit
          in: query
          description: Items a page. Default 1,000.
          schema:
            type: integer
            minimum: 1
            format: int64
        - name: cursor
          in: query
          description: The `nextCursor` of the page before.
          schema:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkerPage"
              examples:
                example:
                  $ref: "#/components/examples/WorkerPage"
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/vnd.apache.arrow.file:
              schema:
                type: string
                format: binary
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/system:
    get:
      operationId: getSystem
      summary: Get the version, the limits and the usable components
      tags:
        - Service
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/System"
              examples:
                example:
                  $ref: "#/components/examples/System"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /openapi.yaml:
    get:
      operationId: getOpenApi
      summary: Get this document
      description: "`/docs` shows it as a page, which needs no internet."
      tags:
        - Service
      security: []
      responses:
        "200":
          description: OK
          content:
            application/yaml:
              schema:
                type: string
              example: "openapi: 3.0.3"
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
components:
  schemas:
    AlgorithmDefaults:
      type: object
      properties:
        name:
          type: string
          description: For a preset, the algorithm that it is built on.
        loss:
          type: string
          enum:
            - squared
            - kl
        takesNegatives:
          type: boolean
        takesMissing:
          type: boolean
        stopRules:
          type: array
          items:
            type: string
        params:
          $ref: "#/components/schemas/AlgorithmParams"
        stop:
          $ref: "#/components/schemas/StopRule"
        maxIterations:
          type: integer
          format: int64
        start:
          type: string
      required:
        - name
        - loss
        - takesNegatives
        - takesMissing
        - stopRules
        - params
        - stop
        - maxIterations
        - start
    AlgorithmParams:
      type: object
      properties:
        l1W:
          description: "hals: L1 penalty on W. Default 0."
          type: number
          minimum: 0
          maximum: 1e+30
        l1H:
          description: "hals: L1 penalty on H. Default 0."
          type: number
          minimum: 0
          maximum: 1e+30
        l2W:
          description: "hals: L2 penalty on W. Default 0."
          type: number
          minimum: 0
          maximum: 1e+30
        l2H:
          description: "hals: L2 penalty on H. Default 0."
          type: number
          minimum: 0
          maximum: 1e+30
        sketch:
          description: "hals: iterate on a low-rank sketch first, where that saves time. Default true."
          type: boolean
        wSparseness:
          description: "sparse, affine: added to W's denominator. Default 0."
          type: number
          minimum: 0
          maximum: 1e+30
        hSparseness:
          description: "sparse, affine: added to H's denominator. Default 0."
          type: number
          minimum: 0
          maximum: 1e+30
        theta:
          description: "nsNMF: the smoothing. Default 0.5."
          type: number
          minimum: 0
          maximum: 1
        alpha:
          description: "pe-nmf: the penalty on overlap between signatures. Required."
          type: number
          minimum: 0
          maximum: 1e+30
        beta:
          description: "The penalty for sparseness. pe-nmf: required. snmf: default 0.01."
          type: number
          minimum: 0
          maximum: 1e+30
        eta:
          description: "snmf: bounds the other factor's size. Default max(V)."
          type: number
          minimum: 0
      additionalProperties: false
    AnnotationColumn:
      type: object
      properties:
        axis:
          type: string
          enum:
            - samples
            - features
        name:
          type: string
        type:
          type: string
          enum:
            - category
            - number
        distinct:
          type: integer
          description: Different values.
          format: int64
        missing:
          type: integer
          format: int64
      required:
        - axis
        - name
        - type
        - distinct
        - missing
    AnnotationColumnPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AnnotationColumn"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    AnnotationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AnnotationRow"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    AnnotationRow:
      type: object
      additionalProperties: {}
      description: The first field is the id. Each other is text, a number or null.
    AnnotationsRequest:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AnnotationRow"
        nextCursor:
          description: "Must be null: an answer of GET can be sent back where it is the whole table."
          nullable: true
          type: string
      required:
        - items
      additionalProperties: false
    AnnotationsSummary:
      type: object
      properties:
        columns:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
        - columns
        - warnings
    Association:
      type: object
      properties:
        signature:
          type: string
        annotation:
          type: string
        level:
          nullable: true
          description: Null for an annotation of numbers.
          type: string
        samples:
          type: integer
          format: int64
        effect:
          nullable: true
          description: For a level, the AUC of its samples against the others; else Spearman's ρ.
          type: number
        pValue:
          nullable: true
          description: "Two-sided: the rank-sum test, or that of ρ."
          type: number
        adjustedPValue:
          nullable: true
          description: Benjamini and Hochberg's, across the table.
          type: number
      required:
        - signature
        - annotation
        - level
        - samples
        - effect
        - pValue
        - adjustedPValue
    AssociationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Association"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
        - items
        - nextCursor
        - warnings
    Attachment:
      type: object
      properties:
        markerListId:
          nullable: true
          description: Null where none is attached, or it was deleted.
          type: string
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description: How the markers match the sweep's features.
      required:
        - markerListId
        - warnings
    AttachmentRequest:
      type: object
      properties:
        markerListId:
          nullable: true
          description: Null takes the list off.
          type: string
      required:
        - markerListId
      additionalProperties: false
    AxisOrder:
      type: object
      properties:
        names:
          type: array
          items:
            type: string
          description: From the top, or from the left.
        clusters:
          description: "With `cut`: one for each name, from 1."
          type: array
          items:
            type: integer
            format: int64
        trees:
          type: array
          items:
            $ref: "#/components/schemas/Dendrogram"
          description: One for each group.
      required:
        - names
        - trees
    Classification:
      type: object
      properties:
        samples:
          type: array
          items:
            type: string
        classes:
          type: array
          items:
            type: string
        signatureClasses:
          type: array
          items:
            nullable: true
            type: string
          description: The commonest class among each signature's fitted samples.
        grid:
          type: array
          items:
            $ref: "#/components/schemas/ClassifierScore"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
        - samples
        - classes
        - signatureClasses
        - grid
        - warnings
    ClassifierScore:
      type: object
      properties:
        oddsVar:
          type: number
        deltaCenters:
          type: number
        features:
          type: integer
          description: The signature-specific features within both limits.
          format: int64
        calls:
          type: array
          items:
            nullable: true
            type: string
          description: Each sample's strongest signature; null for none.
        confusion:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int64
          description: A row a true class; a column a called class, and a last one for no call.
        f1:
          type: array
          items:
            nullable: true
            type: number
          description: One a class.
        macroF1:
          nullable: true
          type: number
        accuracy:
          nullable: true
          type: number
      required:
        - oddsVar
        - deltaCenters
        - features
        - calls
        - confusion
        - f1
        - macroF1
        - accuracy
    ClassifyRequest:
      type: object
      properties:
        experimentId:
          description: "The samples to call. Default: those of the sweep."
          type: string
        applySteps:
          description: First treat them with the steps that derived the sweep's experiment.
          type: boolean
        run:
          description: "Default: that with the least FrobError."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        class:
          type: string
          description: The sample annotation that holds the known classes.
        oddsVar:
          description: Upper limits. Default 1, 0.1 and 0.01.
          minItems: 1
          maxItems: 12
          type: array
          items:
            type: number
            minimum: 0
        deltaCenters:
          description: Lower limits. Default 0, 0.5 and 0.7.
          minItems: 1
          maxItems: 12
          type: array
          items:
            type: number
            minimum: 0
      required:
        - class
      additionalProperties: false
    Component:
      type: object
      properties:
        name:
          type: string
          description: "`cpu`, `cuda` or `cublas`. Later versions add names."
        usable:
          type: boolean
        reason:
          nullable: true
          description: Why it is unusable, and the remedy.
          type: string
      required:
        - name
        - usable
        - reason
    ConsensusSignature:
      type: object
      properties:
        signature:
          type: string
        stability:
          nullable: true
          description: The mean silhouette width of its cluster.
          type: number
        meanCosine:
          nullable: true
          description: Of its members with it.
          type: number
        members:
          type: integer
          description: Signatures of the runs that it is the median of.
          format: int64
        outliers:
          type: integer
          description: Signatures of its cluster that were dropped.
          format: int64
        share:
          nullable: true
          description: Of the total of the refitted H.
          type: number
        nearest:
          type: string
          description: The best run's signature that is most like it.
        nearestCosine:
          nullable: true
          type: number
      required:
        - signature
        - stability
        - meanCosine
        - members
        - outliers
        - share
        - nearest
        - nearestCosine
    ConsensusSignaturePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ConsensusSignature"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    Dendrogram:
      type: object
      properties:
        labels:
          type: array
          items:
            type: string
        merge:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int64
          description: −i is label i, and +i is step i, both from 1.
        height:
          type: array
          items:
            type: number
      required:
        - labels
        - merge
        - height
      description: As R's hclust gives it.
    DeriveRequest:
      type: object
      properties:
        name:
          description: "Default: the source's."
          type: string
          minLength: 1
          maxLength: 256
        steps:
          minItems: 1
          maxItems: 64
          type: array
          items:
            $ref: "#/components/schemas/Step"
        storage:
          description: "Default: by the share of zeros."
          type: string
          enum:
            - dense
            - sparse
      required:
        - steps
      additionalProperties: false
    Distribution:
      type: object
      properties:
        name:
          type: string
          enum:
            - uniform
            - normal
            - lognormal
            - exponential
            - gamma
            - beta
            - poisson
            - binomial
            - negative-binomial
        min:
          description: "uniform: default 0."
          type: number
          minimum: -1e+30
          maximum: 1e+30
        max:
          description: "uniform: default 1."
          type: number
          minimum: -1e+30
          maximum: 1e+30
        mean:
          description: "normal, lognormal (of the log): default 0. poisson, negative-binomial: default 1."
          type: number
          minimum: -1e+30
          maximum: 1e+30
        sd:
          description: "normal, lognormal (of the log): default 1."
          type: number
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000000
        rate:
          description: "exponential: default 1."
          type: number
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000000
        shape:
          description: "gamma: default 1."
          type: number
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000000
        scale:
          description: "gamma: default 1."
          type: number
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000000
        alpha:
          description: "beta: default 1."
          type: number
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000000
        beta:
          description: "beta: default 1."
          type: number
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000000
        size:
          description: "binomial, negative-binomial: default 1."
          type: number
          minimum: 0
          exclusiveMinimum: true
          maximum: 1000000000000000
        probability:
          description: "binomial: default 0.5."
          type: number
          minimum: 0
          maximum: 1
      required:
        - name
      additionalProperties: false
    Enrichment:
      type: object
      properties:
        signature:
          type: string
        set:
          type: string
        fraction:
          type: number
        features:
          type: integer
          description: The signature's features that were tested.
          format: int64
        overlap:
          type: integer
          description: Those of them in the set.
          format: int64
        inSet:
          type: integer
          description: Of all features, those in the set.
          format: int64
        total:
          type: integer
          description: All features; for regions, all with coordinates.
          format: int64
        foldChange:
          nullable: true
          type: number
        pValue:
          type: number
          description: Fisher's exact test, one-sided.
        adjustedPValue:
          type: number
          description: Benjamini and Hochberg's, across the sets.
        recoveryZ:
          nullable: true
          description: The area under the recovery curve, against all shuffles.
          type: number
      required:
        - signature
        - set
        - fraction
        - features
        - overlap
        - inSet
        - total
        - foldChange
        - pValue
        - adjustedPValue
        - recoveryZ
    EnrichmentPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Enrichment"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
        - items
        - nextCursor
        - warnings
    Equality:
      type: object
      properties:
        equal:
          type: boolean
        reason:
          nullable: true
          description: The first difference.
          type: string
        runs:
          type: array
          items:
            $ref: "#/components/schemas/RunEquality"
      required:
        - equal
        - reason
        - runs
    Experiment:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        rows:
          type: integer
          description: Features.
          format: int64
        columns:
          type: integer
          description: Samples.
          format: int64
        storage:
          type: string
          enum:
            - dense
            - sparse
        sum:
          type: number
        nonZeros:
          type: integer
          format: int64
        negatives:
          type: integer
          format: int64
        missing:
          type: integer
          format: int64
        emptyRows:
          type: integer
          description: All-zero rows, which get zero loadings.
          format: int64
        emptyColumns:
          type: integer
          description: All-zero columns, which get zero exposures.
          format: int64
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
        createdAt:
          type: string
          format: date-time
        format:
          description: What the upload was taken for, such as `text` or `h5ad`.
          type: string
        inputSha256:
          description: Of the uploaded matrix file or JSON body. Derived experiments inherit it.
          type: string
        origin:
          $ref: "#/components/schemas/Origin"
      required:
        - id
        - name
        - rows
        - columns
        - storage
        - sum
        - nonZeros
        - negatives
        - missing
        - emptyRows
        - emptyColumns
        - warnings
        - createdAt
      description: A matrix V with its annotations.
    ExperimentPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Experiment"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    ExperimentRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 256
        matrix:
          $ref: "#/components/schemas/MatrixUpload"
        samples:
          type: array
          items:
            $ref: "#/components/schemas/AnnotationRow"
        features:
          type: array
          items:
            $ref: "#/components/schemas/AnnotationRow"
      required:
        - matrix
      additionalProperties: false
    ExtendRequest:
      type: object
      properties:
        kMin:
          description: "Default: the sweep's."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        kMax:
          description: "Default: the sweep's."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        ranks:
          description: Ranks to add, in place of `kMin` and `kMax`.
          minItems: 1
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
            format: int32
        runs:
          description: "Runs a rank in all, the stored ones too. Default: the sweep's."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        device:
          description: "Default: the sweep's."
          type: string
          enum:
            - auto
            - cpu
            - cuda
        webhookUrl:
          description: Gets a signed POST when the sweep ends. The operator must have listed its host.
          type: string
          maxLength: 2048
      additionalProperties: false
    Factorization:
      type: object
      properties:
        w:
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              type: number
        h:
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              type: number
      required:
        - w
        - h
      additionalProperties: false
    FeatureOverlap:
      type: object
      properties:
        shared:
          type: integer
          description: Features in both, which the fit uses.
          format: int64
        model:
          type: integer
          description: Features of W.
          format: int64
        experiment:
          type: integer
          description: Features of the new samples.
          format: int64
        signatureShares:
          type: array
          items:
            nullable: true
            type: number
          description: The shared features' part of each signature.
      required:
        - shared
        - model
        - experiment
        - signatureShares
    FeatureStats:
      type: object
      properties:
        feature:
          type: string
        cluster:
          type: string
          description: "One digit a signature: 1 where the feature is high."
        deltaCenters:
          nullable: true
          type: number
        deltaMean:
          nullable: true
          type: number
        explainedVar:
          nullable: true
          type: number
        oddsVar:
          nullable: true
          type: number
        coefVar:
          nullable: true
          type: number
        meanSil:
          nullable: true
          type: number
        entropy:
          nullable: true
          type: number
        absDelta:
          type: array
          items:
            nullable: true
            type: number
          description: One value a signature.
      required:
        - feature
        - cluster
        - deltaCenters
        - deltaMean
        - explainedVar
        - oddsVar
        - coefVar
        - meanSil
        - entropy
        - absDelta
    FeatureStatsPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/FeatureStats"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    FixedTermCounts:
      type: object
      properties:
        w:
          type: integer
          format: int64
        h:
          type: integer
          format: int64
      required:
        - w
        - h
    FixedTerms:
      type: object
      properties:
        w:
          description: "Features × terms, as rows: the first columns of W."
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              type: number
        h:
          description: "Terms × samples, as rows: the last rows of H."
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              type: number
      additionalProperties: false
      description: Terms that no step changes. They count towards k.
    FrobError:
      type: object
      properties:
        ranks:
          type: array
          items:
            type: integer
            format: int64
        values:
          type: array
          items:
            type: array
            items:
              nullable: true
              type: number
          description: A row a run, a column a rank.
      required:
        - ranks
        - values
    Health:
      type: object
      properties:
        status:
          type: string
          enum:
            - ok
      required:
        - status
    HeatmapAxisOptions:
      type: object
      properties:
        names:
          description: Draw these alone.
          minItems: 1
          type: array
          items:
            type: string
        mostVariable:
          description: Draw this many, those of the greatest variance.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        order:
          description: Draw these, in this order, unclustered.
          minItems: 1
          type: array
          items:
            type: string
        groupBy:
          description: An annotation or track, whose levels get gaps between them.
          type: string
        cluster:
          type: boolean
        clusterOn:
          description: "Cluster on this matrix in place of the drawn one: V or W for features, V or H for
            samples."
          type: string
          enum:
            - v
            - w
            - h
        clusterOnExperiment:
          description: Cluster on the lines of the same names in this experiment.
          type: string
        distance:
          description: See `/v1/registry/distances`.
          type: string
        power:
          description: Of `minkowski`. Default 2.
          type: number
          minimum: 0.1
          maximum: 100
        linkage:
          description: See `/v1/registry/linkages`.
          type: string
        weights:
          description: "One a line: at each fork the lighter side comes first. Default: the means."
          minItems: 1
          type: array
          items:
            type: number
        cut:
          description: Cut the tree into this many clusters, with gaps.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        tracks:
          description: Annotations and the plot's own tracks.
          maxItems: 100
          type: array
          items:
            type: string
        labels:
          description: "Default: where they fit."
          type: boolean
        labelBy:
          description: An annotation to show in place of the names.
          type: string
        treeSize:
          description: In points; 0 hides the tree.
          type: number
          minimum: 0
          maximum: 1000
      additionalProperties: false
    HeatmapOrder:
      type: object
      properties:
        rows:
          $ref: "#/components/schemas/AxisOrder"
        columns:
          $ref: "#/components/schemas/AxisOrder"
      required:
        - rows
        - columns
    HoldOut:
      type: object
      properties:
        fraction:
          type: number
          minimum: 0.001
          maximum: 0.5
          description: The share of entries to hide. Default 0.1.
        folds:
          type: integer
          minimum: 0
          maximum: 100
          description: Draws of those entries. Default 3; 0 for none.
          format: int64
        runs:
          type: integer
          minimum: 1
          maximum: 100
          description: Runs a rank and fold, of which the best is scored. Default 2.
          format: int64
      required:
        - fraction
        - folds
        - runs
    HoldOutRequest:
      type: object
      properties:
        fraction:
          type: number
          minimum: 0.001
          maximum: 0.5
          description: The share of entries to hide. Default 0.1.
        folds:
          type: integer
          minimum: 0
          maximum: 100
          description: Draws of those entries. Default 3; 0 for none.
          format: int64
        runs:
          type: integer
          minimum: 1
          maximum: 100
          description: Runs a rank and fold, of which the best is scored. Default 2.
          format: int64
      additionalProperties: false
      description: Scores each rank on entries hidden from further fits. It is the default where V has
        missing values.
    ImportRequest:
      type: object
      properties:
        runs:
          minItems: 1
          type: array
          items:
            $ref: "#/components/schemas/Factorization"
      required:
        - runs
      additionalProperties: false
    LabelShare:
      type: object
      properties:
        label:
          type: string
        share:
          type: number
      required:
        - label
        - share
    Limits:
      type: object
      properties:
        maxUploadBytes:
          type: integer
          description: All files of one request, as sent.
          format: int64
        maxUnpackedBytes:
          type: integer
          description: One file, once unpacked.
          format: int64
        maxJsonBytes:
          type: integer
          description: A JSON request body.
          format: int64
        maxDimension:
          type: integer
          description: Rows, or columns, of a matrix.
          format: int64
        maxRank:
          type: integer
          format: int64
        maxRuns:
          type: integer
          description: Runs of one sweep, over all its ranks.
          format: int64
        maxJsonValues:
          type: integer
          description: Values in one JSON answer.
          format: int64
        maxQueuedSweeps:
          type: integer
          description: Unfinished sweeps of one project.
          format: int64
        maxRequestsAMinute:
          type: integer
          description: Of one token, at one API process.
          format: int64
      required:
        - maxUploadBytes
        - maxUnpackedBytes
        - maxJsonBytes
        - maxDimension
        - maxRank
        - maxRuns
        - maxJsonValues
        - maxQueuedSweeps
        - maxRequestsAMinute
    LineagePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/LineageStep"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    LineageStep:
      type: object
      properties:
        from:
          type: integer
          format: int64
        to:
          type: integer
          format: int64
        weights:
          type: array
          items:
            type: array
            items:
              type: number
          description: A row a signature of `from`, a column one of `to`.
      required:
        - from
        - to
        - weights
    LogEntry:
      type: object
      properties:
        time:
          type: string
          format: date-time
        level:
          type: string
          enum:
            - info
            - warn
            - error
        event:
          type: string
          description: Such as `accepted`, `batch-stored` or `attempt-failed`. Later versions add events.
        message:
          type: string
        workerId:
          type: string
      required:
        - time
        - level
        - event
        - message
    LogPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/LogEntry"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    Marker:
      type: object
      properties:
        set:
          type: string
        feature:
          type: string
        score:
          nullable: true
          type: number
      required:
        - set
        - feature
        - score
    MarkerDeriveRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 256
        steps:
          minItems: 1
          maxItems: 64
          type: array
          items:
            $ref: "#/components/schemas/MarkerStep"
      required:
        - steps
      additionalProperties: false
    MarkerList:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        sets:
          type: integer
          format: int64
        markers:
          type: integer
          description: The sum of the sets' sizes.
          format: int64
        features:
          type: integer
          description: The distinct ids.
          format: int64
        hasScores:
          type: boolean
        source:
          nullable: true
          description: The sweep or list that it was made from.
          type: string
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
        createdAt:
          type: string
          format: date-time
      required:
        - id
        - name
        - sets
        - markers
        - features
        - hasScores
        - source
        - warnings
        - createdAt
      description: Named sets of features, with optional scores.
    MarkerListPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/MarkerList"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    MarkerListRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 256
        sets:
          minItems: 1
          type: array
          items:
            $ref: "#/components/schemas/MarkerSet"
      required:
        - sets
      additionalProperties: false
    MarkerPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Marker"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    MarkerSet:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 256
        description:
          type: string
        features:
          type: array
          items:
            type: string
            minLength: 1
        scores:
          description: One for each feature.
          type: array
          items:
            nullable: true
            type: number
      required:
        - name
        - features
      additionalProperties: false
    MarkerSetSummary:
      type: object
      properties:
        set:
          type: string
        description:
          nullable: true
          type: string
        size:
          type: integer
          format: int64
        minScore:
          nullable: true
          type: number
        medianScore:
          nullable: true
          type: number
        maxScore:
          nullable: true
          type: number
      required:
        - set
        - description
        - size
        - minScore
        - medianScore
        - maxScore
    MarkerSetSummaryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/MarkerSetSummary"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    MarkerStep:
      type: object
      properties:
        op:
          type: string
          enum:
            - sets
            - features
            - scores
            - top
            - combine
            - drop-empty
            - reorder
            - convert
        names:
          description: For `sets` and `combine`.
          minItems: 1
          type: array
          items:
            type: string
        into:
          description: "For `combine`: the new set's name."
          type: string
          minLength: 1
          maxLength: 256
        min:
          description: For `scores`.
          type: number
        max:
          description: For `scores`.
          type: number
        count:
          description: "For `top`: the first markers of each set."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        experimentId:
          description: For `features`, `reorder` and `convert`.
          type: string
        by:
          description: The feature annotation that holds the markers' ids, or `id`.
          type: string
        to:
          description: "For `convert`: a feature annotation. Default: the features' ids."
          type: string
        class:
          description: "For `reorder`: use the samples whose value here is the set's name."
          type: string
      required:
        - op
      additionalProperties: false
    Match:
      type: object
      properties:
        signature:
          type: string
        reference:
          nullable: true
          description: Its one-to-one match; null where the references ran out.
          type: string
        cosine:
          nullable: true
          type: number
        nearest:
          type: string
          description: The most similar reference, which others may share.
        nearestCosine:
          nullable: true
          type: number
        parts:
          type: array
          items:
            $ref: "#/components/schemas/MatchPart"
          description: The signature as a non-negative mixture of references, the largest share first.
        partsCosine:
          nullable: true
          description: Between the signature and that mixture.
          type: number
      required:
        - signature
        - reference
        - cosine
        - nearest
        - nearestCosine
        - parts
        - partsCosine
    MatchPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Match"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
        - items
        - nextCursor
        - warnings
    MatchPart:
      type: object
      properties:
        reference:
          type: string
        share:
          type: number
      required:
        - reference
        - share
    Matrix:
      type: object
      properties:
        rowNames:
          type: array
          items:
            type: string
        columnNames:
          type: array
          items:
            type: string
        values:
          type: array
          items:
            type: array
            items:
              nullable: true
              type: number
          description: An array of rows; null is missing.
      required:
        - rowNames
        - columnNames
        - values
    MatrixUpload:
      type: object
      properties:
        rowNames:
          type: array
          items:
            type: string
        columnNames:
          type: array
          items:
            type: string
        values:
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              nullable: true
              type: number
      required:
        - values
      additionalProperties: false
      description: A Matrix whose names may be left out.
    MergeRequest:
      type: object
      properties:
        sweepIds:
          minItems: 2
          maxItems: 100
          type: array
          items:
            type: string
          description: Runs are numbered in this order.
        webhookUrl:
          description: Gets a signed POST when the sweep ends. The operator must have listed its host.
          type: string
          maxLength: 2048
      required:
        - sweepIds
      additionalProperties: false
    OptK:
      type: object
      properties:
        k:
          nullable: true
          description: The rank that a user chose; null until then.
          type: integer
          format: int64
        recommended:
          nullable: true
          type: integer
          format: int64
        reason:
          type: string
        stable:
          nullable: true
          description: Whether the recommended rank's runs agree.
          type: boolean
        atEdge:
          type: boolean
          description: Whether a rank outside the swept range may be better.
        signalRank:
          nullable: true
          description: How many patterns of V stand out of the noise.
          type: integer
          format: int64
        intersectK:
          type: array
          items:
            type: integer
            format: int64
        unionK:
          type: array
          items:
            type: integer
            format: int64
      required:
        - k
        - recommended
        - reason
        - stable
        - atEdge
        - signalRank
        - intersectK
        - unionK
    OptKRequest:
      type: object
      properties:
        k:
          nullable: true
          description: Null withdraws the choice.
          type: integer
          minimum: 1
          format: int64
      required:
        - k
      additionalProperties: false
    Origin:
      type: object
      properties:
        synthetic:
          description: With every default filled in.
          allOf:
            - $ref: "#/components/schemas/SyntheticRequest"
        experimentId:
          description: The experiment that it was derived from.
          type: string
        steps:
          description: Every step since the first experiment of the line.
          type: array
          items:
            $ref: "#/components/schemas/Step"
      description: How an experiment was made that was not uploaded.
    Place:
      type: object
      properties:
        field:
          description: A field of the body or query, or a multipart part.
          type: string
        line:
          description: Counts from 1.
          type: integer
          format: int64
        column:
          description: Counts from 1.
          type: integer
          format: int64
    PlotLayout:
      type: object
      properties:
        heatmaps:
          type: array
          items:
            $ref: "#/components/schemas/HeatmapOrder"
        notes:
          type: array
          items:
            type: string
          description: What the picture says under it, such as what was left out.
      required:
        - heatmaps
        - notes
    PlotOptions:
      type: object
      properties:
        title:
          description: Empty for none.
          type: string
          maxLength: 200
        subtitle:
          type: string
          maxLength: 200
        font:
          type: string
          enum:
            - sans
            - serif
            - mono
        fontSize:
          description: Default 11.
          type: number
          minimum: 6
          maximum: 48
        width:
          description: Of the cells or of each panel, in points. Labels come on top.
          type: number
          minimum: 50
          maximum: 5000
        height:
          type: number
          minimum: 50
          maximum: 5000
        rows:
          $ref: "#/components/schemas/HeatmapAxisOptions"
        columns:
          $ref: "#/components/schemas/HeatmapAxisOptions"
        scale:
          description: "After clustering: to z-scores, to a sum of 1, to a peak of 1, or to the range 0 to 1."
          type: string
          enum:
            - none
            - row
            - column
            - r1
            - c1
            - rmax
            - cmax
            - r01
            - c01
        palette:
          description: "Such as `viridis`, or `-RdYlBu2:100`: reversed, in 100 steps."
          type: string
          maxLength: 64
        colors:
          description: From low to high, in place of a palette.
          minItems: 1
          maxItems: 256
          type: array
          items:
            type: string
            maxLength: 64
        breaks:
          description: The edges of the colours' steps.
          minItems: 2
          maxItems: 1000
          type: array
          items:
            type: number
        center:
          description: Make the colours symmetric around this value.
          type: number
          minimum: -1e+30
          maximum: 1e+30
        quantile:
          description: End the colours at this quantile and its mirror.
          type: number
          minimum: 0.5
          exclusiveMinimum: true
          maximum: 1
        missingColor:
          type: string
          maxLength: 64
        shape:
          type: string
          enum:
            - rectangle
            - rounded
            - circle
        borderColor:
          type: string
          maxLength: 64
        cellText:
          description: Write each value in its cell.
          type: boolean
        trackColors:
          description: By track, then by level. `low`, `high` and `missing` count as levels.
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
              maxLength: 64
        legends:
          type: boolean
      additionalProperties: false
      description: Titles, fonts and sizes serve every plot; the rest serves heatmaps.
    PresetRequest:
      type: object
      properties:
        algorithm:
          type: string
          maxLength: 256
          description: A built-in algorithm.
        description:
          type: string
          maxLength: 2000
        params:
          $ref: "#/components/schemas/AlgorithmParams"
        stop:
          $ref: "#/components/schemas/StopRequest"
        maxIterations:
          description: "Default: the algorithm's."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        init:
          $ref: "#/components/schemas/PresetStart"
      required:
        - algorithm
      additionalProperties: false
      description: Defaults for a sweep, which its own fields overrule.
    PresetStart:
      type: object
      properties:
        method:
          type: string
          enum:
            - random
            - nndsvd
            - nndsvda
            - nndsvdar
      required:
        - method
      additionalProperties: false
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
          format: int64
        code:
          type: string
          description: "Stable: match on this. Later versions add codes."
        detail:
          type: string
          description: The cause, the place and the remedy.
        place:
          $ref: "#/components/schemas/Place"
      required:
        - type
        - title
        - status
        - code
        - detail
      description: An error, as RFC 9457 defines it.
    Progress:
      type: object
      properties:
        done:
          type: integer
          format: int64
        total:
          type: integer
          format: int64
      required:
        - done
        - total
      description: In runs, over all ranks.
    Projection:
      type: object
      properties:
        rowNames:
          type: array
          items:
            type: string
        columnNames:
          type: array
          items:
            type: string
        values:
          type: array
          items:
            type: array
            items:
              nullable: true
              type: number
          description: An array of rows; null is missing.
        overlap:
          $ref: "#/components/schemas/FeatureOverlap"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
      required:
        - rowNames
        - columnNames
        - values
        - overlap
        - warnings
      description: "A Matrix: H of the new samples."
    ProjectionRequest:
      type: object
      properties:
        experimentId:
          type: string
          description: The new samples.
        applySteps:
          description: First treat them with the steps that derived the sweep's experiment.
          type: boolean
        run:
          description: "Default: that with the least FrobError."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
      required:
        - experimentId
      additionalProperties: false
    QueueDescription:
      type: object
      properties:
        backend:
          type: string
          enum:
            - redis
            - postgres
        embedded:
          type: boolean
      required:
        - backend
        - embedded
    RankStats:
      type: object
      properties:
        k:
          type: integer
          format: int64
        min:
          nullable: true
          type: number
        mean:
          nullable: true
          type: number
        sd:
          nullable: true
          type: number
        cv:
          nullable: true
          type: number
        sumSilWidth:
          nullable: true
          type: number
        meanSilWidth:
          nullable: true
          type: number
        copheneticCoeff:
          nullable: true
          type: number
        meanAmariDist:
          nullable: true
          type: number
        minusLog10P:
          nullable: true
          description: Welch's t-test of FrobError against the next rank's.
          type: number
        signalRatio:
          nullable: true
          description: What V's k-th pattern explains, over the most that noise would.
          type: number
        heldOutError:
          nullable: true
          description: The mean over the folds of `holdOut`.
          type: number
      required:
        - k
        - min
        - mean
        - sd
        - cv
        - sumSilWidth
        - meanSilWidth
        - copheneticCoeff
        - meanAmariDist
        - minusLog10P
        - signalRatio
        - heldOutError
      description: One row of OptKStats. Null where undefined.
    RankStatsPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RankStats"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    RecoveryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RecoveryPoint"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    RecoveryPoint:
      type: object
      properties:
        signature:
          type: string
        level:
          type: string
        top:
          type: number
          description: A share of the samples, those with the highest exposures.
        recovered:
          type: number
          description: The share of the level's samples that are among them.
      required:
        - signature
        - level
        - top
        - recovered
    Region:
      type: object
      properties:
        chrom:
          type: string
          minLength: 1
        start:
          type: integer
          minimum: 0
          format: int64
        end:
          type: integer
          minimum: 0
          format: int64
      required:
        - chrom
        - start
        - end
      additionalProperties: false
      description: 0-based and half-open, as in BED.
    RegionSet:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 256
        regions:
          minItems: 1
          type: array
          items:
            $ref: "#/components/schemas/Region"
      required:
        - name
        - regions
      additionalProperties: false
    RegionSetsRequest:
      type: object
      properties:
        sets:
          minItems: 1
          maxItems: 1000
          type: array
          items:
            $ref: "#/components/schemas/RegionSet"
      required:
        - sets
      additionalProperties: false
    RegistryEntry:
      type: object
      properties:
        name:
          type: string
        aliases:
          type: array
          items:
            type: string
        description:
          type: string
        formula:
          nullable: true
          type: string
        reference:
          nullable: true
          type: string
        parameters:
          type: object
          additionalProperties: {}
          description: A JSON Schema of what it takes.
        devices:
          type: array
          items:
            type: string
            enum:
              - cpu
              - cuda
        builtIn:
          type: boolean
          description: False for a preset.
        algorithm:
          $ref: "#/components/schemas/AlgorithmDefaults"
        colors:
          description: Of a palette, from low to high.
          type: array
          items:
            type: string
      required:
        - name
        - aliases
        - description
        - formula
        - reference
        - parameters
        - devices
        - builtIn
    RegistryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RegistryEntry"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    Residual:
      type: object
      properties:
        iteration:
          nullable: true
          type: integer
          format: int64
        objective:
          nullable: true
          type: number
      required:
        - iteration
        - objective
    ResidualPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Residual"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    Run:
      type: object
      properties:
        k:
          type: integer
          format: int64
        run:
          type: integer
          format: int64
        iterations:
          nullable: true
          description: Null for an imported run.
          type: integer
          format: int64
        converged:
          nullable: true
          description: Null for an imported run.
          type: boolean
        stopReason:
          type: string
          enum:
            - converged
            - maxIterations
            - nonFinite
            - imported
        objective:
          nullable: true
          description: The algorithm's own loss.
          type: number
        frobError:
          nullable: true
          description: ‖V − fitted‖ / ‖V‖ over the observed entries. Null for a run that turned non-finite.
          type: number
        seconds:
          nullable: true
          description: The run's share of its batch's time.
          type: number
        device:
          type: string
          enum:
            - cpu
            - cuda
          description: Where it was fitted or, if imported, evaluated.
        deviceName:
          type: string
          description: The GPU's model, or the CPU's instruction set.
        best:
          type: boolean
          description: True for the least FrobError of its rank.
        algorithm:
          type: string
        params:
          $ref: "#/components/schemas/AlgorithmParams"
        start:
          nullable: true
          description: Null for an imported run.
          type: string
        seed:
          nullable: true
          description: With `k` and `seedRun`, it gives the start.
          type: integer
          format: int64
        seedRun:
          nullable: true
          description: The run's number under its seed, which a merge keeps.
          type: integer
          format: int64
        stored:
          type: boolean
          description: 'False where `keep: "best"` dropped its factors.'
      required:
        - k
        - run
        - iterations
        - converged
        - stopReason
        - objective
        - frobError
        - seconds
        - device
        - deviceName
        - best
        - algorithm
        - params
        - start
        - seed
        - seedRun
        - stored
    RunEquality:
      type: object
      properties:
        k:
          type: integer
          format: int64
        run:
          type: integer
          format: int64
        otherRun:
          type: integer
          format: int64
        equal:
          type: boolean
        difference:
          nullable: true
          description: The largest, over W, H and any offset, of Σ|x − y| / Σ|x|.
          type: number
      required:
        - k
        - run
        - otherRun
        - equal
        - difference
    RunMatrix:
      type: object
      properties:
        k:
          type: integer
          format: int64
        run:
          type: integer
          format: int64
        matrix:
          $ref: "#/components/schemas/Matrix"
      required:
        - k
        - run
        - matrix
    RunMatrixPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RunMatrix"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    RunPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Run"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    SampleCluster:
      type: object
      properties:
        sample:
          type: string
        cluster:
          nullable: true
          description: The row of its largest entry of H; null if all are 0.
          type: integer
          format: int64
        signature:
          nullable: true
          type: string
        share:
          nullable: true
          description: That entry over the sample's total.
          type: number
        silhouette:
          nullable: true
          description: Under 1 − the correlation of exposures.
          type: number
        consensusCluster:
          nullable: true
          description: From the consensus matrix's tree, cut into k.
          type: integer
          format: int64
        consensusSilhouette:
          nullable: true
          type: number
      required:
        - sample
        - cluster
        - signature
        - share
        - silhouette
        - consensusCluster
        - consensusSilhouette
    SampleClusterPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SampleCluster"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    SignatureFeature:
      type: object
      properties:
        signature:
          type: string
        feature:
          type: string
        weight:
          type: number
          description: The feature's entry in the signature's column of W.
        score:
          nullable: true
          description: What the method ranks a signature's features by, highest first.
          type: number
        annotations:
          $ref: "#/components/schemas/AnnotationRow"
      required:
        - signature
        - feature
        - weight
        - score
        - annotations
    SignatureFeaturePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SignatureFeature"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    SignatureMarkersRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 256
        run:
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        normalize:
          description: "`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1."
          type: string
          enum:
            - w
            - h
            - h-max
        method:
          description: "Default `specific`: the features that are high in one signature alone."
          type: string
          enum:
            - specific
            - kim
            - max
            - top
            - share
        count:
          description: For `top`. Default 50.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        share:
          description: For `share`. Default 0.8.
          type: number
          minimum: 0
          maximum: 1
      additionalProperties: false
    SignatureName:
      type: object
      properties:
        signature:
          type: string
        name:
          type: string
        samples:
          type: array
          items:
            type: string
          description: The samples with a high exposure.
        labels:
          type: array
          items:
            $ref: "#/components/schemas/LabelShare"
          description: The annotations of those samples, commonest first.
      required:
        - signature
        - name
        - samples
        - labels
    SignatureNamePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SignatureName"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    Start:
      type: object
      properties:
        method:
          type: string
          enum:
            - random
            - nndsvd
            - nndsvda
            - nndsvdar
            - given
        w:
          description: "For `given`: features × k, as rows."
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              type: number
        h:
          description: "For `given`: k × samples, as rows."
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              type: number
      required:
        - method
      additionalProperties: false
    StartRecord:
      type: object
      properties:
        method:
          type: string
          enum:
            - random
            - nndsvd
            - nndsvda
            - nndsvdar
            - given
      required:
        - method
    Step:
      type: object
      properties:
        op:
          type: string
          enum:
            - select
            - drop-empty
            - drop-rare
            - most-variable
            - most-overdispersed
            - library-size
            - upper-quartile
            - unit-variance
            - log1p
            - rank
            - sigmoid
            - clip-negatives
            - shift
            - split-negatives
            - fill-missing
            - transpose
        axis:
          description: For `select` and `drop-empty`. Default `features`.
          type: string
          enum:
            - features
            - samples
        names:
          description: "For `select`: the names to keep."
          minItems: 1
          type: array
          items:
            type: string
        annotation:
          description: "For `select`: the column to choose by."
          type: string
        values:
          description: "With `annotation`: the values to keep."
          minItems: 1
          type: array
          items:
            type: string
        min:
          description: "With `annotation`: the least number to keep."
          type: number
        max:
          description: "With `annotation`: the greatest number to keep."
          type: number
        exclude:
          description: "For `select`: keep the others instead."
          type: boolean
        minSamples:
          description: "For `drop-rare`: non-zero values. Default 3."
          type: integer
          minimum: 0
          maximum: 2147483647
          format: int32
        minTotal:
          description: "For `drop-rare`: a feature's least sum."
          type: number
        count:
          description: For `most-variable` and `most-overdispersed`.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        total:
          description: "For `library-size`. Default: the median."
          type: number
          minimum: 0
          exclusiveMinimum: true
        base:
          description: For `log1p`. Default e.
          type: number
          minimum: 1
          exclusiveMinimum: true
        centered:
          description: "For `sigmoid`: 0 stays 0. Default true."
          type: boolean
        method:
          description: For `fill-missing`.
          type: string
          enum:
            - value
            - mean
            - median
        value:
          description: For `fill-missing`. Default 0.
          type: number
      required:
        - op
      additionalProperties: false
      description: One step of preprocessing.
    StopRequest:
      type: object
      properties:
        rule:
          type: string
          enum:
            - gradient
            - stationary
            - connectivity
            - iterations
        tolerance:
          description: For `gradient` and `stationary`.
          type: number
          minimum: 0
          maximum: 1
        checks:
          description: "For `connectivity`: unchanged tests in a row."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        interval:
          description: "For `connectivity` and `stationary`: iterations between tests."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
      additionalProperties: false
    StopRule:
      type: object
      properties:
        rule:
          type: string
          enum:
            - gradient
            - stationary
            - connectivity
            - iterations
        tolerance:
          description: For `gradient` and `stationary`.
          type: number
          minimum: 0
          maximum: 1
        checks:
          description: "For `connectivity`: unchanged tests in a row."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        interval:
          description: "For `connectivity` and `stationary`: iterations between tests."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
      required:
        - rule
      additionalProperties: false
    Summary:
      type: object
      properties:
        sweepId:
          type: string
        algorithm:
          type: string
        k:
          type: integer
          format: int64
        runs:
          type: integer
          format: int64
        bestRun:
          nullable: true
          description: The run that the measures of one model are of.
          type: integer
          format: int64
        sparsenessBasis:
          nullable: true
          type: number
        sparsenessCoef:
          nullable: true
          type: number
        purity:
          nullable: true
          description: Needs `class`.
          type: number
        entropy:
          nullable: true
          description: Needs `class`.
          type: number
        rss:
          nullable: true
          type: number
        evar:
          nullable: true
          type: number
        frobError:
          nullable: true
          type: number
        objective:
          nullable: true
          type: number
        iterations:
          nullable: true
          type: integer
          format: int64
        seconds:
          nullable: true
          type: number
        secondsAll:
          nullable: true
          description: Of all runs of the rank.
          type: number
        silhouetteCoef:
          nullable: true
          description: The mean of the samples' `silhouette`.
          type: number
        cophcor:
          nullable: true
          type: number
        dispersion:
          nullable: true
          type: number
        silhouetteConsensus:
          nullable: true
          type: number
        consensusSamples:
          type: integer
          description: "The samples behind the last three: at most 5,000."
          format: int64
      required:
        - sweepId
        - algorithm
        - k
        - runs
        - bestRun
        - sparsenessBasis
        - sparsenessCoef
        - purity
        - entropy
        - rss
        - evar
        - frobError
        - objective
        - iterations
        - seconds
        - secondsAll
        - silhouetteCoef
        - cophcor
        - dispersion
        - silhouetteConsensus
        - consensusSamples
    SummaryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Summary"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    Sweep:
      type: object
      properties:
        id:
          type: string
        experimentId:
          type: string
        status:
          type: string
          enum:
            - queued
            - running
            - succeeded
            - failed
            - cancelled
        progress:
          $ref: "#/components/schemas/Progress"
        spec:
          $ref: "#/components/schemas/SweepSpec"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
        error:
          nullable: true
          description: Why the sweep failed.
          type: object
          properties:
            code:
              type: string
            detail:
              type: string
          required:
            - code
            - detail
        createdAt:
          type: string
          format: date-time
        finishedAt:
          nullable: true
          type: string
          format: date-time
      required:
        - id
        - experimentId
        - status
        - progress
        - spec
        - warnings
        - error
        - createdAt
        - finishedAt
    SweepPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Sweep"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    SweepRequest:
      type: object
      properties:
        kMin:
          description: Default 2.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        kMax:
          description: Needed unless `ranks` or a given start sets the ranks.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        ranks:
          description: In place of `kMin` and `kMax`.
          minItems: 1
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
            format: int32
        runs:
          description: Runs a rank. Default 10, or 1 from a start that is not random.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        maxIterations:
          description: "Default: the algorithm's."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        algorithm:
          description: An algorithm or a preset of /v1/registry/algorithms. Default `hals`.
          type: string
          maxLength: 256
        params:
          $ref: "#/components/schemas/AlgorithmParams"
        seed:
          description: "Default: random, and recorded in `spec`."
          type: integer
          minimum: 0
          format: int64
        init:
          $ref: "#/components/schemas/Start"
        stop:
          $ref: "#/components/schemas/StopRequest"
        device:
          description: Default `auto`. The others never fall back.
          type: string
          enum:
            - auto
            - cpu
            - cuda
        fixed:
          $ref: "#/components/schemas/FixedTerms"
        weights:
          $ref: "#/components/schemas/Weights"
        trackInterval:
          description: Records each run's objective every so many iterations.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        keep:
          description: "`best` stores the factors of each rank's best run alone. Default `all`."
          type: string
          enum:
            - all
            - best
        holdOut:
          $ref: "#/components/schemas/HoldOutRequest"
        webhookUrl:
          description: Gets a signed POST when the sweep ends. The operator must have listed its host.
          type: string
          maxLength: 2048
      additionalProperties: false
    SweepSpec:
      type: object
      properties:
        kMin:
          type: integer
          format: int64
        kMax:
          type: integer
          format: int64
        ranks:
          type: array
          items:
            type: integer
            format: int64
          description: Ascending.
        runs:
          type: integer
          description: Runs a rank; of an import or a merge, the most that any rank has.
          format: int64
        algorithm:
          type: string
          description: An algorithm, or `imported`.
        device:
          type: string
          enum:
            - auto
            - cpu
            - cuda
        maxIterations:
          type: integer
          format: int64
        params:
          $ref: "#/components/schemas/AlgorithmParams"
        seed:
          type: integer
          format: int64
        init:
          $ref: "#/components/schemas/StartRecord"
        stop:
          $ref: "#/components/schemas/StopRule"
        keep:
          type: string
          enum:
            - all
            - best
        preset:
          type: string
        fixed:
          $ref: "#/components/schemas/FixedTermCounts"
        weighted:
          type: boolean
        trackInterval:
          type: integer
          format: int64
        holdOut:
          $ref: "#/components/schemas/HoldOut"
        extends:
          description: The sweep whose runs it began with.
          type: string
        merges:
          description: The sweeps whose runs it holds. `seed`, `init` and `stop` are those of the first.
          type: array
          items:
            type: string
      required:
        - kMin
        - kMax
        - ranks
        - runs
        - algorithm
        - device
      description: The request with every default filled in. An import lacks the optional fields.
    SyntheticRequest:
      type: object
      properties:
        kind:
          description: "`nmf` (default): blocks, as syntheticNMF. `random`: as rmatrix. `fitted`: a fit plus
            noise."
          type: string
          enum:
            - nmf
            - random
            - fitted
        name:
          type: string
          minLength: 1
          maxLength: 256
        seed:
          description: "Default: random, and recorded in `origin`."
          type: integer
          minimum: 0
          format: int64
        rows:
          description: For `nmf` and `random`.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        columns:
          description: For `random`, and for `nmf` with `k`.
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        k:
          description: "`nmf`: the number of classes. `fitted`: the rank; default `opt`."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
        classSizes:
          description: "`nmf`: in place of `k` and `columns`."
          minItems: 1
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
            format: int32
        noiseSd:
          description: "`nmf`: of Gaussian noise. Default 1."
          type: number
          minimum: 0
          maximum: 1e+30
        offsetSd:
          description: "`nmf`: offsets are |N(0, sd)|. Default 0."
          type: number
          minimum: 0
          maximum: 1e+30
        distribution:
          description: For `random` and `fitted`. Default uniform.
          allOf:
            - $ref: "#/components/schemas/Distribution"
        sweepId:
          description: For `fitted`.
          type: string
        run:
          description: "`fitted`: default that with the least FrobError."
          type: integer
          minimum: 1
          maximum: 2147483647
          format: int32
      additionalProperties: false
    System:
      type: object
      properties:
        version:
          type: string
        storeFormat:
          type: integer
          description: The format version of what the store writes.
          format: int64
        queue:
          $ref: "#/components/schemas/QueueDescription"
        algorithms:
          type: array
          items:
            type: string
        limits:
          $ref: "#/components/schemas/Limits"
        components:
          type: array
          items:
            $ref: "#/components/schemas/Component"
      required:
        - version
        - storeFormat
        - queue
        - algorithms
        - limits
        - components
    UnmappedMarker:
      type: object
      properties:
        set:
          type: string
        feature:
          type: string
      required:
        - set
        - feature
    UnmappedMarkerPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/UnmappedMarker"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
    Warning:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
      required:
        - code
        - message
      description: Something that was skipped, renamed or guessed.
    Weights:
      type: object
      properties:
        values:
          description: Features × samples, as rows.
          minItems: 1
          type: array
          items:
            minItems: 1
            type: array
            items:
              type: number
        experimentId:
          description: In place of `values`; matched by name.
          type: string
      additionalProperties: false
      description: "For `ls-nmf`: a weight for each entry."
    Worker:
      type: object
      properties:
        id:
          type: string
        device:
          type: string
          enum:
            - cpu
            - cuda
        name:
          type: string
          description: The GPU's model, or the CPU's instruction set.
        serves:
          type: array
          items:
            type: string
            enum:
              - auto
              - cpu
              - cuda
          description: The values of a sweep's `device` that it takes.
        host:
          type: string
        pid:
          type: integer
          format: int64
        gpu:
          nullable: true
          description: Index among the visible GPUs; null on a CPU.
          type: integer
          format: int64
        threads:
          type: integer
          format: int64
        memoryBytes:
          type: integer
          description: Of the device.
          format: int64
        hostMemoryBytes:
          type: integer
          format: int64
        cublas:
          type: boolean
        sweepId:
          nullable: true
          description: The sweep that it works on now; `other` for that of another project.
          type: string
        startedAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
      required:
        - id
        - device
        - name
        - serves
        - host
        - pid
        - gpu
        - threads
        - memoryBytes
        - hostMemoryBytes
        - cublas
        - sweepId
        - startedAt
        - lastSeenAt
      description: One solver process, as its heartbeat describes it.
    WorkerPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Worker"
        nextCursor:
          nullable: true
          description: Pass as `cursor`; null on the last page.
          type: string
      required:
        - items
        - nextCursor
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: From `ranksweep token create`. A service without tokens needs none.
  responses:
    Problem:
      description: What went wrong, where, and the remedy.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          examples:
            example:
              $ref: "#/components/examples/Problem"
  examples:
    AnnotationPage:
      value:
        items:
          - id: p1
            disease: ALL
          - id: p2
            disease: ALL
          - id: p3
            disease: AML
        nextCursor: null
    AnnotationsRequest:
      value:
        items:
          - id: p1
            disease: ALL
          - id: p2
            disease: ALL
          - id: p3
            disease: AML
    DeriveRequest:
      value:
        steps:
          - op: drop-rare
            minSamples: 3
          - op: library-size
          - op: log1p
    AnnotationColumnPage:
      value:
        items:
          - axis: samples
            name: type
            type: category
            distinct: 2
            missing: 0
        nextCursor: null
    LogPage:
      value:
        items:
          - time: "2026-01-05T09:30:00.000Z"
            level: info
            event: batch-begun
            message: Began batch 1 of 1.
        nextCursor: null
    AnnotationsSummary:
      value:
        columns:
          - disease
        warnings: []
    ConsensusSignaturePage:
      value:
        items:
          - signature: S1
            stability: 0.98
            meanCosine: 0.999
            members: 9
            outliers: 1
            share: 0.56
            nearest: S1
            nearestCosine: 0.998
        nextCursor: null
    Equality:
      value:
        equal: true
        reason: null
        runs:
          - k: 2
            run: 1
            otherRun: 1
            equal: true
            difference: 0
    ExtendRequest:
      value:
        kMax: 3
        runs: 30
    MergeRequest:
      value:
        sweepIds:
          - swp_zdrt4jx0b5h9e3n6ty
          - swp_zdrt4jw1c8k2m5p7qe
    PresetRequest:
      value:
        algorithm: nsNMF
        params:
          theta: 0.7
        maxIterations: 5000
    Projection:
      value:
        rowNames:
          - S1
          - S2
        columnNames:
          - p1
          - p2
          - p3
        values:
          - - 10
            - 5
            - 0
          - - 0
            - 3
            - 9
        overlap:
          shared: 3
          model: 3
          experiment: 3
          signatureShares:
            - 1
            - 1
        warnings: []
    ProjectionRequest:
      value:
        experimentId: exp_zdrt4k2wf7c1m0q8xa
    RegistryEntry:
      value:
        name: random
        aliases: []
        description: Uniform entries, scaled to V. They depend on the seed, the rank and the run.
        formula: null
        reference: null
        parameters:
          type: object
          properties: {}
          required: []
          additionalProperties: false
        devices:
          - cpu
          - cuda
        builtIn: true
    RegistryPage:
      value:
        items:
          - name: random
            aliases: []
            description: Uniform entries, scaled to V. They depend on the seed, the rank and the run.
            formula: null
            reference: null
            parameters:
              type: object
              properties: {}
              required: []
              additionalProperties: false
            devices:
              - cpu
              - cuda
            builtIn: true
        nextCursor: null
    ResidualPage:
      value:
        items:
          - iteration: 0
            objective: 81.5
          - iteration: 40
            objective: 27.2
        nextCursor: null
    SampleClusterPage:
      value:
        items:
          - sample: p1
            cluster: 1
            signature: S1
            share: 1
            silhouette: 1
            consensusCluster: 1
            consensusSilhouette: 1
        nextCursor: null
    SummaryPage:
      value:
        items:
          - sweepId: swp_zdrt4jx0b5h9e3n6ty
            algorithm: hals
            k: 2
            runs: 2
            bestRun: 1
            sparsenessBasis: 0.85
            sparsenessCoef: 0.7
            purity: 1
            entropy: 0
            rss: 54.4
            evar: 0.69
            frobError: 0.558
            objective: 27.2
            iterations: 40
            seconds: 0.002
            secondsAll: 0.004
            silhouetteCoef: 1
            cophcor: 1
            dispersion: 1
            silhouetteConsensus: 1
            consensusSamples: 3
        nextCursor: null
    SyntheticRequest:
      value:
        rows: 50
        classSizes:
          - 5
          - 5
          - 8
        seed: 1
    Experiment:
      value:
        id: exp_zdrt4k2wf7c1m0q8xa
        name: leukemia
        rows: 3
        columns: 3
        storage: dense
        sum: 27
        nonZeros: 6
        negatives: 0
        missing: 0
        emptyRows: 0
        emptyColumns: 0
        warnings: []
        createdAt: "2026-03-02T09:30:00.000Z"
    ExperimentPage:
      value:
        items:
          - id: exp_zdrt4k2wf7c1m0q8xa
            name: leukemia
            rows: 3
            columns: 3
            storage: dense
            sum: 27
            nonZeros: 6
            negatives: 0
            missing: 0
            emptyRows: 0
            emptyColumns: 0
            warnings: []
            createdAt: "2026-03-02T09:30:00.000Z"
        nextCursor: null
    ExperimentRequest:
      value:
        name: leukemia
        matrix:
          rowNames:
            - CD3D
            - CD19
            - MPO
          columnNames:
            - p1
            - p2
            - p3
          values:
            - - 8
              - 4
              - 0
            - - 2
              - 1
              - 0
            - - 0
              - 3
              - 9
        samples:
          - id: p1
            disease: ALL
          - id: p2
            disease: ALL
          - id: p3
            disease: AML
    FeatureStatsPage:
      value:
        items:
          - feature: CD3D
            cluster: "10"
            deltaCenters: 0.783
            deltaMean: 0.8
            explainedVar: 1
            oddsVar: 0
            coefVar: 1.41
            meanSil: 0
            entropy: 1
            absDelta:
              - 0.8
              - -0.8
        nextCursor: null
    FrobError:
      value:
        ranks:
          - 2
          - 3
        values:
          - - 0.558
            - 0.514
          - - 0.56
            - 0.517
    Health:
      value:
        status: ok
    ImportRequest:
      value:
        runs:
          - w:
              - - 0.8
                - 0
              - - 0.2
                - 0
              - - 0
                - 1
            h:
              - - 10
                - 5
                - 0
              - - 0
                - 3
                - 9
    Matrix:
      value:
        rowNames:
          - S1
          - S2
        columnNames:
          - p1
          - p2
          - p3
        values:
          - - 10
            - 5
            - 0
          - - 0
            - 3
            - 9
    OptK:
      value:
        k: null
        recommended: 2
        reason: Rank 2 is where the signal ends.
        stable: true
        atEdge: false
        signalRank: 2
        intersectK: []
        unionK: []
    OptKRequest:
      value:
        k: 3
    Problem:
      value:
        type: urn:ranksweep:problem:rank_too_large
        title: The rank is too large for the matrix
        status: 422
        code: rank_too_large
        detail: The rank 8 in kMax is above the matrix's 3 samples. Ask for ranks up to 3.
        place:
          field: kMax
    RankStatsPage:
      value:
        items:
          - k: 2
            min: 0.558
            mean: 0.559
            sd: 0.0014
            cv: 0.0025
            sumSilWidth: 3.96
            meanSilWidth: 0.99
            copheneticCoeff: 0.998
            meanAmariDist: 0.002
            minusLog10P: 12.4
            signalRatio: 8.2
            heldOutError: null
        nextCursor: null
    RunMatrixPage:
      value:
        items:
          - k: 2
            run: 1
            matrix:
              rowNames:
                - S1
                - S2
              columnNames:
                - p1
                - p2
                - p3
              values:
                - - 10
                  - 5
                  - 0
                - - 0
                  - 3
                  - 9
        nextCursor: null
    RunPage:
      value:
        items:
          - k: 2
            run: 1
            iterations: 40
            converged: true
            stopReason: converged
            objective: 27.2
            frobError: 0.558
            seconds: 0.002
            device: cpu
            deviceName: avx2
            best: true
            algorithm: mu
            params: {}
            start: random
            seed: 1
            seedRun: 1
            stored: true
        nextCursor: null
    SignatureFeaturePage:
      value:
        items:
          - signature: S1
            feature: CD3D
            weight: 0.8
            score: 0.8
            annotations:
              chromosome: chr11
        nextCursor: null
    SignatureNamePage:
      value:
        items:
          - signature: S1
            name: ALL
            samples:
              - p1
              - p2
            labels:
              - label: ALL
                share: 1
        nextCursor: null
    Sweep:
      value:
        id: swp_zdrt4jx0b5h9e3n6ty
        experimentId: exp_zdrt4k2wf7c1m0q8xa
        status: running
        progress:
          done: 1
          total: 4
        spec:
          kMin: 2
          kMax: 3
          runs: 2
          seed: 1
          ranks:
            - 2
            - 3
          algorithm: hals
          device: auto
          maxIterations: 1000
          params:
            l1W: 0
            l1H: 0
            l2W: 0
            l2H: 0
            sketch: true
          init:
            method: random
          stop:
            rule: gradient
            tolerance: 0.00001
        warnings: []
        error: null
        createdAt: "2026-03-02T09:30:00.000Z"
        finishedAt: null
    SweepPage:
      value:
        items:
          - id: swp_zdrt4jx0b5h9e3n6ty
            experimentId: exp_zdrt4k2wf7c1m0q8xa
            status: running
            progress:
              done: 1
              total: 4
            spec:
              kMin: 2
              kMax: 3
              runs: 2
              seed: 1
              ranks:
                - 2
                - 3
              algorithm: hals
              device: auto
              maxIterations: 1000
              params:
                l1W: 0
                l1H: 0
                l2W: 0
                l2H: 0
                sketch: true
              init:
                method: random
              stop:
                rule: gradient
                tolerance: 0.00001
            warnings: []
            error: null
            createdAt: "2026-03-02T09:30:00.000Z"
            finishedAt: null
        nextCursor: null
    SweepRequest:
      value:
        kMin: 2
        kMax: 3
        runs: 2
        seed: 1
    System:
      value:
        version: 0.1.0
        storeFormat: 1
        queue:
          backend: redis
          embedded: true
        algorithms:
          - hals
          - poisson
          - mu
          - brunet
        limits:
          maxUploadBytes: 8589934592
          maxUnpackedBytes: 34359738368
          maxJsonBytes: 67108864
          maxDimension: 10000000
          maxRank: 256
          maxRuns: 20000
          maxJsonValues: 5000000
          maxQueuedSweeps: 1000
          maxRequestsAMinute: 120000
        components:
          - name: cpu
            usable: true
            reason: null
          - name: cublas
            usable: false
            reason: It needs a GPU worker.
    WorkerPage:
      value:
        items:
          - id: node1-4120-cpu
            device: cpu
            name: avx2
            serves:
              - auto
              - cpu
            host: node1
            pid: 4120
            gpu: null
            threads: 8
            memoryBytes: 34359738368
            hostMemoryBytes: 34359738368
            cublas: false
            sweepId: swp_zdrt4jx0b5h9e3n6ty
            startedAt: "2026-03-02T09:30:00.000Z"
            lastSeenAt: "2026-03-02T09:30:00.000Z"
        nextCursor: null
    PlotOptions:
      value:
        palette: -RdYlBu2:100
        scale: row
        columns:
          distance: pearson
          linkage: average
          cut: 2
    PlotLayout:
      value:
        heatmaps:
          - rows:
              names:
                - S1
                - S2
              trees: []
            columns:
              names:
                - p2
                - p1
              trees:
                - labels:
                    - p1
                    - p2
                  merge:
                    - - -2
                      - -1
                  height:
                    - 5.8
        notes: []
    MarkerList:
      value:
        id: mrk_zdrt4jv7d2g6k9n1rw
        name: blood
        sets: 2
        markers: 3
        features: 3
        hasScores: false
        source: null
        warnings: []
        createdAt: "2026-03-02T09:30:00.000Z"
    MarkerListPage:
      value:
        items:
          - id: mrk_zdrt4jv7d2g6k9n1rw
            name: blood
            sets: 2
            markers: 3
            features: 3
            hasScores: false
            source: null
            warnings: []
            createdAt: "2026-03-02T09:30:00.000Z"
        nextCursor: null
    MarkerListRequest:
      value:
        name: blood
        sets:
          - name: lymphoid
            features:
              - CD3D
              - CD19
          - name: myeloid
            features:
              - MPO
    SignatureMarkersRequest:
      value:
        method: top
        count: 20
    MarkerDeriveRequest:
      value:
        steps:
          - op: top
            count: 10
          - op: drop-empty
    MarkerSetSummaryPage:
      value:
        items:
          - set: myeloid
            description: null
            size: 1
            minScore: null
            medianScore: null
            maxScore: null
        nextCursor: null
    MarkerPage:
      value:
        items:
          - set: myeloid
            feature: MPO
            score: null
        nextCursor: null
    UnmappedMarkerPage:
      value:
        items:
          - set: myeloid
            feature: CD33
        nextCursor: null
    AttachmentRequest:
      value:
        markerListId: mrk_zdrt4jv7d2g6k9n1rw
    Attachment:
      value:
        markerListId: mrk_zdrt4jv7d2g6k9n1rw
        warnings: []
    LineagePage:
      value:
        items:
          - from: 2
            to: 3
            weights:
              - - 0.6
                - 0.4
                - 0
              - - 0
                - 0
                - 1
        nextCursor: null
    MatchPage:
      value:
        items:
          - signature: S1
            reference: SBS1
            cosine: 0.98
            nearest: SBS1
            nearestCosine: 0.98
            parts:
              - reference: SBS1
                share: 1
            partsCosine: 0.98
        nextCursor: null
        warnings: []
    RegionSetsRequest:
      value:
        sets:
          - name: promoters
            regions:
              - chrom: chr1
                start: 100
                end: 200
    EnrichmentPage:
      value:
        items:
          - signature: S1
            set: lymphoid
            fraction: 1
            features: 2
            overlap: 2
            inSet: 2
            total: 3
            foldChange: 1.5
            pValue: 0.333
            adjustedPValue: 0.667
            recoveryZ: 1.34
        nextCursor: null
        warnings: []
    AssociationPage:
      value:
        items:
          - signature: S1
            annotation: disease
            level: ALL
            samples: 2
            effect: 1
            pValue: 0.22
            adjustedPValue: 0.22
        nextCursor: null
        warnings: []
    RecoveryPage:
      value:
        items:
          - signature: S1
            level: ALL
            top: 0.333
            recovered: 0.5
        nextCursor: null
    ClassifyRequest:
      value:
        experimentId: exp_zdrt4k2wf7c1m0q8xa
        class: disease
    Classification:
      value:
        samples:
          - p1
          - p2
          - p3
        classes:
          - ALL
          - AML
        signatureClasses:
          - ALL
          - AML
        grid:
          - oddsVar: 1
            deltaCenters: 0
            features: 3
            calls:
              - S1
              - S1
              - S2
            confusion:
              - - 2
                - 0
                - 0
              - - 0
                - 1
                - 0
            f1:
              - 1
              - 1
            macroF1: 1
            accuracy: 1
        warnings: []
