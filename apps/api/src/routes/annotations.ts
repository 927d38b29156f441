import {
  AnnotationColumn,
  AnnotationColumnPage,
  AnnotationPage,
  AnnotationsRequest,
  AnnotationsSummary,
  IdParams,
  TableQuery,
  TextQuery,
} from '@ranksweep/contract';
import type { Axis, Cell } from '@ranksweep/matrix';
import type { Routes } from '../context.js';
import { leaveBodiesUnread, withUpload } from '../http/body.js';
import { layoutOf, sendTable, type TableSource, tableOf } from '../output/table.js';
import { annotationCells, annotationNames, readAxis } from '../results/axes.js';

const tags = ['Experiments'];

const AXES = [
  ['samples', 'Samples'],
  ['features', 'Features'],
] as const;

export const annotationRoutes: Routes = async (app) => {
  leaveBodiesUnread(app);

  app.get(
    '/v1/experiments/:id/annotation-columns',
    {
      schema: {
        operationId: 'listAnnotationColumns',
        summary: 'List the annotation columns with their types',
        tags,
        params: IdParams,
        querystring: TableQuery,
        response: { 200: AnnotationColumnPage },
      },
    },
    async ({ context, params, query }, reply) => {
      await context.store.experiments.get(params.id);
      const items = await Promise.all(
        AXES.map(async ([axis]) =>
          (await readAxis(context, params.id, axis)).annotations.map(({ name, type, values }) => {
            const present = (values as readonly Cell[]).filter((value) => value !== null);
            return {
              axis,
              name,
              type,
              distinct: new Set(present).size,
              missing: values.length - present.length,
            };
          }),
        ),
      );
      await sendTable(
        reply,
        context.limits,
        query,
        tableOf(items.flat(), layoutOf(AnnotationColumn.keyof().options)),
      );
    },
  );

  for (const [kind, name] of AXES) {
    app.get(
      `/v1/experiments/:id/${kind}`,
      {
        schema: {
          operationId: `get${name}`,
          summary: `List the ${kind} with their annotations`,
          description: "In the matrix's order. The first field of each is `id`.",
          tags,
          params: IdParams,
          querystring: TableQuery,
          response: { 200: AnnotationPage },
        },
      },
      async ({ context, params, query }, reply) => {
        await context.store.experiments.get(params.id);
        const axis = await readAxis(context, params.id, kind);
        await sendTable(reply, context.limits, query, annotationTable(axis));
      },
    );

    app.put(
      `/v1/experiments/:id/${kind}`,
      {
        schema: {
          operationId: `replace${name}`,
          summary: `Replace the annotations of the ${kind}`,
          description:
            'Send JSON, multipart, or a file as the raw body. Rows are matched by id. Finished sweeps show the new annotations without another fit.',
          tags,
          params: IdParams,
          querystring: TextQuery,
          upload: { json: AnnotationsRequest, parts: [kind] },
          response: { 200: AnnotationsSummary },
        },
      },
      async (request) => {
        const { context } = request;
        const { id } = await context.store.experiments.get(request.params.id);
        return withUpload(request, context.limits, [kind], (upload) =>
          context.tasks.run('replaceAnnotations', { id, kind, upload, query: request.query }),
        );
      },
    );
  }
};

function annotationTable(axis: Axis): TableSource<Cell[]> {
  const columns = ['id', ...annotationNames(axis)];
  const keys = columns.map((column) => JSON.stringify(column));
  return {
    columns,
    count: axis.names.length,
    item: (index) => [axis.names[index] ?? null, ...annotationCells(axis, index)],
    cells: (cells) => cells,
    // An object would put a column with a name such as "2020" before the id.
    json: (cells) => `{${cells.map((cell, at) => `${keys[at]}:${JSON.stringify(cell)}`).join()}}`,
  };
}
