import type { INestApplication } from '@nestjs/common';
import { SwaggerModule } from '@nestjs/swagger';
import { buildOpenApiDocument } from './document.js';

interface UiResponse {
  body?: { access_token?: string };
}

declare const window: { ui: { preauthorizeApiKey(scheme: string, token: string): void } };

/** Swagger serialises this function and runs it in the browser, so it cannot use anything else in this file. */
const authorizeFromResponse = (response: UiResponse): UiResponse => {
  if (response.body?.access_token) window.ui.preauthorizeApiKey('bearer', response.body.access_token);
  return response;
};

const STYLE = `
.swagger-ui .topbar, .swagger-ui .servers, .swagger-ui .servers-title { display: none }
.swagger-ui .info { margin: 32px 0 0 }
.swagger-ui .scheme-container { padding: 0 0 16px; background: none; box-shadow: none }
.swagger-ui .parameters-col_name { min-width: 11em }
.swagger-ui textarea { min-height: 180px }`;

/** The document is built on first use, which keeps it out of the start-up time. */
export function setupSwagger(app: INestApplication): void {
  SwaggerModule.setup('swagger', app, () => buildOpenApiDocument(app), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Veza API',
    customCss: STYLE,
    swaggerOptions: {
      responseInterceptor: authorizeFromResponse,
      docExpansion: 'none',
      tryItOutEnabled: true,
      defaultModelsExpandDepth: 0,
      // Otherwise the page sends the document's URL to swagger.io.
      validatorUrl: null,
    },
  });
}
