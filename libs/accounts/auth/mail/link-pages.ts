import { cspHash } from '#libs/platform/html';

// The script reads the token from the URL, so the pages are constant and echo no input.
const SCRIPT = `
const form = document.querySelector('form');
const statusLine = document.querySelector('[role=status]');
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const token = new URLSearchParams(location.search).get('token');
  try {
    const response = await fetch(form.action, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ token, ...Object.fromEntries(new FormData(form)) }),
    });
    const { message, detail } = await response.json();
    statusLine.textContent = message ?? detail;
    form.hidden = response.ok;
  } catch {
    statusLine.textContent = 'The server could not be reached. Try again.';
  }
});`;

const STYLE = `
:root { color-scheme: light dark }
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 26rem; margin: 4rem auto; padding: 0 1rem }
input, button { display: block; box-sizing: border-box; width: 100%; margin: .25rem 0 1rem; padding: .6rem; font: inherit }`;

export const PAGE_POLICY = [
  `default-src 'none'`,
  `script-src ${cspHash(SCRIPT)}`,
  `style-src ${cspHash(STYLE)}`,
  `connect-src 'self'`,
  `form-action 'none'`,
  `frame-ancestors 'none'`,
].join('; ');

function page(title: string, route: string, controls: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} on Veza</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<form method="post" action="${route}">${controls}</form>
<p role="status"></p>
<noscript>This page needs JavaScript.</noscript>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

export const VERIFY_EMAIL_PAGE = page('Verify your email address', 'verify-email', '<button>Verify</button>');

export const RESET_PASSWORD_PAGE = page(
  'Reset your password',
  'password/reset',
  `<label>New password <input name="password" type="password" minlength="8" autocomplete="new-password" required></label>
<button>Set the password</button>`,
);

export const CONFIRM_EMAIL_PAGE = page('Confirm your new email address', 'email/confirm', '<button>Confirm</button>');
