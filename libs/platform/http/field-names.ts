import { getMetadataStorage } from 'class-validator';

/** The fields of an input class, inherited ones too. Anything but a class has none. */
export function fieldNamesOf(type: unknown): string[] {
  if (typeof type !== 'function') return [];
  const rules = getMetadataStorage().getTargetValidationMetadatas(type, '', true, false);
  return [...new Set(rules.map((rule) => rule.propertyName))];
}

/** The same for `item_ids`, `itemIds`, `Item-IDs` and `item_ids[0]`. */
export function looseName(name: string): string {
  return name.replace(/\[.*|[\s_-]/gs, '').toLowerCase();
}
