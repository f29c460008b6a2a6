export { PersonView, toPersonView } from './follow.dto.js';
export { FollowsModule } from './follows.module.js';
export { personColumns, type PersonRow } from './person.sql.js';
