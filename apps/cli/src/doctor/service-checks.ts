import { classifySmtpFailure, createSmtpTransport } from '#libs/platform/mail';
import { type Check, fault, found, warning } from './finding.js';

const CONNECT_TIMEOUT = 5000;

export const mailCheck: Check = {
  name: 'mail',
  async run({ SMTP_URL, MAIL_FROM, isDeployed }) {
    if (!SMTP_URL) return [(isDeployed ? fault : warning)('Mail goes to files and reaches nobody.', 'Set SMTP_URL.')];
    const failure = await createSmtpTransport(SMTP_URL)
      .verify()
      .then(() => undefined, classifySmtpFailure);
    return found(
      failure !== undefined && fault(`The mail server cannot be used: ${failure.reason}`, mailCheck.remedy),
      !/@[^\s>]+\.[^\s>]/.test(MAIL_FROM) &&
        fault('MAIL_FROM has no real domain, so receivers refuse the mail.', 'Set it to an address at your domain.'),
    );
  },
  remedy: 'Check the host, port and login in SMTP_URL. Port 465 takes smtps://; a password must be percent-encoded.',
};

export const redisCheck: Check = {
  name: 'redis',
  applies: (settings) => settings.REDIS_ENABLE,
  async run({ REDIS_URL = 'redis://localhost:6379' }) {
    const { Redis } = await import('ioredis');
    const redis = new Redis(REDIS_URL, {
      lazyConnect: true,
      retryStrategy: () => null,
      commandTimeout: CONNECT_TIMEOUT,
    });
    // The event has the reason; `connect` only says that the connection closed.
    await new Promise((resolve, reject) => {
      redis
        .on('error', reject)
        .connect()
        .then(() => redis.ping())
        .then(resolve, reject);
    }).finally(() => redis.disconnect());
    return [];
  },
  remedy: 'Check that Redis runs, and the address and password in REDIS_URL.',
};

export const rabbitmqCheck: Check = {
  name: 'rabbitmq',
  applies: (settings) => settings.RABBITMQ_ENABLE,
  async run({ RABBITMQ_URL = '' }) {
    const { connect } = await import('amqplib');
    await (await connect(RABBITMQ_URL, { timeout: CONNECT_TIMEOUT })).close();
    return [];
  },
  remedy: 'Check that RabbitMQ runs, and the address, login and virtual host in RABBITMQ_URL.',
};
