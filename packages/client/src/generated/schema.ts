// Generated from openapi.yaml by `node packages/client/scripts/generate.js`. Do not edit.

export interface paths {
    "/v1/experiments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the experiments, newest first */
        get: operations["listExperiments"];
        put?: never;
        /**
         * Upload a matrix with its annotations
         * @description Send multipart, JSON, or the matrix file as the raw body under any other content type. The format is told from the content; the query overrules what is detected in the matrix file.
         */
        post: operations["createExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe an experiment */
        get: operations["getExperiment"];
        put?: never;
        post?: never;
        /**
         * Delete an experiment
         * @description One that has sweeps is kept, with a 409, unless `force` is true.
         */
        delete: operations["deleteExperiment"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the matrix V back
         * @description Features are rows and samples are columns. Values are float32.
         */
        get: operations["getMatrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/synthetic": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a random experiment
         * @description In R: syntheticNMF and rmatrix. The true classes become the annotation `class`.
         */
        post: operations["createSynthetic"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/true-w-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the W that a synthetic experiment was made from */
        get: operations["getTrueWMatrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/true-h-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the H that a synthetic experiment was made from */
        get: operations["getTrueHMatrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/derive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a new experiment by filtering, scaling or transforming this one
         * @description The steps run in order. The result records them, and outlives its source.
         */
        post: operations["deriveExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/annotation-columns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the annotation columns with their types */
        get: operations["listAnnotationColumns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/samples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the samples with their annotations
         * @description In the matrix's order. The first field of each is `id`.
         */
        get: operations["getSamples"];
        /**
         * Replace the annotations of the samples
         * @description Send JSON, multipart, or a file as the raw body. Rows are matched by id. Finished sweeps show the new annotations without another fit.
         */
        put: operations["replaceSamples"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/features": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the features with their annotations
         * @description In the matrix's order. The first field of each is `id`.
         */
        get: operations["getFeatures"];
        /**
         * Replace the annotations of the features
         * @description Send JSON, multipart, or a file as the raw body. Rows are matched by id. Finished sweeps show the new annotations without another fit.
         */
        put: operations["replaceFeatures"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/sweeps": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a rank sweep
         * @description The sweep is in the store before the answer is sent.
         */
        post: operations["createSweep"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/sweeps/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import factorizations made elsewhere
         * @description They are stored unchanged, as float32, and numbered in order within each rank. A worker then computes their statistics, as for any sweep.
         */
        post: operations["importSweep"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the sweeps, newest first */
        get: operations["listSweeps"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a sweep's status, or wait for its end */
        get: operations["getSweep"];
        put?: never;
        post?: never;
        /** Stop and delete a sweep */
        delete: operations["deleteSweep"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow a sweep's progress as server-sent events
         * @description The data of each event is the Sweep. The first comes at once, and the stream ends after the one whose status is final. If the sweep is deleted, an `error` event with a Problem ends it.
         */
        get: operations["streamSweepEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/log": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List what has happened to a sweep, oldest first */
        get: operations["getSweepLog"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a sweep
         * @description Safe to repeat. A sweep that has succeeded or failed stays so, with a 409.
         */
        post: operations["cancelSweep"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/extend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a sweep with the runs of this one, and more
         * @description No stored run is computed again. The new sweep has copies, so either may be deleted.
         */
        post: operations["extendSweep"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/merge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make one sweep of the runs of several
         * @description They must share their experiment, algorithm, parameters, fixed terms and weights.
         */
        post: operations["mergeSweeps"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/equality": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Test whether two fits or sweeps hold the same factors
         * @description In R: nmf.equal.
         */
        get: operations["getEquality"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/h-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get H of a rank's best run
         * @description H is k × samples. In R: HMatrix(x, k).
         */
        get: operations["getHMatrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/h-matrix-list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List H of every run of a rank
         * @description Runs that failed or were not kept are left out. TSV and CSV have one row a value.
         */
        get: operations["listRankHMatrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/h-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List H of each rank's best run
         * @description Runs that failed or were not kept are left out. TSV and CSV have one row a value.
         */
        get: operations["listBestHMatrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/h-matrix-list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List H of every run of every rank
         * @description Runs that failed or were not kept are left out. TSV and CSV have one row a value.
         */
        get: operations["listHMatrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/w-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get W of a rank's best run
         * @description W is features × k. In R: WMatrix(x, k).
         */
        get: operations["getWMatrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/w-matrix-list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List W of every run of a rank
         * @description Runs that failed or were not kept are left out. TSV and CSV have one row a value.
         */
        get: operations["listRankWMatrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/w-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List W of each rank's best run
         * @description Runs that failed or were not kept are left out. TSV and CSV have one row a value.
         */
        get: operations["listBestWMatrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/w-matrix-list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List W of every run of every rank
         * @description Runs that failed or were not kept are left out. TSV and CSV have one row a value.
         */
        get: operations["listWMatrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/frob-error": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the relative error of every run
         * @description Null for a run that failed, or that a rank of an import lacks.
         */
        get: operations["getFrobError"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/opt-k-stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the error and stability of each rank
         * @description In R: OptKStats(x).
         */
        get: operations["getOptKStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/opt-k": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the chosen and the recommended rank */
        get: operations["getOptK"];
        /** Choose the rank that `opt` stands for */
        put: operations["setOptK"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the record of each run of a rank */
        get: operations["listRuns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/runs/{run}/residuals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a run's objective over its iterations
         * @description Without a `trackInterval` in the sweep, the final value alone. In R: residuals(x, track = TRUE).
         */
        get: operations["getResiduals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/signature-names": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Name each signature after its high samples
         * @description From the categorical sample annotations. In R: getSignatureNames.
         */
        get: operations["getSignatureNames"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/feature-stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get how each feature divides among the signatures
         * @description In R: FeatureStats, with the entropy and absDelta.
         */
        get: operations["getFeatureStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/signature-features": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the features that mark each signature
         * @description By signature, and then by falling score. In R: SignatureSpecificFeatures, extractFeatures.
         */
        get: operations["getSignatureFeatures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Assess each rank's best run and consensus
         * @description In R: summary(x, class).
         */
        get: operations["getSummary"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/summaries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the summaries of several sweeps as one table
         * @description In R: compare.
         */
        get: operations["compareSweeps"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/consensus": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the share of runs in which two samples share a cluster
         * @description Above 5,000 samples it covers a seeded subsample, and the header `Ranksweep-Warnings` says `consensus-subsampled`.
         */
        get: operations["getConsensus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/clusters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get each sample's cluster and silhouette width
         * @description In R: predict and silhouette.
         */
        get: operations["getClusters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/fitted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a run's estimate of V
         * @description WH, with the offset or the smoothing where the model has one. In R: fitted.
         */
        get: operations["getFitted"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/offset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get each feature's offset
         * @description For the algorithms `offset` and `affine`.
         */
        get: operations["getOffset"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/project": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fit new samples with W fixed
         * @description Features are matched by name. The loss is the sweep's, without its penalties and weights. Nothing is stored.
         */
        post: operations["projectSamples"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/consensus-signatures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the stability of each signature that the runs have in common */
        get: operations["getConsensusSignatures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/consensus-w-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get W as the medians of all runs' signatures */
        get: operations["getConsensusWMatrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/consensus-h-matrix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get H as refitted to the consensus signatures */
        get: operations["getConsensusHMatrix"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the results as a zip of tables, or as an .h5ad
         * @description Both hold each rank's best run, and a record of the input's checksum, the settings and the version.
         */
        get: operations["exportSweep"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/signature-regions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the features that mark one signature as BED */
        get: operations["getSignatureRegions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/plots/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a plot
         * @description docs/plots.md says which fields each plot takes.
         */
        get: operations["getPlot"];
        put?: never;
        /** Get a plot, with options */
        post: operations["drawPlot"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/heatmap": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a heatmap of V */
        get: operations["getHeatmap"];
        put?: never;
        /**
         * Get a heatmap of V, with options
         * @description In R: aheatmap.
         */
        post: operations["drawHeatmap"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/experiments/{id}/distances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the distances or similarities between samples or features */
        get: operations["getDistances"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/distances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the distances or similarities between signatures, or between samples by their exposures */
        get: operations["getRankDistances"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a report as one HTML file */
        get: operations["getReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/marker-lists": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Store the features that mark a rank's signatures as a list */
        post: operations["createSignatureMarkers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}/derive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a new list by subsetting, combining, reordering or converting this one */
        post: operations["deriveMarkerList"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the marker lists */
        get: operations["listMarkerLists"];
        put?: never;
        /**
         * Upload a marker list
         * @description As JSON, or as GMT files or tables.
         */
        post: operations["createMarkerList"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a marker list */
        get: operations["getMarkerList"];
        put?: never;
        post?: never;
        /** Delete a marker list */
        delete: operations["deleteMarkerList"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}/sets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Summarise a list's sets */
        get: operations["listMarkerSets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}/markers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the markers, one a row */
        get: operations["listMarkers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}/unmapped": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the markers that the list's steps could not map */
        get: operations["listUnmappedMarkers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}/incidence": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get which features are in which sets */
        get: operations["getMarkerIncidence"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}/overlap": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get how many features each two sets share */
        get: operations["getMarkerOverlap"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/marker-lists/{id}/gmt": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a marker list as GMT */
        get: operations["getMarkerGmt"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/markers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the marker list that is attached to a sweep */
        get: operations["getSweepMarkers"];
        /**
         * Attach a marker list to a sweep
         * @description Its plots, its enrichment and its report then use the list.
         */
        put: operations["attachMarkers"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/lineage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get how the signatures of each rank split into those of the next
         * @description By non-negative least squares. A file has a row for each weight. In R: generateRiverplot.
         */
        get: operations["getLineage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/matches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Match the signatures to reference signatures
         * @description Upload the references as an experiment, one a column. Features are aligned by name.
         */
        get: operations["getMatches"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/enrichment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Test each signature's features for enrichment in the sets of a marker list */
        get: operations["getEnrichment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/associations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Test each signature's exposures against the sample annotations */
        get: operations["getAssociations"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/recovery": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get how early each signature's exposures find each class */
        get: operations["getRecovery"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/classify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Call samples from signature-specific features, and score the calls
         * @description For each pair of thresholds. Nothing is stored.
         */
        post: operations["classifySamples"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sweeps/{id}/ranks/{k}/region-enrichment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Test each signature's features for enrichment in sets of regions
         * @description Each BED file is a set. Nothing is stored.
         */
        post: operations["getRegionEnrichment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/registry/{kind}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the algorithms, starts, stop rules, distances, linkages or palettes
         * @description Presets follow the built-in algorithms.
         */
        get: operations["listRegistry"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/registry/{kind}/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Look an entry up
         * @description A miss names the nearest entries.
         */
        get: operations["getRegistryEntry"];
        /**
         * Save or replace a preset
         * @description The kind is `algorithms`. A sweep then takes the name as its `algorithm`. Sweeps that used the preset keep their settings.
         */
        put: operations["savePreset"];
        post?: never;
        /** Delete a preset */
        delete: operations["deletePreset"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check that the process answers */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that a sweep can be accepted
         * @description A 503 names what is missing: a writable store, the queue or, with the embedded queue, its worker.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the Prometheus metrics */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the live workers */
        get: operations["listWorkers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/system": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the version, the limits and the usable components */
        get: operations["getSystem"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.yaml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get this document
         * @description `/docs` shows it as a page, which needs no internet.
         */
        get: operations["getOpenApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        AlgorithmDefaults: {
            /** @description For a preset, the algorithm that it is built on. */
            name: string;
            /** @enum {string} */
            loss: "squared" | "kl";
            takesNegatives: boolean;
            takesMissing: boolean;
            stopRules: string[];
            params: components["schemas"]["AlgorithmParams"];
            stop: components["schemas"]["StopRule"];
            /** Format: int64 */
            maxIterations: number;
            start: string;
        };
        AlgorithmParams: {
            /** @description hals: L1 penalty on W. Default 0. */
            l1W?: number;
            /** @description hals: L1 penalty on H. Default 0. */
            l1H?: number;
            /** @description hals: L2 penalty on W. Default 0. */
            l2W?: number;
            /** @description hals: L2 penalty on H. Default 0. */
            l2H?: number;
            /** @description hals: iterate on a low-rank sketch first, where that saves time. Default true. */
            sketch?: boolean;
            /** @description sparse, affine: added to W's denominator. Default 0. */
            wSparseness?: number;
            /** @description sparse, affine: added to H's denominator. Default 0. */
            hSparseness?: number;
            /** @description nsNMF: the smoothing. Default 0.5. */
            theta?: number;
            /** @description pe-nmf: the penalty on overlap between signatures. Required. */
            alpha?: number;
            /** @description The penalty for sparseness. pe-nmf: required. snmf: default 0.01. */
            beta?: number;
            /** @description snmf: bounds the other factor's size. Default max(V). */
            eta?: number;
        };
        AnnotationColumn: {
            /** @enum {string} */
            axis: "samples" | "features";
            name: string;
            /** @enum {string} */
            type: "category" | "number";
            /**
             * Format: int64
             * @description Different values.
             */
            distinct: number;
            /** Format: int64 */
            missing: number;
        };
        AnnotationColumnPage: {
            items: components["schemas"]["AnnotationColumn"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        AnnotationPage: {
            items: components["schemas"]["AnnotationRow"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        /** @description The first field is the id. Each other is text, a number or null. */
        AnnotationRow: {
            [key: string]: unknown;
        };
        AnnotationsRequest: {
            items: components["schemas"]["AnnotationRow"][];
            /** @description Must be null: an answer of GET can be sent back where it is the whole table. */
            nextCursor?: string | null;
        };
        AnnotationsSummary: {
            columns: string[];
            warnings: components["schemas"]["Warning"][];
        };
        Association: {
            signature: string;
            annotation: string;
            /** @description Null for an annotation of numbers. */
            level: string | null;
            /** Format: int64 */
            samples: number;
            /** @description For a level, the AUC of its samples against the others; else Spearman's ρ. */
            effect: number | null;
            /** @description Two-sided: the rank-sum test, or that of ρ. */
            pValue: number | null;
            /** @description Benjamini and Hochberg's, across the table. */
            adjustedPValue: number | null;
        };
        AssociationPage: {
            items: components["schemas"]["Association"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
            warnings: components["schemas"]["Warning"][];
        };
        Attachment: {
            /** @description Null where none is attached, or it was deleted. */
            markerListId: string | null;
            /** @description How the markers match the sweep's features. */
            warnings: components["schemas"]["Warning"][];
        };
        AttachmentRequest: {
            /** @description Null takes the list off. */
            markerListId: string | null;
        };
        AxisOrder: {
            /** @description From the top, or from the left. */
            names: string[];
            /** @description With `cut`: one for each name, from 1. */
            clusters?: number[];
            /** @description One for each group. */
            trees: components["schemas"]["Dendrogram"][];
        };
        Classification: {
            samples: string[];
            classes: string[];
            /** @description The commonest class among each signature's fitted samples. */
            signatureClasses: (string | null)[];
            grid: components["schemas"]["ClassifierScore"][];
            warnings: components["schemas"]["Warning"][];
        };
        ClassifierScore: {
            oddsVar: number;
            deltaCenters: number;
            /**
             * Format: int64
             * @description The signature-specific features within both limits.
             */
            features: number;
            /** @description Each sample's strongest signature; null for none. */
            calls: (string | null)[];
            /** @description A row a true class; a column a called class, and a last one for no call. */
            confusion: number[][];
            /** @description One a class. */
            f1: (number | null)[];
            macroF1: number | null;
            accuracy: number | null;
        };
        ClassifyRequest: {
            /** @description The samples to call. Default: those of the sweep. */
            experimentId?: string;
            /** @description First treat them with the steps that derived the sweep's experiment. */
            applySteps?: boolean;
            /**
             * Format: int32
             * @description Default: that with the least FrobError.
             */
            run?: number;
            /** @description The sample annotation that holds the known classes. */
            class: string;
            /** @description Upper limits. Default 1, 0.1 and 0.01. */
            oddsVar?: number[];
            /** @description Lower limits. Default 0, 0.5 and 0.7. */
            deltaCenters?: number[];
        };
        Component: {
            /** @description `cpu`, `cuda` or `cublas`. Later versions add names. */
            name: string;
            usable: boolean;
            /** @description Why it is unusable, and the remedy. */
            reason: string | null;
        };
        ConsensusSignature: {
            signature: string;
            /** @description The mean silhouette width of its cluster. */
            stability: number | null;
            /** @description Of its members with it. */
            meanCosine: number | null;
            /**
             * Format: int64
             * @description Signatures of the runs that it is the median of.
             */
            members: number;
            /**
             * Format: int64
             * @description Signatures of its cluster that were dropped.
             */
            outliers: number;
            /** @description Of the total of the refitted H. */
            share: number | null;
            /** @description The best run's signature that is most like it. */
            nearest: string;
            nearestCosine: number | null;
        };
        ConsensusSignaturePage: {
            items: components["schemas"]["ConsensusSignature"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        /** @description As R's hclust gives it. */
        Dendrogram: {
            labels: string[];
            /** @description −i is label i, and +i is step i, both from 1. */
            merge: number[][];
            height: number[];
        };
        DeriveRequest: {
            /** @description Default: the source's. */
            name?: string;
            steps: components["schemas"]["Step"][];
            /**
             * @description Default: by the share of zeros.
             * @enum {string}
             */
            storage?: "dense" | "sparse";
        };
        Distribution: {
            /** @enum {string} */
            name: "uniform" | "normal" | "lognormal" | "exponential" | "gamma" | "beta" | "poisson" | "binomial" | "negative-binomial";
            /** @description uniform: default 0. */
            min?: number;
            /** @description uniform: default 1. */
            max?: number;
            /** @description normal, lognormal (of the log): default 0. poisson, negative-binomial: default 1. */
            mean?: number;
            /** @description normal, lognormal (of the log): default 1. */
            sd?: number;
            /** @description exponential: default 1. */
            rate?: number;
            /** @description gamma: default 1. */
            shape?: number;
            /** @description gamma: default 1. */
            scale?: number;
            /** @description beta: default 1. */
            alpha?: number;
            /** @description beta: default 1. */
            beta?: number;
            /** @description binomial, negative-binomial: default 1. */
            size?: number;
            /** @description binomial: default 0.5. */
            probability?: number;
        };
        Enrichment: {
            signature: string;
            set: string;
            fraction: number;
            /**
             * Format: int64
             * @description The signature's features that were tested.
             */
            features: number;
            /**
             * Format: int64
             * @description Those of them in the set.
             */
            overlap: number;
            /**
             * Format: int64
             * @description Of all features, those in the set.
             */
            inSet: number;
            /**
             * Format: int64
             * @description All features; for regions, all with coordinates.
             */
            total: number;
            foldChange: number | null;
            /** @description Fisher's exact test, one-sided. */
            pValue: number;
            /** @description Benjamini and Hochberg's, across the sets. */
            adjustedPValue: number;
            /** @description The area under the recovery curve, against all shuffles. */
            recoveryZ: number | null;
        };
        EnrichmentPage: {
            items: components["schemas"]["Enrichment"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
            warnings: components["schemas"]["Warning"][];
        };
        Equality: {
            equal: boolean;
            /** @description The first difference. */
            reason: string | null;
            runs: components["schemas"]["RunEquality"][];
        };
        /** @description A matrix V with its annotations. */
        Experiment: {
            id: string;
            name: string;
            /**
             * Format: int64
             * @description Features.
             */
            rows: number;
            /**
             * Format: int64
             * @description Samples.
             */
            columns: number;
            /** @enum {string} */
            storage: "dense" | "sparse";
            sum: number;
            /** Format: int64 */
            nonZeros: number;
            /** Format: int64 */
            negatives: number;
            /** Format: int64 */
            missing: number;
            /**
             * Format: int64
             * @description All-zero rows, which get zero loadings.
             */
            emptyRows: number;
            /**
             * Format: int64
             * @description All-zero columns, which get zero exposures.
             */
            emptyColumns: number;
            warnings: components["schemas"]["Warning"][];
            /** Format: date-time */
            createdAt: string;
            /** @description What the upload was taken for, such as `text` or `h5ad`. */
            format?: string;
            /** @description Of the uploaded matrix file or JSON body. Derived experiments inherit it. */
            inputSha256?: string;
            origin?: components["schemas"]["Origin"];
        };
        ExperimentPage: {
            items: components["schemas"]["Experiment"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        ExperimentRequest: {
            name?: string;
            matrix: components["schemas"]["MatrixUpload"];
            samples?: components["schemas"]["AnnotationRow"][];
            features?: components["schemas"]["AnnotationRow"][];
        };
        ExtendRequest: {
            /**
             * Format: int32
             * @description Default: the sweep's.
             */
            kMin?: number;
            /**
             * Format: int32
             * @description Default: the sweep's.
             */
            kMax?: number;
            /** @description Ranks to add, in place of `kMin` and `kMax`. */
            ranks?: number[];
            /**
             * Format: int32
             * @description Runs a rank in all, the stored ones too. Default: the sweep's.
             */
            runs?: number;
            /**
             * @description Default: the sweep's.
             * @enum {string}
             */
            device?: "auto" | "cpu" | "cuda";
            /** @description Gets a signed POST when the sweep ends. The operator must have listed its host. */
            webhookUrl?: string;
        };
        Factorization: {
            w: number[][];
            h: number[][];
        };
        FeatureOverlap: {
            /**
             * Format: int64
             * @description Features in both, which the fit uses.
             */
            shared: number;
            /**
             * Format: int64
             * @description Features of W.
             */
            model: number;
            /**
             * Format: int64
             * @description Features of the new samples.
             */
            experiment: number;
            /** @description The shared features' part of each signature. */
            signatureShares: (number | null)[];
        };
        FeatureStats: {
            feature: string;
            /** @description One digit a signature: 1 where the feature is high. */
            cluster: string;
            deltaCenters: number | null;
            deltaMean: number | null;
            explainedVar: number | null;
            oddsVar: number | null;
            coefVar: number | null;
            meanSil: number | null;
            entropy: number | null;
            /** @description One value a signature. */
            absDelta: (number | null)[];
        };
        FeatureStatsPage: {
            items: components["schemas"]["FeatureStats"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        FixedTermCounts: {
            /** Format: int64 */
            w: number;
            /** Format: int64 */
            h: number;
        };
        /** @description Terms that no step changes. They count towards k. */
        FixedTerms: {
            /** @description Features × terms, as rows: the first columns of W. */
            w?: number[][];
            /** @description Terms × samples, as rows: the last rows of H. */
            h?: number[][];
        };
        FrobError: {
            ranks: number[];
            /** @description A row a run, a column a rank. */
            values: (number | null)[][];
        };
        Health: {
            /** @enum {string} */
            status: "ok";
        };
        HeatmapAxisOptions: {
            /** @description Draw these alone. */
            names?: string[];
            /**
             * Format: int32
             * @description Draw this many, those of the greatest variance.
             */
            mostVariable?: number;
            /** @description Draw these, in this order, unclustered. */
            order?: string[];
            /** @description An annotation or track, whose levels get gaps between them. */
            groupBy?: string;
            cluster?: boolean;
            /**
             * @description Cluster on this matrix in place of the drawn one: V or W for features, V or H for samples.
             * @enum {string}
             */
            clusterOn?: "v" | "w" | "h";
            /** @description Cluster on the lines of the same names in this experiment. */
            clusterOnExperiment?: string;
            /** @description See `/v1/registry/distances`. */
            distance?: string;
            /** @description Of `minkowski`. Default 2. */
            power?: number;
            /** @description See `/v1/registry/linkages`. */
            linkage?: string;
            /** @description One a line: at each fork the lighter side comes first. Default: the means. */
            weights?: number[];
            /**
             * Format: int32
             * @description Cut the tree into this many clusters, with gaps.
             */
            cut?: number;
            /** @description Annotations and the plot's own tracks. */
            tracks?: string[];
            /** @description Default: where they fit. */
            labels?: boolean;
            /** @description An annotation to show in place of the names. */
            labelBy?: string;
            /** @description In points; 0 hides the tree. */
            treeSize?: number;
        };
        HeatmapOrder: {
            rows: components["schemas"]["AxisOrder"];
            columns: components["schemas"]["AxisOrder"];
        };
        HoldOut: {
            /** @description The share of entries to hide. Default 0.1. */
            fraction: number;
            /**
             * Format: int64
             * @description Draws of those entries. Default 3; 0 for none.
             */
            folds: number;
            /**
             * Format: int64
             * @description Runs a rank and fold, of which the best is scored. Default 2.
             */
            runs: number;
        };
        /** @description Scores each rank on entries hidden from further fits. It is the default where V has missing values. */
        HoldOutRequest: {
            /** @description The share of entries to hide. Default 0.1. */
            fraction?: number;
            /**
             * Format: int64
             * @description Draws of those entries. Default 3; 0 for none.
             */
            folds?: number;
            /**
             * Format: int64
             * @description Runs a rank and fold, of which the best is scored. Default 2.
             */
            runs?: number;
        };
        ImportRequest: {
            runs: components["schemas"]["Factorization"][];
        };
        LabelShare: {
            label: string;
            share: number;
        };
        Limits: {
            /**
             * Format: int64
             * @description All files of one request, as sent.
             */
            maxUploadBytes: number;
            /**
             * Format: int64
             * @description One file, once unpacked.
             */
            maxUnpackedBytes: number;
            /**
             * Format: int64
             * @description A JSON request body.
             */
            maxJsonBytes: number;
            /**
             * Format: int64
             * @description Rows, or columns, of a matrix.
             */
            maxDimension: number;
            /** Format: int64 */
            maxRank: number;
            /**
             * Format: int64
             * @description Runs of one sweep, over all its ranks.
             */
            maxRuns: number;
            /**
             * Format: int64
             * @description Values in one JSON answer.
             */
            maxJsonValues: number;
            /**
             * Format: int64
             * @description Unfinished sweeps of one project.
             */
            maxQueuedSweeps: number;
            /**
             * Format: int64
             * @description Of one token, at one API process.
             */
            maxRequestsAMinute: number;
        };
        LineagePage: {
            items: components["schemas"]["LineageStep"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        LineageStep: {
            /** Format: int64 */
            from: number;
            /** Format: int64 */
            to: number;
            /** @description A row a signature of `from`, a column one of `to`. */
            weights: number[][];
        };
        LogEntry: {
            /** Format: date-time */
            time: string;
            /** @enum {string} */
            level: "info" | "warn" | "error";
            /** @description Such as `accepted`, `batch-stored` or `attempt-failed`. Later versions add events. */
            event: string;
            message: string;
            workerId?: string;
        };
        LogPage: {
            items: components["schemas"]["LogEntry"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        Marker: {
            set: string;
            feature: string;
            score: number | null;
        };
        MarkerDeriveRequest: {
            name?: string;
            steps: components["schemas"]["MarkerStep"][];
        };
        /** @description Named sets of features, with optional scores. */
        MarkerList: {
            id: string;
            name: string;
            /** Format: int64 */
            sets: number;
            /**
             * Format: int64
             * @description The sum of the sets' sizes.
             */
            markers: number;
            /**
             * Format: int64
             * @description The distinct ids.
             */
            features: number;
            hasScores: boolean;
            /** @description The sweep or list that it was made from. */
            source: string | null;
            warnings: components["schemas"]["Warning"][];
            /** Format: date-time */
            createdAt: string;
        };
        MarkerListPage: {
            items: components["schemas"]["MarkerList"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        MarkerListRequest: {
            name?: string;
            sets: components["schemas"]["MarkerSet"][];
        };
        MarkerPage: {
            items: components["schemas"]["Marker"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        MarkerSet: {
            name: string;
            description?: string;
            features: string[];
            /** @description One for each feature. */
            scores?: (number | null)[];
        };
        MarkerSetSummary: {
            set: string;
            description: string | null;
            /** Format: int64 */
            size: number;
            minScore: number | null;
            medianScore: number | null;
            maxScore: number | null;
        };
        MarkerSetSummaryPage: {
            items: components["schemas"]["MarkerSetSummary"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        MarkerStep: {
            /** @enum {string} */
            op: "sets" | "features" | "scores" | "top" | "combine" | "drop-empty" | "reorder" | "convert";
            /** @description For `sets` and `combine`. */
            names?: string[];
            /** @description For `combine`: the new set's name. */
            into?: string;
            /** @description For `scores`. */
            min?: number;
            /** @description For `scores`. */
            max?: number;
            /**
             * Format: int32
             * @description For `top`: the first markers of each set.
             */
            count?: number;
            /** @description For `features`, `reorder` and `convert`. */
            experimentId?: string;
            /** @description The feature annotation that holds the markers' ids, or `id`. */
            by?: string;
            /** @description For `convert`: a feature annotation. Default: the features' ids. */
            to?: string;
            /** @description For `reorder`: use the samples whose value here is the set's name. */
            class?: string;
        };
        Match: {
            signature: string;
            /** @description Its one-to-one match; null where the references ran out. */
            reference: string | null;
            cosine: number | null;
            /** @description The most similar reference, which others may share. */
            nearest: string;
            nearestCosine: number | null;
            /** @description The signature as a non-negative mixture of references, the largest share first. */
            parts: components["schemas"]["MatchPart"][];
            /** @description Between the signature and that mixture. */
            partsCosine: number | null;
        };
        MatchPage: {
            items: components["schemas"]["Match"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
            warnings: components["schemas"]["Warning"][];
        };
        MatchPart: {
            reference: string;
            share: number;
        };
        Matrix: {
            rowNames: string[];
            columnNames: string[];
            /** @description An array of rows; null is missing. */
            values: (number | null)[][];
        };
        /** @description A Matrix whose names may be left out. */
        MatrixUpload: {
            rowNames?: string[];
            columnNames?: string[];
            values: (number | null)[][];
        };
        MergeRequest: {
            /** @description Runs are numbered in this order. */
            sweepIds: string[];
            /** @description Gets a signed POST when the sweep ends. The operator must have listed its host. */
            webhookUrl?: string;
        };
        OptK: {
            /**
             * Format: int64
             * @description The rank that a user chose; null until then.
             */
            k: number | null;
            /** Format: int64 */
            recommended: number | null;
            reason: string;
            /** @description Whether the recommended rank's runs agree. */
            stable: boolean | null;
            /** @description Whether a rank outside the swept range may be better. */
            atEdge: boolean;
            /**
             * Format: int64
             * @description How many patterns of V stand out of the noise.
             */
            signalRank: number | null;
            intersectK: number[];
            unionK: number[];
        };
        OptKRequest: {
            /**
             * Format: int64
             * @description Null withdraws the choice.
             */
            k: number | null;
        };
        /** @description How an experiment was made that was not uploaded. */
        Origin: {
            /** @description With every default filled in. */
            synthetic?: components["schemas"]["SyntheticRequest"];
            /** @description The experiment that it was derived from. */
            experimentId?: string;
            /** @description Every step since the first experiment of the line. */
            steps?: components["schemas"]["Step"][];
        };
        Place: {
            /** @description A field of the body or query, or a multipart part. */
            field?: string;
            /**
             * Format: int64
             * @description Counts from 1.
             */
            line?: number;
            /**
             * Format: int64
             * @description Counts from 1.
             */
            column?: number;
        };
        PlotLayout: {
            heatmaps: components["schemas"]["HeatmapOrder"][];
            /** @description What the picture says under it, such as what was left out. */
            notes: string[];
        };
        /** @description Titles, fonts and sizes serve every plot; the rest serves heatmaps. */
        PlotOptions: {
            /** @description Empty for none. */
            title?: string;
            subtitle?: string;
            /** @enum {string} */
            font?: "sans" | "serif" | "mono";
            /** @description Default 11. */
            fontSize?: number;
            /** @description Of the cells or of each panel, in points. Labels come on top. */
            width?: number;
            height?: number;
            rows?: components["schemas"]["HeatmapAxisOptions"];
            columns?: components["schemas"]["HeatmapAxisOptions"];
            /**
             * @description After clustering: to z-scores, to a sum of 1, to a peak of 1, or to the range 0 to 1.
             * @enum {string}
             */
            scale?: "none" | "row" | "column" | "r1" | "c1" | "rmax" | "cmax" | "r01" | "c01";
            /** @description Such as `viridis`, or `-RdYlBu2:100`: reversed, in 100 steps. */
            palette?: string;
            /** @description From low to high, in place of a palette. */
            colors?: string[];
            /** @description The edges of the colours' steps. */
            breaks?: number[];
            /** @description Make the colours symmetric around this value. */
            center?: number;
            /** @description End the colours at this quantile and its mirror. */
            quantile?: number;
            missingColor?: string;
            /** @enum {string} */
            shape?: "rectangle" | "rounded" | "circle";
            borderColor?: string;
            /** @description Write each value in its cell. */
            cellText?: boolean;
            /** @description By track, then by level. `low`, `high` and `missing` count as levels. */
            trackColors?: {
                [key: string]: {
                    [key: string]: string;
                };
            };
            legends?: boolean;
        };
        /** @description Defaults for a sweep, which its own fields overrule. */
        PresetRequest: {
            /** @description A built-in algorithm. */
            algorithm: string;
            description?: string;
            params?: components["schemas"]["AlgorithmParams"];
            stop?: components["schemas"]["StopRequest"];
            /**
             * Format: int32
             * @description Default: the algorithm's.
             */
            maxIterations?: number;
            init?: components["schemas"]["PresetStart"];
        };
        PresetStart: {
            /** @enum {string} */
            method: "random" | "nndsvd" | "nndsvda" | "nndsvdar";
        };
        /** @description An error, as RFC 9457 defines it. */
        Problem: {
            type: string;
            title: string;
            /** Format: int64 */
            status: number;
            /** @description Stable: match on this. Later versions add codes. */
            code: string;
            /** @description The cause, the place and the remedy. */
            detail: string;
            place?: components["schemas"]["Place"];
        };
        /** @description In runs, over all ranks. */
        Progress: {
            /** Format: int64 */
            done: number;
            /** Format: int64 */
            total: number;
        };
        /** @description A Matrix: H of the new samples. */
        Projection: {
            rowNames: string[];
            columnNames: string[];
            /** @description An array of rows; null is missing. */
            values: (number | null)[][];
            overlap: components["schemas"]["FeatureOverlap"];
            warnings: components["schemas"]["Warning"][];
        };
        ProjectionRequest: {
            /** @description The new samples. */
            experimentId: string;
            /** @description First treat them with the steps that derived the sweep's experiment. */
            applySteps?: boolean;
            /**
             * Format: int32
             * @description Default: that with the least FrobError.
             */
            run?: number;
        };
        QueueDescription: {
            /** @enum {string} */
            backend: "redis" | "postgres";
            embedded: boolean;
        };
        /** @description One row of OptKStats. Null where undefined. */
        RankStats: {
            /** Format: int64 */
            k: number;
            min: number | null;
            mean: number | null;
            sd: number | null;
            cv: number | null;
            sumSilWidth: number | null;
            meanSilWidth: number | null;
            copheneticCoeff: number | null;
            meanAmariDist: number | null;
            /** @description Welch's t-test of FrobError against the next rank's. */
            minusLog10P: number | null;
            /** @description What V's k-th pattern explains, over the most that noise would. */
            signalRatio: number | null;
            /** @description The mean over the folds of `holdOut`. */
            heldOutError: number | null;
        };
        RankStatsPage: {
            items: components["schemas"]["RankStats"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        RecoveryPage: {
            items: components["schemas"]["RecoveryPoint"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        RecoveryPoint: {
            signature: string;
            level: string;
            /** @description A share of the samples, those with the highest exposures. */
            top: number;
            /** @description The share of the level's samples that are among them. */
            recovered: number;
        };
        /** @description 0-based and half-open, as in BED. */
        Region: {
            chrom: string;
            /** Format: int64 */
            start: number;
            /** Format: int64 */
            end: number;
        };
        RegionSet: {
            name: string;
            regions: components["schemas"]["Region"][];
        };
        RegionSetsRequest: {
            sets: components["schemas"]["RegionSet"][];
        };
        RegistryEntry: {
            name: string;
            aliases: string[];
            description: string;
            formula: string | null;
            reference: string | null;
            /** @description A JSON Schema of what it takes. */
            parameters: {
                [key: string]: unknown;
            };
            devices: ("cpu" | "cuda")[];
            /** @description False for a preset. */
            builtIn: boolean;
            algorithm?: components["schemas"]["AlgorithmDefaults"];
            /** @description Of a palette, from low to high. */
            colors?: string[];
        };
        RegistryPage: {
            items: components["schemas"]["RegistryEntry"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        Residual: {
            /** Format: int64 */
            iteration: number | null;
            objective: number | null;
        };
        ResidualPage: {
            items: components["schemas"]["Residual"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        Run: {
            /** Format: int64 */
            k: number;
            /** Format: int64 */
            run: number;
            /**
             * Format: int64
             * @description Null for an imported run.
             */
            iterations: number | null;
            /** @description Null for an imported run. */
            converged: boolean | null;
            /** @enum {string} */
            stopReason: "converged" | "maxIterations" | "nonFinite" | "imported";
            /** @description The algorithm's own loss. */
            objective: number | null;
            /** @description ‖V − fitted‖ / ‖V‖ over the observed entries. Null for a run that turned non-finite. */
            frobError: number | null;
            /** @description The run's share of its batch's time. */
            seconds: number | null;
            /**
             * @description Where it was fitted or, if imported, evaluated.
             * @enum {string}
             */
            device: "cpu" | "cuda";
            /** @description The GPU's model, or the CPU's instruction set. */
            deviceName: string;
            /** @description True for the least FrobError of its rank. */
            best: boolean;
            algorithm: string;
            params: components["schemas"]["AlgorithmParams"];
            /** @description Null for an imported run. */
            start: string | null;
            /**
             * Format: int64
             * @description With `k` and `seedRun`, it gives the start.
             */
            seed: number | null;
            /**
             * Format: int64
             * @description The run's number under its seed, which a merge keeps.
             */
            seedRun: number | null;
            /** @description False where `keep: "best"` dropped its factors. */
            stored: boolean;
        };
        RunEquality: {
            /** Format: int64 */
            k: number;
            /** Format: int64 */
            run: number;
            /** Format: int64 */
            otherRun: number;
            equal: boolean;
            /** @description The largest, over W, H and any offset, of Σ|x − y| / Σ|x|. */
            difference: number | null;
        };
        RunMatrix: {
            /** Format: int64 */
            k: number;
            /** Format: int64 */
            run: number;
            matrix: components["schemas"]["Matrix"];
        };
        RunMatrixPage: {
            items: components["schemas"]["RunMatrix"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        RunPage: {
            items: components["schemas"]["Run"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        SampleCluster: {
            sample: string;
            /**
             * Format: int64
             * @description The row of its largest entry of H; null if all are 0.
             */
            cluster: number | null;
            signature: string | null;
            /** @description That entry over the sample's total. */
            share: number | null;
            /** @description Under 1 − the correlation of exposures. */
            silhouette: number | null;
            /**
             * Format: int64
             * @description From the consensus matrix's tree, cut into k.
             */
            consensusCluster: number | null;
            consensusSilhouette: number | null;
        };
        SampleClusterPage: {
            items: components["schemas"]["SampleCluster"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        SignatureFeature: {
            signature: string;
            feature: string;
            /** @description The feature's entry in the signature's column of W. */
            weight: number;
            /** @description What the method ranks a signature's features by, highest first. */
            score: number | null;
            annotations: components["schemas"]["AnnotationRow"];
        };
        SignatureFeaturePage: {
            items: components["schemas"]["SignatureFeature"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        SignatureMarkersRequest: {
            name?: string;
            /** Format: int32 */
            run?: number;
            /**
             * @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1.
             * @enum {string}
             */
            normalize?: "w" | "h" | "h-max";
            /**
             * @description Default `specific`: the features that are high in one signature alone.
             * @enum {string}
             */
            method?: "specific" | "kim" | "max" | "top" | "share";
            /**
             * Format: int32
             * @description For `top`. Default 50.
             */
            count?: number;
            /** @description For `share`. Default 0.8. */
            share?: number;
        };
        SignatureName: {
            signature: string;
            name: string;
            /** @description The samples with a high exposure. */
            samples: string[];
            /** @description The annotations of those samples, commonest first. */
            labels: components["schemas"]["LabelShare"][];
        };
        SignatureNamePage: {
            items: components["schemas"]["SignatureName"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        Start: {
            /** @enum {string} */
            method: "random" | "nndsvd" | "nndsvda" | "nndsvdar" | "given";
            /** @description For `given`: features × k, as rows. */
            w?: number[][];
            /** @description For `given`: k × samples, as rows. */
            h?: number[][];
        };
        StartRecord: {
            /** @enum {string} */
            method: "random" | "nndsvd" | "nndsvda" | "nndsvdar" | "given";
        };
        /** @description One step of preprocessing. */
        Step: {
            /** @enum {string} */
            op: "select" | "drop-empty" | "drop-rare" | "most-variable" | "most-overdispersed" | "library-size" | "upper-quartile" | "unit-variance" | "log1p" | "rank" | "sigmoid" | "clip-negatives" | "shift" | "split-negatives" | "fill-missing" | "transpose";
            /**
             * @description For `select` and `drop-empty`. Default `features`.
             * @enum {string}
             */
            axis?: "features" | "samples";
            /** @description For `select`: the names to keep. */
            names?: string[];
            /** @description For `select`: the column to choose by. */
            annotation?: string;
            /** @description With `annotation`: the values to keep. */
            values?: string[];
            /** @description With `annotation`: the least number to keep. */
            min?: number;
            /** @description With `annotation`: the greatest number to keep. */
            max?: number;
            /** @description For `select`: keep the others instead. */
            exclude?: boolean;
            /**
             * Format: int32
             * @description For `drop-rare`: non-zero values. Default 3.
             */
            minSamples?: number;
            /** @description For `drop-rare`: a feature's least sum. */
            minTotal?: number;
            /**
             * Format: int32
             * @description For `most-variable` and `most-overdispersed`.
             */
            count?: number;
            /** @description For `library-size`. Default: the median. */
            total?: number;
            /** @description For `log1p`. Default e. */
            base?: number;
            /** @description For `sigmoid`: 0 stays 0. Default true. */
            centered?: boolean;
            /**
             * @description For `fill-missing`.
             * @enum {string}
             */
            method?: "value" | "mean" | "median";
            /** @description For `fill-missing`. Default 0. */
            value?: number;
        };
        StopRequest: {
            /** @enum {string} */
            rule?: "gradient" | "stationary" | "connectivity" | "iterations";
            /** @description For `gradient` and `stationary`. */
            tolerance?: number;
            /**
             * Format: int32
             * @description For `connectivity`: unchanged tests in a row.
             */
            checks?: number;
            /**
             * Format: int32
             * @description For `connectivity` and `stationary`: iterations between tests.
             */
            interval?: number;
        };
        StopRule: {
            /** @enum {string} */
            rule: "gradient" | "stationary" | "connectivity" | "iterations";
            /** @description For `gradient` and `stationary`. */
            tolerance?: number;
            /**
             * Format: int32
             * @description For `connectivity`: unchanged tests in a row.
             */
            checks?: number;
            /**
             * Format: int32
             * @description For `connectivity` and `stationary`: iterations between tests.
             */
            interval?: number;
        };
        Summary: {
            sweepId: string;
            algorithm: string;
            /** Format: int64 */
            k: number;
            /** Format: int64 */
            runs: number;
            /**
             * Format: int64
             * @description The run that the measures of one model are of.
             */
            bestRun: number | null;
            sparsenessBasis: number | null;
            sparsenessCoef: number | null;
            /** @description Needs `class`. */
            purity: number | null;
            /** @description Needs `class`. */
            entropy: number | null;
            rss: number | null;
            evar: number | null;
            frobError: number | null;
            objective: number | null;
            /** Format: int64 */
            iterations: number | null;
            seconds: number | null;
            /** @description Of all runs of the rank. */
            secondsAll: number | null;
            /** @description The mean of the samples' `silhouette`. */
            silhouetteCoef: number | null;
            cophcor: number | null;
            dispersion: number | null;
            silhouetteConsensus: number | null;
            /**
             * Format: int64
             * @description The samples behind the last three: at most 5,000.
             */
            consensusSamples: number;
        };
        SummaryPage: {
            items: components["schemas"]["Summary"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        Sweep: {
            id: string;
            experimentId: string;
            /** @enum {string} */
            status: "queued" | "running" | "succeeded" | "failed" | "cancelled";
            progress: components["schemas"]["Progress"];
            spec: components["schemas"]["SweepSpec"];
            warnings: components["schemas"]["Warning"][];
            /** @description Why the sweep failed. */
            error: {
                code: string;
                detail: string;
            } | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt: string | null;
        };
        SweepPage: {
            items: components["schemas"]["Sweep"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        SweepRequest: {
            /**
             * Format: int32
             * @description Default 2.
             */
            kMin?: number;
            /**
             * Format: int32
             * @description Needed unless `ranks` or a given start sets the ranks.
             */
            kMax?: number;
            /** @description In place of `kMin` and `kMax`. */
            ranks?: number[];
            /**
             * Format: int32
             * @description Runs a rank. Default 10, or 1 from a start that is not random.
             */
            runs?: number;
            /**
             * Format: int32
             * @description Default: the algorithm's.
             */
            maxIterations?: number;
            /** @description An algorithm or a preset of /v1/registry/algorithms. Default `hals`. */
            algorithm?: string;
            params?: components["schemas"]["AlgorithmParams"];
            /**
             * Format: int64
             * @description Default: random, and recorded in `spec`.
             */
            seed?: number;
            init?: components["schemas"]["Start"];
            stop?: components["schemas"]["StopRequest"];
            /**
             * @description Default `auto`. The others never fall back.
             * @enum {string}
             */
            device?: "auto" | "cpu" | "cuda";
            fixed?: components["schemas"]["FixedTerms"];
            weights?: components["schemas"]["Weights"];
            /**
             * Format: int32
             * @description Records each run's objective every so many iterations.
             */
            trackInterval?: number;
            /**
             * @description `best` stores the factors of each rank's best run alone. Default `all`.
             * @enum {string}
             */
            keep?: "all" | "best";
            holdOut?: components["schemas"]["HoldOutRequest"];
            /** @description Gets a signed POST when the sweep ends. The operator must have listed its host. */
            webhookUrl?: string;
        };
        /** @description The request with every default filled in. An import lacks the optional fields. */
        SweepSpec: {
            /** Format: int64 */
            kMin: number;
            /** Format: int64 */
            kMax: number;
            /** @description Ascending. */
            ranks: number[];
            /**
             * Format: int64
             * @description Runs a rank; of an import or a merge, the most that any rank has.
             */
            runs: number;
            /** @description An algorithm, or `imported`. */
            algorithm: string;
            /** @enum {string} */
            device: "auto" | "cpu" | "cuda";
            /** Format: int64 */
            maxIterations?: number;
            params?: components["schemas"]["AlgorithmParams"];
            /** Format: int64 */
            seed?: number;
            init?: components["schemas"]["StartRecord"];
            stop?: components["schemas"]["StopRule"];
            /** @enum {string} */
            keep?: "all" | "best";
            preset?: string;
            fixed?: components["schemas"]["FixedTermCounts"];
            weighted?: boolean;
            /** Format: int64 */
            trackInterval?: number;
            holdOut?: components["schemas"]["HoldOut"];
            /** @description The sweep whose runs it began with. */
            extends?: string;
            /** @description The sweeps whose runs it holds. `seed`, `init` and `stop` are those of the first. */
            merges?: string[];
        };
        SyntheticRequest: {
            /**
             * @description `nmf` (default): blocks, as syntheticNMF. `random`: as rmatrix. `fitted`: a fit plus noise.
             * @enum {string}
             */
            kind?: "nmf" | "random" | "fitted";
            name?: string;
            /**
             * Format: int64
             * @description Default: random, and recorded in `origin`.
             */
            seed?: number;
            /**
             * Format: int32
             * @description For `nmf` and `random`.
             */
            rows?: number;
            /**
             * Format: int32
             * @description For `random`, and for `nmf` with `k`.
             */
            columns?: number;
            /**
             * Format: int32
             * @description `nmf`: the number of classes. `fitted`: the rank; default `opt`.
             */
            k?: number;
            /** @description `nmf`: in place of `k` and `columns`. */
            classSizes?: number[];
            /** @description `nmf`: of Gaussian noise. Default 1. */
            noiseSd?: number;
            /** @description `nmf`: offsets are |N(0, sd)|. Default 0. */
            offsetSd?: number;
            /** @description For `random` and `fitted`. Default uniform. */
            distribution?: components["schemas"]["Distribution"];
            /** @description For `fitted`. */
            sweepId?: string;
            /**
             * Format: int32
             * @description `fitted`: default that with the least FrobError.
             */
            run?: number;
        };
        System: {
            version: string;
            /**
             * Format: int64
             * @description The format version of what the store writes.
             */
            storeFormat: number;
            queue: components["schemas"]["QueueDescription"];
            algorithms: string[];
            limits: components["schemas"]["Limits"];
            components: components["schemas"]["Component"][];
        };
        UnmappedMarker: {
            set: string;
            feature: string;
        };
        UnmappedMarkerPage: {
            items: components["schemas"]["UnmappedMarker"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
        /** @description Something that was skipped, renamed or guessed. */
        Warning: {
            code: string;
            message: string;
        };
        /** @description For `ls-nmf`: a weight for each entry. */
        Weights: {
            /** @description Features × samples, as rows. */
            values?: number[][];
            /** @description In place of `values`; matched by name. */
            experimentId?: string;
        };
        /** @description One solver process, as its heartbeat describes it. */
        Worker: {
            id: string;
            /** @enum {string} */
            device: "cpu" | "cuda";
            /** @description The GPU's model, or the CPU's instruction set. */
            name: string;
            /** @description The values of a sweep's `device` that it takes. */
            serves: ("auto" | "cpu" | "cuda")[];
            host: string;
            /** Format: int64 */
            pid: number;
            /**
             * Format: int64
             * @description Index among the visible GPUs; null on a CPU.
             */
            gpu: number | null;
            /** Format: int64 */
            threads: number;
            /**
             * Format: int64
             * @description Of the device.
             */
            memoryBytes: number;
            /** Format: int64 */
            hostMemoryBytes: number;
            cublas: boolean;
            /** @description The sweep that it works on now; `other` for that of another project. */
            sweepId: string | null;
            /** Format: date-time */
            startedAt: string;
            /** Format: date-time */
            lastSeenAt: string;
        };
        WorkerPage: {
            items: components["schemas"]["Worker"][];
            /** @description Pass as `cursor`; null on the last page. */
            nextCursor: string | null;
        };
    };
    responses: {
        /** @description What went wrong, where, and the remedy. */
        Problem: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listExperiments: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExperimentPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createExperiment: {
        parameters: {
            query?: {
                /** @description Default: the matrix file's name. */
                name?: string;
                /** @description The input has samples in rows. */
                transpose?: boolean;
                /** @description Default: by the share of zeros. */
                storage?: "dense" | "sparse";
                /** @description Leading columns that hold names and annotations; 0 for none. */
                labelColumns?: number;
                /** @description Of an .h5ad file: a layer, or `raw`. Default: X. */
                layer?: string;
                /** @description Of an archive with several matrices: the one to read. */
                member?: string;
                /** @description Such as `utf-8`, `utf-16le` or `windows-1252`. */
                encoding?: string;
                delimiter?: "tab" | "comma" | "semicolon" | "pipe" | "space";
                /** @description The decimal mark. */
                decimal?: "point" | "comma";
                /** @description Whether the table's first line names its columns. */
                header?: boolean;
                /** @description Lines above the table. */
                skipLines?: number;
                /** @description Of an .xlsx file: its name, or its number from 1. */
                sheet?: string;
            };
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExperimentRequest"];
                "multipart/form-data": {
                    /** Format: binary */
                    matrix: string;
                    /** Format: binary */
                    samples?: string;
                    /** Format: binary */
                    features?: string;
                };
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteExperiment: {
        parameters: {
            query?: {
                /** @description Also delete its sweeps, and stop those that run. */
                force?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMatrix: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createSynthetic: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SyntheticRequest"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getTrueWMatrix: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getTrueHMatrix: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deriveExperiment: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DeriveRequest"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Experiment"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listAnnotationColumns: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnnotationColumnPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSamples: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnnotationPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    replaceSamples: {
        parameters: {
            query?: {
                /** @description Such as `utf-8`, `utf-16le` or `windows-1252`. */
                encoding?: string;
                delimiter?: "tab" | "comma" | "semicolon" | "pipe" | "space";
                /** @description The decimal mark. */
                decimal?: "point" | "comma";
                /** @description Whether the table's first line names its columns. */
                header?: boolean;
                /** @description Lines above the table. */
                skipLines?: number;
                /** @description Of an .xlsx file: its name, or its number from 1. */
                sheet?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnnotationsRequest"];
                "multipart/form-data": {
                    /** Format: binary */
                    samples: string;
                };
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnnotationsSummary"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getFeatures: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnnotationPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    replaceFeatures: {
        parameters: {
            query?: {
                /** @description Such as `utf-8`, `utf-16le` or `windows-1252`. */
                encoding?: string;
                delimiter?: "tab" | "comma" | "semicolon" | "pipe" | "space";
                /** @description The decimal mark. */
                decimal?: "point" | "comma";
                /** @description Whether the table's first line names its columns. */
                header?: boolean;
                /** @description Lines above the table. */
                skipLines?: number;
                /** @description Of an .xlsx file: its name, or its number from 1. */
                sheet?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnnotationsRequest"];
                "multipart/form-data": {
                    /** Format: binary */
                    features: string;
                };
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnnotationsSummary"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createSweep: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SweepRequest"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sweep"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    importSweep: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ImportRequest"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sweep"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listSweeps: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Only the sweeps of this experiment. */
                experimentId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SweepPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSweep: {
        parameters: {
            query?: {
                /** @description Seconds to hold the answer back until the sweep ends. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sweep"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteSweep: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    streamSweepEvents: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example data: {"id":"swp_…","status":"running",…} */
                    "text/event-stream": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSweepLog: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LogPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    cancelSweep: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sweep"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    extendSweep: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ExtendRequest"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sweep"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    mergeSweeps: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MergeRequest"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sweep"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getEquality: {
        parameters: {
            query?: {
                /** @description The other sweep. Default: the same, for two of its runs. */
                other?: string;
                /** @description Default: every rank. */
                k?: number;
                /** @description Default `best`. `all` goes run by run. */
                runs?: "best" | "all";
                /** @description With `k`: this run of the sweep. */
                run?: number;
                /** @description With `k`: this run of the other. */
                otherRun?: number;
                /** @description Default 0: the same numbers. */
                tolerance?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Equality"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getHMatrix: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listRankHMatrices: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunMatrixPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listBestHMatrices: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunMatrixPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listHMatrices: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunMatrixPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getWMatrix: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listRankWMatrices: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunMatrixPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listBestWMatrices: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunMatrixPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listWMatrices: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunMatrixPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getFrobError: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FrobError"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getOptKStats: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RankStatsPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getOptK: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OptK"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    setOptK: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OptKRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OptK"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listRuns: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getResiduals: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
                /**
                 * @description A run, or `best`: that with the least FrobError.
                 * @example best
                 */
                run: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ResidualPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSignatureNames: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignatureNamePage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getFeatureStats: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
                /** @description Only the features with this `cluster`, such as `1000`. */
                cluster?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FeatureStatsPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSignatureFeatures: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
                /** @description Default `specific`: the features that are high in one signature alone. */
                method?: "specific" | "kim" | "max" | "top" | "share";
                /** @description For `top`: features a signature. Default 50. */
                count?: number;
                /** @description For `share`: the least share of a feature's row of W. Default 0.8. */
                share?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignatureFeaturePage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSummary: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description The sample annotation that holds the known classes. */
                class?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SummaryPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    compareSweeps: {
        parameters: {
            query: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description The sample annotation that holds the known classes. */
                class?: string;
                /** @description Ids, with commas. */
                sweeps: string;
                /** @description Default: every rank. */
                k?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SummaryPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getConsensus: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getClusters: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleClusterPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getFitted: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Default: that with the least FrobError. */
                run?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getOffset: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Default: that with the least FrobError. */
                run?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    projectSamples: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProjectionRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Projection"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getConsensusSignatures: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Drops signatures further than this from their neighbours, at unit length. Default 0.5. */
                outlierDistance?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConsensusSignaturePage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getConsensusWMatrix: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Drops signatures further than this from their neighbours, at unit length. Default 0.5. */
                outlierDistance?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getConsensusHMatrix: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Drops signatures further than this from their neighbours, at unit length. Default 0.5. */
                outlierDistance?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    exportSweep: {
        parameters: {
            query?: {
                /** @description Default `zip`. */
                format?: "zip" | "h5ad";
                /** @description Default: every rank. */
                k?: number;
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                    "application/x-hdf5": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSignatureRegions: {
        parameters: {
            query: {
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
                /** @description Default `specific`: the features that are high in one signature alone. */
                method?: "specific" | "kim" | "max" | "top" | "share";
                /** @description For `top`: features a signature. Default 50. */
                count?: number;
                /** @description For `share`: the least share of a feature's row of W. Default 0.8. */
                share?: number;
                /** @description Such as `S1`. */
                signature: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example chr1	100	200	peak1 */
                    "text/plain": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getPlot: {
        parameters: {
            query?: {
                /** @description Default `svg`. `json` gives a heatmap's order and trees. */
                format?: "svg" | "png" | "pdf" | "json";
                /** @description Empty for none. */
                title?: string;
                /** @description Of the cells or of each panel, in points. */
                width?: number;
                height?: number;
                /** @description A rank, `opt` or `all`. Default `opt`, or `all` for a plot across ranks. */
                k?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
                /** @description Default `specific`: the features that are high in one signature alone. */
                method?: "specific" | "kim" | "max" | "top" | "share";
                /** @description For `top`: features a signature. Default 50. */
                count?: number;
                /** @description For `share`: the least share of a feature's row of W. Default 0.8. */
                share?: number;
                /** @description Only the features with this `cluster`, such as `1000`. */
                cluster?: string;
                /** @description The sample annotation that holds the known classes. */
                class?: string;
                /** @description Further sweeps to compare: ids, with commas. */
                sweeps?: string;
                /** @description Count the features of single signatures alone. */
                single?: boolean;
                /** @description Take shares in place of values. */
                relative?: boolean;
                /** @description The matrix to draw from. */
                on?: "v" | "w" | "h";
                /** @description Leave out the bands below this share. Default 0.05. */
                cutoff?: number;
                /** @description The id of an experiment whose columns are known signatures. */
                reference?: string;
                /** @description A marker list's id. Default: the sweep's own. */
                markers?: string;
                /** @description The feature annotation that holds the markers' ids. Default: what matches best. */
                by?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description The plot.
                 * @example h-matrix
                 */
                name: "k-stats" | "ranked-errors" | "residuals" | "summary" | "h-matrix" | "w-matrix" | "basismap" | "coefmap" | "consensusmap" | "signature-features" | "profiles" | "exposures" | "riverplot" | "recovery" | "markermap" | "beeswarm" | "profplot" | "marker-scores" | "marker-counts" | "marker-condition";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/svg+xml": string;
                    "image/png": string;
                    "application/pdf": string;
                    "application/json": components["schemas"]["PlotLayout"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    drawPlot: {
        parameters: {
            query?: {
                /** @description Default `svg`. `json` gives a heatmap's order and trees. */
                format?: "svg" | "png" | "pdf" | "json";
                /** @description Empty for none. */
                title?: string;
                /** @description Of the cells or of each panel, in points. */
                width?: number;
                height?: number;
                /** @description A rank, `opt` or `all`. Default `opt`, or `all` for a plot across ranks. */
                k?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
                /** @description Default `specific`: the features that are high in one signature alone. */
                method?: "specific" | "kim" | "max" | "top" | "share";
                /** @description For `top`: features a signature. Default 50. */
                count?: number;
                /** @description For `share`: the least share of a feature's row of W. Default 0.8. */
                share?: number;
                /** @description Only the features with this `cluster`, such as `1000`. */
                cluster?: string;
                /** @description The sample annotation that holds the known classes. */
                class?: string;
                /** @description Further sweeps to compare: ids, with commas. */
                sweeps?: string;
                /** @description Count the features of single signatures alone. */
                single?: boolean;
                /** @description Take shares in place of values. */
                relative?: boolean;
                /** @description The matrix to draw from. */
                on?: "v" | "w" | "h";
                /** @description Leave out the bands below this share. Default 0.05. */
                cutoff?: number;
                /** @description The id of an experiment whose columns are known signatures. */
                reference?: string;
                /** @description A marker list's id. Default: the sweep's own. */
                markers?: string;
                /** @description The feature annotation that holds the markers' ids. Default: what matches best. */
                by?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description The plot.
                 * @example h-matrix
                 */
                name: "k-stats" | "ranked-errors" | "residuals" | "summary" | "h-matrix" | "w-matrix" | "basismap" | "coefmap" | "consensusmap" | "signature-features" | "profiles" | "exposures" | "riverplot" | "recovery" | "markermap" | "beeswarm" | "profplot" | "marker-scores" | "marker-counts" | "marker-condition";
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlotOptions"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/svg+xml": string;
                    "image/png": string;
                    "application/pdf": string;
                    "application/json": components["schemas"]["PlotLayout"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getHeatmap: {
        parameters: {
            query?: {
                /** @description Default `svg`. `json` gives a heatmap's order and trees. */
                format?: "svg" | "png" | "pdf" | "json";
                /** @description Empty for none. */
                title?: string;
                /** @description Of the cells or of each panel, in points. */
                width?: number;
                height?: number;
                /** @description A marker list's id. Default: the sweep's own. */
                markers?: string;
                /** @description The feature annotation that holds the markers' ids. Default: what matches best. */
                by?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/svg+xml": string;
                    "image/png": string;
                    "application/pdf": string;
                    "application/json": components["schemas"]["PlotLayout"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    drawHeatmap: {
        parameters: {
            query?: {
                /** @description Default `svg`. `json` gives a heatmap's order and trees. */
                format?: "svg" | "png" | "pdf" | "json";
                /** @description Empty for none. */
                title?: string;
                /** @description Of the cells or of each panel, in points. */
                width?: number;
                height?: number;
                /** @description A marker list's id. Default: the sweep's own. */
                markers?: string;
                /** @description The feature annotation that holds the markers' ids. Default: what matches best. */
                by?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlotOptions"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/svg+xml": string;
                    "image/png": string;
                    "application/pdf": string;
                    "application/json": components["schemas"]["PlotLayout"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getDistances: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description See `/v1/registry/distances`. Default `euclidean`. */
                distance?: string;
                /** @description Of `minkowski`. Default 2. */
                power?: number;
                /** @description Give 1 − d for a bounded distance, and 1 / (1 + d) for the others. */
                similarity?: boolean;
                /** @description Default `samples`. */
                between?: "samples" | "features";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example exp_zdrt4k2wf7c1m0q8xa
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getRankDistances: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description See `/v1/registry/distances`. Default `euclidean`. */
                distance?: string;
                /** @description Of `minkowski`. Default 2. */
                power?: number;
                /** @description Give 1 − d for a bounded distance, and 1 / (1 + d) for the others. */
                similarity?: boolean;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description The columns of W, by default, or of H. */
                between?: "signatures" | "samples";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getReport: {
        parameters: {
            query?: {
                /** @description Default `opt`. */
                k?: string;
                /** @description The sample annotation that holds the known classes. */
                class?: string;
                /** @description The id of an experiment whose columns are known signatures. */
                reference?: string;
                /** @description A marker list's id. Default: the sweep's own. */
                markers?: string;
                /** @description The feature annotation that holds the markers' ids. Default: what matches best. */
                by?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <!doctype html> */
                    "text/html": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createSignatureMarkers: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignatureMarkersRequest"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarkerList"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deriveMarkerList: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MarkerDeriveRequest"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarkerList"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listMarkerLists: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarkerListPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    createMarkerList: {
        parameters: {
            query?: {
                /** @description Default: the file's name. */
                name?: string;
                /** @description A line a set, a line a marker, or a column a set. Default: told from the content. */
                layout?: "gmt" | "long" | "wide";
            };
            header?: {
                /** @description A repeat of the request with this key, within 7 days, gets what the first one made. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MarkerListRequest"];
                "multipart/form-data": {
                    /** Format: binary */
                    markers: string;
                };
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    /** @description The path of what was made. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarkerList"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMarkerList: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarkerList"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deleteMarkerList: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listMarkerSets: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarkerSetSummaryPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listMarkers: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarkerPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listUnmappedMarkers: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UnmappedMarkerPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMarkerIncidence: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMarkerOverlap: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. */
                format?: "json" | "tsv" | "csv" | "arrow" | "npy";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Matrix"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                    "application/x-npy": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMarkerGmt: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example mrk_zdrt4jv7d2g6k9n1rw
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example T cells	na	CD3D	CD3E */
                    "text/plain": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSweepMarkers: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    attachMarkers: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AttachmentRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getLineage: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default `w`. */
                on?: "w" | "h";
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LineagePage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMatches: {
        parameters: {
            query: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description The id of an experiment whose columns are known signatures. */
                reference: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MatchPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getEnrichment: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
                /** @description Default `specific`: the features that are high in one signature alone. */
                method?: "specific" | "kim" | "max" | "top" | "share";
                /** @description For `top`: features a signature. Default 50. */
                count?: number;
                /** @description For `share`: the least share of a feature's row of W. Default 0.8. */
                share?: number;
                /** @description Test these top shares of each signature's features, such as `0.1,0.2,1`. Default 1. */
                fractions?: string;
                /** @description A marker list's id. Default: the sweep's own. */
                markers?: string;
                /** @description The feature annotation that holds the markers' ids. Default: what matches best. */
                by?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EnrichmentPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getAssociations: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description One sample annotation. Default: all for associations, and the first with classes for curves. */
                class?: string;
                /** @description Take shares in place of values. */
                relative?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AssociationPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getRecovery: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description One sample annotation. Default: all for associations, and the first with classes for curves. */
                class?: string;
                /** @description Take shares in place of values. */
                relative?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    classifySamples: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ClassifyRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Classification"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getRegionEnrichment: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Default: that with the least FrobError. */
                run?: number;
                /** @description `w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1. */
                normalize?: "w" | "h" | "h-max";
                /** @description Default `specific`: the features that are high in one signature alone. */
                method?: "specific" | "kim" | "max" | "top" | "share";
                /** @description For `top`: features a signature. Default 50. */
                count?: number;
                /** @description For `share`: the least share of a feature's row of W. Default 0.8. */
                share?: number;
                /** @description Test these top shares of each signature's features, such as `0.1,0.2,1`. Default 1. */
                fractions?: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id that its creation gave.
                 * @example swp_zdrt4jx0b5h9e3n6ty
                 */
                id: string;
                /**
                 * @description A rank, or `opt`: the chosen rank, else the recommended one.
                 * @example opt
                 */
                k: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RegionSetsRequest"];
                "multipart/form-data": {
                    /** Format: binary */
                    regions: string;
                };
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["EnrichmentPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listRegistry: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description Only entries with this text in a name or description. */
                q?: string;
            };
            header?: never;
            path: {
                /**
                 * @description What to list.
                 * @example algorithms
                 */
                kind: "algorithms" | "starts" | "stop-rules" | "distances" | "linkages" | "palettes";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RegistryPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getRegistryEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description What to list.
                 * @example algorithms
                 */
                kind: "algorithms" | "starts" | "stop-rules" | "distances" | "linkages" | "palettes";
                /**
                 * @description A name or an alias, in any case. GET also takes a unique prefix.
                 * @example hals
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RegistryEntry"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    savePreset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description What to list.
                 * @example algorithms
                 */
                kind: "algorithms" | "starts" | "stop-rules" | "distances" | "linkages" | "palettes";
                /**
                 * @description A name or an alias, in any case. GET also takes a unique prefix.
                 * @example hals
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PresetRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RegistryEntry"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    deletePreset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description What to list.
                 * @example algorithms
                 */
                kind: "algorithms" | "starts" | "stop-rules" | "distances" | "linkages" | "palettes";
                /**
                 * @description A name or an alias, in any case. GET also takes a unique prefix.
                 * @example hals
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example ranksweep_sweeps_unfinished 3 */
                    "text/plain": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    listWorkers: {
        parameters: {
            query?: {
                /** @description Overrules `Accept`. All but JSON come whole, without pages. */
                format?: "json" | "tsv" | "csv" | "arrow";
                /** @description In TSV and CSV, put `'` before text that a spreadsheet would run. Default true. */
                escape?: boolean;
                /** @description Items a page. Default 1,000. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WorkerPage"];
                    "text/tab-separated-values": string;
                    "text/csv": string;
                    "application/vnd.apache.arrow.file": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getSystem: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["System"];
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
    getOpenApi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example openapi: 3.0.3 */
                    "application/yaml": string;
                };
            };
            "4XX": components["responses"]["Problem"];
            "5XX": components["responses"]["Problem"];
        };
    };
}
