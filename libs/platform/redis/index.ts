export { RedisService } from './redis.service.js';
export { RedisModule } from './redis.module.js';
