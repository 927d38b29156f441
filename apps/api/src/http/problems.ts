import { ServiceError } from '@ranksweep/contract';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

export const PROBLEM_TYPE = 'application/problem+json';

export function handleErrors(app: FastifyInstance): void {
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(({ method, url }) => {
    const detail = `There is no route ${method} ${url.split('?')[0]}. GET /docs lists the routes.`;
    throw new ServiceError('route_not_found', detail);
  });
}

export function sendProblem(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const problem = toServiceError(error, request).toProblem();
  if (problem.status >= 500 && problem.code !== 'not_ready' && !reply.raw.destroyed) {
    request.log.error({ err: error }, 'The request failed');
  }
  // A client that is still sending may not read the answer until its body is taken.
  request.raw.unpipe().resume();
  reply.code(problem.status).type(PROBLEM_TYPE).send(JSON.stringify(problem));
}

export function needsJson({ headers }: FastifyRequest): ServiceError {
  return new ServiceError(
    'unsupported_media_type',
    `The body's type is ${headers['content-type'] ?? 'not given'}, and this route takes JSON. Send the header "Content-Type: application/json".`,
  );
}

function toServiceError(error: Error, request: FastifyRequest): ServiceError {
  if (error instanceof ServiceError) return error;
  const { code, statusCode = 500 } = error as Partial<FastifyError>;
  switch (code) {
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return needsJson(request);
    case 'FST_ERR_CTP_EMPTY_JSON_BODY':
      return new ServiceError(
        'invalid_json',
        'The body is empty, but its type says JSON. Send a JSON object, or no Content-Type.',
      );
    case 'FST_ERR_CTP_INVALID_JSON_BODY':
      return new ServiceError('invalid_json', 'The body is not valid JSON. Send a JSON object.');
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return new ServiceError(
        'limit_exceeded',
        `The body is above this route's limit of ${request.routeOptions.bodyLimit} bytes.`,
      );
  }
  if (statusCode === 404) return new ServiceError('route_not_found', 'There is no such file.');
  if (statusCode < 500) return new ServiceError('invalid_request', `${error.message}.`);
  return new ServiceError(
    'internal_error',
    `The service failed. Its log has the cause, under the request id ${request.id}.`,
  );
}
