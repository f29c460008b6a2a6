import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { singleFlight } from './single-flight.js';
import { withTimeout } from './with-timeout.js';

const SECONDS_BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];
const GAUGE_TIMEOUT = 1500;
const SCRAPE_PAUSE = 250;

/** Each module declares its own metrics here, once, in a constructor. */
@Injectable()
export class MetricsService {
  readonly registry = new Registry();
  private hasDefaultMetrics = false;
  private readonly collect = singleFlight(SCRAPE_PAUSE, () => this.registry.metrics());

  counter<Label extends string>(name: string, help: string, labelNames: Label[] = []): Counter<Label> {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }

  seconds<Label extends string>(name: string, help: string, labelNames: Label[] = []): Histogram<Label> {
    return new Histogram({ name, help, labelNames, buckets: SECONDS_BUCKETS, registers: [this.registry] });
  }

  /** `read` runs at each scrape. When it fails or hangs the gauge is NaN, so that the other metrics are still served. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      async collect() {
        this.set(await withTimeout(GAUGE_TIMEOUT, Promise.resolve().then(read)).catch(() => NaN));
      },
    });
  }

  /** Returns Prometheus's text format. Node's default metrics are collected from the first scrape on. */
  scrape(): Promise<string> {
    if (!this.hasDefaultMetrics) collectDefaultMetrics({ register: this.registry });
    this.hasDefaultMetrics = true;
    return this.collect();
  }
}
