export { EngagementModule } from './engagement.module.js';
export { LikesService } from './likes/likes.service.js';
