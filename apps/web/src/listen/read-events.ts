export interface ServerEvent {
  id: string | undefined;
  event: string | undefined;
  data: string;
}

/** Reads the API's server-sent events, each of whose fields is one line. `EventSource` cannot send a bearer token. */
export async function* readEvents(body: ReadableStream<Uint8Array>): AsyncGenerator<ServerEvent> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const blocks = (unfinished + decoder.decode(chunk.value, { stream: true })).split('\n\n');
    unfinished = blocks.pop() ?? '';
    for (const lines of blocks.map((block) => block.split('\n'))) {
      const field = (name: string): string | undefined =>
        lines.find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2);
      const data = field('data');
      if (data) yield { id: field('id'), event: field('event'), data };
    }
  }
}
