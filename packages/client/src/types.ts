import type { Client as FetchClient } from 'openapi-fetch';
import type { components, paths } from './generated/schema.js';

type Schemas = components['schemas'];

/** Answers are typed as JSON. For another format, pass `parseAs`. */
export type Client = FetchClient<paths, 'application/json' | 'application/problem+json'>;
export type Experiment = Schemas['Experiment'];
export type OptK = Schemas['OptK'];
export type Problem = Schemas['Problem'];
export type RankStats = Schemas['RankStats'];
export type Step = Schemas['Step'];
export type Sweep = Schemas['Sweep'];
export type SweepRequest = Schemas['SweepRequest'];
export type UploadOptions = NonNullable<paths['/v1/experiments']['post']['parameters']['query']>;
export type PlotName = paths['/v1/sweeps/{id}/plots/{name}']['get']['parameters']['path']['name'];
export type EnrichmentPage = Schemas['EnrichmentPage'];
