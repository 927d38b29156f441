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
security: []
tags:
  - name: Experiments
    description: A matrix V, features × samples, with its annotations.
  - name: Sweeps
    description: Several factorizations V ≈ WH at each of several ranks.
  - name: Results
    description: Of a sweep that has succeeded; before that, a 409.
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
            application/x-npy:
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
      description: Runs that failed are left out. TSV and CSV have one row a value.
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
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/h-matrix:
    get:
      operationId: listBestHMatrices
      summary: List H of each rank's best run
      description: Runs that failed are left out. TSV and CSV have one row a value.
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
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/h-matrix-list:
    get:
      operationId: listHMatrices
      summary: List H of every run of every rank
      description: Runs that failed are left out. TSV and CSV have one row a value.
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
      description: Runs that failed are left out. TSV and CSV have one row a value.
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
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/w-matrix:
    get:
      operationId: listBestWMatrices
      summary: List W of each rank's best run
      description: Runs that failed are left out. TSV and CSV have one row a value.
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
        4XX:
          $ref: "#/components/responses/Problem"
        5XX:
          $ref: "#/components/responses/Problem"
  /v1/sweeps/{id}/w-matrix-list:
    get:
      operationId: listWMatrices
      summary: List W of every run of every rank
      description: Runs that failed are left out. TSV and CSV have one row a value.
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
      additionalProperties: false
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
      required:
        - maxUploadBytes
        - maxUnpackedBytes
        - maxJsonBytes
        - maxDimension
        - maxRank
        - maxRuns
        - maxJsonValues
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
          description: ‖V − WH‖ / ‖V‖. Null for a run that turned non-finite.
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
            - given
      required:
        - method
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
          description: Runs a rank. Default 10, or 1 from a given start.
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
          description: Default `hals`.
          type: string
          enum:
            - hals
            - poisson
            - mu
            - brunet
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
          description: Runs a rank; of an import, the most that any rank has.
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
      required:
        - kMin
        - kMax
        - ranks
        - runs
        - algorithm
        - device
      description: The request with every default filled in. An import lacks the optional fields.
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
          description: The sweep that it works on now.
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
    AnnotationsSummary:
      value:
        columns:
          - disease
        warnings: []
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
        reason: Rank 2 is the most stable.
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
