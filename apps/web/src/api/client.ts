import { createVezaClient } from 'veza/client';
import { SERVER_URL } from '../page';
import { accessToken, renewSession } from './session';

/** A token can be refused before its time, as after a change of role. It is renewed once. */
async function fetchWithRenewal(request: Request): Promise<Response> {
  const sent = request.headers.get('Authorization');
  if (!sent) return fetch(request);
  const retry = request.clone();
  const response = await fetch(request);
  if (response.status !== 401) return response;
  await renewSession();
  const token = await accessToken();
  if (token) retry.headers.set('Authorization', `Bearer ${token}`);
  else retry.headers.delete('Authorization');
  return fetch(retry);
}

export const api = createVezaClient({ baseUrl: SERVER_URL, token: accessToken, fetch: fetchWithRenewal });
