// Compares what PostgreSQL returned with a TypeScript type.
import pg from 'pg';
import ts from 'typescript';

const { builtins } = pg.types;
const { TypeFlags, SymbolFlags } = ts;

const ARRAY_TYPES = { 1000: 'boolean', 1005: 'number', 1007: 'number', 1009: 'string', 1015: 'string', 2951: 'string' };
const PRIMITIVES = {
  string: TypeFlags.StringLike,
  number: TypeFlags.NumberLike,
  boolean: TypeFlags.BooleanLike,
  null: TypeFlags.Null,
};

/** The shape that a column's type is parsed into. Undefined for JSON, whose shape only its values show. */
export function shapeOfColumn(typeId) {
  const { BOOL, BYTEA, DATE, FLOAT4, FLOAT8, INT2, INT4, INT8, JSON, JSONB, TIMESTAMP, TIMESTAMPTZ } = builtins;
  if ([JSON, JSONB].includes(typeId)) return undefined;
  if ([INT2, INT4, INT8, FLOAT4, FLOAT8].includes(typeId)) return 'number';
  if ([DATE, TIMESTAMP, TIMESTAMPTZ].includes(typeId)) return 'Date';
  if (typeId === BOOL) return 'boolean';
  if (typeId === BYTEA) return 'Buffer';
  if (typeId in ARRAY_TYPES) return [ARRAY_TYPES[typeId]];
  return Object.values(builtins).includes(typeId) ? 'string' : undefined;
}

const isNamed = (type, ...names) => names.includes(type.getSymbol()?.name);

function inObject(checker, type, shape, path) {
  return checker.getPropertiesOfType(type).flatMap((property) => {
    const inner = `${path}.${property.name}`;
    if (!(property.name in shape)) return property.flags & SymbolFlags.Optional ? [] : [`${inner} is not returned`];
    return mismatches(checker, checker.getTypeOfSymbol(property), shape[property.name], inner);
  });
}

/** Undefined when `type` is another kind of thing altogether. */
function inMember(checker, type, shape, path) {
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return [];
  if (typeof shape === 'string' && shape in PRIMITIVES) return type.flags & PRIMITIVES[shape] ? [] : undefined;
  if (typeof shape === 'string') return isNamed(type, shape) ? [] : undefined;
  if (!(type.flags & (TypeFlags.Object | TypeFlags.NonPrimitive | TypeFlags.Intersection))) return undefined;
  if (isNamed(type, 'Date', 'Buffer') || Array.isArray(shape) !== checker.isArrayLikeType(type)) return undefined;
  if (!Array.isArray(shape)) return inObject(checker, type, shape, path);
  return shape.flatMap((item) => mismatches(checker, type.getNumberIndexType(), item, `${path}[]`));
}

/** Every way in which `shape` is not a `type`, as sentences. */
export function mismatches(checker, type, shape, path = 'row') {
  if (shape === undefined) return [];
  const members = type.isUnion() ? type.types : [type];
  const attempts = members.map((member) => inMember(checker, member, shape, path)).filter(Boolean);
  const [closest] = attempts.sort((a, b) => a.length - b.length);
  const kind = typeof shape === 'string' ? shape : Array.isArray(shape) ? 'an array' : 'an object';
  return closest ?? [`${path} is ${kind}, but its type is ${checker.typeToString(type)}`];
}
