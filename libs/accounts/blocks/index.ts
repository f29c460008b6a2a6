export { assertNotBlocked, BLOCKED, hasBlocked, lockAgainstBlocks } from './block-checks.repository.js';
export { BlocksModule } from './blocks.module.js';
export { BlocksService } from './blocks.service.js';
