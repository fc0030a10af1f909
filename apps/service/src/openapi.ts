import { type OptionTable, problemJsonSchema } from 'entropick/host';

const json = (description: string, schema: object = { type: 'object' }): object => ({
  description,
  content: { 'application/json': { schema } },
});
const named = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const refusal = (description: string): object => json(description, named('Error'));

export function openApi(table: OptionTable): object {
  const { $schema, ...problem } = problemJsonSchema(true, table);
  const upload = {
    type: 'object',
    properties: { problem: { type: 'string', description: 'The options, as JSON' } },
    additionalProperties: { description: "A file or a value, under its option's name" },
  };
  const requestBody = {
    required: true,
    content: { 'application/json': { schema: named('Problem') }, 'multipart/form-data': { schema: upload } },
  };
  const refusals = {
    400: refusal('Bad input'),
    413: refusal('The body is too large'),
    429: refusal('The queue is full'),
  };
  const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }];
  const page = ['limit', 'offset'].map((name) => ({ name, in: 'query', schema: { type: 'integer', minimum: 0 } }));
  const missing = { 404: refusal('No such job') };
  const unwritable = { 503: refusal('The database cannot be written') };
  const job = { 200: json('The job', named('Job')), ...missing };
  return {
    openapi: '3.1.0',
    info: { title: 'Entropick', version: '1' },
    security: [{}, { token: [] }],
    paths: {
      '/api/jobs': {
        post: {
          summary: 'Queue a problem, or with `sizes` a sweep',
          parameters: [
            { name: 'after', in: 'query', description: 'Go on from this job', schema: { type: 'string' } },
          ],
          requestBody,
          responses: {
            202: json('Stored', { type: 'object', properties: { id: { type: 'string' } } }),
            ...refusals,
            ...unwritable,
          },
        },
        get: {
          summary: 'List jobs, the newest first',
          parameters: page,
          responses: {
            200: json('A page', {
              type: 'object',
              properties: { jobs: { type: 'array', items: named('Job') }, total: { type: 'integer' } },
            }),
          },
        },
      },
      '/api/jobs/{id}': {
        parameters,
        get: { summary: 'A job and its best result so far', responses: job },
        delete: {
          summary: 'Stop and forget a job',
          responses: { 204: { description: 'Forgotten' }, ...missing, ...unwritable },
        },
      },
      '/api/jobs/{id}/cancel': { parameters, post: { summary: 'Stop a job, and keep its result', responses: job } },
      '/api/jobs/{id}/problem': {
        parameters,
        get: {
          summary: 'The problem as it was sent',
          responses: { 200: json('The problem', named('Problem')), ...missing },
        },
      },
      '/api/jobs/{id}/events': {
        parameters,
        get: {
          summary: 'Events named state and progress',
          responses: {
            200: { description: 'Until the job ends', content: { 'text/event-stream': {} } },
            ...missing,
          },
        },
      },
      '/api/preview': {
        post: {
          summary: 'How the data would be read',
          requestBody,
          responses: { 200: json('Each table’s shape, the names and the notes'), ...refusals },
        },
      },
      '/api/guess': {
        post: {
          summary: 'What the file under `covariance` really holds',
          requestBody,
          responses: { 200: json('Its option, and the reason'), ...refusals },
        },
      },
      '/api/plugins': {
        get: {
          summary: 'The registry',
          responses: { 200: json("The plugins, their modules, the options and a job's most seconds") },
        },
      },
      '/api/openapi.json': { get: { summary: 'This description', responses: { 200: json('OpenAPI') } } },
      '/health': { get: { summary: 'Liveness', responses: { 200: json('Alive'), ...unwritable } } },
    },
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: {
        Problem: problem,
        Error: {
          type: 'object',
          properties: {
            error: { type: 'string' },
            option: { type: 'string', description: 'The option at fault' },
            code: { type: 'string', description: 'The kind of fault' },
            parts: { type: 'array', description: 'The error as texts, filled-in values and options' },
            fixes: { type: 'array', description: 'Each is an option, with a value that would settle it' },
            place: { type: 'object', description: 'The file that it is about, and the option that gave it' },
          },
          required: ['error'],
        },
        Job: {
          type: 'object',
          properties: {
            id: { type: 'string' },
            state: { enum: ['queued', 'running', 'done', 'cancelled', 'failed'] },
            label: { type: 'string' },
            createdAt: { type: 'string', format: 'date-time' },
            result: { type: ['object', 'null'] },
            error: { type: ['string', 'null'] },
          },
        },
      },
    },
  };
}
