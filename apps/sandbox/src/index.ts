export { startSandbox } from './start-sandbox.js';
