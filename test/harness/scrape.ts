import type { Client } from './client.js';

/** A process's samples, by name with labels as Prometheus writes them: `veza_orders_total{status="completed"}`. */
export async function scrape(api: Client) {
  const lines = (await api.get('/metrics')).bytes.toString().split('\n');
  const samples = lines.flatMap((line) => {
    const [, series, value] = /^([^#].*) (\S+)$/.exec(line) ?? [];
    return series ? [[series, Number(value)] as const] : [];
  });
  return new Map(samples);
}
