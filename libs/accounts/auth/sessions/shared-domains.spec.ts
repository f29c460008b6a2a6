import { expect, test } from '@jest/globals';
import { sharedDomains } from './shared-domains.js';

test.each([
  ['api.example.com', ['https://app.example.com', 'https://example.com'], ['example.com']],
  ['api.eu.example.com', ['https://app.eu.example.com'], ['eu.example.com']],
  ['example.com', ['https://app.example.com'], ['example.com']],
  ['api.example.com', ['https://api.example.com:8443', 'https://myexample.com', '*'], []],
  ['127.0.0.1', ['http://10.0.0.1'], []],
])('%s and %j share %j', (api, origins, domains) => {
  expect(sharedDomains(`https://${api}`, origins)).toEqual(domains);
});
