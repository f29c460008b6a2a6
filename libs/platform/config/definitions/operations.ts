import { type Definitions, onWhenSet, sameAs } from '../definition.js';
import { duration, flag, format, fraction, integer, parseDuration, splitList, text, timeout, url } from '../formats.js';

const exchangeName = format('letters, digits and . _ : -, not starting with amq.', (value) =>
  /^(?!amq\.)[\w.:-]{1,255}$/.test(value) ? value : undefined,
);

const sentryDsn = format('a DSN such as https://KEY@sentry.example.com/1', (value) =>
  /^https?:\/\/\w+(:\w*)?@[^/\s]+\/(\S+\/)?\d+$/.test(value) ? value : undefined,
);

const durations = format('a comma list of durations such as 5s,1m,2h', (value) => {
  const parsed = splitList(value).map(parseDuration);
  return parsed.every((entry) => entry !== undefined) ? parsed : undefined;
});

export const operations = {
  RABBITMQ_URL: {
    about: 'The broker that receives domain events.',
    format: url('amqp', 'amqps'),
    required: (read) => flag.safeParse(read('RABBITMQ_ENABLE')).data === true && 'RABBITMQ_ENABLE is on',
  },
  RABBITMQ_ENABLE: { about: 'Whether events are relayed.', format: flag, default: onWhenSet('RABBITMQ_URL') },
  RABBITMQ_EXCHANGE: { about: 'The topic exchange that they go to.', format: exchangeName, default: 'veza.events' },
  RABBITMQ_MAX_RETRIES: {
    about: 'Further tries before an outage is logged as an error and tries slow down fivefold. No event is dropped.',
    format: integer(0, 1000),
    default: '3',
  },
  RABBITMQ_RETRY_INTERVAL: { about: 'The wait between those tries.', format: timeout, default: '2s' },
  READINESS_STRICT: {
    about: 'Whether /readyz is 503, rather than degraded, while Redis or RabbitMQ is away.',
    format: flag,
    default: 'false',
  },
  METRICS_TOKEN: { about: 'A bearer token that /metrics then requires.', format: text, generated: true },
  SENTRY_DSN: { about: 'Where errors are reported.', format: sentryDsn },
  SENTRY_ENVIRONMENT: { about: 'The environment named in reports.', format: text, default: sameAs('APP_ENV') },
  SENTRY_SAMPLE_RATE_ERRORS: { about: 'The share of errors reported.', format: fraction, default: '1.0' },
  SENTRY_SAMPLE_RATE_TRANSACTIONS: { about: 'The share of requests traced.', format: fraction, default: '0.1' },
  WEBHOOK_TIMEOUT: { about: 'How long a webhook receiver has to answer.', format: timeout, default: '15s' },
  WEBHOOK_RETRY_DELAYS: {
    about: 'The waits between the attempts at one outgoing webhook.',
    format: durations,
    default: '5s,1m,5m,30m,2h,5h,8h,8h',
  },
  WEBHOOK_DISABLE_AFTER: {
    about: 'How long a webhook endpoint may fail without one success before it is disabled.',
    format: duration,
    default: '3d',
  },
  WEBHOOK_ALLOW_PRIVATE_TARGETS: {
    about: 'Lets outgoing webhooks reach loopback and private addresses.',
    format: flag,
    default: 'false',
    developmentOnly: true,
  },
} as const satisfies Definitions;
