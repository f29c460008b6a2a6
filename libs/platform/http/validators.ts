// class-validator's index loads three hundred modules, with every country's phone numbers. These are the ones in use.
import { createRequire } from 'node:module';
import type * as ClassValidator from 'class-validator';

const require = createRequire(import.meta.url);
const part = (path: string) => require(`class-validator/cjs/${path}.js`) as typeof ClassValidator;

export const { ValidateBy } = part('decorator/common/ValidateBy');
export const { ValidateIf } = part('decorator/common/ValidateIf');
export const { ValidateNested } = part('decorator/common/ValidateNested');
export const { isEmail } = part('decorator/string/IsEmail');
export const { isISO8601 } = part('decorator/string/IsISO8601');
export const { isURL } = part('decorator/string/IsUrl');

export const validator = new (part('validation/Validator').Validator)();
