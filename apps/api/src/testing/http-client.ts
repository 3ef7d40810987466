import { checkAgainstOpenApi } from './openapi-document';

export const ADMIN_TOKEN = 'a-token-for-tests-only';

type Headers = Record<string, string>;

/** An object is sent as JSON; text, bytes and forms go as they are. Every response is checked against OpenAPI. */
export function httpClient(baseUrl: string, defaultHeaders: Headers = {}) {
  async function request(method: string, path: string, body?: unknown, headers: Headers = {}) {
    const raw = body === undefined || typeof body === 'string' || ArrayBuffer.isView(body) || body instanceof FormData;
    const response = await fetch(baseUrl + path, {
      method,
      headers: { ...(!raw && { 'content-type': 'application/json' }), ...defaultHeaders, ...headers },
      body: raw ? (body as string) : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = /[/+]json(;|$)/.test(response.headers.get('content-type') ?? '') && bytes.length > 0;
    const answer = isJson ? JSON.parse(bytes.toString()) : bytes.toString();
    checkAgainstOpenApi(method, path, response.status, response.headers.get('content-type'), answer);
    return { status: response.status, headers: response.headers, bytes, body: answer };
  }
  return {
    request,
    get: (path: string, headers?: Headers) => request('GET', path, undefined, headers),
    post: (path: string, body?: unknown, headers?: Headers) => request('POST', path, body, headers),
  };
}
