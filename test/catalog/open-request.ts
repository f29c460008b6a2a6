import { request } from 'node:http';
import { text } from 'node:stream/consumers';

export const FORM_TYPE = 'multipart/form-data; boundary=edge';
export const FILE_OPENING = '--edge\r\nContent-Disposition: form-data; name="file"; filename="tone.wav"\r\n\r\n';
export const FORM_CLOSING = '\r\n--edge--\r\n';

/** A request whose body the test sends piece by piece, on a connection of its own. */
export function openRequest(method: string, url: string, headers: Record<string, string | number>) {
  const outgoing = request(url, { method, headers, agent: false });
  const answer = new Promise<{ status?: number; headers: any; body: any }>((resolve, reject) => {
    outgoing.on('error', reject).on('response', (response) => {
      text(response).then(
        (body) => resolve({ status: response.statusCode, headers: response.headers, body: body && JSON.parse(body) }),
        reject,
      );
    });
  });
  // A test that cuts the connection does not wait for an answer.
  answer.catch(() => undefined);
  outgoing.flushHeaders();
  return {
    answer,
    send: (bytes: Buffer | string) => new Promise((resolve) => outgoing.write(bytes, resolve)),
    end: (bytes: Buffer | string = '') => (outgoing.end(bytes), answer),
    cut: () => void outgoing.destroy(),
  };
}

export function openUpload(origin: string, token: string, headers: Record<string, string | number> = {}) {
  const all = { authorization: `Bearer ${token}`, 'content-type': FORM_TYPE, connection: 'keep-alive', ...headers };
  return openRequest('POST', `${origin}/api/v1/tracks`, all);
}
