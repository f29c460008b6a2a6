/** Markup that is safe to send. Only `html` and `trustedHtml` make it. */
class Html {
  constructor(private readonly markup: string) {}

  toString(): string {
    return this.markup;
  }
}

export type { Html };

/** `false`, `null` and `undefined` write nothing, so that `${condition && html`…`}` works. */
export type HtmlValue = Html | string | number | false | null | undefined | readonly HtmlValue[];

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function toMarkup(value: HtmlValue): string {
  if (value === false || value === null || value === undefined) return '';
  if (value instanceof Html) return value.toString();
  return typeof value === 'object' ? value.map(toMarkup).join('') : escapeHtml(String(value));
}

/**
 * A template tag that escapes every value but the result of another `html`. Values are safe as text and in quoted
 * attributes. It does not check a URL's scheme. The template's own indentation is dropped.
 */
export function html(template: TemplateStringsArray, ...values: HtmlValue[]): Html {
  return new Html(template.map((part, index) => part.replace(/\n\s+/g, '\n') + toMarkup(values[index])).join(''));
}

/** For a constant, or for markup that `html` wrote and that was stored. Never for a user's text. */
export function trustedHtml(markup: string): Html {
  return new Html(markup);
}

/** A user's text within a line. It keeps its own direction, and does not reorder what stands around it. */
export function isolated(text: string): Html {
  // A stray "pop directional isolate" would end the isolation early.
  return html`<bdi>${text.replace(/[\u202A-\u202E\u2066-\u2069]/g, '')}</bdi>`;
}
