import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Request, Response } from 'express';
import type { Settings } from '#libs/platform/config';

function page(heading: string, text: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading}</title>
<style>
:root { color-scheme: light dark }
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 26rem; margin: 4rem auto; padding: 0 1rem }
</style>
<h1>${heading}</h1>
<p>${text}</p>
</html>
`;
}

const TO_APP = '<a href="app/"><strong>Open the app</strong></a> to listen, upload and buy.<br><br>';
const TO_API = 'The API is under <code>/api/v1</code>. Try it in <a href="swagger/index.html">Swagger UI</a>.';

// Anyone can forge this page's URL, so it does not show the payment's status.
const AFTER_CHECKOUT = page(
  'Checkout finished',
  'Your order is updated as soon as the payment provider reports. You can close this page.',
);

/** PUBLIC_URL is the first address that people try, and where checkout ends for an order with no `return_url`. */
export function serveHomePage(app: NestExpressApplication, { WEB_ENABLE }: Settings): void {
  const home = page('Veza', WEB_ENABLE ? TO_APP + TO_API : TO_API);
  app
    .getHttpAdapter()
    .getInstance()
    .get('/', (request: Request, response: Response) => {
      response.send(request.query.payment_id ? AFTER_CHECKOUT : home);
    });
}
