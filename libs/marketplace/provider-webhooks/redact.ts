const SECRET_FIELD = /("[a-z_]{0,40}(?:secret|token|sdk_authorization)"\s{0,20}:\s{0,20})"(?:[^"\\]|\\.)*"/gi;

/** A client secret is the payment's id, `_secret_` and a random part. It also turns up inside URLs. */
const CLIENT_SECRET = /_secret_[\w-]+/g;

/** Returns the body as text that PostgreSQL can store, without the secrets that would let a reader act as the buyer. */
export function redact(body: Buffer): string {
  return body
    .toString()
    .replace(SECRET_FIELD, '$1"[redacted]"')
    .replace(CLIENT_SECRET, '_[redacted]')
    .replaceAll('\0', '\uFFFD');
}
