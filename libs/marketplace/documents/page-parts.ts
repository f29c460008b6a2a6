import { html, type Html, type HtmlValue, isolated } from '#libs/platform/html';

/** `2027-01-15`, in UTC. */
export function formatDay(time: Date | string): string {
  return new Date(time).toISOString().slice(0, 10);
}

/** A list of labelled facts, without those that have no value. */
export function factList(facts: Record<string, HtmlValue>): Html {
  const rows = Object.entries(facts).map(([label, value]) =>
    value
      ? html`<dt>${label}</dt>
          <dd>${value}</dd>`
      : null,
  );
  return html`<dl>${rows}</dl>`;
}

export function joinLines(lines: HtmlValue[]): HtmlValue {
  return lines.map((line, index) => [index > 0 && html`<br />`, line]);
}

/** A user's text of several lines, such as an address. */
export function isolatedLines(text: string): HtmlValue {
  return joinLines(text.split(/\r\n?|\n/).map(isolated));
}
