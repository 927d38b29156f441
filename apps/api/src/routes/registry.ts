import {
  type AlgorithmName,
  PresetRequest,
  RegistryEntry,
  RegistryEntryParams,
  type RegistryKind,
  RegistryPage,
  RegistryParams,
  RegistryQuery,
  ServiceError,
} from '@ranksweep/contract';
import { isPresetName } from '@ranksweep/store';
import type { Routes } from '../context.js';
import { invalidField } from '../http/validation.js';
import { NO_CONTENT } from '../openapi/operations.js';
import { type Layout, sendTable, tableOf } from '../output/table.js';
import { allEntries, BUILT_IN, entryNamed, presetEntry } from '../registry/entries.js';
import { exactMatch, lookUp } from '../registry/look-up.js';

const tags = ['Registry'];

const LAYOUT: Layout<RegistryEntry> = {
  columns: ['name', 'aliases', 'description', 'formula', 'reference', 'devices', 'builtIn'],
  cells: ({ name, aliases, description, formula, reference, devices, builtIn }) => [
    ...[name, aliases.join(';'), description, formula, reference, devices.join(';'), builtIn],
  ],
};

export const registryRoutes: Routes = async (app) => {
  app.get(
    '/v1/registry/:kind',
    {
      schema: {
        operationId: 'listRegistry',
        summary: 'List the algorithms, starts, stop rules, distances, linkages or palettes',
        description: 'Presets follow the built-in algorithms.',
        tags,
        params: RegistryParams,
        querystring: RegistryQuery,
        response: { 200: RegistryPage },
      },
    },
    async ({ context, params, query }, reply) => {
      const text = query.q?.toLowerCase() ?? '';
      const entries = (await allEntries(context.store, params.kind)).filter((entry) =>
        [entry.name, ...entry.aliases, entry.description, entry.reference ?? ''].some((field) =>
          field.toLowerCase().includes(text),
        ),
      );
      await sendTable(reply, context.limits, query, tableOf(entries, LAYOUT));
    },
  );

  app.get(
    '/v1/registry/:kind/:name',
    {
      schema: {
        operationId: 'getRegistryEntry',
        summary: 'Look an entry up',
        description: 'A miss names the nearest entries.',
        tags,
        params: RegistryEntryParams,
        response: { 200: RegistryEntry },
      },
    },
    async ({ context, params: { kind, name } }) =>
      lookUp(
        await allEntries(context.store, kind),
        name,
        (detail) => new ServiceError('entry_not_found', detail),
      ),
  );

  app.put(
    '/v1/registry/:kind/:name',
    {
      schema: {
        operationId: 'savePreset',
        summary: 'Save or replace a preset',
        description:
          'The kind is `algorithms`. A sweep then takes the name as its `algorithm`. Sweeps that used the preset keep their settings.',
        tags,
        params: RegistryEntryParams,
        body: PresetRequest,
        response: { 200: RegistryEntry },
      },
    },
    async ({ context, params: { kind, name }, body }) => {
      checkWritable(kind, name);
      if (!isPresetName(name)) {
        throw invalidField(
          'name',
          'The name of a preset has up to 64 letters, digits, dots, hyphens and underscores, and starts with a letter or a digit.',
        );
      }
      const algorithm = entryNamed(BUILT_IN.algorithms, body.algorithm, 'algorithm')
        .name as AlgorithmName;
      const preset = { ...body, algorithm, name };
      // This also refuses settings that the algorithm does not take.
      const entry = presetEntry(preset);
      await context.store.presets.save(preset);
      return entry;
    },
  );

  app.delete(
    '/v1/registry/:kind/:name',
    {
      schema: {
        operationId: 'deletePreset',
        summary: 'Delete a preset',
        tags,
        params: RegistryEntryParams,
        response: NO_CONTENT,
      },
    },
    async ({ context, params: { kind, name } }, reply) => {
      checkWritable(kind, name);
      if (!(await context.store.presets.delete(name))) {
        throw new ServiceError(
          'entry_not_found',
          `There is no preset "${name}". Give its whole name, as GET /v1/registry/algorithms lists it.`,
        );
      }
      reply.code(204);
    },
  );
};

function checkWritable(kind: RegistryKind, name: string): void {
  if (kind !== 'algorithms') {
    throw new ServiceError(
      'entry_read_only',
      `The ${kind} are built in. Presets lie under /v1/registry/algorithms.`,
    );
  }
  if (exactMatch(BUILT_IN.algorithms, name)) {
    throw new ServiceError(
      'entry_read_only',
      `"${name}" is a built-in algorithm. Save a preset of it under another name.`,
    );
  }
}
