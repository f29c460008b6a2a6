import { expect, test } from '@jest/globals';
import { asHtml, asText } from './mail-message.js';

test('markup in a message stays text', () => {
  const message = {
    subject: '<b>',
    paragraphs: ['<script>x</script> & co'],
    link: { label: '<i>', url: 'https://example.com/?a="b"' },
  };
  expect(asText(message)).toBe('<script>x</script> & co\n\n<i>:\nhttps://example.com/?a="b"\n');
  expect(asHtml(message)).toContain('<p>&#60;script&#62;x&#60;/script&#62; &#38; co</p>');
  expect(asHtml(message)).toContain('<a href="https://example.com/?a=&#34;b&#34;">&#60;i&#62;</a>');
  expect(asHtml(message)).not.toContain('<b>');
});
