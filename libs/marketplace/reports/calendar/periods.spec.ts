import { describe, expect, it } from '@jest/globals';
import { periodsBetween, type PeriodUnit } from './periods.js';
import { TimeZone } from './time-zone.js';

const zone = (name: string) => TimeZone.named(name)!;

describe('a time zone', () => {
  it.each([
    [' europe/paris ', 'Europe/Paris'],
    ['America/New York', 'America/New_York'],
    ['Asia/Kolkata', 'Asia/Kolkata'],
    ['utc', 'UTC'],
    ['BST', undefined],
    ['+02:00', undefined],
    ['Europe/Atlantis', undefined],
    ['=1+1', undefined],
  ])('written as "%s" is %s', (text, name) => {
    expect(TimeZone.named(text)?.name).toBe(name);
  });

  it.each([
    ['Europe/Paris', '2026-03-29', '2026-03-28T23:00Z', 'before a short day'],
    ['Europe/Paris', '2026-03-30', '2026-03-29T22:00Z', 'after it'],
    ['Asia/Kathmandu', '2026-01-01', '2025-12-31T18:15Z', 'on a quarter hour'],
    ['America/St_Johns', '2026-01-01', '2026-01-01T03:30Z', 'on a half hour, in the west'],
    ['Australia/Lord_Howe', '2026-04-06', '2026-04-05T13:30Z', 'after a change of half an hour'],
    ['America/Havana', '2025-03-09', '2025-03-09T05:00Z', 'with no midnight'],
    ['America/Havana', '2025-11-02', '2025-11-02T04:00Z', 'with two midnights'],
    ['America/Santiago', '2025-04-06', '2025-04-06T04:00Z', 'when the clocks go back at midnight'],
    ['Pacific/Apia', '2011-12-30', '2011-12-30T10:00Z', 'which never was'],
  ])('%s starts %s at %s, %s', (name, date, start) => {
    expect(new Date(zone(name).startOf(Date.parse(date)))).toEqual(new Date(start));
  });
});

describe('the periods between two times', () => {
  it.each<[PeriodUnit, string, string, string[]]>([
    ['day', '2028-02-28T14:59Z', '2028-02-29T15:00Z', ['2028-02-28', '2028-02-29', '2028-03-01']],
    ['month', '2026-12-31T14:00Z', '2027-01-31T14:59Z', ['2026-12', '2027-01']],
    ['quarter', '2026-11-30T00:00Z', '2027-03-31T15:00Z', ['2026-Q4', '2027-Q1', '2027-Q2']],
  ])('by %s follow the calendar of the zone', (unit, first, last, names) => {
    const periods = periodsBetween(zone('Asia/Tokyo'), unit, Date.parse(first), Date.parse(last));
    expect(periods.map(({ name }) => name)).toEqual(names);
  });
});
