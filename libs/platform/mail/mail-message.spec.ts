import { expect, test } from '@jest/globals';
import { asHtml, asText } from './mail-message.js';

test('markup in a letter stays text', () => {
  const letter = {
    subject: '<b>',
    paragraphs: ['<script>x</script> & co'],
    link: { label: '<i>', url: 'https://example.com/?a="b"' },
  };
  expect(asText(letter)).toBe('<script>x</script> & co\n\n<i>:\nhttps://example.com/?a="b"\n');
  expect(asHtml(letter)).toContain('<p>&#60;script&#62;x&#60;/script&#62; &#38; co</p>');
  expect(asHtml(letter)).toContain('<a href="https://example.com/?a=&#34;b&#34;">&#60;i&#62;</a>');
  expect(asHtml(letter)).not.toContain('<b>');
});
