export { coverPath as releaseCoverPath } from './cover/cover-path.js';
export { type ReleaseListChange, ReleaseWriter } from './release-writer.js';
export { ReleasesModule } from './releases.module.js';
export { ReleasesRepository } from './releases.repository.js';
export { ReleaseCoverService } from './cover/release-cover.service.js';
export { releaseOfTrack } from './release.sql.js';
