export const DAY = 86_400_000;

/** Node knows some abbreviations, and not as people mean them: its BST is Bangladesh. */
const ABBREVIATION = /^(?!UTC|GMT)[A-Z]{3}$/i;
const OFFSET = /([+-])(\d\d):(\d\d)(?::(\d\d))?$/;

/** An IANA time zone. Times are epoch milliseconds, and a date is the time of its midnight in UTC. */
export class TimeZone {
  private constructor(
    readonly name: string,
    private readonly offsets: Intl.DateTimeFormat,
  ) {}

  /** Takes a name in any letter case. Undefined when there is no such zone. */
  static named(text: string): TimeZone | undefined {
    const name = text.trim().replaceAll(' ', '_');
    if (!/^[a-z][\w/+-]*$/i.test(name) || ABBREVIATION.test(name)) return undefined;
    try {
      const offsets = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
      // Only the letter case is corrected: Node resolves Asia/Kolkata to its former name.
      const { timeZone } = offsets.resolvedOptions();
      return new TimeZone(timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name, offsets);
    } catch {
      return undefined;
    }
  }

  dateAt(time: number): number {
    return Math.floor((time + this.offsetAt(time)) / DAY) * DAY;
  }

  /** The first moment of a date, also where a change of the clocks skips or repeats its midnight. */
  startOf(date: number): number {
    const candidates = [date - DAY, date + DAY].map((nearby) => date - this.offsetAt(nearby));
    const [earlier, later] = [Math.min(...candidates), Math.max(...candidates)];
    return earlier === later || this.dateAt(earlier) >= date ? earlier : later;
  }

  private offsetAt(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(this.offsets.format(time)) ?? [];
    return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }
}
