import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { isPublicAddress, namesPrivateHost, publicOnlyLookup, TargetNotAllowedError } from './target-guard.js';

// Nothing here opens a socket or resolves a name.

test.each([
  ...['0.0.0.0', '127.0.0.1', '127.255.0.9', '10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1'],
  ...['169.254.0.1', '100.64.0.1', '192.0.0.8', '198.18.0.1', '224.0.0.1', '240.0.0.1', '255.255.255.255'],
  ...['::', '::1', 'fe80::1', 'fe80::1%eth0', 'fc00::1', 'fd12::1', 'fec0::1', 'ff02::1'],
  ...['::ffff:127.0.0.1', '::ffff:a00:1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::', '2001::1'],
  ...['', 'example.com', '127.1'],
])('%j is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(['11.0.0.1', '172.15.255.255', '172.32.0.1', '100.128.0.1', '::ffff:11.0.0.1', '2a00::1'])(
  '%s is public',
  (address) => {
    expect(isPublicAddress(address)).toBe(true);
  },
);

test('a private address is recognised in every way that a URL can spell it', () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const network = fc.constantFrom([127, 3], [10, 200], [172, 20], [192, 168], [169, 254]);
  fc.assert(
    fc.property(network, byte, byte, (start, c, d) => {
      const bytes = [...start, c, d];
      const number = Buffer.from(bytes).readUInt32BE();
      const dotted = bytes.join('.');
      const octal = bytes.map((part) => `0${part.toString(8)}`).join('.');
      for (const host of [dotted, `${dotted}.`, octal, number, `0x${number.toString(16)}`, `[::ffff:${dotted}]`]) {
        expect(namesPrivateHost(new URL(`http://${host}/`))).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test.each([
  ['http://LOCALHOST:3000', true],
  ['http://shop.localhost./', true],
  ['http://[::1]/', true],
  ['https://localhost.example.com/', false],
  ['https://11.0.0.1/', false],
])('%s names a private host: %s', (url, expected) => {
  expect(namesPrivateHost(new URL(url))).toBe(expected);
});

function lookUp(addresses: string[], all: boolean) {
  return new Promise((resolve, reject) => {
    publicOnlyLookup(() => Promise.resolve(addresses))('shop.example.com', { all }, (error, ...found) =>
      error ? reject(error) : resolve(found),
    );
  });
}

test('the socket is given exactly the addresses that were judged', async () => {
  expect(await lookUp(['11.0.0.1', '2a00::1'], false)).toEqual(['11.0.0.1', 4]);
  expect(await lookUp(['11.0.0.1', '2a00::1'], true)).toEqual([
    [
      { address: '11.0.0.1', family: 4 },
      { address: '2a00::1', family: 6 },
    ],
  ]);
});

test('one private address among public ones refuses the name, and none at all fails it', async () => {
  await expect(lookUp(['11.0.0.1', '10.0.0.1'], true)).rejects.toBeInstanceOf(TargetNotAllowedError);
  await expect(lookUp([], true)).rejects.toThrow('no address');
});
