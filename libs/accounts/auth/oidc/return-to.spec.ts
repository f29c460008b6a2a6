import 'reflect-metadata';
import { expect, test } from '@jest/globals';
import { resolveReturnTo } from './return-to.js';

const SETTINGS = {
  PUBLIC_URL: 'https://api.example.com',
  CORS_ALLOWED_ORIGINS: ['https://app.example.com', '*'],
  APP_ENV: 'production' as const,
};

test.each([
  ['/swagger/index.html', 'https://api.example.com/swagger/index.html'],
  ['HTTPS://App.Example.com:443/in?next=é#top', 'https://app.example.com/in?next=%C3%A9#top'],
])('%s is followed', (text, url) => {
  expect(resolveReturnTo(text, SETTINGS)).toBe(url);
});

test.each([
  'https://other.example',
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  'https://app.example.com@other.example',
  'https://app.example.com.other.example',
  'http://app.example.com',
  'blob:https://app.example.com/1',
  'javascript:alert(1)',
  'http://localhost:5173',
  'https://',
])('%s is refused', (text) => {
  expect(() => resolveReturnTo(text, SETTINGS)).toThrow('return_to must');
});

test('a URL that would not fit in the cookie once encoded is refused', () => {
  expect(() => resolveReturnTo(`/${'é'.repeat(200)}`, SETTINGS)).toThrow('at most 1000');
});

test('development allows a page on this machine, until origins are listed', () => {
  const development = { ...SETTINGS, APP_ENV: 'development' as const };
  const page = 'http://localhost:5173/';
  expect(resolveReturnTo(page, { ...development, CORS_ALLOWED_ORIGINS: undefined })).toBe(page);
  expect(() => resolveReturnTo(page, development)).toThrow('return_to must');
});
